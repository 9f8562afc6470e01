package org.etalon.lab.register;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.etalon.lab.data.Certificate;
import org.etalon.lab.data.CustomerEntry;
import org.etalon.lab.data.DeviceEntry;
import org.etalon.lab.data.Digest;
import org.etalon.lab.data.DocumentKind;
import org.etalon.lab.data.Issue;
import org.etalon.lab.data.Judgement;
import org.etalon.lab.data.Keys;
import org.etalon.lab.data.StandardEntry;
import org.etalon.lab.service.LabService;
import org.etalon.lab.store.Transaction;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.Device;
import org.etalon.model.calibration.Standard;

/**
 * Fills a laboratory's registers with ten years of made-up certificates, through the tables that issuing writes. It
 * prints no PDF and writes no trail, neither of which a search or a recall reads.
 */
public final class Archive {

    static final int CERTIFICATES = 100_000;

    private static final int DEVICES = 20_000;
    private static final int CUSTOMERS = 2_000;

    /** Each certificate uses one of these, and the barometer. */
    private static final int GAUGES = 20;

    private Archive() {}

    public static void main(String[] arguments) {
        LabService.of(Path.of(arguments[0])).open().database().change(transaction -> {
            IntStream.range(0, GAUGES).forEach(i -> addStandard(transaction, "P-" + i));
            addStandard(transaction, "BAROMETER");
            IntStream.rangeClosed(1, CUSTOMERS)
                    .forEach(
                            i -> transaction.customers().put(new CustomerEntry(i, customer(i), "Example address", "")));
            IntStream.range(0, DEVICES).forEach(i -> transaction.customers().put(device(i)));
            IntStream.range(0, CERTIFICATES)
                    .forEach(i -> transaction.certificates().add(issue(i)));
        });
    }

    private static void addStandard(Transaction transaction, String id) {
        Standard standard = CalibrationFactory.eINSTANCE.createStandard();
        standard.setId(id);
        standard.setSerialNumber("S" + id);
        standard.setValidUntil(LocalDate.of(2026, 1, 1));
        standard.setRange(CalibrationFactory.eINSTANCE.createRange());
        standard.getRange().setLower(BigDecimal.ZERO);
        standard.getRange().setUpper(BigDecimal.TEN);
        standard.getRange().setUnit("kPa");
        transaction.standards().put(new StandardEntry(standard, List.of(), false));
    }

    private static String customer(long id) {
        return "示例委托单位 Example customer %04d".formatted(id);
    }

    private static DeviceEntry device(int index) {
        Device device = CalibrationFactory.eINSTANCE.createDevice();
        device.setName("数字压力计 Digital pressure gauge");
        device.setModel("EX-" + index % 200);
        device.setSerialNumber("SN-%06d".formatted(index));
        return new DeviceEntry(index + 1, index % CUSTOMERS + 1, device, 0, false);
    }

    private static Issue issue(int index) {
        LocalDate day = LocalDate.of(2016, 1, 1).plusDays(3653L * index / CERTIFICATES);
        String number = "%d-%06d".formatted(day.getYear(), index + 1);
        DeviceEntry entry = device(index % DEVICES);
        Device device = entry.device();
        String hash = Digest.ofFields(index);
        return new Issue(
                new Certificate(
                        index + 1,
                        number,
                        day,
                        day,
                        customer(entry.customer()),
                        device.getName() + " " + device.getModel(),
                        device.getSerialNumber(),
                        "",
                        "",
                        "certificates/" + number,
                        DocumentKind.CALIBRATION_CERTIFICATE,
                        Judgement.PASS,
                        "O-" + index / 10),
                "example",
                index + 1,
                entry.id(),
                24,
                new Issue.Signatures("Example calibrator", "Example reviewer", "Example approver"),
                "",
                Map.of(Certificate.Part.RECORD, hash, Certificate.Part.PDF, hash, Certificate.Part.DCC, hash),
                List.of(reliance("P-" + index % GAUGES), reliance("BAROMETER")),
                List.of(result("error"), result("hysteresis")),
                new Issue.Method("jjg875", 1));
    }

    private static Issue.Reliance reliance(String id) {
        return new Issue.Reliance(Keys.of(id), Keys.of("S" + id), "");
    }

    private static Issue.Result result(String quantity) {
        return new Issue.Result(
                "pressure " + quantity, quantity, quantity, false, "0.12", "kPa", "0.05", "±0.50", false);
    }
}
