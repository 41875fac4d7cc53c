package cfgrade.submission;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways in which learning platforms name what they let instructors download. */
enum Platform {
    MOODLE("(?<name>.+)_(?<id>\\d+)_assignsubmission_[a-z]+(?:_(?<file>.*))?"),
    BLACKBOARD("(?<name>.+_(?<id>[^_]+))_attempt_(?<time>\\d{4}(?:-\\d\\d){5})(?:_(?<file>.+)|\\.txt)"),
    BRIGHTSPACE("(?<id>\\d+-\\d+) ?- (?<name>.+?) ?- (?<time>(?:(?! - ).)*\\d{4}(?:(?! - ).)*)(?: - (?<file>.+))?"),
    CANVAS_ANONYMOUS("(?:LATE_)?(?<name>anon)_(?<id>[A-Za-z0-9]{5})_(?:\\d+_|(?=(?:text|link)\\.html$))(?<file>.+)"),
    CANVAS("(?<name>[^ ]*?)(?:_LATE|_late)?_(?<id>[1-9]\\d*)_(?:[1-9]\\d*_|(?=(?:text|link)\\.html$))(?<file>.+)");

    /** What Blackboard's record of an attempt is called here; it may hold a typed answer. */
    static final String RECEIPT = "attempt.receipt";

    @SuppressWarnings("ImmutableEnumChecker") // A Pattern is immutable.
    private final Pattern pattern;

    /**
     * What a name at the top of a download says.
     *
     * @param attempt sorts by time; empty if the order is not known
     * @param file the student's own name for the file; empty for a folder
     */
    record Origin(Platform platform, String name, String id, String attempt, String file) {
        /** Two students with one name differ in their ids. Blackboard's names include the id. */
        String key() {
            return platform == BLACKBOARD ? name : platform + " " + id + (platform == BRIGHTSPACE ? name : "");
        }

        String label() {
            return platform == BLACKBOARD ? id : name + "_" + id;
        }
    }

    Platform(String regex) {
        pattern = Pattern.compile(regex);
    }

    static Optional<Origin> recognise(String topName) {
        for (Platform platform : values()) {
            Matcher match = platform.pattern.matcher(topName);
            if (match.matches()) {
                String file = Objects.requireNonNullElse(match.group("file"), platform == BLACKBOARD ? RECEIPT : "");
                return Optional.of(
                        new Origin(platform, match.group("name"), match.group("id"), platform.attempt(match), file));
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
}
