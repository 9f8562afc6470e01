package org.etalon.lab.register;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.etalon.lab.data.Action;
import org.etalon.lab.data.SavedRecord;
import org.etalon.lab.data.Subject;
import org.etalon.lab.data.TrailEntry;
import org.etalon.model.calibration.CalibrationRecord;

/** The records that are not yet issued, as the work list needs them. */
public record OpenRecords(Lab lab) {

    private static final String DELETED = "deleted/";

    /** A record as the register knows it, with the last thing that happened to it. */
    public record Open(SavedRecord saved, TrailEntry last) {}

    public List<Open> all() {
        return lab.read(transaction -> {
            Map<Subject, TrailEntry> last = transaction.trail().lastOfUnissued();
            return transaction.files().unissued().stream()
                    .filter(saved -> !saved.path().startsWith(DELETED))
                    .flatMap(saved ->
                            Stream.ofNullable(last.get(saved.subject())).map(entry -> new Open(saved, entry)))
                    .toList();
        });
    }

    /** The record as it was last saved; empty if it has been issued meanwhile. */
    public Optional<CalibrationRecord> record(Open open) {
        return lab.read(transaction -> transaction.files().content(open.saved().path()))
                .flatMap(RecordLedger::readable);
    }

    public List<TrailEntry> history(Open open) {
        return lab.read(transaction -> transaction.trail().about(open.saved().subject()));
    }

    /** Notes in the trail that a record is handed on or back. The step may refuse it, or change its status. */
    public void hand(Path file, Action action, String remark, Consumer<CalibrationRecord> step) {
        lab.drafts().advance(lab, file, action, remark, step);
    }
}
