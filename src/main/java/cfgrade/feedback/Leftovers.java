package cfgrade.feedback;

import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.notation.symbols.Unread;
import cfgrade.text.Line;
import java.util.List;
import java.util.Set;

/** What the mathematics of an exercise makes of the text that its answer leaves unread. */
public interface Leftovers {
    /** A derivation, a tree or a run that is right is whole, so no remark adds to it. */
    Leftovers OF_A_CHAIN = (text, read) -> false;

    /** A set, a list or a table gains a member from a short remark that names something new, and any from a short sentence below it. */
    Leftovers OF_A_LIST = (text, read) -> text.place() != Unread.Place.BEFORE
            && text.isTerse()
            && (!text.has(Unread.Kind.ARROW) || text.words() > 1)
            && text.strings().stream()
                    .anyMatch(string -> (!read.contains(string)
                                    || (text.place() == Unread.Place.AFTER
                                            && text.has(Unread.Kind.WORD)
                                            && !text.has(Unread.Kind.FORMULA)
                                            && !text.has(Unread.Kind.BRACE)))
                            && read.stream().anyMatch(member -> member.isAllTerminals() == string.isAllTerminals()));

    /** A condition or another piece may follow a formula, or a choice. */
    Leftovers OF_A_FORMULA =
            (text, read) -> text.place() != Unread.Place.BEFORE && text.isTerse() && !text.has(Unread.Kind.ARROW);

    /** An automaton gains a move from a short remark with a state and more, and an accepting state from one with a state alone. */
    static Leftovers ofAnAutomaton(Set<String> accepting) {
        return (text, read) -> {
            List<String> states = text.strings().stream()
                    .flatMap(string -> string.symbols().stream())
                    .filter(Symbol::isVariable)
                    .map(Symbol::name)
                    .toList();
            String written = text.text().text();
            if (states.isEmpty() || !text.isTerse() || written.contains("⊢") || written.contains("|-")) {
                return false;
            }
            boolean hasALetter = text.strings().stream()
                    .anyMatch(string ->
                            string.isEmpty() || string.symbols().stream().anyMatch(Symbol::isTerminal));

            boolean isATuple = written.chars().filter(c -> c == ',').count() > 1 && hasALetter;
            return text.has(Unread.Kind.ARROW)
                    || isATuple
                    || (states.size() > 1 && hasALetter)
                    || (text.place() != Unread.Place.BEFORE
                            && !text.isALegend()
                            && !hasALetter
                            && !accepting.containsAll(states));
        };
    }

    /**
     * Whether this formal text could add to a right answer, and so make it wrong.
     *
     * @param read the strings of symbols that were read: on its own line if there are any, and else anywhere
     */
    boolean couldAdd(Unread text, Set<Word> read);

    /** Whether this formal text is working, which cannot mend a wrong answer. */
    default boolean isWorking(Unread text) {
        return false;
    }

    /** Whether this formal text could undo the faults of a wrong answer, on any reading of its words. */
    default boolean couldMend(Unread text) {
        return true;
    }

    /** The text that other readings took in, and with which the answer was judged too. */
    default List<Line> tried() {
        return List.of();
    }

    /** The part of that which is the question, a step of working, or what the answer has or derives. */
    default List<Line> explained() {
        return List.of();
    }
}
