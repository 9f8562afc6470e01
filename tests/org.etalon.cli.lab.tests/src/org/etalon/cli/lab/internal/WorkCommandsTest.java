package org.etalon.cli.lab.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import org.etalon.base.UserFolders;
import org.etalon.calibration.Records;
import org.etalon.lab.data.Digest;
import org.etalon.lab.service.LabService;
import org.etalon.model.Documents;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Purpose;
import org.etalon.model.calibration.Status;
import org.etalon.testing.Folders;
import org.junit.jupiter.api.Test;

class WorkCommandsTest extends Commands {

    @Test
    void aRecordGoesFromStageToStageAndBack() {
        Path file = gauge("A-1", record -> record.getCustomer().setOrder("ORDER-7"));
        gauge("A-2", record -> {});
        assertThat(column(json("work"), "records", "serial")).containsExactly("A-2", "A-1");
        assertThat(column(json("work", "order-7"), "records", "verdict")).containsExactly("pass");

        lab("submit", file);
        assertThat(column(json("work", "--status", "submitted"), "records", "serial"))
                .containsExactly("A-1");
        lab("review", file, "--reviewer", "Example reviewer");
        assertThat(column(json("work", "A-1"), "records", "status")).containsExactly("reviewed");
        refused("say what is to be mended", "send-back", file, "--remark", " ");
        lab("send-back", file, "--remark", "Read 0.8 MPa again");
        assertThat(Records.load(file).getStatus()).isEqualTo(Status.DRAFT);

        change(file, record -> record.setRemarks("Read again"));
        assertThat(column(json("work", "A-1", "--status", "draft"), "records", "remark"))
                .containsExactly("Read 0.8 MPa again");
        lab("submit", file);
        assertThat(column(json("work", "A-1"), "records", "remark")).containsExactly("");
        change(file, record -> record.setRemarks("And once more"));
        assertThat(column(json("work", "A-1"), "records", "status")).containsExactly("draft");
        lab("verify");
    }

    @Test
    void oneRefusedRecordDoesNotStopTheRest() {
        Path empty = gauge("EMPTY", record -> record.getMeasurements().clear());
        Path sound = gauge("SOUND", record -> {});

        refused(empty.getFileName().toString(), "submit", empty, sound);

        assertThat(column(json("work", "--status", "submitted"), "records", "serial"))
                .containsExactly("SOUND");
    }

    /** The example gauge reads 1.63 MPa at 1.6 MPa. */
    @Test
    void theNextCalibrationKeepsTheSetUpAndKnowsTheLastErrors() {
        lab("settings", "--name", "Example laboratory", "--address", "Example street");
        Path file = gauge("B/9", record -> record.getCustomer().setOrder("ORDER-1"));
        refused("B/9", "again", "B/9");
        lab("review", file, "--reviewer", "Example reviewer");
        lab("issue", file, "--approver", "Example approver", "--reason", "Example data");
        String number = column(json("work", "ORDER-1", "--status", "issued"), "records", "certificate")
                .getFirst();

        CalibrationRecord next = Records.load(Path.of(lab("again", "B/9").strip()));

        assertThat(next.getStatus()).isEqualTo(Status.DRAFT);
        assertThat(next.getPurpose()).isEqualTo(Purpose.VERIFICATION);
        assertThat(Arrays.asList(
                        next.getCertificateNumber(),
                        next.getReviewer(),
                        next.getApprover(),
                        next.getCustomer().getOrder()))
                .containsOnlyNulls();
        assertThat(next.getChecks()).isEmpty();
        assertThat(next.getMeasurements())
                .allMatch(measurement -> measurement.getReadings().isEmpty());
        assertThat(next.getMeasurements().getFirst().getSetPoints()).hasToString("[0, 0.4, 0.8, 1.2, 1.6]");
        assertThat(next.getStandards().getFirst().getAccuracy()).isNotNull();
        assertThat(next.getPrevious().getCertificateNumber()).isEqualTo(number);
        assertThat(next.getPrevious().getResults())
                .anyMatch(old -> "error".equals(old.getQuantity())
                        && new BigDecimal("1.6").equals(old.getPoint())
                        && old.getValue().compareTo(new BigDecimal("0.03")) == 0);
    }

    private Path gauge(String serial, Consumer<CalibrationRecord> change) {
        CalibrationRecord record = Records.load(Folders.example("jjg52.calibration"));
        record.setLaboratory(null);
        record.setCertificateNumber(null);
        record.getDevice().setSerialNumber(serial);
        change.accept(record);
        Path outside = scratch.resolve("gauge.calibration");
        Documents.save(record, outside);
        return Path.of(lab("add", outside).strip());
    }

    private void change(Path file, Consumer<CalibrationRecord> change) {
        CalibrationRecord record = Records.load(file);
        change.accept(record);
        LabService.of(root()).save(record, file);
    }

    @Test
    void theListSurvivesTheDamageOfItsSummaries() throws IOException {
        gauge("C-1", record -> record.getCustomer().setName("示例 = \\ #1"));
        JsonObject before = json("work");
        assertThat(json("work")).isEqualTo(before);
        Path summaries = UserFolders.home()
                .resolve("work-lists")
                .resolve(Digest.ofFields(LabService.of(root()).folder().root()) + ".properties");

        Files.writeString(summaries, Files.readString(summaries).replace("PASS", "MAYBE"));

        assertThat(json("work")).isEqualTo(before);
        assertThat(column(before, "records", "customer")).containsExactly("示例 = \\ #1");
    }
}
