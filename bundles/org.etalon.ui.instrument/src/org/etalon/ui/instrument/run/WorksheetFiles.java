package org.etalon.ui.instrument.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.calibration.Records;
import org.etalon.lab.service.LabService;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.run.Run;
import org.etalon.run.RunRecord;
import org.etalon.ui.Settings;
import org.etalon.ui.widgets.Background;

/** Saves a worksheet's records after each entry, in order and off the UI thread. It overwrites nobody else's change. */
final class WorksheetFiles {

    private static final Messages MESSAGES = Messages.of(WorksheetFiles.class);

    private final List<Path> files;
    private final LabService laboratory = LabService.of(Settings.laboratory());
    private final Map<Path, byte[]> known = new ConcurrentHashMap<>();
    private final Map<Integer, CalibrationRecord> waiting = new ConcurrentHashMap<>();
    private final Map<Integer, String> failures = new ConcurrentHashMap<>();
    private final AtomicInteger busy = new AtomicInteger();
    private final ExecutorService saver = Executors.newSingleThreadExecutor(
            Thread.ofPlatform().name("Etalon worksheet").factory());

    WorksheetFiles(List<Path> files) {
        this.files = files;
    }

    List<RunRecord> load() {
        List<RunRecord> records = new ArrayList<>();
        for (Path file : files) {
            if (Run.isUnfinished(file)) {
                throw MESSAGES.badInput("sheet.unfinished").at(file);
            }
            known.put(file, content(file));
            records.add(new RunRecord(Records.load(file), Optional.of(file)));
        }
        return records;
    }

    /** Of several quick entries for one device, only the last state is written. */
    void save(int device, Path file, CalibrationRecord record, Runnable done) {
        waiting.put(device, EcoreUtil.copy(record));
        busy.incrementAndGet();
        saver.execute(() -> {
            try {
                Optional.ofNullable(waiting.remove(device)).ifPresent(latest -> write(device, file, latest));
            } finally {
                busy.decrementAndGet();
                Background.onUi(done);
            }
        });
    }

    private void write(int device, Path file, CalibrationRecord record) {
        try {
            if (!Arrays.equals(known.get(file), content(file))) {
                throw MESSAGES.badInput("sheet.changed").at(file);
            }
            laboratory.save(record, file);
            known.put(file, content(file));
            failures.remove(device);
        } catch (BadInputException e) {
            failures.put(device, MESSAGES.get("sheet.notSaved", e.getMessage()));
        } catch (RuntimeException e) {
            failures.put(device, MESSAGES.get("sheet.notSaved", e));
            ILog.of(WorksheetFiles.class).error("Could not save " + file, e);
        }
    }

    private static byte[] content(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    boolean isBusy() {
        return busy.get() > 0;
    }

    /** Why a device's latest state is not on disk. */
    Optional<String> failure() {
        return failures.values().stream().findFirst();
    }

    Set<Integer> unsaved() {
        return Set.copyOf(failures.keySet());
    }

    /** Returns when everything that was entered has been written. */
    void close() {
        saver.close();
    }
}
