package cfgrade.document.source;

import cfgrade.base.Budget;
import cfgrade.document.Document;
import cfgrade.document.ReadingContext;
import cfgrade.document.ReadingContext.Neighbour;
import cfgrade.files.Refused;
import cfgrade.text.Line;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Typst source, with the text and the numbers that it would print. The file's own definitions, conditions and loops are
 * worked out. Nothing is fetched, so a package's functions are unknown.
 */
public final class TypstFile {
    private static final int DEEPEST = 300;
    private static final int STEPS_OF_AN_EXPRESSION = 50;

    final Budget steps;
    final TypstLibrary library = new TypstLibrary(this);
    final TypstPage page;
    private final ReadingContext context;

    /** Nothing for one that is being read, so that a file cannot take itself in. */
    private final Map<String, Optional<Module>> modules = new HashMap<>();

    /** For each file, its folder as a path from that of the first. */
    private final Map<String, String> folders = new HashMap<>();

    private int depth;

    /** What a file prints, and the names that it defines. */
    record Module(TypstValue content, Map<String, TypstValue> names) {}

    private TypstFile(String file, ReadingContext context) {
        this.context = context;
        steps = context.steps();
        page = new TypstPage(file, this);
    }

    public static Document read(String file, List<Line> lines, ReadingContext context) {
        TypstFile typst = new TypstFile(file, context);
        typst.page.print(typst.load(file, lines).content());
        return typst.page.document(file);
    }

    /** The file of the hand-in that another names. */
    Optional<Module> module(String from, String name) {
        if (name.isEmpty() || name.startsWith("@")) {
            return Optional.empty();
        }
        String path = name.startsWith("/") ? name : folders.getOrDefault(from, "") + name;
        return context.neighbours().apply(path).flatMap(found -> {
            if (modules.containsKey(found.file())) {
                return modules.get(found.file());
            }
            folders.put(found.file(), path.substring(0, path.lastIndexOf('/') + 1));
            return Optional.of(load(found.file(), Line.split(found.file(), found.text())));
        });
    }

    Optional<String> text(String path) {
        return context.neighbours().apply(path).map(Neighbour::text);
    }

    private Module load(String file, List<Line> lines) {
        modules.put(file, Optional.empty());
        TypstScope scope = new TypstScope(this);
        TypstValue content = TypstBlocks.untilReturn(TypstMarkup.file(new TypstCursor(file, lines, steps)), scope);
        Module module = new Module(content, scope.all());
        modules.put(file, Optional.of(module));
        return module;
    }

    /** Does one step of evaluating or printing, inside those that are under way. */
    <T> T nested(Supplier<T> work) {
        steps.spend(STEPS_OF_AN_EXPRESSION);
        if (depth >= DEEPEST) {
            throw Refused.unchecked("is past the limit of 300 expressions inside each other");
        }
        depth++;
        try {
            return work.get();
        } finally {
            depth--;
        }
    }
}
