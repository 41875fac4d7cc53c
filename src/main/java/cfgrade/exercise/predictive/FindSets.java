package cfgrade.exercise.predictive;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import cfgrade.base.Prose;
import cfgrade.exercise.AboutAGrammar;
import cfgrade.exercise.Exercise;
import cfgrade.exercise.Keys;
import cfgrade.exercise.Question;
import cfgrade.exercise.Solution;
import cfgrade.exercise.judging.Verdicts;
import cfgrade.feedback.Effort;
import cfgrade.feedback.Finding;
import cfgrade.feedback.Judgement;
import cfgrade.grammar.Analysis;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.notation.Reading;
import cfgrade.notation.predictive.FirstFollowReader;
import cfgrade.notation.predictive.FirstFollowReader.Kind;
import cfgrade.notation.predictive.FirstFollowReader.Name;
import cfgrade.notation.predictive.FirstFollowReader.Stated;
import cfgrade.notation.predictive.Members;
import cfgrade.parse.FirstFollow;
import cfgrade.parse.Lookahead;
import cfgrade.text.Passage;
import cfgrade.text.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Find the FIRST and FOLLOW sets of the variables. */
public final class FindSets extends AboutAGrammar {
    private final List<Kind> kinds;
    private final Lookahead reasons;

    /** Books differ on useless rules, so what only they put into a set is allowed and not required. */
    private final Map<Name, Set<Symbol>> allowed;

    private final Map<Name, Set<Symbol>> required;

    public static Exercise of(Keys keys) {
        boolean isOfRules = keys.texts("find").size() == 1
                && keys.texts("find").get(0).equalsIgnoreCase("predict")
                && !keys.has("of");
        return keys.has("of") || isOfRules ? new FindFormSets(keys) : new FindSets(keys);
    }

    private FindSets(Keys keys) {
        super(keys);
        List<String> asked = keys.texts("find").stream()
                .filter(name -> !name.equalsIgnoreCase("both"))
                .toList();
        kinds = asked.isEmpty()
                ? List.of(Kind.values())
                : asked.stream()
                        .map(name -> keys.pick("find", name, List.of(Kind.values()), Prose::label))
                        .distinct()
                        .toList();

        reasons = new Lookahead(grammar);
        allowed = sets(grammar, grammar);
        required = sets(Analysis.withoutNonGenerating(grammar), Analysis.reduced(grammar));
        if (given.vocabulary().isTerminal("$")) {
            // The grammar ends its own input, so nothing need follow its start.
            required.values().forEach(members -> members.remove(FirstFollow.END));
            allowed.values().stream()
                    .filter(members -> members.remove(FirstFollow.END))
                    .forEach(members -> members.add(Symbol.terminal("$")));
        }
    }

    private Map<Name, Set<Symbol>> sets(Grammar forFirst, Grammar forFollow) {
        FirstFollow first = new FirstFollow(forFirst);
        FirstFollow follow = new FirstFollow(forFollow);
        Map<Name, Set<Symbol>> sets = new LinkedHashMap<>();
        for (Kind kind : kinds) {
            for (Symbol variable : grammar.heads()) {
                Set<Symbol> members = kind == Kind.FIRST ? first.first(Word.of(variable)) : follow.follow(variable);
                members.addAll(
                        kind == Kind.FIRST && first.isNullable(Word.of(variable)) ? Set.of(Members.EPSILON) : Set.of());
                sets.put(new Name(kind, variable), members);
            }
        }
        return sets;
    }

    @Override
    public Question question() {
        return given.ask(
                "Give " + kinds.stream().map(Kind::name).collect(joining(" and ")) + " of each variable."
                        + (kinds.contains(Kind.FIRST) ? " FIRST has ε if the variable is nullable." : "")
                        + (kinds.contains(Kind.FOLLOW) ? " `$` ends the input." : ""),
                kinds.stream()
                        .map(kind -> kind + (kind == Kind.FIRST ? "(P) = {x, ε}" : "(P) = {y, $}"))
                        .collect(joining("\n")));
    }

