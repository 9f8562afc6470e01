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
import org.etalon.model.calibration.Range;
import org.etalon.model.calibration.Segment;

import org.etalon.model.procedure.Transfer;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Range</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.calibration.impl.RangeImpl#getMeasurand <em>Measurand</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.RangeImpl#getLower <em>Lower</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.RangeImpl#getUpper <em>Upper</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.RangeImpl#getUnit <em>Unit</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.RangeImpl#getResolution <em>Resolution</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.RangeImpl#getFixedPoints <em>Fixed Points</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.RangeImpl#getSegments <em>Segments</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.RangeImpl#getDivision <em>Division</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.RangeImpl#getNumberedEvery <em>Numbered Every</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.RangeImpl#getTransfer <em>Transfer</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.RangeImpl#getTransferFormula <em>Transfer Formula</em>}</li>
 * </ul>
 *
 * @generated
 */
public class RangeImpl extends MinimalEObjectImpl.Container implements Range {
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
	 * The default value of the '{@link #getResolution() <em>Resolution</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getResolution()
	 * @generated
	 * @ordered
	 */
	protected static final BigDecimal RESOLUTION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getResolution() <em>Resolution</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getResolution()
	 * @generated
	 * @ordered
	 */
	protected BigDecimal resolution = RESOLUTION_EDEFAULT;

	/**
	 * The cached value of the '{@link #getFixedPoints() <em>Fixed Points</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFixedPoints()
	 * @generated
	 * @ordered
	 */
	protected List<BigDecimal> fixedPoints;

	/**
	 * The cached value of the '{@link #getSegments() <em>Segments</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSegments()
	 * @generated
	 * @ordered
	 */
	protected EList<Segment> segments;

	/**
	 * The default value of the '{@link #getDivision() <em>Division</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDivision()
	 * @generated
	 * @ordered
	 */
	protected static final BigDecimal DIVISION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDivision() <em>Division</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDivision()
	 * @generated
	 * @ordered
	 */
	protected BigDecimal division = DIVISION_EDEFAULT;

