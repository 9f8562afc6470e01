package org.etalon.base.file;

import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.regex.Pattern;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;

/** Names that every system takes. The rules are those of Windows, which are the strictest. */
public final class FileNames {

    private static final Messages MESSAGES = Messages.of(FileNames.class);
    private static final Pattern FORBIDDEN = Pattern.compile("[\\\\/:*?\"<>|\\p{Cntrl}]");
    /** Such a name means a device, whatever extension follows. */
    private static final Pattern DEVICE = Pattern.compile("(?i)^(CON|PRN|AUX|NUL|(COM|LPT)[\\d¹²³])(?= *(\\.|$))");
    /** File systems take 255, and Explorer and Excel 259 characters for a whole path. This leaves room for both. */
    private static final int LONGEST_BYTES = 120;

    private FileNames() {}

    /** A name, without extension, made from a user's text such as a serial number. Different texts may give the same. */
    public static String from(String text) {
        return from(text, '-');
    }

    /** @param substitute stands for each character that a name cannot hold */
    public static String from(String text, char substitute) {
        String name = FORBIDDEN.matcher(text).replaceAll(String.valueOf(substitute));
        // A leading dot would hide the file, and Windows drops dots and spaces at the end.
        name = shortened(name.replaceFirst("^[. ]+", "")).replaceFirst("[. ]+$", "");
        return name.isEmpty()
                ? String.valueOf(substitute)
                : DEVICE.matcher(name).replaceFirst("$1" + substitute);
    }

    public static boolean isDevice(String name) {
        return DEVICE.matcher(name).lookingAt();
    }

    /** @throws BadInputException if some system would not take the name as it is */
    public static void requirePortable(String name) {
        if (FORBIDDEN.matcher(name).find() || name.endsWith(".") || name.endsWith(" ") || isDevice(name)) {
            throw MESSAGES.badInput("unfit", name);
        }
    }

    /** The refusal of a path that this system does not take. Linux takes nearly any, so only Windows users meet it. */
    public static BadInputException refusal(InvalidPathException cause) {
        return new BadInputException(MESSAGES.text("illegal", cause.getInput(), cause.getReason()), cause);
    }

    private static String shortened(String name) {
        int end = Math.min(name.length(), LONGEST_BYTES + 1);
        while (name.substring(0, end).getBytes(StandardCharsets.UTF_8).length > LONGEST_BYTES) {
            end = name.offsetByCodePoints(end, -1);
        }
        return name.substring(0, end);
    }
}
