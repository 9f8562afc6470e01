package org.etalon.uncertainty.table;

import static org.etalon.uncertainty.table.BudgetTable.MESSAGES;
import static org.etalon.uncertainty.table.SheetColumn.DISTRIBUTION;
import static org.etalon.uncertainty.table.SheetColumn.DIVISOR;
import static org.etalon.uncertainty.table.SheetColumn.DOF;
import static org.etalon.uncertainty.table.SheetColumn.ESTIMATE;
import static org.etalon.uncertainty.table.SheetColumn.SENSITIVITY;
import static org.etalon.uncertainty.table.SheetColumn.SIZE;
import static org.etalon.uncertainty.table.SheetColumn.SOURCE;
import static org.etalon.uncertainty.table.SheetColumn.SPAN;
import static org.etalon.uncertainty.table.SheetColumn.STANDARD;
import static org.etalon.uncertainty.table.SheetColumn.SYMBOL;
import static org.etalon.uncertainty.table.SheetColumn.TYPE;
import static org.etalon.uncertainty.table.SheetColumn.UNIT;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.etalon.base.Text;
import org.etalon.model.budget.BudgetFactory;
import org.etalon.model.budget.Distribution;
import org.etalon.model.budget.Shape;
import org.etalon.quantity.HalfWidth;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Quantity;
import org.etalon.quantity.Unit;
import org.etalon.table.Cell;
import org.etalon.table.Row;

/** One source of a budget sheet. Its standard uncertainty is its size over its divisor, as the sheet calculates it. */
record SheetRow(Row row) {
    private static final Pattern ROOT =
            Pattern.compile("(?i)(\\d)?\\s*[*×·]?\\s*(?:√|sqrt|root|根号)\\s*\\(?(\\d{1,4})\\)?");
    private static final Pattern STATED_K = Pattern.compile("(?i)[,;\\s(（]*\\bk\\s*=\\s*(\\d+(?:\\.\\d+)?)[)）]?");
    /** 1.732 is √3. */
    private static final double SAME = 1e-4;
    /** A sheet rounds its standard uncertainties to two digits, and 1.7 for √3 is no mistake. */
    private static final double NEAR = 0.05;

    /** The coverage factor in a text such as "Normal (k = 2)". */
    static Optional<BigDecimal> statedK(String text) {
        return STATED_K.matcher(text).results().findFirst().map(k -> new BigDecimal(k.group(1)));
    }

    Cell name() {
        return SOURCE.isGivenIn(row) ? SOURCE.in(row) : SYMBOL.in(row);
    }

    /** Without a divisor, a "value" beside a standard uncertainty may as well be the estimate, and is not needed. */
    SheetColumn measure() {
        return STANDARD.isGivenIn(row) && !(SIZE.isGivenIn(row) && DIVISOR.isGivenIn(row)) ? STANDARD : SIZE;
    }

    boolean hasMeasure() {
        return measure().isGivenIn(row);
    }

    /** The unit of the source's own quantity, as a difference. */
    Unit unit() {
        if (UNIT.isGivenIn(row)) {
            return UNIT.in(row).blame(() -> Unit.parse(UNIT.in(row).text()).difference());
        }
        return halfWidth().terms().stream()
                .map(term -> term.whole().orElse(term.amount()).unit().difference())
                .min(Comparator.comparing(unit -> unit.dimension().isNone()))
                .orElseThrow();
    }

    BigDecimal sensitivity() {
        return SENSITIVITY.isGivenIn(row) ? SENSITIVITY.in(row).amount().value() : BigDecimal.ONE;
    }

    /** The unit that the sheet writes for the sensitivity coefficient. */
    Optional<Unit> sensitivityUnit() {
        Cell cell = SENSITIVITY.in(row);
        return !SENSITIVITY.isGivenIn(row) || cell.unit().isEmpty()
                ? Optional.empty()
                : Optional.of(cell.blame(() -> Unit.parse(cell.unit())));
    }

    /** Whether the source is a quantity of the result's kind, which enters it as it is. */
    boolean isDirect() {
        return sensitivityUnit().isEmpty() && sensitivity().abs().compareTo(BigDecimal.ONE) == 0;
    }

