package cfgrade.document.source;

import cfgrade.document.Document;
import cfgrade.document.ReadingContext;
import cfgrade.document.source.TexLexer.Grain;
import cfgrade.document.source.TexToken.Kind;
import cfgrade.text.Line;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * LaTeX or plain TeX, with the text and the numbers that it would print. Maths, and any command that is not known here,
 * stays as it is typed, since students type it into any file.
 */
public final class LatexFile {
    private static final List<Line> BUILT_IN = Line.split("", """
            \\def\\thesubsection{\\thesection.\\arabic{subsection}}\\def\\thesubsubsection{\\thesubsection.\\arabic{subsubsection}}%
            \\def\\theparagraph{\\thesubsubsection.\\arabic{paragraph}}%
            \\def\\theenumi{\\arabic{enumi}}\\def\\theenumii{\\alph{enumii}}\\def\\theenumiii{\\roman{enumiii}}%
            \\def\\theenumiv{\\Alph{enumiv}}\\def\\labelenumi{\\theenumi.}\\def\\labelenumii{(\\theenumii)}%
            \\def\\labelenumiii{\\theenumiii.}\\def\\labelenumiv{\\theenumiv.}\\def\\thepartno{\\alph{partno}}%
            \\def\\partlabel{(\\thepartno)}\\def\\thesubpart{\\roman{subpart}}\\def\\subpartlabel{\\thesubpart.}%
            \\def\\appendix{\\setcounter{section}{0}\\gdef\\thesection{\\Alph{section}}}%
            \\def\\enumerate{\\begin{enumerate}}\\def\\endenumerate{\\end{enumerate}}%
            \\def\\itemize{\\begin{itemize}}\\def\\enditemize{\\end{itemize}}%
            \\def\\trivlist{\\begin{trivlist}}\\def\\endtrivlist{\\end{trivlist}}%
            \\def\\phantom#1{ }\\def\\hphantom#1{ }\\def\\vphantom#1{}\\def\\addcontentsline#1#2#3{}\\def\\index#1{}%
            \\def\\texorpdfstring#1#2{#1}\\def\\typeout#1{}\\def\\markboth#1#2{}\\def\\qed{}\\def\\qedhere{}%
            """);

    private final TexExpander tex;
    private final TexInput input;
    private final LatexPage page = new LatexPage();
    private final LatexLists lists;
    private final LatexHeadings headings;
    private final LatexInclusions inclusions;
    private final Set<String> verbatim =
            new HashSet<>(Set.of("verbatim", "verbatim*", "Verbatim", "BVerbatim", "lstlisting", "minted"));

    /** How many lines the page had when the latest preamble began. */
    private int beforePreamble;

    /** A file that is taken in may be a document too. */
    private int openDocuments;

    private boolean hasEnded;

    private LatexFile(ReadingContext context) {
        tex = new TexExpander(context.steps());
        input = tex.input;
        lists = new LatexLists(tex, page);
        headings = new LatexHeadings(tex, page);
        inclusions = new LatexInclusions(tex, page, context);
    }

    public static Document read(String file, List<Line> lines, ReadingContext context) {
        LatexFile latex = new LatexFile(context);
        latex.input.open(file, lines);
        latex.input.open("LaTeX", BUILT_IN);
        latex.run();
        return latex.page.document(file);
    }

    private void run() {
        for (TexToken token = tex.next(); !token.isEnd() && !hasEnded; token = tex.next()) {
            if (token.kind() == Kind.NEWLINE) {
                page.newline(token);
            } else if (token.kind() == Kind.COMMENT) {
                page.comment(token);
            } else if (!token.isCommand() || !run(token)) {
                page.write(token);
                if (tex.conditionals.isInDoubt()) {
                    page.doubt();
                }
            }
        }
    }

    /** Returns whether the command has been dealt with, so that it is not text. */
    private boolean run(TexToken command) {
        String name = command.text();
        if (name.startsWith("\\begin{")) {
            return begin(name.substring("\\begin{".length(), name.length() - 1), command);
        }
        if (name.startsWith("\\end{")) {
            return end(name.substring("\\end{".length(), name.length() - 1));
        }
        switch (name) {
            case "\\documentclass" -> beginPreamble();
            case "\\bye" -> hasEnded = true;
            case "\\par" -> page.endLine();
            case "\\verb", "\\lstinline" -> inlineVerbatim();
            case "\\lstnewenvironment", "\\DefineVerbatimEnvironment" -> newVerbatim();
            case "\\sout", "\\st", "\\xout", "\\cancel", "\\bcancel", "\\xcancel" -> {
                return strike(command);
            }
            case "\\footnote", "\\caption" -> {
                return aside(command);
            }
            default -> {
                return lists.run(command) || headings.run(command) || inclusions.run(command);
            }
        }
        return true;
    }

