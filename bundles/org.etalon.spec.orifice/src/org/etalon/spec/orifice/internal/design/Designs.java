package org.etalon.spec.orifice.internal.design;

import java.nio.file.Path;
import java.util.Set;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.model.Documents;
import org.etalon.spec.orifice.model.OrificeDesign;
import org.etalon.spec.orifice.model.OrificeFactory;
import org.etalon.spec.orifice.model.OrificePackage;
import org.etalon.spec.orifice.model.OrificePackage.Literals;
import org.etalon.spec.orifice.model.State;

/** Makes and reads {@code .orifice} documents, and reaches their attributes in whichever part holds them. */
public final class Designs {

    static final Messages MESSAGES = Messages.of(Designs.class);

    private static final Set<EAttribute> OF_GASES = Set.of(
            Literals.FLUID__ISENTROPIC_EXPONENT,
            Literals.FLUID__HUMIDITY,
            Literals.FLUID__STANDARD_TEMPERATURE,
            Literals.FLUID__STANDARD_PRESSURE,
            Literals.FLUID__STANDARD_DENSITY,
            Literals.FLUID__COMPRESSIBILITY_RATIO,
            Literals.INSTRUMENTS__PRESSURE_SPAN,
            Literals.INSTRUMENTS__PRESSURE_CLASS,
            Literals.INSTRUMENTS__THERMOMETER);

    private Designs() {}

    public static OrificeDesign create() {
        return OrificeFactory.eINSTANCE.createOrificeDesign();
    }

    public static OrificeDesign load(Path file) {
        return Documents.load(file, OrificeDesign.class, OrificePackage.eINSTANCE);
    }

    /** The attribute's value, which is its default where the design lacks the part. */
    public static @Nullable Object get(OrificeDesign design, EAttribute attribute) {
        return design.eGet(part(attribute)) instanceof EObject part
                ? part.eGet(attribute)
                : attribute.getDefaultValue();
    }

    public static void set(OrificeDesign design, EAttribute attribute, @Nullable Object value) {
        EReference part = part(attribute);
        if (!design.eIsSet(part)) {
            design.eSet(part, EcoreUtil.create(part.getEReferenceType()));
        }
        ((EObject) design.eGet(part)).eSet(attribute, value);
    }

    /** The part of a design that holds an attribute. */
    public static EReference part(EAttribute attribute) {
        return Literals.ORIFICE_DESIGN.getEReferences().stream()
                .filter(part -> part.getEReferenceType() == attribute.getEContainingClass())
                .findFirst()
                .orElseThrow();
    }

    /** Whether the calculation reads an attribute: a design keeps what was typed for another unknown or another state. */
    public static boolean applies(OrificeDesign design, EAttribute attribute) {
        EAttribute unknown = switch (design.getSolveFor()) {
            case FLOW -> Literals.DUTY__FLOW;
            case DIFFERENTIAL_PRESSURE -> Literals.DUTY__DIFFERENTIAL_PRESSURE;
            case BORE -> Literals.PLATE__BORE;
        };
        return attribute != unknown && (isGas(design) || !OF_GASES.contains(attribute));
    }

    static boolean isGas(OrificeDesign design) {
        return get(design, Literals.FLUID__STATE) == State.GAS;
    }

    /** The name of a part or an attribute, for forms and sheets. */
    public static Text label(EStructuralFeature feature) {
        return MESSAGES.text("label." + feature.getName());
    }

    public static Text label(Enumerator choice) {
        return MESSAGES.text("choice." + choice.getLiteral());
    }
}
