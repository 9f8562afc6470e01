/**
 */
package org.etalon.model.calibration.impl;

import java.math.BigDecimal;

import java.util.Collection;
import java.util.List;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.etalon.model.calibration.CalibrationPackage;
import org.etalon.model.calibration.Measurement;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Reading;

import org.etalon.model.evidence.InstrumentUsed;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Measurement</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.calibration.impl.MeasurementImpl#getItem <em>Item</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.MeasurementImpl#getPhase <em>Phase</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.MeasurementImpl#getSetPoints <em>Set Points</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.MeasurementImpl#getCycles <em>Cycles</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.MeasurementImpl#getRepeats <em>Repeats</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.MeasurementImpl#getReadings <em>Readings</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.MeasurementImpl#isCustomerPoints <em>Customer Points</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.MeasurementImpl#getInstruments <em>Instruments</em>}</li>
 * </ul>
 *
 * @generated
 */
public class MeasurementImpl extends MinimalEObjectImpl.Container implements Measurement {
	/**
	 * The default value of the '{@link #getItem() <em>Item</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getItem()
	 * @generated
	 * @ordered
	 */
	protected static final String ITEM_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getItem() <em>Item</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getItem()
	 * @generated
	 * @ordered
	 */
	protected String item = ITEM_EDEFAULT;

	/**
	 * The default value of the '{@link #getPhase() <em>Phase</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPhase()
	 * @generated
	 * @ordered
	 */
	protected static final Phase PHASE_EDEFAULT = Phase.AS_FOUND;

	/**
	 * The cached value of the '{@link #getPhase() <em>Phase</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPhase()
	 * @generated
	 * @ordered
	 */
	protected Phase phase = PHASE_EDEFAULT;

	/**
	 * The cached value of the '{@link #getSetPoints() <em>Set Points</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSetPoints()
	 * @generated
	 * @ordered
	 */
	protected List<BigDecimal> setPoints;

	/**
	 * The default value of the '{@link #getCycles() <em>Cycles</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCycles()
	 * @generated
	 * @ordered
	 */
	protected static final int CYCLES_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getCycles() <em>Cycles</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCycles()
	 * @generated
	 * @ordered
	 */
	protected int cycles = CYCLES_EDEFAULT;

	/**
	 * The default value of the '{@link #getRepeats() <em>Repeats</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRepeats()
	 * @generated
	 * @ordered
	 */
	protected static final int REPEATS_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getRepeats() <em>Repeats</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRepeats()
	 * @generated
	 * @ordered
	 */
	protected int repeats = REPEATS_EDEFAULT;

	/**
	 * The cached value of the '{@link #getReadings() <em>Readings</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReadings()
	 * @generated
	 * @ordered
	 */
	protected EList<Reading> readings;

	/**
	 * The default value of the '{@link #isCustomerPoints() <em>Customer Points</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isCustomerPoints()
	 * @generated
	 * @ordered
	 */
	protected static final boolean CUSTOMER_POINTS_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isCustomerPoints() <em>Customer Points</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isCustomerPoints()
	 * @generated
	 * @ordered
	 */
	protected boolean customerPoints = CUSTOMER_POINTS_EDEFAULT;

