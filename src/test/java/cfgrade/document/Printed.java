package cfgrade.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import cfgrade.document.formats.Documents;
import cfgrade.files.Entry;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** What a file is read as, in a form that a test can spell out. */
final class Printed {
    private Printed() {}

    static Document document(String name, byte[] bytes, Edition edition) throws IOException {
        return Documents.read(name, bytes, Entry.extension(name), ReadingContext.alone(edition))
                .value();
    }

    static String of(String name, String source) throws IOException {
        return of(name, source.getBytes(UTF_8));
    }

    static String of(String name, byte[] bytes) throws IOException {
        return of(document(name, bytes, Edition.PRINTED));
    }

    /** The lines that have text, each after its number and with single spaces, joined by a pilcrow. */
    static String of(Document document) {
        List<String> lines = new ArrayList<>();
        collect(document.blocks(), lines);
        return String.join(" ¶ ", lines);
    }

    private static void collect(List<Block> blocks, List<String> lines) {
        for (Block block : blocks) {
            block.lines().stream()
                    .map(line -> (block.number() + " " + line.text()).strip().replaceAll(" +", " "))
                    .filter(text -> !text.isEmpty())
                    .forEach(lines::add);
            collect(block.children(), lines);
        }
    }
}
