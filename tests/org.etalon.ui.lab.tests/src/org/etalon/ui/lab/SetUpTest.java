package org.etalon.ui.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.etalon.base.Language;
import org.etalon.base.server.ServerAddress;
import org.etalon.instrument.Driver;
import org.etalon.instrument.connection.Drivers;
import org.etalon.lab.data.Credentials;
import org.etalon.lab.orders.Orders;
import org.etalon.lab.service.LabService;
import org.etalon.testing.Postgres;
import org.etalon.testing.Processes;
import org.etalon.ui.Editors;
import org.etalon.ui.testing.Pictures;
import org.etalon.ui.testing.Ui;
import org.junit.jupiter.api.Test;

/** From the first start to a second bench, against a real server and with the slips that people make. */
class SetUpTest extends InLaboratory {

    @Test
    void aLaboratoryStartsInAFolderAndGetsAKey() throws IOException {
        Ui.run(Editors::openHome);
        click("Start on this computer");
        Ui.awaitWords("Please give both");
        click("Close");
        Ui.type("Name (English)", "Example laboratory");
        Ui.type("Address (English)", "1 Example Road");
        click("Start on this computer");
        assertThat(Ui.grid("Order").rowCount()).isZero();
        assertThat(lab().profile().details().getName().getEn()).isEqualTo("Example laboratory");

        Ui.menu("File", "Preferences");
        Ui.click("Create key…");
        Ui.type("Key's password", "example password");
        Ui.type("Once more", "example passwort");
        refused("OK", "The two passwords differ");
        Pictures.window("key");
        Ui.type("Once more", "example password");
        Ui.choose("Algorithm", "ECDSA");
        accepted("OK");
        assertThat(lab().keys().open("example password").signer().name()).isEqualTo("CN=Example laboratory");

        Ui.chooseFile(Files.writeString(scratch.resolve("other.p12"), "not a key"));
        Ui.click("Import key…");
        Ui.awaitWords("has a key already");
        Ui.type("Key's password", "example password");
        refused("OK", "other.p12");
        click("Cancel");
        Ui.chooseFile(scratch.resolve("public.pem"));
        click("Export public part…");
        assertThat(scratch.resolve("public.pem")).hasContent(lab().keys().publicKeys());
    }

    @Test
    void aLaboratoryMovesToAServerAndASecondBenchJoinsIt() throws IOException {
        importStandards();
        issue(2025, "K-1", "0");
        try (Postgres server = new Postgres()) {
            String address = server.newDatabase();
            try {
                move(server, address);
                receiveAnOrder();
                shareADriver(address);
                join(server, address);
            } finally {
                Ui.run(() -> Editors.switchLaboratory(root.toString()));
                settle();
                LabService.of(ServerAddress.parse(address).workingFolder()).signOut();
            }
        }
    }

    private void move(Postgres server, String address) {
        Ui.menu("File", "Preferences");
        Ui.click("Move to a server…");
        signIn("127.0.0.1", Postgres.OWNERS_PASSWORD);
        refused("Move", "postgresql://HOST");
        signIn(server.address("mistyped"), Postgres.OWNERS_PASSWORD);
        refused("Move", "has no database of this name");
        signIn(address, "mistyped");
        refused("Move", "check the name and the password");
        Pictures.window("move-to-server");
        signIn(address, Postgres.OWNERS_PASSWORD);
        accepted("Move");
        assertThat(Labs.open().isShared()).isTrue();
        Ui.page("Issued");
        settle();
        assertThat(Ui.grid("Certificate").texts("Serial number")).containsExactly("K-1");
    }

    private void receiveAnOrder() {
        Ui.menu("Laboratory", "Receive devices…");
        settle();
        Ui.type("Order number", "A-1");
        Ui.type("Customer", "Example customer");
        Ui.grid("Specification").click(0, "Serial number").enter("K-1", "N-1");
        refused("Receive", "row 2, column Specification");
        assertThat(new Orders(Labs.open()).find("A-1")).isEmpty();
        Ui.grid("Specification").click(1, "Name").paste("Dial gauge\tExample maker\tjjg52\t0..600 kPa\t1.6\t20\tP-03");
        accepted("Receive");
        assertThat(Ui.grid("Result").texts("Serial number")).containsExactly("K-1", "N-1");
    }

    /** Another computer has a working folder of its own. */
    private void shareADriver(String address) throws IOException {
        LabService other = LabService.of(ServerAddress.parse(address).mirroredIn(scratch.resolve("other bench")));
        other.signIn(new Credentials(Postgres.OWNER, Postgres.OWNERS_PASSWORD));
        try {
            other.synchronize(List.of());
            Orders orders = new Orders(other.open());
            Path receipt = scratch.resolve("receipt.pdf");
            orders.receipt(orders.get("a-1"), Language.EN).write(receipt);
            assertThat(Processes.pdfText(receipt)).contains("K-1", "N-1");

            Files.writeString(
                    Files.createDirectories(other.folder().resolve("drivers")).resolve("example.driver"), """
                    <driver:DriverDocument xmlns:driver="urn:etalon:driver" formatVersion="1" family="example-gauge">
                      <name en="Example gauge"/>
                      <channels name="pressure" kind="pressure" unit="kPa"/>
                      <commands channel="pressure" request="P?" reply="{value}"/>
                    </driver:DriverDocument>
                    """);
            assertThat(other.synchronize(List.of()).findings()).isEmpty();
            Labs.service().synchronize(List.of());
            assertThat(Drivers.all().stream().map(Driver::family)).contains("example-gauge");
        } finally {
            other.signOut();
        }
    }

    private void join(Postgres server, String address) {
        Labs.service().signOut();
        Path second = scratch.resolve("second");
        LabService.of(second).open().profile().setDetails(lab().profile().details());
        Ui.run(() -> Editors.switchLaboratory(second.toString()));
        Ui.menu("File", "Preferences");
        Ui.click("Move to a server…");
        signIn(address, Postgres.OWNERS_PASSWORD);
        refused("Move", "already has a laboratory");
        click("Cancel");

        Ui.run(() -> Editors.switchLaboratory(scratch.resolve("unused").toString()));
        Ui.click("Use a server…");
        signIn(server.newDatabase(), Postgres.OWNERS_PASSWORD);
        refused("Sign in", "has no laboratory yet");
        signIn(address, "mistyped");
        refused("Sign in", "check the name and the password");
        server.control("stop");
        signIn(address, Postgres.OWNERS_PASSWORD);
        refused("Sign in", "cannot be reached");
        Pictures.window("use-a-server");
        server.control("start");
        accepted("Sign in");
        assertThat(Ui.grid("Order").texts("Serial number")).containsExactlyInAnyOrder("K-1", "N-1");
    }

    private static void signIn(String address, String password) {
        Ui.type("Server", address);
        Ui.type("Login", Postgres.OWNER);
        Ui.type("Password", password);
    }

    private static void refused(String button, String why) {
        click(button);
        Ui.awaitWords(why);
    }

    private static void accepted(String button) {
        click(button);
        Ui.await("the dialog to close", () -> !Ui.isDialogOpen());
        settle();
    }
}
