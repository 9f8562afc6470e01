package org.etalon.run;

import java.util.ArrayList;
import java.util.List;
import org.etalon.model.calibration.Stroke;

/** One series, as the line goes through the points of all the devices. */
record Pass(int number, Stroke stroke, List<Visit> visits) {

    /** The passes in measuring order. */
    static List<Pass> of(List<ItemLog> logs, Channel line) {
        MeasuringOrder<ItemLog> order = new MeasuringOrder<>();
        logs.forEach(log -> order.add(log, log.plan(), point -> log.channel().convert(point, line)));
        return order.series().stream()
                .map(stays -> new Pass(
                        stays.getFirst().series(),
                        stays.getFirst().stroke(),
                        stays.stream().map(Pass::visit).toList()))
                .toList();
    }

    private static Visit visit(MeasuringOrder.Stay<ItemLog> stay) {
        List<Visit.Stop> stops = new ArrayList<>();
        stay.slots().forEach((log, slots) -> stops.add(new Visit.Stop(log, slots)));
        return new Visit(stay.series(), stay.point(), stay.stroke(), stops);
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