    @Override
    public Judgement judge(Passage answer) {
        Reading<Map<Name, Stated>> reading = FirstFollowReader.read(
                answer, given.vocabulary(), kinds.size() == 1 ? Optional.of(kinds.get(0)) : Optional.empty());
        return Verdicts.judge(
                        reading.withRivals(
                                List.of(
                                        Reading.Rival.of(
                                                byAnotherBook(reading.value()),
                                                Reading.Weight.UNLIKELY,
                                                "The sets are right by a book that keeps ε out of FIRST, or has ε or nothing for the end of the input."))),
                        sets -> judge(sets, answer.span())
                                .readAs(() -> sets.entrySet().stream()
                                        .map(set -> set.getKey() + " = "
                                                + Prose.set(set.getValue().members()))
                                        .collect(joining("\n"))))
                .withLeftovers(Working.besideSets(answer, given));
    }

    /** With ε and $ supplied, where the answer never has them. */
    private Map<Name, Stated> byAnotherBook(Map<Name, Stated> sets) {
        Map<Name, Stated> completed = new LinkedHashMap<>(sets);
        completed.replaceAll((name, set) -> {
            Symbol sign = name.kind() == Kind.FIRST ? Members.EPSILON : FirstFollow.END;
            if (sets.entrySet().stream()
                    .anyMatch(other -> other.getKey().kind() == name.kind()
                            && other.getValue().members().contains(sign))) {
                return set;
            }
            Set<Symbol> members = new HashSet<>(set.members());
            members.remove(Members.EPSILON);
            allowed.getOrDefault(name, Set.of()).stream().filter(sign::equals).forEach(members::add);
            return new Stated(members, set.span());
        });
        return completed;
    }

    private Judgement judge(Map<Name, Stated> sets, Optional<Span> start) {
        List<Finding> faults = new ArrayList<>();
        int edits = 0;
        for (Map.Entry<Name, Set<Symbol>> wanted : required.entrySet()) {
            Name name = wanted.getKey();
            Stated stated = sets.get(name);
            if (stated == null) {
                edits += wanted.getValue().size();
                wanted.getValue().stream()
                        .limit(1)
                        .forEach(any -> faults.add(Finding.fault("A set is left out", name + " is not given.")
                                .at(start)));
                continue;
            }
            List<Finding> own = new ArrayList<>();
            wanted.getValue().stream()
                    .filter(member -> !stated.members().contains(member))
                    .forEach(member -> own.add(Finding.fault(
                            name + " lacks " + member,
                            name + " lacks " + Prose.code(member) + ": " + why(name, member) + ".")));
            stated.members().stream()
                    .filter(member -> !requireNonNull(allowed.get(name)).contains(member))
                    .sorted()
                    .forEach(member -> own.add(Finding.slip(
                            name + " has " + member,
                            name + " should not have " + Prose.code(member) + ": " + whyNot(name, member) + ".")));
            edits += own.size();
            own.forEach(fault -> faults.add(fault.at(stated.span())));
        }
        int job = Math.max(1, required.values().stream().mapToInt(Set::size).sum());

        Judgement wrong = Judgement.incorrect(1 - (double) edits / job, Predictive.firstOf(faults))
                .withEffort(Effort.left(edits, job, "member"));
        return faults.isEmpty() ? Judgement.correct(Finding.passed("Every set is right.")) : wrong;
    }

    private String why(Name name, Symbol member) {
        if (name.kind() == Kind.FIRST) {
            return member.equals(Members.EPSILON)
                    ? name.variable() + " ⇒* ε"
                    : reasons.first(Word.of(name.variable()), member);
        }
        return Predictive.whyFollows(reasons, name.variable(), member);
    }

    private static String whyNot(Name name, Symbol member) {
        String variable = Prose.code(name.variable());
        if (name.kind() == Kind.FIRST) {
            return member.equals(Members.EPSILON)
                    ? variable + " cannot derive ε"
                    : "nothing that " + variable + " derives begins with it";
        }
        return member.equals(Members.EPSILON)
                ? "ε is never in FOLLOW"
                : member.equals(FirstFollow.END)
                        ? "no sentential form ends in " + variable
                        : "in no sentential form does it come right after " + variable;
    }

    @Override
    public Optional<Solution> solve() {
        List<String> working = new ArrayList<>();
        required.forEach((name, members) ->
                members.forEach(member -> working.add(member + " is in " + name + ": " + why(name, member) + ".")));
        return Optional.of(new Solution(
                working,
                allowed.entrySet().stream()
                        .map(set -> set.getKey() + " = " + Predictive.spelled(set.getValue()))
                        .toList()));
    }
}
