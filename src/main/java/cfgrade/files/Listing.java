package cfgrade.files;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Lists the files of a folder or a zip, in order, without clutter and without following anything that leads out. */
public final class Listing {
    private static final Set<String> CLUTTER = Set.of("__macosx", "thumbs.db", "desktop.ini");
    private static final String LINK = "is a link, and links are not followed. Hand in the file itself";

    private Listing() {}

    /** The skipped folder is where results go, which may be inside. */
    public static List<Entry> of(Path folder, Predicate<Path> skipped) throws IOException {
        Path root = folder.toRealPath();
        List<Entry> entries = new ArrayList<>();
        Function<Path, String> name =
                path -> normal(root.relativize(path).toString().replace(File.separatorChar, '/'));
        Files.walkFileTree(root, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path path, BasicFileAttributes attributes) {
                if (!path.equals(root) && (isClutter(name.apply(path)) || skipped.test(path))) {
                    return FileVisitResult.SKIP_SUBTREE;
                }
                if (root.equals(path.getParent())) {
                    entries.add(new Entry(name.apply(path) + "/", InputStream::nullInputStream));
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path path, BasicFileAttributes attributes) {
                if (!isClutter(name.apply(path)) && !skipped.test(path)) {
                    entries.add(
                            attributes.isRegularFile()
                                    ? new Entry(
                                            name.apply(path),
                                            () -> Files.newInputStream(path, LinkOption.NOFOLLOW_LINKS))
                                    : Entry.refused(
                                            name.apply(path),
                                            attributes.isSymbolicLink() ? LINK : "is not an ordinary file"));
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path path, IOException fault) throws IOException {
                if (path.equals(root)) {
                    throw fault;
                }
                entries.add(Entry.refused(name.apply(path), "cannot be opened"));
                return FileVisitResult.CONTINUE;
            }
        });
        entries.sort(Comparator.comparing(Entry::path));
        return entries;
    }

    public static List<Entry> of(ZipFile zip) {
        return of(zip, Listing::isClutter);
    }

    /** A Word document has parts whose names begin with a dot. */
    public static List<Entry> of(ZipFile zip, Predicate<String> skipped) {
        List<Entry> entries = new ArrayList<>();
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            // A name that is not UTF-8 is in the code page of old zip tools.
            String written = entry.getGeneralPurposeBit().usesUTF8ForNames()
                            || !entry.getName().contains("?")
                    ? entry.getName()
                    : new String(entry.getRawName(), Charset.forName("IBM437"));
            String path = normal(written.replace('\\', '/').replaceFirst("^(?:\\./)+", ""));
            if (leadsOut(path)) {
                entries.add(Entry.refused(path, "leads out of the zip and was not read"));
            } else if (!skipped.test(path) && !path.isEmpty()) {
                entries.add(
                        entry.isUnixSymlink() ? Entry.refused(path, LINK) : new Entry(path, () -> open(zip, entry)));
            }
        }
        entries.sort(Comparator.comparing(Entry::path));
        return entries;
    }

    public static ZipFile zip(byte[] bytes) throws Refused {
        try {
            return ZipFile.builder()
                    .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                    .get();
        } catch (IOException e) {
            throw new Refused("is damaged and cannot be unpacked");
        }
    }

    public static boolean leadsOut(String path) {
        return path.startsWith("/")
                || path.matches("(?s)[A-Za-z]:/.*")
                || List.of(path.split("/", -1)).contains("..");
    }

    /** The library does not verify checksums, and a damaged answer must not be marked as if it were whole. */
    private static InputStream open(ZipFile zip, ZipArchiveEntry entry) throws IOException {
        if (!zip.canReadEntryData(entry)) {
            throw new Refused("is encrypted, or packed in a way that cannot be read");
        }
        return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
                    throw new Refused("is damaged in the zip");
                }
                return count;
            }
        };
    }

    private static String normal(String name) {
        return name.chars().allMatch(c -> c < 128) ? name : Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    private static boolean isClutter(String path) {
        for (String part : path.split("/", -1)) {
            if (part.startsWith(".")
                    || part.startsWith("~$")
                    || part.endsWith("~")
                    || CLUTTER.contains(part.toLowerCase(Locale.ROOT))) {
                return true;
            }
        }
        return false;
    }
}
