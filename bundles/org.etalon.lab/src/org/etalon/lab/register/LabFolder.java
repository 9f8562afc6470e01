package org.etalon.lab.register;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.etalon.base.AtomicFile;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.base.file.FileOperations;
import org.etalon.base.server.ServerAddress;

/** Where things are in a laboratory folder. */
public record LabFolder(Path root) {

    static final String DATABASE = "laboratory.db";
    static final String MOVED = "moved-to-server.txt";
    static final String PROFILE = "laboratory.xml";
    static final String PROCEDURES = "procedures/";
    static final String DRIVERS = "drivers/";
    static final String TEMPLATES = "templates/";
    static final String CERTIFICATES = "certificates/";
    static final String CALIBRATIONS = "calibrations/";

    public LabFolder {
        root = root.toAbsolutePath().normalize();
    }

    /** The laboratory folder that holds a file: the nearest that has a database or details, or is one of those named. */
    public static Optional<Path> around(Path file, Path... named) {
        List<Path> known = Stream.of(named).map(LabFolder::real).toList();
        return above(file)
                .filter(folder -> known.contains(real(folder))
                        || new LabFolder(folder).isUsed()
                        || Files.isRegularFile(folder.resolve(PROFILE)))
                .findFirst();
    }

    /** Whether a file, which need not exist, lies where any laboratory keeps its issued certificates. */
    public static boolean isAmongCertificates(Path file) {
        return above(file).map(LabFolder::new).filter(LabFolder::isUsed).anyMatch(folder -> folder.isFrozen(file));
    }

    private static Stream<Path> above(Path file) {
        return Stream.of(real(file), file.toAbsolutePath().normalize())
                .flatMap(start -> Stream.iterate(start.getParent(), Objects::nonNull, Path::getParent));
    }

    /** Whether a file lies among this laboratory's issued certificates, by whatever link it is named. */
    boolean isFrozen(Path file) {
        Path shelf = resolve(CERTIFICATES);
        return real(file).startsWith(real(shelf))
                || file.toAbsolutePath().normalize().startsWith(shelf);
    }

    public Path resolve(String path) {
        return root.resolve(path);
    }

    /** A file's path within the folder, with forward slashes; empty if it is elsewhere. */
    public Optional<String> pathOf(Path file) {
        return within(real(root), real(file))
                .or(() -> within(root, file.toAbsolutePath().normalize()));
    }

    /** Whether the folder has its database yet. */
    public boolean isUsed() {
        return database().toFile().length() > 0 || server().isPresent();
    }

    /** The server whose laboratory this folder mirrors; empty if it is a laboratory itself. */
    public Optional<ServerAddress> server() {
        return ServerAddress.of(root);
    }

    /** The laboratory as its user names it. */
    public String name() {
        return server().map(ServerAddress::toString).orElse(root.toString());
    }

    /** The refusal of a folder that has no database. */
    public BadInputException noRegister() {
        return Messages.of(LabFolder.class).badInput(hasLostRegister() ? "lab.lost" : "lab.none", root, DATABASE);
    }

    /** Whether certificates lie here without their register. A new register would give their numbers again. */
    boolean hasLostRegister() {
        return !isUsed() && files(CERTIFICATES).stream().anyMatch(path -> path.endsWith(Drafts.EXTENSION));
    }

    Path database() {
        return resolve(DATABASE);
    }

    /** Whether a file is one that a write left behind when it was interrupted, or is still filling. */
    static boolean isScratch(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.startsWith(".etalon-") && name.endsWith(".tmp");
    }

    /** The paths of the files under a path of this folder, but for scratch files. */
    List<String> files(String under) {
        List<String> found = new ArrayList<>();
        Path start = resolve(under);
        try {
            Files.walkFileTree(
                    start, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                        @Override
                        @NonNullByDefault({})
                        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                            if (attributes.isRegularFile() && !isScratch(file)) {
                                within(root, file).ifPresent(found::add);
                            }
                            return FileVisitResult.CONTINUE;
                        }

                        @Override
                        @NonNullByDefault({})
                        public FileVisitResult visitFileFailed(Path file, IOException failure) {
                            // Others may be at work: a file can go between being listed and being looked at.
                            if (failure instanceof NoSuchFileException || failure instanceof FileSystemLoopException) {
                                return FileVisitResult.CONTINUE;
                            }
                            throw BadInputException.unreadable(file, failure);
                        }
                    });
        } catch (IOException e) {
            throw BadInputException.unreadable(start, e);
        }
        return found.stream().sorted().toList();
    }

    /** A file's content; empty if there is no such file. */
    Optional<byte[]> read(String path) {
        try {
            return Optional.of(Files.readAllBytes(resolve(path)));
        } catch (NoSuchFileException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw BadInputException.unreadable(resolve(path), e);
        }
    }

    /** Writes a file whose content the database has. Nobody else may be writing it. */
    void write(String path, byte[] content) {
        Path file = inside(path);
        if (!Arrays.equals(read(path).orElse(null), content)) {
            create(file.getParent());
            AtomicFile.removeLeftovers(file);
            AtomicFile.write(file, out -> out.write(content));
        }
        if (path.startsWith(CERTIFICATES)) {
            file.toFile().setReadOnly();
        }
    }

    void delete(String path) {
        try {
            FileOperations.delete(inside(path));
        } catch (IOException e) {
            throw BadInputException.unwritable(resolve(path), e);
        }
    }

    /** A path from a database is not trusted to stay in the folder. */
    private Path inside(String path) {
        Path file = resolve(path).normalize();
        if (!file.startsWith(root) || file.equals(root)) {
            throw Messages.of(LabFolder.class).badInput("draft.outside", file, root);
        }
        return file;
    }

    void requireWritable(String path) {
        Path file = resolve(path);
        if (!Files.isDirectory(file.getParent())) {
            throw BadInputException.unwritable(
                    file, new NoSuchFileException(file.getParent().toString()));
        }
        if (!Files.isWritable(file.getParent())
                || Files.exists(file) && !(Files.isRegularFile(file) && Files.isWritable(file))) {
            throw BadInputException.unwritable(file, new AccessDeniedException(file.toString()));
        }
    }

    /** Removes a folder with all that is in it. */
    static void remove(Path folder) {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                FileOperations.delete(path);
            }
        } catch (IOException e) {
            throw BadInputException.unwritable(folder, e);
        }
    }

    /** Makes a folder, and those above it, if need be. */
    public static void create(Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (FileAlreadyExistsException e) {
            throw Messages.of(LabFolder.class).badInput("lab.notAFolder", e.getFile());
        } catch (IOException e) {
            throw BadInputException.unwritable(folder, e);
        }
    }

    private static Optional<String> within(Path folder, Path file) {
        return file.startsWith(folder) && !file.equals(folder)
                ? Optional.of(folder.relativize(file).toString().replace(File.separatorChar, '/'))
                : Optional.empty();
    }

    /** The path without symbolic links, as far as it exists. */
    private static Path real(Path path) {
        Path absolute = path.toAbsolutePath();
        try {
            return absolute.toRealPath();
        } catch (IOException missing) {
            Path parent = absolute.getParent();
            return parent == null
                    ? absolute
                    : real(parent).resolve(absolute.getFileName()).normalize();
        }
    }
}
