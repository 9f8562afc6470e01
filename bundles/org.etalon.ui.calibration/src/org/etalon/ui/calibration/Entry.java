package org.etalon.ui.calibration;

import java.math.BigDecimal;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Messages;
import org.etalon.calibration.Records;
import org.etalon.model.Labels;
import org.etalon.model.calibration.Reading;
import org.etalon.model.method.ExtraKind;
import org.etalon.model.method.ExtraValue;
import org.etalon.ui.widgets.Values;

/** One of the figures that make up a reading. */
sealed interface Entry {

    String title();

    String unit(Section section);

    @Nullable
    BigDecimal of(Reading reading);

    boolean isTakenOver(Reading reading);

    void set(Reading reading, @Nullable BigDecimal value, boolean takenOver);

    default boolean isOptional() {
        return this instanceof Extra extra && extra.declared().isOptional();
    }

    /** What nearly every reading has. */
    enum Main implements Entry {
        REFERENCE,
        INDICATION;

        @Override
        public String title() {
            return Messages.of(Entry.class).get(this == REFERENCE ? "reference" : "indication");
        }

        @Override
        public String unit(Section section) {
            return this == REFERENCE ? section.unit() : section.indicationUnit();
        }

        @Override
        public @Nullable BigDecimal of(Reading reading) {
            return this == REFERENCE ? reading.getReference() : reading.getIndication();
        }

        @Override
        public boolean isTakenOver(Reading reading) {
            return this == REFERENCE && reading.isReferenceTakenOver();
        }

        @Override
        public void set(Reading reading, @Nullable BigDecimal value, boolean takenOver) {
            if (this == REFERENCE) {
                if (!Objects.equals(value, reading.getReference())) {
                    reading.getReferenceInputs().clear();
                }
                reading.setReference(value);
                reading.setReferenceTakenOver(takenOver && value != null);
            } else {
                reading.setIndication(value);
            }
        }
    }

    /** A value that the procedure names. */
    record Extra(ExtraValue declared) implements Entry {

        boolean isBeforeTap() {
            return declared.getKind() == ExtraKind.BEFORE_TAP;
        }

        private String name() {
            return Values.text(declared.getName());
        }

        @Override
        public String title() {
            return Labels.text(declared.getLabel(), name()).get();
        }

        @Override
        public String unit(Section section) {
            return section.unit(declared);
        }

        @Override
        public @Nullable BigDecimal of(Reading reading) {
            return Records.value(reading, name()).isPresent()
                    ? Records.value(reading, name()).get()
                    : null;
        }

        @Override
        public boolean isTakenOver(Reading reading) {
            return reading.getValues().stream()
                    .anyMatch(value -> name().equals(value.getName()) && value.isTakenOver());
        }

        @Override
        public void set(Reading reading, @Nullable BigDecimal value, boolean takenOver) {
            Records.setValue(reading, name(), value, takenOver);
        }
    }
}
