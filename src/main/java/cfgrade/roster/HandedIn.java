package cfgrade.roster;

import cfgrade.files.Entry;
import java.util.List;

/**
 * One of a student's files.
 *
 * @param name what the student called it, which may name an exercise; it has no stem if the file is named after the student
 * @param attempt sorts by time; empty if the order is not known
 */
public record HandedIn(Entry entry, String name, String attempt) {
    /** Whether the files are a class's download that has been put in one student's place. */
    public static boolean areOfSeveralStudents(List<HandedIn> files) {
        return files.size() > 1
                && Download.areOfSeveralStudents(files.stream()
                        .map(file -> file.name().split("/", 2)[0])
                        .distinct()
                        .toList());
    }
}
