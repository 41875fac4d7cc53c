package cfgrade.notation.choices;

import static java.util.stream.Collectors.joining;

import cfgrade.grammar.Word;
import cfgrade.notation.Footprint;
import cfgrade.notation.Reading;
import cfgrade.notation.Reading.Weight;
import cfgrade.notation.markup.Cleaner;
import cfgrade.notation.symbols.PlainWords;
import cfgrade.notation.symbols.Spellings;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import cfgrade.text.Span;
import cfgrade.text.Unreadable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a yes or no for each of some words: beside the word, after its label, in order, by a derivation, or by listing those that are in. */
public final class VerdictReader {
    private static final Pattern LABEL =
            Pattern.compile("(?:^|(?<=[\\s,;]))\\(?(\\d{1,2}|[a-z]|[ivx]{2,4})(?:\\)|\\.(?=\\s))\\s*");
    private static final Pattern REASON =
            Pattern.compile("(?i)(?:\\b(?:because|since|as|by|via)\\b|\\p{Lu}\\s*(?:[-=]+>|[→⇒])).*");

    private static final Pattern EMPTY_WORD =
            Pattern.compile("(?i)\\b(?:the )?empty (?:string|word)|\\beps(?:ilon)?\\b|[λΛ]");
    private static final Pattern NEITHER = Pattern.compile("(?i)(neither) .{1,200}? (nor) ");
    private static final Pattern STOP = Pattern.compile("[.,;:!|]| [-(]");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("\\s+");

    /** What is said of a word, and where. */
    public record Said(boolean isYes, Span span) {}

    private final List<Word> words;
    private final Vocabulary vocabulary;
    private final Options labels;
    private final Footprint footprint = new Footprint();
    private final Map<Word, Said> said = new LinkedHashMap<>();
    private final Map<Word, Said> derived = new LinkedHashMap<>();
    private final List<Said> unnamed = new ArrayList<>();
    private final List<Line> unnamedClauses = new ArrayList<>();

    /** The words that were named last, and still wait for their verdict. */
    private List<Word> waiting = List.of();
    /** Whether some words are said to be the only ones in the language. */
    private boolean isOnly;

    private VerdictReader(List<Word> words, Vocabulary vocabulary) {
        this.words = words;
        this.vocabulary = vocabulary;
        labels = new Options(words.stream().map(Word::toString).toList());
    }

    public static Reading<Map<Word, Said>> read(Passage passage, List<Word> words, Vocabulary vocabulary) {
        passage.limitTo(20);
        VerdictReader reader = new VerdictReader(words, vocabulary);
        Cleaner.lines(passage, vocabulary).stream()
                .filter(line -> !line.isBlank())
                .forEach(line -> reader.readLine(line.strip()));
        if (reader.said.isEmpty() && reader.unnamed.size() == words.size()) {
            reader.footprint.notes().add("Took the answers in the order of the words.");
            reader.unnamedClauses.forEach(clause -> PlainWords.sentence(clause, reader.footprint));
            IntStream.range(0, words.size()).forEach(i -> reader.said.put(words.get(i), reader.unnamed.get(i)));
        }
        reader.derived.keySet().removeAll(reader.said.keySet());
        if (!reader.derived.isEmpty()) {
            reader.footprint.notes().add("Took a derivation of a word as a yes.");
            reader.said.putAll(reader.derived);
            passage.lines().forEach(reader::readStruck);
        }
        if (reader.said.isEmpty()) {
            return reader.asAChoice(passage);
        }
        if (reader.isOnly && reader.said.values().stream().allMatch(Said::isYes)) {
            Span place = reader.said.values().iterator().next().span();
            words.forEach(word -> reader.said.putIfAbsent(word, new Said(false, place)));
        }
        return reader.footprint.reading(reader.said);
    }

    /** Beside words that are derived, one that is struck out is not in the language. */
    private void readStruck(Line line) {
        for (Word word : words) {
            if (line.text().contains("~~" + word + "~~") && !said.containsKey(word)) {
                said.put(word, new Said(false, line.strip().span()));
                footprint.guess(line);
            }
        }
    }

    /** With no yes or no, the words that are listed or marked are those in the language. */
    private Reading<Map<Word, Said>> asAChoice(Passage passage) {
        Reading<Map<Integer, Span>> choice;
        try {
            choice = ChoiceReader.read(
                    passage, words.stream().map(Word::toString).toList(), "");
        } catch (Unreadable e) {
            throw new Unreadable(
                    passage.span(), "I do not find a yes or no for each word. Write a line for each, as `ab: yes`.");
        }
        Span start = passage.span().orElseThrow();
        BiFunction<Map<Integer, Span>, Boolean, Map<Word, Said>> verdicts = (listed, areIn) -> {
            Map<Word, Said> all = new LinkedHashMap<>();
            IntStream.range(0, words.size())
                    .forEach(i -> all.put(
                            words.get(i), new Said(listed.containsKey(i) == areIn, listed.getOrDefault(i, start))));
            return all;
        };
        return choice.map(listed -> verdicts.apply(listed, true))
                .withNote("Took the words that are picked out as those in the language.")
                .withRivals(List.of(Reading.Rival.of(
                        verdicts.apply(choice.value(), false),
                        Weight.UNLIKELY,
                        "It is right if the words that are picked out are those outside the language.")));
    }

