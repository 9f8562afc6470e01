package org.etalon.base;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;

/** Something that the user can put right. The text names the place and the cause; the command line exits with 2. */
public class BadInputException extends RuntimeException {

    private static final Messages MESSAGES = Messages.of(BadInputException.class);

    private final transient Text text;

    public BadInputException(Text text) {
        this(text, null);
    }

    public BadInputException(Text text, @Nullable Throwable cause) {
        super(null, cause);
        this.text = text;
    }

    /** The refusal for a file that could not be read. */
    public static BadInputException unreadable(Path file, IOException cause) {
        return new BadInputException(MESSAGES.text("unreadable", file, reason(cause)), cause);
    }

    /** The refusal for a file that could not be written. */
    public static BadInputException unwritable(Path file, IOException cause) {
        return new BadInputException(MESSAGES.text("unwritable", file, reason(cause)), cause);
    }

    private static Text reason(IOException cause) {
        return switch (cause) {
            case NoSuchFileException missing -> MESSAGES.text("missing");
            case AccessDeniedException denied -> MESSAGES.text("denied");
            case FileAlreadyExistsException taken -> MESSAGES.text("taken", taken.getFile());
            case FileSystemException other when other.getReason() != null -> Text.of(other.getReason());
            default -> Text.of(String.valueOf(cause.getMessage()));
        };
    }

    public Text text() {
        return text;
    }

    /** The same refusal with a place (a {@link Text}, a path or any other name) put before it. */
    public BadInputException at(Object place) {
        return new BadInputException(MESSAGES.text("at", place, text), this);
    }

    @Override
    public String getMessage() {
        return text.get();
    }
}