    private void beginPreamble() {
        page.endLine();
        beforePreamble = openDocuments == 0 ? 0 : page.size();
        tex.setInPreamble(true);
        input.option();
        String name = input.word();
        if (Set.of("report", "book", "scrreprt", "scrbook").contains(name)) {
            tex.counters.numberWithin("section", "chapter");
        }
        inclusions.load(name + ".cls");
    }

    private boolean begin(String environment, TexToken command) {
        if (environment.equals("document")) {
            page.beginDocument(beforePreamble);
            tex.setInPreamble(false);
            tex.conditionals.forgetDoubts();
            openDocuments++;
            return true;
        }
        if (environment.equals("comment") || environment.startsWith("filecontents")) {
            return verbatimBody(environment).isPresent();
        }
        if (verbatim.contains(environment)) {
            listing(environment);
            return true;
        }
        return lists.begin(environment) || headings.begin(environment, command);
    }

    private boolean end(String environment) {
        if (environment.equals("document")) {
            page.endLine();
            hasEnded = --openDocuments <= 0;
            if (!hasEnded) {
                input.endFileAfterThisLine();
            }
            return true;
        }
        return lists.end(environment) || headings.end(environment);
    }

    private void newVerbatim() {
        verbatim.add(input.word());
        input.option();
        input.option();
        input.argument();
        input.argument();
    }

    /** The options are on the line of the {@code \begin}; a bracket on the next is text. */
    private void listing(String environment) {
        TexToken next = input.next();
        input.putBack(next);
        if (next.is("[") && !environment.startsWith("verbatim")) {
            input.option();
        }
        if (environment.equals("minted")) {
            input.argument();
        }
        verbatimBody(environment).ifPresent(page::verbatim);
    }

    private Optional<List<TexToken>> verbatimBody(String environment) {
        Optional<List<TexToken>> body = input.verbatimUntil("\\end{" + environment + "}");
        body.ifPresent(read -> tex.meanings.closeGroup());
        return body;
    }

    private void inlineVerbatim() {
        TexToken delimiter = input.next(Grain.VERBATIM);
        if (delimiter.is("*") || delimiter.is("[")) {
            if (delimiter.is("[")) {
                input.until(List.of("]"));
            }
            delimiter = input.next(Grain.VERBATIM);
        }
        String end = delimiter.is("{") ? "}" : delimiter.text();
        TexToken token = input.next(Grain.VERBATIM);
        for (; !token.isEnd() && !token.is(end) && token.kind() != Kind.NEWLINE; token = input.next(Grain.VERBATIM)) {
            page.write(token);
        }
        if (token.kind() == Kind.NEWLINE) {
            input.putBack(token);
        }
    }

    /** The readers of answers go line by line, so each line of struck text gets the command. */
    private boolean strike(TexToken command) {
        Optional<List<TexToken>> struck = input.group();
        if (struck.isEmpty()) {
            return false;
        }
        List<TexToken> lines = new ArrayList<>();
        boolean isOpen = false;
        for (TexToken token : struck.get()) {
            if (token.kind() == Kind.NEWLINE || token.is("\\\\")) {
                if (isOpen) {
                    lines.add(token.as(Kind.TEXT, "}"));
                }
                isOpen = false;
            } else if (!isOpen && !token.isBlank()) {
                lines.add((token.isBeside(command) && lines.isEmpty() ? command : token).as(Kind.TEXT, "\\sout{"));
                isOpen = true;
            }
            lines.add(token);
        }
        if (isOpen) {
            lines.add(input.last().as(Kind.TEXT, "}"));
        }
        input.insert(lines);
        return true;
    }

    /** For the same reason an aside is put on one line. */
    private boolean aside(TexToken command) {
        input.option();
        Optional<List<TexToken>> text = input.group();
        text.ifPresent(tokens -> {
            TexToken whole = command.through(input.last());
            input.putBack(whole.as(Kind.TEXT, command.text() + "{" + tex.text(tokens) + "}"));
        });
        return text.isPresent();
    }
}
