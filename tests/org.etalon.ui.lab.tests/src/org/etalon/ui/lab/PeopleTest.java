package org.etalon.ui.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.etalon.base.Messages;
import org.etalon.calibration.Records;
import org.etalon.lab.data.Certificate;
import org.etalon.lab.data.DocumentKind;
import org.etalon.lab.data.Issue;
import org.etalon.lab.data.Role;
import org.etalon.lab.service.LabService;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.signing.KeyKind;
import org.etalon.testing.Folders;
import org.etalon.ui.calibration.CalibrationEditor;
import org.etalon.ui.testing.Pictures;
import org.etalon.ui.testing.Ui;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Accounts, and the acts that bear a person's name, in the window. */
class PeopleTest extends InLaboratory {

    @AfterEach
    void signOut() {
        LabService.of(root).signOut();
    }

    @Test
    void aVerificationIsReviewedAndSignedByThoseWhoSignIn() {
        CalibrationRecord record = Records.load(Folders.example("jjg882.calibration"));
        record.getMeasurements()
                .getFirst()
                .getReadings()
                .forEach(
                        reading -> reading.setIndication(reading.getIndication().add(new BigDecimal("0.1"))));
        Path file = lab().drafts().add(record, "transmitter");
        lab().profile().setDetails(record.getLaboratory());
        lab().keys().create(KeyKind.ECDSA, "key's own");
        open(StaffScreen.screen());
        click("New…");
        Ui.type("Login", "head");
        Ui.type("Full name", "Example head");
        Ui.type("New password", "head's own");
        Ui.type("Once more", "head's own");
        List.of(Role.REVIEWER, Role.APPROVER, Role.ADMINISTRATOR)
                .forEach(role -> Ui.click(Messages.of(StaffScreen.class).get("account." + role.name())));
        Pictures.window("lab-account");
        click("OK");
        Ui.menu("Laboratory", "Sign in…");
        Ui.type("Login", "head");
        Ui.type("Password", "head's own");
        click("Sign in");
        Ui.awaitWords("Signed in: head");

        Ui.open(file, CalibrationEditor.class);
        click("Review…");
        Ui.awaitWords("exceeds");
        click("Mark as reviewed");
        Ui.awaitWords("do not go together");
        Ui.type("Your password", "head's own");
        click("Mark as reviewed");
        click("Issue…");
        assertThat(Ui.text("Document")).isEqualTo("notice of verification result");
        Ui.type("Your password", "head's own");
        Ui.type("Key's password", "key's own");
        Pictures.window("lab-notice");
        click("Issue certificate");

        Ui.await("the notice", () -> !lab().certificates().search("", 1).isEmpty());
        Issue issue = lab().certificates()
                .get(lab().certificates().search("", 1).getFirst().number());
        assertThat(issue.certificate().kind()).isEqualTo(DocumentKind.VERIFICATION_NOTICE);
        assertThat(List.of(issue.signatures().reviewer(), issue.signatures().approver()))
                .containsOnly("Example head");
        assertThat(lab().certificates().file(issue.certificate().number(), Certificate.Part.DCC))
                .content()
                .contains("SignatureValue");
    }
}
