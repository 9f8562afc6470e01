package org.etalon.uncertainty.table.analysis;

import static org.etalon.uncertainty.table.analysis.TableFit.MESSAGES;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.etalon.base.BadInputException;
import org.etalon.base.Finding;
import org.etalon.quantity.Numbers;
import org.etalon.table.Cell;
import org.etalon.table.Row;
import org.etalon.table.Sheet;
import org.etalon.uncertainty.fit.PointUncertainties;

/** A square matrix in a table, which may have a heading above it and labels to its left. */
final class CovarianceTable {
    /** A variance and an uncertainty that were each rounded to three digits still agree this well. */
    private static final double AGREEING = 0.02;

    private CovarianceTable() {}

    /** @param u the uncertainties in the table of points, with which the matrix may be one of correlation coefficients */
    static PointUncertainties read(Sheet sheet, int size, Optional<double[]> u, List<Finding> notes) {
        notes.addAll(sheet.notes());
        double[][] matrix = matrix(sheet, size);
        boolean ones = IntStream.range(0, size).allMatch(i -> matrix[i][i] == 1);
        try {
            if (u.isPresent()) {
                combine(matrix, u.get(), ones);
            } else if (ones) {
                notes.add(Finding.warning(MESSAGES.text("matrix.ones"), null));
            }
            return PointUncertainties.of(matrix);
        } catch (BadInputException e) {
            throw e.at(sheet.place());
        }
    }

    private static void combine(double[][] matrix, double[] u, boolean correlations) {
        for (int i = 0; i < u.length; i++) {
            if (!correlations && !(Math.abs(matrix[i][i] / (u[i] * u[i]) - 1) <= AGREEING)) {
                throw MESSAGES.badInput("matrix.diagonal", Numbers.text(matrix[i][i]), i + 1);
            }
            for (int j = 0; correlations && j < u.length; j++) {
                matrix[i][j] *= u[i] * u[j];
            }
        }
    }

    private static double[][] matrix(Sheet sheet, int size) {
        List<Row> rows = sheet.rows().stream()
                .dropWhile(row -> !row.cell(row.size() - 1).isNumber())
                .toList();
        // A heading may be the points' numbers or their x values. It then leaves the corner free for the labels.
        if (rows.size() == size + 1
                && rows.getFirst().size() == size + 1
                && !rows.getFirst().cell(0).isNumber()
                && rows.getFirst().number() == sheet.rows().getFirst().number()) {
            rows = rows.subList(1, rows.size());
        }
        if (rows.size() != size) {
            throw MESSAGES.badInput("matrix.size", size, rows.size()).at(sheet.place());
        }
        int width = rows.stream().mapToInt(Row::size).max().orElse(0);
        boolean labelled = sheet.rows().size() > size;
        return rows.stream().map(row -> row(row, width - size, size, labelled)).toArray(double[][]::new);
    }

    private static double[] row(Row row, int first, int size, boolean labelled) {
        long surplus = row.cells().stream()
                .limit(Math.max(first, 0))
                .filter(Cell::isNumber)
                .count();
        if (first < 0 || surplus > (labelled ? 1 : 0)) {
            throw MESSAGES.badInput("matrix.row", size).at(row.place());
        }
        return IntStream.range(first, first + size)
                .mapToDouble(column -> row.cell(column).decimal().doubleValue())
                .toArray();
    }
}
