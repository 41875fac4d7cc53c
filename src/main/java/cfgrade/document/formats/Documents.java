package cfgrade.document.formats;

import static java.util.Objects.requireNonNull;

import cfgrade.base.BadInput;
import cfgrade.base.Budget;
import cfgrade.base.Decoded;
import cfgrade.document.Document;
import cfgrade.document.DocumentBuilder;
import cfgrade.document.Edition;
import cfgrade.document.PlainText;
import cfgrade.document.ReadingContext;
import cfgrade.document.office.Docx;
import cfgrade.document.office.Odt;
import cfgrade.document.office.Rtf;
import cfgrade.document.pdf.PdfFile;
import cfgrade.document.source.HtmlFile;
import cfgrade.document.source.Jflap;
import cfgrade.document.source.LatexFile;
import cfgrade.document.source.MarkdownFile;
import cfgrade.document.source.Notebook;
import cfgrade.document.source.TypstFile;
import cfgrade.document.source.Version2Latex;
import cfgrade.document.source.Version2Typst;
import cfgrade.document.source.YamlFile;
import cfgrade.files.Entry;
import cfgrade.files.Refused;
import cfgrade.notation.Reading;
import cfgrade.text.Line;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a file in whichever format it is. A new format is one class and one case here. */
public final class Documents {
    private static final int MOST_MEGABYTES = 20;
    private static final long STEPS_OF_A_CHARACTER = 15;
    private static final String ASK_FOR_TEXT = ", which cannot be read. Please hand in text";

    private Documents() {}

    /** For a file that the user names on the command line. Throws {@link BadInput} if it is refused. */
    public static Document read(Path file) throws IOException {
        try {
            byte[] bytes = bytesOf(new Entry(file.toString(), () -> Files.newInputStream(file)));
            return read(file.toString(), bytes, Entry.extension(file.toString()))
                    .value();
        } catch (Refused e) {
            throw new BadInput(file + " " + e.getMessage() + ".");
        }
    }

    public static byte[] bytesOf(Entry entry) throws IOException {
        return entry.read(MOST_MEGABYTES);
    }

    /** Whether it is a zip of other files, and not a document that happens to be zipped. */
    public static boolean isArchive(byte[] bytes) throws IOException {
        return Format.of(bytes, "").equals("zip");
    }

    /** Whether a few bytes of it may take long to read. */
    public static boolean isPacked(byte[] bytes) throws IOException {
        return Set.of("pdf", "docx", "odt").contains(Format.of(bytes, ""));
    }

    /** The rivals are what it says in other code pages. */
    public static Reading<Document> read(String file, byte[] bytes, String extension) throws IOException {
        return read(file, bytes, extension, ReadingContext.alone(Edition.PRINTED));
    }

    /** For a file of a hand-in, whose context comes from {@link HandInFiles}. It is refused if the steps run out. */
    public static Reading<Document> read(String file, byte[] bytes, String extension, ReadingContext context)
            throws IOException {
        try {
            return switch (Format.of(bytes, extension)) {
                case "pdf" -> new Reading<>(PdfFile.read(file, bytes, context), List.of());
                case "docx" -> new Reading<>(Docx.read(file, bytes, context), List.of());
                case "odt" -> new Reading<>(Odt.read(file, bytes, context), List.of());
                case "rtf" -> new Reading<>(Rtf.read(file, bytes, context), List.of());
                case Format.PICTURE -> throw new Refused("is a picture" + ASK_FOR_TEXT);
                case Format.OLD_WORD ->
                    throw new Refused(
                            "is encrypted, or in Word's old format. Please save it as .docx, without a password");
                default -> decode(bytes, extension).map(text -> readText(file, text, extension, context));
            };
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        } catch (Budget.Exhausted e) {
            throw new Refused("takes the submission past the limit of 200 million steps of reading");
        }
    }

    public static Document ofText(String file, List<Line> lines) {
        return PlainText.read(file, lines);
    }

    private static Reading<String> decode(byte[] bytes, String extension) throws Refused {
        Decoded decoded = Decoded.of(bytes);
        // Under such a name, text counts only if it looks like answers.
        if (Set.of("pdf", "docx", "odt", "zip").contains(extension)
                && (decoded.isBinary() || !DocumentBuilder.hasArrow(decoded.text()))) {
            throw new Refused(bytes.length == 0 ? "is empty" : "is damaged and cannot be opened");
        }
        if (decoded.isBinary()) {
            throw new Refused("is not plain text" + ASK_FOR_TEXT);
        }
        // A notebook holds its pictures as text.
        if (bytes.length > DocumentBuilder.MOST_CHARACTERS
                && !Format.ofText(decoded.text(), extension).equals("ipynb")) {
            throw new Refused("is larger than the limit of 1 MB");
        }
        return decoded.isGuessed() && bytes.length <= DocumentBuilder.MOST_CHARACTERS
                ? CodePages.decode(bytes)
                : new Reading<>(decoded.text(), List.of());
    }

    private static Document readText(String file, String text, String extension, ReadingContext context) {
        context.steps()
                .spend(text.length() + STEPS_OF_A_CHARACTER * Math.min(text.length(), DocumentBuilder.MOST_CHARACTERS));
        if (text.isBlank()) {
            return ofText(file, List.of());
        }
        try {
            if (file.endsWith("_link.html")) {
                throw new Refused("is a link to a web page" + ASK_FOR_TEXT);
            }
            return readAs(Format.ofText(text, extension), file, text, context);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Document readAs(String format, String file, String text, ReadingContext context) throws IOException {
        return switch (format) {
            case "jff", "jflap" -> Jflap.read(file, text);
            case "html", "htm" -> HtmlFile.read(file, text, context);
            case "ipynb" -> Notebook.read(file, text, context);
            case "receipt" -> typedIntoBlackboard(file, text, context);
            case "tex" ->
                context.isPrinted()
                        ? LatexFile.read(file, DocumentBuilder.lines(file, text), context)
                        : Version2Latex.read(file, DocumentBuilder.lines(file, text));
            case "typ" ->
                context.isPrinted()
                        ? TypstFile.read(file, DocumentBuilder.lines(file, text), context)
                        : Version2Typst.read(file, DocumentBuilder.lines(file, text));
            case "md", "markdown", "rmd" -> MarkdownFile.read(file, DocumentBuilder.lines(file, text), context);
            case "yaml", "yml", "json" -> {
                List<Line> lines = DocumentBuilder.lines(file, text);
                yield YamlFile.read(file, lines, format.equals("json")).orElseGet(() -> ofText(file, lines));
            }
            default -> ofText(file, DocumentBuilder.lines(file, text));
        };
    }

    private static Document typedIntoBlackboard(String file, String receipt, ReadingContext context) throws Refused {
        Matcher field =
                Pattern.compile("(?s)Submission Field:(.*?)(?:\\RComments:|$)").matcher(receipt);
        String typed =
                field.find() && !field.group(1).contains("There is no student submission text") ? field.group(1) : "";
        return typed.contains("</")
                ? HtmlFile.read(file, typed, context)
                : ofText(file, DocumentBuilder.lines(file, typed));
    }
}
