package org.etalon.instrument.connection;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.etalon.base.Text;
import org.etalon.instrument.Driver;

/** The service that reads the {@link DriverFolders}. */
public interface DriverFiles {

    /** A driver that is a document, and no Java. */
    interface Declared extends Driver {}

    /**
     * One file, with its driver or the reason why it has none.
     *
     * @param family the one that it declares, or its file's name if it cannot be read
     */
    record Entry(Path file, String family, Optional<Driver> driver, Optional<Text> problem) {}

    /** The files as they are now. No two have drivers of one family, and none has an installed family's. */
    List<Entry> entries();
}
