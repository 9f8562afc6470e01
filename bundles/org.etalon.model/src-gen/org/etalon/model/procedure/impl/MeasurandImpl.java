/**
 */
package org.etalon.model.procedure.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.etalon.model.common.Label;

import org.etalon.model.procedure.Measurand;
import org.etalon.model.procedure.Option;
import org.etalon.model.procedure.ProcedurePackage;
import org.etalon.model.procedure.Requirement;
import org.etalon.model.procedure.Transfer;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Measurand</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.procedure.impl.MeasurandImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.MeasurandImpl#getUnit <em>Unit</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.MeasurandImpl#getLabel <em>Label</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.MeasurandImpl#getStandardKinds <em>Standard Kinds</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.MeasurandImpl#getRequirements <em>Requirements</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.MeasurandImpl#isUnitFromRange <em>Unit From Range</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.MeasurandImpl#getOtherUnits <em>Other Units</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.MeasurandImpl#getOutputOf <em>Output Of</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.MeasurandImpl#isOptional <em>Optional</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.MeasurandImpl#getTransfer <em>Transfer</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.MeasurandImpl#getTransferFormula <em>Transfer Formula</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.MeasurandImpl#getTotal <em>Total</em>}</li>
 * </ul>
 *
 * @generated
 */
public class MeasurandImpl extends MinimalEObjectImpl.Container implements Measurand {
	/**
	 * The default value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected static final String NAME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected String name = NAME_EDEFAULT;

	/**
	 * The default value of the '{@link #getUnit() <em>Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUnit()
	 * @generated
	 * @ordered
	 */
	protected static final String UNIT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getUnit() <em>Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUnit()
	 * @generated
	 * @ordered
	 */
	protected String unit = UNIT_EDEFAULT;

	/**
	 * The cached value of the '{@link #getLabel() <em>Label</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLabel()
	 * @generated
	 * @ordered
	 */
	protected Label label;

	/**
	 * The cached value of the '{@link #getStandardKinds() <em>Standard Kinds</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStandardKinds()
	 * @generated
	 * @ordered
	 */
	protected EList<Option> standardKinds;

	/**
	 * The cached value of the '{@link #getRequirements() <em>Requirements</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRequirements()
	 * @generated
	 * @ordered
	 */
	protected EList<Requirement> requirements;

	/**
	 * The default value of the '{@link #isUnitFromRange() <em>Unit From Range</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isUnitFromRange()
	 * @generated
	 * @ordered
	 */
	protected static final boolean UNIT_FROM_RANGE_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isUnitFromRange() <em>Unit From Range</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isUnitFromRange()
	 * @generated
	 * @ordered
	 */
	protected boolean unitFromRange = UNIT_FROM_RANGE_EDEFAULT;

	/**
	 * The default value of the '{@link #getOtherUnits() <em>Other Units</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOtherUnits()
	 * @generated
	 * @ordered
	 */
	protected static final String OTHER_UNITS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getOtherUnits() <em>Other Units</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOtherUnits()
	 * @generated
	 * @ordered
	 */
	protected String otherUnits = OTHER_UNITS_EDEFAULT;

	/**
	 * The default value of the '{@link #getOutputOf() <em>Output Of</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOutputOf()
	 * @generated
	 * @ordered
	 */
	protected static final String OUTPUT_OF_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getOutputOf() <em>Output Of</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOutputOf()
	 * @generated
	 * @ordered
	 */
	protected String outputOf = OUTPUT_OF_EDEFAULT;

	/**
	 * The default value of the '{@link #isOptional() <em>Optional</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isOptional()
	 * @generated
	 * @ordered
	 */
	protected static final boolean OPTIONAL_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isOptional() <em>Optional</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isOptional()
	 * @generated
	 * @ordered
	 */
	protected boolean optional = OPTIONAL_EDEFAULT;

	/**
	 * The default value of the '{@link #getTransfer() <em>Transfer</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTransfer()
	 * @generated
	 * @ordered
	 */
	protected static final Transfer TRANSFER_EDEFAULT = Transfer.LINEAR;

	/**
	 * The cached value of the '{@link #getTransfer() <em>Transfer</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTransfer()
	 * @generated
	 * @ordered
	 */
	protected Transfer transfer = TRANSFER_EDEFAULT;

	/**
	 * The default value of the '{@link #getTransferFormula() <em>Transfer Formula</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTransferFormula()
	 * @generated
	 * @ordered
	 */
	protected static final String TRANSFER_FORMULA_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTransferFormula() <em>Transfer Formula</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTransferFormula()
	 * @generated
	 * @ordered
	 */
	protected String transferFormula = TRANSFER_FORMULA_EDEFAULT;

