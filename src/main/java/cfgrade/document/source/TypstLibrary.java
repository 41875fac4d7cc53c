package cfgrade.document.source;

import cfgrade.document.Document;
import cfgrade.document.DocumentBuilder;
import cfgrade.document.Numerals;
import cfgrade.document.source.TypstValue.Arguments;
import cfgrade.document.source.TypstValue.Array;
import cfgrade.document.source.TypstValue.Cell;
import cfgrade.document.source.TypstValue.Content;
import cfgrade.document.source.TypstValue.Counter;
import cfgrade.document.source.TypstValue.Function;
import cfgrade.document.source.TypstValue.Int;
import cfgrade.document.source.TypstValue.Name;
import cfgrade.document.source.TypstValue.Str;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/** Typst's own functions, as far as they print text, and what is made of any other. */
final class TypstLibrary {
    private static final int LONGEST_RANGE = 100_000;
    private static final Map<Class<?>, String> TYPES =
            Map.of(Content.class, "content", Str.class, "str", Int.class, "int", Array.class, "array");

    /** They print their last argument in the line. */
    private static final Set<String> INLINE =
            words("text strong emph underline highlight smallcaps box link bold upright"
                    + " italic mono sans serif cal frak bb scr op lr mid class display inline script sscript limits scripts stretch"
                    + " equation raw scale rotate");

    private static final Set<String> BLOCKS =
            words("block rect square circle ellipse align pad par quote columns page place move title");
    private static final Set<String> SILENT = words("hide metadata label outline bibliography cite ref assert lorem");
    private static final Set<String> BREAKS = words("linebreak parbreak pagebreak colbreak v line divider");
    private static final Set<String> PICTURES =
            words("image diagram canvas automaton syntree tree render raw-render" + " tidy-tree-graph polygon curve");
    private static final Set<String> ACCENTS = words("hat tilde dot macron overline breve caron acute grave arrow");
    private static final Set<String> EXERCISES = words("problem prob exercise question aufgabe exercice task");

    private final TypstFile run;

    TypstLibrary(TypstFile run) {
        this.run = run;
    }

    private static Set<String> words(String text) {
        return Set.of(text.split(" ", -1));
    }

    TypstValue call(TypstValue function, Arguments arguments) {
        return callIfKnown(function, arguments)
                .orElseGet(() -> unknown(function instanceof Name name ? name.path() : "", arguments));
    }

    Optional<TypstValue> callIfKnown(TypstValue function, Arguments arguments) {
        if (function instanceof Function own) {
            return Optional.of(own.body().apply(arguments));
        }
        if (!(function instanceof Name name)) {
            return Optional.empty();
        }
        String path = name.path().replaceFirst("^(?:std\\.)?(?:math\\.)?", "");
        return byFamily(path, arguments)
                .or(() -> element(path, arguments))
                .<TypstValue>map(printed -> new Content(page -> page.printUnlessHidden(path, printed)))
                .or(() -> computed(path, arguments));
    }

    private static Optional<TypstValue> byFamily(String name, Arguments arguments) {
        if (INLINE.contains(name)) {
            return Optional.of(arguments.last());
        }
        if (BLOCKS.contains(name)) {
            return Optional.of(blocks(arguments.positional()));
        }
        if (BREAKS.contains(name)) {
            return Optional.of(new Content(TypstPage::breakLine));
        }
        if (ACCENTS.contains(name)) {
            String accent = name.equals("macron") || name.equals("overline") ? "bar" : name;
            return Optional.of(TypstValue.sequence(List.of(arguments.at(0), script("_", new Str(accent)))));
        }
        return PICTURES.contains(name.substring(name.lastIndexOf('.') + 1))
                ? Optional.of(new Str(Document.PICTURE))
                : Optional.empty();
    }

    private Optional<TypstValue> element(String name, Arguments arguments) {
        TypstValue body = arguments.last();
        return Optional.ofNullable(
                switch (name) {
                    case "h" -> new Str(" ");
                    case "sub" -> script("_", body);
                    case "super" -> script("^", body);
                    case "strike", "cancel" -> new Content(page -> page.struck(body));
                    case "footnote" -> new Content(page -> page.aside(body));
                    case "figure" -> figure(arguments);
                    case "stack", "cases", "vec" -> blocks(arguments.positional());
                    case "table", "grid" -> new Content(page -> TypstTable.print(arguments, page, run.steps));
                    case "heading" -> new Content(page -> page.outline.heading(arguments));
                    case "enum" -> new Content(page -> page.outline.items(arguments));
                    case "list" -> new Content(page -> arguments.positional().forEach(page.outline::bullet));
                    case "underbrace", "overbrace", "underbracket", "overbracket" -> arguments.at(0);
                    case "attach" -> attached(arguments);
                    case "abs" -> TypstValue.sequence(List.of(new Str("|"), body, new Str("|")));
                    case "frac" -> TypstValue.sequence(List.of(arguments.at(0), new Str("/"), body));
                    default -> null;
                });
    }

