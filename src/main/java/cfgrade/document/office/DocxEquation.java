package cfgrade.document.office;

import cfgrade.document.Xml;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The parts of a Word equation that print more, or less, than the text inside them. */
final class DocxEquation {
    /** Word sets what follows a {@code #} at the margin, as the equation's number. */
    private static final Pattern NUMBER = Pattern.compile("(?m)# ?(?:\\([\\w.*]{1,8}\\)|\\[[\\w.]{1,8}]) *$");

    private final Function<Xml, String> inside;

    /** @param inside gives the text of an element's children */
    DocxEquation(Function<Xml, String> inside) {
        this.inside = inside;
    }

    /** Nothing for an element that is none of these parts. */
    Optional<String> text(Xml element) {
        return Optional.ofNullable(
                switch (element.name()) {
                    case "f" -> fraction(element);
                    case "borderBox" -> boxed(element);
                    case "phant" -> isOff(element, "phantPr", "show") ? "" : part(element, "e");
                    case "rad" -> part(element, "deg") + "√(" + part(element, "e") + ")";
                    case "nary" -> operator(element);
                    case "func" -> part(element, "fName") + " " + part(element, "e");
                    case "mr" -> row(element);
                    case "eqArr" -> lines(element);
                    case "limUpp" -> withLimit(element, StyledText.Effect.SUPERSCRIPT);
                    case "limLow" -> withLimit(element, StyledText.Effect.SUBSCRIPT);
                    default -> null;
                });
    }

    /** Word makes a fraction of any slash that is typed. One without a bar is two lines. */
    private String fraction(Xml fraction) {
        String bar = fraction.value("fPr", "type").equals("noBar") ? "\n" : "/";
        return part(fraction, "num") + bar + part(fraction, "den");
    }

    private String boxed(Xml box) {
        boolean isStruck = box.child("borderBoxPr").stream()
                .flatMap(settings -> settings.children().stream())
                .anyMatch(setting -> setting.name().startsWith("strike") && DocxStyles.isOn(setting));
        return StyledText.run(part(box, "e"), isStruck ? StyledText.Effect.STRUCK : StyledText.Effect.NONE);
    }

    private String operator(Xml operator) {
        String sign = operator.value("naryPr", "chr");
        return (sign.isEmpty() ? "∫" : sign)
                + StyledText.run(part(operator, "sub"), StyledText.Effect.SUBSCRIPT)
                + StyledText.run(part(operator, "sup"), StyledText.Effect.SUPERSCRIPT)
                + " " + part(operator, "e");
    }

    private String row(Xml row) {
        return String.join(" ", row.children().stream().map(inside).toList());
    }

    /** An {@code &} only aligns the lines. */
    private String lines(Xml array) {
        StringBuilder text = new StringBuilder();
        array.children().stream()
                .filter(line -> line.name().equals("e"))
                .forEach(line -> text.append(inside.apply(line)).append('\n'));
        return NUMBER.matcher(text).replaceAll("").replace("&", "");
    }

    /** What stands over an arrow or a brace is a remark, and over a symbol makes it another. */
    private String withLimit(Xml element, StyledText.Effect place) {
        String base = part(element, "e");
        boolean isASymbol = base.length() == 1 && Character.isLetter(base.charAt(0));
        boolean isBraced = element.child("e", "groupChr").isPresent();
        return isASymbol && !isBraced ? base + StyledText.run(part(element, "lim"), place) : base;
    }

    private String part(Xml element, String name) {
        return element.child(name).map(inside).orElse("");
    }

    private static boolean isOff(Xml element, String... path) {
        return element.child(path).filter(setting -> !DocxStyles.isOn(setting)).isPresent();
    }
}
