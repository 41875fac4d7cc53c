package cfgrade.course;

import cfgrade.base.BadInput;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The jar that is running, for the packages that carry cfgrade inside them. */
public final class OwnJar {
    private OwnJar() {}

    public static Path find() {
        try {
            Path jar = Path.of(OwnJar.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            if (!Files.isRegularFile(jar)) {
                throw new BadInput("This command packs cfgrade's own jar, so it must be run from that jar.");
            }
            return jar;
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
