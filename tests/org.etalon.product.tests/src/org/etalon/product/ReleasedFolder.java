package org.etalon.product;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.etalon.testing.Folders;
import org.etalon.testing.Processes;

/** What a release left on a user's disk, unpacked, and an installation that works in it. */
final class ReleasedFolder {

    private static final Pattern FIELD = Pattern.compile("\\[\\[(doc\\S+?)]]");
    private static final List<String> RECORDS = List.of("mask", "red-oil", "respirator", "qrpt", "pressure-gauge");

    private final Path installation;
    private final Path folder;

    ReleasedFolder(Path installation, Path archive, Path folder) throws IOException {
        this.installation = installation;
        this.folder = folder;
        try (FileSystem zip = FileSystems.newFileSystem(archive);
                Stream<Path> entries = Files.walk(zip.getPath(""))) {
            for (Path entry : entries.filter(Files::isRegularFile).toList()) {
                Path file = folder.resolve(entry.toString());
                Files.createDirectories(file.getParent());
                Files.copy(entry, file);
            }
        }
    }

    /** The bytes of the issued certificates' files. */
    Map<Path, String> issuedFiles() throws IOException {
        Map<Path, String> contents = new HashMap<>();
        try (Stream<Path> files = Files.walk(folder.resolve("laboratory/certificates"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(file, Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return contents;
    }

    /** Runs commands, which must succeed, and lists the fields of the JSON that they print, with their types. */
    Set<String> jsonFields(List<String> session) throws IOException {
        Set<String> fields = new TreeSet<>();
        for (String line : session) {
            if (!line.startsWith("#")) {
                String output = line.contains("SIMULATOR") ? runWithSimulator(line) : run(line);
                if (line.contains("--json")) {
                    collect(JsonParser.parseString(output), line.replaceFirst(" -.*", "") + ": ", fields);
                }
            }
        }
        return fields;
    }

    /** The paths of all fields that the designs of a certificate, a raw record and a budget are given. */
    Set<String> templateFields() throws IOException {
        Path design = Folders.repository().resolve("releng/release/fields.rptdesign");
        Path templates = Files.createDirectories(folder.resolve("probe/templates"));
        Files.copy(design, templates.resolve("budget.rptdesign"));
        for (String name : List.of("", "mask", "red-oil", "respirator")) {
            Files.createDirectories(templates.resolve(name));
            Files.copy(design, templates.resolve(name).resolve("certificate.rptdesign"));
            Files.copy(design, templates.resolve(name).resolve("raw-record.rptdesign"));
        }
        String records = String.join(
                " ", RECORDS.stream().map("examples/%s.calibration"::formatted).toList());
        run("certificate " + records + " --lab probe --format html -o printed/certificate");
        run("certificate " + records + " --lab probe --format html -o printed/raw-record --raw-record");
        run("budget examples/flow-error.csv --lab probe --monte-carlo --trials 1e4 -o printed/budget.html");
        Set<String> fields = new TreeSet<>();
        try (Stream<Path> files = Files.walk(folder.resolve("printed"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String document = folder.relativize(file).getName(1).toString().replace(".html", "");
                FIELD.matcher(Files.readString(file))
                        .results()
                        .forEach(field -> fields.add(document + ": " + field.group(1)));
            }
        }
        return fields;
    }

    private static void collect(JsonElement json, String path, Set<String> fields) {
        if (json.isJsonObject()) {
            json.getAsJsonObject().asMap().forEach((name, value) -> {
                fields.add(path + "." + name);
                collect(value, path + "." + name, fields);
            });
        } else if (json.isJsonArray()) {
            json.getAsJsonArray().forEach(element -> collect(element, path + "[]", fields));
        } else if (json instanceof JsonPrimitive value) {
            fields.add(path + (value.isNumber() ? " is a number" : value.isBoolean() ? " is a boolean" : " is text"));
        }
    }

    /** The command's second word names the family. */
    private String runWithSimulator(String line) throws IOException {
        Process simulator = builder("simulate " + line.split(" ")[1] + " --tcp 0")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            String port = simulator.inputReader().readLine().replaceFirst(".*:(\\d+).*", "$1");
            return run(line.replace("SIMULATOR", "127.0.0.1:" + port));
        } finally {
            simulator.destroy();
        }
    }

    private String run(String line) {
        return Processes.run(builder(line)).success();
    }

    private ProcessBuilder builder(String line) {
        ProcessBuilder builder = Processes.etalonBuilder().directory(folder.toFile());
        List<String> command = new ArrayList<>(List.of(line.split(" ")));
        command.addFirst(installation.resolve("bin/etalon").toString());
        builder.environment().put("ETALON_USER_DIR", folder.resolve("user").toString());
        builder.environment().put("ETALON_LAB", folder.resolve("laboratory").toString());
        return builder.command(command);
    }
}
