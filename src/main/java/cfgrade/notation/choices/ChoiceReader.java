package cfgrade.notation.choices;

import cfgrade.grammar.Symbol;
import cfgrade.notation.Footprint;
import cfgrade.notation.Reading;
import cfgrade.notation.Reading.Rival;
import cfgrade.notation.Reading.Weight;
import cfgrade.notation.choices.Conclusions.Conclusion;
import cfgrade.notation.choices.CopiedOptions.Copy;
import cfgrade.notation.choices.CopiedOptions.Sign;
import cfgrade.notation.markup.Cleaner;
import cfgrade.notation.symbols.PlainWords;
import cfgrade.notation.symbols.Spellings;
import cfgrade.notation.symbols.Vocabulary;
import cfgrade.text.Coverage;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import cfgrade.text.Span;
import cfgrade.text.Unreadable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads which options are chosen: in a list, in a sentence, by marks on a copy of them, or each with a yes or no. */
public final class ChoiceReader {
    private static final Vocabulary STAR = Vocabulary.of(List.of(Symbol.terminal("*")));
    private static final Pattern BULLET = Pattern.compile("^[-*•]\\s+");
    private static final Pattern STRESSED = Pattern.compile("(?<!\\*)\\*\\*(?!\\*)(.+?)\\*\\*(?!\\*)");
    private static final Pattern STOP = Pattern.compile("[.,;:!(-]");
    private static final Pattern LABEL = Pattern.compile("\\p{L}{2,20}(?: \\p{L}{2,20})? ?: *");
    private static final Pattern SAYS_ANSWER = Pattern.compile("(?iu)(?:" + Spellings.ANSWER_WORDS + ") ?: *");
    private static final Pattern TAG = Pattern.compile("</?(?:b|u|strong|mark)>");
    private static final Pattern BLANK_TO_FILL =
            Pattern.compile("(?i)\\(?\\b(?:T|True) ?/ ?(?:F|False)\\b\\)?[?:]?\\s*");

    private final Options options;
    private final String prompt;
    private final Footprint footprint = new Footprint();
    private final Map<Integer, Span> chosen = new TreeMap<>();
    private final Map<Integer, Boolean> judged = new HashMap<>();
    private final List<Rival<Map<Integer, Span>>> rivals = new ArrayList<>();
    private boolean isStated;

    private ChoiceReader(Options options, String prompt) {
        this.prompt = prompt;
        this.options = options;
    }

    /** The options by their index. Where an option's text is another's letter or number, both readings stand. */
    public static Reading<Map<Integer, Span>> read(Passage passage, List<String> options, String prompt) {
        passage.limitTo(10);
        Reading<Map<Integer, Span>> byText = new ChoiceReader(new Options(options, false), prompt).read(passage);
        Reading<Map<Integer, Span>> byLabel = new ChoiceReader(new Options(options, true), prompt).read(passage);
        return byText.value().keySet().equals(byLabel.value().keySet())
                ? byText
                : byText.withRivals(List.of(new Rival<>(
                        byLabel,
                        Weight.UNDECIDABLE,
                        "It is not clear whether the options are named by their text or by their places.")));
    }

    private Reading<Map<Integer, Span>> read(Passage passage) {
        List<Line> lines = Cleaner.lines(passage, STAR).stream()
                .map(line -> line.replace(STRESSED, stressed -> stressed.group(1))
                        .remove(TAG)
                        .strip()
                        .remove(BULLET))
                .filter(line -> !line.isBlank())
                .toList();
        List<Copy> copies = CopiedOptions.in(lines, options);
        List<Line> rest = new ArrayList<>(lines);
        copies.forEach(copy -> rest.remove(copy.line()));
        List<Conclusion> conclusions = Conclusions.in(rest, options);
        if (conclusions.isEmpty() && !readMarks(copies)) {
            readEach(rest);
        } else {
            conclude(conclusions, copies);
        }
        copies.forEach(copy -> footprint.read(copy.line()));
        if (!isStated && !copies.isEmpty() && copies.stream().noneMatch(copy -> copy.sign() == Sign.EMPTY_BOX)) {
            copies.forEach(copy -> choose(List.of(copy.index()), copy.line()));
            doubt(
                    List.of(),
                    copies.get(0).line(),
                    "Every option is there and none is marked, so this may be only a copy of the question.");
            footprint.guess(copies.get(0).line());
        }
        if (!isStated && !rest.stream().anyMatch(line -> readPolar(line) || readLabelled(line))) {
            throw new Unreadable(
                    passage.span(), "I find no option here. Write the letters of those that you choose, as `a, c`.");
        }
        return footprint.reading(chosen).withRivals(rivals);
    }

