package cfgrade.setbuilder;

import cfgrade.base.BadInput;
import cfgrade.base.Budget;
import cfgrade.grammar.Canonical;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.language.Language;
import cfgrade.language.Nodes;
import cfgrade.language.Slices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A language given in set-builder notation. */
public final class SetLanguage implements Language {
    private static final int LONGEST_TEXT = 2_000;
    private static final int LONG_LENGTHS = 24;
    private static final int LONG_LENGTHS_IF_SPARSE = 240;
    private static final int TRIES_A_LAYOUT = 32;
    private static final long STEPS_A_LONG_WORD = 100_000;
    private static final Pattern OVER =
            Pattern.compile(",? (?:over (?:the alphabet )?(?:Σ ?= ?)?|(?:with |where )?Σ ?= ?)\\{([^{}]+)}$");

    private final List<Symbol> alphabet = new ArrayList<>();
    private final WordSet words;

    /** With no alphabet, each letter that is not a variable is a terminal. Throws {@link BadInput}. */
    public SetLanguage(String written, Set<Symbol> declared) {
        if (written.length() > LONGEST_TEXT) {
            throw new BadInput("The language is longer than the limit of 2,000 characters.");
        }
        Matcher over = OVER.matcher(Pasted.plain(written, declared));
        Set<Symbol> letters = new TreeSet<>(declared);
        if (over.find()) {
            Stream.of(over.group(1).split(",", -1)).forEach(name -> letters.add(Symbol.terminal(name.strip())));
        }
        SetParser sets = new SetParser(letters, alphabet);
        SetExpressionParser parser = new SetExpressionParser(sets);
        String text = over.replaceFirst("");
        WordSet first = parser.parse(text);
        words = sets.needsASecondReading() ? parser.parse(text) : first;
        alphabet.addAll(sets.letters);
    }

    @Override
    public List<Symbol> alphabet() {
        return Collections.unmodifiableList(alphabet);
    }

    @Override
    public Slices slices(Nodes nodes) {
        WordSet.Table table = new WordSet.Table(nodes, alphabet, new IdentityHashMap<>());
        return length -> table.slice(words, length);
    }

    @Override
    public boolean contains(Word word, Budget budget) {
        return words.contains(word, alphabet, budget);
    }

    /** They are words of the described sets, as far as those are in the whole. */
    @Override
    public List<Word> longWords(int longerThan) {
        Random random = new Random(longerThan);
        List<Word> found = new ArrayList<>();
        List<Description> sets = words.descriptions().toList();
        for (int length = longerThan + 1;
                length <= longerThan + (found.isEmpty() ? LONG_LENGTHS_IF_SPARSE : LONG_LENGTHS);
                length++) {
            for (Description set : sets) {
                Layouts layouts = new Layouts(set, alphabet, length, new Budget(STEPS_A_LONG_WORD));
                Budget.attempt(() -> someWord(layouts, random)
                                .filter(word -> words instanceof WordSet.Described
                                        || contains(word, new Budget(10 * STEPS_A_LONG_WORD))))
                        .ifPresent(found::add);
            }
        }
        return found;
    }

    @Override
    public Optional<Grammar> grammar() {
        return SetGrammar.of(words).map(Canonical::of);
    }

    @Override
    public int largestConstant() {
        return Math.max(
                largestBound(),
                words.descriptions().mapToInt(Description::slack).max().orElse(0) - 2);
    }

    int largestBound() {
        return words.descriptions().mapToInt(Description::largestBound).max().orElse(0);
    }

    /** The standard spelling, which reads back as the same language. */
    @Override
    public String toString() {
        return words.toString();
    }

    private Optional<Word> someWord(Layouts layouts, Random random) {
        int[] letters = layouts.bindings.letters;
        int tries = layouts.set.domains().isEmpty() ? 1 : TRIES_A_LAYOUT;
        boolean found = layouts.any(() -> IntStream.range(0, tries).anyMatch(unused -> {
            Arrays.setAll(
                    letters,
                    at -> layouts.copyOf[at] != Layouts.NO_COPY
                            ? letters[layouts.copyOf[at]]
                            : layouts.choices[at][random.nextInt(layouts.choices[at].length)]);
            return layouts.holds();
        }));
        return found
                ? Optional.of(
                        new Word(Arrays.stream(letters).mapToObj(alphabet::get).toList()))
                : Optional.empty();
    }
}
