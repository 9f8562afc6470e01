package org.etalon.ui.procedure.edit;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.model.method.MethodFactory;
import org.etalon.model.method.Proviso;
import org.etalon.model.procedure.Procedure;
import org.etalon.model.procedure.Step;
import org.etalon.ui.budget.edit.Naming;
import org.etalon.ui.widgets.Values;

/** Shows a procedure's provisos, which may each name several steps, as one condition for each step. */
public final class Provisos {

    private Provisos() {}

    /** The condition under which a step is due; empty if it always is. */
    public static String of(Step step) {
        List<String> conditions =
                naming(step).map(proviso -> Values.text(proviso.getWhen())).toList();
        return conditions.size() == 1
                ? conditions.getFirst()
                : conditions.stream().map(condition -> "(" + condition + ")").collect(Collectors.joining(" and "));
    }

    /** Gives a step a condition of its own, or with a blank one none. Other steps keep theirs. */
    public static void set(Step step, @Nullable String condition) {
        Procedure procedure = (Procedure) step.eContainer();
        String name = name(step);
        naming(step).toList().forEach(proviso -> replace(proviso, name, ""));
        if (condition != null && !condition.isBlank()) {
            if (name.isEmpty()) {
                step.eSet(
                        Renaming.feature(step),
                        Naming.free(
                                StepKind.of(step).stem(),
                                "-",
                                procedure.getSteps().stream().map(Provisos::name)));
            }
            Proviso own = MethodFactory.eINSTANCE.createProviso();
            own.setSteps(name(step));
            own.setWhen(condition);
            procedure.getProvisos().add(own);
        }
    }

    /** The steps that a proviso is for. */
    public static Stream<Step> steps(Proviso proviso) {
        return ((Procedure) proviso.eContainer())
                .getSteps().stream().filter(step -> names(proviso).anyMatch(name(step)::equals));
    }

    static void rename(Procedure procedure, String old, String name) {
        List.copyOf(procedure.getProvisos()).forEach(proviso -> replace(proviso, old, name));
    }

    static String name(Step step) {
        return Values.text(step.eGet(Renaming.feature(step)));
    }

    private static Stream<Proviso> naming(Step step) {
        return step.eContainer() instanceof Procedure procedure
                ? procedure.getProvisos().stream()
                        .filter(proviso -> names(proviso).anyMatch(name(step)::equals))
                : Stream.empty();
    }

    private static Stream<String> names(Proviso proviso) {
        return Stream.of(Values.text(proviso.getSteps()).split("\\s+")).filter(name -> !name.isEmpty());
    }

    private static void replace(Proviso proviso, String old, String name) {
        proviso.setSteps(names(proviso)
                .map(each -> each.equals(old) ? name : each)
                .filter(each -> !each.isEmpty())
                .collect(Collectors.joining(" ")));
        if (proviso.getSteps().isEmpty()) {
            EcoreUtil.remove(proviso);
        }
    }
}
