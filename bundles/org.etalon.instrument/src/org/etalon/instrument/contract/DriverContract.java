package org.etalon.instrument.contract;

import static org.etalon.instrument.contract.TestBench.require;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.instrument.Amount;
import org.etalon.instrument.Controller;
import org.etalon.instrument.Driver;
import org.etalon.instrument.Identity;
import org.etalon.instrument.Instrument;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.Setting;
import org.etalon.instrument.Zeroable;
import org.etalon.instrument.bench.Fault;

/**
 * What Etalon relies on in every driver, checked against the driver's own simulator in virtual time. A driver's
 * test extends this class and may add rules; {@code etalon plugin check} runs the plain contract on any installed driver.
 */
public class DriverContract {

    /** One rule; {@link #check} throws an {@link AssertionError} or any exception if the driver breaks it. */
    public record Rule(Text name, Check check) {

        /** Checks the rule, and tells how it was broken. */
        public Optional<String> breach() {
            try {
                check.run();
                return Optional.empty();
            } catch (InstrumentException e) {
                return Optional.of(e.text().get());
            } catch (AssertionError | BadInputException e) {
                return Optional.of(String.valueOf(e.getMessage()));
            } catch (RuntimeException e) {
                return Optional.of(e.toString());
            }
        }
    }

    /** The test of a rule. */
    @FunctionalInterface
    public interface Check {
        void run() throws InstrumentException;
    }

    @FunctionalInterface
    private interface Trial {
        void run(TestBench bench) throws InstrumentException;
    }

    private static final Messages MESSAGES = TestBench.MESSAGES;

    private final Driver driver;
    private final Map<String, String> settings;

    /** With the driver's default settings. */
    public DriverContract(Driver driver) {
        this(driver, Map.of());
    }

    public DriverContract(Driver driver, Map<String, String> settings) {
        this.driver = driver;
        this.settings = Map.copyOf(settings);
    }

    /** Checks every rule; throws an {@link AssertionError} that names the first one broken. */
    public final void verify() {
        for (Rule rule : rules()) {
            try {
                rule.check().run();
            } catch (InstrumentException | RuntimeException | AssertionError e) {
                throw new AssertionError(rule.name().get() + ": " + e.getMessage(), e);
            }
        }
    }

    /**
     * The rules of the driver's {@link Driver#contractEdition edition}, in a list that the caller may add to. Each
     * stands alone, so that it can be a test of its own.
     */
    public List<Rule> rules() {
        List<Rule> rules = new ArrayList<>();
        rules.add(new Rule(MESSAGES.text("rule.declares"), this::declares));
        rules.add(rule(MESSAGES.text("rule.identifies"), DriverContract::identifies));
        rules.add(rule(MESSAGES.text("rule.reads"), bench -> bench.follows(0.25, 0.5, 0.125)));
        for (Fault fault :
                List.of(Fault.SPLIT, Fault.LATE, Fault.NOISE, Fault.GARBAGE, Fault.SILENCE, Fault.DISCONNECT)) {
            rules.add(rule(
                    MESSAGES.text("rule.recovers", MESSAGES.text("fault." + fault)), bench -> recovers(bench, fault)));
        }
        for (Fault fault : List.of(Fault.GARBAGE, Fault.SILENCE, Fault.DISCONNECT)) {
            rules.add(rule(MESSAGES.text("rule.fails", MESSAGES.text("fault." + fault)), bench -> fails(bench, fault)));
        }
        rules.add(rule(MESSAGES.text("rule.controls"), DriverContract::controls));
        rules.add(rule(MESSAGES.text("rule.zeroes"), DriverContract::zeroes));
        if (driver.contractEdition() >= 2) {
            rules.addAll(secondEdition());
        }
        return rules;
    }

    /** The rules that are newer than the driver's edition. It is not held to them. */
    public final List<Rule> laterRules() {
        return driver.contractEdition() >= 2 ? List.of() : secondEdition();
    }

