package cfgrade.roster;

import cfgrade.base.BadInput;
import cfgrade.base.Prose;
import cfgrade.files.Entry;
import cfgrade.files.Listing;
import cfgrade.roster.Platform.Origin;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the names of a download say as a whole: where the students are in it, and which platform named them. */
final class Download {
    private static final Pattern NO_STUDENT =
            Pattern.compile("(?i)index\\.html|submission_metadata\\.yml|readme(?:\\.\\w+)?|.*\\.(?:csv|xlsx)");

    /** What a piece of work is called, and a student is not. */
    private static final Pattern WORK = Pattern.compile(
            "(?i)(?:hw|homework|assignment|sheet|blatt|lab|ps|pset|set|ex|exercise|problem|task|quiz|week|answers?|solutions?|submission"
                    + "|notes?|main|report|draft|scratch|src|img|images?|figures?|assets|grammars?|)[ _-]*\\d{0,2}");

    private Download() {}

    static boolean isNoStudent(String name) {
        return NO_STUDENT.matcher(name).matches()
                && marked(List.of(name)).isEmpty()
                && Platform.CANVAS.read(name).isEmpty();
    }

    /** How many folders are wrapped around the whole class. */
    static int wrappers(List<Entry> entries, Predicate<String> namesAnExercise) {
        for (int depth = 0; ; depth++) {
            Set<String> names = namesAt(entries, depth);
            if (!marked(names).isEmpty()
                    || names.stream()
                            .anyMatch(name -> Platform.CANVAS.read(name).isPresent())) {
                return depth;
            }
            if (names.size() != 1) {
                boolean oneStudents = names.stream().map(Entry::stem).anyMatch(stem -> stem.equalsIgnoreCase("answers"))
                        || names.stream().map(Entry::stem).distinct().count() < 2
                        || 2
                                        * names.stream()
                                                .map(Entry::stem)
                                                .filter(namesAnExercise.or(WORK.asMatchPredicate()))
                                                .count()
                                >= names.size();
                return oneStudents ? 0 : depth;
            }
        }
    }

    static Set<String> namesAt(List<Entry> entries, int depth) {
        return entries.stream()
                .filter(entry -> !Listing.leadsOut(entry.path()))
                .map(entry -> entry.path().split("/", -1))
                .filter(parts -> parts.length > depth
                        && !parts[depth].isEmpty()
                        && !(parts.length == depth + 1 && isNoStudent(parts[depth])))
                .map(parts -> parts[depth])
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Throws {@link BadInput} where the names leave it in doubt whose files are whose. */
    static Platform platform(Path download, Set<String> names, Predicate<String> namesAnExercise) {
        List<Platform> marked = marked(names);
        if (marked.size() > 1) {
            throw new BadInput(download
                    + ": some names here are from one platform and some from another. Grade each download by itself, or give "
                    + Prose.list(
                            marked.stream()
                                    .map(platform -> "--platform " + platform)
                                    .toList(),
                            "or") + ".");
        }
        if (!marked.isEmpty()) {
            return marked.get(0);
        }
        List<Origin> origins = origins(Platform.CANVAS, names);
        if (!looksLikeCanvas(origins, names.size())) {
            return Platform.NONE;
        }
        // With one name and id for all, nothing shows that they are a student's and not a course's and a year's.
        long pieces = origins.stream()
                .map(origin -> Entry.stem(origin.file()).replaceFirst("-\\d+$", ""))
                .filter(namesAnExercise.or(WORK.asMatchPredicate()).negate())
                .distinct()
                .count();
        if (students(origins) == 1 && pieces > 1) {
            throw new BadInput(
                    download + ": the files that begin "
                            + Prose.code(
                                    origins.get(0).name() + "_" + origins.get(0).id())
                            + " could be one student's from Canvas, or a student each. Give `--platform canvas` or `--platform none`.");
        }
        return Platform.CANVAS;
    }

    /** Whether these names, found among one student's files, are a platform's names for several students. */
    static boolean areOfSeveralStudents(Collection<String> names) {
        List<Origin> canvas = origins(Platform.CANVAS, names);
        return marked(names).stream().anyMatch(platform -> students(origins(platform, names)) > 1)
                || (students(canvas) > 1 && looksLikeCanvas(canvas, names.size()));
    }

    /** Blackboard's names begin with the assignment's, and either may have underscores. Returns what they all share. */
    static String sharedFront(List<String> names) {
        String front =
                names.size() < 2 ? "" : names.get(0).substring(0, names.get(0).lastIndexOf('_') + 1);
        for (String name : names) {
            while (!name.startsWith(front)) {
                front = front.substring(0, front.lastIndexOf('_', front.length() - 2) + 1);
            }
        }
        return front;
    }

    /** Anyone may type a name like Canvas's, but there most names are so, and an id has one name. */
    private static boolean looksLikeCanvas(List<Origin> origins, int names) {
        return !origins.isEmpty()
                && 2 * origins.size() >= names
                && origins.stream().map(Origin::id).distinct().count() == students(origins)
                && !origins.stream()
                        .allMatch(origin -> !origin.name().isEmpty()
                                && WORK.matcher(origin.name()).matches());
    }

    /** The platforms whose names nobody would type by chance. */
    private static List<Platform> marked(Collection<String> names) {
        return Stream.of(Platform.MOODLE, Platform.BLACKBOARD, Platform.BRIGHTSPACE)
                .filter(platform -> !origins(platform, names).isEmpty())
                .toList();
    }

    private static List<Origin> origins(Platform platform, Collection<String> names) {
        return names.stream().flatMap(name -> platform.read(name).stream()).toList();
    }

    private static long students(List<Origin> origins) {
        return origins.stream().map(Origin::key).distinct().count();
    }
}
