/**
 */
package org.etalon.lab.assurance.model.impl;

import java.math.BigDecimal;

import java.time.LocalDate;

import java.util.List;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.etalon.lab.assurance.model.AssurancePackage;
import org.etalon.lab.assurance.model.IntermediateCheck;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Intermediate Check</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.lab.assurance.model.impl.IntermediateCheckImpl#getDate <em>Date</em>}</li>
 *   <li>{@link org.etalon.lab.assurance.model.impl.IntermediateCheckImpl#getValue <em>Value</em>}</li>
 *   <li>{@link org.etalon.lab.assurance.model.impl.IntermediateCheckImpl#getReference <em>Reference</em>}</li>
 *   <li>{@link org.etalon.lab.assurance.model.impl.IntermediateCheckImpl#getLimit <em>Limit</em>}</li>
 *   <li>{@link org.etalon.lab.assurance.model.impl.IntermediateCheckImpl#getUnit <em>Unit</em>}</li>
 *   <li>{@link org.etalon.lab.assurance.model.impl.IntermediateCheckImpl#getRemark <em>Remark</em>}</li>
 *   <li>{@link org.etalon.lab.assurance.model.impl.IntermediateCheckImpl#getReadings <em>Readings</em>}</li>
 * </ul>
 *
 * @generated
 */
public class IntermediateCheckImpl extends MinimalEObjectImpl.Container implements IntermediateCheck {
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
	 * The default value of the '{@link #getLimit() <em>Limit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLimit()
	 * @generated
	 * @ordered
	 */
	protected static final BigDecimal LIMIT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLimit() <em>Limit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLimit()
	 * @generated
	 * @ordered
	 */
	protected BigDecimal limit = LIMIT_EDEFAULT;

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
	 * The default value of the '{@link #getRemark() <em>Remark</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRemark()
	 * @generated
	 * @ordered
	 */
	protected static final String REMARK_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRemark() <em>Remark</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRemark()
	 * @generated
	 * @ordered
	 */
	protected String remark = REMARK_EDEFAULT;

	/**
	 * The cached value of the '{@link #getReadings() <em>Readings</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReadings()
	 * @generated
	 * @ordered
	 */
	protected List<BigDecimal> readings;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected IntermediateCheckImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return AssurancePackage.Literals.INTERMEDIATE_CHECK;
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
			eNotify(new ENotificationImpl(this, Notification.SET, AssurancePackage.INTERMEDIATE_CHECK__DATE, oldDate, date));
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
			eNotify(new ENotificationImpl(this, Notification.SET, AssurancePackage.INTERMEDIATE_CHECK__VALUE, oldValue, value));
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
			eNotify(new ENotificationImpl(this, Notification.SET, AssurancePackage.INTERMEDIATE_CHECK__REFERENCE, oldReference, reference));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public BigDecimal getLimit() {
		return limit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLimit(BigDecimal newLimit) {
		BigDecimal oldLimit = limit;
		limit = newLimit;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, AssurancePackage.INTERMEDIATE_CHECK__LIMIT, oldLimit, limit));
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
			eNotify(new ENotificationImpl(this, Notification.SET, AssurancePackage.INTERMEDIATE_CHECK__UNIT, oldUnit, unit));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getRemark() {
		return remark;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRemark(String newRemark) {
		String oldRemark = remark;
		remark = newRemark;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, AssurancePackage.INTERMEDIATE_CHECK__REMARK, oldRemark, remark));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public List<BigDecimal> getReadings() {
		return readings;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setReadings(List<BigDecimal> newReadings) {
		List<BigDecimal> oldReadings = readings;
		readings = newReadings;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, AssurancePackage.INTERMEDIATE_CHECK__READINGS, oldReadings, readings));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case AssurancePackage.INTERMEDIATE_CHECK__DATE:
				return getDate();
			case AssurancePackage.INTERMEDIATE_CHECK__VALUE:
				return getValue();
			case AssurancePackage.INTERMEDIATE_CHECK__REFERENCE:
				return getReference();
			case AssurancePackage.INTERMEDIATE_CHECK__LIMIT:
				return getLimit();
			case AssurancePackage.INTERMEDIATE_CHECK__UNIT:
				return getUnit();
			case AssurancePackage.INTERMEDIATE_CHECK__REMARK:
				return getRemark();
			case AssurancePackage.INTERMEDIATE_CHECK__READINGS:
				return getReadings();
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
			case AssurancePackage.INTERMEDIATE_CHECK__DATE:
				setDate((LocalDate)newValue);
				return;
			case AssurancePackage.INTERMEDIATE_CHECK__VALUE:
				setValue((BigDecimal)newValue);
				return;
			case AssurancePackage.INTERMEDIATE_CHECK__REFERENCE:
				setReference((BigDecimal)newValue);
				return;
			case AssurancePackage.INTERMEDIATE_CHECK__LIMIT:
				setLimit((BigDecimal)newValue);
				return;
			case AssurancePackage.INTERMEDIATE_CHECK__UNIT:
				setUnit((String)newValue);
				return;
			case AssurancePackage.INTERMEDIATE_CHECK__REMARK:
				setRemark((String)newValue);
				return;
			case AssurancePackage.INTERMEDIATE_CHECK__READINGS:
				setReadings((List<BigDecimal>)newValue);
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
			case AssurancePackage.INTERMEDIATE_CHECK__DATE:
				setDate(DATE_EDEFAULT);
				return;
			case AssurancePackage.INTERMEDIATE_CHECK__VALUE:
				setValue(VALUE_EDEFAULT);
				return;
			case AssurancePackage.INTERMEDIATE_CHECK__REFERENCE:
				setReference(REFERENCE_EDEFAULT);
				return;
			case AssurancePackage.INTERMEDIATE_CHECK__LIMIT:
				setLimit(LIMIT_EDEFAULT);
				return;
			case AssurancePackage.INTERMEDIATE_CHECK__UNIT:
				setUnit(UNIT_EDEFAULT);
				return;
			case AssurancePackage.INTERMEDIATE_CHECK__REMARK:
				setRemark(REMARK_EDEFAULT);
				return;
			case AssurancePackage.INTERMEDIATE_CHECK__READINGS:
				setReadings((List<BigDecimal>)null);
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
			case AssurancePackage.INTERMEDIATE_CHECK__DATE:
				return DATE_EDEFAULT == null ? date != null : !DATE_EDEFAULT.equals(date);
			case AssurancePackage.INTERMEDIATE_CHECK__VALUE:
				return VALUE_EDEFAULT == null ? value != null : !VALUE_EDEFAULT.equals(value);
			case AssurancePackage.INTERMEDIATE_CHECK__REFERENCE:
				return REFERENCE_EDEFAULT == null ? reference != null : !REFERENCE_EDEFAULT.equals(reference);
			case AssurancePackage.INTERMEDIATE_CHECK__LIMIT:
				return LIMIT_EDEFAULT == null ? limit != null : !LIMIT_EDEFAULT.equals(limit);
			case AssurancePackage.INTERMEDIATE_CHECK__UNIT:
				return UNIT_EDEFAULT == null ? unit != null : !UNIT_EDEFAULT.equals(unit);
			case AssurancePackage.INTERMEDIATE_CHECK__REMARK:
				return REMARK_EDEFAULT == null ? remark != null : !REMARK_EDEFAULT.equals(remark);
			case AssurancePackage.INTERMEDIATE_CHECK__READINGS:
				return readings != null;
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
		result.append(" (date: ");
		result.append(date);
		result.append(", value: ");
		result.append(value);
		result.append(", reference: ");
		result.append(reference);
		result.append(", limit: ");
		result.append(limit);
		result.append(", unit: ");
		result.append(unit);
		result.append(", remark: ");
		result.append(remark);
		result.append(", readings: ");
		result.append(readings);
		result.append(')');
		return result.toString();
	}

} //IntermediateCheckImpl
