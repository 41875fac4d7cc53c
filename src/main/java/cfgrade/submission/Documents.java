package cfgrade.submission;

import cfgrade.base.BadInput;
import cfgrade.base.Decoded;
import cfgrade.text.Passage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a file of any supported kind into lines of text. */
public final class Documents {
    private static final int MOST_TEXT_MEGABYTES = 1;
    private static final int MOST_WORD_MEGABYTES = 20;
    private static final int MOST_LINES = 50_000;
    private static final String ASK_FOR_TEXT = ", which cannot be read. Please hand in text: .txt, .md, .tex or .docx";
    private static final Set<String> PICTURES =
            Set.of("png", "jpg", "jpeg", "gif", "heic", "webp", "bmp", "tif", "tiff", "svg");

    private Documents() {}

    /** For a file that the user names on the command line. Throws {@link BadInput} if it is refused. */
    public static Passage read(Path file) throws IOException {
        try {
            return read(new Entry(file.toString(), () -> Files.newInputStream(file)), Entry.extension(file.toString()));
        } catch (Refused e) {
            throw new BadInput(file + " " + e.getMessage() + ".");
        }
    }

    static Passage read(Entry entry, String extension) throws IOException {
        if (extension.equals("pdf") || PICTURES.contains(extension)) {
            throw new Refused((extension.equals("pdf") ? "is a PDF" : "is a picture") + ASK_FOR_TEXT);
        }
        if (extension.equals("docx")) {
            return passage(entry, Docx.text(entry.read(MOST_WORD_MEGABYTES)));
        }
        Decoded decoded = Decoded.of(entry.read(MOST_TEXT_MEGABYTES));
        String text = decoded.text();
        if (decoded.isBinary() || text.startsWith("%PDF-") || text.startsWith("{\\rtf")) {
            throw new Refused((text.startsWith("%PDF-") ? "is a PDF" : "is not plain text") + ASK_FOR_TEXT);
        }
        if (text.isBlank()) {
            return new Passage(List.of());
        }
        if (extension.equals("jff")
                || extension.equals("jflap")
                || (text.startsWith("<?xml") && text.contains("<structure"))) {
            return Jflap.read(entry.path(), text);
        }
        if (entry.path().endsWith("_link.html")) {
            throw new Refused("is a link to a web page" + ASK_FOR_TEXT);
        }
        return passage(
                entry,
                switch (extension) {
                    case "html", "htm" -> HtmlText.of(text);
                    case "receipt" -> typedIntoBlackboard(text);
                    case "tex" -> withoutPreamble(text);
                    default -> text;
                });
    }

    private static Passage passage(Entry entry, String text) throws Refused {
        if (text.lines().limit(MOST_LINES + 1).count() > MOST_LINES) {
            throw new Refused("is longer than the limit of 50,000 lines");
        }
        return Passage.of(entry.path(), text);
    }

    private static String typedIntoBlackboard(String receipt) {
        Matcher field =
                Pattern.compile("(?s)Submission Field:(.*?)(?:\\RComments:|$)").matcher(receipt);
        String typed =
                field.find() && !field.group(1).contains("There is no student submission text") ? field.group(1) : "";
        return typed.contains("</") ? HtmlText.of(typed) : typed;
    }

    /** The lines stay, empty, so that line numbers are the file's. */
    private static String withoutPreamble(String latex) {
        int begin = latex.indexOf("\\begin{document}");
        return begin < 0 ? latex : latex.substring(0, begin).replaceAll("[^\\r\\n]", "") + latex.substring(begin);
    }
}
