package cfgrade.submission;

import cfgrade.base.BadInput;
import cfgrade.locate.ExerciseIds;
import cfgrade.submission.Platform.Origin;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The students in a folder or a zip. Close it when they have all been read. */
public final class Roster implements Closeable {
    private static final int MOST_ZIP_ENTRIES = 500_000;
    private static final Pattern NO_STUDENT =
            Pattern.compile("(?i)index\\.html|submission_metadata\\.yml|readme(?:\\.\\w+)?|.*\\.(?:csv|xlsx)");

    private final List<Student> students = new ArrayList<>();
    private final List<String> unplaced = new ArrayList<>();
    private final Closeable source;

    /** The files of one student, and the label to fall back on if two students would have the same. */
    private record Group(String label, String longLabel, Optional<Origin> origin, List<HandedIn> files) {}

    private Roster(List<Entry> entries, int depth, Closeable source) {
        this.source = source;
        Map<String, Group> groups = new LinkedHashMap<>();
        entries.forEach(entry -> place(entry, depth, groups));
        Map<String, Long> uses =
                groups.values().stream().collect(Collectors.groupingBy(Group::label, Collectors.counting()));
        Set<String> taken = new HashSet<>();
        for (Group group : groups.values()) {
            String label = uses.getOrDefault(group.label(), 0L) > 1 ? group.longLabel() : group.label();
            String name = label;
            for (int number = 2; !taken.add(name); number++) {
                name = label + " (" + number + ")";
            }
            students.add(new Student(name, group.origin(), group.files()));
        }
        students.sort(Comparator.comparing(Student::name));
    }

    public static Roster open(Path path, ExerciseIds ids, Predicate<Path> skipped) throws IOException {
        if (Files.isDirectory(path)) {
            List<Entry> entries = Listing.of(path, skipped);
            return new Roster(entries, wrappers(entries, names -> false), () -> {});
        }
        Files.newInputStream(path).close();
        ZipFile zip;
        try {
            zip = ZipFile.builder().setPath(path).get();
        } catch (IOException e) {
            throw new BadInput(path
                    + ": this is neither a folder nor a zip that can be read. To grade one file, use `cfgrade check`.");
        }
        List<Entry> entries = Listing.of(zip);
        if (entries.size() > MOST_ZIP_ENTRIES) {
            zip.close();
            throw new BadInput(path + ": the zip has more than the limit of 500,000 entries.");
        }
        // A zipped folder has several students in it, where one student's folder has files named after exercises.
        Predicate<Set<String>> isAClass = names -> names.size() > 1
                && names.stream().noneMatch(name -> Entry.stem(name).equalsIgnoreCase("answers"))
                && !names.stream()
                        .allMatch(name -> ids.inFileName(Entry.stem(name)).isPresent());
        return new Roster(entries, wrappers(entries, isAClass), zip);
    }

    public List<Student> students() {
        return students;
    }

    /** A sentence for each file that belongs to no student. */
    public List<String> unplaced() {
        return unplaced;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }

    /** How many folders are wrapped around the whole class. */
    private static int wrappers(List<Entry> entries, Predicate<Set<String>> isAClass) {
        for (int depth = 0; ; depth++) {
            Set<String> names = namesAt(entries, depth);
            boolean fromPlatform =
                    names.stream().anyMatch(name -> Platform.recognise(name).isPresent());
            if (fromPlatform || names.size() != 1) {
                return fromPlatform || isAClass.test(names) ? depth : 0;
            }
        }
    }

    private static Set<String> namesAt(List<Entry> entries, int depth) {
        return entries.stream()
                .filter(entry -> !Listing.leadsOut(entry.path()))
                .map(entry -> entry.path().split("/", -1))
                .filter(parts -> parts.length > depth && !parts[depth].isEmpty())
                .map(parts -> parts[depth])
                .collect(Collectors.toSet());
    }

    private void place(Entry entry, int depth, Map<String, Group> groups) {
        String[] parts = entry.path().split("/", depth + 2);
        String top = parts.length > depth ? parts[depth] : "";
        boolean isFile = parts.length == depth + 1;
        boolean outside = Listing.leadsOut(entry.path())
                && (top.isEmpty()
                        || top.equals("..")
                        || top.endsWith(":")
                        || entry.path().startsWith("../"));
        if (outside
                || (isFile
                        && NO_STUDENT.matcher(top).matches()
                        && Platform.recognise(top).isEmpty())) {
            unplaced.add(
                    entry.path() + (outside ? " leads out of the zip and was not read." : " is not a student's file."));
            return;
        }
        if (top.isEmpty()) {
            return;
        }
        Optional<Origin> origin = Platform.recognise(top);
        Group group = groups.computeIfAbsent(
                origin.map(Origin::key).orElse("/" + top),
                key -> new Group(
                        origin.map(Origin::label).orElse(isFile ? Entry.stem(top) : top),
                        origin.map(from -> from.platform() == Platform.BLACKBOARD ? from.name() : from.label())
                                .orElse(top),
                        origin,
                        new ArrayList<>()));
        if (!entry.isFolder()) {
            String name = isFile ? origin.map(Origin::file).orElse("_." + Entry.extension(top)) : parts[depth + 1];
            group.files()
                    .add(new HandedIn(entry, name, origin.map(Origin::attempt).orElse("")));
        }
    }
}
