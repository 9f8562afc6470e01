package org.etalon.report.dcc;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.etalon.base.Messages;
import org.etalon.quantity.Rounding;
import org.etalon.quantity.Unit;
import org.etalon.report.dcc.DccColumn.Form;
import org.etalon.report.dcc.DccColumn.Meaning;

/** The corrections in one table of a DCC, in a standard's unit, however the table states them. */
record TableRows(DccTable table, Unit unit) {

    private static final Messages MESSAGES = Messages.of(TableRows.class);
    private static final MathContext WORKING = MathContext.DECIMAL64;

    record Row(
            BigDecimal reference, BigDecimal indication, BigDecimal correction, BigDecimal uncertainty, BigDecimal k) {}

    private record Expanded(BigDecimal uncertainty, BigDecimal k) {}

    List<Row> all() {
        if (!table.hasCorrections()) {
            throw MESSAGES.badInput("noColumns");
        }
        return table.isCharacteristic()
                ? characteristic()
                : table.errors().map(this::stated).orElseGet(this::differences);
    }

    private List<Row> stated(DccColumn stated) {
        Form form = stated.form();
        if (!stated.hasUncertainties() && table.readings().stream().noneMatch(DccColumn::hasUncertainties)) {
            throw MESSAGES.badInput("noUncertainty", stated.name());
        }
        Optional<List<BigDecimal>> references = values(Meaning.REFERENCE, unit, stated.size());
        Optional<List<BigDecimal>> indications = values(Meaning.INDICATION, unit, stated.size());
        boolean relative = known(form).dimension().isNone() && !unit.dimension().isNone();
        if (relative && (references.isEmpty() || indications.isEmpty())) {
            throw MESSAGES.badInput("relativeToWhat", stated.name());
        }
        Optional<List<BigDecimal>> spans = values(Meaning.SPAN, unit.difference(), stated.size());
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < stated.size(); i++) {
            BigDecimal base =
                    relative ? spans.or(() -> references).orElseThrow().get(i) : BigDecimal.ONE;
            UnaryOperator<BigDecimal> size = value -> known(form)
                    .difference()
                    .convert(value, relative ? Unit.ONE : unit.difference())
                    .multiply(base, WORKING);
            BigDecimal value = form.values().get(i);
            BigDecimal correction = size.apply(stated.meaning() == Meaning.ERROR ? value.negate() : value);
            Expanded expanded = stated.hasUncertainties()
                    ? new Expanded(
                            size.apply(form.uncertainties().get(i)).abs(),
                            form.coverageFactors().get(i))
                    : ofReadings(i);
            BigDecimal indication = indications.isPresent()
                    ? indications.get().get(i)
                    : references.orElseThrow().get(i).subtract(correction);
            BigDecimal reference = references.isPresent() ? references.get().get(i) : indication.add(correction);
            // A wrong guess at the sign or at the base of a percentage would show here.
            BigDecimal discrepancy =
                    reference.subtract(indication).subtract(correction).abs();
            BigDecimal rounding = size.apply(value.ulp()).abs();
            if (discrepancy.compareTo(rounding.add(expanded.uncertainty)
                            .add(reference.ulp())
                            .add(indication.ulp()))
                    > 0) {
                throw MESSAGES.badInput("inconsistent", i + 1, stated.name(), value, reference, indication);
            }
            rows.add(new Row(
                    reference,
                    indication,
                    relative && discrepancy.compareTo(rounding) <= 0 ? reference.subtract(indication) : correction,
                    relative && stated.hasUncertainties()
                            ? roundedUp(expanded.uncertainty.doubleValue())
                            : expanded.uncertainty,
                    expanded.k));
        }
        return rows;
    }

    private List<Row> differences() {
        int count = table.readings().getFirst().size();
        List<BigDecimal> references = values(Meaning.REFERENCE, unit, count).orElseThrow();
        List<BigDecimal> indications = values(Meaning.INDICATION, unit, count).orElseThrow();
        return IntStream.range(0, count)
                .mapToObj(i -> row(references.get(i), indications.get(i), ofReadings(i)))
                .toList();
    }

    /** A sensor's signal is turned into the measurand by this very table, which leaves nothing to correct. */
    private List<Row> characteristic() {
        int count = table.readings().getFirst().size();
        List<BigDecimal> references = values(Meaning.REFERENCE, unit, count).orElseThrow();
        return IntStream.range(0, count)
                .mapToObj(i -> row(references.get(i), references.get(i), ofReadings(i)))
                .toList();
    }

    private static Row row(BigDecimal reference, BigDecimal indication, Expanded expanded) {
        return new Row(reference, indication, reference.subtract(indication), expanded.uncertainty, expanded.k);
    }

    /** The uncertainty that a row's indication or reference value bears; of both, their root sum of squares for k = 2. */
    private Expanded ofReadings(int row) {
        List<Expanded> parts = bearers().stream()
                .map(column -> {
                    Form form = column.form();
                    BigDecimal own = form.uncertainties().get(row);
                    return new Expanded(
                            column.meaning() != Meaning.REFERENCE && table.isCharacteristic()
                                    ? roundedUp(own.doubleValue() / sensitivity(signals(form), row))
                                    : known(form).difference().convert(own, unit.difference()),
                            form.coverageFactors().get(row));
                })
                .toList();
        if (parts.isEmpty()) {
            throw MESSAGES.badInput("noUncertainty", table.readings().getFirst().name());
        }
        double variance = parts.stream()
                .mapToDouble(part -> Math.pow(part.uncertainty.doubleValue() / part.k.doubleValue(), 2))
                .sum();
        return parts.size() == 1 ? parts.getFirst() : new Expanded(roundedUp(2 * Math.sqrt(variance)), BigDecimal.TWO);
    }

    /** The columns whose uncertainties count. That of a signal's error is the signal's own. */
    private List<DccColumn> bearers() {
        return table.errors()
                .filter(errors -> errors.hasUncertainties()
                        && known(errors.form())
                                .isConvertibleTo(
                                        known(table.readings().getFirst().form())
                                                .difference()))
                .map(List::of)
                .orElse(table.readings().stream()
                        .filter(DccColumn::hasUncertainties)
                        .toList());
    }

    /** The indications, in the unit of another column. */
    private List<BigDecimal> signals(Form other) {
        return values(Meaning.INDICATION, known(other), other.values().size()).orElseThrow();
    }

    /** The slope of the signal from a row to the nearest other point; a repetition of its own point would give noise. */
    private double sensitivity(List<BigDecimal> signals, int row) {
        double[] at = values(Meaning.REFERENCE, unit, signals.size()).orElseThrow().stream()
                .mapToDouble(BigDecimal::doubleValue)
                .toArray();
        double span =
                Arrays.stream(at).map(other -> Math.abs(other - at[row])).max().orElse(0);
        return IntStream.range(0, at.length)
                .filter(other -> Math.abs(at[other] - at[row]) > span / 50)
                .boxed()
                .min(Comparator.comparingDouble(other -> Math.abs(at[other] - at[row])))
                .map(other ->
                        Math.abs(signals.get(other).subtract(signals.get(row)).doubleValue() / (at[other] - at[row])))
                .filter(slope -> slope > 0)
                .orElseThrow(() -> MESSAGES.badInput("noSlope", row + 1));
    }

    private static BigDecimal roundedUp(double uncertainty) {
        return Rounding.TWO_DIGITS_UP.uncertainty(uncertainty);
    }

    private Optional<List<BigDecimal>> values(Meaning meaning, Unit target, int count) {
        return table.column(meaning).map(column -> {
            if (column.size() != count) {
                throw MESSAGES.badInput("unequalColumns", column.name(), column.size(), count);
            }
            Form form = column.forms().stream()
                    .filter(each -> each.unit().filter(target::equals).isPresent())
                    .findFirst()
                    .orElse(column.form());
            // The SI's form of standard flow or of gauge pressure says less than the certificate does.
            known(column.form()).to(target);
            Unit own = known(form);
            return form.values().stream()
                    .map(value -> own.convert(value, target))
                    .toList();
        });
    }

    private static Unit known(Form form) {
        return form.unit().orElseThrow(() -> MESSAGES.badInput("unknownUnit", form.unitName()));
    }
}
