package org.etalon.uncertainty.table.analysis;

import static org.etalon.uncertainty.table.analysis.TableFit.MESSAGES;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etalon.base.Finding;
import org.etalon.quantity.Unit;
import org.etalon.table.Cell;
import org.etalon.table.Column;
import org.etalon.table.Row;
import org.etalon.table.Table;

/** The columns of a table that are to be fitted. A row that cannot be read is refused, unless it is struck through. */
public final class FitPoints {
    private static final int LISTED = 20;
    private static final int SAMPLED = 100;

    private final Table table;
    private final Column x;
    private final Column y;
    private final Optional<Column> u;
    private final Optional<Column> uX;
    private final Abscissa abscissa;
    private final List<Finding> notes;
    private final List<Row> rows;
    private final double[] abscissae;
    private final double[] ordinates;

    FitPoints(Table table, FitRequest request) {
        this.table = table;
        u = named(request.u());
        uX = named(request.uX());
        Optional<Column> first = named(request.x()).or(() -> headed("x"));
        Optional<Column> second = named(request.y()).or(() -> headed("y"));
        List<Column> taken =
                Stream.of(u, uX, first, second).flatMap(Optional::stream).toList();
        // Remarks cannot be fitted, and dates are x wherever they stand.
        List<Column> rest = table.columns().stream()
                .filter(column -> !taken.contains(column) && holds(column, cell -> cell.isNumber() || cell.isDate()))
                .sorted(Comparator.comparing(column -> !holds(column, Cell::isDate)))
                .toList();
        if (table.rows().isEmpty()) {
            throw MESSAGES.badInput("fit.empty").at(table.sheet().place());
        }
        int open = (first.isEmpty() ? 1 : 0) + (second.isEmpty() ? 1 : 0);
        if (open > 0 && rest.size() != open) {
            String headings =
                    table.columns().stream().map(Column::label).limit(LISTED).collect(Collectors.joining(", "));
            throw MESSAGES.badInput("fit.columns", headings).at(table.sheet().place());
        }
        x = first.orElseGet(rest::getFirst);
        y = second.orElseGet(rest::getLast);
        notes = new ArrayList<>(
                table.notes(Stream.concat(taken.stream(), Stream.of(x, y)).toList()));
        if (u.isEmpty()
                && request.covariance().isEmpty()
                && headed("u")
                        .filter(rest::contains)
                        .filter(column -> column != x && column != y)
                        .isPresent()) {
            notes.add(Finding.info(MESSAGES.text("fit.unweighted"), null));
        }
        rows = table.rowsUnlessStruck(List.of(x, y));
        abscissa = Abscissa.of(rows, x, request.origin());
        abscissae = new double[rows.size()];
        ordinates = new double[rows.size()];
        String ofX = unit(x);
        String ofY = unit(y);
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            Cell cell = row.cell(x.index());
            abscissae[i] = abscissa.epoch().isPresent() ? abscissa.years(cell) : number(cell, ofX, false);
            ordinates[i] = number(row.cell(y.index()), ofY, false);
        }
    }

    public Column x() {
        return x;
    }

    public Column y() {
        return y;
    }

    public Abscissa abscissa() {
        return abscissa;
    }

    /** The x values; not to be changed. */
    public double[] abscissae() {
        return abscissae;
    }

    /** The y values; not to be changed. */
    public double[] ordinates() {
        return ordinates;
    }

    /** The unit of a column's heading or, failing that, of its first cell. */
    public String unit(Column column) {
        return column.unit().isEmpty() && !rows.isEmpty()
                ? rows.getFirst().cell(column.index()).unit()
                : column.unit();
    }

    List<Finding> notes() {
        return notes;
    }

    Optional<double[]> uncertaintiesOfY() {
        return u.map(column -> uncertainties(column, y, ordinates));
    }

    Optional<double[]> uncertaintiesOfX() {
        if (uX.isPresent() && abscissa.epoch().isPresent()) {
            throw MESSAGES.badInput("fit.exactDates").at(table.sheet().place());
        }
        return uX.map(column -> uncertainties(column, x, abscissae));
    }

    private boolean holds(Column column, Predicate<Cell> kind) {
        return table.rows().stream()
                .limit(SAMPLED)
                .map(row -> row.cell(column.index()))
                .anyMatch(kind);
    }

    private Optional<Column> named(String name) {
        return name.isEmpty() ? Optional.empty() : Optional.of(table.column(name));
    }

    private Optional<Column> headed(String name) {
        return table.columns().stream()
                .filter(column -> column.name().equalsIgnoreCase(name))
                .findFirst();
    }

    /** A percentage is a share of the value. */
    private double[] uncertainties(Column column, Column of, double[] values) {
        String unit = unit(of);
        double[] uncertainties = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            Cell cell = rows.get(i).cell(column.index());
            uncertainties[i] = cell.unit().equals("%") && !unit.equals("%")
                    ? cell.amount().value().doubleValue() / 100 * Math.abs(values[i])
                    : number(cell, unit, true);
            if (uncertainties[i] < 0 || uncertainties[i] == 0 && of == y) {
                throw cell.error(MESSAGES.text(of == y ? "fit.weight" : "fit.negative"));
            }
        }
        return uncertainties;
    }

    /** A unit needs to be known only if a cell has another, as a fit of counts against kPa shows. */
    private static double number(Cell cell, String unit, boolean difference) {
        double value = cell.amount().value().doubleValue();
        String own = cell.unit();
        if (own.isEmpty() || own.equals(unit)) {
            return value;
        }
        return cell.blame(() -> {
            Unit to = Unit.parse(unit);
            Unit from = Unit.parseLike(own, to);
            return difference ? value * from.to(to).factor() : from.convert(value, to);
        });
    }
}
