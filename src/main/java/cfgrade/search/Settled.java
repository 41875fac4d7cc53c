package cfgrade.search;

import cfgrade.assignment.Task;
import cfgrade.feedback.Judgement;
import cfgrade.locate.Layout;
import cfgrade.locate.Range;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** The lines of the answers that the labels settle. */
final class Settled {
    /** By exercise id, from the first line that was read to the last. */
    final Map<String, Range> ranges = new HashMap<>();

    private final Layout layout;
    private final BitSet taken = new BitSet();
    private final BitSet working = new BitSet();

    Settled(Layout layout) {
        this.layout = layout;
    }

    /** A step of its working is no answer to another exercise about the same grammar. */
    void add(Task task, Judgement verdict, boolean sharesItsGrammar) {
        BitSet read = layout.indexesOf(verdict.grounds().footprint().text());
        if (!read.isEmpty()) {
            ranges.put(task.id(), new Range(read.nextSetBit(0), read.length()));
            taken.or(read);
            (sharesItsGrammar ? taken : working)
                    .or(layout.indexesOf(verdict.grounds().leftovers().explained()));
        }
    }

    /** Whether another exercise's answer may be on these lines. */
    boolean leavesFree(Range range) {
        return isClear(taken, range);
    }

    /** Whether they are no part of any settled answer, and not its working either. */
    boolean leavesUnexplained(Range range) {
        return isClear(taken, range) && isClear(working, range);
    }

    private static boolean isClear(BitSet lines, Range range) {
        int next = lines.nextSetBit(range.from());
        return next < 0 || next >= range.to();
    }
}
