package cfgrade.notation.derivations;

import cfgrade.grammar.Symbol;
import cfgrade.notation.symbols.Arrows;
import cfgrade.notation.symbols.Arrows.Arrow;
import cfgrade.notation.symbols.ProseWords;
import cfgrade.notation.symbols.Remarks;
import cfgrade.notation.symbols.Spellings;
import cfgrade.notation.symbols.Splitter;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Cuts a line of a derivation into the text of its forms, without labels, remarks and marks. */
final class StepText {
    private static final Pattern NUMBERING = Pattern.compile("^\\s*" + Spellings.NUMBERING + "\\s+");
    private static final Pattern ARROW_LABEL = Pattern.compile("^(?:[_^](?:\\{[^{}]*}|lm|rm|\\S))+");
    private static final Pattern BARE_ARROW_LABEL =
            Pattern.compile("^(?:\\*| ?(?i:lmd?|rmd?)(?= )|\\(\\d{1,2}\\)(?= \\S))");
    private static final Pattern CONCLUSION = Pattern.compile("\\s*∈\\s*L\\b.*");
    private static final Pattern EMPHASIS = Pattern.compile("(?<!\\p{Lu})_(\\p{Lu}\\w{0,9}?)_");
    private static final Pattern TRAILING_RULE =
            Pattern.compile("(?<=[^\\s>→⇒=])(\\s{2,}+|\\s*[,;:]\\s*|\\s++(?:\\p{L}{2,}+:?\\s+){1,4})" + Spellings.NAME
                    + "\\s*" + Spellings.SINGLE_ARROW + "(?:(?!" + Spellings.DOUBLE_ARROW + ")[^,;])*+");
    private static final Pattern NUMBERED_ARROW = Pattern.compile("(?<=\\s)([=-])+\\(?\\w{1,2}\\)?\\1+>");
    private static final Pattern NAMED_EPSILON =
            Pattern.compile("\\((?:epsilon|eps|lambda|empty)\\)|(?<!\\\\)(?:epsilon|lambda)");
    private static final Pattern LEXEME = Pattern.compile("\\b(\\w{2,20})\\(([^()\\s]{1,20})\\)");

    /** In a column of its own, before or after the form. */
    private static final Pattern RULE_NUMBER =
            Pattern.compile("^\\s*\\d{1,3}(?=\\s{2}\\s*[^\\s])|(?<=[^\\s>→⇒])\\s{2,}+[RPrp]?\\d{1,3}\\s*$");

    private static final Pattern DOTS = Pattern.compile("\\.{2,}");

    private final Vocabulary vocabulary;
    private final Splitter splitter;
    private final Remarks remarks;
    private final boolean hasDigits;

    StepText(Vocabulary vocabulary, Splitter splitter) {
        this.vocabulary = vocabulary;
        this.splitter = splitter;
        this.hasDigits = "0123456789".chars().anyMatch(vocabulary::knows);
        this.remarks = new Remarks(vocabulary, Set.of());
    }

    Line withoutRemarks(Line written) {
        Line line = written.replace(NUMBERING, number -> splitter.knows(number.group()) ? number.group() : "");
        line = line.replace(
                NUMBERED_ARROW, arrow -> vocabulary.uses(arrow.group().charAt(0)) ? arrow.group() : "⇒");
        line = line.replace(NAMED_EPSILON, name -> splitter.knows(name.group()) ? name.group() : "ε");
        line = hasDigits ? line : line.remove(RULE_NUMBER);
        line = line.replace(LEXEME, token -> hasALexeme(token) ? token.group(1) : token.group());
        Line bare = remarks.withoutBracketed(
                        vocabulary.knows('_') ? line : line.replace(EMPHASIS, marked -> marked.group(1)))
                .remove(CONCLUSION);
        line = bare.replace(
                TRAILING_RULE,
                rule -> isRemarkGap(rule.group(1)) && hasForm(bare.text().substring(0, rule.start()))
                        ? " "
                        : rule.group());
        return vocabulary.uses('.') ? line : line.remove(DOTS);
    }

    /** As {@code NUM(17)} has. Brackets around a variable mark it as the next to be rewritten. */
    private boolean hasALexeme(MatchResult token) {
        return !vocabulary.uses('(') && vocabulary.isTerminal(token.group(1)) && !splitter.knows(token.group(2));
    }

