package cfgrade.document.formats;

import cfgrade.document.DocumentBuilder;
import cfgrade.notation.Reading;
import cfgrade.notation.Reading.Weight;
import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Guesses the code page of a text that is not Unicode. The detector needs some prose to go by. Without that, the code
 * page is the one in which the rules have their arrows and their ε.
 */
final class CodePages {
    /** With this many bytes outside ASCII and outside the rules, the detector is believed. */
    private static final int ENOUGH = 40;

    private static final List<String> USUAL = List.of(
            "windows-1252",
            "windows-1253",
            "GB18030",
            "windows-31j",
            "x-windows-949",
            "Big5",
            "EUC-JP",
            "windows-1251");
    private static final Pattern SIGN =
            Pattern.compile("[→⇒]|(?<![\\p{IsGreek}\\p{IsHan}])[ελ](?![\\p{IsGreek}\\p{IsHan}])");

    private record Guess(Charset charset, String text) {
        List<String> rules() {
            return text.lines().filter(DocumentBuilder::hasArrow).toList();
        }

        long signs() {
            return rules().stream()
                    .flatMap(rule -> SIGN.matcher(rule).results())
                    .count();
        }
    }

    private CodePages() {}

    static Reading<String> decode(byte[] bytes) {
        Optional<Guess> detected = detect(bytes).flatMap(name -> guess(bytes, name));
        List<Guess> guesses = Stream.concat(
                        detected.stream(), USUAL.stream().flatMap(name -> guess(bytes, name).stream()))
                .distinct()
                .toList();
        Guess western = new Guess(Charset.forName(USUAL.get(0)), new String(bytes, Charset.forName(USUAL.get(0))));
        boolean isSure = detected.isPresent()
                && western.text()
                                .lines()
                                .filter(line -> !DocumentBuilder.hasArrow(line))
                                .flatMapToInt(String::chars)
                                .filter(c -> c > 127)
                                .count()
                        >= ENOUGH;
        Guess best = isSure
                ? detected.orElseThrow()
                : guesses.stream()
                        .filter(guess -> guess.signs() > 0)
                        .max(Comparator.comparingLong(Guess::signs))
                        .orElse(western);
        // A code page in which the arrows are gone is not one that the student used.
        List<Reading.Rival<String>> rivals = guesses.stream()
                .filter(other -> other.rules().size() >= best.rules().size()
                        && !other.rules().equals(best.rules()))
                .filter(other -> other.signs() > 0 || (!isSure && other.equals(western)))
                .limit(3)
                .map(other -> Reading.Rival.of(
                        other.text(),
                        isSure || best.equals(western) ? Weight.UNLIKELY : Weight.UNDECIDABLE,
                        "The mark depends on whether the file is in " + best.charset() + " or " + other.charset()
                                + "."))
                .toList();
        return new Reading<>(
                best.text(),
                List.of("The file is not Unicode, so I took it to be in " + best.charset()
                        + ". Saving it as UTF-8 is safer."),
                rivals);
    }

    private static Optional<String> detect(byte[] bytes) {
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(bytes);
        detector.dataEnd();
        return Optional.ofNullable(detector.getDetectedCharset())
                .filter(name -> !name.startsWith("UTF") && Charset.isSupported(name));
    }

    private static Optional<Guess> guess(byte[] bytes, String name) {
        Guess guess = new Guess(Charset.forName(name), new String(bytes, Charset.forName(name)));
        return guess.text().indexOf('\uFFFD') < 0 ? Optional.of(guess) : Optional.empty();
    }
}
