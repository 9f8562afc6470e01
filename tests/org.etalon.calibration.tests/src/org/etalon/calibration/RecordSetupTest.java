package org.etalon.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.etalon.base.BadInputException;
import org.etalon.base.Language;
import org.etalon.model.Documents;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordSetupTest {

    private final Job job = Job.of("transmitter", "-100kPa..1.5MPa");

    @Test
    void takesTheRangeInTheUnitOfItsUpperLimit() {
        job.setup.outputRange("1～5 V").resolution("1mV").division("10 kPa");
        Characteristic device = Characteristic.of(
                job.record, job.record.getProcedure().getMeasurands().getFirst());

        assertThat(device.unit().symbol()).isEqualTo("MPa");
        assertThat(device.scale().lower().orElseThrow()).isEqualByComparingTo("-0.1");
        assertThat(device.scale().division().orElseThrow()).isEqualByComparingTo("0.01");
        assertThat(device.indicationScale().resolution().orElseThrow()).isEqualByComparingTo("0.001");
    }

    @ParameterizedTest
    @CsvSource({
        "4..20, is not a range",
        "4-20mA, is not a range",
        "0...5V, is not a range",
        "20..4mA, is not below",
        "0..10kg, is not a unit of what",
        "4V..20mA, V"
    })
    void refusesABadRange(String range, String cause) {
        assertThatThrownBy(() -> job.setup.outputRange(range))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource({
        "colour, red, these can be set",
        "cycles, 0, whole number",
        "verification, first, initial",
        "transfer, cubic, neither linear",
        "marks, 50, more than the whole span",
        "points, 1 2mA, mA"
    })
    void refusesABadSettingAndChangesNothing(String name, String value, String cause) {
        byte[] before = Documents.bytes(job.record);

        assertThatThrownBy(() -> job.setup.set(name, value))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
        assertThat(Documents.bytes(job.record)).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource({
        "atZero.down.deviation, true",
        "has.M12, true",
        "has.previous.error, true",
        "output.standard.mpe, true",
        "M0.indication, false",
        "up.nothing, false",
        "U.stability, false",
        "has.has.point, false"
    })
    void knowsTheNamesThatFormulasMayUse(String name, boolean known) {
        assertThat(Vocabulary.meaning(job.record.getProcedure(), name)
                        .map(meaning -> meaning.in(Language.ZH))
                        .isPresent())
                .isEqualTo(known);
    }
}
