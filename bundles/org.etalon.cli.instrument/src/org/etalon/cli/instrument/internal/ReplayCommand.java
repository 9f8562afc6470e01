package org.etalon.cli.instrument.internal;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Messages;
import org.etalon.cli.Command;
import org.etalon.cli.CommandFailure;
import org.etalon.cli.Invocation;
import org.etalon.cli.TextTable;
import org.etalon.instrument.connection.Drivers;
import org.etalon.instrument.recording.Playback;
import org.etalon.instrument.recording.Transcript;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code etalon instrument replay}. */
@CommandLine.Command(
        name = "replay",
        description =
                "Give a driver the replies of a recorded conversation; exit 3 if it now makes something else of them.")
final class ReplayCommand implements Command {

    private static final Messages MESSAGES = InstrumentOptions.MESSAGES;

    @Parameters(paramLabel = "FILE", description = "A conversation, as --record or the workbench saves it.")
    private Path file = Path.of("");

    @Option(
            names = "--driver",
            paramLabel = "FAMILY",
            description = "Another family than the recorded one, or a .driver file.")
    private @Nullable String family;

    @Override
    public void run(Invocation invocation) {
        InstrumentOptions.useLaboratory(invocation);
        Transcript transcript = Transcript.read(file);
        String named = family;
        List<Playback.Result> results = Playback.play(
                named == null ? Drivers.named(transcript.family()) : InstrumentOptions.driver(named), transcript);
        TextTable table = new TextTable(MESSAGES.get("replay.headings").split(","));
        results.forEach(result -> table.row(
                result.call(), result.recorded(), result.agrees() ? MESSAGES.get("replay.same") : result.replayed()));
        table.print(invocation.out());
        long differing = results.stream().filter(result -> !result.agrees()).count();
        if (differing > 0) {
            throw new CommandFailure(
                    CommandFailure.INSTRUMENT, MESSAGES.text("replay.differs", differing, results.size()), null);
        }
    }
}
