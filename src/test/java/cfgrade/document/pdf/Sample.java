package cfgrade.document.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import cfgrade.document.Edition;
import cfgrade.document.ReadingContext;
import cfgrade.files.Refused;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A PDF that is written command by command. Its font /F is Helvetica. */
final class Sample {
    /** The number of the first object that is added. */
    private static final int FIRST_ADDED = 4;

    private final List<String> pages;
    private final List<String> added = new ArrayList<>();
    private String catalog = "";
    private String resources = "";
    private String entries = "";
    private String font = "/BaseFont/Helvetica/Encoding/WinAnsiEncoding";

    Sample(String... pages) {
        this.pages = List.of(pages);
    }

    static String text(int x, int y, String text) {
        return " BT /F 10 Tf " + x + " " + y + " Td (" + text + ") Tj ET ";
    }

    static String line(int x, int y, int toX, int toY) {
        return " " + x + " " + y + " m " + toX + " " + toY + " l S ";
    }

    static String stream(String entries, String content) {
        return "<<" + entries + "/Length " + content.length() + ">>\nstream\n" + content + "\nendstream";
    }

    /** They are numbered from 4. */
    Sample objects(String... objects) {
        added.addAll(List.of(objects));
        return this;
    }

    Sample catalog(String more) {
        catalog = more;
        return this;
    }

    Sample resources(String more) {
        resources = more;
        return this;
    }

    Sample font(String instead) {
        font = instead;
        return this;
    }

    Sample annotation(String annotation) {
        entries = "/Annots[<<" + annotation + ">>]";
        return this;
    }

    String source() {
        int firstPage = FIRST_ADDED + added.size();
        String kids = IntStream.range(0, pages.size())
                .mapToObj(i -> (firstPage + 2 * i) + " 0 R")
                .collect(Collectors.joining(" "));
        List<String> objects = new ArrayList<>(List.of(
                "<</Type/Catalog/Pages 2 0 R" + catalog + ">>",
                "<</Type/Pages/MediaBox[0 0 600 800]/Count " + pages.size() + "/Kids[" + kids + "]>>",
                "<</Type/Font/Subtype/Type1" + font + ">>"));
        objects.addAll(added);
        for (String page : pages) {
            objects.add("<</Type/Page/Parent 2 0 R/Resources<</Font<</F 3 0 R>>" + resources + ">>/Contents "
                    + (objects.size() + 2) + " 0 R" + entries + ">>");
            objects.add(stream("", page));
        }
        StringBuilder file = new StringBuilder("%PDF-1.7\n");
        StringBuilder index = new StringBuilder("xref\n0 " + (objects.size() + 1) + "\n0000000000 65535 f \n");
        for (int i = 0; i < objects.size(); i++) {
            index.append("%010d 00000 n \n".formatted(file.length()));
            file.append(i + 1).append(" 0 obj\n").append(objects.get(i)).append("\nendobj\n");
        }
        return file + index.toString() + "trailer<</Root 1 0 R/Size " + (objects.size() + 1) + ">>\nstartxref\n"
                + file.length() + "\n%%EOF\n";
    }

    List<String> read() throws Refused {
        return read(source(), Edition.PRINTED);
    }

    static List<String> read(String source, Edition edition) throws Refused {
        return read(source.getBytes(ISO_8859_1), edition);
    }

    /** The lines that are not blank, without their indentation. */
    static List<String> read(byte[] bytes, Edition edition) throws Refused {
        return PdfFile.read("a.pdf", bytes, ReadingContext.alone(edition)).passage().lines().stream()
                .map(line -> line.text().strip())
                .filter(line -> !line.isEmpty())
                .toList();
    }
}