    private void readLine(Line written) {
        Line line = YesNo.spelledOut(written, vocabulary);
        Matcher reason = REASON.matcher(line.text());
        int reasonStart = reason.find() ? reason.start() : line.length();
        List<MatchResult> found = new ArrayList<>();
        for (MatchResult label : LABEL.matcher(line.text()).results().toList()) {
            // Within a reason, only the next label begins another word.
            boolean isDue = label.start() <= reasonStart
                    || (!found.isEmpty() && index(label) == index(found.get(found.size() - 1)) + 1);
            if (index(label) >= 0
                    && isDue
                    && !(vocabulary.uses(')') && label.group().contains("("))) {
                found.add(label);
            }
        }
        found.forEach(label -> footprint.read(line.part(label.start(), label.end())));
        for (int i = -1; i < found.size(); i++) {
            Line part = line.part(
                    i < 0 ? 0 : found.get(i).end(),
                    i + 1 < found.size() ? found.get(i + 1).start() : line.length());
            if (i >= 0) {
                waiting = List.of(words.get(index(found.get(i))));
            }
            readPart(part.remove(REASON));
            readDerivation(part);
        }
    }

    /** A derivation that ends in a word says yes, unless something else is said of that word. */
    private void readDerivation(Line part) {
        List<Line> forms = part.split(Spellings.ARROW);
        String last = forms.get(forms.size() - 1).text().replace(" ", "");
        words.stream()
                .filter(word -> forms.size() > 1
                        && last.equals(word.toString(false))
                        && (forms.size() > 2 || (waiting.contains(word) && !word.isEmpty())))
                .forEach(word -> {
                    derived.put(word, new Said(true, part.strip().span()));
                    footprint.read(part);
                });
    }

    /** The words stand before their verdict, or after it if the line begins with one, as in "yes: ab, ba". */
    private void readPart(Line part) {
        List<YesNo.Found> verdicts = YesNo.in(part.text());
        List<Word> first = named(part.part(
                0, verdicts.isEmpty() ? part.length() : verdicts.get(0).start()));
        boolean leads = first.isEmpty()
                && !verdicts.isEmpty()
                && part.from(verdicts.get(0).end()).text().matches("[\\p{L}\\s]{0,20}:.*")
                && waiting.isEmpty();
        waiting = first.isEmpty() ? waiting : first;
        boolean isNeither = readNeither(
                part.part(0, verdicts.isEmpty() ? 0 : verdicts.get(0).start()));
        if (!verdicts.isEmpty() || first.stream().noneMatch(said::containsKey)) {
            readNames(part);
        }
        for (int i = 0; i < verdicts.size(); i++) {
            YesNo.Found verdict = verdicts.get(i);
            Said own = new Said(
                    verdict.isYes() != (isNeither && i == 0),
                    part.part(verdict.start(), verdict.end()).span());
            List<Word> after = named(part.part(
                    verdict.end(), i + 1 < verdicts.size() ? verdicts.get(i + 1).start() : part.length()));
            List<Word> about = leads ? after : waiting;
            Line clause = part.part(
                    0,
                    verdict.end() + part.from(verdict.end()).split(STOP).get(0).length());
            if (about.isEmpty() && said.isEmpty()) {
                unnamed.add(own);
                unnamedClauses.add(clause);
            }
            boolean wavers = part.from(verdict.end()).text().stripLeading().startsWith("?");
            for (Word word : about) {
                Said earlier = said.put(word, own);
                if (wavers || (earlier != null && earlier.isYes() != own.isYes())) {
                    footprint.contradiction(part);
                }
            }
            footprint.read(part.part(verdict.start(), verdict.end()));
            if (!about.isEmpty()) {
                PlainWords.sentence(clause, footprint);
            }
            isOnly |= part.text().matches("(?i)(?:(?:so|thus|hence),? )?(?:the )?only\\b.*");
            waiting = leads || i + 1 == verdicts.size() ? List.of() : after;
        }
    }

    /** As in "neither ab nor ba is accepted". */
    private boolean readNeither(Line subject) {
        Matcher words = NEITHER.matcher(subject.text());
        boolean isNeither = words.lookingAt();
        for (int group = 1; isNeither && group <= words.groupCount(); group++) {
            footprint.read(subject.part(words.start(group), words.end(group)));
        }
        return isNeither;
    }

    private void readNames(Line part) {
        Stream.concat(part.split(STOP).stream(), part.split(BETWEEN_WORDS).stream())
                .filter(piece -> piece.length() < 300
                        && named(piece).size() == 1
                        && vocabulary
                                .proseWords(EMPTY_WORD.matcher(piece.text()).replaceAll(""))
                                .isEmpty())
                .forEach(footprint::read);
        EMPTY_WORD.matcher(part.text()).results().forEach(name -> footprint.read(part.part(name.start(), name.end())));
    }

    private List<Word> named(Line text) {
        String bare = vocabulary.uses('"') ? text.text() : text.text().replace('"', ' ');
        String separators = Stream.of(",", ";", ":", "|", "=", ".", "-", "'", "{", "}", "→", ">")
                .filter(sign -> !vocabulary.uses(sign.charAt(0)))
                .map(sign -> "\\" + sign)
                .collect(joining());
        String tokens =
                " " + EMPTY_WORD.matcher(bare).replaceAll("ε").replaceAll("[\\s" + separators + "]+", " ") + " ";
        List<Word> whole = words.stream()
                .filter(word -> tokens.replace(" ", "").equals(word.toString(false)))
                .toList();
        return !whole.isEmpty()
                ? whole
                : words.stream()
                        .filter(word -> tokens.contains(" " + word + " "))
                        .toList();
    }

    private int index(MatchResult label) {
        return labels.byLabel(label.group(1)).orElse(-1);
    }
}
