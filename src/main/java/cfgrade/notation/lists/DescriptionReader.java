package cfgrade.notation.lists;

import cfgrade.base.BadInput;
import cfgrade.grammar.Grammar;
import cfgrade.grammar.Symbol;
import cfgrade.notation.Footprint;
import cfgrade.notation.Reading;
import cfgrade.notation.Reading.Weight;
import cfgrade.notation.markup.Cleaner;
import cfgrade.notation.symbols.Arrows;
import cfgrade.notation.symbols.PlainWords;
import cfgrade.setbuilder.SetLanguage;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import cfgrade.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds a language in set-builder notation or as a regular expression, with or without a sentence around it. */
public final class DescriptionReader {
    private static final int LONGEST = 400;
    private static final int MOST_LINES = 40;
    private static final Pattern LEAD_IN = Pattern.compile(
            "^.*?(?<![\\p{L}\\\\])(L\\w?\\s*(?:\\(\\s*\\w+'?\\s*\\))?\\s*=\\s*)|(?i)^[\\p{L}\\s]*?\\b((?:regular )?expression(?: is)?|is|regex)\\b:?\\s+");

    private static final Pattern SCRIPT = Pattern.compile("<su([bp])>([^<>]*)</su\\1>|^[-*•]\\s+|`|\\.$");
    private static final Pattern BRACED = Pattern.compile("(?<![_^])\\\\?\\{.*(?:[|:∣]|\\\\mid).*}");

    private static final Pattern LAYOUT =
            Pattern.compile("\\s*\\\\(?:(?:begin|[vh]space\\*?)\\{[^{}]*}|newpage|pagebreak|noindent|\\w+skip)\\s*");

    /** As in "the words w such that w = a^i b^j and i > j". */
    private static final Pattern EQUATION = Pattern.compile(
            "([^=]*?)(?:\\bw such that )?\\bw ?= ?([^=]*?\\^[^=]*?)(?:,? (?:and|where|with|for)|,) (.+?)[\"”.]*");

    private static final Pattern TWO_PATTERNS =
            Pattern.compile("\\\\?\\{([^|:=]+?)[\\\\ ]+or[\\\\ ]+([^|:=]+?)(?:[|:]|\\\\mid)(.+?)\\\\?}");

    /** A language, and where it was written. */
    public record Described(SetLanguage language, Span span) {}

    /** A piece of a line, and what it says in the notation of sets. */
    private record Candidate(Line text, String notation) {
        Candidate(Line text) {
            this(text, text.text());
        }
    }

    private DescriptionReader() {}

    /** Nothing if there are only words. */
    public static Optional<Reading<Described>> read(Passage passage, Set<Symbol> alphabet) {
        Footprint footprint = new Footprint();
        List<Line> lines = passage.lines().stream()
                .filter(line -> !Cleaner.isEmpty(new Passage(List.of(line)))
                        && !LAYOUT.matcher(line.text()).matches())
                .map(Line::strip)
                .toList();
        List<List<Described>> found = new ArrayList<>();
        if (lines.size() > 1 && lines.size() < 5 && lines.get(0).text().contains("{")) {
            found.add(readings(lines.stream().reduce(Line::joinedTo).orElseThrow(), alphabet, false, footprint));
            found.removeIf(List::isEmpty);
        }
        if (found.isEmpty() && lines.size() <= MOST_LINES) {
            lines.forEach(line -> found.add(readings(line, alphabet, true, footprint)));
            found.removeIf(List::isEmpty);
        }
        if (found.isEmpty()) {
            return Optional.empty();
        }
        List<Described> last = found.remove(found.size() - 1);
        List<Reading.Rival<Described>> rivals = new ArrayList<>();
        last.stream().skip(1).forEach(other -> rivals.add(Reading.Rival.of(other, Weight.EQUAL, "")));
        found.stream()
                .limit(6)
                .forEach(earlier -> rivals.add(Reading.Rival.of(
                        earlier.get(0),
                        Weight.UNDECIDABLE,
                        "There are several languages, and it is not clear which is the answer.")));
        return Optional.of(footprint.reading(last.get(0)).withRivals(rivals));
    }

