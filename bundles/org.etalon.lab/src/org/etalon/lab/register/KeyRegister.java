package org.etalon.lab.register;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.etalon.base.AtomicFile;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.lab.data.Action;
import org.etalon.lab.data.Change;
import org.etalon.lab.data.KeyEntry;
import org.etalon.model.Labels;
import org.etalon.signing.KeyKind;
import org.etalon.signing.SigningKey;

/** The keys with which the laboratory signs. The latest signs; the earlier ones still tell who signed what. */
public final class KeyRegister {

    private static final Messages MESSAGES = Messages.of(KeyRegister.class);

    private static final Duration VALIDITY = Duration.ofDays(3653);
    private static final int MOST_BYTES = 1 << 20;

    private final Lab lab;

    KeyRegister(Lab lab) {
        this.lab = lab;
    }

    /** Whether certificates are signed. */
    public boolean hasKey() {
        return present().isPresent();
    }

    /** The public parts of all keys, the present one first, as one PEM file; empty if there is none. */
    public String publicKeys() {
        return lab.read(transaction -> transaction.keys().all()).stream()
                .map(KeyEntry::pem)
                .collect(Collectors.joining());
    }

    /** Writes the {@linkplain #publicKeys public parts}. */
    public void export(Path file) {
        String pem = publicKeys();
        if (pem.isEmpty()) {
            throw MESSAGES.badInput("key.none");
        }
        AtomicFile.write(file, out -> out.write(pem.getBytes(StandardCharsets.US_ASCII)));
    }

    /** Makes a key in the laboratory's name, which signs from now on. */
    public SigningKey create(KeyKind kind, String password) {
        String name =
                Labels.text(lab.profile().details().getName()).in(lab.profile().language());
        if (name.isBlank()) {
            throw MESSAGES.badInput("key.noName");
        }
        // A day's grace, for the computers whose clocks are behind this one's.
        Instant from = lab.now().minus(Duration.ofDays(1));
        return put(SigningKey.create(kind, name, from, from.plus(VALIDITY)), password);
    }

    /** Takes the key of a PKCS#12 file, which signs from now on. */
    public SigningKey take(Path file, String password) {
        SigningKey key;
        try (InputStream in = Files.newInputStream(file)) {
            key = SigningKey.open(in.readNBytes(MOST_BYTES), password.toCharArray());
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        } catch (BadInputException e) {
            throw e.at(file);
        }
        return put(key, password);
    }

    /** The key is stored encrypted with the password, and the password is not stored. */
    private SigningKey put(SigningKey key, String password) {
        if (password.isEmpty()) {
            throw MESSAGES.badInput("key.noPassword");
        }
        key.requireUsable(lab.now());
        byte[] pkcs12 = key.pkcs12(password.toCharArray());
        lab.change(transaction -> {
            KeyEntry entry = new KeyEntry(transaction.keys().all().size() + 1, key.pem());
            List<Change> changes = new Differences()
                    .and("name", "", key.signer().name())
                    .and("validUntil", "", key.signer().validUntil())
                    .and("fingerprint", "", key.signer().fingerprint())
                    .list();
            lab.auditor(transaction).note(entry.subject(), Action.CREATED, changes, "", entry.digest());
            transaction.keys().add(entry, pkcs12);
        });
        return key;
    }

    /**
     * Unlocks the present key.
     *
     * @throws BadInputException if there is none, the password is wrong, or the key has expired
     */
    public SigningKey open(String password) {
        KeyEntry entry = present().orElseThrow(() -> MESSAGES.badInput("key.none"));
        SigningKey key = SigningKey.open(pkcs12(entry), password.toCharArray());
        key.requireUsable(lab.now());
        return key;
    }

    /** Refuses to issue without the present key, or with any key where the laboratory has none. */
    void requirePresent(Optional<SigningKey> key) {
        // A method reference would load the cryptography for every unsigned issue too.
        if (!present()
                .map(KeyEntry::pem)
                .orElse("")
                .equals(key.isEmpty() ? "" : key.get().pem())) {
            throw MESSAGES.badInput("key.locked");
        }
    }

    /** Refuses a user from whom a server keeps the key, whose backup would lack it. */
    void requireReadable() {
        present().ifPresent(this::pkcs12);
    }

    private byte[] pkcs12(KeyEntry entry) {
        return lab.read(transaction -> transaction.keys().pkcs12(entry))
                .orElseThrow(() -> MESSAGES.badInput("key.withheld"));
    }

    private Optional<KeyEntry> present() {
        return lab.read(transaction -> transaction.keys().all()).stream().findFirst();
    }
}
