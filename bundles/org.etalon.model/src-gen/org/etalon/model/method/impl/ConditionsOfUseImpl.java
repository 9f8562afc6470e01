/**
 */
package org.etalon.model.method.impl;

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

import org.etalon.model.method.ConditionsOfUse;
import org.etalon.model.method.MethodPackage;

import org.etalon.model.procedure.Condition;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Conditions Of Use</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.method.impl.ConditionsOfUseImpl#getDwellSeconds <em>Dwell Seconds</em>}</li>
 *   <li>{@link org.etalon.model.method.impl.ConditionsOfUseImpl#getIntervalMonths <em>Interval Months</em>}</li>
 *   <li>{@link org.etalon.model.method.impl.ConditionsOfUseImpl#getConditions <em>Conditions</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ConditionsOfUseImpl extends MinimalEObjectImpl.Container implements ConditionsOfUse {
	/**
	 * The default value of the '{@link #getDwellSeconds() <em>Dwell Seconds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDwellSeconds()
	 * @generated
	 * @ordered
	 */
	protected static final int DWELL_SECONDS_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getDwellSeconds() <em>Dwell Seconds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDwellSeconds()
	 * @generated
	 * @ordered
	 */
	protected int dwellSeconds = DWELL_SECONDS_EDEFAULT;

	/**
	 * The default value of the '{@link #getIntervalMonths() <em>Interval Months</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getIntervalMonths()
	 * @generated
	 * @ordered
	 */
	protected static final int INTERVAL_MONTHS_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getIntervalMonths() <em>Interval Months</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getIntervalMonths()
	 * @generated
	 * @ordered
	 */
	protected int intervalMonths = INTERVAL_MONTHS_EDEFAULT;

	/**
	 * The cached value of the '{@link #getConditions() <em>Conditions</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getConditions()
	 * @generated
	 * @ordered
	 */
	protected EList<Condition> conditions;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ConditionsOfUseImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return MethodPackage.Literals.CONDITIONS_OF_USE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getDwellSeconds() {
		return dwellSeconds;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDwellSeconds(int newDwellSeconds) {
		int oldDwellSeconds = dwellSeconds;
		dwellSeconds = newDwellSeconds;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MethodPackage.CONDITIONS_OF_USE__DWELL_SECONDS, oldDwellSeconds, dwellSeconds));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getIntervalMonths() {
		return intervalMonths;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setIntervalMonths(int newIntervalMonths) {
		int oldIntervalMonths = intervalMonths;
		intervalMonths = newIntervalMonths;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MethodPackage.CONDITIONS_OF_USE__INTERVAL_MONTHS, oldIntervalMonths, intervalMonths));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Condition> getConditions() {
		if (conditions == null) {
			conditions = new EObjectContainmentEList<Condition>(Condition.class, this, MethodPackage.CONDITIONS_OF_USE__CONDITIONS);
		}
		return conditions;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case MethodPackage.CONDITIONS_OF_USE__CONDITIONS:
				return ((InternalEList<?>)getConditions()).basicRemove(otherEnd, msgs);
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
			case MethodPackage.CONDITIONS_OF_USE__DWELL_SECONDS:
				return getDwellSeconds();
			case MethodPackage.CONDITIONS_OF_USE__INTERVAL_MONTHS:
				return getIntervalMonths();
			case MethodPackage.CONDITIONS_OF_USE__CONDITIONS:
				return getConditions();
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
			case MethodPackage.CONDITIONS_OF_USE__DWELL_SECONDS:
				setDwellSeconds((Integer)newValue);
				return;
			case MethodPackage.CONDITIONS_OF_USE__INTERVAL_MONTHS:
				setIntervalMonths((Integer)newValue);
				return;
			case MethodPackage.CONDITIONS_OF_USE__CONDITIONS:
				getConditions().clear();
				getConditions().addAll((Collection<? extends Condition>)newValue);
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
			case MethodPackage.CONDITIONS_OF_USE__DWELL_SECONDS:
				setDwellSeconds(DWELL_SECONDS_EDEFAULT);
				return;
			case MethodPackage.CONDITIONS_OF_USE__INTERVAL_MONTHS:
				setIntervalMonths(INTERVAL_MONTHS_EDEFAULT);
				return;
			case MethodPackage.CONDITIONS_OF_USE__CONDITIONS:
				getConditions().clear();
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
			case MethodPackage.CONDITIONS_OF_USE__DWELL_SECONDS:
				return dwellSeconds != DWELL_SECONDS_EDEFAULT;
			case MethodPackage.CONDITIONS_OF_USE__INTERVAL_MONTHS:
				return intervalMonths != INTERVAL_MONTHS_EDEFAULT;
			case MethodPackage.CONDITIONS_OF_USE__CONDITIONS:
				return conditions != null && !conditions.isEmpty();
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
		result.append(" (dwellSeconds: ");
		result.append(dwellSeconds);
		result.append(", intervalMonths: ");
		result.append(intervalMonths);
		result.append(')');
		return result.toString();
	}

} //ConditionsOfUseImpl
