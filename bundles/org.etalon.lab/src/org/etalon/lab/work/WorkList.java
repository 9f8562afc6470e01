package org.etalon.lab.work;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.calibration.Evaluator;
import org.etalon.calibration.Verdict;
import org.etalon.lab.data.Action;
import org.etalon.lab.data.Certificate;
import org.etalon.lab.data.Judgement;
import org.etalon.lab.data.Keys;
import org.etalon.lab.data.TrailEntry;
import org.etalon.lab.register.DeviceRegister;
import org.etalon.lab.register.Lab;
import org.etalon.lab.register.LabFolder;
import org.etalon.lab.register.OpenRecords;
import org.etalon.lab.register.OpenRecords.Open;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Customer;
import org.etalon.model.calibration.Device;
import org.etalon.model.calibration.Status;

/** What is waiting in a laboratory, and the handing of a record to its reviewer and back. */
public final class WorkList {

    private static final Messages MESSAGES = Messages.of(WorkList.class);
    private static final Set<Action> HANDOVERS = Set.of(Action.SUBMITTED, Action.RETURNED, Action.REVIEWED);

    /** A line and the hash of the trail entry at which it was made. */
    private record Known(String entry, WorkItem item) {}

    /** A verdict takes an evaluation, so a line is kept for as long as nothing happens to its record. */
    private static final Map<LabFolder, Map<String, Known>> KNOWN = new ConcurrentHashMap<>();

    private final Lab lab;
    private final OpenRecords open;

    public WorkList(Lab lab) {
        this.lab = lab;
        this.open = new OpenRecords(lab);
    }

    /** The records of some stages that hold every word of a text: the open ones and then the issued, the latest first. */
    public List<WorkItem> find(Set<Stage> stages, String text, int limit) {
        List<WorkItem> found = new ArrayList<>();
        if (!Set.of(Stage.ISSUED).containsAll(stages)) {
            List<String> words = List.of(Keys.of(text).split(" "));
            unissued(stages).filter(item -> item.matches(words)).limit(limit).forEach(found::add);
        }
        if (stages.contains(Stage.ISSUED) && found.size() < limit) {
            lab.certificates().search(text, limit - found.size()).stream()
                    .map(this::issued)
                    .forEach(found::add);
        }
        return found;
    }

    private Stream<WorkItem> unissued(Set<Stage> stages) {
        List<Open> all = open.all();
        Map<String, Known> known = KNOWN.computeIfAbsent(lab.folder(), folder -> new ConcurrentHashMap<>());
        known.keySet()
                .retainAll(all.stream().map(record -> record.saved().path()).collect(Collectors.toSet()));
        return all.stream()
                .filter(record -> stages.contains(stage(record)))
                .filter(record -> lab.isShared()
                        || Files.exists(lab.folder().resolve(record.saved().path())))
                .sorted(Comparator.comparingLong((Open record) -> record.last().number())
                        .reversed())
                .flatMap(record -> Optional.ofNullable(known.get(record.saved().path()))
                        .filter(line -> line.entry().equals(record.last().hash()))
                        .or(() -> open.record(record).map(content -> remember(known, record, content)))
                        .stream())
                .map(Known::item);
    }

    private Known remember(Map<String, Known> known, Open record, CalibrationRecord content) {
        String remark = open.history(record).reversed().stream()
                .filter(entry -> HANDOVERS.contains(entry.action()))
                .findFirst()
                .filter(entry -> entry.action() == Action.RETURNED)
                .map(TrailEntry::reason)
                .orElse("");
        Judgement verdict = Evaluator.evaluate(content)
                .verdict()
                .map(given -> given == Verdict.PASS ? Judgement.PASS : Judgement.FAIL)
                .orElse(Judgement.NONE);
        Path file = lab.folder().resolve(record.saved().path());
        Known line =
                new Known(record.last().hash(), new WorkItem(stage(record), file, "", job(content), verdict, remark));
        known.put(record.saved().path(), line);
        return line;
    }

    private static Stage stage(Open record) {
        if (record.saved().status() == Status.REVIEWED) {
            return Stage.REVIEWED;
        }
        return record.last().action() == Action.SUBMITTED ? Stage.SUBMITTED : Stage.DRAFT;
    }

    private static WorkItem.Job job(CalibrationRecord record) {
        Optional<Device> device = Optional.ofNullable(record.getDevice());
        Optional<Customer> customer = Optional.ofNullable(record.getCustomer());
        return new WorkItem.Job(
                device.map(DeviceRegister::number).orElse(""),
                device.map(Device::getName).orElse(""),
                customer.map(Customer::getName).orElse(""),
                customer.map(Customer::getOrder).orElse(""),
                record.getCalibrated(),
                Keys.text(record.getCalibrator()));
    }

    private WorkItem issued(Certificate certificate) {
        return new WorkItem(
                Stage.ISSUED,
                lab.folder().resolve(certificate.path(Certificate.Part.RECORD)),
                certificate.number(),
                new WorkItem.Job(
                        certificate.serialNumber(),
                        certificate.device(),
                        certificate.customer(),
                        certificate.order(),
                        certificate.calibrated(),
                        ""),
                certificate.verdict(),
                "");
    }

    /**
     * Says that a draft is ready for its review.
     *
     * @throws BadInputException if it has been reviewed already, or has a result that cannot be calculated
     */
    public void submit(Path file) {
        open.hand(file, Action.SUBMITTED, "", record -> {
            if (record.getStatus() != Status.DRAFT) {
                throw MESSAGES.badInput("reviewedAlready", file);
            }
            try {
                Evaluator.evaluate(record).requirePrintable();
            } catch (BadInputException e) {
                throw e.at(file.toString());
            }
        });
    }

    /** Returns a record to whoever calibrated, with what they are to mend. A review that it had no longer holds. */
    public void sendBack(Path file, String remark) {
        if (remark.isBlank()) {
            throw MESSAGES.badInput("noRemark", file);
        }
        open.hand(file, Action.RETURNED, remark.strip(), record -> {
            if (record.getStatus() == Status.REVIEWED) {
                record.setStatus(Status.DRAFT);
                record.setReviewer(null);
            }
        });
    }
}
