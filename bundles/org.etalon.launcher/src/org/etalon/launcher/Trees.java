package org.etalon.launcher;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Copies and removes small trees of files. */
final class Trees {

    private Trees() {}

    /** The copy is writable, whatever the original is. */
    static void copy(Path from, Path to) throws IOException {
        String[] names = from.toFile().list();
        if (names == null) {
            try (OutputStream out = Files.newOutputStream(to)) {
                Files.copy(from, out);
            }
        } else {
            Files.createDirectory(to);
            for (String name : names) {
                copy(from.resolve(name), to.resolve(name));
            }
        }
    }

    /** Removes what can be removed, and follows no link. */
    static void remove(Path tree) {
        File file = tree.toFile();
        if (file.delete() || Files.isSymbolicLink(tree)) {
            return;
        }
        String[] names = file.list();
        for (String name : names == null ? new String[0] : names) {
            remove(tree.resolve(name));
        }
        // Windows keeps a read-only file, as a class-data archive is.
        file.setWritable(true);
        file.delete();
    }
}
