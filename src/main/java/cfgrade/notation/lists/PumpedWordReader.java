package cfgrade.notation.lists;

import cfgrade.base.BadInput;
import cfgrade.base.Prose;
import cfgrade.notation.Reading;
import cfgrade.notation.Reading.Rival;
import cfgrade.notation.Reading.Weight;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.setbuilder.WordFamily;
import cfgrade.text.Line;
import cfgrade.text.LineNumbers;
import cfgrade.text.Passage;
import cfgrade.text.Unreadable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the word that a proof by the pumping lemma chooses. The proof around it is not read. */
public final class PumpedWordReader {
    private static final int LONGEST = 200;
    private static final int MOST_WORDS = 6;
    private static final int MOST_TRIED = 100;
    private static final Pattern SET = Pattern.compile("(?<![\\^_])\\{(?:[^{}]|\\{[^{}]*})*+}");
    private static final Pattern NAME = Pattern.compile("(?<![\\p{L}}^])(\\p{Ll})\\s*=\\s*$");
    private static final Pattern CLAUSE = Pattern.compile("(?i)[\\s,;(]*(?:where|with|for|such that)\\s(.*)");

    private final Vocabulary vocabulary;
    private final Lists lists;
    private final String statement;
    private final List<Chosen> found = new ArrayList<>();
    private int tried;

    /**
     * A word in terms of the pumping length.
     *
     * @param clause what follows "where", which may say what its variable is
     */
    public record Chosen(WordFamily family, Line text, String clause) {
        /** Whether it is spelled as the language is. */
        public boolean restates(String statement) {
            String pattern = bare(statement).split("[:|]|mid", -1)[0];
            return pattern.equals(bare(text.text()));
        }

        long powers() {
            return text.text().chars().filter(c -> c == '^').count();
        }

        /** As in "s = a^n b^n". */
        public boolean isNamed() {
            return NAME.matcher(text.span()
                            .source()
                            .substring(0, text.span().from())
                            .replace("$", ""))
                    .find();
        }
    }

    private PumpedWordReader(Passage passage, Vocabulary vocabulary, String statement) {
        this.vocabulary = vocabulary;
        this.lists = new Lists(passage, vocabulary);
        this.statement = bare(statement);
    }

    /** The first word counts that neither restates the language nor is a piece of a later one. */
    public static Reading<Chosen> read(Passage passage, Vocabulary vocabulary, String statement) {
        PumpedWordReader reader = new PumpedWordReader(passage, vocabulary, statement);
        List<Line> lines = reader.lists.lines();
        Optional<Unreadable> complaint = Optional.empty();
        for (Line line : lines) {

            Optional<Unreadable> own =
                    reader.found.size() < MOST_WORDS ? reader.readLine(line, passage) : Optional.empty();
            if (own.isPresent() && reader.found.isEmpty()) {
                // The word that was not understood may be the chosen one, and a later one only a piece of it.
                reader.lists.footprint().guess(line);
            }
            complaint = complaint.or(() -> own);
        }
        if (reader.found.isEmpty() && complaint.isEmpty()) {
            lines.stream()
                    .filter(line -> !reader.lists.hasProse(line))
                    .limit(1)
                    .forEach(line ->
                            reader.add(line.remove(Pattern.compile("^.*[=:]")).strip(), ""));
        }
        if (reader.found.isEmpty()) {
            throw complaint.orElseGet(
                    () -> new Unreadable(passage.span(), "I find no word here. Write it as `a^p b^p`."));
        }
        return reader.choose(lines.size() > 1);
    }

    private Optional<Unreadable> readLine(Line written, Passage passage) {
        Line line = written.replace(SET, set -> set.group().contains("^") ? " , " : set.group());
        Optional<Unreadable> complaint = Optional.empty();
        for (int caret = line.text().indexOf('^'); caret >= 0 && found.size() < MOST_WORDS && tried++ < MOST_TRIED; ) {
            int from = edge(line.text(), caret, -1);
            int to = edge(line.text(), caret, 1);
            Line word = line.part(from, to).strip();
            Matcher name = NAME.matcher(line.text().substring(Math.max(0, from - 8), from));
            Matcher clause = CLAUSE.matcher(line.text().substring(to));
            boolean isPiece = name.find() && isUsedTwice(name.group(1), passage);
            boolean isLanguage =
                    line.text().substring(0, from).matches("(?i).*(?:\\blanguage|\\bL\\d?)(?: is)?\\s*[:=]?\\s*")
                            && !line.text().contains("∈");
            if (!isPiece && !isLanguage && !word.text().startsWith("^")) {
                if (name.reset().find()) {
                    lists.footprint().define(name.group(1));
                    lists.footprint().read(line.part(Math.max(0, from - 8) + name.start(), from));
                }
                Optional<Unreadable> own = add(word, clause.matches() ? clause.group(1) : "");
                complaint = complaint.or(() -> own);
            }
            caret = line.text().indexOf('^', Math.max(to, caret + 1));
        }
        return complaint;
    }

