package org.etalon.instrument.recording;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.instrument.Adjustable;
import org.etalon.instrument.Amount;
import org.etalon.instrument.Controller;
import org.etalon.instrument.Indication;
import org.etalon.instrument.Instrument;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.Zeroable;

/** What can be asked of a connected instrument in a recorded conversation. */
enum Call {
    READ("read"),
    READ_ALL("readAll"),
    RANGE("range"),
    GAS("gas"),
    CONTROL("control"),
    HOLD("hold"),
    VENT("vent"),
    IS_VENTED("isVented"),
    ZERO("zero"),
    COEFFICIENTS("coefficients");

    /** What stands before all calls. */
    static final String CONNECT = "connect";

    private final String method;

    Call(String method) {
        this.method = method;
    }

    static Optional<Call> named(String method) {
        return Stream.of(values()).filter(call -> call.method.equals(method)).findFirst();
    }

    /** Makes the call and describes its result; throws a {@link ClassCastException} if the instrument cannot do it. */
    String make(Instrument instrument, Optional<Amount> argument) throws InstrumentException {
        return switch (this) {
            case READ -> describe(instrument.read());
            case READ_ALL -> describe(instrument.readAll());
            case RANGE -> describe(instrument.range());
            case GAS -> describe(instrument.gas());
            case IS_VENTED -> describe(((Controller) instrument).isVented());
            case COEFFICIENTS -> describe(((Adjustable) instrument).coefficients());
            case CONTROL, HOLD, VENT, ZERO -> order(instrument, argument);
        };
    }

    private String order(Instrument instrument, Optional<Amount> argument) throws InstrumentException {
        if (this == CONTROL) {
            ((Controller) instrument).control(argument.orElseThrow());
        } else if (this == HOLD) {
            ((Controller) instrument).hold();
        } else if (this == VENT) {
            ((Controller) instrument).vent();
        } else if (argument.isPresent()) {
            ((Zeroable) instrument).zero(argument.get());
        } else {
            ((Zeroable) instrument).zero();
        }
        return describe(null);
    }

    /** A result in words that are the same in every language and release. */
    static String describe(@Nullable Object result) {
        return switch (result) {
            case null -> "done";
            case Indication value -> value.amount() + ", " + word(value.basis()) + ", " + word(value.status());
            case Optional<?> value -> value.isPresent() ? describe(value.get()) : "none";
            case Map<?, ?> values ->
                values.entrySet().stream()
                        .map(entry -> entry.getKey() + ": " + describe(entry.getValue()))
                        .collect(Collectors.joining("; "));
            case Adjustable.Coefficients set -> set.adder() + ", " + set.multiplier() + ", " + set.date();
            case InstrumentException failure ->
                switch (failure.problem()) {
                    case GARBLED, REFUSED, UNUSABLE -> "fails: " + word(failure.problem());
                    default -> "fails: no reply";
                };
            default -> result.toString();
        };
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
