package org.etalon.lab.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.etalon.base.BadInputException;
import org.etalon.base.Language;
import org.etalon.calibration.Records;
import org.etalon.lab.data.Account;
import org.etalon.lab.data.Certificate;
import org.etalon.lab.data.Certificate.Part;
import org.etalon.lab.data.Change;
import org.etalon.lab.data.Credentials;
import org.etalon.lab.data.CustomerEntry;
import org.etalon.lab.data.Issue;
import org.etalon.lab.data.ProcedureVersion;
import org.etalon.lab.data.Role;
import org.etalon.lab.data.Sorting;
import org.etalon.lab.data.TrailEntry;
import org.etalon.lab.service.LabService;
import org.etalon.lab.work.Stage;
import org.etalon.lab.work.WorkField;
import org.etalon.lab.work.WorkList;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Status;
import org.etalon.model.procedure.Procedure;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What a laboratory with accounts does alike in either store. */
@NonNullByDefault({})
abstract class StoreContract extends LabFixture {

    private final List<LabService> services = new ArrayList<>();
    LabService home;

    /** Gives the service of the laboratory in a folder, in the store under test, with its administrator signed in. */
    abstract LabService enter(Path folder) throws Exception;

    /** The laboratory as another person has it, on their own computer if it has a server. */
    abstract LabService as(Credentials person) throws Exception;

    /** A new, empty place of the same kind. */
    abstract LabService emptyPlace() throws Exception;

    @Override
    @BeforeEach
    void openLaboratory() throws Exception {
        Path folder = scratch.resolve("folder");
        LabService.of(folder).open().profile().setDetails(example().getLaboratory());
        use(enter(folder));
    }

    @AfterEach
    void signOut() {
        services.forEach(LabService::signOut);
    }

    void use(LabService service) {
        home = track(service);
        root = service.folder().root();
        service.synchronize(List.of());
        lab = service.open().at(DAY);
    }

    LabService track(LabService service) {
        services.add(service);
        return service;
    }

    /** Adds an account. Logins are a whole server's, so each has the same password in every test. */
    Credentials hire(String login, Role... roles) {
        lab.staff().put(new Account(login, "Example " + login, "", Set.of(roles)), login + "'s password");
        return new Credentials(login, login + "'s password");
    }

    Lab open(Credentials person) throws Exception {
        LabService service = track(as(person));
        service.synchronize(List.of());
        return service.open().at(DAY);
    }

    @Override
    Path reviewed(Consumer<CalibrationRecord> change) {
        Path file = draft(change);
        lab.drafts().review(file, "", "");
        return file;
    }

    @Test
    void aTechnicianSubmitsAndOnlyAReviewerSendsBack() throws Exception {
        String path = lab.folder().pathOf(draft(record -> {})).orElseThrow();
        LabService bench = track(as(hire("technician", Role.TECHNICIAN)));
        bench.synchronize(List.of());
        WorkList own = new WorkList(bench.open());
        own.submit(bench.folder().resolve(path));
        assertThatThrownBy(() -> own.sendBack(bench.folder().resolve(path), "No"))
                .hasMessageContaining("reviewer");

        LabService office = track(as(hire("reviewer", Role.REVIEWER)));
        office.synchronize(List.of());
        WorkList waiting = new WorkList(office.open());
        Path file = waiting.find(Set.of(Stage.SUBMITTED), "", 9).getFirst().file();
        office.open().drafts().review(file, "", "");
        waiting.sendBack(file, "Read it again");

        assertThat(own.find(Set.of(Stage.DRAFT), "", 9).getFirst().remark()).isEqualTo("Read it again");
        assertThat(problems()).isEmpty();
    }

