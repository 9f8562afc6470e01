package org.etalon.lab.register;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.etalon.lab.data.Digest;

/** What a {@link WorkingCopy} remembers, as a small file for each of its files, so that no crash loses the rest. */
final class MirrorIndex {

    /** The folder of all that is this computer's own. */
    static final String PRIVATE = ".server/";

    private static final String AGREED = PRIVATE + "agreed/";
    private static final String WAITING = PRIVATE + "waiting/";
    private static final String SEAL = PRIVATE + "seal";

    private final LabFolder folder;

    MirrorIndex(LabFolder folder) {
        this.folder = folder;
    }

    Path lockFile() {
        return folder.resolve(PRIVATE + "lock");
    }

    /** The hash of the version that this folder and the server last both had; empty if there was none. */
    String agreed(String path) {
        return text(AGREED + path);
    }

    /** The hash of the file as it is; empty if there is none. */
    String present(String path) {
        return folder.read(path).map(Digest::of).orElse("");
    }

    /** Whether a file is not the agreed version. One that is older than the agreement is not read. */
    boolean hasChanged(String path) {
        long written = folder.resolve(path).toFile().lastModified();
        long agreed = folder.resolve(AGREED + path).toFile().lastModified();
        return !(written > 0 && written < agreed && waitingFor(path).isEmpty())
                && !present(path).equals(agreed(path));
    }

    void agree(String path, String hash) {
        set(AGREED + path, hash);
        set(WAITING + path, "");
    }

    /** The paths of the files that have an agreed version. */
    List<String> paths() {
        return folder.files(AGREED).stream()
                .map(path -> path.substring(AGREED.length()))
                .toList();
    }

    /** Who saved a file while the server was away; empty if nobody did. */
    String waitingFor(String path) {
        return text(WAITING + path);
    }

    void markWaiting(String path, String login) {
        set(WAITING + path, login);
    }

    /** The seal of the trail up to which the folder has followed the server; empty for a new folder. */
    String seal() {
        return text(SEAL);
    }

    void setSeal(String seal) {
        set(SEAL, seal);
    }

    private String text(String path) {
        return folder.read(path)
                .map(bytes -> new String(bytes, StandardCharsets.UTF_8))
                .orElse("");
    }

    private void set(String path, String value) {
        if (value.isEmpty()) {
            folder.delete(path);
        } else {
            folder.write(path, value.getBytes(StandardCharsets.UTF_8));
        }
    }
}
