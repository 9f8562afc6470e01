package org.etalon.base.server;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.etalon.base.AtomicFile;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.base.UserFolders;

/**
 * Where a shared laboratory is: {@code postgresql://HOST:PORT/DATABASE}, with the driver's options for TLS and time-outs.
 * Commands and editors work in a folder that mirrors the laboratory on this computer, and which knows the address.
 *
 * @param options as in the address, without the question mark
 */
public record ServerAddress(String host, int port, String database, String options) {

    private static final Messages MESSAGES = Messages.of(ServerAddress.class);
    private static final Pattern FORM = Pattern.compile(
            "(?i)postgres(?:ql)?://([\\w.-]+|\\[[0-9a-f:.]+])(?::(\\d{1,5}))?/([^/?@\\p{Cntrl}]+)(?:\\?(\\P{Cntrl}*))?");
    private static final int USUAL_PORT = 5432;
    private static final String FILE = ".server/address";

    /** The driver has others, which load classes or hold passwords. */
    private static final List<String> OPTIONS = List.of(
            "ssl", "sslmode", "sslrootcert", "sslcert", "sslkey", "channelBinding", "connectTimeout", "socketTimeout");

    /** Whether a text is meant as an address, and not as a path. */
    public static boolean isOne(String text) {
        return text.strip().matches("(?s)(jdbc:)?\\p{Alpha}{2,}://.*");
    }

    /** @throws BadInputException which does not repeat the text, since that may hold a password */
    public static ServerAddress parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches()) {
            throw MESSAGES.badInput("server.form");
        }
        String options = Objects.toString(parts.group(4), "");
        if (!options.isEmpty()
                && !Stream.of(options.split("&")).allMatch(option -> OPTIONS.contains(option.split("=", 2)[0]))) {
            throw MESSAGES.badInput("server.option", String.join(", ", OPTIONS));
        }
        int port = parts.group(2) == null ? USUAL_PORT : Integer.parseInt(parts.group(2));
        if (port < 1 || port > 0xFFFF) {
            throw MESSAGES.badInput("server.form");
        }
        return new ServerAddress(parts.group(1).toLowerCase(Locale.ROOT), port, parts.group(3), options);
    }

    /** The server that a folder mirrors; empty for a laboratory that is a folder. */
    public static Optional<ServerAddress> of(Path folder) {
        Path file = folder.resolve(FILE);
        try {
            return Files.isRegularFile(file) ? Optional.of(parse(Files.readString(file))) : Optional.empty();
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    /** The user's folder for this laboratory, which is made if need be. */
    public Path workingFolder() {
        String name = host + "-" + port + "-" + database;
        String safe = name.replaceAll("[^a-z0-9._-]", "_");
        return mirroredIn(UserFolders.home()
                .resolve("servers")
                .resolve(safe.equals(name) ? name : safe + "-" + Integer.toHexString(name.hashCode())));
    }

    /** Makes a folder one that mirrors this laboratory, and returns it. */
    public Path mirroredIn(Path folder) {
        if (!of(folder).equals(Optional.of(this))) {
            Path file = folder.resolve(FILE);
            try {
                Files.createDirectories(file.getParent());
            } catch (IOException e) {
                throw BadInputException.unwritable(folder, e);
            }
            AtomicFile.write(file, out -> out.write(withOptions().getBytes(StandardCharsets.UTF_8)));
        }
        return folder;
    }

    public String withOptions() {
        return options.isEmpty() ? toString() : this + "?" + options;
    }

    @Override
    public String toString() {
        return "postgresql://" + host + ":" + port + "/" + database;
    }
}
