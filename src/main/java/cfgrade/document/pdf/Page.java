package cfgrade.document.pdf;

import cfgrade.document.Block.Kind;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The rows of a page in reading order. Its number is from 1, and the bars are its horizontal lines. */
record Page(int number, Box paper, List<Row> rows, List<Box> bars) {
    /** The place of the table that ends it, before at most a foot and a page number. */
    Optional<Box> lastTable() {
        return rows.subList(Math.max(0, rows.size() - 3), rows.size()).stream()
                .flatMap(row -> Stream.ofNullable(row.inset))
                .filter(inset -> inset.kind() == Kind.TABLE)
                .map(Inset::box)
                .reduce((one, later) -> later);
    }
}
