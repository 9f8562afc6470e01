/**
 */
package org.etalon.spec.orifice.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.etalon.spec.orifice.model.Instruments;
import org.etalon.spec.orifice.model.OrificePackage;
import org.etalon.spec.orifice.model.Thermometer;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Instruments</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.spec.orifice.model.impl.InstrumentsImpl#getHighSpan <em>High Span</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.impl.InstrumentsImpl#getHighClass <em>High Class</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.impl.InstrumentsImpl#getLowSpan <em>Low Span</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.impl.InstrumentsImpl#getLowClass <em>Low Class</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.impl.InstrumentsImpl#getNearZero <em>Near Zero</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.impl.InstrumentsImpl#getPressureSpan <em>Pressure Span</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.impl.InstrumentsImpl#getPressureClass <em>Pressure Class</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.impl.InstrumentsImpl#getThermometer <em>Thermometer</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.impl.InstrumentsImpl#getComputerClass <em>Computer Class</em>}</li>
 * </ul>
 *
 * @generated
 */
public class InstrumentsImpl extends MinimalEObjectImpl.Container implements Instruments {
	/**
	 * The default value of the '{@link #getHighSpan() <em>High Span</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHighSpan()
	 * @generated
	 * @ordered
	 */
	protected static final String HIGH_SPAN_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getHighSpan() <em>High Span</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHighSpan()
	 * @generated
	 * @ordered
	 */
	protected String highSpan = HIGH_SPAN_EDEFAULT;

	/**
	 * The default value of the '{@link #getHighClass() <em>High Class</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHighClass()
	 * @generated
	 * @ordered
	 */
	protected static final String HIGH_CLASS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getHighClass() <em>High Class</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHighClass()
	 * @generated
	 * @ordered
	 */
	protected String highClass = HIGH_CLASS_EDEFAULT;

	/**
	 * The default value of the '{@link #getLowSpan() <em>Low Span</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLowSpan()
	 * @generated
	 * @ordered
	 */
	protected static final String LOW_SPAN_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLowSpan() <em>Low Span</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLowSpan()
	 * @generated
	 * @ordered
	 */
	protected String lowSpan = LOW_SPAN_EDEFAULT;

	/**
	 * The default value of the '{@link #getLowClass() <em>Low Class</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLowClass()
	 * @generated
	 * @ordered
	 */
	protected static final String LOW_CLASS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLowClass() <em>Low Class</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLowClass()
	 * @generated
	 * @ordered
	 */
	protected String lowClass = LOW_CLASS_EDEFAULT;

	/**
	 * The default value of the '{@link #getNearZero() <em>Near Zero</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNearZero()
	 * @generated
	 * @ordered
	 */
	protected static final String NEAR_ZERO_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getNearZero() <em>Near Zero</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNearZero()
	 * @generated
	 * @ordered
	 */
	protected String nearZero = NEAR_ZERO_EDEFAULT;

	/**
	 * The default value of the '{@link #getPressureSpan() <em>Pressure Span</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPressureSpan()
	 * @generated
	 * @ordered
	 */
	protected static final String PRESSURE_SPAN_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPressureSpan() <em>Pressure Span</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPressureSpan()
	 * @generated
	 * @ordered
	 */
	protected String pressureSpan = PRESSURE_SPAN_EDEFAULT;

	/**
	 * The default value of the '{@link #getPressureClass() <em>Pressure Class</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPressureClass()
	 * @generated
	 * @ordered
	 */
	protected static final String PRESSURE_CLASS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPressureClass() <em>Pressure Class</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPressureClass()
	 * @generated
	 * @ordered
	 */
	protected String pressureClass = PRESSURE_CLASS_EDEFAULT;

	/**
	 * The default value of the '{@link #getThermometer() <em>Thermometer</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getThermometer()
	 * @generated
	 * @ordered
	 */
	protected static final Thermometer THERMOMETER_EDEFAULT = Thermometer.NONE;

	/**
	 * The cached value of the '{@link #getThermometer() <em>Thermometer</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getThermometer()
	 * @generated
	 * @ordered
	 */
	protected Thermometer thermometer = THERMOMETER_EDEFAULT;

