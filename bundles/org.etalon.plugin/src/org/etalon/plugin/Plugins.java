package org.etalon.plugin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.etalon.base.AtomicFile;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.base.UserFolders;
import org.etalon.base.file.FileOperations;
import org.osgi.framework.Bundle;

/** A folder of plug-ins. What is installed or removed takes effect at once in this process, and in those started later. */
public final class Plugins {

    static final Messages MESSAGES = Messages.of(Plugins.class);

    private final Path folder;

    public Plugins(Path folder) {
        this.folder = folder;
    }

    public static Plugins ofUser() {
        return new Plugins(UserFolders.plugins());
    }

    /** Every jar in the folder. Its services are instantiated, so that a broken one shows. */
    public List<Plugin> list() {
        return jars().stream().map(Plugins::describe).toList();
    }

    /**
     * Tries a bundle out, and keeps it if it works. It replaces an installed one of the same symbolic name.
     *
     * @throws BadInputException with the reason if it does not; nothing has changed then
     */
    public Plugin install(Path jar) {
        PluginJar candidate = PluginJar.read(jar);
        Path target = folder.resolve(candidate.id() + ".jar");
        List<Path> replaced = filesOf(candidate.id());
        replaced.forEach(Framework::unload);
        try {
            Bundle bundle = Framework.install(candidate, target);
            Framework.start(bundle);
            Framework.verify(bundle);
            Files.createDirectories(folder);
            AtomicFile.write(target, out -> Files.copy(jar, out));
            for (Path old : replaced) {
                if (!old.equals(target)) {
                    FileOperations.delete(old);
                }
            }
        } catch (IOException e) {
            throw restore(target, BadInputException.unwritable(folder, e));
        } catch (BadInputException e) {
            throw restore(target, e.at(jar));
        }
        load();
        return describe(target);
    }

    /** Removes a plug-in by its {@link Plugin#id()}. */
    public void remove(String id) {
        List<Path> files = filesOf(id);
        if (files.isEmpty()) {
            throw MESSAGES.badInput("unknown", id);
        }
        for (Path file : files) {
            try {
                FileOperations.delete(file);
            } catch (IOException e) {
                throw BadInputException.unwritable(file, e);
            }
            Framework.unload(file);
        }
    }

    /** Installs all before it starts any, since one may need another. Returns a warning for each that fails. */
    List<Text> load() {
        List<Text> warnings = new ArrayList<>();
        Map<Path, Bundle> bundles = new LinkedHashMap<>();
        try {
            for (Path jar : jars()) {
                attempt(jar, warnings, () -> bundles.put(jar, Framework.install(PluginJar.read(jar), jar)));
            }
        } catch (BadInputException e) {
            warnings.add(e.text());
        }
        bundles.forEach((jar, bundle) -> attempt(jar, warnings, () -> Framework.start(bundle)));
        return warnings;
    }

    private static void attempt(Path jar, List<Text> warnings, Runnable action) {
        try {
            action.run();
        } catch (BadInputException e) {
            warnings.add(MESSAGES.text("skipped", jar.getFileName(), e.text()));
        }
    }

    private BadInputException restore(Path target, BadInputException failure) {
        Framework.unload(target);
        load();
        return failure;
    }

    private static Plugin describe(Path file) {
        PluginJar jar = new PluginJar(file, file.getFileName().toString(), "", "");
        try {
            jar = PluginJar.read(file);
            Bundle bundle = Framework.install(jar, file);
            Framework.start(bundle);
            return new Plugin(jar.id(), jar.version(), jar.name(), file, Framework.verify(bundle), Optional.empty());
        } catch (BadInputException e) {
            return new Plugin(jar.id(), jar.version(), jar.name(), file, List.of(), Optional.of(e.text()));
        }
    }

    private List<Path> filesOf(String id) {
        return jars().stream().filter(file -> id.equals(idOf(file))).toList();
    }

    private static String idOf(Path file) {
        try {
            return PluginJar.read(file).id();
        } catch (BadInputException damaged) {
            return file.getFileName().toString();
        }
    }

    private List<Path> jars() {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw BadInputException.unreadable(folder, e);
        }
    }
}
