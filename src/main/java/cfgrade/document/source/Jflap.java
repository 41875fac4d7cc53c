package cfgrade.document.source;

import static java.util.stream.Collectors.joining;

import cfgrade.base.Prose;
import cfgrade.document.Block;
import cfgrade.document.Document;
import cfgrade.document.Xml;
import cfgrade.files.Refused;
import cfgrade.text.Line;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Turns a JFLAP grammar or automaton into the text notation, each line numbered as its element is in the file. */
public final class Jflap {
    private final String file;
    private final List<Line> lines = new ArrayList<>();

    private Jflap(String file) {
        this.file = file;
    }

    public static Document read(String file, String source) throws Refused {
        Xml root = Xml.parse(source).child("structure").orElseThrow(() -> new Refused("is not a JFLAP file"));
        Jflap jflap = new Jflap(file);
        String type = root.textOf("type") + root.attribute("type");
        if (type.equals("grammar")) {
            jflap.grammar(root);
        } else if (type.equals("fa") || type.equals("pda")) {
            jflap.automaton(root);
        } else if (!root.all("fsa_trans").isEmpty()) {
            jflap.automatonOfVersion8(root);
        } else {
            throw new Refused(
                    "holds a JFLAP " + Prose.code(type) + ", not a grammar or a finite or pushdown automaton");
        }
        return new Document(file, List.of(new Block(Block.Kind.VERBATIM, 0, "", jflap.lines, List.of())), true);
    }

    private void grammar(Xml root) {
        part(root, "start_var")
                .filter(start -> !start.textOf("value").isEmpty())
                .ifPresent(start -> add(start, "start: " + start.textOf("value")));
        for (Xml production : root.all("production")) {
            String left = production.textOf("left") + production.textOf("lhs");
            String right = production.textOf("right") + production.textOf("rhs");
            if (!left.isEmpty() || !right.isEmpty()) {
                add(production, left + " -> " + (right.isEmpty() ? "ε" : right));
            }
        }
    }

    private void automaton(Xml root) {
        List<Xml> states = root.all("state");
        Map<String, String> names = new HashMap<>();
        Set<String> taken = new HashSet<>();
        for (Xml state : states) {
            boolean usable = state.attribute("name").matches("\\p{Alnum}+") && taken.add(state.attribute("name"));
            names.put(state.attribute("id"), usable ? state.attribute("name") : "id·" + state.attribute("id"));
        }
        UnaryOperator<String> name = id -> names.getOrDefault(id, "id·" + id);
        Function<String, String> marked = mark -> states.stream()
                .filter(state -> state.child(mark).isPresent())
                .map(state -> name.apply(state.attribute("id")))
                .collect(joining(", "));
        add(root, "start: " + marked.apply("initial"));
        add(root, "accept: " + marked.apply("final"));
        if (root.textOf("type").equals("pda")) {
            add(root, "stack: Z");
            // A field is a string of characters, unless it spells ε.
            UnaryOperator<String> field = text -> text.isEmpty()
                    ? "ε"
                    : text.matches("empty|eps(?:ilon)?|lambda")
                            ? text
                            : String.join(" ", text.split("", -1)).strip();
            root.all("transition")
                    .forEach(move -> add(
                            move,
                            name.apply(move.textOf("from")) + ", " + field.apply(move.textOf("read")) + ", "
                                    + field.apply(move.textOf("pop")) + " -> " + name.apply(move.textOf("to")) + ", "
                                    + field.apply(move.textOf("push"))));
            return;
        }
        root.all("transition")
                .forEach(move -> move(
                        move, name.apply(move.textOf("from")), move.textOf("read"), name.apply(move.textOf("to"))));
    }

    private void automatonOfVersion8(Xml root) {
        Function<Optional<Xml>, String> states =
                holder -> holder.map(found -> found.all("id")).orElse(List.of()).stream()
                        .map(id -> "q" + id.text().toString().strip())
                        .collect(joining(", "));
        add(root, "start: " + states.apply(part(root, "start_state")));
        add(root, "accept: " + states.apply(part(root, "final_states")));
        root.all("fsa_trans")
                .forEach(move -> move(
                        move, states.apply(move.child("from")), move.textOf("input"), states.apply(move.child("to"))));
    }

    private static Optional<Xml> part(Xml root, String type) {
        return root.all("structure").stream()
                .filter(structure -> structure.attribute("type").equals(type))
                .findFirst();
    }

    private void move(Xml element, String from, String label, String to) {
        add(element, from + " " + (label.isEmpty() ? "ε" : label) + " " + to);
    }

    private void add(Xml element, String text) {
        lines.add(new Line(file, element.line(), text.replaceAll("\\R", " ")));
    }
}