    /** As in "No, the grammar is not ambiguous", where the options are yes and no. */
    private boolean readPolar(Line line) {
        Optional<Integer> option = options.arePolar()
                ? new PolarAnswer(prompt).read(line, footprint).map(options::meaning)
                : Optional.empty();
        option.ifPresent(index -> choose(List.of(index), line));
        return option.isPresent();
    }

    /** A word that is not known may say that these are the wrong ones, so a person reads it. */
    private boolean readLabelled(Line line) {
        Matcher label = LABEL.matcher(line.text());
        if (!label.lookingAt() || YesNo.in(label.group()).stream().anyMatch(word -> !word.isYes())) {
            return false;
        }
        Optional<Conclusion> listed = Conclusions.listedAt(line, label.end(), options);
        listed.ifPresent(conclusion -> {
            Line words = line.part(0, label.end()).strip();
            if (SAYS_ANSWER.matcher(label.group()).matches()) {
                footprint.guess(words);
            } else {
                footprint.sentence(words);
            }
            choose(conclusion);
        });
        return listed.isPresent();
    }

    /** The last counts, unless another says something else. */
    private void conclude(List<Conclusion> conclusions, List<Copy> copies) {
        if (conclusions.isEmpty()) {
            return;
        }
        Conclusion last = conclusions.get(conclusions.size() - 1);
        choose(last);
        conclusions.forEach(each -> footprint.read(each.line()));
        Set<Set<Integer>> others = new LinkedHashSet<>();
        conclusions.forEach(each -> others.add(each.chosen()));
        others.add(conclusions.stream().flatMap(each -> each.chosen().stream()).collect(Collectors.toSet()));
        others.add(copies.stream()
                .filter(copy -> copy.sign() == Sign.TICK)
                .map(Copy::index)
                .collect(Collectors.toSet()));
        others.stream()
                .filter(other -> !other.isEmpty() && !other.equals(last.chosen()))
                .limit(8)
                .forEach(other -> doubt(other, last.line(), "The answer names different options in different places."));
    }

    /** Whether the surest kind of mark sets some of the copied options apart. */
    private boolean readMarks(List<Copy> copies) {
        for (Sign sign : List.of(Sign.TICK, Sign.STRESS, Sign.CROSS)) {
            List<Copy> marked =
                    copies.stream().filter(copy -> copy.sign() == sign).toList();
            if (!marked.isEmpty() && (sign == Sign.TICK || marked.size() < copies.size())) {
                marked.forEach(copy -> choose(List.of(copy.index()), copy.line()));
                if (sign == Sign.CROSS) {
                    doubt(
                            copies.stream()
                                    .filter(copy -> copy.sign() != sign)
                                    .map(Copy::index)
                                    .toList(),
                            marked.get(0).line(),
                            "It is not clear whether a cross chooses an option or strikes it out.");
                }
                return true;
            }
        }
        return false;
    }

