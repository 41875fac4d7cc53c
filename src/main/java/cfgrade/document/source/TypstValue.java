package cfgrade.document.source;

import cfgrade.files.Refused;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** What a piece of Typst comes to. */
sealed interface TypstValue {
    int LONGEST = 1 << 20;

    record Bool(boolean holds) implements TypstValue {}

    record Int(int value) implements TypstValue {}

    record Str(String text) implements TypstValue {}

    record Array(List<TypstValue> items) implements TypstValue {}

    /** A dictionary, or the names that a file defines. */
    record Dict(Map<String, TypstValue> entries) implements TypstValue {}

    /** Content is what it does to the page, since numbers and counters depend on what is printed before. */
    record Content(Consumer<TypstPage> printer) implements TypstValue {}

    record Function(java.util.function.Function<Arguments, TypstValue> body) implements TypstValue {}

    /** Something that the file does not define, such as {@code sym.epsilon}, {@code table.cell} or a package's function. */
    record Name(String path) implements TypstValue {
        static final TypstValue NONE = new Name("none");

        /** The result of anything that is not worked out here. */
        static final TypstValue UNKNOWN = new Name("unknown");
    }

    /** A counter or a state. */
    record Counter(String key, TypstValue initial) implements TypstValue {}

    /** A table's cell that is larger than one place. */
    record Cell(TypstValue body, int columns, int rows) implements TypstValue {}

    /** A line of a table, which takes no cell's place. */
    record Ruling() implements TypstValue {}

    /** An item of a numbered list, made by code. */
    record Item(OptionalInt number, TypstValue body) implements TypstValue {}

    /**
     * What a function is called with.
     *
     * @param endsInContent whether the call has content in brackets after it
     */
    record Arguments(List<TypstValue> positional, Map<String, TypstValue> named, boolean endsInContent)
            implements TypstValue {
        static Arguments of(List<TypstValue> positional) {
            return new Arguments(positional, Map.of(), false);
        }

        TypstValue at(int index) {
            return index >= 0 && index < positional.size() ? positional.get(index) : Name.NONE;
        }

        TypstValue last() {
            return at(positional.size() - 1);
        }

        Optional<TypstValue> get(String name) {
            return Optional.ofNullable(named.get(name));
        }

        Arguments then(Arguments later) {
            List<TypstValue> all = new ArrayList<>(positional);
            all.addAll(later.positional);
            Map<String, TypstValue> allNamed = new LinkedHashMap<>(named);
            allNamed.putAll(later.named);
            return new Arguments(all, allNamed, later.endsInContent);
        }
    }

    default int asInt(int otherwise) {
        return this instanceof Int number ? number.value() : otherwise;
    }

    default String asText() {
        if (this instanceof Int number) {
            return String.valueOf(number.value());
        }
        return this instanceof Str string ? string.text() : "";
    }

    default boolean isNone() {
        return this instanceof Name name && name.path().equals("none");
    }

    /** The values one after the other. What one of them sets holds up to the end. */
    static TypstValue sequence(List<TypstValue> parts) {
        return new Content(page -> page.scoped(() -> parts.forEach(page::print)));
    }

    static RuntimeException tooLarge() {
        return Refused.unchecked("has definitions that expand past the limit of 4 MB");
    }
}
