/**
 */
package org.etalon.lab.assurance.model.impl;

import java.math.BigDecimal;

import java.time.LocalDate;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.etalon.lab.assurance.model.AssurancePackage;
import org.etalon.lab.assurance.model.CheckPlan;

import org.etalon.model.common.impl.DocumentImpl;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Check Plan</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.lab.assurance.model.impl.CheckPlanImpl#getMethod <em>Method</em>}</li>
 *   <li>{@link org.etalon.lab.assurance.model.impl.CheckPlanImpl#getUnit <em>Unit</em>}</li>
 *   <li>{@link org.etalon.lab.assurance.model.impl.CheckPlanImpl#getReference <em>Reference</em>}</li>
 *   <li>{@link org.etalon.lab.assurance.model.impl.CheckPlanImpl#getLimit <em>Limit</em>}</li>
 *   <li>{@link org.etalon.lab.assurance.model.impl.CheckPlanImpl#getIntervalDays <em>Interval Days</em>}</li>
 *   <li>{@link org.etalon.lab.assurance.model.impl.CheckPlanImpl#getSince <em>Since</em>}</li>
 * </ul>
 *
 * @generated
 */
public class CheckPlanImpl extends DocumentImpl implements CheckPlan {
	/**
	 * The default value of the '{@link #getMethod() <em>Method</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMethod()
	 * @generated
	 * @ordered
	 */
	protected static final String METHOD_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMethod() <em>Method</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMethod()
	 * @generated
	 * @ordered
	 */
	protected String method = METHOD_EDEFAULT;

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
	 * The default value of the '{@link #getIntervalDays() <em>Interval Days</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getIntervalDays()
	 * @generated
	 * @ordered
	 */
	protected static final int INTERVAL_DAYS_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getIntervalDays() <em>Interval Days</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getIntervalDays()
	 * @generated
	 * @ordered
	 */
	protected int intervalDays = INTERVAL_DAYS_EDEFAULT;

	/**
	 * The default value of the '{@link #getSince() <em>Since</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSince()
	 * @generated
	 * @ordered
	 */
	protected static final LocalDate SINCE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSince() <em>Since</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSince()
	 * @generated
	 * @ordered
	 */
	protected LocalDate since = SINCE_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected CheckPlanImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return AssurancePackage.Literals.CHECK_PLAN;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getMethod() {
		return method;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMethod(String newMethod) {
		String oldMethod = method;
		method = newMethod;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, AssurancePackage.CHECK_PLAN__METHOD, oldMethod, method));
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
			eNotify(new ENotificationImpl(this, Notification.SET, AssurancePackage.CHECK_PLAN__UNIT, oldUnit, unit));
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
			eNotify(new ENotificationImpl(this, Notification.SET, AssurancePackage.CHECK_PLAN__REFERENCE, oldReference, reference));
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
			eNotify(new ENotificationImpl(this, Notification.SET, AssurancePackage.CHECK_PLAN__LIMIT, oldLimit, limit));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getIntervalDays() {
		return intervalDays;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setIntervalDays(int newIntervalDays) {
		int oldIntervalDays = intervalDays;
		intervalDays = newIntervalDays;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, AssurancePackage.CHECK_PLAN__INTERVAL_DAYS, oldIntervalDays, intervalDays));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public LocalDate getSince() {
		return since;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSince(LocalDate newSince) {
		LocalDate oldSince = since;
		since = newSince;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, AssurancePackage.CHECK_PLAN__SINCE, oldSince, since));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case AssurancePackage.CHECK_PLAN__METHOD:
				return getMethod();
			case AssurancePackage.CHECK_PLAN__UNIT:
				return getUnit();
			case AssurancePackage.CHECK_PLAN__REFERENCE:
				return getReference();
			case AssurancePackage.CHECK_PLAN__LIMIT:
				return getLimit();
			case AssurancePackage.CHECK_PLAN__INTERVAL_DAYS:
				return getIntervalDays();
			case AssurancePackage.CHECK_PLAN__SINCE:
				return getSince();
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
			case AssurancePackage.CHECK_PLAN__METHOD:
				setMethod((String)newValue);
				return;
			case AssurancePackage.CHECK_PLAN__UNIT:
				setUnit((String)newValue);
				return;
			case AssurancePackage.CHECK_PLAN__REFERENCE:
				setReference((BigDecimal)newValue);
				return;
			case AssurancePackage.CHECK_PLAN__LIMIT:
				setLimit((BigDecimal)newValue);
				return;
			case AssurancePackage.CHECK_PLAN__INTERVAL_DAYS:
				setIntervalDays((Integer)newValue);
				return;
			case AssurancePackage.CHECK_PLAN__SINCE:
				setSince((LocalDate)newValue);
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
			case AssurancePackage.CHECK_PLAN__METHOD:
				setMethod(METHOD_EDEFAULT);
				return;
			case AssurancePackage.CHECK_PLAN__UNIT:
				setUnit(UNIT_EDEFAULT);
				return;
			case AssurancePackage.CHECK_PLAN__REFERENCE:
				setReference(REFERENCE_EDEFAULT);
				return;
			case AssurancePackage.CHECK_PLAN__LIMIT:
				setLimit(LIMIT_EDEFAULT);
				return;
			case AssurancePackage.CHECK_PLAN__INTERVAL_DAYS:
				setIntervalDays(INTERVAL_DAYS_EDEFAULT);
				return;
			case AssurancePackage.CHECK_PLAN__SINCE:
				setSince(SINCE_EDEFAULT);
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
			case AssurancePackage.CHECK_PLAN__METHOD:
				return METHOD_EDEFAULT == null ? method != null : !METHOD_EDEFAULT.equals(method);
			case AssurancePackage.CHECK_PLAN__UNIT:
				return UNIT_EDEFAULT == null ? unit != null : !UNIT_EDEFAULT.equals(unit);
			case AssurancePackage.CHECK_PLAN__REFERENCE:
				return REFERENCE_EDEFAULT == null ? reference != null : !REFERENCE_EDEFAULT.equals(reference);
			case AssurancePackage.CHECK_PLAN__LIMIT:
				return LIMIT_EDEFAULT == null ? limit != null : !LIMIT_EDEFAULT.equals(limit);
			case AssurancePackage.CHECK_PLAN__INTERVAL_DAYS:
				return intervalDays != INTERVAL_DAYS_EDEFAULT;
			case AssurancePackage.CHECK_PLAN__SINCE:
				return SINCE_EDEFAULT == null ? since != null : !SINCE_EDEFAULT.equals(since);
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
		result.append(" (method: ");
		result.append(method);
		result.append(", unit: ");
		result.append(unit);
		result.append(", reference: ");
		result.append(reference);
		result.append(", limit: ");
		result.append(limit);
		result.append(", intervalDays: ");
		result.append(intervalDays);
		result.append(", since: ");
		result.append(since);
		result.append(')');
		return result.toString();
	}

} //CheckPlanImpl