	/**
	 * The default value of the '{@link #getComputerClass() <em>Computer Class</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getComputerClass()
	 * @generated
	 * @ordered
	 */
	protected static final String COMPUTER_CLASS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getComputerClass() <em>Computer Class</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getComputerClass()
	 * @generated
	 * @ordered
	 */
	protected String computerClass = COMPUTER_CLASS_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected InstrumentsImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return OrificePackage.Literals.INSTRUMENTS;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getHighSpan() {
		return highSpan;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHighSpan(String newHighSpan) {
		String oldHighSpan = highSpan;
		highSpan = newHighSpan;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.INSTRUMENTS__HIGH_SPAN, oldHighSpan, highSpan));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getHighClass() {
		return highClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHighClass(String newHighClass) {
		String oldHighClass = highClass;
		highClass = newHighClass;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.INSTRUMENTS__HIGH_CLASS, oldHighClass, highClass));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getLowSpan() {
		return lowSpan;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLowSpan(String newLowSpan) {
		String oldLowSpan = lowSpan;
		lowSpan = newLowSpan;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.INSTRUMENTS__LOW_SPAN, oldLowSpan, lowSpan));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getLowClass() {
		return lowClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLowClass(String newLowClass) {
		String oldLowClass = lowClass;
		lowClass = newLowClass;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.INSTRUMENTS__LOW_CLASS, oldLowClass, lowClass));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getNearZero() {
		return nearZero;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setNearZero(String newNearZero) {
		String oldNearZero = nearZero;
		nearZero = newNearZero;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.INSTRUMENTS__NEAR_ZERO, oldNearZero, nearZero));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getPressureSpan() {
		return pressureSpan;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPressureSpan(String newPressureSpan) {
		String oldPressureSpan = pressureSpan;
		pressureSpan = newPressureSpan;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.INSTRUMENTS__PRESSURE_SPAN, oldPressureSpan, pressureSpan));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getPressureClass() {
		return pressureClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPressureClass(String newPressureClass) {
		String oldPressureClass = pressureClass;
		pressureClass = newPressureClass;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.INSTRUMENTS__PRESSURE_CLASS, oldPressureClass, pressureClass));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Thermometer getThermometer() {
		return thermometer;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setThermometer(Thermometer newThermometer) {
		Thermometer oldThermometer = thermometer;
		thermometer = newThermometer == null ? THERMOMETER_EDEFAULT : newThermometer;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.INSTRUMENTS__THERMOMETER, oldThermometer, thermometer));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getComputerClass() {
		return computerClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setComputerClass(String newComputerClass) {
		String oldComputerClass = computerClass;
		computerClass = newComputerClass;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.INSTRUMENTS__COMPUTER_CLASS, oldComputerClass, computerClass));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case OrificePackage.INSTRUMENTS__HIGH_SPAN:
				return getHighSpan();
			case OrificePackage.INSTRUMENTS__HIGH_CLASS:
				return getHighClass();
			case OrificePackage.INSTRUMENTS__LOW_SPAN:
				return getLowSpan();
			case OrificePackage.INSTRUMENTS__LOW_CLASS:
				return getLowClass();
			case OrificePackage.INSTRUMENTS__NEAR_ZERO:
				return getNearZero();
			case OrificePackage.INSTRUMENTS__PRESSURE_SPAN:
				return getPressureSpan();
			case OrificePackage.INSTRUMENTS__PRESSURE_CLASS:
				return getPressureClass();
			case OrificePackage.INSTRUMENTS__THERMOMETER:
				return getThermometer();
			case OrificePackage.INSTRUMENTS__COMPUTER_CLASS:
				return getComputerClass();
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
			case OrificePackage.INSTRUMENTS__HIGH_SPAN:
				setHighSpan((String)newValue);
				return;
			case OrificePackage.INSTRUMENTS__HIGH_CLASS:
				setHighClass((String)newValue);
				return;
			case OrificePackage.INSTRUMENTS__LOW_SPAN:
				setLowSpan((String)newValue);
				return;
			case OrificePackage.INSTRUMENTS__LOW_CLASS:
				setLowClass((String)newValue);
				return;
			case OrificePackage.INSTRUMENTS__NEAR_ZERO:
				setNearZero((String)newValue);
				return;
			case OrificePackage.INSTRUMENTS__PRESSURE_SPAN:
				setPressureSpan((String)newValue);
				return;
			case OrificePackage.INSTRUMENTS__PRESSURE_CLASS:
				setPressureClass((String)newValue);
				return;
			case OrificePackage.INSTRUMENTS__THERMOMETER:
				setThermometer((Thermometer)newValue);
				return;
			case OrificePackage.INSTRUMENTS__COMPUTER_CLASS:
				setComputerClass((String)newValue);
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
			case OrificePackage.INSTRUMENTS__HIGH_SPAN:
				setHighSpan(HIGH_SPAN_EDEFAULT);
				return;
			case OrificePackage.INSTRUMENTS__HIGH_CLASS:
				setHighClass(HIGH_CLASS_EDEFAULT);
				return;
			case OrificePackage.INSTRUMENTS__LOW_SPAN:
				setLowSpan(LOW_SPAN_EDEFAULT);
				return;
			case OrificePackage.INSTRUMENTS__LOW_CLASS:
				setLowClass(LOW_CLASS_EDEFAULT);
				return;
			case OrificePackage.INSTRUMENTS__NEAR_ZERO:
				setNearZero(NEAR_ZERO_EDEFAULT);
				return;
			case OrificePackage.INSTRUMENTS__PRESSURE_SPAN:
				setPressureSpan(PRESSURE_SPAN_EDEFAULT);
				return;
			case OrificePackage.INSTRUMENTS__PRESSURE_CLASS:
				setPressureClass(PRESSURE_CLASS_EDEFAULT);
				return;
			case OrificePackage.INSTRUMENTS__THERMOMETER:
				setThermometer(THERMOMETER_EDEFAULT);
				return;
			case OrificePackage.INSTRUMENTS__COMPUTER_CLASS:
				setComputerClass(COMPUTER_CLASS_EDEFAULT);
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
			case OrificePackage.INSTRUMENTS__HIGH_SPAN:
				return HIGH_SPAN_EDEFAULT == null ? highSpan != null : !HIGH_SPAN_EDEFAULT.equals(highSpan);
			case OrificePackage.INSTRUMENTS__HIGH_CLASS:
				return HIGH_CLASS_EDEFAULT == null ? highClass != null : !HIGH_CLASS_EDEFAULT.equals(highClass);
			case OrificePackage.INSTRUMENTS__LOW_SPAN:
				return LOW_SPAN_EDEFAULT == null ? lowSpan != null : !LOW_SPAN_EDEFAULT.equals(lowSpan);
			case OrificePackage.INSTRUMENTS__LOW_CLASS:
				return LOW_CLASS_EDEFAULT == null ? lowClass != null : !LOW_CLASS_EDEFAULT.equals(lowClass);
			case OrificePackage.INSTRUMENTS__NEAR_ZERO:
				return NEAR_ZERO_EDEFAULT == null ? nearZero != null : !NEAR_ZERO_EDEFAULT.equals(nearZero);
			case OrificePackage.INSTRUMENTS__PRESSURE_SPAN:
				return PRESSURE_SPAN_EDEFAULT == null ? pressureSpan != null : !PRESSURE_SPAN_EDEFAULT.equals(pressureSpan);
			case OrificePackage.INSTRUMENTS__PRESSURE_CLASS:
				return PRESSURE_CLASS_EDEFAULT == null ? pressureClass != null : !PRESSURE_CLASS_EDEFAULT.equals(pressureClass);
			case OrificePackage.INSTRUMENTS__THERMOMETER:
				return thermometer != THERMOMETER_EDEFAULT;
			case OrificePackage.INSTRUMENTS__COMPUTER_CLASS:
				return COMPUTER_CLASS_EDEFAULT == null ? computerClass != null : !COMPUTER_CLASS_EDEFAULT.equals(computerClass);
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
		result.append(" (highSpan: ");
		result.append(highSpan);
		result.append(", highClass: ");
		result.append(highClass);
		result.append(", lowSpan: ");
		result.append(lowSpan);
		result.append(", lowClass: ");
		result.append(lowClass);
		result.append(", nearZero: ");
		result.append(nearZero);
		result.append(", pressureSpan: ");
		result.append(pressureSpan);
		result.append(", pressureClass: ");
		result.append(pressureClass);
		result.append(", thermometer: ");
		result.append(thermometer);
		result.append(", computerClass: ");
		result.append(computerClass);
		result.append(')');
		return result.toString();
	}

} //InstrumentsImpl
