package cfgrade.exercise.parsing;

import cfgrade.base.BadInput;
import cfgrade.base.Prose;
import cfgrade.exercise.AboutAGrammar;
import cfgrade.exercise.Exercise;
import cfgrade.exercise.Keys;
import cfgrade.exercise.Question;
import cfgrade.exercise.Solution;
import cfgrade.exercise.judging.Evidence;
import cfgrade.exercise.judging.Verdicts;
import cfgrade.feedback.Judgement;
import cfgrade.feedback.Wording;
import cfgrade.form.ChomskyClass;
import cfgrade.grammar.Analysis;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Tree;
import cfgrade.grammar.Word;
import cfgrade.notation.Reading;
import cfgrade.notation.derivations.DerivationReader;
import cfgrade.notation.derivations.WrittenDerivation;
import cfgrade.notation.grammars.GivenGrammar;
import cfgrade.parse.Derivation;
import cfgrade.parse.Order;
import cfgrade.text.Passage;
import cfgrade.text.Unreadable;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Derive a word, one rewrite a step, in the order asked. */
public final class Derive extends AboutAGrammar {
    private final Tree goal;
    private final Order order;

    /** Several letters before an arrow are one variable's name if that makes sense of the grammar, and otherwise a string. */
    public static Exercise of(Keys keys) {
        if (keys.has("count")) {
            return Several.derivations(keys);
        }
        List<ChomskyClass.Production> productions;
        try {
            productions = GivenGrammar.productions(keys.passage("grammar"), keys.alphabet());
        } catch (Unreadable e) {
            return new Derive(keys);
        }
        List<Word> longer = productions.stream()
                .map(ChomskyClass.Production::left)
                .filter(left -> left.length() > 1)
                .toList();
        Set<Symbol> produced = productions.stream()
                .flatMap(each -> each.right().symbols().stream())
                .collect(Collectors.toSet());
        if (longer.isEmpty()
                || keys.has("from")
                || !longer.stream().allMatch(left -> produced.containsAll(left.symbols()))) {
            return new Derive(keys);
        }
        try {
            Derive byNames = new Derive(keys);
            Set<Symbol> reached = Analysis.reachable(byNames.grammar);
            return reached.containsAll(byNames.grammar.heads()) ? byNames : inContextOr(byNames, keys, productions);
        } catch (BadInput e) {
            return new DeriveInContext(keys, productions);
        }
    }

    private static Exercise inContextOr(Derive byNames, Keys keys, List<ChomskyClass.Production> productions) {
        try {
            return new DeriveInContext(keys, productions);
        } catch (BadInput e) {
            return byNames;
        }
    }

    private Derive(Keys keys) {
        super(keys);
        goal = keys.tree(given);
        order = keys.choice("order", Order.ANY);
    }

    @Override
    public Question question() {
        String kind = order == Order.ANY ? "" : Prose.label(order) + " ";
        return given.ask(
                "Give a " + kind + "derivation of " + Wording.quoted(goal.word()) + ", one rewrite a step.",
                "S => aSb => ab");
    }

    @Override
    public Judgement judge(Passage answer) {
        Reading<List<WrittenDerivation>> reading =
                candidates(DerivationReader.read(answer, grammar, given.vocabulary()), goal.word(), order);
        Reading<WrittenDerivation> last = Evidence.lastOf(reading, "derivations");
        return Verdicts.ofAChain(
                last.withRivals(List.of(Reading.Rival.of(
                        last.value().fromTheStart(grammar),
                        Reading.Weight.UNLIKELY,
                        "The start variable is left out; the rest is right."))),
                written -> Evidence.derivation(written, grammar, order, Optional.of(goal))
                        .readAs(() -> written.derivation().toString()));
    }

    /** Of several derivations, those of the word asked and labelled with the order asked, if there are such. */
    static Reading<List<WrittenDerivation>> candidates(
            Reading<List<WrittenDerivation>> reading, Word word, Order order) {
        if (reading.value().stream()
                        .filter(written -> written.derivation().forms().size() > 2)
                        .count()
                > 1) {
            // They may be the pieces of one derivation.
            reading.footprint().guess(reading.footprint().text().get(0));
        }
        return reading.map(all -> candidates(all, word, order));
    }

    private static List<WrittenDerivation> candidates(List<WrittenDerivation> all, Word word, Order order) {
        List<Predicate<WrittenDerivation>> preferences = List.of(
                written -> order != Order.ANY
                        && written.label()
                                .toLowerCase(Locale.ROOT)
                                .replaceAll("[ -]", "")
                                .contains(Prose.label(order)),
                written -> written.derivation().forms().size() > 2,
                written -> !written.derivation().last().isAllTerminals()
                        || written.derivation().last().equals(word));
        List<WrittenDerivation> kept = all;
        for (Predicate<WrittenDerivation> preference : preferences) {
            kept = kept.stream().anyMatch(preference)
                    ? kept.stream().filter(preference).toList()
                    : kept;
        }
        return kept;
    }

    @Override
    public Optional<Solution> solve() {
        return Optional.of(new Solution(
                List.of("Read off the parse tree " + goal + "."), Evidence.lines(Derivation.of(goal, order))));
    }
}
