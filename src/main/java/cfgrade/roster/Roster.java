package cfgrade.roster;

import static java.util.stream.Collectors.joining;

import cfgrade.base.BadInput;
import cfgrade.files.Entry;
import cfgrade.files.Listing;
import cfgrade.roster.Platform.Origin;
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
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The students in a folder or a zip. Close it when they have all been read. */
public final class Roster implements Closeable {
    private static final int MOST_ZIP_ENTRIES = 500_000;

    private final List<Student> students = new ArrayList<>();
    private final List<String> unplaced = new ArrayList<>();
    private final Closeable source;

    /** The files of one student, and the name at the top of the first. */
    private record Group(String top, boolean isFile, Optional<Origin> origin, List<HandedIn> files) {
        String label(String sharedFront) {
            return origin.map(from -> from.platform() != Platform.BLACKBOARD
                            ? from.name() + "_" + from.id()
                            : sharedFront.isEmpty() ? from.id() : from.name().substring(sharedFront.length()))
                    .orElse(plainLabel());
        }

        String plainLabel() {
            return isFile ? Entry.stem(top) : top;
        }

        /** For where two students would have the same label. */
        String longLabel() {
            return origin.map(from -> from.platform() == Platform.BLACKBOARD ? from.name() : label(""))
                    .orElse(top);
        }
    }

    private Roster(List<Entry> entries, int depth, Function<String, List<Origin>> origins, Closeable source) {
        this.source = source;
        Map<String, Group> groups = new LinkedHashMap<>();
        entries.forEach(entry -> place(entry, depth, origins, groups));
        String front = Download.sharedFront(groups.values().stream()
                .flatMap(group -> group.origin().stream())
                .map(Origin::name)
                .toList());
        Map<String, Long> uses = groups.values().stream()
                .collect(Collectors.groupingBy(group -> group.label(front), Collectors.counting()));
        Set<String> taken = new HashSet<>();
        for (Group group : groups.values()) {
            String label = uses.getOrDefault(group.label(front), 0L) > 1 ? group.longLabel() : group.label(front);
            String name = label;
            for (int number = 2; !taken.add(name); number++) {
                name = label + " (" + number + ")";
            }
            students.add(new Student(name, group.plainLabel(), group.origin(), group.files()));
        }
        students.sort(Comparator.comparing(Student::name));
    }

    /**
     * Lists a download.
     *
     * @param platform the instructor's word, which settles any doubt
     * @param namesAnExercise tells one student's folder from a class's, by a file's name without its extension
     */
    public static Roster open(
            Path path, Optional<Platform> platform, Predicate<String> namesAnExercise, Predicate<Path> skipped)
            throws IOException {
        ZipFile zip = Files.isDirectory(path) ? null : zip(path);
        Closeable source = zip == null ? () -> {} : zip;
        try {
            List<Entry> entries = zip == null ? Listing.of(path, skipped) : Listing.of(zip);
            if (zip != null && entries.size() > MOST_ZIP_ENTRIES) {
                throw new BadInput(path + ": the zip has more than the limit of 500,000 entries.");
            }
            Optional<GradescopeExport> export = platform.orElse(Platform.GRADESCOPE) == Platform.GRADESCOPE
                    ? GradescopeExport.in(entries)
                    : Optional.empty();
            if (export.isPresent()) {
                return new Roster(
                        withAbsent(entries, export.get()), export.get().depth, export.get()::submitters, source);
            }
            if (platform.equals(Optional.of(Platform.GRADESCOPE))) {
                throw new BadInput(path + ": there is no submission_metadata.yml, as there is in Gradescope's export.");
            }
            int depth = Download.wrappers(entries, namesAnExercise);
            Platform decided = platform.orElseGet(
                    () -> Download.platform(path, Download.namesAt(entries, depth), namesAnExercise));
            return new Roster(entries, depth, top -> decided.read(top).stream().toList(), source);
        } catch (BadInput e) {
            source.close();
            throw e;
        }
    }

    /** A student whose file is lost must not drop out of the class. */
    private static List<Entry> withAbsent(List<Entry> entries, GradescopeExport export) {
        String folder = entries.stream()
                .map(entry -> entry.path().split("/", export.depth + 1))
                .filter(parts -> parts.length > export.depth)
                .map(parts -> Stream.of(parts)
                        .limit(export.depth)
                        .map(part -> part + "/")
                        .collect(joining()))
                .findFirst()
                .orElse("");
        return Stream.concat(
                        entries.stream(),
                        export.absentFrom(Download.namesAt(entries, export.depth)).stream()
                                .map(name -> Entry.refused(folder + name, "is listed in the export, but is not in it")))
                .toList();
    }

    private static ZipFile zip(Path path) throws IOException {
        Files.newInputStream(path).close();
        try {
            return ZipFile.builder().setPath(path).get();
        } catch (IOException e) {
            throw new BadInput(path
                    + ": this is neither a folder nor a zip that can be read. To grade one file, use `cfgrade check`.");
        }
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

    private void place(Entry entry, int depth, Function<String, List<Origin>> origins, Map<String, Group> groups) {
        String[] parts = entry.path().split("/", depth + 2);
        String top = parts[Math.min(depth, parts.length - 1)];
        boolean isFile = parts.length <= depth + 1;
        boolean outside = Listing.leadsOut(entry.path())
                && (top.isEmpty()
                        || top.equals("..")
                        || top.endsWith(":")
                        || entry.path().startsWith("../"));
        if (outside || (isFile && Download.isNoStudent(top))) {
            unplaced.add(
                    entry.path() + (outside ? " leads out of the zip and was not read." : " is not a student's file."));
            return;
        }
        if (top.isEmpty()) {
            return;
        }
        List<Optional<Origin>> owners =
                origins.apply(top).stream().map(Optional::of).toList();
        for (Optional<Origin> origin : owners.isEmpty() ? List.of(Optional.<Origin>empty()) : owners) {
            Group group = groups.computeIfAbsent(
                    origin.map(Origin::key).orElse("/" + top),
                    key -> new Group(top, isFile, origin, new ArrayList<>()));
            if (!entry.isFolder()) {
                String name = isFile
                        ? origin.filter(from -> from.platform() != Platform.GRADESCOPE)
                                .map(Origin::file)
                                .orElse("_." + Entry.extension(top))
                        : parts[depth + 1];
                group.files()
                        .add(new HandedIn(
                                entry, name, origin.map(Origin::attempt).orElse("")));
            }
        }
    }
}
