package org.etalon.model.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.model.Documents;
import org.etalon.model.common.Document;

/**
 * The versions of the file format, and the steps between them. The model only ever gains features, so an old file
 * loads as it is; a step then restates whatever the next format says in another way.
 */
public final class Formats {

    /** The step at index n leads from format n + 1 to the next. */
    private static final List<Consumer<Document>> STEPS = List.of(OneAccuracyClass::migrate);

    private Formats() {}

    /** The format in which a package's documents are written. */
    public static int newest(EPackage model) {
        return own(model).orElse(Documents.FORMAT_VERSION);
    }

    /** Brings a document that was just read to the newest format. */
    public static void migrate(Document document) {
        if (own(document.eClass().getEPackage()).isEmpty()) {
            STEPS.stream().skip(document.getFormatVersion() - 1L).forEach(step -> step.accept(document));
            document.setFormatVersion(Documents.FORMAT_VERSION);
        }
    }

    private static Optional<Integer> own(EPackage model) {
        return Optional.ofNullable(EcoreUtil.getAnnotation(model, "urn:etalon:format", "version"))
                .map(Integer::valueOf);
    }
}
