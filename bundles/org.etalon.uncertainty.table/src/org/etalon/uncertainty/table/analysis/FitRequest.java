package org.etalon.uncertainty.table.analysis;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.etalon.table.Sheet;

/**
 * What to fit to a table. Columns are named by heading, letters or number, and whatever is empty is left to Etalon.
 *
 * @param u the column of the standard uncertainties of y
 * @param uX the column of the standard uncertainties of x
 * @param correlation the coefficient between any two y values
 * @param covariance a table that holds the covariance matrix of the y values, or their correlation matrix
 * @param origin a number, or a date where the x values are dates; so is each of {@code predictAt}
 * @param coverage the coverage probability of a prediction's U
 */
public record FitRequest(
        String x,
        String y,
        String u,
        String uX,
        OptionalDouble correlation,
        Optional<Sheet> covariance,
        int degree,
        boolean throughZero,
        String origin,
        List<String> predictAt,
        double coverage) {

    public FitRequest {
        predictAt = List.copyOf(predictAt);
        if (correlation.isPresent() && covariance.isPresent()) {
            throw TableFit.MESSAGES.badInput("fit.either");
        }
        if (u.isEmpty() && covariance.isEmpty() && (correlation.isPresent() || !uX.isEmpty())) {
            throw TableFit.MESSAGES.badInput("fit.needsU");
        }
    }
}
