/**
 */
package org.etalon.lab.assurance.model.impl;

import java.math.BigDecimal;

import java.time.LocalDate;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.etalon.lab.assurance.model.AssurancePackage;
import org.etalon.lab.assurance.model.Comparison;

import org.etalon.model.common.impl.DocumentImpl;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Comparison</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.lab.assurance.model.impl.ComparisonImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.etalon.lab.assurance.model.impl.ComparisonImpl#getDate <em>Date</em>}</li>
 *   <li>{@link org.etalon.lab.assurance.model.impl.ComparisonImpl#getUnit <em>Unit</em>}</li>
 *   <li>{@link org.etalon.lab.assurance.model.impl.ComparisonImpl#getValue <em>Value</em>}</li>
 *   <li>{@link org.etalon.lab.assurance.model.impl.ComparisonImpl#getUncertainty <em>Uncertainty</em>}</li>
 *   <li>{@link org.etalon.lab.assurance.model.impl.ComparisonImpl#getReference <em>Reference</em>}</li>
 *   <li>{@link org.etalon.lab.assurance.model.impl.ComparisonImpl#getReferenceUncertainty <em>Reference Uncertainty</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ComparisonImpl extends DocumentImpl implements Comparison {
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
	 * The default value of the '{@link #getDate() <em>Date</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDate()
	 * @generated
	 * @ordered
	 */
	protected static final LocalDate DATE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDate() <em>Date</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDate()
	 * @generated
	 * @ordered
	 */
	protected LocalDate date = DATE_EDEFAULT;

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
	 * The default value of the '{@link #getValue() <em>Value</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getValue()
	 * @generated
	 * @ordered
	 */
	protected static final BigDecimal VALUE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getValue() <em>Value</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getValue()
	 * @generated
	 * @ordered
	 */
	protected BigDecimal value = VALUE_EDEFAULT;

	/**
	 * The default value of the '{@link #getUncertainty() <em>Uncertainty</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUncertainty()
	 * @generated
	 * @ordered
	 */
	protected static final BigDecimal UNCERTAINTY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getUncertainty() <em>Uncertainty</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUncertainty()
	 * @generated
	 * @ordered
	 */
	protected BigDecimal uncertainty = UNCERTAINTY_EDEFAULT;

	/**
	 * The default value of the '{@link #getReference() <em>Reference</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReference()
	 * @generated
	 * @ordered
	 */
	protected static final BigDecimal REFERENCE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getReference() <em>Reference</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReference()
	 * @generated
	 * @ordered
	 */
	protected BigDecimal reference = REFERENCE_EDEFAULT;

	/**
	 * The default value of the '{@link #getReferenceUncertainty() <em>Reference Uncertainty</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReferenceUncertainty()
	 * @generated
	 * @ordered
	 */
	protected static final BigDecimal REFERENCE_UNCERTAINTY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getReferenceUncertainty() <em>Reference Uncertainty</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReferenceUncertainty()
	 * @generated
	 * @ordered
	 */
	protected BigDecimal referenceUncertainty = REFERENCE_UNCERTAINTY_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ComparisonImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return AssurancePackage.Literals.COMPARISON;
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
			eNotify(new ENotificationImpl(this, Notification.SET, AssurancePackage.COMPARISON__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public LocalDate getDate() {
		return date;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDate(LocalDate newDate) {
		LocalDate oldDate = date;
		date = newDate;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, AssurancePackage.COMPARISON__DATE, oldDate, date));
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
			eNotify(new ENotificationImpl(this, Notification.SET, AssurancePackage.COMPARISON__UNIT, oldUnit, unit));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public BigDecimal getValue() {
		return value;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setValue(BigDecimal newValue) {
		BigDecimal oldValue = value;
		value = newValue;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, AssurancePackage.COMPARISON__VALUE, oldValue, value));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public BigDecimal getUncertainty() {
		return uncertainty;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setUncertainty(BigDecimal newUncertainty) {
		BigDecimal oldUncertainty = uncertainty;
		uncertainty = newUncertainty;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, AssurancePackage.COMPARISON__UNCERTAINTY, oldUncertainty, uncertainty));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public BigDecimal getReference() {
		return reference;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setReference(BigDecimal newReference) {
		BigDecimal oldReference = reference;
		reference = newReference;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, AssurancePackage.COMPARISON__REFERENCE, oldReference, reference));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public BigDecimal getReferenceUncertainty() {
		return referenceUncertainty;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setReferenceUncertainty(BigDecimal newReferenceUncertainty) {
		BigDecimal oldReferenceUncertainty = referenceUncertainty;
		referenceUncertainty = newReferenceUncertainty;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, AssurancePackage.COMPARISON__REFERENCE_UNCERTAINTY, oldReferenceUncertainty, referenceUncertainty));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case AssurancePackage.COMPARISON__NAME:
				return getName();
			case AssurancePackage.COMPARISON__DATE:
				return getDate();
			case AssurancePackage.COMPARISON__UNIT:
				return getUnit();
			case AssurancePackage.COMPARISON__VALUE:
				return getValue();
			case AssurancePackage.COMPARISON__UNCERTAINTY:
				return getUncertainty();
			case AssurancePackage.COMPARISON__REFERENCE:
				return getReference();
			case AssurancePackage.COMPARISON__REFERENCE_UNCERTAINTY:
				return getReferenceUncertainty();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case AssurancePackage.COMPARISON__NAME:
				setName((String)newValue);
				return;
			case AssurancePackage.COMPARISON__DATE:
				setDate((LocalDate)newValue);
				return;
			case AssurancePackage.COMPARISON__UNIT:
				setUnit((String)newValue);
				return;
			case AssurancePackage.COMPARISON__VALUE:
				setValue((BigDecimal)newValue);
				return;
			case AssurancePackage.COMPARISON__UNCERTAINTY:
				setUncertainty((BigDecimal)newValue);
				return;
			case AssurancePackage.COMPARISON__REFERENCE:
				setReference((BigDecimal)newValue);
				return;
			case AssurancePackage.COMPARISON__REFERENCE_UNCERTAINTY:
				setReferenceUncertainty((BigDecimal)newValue);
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
			case AssurancePackage.COMPARISON__NAME:
				setName(NAME_EDEFAULT);
				return;
			case AssurancePackage.COMPARISON__DATE:
				setDate(DATE_EDEFAULT);
				return;
			case AssurancePackage.COMPARISON__UNIT:
				setUnit(UNIT_EDEFAULT);
				return;
			case AssurancePackage.COMPARISON__VALUE:
				setValue(VALUE_EDEFAULT);
				return;
			case AssurancePackage.COMPARISON__UNCERTAINTY:
				setUncertainty(UNCERTAINTY_EDEFAULT);
				return;
			case AssurancePackage.COMPARISON__REFERENCE:
				setReference(REFERENCE_EDEFAULT);
				return;
			case AssurancePackage.COMPARISON__REFERENCE_UNCERTAINTY:
				setReferenceUncertainty(REFERENCE_UNCERTAINTY_EDEFAULT);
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
			case AssurancePackage.COMPARISON__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case AssurancePackage.COMPARISON__DATE:
				return DATE_EDEFAULT == null ? date != null : !DATE_EDEFAULT.equals(date);
			case AssurancePackage.COMPARISON__UNIT:
				return UNIT_EDEFAULT == null ? unit != null : !UNIT_EDEFAULT.equals(unit);
			case AssurancePackage.COMPARISON__VALUE:
				return VALUE_EDEFAULT == null ? value != null : !VALUE_EDEFAULT.equals(value);
			case AssurancePackage.COMPARISON__UNCERTAINTY:
				return UNCERTAINTY_EDEFAULT == null ? uncertainty != null : !UNCERTAINTY_EDEFAULT.equals(uncertainty);
			case AssurancePackage.COMPARISON__REFERENCE:
				return REFERENCE_EDEFAULT == null ? reference != null : !REFERENCE_EDEFAULT.equals(reference);
			case AssurancePackage.COMPARISON__REFERENCE_UNCERTAINTY:
				return REFERENCE_UNCERTAINTY_EDEFAULT == null ? referenceUncertainty != null : !REFERENCE_UNCERTAINTY_EDEFAULT.equals(referenceUncertainty);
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
		result.append(", date: ");
		result.append(date);
		result.append(", unit: ");
		result.append(unit);
		result.append(", value: ");
		result.append(value);
		result.append(", uncertainty: ");
		result.append(uncertainty);
		result.append(", reference: ");
		result.append(reference);
		result.append(", referenceUncertainty: ");
		result.append(referenceUncertainty);
		result.append(')');
		return result.toString();
	}

} //ComparisonImpl
