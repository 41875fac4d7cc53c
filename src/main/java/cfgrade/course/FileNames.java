package cfgrade.course;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/** Gives each student a file name that is safe on any system, and unique even where letter case is ignored. */
final class FileNames {
    private static final int MOST_BYTES = 200;

    private final Set<String> taken = new HashSet<>();

    String next(String student) {
        StringBuilder safe = new StringBuilder();
        student.codePoints()
                .takeWhile(c -> safe.toString().getBytes(UTF_8).length < MOST_BYTES)
                .forEach(c -> safe.appendCodePoint(
                        c < ' ' || c == 0x7F || c == 0xFFFD || "/\\:*?\"<>|#".indexOf(c) >= 0 ? '_' : c));
        String base = safe.toString()
                .replaceAll("^[. ]|[. ]$", "_")
                .replaceFirst("(?i)^(con|prn|aux|nul|com\\d|lpt\\d|)$", "$1_");
        try {
            Objects.requireNonNull(Path.of(base));
        } catch (InvalidPathException notInThisLocale) {
            base = base.replaceAll("[^ -~]", "_");
        }
        String name = base;
        for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
            name = base + "-" + number;
        }
        return name;
    }
}
