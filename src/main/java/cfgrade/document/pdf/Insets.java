package cfgrade.document.pdf;

import cfgrade.base.Budget;
import java.util.List;

final class Insets {
    private Insets() {}

    static List<Row> takeFrom(Ink ink, Budget steps) {
        return List.of();
    }
}
