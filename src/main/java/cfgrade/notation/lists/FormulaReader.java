package cfgrade.notation.lists;

import cfgrade.notation.Footprint;
import cfgrade.notation.Reading;
import cfgrade.notation.Reading.Weight;
import cfgrade.notation.markup.Cleaner;
import cfgrade.notation.symbols.PlainWords;
import cfgrade.setbuilder.Formula;
import cfgrade.text.Coverage;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import cfgrade.text.Span;
import cfgrade.text.Unreadable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds a number or a formula, alone or in a sentence. The last counts, and any other is a rival. */
public final class FormulaReader {

    private static final Pattern BETWEEN = Pattern.compile(
            "(?<![\\\\\\p{L}])(?!max\\b|min\\b|mod\\b)\\p{L}{2,}+'?\\p{L}*|\\b[aI] (?=\\p{L}{2})|[=:;\"`]|[.,](?!\\d)");
    private static final Pattern BOUND = Pattern.compile(
            "(?i).*(?:[<>≤≥≠]|\\b(?:not|least|most|than|about|between|or|minus|plus|times|twice|half)\\b).*");

    private static final Pattern LEAD_IN =
            Pattern.compile("(?i)\\W*|.*=\\W*|.*\\b(?:so|thus|hence|therefore|total|answer|altogether)\\b[^.;(]*");

    private static final Pattern SPACE = Pattern.compile(" ");

    /** A formula, where it was written, and whether it stands as the result of what is before it. */
    public record Written(Formula formula, Span span, boolean isAConclusion) {}

    private FormulaReader() {}

    /** A variable alone, as in "a word of length n", is the answer only as a conclusion. A question is none. */
    public static Reading<Written> read(Passage passage) {
        passage.limitTo(4);
        Footprint footprint = new Footprint();
        List<Written> found = new ArrayList<>();
        for (Line line : passage.lines()) {
            if (Cleaner.isEmpty(new Passage(List.of(line)))) {
                continue;
            }

            if (line.text().matches(".*\\p{L}{3}.*\\?[\\s*]*")) {
                continue;
            }
            if (BOUND.matcher(line.text()).matches()) {
                footprint.sentence(line);
            }
            for (Line piece : line.remove(Pattern.compile("\\*\\*|\\$|\\\\boxed|^\\s*[-*] "))
                    .split(BETWEEN)) {
                Optional<Formula> formula = Formula.of(piece.text());
                formula.ifPresent(own -> found.add(new Written(
                        own,
                        piece.strip().span(),
                        LEAD_IN.matcher(line.text().substring(0, line.indexOf(piece.strip())))
                                .matches())));
                if (formula.isPresent()) {
                    footprint.read(piece);
                } else if (piece.text().chars().anyMatch(Character::isDigit)) {
                    footprint.guess(piece);
                }
            }
        }
        if (found.stream().anyMatch(each -> !isALetter(each))) {
            found.removeIf(FormulaReader::isALetter);
        }
        if (found.isEmpty()) {
            throw new Unreadable(
                    passage.span(), "I find no number here. Write it in digits, or as a formula such as `2n + 1`.");
        }
        Written last = found.remove(found.size() - 1);
        for (Line line : passage.lines()) {
            if (line.number() == last.span().line() && !last.isAConclusion()) {
                // A number in a sentence may be a part of the answer, which is itself in words.
                PlainWords.sentence(line, footprint);
                Coverage.of(footprint.text()).outside(line).stream()
                        .filter(rest -> !isALetter(last)
                                && rest.span().from() >= last.span().to())
                        .limit(1)
                        .forEach(rest -> footprint.read(rest.split(SPACE).get(0)));
            }
        }
        return footprint
                .reading(last)
                .withRivals(found.stream()
                        .limit(12)
                        .map(other -> Reading.Rival.of(
                                other,
                                last.isAConclusion() ? Weight.UNLIKELY : Weight.UNDECIDABLE,
                                "There are several numbers, and it is not clear which is the answer."))
                        .toList());
    }

    private static boolean isALetter(Written written) {
        return written.formula().toString().matches("\\p{L}");
    }
}
