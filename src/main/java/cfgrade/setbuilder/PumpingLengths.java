package cfgrade.setbuilder;

import cfgrade.base.BadInput;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The values at which a word to pump is tried: for each pumping length, what the word's own variable is then. */
public final class PumpingLengths {
    private static final int SMALLEST = 3;
    private static final int TRIED = 5;
    private static final Pattern PRIME = Pattern.compile("(?i).*\\bprime\\b.*");
    private static final Pattern LARGER = Pattern.compile(
            "(?:>=?|≥|greater|larger|bigger|at least|above|after|exceed)[^.]*?\\b[a-z]\\b(?:\\s*\\+\\s*(\\d))?");
    private static final Pattern THE_LENGTH = Pattern.compile("(?i).*\\b(?:pumping|constant|length|lemma)\\b.*");

    private PumpingLengths() {}

    /** The lemma is about large p, and large means past every constant in the word and in the language. */
    public static List<Integer> beyond(WordFamily family, SetLanguage language) {
        int constants = family.at(0, 1_000).map(Word::length).orElse(0) + language.largestBound();
        int first = constants <= 3 ? SMALLEST + (constants > 1 ? 1 : 0) : constants + 2;
        return IntStream.range(first, first + TRIED).boxed().toList();
    }

    /** Nothing if the clause after the word defines its variable in a way that is not known here. */
    public static Optional<IntUnaryOperator> variable(WordFamily family, String clause) {
        String name = family.variable();
        if (!clause.matches("(?:.*\\W)?" + name + "(?:\\W.*)?")) {
            return Optional.of(p -> p);
        }
        Matcher larger = LARGER.matcher(clause);
        Matcher defined = Pattern.compile(name + "\\s*=\\s*([^,;.]+)[,;.]?").matcher(clause.strip());
        int margin = !larger.find() ? -1 : larger.group(1) == null ? 0 : Integer.parseInt(larger.group(1));
        if (margin >= 0 && PRIME.matcher(clause).matches()) {
            return Optional.of(
                    p -> BigInteger.valueOf(p + margin).nextProbablePrime().intValue());
        }
        if (defined.matches()) {
            return inTermsOfP(defined.group(1));
        }
        if (margin >= 0 && clause.matches(name + "\\s*(?:>=?|≥)\\s*[a-z]\\W*")) {
            return Optional.of(p -> p + 1);
        }
        return THE_LENGTH.matcher(clause).matches()
                        && margin < 0
                        && !PRIME.matcher(clause).matches()
                ? Optional.of(p -> p)
                : Optional.empty();
    }

    private static Optional<IntUnaryOperator> inTermsOfP(String value) {
        try {
            WordFamily tally = new WordFamily("1^(" + value + ")", Set.of(Symbol.terminal("1")));
            return Optional.of(p -> tally.at(p, 10_000).map(Word::length).orElse(10_000));
        } catch (BadInput e) {
            return Optional.empty();
        }
    }
}
