package org.etalon.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.etalon.base.BadInputException;
import org.etalon.base.Language;
import org.etalon.driver.model.Command;
import org.etalon.instrument.Amount;
import org.etalon.instrument.Controller;
import org.etalon.instrument.Instrument;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.contract.Replay;
import org.junit.jupiter.api.Test;

/** Seeded damage to files, shapes and replies: the outcome is a driver or a refusal, and a value or a failure. */
class FuzzTest {

    private static final String[] SPLINTERS = {
        "",
        "{",
        "}",
        "{value}",
        "{text}",
        "{unit}",
        "{status}",
        "{target}",
        "{mode}",
        "{address}",
        "{number}",
        " ",
        "-",
        ".",
        "0",
        "9",
        "99999999999",
        "E99",
        "e-999",
        "\"",
        "<",
        "&#10;",
        "°",
        ",",
        "line",
        "vent",
        "contact",
        "psi",
        "kPa(a)"
    };

    private static String damage(String text, int at, Random random) {
        return text.substring(0, at)
                + SPLINTERS[random.nextInt(SPLINTERS.length)]
                + text.substring(Math.min(text.length(), at + random.nextInt(6)));
    }

    @Test
    void aDamagedFileIsRefusedOrWorks() {
        Random random = new Random(15);
        String sound = Fixture.text();
        List<MatchResult> values = Pattern.compile("(?<= )\\w+=\"([^\"]*)\"")
                .matcher(sound)
                .results()
                .toList();
        int accepted = 0;
        for (int i = 0; i < 1500; i++) {
            MatchResult value = values.get(random.nextInt(values.size()));
            String text = switch (i % 5) {
                case 0 -> damage(sound, random.nextInt(sound.length()), random);
                case 1 -> sound.substring(0, value.start()) + sound.substring(value.end());
                case 2 ->
                    sound.substring(0, value.start(1))
                            + values.get(random.nextInt(values.size())).group(1)
                            + sound.substring(value.end(1));
                default ->
                    damage(sound, value.start(1) + random.nextInt(value.group(1).length()), random);
            };
            try {
                accepted += exercise(text) ? 1 : 0;
            } catch (RuntimeException e) {
                throw new AssertionError(text, e);
            }
        }
        assertThat(accepted).isBetween(100, 1400);
    }

    private static boolean exercise(String text) {
        DeclaredDriver driver;
        try {
            driver = new DeclaredDriver(Fixture.read(text));
        } catch (BadInputException e) {
            assertThat(e.text().in(Language.ZH)).isNotBlank();
            return false;
        }
        try {
            Instrument instrument = new Replay(driver, Map.of()).connect();
            instrument.isSimulated();
            instrument.readAll();
            if (instrument instanceof Controller controller) {
                controller.control(Amount.of("10", driver.kinds().getFirst().unit()));
                controller.vent();
                controller.isVented();
            }
        } catch (InstrumentException e) {
            assertThat(e.text().in(Language.ZH)).isNotBlank();
        }
        return true;
    }

    @Test
    void aDamagedReplyGivesAFiniteValueOrAFailure() throws InstrumentException {
        Random random = new Random(16);
        String sound = "=07 +1.2500 barg OK T=21.5";
        Replay replay = new Replay(Fixture.driver(), Map.of());
        Instrument instrument = replay.connect();
        int read = 0;
        for (int i = 0; i < 2000; i++) {
            replay.on("#07P", damage(sound, random.nextInt(sound.length()), random) + "\n");
            try {
                assertThat(instrument.read().amount().doubleIn("Pa")).isFinite();
                read++;
            } catch (InstrumentException e) {
                assertThat(e.text().get()).isNotBlank();
            }
        }
        assertThat(read).isBetween(50, 1950);
    }

    /** A matcher that turns back would need some 10⁶⁰ steps for the first shape. */
    @Test
    void theLongestReplyIsJudgedAgainstAnyShape() {
        Command command = Fixture.driver().document().getCommands().get(2);
        String reply = "a".repeat(64 * 1024);
        command.setReply("{text}a".repeat(30) + "b");
        assertThat(Samples.spans(command, reply)).isEmpty();
        Random random = new Random(17);
        for (int i = 0; i < 300; i++) {
            command.setReply(
                    random.ints(20, 3, 17).mapToObj(index -> SPLINTERS[index]).collect(Collectors.joining()));
            String line = SPLINTERS[random.nextInt(11, 19)].repeat(5000);
            assertThat(Samples.spans(command, line))
                    .allMatch(span -> span.start() <= span.end() && span.end() <= line.length());
        }
    }
}
