package org.etalon.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.model.budget.BudgetPackage;
import org.etalon.model.calibration.CalibrationPackage;
import org.etalon.model.common.CommonPackage;
import org.etalon.model.common.Document;
import org.etalon.model.evidence.EvidencePackage;
import org.etalon.model.method.MethodPackage;
import org.etalon.model.procedure.ProcedurePackage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Documents with every feature of the model drawn at random, from fixed seeds. */
class RoundTripTest {

    private static final List<String> AWKWARD =
            List.of("", " ", "a", "压力", "𠮷", "<&>\"'", "\n", "\r\n", "\t", "]]>", "#", "%20", "Δp′");
    private static final List<EPackage> PACKAGES = List.of(
            CommonPackage.eINSTANCE,
            BudgetPackage.eINSTANCE,
            ProcedurePackage.eINSTANCE,
            CalibrationPackage.eINSTANCE,
            MethodPackage.eINSTANCE,
            EvidencePackage.eINSTANCE);
    private static final int DEPTH = 6;

    static IntStream seeds() {
        return IntStream.rangeClosed(1, 40);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aDocumentSurvivesSavingAndLoading(int seed) throws IOException {
        Document document = (Document) draw(CommonPackage.Literals.DOCUMENT, new Random(seed * 7919L), 0);
        document.setFormatVersion(Documents.FORMAT_VERSION);
        byte[] saved = Documents.bytes(document);

        Document loaded = Documents.read(new ByteArrayInputStream(saved), "document", Document.class);

        assertThat(EcoreUtil.equals(document, loaded)).isTrue();
        assertThat(Documents.bytes(loaded)).isEqualTo(saved);
    }

    private static EObject draw(EClass kind, Random random, int depth) {
        EObject object = EcoreUtil.create(any(
                random,
                PACKAGES.stream()
                        .flatMap(model -> model.getEClassifiers().stream())
                        .filter(type -> type instanceof EClass concrete
                                && !concrete.isAbstract()
                                && kind.isSuperTypeOf(concrete))
                        .map(EClass.class::cast)
                        .toList()));
        for (EAttribute attribute : object.eClass().getEAllAttributes()) {
            // EMF compares pictures by identity.
            if (random.nextInt(4) > 0 && attribute.getEType() != CommonPackage.Literals.PICTURE) {
                object.eSet(attribute, value(attribute, random));
            }
        }
        for (EReference part : object.eClass().getEAllContainments()) {
            List<EObject> children = IntStream.range(0, depth == DEPTH ? 0 : random.nextInt(4))
                    .mapToObj(i -> draw(part.getEReferenceType(), random, depth + 1))
                    .limit(part.isMany() ? 2 : 1)
                    .toList();
            if (!children.isEmpty()) {
                object.eSet(part, part.isMany() ? children : children.getFirst());
            }
        }
        return object;
    }

    private static Object value(EAttribute attribute, Random random) {
        if (attribute.getEType() instanceof EEnum choices) {
            return any(random, choices.getELiterals()).getInstance();
        }
        return switch (attribute.getEType().getName()) {
            case "EString" -> any(random, AWKWARD) + any(random, AWKWARD) + any(random, AWKWARD);
            case "EInt" -> random.nextInt();
            case "EBoolean" -> random.nextBoolean();
            case "Decimal" -> decimal(random);
            case "Decimals" -> List.of(decimal(random), decimal(random));
            case "Date" -> LocalDate.ofEpochDay(random.nextInt(40_000));
            case "Time" -> Instant.ofEpochSecond(random.nextInt(), random.nextInt(1_000_000_000));
            default -> throw new AssertionError(attribute.getEType().getName());
        };
    }

    private static BigDecimal decimal(Random random) {
        return BigDecimal.valueOf(random.nextInt() * 10L, random.nextInt(14));
    }

    private static <T> T any(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
