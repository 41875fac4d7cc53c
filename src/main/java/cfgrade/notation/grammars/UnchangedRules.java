package cfgrade.notation.grammars;

import cfgrade.base.Prose;
import cfgrade.grammar.Closure;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Symbol;
import cfgrade.notation.Reading;
import cfgrade.notation.Reading.Rival;
import cfgrade.notation.Reading.Weight;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Line;
import cfgrade.text.LineNumbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Takes from the question the rules that an answer leaves out with words such as "the rest is unchanged". */
final class UnchangedRules {
    private final Outline outline;
    private final Vocabulary vocabulary;

    UnchangedRules(Outline outline, Vocabulary vocabulary) {
        this.outline = outline;
        this.vocabulary = vocabulary;
    }

    /** Other words that name such a variable may mean the same in another language, so they make a rival. */
    Reading<List<Draft>> addTo(Reading<List<Draft>> found) {
        if (outline.others.isEmpty() || found.value().isEmpty()) {
            return found;
        }
        List<Symbol> lacking = lacking(found.value());
        Optional<Line> said = outline.others.stream()
                .filter(line -> Signposts.saysUnchanged(line.text()))
                .findFirst();
        Optional<Line> named = outline.others.stream()
                .filter(line ->
                        line.number() > found.value().get(0).body().number() && !Signposts.isAboutRemoval(line.text()))
                .filter(line -> lacking.stream()
                        .anyMatch(variable -> List.of(line.text().split("[^\\p{Alnum}']+", -1))
                                .contains(variable.name())))
                .findFirst();
        if (lacking.isEmpty() || (said.isEmpty() && named.isEmpty())) {
            return found;
        }
        Line place = said.or(() -> named).orElseThrow();
        List<Draft> all = new ArrayList<>(found.value());
        for (Symbol head : lacking) {
            vocabulary
                    .givenRules(head)
                    .forEach(rule -> all.add(new Draft(rule, place, List.of(), Statement.Standing.RULE, List.of())
                            .withBody(rule.body())));
        }
        if (said.isEmpty()) {
            return found.withRivals(List.of(Rival.of(
                    all,
                    Weight.UNLIKELY,
                    "It is not clear whether " + LineNumbers.name(place.number()) + " keeps the question's rules for "
                            + Prose.list(lacking, "and") + ".")));
        }
        List<String> notes = new ArrayList<>(found.notes());
        notes.add("Took the rules of " + Prose.list(lacking, "and") + " from the question, as "
                + LineNumbers.name(place.number()) + " says.");
        return new Reading<>(all, notes, found.rivals());
    }

    /** The question's variables that the answer needs and has no rules for. */
    private List<Symbol> lacking(List<Draft> drafts) {
        Grammar own = new Grammar(
                drafts.get(0).head(), drafts.stream().map(Draft::rule).toList());
        List<Symbol> seeds = new ArrayList<>(own.heads());
        vocabulary.start().ifPresent(seeds::add);
        return Closure.reach(
                        seeds,
                        head -> (own.heads().contains(head) ? own.rulesOf(head) : vocabulary.givenRules(head))
                                .stream()
                                        .flatMap(rule -> rule.body().symbols().stream())
                                        .toList())
                .stream()
                .filter(symbol -> !own.heads().contains(symbol)
                        && !vocabulary.givenRules(symbol).isEmpty())
                .toList();
    }
}
