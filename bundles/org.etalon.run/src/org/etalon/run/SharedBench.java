package org.etalon.run;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.base.BadInputException;
import org.etalon.base.Text;
import org.etalon.calibration.CalculatedReference;
import org.etalon.calibration.Records;
import org.etalon.instrument.connection.Setup;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Device;
import org.etalon.model.calibration.Standard;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.Measurand;
import org.etalon.quantity.Mode;

/** Makes records fit to share a manifold: what the bench has only once is entered in one of them, and holds for all. */
final class SharedBench {

    private SharedBench() {}

    /**
     * Copies of the records, each completed from the others.
     *
     * @throws BadInputException if they contradict each other
     */
    static List<RunRecord> join(List<RunRecord> given) {
        if (given.isEmpty() || given.size() > Run.MOST_DEVICES) {
            throw Run.MESSAGES.badInput("manifold.count", given.size(), Run.MOST_DEVICES);
        }
        List<RunRecord> parts = given.stream()
                .map(part -> new RunRecord(EcoreUtil.copy(part.record()), part.output()))
                .toList();
        if (parts.size() > 1) {
            requireDistinct(parts);
            List<CalibrationRecord> records =
                    parts.stream().map(RunRecord::record).toList();
            share(records, CalibrationRecord::getCalibrator, CalibrationRecord::setCalibrator);
            share(records, CalibrationRecord::getPlace, CalibrationRecord::setPlace);
            share(
                    records,
                    CalibrationRecord::getInstallation,
                    (record, one) -> record.setInstallation(EcoreUtil.copy(one)));
            Map<String, Standard> standards = new HashMap<>();
            records.forEach(record -> record.getStandards().stream()
                    .filter(SharedBench::isNamed)
                    .forEach(standard ->
                            standards.putIfAbsent(standard.getRange().getMeasurand(), standard)));
            for (RunRecord part : parts) {
                try {
                    requireSameLines(records.getFirst(), part.record());
                    shareStandards(part.record(), standards);
                } catch (BadInputException e) {
                    throw e.at(Text.of(name(part)));
                }
            }
        }
        return parts;
    }

    /** A device by its serial or asset number, or else by its file. */
    static String name(RunRecord part) {
        Optional<Device> device = Optional.ofNullable(part.record().getDevice());
        return Stream.of(
                        device.map(Device::getSerialNumber),
                        device.map(Device::getAssetNumber),
                        part.output().map(file -> String.valueOf(file.getFileName())))
                .flatMap(Optional::stream)
                .filter(name -> !name.isBlank())
                .findFirst()
                .orElse("?");
    }

    private static void requireDistinct(List<RunRecord> parts) {
        Set<Object> seen = new HashSet<>();
        for (RunRecord part : parts) {
            if (part.output()
                    .filter(file -> !seen.add(file.toAbsolutePath().normalize()))
                    .isPresent()) {
                throw Run.MESSAGES.badInput("manifold.twice", part.output().get());
            }
            for (Measurand line : lines(part.record())) {
                Optional<Setup> setup = Connections.device(part.record(), line).map(Connections::setup);
                if (setup.isPresent() && !seen.add(List.of(setup.get(), line.getName()))) {
                    throw Run.MESSAGES.badInput(
                            "manifold.oneInstrument", name(part), setup.get().place());
                }
            }
        }
    }

    private static <T> void share(
            List<CalibrationRecord> records, Function<CalibrationRecord, T> get, BiConsumer<CalibrationRecord, T> set) {
        Predicate<CalibrationRecord> lacks =
                record -> Objects.toString(get.apply(record), "").isBlank();
        records.stream()
                .filter(lacks.negate())
                .findFirst()
                .map(get)
                .ifPresent(value -> records.stream().filter(lacks).forEach(record -> set.accept(record, value)));
    }

    /** The measurands at whose lines items are measured. */
    static List<Measurand> lines(CalibrationRecord record) {
        return Records.steps(record.getProcedure(), Item.class).stream()
                .map(item -> Records.measurand(record.getProcedure(), item.getMeasurand()))
                .distinct()
                .toList();
    }

    private static void requireSameLines(CalibrationRecord first, CalibrationRecord other) {
        Map<String, Channel> known = new HashMap<>();
        lines(first).forEach(line -> known.put(line.getName(), Channel.of(first, line)));
        for (Measurand line : lines(other)) {
            Channel own = Channel.of(other, line);
            Channel shared = known.get(line.getName());
            if (shared == null
                    || !own.unit().isConvertibleTo(shared.unit())
                    || (own.mode() == Mode.ABSOLUTE) != (shared.mode() == Mode.ABSOLUTE)) {
                throw Run.MESSAGES.badInput(
                        "manifold.otherLine", own.label(), own.unit().label());
            }
        }
    }

    /** An output may have a meter of its own, but a line has one standard. */
    private static void shareStandards(CalibrationRecord record, Map<String, Standard> standards) {
        for (Measurand measurand : Records.measurands(record)) {
            Standard shared = standards.get(measurand.getName());
            Optional<Standard> own = Records.standard(record, measurand);
            if (shared == null) {
                continue;
            }
            if (own.filter(SharedBench::isNamed).isEmpty()) {
                Standard copy = EcoreUtil.copy(shared);
                CalibrationRecord donor = (CalibrationRecord) shared.eContainer();
                Measurand served = Records.measurand(donor.getProcedure(), measurand.getName());
                copy.getRange()
                        .setUnit(Records.unit(shared.getRange(), Records.unit(donor, served))
                                .symbol());
                if (measurand.getOutputOf() != null) {
                    copy.setConnection(null);
                }
                own.ifPresentOrElse(
                        empty -> EcoreUtil.replace(empty, copy),
                        () -> record.getStandards().add(copy));
            } else if (measurand.getOutputOf() == null && !identity(own.get()).equals(identity(shared))) {
                throw Run.MESSAGES.badInput("manifold.otherStandard", identity(own.get()), identity(shared));
            }
            shareCompanions(shared, record);
        }
    }

    /** A piston gauge brings its sets of masses. */
    private static void shareCompanions(Standard shared, CalibrationRecord record) {
        for (Standard companion : CalculatedReference.of(shared)
                .map(model -> model.companions(shared))
                .orElse(List.of())) {
            if (record.getStandards().stream()
                    .noneMatch(own -> isNamed(own) && identity(own).equals(identity(companion)))) {
                record.getStandards().add(EcoreUtil.copy(companion));
            }
        }
    }

    private static boolean isNamed(Standard standard) {
        return standard.getRange() != null
                && (standard.getAccuracy() != null || !identity(standard).isEmpty());
    }

    private static String identity(Standard standard) {
        return Stream.of(standard.getSerialNumber(), standard.getId(), standard.getName())
                .filter(name -> name != null && !name.isBlank())
                .findFirst()
                .orElse("");
    }
}
