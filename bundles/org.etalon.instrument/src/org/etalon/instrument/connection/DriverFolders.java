package org.etalon.instrument.connection;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.etalon.base.UserFolders;

/** Where {@code .driver} files are looked for: in the user's folder, and in the laboratory's. */
public final class DriverFolders {

    /** The name of both folders. */
    public static final String NAME = "drivers";

    private static volatile Supplier<Path> laboratory = UserFolders::laboratory;

    private DriverFolders() {}

    /** Names the laboratory's folder, where that is not the usual one. */
    public static void useLaboratory(Supplier<Path> folder) {
        laboratory = folder;
    }

    /** They need not exist. */
    public static List<Path> all() {
        return Stream.of(UserFolders.home(), laboratory.get())
                .map(folder -> folder.resolve(NAME).toAbsolutePath().normalize())
                .distinct()
                .toList();
    }
}
