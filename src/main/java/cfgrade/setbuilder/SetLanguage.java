package cfgrade.setbuilder;

import cfgrade.base.Budget;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.language.Language;
import cfgrade.language.Nodes;
import cfgrade.language.Slices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** A language given in set-builder notation. */
public final class SetLanguage implements Language {
    private static final int LONG_LENGTHS = 24;
    private static final int LONG_LENGTHS_IF_SPARSE = 240;
    private static final int TRIES_A_LAYOUT = 32;
    private static final long STEPS_A_LONG_WORD = 100_000;

    private final List<Symbol> alphabet = new ArrayList<>();
    private final List<Description> sets;

    /** With no alphabet, each letter that is not a variable is a terminal. Throws {@link BadInput}. */
    public SetLanguage(String text, Set<Symbol> declared) {
        sets = SetParser.parse(text, declared, alphabet);
    }

    @Override
    public List<Symbol> alphabet() {
        return Collections.unmodifiableList(alphabet);
    }

    @Override
    public Slices slices(Nodes nodes) {
        return length -> {
            int[] words = {Nodes.EMPTY_SET};
            for (Description set : sets) {
                Layouts layouts = new Layouts(set, alphabet, length, nodes.budget());
                layouts.any(() -> {
                    words[0] = nodes.union(words[0], new Filling(layouts, nodes, alphabet).words());
                    return false;
                });
            }
            return words[0];
        };
    }

    @Override
    public boolean contains(Word word, Budget budget) {
        return sets.stream().anyMatch(set -> new Layouts(set, alphabet, word.length(), budget).matches(word));
    }

    @Override
    public List<Word> longWords(int longerThan) {
        Random random = new Random(longerThan);
        List<Word> words = new ArrayList<>();
        for (int length = longerThan + 1;
                length <= longerThan + (words.isEmpty() ? LONG_LENGTHS_IF_SPARSE : LONG_LENGTHS);
                length++) {
            for (Description set : sets) {
                Layouts layouts = new Layouts(set, alphabet, length, new Budget(STEPS_A_LONG_WORD));
                Budget.attempt(() -> someWord(layouts, random)).ifPresent(words::add);
            }
        }
        return words;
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
