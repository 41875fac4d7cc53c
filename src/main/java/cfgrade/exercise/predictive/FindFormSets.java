package cfgrade.exercise.predictive;

import static java.util.stream.Collectors.joining;

import cfgrade.base.Prose;
import cfgrade.exercise.AboutAGrammar;
import cfgrade.exercise.Keys;
import cfgrade.exercise.Question;
import cfgrade.exercise.Solution;
import cfgrade.exercise.judging.Verdicts;
import cfgrade.feedback.Effort;
import cfgrade.feedback.Finding;
import cfgrade.feedback.Judgement;
import cfgrade.grammar.Analysis;
import cfgrade.grammar.Rule;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.notation.predictive.FirstFollowReader.Stated;
import cfgrade.notation.predictive.FormSetsReader;
import cfgrade.notation.predictive.FormSetsReader.Subject;
import cfgrade.notation.predictive.Members;
import cfgrade.notation.symbols.Printer;
import cfgrade.parse.FirstFollow;
import cfgrade.parse.Lookahead;
import cfgrade.text.Passage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Find FIRST of some strings, or the symbols on which a parser takes each rule. */
final class FindFormSets extends AboutAGrammar {
    private final boolean areRules;
    private final Map<Subject, Set<Symbol>> wanted = new LinkedHashMap<>();

    FindFormSets(Keys keys) {
        super(keys);
        OwnEnd.check(keys, given);
        areRules = !keys.has("of");
        if (keys.has("find") && !areRules && !keys.texts("find").equals(List.of("first"))) {
            throw keys.error("find", "With `of`, `find` can only be `first`.");
        }
        if (Analysis.reduced(grammar).rules().size() < grammar.rules().size()) {
            throw keys.error(
                    "grammar", "Books differ on these sets where rules are useless, so the grammar must be reduced.");
        }
        FirstFollow sets = new FirstFollow(grammar);
        if (areRules) {
            grammar.rules()
                    .forEach(rule ->
                            wanted.put(new Subject(Optional.of(rule.head()), rule.body(), false), sets.predict(rule)));
        }
        for (String text : keys.texts("of")) {
            Word form = keys.form("of", text, given.vocabulary());
            Set<Symbol> first = sets.first(form);
            first.addAll(sets.isNullable(form) ? Set.of(Members.EPSILON) : Set.of());
            wanted.put(new Subject(Optional.empty(), form, true), first);
        }
        if (wanted.isEmpty()) {
            throw keys.error("of", "`of` must be a list of strings of the grammar's symbols.");
        }
    }

    @Override
    public Question question() {
        return areRules
                ? given.ask(
                        "For each rule, give the symbols on which a predictive parser takes it. `$` ends the input.",
                        "PREDICT(P -> xP) = {x}\nPREDICT(P -> ε) = {y, $}")
                : given.ask(
                        "Give FIRST of "
                                + Prose.list(
                                        wanted.keySet().stream()
                                                .map(Subject::body)
                                                .toList(),
                                        "and") + ". It has ε if the string can vanish.",
                        "FIRST(PQ) = {x, ε}");
    }

    @Override
    public Judgement judge(Passage answer) {
        return Verdicts.judge(
                FormSetsReader.read(answer, given.vocabulary()).map(this::asked),
                sets -> judge(sets)
                        .readAs(() -> sets.entrySet().stream()
                                .map(set -> line(set.getKey(), set.getValue().members()))
                                .collect(joining("\n"))));
    }

    /** Sets of other things are working. */
    private Map<Subject, Stated> asked(Map<Subject, Stated> all) {
        Map<Subject, Stated> own = new LinkedHashMap<>();
        all.forEach((subject, set) ->
                own.put(areRules ? subject : new Subject(Optional.empty(), subject.body(), true), set));
        own.keySet().retainAll(wanted.keySet());
        return own;
    }

    private Judgement judge(Map<Subject, Stated> sets) {
        List<Finding> faults = new ArrayList<>();
        Set<Subject> wrong = new HashSet<>();
        wanted.forEach((subject, members) -> {
            List<Finding> own = Optional.ofNullable(sets.get(subject))
                    .map(stated -> faults(subject, members, stated))
                    .orElse(List.of(Finding.fault("A set is left out", name(subject) + " is not given.")));
            faults.addAll(own);
            own.forEach(any -> wrong.add(subject));
        });
        if (faults.isEmpty()) {
            return Judgement.correct(Finding.passed("Every set is right."));
        }
        return Judgement.incorrect(1 - (double) wrong.size() / wanted.size(), Predictive.firstOf(faults))
                .withEffort(Effort.left(wrong.size(), wanted.size(), "set"));
    }

    private List<Finding> faults(Subject subject, Set<Symbol> members, Stated stated) {
        Stream<String> lacking = members.stream()
                .filter(member -> !stated.members().contains(member))
                .map(member -> " lacks " + Prose.code(member) + ": " + why(subject, member) + ".");
        Stream<String> extra = stated.members().stream()
                .filter(member -> !members.contains(member))
                .map(member -> " should not have " + Prose.code(member) + ": " + whyNot(member) + ".");
        return Stream.concat(lacking, extra)
                .map(fault -> Finding.fault(name(subject) + " is wrong", name(subject) + fault)
                        .at(stated.span()))
                .toList();
    }

    private String why(Subject subject, Symbol member) {
        return subject.head()
                .map(head -> Predictive.whyTaken(grammar, new Rule(head, subject.body()), member))
                .orElseGet(() -> member.equals(Members.EPSILON)
                        ? "all of it can vanish"
                        : subject.body().startsWith(member)
                                ? "it begins with that"
                                : new Lookahead(grammar).first(subject.body(), member));
    }

    private String whyNot(Symbol member) {
        if (member.equals(Members.EPSILON)) {
            return areRules ? "ε is never the next symbol" : "not all of it can vanish";
        }
        return areRules ? "that cannot come next where this rule is used" : "nothing that it derives begins with that";
    }

    private static String name(Subject subject) {
        return subject.head().map(head -> "PREDICT(" + head + " -> ").orElse("FIRST(") + Printer.spaced(subject.body())
                + ")";
    }

    private static String line(Subject subject, Set<Symbol> members) {
        return name(subject) + " = " + Predictive.spelled(members);
    }

    @Override
    public Optional<Solution> solve() {
        List<String> working = new ArrayList<>();
        wanted.forEach((subject, members) -> members.forEach(
                member -> working.add(member + " is in " + name(subject) + ": " + why(subject, member) + ".")));
        return Optional.of(new Solution(
                working,
                wanted.entrySet().stream()
                        .map(set -> line(set.getKey(), set.getValue()))
                        .toList()));
    }
}
