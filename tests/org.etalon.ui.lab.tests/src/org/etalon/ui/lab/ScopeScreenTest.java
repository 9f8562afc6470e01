package org.etalon.ui.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.etalon.lab.register.ScopeRegister;
import org.etalon.ui.testing.Ui;
import org.junit.jupiter.api.Test;

class ScopeScreenTest extends InLaboratory {

    @Test
    void anEntryIsCheckedAddedAndChanged() {
        Ui.menu("Laboratory", "Accredited scope");
        settle();
        click("New…");
        Ui.type("Name", "Gauge pressure");
        Ui.type("Unit", "MPa");
        Ui.type("From", "0");
        Ui.type("To", "2.5");
        click("OK");
        Ui.awaitWords("needs a term above zero");
        Ui.type("CMC, % of the value", "0.02");
        click("OK");
        assertThat(Ui.grid("CMC").texts("CMC")).containsExactly("0.02 %");

        Ui.grid("CMC").click(0, "CMC");
        click("Edit…");
        Ui.type("CMC, constant term", "0.0001");
        click("OK");
        assertThat(Ui.grid("CMC").texts("CMC")).containsExactly("0.0001 MPa + 0.02 %");

        click("Accredited until…");
        Ui.type("Accredited until", "2030-01-31");
        click("OK");
        assertThat(new ScopeRegister(lab()).until()).contains(LocalDate.parse("2030-01-31"));
    }
}
