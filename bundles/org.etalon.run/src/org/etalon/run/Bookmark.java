package org.etalon.run;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etalon.base.BadInputException;
import org.etalon.base.file.FileOperations;

/**
 * The file {@code OUTPUT.run}, which exists while a run is unfinished. It holds the number of the next step and what was
 * chosen to run, and its lock keeps a second run out.
 */
final class Bookmark implements AutoCloseable {

    private static final String FORMAT = "etalon-run-1";
    private static final Pattern CONTENT = Pattern.compile(FORMAT + " (\\d{6}) (.*)\n");
    private static final int LONGEST = 65_536;

    /** Where an unfinished run stands. */
    record Place(int step, String choice) {}

    private final Path file;
    private final FileChannel channel;

    Bookmark(Path output) {
        file = beside(output);
        try {
            channel = FileChannel.open(
                    file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
            if (!FileOperations.tryLock(channel)) {
                channel.close();
                throw Run.MESSAGES.badInput("output.busy", output);
            }
        } catch (IOException e) {
            throw BadInputException.unwritable(output, e);
        }
    }

    static boolean exists(Path output) {
        return Files.exists(output) && beside(output).toFile().length() > 0;
    }

    static Path beside(Path output) {
        return output.resolveSibling(output.getFileName() + ".run");
    }

    Optional<Place> read() {
        try {
            ByteBuffer bytes = ByteBuffer.allocate((int) Math.min(channel.size(), LONGEST));
            channel.read(bytes, 0);
            Matcher content = CONTENT.matcher(new String(bytes.array(), StandardCharsets.UTF_8));
            if (bytes.capacity() > 0 && !content.matches()) {
                throw Run.MESSAGES.badInput("output.bookmark", file);
            }
            return content.matches()
                    ? Optional.of(new Place(Integer.parseInt(content.group(1)), content.group(2)))
                    : Optional.empty();
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    /** In place, to keep the lock; within a run only the six digits change. */
    void write(Place place) {
        try {
            String content = String.format(Locale.ROOT, "%s %06d %s\n", FORMAT, place.step(), place.choice());
            channel.write(StandardCharsets.UTF_8.encode(content), 0);
            channel.force(true);
        } catch (IOException e) {
            throw BadInputException.unwritable(file, e);
        }
    }

    void clear() {
        try {
            channel.truncate(0).force(true);
        } catch (IOException e) {
            throw BadInputException.unwritable(file, e);
        }
    }

    @Override
    public void close() {
        try (channel) {
            if (channel.isOpen() && channel.size() == 0) {
                FileOperations.discard(file);
            }
        } catch (IOException e) {
            throw BadInputException.unwritable(file, e);
        }
    }
}
