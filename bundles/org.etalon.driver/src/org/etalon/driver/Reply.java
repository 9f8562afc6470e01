package org.etalon.driver;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.driver.model.BasisWord;
import org.etalon.driver.model.ControlMode;
import org.etalon.driver.model.ModeWord;
import org.etalon.driver.model.StatusWord;
import org.etalon.driver.model.UnitWord;
import org.etalon.driver.model.Word;
import org.etalon.instrument.Indication.Basis;
import org.etalon.instrument.Indication.Status;

/** What one or more replies have said. Of several states the gravest counts. */
final class Reply {

    private final Map<Field, String> texts = new EnumMap<>(Field.class);
    private Optional<String> unit = Optional.empty();
    private Optional<Basis> basis = Optional.empty();
    private Optional<ControlMode> mode = Optional.empty();
    private Status status = Status.READY;

    /** @param word what the text is listed as; null for a field that is no word */
    void put(Field field, String text, @Nullable Word word) {
        texts.put(field, text);
        if (word instanceof UnitWord named) {
            unit = Optional.of(Literals.given(named.getUnit()));
            basis = basis.or(() -> Optional.ofNullable(named.getBasis()));
        } else if (word instanceof BasisWord named) {
            basis = Optional.ofNullable(named.getBasis());
        } else if (word instanceof ModeWord named) {
            mode = Optional.of(named.getMode());
        } else if (word instanceof StatusWord named) {
            worsen(Objects.requireNonNullElse(named.getStatus(), Status.FAULT));
        }
    }

    Reply and(Reply other) {
        texts.putAll(other.texts);
        unit = other.unit.or(this::unit);
        basis = other.basis.or(this::basis);
        mode = other.mode.or(this::mode);
        worsen(other.status);
        return this;
    }

    private void worsen(Status other) {
        status = other.compareTo(status) > 0 ? other : status;
    }

    Optional<String> text(Field field) {
        return Optional.ofNullable(texts.get(field)).filter(text -> !text.isEmpty());
    }

    Optional<BigDecimal> number(Field field) {
        return text(field).map(BigDecimal::new);
    }

    Optional<String> unit() {
        return unit;
    }

    Optional<Basis> basis() {
        return basis;
    }

    Optional<ControlMode> mode() {
        return mode;
    }

    Status status() {
        return status;
    }

    /** As a sample's meaning is written. */
    @Override
    public String toString() {
        StringJoiner meaning = new StringJoiner(" ");
        for (Field field : Field.values()) {
            Optional<String> shown = switch (field) {
                case VALUE, TARGET -> number(field).map(BigDecimal::toString);
                case UNIT -> unit;
                case BASIS -> basis.map(Literals::text);
                case MODE -> mode.map(ControlMode::getLiteral);
                case STATUS -> text(field).map(any -> Literals.text(status));
                case MAKER, MODEL, SERIAL, FIRMWARE -> text(field);
                case NUMBER, TEXT -> Optional.empty();
            };
            shown.ifPresent(text -> meaning.add(field.key() + "=" + text));
        }
        return meaning.toString();
    }
}
