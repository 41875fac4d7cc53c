package cfgrade.document.office;

import cfgrade.document.Document;
import cfgrade.document.Numerals;
import cfgrade.document.ReadingContext;
import cfgrade.document.Xml;
import cfgrade.document.office.StyledText.Effect;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;

/** The text of a paragraph in Word, with its subscripts, symbol characters and equations. */
final class DocxText {
    private static final int STEPS_OF_AN_ELEMENT = 200;
    private static final int LONGEST_SHIFTED = 4;
    private static final Map<String, Effect> SCRIPTS =
            Map.of("subscript", Effect.SUBSCRIPT, "superscript", Effect.SUPERSCRIPT);
    private static final Map<String, String> ACCENTS =
            Map.of("\u0302", "hat", "\u0303", "tilde", "\u0304", "bar", "\u0305", "bar", "\u0307", "dot");

    private final StringBuilder text = new StringBuilder();
    private final DocxStyles styles;
    private final ReadingContext context;
    private final DocxEquation equation = new DocxEquation(this::inside);

    /** That of the paragraph that is being read, from which its runs take what they do not say. */
    private String paragraphStyle = "";

    /** The instruction of the field that is being read. */
    private final StringBuilder field = new StringBuilder();

    private DocxText(DocxStyles styles, ReadingContext context) {
        this.styles = styles;
        this.context = context;
    }

    static String of(Xml element, DocxStyles styles, ReadingContext context) {
        DocxText writer = new DocxText(styles, context);
        writer.paragraph(element, "");
        String text = StyledText.joinRuns(writer.text.toString());
        return text.endsWith("\n") ? text.substring(0, text.length() - 1) : text;
    }

    private void paragraph(Xml paragraph, String end) {
        String outer = paragraphStyle;
        paragraphStyle = context.isPrinted() ? styles.styleOrDefault(paragraph) : "";
        between("", paragraph, end);
        paragraphStyle = outer;
    }

    private void write(Xml element) {
        context.steps().spend(STEPS_OF_AN_ELEMENT);
        Optional<String> printed = context.isPrinted() ? printed(element) : Optional.empty();
        if (printed.isPresent()) {
            text.append(printed.get());
            return;
        }
        switch (element.name()) {
            case "p" -> paragraph(element, "\n");
            case "r" -> run(element);
            case "sub" -> between("_{", element, "}");
            case "sup" -> between("^{", element, "}");
            case "d" -> delimited(element);
            // A variable with an accent is another variable than the one without.
            case "acc" -> between("", element, "_{" + ACCENTS.getOrDefault(element.value("accPr", "chr"), "hat") + "}");
            case "bar" -> between("", element, element.value("barPr", "pos").equals("top") ? "_{bar}" : "");
            case "groupChr" -> grouped(element);
            case "eqArr", "m", "oMathPara" -> element.children().forEach(this::line);
            case "del", "moveFrom", "Fallback", "pPr", "lim" -> {}
            default -> between("", element, "");
        }
    }

    /** The elements that version 2 passed over or misread. */
    private Optional<String> printed(Xml element) {
        return switch (element.name()) {
            case "fldSimple" -> SymbolFonts.ofField(element.attribute("instr"));
            case "mc", "mcs" -> Optional.of("");
            default -> equation.text(element);
        };
    }

    private void line(Xml line) {
        if (context.isPrinted() && line.name().equals("mr")) {
            write(line);
            text.append('\n');
        } else {
            between("", line, line.name().endsWith("Pr") ? "" : "\n");
        }
    }

    private void between(String before, Xml element, String after) {
        text.append(before);
        element.children().forEach(this::write);
        text.append(after);
    }

    private String inside(Xml element) {
        int start = text.length();
        between("", element, "");
        return takeFrom(start);
    }

    private String takeFrom(int start) {
        String taken = text.substring(start);
        context.steps().spend(taken.length());
        text.setLength(start);
        return taken;
    }

    /** An arrow that is stretched under a label, or a brace under some text. */
    private void grouped(Xml group) {
        String sign = group.value("groupChrPr", "chr");
        if (sign.matches("[→⇒⟶⟹]")) {
            text.append(sign);
        } else {
            between("", group, "");
        }
    }

