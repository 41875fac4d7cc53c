package cfgrade.course;

import cfgrade.base.BadInput;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Keeps two runs from mixing their results in one folder. The system lets go of it if a run is killed. */
final class FolderLock {
    private final Path file;
    private final FileChannel channel;

    /** Throws {@link BadInput} if another run holds it. */
    FolderLock(Path file) throws IOException {
        this.file = file;
        this.channel =
                FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
        if (!acquire()) {
            channel.close();
            throw new BadInput(file.getParent()
                    + ": another run of cfgrade is writing here. Wait for it, or choose another --out folder.");
        }
    }

    void release() {
        try (channel) {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            // A lock file that stays behind is harmless: the next run takes it over.
        }
    }

    private boolean acquire() {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        } catch (IOException noLocksOnThisFileSystem) {
            return true;
        }
    }
}
