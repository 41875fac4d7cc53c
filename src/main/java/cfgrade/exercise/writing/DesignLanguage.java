package cfgrade.exercise.writing;

import cfgrade.base.Budget;
import cfgrade.exercise.Keys;
import cfgrade.feedback.Wording;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Symbol;
import cfgrade.language.EmptyString;
import cfgrade.language.GrammarLanguage;
import cfgrade.language.Language;
import cfgrade.language.Limits;
import cfgrade.language.SliceCodec;
import cfgrade.language.Target;
import cfgrade.regular.Nfa;
import cfgrade.regular.Regex;
import cfgrade.setbuilder.SetLanguage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The language of a {@code design} exercise, from whichever key gives it. */
final class DesignLanguage {
    final Language language;
    final Set<Symbol> alphabet;

    /** What students may be shown of it. */
    final Optional<String> statement;

    final Optional<Grammar> solution;

    /** Grammars that are known to generate it. */
    final List<Grammar> grammars = new ArrayList<>();

    DesignLanguage(Keys keys) {
        List<String> sources =
                Stream.of("language", "regex", "slices").filter(keys::has).toList();
        if (sources.size() > 1 || (sources.isEmpty() && !keys.has("solution"))) {
            throw keys.error(
                    "type",
                    "A `design` exercise needs one of `solution`, `language` and `regex`; only `solution` may join another.");
        }
        solution = keys.has("solution") ? Optional.of(keys.grammar("solution").grammar()) : Optional.empty();
        solution.ifPresent(grammars::add);
        statement = keys.optionalText("language").or(() -> keys.optionalText("regex"));
        language = sources.isEmpty()
                ? new GrammarLanguage(solution.orElseThrow())
                : keys.read(sources.get(0), () -> read(keys, sources.get(0)));
        alphabet = keys.alphabet();
        alphabet.addAll(language.alphabet());
        if (!sources.isEmpty() && solution.isPresent()) {
            Target stated = new Target(language, EmptyString.KEEP, Limits.DEFAULT);
            stated.shortDifference(solution.get(), Budget.unlimited()).ifPresent(word -> {
                throw keys.error(
                        "solution",
                        "`solution` and `" + sources.get(0) + "` disagree on " + Wording.quoted(word) + ".");
            });
        }
    }

    private Language read(Keys keys, String key) {
        if (key.equals("regex")) {
            Nfa automaton = Regex.read(keys.text(key), keys.alphabet());
            Collections.addAll(grammars, automaton.rightLinear(), automaton.leftLinear());
            return new GrammarLanguage(automaton.rightLinear());
        }
        return key.equals("slices")
                ? SliceCodec.decode(keys.text(key))
                : new SetLanguage(keys.text(key), keys.alphabet());
    }
}