    private List<Rule> secondEdition() {
        List<Rule> rules = new ArrayList<>();
        for (Fault fault : List.of(Fault.MUTE, Fault.GARBAGE)) {
            rules.add(rule(
                    MESSAGES.text("rule.ventsBlind", MESSAGES.text("fault." + fault)),
                    bench -> FieldTrials.ventsBlind(bench, fault)));
        }
        rules.add(rule(MESSAGES.text("rule.missingByte"), FieldTrials::survivesAMissingByte));
        rules.add(rule(MESSAGES.text("rule.unknownCommand"), FieldTrials::survivesAnUnknownCommand));
        rules.add(rule(MESSAGES.text("rule.marked"), FieldTrials::marksItsSimulator));
        for (Setting setting : driver.simulatorSettings()) {
            for (String choice : setting.choices()) {
                Map<String, String> variant = new HashMap<>(settings);
                if (!choice.equals(setting.defaultValue()) && variant.putIfAbsent(setting.key(), choice) == null) {
                    rules.add(new Rule(
                            MESSAGES.text("rule.variant", setting.key(), choice),
                            () -> new DriverContract(driver, variant).verifyVariant()));
                }
            }
        }
        return rules;
    }

    private void verifyVariant() throws InstrumentException {
        for (Trial trial : List.<Trial>of(
                bench -> bench.follows(0.25, 0.5),
                DriverContract::controls,
                DriverContract::zeroes,
                bench -> FieldTrials.ventsBlind(bench, Fault.MUTE),
                FieldTrials::survivesAMissingByte)) {
            run(trial);
        }
    }

    private Rule rule(Text name, Trial trial) {
        return new Rule(name, () -> run(trial));
    }

    private void run(Trial trial) throws InstrumentException {
        try (TestBench bench = new TestBench(driver, settings)) {
            trial.run(bench);
        }
    }

    private void declares() {
        require(driver.family().matches("[a-z][a-z0-9-]*"), "family", driver.family());
        require(!driver.kinds().isEmpty(), "measurands", driver.kinds());
        Set<String> keys = new HashSet<>(Set.of("serial", "tcp", "line", "basis"));
        for (Setting setting : driver.settings()) {
            require(setting.key().matches("[\\w-]+") && keys.add(setting.key()), "key", setting.key());
            require(setting.check().test(setting.defaultValue()), "default", setting.key());
        }
    }

    private static void identifies(TestBench bench) throws InstrumentException {
        boolean wasVented = bench.line().isVented();
        Identity identity = bench.instrument().identity();
        require(!identity.toString().isEmpty(), "identity", identity);
        require(bench.line().isVented() == wasVented, "untouched", bench.line().target());
    }

    /** The fault strikes the first, second and third request of a reading in turn. */
    private static void recovers(TestBench bench, Fault fault) throws InstrumentException {
        bench.instrument();
        for (int nth = 1; nth <= 3; nth++) {
            bench.simulated().faults().once(fault, nth);
            bench.follows(0.25, 0.5, 0.125);
        }
    }

    private static void fails(TestBench bench, Fault fault) throws InstrumentException {
        Instrument instrument = bench.instrument();
        bench.simulated().faults().every(fault, 1);
        Instant start = bench.now();
        try {
            require(false, "invented", instrument.read().amount());
        } catch (InstrumentException expected) {
            Duration taken = Duration.between(start, bench.now());
            require(taken.toSeconds() < 15, "slow", taken.toSeconds());
        }
        bench.simulated().faults().clear();
        bench.follows(0.5);
    }

    private static void controls(TestBench bench) throws InstrumentException {
        Instrument instrument = bench.instrument();
        require(
                !bench.hasDefaultKind() || bench.simulated().driver().controls() == instrument instanceof Controller,
                "controls",
                instrument.identity());
        if (instrument instanceof Controller controller) {
            Amount target = bench.at(0.25);
            controller.control(target);
            require(!controller.read().isReady(), "early", target);
            bench.settle();
            bench.requireReading(controller.read(), target.value().doubleValue());
            require(!controller.isVented(), "vented", target);
            try {
                controller.hold();
            } catch (InstrumentException e) {
                // A controller that cannot hold says so, and serves for all but leak tests.
                require(e.problem() == InstrumentException.Problem.UNUSABLE, "hold", e.text());
            }
            controller.vent();
            bench.settle();
            require(
                    controller.isVented() && bench.line().value() == 0,
                    "unvented",
                    bench.line().value());
        }
    }

    private static void zeroes(TestBench bench) throws InstrumentException {
        if (bench.instrument() instanceof Zeroable zeroable) {
            bench.set(0.005);
            zeroable.zero();
            bench.requireReading(zeroable.read(), 0);
        }
    }
}
