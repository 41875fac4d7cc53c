package cfgrade.notation.lists;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import cfgrade.grammar.Word;
import cfgrade.notation.Reading;
import cfgrade.notation.Reading.Weight;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import cfgrade.text.Span;
import cfgrade.text.Unreadable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads five named pieces of a word, such as {@code u = a, v = a, w = c, x = b, y = b}. */
public final class SplitReader {
    private static final String PIECE =
            "(?<![\\p{L}|^])((?:\\p{Ll}\\s*=\\s*)+)(?=[^=]*?(?:[,;.]\\s|[,;.]?$|\\s+\\p{Ll}\\s*=|\\s+and\\b|\\s+\\())([^=]*?)(?=[,;.]\\s|[,;.]?$|\\s+\\p{Ll}\\s*=|\\s+and\\b|\\s+\\(\\p{L}{3})";
    private static final Pattern POWER = Pattern.compile("(\\([^()]+\\)|[^()])\\^\\{?(\\d{1,2})}?");
    private static final Pattern TUPLE = Pattern.compile("(?:\\(((?:\\p{Ll}, ?){4}\\p{Ll})\\) ?= ?)?\\((.*)\\)\\.?");
    private static final List<String> NAMES = List.of("uvwxy", "uvxyz", "vwxyz", "uxwyv", "uxvyw");

    /** The pieces from left to right, with their names. */
    public record Pieces(String names, List<Word> words, Span span) {}

    private SplitReader() {}

    /** A comma, semicolon or full stop that is a terminal is part of a piece, unless the pieces are then too long. */
    public static Reading<Pieces> read(Passage passage, Vocabulary vocabulary, Word whole) {
        String signs = Stream.of(",", ";", ".")
                .filter(sign -> !vocabulary.isTerminal(sign))
                .collect(joining());
        if (signs.length() < 3) {
            Reading<Pieces> kept =
                    read(passage, vocabulary, whole, Pattern.compile(PIECE.replace("[,;.]", "[\\n" + signs + "]")));
            if (kept.value().words().stream().mapToInt(Word::length).sum() <= whole.length()) {
                return kept;
            }
        }
        return read(passage, vocabulary, whole, Pattern.compile(PIECE));
    }

    private static Reading<Pieces> read(Passage passage, Vocabulary vocabulary, Word whole, Pattern pattern) {
        Lists lists = new Lists(passage, vocabulary);
        Map<Character, Word> pieces = new LinkedHashMap<>();
        for (Line written : lists.lines()) {
            Line line = named(written, vocabulary);

            for (MatchResult piece : line.length() > 1_000
                    ? List.<MatchResult>of()
                    : pattern.matcher(line.text()).results().toList()) {
                Word word = lists.peek(line.part(piece.start(2), piece.end(2))
                        .remove(Pattern.compile("\"(?=.*[^\"])|(?<=[^\"])\""))
                        .replace(
                                POWER,
                                power -> power.group(1)
                                        .replaceAll("[()]", "")
                                        .repeat(Integer.parseInt(power.group(2)))));
                for (char name : piece.group(1).replaceAll("[\\s=]", "").toCharArray()) {
                    if (vocabulary.terminals().containsAll(word.symbols())
                            && (name > 't' || !word.equals(whole))
                            && name != 'i'
                            && name != 'p') {
                        Word earlier = pieces.put(name, word);
                        lists.footprint().read(line.part(piece.start(), piece.end()));
                        if (earlier != null && !earlier.equals(word) && !earlier.equals(whole)) {
                            lists.footprint().contradiction(line.part(piece.start(), piece.end()));
                        }
                    }
                }
            }
        }
        if (pieces.size() > 5) {
            pieces.values().remove(whole);
        }
        if (pieces.size() != 5) {
            throw new Unreadable(
                    passage.span(), "I do not find five pieces. Write them as `u = a, v = a, w = ε, x = b, y = b`.");
        }
        String order = pieces.keySet().stream().map(String::valueOf).collect(joining());
        List<Pieces> orders = Stream.concat(NAMES.stream(), Stream.of(order))
                .filter(names -> names.chars().allMatch(name -> pieces.containsKey((char) name))
                        && (names.equals(order)
                                || NAMES.indexOf(names) < 3
                                || passage.text().contains(names)))
                .distinct()
                .map(names -> new Pieces(
                        names,
                        names.chars()
                                .mapToObj(name -> requireNonNull(pieces.get((char) name)))
                                .toList(),
                        passage.span().orElseThrow()))
                .toList();
        return lists.footprint()
                .reading(orders.get(0))
                .withRivals(orders.stream()
                        .skip(1)
                        .map(other -> Reading.Rival.of(
                                other,
                                Weight.UNLIKELY,
                                "The split is right if the pieces stand in the order " + other.names() + "."))
                        .toList());
    }

    /** Five pieces in their order, between bars or in a tuple, get their names. */
    private static Line named(Line line, Vocabulary vocabulary) {
        Matcher tuple = TUPLE.matcher(line.text());
        String names =
                tuple.matches() && tuple.group(1) != null ? tuple.group(1).replaceAll("\\W", "") : NAMES.get(0);
        String[] pieces = (tuple.matches() ? tuple.group(2) : line.text()).split(tuple.matches() ? "," : "\\|", -1);
        if (pieces.length != 5 || vocabulary.uses(tuple.matches() ? ',' : '|')) {
            return line;
        }
        return line.withText(IntStream.range(0, 5)
                .mapToObj(i -> names.charAt(i) + " = " + (pieces[i].isBlank() ? "ε" : pieces[i].strip()))
                .collect(joining(", ")));
    }
}
