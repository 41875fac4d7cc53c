package cfgrade.document;

import static java.util.Objects.requireNonNull;

import cfgrade.base.BadInput;
import cfgrade.base.Decoded;
import cfgrade.files.Entry;
import cfgrade.files.Refused;
import cfgrade.text.Line;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Chooses the format of a file. A new format is one class and one case here. */
public final class Documents {
    private static final int MOST_TEXT_MEGABYTES = 1;
    private static final int MOST_WORD_MEGABYTES = 20;
    private static final String ASK_FOR_TEXT = ", which cannot be read. Please hand in text: .txt, .md, .tex or .docx";
    private static final Set<String> PICTURES =
            Set.of("png", "jpg", "jpeg", "gif", "heic", "webp", "bmp", "tif", "tiff", "svg");

    private Documents() {}

    /** For a file that the user names on the command line. Throws {@link BadInput} if it is refused. */
    public static Document read(Path file) throws IOException {
        try {
            return read(new Entry(file.toString(), () -> Files.newInputStream(file)), Entry.extension(file.toString()));
        } catch (Refused e) {
            throw new BadInput(file + " " + e.getMessage() + ".");
        }
    }

    public static Document read(Entry entry, String extension) throws IOException {
        if (extension.equals("pdf") || PICTURES.contains(extension)) {
            throw new Refused((extension.equals("pdf") ? "is a PDF" : "is a picture") + ASK_FOR_TEXT);
        }
        try {
            return extension.equals("docx")
                    ? Docx.read(entry.path(), entry.read(MOST_WORD_MEGABYTES))
                    : readText(entry.path(), extension, Decoded.of(entry.read(MOST_TEXT_MEGABYTES)));
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        }
    }

    public static Document ofText(String file, List<Line> lines) {
        return PlainText.read(file, lines);
    }

    private static Document readText(String file, String extension, Decoded decoded) throws Refused {
        String text = decoded.text();
        if (decoded.isBinary() || text.startsWith("%PDF-") || text.startsWith("{\\rtf")) {
            throw new Refused((text.startsWith("%PDF-") ? "is a PDF" : "is not plain text") + ASK_FOR_TEXT);
        }
        if (text.isBlank()) {
            return ofText(file, List.of());
        }
        if (extension.equals("jff")
                || extension.equals("jflap")
                || (text.startsWith("<?xml") && text.contains("<structure"))) {
            return Jflap.read(file, text);
        }
        if (file.endsWith("_link.html")) {
            throw new Refused("is a link to a web page" + ASK_FOR_TEXT);
        }
        return switch (text.startsWith("\\documentclass") ? "tex" : extension) {
            case "html", "htm" -> HtmlFile.read(file, text);
            case "receipt" -> typedIntoBlackboard(file, text);
            case "tex" -> LatexFile.read(file, lines(file, text));
            case "md", "markdown", "rmd" -> MarkdownFile.read(file, lines(file, text));
            case "yaml", "yml", "json" -> {
                List<Line> lines = lines(file, text);
                yield YamlFile.read(file, lines, extension.equals("json")).orElseGet(() -> ofText(file, lines));
            }
            default -> ofText(file, lines(file, text));
        };
    }

    private static List<Line> lines(String file, String text) throws Refused {
        if (text.lines().limit(DocumentBuilder.MOST_LINES + 1).count() > DocumentBuilder.MOST_LINES) {
            throw DocumentBuilder.tooLong();
        }
        return Line.split(file, text);
    }

    private static Document typedIntoBlackboard(String file, String receipt) throws Refused {
        Matcher field =
                Pattern.compile("(?s)Submission Field:(.*?)(?:\\RComments:|$)").matcher(receipt);
        String typed =
                field.find() && !field.group(1).contains("There is no student submission text") ? field.group(1) : "";
        return typed.contains("</") ? HtmlFile.read(file, typed) : ofText(file, lines(file, typed));
    }
}