    @Test
    void theWorkListSortsAllItsRecordsAndNotOnlyThoseThatItShows() {
        lab.standards().put(List.of(gauge("P-1", "EX-P01")), "");
        // By pinyin: bei, shang, tian. Their code points run shang, bei, tian.
        Map.of("sn-9", "天津", "SN-10", "北京", "SN-100", "上海")
                .forEach((serial, customer) -> issue(reviewed(record -> {
                    record.getDevice().setSerialNumber(serial);
                    record.getCustomer().setName(customer);
                    record.setCalibrator("Calibrator of " + serial);
                })));
        reviewed(record -> record.getDevice().setSerialNumber("SN-11"));
        WorkList list = new WorkList(lab);
        Set<Stage> all = Set.of(Stage.values());

        assertThat(list.find(all, "", new Sorting<>(WorkField.SERIAL, false), 3))
                .extracting(item -> item.job().serialNumber())
                .containsExactly("sn-9", "SN-10", "SN-11");
        assertThat(list.find(all, "sn-1", new Sorting<>(WorkField.SERIAL, true), 1))
                .extracting(item -> item.job().person())
                .containsExactly("Calibrator of SN-100");
        assertThat(list.find(Set.of(Stage.ISSUED), "", new Sorting<>(WorkField.CUSTOMER, false), 2))
                .extracting(item -> item.job().customer())
                .containsExactly("北京", "上海");
        assertThat(WorkField.values())
                .allSatisfy(field -> assertThat(list.find(all, "", new Sorting<>(field, true), 9))
                        .hasSize(4));
    }

    @Test
    void issuesCorrectsFindsAndRecalls() throws IOException {
        lab.standards().put(List.of(gauge("P-1", "EX-P01")), "");
        issue(reviewed(record -> record.getCustomer().setName("100% 计量_所")));
        issue(reviewed());
        Path correction = lab.drafts().correct("2026-0001", "Wrong address", Language.EN);
        lab.drafts().review(correction, "", "");
        issue(correction);

        assertThat(numbers()).containsExactly("2026-0001", "2026-0002", "2026-0003");
        assertThat(lab.certificates().search("0% 计量_", 9))
                .extracting(Certificate::number)
                .containsExactly("2026-0003", "2026-0001");
        assertThat(lab.certificates().search("量 0%", 9)).hasSize(2);
        assertThat(lab.certificates().search("量计", 9)).isEmpty();
        assertThat(lab.certificates().recall("P-1", null, null)).hasSize(3);
        assertThat(lab.certificates().following(new Issue.Method("mask", 0), 9)).hasSize(3);
        assertThat(lab.devices().due(LocalDate.of(2027, 12, 15), "", 9)).hasSize(1);
        assertThat(lab.certificates().fetch("2026-0002", scratch.resolve("out")).get(1))
                .hasContent(PlainPrinter.text("PDF", "2026-0002", "R2"));
        assertWhole(lab);
    }

    @Test
    void reviewAndApprovalAreActsOfThoseWhoHaveTheRole() throws Exception {
        Credentials technician = hire("technician", Role.TECHNICIAN);
        Credentials reviewer = hire("reviewer", Role.REVIEWER);
        Credentials approver = hire("approver", Role.APPROVER);

        Lab bench = open(technician);
        Path own = bench.drafts().add(example(), "R");
        assertThatThrownBy(() -> bench.drafts().review(own, "", "")).hasMessageContaining("role of reviewer");
        assertThatThrownBy(() -> bench.standards().put(List.of(gauge("P-1", "1")), ""))
                .hasMessageContaining("role of engineer");
        assertThatThrownBy(() -> bench.profile().setLanguage(Language.ZH))
                .hasMessageContaining("role of administrator");
        assertThatThrownBy(() -> bench.staff().put(new Account("technician", "T", "", Set.of(Role.values())), ""))
                .hasMessageContaining("role of administrator");

        Lab desk = open(reviewer);
        Path seen = desk.folder().resolve("calibrations/R.calibration");
        assertThatThrownBy(() -> desk.drafts().review(seen, "", "Example approver"))
                .hasMessageContaining("cannot sign as");
        assertThatThrownBy(() -> desk.staff().confirm("guess")).hasMessageContaining("do not go together");
        desk.drafts().review(seen, "", "");
        assertThatThrownBy(() -> new Issuer(desk, new PlainPrinter()).issue(seen, ORDER))
                .hasMessageContaining("role of approver");

        Lab office = open(approver);
        new Issuer(office, new PlainPrinter()).issue(office.folder().resolve("calibrations/R.calibration"), ORDER);
        assertThat(office.certificates().get("2026-0001").signatures())
                .extracting(Issue.Signatures::reviewer, Issue.Signatures::approver)
                .containsExactly("Example reviewer", "Example approver");
        assertThat(office.trail("calibrations/R.", 99).reversed().stream()
                        .map(TrailEntry::user)
                        .distinct())
                .containsExactly("technician", "reviewer", "approver");
        assertThat(problems(office, "")).isEmpty();
    }

