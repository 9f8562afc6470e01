package org.etalon.cli.lab.internal;

import com.google.gson.JsonObject;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.cli.Command;
import org.etalon.cli.Invocation;
import org.etalon.lab.data.DeviceEntry;
import org.etalon.lab.register.DeviceHistory;
import org.etalon.lab.register.DeviceRegister;
import org.etalon.lab.register.IntervalAdvice;
import org.etalon.lab.register.Lab;
import org.etalon.lab.service.LabService;
import org.etalon.lab.tables.Listings;
import org.etalon.model.calibration.Device;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands of the register of devices. */
final class DeviceCommands {

    private static final String DEVICE = "Its serial or asset number, or # and its number in the register.";
    private static final String TARGET = "The share that should still be in tolerance when due (default: 0.95).";

    private DeviceCommands() {}

    private static JsonObject json(IntervalAdvice advice) {
        JsonObject json = new JsonObject();
        json.addProperty("inTolerance", advice.withinTolerance());
        json.addProperty("calibrations", advice.calibrations());
        json.addProperty("target", advice.target());
        json.addProperty("currentDays", advice.currentDays());
        json.addProperty("rejectionConfidence", advice.rejectionConfidence());
        json.addProperty("suggestedDays", advice.suggestedDays());
        return json;
    }

    @CommandLine.Command(name = "devices", description = "List the customers' devices, or those that are due.")
    static final class Show implements Command {

        @Parameters(arity = "0..1", paramLabel = "TEXT", description = "Part of a nameplate or of the owner's name.")
        private String text = "";

        @Option(
                names = "--due",
                paramLabel = "DATE",
                converter = Given.Day.class,
                description = "Only those due by this day, the earliest first.")
        private @Nullable LocalDate due;

        @Mixin
        private Limit limit = new Limit();

        @Mixin
        private Output output = new Output();

        @Override
        public void run(Invocation invocation) {
            Lab lab = LabService.of(invocation.laboratory()).open();
            LocalDate by = due;
            List<DeviceRegister.Listed> rows = limit.fetch(
                    invocation,
                    most -> by == null
                            ? lab.devices().search(text, most)
                            : lab.devices().due(by, text, most));
            output.list(invocation, "devices", Listings.devices(lab.today()), rows);
        }
    }

    @CommandLine.Command(name = "device", description = "Register a device, or change one.")
    static final class Put implements Command {

        @Parameters(paramLabel = "DEVICE", description = DEVICE)
        private String number = "";

        @Option(names = "--new", description = "Register it; DEVICE is its serial number.")
        private boolean fresh;

        @Option(names = "--name", paramLabel = "TEXT", description = "What it is.")
        private @Nullable String name;

        @Option(names = "--manufacturer", paramLabel = "TEXT", description = "Who made it.")
        private @Nullable String manufacturer;

        @Option(names = "--model", paramLabel = "TEXT", description = "Its type designation.")
        private @Nullable String model;

        @Option(names = "--asset", paramLabel = "TEXT", description = "Its owner's number for it.")
        private @Nullable String asset;

        @Option(names = "--customer", paramLabel = "NAME", description = "Its owner, from the register.")
        private @Nullable String customer;

        @Option(
                names = "--interval",
                paramLabel = "MONTHS",
                description = "The agreed interval; 0 for that of its last certificate.")
        private @Nullable Integer interval;

        @Option(names = "--retired", negatable = true, description = "Whether it is out of service, and so never due.")
        private @Nullable Boolean retired;

        @Mixin
        private Author author = new Author();

        @Override
        public void run(Invocation invocation) {
            Lab lab = author.open(invocation);
            DeviceEntry old = fresh ? DeviceEntry.blank() : lab.devices().get(number);
            Device device = old.device();
            if (fresh) {
                device.setSerialNumber(number.strip());
            }
            Given.text(name, device::setName);
            Given.text(manufacturer, device::setManufacturer);
            Given.text(model, device::setModel);
            Given.text(asset, device::setAssetNumber);
            String owner = customer;
            DeviceEntry entry = lab.devices()
                    .put(new DeviceEntry(
                            old.id(),
                            owner == null
                                    ? old.customer()
                                    : lab.customers().get(owner).id(),
                            device,
                            Optional.<Integer>ofNullable(interval).orElse(old.intervalMonths()),
                            Optional.<Boolean>ofNullable(retired).orElse(old.retired())));
            Output.print(
                    invocation,
                    Listings.devices(lab.today()),
                    List.of(lab.devices().listed(entry)));
        }
    }

    @CommandLine.Command(
            name = "history",
            description = "Show a device's errors over time, its due date and a suggested interval.")
    static final class History implements Command {

        @Parameters(paramLabel = "DEVICE", description = DEVICE)
        private String number = "";

        @Option(names = "--target", paramLabel = "SHARE", description = TARGET)
        private double target = DeviceHistory.USUAL_TARGET;

        @Mixin
        private Output output = new Output();

        @Override
        public void run(Invocation invocation) {
            IntervalAdvice.requireTarget(target);
            Lab lab = LabService.of(invocation.laboratory()).existing();
            DeviceHistory history =
                    lab.devices().history(lab.devices().get(number).id());
            JsonObject json =
                    Output.object(Listings.devices(lab.today()), lab.devices().listed(history.entry()));
            json.addProperty("intervalMonths", history.intervalMonths());
            json.add(
                    "advice",
                    history.ownAdvice(target)
                            .<@Nullable JsonObject>map(DeviceCommands::json)
                            .orElse(null));
            json.add(
                    "adviceForModel",
                    history.fleetAdvice(target)
                            .<@Nullable JsonObject>map(DeviceCommands::json)
                            .orElse(null));
            output.list(
                    invocation,
                    json,
                    "results",
                    Listings.history(),
                    history.series().stream().flatMap(List::stream).toList());
            if (output.isText()) {
                invocation.out().println();
                history.conclusions(target).forEach(line -> invocation.out().println(line.get()));
            }
        }
    }

    @CommandLine.Command(
            name = "interval",
            description = "Test a calibration interval on counts of your own (NCSLI RP-1, method A3).")
    static final class Interval implements Command {

        @Option(
                names = "--in-tolerance",
                required = true,
                paramLabel = "N",
                description = "How many came back in tolerance.")
        private int within;

        @Option(
                names = "--calibrations",
                required = true,
                paramLabel = "N",
                description = "How many came back after the interval.")
        private int calibrations;

        @Option(names = "--days", required = true, paramLabel = "DAYS", description = "The present interval.")
        private double days;

        @Option(names = "--target", paramLabel = "SHARE", description = TARGET)
        private double target = DeviceHistory.USUAL_TARGET;

        @Option(names = "--json", description = "Print JSON.")
        private boolean json;

        @Override
        public void run(Invocation invocation) {
            IntervalAdvice advice = new IntervalAdvice(within, calibrations, days, target);
            if (json) {
                invocation.print(json(advice));
            } else {
                invocation.out().println(advice.text().get());
            }
        }
    }
}
