package cfgrade.document.formats;

import cfgrade.base.Budget;
import cfgrade.base.Decoded;
import cfgrade.document.DocumentBuilder;
import cfgrade.document.Edition;
import cfgrade.document.ReadingContext;
import cfgrade.document.ReadingContext.Neighbour;
import cfgrade.files.Entry;
import cfgrade.roster.HandedIn;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The files of one hand-in, or of one zip in it, as they see each other. A path that a file names is looked up among
 * these, and is never opened on the disk.
 */
public final class HandInFiles {
    /** The formats whose files take in others. */
    private static final Set<String> SOURCES = Set.of("tex", "typ");

    private static final Set<String> NEVER_TAKEN_IN = Set.of("pdf", "png", "jpg", "jpeg", "docx", "zip");
    private static final int STEPS_OF_A_LOOK_UP = 1_000;

    private final List<HandedIn> files;
    private final Edition edition;
    private final Budget steps;
    private final Set<HandedIn> parts = new HashSet<>();
    private final Map<HandedIn, Optional<Neighbour>> texts = new HashMap<>();

    /** @param steps is one for the whole hand-in, and begins with {@link ReadingContext#STEPS_OF_A_HAND_IN} */
    public HandInFiles(List<HandedIn> files, Edition edition, Budget steps) {
        this.files = files;
        this.edition = edition;
        this.steps = steps;
        long candidates = files.stream()
                .filter(file -> !NEVER_TAKEN_IN.contains(extension(file)))
                .count();
        if (candidates > 1 && edition == Edition.PRINTED) {
            files.stream().filter(file -> SOURCES.contains(extension(file))).forEach(this::findPartsOf);
        }
    }

    /** What to give {@link Documents#read} with this file. */
    public ReadingContext contextOf(HandedIn file) {
        return new ReadingContext(edition, path -> find(file, path).flatMap(this::text), steps);
    }

    /** Whether another file takes this one in, so that it is no answer of its own. */
    public boolean isPartOfAnother(HandedIn file) {
        return parts.contains(file);
    }

    /** Only reading a file shows what it takes in, as the command may be in a comment or a macro. */
    private void findPartsOf(HandedIn file) {
        if (parts.contains(file)) {
            return;
        }
        Set<HandedIn> taken = new HashSet<>();
        ReadingContext watched = new ReadingContext(
                edition,
                path -> find(file, path).flatMap(found -> {
                    Optional<Neighbour> text = text(found);
                    text.ifPresent(read -> taken.add(found));
                    return text;
                }),
                steps);
        try {
            byte[] bytes = file.entry().read(DocumentBuilder.MOST_CHARACTERS >> 20);
            Documents.read(file.entry().path(), bytes, extension(file), watched);
            parts.addAll(taken);
        } catch (IOException | RuntimeException e) {
            // The fault is reported when the file is read for its answers, and its parts are then read by themselves.
        }
    }

    /** A platform may have dropped the folders, so a name that only one file has will do. */
    private Optional<HandedIn> find(HandedIn from, String path) {
        steps.spend(STEPS_OF_A_LOOK_UP + files.size() * 10L);
        String wanted = resolve(from.name(), path);
        List<HandedIn> alike = files.stream()
                .filter(file -> !file.equals(from) && file.attempt().equals(from.attempt()))
                .filter(file -> lastPart(file.name()).equalsIgnoreCase(lastPart(wanted)))
                .toList();
        return alike.stream()
                .filter(file -> file.name().equals(wanted))
                .findFirst()
                .or(() -> alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty());
    }

    private Optional<Neighbour> text(HandedIn file) {
        return texts.computeIfAbsent(file, unseen -> {
            try {
                byte[] bytes = file.entry().read(DocumentBuilder.MOST_CHARACTERS >> 20);
                steps.spend(10L * bytes.length);
                Decoded decoded = Decoded.of(bytes);
                return decoded.isBinary()
                        ? Optional.empty()
                        : Optional.of(new Neighbour(file.entry().path(), decoded.text()));
            } catch (IOException e) {
                return Optional.empty();
            }
        });
    }

    private static String resolve(String from, String path) {
        Deque<String> folders = new ArrayDeque<>();
        String folder = path.startsWith("/") ? "" : from.substring(0, from.lastIndexOf('/') + 1);
        for (String part : (folder + path).split("/", -1)) {
            if (part.equals("..")) {
                folders.pollLast();
            } else if (!part.isEmpty() && !part.equals(".")) {
                folders.add(part);
            }
        }
        return String.join("/", folders);
    }

    private static String lastPart(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    private static String extension(HandedIn file) {
        return Entry.extension(file.name());
    }
}
