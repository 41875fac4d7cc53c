package cfgrade.document.pdf;

import cfgrade.base.Budget;
import cfgrade.document.Document;
import cfgrade.document.ReadingContext;
import cfgrade.files.Refused;
import cfgrade.text.LineNumbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;

/**
 * A typed PDF, as a viewer shows it. Tables stay tables, clear trees and automata become Graphviz, and whatever else is
 * scanned or drawn becomes a picture in its place. Nothing in it is fetched or run.
 */
public final class PdfFile {
    /** Held here, since a logger that nobody holds forgets its level. */
    private static final List<Logger> SILENCED =
            List.of(Logger.getLogger("org.apache.pdfbox"), Logger.getLogger("org.apache.fontbox"));

    static {
        SILENCED.forEach(logger -> logger.setLevel(Level.OFF));
    }

    private PdfFile() {}

    public static Document read(String file, byte[] bytes, ReadingContext context) throws Refused {
        List<Page> pages = pagesOf(bytes, context);
        RunningHeads.removeFrom(pages);
        if (context.isPrinted()) {
            pages.forEach(page -> AlignedTables.gatherOn(page, context.steps()));
        }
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

    private static List<Page> pagesOf(byte[] bytes, ReadingContext context) throws Refused {
        Optional<List<Page>> pages = parse(bytes, false, context);
        if (pages.isEmpty() && context.isPrinted()) {
            pages = recover(bytes, context);
        }
        return pages.orElseThrow(() -> new Refused("is a PDF that is damaged or cut short. Please save it again"));
    }

    /** A file that is all there may yet have a wrong index of its objects, which the library can make anew. */
    private static Optional<List<Page>> recover(byte[] bytes, ReadingContext context) throws Refused {
        context.steps().spend(bytes.length);
        Optional<byte[]> whole = Envelope.contents(bytes);
        return whole.isEmpty() ? Optional.empty() : parse(whole.get(), true, context);
    }

    /** Nothing if it is damaged. */
    private static Optional<List<Page>> parse(byte[] bytes, boolean recovers, ReadingContext context) throws Refused {
        List<Page> pages = new ArrayList<>();
        try (PDDocument pdf = new BoundedParser(bytes, context).parse(recovers)) {
            PageScanner scanner =
                    new PageScanner(new Layers(pdf.getDocumentCatalog().getCOSObject(), context.steps()), context);
            refuseIfPast(pdf.getNumberOfPages());
            for (PDPage page : pdf.getPages()) {
                refuseIfPast(pages.size() + 1);
                if (recovers && !page.hasContents()) {
                    // In a damaged file, a page that seems blank has more likely lost its contents.
                    return Optional.empty();
                }
                Ink ink = scanner.scan(page);
                Optional<Box> tableBefore = pages.isEmpty()
                        ? Optional.empty()
                        : pages.get(pages.size() - 1).lastTable();
                List<Row> rows = new ArrayList<>(Figures.rowsOf(ink, tableBefore, context));
                pages.add(new Page(
                        pages.size() + 1,
                        ink.page(),
                        rows,
                        Marks.of(ink.shapes()).bars()));
            }
            return Optional.of(pages);
        } catch (Budget.Exhausted e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            Optional<Refused> refusal = Refused.in(e);
            if (refusal.isPresent()) {
                throw refusal.get();
            }
            return Optional.empty();
        }
    }

    private static void refuseIfPast(int pages) throws Refused {
        if (pages > LineNumbers.MOST_PAGES) {
            throw new Refused("has more than the limit of " + LineNumbers.MOST_PAGES + " pages");
        }
    }
}