	/**
	 * The default value of the '{@link #getTotal() <em>Total</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTotal()
	 * @generated
	 * @ordered
	 */
	protected static final String TOTAL_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTotal() <em>Total</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTotal()
	 * @generated
	 * @ordered
	 */
	protected String total = TOTAL_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected MeasurandImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ProcedurePackage.Literals.MEASURAND;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName() {
		return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setName(String newName) {
		String oldName = name;
		name = newName;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.MEASURAND__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getUnit() {
		return unit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setUnit(String newUnit) {
		String oldUnit = unit;
		unit = newUnit;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.MEASURAND__UNIT, oldUnit, unit));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Label getLabel() {
		return label;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetLabel(Label newLabel, NotificationChain msgs) {
		Label oldLabel = label;
		label = newLabel;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ProcedurePackage.MEASURAND__LABEL, oldLabel, newLabel);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLabel(Label newLabel) {
		if (newLabel != label) {
			NotificationChain msgs = null;
			if (label != null)
				msgs = ((InternalEObject)label).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ProcedurePackage.MEASURAND__LABEL, null, msgs);
			if (newLabel != null)
				msgs = ((InternalEObject)newLabel).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ProcedurePackage.MEASURAND__LABEL, null, msgs);
			msgs = basicSetLabel(newLabel, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.MEASURAND__LABEL, newLabel, newLabel));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Option> getStandardKinds() {
		if (standardKinds == null) {
			standardKinds = new EObjectContainmentEList<Option>(Option.class, this, ProcedurePackage.MEASURAND__STANDARD_KINDS);
		}
		return standardKinds;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Requirement> getRequirements() {
		if (requirements == null) {
			requirements = new EObjectContainmentEList<Requirement>(Requirement.class, this, ProcedurePackage.MEASURAND__REQUIREMENTS);
		}
		return requirements;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isUnitFromRange() {
		return unitFromRange;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setUnitFromRange(boolean newUnitFromRange) {
		boolean oldUnitFromRange = unitFromRange;
		unitFromRange = newUnitFromRange;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.MEASURAND__UNIT_FROM_RANGE, oldUnitFromRange, unitFromRange));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getOtherUnits() {
		return otherUnits;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOtherUnits(String newOtherUnits) {
		String oldOtherUnits = otherUnits;
		otherUnits = newOtherUnits;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.MEASURAND__OTHER_UNITS, oldOtherUnits, otherUnits));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getOutputOf() {
		return outputOf;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOutputOf(String newOutputOf) {
		String oldOutputOf = outputOf;
		outputOf = newOutputOf;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.MEASURAND__OUTPUT_OF, oldOutputOf, outputOf));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isOptional() {
		return optional;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOptional(boolean newOptional) {
		boolean oldOptional = optional;
		optional = newOptional;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.MEASURAND__OPTIONAL, oldOptional, optional));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Transfer getTransfer() {
		return transfer;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTransfer(Transfer newTransfer) {
		Transfer oldTransfer = transfer;
		transfer = newTransfer == null ? TRANSFER_EDEFAULT : newTransfer;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.MEASURAND__TRANSFER, oldTransfer, transfer));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getTransferFormula() {
		return transferFormula;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTransferFormula(String newTransferFormula) {
		String oldTransferFormula = transferFormula;
		transferFormula = newTransferFormula;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.MEASURAND__TRANSFER_FORMULA, oldTransferFormula, transferFormula));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getTotal() {
		return total;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTotal(String newTotal) {
		String oldTotal = total;
		total = newTotal;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.MEASURAND__TOTAL, oldTotal, total));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ProcedurePackage.MEASURAND__LABEL:
				return basicSetLabel(null, msgs);
			case ProcedurePackage.MEASURAND__STANDARD_KINDS:
				return ((InternalEList<?>)getStandardKinds()).basicRemove(otherEnd, msgs);
			case ProcedurePackage.MEASURAND__REQUIREMENTS:
				return ((InternalEList<?>)getRequirements()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ProcedurePackage.MEASURAND__NAME:
				return getName();
			case ProcedurePackage.MEASURAND__UNIT:
				return getUnit();
			case ProcedurePackage.MEASURAND__LABEL:
				return getLabel();
			case ProcedurePackage.MEASURAND__STANDARD_KINDS:
				return getStandardKinds();
			case ProcedurePackage.MEASURAND__REQUIREMENTS:
				return getRequirements();
			case ProcedurePackage.MEASURAND__UNIT_FROM_RANGE:
				return isUnitFromRange();
			case ProcedurePackage.MEASURAND__OTHER_UNITS:
				return getOtherUnits();
			case ProcedurePackage.MEASURAND__OUTPUT_OF:
				return getOutputOf();
			case ProcedurePackage.MEASURAND__OPTIONAL:
				return isOptional();
			case ProcedurePackage.MEASURAND__TRANSFER:
				return getTransfer();
			case ProcedurePackage.MEASURAND__TRANSFER_FORMULA:
				return getTransferFormula();
			case ProcedurePackage.MEASURAND__TOTAL:
				return getTotal();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case ProcedurePackage.MEASURAND__NAME:
				setName((String)newValue);
				return;
			case ProcedurePackage.MEASURAND__UNIT:
				setUnit((String)newValue);
				return;
			case ProcedurePackage.MEASURAND__LABEL:
				setLabel((Label)newValue);
				return;
			case ProcedurePackage.MEASURAND__STANDARD_KINDS:
				getStandardKinds().clear();
				getStandardKinds().addAll((Collection<? extends Option>)newValue);
				return;
			case ProcedurePackage.MEASURAND__REQUIREMENTS:
				getRequirements().clear();
				getRequirements().addAll((Collection<? extends Requirement>)newValue);
				return;
			case ProcedurePackage.MEASURAND__UNIT_FROM_RANGE:
				setUnitFromRange((Boolean)newValue);
				return;
			case ProcedurePackage.MEASURAND__OTHER_UNITS:
				setOtherUnits((String)newValue);
				return;
			case ProcedurePackage.MEASURAND__OUTPUT_OF:
				setOutputOf((String)newValue);
				return;
			case ProcedurePackage.MEASURAND__OPTIONAL:
				setOptional((Boolean)newValue);
				return;
			case ProcedurePackage.MEASURAND__TRANSFER:
				setTransfer((Transfer)newValue);
				return;
			case ProcedurePackage.MEASURAND__TRANSFER_FORMULA:
				setTransferFormula((String)newValue);
				return;
			case ProcedurePackage.MEASURAND__TOTAL:
				setTotal((String)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case ProcedurePackage.MEASURAND__NAME:
				setName(NAME_EDEFAULT);
				return;
			case ProcedurePackage.MEASURAND__UNIT:
				setUnit(UNIT_EDEFAULT);
				return;
			case ProcedurePackage.MEASURAND__LABEL:
				setLabel((Label)null);
				return;
			case ProcedurePackage.MEASURAND__STANDARD_KINDS:
				getStandardKinds().clear();
				return;
			case ProcedurePackage.MEASURAND__REQUIREMENTS:
				getRequirements().clear();
				return;
			case ProcedurePackage.MEASURAND__UNIT_FROM_RANGE:
				setUnitFromRange(UNIT_FROM_RANGE_EDEFAULT);
				return;
			case ProcedurePackage.MEASURAND__OTHER_UNITS:
				setOtherUnits(OTHER_UNITS_EDEFAULT);
				return;
			case ProcedurePackage.MEASURAND__OUTPUT_OF:
				setOutputOf(OUTPUT_OF_EDEFAULT);
				return;
			case ProcedurePackage.MEASURAND__OPTIONAL:
				setOptional(OPTIONAL_EDEFAULT);
				return;
			case ProcedurePackage.MEASURAND__TRANSFER:
				setTransfer(TRANSFER_EDEFAULT);
				return;
			case ProcedurePackage.MEASURAND__TRANSFER_FORMULA:
				setTransferFormula(TRANSFER_FORMULA_EDEFAULT);
				return;
			case ProcedurePackage.MEASURAND__TOTAL:
				setTotal(TOTAL_EDEFAULT);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case ProcedurePackage.MEASURAND__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case ProcedurePackage.MEASURAND__UNIT:
				return UNIT_EDEFAULT == null ? unit != null : !UNIT_EDEFAULT.equals(unit);
			case ProcedurePackage.MEASURAND__LABEL:
				return label != null;
			case ProcedurePackage.MEASURAND__STANDARD_KINDS:
				return standardKinds != null && !standardKinds.isEmpty();
			case ProcedurePackage.MEASURAND__REQUIREMENTS:
				return requirements != null && !requirements.isEmpty();
			case ProcedurePackage.MEASURAND__UNIT_FROM_RANGE:
				return unitFromRange != UNIT_FROM_RANGE_EDEFAULT;
			case ProcedurePackage.MEASURAND__OTHER_UNITS:
				return OTHER_UNITS_EDEFAULT == null ? otherUnits != null : !OTHER_UNITS_EDEFAULT.equals(otherUnits);
			case ProcedurePackage.MEASURAND__OUTPUT_OF:
				return OUTPUT_OF_EDEFAULT == null ? outputOf != null : !OUTPUT_OF_EDEFAULT.equals(outputOf);
			case ProcedurePackage.MEASURAND__OPTIONAL:
				return optional != OPTIONAL_EDEFAULT;
			case ProcedurePackage.MEASURAND__TRANSFER:
				return transfer != TRANSFER_EDEFAULT;
			case ProcedurePackage.MEASURAND__TRANSFER_FORMULA:
				return TRANSFER_FORMULA_EDEFAULT == null ? transferFormula != null : !TRANSFER_FORMULA_EDEFAULT.equals(transferFormula);
			case ProcedurePackage.MEASURAND__TOTAL:
				return TOTAL_EDEFAULT == null ? total != null : !TOTAL_EDEFAULT.equals(total);
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (name: ");
		result.append(name);
		result.append(", unit: ");
		result.append(unit);
		result.append(", unitFromRange: ");
		result.append(unitFromRange);
		result.append(", otherUnits: ");
		result.append(otherUnits);
		result.append(", outputOf: ");
		result.append(outputOf);
		result.append(", optional: ");
		result.append(optional);
		result.append(", transfer: ");
		result.append(transfer);
		result.append(", transferFormula: ");
		result.append(transferFormula);
		result.append(", total: ");
		result.append(total);
		result.append(')');
		return result.toString();
	}

} //MeasurandImpl
