package cfgrade.document.pdf;

import cfgrade.document.Document;
import cfgrade.document.ReadingContext;
import cfgrade.files.Refused;
import cfgrade.text.LineNumbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;

/** A typed PDF. What is scanned or drawn in it becomes a picture in its place. Nothing in it is fetched or run. */
public final class PdfFile {
    /** Held here, since a logger that nobody holds forgets its level. */
    private static final List<Logger> SILENCED =
            List.of(Logger.getLogger("org.apache.pdfbox"), Logger.getLogger("org.apache.fontbox"));

    static {
        SILENCED.forEach(logger -> logger.setLevel(Level.OFF));
    }

    private PdfFile() {}

    public static Document read(String file, byte[] bytes, ReadingContext context) throws Refused {
        List<Page> pages = new ArrayList<>();
        try (PDDocument pdf = new BoundedParser(bytes).parse(false)) {
            PageScanner scanner = new PageScanner();
            refuseIfPast(pdf.getNumberOfPages());
            for (PDPage page : pdf.getPages()) {
                refuseIfPast(pages.size() + 1);
                Ink ink = scanner.scan(page);
                pages.add(new Page(pages.size() + 1, ink.page(), new ArrayList<>(Figures.rowsOf(ink))));
            }
        } catch (IOException | RuntimeException e) {
            throw Refused.in(e)
                    .orElseGet(() -> new Refused("is a PDF that is damaged or cut short. Please save it again"));
        }
        RunningHeads.removeFrom(pages);
        if (pages.stream().allMatch(page -> page.rows().isEmpty())) {
            throw new Refused("is a PDF with nothing on its pages");
        }
        if (pages.stream().allMatch(page -> page.rows().stream().allMatch(Row::isPicture))) {
            throw new Refused(
                    "has only a scan or a drawing on " + (pages.size() == 1 ? "page 1" : "pages 1–" + pages.size())
                            + ", which cannot be read. Please hand in text");
        }
        return Typesetting.undo(file, pages);
    }

    private static void refuseIfPast(int pages) throws Refused {
        if (pages > LineNumbers.MOST_PAGES) {
            throw new Refused("has more than the limit of " + LineNumbers.MOST_PAGES + " pages");
        }
    }
}
