package org.etalon.run;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.etalon.base.Text;
import org.etalon.calibration.CalculatedReference.Field;
import org.etalon.calibration.Plan.Slot;
import org.etalon.calibration.ReferenceRow;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.procedure.Step;

/** One line of a {@link Worksheet}: something that is noted for each of the devices that it concerns. */
public final class WorksheetRow {

    /** What is noted. */
    public enum Kind {
        CHECK,
        LEAK_START,
        LEAK_END,
        POINT,
        SWITCHING,
        MINUTE
    }

    /** Where one device's record keeps it; a check has no slot. */
    record Place(Step step, Phase phase, Optional<Slot> slot) {}

    private final Kind kind;
    private final Text title;
    private final Optional<BigDecimal> point;
    private final Optional<Channel> line;
    private final Stroke stroke;
    private final Map<Integer, Place> places;

    /** The standard's reading, which waits here until a device's is entered. */
    private Optional<BigDecimal> reference = Optional.empty();

    private Optional<ReferenceRow> load = Optional.empty();

    WorksheetRow(
            Kind kind,
            Text title,
            Optional<BigDecimal> point,
            Optional<Channel> line,
            Stroke stroke,
            Map<Integer, Place> places) {
        this.line = line;
        this.kind = kind;
        this.title = title;
        this.point = point;
        this.stroke = stroke;
        this.places = places;
    }

    public Kind kind() {
        return kind;
    }

    public Text title() {
        return title;
    }

    /** In the unit of the first record that has the item; for a timed series, the minute. */
    public Optional<BigDecimal> point() {
        return point;
    }

    public Stroke stroke() {
        return stroke;
    }

    public boolean concerns(int device) {
        return places.containsKey(device);
    }

    /** In the unit of the point. Empty while the set point is taken over. */
    public Optional<BigDecimal> reference() {
        return reference;
    }

    void reference(Optional<BigDecimal> read) {
        reference = read;
    }

    /** What the reference is calculated from, if the standard is a piston gauge or the like. */
    public Optional<ReferenceRow> load() {
        return load;
    }

    void load(ReferenceRow inputs) {
        load = Optional.of(inputs);
    }

    /** What puts back the row's own entries as they are now. They are in no record until a device has been read. */
    public Runnable restorer() {
        Optional<BigDecimal> read = reference;
        Map<Field, String> entered = new LinkedHashMap<>();
        load.ifPresent(inputs -> inputs.fields().forEach(field -> entered.put(field, inputs.entered(field))));
        return () -> {
            reference = read;
            load.ifPresent(inputs -> entered.forEach(inputs::enter));
        };
    }

    /** The line in whose unit the point is. */
    Optional<Channel> line() {
        return line;
    }

    Set<Integer> devices() {
        return places.keySet();
    }

    Place place(int device) {
        return Objects.requireNonNull(places.get(device));
    }
}
