package cfgrade.roster;

import cfgrade.base.Prose;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The ways in which learning platforms name what they let instructors download. */
public enum Platform {
    CANVAS(
            "(?:LATE_)?(?<name>anon)_(?<id>[A-Za-z0-9]{5})_(?:\\d+_|(?=(?:text|link)\\.html$))(?<file>.+)",
            "(?<name>[^ ]*?)(?<id>[1-9]\\d*)_question_\\d+_\\d+_(?<file>.+)",
            "(?<name>[^ ]*?)(?:_LATE|_late)?_(?<id>[1-9]\\d*)_(?:[1-9]\\d*_|(?=(?:text|link)\\.html$))(?<file>.+)"),
    MOODLE("(?<name>.+)_(?<id>\\d+)_assignsubmission_[a-z]+(?:_(?<file>.*))?"),
    BLACKBOARD("(?<name>.+_(?<id>[^_]+))_attempt_(?<time>\\d{4}(?:-\\d\\d){5})(?:_(?<file>.+)|\\.txt)"),
    BRIGHTSPACE("(?<id>\\d+-\\d+) ?- (?<name>.+?) ?- (?<time>(?:(?! - ).)*\\d{4}(?:(?! - ).)*)(?: - (?<file>.+))?"),
    /** Its names say nothing; {@link GradescopeExport} has who is who. */
    GRADESCOPE,
    /** Each file or folder is one student, whatever its name. */
    NONE;

    /** What Blackboard's record of an attempt is called here; it may hold a typed answer. */
    private static final String RECEIPT = "attempt.receipt";

    @SuppressWarnings("ImmutableEnumChecker") // The list and its patterns are immutable.
    private final List<Pattern> patterns;

    /**
     * What a name at the top of a download says.
     *
     * @param attempt sorts by time; empty if the order is not known
     * @param file the student's own name for the file; empty for a folder
     */
    public record Origin(Platform platform, String name, String id, String attempt, String file) {
        /** Neither is enough alone: there are namesakes, and a Moodle group may have a participant's number. */
        String key() {
            return name + "/" + id;
        }
    }

    Platform(String... regexes) {
        patterns = Stream.of(regexes).map(Pattern::compile).toList();
    }

    Optional<Origin> read(String topName) {
        for (Pattern pattern : patterns) {
            Matcher match = pattern.matcher(topName);
            if (topName.length() < 1_000 && match.matches()) {
                String file = Objects.requireNonNullElse(match.group("file"), this == BLACKBOARD ? RECEIPT : "");
                return Optional.of(new Origin(this, match.group("name"), match.group("id"), attempt(match), file));
            }
        }
        return Optional.empty();
    }

    private String attempt(Matcher match) {
        if (this != BRIGHTSPACE) {
            return this == BLACKBOARD ? match.group("time") : "";
        }
        Matcher time = Pattern.compile(
                        "([A-Z][a-z]{2})[a-z]*\\.? (\\d{1,2}), (\\d{4}) (\\d{1,2})[:_]?(\\d\\d)\\h?([AP])M")
                .matcher(match.group("time"));
        int month = time.matches() ? "JanFebMarAprMayJunJulAugSepOctNovDec".indexOf(time.group(1)) : -1;
        if (month < 0) {
            return "";
        }
        int hour = Integer.parseInt(time.group(4)) % 12 + (time.group(6).equals("P") ? 12 : 0);
        return String.format(
                Locale.ROOT,
                "%s-%02d-%02d-%02d-%s",
                time.group(3),
                month / 3 + 1,
                Integer.parseInt(time.group(2)),
                hour,
                time.group(5));
    }

    @Override
    public String toString() {
        return Prose.label(this);
    }
}
