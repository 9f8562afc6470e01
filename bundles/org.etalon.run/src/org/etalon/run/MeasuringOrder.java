package org.etalon.run;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.etalon.calibration.Plan;
import org.etalon.calibration.Plan.Slot;
import org.etalon.model.calibration.Stroke;

/** Puts the plans of several devices into one order. Devices with different points share a stroke, which stops at all. */
final class MeasuringOrder<T> {

    /**
     * One stay of the line at a point, with the slots that each owner of a plan has there.
     *
     * @param point in the line's unit
     */
    record Stay<T>(int series, Stroke stroke, BigDecimal point, Map<T, List<Slot>> slots) {}

    private record Key(int series, Stroke stroke) {}

    /** Points that come of converting units are one if they agree in so many digits. */
    private static final MathContext SAME_POINT = new MathContext(12);

    private final Map<Key, Map<BigDecimal, Stay<T>>> series =
            new TreeMap<>(Comparator.comparing(Key::series).thenComparing(Key::stroke));

    /** @param onLine converts the plan's points into the line's unit */
    void add(T owner, Plan plan, UnaryOperator<BigDecimal> onLine) {
        for (Slot slot : plan.slots()) {
            Key key = new Key(plan.number(slot), slot.stroke());
            series.computeIfAbsent(key, any -> new LinkedHashMap<>())
                    .computeIfAbsent(
                            Plan.canonical(onLine.apply(slot.point()).round(SAME_POINT)),
                            point -> new Stay<>(key.series(), key.stroke(), point, new LinkedHashMap<>()))
                    .slots()
                    .computeIfAbsent(owner, any -> new ArrayList<>())
                    .add(slot);
        }
    }

    /** The stays of each series. */
    List<List<Stay<T>>> series() {
        return series.values().stream()
                .map(stays -> ordered(new ArrayList<>(stays.values())))
                .toList();
    }

    /** The first plan gives the direction: a vacuum gauge's rising stroke goes down. */
    private List<Stay<T>> ordered(List<Stay<T>> stays) {
        if (stays.getFirst().stroke() != Stroke.NONE && stays.size() > 1) {
            Comparator<Stay<T>> rising = Comparator.comparing(Stay::point);
            stays.sort(rising.compare(stays.get(0), stays.get(1)) < 0 ? rising : rising.reversed());
        }
        return stays;
    }
}
