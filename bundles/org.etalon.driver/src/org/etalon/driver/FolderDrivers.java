package org.etalon.driver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.base.Services;
import org.etalon.base.Text;
import org.etalon.driver.model.DriverDocument;
import org.etalon.instrument.Driver;
import org.etalon.instrument.connection.DriverFiles;
import org.etalon.instrument.connection.DriverFolders;

/** The drivers in the user's and the laboratory's folders. A file that is not sound is left out, with the reason. */
public final class FolderDrivers implements DriverFiles {

    private record Stamp(FileTime modified, long size, Optional<Object> key) {}

    private record Loaded(Optional<Stamp> stamp, Entry entry) {}

    private static final Messages MESSAGES = DriverCheck.MESSAGES;

    private final Map<Path, Loaded> loaded = new HashMap<>();

    @Override
    public List<Entry> entries() {
        return entries(DriverFolders.all());
    }

    synchronized List<Entry> entries(List<Path> folders) {
        List<Entry> found = new ArrayList<>();
        for (Path folder : folders) {
            try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
                files.filter(FolderDrivers::isDriver).sorted().forEach(file -> found.add(entry(file)));
            } catch (IOException e) {
                found.add(refused(
                        folder, "", BadInputException.unreadable(folder, e).text()));
            }
        }
        List<String> installed = Services.names(Driver.class);
        return found.stream()
                .flatMap(entry -> unlessTaken(entry, found, installed).stream())
                .toList();
    }

    private static boolean isDriver(Path file) {
        String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
        return name.endsWith("." + DriverDocuments.EXTENSION) && !name.startsWith(".");
    }

    private Entry entry(Path file) {
        Optional<Stamp> stamp = stamp(file);
        Loaded before = loaded.get(file);
        if (before == null || stamp.isEmpty() || !before.stamp().equals(stamp)) {
            before = new Loaded(stamp, load(file));
            loaded.put(file, before);
        }
        return before.entry();
    }

    private static Entry load(Path file) {
        try {
            Driver driver = DriverDocuments.load(file);
            return new Entry(file, driver.family(), Optional.of(driver), Optional.empty());
        } catch (BadInputException e) {
            return refused(file, file.getFileName().toString().replaceFirst("\\.[^.]*$", ""), e.text());
        }
    }

    /** Two different drivers of one family would leave it to chance which of them reads an instrument. */
    private static Optional<Entry> unlessTaken(Entry entry, List<Entry> all, List<String> installed) {
        if (entry.driver().isEmpty()) {
            return Optional.of(entry);
        }
        if (installed.contains(entry.family())) {
            return Optional.of(refused(
                    entry.file(), entry.family(), MESSAGES.text("family.installed", entry.file(), entry.family())));
        }
        List<Entry> namesakes = all.stream()
                .filter(other -> other.driver().isPresent() && other.family().equals(entry.family()))
                .toList();
        for (Entry other : namesakes) {
            if (other != entry && !EcoreUtil.equals(document(entry), document(other))) {
                return Optional.of(refused(
                        entry.file(),
                        entry.family(),
                        MESSAGES.text("family.twice", entry.file(), other.file(), entry.family())));
            }
        }
        return Optional.of(entry).filter(any -> namesakes.getFirst() == entry);
    }

    private static DriverDocument document(Entry entry) {
        return ((DeclaredDriver) entry.driver().orElseThrow()).document();
    }

    private static Entry refused(Path file, String family, Text why) {
        return new Entry(file, family, Optional.empty(), Optional.of(why));
    }

    private static Optional<Stamp> stamp(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return Optional.of(new Stamp(
                    attributes.lastModifiedTime(), attributes.size(), Optional.ofNullable(attributes.fileKey())));
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
