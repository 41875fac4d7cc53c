package cfgrade.submission;

import cfgrade.base.Prose;
import cfgrade.locate.ExerciseIds;
import cfgrade.notation.markup.Cleaner;
import cfgrade.submission.Submission.Answer;
import cfgrade.submission.Submission.Unplaced;
import cfgrade.text.Line;
import cfgrade.text.Passage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Reads one student's files and sorts what is in them by exercise. No fault in a file gets out of here. */
final class SubmissionReader {
    private static final int MOST_FILES = 500;
    private static final int MOST_WORD_FILES = 50;
    private static final int MOST_ZIP_MEGABYTES = 20;
    private static final int MOST_LINES = 100_000;
    private static final int MOST_CHARACTERS = 8 << 20;

    private final ExerciseIds ids;
    private final Map<String, List<Answer>> answers = new HashMap<>();
    private final List<String> failures = new ArrayList<>();
    private final List<Unplaced> unplaced = new ArrayList<>();
    private final Set<String> attempts = new TreeSet<>();
    private int files;
    private int wordFiles;
    private int lines;
    private int characters;

    SubmissionReader(ExerciseIds ids) {
        this.ids = ids;
    }

    Submission read(List<HandedIn> handedIn) {
        readAll(handedIn, true);
        return submission();
    }

    Submission read(String file, List<Line> text) {
        place(file, "", Headings.split(text, ids, true), Optional.empty());
        return submission();
    }

    private Submission submission() {
        String latest = attempts.size() > 1 && !attempts.contains("") ? Collections.max(attempts) : "";
        return new Submission(answers, failures, unplaced, latest);
    }

    /** A repository's README often repeats the questions, so it counts only if nothing else has answers. */
    private void readAll(List<HandedIn> handedIn, boolean mayUnpack) {
        files += handedIn.size();
        if (files > MOST_FILES) {
            failures.add("The submission has more than the limit of " + MOST_FILES + " files.");
            return;
        }
        Predicate<HandedIn> isReadme = file -> Entry.stem(file.name()).equalsIgnoreCase("readme");
        handedIn.stream().filter(isReadme.negate()).forEach(file -> readSafely(file, mayUnpack));
        for (HandedIn readme : handedIn.stream().filter(isReadme).toList()) {
            if (answers.values().stream().flatMap(List::stream).allMatch(answer -> Cleaner.isEmpty(answer.passage()))) {
                readSafely(readme, mayUnpack);
            } else {
                unplaced.add(new Unplaced(
                        readme.entry().path() + " was not read, since other files have the answers.", false));
            }
        }
    }

    private void readSafely(HandedIn file, boolean mayUnpack) {
        attempts.add(file.attempt());
        Optional<String> named = ids.inFileName(Entry.stem(file.name())).or(() -> folderNamed(file.name()));
        String path = file.entry().path();
        try {
            if (!Entry.extension(file.name()).equals("zip")) {
                readDocument(file, named);
            } else if (mayUnpack) {
                unpack(file);
            } else {
                throw new Refused("is a zip inside a zip, which is past the limit of one level");
            }
        } catch (IOException | RuntimeException | StackOverflowError e) {
            String sentence =
                    path + " " + (e instanceof Refused ? e.getMessage() : "is damaged or cannot be opened") + ".";
            if (named.isPresent()) {
                add(named.get(), new Answer(path, file.attempt(), new Passage(List.of()), Optional.of(sentence)));
            } else {
                failures.add(sentence);
            }
        }
    }

    private Optional<String> folderNamed(String name) {
        int slash = name.lastIndexOf('/');
        return slash < 0
                ? Optional.empty()
                : ids.find(name.substring(name.lastIndexOf('/', slash - 1) + 1, slash))
                        .filter(id -> !ExerciseIds.isPlain(id));
    }

    private void unpack(HandedIn file) throws IOException {
        try (ZipFile zip = Listing.zip(file.entry().read(MOST_ZIP_MEGABYTES))) {
            readAll(
                    Listing.of(zip).stream()
                            .filter(entry -> !entry.isFolder())
                            .map(entry -> new HandedIn(
                                    new Entry(file.entry().path() + "/" + entry.path(), entry.opener()),
                                    entry.path(),
                                    file.attempt()))
                            .toList(),
                    false);
        }
    }

    private void readDocument(HandedIn file, Optional<String> named) throws IOException {
        String path = file.entry().path();
        String extension = Entry.extension(file.name());
        if (extension.equals("docx") && ++wordFiles > MOST_WORD_FILES) {
            throw new Refused("takes the submission past the limit of " + MOST_WORD_FILES + " Word documents");
        }
        Passage text = Documents.read(file.entry(), extension);
        lines += text.lines().size();
        text.lines().forEach(line -> characters += line.length());
        if (lines > MOST_LINES || characters > MOST_CHARACTERS) {
            throw new Refused("takes the submission past the limit of 100,000 lines or 8 MB of text");
        }
        if (extension.startsWith("y")
                && text.lines().stream().anyMatch(line -> line.text().startsWith("exercises:"))) {
            unplaced.add(new Unplaced(path + " is an assignment, not an answer file.", false));
            return;
        }
        Optional<String> only =
                named.or(() -> ids.all().size() == 1 ? Optional.of(ids.all().get(0)) : Optional.empty());
        List<Section> sections = text.fromJflap()
                ? List.of(Section.preamble(text))
                : YamlAnswers.split(path, extension, text.lines(), ids)
                        .orElseGet(() -> Headings.split(text.lines(), ids, only.isEmpty()));
        place(path, file.attempt(), sections, only);
    }

    /** A file with no heading of an exercise is all one answer, if its name says to which. */
    private void place(String path, String attempt, List<Section> sections, Optional<String> named) {
        boolean headed = sections.stream().anyMatch(section -> section.id().isPresent());
        boolean namedHasHeading = sections.stream()
                .anyMatch(section -> section.id().isPresent() && section.id().equals(named));
        if (!headed && named.isPresent()) {
            List<Line> all = sections.stream()
                    .flatMap(section -> section.passage().lines().stream())
                    .toList();
            add(
                    named.get(),
                    new Answer(
                            path,
                            attempt,
                            new Passage(all, sections.get(0).passage().fromJflap()),
                            Optional.empty()));
            return;
        }
        for (Section section : sections) {
            Passage passage = section.passage();
            if (section.id().isPresent()) {
                add(section.id().get(), new Answer(path, attempt, passage, Optional.empty()));
            } else if (section.heading().isPresent()) {
                Line heading = section.heading().get();
                unplaced.add(new Unplaced(
                        path + ":" + heading.number() + ": the heading "
                                + Prose.code(heading.text().strip()) + " fits no exercise.",
                        !Cleaner.isEmpty(passage)));
            } else if (!headed && !Cleaner.isEmpty(passage) && sections.size() == 1) {
                unplaced.add(
                        new Unplaced(path + " has no heading with an exercise's id and is not named after one.", true));
            } else if (section.hasArrows() && named.isPresent() && !namedHasHeading) {
                add(named.get(), new Answer(path, attempt, passage, Optional.empty()));
            } else if (section.hasArrows()) {
                unplaced.add(new Unplaced(
                        path + ":" + passage.span().orElseThrow().line()
                                + ": the text here is under no exercise's heading.",
                        true));
            }
        }
    }

    private void add(String id, Answer answer) {
        answers.computeIfAbsent(id, unseen -> new ArrayList<>()).add(answer);
    }
}