    /** The line, or else what follows its lead-in, or else what is in its braces. */
    private static List<Described> readings(
            Line written, Set<Symbol> alphabet, boolean mayBeAPart, Footprint footprint) {
        Line line = written.replace(
                SCRIPT,
                sign -> sign.group(1) == null ? "" : (sign.group(1).equals("p") ? "^{" : "_{") + sign.group(2) + "}");
        Matcher leadIn = LEAD_IN.matcher(line.text());
        boolean isLedIn = leadIn.lookingAt();
        Line named = isLedIn ? line.from(leadIn.start(leadIn.group(1) != null ? 1 : 2)) : line;
        String set = line.text().substring(isLedIn ? leadIn.end() : 0);
        List<Candidate> candidates = new ArrayList<>(
                List.of(new Candidate(named, set), new Candidate(line), new Candidate(named, asAUnion(set))));
        Matcher braced = BRACED.matcher(line.text());
        if (mayBeAPart && line.length() <= LONGEST && braced.find()) {
            candidates.add(new Candidate(
                    line.part(
                            isLedIn && leadIn.end() == braced.start() ? line.length() - named.length() : braced.start(),
                            braced.end()),
                    braced.group()));
        }
        Line bare = line.remove(Pattern.compile("\\$"));
        Matcher equation = EQUATION.matcher(bare.text());
        if (mayBeAPart && line.length() <= LONGEST && equation.matches()) {
            candidates.add(new Candidate(
                    bare.from(equation.end(1)), "{" + equation.group(2) + " : " + equation.group(3) + "}"));
        }
        for (Candidate candidate : candidates) {
            String text = candidate.notation().strip();
            List<Described> readings = text.isEmpty() || text.length() > LONGEST || Arrows.occurIn(text)
                    ? List.of()
                    : spellings(text, alphabet)
                            .flatMap(spelling -> parse(spelling, alphabet).stream())
                            .map(language -> new Described(language, written.span()))
                            .toList();
            if (!readings.isEmpty()) {
                footprint.read(candidate.text());
                PlainWords.sentence(line, footprint);
                Stream.of(text.split("\\P{L}+", -1))
                        .filter(name -> name.length() == 1 && !alphabet.contains(Symbol.terminal(name)))
                        .forEach(footprint::define);
                return readings;
            }
        }
        return List.of();
    }

    /** {@code {P or Q | C}} is {@code {P | C} ∪ {Q | C}}. */
    private static String asAUnion(String set) {
        Matcher two = TWO_PATTERNS.matcher(set.replace("$", "").strip());
        return set.length() <= LONGEST && two.matches()
                ? "{" + two.group(1) + " : " + two.group(3) + "} ∪ {" + two.group(2) + " : " + two.group(3) + "}"
                : "";
    }

    /** In a regular expression a bar is a union, and so may a plus be. */
    private static Stream<String> spellings(String text, Set<Symbol> alphabet) {
        String bare = text.replace("$", "")
                .replaceAll("\\^\\{?\\*}?", "*")
                .replaceAll("\\\\(?:var)?epsilon", "ε")
                .replace("\\cup", "∪");
        if (bare.matches(".*(?:[{:=<>≤≥]|\\^[^+]).*")) {
            return Stream.of(text);
        }
        String barred = alphabet.contains(Symbol.terminal("|")) ? bare : bare.replace("|", " ∪ ");
        String added = alphabet.contains(Symbol.terminal("+"))
                ? barred
                : barred.replaceAll("(?<!\\^)\\+(?=\\s*[^\\s)∪*])", " ∪ ");
        return Stream.of(added, barred.replaceAll("(?<!\\^)\\+", "^+"))
                .distinct()
                .map(expression -> expression.contains("∪") ? "(" + expression + ")" : expression);
    }

    public static Optional<SetLanguage> parse(String text, Set<Symbol> alphabet) {
        try {
            return Optional.of(new SetLanguage(text, alphabet));
        } catch (BadInput e) {
            return Optional.empty();
        }
    }

    /** A grammar for a regular expression, if the text is one. */
    public static Optional<Grammar> expression(String text, Set<Symbol> alphabet) {
        return text.length() > LONGEST || text.matches(".*(?:[:=<>≤≥∈]|\\^\\{?\\w|\\\\mid).*")
                ? Optional.empty()
                : spellings(text, alphabet)
                        .flatMap(spelling -> parse(spelling, alphabet).stream())
                        .findFirst()
                        .flatMap(SetLanguage::grammar);
    }
}
