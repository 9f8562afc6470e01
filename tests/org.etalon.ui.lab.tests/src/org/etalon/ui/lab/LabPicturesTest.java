package org.etalon.ui.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.calibration.Specification;
import org.etalon.lab.tables.Listings;
import org.etalon.model.procedure.Procedure;
import org.etalon.testing.Folders;
import org.etalon.ui.Editors;
import org.etalon.ui.Screen;
import org.etalon.ui.calibration.CalibrationEditor;
import org.etalon.ui.testing.Pictures;
import org.etalon.ui.testing.Ui;
import org.junit.jupiter.api.Test;

/** Every screen and dialog, in both languages. */
class LabPicturesTest extends InLaboratory {

    private static final Messages WORDS = Messages.of(LabContribution.class);

    @Test
    void registers() {
        importStandards();
        List.of(2022, 2023, 2024, 2025).forEach(year -> issue(year, "EX-0001", "0." + 2 * (year - 2022)));
        issue(2024, "EX-0002", "0");
        Procedure procedure = Specification.named("jjg52").procedure();
        lab().by("Example approver")
                .procedures()
                .approve("jjg52", lab().procedures().submit(procedure, "").number(), "");
        procedure.setIntervalMonths(3);
        procedure.getConditions().getFirst().setMaximum(new BigDecimal("23"));
        lab().by("Example engineer").procedures().submit(procedure, "");
        issue(2025, "EX-0002", "5.2");
        inBothLanguages(suffix -> {
            screen(StandardsScreen.screen(), "lab-standards" + suffix);
            Ui.grid(WORDS.get("standard.id")).click(2, WORDS.get("standard.id"));
            dialog("edit", "lab-standard" + suffix);
            screen(CustomersScreen.screen(), "lab-customers" + suffix);
            dialog("edit", "lab-customer" + suffix);
            open(DevicesScreen.screen());
            String due = Listings.devices(LocalDate.EPOCH)
                    .only("due")
                    .columns()
                    .getFirst()
                    .heading();
            Ui.grid(due).click(1, due);
            settle();
            Pictures.window("lab-devices" + suffix);
            dialog("edit", "lab-device" + suffix);
            screen(CertificatesScreen.screen(), "lab-certificates" + suffix);
            Ui.run(() -> RecallScreen.open("P-01"));
            Pictures.window("lab-recall" + suffix);
            screen(ProceduresScreen.screen(), "lab-procedures" + suffix);
            screen(TrailScreen.screen(), "lab-trail" + suffix);
            screen(VerifyScreen.screen(), "lab-verify" + suffix);
            Ui.run(ProfileDialog.action()::run);
            shoot("lab-details" + suffix);
        });
    }

    @Test
    void signing() {
        importStandards();
        inBothLanguages(suffix -> {
            Path file = draft(record -> record.getStandards().getFirst().setValidUntil(LocalDate.of(2026, 12, 1)));
            Ui.open(file, CalibrationEditor.class);
            Pictures.window("lab-editor" + suffix);
            Ui.page(WORDS.get("standards"));
            dialog("pick.standard", "lab-pick" + suffix);
            click(WORDS.get("review"));
            Pictures.window("lab-review" + suffix);
            click(WORDS.get("review.ok"));
            dialog("issue", "lab-issue" + suffix);
        });
    }

    @Test
    void dcc() {
        Path file = Folders.shared("dcc/examples/dcc-vacuumlab-CDG.xml");
        inBothLanguages(suffix -> {
            screen(StandardsScreen.screen(), "lab-empty" + suffix);
            Ui.chooseFile(file);
            click(WORDS.get("dcc"));
            Ui.type(WORDS.get("standard.id"), "V-1");
            shoot("lab-dcc" + suffix);
        });
    }

    @Test
    void validation() {
        inBothLanguages(suffix -> {
            open(ValidationScreen.screen());
            assertThat(Ui.canClick(WORDS.get("validation.save"))).isFalse();
            click(WORDS.get("validation.run"));
            Pictures.window("lab-validation" + suffix);
            assertThat(Ui.grid(Listings.comparisons().columns().getFirst().heading())
                            .rowCount())
                    .isPositive();
            Path report = scratch.resolve("report" + suffix + ".html");
            Ui.chooseFile(report);
            click(WORDS.get("validation.save"));
            assertThat(report).content(StandardCharsets.UTF_8).contains("gum-h1");
        });
    }

    private static void inBothLanguages(Consumer<String> tour) {
        for (Language language : Language.values()) {
            Pictures.in(language, () -> {
                Ui.run(Editors::refreshNavigator);
                tour.accept(language == Language.ZH ? "-zh" : "");
                Ui.run(() -> Editors.page().closeAllEditors(false));
            });
        }
    }

    private static void screen(Screen screen, String name) {
        open(screen);
        Pictures.window(name);
    }

    private static void dialog(String button, String name) {
        click(WORDS.get(button));
        shoot(name);
    }

    private static void shoot(String name) {
        assertThat(Ui.isDialogOpen()).isTrue();
        Pictures.window(name);
        Ui.run(() -> Ui.front().close());
    }
}
