package cfgrade.document.source;

import cfgrade.document.Block.Kind;
import cfgrade.document.Document;
import cfgrade.document.ReadingContext;
import cfgrade.document.ReadingContext.Neighbour;
import cfgrade.text.Line;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Runs the commands that take in another file of the hand-in. */
final class LatexInclusions {
    private final TexExpander tex;
    private final TexInput input;
    private final LatexPage page;
    private final ReadingContext context;
    private final Set<String> loaded = new HashSet<>();

    LatexInclusions(TexExpander tex, LatexPage page, ReadingContext context) {
        this.tex = tex;
        this.input = tex.input;
        this.page = page;
        this.context = context;
    }

    /** Returns whether the command is one of these. */
    boolean run(TexToken command) {
        switch (command.text()) {
            case "\\input", "\\include", "\\subfile" -> include(path(), command);
            case "\\import", "\\subimport" -> include(path() + "/" + path(), command);
            case "\\usepackage", "\\RequirePackage" -> {
                input.option();
                List<String> names = LatexOptions.of(input.word()).all();
                // The file that is opened last is read first.
                for (int i = names.size() - 1; i >= 0; i--) {
                    load(names.get(i) + ".sty");
                }
            }
            case "\\verbatiminput", "\\VerbatimInput", "\\lstinputlisting" -> {
                input.option();
                list(path(), command);
            }
            case "\\inputminted" -> {
                input.option();
                input.argument();
                list(path(), command);
            }
            case "\\endinput" -> input.endFileAfterThisLine();
            default -> {
                return false;
            }
        }
        return true;
    }

    /** A package or a class, once. */
    void load(String path) {
        context.neighbours().apply(path).filter(file -> loaded.add(file.file())).ifPresent(this::open);
    }

    /** Plain TeX has the name without braces. */
    private String path() {
        return input.group().map(name -> tex.text(name).strip()).orElseGet(() -> {
            StringBuilder name = new StringBuilder();
            TexToken token = input.nextSign();
            for (; token.kind() == TexToken.Kind.TEXT && !token.isBlank(); token = input.next()) {
                name.append(token.text());
            }
            input.putBack(token);
            return name.toString();
        });
    }

    /** A missing file before any text has only definitions. */
    private void include(String path, TexToken command) {
        Optional<Neighbour> found = context.neighbours()
                .apply(path + ".tex")
                .or(() -> context.neighbours().apply(path));
        if (found.isPresent()) {
            page.endLine();
            found.filter(file -> !input.isOpen(file.file())).ifPresent(this::open);
        } else if (tex.isInPreamble() || !page.hasBegun()) {
            tex.conditionals.missDefinitions();
        } else {
            page.print(Document.NOT_SHOWN, command.through(input.last()));
        }
    }

    private void open(Neighbour file) {
        context.steps().spend(file.text().length());
        input.open(file.file(), Line.split(file.file(), file.text()));
    }

    private void list(String path, TexToken command) {
        page.endLine();
        Optional<Neighbour> found = context.neighbours().apply(path);
        if (found.isEmpty()) {
            page.print(Document.NOT_SHOWN, command.through(input.last()));
            return;
        }
        input.grow(found.get().text().length());
        Line.split(found.get().file(), found.get().text()).forEach(line -> page.add(Kind.VERBATIM, line));
    }
}