    @Test
    void aClosedAccountStopsAtOnceAndTheLastAdministratorStays() throws Exception {
        Lab administrator = lab;
        String self = lab.staff().user().orElseThrow().login();
        Credentials leaver = hire("leaver", Role.TECHNICIAN);
        Lab bench = open(leaver);

        administrator.staff().put(new Account("leaver", "Example leaver", "", Set.of()), "");

        assertThatThrownBy(() -> bench.drafts().add(example(), "late")).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> as(leaver)).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> administrator.staff().put(new Account(self, self, "", Set.of(Role.TECHNICIAN)), ""))
                .isInstanceOf(BadInputException.class);
        assertThat(administrator.staff().user().orElseThrow().roles()).contains(Role.ADMINISTRATOR);
    }

    @Test
    void anEditDoesNotOverwriteOneMadeSinceItBegan() throws Exception {
        CustomerEntry entry = lab.customers().put(new CustomerEntry(0, "Example works", "Old road", ""));
        Lab mine = lab.since(lab.revision());
        open(hire("colleague", Role.TECHNICIAN))
                .customers()
                .put(new CustomerEntry(entry.id(), entry.name(), "New road", ""));

        assertThatThrownBy(() -> mine.customers()
                        .put(new CustomerEntry(entry.id(), entry.name(), "Old road", "Example contact")))
                .hasMessageContaining("colleague has changed it");
        assertThat(lab.customers().get("Example works").address()).isEqualTo("New road");
    }

    @Test
    void onlyAnApprovedVersionPassesProcedureControl() {
        lab.profile().setControlsProcedures(true);
        Path file = reviewed();
        assertThatThrownBy(() -> issue(file)).hasMessageContaining("has not approved the procedure");
        lab.procedures().submit(example().getProcedure(), "");
        assertThatThrownBy(() -> issue(file)).hasMessageContaining("has not approved the procedure");
        lab.procedures().approve("mask", 1, "");

        Procedure next = example().getProcedure();
        next.setIntervalMonths(6);
        ProcedureVersion second = lab.procedures()
                .approve("mask", lab.procedures().submit(next, "").number(), "");
        assertThat(ProcedureRegister.compare(lab.procedures().get("mask", 1), second))
                .containsExactly(new Change("intervalMonths", "12", "6"));
        assertThat(home.approved(example().getProcedure()).getIntervalMonths()).isEqualTo(6);

        assertThat(lab.certificates().get(issue(file).number()).method())
                .as("calibrated while it was approved")
                .isEqualTo(new Issue.Method("mask", 1));
        lab.procedures().withdraw("mask", 1, "A limit was wrong");
        assertThatThrownBy(() -> issue(reviewed()))
                .hasMessageContaining("Version 1 of the procedure \"mask\" was withdrawn");
        assertThat(problems()).isEmpty();
    }

    @Test
    void aBackupRestoresToEitherStoreWithItsSeal() throws Exception {
        LabFolder.create(root.resolve("templates"));
        lab.controlledFiles().created(List.of(Files.writeString(root.resolve("templates/own.js"), "// example")));
        lab.installations().put(installation("2027-01-01"), "");
        issue(reviewed());
        reviewed();
        String seal = Verifier.verify(lab, "", () -> false).seal();
        Path backup = scratch.resolve("backup.zip");
        Backup.write(lab, backup, () -> false);

        assertThat(problems(Restore.into(scratch.resolve("as folder"), backup), seal))
                .isEmpty();
        LabService place = emptyPlace();
        place.restore(backup);
        use(place);

        assertThat(problems(lab, seal)).isEmpty();
        assertThat(root.resolve("templates/own.js")).hasContent("// example");
        assertThat(lab.installations().all()).hasSize(1);
        assertThat(lab.certificates().file("2026-0001", Part.DCC))
                .hasContent(PlainPrinter.text("DCC", "2026-0001", "R1"));
        assertThat(Records.load(root.resolve("calibrations/R2.calibration")).getStatus())
                .isEqualTo(Status.REVIEWED);
    }
}
