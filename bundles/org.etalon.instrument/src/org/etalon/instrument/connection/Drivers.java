package org.etalon.instrument.connection;

import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.base.Services;
import org.etalon.base.Text;
import org.etalon.instrument.Driver;

/** The drivers that are installed, and those in the {@link DriverFolders}. */
public final class Drivers {

    private static final Messages MESSAGES = Messages.of(Drivers.class);

    private Drivers() {}

    /** Sorted by family. */
    public static List<Driver> all() {
        return Stream.concat(Services.all(Driver.class).stream(), files().flatMap(file -> file.driver().stream()))
                .sorted(Comparator.comparing(Driver::family))
                .toList();
    }

    /** Loads no other driver, if this one is installed. */
    public static Driver named(String family) {
        return Services.named(Driver.class, family).orElseGet(() -> fromFile(family));
    }

    /** Why files in the folders were left out. */
    public static List<Text> problems() {
        return files().flatMap(file -> file.problem().stream()).toList();
    }

    private static Driver fromFile(String family) {
        List<String> installed = Services.names(Driver.class);
        if (installed.contains(family)) {
            throw MESSAGES.badInput("driver.broken", family);
        }
        List<DriverFiles.Entry> files = files().toList();
        Optional<DriverFiles.Entry> file = files.stream()
                .filter(entry -> entry.family().equals(family))
                .min(Comparator.comparing(entry -> entry.driver().isEmpty()));
        if (file.isPresent()) {
            return file.get()
                    .driver()
                    .orElseThrow(
                            () -> new BadInputException(file.get().problem().orElseThrow()));
        }
        String known = Stream.concat(
                        installed.stream(),
                        files.stream().flatMap(entry -> entry.driver().stream()).map(Driver::family))
                .sorted()
                .collect(Collectors.joining(", "));
        List<Text> problems =
                files.stream().flatMap(entry -> entry.problem().stream()).toList();
        throw problems.isEmpty()
                ? MESSAGES.badInput("driver.unknown", family, known)
                : MESSAGES.badInput(
                        "driver.leftOut", MESSAGES.text("driver.unknown", family, known), problems.getFirst());
    }

    private static Stream<DriverFiles.Entry> files() {
        // Most users have no such folder, and are spared loading the reader.
        return DriverFolders.all().stream().anyMatch(Files::isDirectory)
                ? Services.all(DriverFiles.class).stream().flatMap(files -> files.entries().stream())
                : Stream.empty();
    }
}
