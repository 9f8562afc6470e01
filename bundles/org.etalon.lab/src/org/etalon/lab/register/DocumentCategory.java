package org.etalon.lab.register;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.etalon.lab.data.Parts;
import org.etalon.lab.data.Subject;
import org.etalon.model.common.Document;

/**
 * A further kind of document that the register keeps, in either store, with the audit trail, verification and backups.
 *
 * @param name such as {@code order}; it is stored, and shows in the trail
 * @param forEngineers whether only engineers may change one, where the laboratory has accounts; else anyone may
 * @param packages the packages of other bundles that its documents use
 */
public record DocumentCategory<T extends Document>(
        String name, Class<T> type, boolean forEngineers, List<EPackage> packages) {

    Subject subject(String id) {
        return new Subject(forEngineers ? Subject.Kind.DOCUMENT : Subject.Kind.LOG, name + "/" + id);
    }

    T read(String id, String xml) {
        return Parts.read(
                xml.getBytes(StandardCharsets.UTF_8), subject(id).name(), type, packages.toArray(EPackage[]::new));
    }
}
