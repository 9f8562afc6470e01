package org.etalon.cli.lab.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.etalon.calibration.Evaluator;
import org.etalon.calibration.Figure;
import org.etalon.calibration.Records;
import org.etalon.calibration.plausibility.Plausibility;
import org.etalon.lab.service.LabService;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Stroke;
import org.etalon.testing.Folders;
import org.junit.jupiter.api.Test;

class ScopeCommandsTest extends Commands {

    @Test
    void anIssuedRecordKeepsTheScopeOfItsDay() {
        lab("settings", "--name", "Example laboratory", "--address", "Example street", "--pattern", "P-{nnn}");
        lab("scope", "set", "Low pressure", "--range", "0..0.75kPa", "--cmc", "5 Pa + 1 %", "--least", "6Pa");
        assertThat(column(json("scope"), "scope", "cmc")).containsExactly("0.005 kPa + 1 %, at least 0.006 kPa");

        lab("issue", reviewed(record -> record.setLaboratory(null)), "--approver", "Example approver");
        assertThat(diagnostics).contains("outside the laboratory's accredited scope at 1000 Pa");
        lab("scope", "remove", "low pressure");

        Path frozen = root().resolve(json("show", "P-001").get("record").getAsString());
        List<Figure> errors = Evaluator.evaluate(Records.load(frozen)).figures().stream()
                .filter(figure -> figure.item().getName().equals("pressure-inhale")
                        && figure.point() != null
                        && figure.stroke() == Stroke.NONE)
                .toList();
        assertThat(errors.stream()
                        .limit(4)
                        .map(figure ->
                                Objects.requireNonNull(figure.uncertainty()).reported()))
                .containsExactly("6.0", "7.5", "10", "13");
        assertThat(errors.stream().map(Figure::outsideScope)).containsExactly(false, false, false, false, true);
        assertThat(column(json("scope"), "scope", "name")).isEmpty();
    }

    @Test
    void aDraftIsCheckedUnderTheScopeThatItsCertificateWillHave() {
        lab("settings", "--name", "Example laboratory", "--address", "Example street");
        lab("scope", "set", "Low pressure", "--range", "0..0.75kPa", "--cmc", "5 Pa + 1 %");
        CalibrationRecord draft = Records.load(Folders.example("mask.calibration"));

        assertThat(Plausibility.check(draft).evaluation().figures()).noneMatch(Figure::outsideScope);
        assertThat(Plausibility.check(draft, LabService.of(root()).originals())
                        .evaluation()
                        .figures())
                .anyMatch(Figure::outsideScope);
    }

    @Test
    void aCapabilityThatCouldMeanTwoThingsIsRefused() {
        refused("is not a CMC", "scope", "set", "A", "--range", "0..1MPa", "--cmc", "0.02");
        refused("is not a CMC", "scope", "set", "A", "--range", "0..1MPa", "--cmc", "1 Pa + 2 Pa");
        refused("above zero", "scope", "set", "A", "--range", "0..1MPa", "--cmc", "0 %");
        refused("is not a range", "scope", "set", "A", "--range", "0..1", "--cmc", "1 %");
        assertThat(column(json("scope"), "scope", "name")).isEmpty();
    }
}
