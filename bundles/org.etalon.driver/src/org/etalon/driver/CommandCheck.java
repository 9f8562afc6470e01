package org.etalon.driver;

import static org.etalon.driver.Literals.given;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Finding;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.driver.model.Channel;
import org.etalon.driver.model.Command;
import org.etalon.driver.model.DriverDocument;
import org.etalon.driver.model.Purpose;
import org.etalon.driver.model.Sample;
import org.etalon.instrument.Amount;
import org.etalon.instrument.Indication.Basis;
import org.etalon.instrument.Kind;
import org.etalon.quantity.Unit;

/** The part of {@link DriverCheck} that is about commands, their samples, and the channels that they serve. */
final class CommandCheck {

    private static final Messages MESSAGES = DriverCheck.MESSAGES;

    private final Protocol protocol;
    private final DriverDocument document;
    private final List<Finding> findings = new ArrayList<>();

    private CommandCheck(Protocol protocol) {
        this.protocol = protocol;
        document = protocol.document();
    }

    static List<Finding> of(Protocol protocol) {
        CommandCheck check = new CommandCheck(protocol);
        protocol.document().getCommands().forEach(check::command);
        if (check.findings.stream().noneMatch(finding -> finding.severity() == Finding.Severity.ERROR)) {
            protocol.document().getChannels().forEach(check::channel);
        }
        return check.findings;
    }

    /** The fields that mean something in a reply of a purpose. */
    static Set<Field> fieldsOf(Purpose purpose) {
        Set<Field> fields = EnumSet.of(Field.NUMBER, Field.TEXT);
        fields.addAll(
                switch (purpose) {
                    case READING -> List.of(Field.VALUE, Field.UNIT, Field.STATUS, Field.BASIS);
                    case IDENTITY -> List.of(Field.MAKER, Field.MODEL, Field.SERIAL, Field.FIRMWARE);
                    case SET_POINT -> List.of(Field.TARGET, Field.MODE);
                    case READY -> List.of(Field.STATUS);
                    case HOLD, VENT -> List.of(Field.MODE);
                    case VENTED -> List.of(Field.MODE, Field.STATUS);
                    case START_UP, ZERO -> List.<Field>of();
                });
        return fields;
    }

    /** Whether a unit gives a size alone, as an {@link Amount}'s must. */
    static boolean isPlain(String unit) {
        return Kind.of(unit).orElse(Kind.CONTACT) != Kind.PRESSURE
                || Unit.parse(unit).mode() == Unit.parse("Pa").mode();
    }

    private void command(Command command) {
        String channel = given(command.getChannel());
        try {
            Protocol.Step step = protocol.step(command);
            if (!channel.isEmpty() && document.getChannels().stream().noneMatch(one -> Protocol.isFor(command, one))) {
                throw MESSAGES.badInput("command.channel", channel);
            }
            shapes(step);
            command.getSamples().forEach(sample -> sample(step, sample));
            if (command.getSamples().isEmpty() && !step.reply().fields().isEmpty()) {
                findings.add(Finding.info(at(command, MESSAGES.text("command.untested")), command));
            }
        } catch (BadInputException e) {
            findings.add(Finding.error(at(command, e.text()), command));
        }
    }

    private void shapes(Protocol.Step step) {
        Purpose purpose = step.command().getPurpose();
        if (step.request().isEmpty()) {
            throw MESSAGES.badInput("command.empty");
        }
        for (Field field : step.request().fields()) {
            if (field != Field.TARGET || purpose != Purpose.SET_POINT) {
                throw MESSAGES.badInput("command.request", field);
            }
        }
        List<Field> fields = step.reply().fields();
        for (Field field : fields) {
            if (!fieldsOf(purpose).contains(field)) {
                throw MESSAGES.badInput("command.field", field, fieldsOf(purpose));
            }
            if (!field.isIgnored() && fields.indexOf(field) != fields.lastIndexOf(field)) {
                throw MESSAGES.badInput("command.twice", field);
            }
            if (field.isWord() && Protocol.listed(document, field).isEmpty()) {
                throw MESSAGES.badInput("command.words", field);
            }
        }
        if (step.reply().isEmpty() && purpose == Purpose.IDENTITY) {
            throw MESSAGES.badInput("command.unanswered");
        }
        step.reply().openEnded().ifPresent(field -> {
            throw MESSAGES.badInput("command.openEnded", field);
        });
    }

    private void sample(Protocol.Step step, Sample sample) {
        Optional<Text> failure = Samples.failure(protocol, step, sample);
        failure.ifPresent(why -> findings.add(Finding.error(at(step.command(), why), sample)));
    }

    private void channel(Channel channel) {
        Kind kind = channel.getKind();
        String unit = given(channel.getUnit());
        if (kind == null) {
            error(channel, "channel.kind");
        } else if (count(Purpose.READING, channel, Field.VALUE) != 1) {
            error(channel, "channel.value");
        } else if (kind == Kind.CONTACT) {
            if (channel.getClosedBelow() == null
                    || channel.getClosedBelow().signum() <= 0
                    || count(Purpose.READING, channel, Field.UNIT) > 0) {
                error(channel, "channel.contact");
            }
        } else if (count(Purpose.READING, channel, Field.UNIT) > 0
                ? document.getUnits().stream().noneMatch(word -> DriverCheck.measures(given(word.getUnit()), kind))
                : !DriverCheck.measures(unit, kind)) {
            error(channel, "channel.unit", kind.text(), kind.unit());
        } else if (!isPlain(unit)) {
            findings.add(Finding.error(MESSAGES.text("unit.basis", unit), channel));
        }
        if (kind != null && !suits(channel.getBasis(), kind)) {
            error(channel, "channel.basis", channel.getBasis().text(), kind.text());
        }
        if (Stream.of(Purpose.SET_POINT, Purpose.VENT, Purpose.HOLD)
                .anyMatch(purpose -> !protocol.steps(purpose, channel).isEmpty())) {
            controller(channel);
        }
    }

    private static boolean suits(@Nullable Basis basis, Kind kind) {
        return basis == null
                || basis == Basis.UNSTATED
                || kind == (basis == Basis.STANDARD_FLOW || basis == Basis.ACTUAL_FLOW ? Kind.FLOW : Kind.PRESSURE);
    }

    /** A controller that cannot vent is dangerous, and one that is always ready gives readings on the way. */
    private void controller(Channel channel) {
        if (channel.getKind() != Kind.PRESSURE && channel.getKind() != Kind.FLOW) {
            error(channel, "control.kind");
        } else if (protocol.steps(Purpose.SET_POINT, channel).stream()
                .noneMatch(step -> step.request().has(Field.TARGET))) {
            error(channel, "control.target");
        } else if (protocol.steps(Purpose.VENT, channel).isEmpty()) {
            error(channel, "control.vent");
        } else if (count(Purpose.READING, channel, Field.STATUS) + count(Purpose.READY, channel, Field.STATUS) == 0) {
            error(channel, "control.ready");
        }
    }

    private long count(Purpose purpose, Channel channel, Field field) {
        return protocol.steps(purpose, channel).stream()
                .filter(step -> step.reply().has(field))
                .count();
    }

    private Text at(Command command, Text what) {
        return MESSAGES.text(
                "command.at", document.getCommands().indexOf(command) + 1, given(command.getRequest()), what);
    }

    private void error(Channel channel, String key, Object... arguments) {
        findings.add(Finding.error(
                MESSAGES.text("channel.at", given(channel.getName()), MESSAGES.text(key, arguments)), channel));
    }
}
