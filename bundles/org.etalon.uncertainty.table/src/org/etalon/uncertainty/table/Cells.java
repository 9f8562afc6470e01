package org.etalon.uncertainty.table;

import static org.etalon.uncertainty.table.BudgetTable.MESSAGES;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.model.budget.Shape;
import org.etalon.model.common.CommonFactory;
import org.etalon.model.common.Label;
import org.etalon.quantity.HalfWidth;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Quantity;
import org.etalon.quantity.Unit;
import org.etalon.table.Cell;

/** The kinds of figure that a budget table's cells hold. An empty cell gives null. */
final class Cells {

    private static final Set<String> INFINITE = Set.of("∞", "inf", "infinite", "infinity", "无穷", "无穷大", "-", "—", "/");
    private static final Pattern BETWEEN_READINGS = Pattern.compile("(?U)[,，]?\\s+|\\s*[;；，、]\\s*");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+−]?(0,\\d+|\\d+,(\\d{1,2}|\\d{4,}))");

    private Cells() {}

    static @Nullable String text(Cell cell) {
        return cell.isEmpty() ? null : cell.text();
    }

    static @Nullable BigDecimal decimal(Cell cell) {
        return cell.isEmpty() ? null : cell.decimal();
    }

    static @Nullable BigDecimal dof(Cell cell) {
        return INFINITE.contains(word(cell)) ? null : decimal(cell);
    }

    /** 0.95 or 95 %. */
    static @Nullable BigDecimal fraction(Cell cell) {
        return cell.isEmpty() ? null : cell.in(Unit.ONE);
    }

    static int count(Cell cell, int otherwise) {
        if (cell.isEmpty()) {
            return otherwise;
        }
        double number = cell.decimal().doubleValue();
        if (number < 1 || number != (int) number) {
            throw cell.error(MESSAGES.text("count", cell.text()));
        }
        return (int) number;
    }

    /** As a budget holds it: with decimal points, with its units or % if it has any, and with the span written out. */
    static String size(Cell cell, Cell span) {
        if (cell.isEmpty() || cell.isNumber() && !cell.unit().equals("%FS")) {
            return (Numbers.text(cell.amount().value()) + " " + cell.unit()).strip();
        }
        return halfWidth(cell, span).toString();
    }

    static HalfWidth halfWidth(Cell cell, Cell span) {
        Optional<Quantity> whole = span.isEmpty() ? Optional.empty() : Optional.of(span.quantity(Unit.ONE));
        // A comma after a lone zero, or before other than three digits, cannot separate thousands.
        String text =
                cell.text().replaceAll("(?<=(?<![\\d.])0),(?=\\d)|(?<=\\d),(?=(\\d{1,2}|\\d{4,})(?![\\d.]))", ".");
        // A heading's unit holds for a cell that ends without one.
        boolean headed = text.matches("[^%]*\\d");
        return cell.blame(() -> HalfWidth.parse(headed ? text + " " + cell.unit() : text, whole));
    }

    /** The shape that a word names. */
    static Optional<Shape> shape(String word) {
        return Optional.ofNullable(
                switch (word) {
                    case "normal", "gaussian", "gauss", "正态" -> Shape.NORMAL;
                    case "t", "student", "student t", "student's t" -> Shape.T;
                    case "rectangular", "rectangle", "rect", "uniform", "均匀", "矩形" -> Shape.RECTANGULAR;
                    case "triangular", "triangle", "三角" -> Shape.TRIANGULAR;
                    case "arcsine", "u shaped", "u shape", "反正弦" -> Shape.ARCSINE;
                    case "trapezoidal", "trapezoid", "梯形" -> Shape.TRAPEZOIDAL;
                    case "curvilinear trapezoidal", "curvilinear trapezoid", "曲线梯形" -> Shape.CURVILINEAR_TRAPEZOIDAL;
                    default -> null;
                });
    }

    /** Numbers with spaces or semicolons between them. Commas are decimal ones only where a reading proves it. */
    static List<BigDecimal> readings(Cell cell, String text) {
        List<String> words = Arrays.stream(BETWEEN_READINGS.split(text.strip()))
                .filter(word -> !word.isEmpty())
                .toList();
        boolean decimalComma = !text.contains(".") && words.stream().anyMatch(DECIMAL_COMMA.asMatchPredicate());
        if (words.size() == 1 && text.contains(",")) {
            throw cell.error(MESSAGES.text("readings.commas"));
        }
        return cell.blame(() -> words.stream()
                .map(word -> Numbers.parse(decimalComma ? word.replace(',', '.') : word))
                .toList());
    }

    /** Words in the main column count as Chinese if they look it and the Chinese column is empty. */
    static @Nullable Label label(Cell main, Cell chinese) {
        if (main.isEmpty() && chinese.isEmpty()) {
            return null;
        }
        Label label = CommonFactory.eINSTANCE.createLabel();
        if (chinese.isEmpty() && main.text().codePoints().anyMatch(Character::isIdeographic)) {
            label.setZh(main.text());
        } else {
            label.setEn(main.isEmpty() ? null : main.text());
            label.setZh(chinese.isEmpty() ? null : chinese.text());
        }
        return label;
    }

    /** A keyword, however it is capitalised or hyphenated. */
    static String word(Cell cell) {
        return cell.text()
                .toLowerCase(Locale.ROOT)
                .replaceAll("(?U)[\\s_-]+", " ")
                .replaceFirst("( distribution|分布)$", "")
                .strip();
    }
}
