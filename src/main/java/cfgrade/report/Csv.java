package cfgrade.report;

import cfgrade.base.Prose;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import org.apache.commons.csv.CSVFormat;

/** CSV that Excel opens with ε intact, and in which no cell can be taken for a formula. */
public final class Csv {
    private static final int LONGEST_CELL = 32_000;

    private final StringBuilder text = new StringBuilder("\uFEFF");

    public Csv row(List<String> cells) {
        try {
            CSVFormat.DEFAULT.printRecord(text, cells.stream().map(Csv::safe).toArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }

    /** A decimal number with a point and no needless zeros. */
    public static String number(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }

    /** Such as "4.5/10". */
    static String outOf(BigDecimal score, BigDecimal most) {
        return number(score) + "/" + number(most);
    }

    /** A cell as it is written: an apostrophe stands before anything that a formula could begin with. */
    public static String safe(String cell) {
        String plain = Prose.printable(cell.length() > LONGEST_CELL ? cell.substring(0, LONGEST_CELL) + "…" : cell);
        String start = plain.stripLeading();
        return !start.isEmpty() && "=+-@＝＋－＠".indexOf(start.charAt(0)) >= 0 ? "'" + plain : plain;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
