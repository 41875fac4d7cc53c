package cfgrade.document.source;

import cfgrade.base.Budget;
import cfgrade.document.source.TypstValue.Arguments;
import cfgrade.document.source.TypstValue.Array;
import cfgrade.document.source.TypstValue.Bool;
import cfgrade.document.source.TypstValue.Content;
import cfgrade.document.source.TypstValue.Counter;
import cfgrade.document.source.TypstValue.Dict;
import cfgrade.document.source.TypstValue.Function;
import cfgrade.document.source.TypstValue.Int;
import cfgrade.document.source.TypstValue.Name;
import cfgrade.document.source.TypstValue.Str;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** One call of a method of Typst's arrays, dictionaries, functions or counters. */
final class TypstMethods {
    private static final int LONGEST_PATH = 200;
    private static final int STEPS_OF_AN_ITEM = 50;

    private final TypstFile run;
    private final Arguments arguments;

    TypstMethods(TypstFile run, Arguments arguments) {
        this.run = run;
        this.arguments = arguments;
    }

    static TypstValue field(TypstValue value, String name) {
        if (value instanceof Dict dictionary) {
            return dictionary.entries().getOrDefault(name, Name.UNKNOWN);
        }
        return value instanceof Name own
                        && !value.equals(Name.UNKNOWN)
                        && own.path().length() < LONGEST_PATH
                ? new Name(own.path() + "." + name)
                : Name.UNKNOWN;
    }

    /** What a loop goes through. */
    static Optional<List<TypstValue>> itemsOf(TypstValue value, Budget steps) {
        List<TypstValue> items = new ArrayList<>();
        if (value instanceof Array array) {
            items.addAll(array.items());
        } else if (value instanceof Dict dictionary) {
            dictionary.entries().forEach((key, entry) -> items.add(new Array(List.of(new Str(key), entry))));
        } else if (value instanceof Str string) {
            string.text().codePoints().forEach(c -> items.add(new Str(Character.toString(c))));
        } else {
            return Optional.empty();
        }
        steps.spend((long) STEPS_OF_AN_ITEM * items.size());
        return Optional.of(items);
    }

    TypstValue call(TypstValue target, String method) {
        if (method.equals("with")) {
            return new Function(later -> run.nested(() -> run.library.call(target, arguments.then(later))));
        }
        if (target instanceof Counter counter) {
            return ofCounter(counter, method);
        }
        if (target instanceof Arguments given) {
            return method.equals("named") ? new Dict(given.named()) : ofArray(given.positional(), method);
        }
        if (target instanceof Dict dictionary && !dictionary.entries().containsKey(method)) {
            return ofDictionary(dictionary, method);
        }
        if (target instanceof Array
                || (target instanceof Str && List.of("len", "clusters").contains(method))) {
            return ofArray(itemsOf(target, run.steps).orElseThrow(), method);
        }
        return run.library.call(field(target, method), arguments);
    }

    private TypstValue ofDictionary(Dict dictionary, String method) {
        List<TypstValue> pairs = itemsOf(dictionary, run.steps).orElseThrow();
        return switch (method) {
            case "at" -> dictionary.entries().getOrDefault(arguments.at(0).asText(), byDefault());
            case "keys" ->
                new Array(dictionary.entries().keySet().stream()
                        .<TypstValue>map(Str::new)
                        .toList());
            case "values" -> new Array(List.copyOf(dictionary.entries().values()));
            case "pairs" -> new Array(pairs);
            default -> Name.UNKNOWN;
        };
    }

    private TypstValue ofArray(List<TypstValue> items, String method) {
        return switch (method) {
            case "pos", "clusters" -> new Array(items);
            case "len" -> new Int(items.size());
            case "first" -> at(items, 0);
            case "last" -> at(items, -1);
            case "at" -> at(items, arguments.at(0).asInt(Integer.MAX_VALUE));
            case "map" -> new Array(items.stream().map(this::applied).toList());
            case "filter" ->
                new Array(items.stream()
                        .filter(item -> !applied(item).equals(new Bool(false)))
                        .toList());
            case "enumerate" -> numbered(items);
            case "slice" -> slice(items);
            case "flatten" -> new Array(flattened(items));
            case "join" -> joined(items);
            default -> Name.UNKNOWN;
        };
    }

    private TypstValue at(List<TypstValue> items, int index) {
        int place = index < 0 ? items.size() + index : index;
        return place >= 0 && place < items.size() ? items.get(place) : byDefault();
    }

    private TypstValue byDefault() {
        return arguments.get("default").orElse(Name.UNKNOWN);
    }

    private TypstValue applied(TypstValue item) {
        return run.library.call(arguments.at(0), Arguments.of(List.of(item)));
    }

    private TypstValue numbered(List<TypstValue> items) {
        int start = arguments.get("start").orElse(Name.NONE).asInt(0);
        return new Array(IntStream.range(0, items.size())
                .<TypstValue>mapToObj(i -> new Array(List.of(new Int(start + i), items.get(i))))
                .toList());
    }

    private TypstValue slice(List<TypstValue> items) {
        int from = arguments.at(0).asInt(-1);
        int end = arguments.at(1).asInt(items.size());
        int to = end < 0 ? items.size() + end : end;
        return 0 <= from && from <= to && to <= items.size() ? new Array(items.subList(from, to)) : Name.UNKNOWN;
    }

    private List<TypstValue> flattened(List<TypstValue> items) {
        List<TypstValue> flat = new ArrayList<>();
        for (TypstValue item : items) {
            flat.addAll(run.nested(() -> item instanceof Array inner ? flattened(inner.items()) : List.of(item)));
        }
        return flat;
    }

    private TypstValue joined(List<TypstValue> items) {
        List<TypstValue> parts = new ArrayList<>();
        for (TypstValue item : items) {
            parts.add(parts.isEmpty() ? Name.NONE : arguments.at(0));
            parts.add(item);
        }
        return TypstOperators.join(parts, run.steps);
    }

    /** A change takes place where it is printed. */
    private TypstValue ofCounter(Counter counter, String method) {
        TypstOutline outline = run.page.outline;
        return switch (method) {
            case "step" ->
                new Content(page -> outline.step(
                        counter, arguments.get("level").orElse(Name.NONE).asInt(1)));
            case "update" -> new Content(page -> outline.update(counter, arguments.at(0)));
            case "get" -> outline.valueOf(counter);
            case "display" -> new Content(page -> page.print(outline.display(counter, arguments.at(0))));
            default -> Name.UNKNOWN;
        };
    }
}
