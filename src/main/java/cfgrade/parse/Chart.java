package cfgrade.parse;

import static java.util.Objects.requireNonNull;

import cfgrade.base.Budget;
import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The Earley sets for one word. An item stands once in a set, with all its origins as bits. */
final class Chart {
    private static final int NONE = -1;

    private final Earley parser;
    private final Budget budget;
    private final int width;
    private final Column[] columns;

    /** Where each item stands in the column being filled, if it is there. */
    private final int[] slots;

    /** Pairs of a variable and its origin: completions to pass on, or predictions if the origin is here. */
    private int[] agenda = new int[32];

    private int agendaSize;

    private final class Column {
        final int position;
        int size;
        int[] items = new int[16];
        long[] origins = new long[16 * width];

        /** For each variable, a linked list of the slots that wait for it. */
        final int[] firstWaiting = new int[parser.variableCount];

        int[] nextWaiting = new int[16];
        final long[] completed = new long[parser.variableCount * width];

        Column(int position) {
            this.position = position;
            Arrays.fill(firstWaiting, NONE);
        }
    }

    Chart(Earley parser, Word word, Budget budget) {
        this.parser = parser;
        this.budget = budget;
        width = word.length() / 64 + 1;
        columns = new Column[word.length() + 1];
        slots = new int[parser.next.length];
        for (int position = 0; position < columns.length; position++) {
            // Room is paid for as well as time, so that a budget also bounds the memory.
            budget.spend(2L * parser.variableCount * width);
            Column column = new Column(position);
            columns[position] = column;
            if (position == 0) {
                schedule(0, 0);
            } else {
                scan(columns[position - 1], parser.numbers.get(word.at(position - 1)), column);
            }
            close(column);
            if (column.size == 0) {
                break;
            }
        }
    }

    /** Whether the variable was predicted at {@code from} and derives the letters up to {@code to}. */
    boolean derives(Symbol variable, int from, int to) {
        int v = requireNonNull(parser.numbers.get(variable));
        return columns[to] != null && bit(columns[to].completed, v, from);
    }

    boolean holds(int item, int origin, int position) {
        Column column = columns[position];
        for (int slot = 0; column != null && slot < column.size; slot++) {
            if (column.items[slot] == item) {
                return bit(column.origins, slot, origin);
            }
        }
        return false;
    }

    private boolean bit(long[] sets, int set, int index) {
        return (sets[set * width + index / 64] >>> index & 1) != 0;
    }

    private void scan(Column previous, @Nullable Integer letter, Column column) {
        for (int slot = 0; letter != null && slot < previous.size; slot++) {
            if (parser.next[previous.items[slot]] == letter) {
                advance(previous, slot, column);
            }
        }
    }

    private void close(Column column) {
        while (agendaSize > 0) {
            int origin = agenda[--agendaSize];
            int variable = agenda[--agendaSize];
            if (origin == column.position) {
                for (int item : parser.firstItems[variable]) {
                    add(column, item, origin / 64, 1L << origin);
                }
            } else {
                Column from = columns[origin];
                for (int slot = from.firstWaiting[variable]; slot != NONE; slot = from.nextWaiting[slot]) {
                    advance(from, slot, column);
                }
            }
        }
    }

    private void advance(Column from, int slot, Column to) {
        for (int part = 0; part < width; part++) {
            long origins = from.origins[slot * width + part];
            if (origins != 0) {
                add(to, from.items[slot] + 1, part, origins);
            }
        }
    }

    private void add(Column column, int item, int part, long origins) {
        budget.spend(1);
        int index = slot(column, item) * width + part;
        long fresh = origins & ~column.origins[index];
        if (fresh == 0) {
            return;
        }
        column.origins[index] |= fresh;
        int next = parser.next[item];
        if (next == Earley.COMPLETE) {
            complete(column, parser.head[item], part, fresh);
        } else if (next < parser.variableCount && parser.nullable[next]) {
            // Stepping over a nullable variable at once (Aycock and Horspool) spares the empty completions.
            add(column, item + 1, part, fresh);
        }
    }

    private void complete(Column column, int variable, int part, long origins) {
        long fresh = origins & ~column.completed[variable * width + part];
        column.completed[variable * width + part] |= fresh;
        for (; fresh != 0; fresh &= fresh - 1) {
            int origin = part * 64 + Long.numberOfTrailingZeros(fresh);
            if (origin < column.position) {
                schedule(variable, origin);
            }
        }
    }

    private int slot(Column column, int item) {
        if (slots[item] < column.size && column.items[slots[item]] == item) {
            return slots[item];
        }
        budget.spend(2L * width);
        int slot = column.size++;
        slots[item] = slot;
        if (slot == column.items.length) {
            column.items = Arrays.copyOf(column.items, 2 * slot);
            column.nextWaiting = Arrays.copyOf(column.nextWaiting, 2 * slot);
            column.origins = Arrays.copyOf(column.origins, 2 * slot * width);
        }
        column.items[slot] = item;
        int next = parser.next[item];
        if (next != Earley.COMPLETE && next < parser.variableCount) {
            if (column.firstWaiting[next] == NONE) {
                schedule(next, column.position);
            }
            column.nextWaiting[slot] = column.firstWaiting[next];
            column.firstWaiting[next] = slot;
        }
        return slot;
    }

    private void schedule(int variable, int origin) {
        if (agendaSize == agenda.length) {
            agenda = Arrays.copyOf(agenda, 2 * agendaSize);
        }
        agenda[agendaSize++] = variable;
        agenda[agendaSize++] = origin;
    }
}
