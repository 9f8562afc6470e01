package org.etalon.instrument.tsi.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.etalon.base.Text;
import org.etalon.instrument.Amount;
import org.etalon.instrument.Identity;
import org.etalon.instrument.Indication;
import org.etalon.instrument.Indication.Basis;
import org.etalon.instrument.Indication.Status;
import org.etalon.instrument.Instrument;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.Transport;

/** One meter. A command is answered with OK or ERRn, and any data follows on a line of its own. */
final class FlowMeter implements Instrument {

    private static final Set<String> EXPLAINED = Set.of("1", "2", "3", "4", "8");

    private final Transport transport;
    private final boolean standard;
    private final int samples;
    private final Identity identity;

    FlowMeter(Transport transport, boolean standard, int samples) throws InstrumentException {
        this.transport = transport;
        this.standard = standard;
        this.samples = samples;
        identity = new Identity(
                "TSI",
                data("MN", ".+"),
                transport.ifKnown(() -> data("SN", ".+")).orElse(""),
                transport.ifKnown(() -> data("REV", ".+")).orElse(""));
        // A trigger left by another program would hold the data back.
        for (String command : List.of("CBT", "CET", "SSR0010")) {
            transport.ifKnown(() -> order(command));
        }
    }

    @Override
    public Identity identity() {
        return identity;
    }

    /** One sample as it was sent, or the mean of several with one more decimal. */
    @Override
    public Indication read() throws InstrumentException {
        List<BigDecimal> flows = numbers(String.format(Locale.ROOT, "DAFxx%04d", samples), samples);
        BigDecimal sum = flows.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        return flow(
                samples == 1 ? sum : sum.divide(BigDecimal.valueOf(samples), sum.scale() + 1, RoundingMode.HALF_EVEN));
    }

    @Override
    public Map<String, Indication> readAll() throws InstrumentException {
        List<BigDecimal> values = numbers("DAFTP0001", 3);
        Map<String, Indication> all = new LinkedHashMap<>();
        all.put("flow", flow(values.get(0)));
        all.put("temperature", Indication.of(new Amount(values.get(1), "°C")));
        all.put("pressure", new Indication(new Amount(values.get(2), "kPa"), Basis.ABSOLUTE, Status.READY));
        return all;
    }

    private Indication flow(BigDecimal value) {
        return new Indication(
                new Amount(value, "L/min"), standard ? Basis.STANDARD_FLOW : Basis.ACTUAL_FLOW, Status.READY);
    }

    /** The data does not say which flow it is, and a meter forgets when it loses power, so it is told each time. */
    private List<BigDecimal> numbers(String command, int count) throws InstrumentException {
        order(standard ? "SUS" : "SUV");
        String number = "-?\\d+\\.\\d+";
        String line = data(command, number + "(?:, *" + number + "){" + (count - 1) + "}");
        return Stream.of(line.split(", *")).map(BigDecimal::new).toList();
    }

    private String order(String command) throws InstrumentException {
        return transport.query(command, line -> Optional.of(checked(command, line, "OK")));
    }

    private String data(String command, String form) throws InstrumentException {
        return transport
                .confirmed()
                .query(
                        command,
                        line -> "OK".equals(line) ? Optional.empty() : Optional.of(checked(command, line, form)));
    }

    private static String checked(String command, String line, String form) throws InstrumentException {
        if (line.matches("ERR\\d+")) {
            String code = line.substring("ERR".length());
            throw InstrumentException.refused(
                    command, EXPLAINED.contains(code) ? TsiDriver.MESSAGES.text("error." + code) : Text.of(line));
        }
        if (!line.matches(form)) {
            throw InstrumentException.garbled(line);
        }
        return line;
    }
}
