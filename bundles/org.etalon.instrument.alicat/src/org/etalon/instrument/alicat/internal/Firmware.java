package org.etalon.instrument.alicat.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A firmware version, which decides the commands. Old firmware does not refuse a newer command: it stays silent, or
 * answers with a data frame or with raw counts.
 *
 * @param name as the device gives it, such as {@code 10v20.0-R24} or {@code GP07R100}; empty if it gives none
 */
record Firmware(String name) {

    private static final Pattern VERSION = Pattern.compile("(\\d{1,2})v(\\d\\d)");

    /** The oldest lineage, which has no version number. */
    boolean isGp() {
        return name.startsWith("GP");
    }

    /** What must precede a command that changes something. */
    String writePrefix() {
        return isGp() ? "$$" : "";
    }

    /** FPF; also the table of columns that has their statistic codes. */
    boolean hasFullScale() {
        return isAtLeast(600);
    }

    /** LS and LV. */
    boolean hasLoopCommands() {
        return isAtLeast(900);
    }

    /** DCU. */
    boolean hasUnitCommand() {
        return isAtLeast(1005);
    }

    /** Takes 1005 for 10v05. */
    boolean isAtLeast(int version) {
        Matcher parts = VERSION.matcher(name);
        return parts.lookingAt() && Integer.parseInt(parts.group(1) + parts.group(2)) >= version;
    }
}
