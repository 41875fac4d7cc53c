package cfgrade.notation.lists;

import cfgrade.form.ChomskyClass;
import cfgrade.notation.Footprint;
import cfgrade.notation.Reading;
import cfgrade.notation.Reading.Rival;
import cfgrade.notation.symbols.PlainWords;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import cfgrade.text.Span;
import cfgrade.text.Unreadable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the name of a class of the Chomsky hierarchy. Any other class that is named, and not denied, is a rival. */
public final class ClassReader {
    /** A group for each class, in the order of their type numbers. */
    private static final Pattern NAME =
            Pattern.compile("(?i)\\b(?:(type?\\W*(?:0|zero)|unrestricted|phrase.structure|recursively.enumerable)"
                    + "|(type?\\W*(?:1|one|i)|context.?sensitive|kontextsensitiv|csg|non.?contracting|monotonic)"
                    + "|(type?\\W*(?:2|two|ii)|context.?free|kontextfrei|cfg)"
                    + "|(type?\\W*(?:3|three|iii)|regular|regulär|(?:right|left).linear))\\b");

    private static final Pattern DENIED =
            Pattern.compile("(?i)(?:\\bnot|n't|\\bnon|\\bneither|\\bnor|\\bnicht)\\W+(?:(?:be|an?|of|even)\\s+)*$");

    private static final Pattern CLAUSE_END = Pattern.compile("(?i)[,;:.()]|\\bbut\\b");

    private static final Pattern COMMA_OF_A_REASON = Pattern.compile("(?i),(?= (?:because|since|as) )");

    /** A class, and where it is named. */
    public record Named(ChomskyClass claimed, Span span) {}

    private ClassReader() {}

    public static Reading<Named> read(Passage passage) {
        Lists lists = new Lists(passage, Vocabulary.of(List.of()));
        Map<ChomskyClass, Named> named = new LinkedHashMap<>();
        for (Line line : lists.lines()) {
            if (line.text().matches("[0-3]\\.?")) {
                lists.footprint().read(line);
                add(line.text().charAt(0) - '0', line, named);
            }
            line.remove(COMMA_OF_A_REASON)
                    .split(CLAUSE_END)
                    .forEach(clause -> readClause(clause, lists.footprint(), named));
        }
        if (named.isEmpty()) {
            throw new Unreadable(
                    passage.span(),
                    "I find no class here. Write `regular`, `context-free`, `context-sensitive`, `unrestricted` or `type 0` to `type 3`.");
        }
        return lists.footprint()
                .reading(named.values().iterator().next())
                .withRivals(named.values().stream()
                        .skip(1)
                        .map(other ->
                                Rival.of(other, Reading.Weight.UNDECIDABLE, "The answer names more than one class."))
                        .toList());
    }

    private static void readClause(Line clause, Footprint footprint, Map<ChomskyClass, Named> named) {
        for (MatchResult name :
                NAME.matcher(PlainWords.upToAReason(clause, 0).text()).results().toList()) {
            int near = Math.max(0, name.start() - 40);
            Matcher denial = DENIED.matcher(clause.text().substring(near, name.start()));
            boolean isDenied = denial.find();
            footprint.read(clause.part(isDenied ? near + denial.start() : name.start(), name.end()));
            if (!isDenied) {
                PlainWords.sentence(PlainWords.upToAReason(clause, name.end()), footprint);
                add(
                        IntStream.range(0, 4)
                                .filter(group -> name.group(group + 1) != null)
                                .findFirst()
                                .orElseThrow(),
                        clause.part(name.start(), name.end()),
                        named);
            }
        }
    }

    private static void add(int type, Line place, Map<ChomskyClass, Named> named) {
        named.putIfAbsent(ChomskyClass.ofType(type), new Named(ChomskyClass.ofType(type), place.span()));
    }
}
