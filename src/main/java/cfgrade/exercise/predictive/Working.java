package cfgrade.exercise.predictive;

import cfgrade.base.Lazy;
import cfgrade.exercise.Given;
import cfgrade.feedback.Leftovers;
import cfgrade.grammar.Word;
import cfgrade.notation.Footprint;
import cfgrade.notation.Reading;
import cfgrade.notation.predictive.FirstFollowReader;
import cfgrade.notation.predictive.ParseTableReader;
import cfgrade.notation.symbols.Unread;
import cfgrade.text.Coverage;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import cfgrade.text.Unreadable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The sets lead to the table, so people who are asked for one often write both. What the reader of the other takes
 * in full is working, which neither mends an answer nor adds to it.
 */
final class Working implements Leftovers {
    /** As the "no" in a column for being nullable has. */
    private static final int FEW_LETTERS = 3;

    private final Lazy<Coverage> read;

    private Working(Supplier<Reading<?>> stage) {
        read = new Lazy<>(() -> Coverage.of(text(stage)));
    }

    static Leftovers besideSets(Passage answer, Given given) {
        return new Working(() -> ParseTableReader.read(answer, given.grammar(), given.vocabulary()));
    }

    static Leftovers besideATable(Passage answer, Given given) {
        return new Working(() -> FirstFollowReader.read(answer, given.vocabulary(), Optional.empty()));
    }

    /** A row that was read by a guess may be the answer's own. An equation is not. */
    private static List<Line> text(Supplier<Reading<?>> stage) {
        try {
            Footprint footprint = stage.get().footprint();
            Coverage guessed = Coverage.of(footprint.guesses());
            List<Line> text = new ArrayList<>(footprint.sureText());
            text.removeIf(line -> guessed.touches(line) && !line.text().contains("="));
            return text;
        } catch (Unreadable e) {
            return List.of();
        }
    }

    @Override
    public boolean couldAdd(Unread text, Set<Word> strings) {
        return OF_A_LIST.couldAdd(text, strings) && !isWorking(text);
    }

    @Override
    public boolean isWorking(Unread text) {
        return read.get().touches(text.text())
                && read.get().outside(text.text()).stream()
                        .allMatch(rest -> rest.text()
                                        .chars()
                                        .filter(Character::isLetterOrDigit)
                                        .count()
                                <= FEW_LETTERS);
    }
}
