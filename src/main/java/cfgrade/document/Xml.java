package cfgrade.document;

import static java.util.stream.Collectors.joining;

import cfgrade.files.Refused;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** An XML element. Document type declarations are refused, so no entity is ever expanded or fetched.
 *
 * @param offset where it stands in its parent's text
 */
public record Xml(
        String name, int line, int offset, Map<String, String> attributes, List<Xml> children, StringBuilder text) {
    private static final int DEEPEST = 200;
    private static final int MOST_ELEMENTS = 150_000;

    public static Xml parse(String source) throws Refused {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            return read(factory.createXMLStreamReader(new StringReader(source.stripLeading())));
        } catch (XMLStreamException e) {
            throw new Refused("is damaged: its XML breaks off or is malformed"
                    + (e.getLocation() == null
                            ? ""
                            : " at line " + e.getLocation().getLineNumber()));
        }
    }

    private static Xml read(XMLStreamReader in) throws XMLStreamException, Refused {
        Deque<Xml> open =
                new ArrayDeque<>(List.of(new Xml("", 0, 0, Map.of(), new ArrayList<>(), new StringBuilder())));
        for (int elements = 0; in.hasNext(); ) {
            int event = in.next();
            if (event == XMLStreamConstants.DTD) {
                throw new Refused("has a document type declaration, which is not read");
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                if (open.size() > DEEPEST || ++elements > MOST_ELEMENTS) {
                    throw new Refused("is past the limit of 150,000 XML elements, or of 200 inside each other");
                }
                Map<String, String> attributes = new TreeMap<>();
                IntStream.range(0, in.getAttributeCount())
                        .forEach(i -> attributes.put(in.getAttributeLocalName(i), in.getAttributeValue(i)));
                Xml element = new Xml(
                        in.getLocalName(),
                        in.getLocation().getLineNumber(),
                        open.element().text.length(),
                        attributes,
                        new ArrayList<>(),
                        new StringBuilder(0));
                open.element().children.add(element);
                open.push(element);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                open.pop();
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                open.element().text.append(in.getText());
            }
        }
        return open.element();
    }

    public String attribute(String key) {
        return attributes.getOrDefault(key, "");
    }

    /** The first child of the first name, its child of the second, and so on. */
    public Optional<Xml> child(String... path) {
        Optional<Xml> found = Optional.of(this);
        for (String wanted : path) {
            found = found.flatMap(parent -> parent.children.stream()
                    .filter(child -> child.name.equals(wanted))
                    .findFirst());
        }
        return found;
    }

    /** Word keeps a setting in the attribute {@code val}. */
    public String value(String... path) {
        return child(path).map(found -> found.attribute("val")).orElse("");
    }

    /** The elements of this name at any depth. */
    public List<Xml> all(String wanted) {
        return children.stream()
                .flatMap(child -> Stream.concat(
                        child.name.equals(wanted) ? Stream.of(child) : Stream.empty(), child.all(wanted).stream()))
                .toList();
    }

    /** The text in the first child of this name, or in its own children; empty if there is none. */
    public String textOf(String wanted) {
        return child(wanted).map(Xml::allText).orElse("");
    }

    private String allText() {
        return (text + children.stream().map(Xml::allText).collect(joining())).strip();
    }
}
