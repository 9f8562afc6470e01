package org.etalon.lab.work;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.calibration.Evaluator;
import org.etalon.calibration.Verdict;
import org.etalon.lab.data.Action;
import org.etalon.lab.data.Certificate;
import org.etalon.lab.data.CertificateLine;
import org.etalon.lab.data.Judgement;
import org.etalon.lab.data.Keys;
import org.etalon.lab.data.Sorting;
import org.etalon.lab.data.TrailEntry;
import org.etalon.lab.register.DeviceRegister;
import org.etalon.lab.register.Lab;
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

    private final Lab lab;
    private final OpenRecords open;

    public WorkList(Lab lab) {
        this.lab = lab;
        this.open = new OpenRecords(lab);
    }

    /** The records of some stages that hold every word of a text: the open ones and then the issued, the latest first. */
    public List<WorkItem> find(Set<Stage> stages, String text, int limit) {
        List<WorkItem> found =
                new ArrayList<>(unissued(stages, text).limit(limit).toList());
        if (stages.contains(Stage.ISSUED) && found.size() < limit) {
            lab.certificates()
                    .lines(text, Optional.empty(), limit - found.size())
                    .forEach(line -> found.add(issued(line)));
        }
        return found;
    }

    /** The first of all those records in another order. */
    public List<WorkItem> find(Set<Stage> stages, String text, Sorting<WorkField> sorting, int limit) {
        List<WorkItem> found = new ArrayList<>(unissued(stages, text).toList());
        if (stages.contains(Stage.ISSUED)) {
            lab.certificates()
                    .lines(text, sorting.field().issued.map(field -> new Sorting<>(field, sorting.descending())), limit)
                    .forEach(line -> found.add(issued(line)));
        }
        return sorting.first(found, sorting.field().text, limit);
    }

    /** The records of the orders whose numbers have some {@linkplain Keys keys}, without the replaced certificates. */
    public List<WorkItem> ofOrders(Set<String> keys) {
        return Stream.concat(
                        unissued(Set.of(Stage.values())).stream()
                                .filter(item -> keys.contains(Keys.of(item.job().order()))),
                        lab.certificates().ofOrders(keys).stream()
                                .filter(line -> line.certificate().replacedBy().isEmpty())
                                .map(this::issued))
                .toList();
    }

    private Stream<WorkItem> unissued(Set<Stage> stages, String text) {
        if (Set.of(Stage.ISSUED).containsAll(stages)) {
            return Stream.empty();
        }
        List<String> words = List.of(Keys.of(text).split(" "));
        return unissued(stages).stream().filter(item -> text.isBlank() || item.matches(words));
    }

    private List<WorkItem> unissued(Set<Stage> stages) {
        List<Open> all = open.all();
        Summaries known = new Summaries(lab.folder());
        List<WorkItem> items = all.stream()
                .filter(record -> stages.contains(stage(record)) && (lab.isShared() || Files.exists(file(record))))
                .sorted(Comparator.comparingLong((Open record) -> record.last().number())
                        .reversed())
                .flatMap(record -> known
                        .get(record.last().hash())
                        .or(() -> open.record(record)
                                .map(content -> known.put(record.last().hash(), summary(record, content))))
                        .map(line -> new WorkItem(
                                stage(record), file(record), "", line.job(), line.verdict(), line.remark()))
                        .stream())
                .toList();
        known.keep(all.stream().map(record -> record.last().hash()).collect(Collectors.toSet()));
        return items;
    }

    private Path file(Open record) {
        return lab.folder().resolve(record.saved().path());
    }

    private Summaries.Summary summary(Open record, CalibrationRecord content) {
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
        return new Summaries.Summary(job(content), verdict, remark);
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

    private WorkItem issued(CertificateLine line) {
        Certificate certificate = line.certificate();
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
                        line.calibrator()),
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