    /** Brackets in an equation. Word turns a typed "|a|" into one of these as well. */
    private void delimited(Xml group) {
        BinaryOperator<String> sign = (name, usual) ->
                group.child("dPr", name).map(found -> found.attribute("val")).orElse(usual);
        text.append(sign.apply("begChr", "("));
        String separator = "";
        for (Xml part : group.children()) {
            if (part.name().equals("e")) {
                context.steps().spend(separator.length());
                between(separator, part, "");
                separator = sign.apply("sepChr", "|");
            }
        }
        text.append(sign.apply("endChr", ")"));
    }

    private void run(Xml run) {
        boolean symbolFont = styles.ofRun(run, paragraphStyle, "rFonts")
                .filter(font -> SymbolFonts.isOne(font.attribute("ascii")))
                .isPresent();
        int start = text.length();
        run.children().forEach(child -> content(child, symbolFont));
        String own = takeFrom(start);
        Effect effect = effect(run);
        text.append(StyledText.run(own, effect == Effect.NONE && context.isPrinted() ? shift(run, own) : effect));
    }

    private Effect effect(Xml run) {
        Predicate<String> isOn = name ->
                styles.ofRun(run, paragraphStyle, name).filter(DocxStyles::isOn).isPresent();
        if (isOn.test("vanish")) {
            return Effect.HIDDEN;
        }
        if (isOn.test("strike") || isOn.test("dstrike")) {
            return Effect.STRUCK;
        }
        return styles.ofRun(run, paragraphStyle, "vertAlign")
                .map(found -> SCRIPTS.get(found.attribute("val")))
                .orElse(Effect.NONE);
    }

    /** LibreOffice saves a script as text that is lowered or raised. Word does the same to an embedded object. */
    private Effect shift(Xml run, String own) {
        int halfPoints = Numerals.parse(run.value("rPr", "position"), 0);
        if (Math.abs(halfPoints) < 2
                || own.length() > LONGEST_SHIFTED
                || run.child("rPr", "sz").isEmpty()) {
            return Effect.NONE;
        }
        return halfPoints < 0 ? Effect.SUBSCRIPT : Effect.SUPERSCRIPT;
    }

    private void content(Xml child, boolean symbolFont) {
        if (context.isPrinted() && printSign(child, symbolFont)) {
            return;
        }
        switch (child.name()) {
            case "t" -> child.text().chars().forEach(c -> text.append(symbolFont ? SymbolFonts.of(c) : (char) c));
            case "tab" -> text.append('\t');
            case "br", "cr" -> text.append('\n');
            case "noBreakHyphen" -> text.append('-');
            case "sym" -> text.append((char) (Integer.parseInt(child.attribute("char"), 16) | Document.SYMBOL_FONTS));
            // In an equation, a tracked insertion is inside the run and not around it.
            case "ins", "moveTo" -> run(child);
            case "drawing", "pict", "object", "AlternateContent" ->
                between(child.all("txbxContent").isEmpty() ? Document.PICTURE : "\n", child, "");
            default -> {}
        }
    }

    /** The ways in which a run holds a sign that is not its text. Returns whether the element is one of them. */
    private boolean printSign(Xml child, boolean symbolFont) {
        switch (child.name()) {
            case "sym", "symEx" -> text.append(SymbolFonts.ofCode(child.attribute("font"), child.attribute("char")));
            case "ptab" -> text.append('\t');
            case "ruby" -> child.child("rubyBase").ifPresent(this::write);
            case "instrText" -> field.append(child.text());
            case "fldChar" -> {
                SymbolFonts.ofField(field.toString())
                        .filter(sign -> child.attribute("fldCharType").equals("end"))
                        .ifPresent(text::append);
                field.setLength(0);
            }
            case "AlternateContent" -> {
                Optional<Xml> plain = child.child("Fallback")
                        .filter(fallback -> fallback.child("t").isPresent())
                        .or(() -> child.child("Choice")
                                .filter(choice -> choice.child("symEx").isPresent()));
                plain.ifPresent(choice -> choice.children().forEach(each -> content(each, symbolFont)));
                return plain.isPresent();
            }
            default -> {
                return false;
            }
        }
        return true;
    }
}
