package org.etalon.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.etalon.driver.model.Command;
import org.etalon.driver.model.DriverDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A shape is made by marking a reply. */
class SamplesTest {

    private final DriverDocument document = Fixture.driver().document();
    private final Command command = document.getCommands().get(2);

    private void mark(String reply, String part, Field field) {
        Samples.mark(command, reply, reply.indexOf(part), reply.indexOf(part) + part.length(), field);
    }

    @Test
    void marksBecomeFieldsAndTheRestFixedText() {
        String reply = "P{1}=  -0.250 KPA;S";
        mark(reply, " -0.250 ", Field.VALUE);
        mark(reply, "KPA", Field.UNIT);
        mark(reply, "S", Field.STATUS);
        assertThat(command.getReply()).isEqualTo("P{{1}}= {value} {unit};{status}");
        assertThat(document.getUnits().getLast().getUnit()).isEqualTo("kPa");
        assertThat(document.getStatuses().getLast().getStatus()).isNull();
        assertThat(Samples.meaning(command, "P{1}=12.5 bar;OK")).isEqualTo("value=12.5 unit=bar status=ready");
    }

    @Test
    void aNewMarkReplacesTheOldOneOfItsField() {
        mark("20.5,1.013", "20.5", Field.VALUE);
        mark("20.5,1.013", "1.013", Field.VALUE);
        mark("20.5,1.013", "20.5", Field.NUMBER);
        assertThat(command.getReply()).isEqualTo("{number},{value}");
    }

    @Test
    void aSampleHoldsForWhicheverAddressItWasTakenAt() {
        assertThat(Samples.meaning(command, "=12 2.5 psig OK T=20"))
                .isEqualTo("value=2.5 unit=psi status=ready basis=gauge");
    }

    /** Each would give a wrong figure for the next reply. */
    @ParameterizedTest
    @CsvSource({
        "'P=12.50 bar', 12",
        "'P=12.50 bar', 2.50",
        "'P=-12.50 bar', 12.50",
        "'P=1.2E+01 bar', 1.2",
        "'P=12.50 bar', 50",
        "'P=12.50 bar', bar"
    })
    void aPartOfANumberCannotBeMarked(String reply, String part) {
        assertThatThrownBy(() -> mark(reply, part, Field.VALUE)).hasMessageContaining("Select the number");
    }
}
