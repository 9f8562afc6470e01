package org.etalon.report.certificate;

import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Language;
import org.etalon.calibration.Records;
import org.etalon.calibration.Specification;
import org.etalon.model.procedure.Check;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.Points;
import org.etalon.model.procedure.Procedure;
import org.etalon.report.Report;
import org.etalon.report.internal.Template;

/**
 * Picks the design that prints a procedure: the laboratory's for that procedure, its specification's, or the generic one.
 *
 * @param own the laboratory's folder of templates
 */
record TemplateChoice(Procedure procedure, Path own) {

    Report report(String file, Map<String, ?> data, Language language) {
        Optional<Path> ofProcedure = folder(procedure.getName());
        // A copy keeps its original's name until the engineer changes it, and may have outgrown that name's template.
        boolean outgrown = Specification.find(Objects.toString(procedure.getName(), ""))
                .filter(named -> !fits(named))
                .isPresent();
        Optional<Specification> specification = specification();
        List<Path> folders = Stream.concat(
                        ofProcedure.filter(folder -> !outgrown).stream(),
                        specification.flatMap(found -> folder(found.name())).stream())
                .distinct()
                .toList();
        Optional<URL> bundled = specification.flatMap(found -> found.resource("templates/" + file));
        URL design = Stream.concat(folders.stream(), bundled.isPresent() ? Stream.<Path>empty() : Stream.of(own))
                .map(folder -> folder.resolve(file))
                .filter(Files::isRegularFile)
                .findFirst()
                .map(Template::url)
                .orElse(bundled.orElse(Template.builtIn(file)));
        Report report = Report.of(design, data, language);
        // A design that was copied from a specification still needs that specification's words.
        for (URL beside : bundled.stream().toList()) {
            report = report.borrowingFrom(beside);
        }
        report = report.preferring(own);
        for (Path folder : folders.reversed()) {
            report = report.preferring(folder);
        }
        return report;
    }

    /** Whether the specification has a form of its own that fits the procedure. */
    boolean hasPrescribed(String file) {
        return specification()
                .flatMap(found -> found.resource("templates/" + file))
                .isPresent();
    }

    private Optional<Specification> specification() {
        return Specification.find(Objects.toString(procedure.getSpecification(), ""))
                .filter(this::fits);
    }

    /** A record comes from anywhere and a design is a program, so a name must not lead out of the folder. */
    private Optional<Path> folder(@Nullable String name) {
        return name != null && name.matches("[\\p{L}\\p{N}][\\p{L}\\p{N} ._-]*")
                ? Optional.of(own.resolve(name))
                : Optional.empty();
    }

    /** A specification's form has a place for its own items and results only. It would silently drop any others. */
    private boolean fits(Specification specification) {
        return shape(procedure).equals(shape(specification.procedure()));
    }

    private static List<String> shape(Procedure procedure) {
        List<String> shape = new ArrayList<>(List.of("as left " + procedure.isAsLeft()));
        procedure.getMeasurands().forEach(measurand -> shape.add("measurand " + measurand.getName()));
        Records.steps(procedure, Check.class).stream()
                .filter(check -> !check.isPrecondition())
                .forEach(check -> shape.add("check " + check.getName()));
        for (Item item : Records.steps(procedure, Item.class)) {
            shape.add(item.eClass().getName() + " " + item.getName() + " " + item.getMeasurand()
                    + (item instanceof Points points && points.isStrokes() ? " strokes" : ""));
            item.getResults().stream()
                    .filter(result -> !result.isAuxiliary())
                    .forEach(result -> shape.add(result.getQuantity() + " " + result.getScope() + " "
                            + !Statements.isBlank(result.getBudget())));
        }
        return shape;
    }
}