	/**
	 * The cached value of the '{@link #getInstruments() <em>Instruments</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInstruments()
	 * @generated
	 * @ordered
	 */
	protected EList<InstrumentUsed> instruments;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected MeasurementImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return CalibrationPackage.Literals.MEASUREMENT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getItem() {
		return item;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setItem(String newItem) {
		String oldItem = item;
		item = newItem;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.MEASUREMENT__ITEM, oldItem, item));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Phase getPhase() {
		return phase;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPhase(Phase newPhase) {
		Phase oldPhase = phase;
		phase = newPhase == null ? PHASE_EDEFAULT : newPhase;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.MEASUREMENT__PHASE, oldPhase, phase));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public List<BigDecimal> getSetPoints() {
		return setPoints;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSetPoints(List<BigDecimal> newSetPoints) {
		List<BigDecimal> oldSetPoints = setPoints;
		setPoints = newSetPoints;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.MEASUREMENT__SET_POINTS, oldSetPoints, setPoints));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getCycles() {
		return cycles;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCycles(int newCycles) {
		int oldCycles = cycles;
		cycles = newCycles;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.MEASUREMENT__CYCLES, oldCycles, cycles));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getRepeats() {
		return repeats;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRepeats(int newRepeats) {
		int oldRepeats = repeats;
		repeats = newRepeats;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.MEASUREMENT__REPEATS, oldRepeats, repeats));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Reading> getReadings() {
		if (readings == null) {
			readings = new EObjectContainmentEList<Reading>(Reading.class, this, CalibrationPackage.MEASUREMENT__READINGS);
		}
		return readings;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isCustomerPoints() {
		return customerPoints;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCustomerPoints(boolean newCustomerPoints) {
		boolean oldCustomerPoints = customerPoints;
		customerPoints = newCustomerPoints;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.MEASUREMENT__CUSTOMER_POINTS, oldCustomerPoints, customerPoints));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<InstrumentUsed> getInstruments() {
		if (instruments == null) {
			instruments = new EObjectContainmentEList<InstrumentUsed>(InstrumentUsed.class, this, CalibrationPackage.MEASUREMENT__INSTRUMENTS);
		}
		return instruments;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case CalibrationPackage.MEASUREMENT__READINGS:
				return ((InternalEList<?>)getReadings()).basicRemove(otherEnd, msgs);
			case CalibrationPackage.MEASUREMENT__INSTRUMENTS:
				return ((InternalEList<?>)getInstruments()).basicRemove(otherEnd, msgs);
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
			case CalibrationPackage.MEASUREMENT__ITEM:
				return getItem();
			case CalibrationPackage.MEASUREMENT__PHASE:
				return getPhase();
			case CalibrationPackage.MEASUREMENT__SET_POINTS:
				return getSetPoints();
			case CalibrationPackage.MEASUREMENT__CYCLES:
				return getCycles();
			case CalibrationPackage.MEASUREMENT__REPEATS:
				return getRepeats();
			case CalibrationPackage.MEASUREMENT__READINGS:
				return getReadings();
			case CalibrationPackage.MEASUREMENT__CUSTOMER_POINTS:
				return isCustomerPoints();
			case CalibrationPackage.MEASUREMENT__INSTRUMENTS:
				return getInstruments();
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
			case CalibrationPackage.MEASUREMENT__ITEM:
				setItem((String)newValue);
				return;
			case CalibrationPackage.MEASUREMENT__PHASE:
				setPhase((Phase)newValue);
				return;
			case CalibrationPackage.MEASUREMENT__SET_POINTS:
				setSetPoints((List<BigDecimal>)newValue);
				return;
			case CalibrationPackage.MEASUREMENT__CYCLES:
				setCycles((Integer)newValue);
				return;
			case CalibrationPackage.MEASUREMENT__REPEATS:
				setRepeats((Integer)newValue);
				return;
			case CalibrationPackage.MEASUREMENT__READINGS:
				getReadings().clear();
				getReadings().addAll((Collection<? extends Reading>)newValue);
				return;
			case CalibrationPackage.MEASUREMENT__CUSTOMER_POINTS:
				setCustomerPoints((Boolean)newValue);
				return;
			case CalibrationPackage.MEASUREMENT__INSTRUMENTS:
				getInstruments().clear();
				getInstruments().addAll((Collection<? extends InstrumentUsed>)newValue);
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
			case CalibrationPackage.MEASUREMENT__ITEM:
				setItem(ITEM_EDEFAULT);
				return;
			case CalibrationPackage.MEASUREMENT__PHASE:
				setPhase(PHASE_EDEFAULT);
				return;
			case CalibrationPackage.MEASUREMENT__SET_POINTS:
				setSetPoints((List<BigDecimal>)null);
				return;
			case CalibrationPackage.MEASUREMENT__CYCLES:
				setCycles(CYCLES_EDEFAULT);
				return;
			case CalibrationPackage.MEASUREMENT__REPEATS:
				setRepeats(REPEATS_EDEFAULT);
				return;
			case CalibrationPackage.MEASUREMENT__READINGS:
				getReadings().clear();
				return;
			case CalibrationPackage.MEASUREMENT__CUSTOMER_POINTS:
				setCustomerPoints(CUSTOMER_POINTS_EDEFAULT);
				return;
			case CalibrationPackage.MEASUREMENT__INSTRUMENTS:
				getInstruments().clear();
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
			case CalibrationPackage.MEASUREMENT__ITEM:
				return ITEM_EDEFAULT == null ? item != null : !ITEM_EDEFAULT.equals(item);
			case CalibrationPackage.MEASUREMENT__PHASE:
				return phase != PHASE_EDEFAULT;
			case CalibrationPackage.MEASUREMENT__SET_POINTS:
				return setPoints != null;
			case CalibrationPackage.MEASUREMENT__CYCLES:
				return cycles != CYCLES_EDEFAULT;
			case CalibrationPackage.MEASUREMENT__REPEATS:
				return repeats != REPEATS_EDEFAULT;
			case CalibrationPackage.MEASUREMENT__READINGS:
				return readings != null && !readings.isEmpty();
			case CalibrationPackage.MEASUREMENT__CUSTOMER_POINTS:
				return customerPoints != CUSTOMER_POINTS_EDEFAULT;
			case CalibrationPackage.MEASUREMENT__INSTRUMENTS:
				return instruments != null && !instruments.isEmpty();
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
		result.append(" (item: ");
		result.append(item);
		result.append(", phase: ");
		result.append(phase);
		result.append(", setPoints: ");
		result.append(setPoints);
		result.append(", cycles: ");
		result.append(cycles);
		result.append(", repeats: ");
		result.append(repeats);
		result.append(", customerPoints: ");
		result.append(customerPoints);
		result.append(')');
		return result.toString();
	}

} //MeasurementImpl