	/**
	 * The default value of the '{@link #getNumberedEvery() <em>Numbered Every</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNumberedEvery()
	 * @generated
	 * @ordered
	 */
	protected static final BigDecimal NUMBERED_EVERY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getNumberedEvery() <em>Numbered Every</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNumberedEvery()
	 * @generated
	 * @ordered
	 */
	protected BigDecimal numberedEvery = NUMBERED_EVERY_EDEFAULT;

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
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected RangeImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return CalibrationPackage.Literals.RANGE;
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
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.RANGE__MEASURAND, oldMeasurand, measurand));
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
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.RANGE__LOWER, oldLower, lower));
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
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.RANGE__UPPER, oldUpper, upper));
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
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.RANGE__UNIT, oldUnit, unit));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public BigDecimal getResolution() {
		return resolution;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setResolution(BigDecimal newResolution) {
		BigDecimal oldResolution = resolution;
		resolution = newResolution;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.RANGE__RESOLUTION, oldResolution, resolution));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public List<BigDecimal> getFixedPoints() {
		return fixedPoints;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFixedPoints(List<BigDecimal> newFixedPoints) {
		List<BigDecimal> oldFixedPoints = fixedPoints;
		fixedPoints = newFixedPoints;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.RANGE__FIXED_POINTS, oldFixedPoints, fixedPoints));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Segment> getSegments() {
		if (segments == null) {
			segments = new EObjectContainmentEList<Segment>(Segment.class, this, CalibrationPackage.RANGE__SEGMENTS);
		}
		return segments;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public BigDecimal getDivision() {
		return division;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDivision(BigDecimal newDivision) {
		BigDecimal oldDivision = division;
		division = newDivision;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.RANGE__DIVISION, oldDivision, division));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public BigDecimal getNumberedEvery() {
		return numberedEvery;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setNumberedEvery(BigDecimal newNumberedEvery) {
		BigDecimal oldNumberedEvery = numberedEvery;
		numberedEvery = newNumberedEvery;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.RANGE__NUMBERED_EVERY, oldNumberedEvery, numberedEvery));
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
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.RANGE__TRANSFER, oldTransfer, transfer));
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
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.RANGE__TRANSFER_FORMULA, oldTransferFormula, transferFormula));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case CalibrationPackage.RANGE__SEGMENTS:
				return ((InternalEList<?>)getSegments()).basicRemove(otherEnd, msgs);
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
			case CalibrationPackage.RANGE__MEASURAND:
				return getMeasurand();
			case CalibrationPackage.RANGE__LOWER:
				return getLower();
			case CalibrationPackage.RANGE__UPPER:
				return getUpper();
			case CalibrationPackage.RANGE__UNIT:
				return getUnit();
			case CalibrationPackage.RANGE__RESOLUTION:
				return getResolution();
			case CalibrationPackage.RANGE__FIXED_POINTS:
				return getFixedPoints();
			case CalibrationPackage.RANGE__SEGMENTS:
				return getSegments();
			case CalibrationPackage.RANGE__DIVISION:
				return getDivision();
			case CalibrationPackage.RANGE__NUMBERED_EVERY:
				return getNumberedEvery();
			case CalibrationPackage.RANGE__TRANSFER:
				return getTransfer();
			case CalibrationPackage.RANGE__TRANSFER_FORMULA:
				return getTransferFormula();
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
			case CalibrationPackage.RANGE__MEASURAND:
				setMeasurand((String)newValue);
				return;
			case CalibrationPackage.RANGE__LOWER:
				setLower((BigDecimal)newValue);
				return;
			case CalibrationPackage.RANGE__UPPER:
				setUpper((BigDecimal)newValue);
				return;
			case CalibrationPackage.RANGE__UNIT:
				setUnit((String)newValue);
				return;
			case CalibrationPackage.RANGE__RESOLUTION:
				setResolution((BigDecimal)newValue);
				return;
			case CalibrationPackage.RANGE__FIXED_POINTS:
				setFixedPoints((List<BigDecimal>)newValue);
				return;
			case CalibrationPackage.RANGE__SEGMENTS:
				getSegments().clear();
				getSegments().addAll((Collection<? extends Segment>)newValue);
				return;
			case CalibrationPackage.RANGE__DIVISION:
				setDivision((BigDecimal)newValue);
				return;
			case CalibrationPackage.RANGE__NUMBERED_EVERY:
				setNumberedEvery((BigDecimal)newValue);
				return;
			case CalibrationPackage.RANGE__TRANSFER:
				setTransfer((Transfer)newValue);
				return;
			case CalibrationPackage.RANGE__TRANSFER_FORMULA:
				setTransferFormula((String)newValue);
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
			case CalibrationPackage.RANGE__MEASURAND:
				setMeasurand(MEASURAND_EDEFAULT);
				return;
			case CalibrationPackage.RANGE__LOWER:
				setLower(LOWER_EDEFAULT);
				return;
			case CalibrationPackage.RANGE__UPPER:
				setUpper(UPPER_EDEFAULT);
				return;
			case CalibrationPackage.RANGE__UNIT:
				setUnit(UNIT_EDEFAULT);
				return;
			case CalibrationPackage.RANGE__RESOLUTION:
				setResolution(RESOLUTION_EDEFAULT);
				return;
			case CalibrationPackage.RANGE__FIXED_POINTS:
				setFixedPoints((List<BigDecimal>)null);
				return;
			case CalibrationPackage.RANGE__SEGMENTS:
				getSegments().clear();
				return;
			case CalibrationPackage.RANGE__DIVISION:
				setDivision(DIVISION_EDEFAULT);
				return;
			case CalibrationPackage.RANGE__NUMBERED_EVERY:
				setNumberedEvery(NUMBERED_EVERY_EDEFAULT);
				return;
			case CalibrationPackage.RANGE__TRANSFER:
				setTransfer(TRANSFER_EDEFAULT);
				return;
			case CalibrationPackage.RANGE__TRANSFER_FORMULA:
				setTransferFormula(TRANSFER_FORMULA_EDEFAULT);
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
			case CalibrationPackage.RANGE__MEASURAND:
				return MEASURAND_EDEFAULT == null ? measurand != null : !MEASURAND_EDEFAULT.equals(measurand);
			case CalibrationPackage.RANGE__LOWER:
				return LOWER_EDEFAULT == null ? lower != null : !LOWER_EDEFAULT.equals(lower);
			case CalibrationPackage.RANGE__UPPER:
				return UPPER_EDEFAULT == null ? upper != null : !UPPER_EDEFAULT.equals(upper);
			case CalibrationPackage.RANGE__UNIT:
				return UNIT_EDEFAULT == null ? unit != null : !UNIT_EDEFAULT.equals(unit);
			case CalibrationPackage.RANGE__RESOLUTION:
				return RESOLUTION_EDEFAULT == null ? resolution != null : !RESOLUTION_EDEFAULT.equals(resolution);
			case CalibrationPackage.RANGE__FIXED_POINTS:
				return fixedPoints != null;
			case CalibrationPackage.RANGE__SEGMENTS:
				return segments != null && !segments.isEmpty();
			case CalibrationPackage.RANGE__DIVISION:
				return DIVISION_EDEFAULT == null ? division != null : !DIVISION_EDEFAULT.equals(division);
			case CalibrationPackage.RANGE__NUMBERED_EVERY:
				return NUMBERED_EVERY_EDEFAULT == null ? numberedEvery != null : !NUMBERED_EVERY_EDEFAULT.equals(numberedEvery);
			case CalibrationPackage.RANGE__TRANSFER:
				return transfer != TRANSFER_EDEFAULT;
			case CalibrationPackage.RANGE__TRANSFER_FORMULA:
				return TRANSFER_FORMULA_EDEFAULT == null ? transferFormula != null : !TRANSFER_FORMULA_EDEFAULT.equals(transferFormula);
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
		result.append(", lower: ");
		result.append(lower);
		result.append(", upper: ");
		result.append(upper);
		result.append(", unit: ");
		result.append(unit);
		result.append(", resolution: ");
		result.append(resolution);
		result.append(", fixedPoints: ");
		result.append(fixedPoints);
		result.append(", division: ");
		result.append(division);
		result.append(", numberedEvery: ");
		result.append(numberedEvery);
		result.append(", transfer: ");
		result.append(transfer);
		result.append(", transferFormula: ");
		result.append(transferFormula);
		result.append(')');
		return result.toString();
	}

} //RangeImpl
