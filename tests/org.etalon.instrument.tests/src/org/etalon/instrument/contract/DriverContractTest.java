package org.etalon.instrument.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import org.etalon.base.Text;
import org.etalon.instrument.Amount;
import org.etalon.instrument.Dialect;
import org.etalon.instrument.Driver;
import org.etalon.instrument.Identity;
import org.etalon.instrument.Indication;
import org.etalon.instrument.Instrument;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.Kind;
import org.etalon.instrument.SerialLine;
import org.etalon.instrument.Setting;
import org.etalon.instrument.Settings;
import org.etalon.instrument.Transport;
import org.etalon.instrument.connection.Drivers;
import org.etalon.instrument.simulation.SimulatedBench;
import org.etalon.instrument.simulation.Simulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The contract catches the mistakes that it is there for. */
class DriverContractTest {

    private interface Reader {
        Indication read(Instrument real, Indication first) throws InstrumentException;
    }

    @Test
    void catchesARememberedValue() {
        assertThatThrownBy(contractOf((real, first) -> first)::verify).hasMessageContaining("Wrong reading");
    }

    @Test
    void catchesAWrongUnit() {
        assertThatThrownBy(contractOf((real, first) ->
                        Indication.of(new Amount(real.read().amount().value(), "hPa")))::verify)
                .hasMessageContaining("in the right unit");
    }

    @Test
    void catchesASwallowedFailure() {
        DriverContract contract = contractOf((real, first) -> {
            try {
                return real.read();
            } catch (InstrumentException e) {
                return first;
            }
        });
        assertThatThrownBy(contract::verify).hasMessageContaining("without a valid reply");
    }

    @Test
    void theLaterRulesAreOnlyAdviceToADriverOfTheFirstEdition() {
        DriverContract contract = contractOf((real, first) -> real.read());
        contract.verify();
        assertThat(contract.rules()).hasSize(14);
        assertThat(contract.laterRules())
                .hasSize(5)
                .allMatch(rule -> rule.breach().isEmpty());
    }

    /** A sound driver on a transport of the first edition, which neither confirms, probes nor sends blind. */
    @ParameterizedTest
    @CsvSource({
        "pace, vents although, Not vented",
        "pace, a byte missing, Wrong reading",
        "qrpt, answered by silence, MSGFMT"
    })
    void theLaterRulesCatchADriverWithoutTheirRemedies(String family, String name, String breach) {
        Driver sound = Drivers.named(family);
        Driver plain = proxy(Driver.class, (proxy, method, arguments) -> {
            if ("connect".equals(method.getName())) {
                return sound.connect(withoutRemedies((Transport) arguments[0]), (Settings) arguments[1]);
            }
            return method.invoke(sound, arguments);
        });
        DriverContract.Rule rule = new DriverContract(plain)
                .rules().stream()
                        .filter(any -> any.name().get().contains(name))
                        .findFirst()
                        .orElseThrow();
        assertThat(rule.breach().orElseThrow()).contains(breach);
    }

    private static Transport withoutRemedies(Transport real) {
        return proxy(Transport.class, (proxy, method, arguments) -> {
            try {
                return method.isDefault()
                        ? InvocationHandler.invokeDefault(proxy, method, arguments)
                        : method.invoke(real, arguments);
            } catch (InvocationTargetException e) {
                throw e.getCause();
            }
        });
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(
                java.lang.reflect.Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }

    private static DriverContract contractOf(Reader reader) {
        return new DriverContract(new Flawed(Drivers.named("additel"), reader));
    }

    private record Flawed(Driver sound, Reader reader) implements Driver {
        @Override
        public String family() {
            return "flawed";
        }

        @Override
        public Text name() {
            return sound.name();
        }

        @Override
        public List<Kind> kinds() {
            return sound.kinds();
        }

        @Override
        public SerialLine line() {
            return sound.line();
        }

        @Override
        public List<Setting> settings() {
            return sound.settings();
        }

        @Override
        public Dialect dialect(Settings settings, boolean serial) {
            return sound.dialect(settings, serial);
        }

        @Override
        public Simulator simulator(SimulatedBench bench, Settings settings) {
            return sound.simulator(bench, settings);
        }

        @Override
        public Instrument connect(Transport transport, Settings settings) throws InstrumentException {
            Instrument real = sound.connect(transport, settings);
            Indication first = real.read();
            return new Instrument() {
                @Override
                public Identity identity() {
                    return real.identity();
                }

                @Override
                public Indication read() throws InstrumentException {
                    return reader.read(real, first);
                }
            };
        }
    }
}
