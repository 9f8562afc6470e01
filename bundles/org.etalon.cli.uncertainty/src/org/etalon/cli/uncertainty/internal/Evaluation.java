package org.etalon.cli.uncertainty.internal;

import java.util.List;
import java.util.Optional;
import org.etalon.base.Finding;
import org.etalon.cli.uncertainty.internal.ReverseOptions.Allowance;
import org.etalon.model.budget.Output;
import org.etalon.uncertainty.gum.BudgetResult;
import org.etalon.uncertainty.montecarlo.SimulatedOutput;
import org.etalon.uncertainty.montecarlo.Simulation;
import org.etalon.uncertainty.sweep.Sweep;

/** All that {@code etalon budget} has found. An output may lack its GUM result if it has a simulated one. */
record Evaluation(
        BudgetResult gum,
        Optional<Simulation> simulation,
        Optional<Allowance> allowance,
        Optional<Sweep> sweep,
        List<Finding> findings) {

    List<Output> outputs() {
        return gum.budget().getOutputs();
    }

    Optional<SimulatedOutput> simulated(Output output) {
        return simulation.flatMap(all -> all.output(output.getName()));
    }

    Optional<Sweep.Curve> swept(Output output) {
        return sweep.map(all -> all.curves().get(outputs().indexOf(output)));
    }
}
