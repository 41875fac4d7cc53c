package cfgrade.marking;

import static java.util.stream.Collectors.joining;

import cfgrade.base.Budget;
import cfgrade.base.Prose;
import cfgrade.document.Block;
import cfgrade.document.Document;
import cfgrade.document.Edition;
import cfgrade.document.ReadingContext;
import cfgrade.document.formats.Documents;
import cfgrade.document.formats.HandInFiles;
import cfgrade.files.Entry;
import cfgrade.files.Listing;
import cfgrade.files.Refused;
import cfgrade.locate.ExerciseIds;
import cfgrade.locate.Located;
import cfgrade.locate.Locator;
import cfgrade.marking.Submission.Answer;
import cfgrade.marking.Submission.Unplaced;
import cfgrade.notation.Reading;
import cfgrade.notation.markup.Cleaner;
import cfgrade.roster.HandedIn;
import cfgrade.text.Line;
import cfgrade.text.LineNumbers;
import cfgrade.text.Passage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Reads one student's files and sorts what is in them by exercise. No fault in a file gets out of here. */
final class SubmissionReader {
    private static final int MOST_FILES = 500;
    private static final int MOST_LEFTOVERS = 50;
    private static final int MOST_PACKED_FILES = 50;
    private static final int MOST_MEGABYTES = 200;
    private static final int MOST_LINES = 100_000;
    private static final int MOST_CHARACTERS = 8 << 20;

    private final ExerciseIds ids;
    private final Locator locator;
    private final Edition edition;
    private final Map<String, List<Answer>> answers = new HashMap<>();
    private final List<String> failures = new ArrayList<>();
    private final List<String> pictures = new ArrayList<>();
    private final List<Unplaced> unplaced = new ArrayList<>();
    private final List<Passage> leftovers = new ArrayList<>();
    private final Map<String, List<Document>> documents = new TreeMap<>();
    private final Set<String> attempts = new TreeSet<>();
    private final Budget steps = new Budget(ReadingContext.STEPS_OF_A_HAND_IN);
    private int files;
    private int packedFiles;
    private long bytesRead;
    private int lines;
    private int characters;

    SubmissionReader(ExerciseIds ids, Locator locator, Edition edition) {
        this.edition = edition;
        this.locator = locator;
        this.ids = ids;
    }

    Submission read(List<HandedIn> handedIn) {
        readAll(handedIn, true);
        return submission();
    }

    Submission read(String file, List<Line> text) {
        try {
            Document document = Documents.ofText(file, text);
            place(file, "", locator.locate(document, Optional.empty()));
            documents.put("", List.of(document));
        } catch (UncheckedIOException e) {
            failures.add(file + " " + Refused.reasonFor(e) + ".");
        }
        return submission();
    }

    private Submission submission() {
        String latest = attempts.size() > 1 && !attempts.contains("") ? Collections.max(attempts) : "";
        return new Submission(
                answers,
                failures,
                pictures,
                unplaced,
                leftovers,
                documents.entrySet().stream()
                        .filter(own -> latest.isEmpty() || own.getKey().equals(latest))
                        .flatMap(own -> own.getValue().stream())
                        .toList(),
                latest);
    }

    /** A repository's README often repeats the questions, so it counts only if nothing else has answers. */
    private void readAll(List<HandedIn> handedIn, boolean mayUnpack) {
        files += handedIn.size();
        if (files > MOST_FILES) {
            failures.add("The submission has more than the limit of " + MOST_FILES + " files.");
            return;
        }
        if (HandedIn.areOfSeveralStudents(handedIn)) {
            failures.add("The files in " + handedIn.get(0).entry().path().replaceFirst("/[^/]*$", "")
                    + " are named as a download of several students. Grade that download by itself.");
            return;
        }
        Predicate<HandedIn> isReadme = file -> Entry.stem(file.name()).equalsIgnoreCase("readme");
        HandInFiles together = new HandInFiles(handedIn, edition, steps);
        handedIn.stream()
                .filter(file -> !isReadme.test(file) && !together.isPartOfAnother(file))
                .forEach(file -> readSafely(file, together.contextOf(file), mayUnpack));
        for (HandedIn readme : handedIn.stream().filter(isReadme).toList()) {
            if (answers.values().stream().flatMap(List::stream).allMatch(answer -> Cleaner.isEmpty(answer.passage()))) {
                readSafely(readme, together.contextOf(readme), mayUnpack);
            } else {
                unplaced.add(
                        new Unplaced(readme.entry().path() + " was not read, since other files have the answers."));
            }
        }
    }