    /** As w is in "s = ww = …". */
    private static boolean isUsedTwice(String name, Passage passage) {
        return Pattern.compile("=[^=^\\p{L}]{0,4}" + name + "[^=\\s]{0,6} ?" + name + "[^=\\s]{0,6} ?=")
                .matcher(passage.text())
                .find();
    }

    /** Where the run of letters, exponents and brackets around an index ends, in one direction. */
    private int edge(String text, int index, int step) {
        BitSet prose = new BitSet();
        int near = Math.max(0, index - LONGEST);
        vocabulary.proseWords(text.substring(near, Math.min(text.length(), index + LONGEST))).stream()
                .filter(word -> near + word.start() == 0 || " .,:;(".indexOf(text.charAt(near + word.start() - 1)) >= 0)
                .forEach(word -> prose.set(near + word.start(), near + word.end()));
        int at = index;
        for (int depth = 0; at >= near && at < Math.min(text.length(), index + LONGEST) && !prose.get(at); at += step) {
            char c = text.charAt(at);
            depth += step * ("({".indexOf(c) >= 0 ? 1 : ")}".indexOf(c) >= 0 ? -1 : 0);
            // A group with an exponent is part of the word.
            depth = depth < 0 && (step > 0 ? text.startsWith(")^", at) : c == '(' && text.indexOf(")^", index) >= 0)
                    ? 0
                    : depth;
            boolean isOr = text.startsWith(" or ", step > 0 ? at : at - 3);
            if ((depth < 0 && !vocabulary.uses(c))
                    || isOr
                    || (depth == 0 && "=:,;.∈∉|\"".indexOf(c) >= 0 && !vocabulary.uses(c))) {
                break;
            }
        }
        if (step > 0 && prose.get(at) && isAWordOfOneLetter(text, at - 2)) {
            return at - 2;
        }
        int end = step > 0 ? at : at + 1;
        return step > 0 && text.substring(index, end).stripTrailing().endsWith("(") ? text.lastIndexOf('(', end) : end;
    }

    /** As the Spanish "y" is, before a longer word. */
    private boolean isAWordOfOneLetter(String text, int index) {
        return text.startsWith(" ", index - 1)
                && text.startsWith(" ", index + 1)
                && !text.startsWith("^", index - 2)
                && Character.isLetter(text.charAt(index))
                && !vocabulary.uses(text.charAt(index));
    }

    private Optional<Unreadable> add(Line word, String clause) {
        try {
            if (word.isBlank()) {
                throw new BadInput("Write the word on a line of its own.");
            }
            found.add(new Chosen(new WordFamily(word.text(), vocabulary.terminals()), word, clause));
            return Optional.empty();
        } catch (BadInput e) {
            return Optional.of(
                    new Unreadable(word, "I cannot read this as a word such as `a^p b^p`. " + e.getMessage()));
        }
    }

    private Reading<Chosen> choose(boolean amongOtherLines) {
        // A word that looks like the language and is followed by one in another letter is the language.
        int first = found.size() > 1
                        && statement.startsWith(bare(found.get(0).text().text()))
                        && !found.get(1).family().sharesItsVariable(found.get(0).family())
                ? 1
                : 0;
        Chosen chosen = found.get(first);
        found.forEach(word -> lists.footprint().read(word.text()));
        if (amongOtherLines) {
            lists.note("Took " + Prose.code(chosen.text().text()) + " on "
                    + LineNumbers.name(chosen.text().number()) + " as your word.");
        }
        List<Rival<Chosen>> rivals = new ArrayList<>();
        for (Chosen later : found.subList(first + 1, found.size())) {
            String before = later.text()
                    .span()
                    .source()
                    .substring(0, later.text().span().from());
            boolean isOffered =
                    before.matches("(?i).*\\b(?:or|instead|alternatively|otherwise|maybe|word)\\W*(?:\\w\\s*=\\W*)?")
                            || before.isBlank()
                            || (later.isNamed() && later.powers() >= chosen.powers() && !before.contains("^"));
            rivals.add(Rival.of(
                    later,
                    isOffered ? Weight.UNDECIDABLE : Weight.UNLIKELY,
                    "It is not clear whether " + Prose.code(chosen.text().text()) + " or "
                            + Prose.code(later.text().text()) + " is the word."));
        }
        return lists.footprint().reading(chosen).withRivals(rivals);
    }

    private static String bare(String text) {
        return text.replaceFirst("^\\W*L\\w*\\s*=", "").replaceAll("[\\s{}()$\\\\]", "");
    }
}