    private void readEach(List<Line> lines) {
        if (readInOrder(lines)) {
            return;
        }
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i).remove(BLANK_TO_FILL);
            Coverage.of(List.of(line)).outside(lines.get(i)).forEach(footprint::read);
            boolean isAHeading = options.labelled(line.text())
                    .filter(own -> own.rest().isBlank())
                    .isPresent();
            if (isAHeading && i + 1 < lines.size() && readVerdict(line.joinedTo(lines.get(i + 1)))) {
                i++;
            } else if (!readList(line) && !readVerdict(line)) {
                Conclusions.listedAt(line, 0, options).ifPresent(this::choose);
            }
        }
    }

    private boolean readList(Line line) {
        Optional<List<Integer>> listed = options.listed(line.text());
        listed.ifPresent(indexes -> choose(indexes, line));
        options.labelled(line.text())
                .filter(own -> options.byText(own.rest())
                        .filter(index -> index != own.index())
                        .isPresent())
                .ifPresent(own ->
                        doubt(List.of(own.index()), line, "The label is of one option, and the text of another."));
        return listed.isPresent();
    }

    /** As in "(b) false, since …" and "union: yes". */
    private boolean readVerdict(Line written) {
        Line line = YesNo.spelledOut(written, STAR);
        for (YesNo.Found verdict : YesNo.in(line.text())) {
            String front = line.text().substring(0, verdict.start());
            Optional<Integer> option = options.labelled(front)
                    .filter(own -> own.rest().isBlank())
                    .map(Options.Labelled::index)
                    .or(() -> options.one(front.replaceFirst("(?:\\bis|[\\s:=-])+$", "")));
            if (option.isPresent()) {
                Line rest = PlainWords.upToAReason(line, verdict.end()).from(verdict.end());
                PlainWords.sentence(rest.split(STOP).get(0), footprint);
                return judge(option.get(), verdict.isYes(), line.part(0, verdict.end()));
            }
            Optional<List<Integer>> several = options.listed(front.replaceFirst("\\bare\\s+$", ""));
            if (several.isPresent() && front.matches(".*\\bare\\s+") && verdict.isYes()) {
                PlainWords.sentence(PlainWords.upToAReason(line, verdict.end()), footprint);
                choose(several.get(), line.part(0, verdict.end()));
                return true;
            }
        }
        return false;
    }

    /** As in "T, F, F, T". */
    private boolean readInOrder(List<Line> lines) {
        List<Boolean> verdicts = new ArrayList<>();
        List<Line> places = new ArrayList<>();
        for (Line line : lines) {
            String text = line.text().matches("[TF]+") ? line.text().replace("", " ") : line.text();
            for (String piece : text.strip().split("[\\s,;.]+", 0)) {
                String word = YesNo.spelledOut(line.withText(piece), STAR).text();
                Optional<Boolean> verdict = YesNo.leading(word)
                        .filter(found -> found.end() == word.length())
                        .map(YesNo.Found::isYes);
                if (verdict.isEmpty() || options.byText(piece).isPresent()) {
                    return false;
                }
                verdicts.add(verdict.get());
                places.add(line);
            }
        }
        if (verdicts.size() == options.size()) {
            footprint.notes().add("Took the answers in the order of the options.");
            IntStream.range(0, verdicts.size()).forEach(i -> judge(i, verdicts.get(i), places.get(i)));
        }
        return verdicts.size() == options.size();
    }

    private boolean judge(int index, boolean isYes, Line line) {
        choose(isYes ? List.of(index) : List.of(), line);
        if (Objects.equals(judged.put(index, isYes), !isYes)) {
            footprint.contradiction(line);
        }
        return true;
    }

    private void choose(Collection<Integer> indexes, Line line) {
        indexes.forEach(index -> chosen.putIfAbsent(index, line.span()));
        isStated = true;
        footprint.read(line);
        footprint.sentence(line);
    }

    private void choose(Conclusion conclusion) {
        choose(conclusion.chosen(), conclusion.line());
        PlainWords.sentence(conclusion.sentence(), footprint);
    }

    private void doubt(Collection<Integer> indexes, Line line, String question) {
        Map<Integer, Span> other = new TreeMap<>();
        indexes.forEach(index -> other.put(index, line.span()));
        rivals.add(Rival.of(other, Weight.UNDECIDABLE, question));
    }
}