    private void readSafely(HandedIn file, ReadingContext context, boolean mayUnpack) {
        attempts.add(file.attempt());
        Optional<String> named = ids.inFileName(Entry.stem(file.name())).or(() -> folderNamed(file.name()));
        String path = file.entry().path();
        try {
            if (bytesRead > MOST_MEGABYTES << 20) {
                throw new Refused("takes the submission past the limit of " + MOST_MEGABYTES + " MB");
            }
            byte[] bytes = Documents.bytesOf(file.entry());
            bytesRead += bytes.length;
            if (!Documents.isArchive(bytes)) {
                readDocument(file, bytes, named, context);
            } else if (mayUnpack) {
                unpack(file, bytes);
            } else {
                throw new Refused("is a zip inside a zip, which is past the limit of one level");
            }
        } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError e) {
            String sentence = path + " " + Refused.reasonFor(e) + ".";
            if (named.isPresent()) {
                add(
                        named.get(),
                        new Answer(
                                file.attempt(),
                                new Reading<>(new Passage(List.of()), List.of()),
                                Optional.of(sentence)));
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

    private void unpack(HandedIn file, byte[] bytes) throws IOException {
        try (ZipFile zip = Listing.zip(bytes)) {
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

    private void readDocument(HandedIn file, byte[] bytes, Optional<String> named, ReadingContext context)
            throws IOException {
        String path = file.entry().path();
        String extension = Entry.extension(file.name());
        if (Documents.isPacked(bytes) && ++packedFiles > MOST_PACKED_FILES) {
            throw new Refused(
                    "takes the submission past the limit of " + MOST_PACKED_FILES + " PDF and Word documents");
        }
        Reading<Document> reading = Documents.read(path, bytes, extension, context);
        Document document = reading.value();
        Passage text = document.passage();
        lines += text.lines().size();
        text.lines().forEach(line -> characters += line.length());
        if (lines > MOST_LINES || characters > MOST_CHARACTERS) {
            throw new Refused("takes the submission past the limit of 100,000 lines or 8 MB of text");
        }
        if (extension.startsWith("y")
                && text.lines().stream().anyMatch(line -> line.text().startsWith("exercises"))) {
            unplaced.add(new Unplaced(path + " is an assignment, not an answer file."));
            return;
        }
        Located located = locator.locate(document, named);
        boolean hasKeys = document.blocks().stream().anyMatch(block -> block.kind() == Block.Kind.ENTRY);
        if (hasKeys
                && located.answers().stream()
                        .allMatch(answer -> answer.passage().value().lines().size()
                                == text.lines().size())) {
            // No key is an id, so it only looks like a map, as "start: q0" does.
            reading = Documents.read(path, bytes, "txt", context);
            located = locator.locate(reading.value(), named);
        }
        List<Integer> pages = located.pagesWithPictures(document);
        if (!pages.isEmpty()) {
            pictures.add((pages.size() == 1 ? "page " : "pages ")
                    + pages.stream().map(String::valueOf).collect(joining(", ")) + " of " + path);
        }
        if (named.isEmpty() && !document.fromJflap() && edition == Edition.PRINTED) {
            documents
                    .computeIfAbsent(file.attempt(), unseen -> new ArrayList<>())
                    .add(reading.value());
        }
        place(path, file.attempt(), withCodePages(located, reading, named));
    }

    /** Gives each answer what was assumed of its file's code page, and itself in the others as rivals. */
    private Located withCodePages(Located located, Reading<Document> reading, Optional<String> named) {
        List<Located.Answer> all = new ArrayList<>(located.answers());
        all.replaceAll(own -> new Located.Answer(
                own.id(),
                new Reading<>(
                        own.passage().value(), reading.notes(), own.passage().rivals())));
        for (Reading.Rival<Document> rival : reading.rivals()) {
            List<Located.Answer> others =
                    locator.locate(rival.reading().value(), named).answers();
            all.replaceAll(own -> new Located.Answer(
                    own.id(),
                    own.passage()
                            .withRivals(others.stream()
                                    .filter(other -> other.id().equals(own.id()))
                                    .limit(1)
                                    .map(other ->
                                            Reading.Rival.of(other.passage().value(), rival.weight(), rival.doubt()))
                                    .toList())));
        }
        return new Located(all, located.leftovers());
    }

    private void place(String path, String attempt, Located located) {
        located.answers().forEach(answer -> add(answer.id(), new Answer(attempt, answer.passage(), Optional.empty())));
        for (Located.Leftover leftover : located.leftovers()) {
            Passage passage = leftover.passage();
            leftovers.add(passage);
            if (located.answers().isEmpty() && !Cleaner.isEmpty(passage)) {
                unplaced.add(new Unplaced(
                        path + " has no heading with an exercise's id and is not named after one.",
                        true,
                        passage.lines()));
            } else if (leftover.heading().isPresent()
                    && !Cleaner.isEmpty(passage)
                    && unplaced.size() < MOST_LEFTOVERS) {
                Line heading = leftover.heading().get();
                String title = heading.text().strip();
                unplaced.add(new Unplaced(
                        path + ":" + LineNumbers.brief(heading.number()) + ": the heading "
                                + Prose.code(title.length() > 40 ? title.substring(0, 40) + "…" : title)
                                + " fits no exercise, so " + passage.place().replace(" of " + path, "")
                                + " went unread.",
                        true,
                        passage.lines()));
            } else if (passage.lines().stream().anyMatch(Attempts::isFormal) && unplaced.size() < MOST_LEFTOVERS) {
                unplaced.add(new Unplaced(
                        path + ":"
                                + LineNumbers.brief(passage.span().orElseThrow().line())
                                + ": the text here is under no exercise's heading.",
                        false,
                        passage.lines()));
            }
        }
    }

    private void add(String id, Answer answer) {
        answers.computeIfAbsent(id, unseen -> new ArrayList<>()).add(answer);
    }
}
