package cfgrade.notation.lists;

import cfgrade.grammar.Symbol;
import cfgrade.grammar.Word;
import cfgrade.notation.Footprint;
import cfgrade.notation.markup.Cleaner;
import cfgrade.notation.symbols.ProseWords;
import cfgrade.notation.symbols.Remarks;
import cfgrade.notation.symbols.Spellings;
import cfgrade.notation.symbols.Splitter;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads the short answers that are lists: sets of symbols, pairs, words and labelled lines. */
public final class Lists {
    private static final Pattern NUMBERING =
            Pattern.compile("^\\s*(?:\\d{1,3}\\.|\\(?\\d{1,3}\\)(?=\\s+\\S+\\s*:))\\s+");

    private final Vocabulary vocabulary;
    private final Splitter splitter;
    private final List<Line> lines;
    private final Footprint footprint = new Footprint();

    public Lists(Passage passage, Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        this.splitter = new Splitter(vocabulary);
        this.lines = Cleaner.lines(passage, vocabulary).stream()
                .map(line -> line.remove(NUMBERING).strip())
                .filter(line -> !line.isBlank())
                .toList();
    }

    /** The cleaned lines that have something on them, without their numbering. */
    public List<Line> lines() {
        return lines;
    }

    public Footprint footprint() {
        return footprint;
    }

    /** The line without remarks in brackets. */
    public Line withoutRemarks(Line line) {
        return new Remarks(vocabulary, Set.of()).withoutBracketed(line).strip();
    }

    /** The line without any ordinary words. */
    public Line withoutProse(Line line) {
        Line.Editor editor = line.edit();
        vocabulary
                .proseWords(line.text())
                .forEach(word -> editor.replace(
                        word.start(),
                        word.end() + (line.text().matches(".{" + word.end() + "}-\\p{L}.*") ? 1 : 0),
                        " "));
        return editor.finish().strip();
    }

    /** The line up to a trailing remark such as "by rule 2". */
    public Line beforeProse(Line line) {
        List<ProseWords.Found> prose = vocabulary.proseWords(line.text());
        Line front = prose.isEmpty() || prose.get(0).start() == 0
                ? line
                : line.part(0, prose.get(0).start()).strip();
        return front.replace(Pattern.compile("[,;.]$"), sign -> isTerminal(sign.group()) ? sign.group() : "");
    }

    public boolean hasProse(Line line) {
        return vocabulary.hasProse(line.text());
    }

    public boolean isTerminal(String name) {
        return vocabulary.isTerminal(name);
    }

    public static boolean isEmptySet(Line line) {
        String text = line.text().strip().replaceFirst("\\.$", "");
        return Spellings.EMPTY_SETS.contains(text)
                || text.matches(
                        "(?i)none|nothing|empty(?: set)?|\\{∅}|there (?:are|is) no.*|no \\w+ (?:variables|symbols|pairs)");
    }

    /** The items of a list, which may be in braces and may end with a full stop. A lone comma can be an item. */
    public List<Line> items(Line list) {
        Line line = list.strip();
        if (line.text().matches(".*[.,;]") && !vocabulary.uses(line.text().charAt(line.length() - 1))) {
            line = line.part(0, line.length() - 1).strip();
        }
        if (isEmptySet(line)) {
            return List.of();
        }
        if (line.text().matches("\\{.*}")
                && (!vocabulary.uses('{') || line.text().contains(", "))) {
            line = line.part(1, line.length() - 1);
        }
        String separator = (vocabulary.uses(',') ? ",\\s+" : ",") + (vocabulary.uses(';') ? "" : "|;") + "|\\sand\\s";
        return line.split(Pattern.compile(separator)).stream()
                .map(Line::strip)
                .filter(item -> !item.isBlank())
                .toList();
    }

    /** Reads the text as a part of the answer. */
    public Word word(Line text) {
        Word word = splitter.word(text, footprint.notes());
        footprint.read(text, word.symbols(), vocabulary::has);
        return word;
    }

    /** What the text would be read as. */
    public Word peek(Line text) {
        return splitter.word(text, new ArrayList<>());
    }

    /** Each symbol of a list, whether commas, spaces or nothing stand between them. */
    public Map<Symbol, Line> symbols(Line list) {
        Map<Symbol, Line> symbols = new LinkedHashMap<>();
        items(list).forEach(item -> word(item).symbols().forEach(symbol -> symbols.putIfAbsent(symbol, item)));
        return symbols;
    }

    public void note(String sentence) {
        footprint.notes().add(sentence);
    }
}
