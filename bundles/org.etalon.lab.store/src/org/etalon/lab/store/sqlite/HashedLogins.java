package org.etalon.lab.store.sqlite;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator;
import org.bouncycastle.crypto.params.Argon2Parameters;
import org.etalon.lab.data.Credentials;
import org.etalon.lab.store.Logins;
import org.etalon.lab.store.Sql;

/** Passwords as Argon2id hashes (RFC 9106) in the table of accounts, written in the PHC string format. */
record HashedLogins(Sql sql) implements Logins {

    // Each command pays for one hash. A stored hash names its own costs, so these can be raised.
    private static final int MEMORY_KIB = 19_456;
    private static final int PASSES = 2;
    private static final int LANES = 1;
    private static final int SALT_BYTES = 16;
    private static final int HASH_BYTES = 32;
    private static final Pattern FORMAT = Pattern.compile(
            "\\$argon2id\\$v=19\\$m=([1-9]\\d{1,5}),t=([1-9]),p=([1-9])\\$([A-Za-z0-9+/]{22})\\$([A-Za-z0-9+/]{43})");

    @Override
    public boolean areRequired() {
        return sql.number("SELECT COUNT(*) FROM account WHERE password_hash <> '' AND roles <> ''") > 0;
    }

    @Override
    public boolean has(String login) {
        return !stored(login).isEmpty();
    }

    @Override
    public boolean accepts(Credentials credentials) {
        Matcher stored = FORMAT.matcher(stored(credentials.login()));
        if (!stored.matches()) {
            return false;
        }
        byte[] hash = hash(
                credentials.password(),
                Base64.getDecoder().decode(stored.group(4)),
                Integer.parseInt(stored.group(1)),
                Integer.parseInt(stored.group(2)),
                Integer.parseInt(stored.group(3)));
        return MessageDigest.isEqual(hash, Base64.getDecoder().decode(stored.group(5)));
    }

    @Override
    public boolean setPassword(Credentials credentials) {
        byte[] salt = new byte[SALT_BYTES];
        new SecureRandom().nextBytes(salt);
        Base64.Encoder base64 = Base64.getEncoder().withoutPadding();
        String stored =
                "$argon2id$v=19$m=" + MEMORY_KIB + ",t=" + PASSES + ",p=" + LANES + "$" + base64.encodeToString(salt)
                        + "$" + base64.encodeToString(hash(credentials.password(), salt, MEMORY_KIB, PASSES, LANES));
        sql.update("UPDATE account SET password_hash = ? WHERE login = ?", stored, credentials.login());
        return true;
    }

    @Override
    public void setActive(String login, boolean active) {
        if (!active) {
            sql.update("UPDATE account SET password_hash = '' WHERE login = ?", login);
        }
    }

    private String stored(String login) {
        return sql.first("SELECT password_hash FROM account WHERE login = ?", row -> row.getString(1), login)
                .orElse("");
    }

    private static byte[] hash(String password, byte[] salt, int memory, int passes, int lanes) {
        Argon2BytesGenerator generator = new Argon2BytesGenerator();
        generator.init(new Argon2Parameters.Builder(Argon2Parameters.ARGON2_id)
                .withVersion(Argon2Parameters.ARGON2_VERSION_13)
                .withMemoryAsKB(memory)
                .withIterations(passes)
                .withParallelism(lanes)
                .withSalt(salt)
                .build());
        byte[] hash = new byte[HASH_BYTES];
        generator.generateBytes(password.getBytes(StandardCharsets.UTF_8), hash);
        return hash;
    }
}
