package cfgrade.exercise.analysis;

import cfgrade.base.Prose;
import cfgrade.exercise.Exercise;
import cfgrade.exercise.Keys;
import cfgrade.exercise.Question;
import cfgrade.exercise.Solution;
import cfgrade.feedback.Finding;
import cfgrade.feedback.Judgement;
import cfgrade.form.ChomskyClass;
import cfgrade.form.ChomskyClass.Production;
import cfgrade.notation.grammars.GivenGrammar;
import cfgrade.notation.lists.Lists;
import cfgrade.notation.symbols.Printer;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import cfgrade.text.Span;
import cfgrade.text.Unreadable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Name the tightest Chomsky class of a grammar. */
public final class Classify implements Exercise {
    /** A group for each class, in the order of their type numbers. */
    private static final Pattern NAME =
            Pattern.compile("(?i)\\b(?:(type\\W*(?:0|zero)|unrestricted|phrase.structure|recursively.enumerable)"
                    + "|(type\\W*(?:1|one|i)|context.?sensitive|csg|non.?contracting|monotonic)|(type\\W*(?:2|two|ii)|context.?free|cfg)"
                    + "|(type\\W*(?:3|three|iii)|regular|(?:right|left).linear))\\b");

    private static final Pattern DENIED =
            Pattern.compile("(?i)(?:\\bnot|n't|\\bnon|\\bneither|\\bnor)\\W+(?:(?:be|an?|of|even)\\s+)*$");

    private final List<Production> productions;
    private final ChomskyClass tightest;

    public Classify(Keys keys) {
        productions = keys.read("grammar", () -> GivenGrammar.productions(keys.passage("grammar"), keys.alphabet()));
        tightest = ChomskyClass.tightest(productions);
    }

    @Override
    public Question question() {
        return new Question(
                "Name the tightest Chomsky class that this grammar is in, by its name or as `type 2`.",
                productions.stream()
                        .map(production ->
                                Printer.spaced(production.left()) + " -> " + Printer.spaced(production.right()))
                        .toList(),
                "type N");
    }

    @Override
    public Judgement judge(Passage answer) {
        Map<ChomskyClass, Span> named = new LinkedHashMap<>();
        for (Line line : new Lists(Vocabulary.of(List.of())).lines(answer)) {
            if (line.text().matches("[0-3]\\.?")) {
                named.putIfAbsent(ChomskyClass.ofType(line.text().charAt(0) - '0'), line.span());
            }
            NAME.matcher(line.text())
                    .results()
                    .filter(name -> !DENIED.matcher(line.text().substring(0, name.start()))
                            .find())
                    .forEach(name -> {
                        int type = IntStream.range(0, 4)
                                .filter(group -> name.group(group + 1) != null)
                                .findFirst()
                                .orElseThrow();
                        named.putIfAbsent(
                                ChomskyClass.ofType(type),
                                line.part(name.start(), name.end()).span());
                    });
        }
        if (named.isEmpty()) {
            throw new Unreadable(
                    answer.span(),
                    "I find no class here. Write `regular`, `context-free`, `context-sensitive`, `unrestricted` or `type 0` to `type 3`.");
        }
        Map.Entry<ChomskyClass, Span> first = named.entrySet().iterator().next();
        Judgement judgement = judge(first.getKey(), first.getValue()).readAs(() -> name(first.getKey()));
        return named.size() > 1 && named.containsKey(tightest)
                ? judgement.inDoubt("The answer names more than one class.")
                : judgement;
    }

    private Judgement judge(ChomskyClass claimed, Span span) {
        if (claimed == tightest) {
            return Judgement.correct(Finding.passed("The grammar is " + name(tightest) + "." + whyNoTighter()));
        }
        if (claimed.type() > tightest.type()) {
            return Judgement.incorrect(
                    0, Finding.fault("The class is too tight", whyNot(claimed)).at(span));
        }
        return Judgement.incorrect(
                claimed.type() == tightest.type() - 1 ? 0.25 : 0,
                Finding.fault(
                                "The class is too loose",
                                "No rule keeps the grammar out of a tighter class than " + name(claimed) + ".")
                        .at(span));
    }

    private String whyNoTighter() {
        return tightest == ChomskyClass.REGULAR ? "" : " " + whyNot(ChomskyClass.ofType(tightest.type() + 1));
    }

    private String whyNot(ChomskyClass excluded) {
        List<Production> reasons = excluded.ruledOutBy(productions);
        String first = Prose.code(reasons.get(0));
        String reason = switch (excluded) {
            case REGULAR ->
                reasons.size() == 1
                        ? first + " is neither right-linear nor left-linear"
                        : first + " is not right-linear and " + Prose.code(reasons.get(1)) + " is not left-linear";
            case CONTEXT_FREE -> first + " has more than one symbol on its left side";
            default -> first + " makes a form shorter";
        };
        return "It is not " + name(excluded) + ": " + reason + ".";
    }

    private static String name(ChomskyClass named) {
        return Prose.label(named) + " (type " + named.type() + ")";
    }

    @Override
    public Optional<Solution> solve() {
        return Solution.of(whyNoTighter().strip().lines().toList(), name(tightest));
    }
}
