package org.etalon.lab.register;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.etalon.lab.data.Action;
import org.etalon.lab.data.Change;
import org.etalon.lab.data.Digest;
import org.etalon.lab.data.Parts;
import org.etalon.lab.data.Subject;
import org.etalon.lab.data.TrailEntry;
import org.etalon.lab.store.Transaction;
import org.etalon.model.calibration.Laboratory;

/**
 * The files that shape every certificate and that people edit with other programs: the laboratory's details and its
 * templates. The register knows each by its hash, so a change shows in verification until it has entered the trail.
 */
public final class ControlledFiles {

    private static final byte[] NOT_KEPT = {};

    private final Lab lab;

    ControlledFiles(Lab lab) {
        this.lab = lab;
    }

    /** The paths of the files that were added, changed or removed since the register last saw them. */
    public List<String> changed() {
        if (lab.read(this::changed).isEmpty()) {
            return List.of();
        }
        // One may be on its way: look again while nobody can change it.
        return lab.keeper().exclusively(() -> lab.database().write(this::changedNow));
    }

    /** Enters the files into the trail as they now are, and gives the paths of those that had changed. */
    public List<String> accept(String reason) {
        List<String> accepted = lab.write(transaction -> {
            List<String> changed = changedNow(transaction);
            enterAdopted(transaction, lab.auditor(transaction));
            changed.forEach(path -> {
                if (path.equals(LabFolder.PROFILE)) {
                    noteDetails(transaction, reason.strip());
                } else {
                    noteTemplate(transaction, path, Action.FOUND_CHANGED, reason.strip());
                }
            });
            return changed;
        });
        accepted.forEach(lab::deliver);
        return accepted;
    }

    /** Notes templates that Etalon itself has just made. */
    public void created(List<Path> files) {
        List<String> paths = files.stream()
                .flatMap(file -> lab.folder().pathOf(file).stream())
                .filter(path -> path.startsWith(LabFolder.TEMPLATES))
                .toList();
        lab.change(transaction -> {
            enterAdopted(transaction, lab.auditor(transaction));
            changedNow(transaction).stream()
                    .filter(paths::contains)
                    .forEach(path -> noteTemplate(transaction, path, Action.CREATED, ""));
        });
        lab.deliver(paths.toArray(String[]::new));
    }

    static boolean covers(String path) {
        return path.equals(LabFolder.PROFILE) || path.startsWith(LabFolder.TEMPLATES);
    }

    /** Starts to know the files of a folder that is new to this register. Nothing has changed, so the trail is silent. */
    static void adopt(LabFolder folder, Transaction transaction) {
        present(folder).forEach((path, hash) -> transaction.files().control(path, hash, NOT_KEPT));
        byte[] details = folder.read(LabFolder.PROFILE).orElse(NOT_KEPT);
        String hash = Profile.detailsDigest(transaction).orElse(details.length == 0 ? "" : Digest.of(details));
        transaction.files().control(LabFolder.PROFILE, hash, details);
    }

    /** Notes the details as they are in their file, if that was changed by hand. */
    void catchUpDetails(Transaction transaction) {
        if (changedNow(transaction).contains(LabFolder.PROFILE)) {
            noteDetails(transaction, "");
        }
    }

    /** Within a transaction that writes, so that a file that is merely out of date here is renewed first. */
    private List<String> changedNow(Transaction transaction) {
        changed(transaction).forEach(path -> lab.keeper().prepare(transaction, path));
        return changed(transaction);
    }

    private List<String> changed(Transaction transaction) {
        Map<String, String> known = transaction.files().controlled();
        Map<String, String> present = present(lab.folder());
        return Stream.concat(known.keySet().stream(), present.keySet().stream())
                .distinct()
                .filter(path -> !Objects.equals(known.get(path), present.get(path)))
                .sorted()
                .toList();
    }

    /** The adopted templates enter the trail before the first entry that builds on them. */
    static void enterAdopted(Transaction transaction, Auditor auditor) {
        if (!transaction.trail().mentions(Subject.Kind.TEMPLATE)) {
            transaction.files().controlled().forEach((path, hash) -> {
                if (!path.equals(LabFolder.PROFILE)) {
                    auditor.note(template(path), Action.ADOPTED, List.of(new Change("file", "", hash)), "", hash);
                }
            });
        }
    }

    private void noteTemplate(Transaction transaction, String path, Action action, String reason) {
        String before = transaction.files().controlled().getOrDefault(path, "");
        String now = lab.folder().read(path).map(Digest::of).orElse(TrailEntry.GONE);
        lab.auditor(transaction)
                .note(
                        template(path),
                        action,
                        new Differences().and("file", before, now).list(),
                        reason,
                        now);
        transaction.files().control(path, now, NOT_KEPT);
        lab.keeper().adopt(transaction, path);
    }

    private void noteDetails(Transaction transaction, String reason) {
        Optional<byte[]> content = lab.folder().read(LabFolder.PROFILE);
        String now = content.map(Digest::of).orElse(TrailEntry.GONE);
        Differences differences = new Differences();
        transaction
                .files()
                .controlled(LabFolder.PROFILE)
                .ifPresent(last -> differences.of(
                        Parts.read(last, LabFolder.PROFILE, Laboratory.class),
                        lab.profile().details()));
        differences.and("file", transaction.files().controlled().get(LabFolder.PROFILE), now);
        lab.auditor(transaction).note(Subject.LABORATORY, Action.FOUND_CHANGED, differences.list(), reason, now);
        transaction.files().control(LabFolder.PROFILE, now, content.orElse(NOT_KEPT));
        lab.keeper().adopt(transaction, LabFolder.PROFILE);
    }

    static Subject template(String path) {
        return new Subject(Subject.Kind.TEMPLATE, path);
    }

    private static Map<String, String> present(LabFolder folder) {
        Map<String, String> hashes = new HashMap<>();
        Stream.concat(Stream.of(LabFolder.PROFILE), folder.files(LabFolder.TEMPLATES).stream())
                .forEach(path -> folder.read(path).ifPresent(content -> hashes.put(path, Digest.of(content))));
        return hashes;
    }
}
