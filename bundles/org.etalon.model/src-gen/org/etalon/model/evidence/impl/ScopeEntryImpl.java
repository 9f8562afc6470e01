/**
 */
package org.etalon.model.evidence.impl;

import java.math.BigDecimal;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.etalon.model.evidence.EvidencePackage;
import org.etalon.model.evidence.ScopeEntry;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Scope Entry</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.evidence.impl.ScopeEntryImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.etalon.model.evidence.impl.ScopeEntryImpl#getProcedures <em>Procedures</em>}</li>
 *   <li>{@link org.etalon.model.evidence.impl.ScopeEntryImpl#getUnit <em>Unit</em>}</li>
 *   <li>{@link org.etalon.model.evidence.impl.ScopeEntryImpl#getLower <em>Lower</em>}</li>
 *   <li>{@link org.etalon.model.evidence.impl.ScopeEntryImpl#getUpper <em>Upper</em>}</li>
 *   <li>{@link org.etalon.model.evidence.impl.ScopeEntryImpl#getConstant <em>Constant</em>}</li>
 *   <li>{@link org.etalon.model.evidence.impl.ScopeEntryImpl#getPercentOfValue <em>Percent Of Value</em>}</li>
 *   <li>{@link org.etalon.model.evidence.impl.ScopeEntryImpl#getLeast <em>Least</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ScopeEntryImpl extends MinimalEObjectImpl.Container implements ScopeEntry {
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
	 * The default value of the '{@link #getProcedures() <em>Procedures</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getProcedures()
	 * @generated
	 * @ordered
	 */
	protected static final String PROCEDURES_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getProcedures() <em>Procedures</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getProcedures()
	 * @generated
	 * @ordered
	 */
	protected String procedures = PROCEDURES_EDEFAULT;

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
	 * The default value of the '{@link #getLower() <em>Lower</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLower()
	 * @generated
	 * @ordered
	 */
	protected static final BigDecimal LOWER_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLower() <em>Lower</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLower()
	 * @generated
	 * @ordered
	 */
	protected BigDecimal lower = LOWER_EDEFAULT;

	/**
	 * The default value of the '{@link #getUpper() <em>Upper</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUpper()
	 * @generated
	 * @ordered
	 */
	protected static final BigDecimal UPPER_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getUpper() <em>Upper</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUpper()
	 * @generated
	 * @ordered
	 */
	protected BigDecimal upper = UPPER_EDEFAULT;

	/**
	 * The default value of the '{@link #getConstant() <em>Constant</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getConstant()
	 * @generated
	 * @ordered
	 */
	protected static final BigDecimal CONSTANT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getConstant() <em>Constant</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getConstant()
	 * @generated
	 * @ordered
	 */
	protected BigDecimal constant = CONSTANT_EDEFAULT;

	/**
	 * The default value of the '{@link #getPercentOfValue() <em>Percent Of Value</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPercentOfValue()
	 * @generated
	 * @ordered
	 */
	protected static final BigDecimal PERCENT_OF_VALUE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPercentOfValue() <em>Percent Of Value</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPercentOfValue()
	 * @generated
	 * @ordered
	 */
	protected BigDecimal percentOfValue = PERCENT_OF_VALUE_EDEFAULT;

	/**
	 * The default value of the '{@link #getLeast() <em>Least</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLeast()
	 * @generated
	 * @ordered
	 */
	protected static final BigDecimal LEAST_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLeast() <em>Least</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLeast()
	 * @generated
	 * @ordered
	 */
	protected BigDecimal least = LEAST_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ScopeEntryImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return EvidencePackage.Literals.SCOPE_ENTRY;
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
			eNotify(new ENotificationImpl(this, Notification.SET, EvidencePackage.SCOPE_ENTRY__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getProcedures() {
		return procedures;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setProcedures(String newProcedures) {
		String oldProcedures = procedures;
		procedures = newProcedures;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, EvidencePackage.SCOPE_ENTRY__PROCEDURES, oldProcedures, procedures));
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
			eNotify(new ENotificationImpl(this, Notification.SET, EvidencePackage.SCOPE_ENTRY__UNIT, oldUnit, unit));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public BigDecimal getLower() {
		return lower;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLower(BigDecimal newLower) {
		BigDecimal oldLower = lower;
		lower = newLower;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, EvidencePackage.SCOPE_ENTRY__LOWER, oldLower, lower));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public BigDecimal getUpper() {
		return upper;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setUpper(BigDecimal newUpper) {
		BigDecimal oldUpper = upper;
		upper = newUpper;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, EvidencePackage.SCOPE_ENTRY__UPPER, oldUpper, upper));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public BigDecimal getConstant() {
		return constant;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setConstant(BigDecimal newConstant) {
		BigDecimal oldConstant = constant;
		constant = newConstant;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, EvidencePackage.SCOPE_ENTRY__CONSTANT, oldConstant, constant));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public BigDecimal getPercentOfValue() {
		return percentOfValue;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPercentOfValue(BigDecimal newPercentOfValue) {
		BigDecimal oldPercentOfValue = percentOfValue;
		percentOfValue = newPercentOfValue;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, EvidencePackage.SCOPE_ENTRY__PERCENT_OF_VALUE, oldPercentOfValue, percentOfValue));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public BigDecimal getLeast() {
		return least;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLeast(BigDecimal newLeast) {
		BigDecimal oldLeast = least;
		least = newLeast;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, EvidencePackage.SCOPE_ENTRY__LEAST, oldLeast, least));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case EvidencePackage.SCOPE_ENTRY__NAME:
				return getName();
			case EvidencePackage.SCOPE_ENTRY__PROCEDURES:
				return getProcedures();
			case EvidencePackage.SCOPE_ENTRY__UNIT:
				return getUnit();
			case EvidencePackage.SCOPE_ENTRY__LOWER:
				return getLower();
			case EvidencePackage.SCOPE_ENTRY__UPPER:
				return getUpper();
			case EvidencePackage.SCOPE_ENTRY__CONSTANT:
				return getConstant();
			case EvidencePackage.SCOPE_ENTRY__PERCENT_OF_VALUE:
				return getPercentOfValue();
			case EvidencePackage.SCOPE_ENTRY__LEAST:
				return getLeast();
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
			case EvidencePackage.SCOPE_ENTRY__NAME:
				setName((String)newValue);
				return;
			case EvidencePackage.SCOPE_ENTRY__PROCEDURES:
				setProcedures((String)newValue);
				return;
			case EvidencePackage.SCOPE_ENTRY__UNIT:
				setUnit((String)newValue);
				return;
			case EvidencePackage.SCOPE_ENTRY__LOWER:
				setLower((BigDecimal)newValue);
				return;
			case EvidencePackage.SCOPE_ENTRY__UPPER:
				setUpper((BigDecimal)newValue);
				return;
			case EvidencePackage.SCOPE_ENTRY__CONSTANT:
				setConstant((BigDecimal)newValue);
				return;
			case EvidencePackage.SCOPE_ENTRY__PERCENT_OF_VALUE:
				setPercentOfValue((BigDecimal)newValue);
				return;
			case EvidencePackage.SCOPE_ENTRY__LEAST:
				setLeast((BigDecimal)newValue);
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
			case EvidencePackage.SCOPE_ENTRY__NAME:
				setName(NAME_EDEFAULT);
				return;
			case EvidencePackage.SCOPE_ENTRY__PROCEDURES:
				setProcedures(PROCEDURES_EDEFAULT);
				return;
			case EvidencePackage.SCOPE_ENTRY__UNIT:
				setUnit(UNIT_EDEFAULT);
				return;
			case EvidencePackage.SCOPE_ENTRY__LOWER:
				setLower(LOWER_EDEFAULT);
				return;
			case EvidencePackage.SCOPE_ENTRY__UPPER:
				setUpper(UPPER_EDEFAULT);
				return;
			case EvidencePackage.SCOPE_ENTRY__CONSTANT:
				setConstant(CONSTANT_EDEFAULT);
				return;
			case EvidencePackage.SCOPE_ENTRY__PERCENT_OF_VALUE:
				setPercentOfValue(PERCENT_OF_VALUE_EDEFAULT);
				return;
			case EvidencePackage.SCOPE_ENTRY__LEAST:
				setLeast(LEAST_EDEFAULT);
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
			case EvidencePackage.SCOPE_ENTRY__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case EvidencePackage.SCOPE_ENTRY__PROCEDURES:
				return PROCEDURES_EDEFAULT == null ? procedures != null : !PROCEDURES_EDEFAULT.equals(procedures);
			case EvidencePackage.SCOPE_ENTRY__UNIT:
				return UNIT_EDEFAULT == null ? unit != null : !UNIT_EDEFAULT.equals(unit);
			case EvidencePackage.SCOPE_ENTRY__LOWER:
				return LOWER_EDEFAULT == null ? lower != null : !LOWER_EDEFAULT.equals(lower);
			case EvidencePackage.SCOPE_ENTRY__UPPER:
				return UPPER_EDEFAULT == null ? upper != null : !UPPER_EDEFAULT.equals(upper);
			case EvidencePackage.SCOPE_ENTRY__CONSTANT:
				return CONSTANT_EDEFAULT == null ? constant != null : !CONSTANT_EDEFAULT.equals(constant);
			case EvidencePackage.SCOPE_ENTRY__PERCENT_OF_VALUE:
				return PERCENT_OF_VALUE_EDEFAULT == null ? percentOfValue != null : !PERCENT_OF_VALUE_EDEFAULT.equals(percentOfValue);
			case EvidencePackage.SCOPE_ENTRY__LEAST:
				return LEAST_EDEFAULT == null ? least != null : !LEAST_EDEFAULT.equals(least);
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
		result.append(", procedures: ");
		result.append(procedures);
		result.append(", unit: ");
		result.append(unit);
		result.append(", lower: ");
		result.append(lower);
		result.append(", upper: ");
		result.append(upper);
		result.append(", constant: ");
		result.append(constant);
		result.append(", percentOfValue: ");
		result.append(percentOfValue);
		result.append(", least: ");
		result.append(least);
		result.append(')');
		return result.toString();
	}

} //ScopeEntryImpl
