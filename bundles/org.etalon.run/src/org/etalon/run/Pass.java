package org.etalon.run;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.etalon.calibration.Plan;
import org.etalon.calibration.Plan.Slot;
import org.etalon.model.calibration.Stroke;

/** One series, as the line goes through the points of all the devices. */
record Pass(int number, Stroke stroke, List<Visit> visits) {

    /** Points that come of converting units are one if they agree in so many digits. */
    private static final MathContext SAME_POINT = new MathContext(12);

    private record Key(int number, Stroke stroke) {}

    /** The passes in measuring order. Devices with different points share a stroke, which stops at those of each. */
    static List<Pass> of(List<ItemLog> logs, Channel line) {
        Map<Key, Map<BigDecimal, Map<ItemLog, List<Slot>>>> passes =
                new TreeMap<>(Comparator.comparing(Key::number).thenComparing(Key::stroke));
        for (ItemLog log : logs) {
            for (Slot slot : log.plan().slots()) {
                BigDecimal point =
                        Plan.canonical(log.channel().convert(slot.point(), line).round(SAME_POINT));
                passes.computeIfAbsent(new Key(log.plan().number(slot), slot.stroke()), key -> new LinkedHashMap<>())
                        .computeIfAbsent(point, key -> new LinkedHashMap<>())
                        .computeIfAbsent(log, key -> new ArrayList<>())
                        .add(slot);
            }
        }
        return passes.entrySet().stream()
                .map(pass -> of(pass.getKey(), pass.getValue()))
                .toList();
    }

    private static Pass of(Key key, Map<BigDecimal, Map<ItemLog, List<Slot>>> points) {
        List<BigDecimal> order = new ArrayList<>(points.keySet());
        if (key.stroke() != Stroke.NONE && order.size() > 1) {
            // The first device's plan gives the direction: a vacuum gauge's rising stroke goes down.
            order.sort(
                    order.get(0).compareTo(order.get(1)) < 0 ? Comparator.naturalOrder() : Comparator.reverseOrder());
        }
        List<Visit> visits = new ArrayList<>();
        for (BigDecimal point : order) {
            List<Visit.Stop> stops = new ArrayList<>();
            points.getOrDefault(point, Map.of()).forEach((log, slots) -> stops.add(new Visit.Stop(log, slots)));
            visits.add(new Visit(key.number(), point, key.stroke(), stops));
        }
        return new Pass(key.number(), key.stroke(), visits);
    }

    /** The logs of the devices that take part and are still in the run. */
    List<ItemLog> logs() {
        return visits.stream()
                .flatMap(visit -> visit.stops().stream())
                .map(Visit.Stop::log)
                .distinct()
                .filter(log -> log.device().isActive())
                .toList();
    }

    boolean isUntouched(ItemLog log) {
        return log.taken().keySet().stream().noneMatch(slot -> log.plan().number(slot) == number);
    }
}
