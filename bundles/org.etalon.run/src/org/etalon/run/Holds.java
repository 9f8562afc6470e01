package org.etalon.run;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.etalon.base.Text;
import org.etalon.instrument.InstrumentException;
import org.etalon.model.calibration.CheckResult;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.procedure.LeakTest;

/** What is done at one pressure with no series of readings: preloads and leak tests. */
record Holds(RunContext context, Readout readout) {

    /** One device's leak test. */
    record Leak(DeviceUnderTest device, LeakTest test) {

        CheckResult result() {
            return device.journal().result(test);
        }
    }

    void preload(BigDecimal target, int times, int seconds) throws InstrumentException {
        Manifold manifold = readout.manifold();
        for (int done = 0; done < times; done++) {
            manifold.go(target, Stroke.NONE);
            context.activity("doing.preload", manifold.channel().text(target), done + 1, times);
            context.control().sleep(Duration.ofSeconds(seconds));
            manifold.vent();
        }
    }

    /**
     * Makes the tests that have no result yet, all in one hold.
     *
     * @return the seconds for which the line was held
     */
    int leakTest(BigDecimal target, Stroke stroke, List<Leak> tests) throws InstrumentException {
        List<Leak> open = tests.stream()
                .filter(leak -> leak.device().isActive() && leak.result().getAfter() == null)
                .sorted(Comparator.comparing(leak -> leak.test().getSeconds()))
                .toList();
        if (open.isEmpty()) {
            return 0;
        }
        Manifold manifold = readout.manifold();
        manifold.go(target, stroke);
        manifold.settle(Double.POSITIVE_INFINITY, Duration.ofSeconds(1));
        manifold.shutOff();
        Map<Leak, Instant> starts = new HashMap<>();
        context.devices().each(open, Leak::device, leak -> {
            leak.result().setBefore(read(leak, "at.leakStart"));
            starts.put(leak, context.now());
            leak.device().journal().save(leak.result(), readout.isSimulated(leak.device()));
        });
        int seconds = open.getLast().test().getSeconds();
        context.activity("doing.leak", seconds);
        context.devices().each(open, Leak::device, leak -> {
            context.control()
                    .sleepUntil(Objects.requireNonNull(starts.get(leak))
                            .plusSeconds(leak.test().getSeconds()));
            leak.result().setAfter(read(leak, "at.leakEnd"));
            leak.device().journal().save();
        });
        return seconds;
    }

    /** In the measurand's unit. A switch shows nothing, and an output is another quantity, so the standard is read for them. */
    private BigDecimal read(Leak leak, String moment) throws InstrumentException {
        Manifold manifold = readout.manifold();
        Channel channel = leak.device().channel(manifold);
        Text where = Run.MESSAGES.text(moment);
        return channel.hasOutput() || leak.device().isSwitch(manifold)
                ? manifold.channel().convert(readout.standard(where), channel)
                : readout.device(leak.device(), where);
    }
}
