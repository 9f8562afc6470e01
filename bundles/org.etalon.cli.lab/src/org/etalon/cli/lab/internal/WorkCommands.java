package org.etalon.cli.lab.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.etalon.cli.Command;
import org.etalon.cli.Invocation;
import org.etalon.lab.register.Lab;
import org.etalon.lab.service.LabService;
import org.etalon.lab.tables.WorkListing;
import org.etalon.lab.work.Batch;
import org.etalon.lab.work.NextCalibration;
import org.etalon.lab.work.Stage;
import org.etalon.lab.work.WorkList;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands of the work list. */
final class WorkCommands {

    private WorkCommands() {}

    @CommandLine.Command(name = "work", description = "List the calibrations, the open ones first.")
    static final class Work implements Command {

        @Parameters(paramLabel = "TEXT", description = "Part of a serial number, device, customer, order or date.")
        private List<String> words = new ArrayList<>();

        @Option(
                names = "--status",
                paramLabel = "STATUS",
                split = ",",
                description = "draft, submitted, reviewed or issued.")
        private List<Stage> stages = new ArrayList<>();

        @Mixin
        private Limit limit = new Limit();

        @Mixin
        private Output output = new Output();

        @Override
        public void run(Invocation invocation) {
            Set<Stage> wanted = stages.isEmpty() ? Set.of(Stage.values()) : Set.copyOf(stages);
            WorkList list = new WorkList(LabService.of(invocation.laboratory()).open());
            output.list(
                    invocation,
                    "records",
                    WorkListing.items(),
                    limit.fetch(invocation, most -> list.find(wanted, String.join(" ", words), most)));
        }
    }

    @CommandLine.Command(name = "submit", description = "Hand drafts on for review. A later change takes that back.")
    static final class Submit implements Command {

        @Parameters(arity = "1..*", paramLabel = "RECORD", description = DraftCommands.RECORD)
        private List<Path> files = new ArrayList<>();

        @Mixin
        private Author author = new Author();

        @Override
        public void run(Invocation invocation) {
            WorkList list = new WorkList(author.open(invocation));
            Batch.each(files, list::submit);
        }
    }

    @CommandLine.Command(name = "send-back", description = "Return records to whoever calibrated, with a remark.")
    static final class SendBack implements Command {

        @Parameters(arity = "1..*", paramLabel = "RECORD", description = DraftCommands.RECORD)
        private List<Path> files = new ArrayList<>();

        @Option(names = "--remark", required = true, paramLabel = "TEXT", description = "What is to be mended.")
        private String remark = "";

        @Mixin
        private Author author = new Author();

        @Override
        public void run(Invocation invocation) {
            WorkList list = new WorkList(author.open(invocation));
            Batch.each(files, file -> list.sendBack(file, remark));
        }
    }

    @CommandLine.Command(
            name = "again",
            description = "Start a device's next calibration from its last, and print the draft's path.")
    static final class Again implements Command {

        @Parameters(paramLabel = "SERIAL", description = "A serial or asset number, or #N of the register.")
        private String device = "";

        @Mixin
        private Author author = new Author();

        @Override
        public void run(Invocation invocation) {
            Lab lab = author.open(invocation);
            invocation.out().println(NextCalibration.of(lab, lab.devices().get(device)));
        }
    }
}
