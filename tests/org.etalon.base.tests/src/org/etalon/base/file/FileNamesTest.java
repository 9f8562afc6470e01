package org.etalon.base.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.etalon.base.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FileNamesTest {

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "压力表 Y-100 (2);压力表 Y-100 (2)",
                "A/1\\2:3*4?5\"6<7>8|9;A-1-2-3-4-5-6-7-8-9",
                "'No. 7. ';No. 7",
                "../up;-up",
                "...;-",
                "con;con-",
                "COM1.2026;COM1-.2026",
                "'NUL .x';NUL- .x",
                "COM10;COM10",
                "CONST 811;CONST 811"
            })
    void anyTextGivesANameThatWindowsTakes(String text, String name) {
        assertThat(FileNames.from(text)).isEqualTo(name);
        FileNames.requirePortable(name + ".pdf");
    }

    @Test
    void aLongTextIsCutBetweenCharacters() {
        assertThat(FileNames.from("表".repeat(300))).isEqualTo("表".repeat(40));
        assertThat(FileNames.from("a" + "𠮷".repeat(300))).isEqualTo("a" + "𠮷".repeat(29));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a:b.calibration", "aux.budget", "LPT1", "draft.", "draft ", "tab\there"})
    void aTypedNameIsRefusedAndNotChanged(String name) {
        assertThatThrownBy(() -> FileNames.requirePortable(name))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(name);
    }
}