    /** @param doubts is told where the sheet's figures disagree with each other */
    Distribution component(BiConsumer<Cell, Text> doubts) {
        Shape shape = shape();
        double own = switch (shape) {
            case RECTANGULAR -> Math.sqrt(3);
            case TRIANGULAR -> Math.sqrt(6);
            case ARCSINE -> Math.sqrt(2);
            default -> 1;
        };
        double divisor = divisor(shape, own);
        double size = size();
        Distribution component = BudgetFactory.eINSTANCE.createDistribution();
        component.setShape(shape);
        component.setLabel(Cells.label(name(), row.cell(-1)));
        component.setDof(Cells.dof(DOF.in(row)));
        if (shape == Shape.NORMAL) {
            component.setCoverageFactor(divisor == 1 ? null : new BigDecimal(Numbers.text(divisor)));
        }
        boolean asWritten = shape == Shape.NORMAL || agree(divisor, own, SAME);
        component.setSize(Numbers.text(asWritten ? size : size * own / divisor));
        if (measure() == SIZE) {
            // Twice the shape's divisor goes with a full width, such as a resolution.
            if (own > 1 && !agree(divisor, own, NEAR) && !agree(divisor, 2 * own, NEAR)) {
                doubts.accept(
                        DIVISOR.in(row),
                        MESSAGES.text("sheet.divisor", DISTRIBUTION.in(row).text(), Numbers.text(own, 4)));
            }
            checkStandard(size / divisor, doubts);
        }
        return component;
    }

    /** Sheets put the standard uncertainty before the sensitivity coefficient or after it. */
    private void checkStandard(double u, BiConsumer<Cell, Text> doubts) {
        Cell cell = STANDARD.in(row);
        if (cell.isNumber()) {
            BigDecimal stated = cell.amount().value().abs();
            double slack = stated.ulp().doubleValue();
            if (DoubleStream.of(u, u * sensitivity().abs().doubleValue())
                    .noneMatch(own -> Math.abs(own - stated.doubleValue()) <= Math.max(slack, NEAR * own))) {
                doubts.accept(cell, MESSAGES.text("sheet.standard", cell.text(), Numbers.text(u, 3)));
            }
        }
    }

    private Shape shape() {
        Cell cell = DISTRIBUTION.in(row);
        if (!DISTRIBUTION.isGivenIn(row)) {
            return Shape.NORMAL;
        }
        return Cells.shape(STATED_K.matcher(Cells.word(cell)).replaceAll(""))
                .filter(shape -> shape != Shape.TRAPEZOIDAL && shape != Shape.CURVILINEAR_TRAPEZOIDAL)
                .orElseThrow(() -> cell.error(MESSAGES.text("sheet.distribution", cell.text())));
    }

    private double divisor(Shape shape, double own) {
        if (measure() == STANDARD) {
            return 1;
        }
        Cell cell = DIVISOR.in(row);
        if (!DIVISOR.isGivenIn(row)) {
            Optional<BigDecimal> k = statedK(DISTRIBUTION.in(row).text());
            if (k.isEmpty() && shape == Shape.NORMAL && !TYPE.in(row).text().matches("(?i)(type )?A ?类?")) {
                throw cell.error(MESSAGES.text("sheet.noDivisor"));
            }
            return positive(k.map(BigDecimal::doubleValue).orElse(own), DISTRIBUTION.in(row));
        }
        Matcher root = ROOT.matcher(cell.text());
        return positive(
                root.matches()
                        ? (root.group(1) == null ? 1 : Integer.parseInt(root.group(1)))
                                * Math.sqrt(Integer.parseInt(root.group(2)))
                        : cell.decimal().doubleValue(),
                cell);
    }

    private static double positive(double divisor, Cell cell) {
        if (divisor <= 0) {
            throw cell.error(MESSAGES.text("sheet.positive"));
        }
        return divisor;
    }

    private HalfWidth halfWidth() {
        Cell cell = measure().in(row);
        String size = Cells.size(cell, SPAN.in(row));
        return cell.blame(() -> HalfWidth.parse(size));
    }

    /** In the {@link #unit}. A share is one of the estimate, unless the source is itself a relative one. */
    private double size() {
        Unit unit = unit();
        Cell cell = measure().in(row);
        double sum = 0;
        for (HalfWidth.Term term : halfWidth().terms()) {
            Quantity amount = term.amount();
            boolean share = amount.unit().dimension().isNone()
                    && !amount.unit().symbol().isEmpty();
            if (term.whole().isPresent() || share && !unit.dimension().isNone()) {
                if (term.whole().isEmpty() && !ESTIMATE.isGivenIn(row)) {
                    throw cell.error(MESSAGES.text("sheet.share", amount.toString()));
                }
                Quantity whole = term.whole().orElseGet(() -> ESTIMATE.in(row).quantity(unit));
                sum += amount.in(Unit.ONE) * Math.abs(difference(whole, unit, cell));
            } else {
                sum += difference(amount, unit, cell);
            }
        }
        return sum;
    }

    private static double difference(Quantity quantity, Unit unit, Cell cell) {
        double value = quantity.value().doubleValue();
        return quantity.unit().symbol().isEmpty()
                ? value
                : value
                        * cell.blame(() -> quantity.unit().difference().to(unit))
                                .factor();
    }

    private static boolean agree(double a, double b, double share) {
        return Math.abs(a - b) <= share * b;
    }
}
