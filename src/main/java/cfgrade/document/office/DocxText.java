package cfgrade.document.office;

import cfgrade.document.Document;
import cfgrade.document.Xml;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;

/** The text of a paragraph in Word, with its subscripts, symbol characters and equations. */
final class DocxText {

    private static final Map<String, StyledText.Effect> SCRIPTS =
            Map.of("subscript", StyledText.Effect.SUBSCRIPT, "superscript", StyledText.Effect.SUPERSCRIPT);
    private static final Map<String, String> ACCENTS =
            Map.of("\u0302", "hat", "\u0303", "tilde", "\u0304", "bar", "\u0305", "bar", "\u0307", "dot");

    private final StringBuilder text = new StringBuilder();
    private final DocxStyles styles;

    private DocxText(DocxStyles styles) {
        this.styles = styles;
    }

    static String of(Xml element, DocxStyles styles) {
        DocxText writer = new DocxText(styles);
        writer.between("", element, "");
        String text = StyledText.joinRuns(writer.text.toString());
        return text.endsWith("\n") ? text.substring(0, text.length() - 1) : text;
    }

    private void write(Xml element) {
        switch (element.name()) {
            case "p" -> between("", element, "\n");
            case "r" -> run(element);
            case "sub" -> between("_{", element, "}");
            case "sup" -> between("^{", element, "}");
            case "d" -> delimited(element);
            // A variable with an accent is another variable than the one without.
            case "acc" -> between("", element, "_{" + ACCENTS.getOrDefault(element.value("accPr", "chr"), "hat") + "}");
            case "bar" -> between("", element, element.value("barPr", "pos").equals("top") ? "_{bar}" : "");
            case "groupChr" -> grouped(element);
            case "eqArr", "m", "oMathPara" ->
                element.children().forEach(line -> between("", line, line.name().endsWith("Pr") ? "" : "\n"));
            case "del", "moveFrom", "Fallback", "pPr", "lim" -> {}
            default -> between("", element, "");
        }
    }

    private void between(String before, Xml element, String after) {
        text.append(before);
        element.children().forEach(this::write);
        text.append(after);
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
                between(separator, part, "");
                separator = sign.apply("sepChr", "|");
            }
        }
        text.append(sign.apply("endChr", ")"));
    }

    private void run(Xml run) {
        Predicate<String> isOn = name -> styles.ofRun(run, name)
                .filter(found -> found.attribute("val").matches("|1|true|on"))
                .isPresent();
        String script = styles.ofRun(run, "vertAlign")
                .map(found -> found.attribute("val"))
                .orElse("");
        boolean symbolFont = styles.ofRun(run, "rFonts")
                .filter(font -> font.attribute("ascii").matches("Symbol|Wingdings"))
                .isPresent();
        int start = text.length();
        run.children().forEach(child -> content(child, symbolFont));
        StyledText.Effect effect = isOn.test("vanish")
                ? StyledText.Effect.HIDDEN
                : isOn.test("strike") || isOn.test("dstrike")
                        ? StyledText.Effect.STRUCK
                        : SCRIPTS.getOrDefault(script, StyledText.Effect.NONE);
        text.replace(start, text.length(), StyledText.run(text.substring(start), effect));
    }

    private void content(Xml child, boolean symbolFont) {
        switch (child.name()) {
            case "t" ->
                child.text().chars().forEach(c -> text.append(symbolFont ? StyledText.inSymbolFont(c) : (char) c));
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
}
