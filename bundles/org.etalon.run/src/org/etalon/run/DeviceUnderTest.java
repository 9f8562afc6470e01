package org.etalon.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.etalon.base.BadInputException;
import org.etalon.base.Text;
import org.etalon.calibration.Records;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.Points;

/** One of a run's devices: its record, how far it has come, and the instruments that read it. */
final class DeviceUnderTest {

    private final int number;
    private final Optional<String> name;
    private final Journal journal;
    private final List<Agenda.Entry> agenda;
    private final Map<String, Channel> channels = new HashMap<>();
    private final Map<String, Meter> meters = new HashMap<>();
    private final Map<String, Meter> contacts = new HashMap<>();
    private boolean droppedOut;

    /** @param name none for a device that is alone on the bench */
    DeviceUnderTest(int number, Optional<String> name, Journal journal, List<Agenda.Entry> agenda) {
        this.number = number;
        this.name = name;
        this.journal = journal;
        this.agenda = agenda;
    }

    int number() {
        return number;
    }

    Journal journal() {
        return journal;
    }

    CalibrationRecord record() {
        return journal.record();
    }

    List<Agenda.Entry> agenda() {
        return agenda;
    }

    /** Whether a step of its agenda is still to be done. */
    boolean awaits(int step) {
        return isActive() && step >= journal.resumeAt().orElse(0);
    }

    boolean isActive() {
        return !droppedOut && !journal.isFinished();
    }

    boolean isDroppedOut() {
        return droppedOut;
    }

    void dropOut() {
        droppedOut = true;
    }

    /** Words about this device, which say which it is if there are several. */
    Text about(Text words) {
        return name.map(own -> Run.MESSAGES.text("device.about", own, words)).orElse(words);
    }

    BadInputException about(BadInputException refusal) {
        return name.map(own -> refusal.at(Text.of(own))).orElse(refusal);
    }

    String name() {
        return name.orElse("");
    }

    /** Its own view of a line, if its procedure has that measurand. */
    Optional<Channel> findChannel(String measurand) {
        return record().getProcedure().getMeasurands().stream()
                .filter(own -> measurand.equals(own.getName()))
                .findFirst()
                .map(own -> channels.computeIfAbsent(measurand, key -> Channel.of(record(), own)));
    }

    Channel channel(Manifold manifold) {
        return findChannel(manifold.channel().name()).orElseThrow();
    }

    /** The instrument that reads it on a line; none if it is read by eye. */
    Optional<Meter> meter(Manifold manifold) {
        return Optional.ofNullable(meters.get(manifold.channel().name()));
    }

    void attach(Manifold manifold, Meter meter) {
        meters.put(manifold.channel().name(), meter);
    }

    /** The instrument that reads its contact. A dial with contacts is read by eye besides. */
    Optional<Meter> contact(Manifold manifold) {
        return Optional.ofNullable(contacts.get(manifold.channel().name()));
    }

    void attachContact(Manifold manifold, Meter meter) {
        contacts.put(manifold.channel().name(), meter);
    }

    /** Whether it only switches on a line, and shows nothing. */
    boolean isSwitch(Manifold manifold) {
        List<Item> items = Records.steps(record().getProcedure(), Item.class).stream()
                .filter(item -> manifold.channel().name().equals(item.getMeasurand()))
                .toList();
        return !items.isEmpty()
                && items.stream().allMatch(item -> item instanceof Points points && points.isSwitching());
    }
}
