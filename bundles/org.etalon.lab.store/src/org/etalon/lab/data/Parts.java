package org.etalon.lab.data;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.base.BadInputException;
import org.etalon.model.Documents;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Device;
import org.etalon.model.calibration.Standard;
import org.etalon.model.common.Document;

/** Stores standards and devices as the parts of an otherwise empty record, whose format has a version. */
public final class Parts {

    private Parts() {}

    public static String xml(List<Standard> standards) {
        CalibrationRecord holder = CalibrationFactory.eINSTANCE.createCalibrationRecord();
        holder.getStandards().addAll(EcoreUtil.copyAll(standards));
        return xml(holder);
    }

    public static String xml(Device device) {
        CalibrationRecord holder = CalibrationFactory.eINSTANCE.createCalibrationRecord();
        holder.setDevice(EcoreUtil.copy(device));
        return xml(holder);
    }

    public static String xml(Document document) {
        return new String(Documents.bytes(document), StandardCharsets.UTF_8);
    }

    /** Reads a record from XML that messages call {@code name}. */
    public static CalibrationRecord record(byte[] xml, String name) {
        return read(xml, name, CalibrationRecord.class);
    }

    public static <T extends Document> T read(byte[] xml, String name, Class<T> type, EPackage... packages) {
        try {
            return Documents.read(new ByteArrayInputStream(xml), name, type, packages);
        } catch (IOException e) {
            throw BadInputException.unreadable(Path.of(name), e);
        }
    }
}
