package org.etalon.lab.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.etalon.base.BadInputException;
import org.etalon.base.UserFolders;
import org.etalon.base.server.ServerAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is taken for a server's address. */
class ServerAddressTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "postgresql://me:secret@127.0.0.1/lab",
                "postgresql://127.0.0.1/lab?password=secret",
                "postgresql://127.0.0.1/lab?socketFactory=secret",
                "postgresql://secret",
                "mysql://127.0.0.1/secret"
            })
    void aBadAddressIsRefusedAndNotRepeated(String text) {
        assertThatThrownBy(() -> UserFolders.laboratory(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageNotContaining("secret");
    }

    @Test
    void thePortIsOptionalAndTheOptionsOfTlsAreKept() {
        assertThat(ServerAddress.parse("postgresql://LocalHost/实验室?sslmode=verify-full&sslrootcert=ca.pem"))
                .isEqualTo(new ServerAddress("localhost", 5432, "实验室", "sslmode=verify-full&sslrootcert=ca.pem"));
        assertThat(ServerAddress.isOne("C://Etalon")).isFalse();
    }
}
