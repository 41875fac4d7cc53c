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
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * An XML element. Document type declarations are refused, so no entity is ever expanded or fetched.
 *
 * @param offset where it stands in its parent's text
 * @param firsts the first of each name among the later children, so that no look-up walks through them all
 */
public record Xml(
        String name,
        int line,
        int offset,
        Map<String, String> attributes,
        List<Xml> children,
        Map<String, Xml> firsts,
        StringBuilder text) {
    private static final int MANY_CHILDREN = 16;

    /** Only pictures are longer, and a setting may be looked at once for each run. */
    private static final int LONGEST_ATTRIBUTE = 500;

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
        Deque<Xml> open = new ArrayDeque<>(
                List.of(new Xml("", 0, 0, Map.of(), new ArrayList<>(), new TreeMap<>(), new StringBuilder())));
        for (int elements = 0; in.hasNext(); ) {
            int event = in.next();
            if (event == XMLStreamConstants.DTD) {
                throw new Refused("has a document type declaration, which is not read");
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                if (open.size() > DEEPEST || ++elements > MOST_ELEMENTS) {
                    throw new Refused("is past the limit of 150,000 XML elements, or of 200 inside each other");
                }
                Xml element = new Xml(
                        in.getLocalName(),
                        in.getLocation().getLineNumber(),
                        open.element().text.length(),
                        attributes(in),
                        new ArrayList<>(),
                        new TreeMap<>(),
                        new StringBuilder(0));
                open.element().add(element);
                open.push(element);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                open.pop();
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                open.element().text.append(in.getText());
            }
        }
        return open.element();
    }

    private static Map<String, String> attributes(XMLStreamReader in) {
        Map<String, String> attributes = new TreeMap<>();
        for (int i = 0; i < in.getAttributeCount(); i++) {
            String value = in.getAttributeValue(i);
            attributes.put(
                    in.getAttributeLocalName(i), value.substring(0, Math.min(LONGEST_ATTRIBUTE, value.length())));
        }
        return attributes.isEmpty() ? Map.of() : attributes;
    }

    private void add(Xml child) {
        children.add(child);
        if (children.size() > MANY_CHILDREN) {
            firsts.putIfAbsent(child.name, child);
        }
    }

    public String attribute(String key) {
        return attributes.getOrDefault(key, "");
    }

    /** The first child of the first name, its child of the second, and so on. */
    public Optional<Xml> child(String... path) {
        Optional<Xml> found = Optional.of(this);
        for (String wanted : path) {
            found = found.flatMap(parent -> parent.first(wanted));
        }
        return found;
    }

    private Optional<Xml> first(String wanted) {
        for (int i = 0; i < Math.min(MANY_CHILDREN, children.size()); i++) {
            if (children.get(i).name.equals(wanted)) {
                return Optional.of(children.get(i));
            }
        }
        return Optional.ofNullable(firsts.get(wanted));
    }

    /** Word keeps a setting in the attribute {@code val}. */
    public String value(String... path) {
        return child(path).map(found -> found.attribute("val")).orElse("");
    }

    /** The elements of this name at any depth. */
    public List<Xml> all(String wanted) {
        List<Xml> found = new ArrayList<>();
        collect(wanted, found);
        return found;
    }

    private void collect(String wanted, List<Xml> found) {
        for (Xml child : children) {
            if (child.name.equals(wanted)) {
                found.add(child);
            }
            child.collect(wanted, found);
        }
    }

    /** The text in the first child of this name, or in its own children; empty if there is none. */
    public String textOf(String wanted) {
        return child(wanted).map(Xml::allText).orElse("");
    }

    private String allText() {
        return (text + children.stream().map(Xml::allText).collect(joining())).strip();
    }
}
