/**
 */
package org.etalon.model.procedure.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.etalon.model.procedure.Preload;
import org.etalon.model.procedure.ProcedurePackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Preload</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.procedure.impl.PreloadImpl#getMeasurand <em>Measurand</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.PreloadImpl#getTarget <em>Target</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.PreloadImpl#getTimes <em>Times</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.PreloadImpl#getHoldSeconds <em>Hold Seconds</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.PreloadImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.PreloadImpl#getTimesFrom <em>Times From</em>}</li>
 * </ul>
 *
 * @generated
 */
public class PreloadImpl extends StepImpl implements Preload {
	/**
	 * The default value of the '{@link #getMeasurand() <em>Measurand</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMeasurand()
	 * @generated
	 * @ordered
	 */
	protected static final String MEASURAND_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMeasurand() <em>Measurand</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMeasurand()
	 * @generated
	 * @ordered
	 */
	protected String measurand = MEASURAND_EDEFAULT;

	/**
	 * The default value of the '{@link #getTarget() <em>Target</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTarget()
	 * @generated
	 * @ordered
	 */
	protected static final String TARGET_EDEFAULT = "device.upper";

	/**
	 * The cached value of the '{@link #getTarget() <em>Target</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTarget()
	 * @generated
	 * @ordered
	 */
	protected String target = TARGET_EDEFAULT;

	/**
	 * The default value of the '{@link #getTimes() <em>Times</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTimes()
	 * @generated
	 * @ordered
	 */
	protected static final int TIMES_EDEFAULT = 1;

	/**
	 * The cached value of the '{@link #getTimes() <em>Times</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTimes()
	 * @generated
	 * @ordered
	 */
	protected int times = TIMES_EDEFAULT;

	/**
	 * The default value of the '{@link #getHoldSeconds() <em>Hold Seconds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHoldSeconds()
	 * @generated
	 * @ordered
	 */
	protected static final int HOLD_SECONDS_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getHoldSeconds() <em>Hold Seconds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHoldSeconds()
	 * @generated
	 * @ordered
	 */
	protected int holdSeconds = HOLD_SECONDS_EDEFAULT;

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
	 * The default value of the '{@link #getTimesFrom() <em>Times From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTimesFrom()
	 * @generated
	 * @ordered
	 */
	protected static final String TIMES_FROM_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTimesFrom() <em>Times From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTimesFrom()
	 * @generated
	 * @ordered
	 */
	protected String timesFrom = TIMES_FROM_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected PreloadImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ProcedurePackage.Literals.PRELOAD;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getMeasurand() {
		return measurand;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMeasurand(String newMeasurand) {
		String oldMeasurand = measurand;
		measurand = newMeasurand;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.PRELOAD__MEASURAND, oldMeasurand, measurand));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getTarget() {
		return target;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTarget(String newTarget) {
		String oldTarget = target;
		target = newTarget;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.PRELOAD__TARGET, oldTarget, target));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getTimes() {
		return times;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTimes(int newTimes) {
		int oldTimes = times;
		times = newTimes;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.PRELOAD__TIMES, oldTimes, times));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getHoldSeconds() {
		return holdSeconds;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHoldSeconds(int newHoldSeconds) {
		int oldHoldSeconds = holdSeconds;
		holdSeconds = newHoldSeconds;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.PRELOAD__HOLD_SECONDS, oldHoldSeconds, holdSeconds));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.PRELOAD__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getTimesFrom() {
		return timesFrom;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTimesFrom(String newTimesFrom) {
		String oldTimesFrom = timesFrom;
		timesFrom = newTimesFrom;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.PRELOAD__TIMES_FROM, oldTimesFrom, timesFrom));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ProcedurePackage.PRELOAD__MEASURAND:
				return getMeasurand();
			case ProcedurePackage.PRELOAD__TARGET:
				return getTarget();
			case ProcedurePackage.PRELOAD__TIMES:
				return getTimes();
			case ProcedurePackage.PRELOAD__HOLD_SECONDS:
				return getHoldSeconds();
			case ProcedurePackage.PRELOAD__NAME:
				return getName();
			case ProcedurePackage.PRELOAD__TIMES_FROM:
				return getTimesFrom();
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
			case ProcedurePackage.PRELOAD__MEASURAND:
				setMeasurand((String)newValue);
				return;
			case ProcedurePackage.PRELOAD__TARGET:
				setTarget((String)newValue);
				return;
			case ProcedurePackage.PRELOAD__TIMES:
				setTimes((Integer)newValue);
				return;
			case ProcedurePackage.PRELOAD__HOLD_SECONDS:
				setHoldSeconds((Integer)newValue);
				return;
			case ProcedurePackage.PRELOAD__NAME:
				setName((String)newValue);
				return;
			case ProcedurePackage.PRELOAD__TIMES_FROM:
				setTimesFrom((String)newValue);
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
			case ProcedurePackage.PRELOAD__MEASURAND:
				setMeasurand(MEASURAND_EDEFAULT);
				return;
			case ProcedurePackage.PRELOAD__TARGET:
				setTarget(TARGET_EDEFAULT);
				return;
			case ProcedurePackage.PRELOAD__TIMES:
				setTimes(TIMES_EDEFAULT);
				return;
			case ProcedurePackage.PRELOAD__HOLD_SECONDS:
				setHoldSeconds(HOLD_SECONDS_EDEFAULT);
				return;
			case ProcedurePackage.PRELOAD__NAME:
				setName(NAME_EDEFAULT);
				return;
			case ProcedurePackage.PRELOAD__TIMES_FROM:
				setTimesFrom(TIMES_FROM_EDEFAULT);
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
			case ProcedurePackage.PRELOAD__MEASURAND:
				return MEASURAND_EDEFAULT == null ? measurand != null : !MEASURAND_EDEFAULT.equals(measurand);
			case ProcedurePackage.PRELOAD__TARGET:
				return TARGET_EDEFAULT == null ? target != null : !TARGET_EDEFAULT.equals(target);
			case ProcedurePackage.PRELOAD__TIMES:
				return times != TIMES_EDEFAULT;
			case ProcedurePackage.PRELOAD__HOLD_SECONDS:
				return holdSeconds != HOLD_SECONDS_EDEFAULT;
			case ProcedurePackage.PRELOAD__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case ProcedurePackage.PRELOAD__TIMES_FROM:
				return TIMES_FROM_EDEFAULT == null ? timesFrom != null : !TIMES_FROM_EDEFAULT.equals(timesFrom);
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
		result.append(" (measurand: ");
		result.append(measurand);
		result.append(", target: ");
		result.append(target);
		result.append(", times: ");
		result.append(times);
		result.append(", holdSeconds: ");
		result.append(holdSeconds);
		result.append(", name: ");
		result.append(name);
		result.append(", timesFrom: ");
		result.append(timesFrom);
		result.append(')');
		return result.toString();
	}

} //PreloadImpl