    /** After a mere label, as in "Leftmost: S -> aS", comes the derivation and not a remark on it. */
    private boolean hasForm(String before) {
        return Spellings.ARROW.matcher(before).find() || splitter.knows(before);
    }

    private boolean isRemarkGap(String gap) {
        String sign = gap.strip();
        return sign.isEmpty() || (sign.length() == 1 ? !vocabulary.uses(sign.charAt(0)) : vocabulary.hasProse(sign));
    }

    /** The stretches between arrows. An equals sign is one too, unless it is a terminal or defines a name; so is a comma where there are none. */
    List<Line> pieces(Line line, boolean arrows) {
        List<Line> pieces = new ArrayList<>();
        int from = 0;
        for (Arrow arrow : Arrows.in(line.text(), vocabulary)) {
            pieces.add(line.part(from, arrow.from()));
            from = arrow.to();
        }
        pieces.add(line.from(from));
        for (int i = 1; i < pieces.size(); i++) {
            pieces.set(
                    i,
                    pieces.get(i)
                            .remove(ARROW_LABEL)
                            .replace(BARE_ARROW_LABEL, mark -> splitter.knows(mark.group()) ? mark.group() : ""));
        }
        String front = pieces.get(0).text().replaceFirst("(?s)=.*", "");
        boolean defines = pieces.get(0).text().contains("=") && !splitter.knows(front.replaceFirst("^.*:", ""));
        if (vocabulary.uses('=') || defines || (arrows && pieces.size() == 1 && !front.isBlank())) {
            return pieces;
        }
        Pattern equals =
                Pattern.compile(arrows || vocabulary.uses(',') || vocabulary.hasProse(line.text()) ? "=" : "[=,]");
        return pieces.stream().flatMap(piece -> piece.split(equals).stream()).toList();
    }

    Line withoutLabel(Line piece) {
        int from = vocabulary.uses(':') ? 0 : piece.text().lastIndexOf(':') + 1;
        List<ProseWords.Found> prose = remarks.proseWords(piece.text());
        from = prose.isEmpty()
                ? from
                : Math.max(from, prose.get(prose.size() - 1).end());
        return piece.from(from)
                .replace(Pattern.compile("^\\s*[,:]"), this::keptIfTerminal)
                .strip();
    }

    private String keptIfTerminal(MatchResult punctuation) {
        return vocabulary.isTerminal(punctuation.group().strip()) ? punctuation.group() : "";
    }

    /** Without trailing words and punctuation, and without the brackets that mark the variable being rewritten. */
    Line form(Line piece) {
        Line line = piece.strip();
        List<ProseWords.Found> prose = remarks.proseWords(line.text());
        int end = prose.isEmpty() || prose.get(0).start() == 0
                ? line.length()
                : prose.get(0).start();
        Line.Editor editor = line.part(0, end).edit();
        for (int i = 0; i < end; i = splitter.endOfUnit(line.text(), i)) {
            char c = line.text().charAt(i);
            if (";,.".indexOf(c) >= 0 && !vocabulary.uses(c)) {
                editor.replace(i, end, "");
                break;
            }
            if (isAMark(line.text(), i) && !vocabulary.uses(c) && splitter.endOfUnit(line.text(), i) == i + 1) {
                editor.replace(i, i + 1, "");
            }
        }
        return editor.finish().strip();
    }

    /** Quotes may stand around a whole form, and a brace may close a command around the whole derivation. */
    private static boolean isAMark(String text, int index) {
        return switch (text.charAt(index)) {
            case '"' -> !text.equals("\"\"");
            case '}' -> index == text.length() - 1 && text.indexOf('{') < 0;
            default -> "()[]*✓✔∎□".indexOf(text.charAt(index)) >= 0;
        };
    }

    /** Such as "ambiguous", where a form would be. */
    boolean isOnlyWords(Line piece) {
        List<ProseWords.Found> prose = remarks.proseWords(piece.text().strip());
        return !prose.isEmpty()
                && prose.get(0).start() == 0
                && piece.text().strip().matches("\\p{L}\\p{Ll}{2}.*")
                && vocabulary.terminals().stream().allMatch(Symbol::isOneCharacter);
    }
}
