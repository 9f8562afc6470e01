package org.etalon.driver;

import java.util.List;
import java.util.Optional;
import org.etalon.driver.model.Channel;
import org.etalon.driver.model.Purpose;
import org.etalon.instrument.Dialect;

/** The first identity command as the {@link Dialect.Marker}, where its reply can be told from all that carry a value. */
record IdentityMarker(Protocol protocol, Protocol.Step step, List<Shape> others) {

    static Optional<IdentityMarker> of(Protocol protocol, Channel channel) {
        List<Shape> others = protocol.document().getCommands().stream()
                .filter(command -> command.getPurpose() != Purpose.IDENTITY)
                .map(command -> protocol.shape(command.getReply()))
                .filter(shape -> shape.fields().stream().anyMatch(field -> !field.isFree() && !field.isIgnored()))
                .toList();
        return protocol.steps(Purpose.IDENTITY, channel).stream()
                .findFirst()
                .map(step -> new IdentityMarker(protocol, step, others))
                .filter(marker -> marker.step.command().getSamples().stream()
                        .noneMatch(sample -> marker.looksLikeAValue(Literals.given(sample.getReply()))));
    }

    String request() {
        return protocol.request(step, "");
    }

    /** A refusal marks the place just as well. */
    boolean isAnsweredBy(String line) {
        return !line.isEmpty()
                && line.chars().allMatch(c -> c == '\t' || (c >= ' ' && c <= '~'))
                && (protocol.error(line).isPresent() || (protocol.fits(step.reply(), line) && !looksLikeAValue(line)));
    }

    private boolean looksLikeAValue(String line) {
        return others.stream().anyMatch(shape -> protocol.fits(shape, line));
    }
}
