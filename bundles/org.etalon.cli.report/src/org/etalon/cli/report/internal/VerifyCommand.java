package org.etalon.cli.report.internal;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.cli.Command;
import org.etalon.cli.Invocation;
import org.etalon.report.register.Registers;
import org.etalon.signing.Signer;
import org.etalon.signing.Trust;
import org.etalon.signing.Verification;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code etalon verify}. */
@CommandLine.Command(
        name = "verify",
        description = "Check that a signed certificate is intact, and that its signer is trusted.")
public final class VerifyCommand implements Command {

    private static final Messages MESSAGES = Messages.of(VerifyCommand.class);

    @Parameters(paramLabel = "PDF_OR_DCC", description = "The signed file.")
    private Path file = Path.of("");

    @Option(
            names = "--trust",
            paramLabel = "FILE.pem",
            description =
                    "The public key of a signer, or of an authority, that you trust. Default: your laboratory's own.")
    private List<Path> trusted = new ArrayList<>();

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Override
    public void run(Invocation invocation) {
        Verification verification = Verification.of(file, trust(invocation.laboratory()));
        boolean sound = verification.outcome() == Verification.Outcome.TRUSTED;
        Text words = verification
                .signer()
                .map(signer ->
                        MESSAGES.text("verify.signer", verification.summary(), signer.issuer(), signer.fingerprint()))
                .orElse(verification.summary());
        if (json) {
            invocation.print(json(verification));
        } else if (sound) {
            invocation.out().println(words.get());
        }
        if (!sound) {
            throw new BadInputException(words).at(file);
        }
    }

    private Trust trust(Path laboratory) {
        Trust trust = trusted.isEmpty()
                ? Registers.publicKeys(laboratory).map(Trust.NONE::and).orElse(Trust.NONE)
                : Trust.NONE;
        for (Path pem : trusted) {
            trust = trust.and(pem);
        }
        return trust;
    }

    private static JsonObject json(Verification verification) {
        JsonObject json = new JsonObject();
        json.addProperty(
                "outcome",
                verification.outcome().name().toLowerCase(Locale.ROOT).replace('_', '-'));
        json.addProperty("signed", verification.outcome() != Verification.Outcome.UNSIGNED);
        json.addProperty("intact", verification.isIntact());
        json.addProperty("trusted", verification.outcome() == Verification.Outcome.TRUSTED);
        json.add("signer", text(verification.signer().map(Signer::name)));
        json.add("issuer", text(verification.signer().map(Signer::issuer)));
        json.add("fingerprint", text(verification.signer().map(Signer::fingerprint)));
        json.add("time", text(verification.signed().map(Instant::toString)));
        json.addProperty("message", verification.summary().get());
        return json;
    }

    private static JsonElement text(Optional<String> text) {
        return text.<JsonElement>map(JsonPrimitive::new).orElse(JsonNull.INSTANCE);
    }
}
