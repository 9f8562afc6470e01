package org.etalon.lab.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.etalon.lab.data.Account;
import org.etalon.lab.data.Credentials;
import org.etalon.lab.data.Role;
import org.etalon.lab.service.LabService;
import org.etalon.lab.store.sqlite.SqliteDatabase;
import org.junit.jupiter.api.Test;
import org.sqlite.SQLiteConfig;

/** The contract in a folder, and what is a folder's own about accounts. */
@NonNullByDefault({})
class FolderStoreTest extends StoreContract {

    private static final Credentials HEAD = new Credentials("head", "head's 密码");

    @Override
    LabService enter(Path folder) {
        LabService service = LabService.of(folder);
        service.open().staff().put(new Account("head", "Example head", "", Set.of(Role.values())), HEAD.password());
        service.signIn(HEAD);
        return service;
    }

    /** A laboratory that is open keeps the person who opened it. */
    @Override
    LabService as(Credentials person) {
        home.signIn(person);
        return home;
    }

    @Override
    LabService emptyPlace() {
        return LabService.of(scratch.resolve("empty"));
    }

    /** Java gives a share's server as the host. Here the first folder plays the server, since Linux reads // as /. */
    @Test
    void theDatabaseOpensOnAShare() throws SQLException {
        URI share = URI.create("file:/" + root.resolve("laboratory.db").toUri().getRawPath());

        assertThat(share.getAuthority()).isNotEmpty();
        try (Connection connection = new SQLiteConfig().createConnection(SqliteDatabase.address(share));
                Statement statement = connection.createStatement()) {
            assertThat(statement.executeQuery("SELECT count(*) FROM trail").getInt(1))
                    .isPositive();
        }
    }

    @Test
    void aPasswordIsKeptOnlyAsAHashAndIsNeededForAChange() throws IOException {
        home.signOut();

        assertThatThrownBy(() -> home.save(example(), root.resolve("new.calibration")))
                .hasMessageContaining("sign in");
        assertThat(problems(home.open(), "")).as("reading needs none").isEmpty();
        assertThat(new String(Files.readAllBytes(root.resolve("laboratory.db")), StandardCharsets.UTF_8))
                .contains("$argon2id$v=19$m=19456,t=2,p=1$")
                .doesNotContain(HEAD.password());
    }
}
