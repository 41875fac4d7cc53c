package cfgrade.notation.choices;

import cfgrade.notation.symbols.PlainWords;
import cfgrade.text.Line;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the sentences that say outright what is chosen, such as "so the right answer is (b), as it is closed". */
final class Conclusions {
    private static final int LONGEST_SENTENCE = 400;
    private static final Pattern SENTENCE_END = Pattern.compile("(?<=[\\p{L})]{2}[.!?])\\s+(?=\\p{Lu})");
    private static final Pattern LEAD_IN = Pattern.compile(
            "(?i)^(?:(?:the |my )?(?:correct |right |final )?(?:answers?|ans|options?|choices?)(?: is| are)?|only)\\b[\\s:=.-]*|\\bI (?:choose|chose|pick|select|go with)\\s+");
    private static final Pattern COPULA = Pattern.compile("(?i)\\b(?:is|are|be)\\b:?\\s*");
    private static final Pattern SUBJECT = Pattern.compile("(?i).*\\b(?:answers?|options?|choices?|ones?)\\b.*");
    private static final Pattern PRAISE = Pattern.compile(
            "(?i)(?:(?:so|thus|hence|therefore),? )?(?:only )?(.+?) (?:is|are) (?:the )?(?:only )?(?:correct|right|answers?)\\b(.*)");
    private static final Pattern REASON =
            Pattern.compile("(?i)[,.:]?\\s*\\b(?:because|since|as|which)\\b|:|\\s[-(]|\\.\\s");

    private static final Pattern MENTION = Pattern.compile("(?i)\\b(?:option|choice) \\(?" + Options.LABEL + "\\b\\)?");

    /**
     * The options that one sentence chooses.
     *
     * @param line the text that names them
     * @param sentence the words whose meaning that depends on
     */
    record Conclusion(Set<Integer> chosen, Line line, Line sentence) {}

    private Conclusions() {}

    static List<Conclusion> in(List<Line> lines, Options options) {
        List<Conclusion> found = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            boolean runsOn =
                    i + 1 < lines.size() && line.text().matches("(?i).*\\b(?:is|are|be|and|options?|answers?:)");
            for (Line sentence : (runsOn ? line.joinedTo(lines.get(i + 1)) : line).split(SENTENCE_END)) {
                if (sentence.length() <= LONGEST_SENTENCE) {
                    chosenIn(sentence, options).ifPresent(found::add);
                }
            }
        }
        return found.isEmpty() ? inBold(lines, options) : found;
    }

    /** Where the only option that the sentences name is in bold. */
    private static List<Conclusion> inBold(List<Line> lines, Options options) {
        List<Conclusion> found = new ArrayList<>();
        for (Line line : lines) {
            for (MatchResult mention : MENTION.matcher(line.text()).results().toList()) {
                Optional<Integer> option = options.one(mention.group());
                if (option.isEmpty()
                        || !line.span().source().contains("**" + mention.group() + "**")
                        || !line.text().substring(mention.end()).matches("\\s*(?:[.:].*)?")) {
                    return List.of();
                }
                found.add(new Conclusion(
                        Set.of(option.get()), line.part(mention.start(), mention.end()), line.part(0, mention.end())));
            }
        }
        return found.stream().map(Conclusion::chosen).distinct().count() == 1
                        && lines.stream()
                                .noneMatch(line -> options.listed(line.text()).isPresent())
                ? found
                : List.of();
    }

    /** The options that are listed from this index on, up to a reason or a remark. */
    static Optional<Conclusion> listedAt(Line line, int from, Options options) {
        String text = line.text().substring(from);
        List<Integer> cuts = new ArrayList<>(
                REASON.matcher(text).results().limit(30).map(MatchResult::start).toList());
        cuts.add(text.length());
        Collections.reverse(cuts);
        for (int cut : cuts) {
            Optional<List<Integer>> listed = options.listed(text.substring(0, cut));
            if (listed.isPresent()) {
                return Optional.of(new Conclusion(
                        Set.copyOf(listed.get()),
                        line.part(from, from + cut),
                        PlainWords.upToAReason(line, from + Math.max(0, cut - 1))));
            }
        }
        return Optional.empty();
    }

    private static Optional<Conclusion> chosenIn(Line sentence, Options options) {
        String text = sentence.text();
        Matcher praise = PRAISE.matcher(text);
        if (praise.matches() && options.listed(praise.group(1)).isPresent()) {
            return options.listed(praise.group(1))
                    .map(listed -> new Conclusion(
                            Set.copyOf(listed),
                            sentence.part(praise.start(1), praise.start(2)),
                            PlainWords.upToAReason(sentence, praise.start(2))));
        }
        return Stream.concat(
                        LEAD_IN.matcher(text).results(),
                        COPULA.matcher(text)
                                .results()
                                .filter(verb -> SUBJECT.matcher(text.substring(0, verb.start()))
                                        .matches()))
                .flatMap(lead -> listedAt(sentence, lead.end(), options)
                        .map(own -> new Conclusion(
                                own.chosen(),
                                sentence.part(
                                        lead.start(), lead.end() + own.line().length()),
                                own.sentence()))
                        .stream())
                .findFirst();
    }
}
