package cfgrade.document.source;

import cfgrade.document.Counts;
import cfgrade.document.source.TypstValue.Arguments;
import cfgrade.document.source.TypstValue.Array;
import cfgrade.document.source.TypstValue.Bool;
import cfgrade.document.source.TypstValue.Counter;
import cfgrade.document.source.TypstValue.Function;
import cfgrade.document.source.TypstValue.Int;
import cfgrade.document.source.TypstValue.Name;
import cfgrade.document.source.TypstValue.Str;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Prints Typst's headings and lists, and keeps its counters. */
final class TypstOutline {
    private static final Counter HEADINGS = new Counter("heading", new Array(List.of(new Int(0))));
    private static final int LEVEL_OF_AN_EXERCISE = 3;

    private final TypstPage page;
    private final Map<String, TypstValue> counters = new HashMap<>();

    /** The numbers of the items that the text here is in. */
    private final List<Integer> items = new ArrayList<>();

    private int depth;

    /** That of the item just printed, if nothing has come after it. */
    private OptionalInt lastItem = OptionalInt.empty();

    TypstOutline(TypstPage page) {
        this.page = page;
    }

    /** Anything between two items makes them two lists. */
    void endList() {
        lastItem = OptionalInt.empty();
    }

    void heading(Arguments arguments) {
        int level = arguments
                .get("level")
                .or(() -> arguments.get("depth"))
                .orElse(Name.NONE)
                .asInt(1);
        page.scoped(() -> {
            page.set("heading", arguments.named());
            heading(level, arguments.last());
        });
    }

    void heading(int written, TypstValue title) {
        int level = Math.max(
                1,
                Math.min(Counts.LEVELS, written + page.setting("heading.offset").asInt(0)));
        TypstValue numbering = page.setting("heading.numbering");
        String number = "";
        if (!numbering.isNone()) {
            step(HEADINGS, level);
            number = page.textOf(display(HEADINGS, numbering));
        }
        page.section(level, number.replaceFirst(number.contains("(") ? "[.:]$" : "[.:)]$", ""), title);
    }

    /** For a function of a package that is named like one. */
    void exercise(String name, String ownNumber) {
        Counter counter = new Counter("function " + name, HEADINGS.initial());
        step(counter, 1);
        String number = ownNumber.matches("\\d[\\w.()]{0,6}") ? ownNumber : page.textOf(display(counter, Name.NONE));
        page.section(LEVEL_OF_AN_EXERCISE, "", new Str("Problem " + number));
    }

    void items(Arguments arguments) {
        page.scoped(() -> {
            page.set("enum", arguments.named());
            arguments.positional().forEach(this::itemOrBody);
        });
        endList();
    }

    private void itemOrBody(TypstValue given) {
        if (given instanceof TypstValue.Item own) {
            item(own.number(), own.body());
        } else {
            item(OptionalInt.empty(), given);
        }
    }

    void item(OptionalInt own, TypstValue body) {
        int next = lastItem.isPresent()
                ? lastItem.getAsInt() + 1
                : page.setting("enum.start").asInt(1);
        int number = own.orElse(next);
        items.add(number);
        inside(label(), body);
        items.remove(items.size() - 1);
        lastItem = OptionalInt.of(number);
    }

    void bullet(TypstValue body) {
        inside("", body);
        endList();
    }

    private void inside(String label, TypstValue body) {
        endList();
        page.item(++depth, label, body);
        depth--;
    }

    private String label() {
        TypstValue numbering = page.setting("enum.numbering").isNone() ? new Str("1.") : page.setting("enum.numbering");
        boolean isFull = page.setting("enum.full").equals(new Bool(true));
        if (numbering instanceof Str pattern && !isFull) {
            return TypstNumbering.of(pattern.text()).atDepth(items.size() - 1, items.get(items.size() - 1));
        }
        List<Integer> shown = isFull ? items : items.subList(items.size() - 1, items.size());
        return page.textOf(
                numbered(numbering, shown.stream().<TypstValue>map(Int::new).toList()));
    }

    TypstValue valueOf(Counter counter) {
        return counters.getOrDefault(counter.key(), counter.initial());
    }

    void step(Counter counter, int wanted) {
        int level = Math.max(1, Math.min(Counts.LEVELS, wanted));
        List<TypstValue> old = countsOf(counter);
        List<TypstValue> counts = new ArrayList<>();
        for (int i = 0; i < level; i++) {
            counts.add(new Int((i < old.size() ? old.get(i).asInt(0) : 0) + (i == level - 1 ? 1 : 0)));
        }
        counters.put(counter.key(), new Array(counts));
    }

    void update(Counter counter, TypstValue given) {
        boolean isState = counter.key().startsWith("state ");
        TypstValue value = given instanceof Function change
                ? change.body().apply(Arguments.of(isState ? List.of(valueOf(counter)) : countsOf(counter)))
                : given;
        counters.put(counter.key(), value instanceof Int && !isState ? new Array(List.of(value)) : value);
    }

    TypstValue display(Counter counter, TypstValue given) {
        TypstValue usual = counter.key().equals(HEADINGS.key()) ? page.setting("heading.numbering") : Name.NONE;
        TypstValue numbering = given.isNone() ? usual : given;
        return numbered(numbering.isNone() ? new Str("1.1") : numbering, countsOf(counter));
    }

    /** By a pattern or a function. */
    TypstValue numbered(TypstValue numbering, List<TypstValue> counts) {
        if (numbering instanceof Function own) {
            return own.body().apply(Arguments.of(counts));
        }
        return new Str(TypstNumbering.of(numbering instanceof Str pattern ? pattern.text() : "1.1")
                .of(counts.stream()
                        .limit(Counts.LEVELS)
                        .map(count -> count.asInt(0))
                        .toList()));
    }

    private List<TypstValue> countsOf(Counter counter) {
        return valueOf(counter) instanceof Array counts ? counts.items() : List.of();
    }
}
