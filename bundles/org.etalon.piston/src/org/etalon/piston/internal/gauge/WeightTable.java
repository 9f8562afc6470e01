package org.etalon.piston.internal.gauge;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.etalon.base.Finding;
import org.etalon.quantity.Unit;
import org.etalon.table.Cell;
import org.etalon.table.Field;
import org.etalon.table.Row;
import org.etalon.table.Table;
import org.etalon.table.TableReader;

/**
 * The weights of a set, read from a table such as its certificate has.
 *
 * @param weights as the set's entry {@link Entry#WEIGHTS} holds them
 * @param notes what in the file was not used
 */
public record WeightTable(String weights, List<Finding> notes) {

    private static final Field NAME = Field.required("weight", "name", "id", "砝码", "编号", "砝码编号");
    private static final Field MASS = Field.required("mass", "质量");
    private static final Field UNCERTAINTY = Field.required("U", "uncertainty", "不确定度", "扩展不确定度");
    private static final Field DENSITY = Field.optional("density", "密度");
    private static final List<Field> FIELDS = List.of(NAME, MASS, UNCERTAINTY, DENSITY);

    /** A column without a unit is in kg, mg and kg/m³. */
    public static WeightTable read(Path file) {
        Table table = TableReader.read(file).table(FIELDS);
        List<String> pieces = new ArrayList<>();
        for (Row row : table.rows()) {
            String name = row.cell(NAME).text();
            if (!name.matches("[^\\s,;，；]+")) {
                throw row.cell(NAME).error(Entry.MESSAGES.text("weightName"));
            }
            String density = row.cell(DENSITY).isEmpty() ? "" : " " + figure(row.cell(DENSITY), "kg/m³");
            pieces.add(name + " " + figure(row.cell(MASS), "kg") + "kg " + figure(row.cell(UNCERTAINTY), "mg") + "mg"
                    + density);
        }
        return new WeightTable(
                String.join(", ", pieces),
                table.notes(FIELDS.stream()
                        .map(table::column)
                        .flatMap(Optional::stream)
                        .toList()));
    }

    private static String figure(Cell cell, String unit) {
        return cell.in(Unit.parse(unit)).toPlainString();
    }
}
