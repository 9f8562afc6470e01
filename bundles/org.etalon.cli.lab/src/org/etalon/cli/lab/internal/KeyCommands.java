package org.etalon.cli.lab.internal;

import java.nio.file.Path;
import org.etalon.base.Messages;
import org.etalon.cli.Command;
import org.etalon.cli.Invocation;
import org.etalon.lab.service.LabService;
import org.etalon.signing.KeyKind;
import org.etalon.signing.SigningKey;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code etalon lab key}. */
@CommandLine.Command(
        name = "key",
        description = "Keep the key that signs certificates. Its password is ETALON_KEY_PASSWORD, or asked for.",
        subcommands = {KeyCommands.Create.class, KeyCommands.Import.class, KeyCommands.Export.class})
final class KeyCommands implements Command {

    private static final Messages MESSAGES = Messages.of(KeyCommands.class);

    @Override
    public void run(Invocation invocation) {
        throw MESSAGES.badInput("noSubcommand", "key");
    }

    private static void tell(Invocation invocation, SigningKey key) {
        invocation
                .err()
                .println(MESSAGES.get(
                        "signsNow",
                        key.signer().name(),
                        key.signer().validUntil(),
                        key.signer().fingerprint()));
    }

    @CommandLine.Command(name = "create", description = "Make a key in the laboratory's name, which signs from now on.")
    static final class Create implements Command {

        @Option(names = "--type", paramLabel = "rsa|ecdsa|sm2", description = "The algorithm (default: rsa).")
        private KeyKind kind = KeyKind.RSA;

        @Mixin
        private Author author = new Author();

        @Override
        public void run(Invocation invocation) {
            tell(invocation, author.open(invocation).keys().create(kind, Passwords.ofNewKey()));
        }
    }

    @CommandLine.Command(name = "import", description = "Take a key from an authority, which signs from now on.")
    static final class Import implements Command {

        @Parameters(paramLabel = "FILE", description = "A PKCS#12 file, .p12 or .pfx.")
        private Path file = Path.of("");

        @Mixin
        private Author author = new Author();

        @Override
        public void run(Invocation invocation) {
            tell(invocation, author.open(invocation).keys().take(file, Passwords.ofKey()));
        }
    }

    @CommandLine.Command(
            name = "export",
            description = "Write the public part as a .pem file, by which customers know your certificates.")
    static final class Export implements Command {

        @Mixin
        private Destination destination = new Destination();

        @Override
        public void run(Invocation invocation) {
            destination.write(
                    invocation,
                    LabService.of(invocation.laboratory()).existing().keys()::export);
        }
    }
}
