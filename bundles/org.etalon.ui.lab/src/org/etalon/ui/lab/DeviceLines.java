package org.etalon.ui.lab;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.lab.data.Keys;
import org.etalon.lab.orders.DeviceColumn;
import org.etalon.lab.orders.DeviceRow;

/**
 * The lines of the grid in which devices are received. They are objects of a model made here, so that typing and
 * pasting can be undone as in any document. The last line is always blank, ready for the next device.
 */
final class DeviceLines {

    private static final EClass LINE = EcoreFactory.eINSTANCE.createEClass();
    private static final EReference LINES = EcoreFactory.eINSTANCE.createEReference();
    private static final EClass SHEET = EcoreFactory.eINSTANCE.createEClass();

    static {
        LINE.setName("Line");
        for (DeviceColumn column : DeviceColumn.values()) {
            EAttribute cell = EcoreFactory.eINSTANCE.createEAttribute();
            cell.setName(column.name());
            cell.setEType(EcorePackage.Literals.ESTRING);
            LINE.getEStructuralFeatures().add(cell);
        }
        LINES.setName("lines");
        LINES.setEType(LINE);
        LINES.setContainment(true);
        LINES.setUpperBound(-1);
        SHEET.setName("Sheet");
        SHEET.getEStructuralFeatures().add(LINES);
        EcoreFactory.eINSTANCE.createEPackage().getEClassifiers().addAll(List.of(LINE, SHEET));
    }

    private final EObject sheet = EcoreUtil.create(SHEET);

    DeviceLines() {
        add();
    }

    EObject root() {
        return sheet;
    }

    List<EObject> all() {
        return sheet.eContents();
    }

    @SuppressWarnings("unchecked")
    void add() {
        ((List<EObject>) sheet.eGet(LINES)).add(EcoreUtil.create(LINE));
    }

    static String get(EObject line, DeviceColumn column) {
        return Keys.text(line.eGet(LINE.getEStructuralFeature(column.ordinal())));
    }

    void set(EObject line, DeviceColumn column, String text) {
        line.eSet(LINE.getEStructuralFeature(column.ordinal()), text.isBlank() ? null : text.strip());
        if (!text.isBlank() && line == all().getLast()) {
            add();
        }
    }

    /** The lines that are not blank, each under the number that the grid shows. */
    Map<EObject, DeviceRow> rows() {
        Map<EObject, DeviceRow> rows = new LinkedHashMap<>();
        int number = 0;
        for (EObject line : all()) {
            DeviceRow row = DeviceRow.typed(
                    ++number,
                    Stream.of(DeviceColumn.values())
                            .collect(Collectors.toMap(column -> column, column -> get(line, column))));
            if (!row.cells().isEmpty()) {
                rows.put(line, row);
            }
        }
        return rows;
    }
}
