package cfgrade.notation.markup;

import cfgrade.notation.symbols.Spellings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What LaTeX's commands print. Those that spell a symbol of a grammar are in {@link Spellings}. */
final class Commands {
    /** What a command does with the text after its settings. */
    enum Kind {
        /** Nothing: it prints a sign, or only lays the page out. */
        SIGN,
        /** It has a length without braces, as {@code \hskip 1cm} has. */
        SKIP,
        /** It styles the rest of the group that it stands in, as {@code \bf} does. */
        DECLARATION,
        /** It prints its last argument. */
        WRAPPER,
        /** It prints its last argument somewhere else. */
        ASIDE,
        /** It prints something other than its argument, as an accent does, so there is nothing to guess. */
        OPAQUE
    }

    /**
     * One command.
     *
     * @param settings how many arguments come first and print nothing
     * @param before what it prints, in front of its last argument if it has one
     */
    record Command(Kind kind, int settings, String before, String after) {
        boolean hasArguments() {
            return settings > 0 || kind == Kind.WRAPPER || kind == Kind.ASIDE;
        }
    }

    private static final Map<String, Command> KNOWN = new HashMap<>();

    /** No other command begins as one of these does, so text may be glued to them. */
    private static final List<String> UNMISTAKABLE =
            List.of("rightarrow", "Rightarrow", "longrightarrow", "Longrightarrow", "varepsilon", "epsilon", "lambda");

    static {
        Spellings.LATEX_COMMANDS.forEach((name, sign) -> sign(sign, name));
        sign("|", "alt bnfor");
        sign("[", "lbrack");
        sign("]", "rbrack");
        sign("_", "textunderscore");
        sign("*", "textasteriskcentered");
        sign("'", "textquotesingle");
        sign(" ", "enspace enskip thinspace medspace thickspace space hfil nobreakspace");
        sign("", "Bigl Bigr bigm Bigm bigg Bigg biggl biggr middle nolimits vfill allowbreak nobreak pagebreak");
        sign("", "clearpage strut mathstrut relax protect ignorespaces unskip leavevmode hdashline addlinespace");
        sign("", "endhead endfirsthead arraybackslash allowdisplaybreaks qedhere FloatBarrier");
        add(Kind.SKIP, 0, " ", "", "hskip vskip kern mkern mskip");
        add(
                Kind.DECLARATION,
                0,
                "",
                "",
                "tt bf it rm sf sl sc em cal boldmath normalfont selectfont bfseries mdseries");
        add(Kind.DECLARATION, 0, "", "", "ttfamily sffamily rmfamily itshape slshape scshape upshape");
        add(Kind.DECLARATION, 0, "", "", "tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge");
        add(Kind.DECLARATION, 0, "", "", "displaystyle textstyle scriptstyle centering raggedright raggedleft");
        add(Kind.DECLARATION, 1, "", "", "color");
        add(Kind.DECLARATION, 2, "", "", "fontsize");
        add(Kind.SIGN, 1, "", "", "label tag hspace vspace mspace phantom hphantom vphantom usepackage documentclass");
        add(Kind.SIGN, 1, "", "", "cline cmidrule hhline cdashline noalign cellcolor rowcolor arrayrulecolor");
        add(Kind.SIGN, 1, "", "", "usetikzlibrary tikzset forestset lstset captionsetup pagestyle thispagestyle");
        add(Kind.SIGN, 1, "", "", "linespread setstretch needspace");
        add(Kind.SIGN, 2, "", "", "setlength addtolength renewcommand rule diagbox backslashbox slashbox");
        add(Kind.SIGN, 1, "→", "", "xrightarrow xlongrightarrow xLongrightarrow xmapsto");
        add(Kind.SIGN, 1, "⇒", "", "xRightarrow");
        wrapper(0, "text texttt textbf textit textrm textsf textsc textsl textup textmd textnormal emph");
        wrapper(0, "mathtt mathbf mathit mathrm mathsf mathcal mathnormal bm pmb boldsymbol operatorname ensuremath");
        wrapper(0, "mathrel mathbin mathop mathord mathopen mathclose mathpunct underline uline underbrace hl");
        wrapper(0, "mbox hbox vbox fbox makebox framebox boxed centerline smash rlap llap mathclap");
        wrapper(0, "eqalign eqalignno displaylines shortstack substack makecell thead lit");
        wrapper(0, "section subsection subsubsection paragraph");
        wrapper(1, "textcolor colorbox overset underset stackrel scalebox raisebox rotatebox parbox adjustbox");
        wrapper(2, "resizebox fcolorbox multicolumn multirow");
        add(Kind.WRAPPER, 0, "<", ">", "synt");
        add(Kind.WRAPPER, 0, "_{", "}", "textsubscript");
        add(Kind.WRAPPER, 0, "^{", "}", "textsuperscript");
        add(Kind.WRAPPER, 0, "~~", "~~", "cancel bcancel xcancel sout xout st");
        add(Kind.ASIDE, 0, "", "", "footnote caption");
        add(Kind.OPAQUE, 0, "", "", "bar overline hat widehat tilde widetilde vec dot ddot check breve acute grave");
        add(Kind.OPAQUE, 0, "", "", "overrightarrow mathbb mathfrak mathscr not neg lnot sqrt pmod mod bmod");
        add(Kind.OPAQUE, 0, "", "", "ref eqref cite url input include includegraphics");
    }

    private Commands() {}

    static Optional<Command> named(String name) {
        return Optional.ofNullable(KNOWN.get(name));
    }

    /** The known command that an unknown name begins with, as {@code rightarrowaSb} and {@code toAB} do. */
    static Optional<String> gluedIn(String name) {
        for (String start : List.of("to", "mid")) {
            if (name.length() > start.length()
                    && name.startsWith(start)
                    && Character.isUpperCase(name.charAt(start.length()))) {
                return Optional.of(start);
            }
        }
        return UNMISTAKABLE.stream().filter(name::startsWith).findFirst();
    }

    /** How many arguments follow the beginning of an environment, all of which are settings. */
    static int settingsOf(String environment) {
        return switch (environment) {
            case "tabular", "array", "longtable", "tblr", "NiceTabular", "subarray" -> 1;
            case "alignat", "alignat*", "alignedat", "IEEEeqnarray", "IEEEeqnarray*" -> 1;
            case "minipage", "varwidth", "multicols", "subfigure", "subtable", "adjustbox", "minted", "spacing" -> 1;
            case "tabularx", "tabulary", "tabular*", "wrapfigure", "wraptable", "adjustwidth" -> 2;
            default -> 0;
        };
    }

    private static void sign(String sign, String names) {
        add(Kind.SIGN, 0, sign, "", names);
    }

    private static void wrapper(int settings, String names) {
        add(Kind.WRAPPER, settings, "", "", names);
    }

    private static void add(Kind kind, int settings, String before, String after, String names) {
        for (String name : names.split(" ", -1)) {
            KNOWN.put(name, new Command(kind, settings, before, after));
        }
    }
}
