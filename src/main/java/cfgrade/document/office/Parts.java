package cfgrade.document.office;

import cfgrade.base.Budget;
import cfgrade.base.Decoded;
import cfgrade.document.Xml;
import cfgrade.files.Entry;
import cfgrade.files.Listing;
import cfgrade.files.Refused;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The XML files inside a word processor's zip. */
final class Parts {
    private static final int MOST_MEGABYTES = 8;

    private final Map<String, Entry> byPath = new HashMap<>();
    private final Budget steps;
    private int room = 3 * (MOST_MEGABYTES << 20);

    Parts(ZipFile zip, Budget steps) {
        this.steps = steps;
        Listing.of(zip, path -> false).forEach(entry -> byPath.putIfAbsent(entry.path(), entry));
    }

    Optional<Xml> read(String path) throws IOException {
        Entry part = byPath.get(path);
        if (part == null) {
            return Optional.empty();
        }
        byte[] bytes = part.read(MOST_MEGABYTES);
        if ((room -= bytes.length + 2_000) < 0) {
            throw new Refused("unpacks to more than the limit of " + 3 * MOST_MEGABYTES + " MB");
        }
        steps.spend(2L * bytes.length);
        return Optional.of(Xml.parse(Decoded.of(bytes).text()));
    }
}