    private Optional<TypstValue> computed(String name, Arguments arguments) {
        TypstValue first = arguments.at(0);
        return Optional.ofNullable(
                switch (name) {
                    case "counter" -> new Counter(key(first), new Array(List.of(new Int(0))));
                    case "state" -> new Counter("state " + key(first), arguments.at(1));
                    case "numbering" ->
                        run.page.outline.numbered(
                                first, arguments.positional().stream().skip(1).toList());
                    case "str" -> first instanceof Int ? new Str(first.asText()) : first;
                    case "int" -> first instanceof Str text ? new Int(Numerals.parse(text.text(), 0)) : first;
                    case "range" -> range(arguments);
                    case "read" ->
                        run.text(first.asText()).<TypstValue>map(Str::new).orElse(Name.UNKNOWN);
                    case "layout", "style", "locate" -> call(first, Arguments.of(List.of(Name.UNKNOWN)));
                    case "type" -> typeOf(first);
                    case "table.cell", "grid.cell" ->
                        new Cell(arguments.last(), span(arguments, "colspan"), span(arguments, "rowspan"));
                    case "enum.item" -> enumItem(arguments);
                    case "table.hline", "table.vline", "grid.hline", "grid.vline" -> new TypstValue.Ruling();
                    case "table.header", "table.footer", "grid.header", "grid.footer" -> arguments;
                    default -> SILENT.contains(name) ? Name.NONE : null;
                });
    }

    /** A package's function is taken to print the content in its brackets. What it does with anything else is unknown. */
    private TypstValue unknown(String name, Arguments arguments) {
        List<TypstValue> texts = new ArrayList<>(arguments.positional());
        texts.removeIf(value -> !(value instanceof Content) && !DocumentBuilder.hasArrow(value.asText()));
        if (texts.isEmpty()) {
            return Name.UNKNOWN;
        }
        if (!arguments.endsInContent()) {
            texts.add(new Str(Document.NOT_SHOWN));
        }
        if (EXERCISES.contains(name)) {
            String own = arguments.at(0).asText();
            texts.add(0, new Content(page -> page.outline.exercise(name, own)));
        }
        return blocks(texts);
    }

    static TypstValue script(String sign, TypstValue script) {
        return new Content(page -> page.script(sign, script));
    }

    private static TypstValue attached(Arguments arguments) {
        List<TypstValue> parts = new ArrayList<>(List.of(arguments.at(0)));
        arguments.get("b").or(() -> arguments.get("br")).ifPresent(below -> parts.add(script("_", below)));
        arguments.get("t").or(() -> arguments.get("tr")).ifPresent(above -> parts.add(script("^", above)));
        return TypstValue.sequence(parts);
    }

    /** The other arguments, such as an alignment, are settings. */
    private static TypstValue blocks(List<TypstValue> arguments) {
        return new Content(page -> arguments.stream()
                .filter(value -> value instanceof Content || value instanceof Str)
                .forEach(page::block));
    }

    private static TypstValue figure(Arguments arguments) {
        return new Content(page -> {
            page.block(arguments.at(0));
            arguments.get("caption").ifPresent(page::aside);
            page.breakLine();
        });
    }

    private static TypstValue enumItem(Arguments arguments) {
        OptionalInt number = arguments.at(0) instanceof Int own ? OptionalInt.of(own.value()) : OptionalInt.empty();
        return new TypstValue.Item(number, arguments.last());
    }

    private static String key(TypstValue value) {
        return value instanceof Name element ? element.path() : "\"" + value.asText();
    }

    private static int span(Arguments arguments, String name) {
        return Math.max(1, arguments.get(name).orElse(Name.NONE).asInt(1));
    }

    private static TypstValue typeOf(TypstValue value) {
        String type = TYPES.get(value.getClass());
        return type == null ? Name.UNKNOWN : new Name(type);
    }

    private TypstValue range(Arguments arguments) {
        int from = arguments.positional().size() > 1 ? arguments.at(0).asInt(0) : 0;
        long size = (long) arguments.last().asInt(Integer.MAX_VALUE) - from;
        if (size > LONGEST_RANGE || !arguments.named().isEmpty()) {
            return Name.UNKNOWN;
        }
        run.steps.spend(50 * Math.max(0, size));
        return new Array(IntStream.range(from, arguments.last().asInt(0))
                .<TypstValue>mapToObj(Int::new)
                .toList());
    }
}
