/**
 */
package org.etalon.model.calibration.impl;

import java.math.BigDecimal;

import java.time.Instant;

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

import org.etalon.model.calibration.CalibrationPackage;
import org.etalon.model.calibration.Origin;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Stroke;

import org.etalon.model.common.Setting;

import org.etalon.model.evidence.ReadingValue;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Reading</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.calibration.impl.ReadingImpl#getPoint <em>Point</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.ReadingImpl#getStroke <em>Stroke</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.ReadingImpl#getReference <em>Reference</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.ReadingImpl#getIndication <em>Indication</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.ReadingImpl#getTime <em>Time</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.ReadingImpl#getOrigin <em>Origin</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.ReadingImpl#getSource <em>Source</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.ReadingImpl#getSeries <em>Series</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.ReadingImpl#isReferenceTakenOver <em>Reference Taken Over</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.ReadingImpl#getValues <em>Values</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.ReadingImpl#getReferenceInputs <em>Reference Inputs</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ReadingImpl extends MinimalEObjectImpl.Container implements Reading {
	/**
	 * The default value of the '{@link #getPoint() <em>Point</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPoint()
	 * @generated
	 * @ordered
	 */
	protected static final BigDecimal POINT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPoint() <em>Point</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPoint()
	 * @generated
	 * @ordered
	 */
	protected BigDecimal point = POINT_EDEFAULT;

	/**
	 * The default value of the '{@link #getStroke() <em>Stroke</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStroke()
	 * @generated
	 * @ordered
	 */
	protected static final Stroke STROKE_EDEFAULT = Stroke.NONE;

	/**
	 * The cached value of the '{@link #getStroke() <em>Stroke</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStroke()
	 * @generated
	 * @ordered
	 */
	protected Stroke stroke = STROKE_EDEFAULT;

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
	 * The default value of the '{@link #getIndication() <em>Indication</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getIndication()
	 * @generated
	 * @ordered
	 */
	protected static final BigDecimal INDICATION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getIndication() <em>Indication</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getIndication()
	 * @generated
	 * @ordered
	 */
	protected BigDecimal indication = INDICATION_EDEFAULT;

	/**
	 * The default value of the '{@link #getTime() <em>Time</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTime()
	 * @generated
	 * @ordered
	 */
	protected static final Instant TIME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTime() <em>Time</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTime()
	 * @generated
	 * @ordered
	 */
	protected Instant time = TIME_EDEFAULT;

	/**
	 * The default value of the '{@link #getOrigin() <em>Origin</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOrigin()
	 * @generated
	 * @ordered
	 */
	protected static final Origin ORIGIN_EDEFAULT = Origin.TYPED;

	/**
	 * The cached value of the '{@link #getOrigin() <em>Origin</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOrigin()
	 * @generated
	 * @ordered
	 */
	protected Origin origin = ORIGIN_EDEFAULT;

	/**
	 * The default value of the '{@link #getSource() <em>Source</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSource()
	 * @generated
	 * @ordered
	 */
	protected static final String SOURCE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSource() <em>Source</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSource()
	 * @generated
	 * @ordered
	 */
	protected String source = SOURCE_EDEFAULT;

	/**
	 * The default value of the '{@link #getSeries() <em>Series</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeries()
	 * @generated
	 * @ordered
	 */
	protected static final int SERIES_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getSeries() <em>Series</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeries()
	 * @generated
	 * @ordered
	 */
	protected int series = SERIES_EDEFAULT;

	/**
	 * The default value of the '{@link #isReferenceTakenOver() <em>Reference Taken Over</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isReferenceTakenOver()
	 * @generated
	 * @ordered
	 */
	protected static final boolean REFERENCE_TAKEN_OVER_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isReferenceTakenOver() <em>Reference Taken Over</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isReferenceTakenOver()
	 * @generated
	 * @ordered
	 */
	protected boolean referenceTakenOver = REFERENCE_TAKEN_OVER_EDEFAULT;

	/**
	 * The cached value of the '{@link #getValues() <em>Values</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getValues()
	 * @generated
	 * @ordered
	 */
	protected EList<ReadingValue> values;

	/**
	 * The cached value of the '{@link #getReferenceInputs() <em>Reference Inputs</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReferenceInputs()
	 * @generated
	 * @ordered
	 */
	protected EList<Setting> referenceInputs;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ReadingImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return CalibrationPackage.Literals.READING;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public BigDecimal getPoint() {
		return point;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPoint(BigDecimal newPoint) {
		BigDecimal oldPoint = point;
		point = newPoint;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.READING__POINT, oldPoint, point));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Stroke getStroke() {
		return stroke;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStroke(Stroke newStroke) {
		Stroke oldStroke = stroke;
		stroke = newStroke == null ? STROKE_EDEFAULT : newStroke;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.READING__STROKE, oldStroke, stroke));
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
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.READING__REFERENCE, oldReference, reference));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public BigDecimal getIndication() {
		return indication;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setIndication(BigDecimal newIndication) {
		BigDecimal oldIndication = indication;
		indication = newIndication;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.READING__INDICATION, oldIndication, indication));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Instant getTime() {
		return time;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTime(Instant newTime) {
		Instant oldTime = time;
		time = newTime;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.READING__TIME, oldTime, time));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Origin getOrigin() {
		return origin;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOrigin(Origin newOrigin) {
		Origin oldOrigin = origin;
		origin = newOrigin == null ? ORIGIN_EDEFAULT : newOrigin;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.READING__ORIGIN, oldOrigin, origin));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSource() {
		return source;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSource(String newSource) {
		String oldSource = source;
		source = newSource;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.READING__SOURCE, oldSource, source));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getSeries() {
		return series;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSeries(int newSeries) {
		int oldSeries = series;
		series = newSeries;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.READING__SERIES, oldSeries, series));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isReferenceTakenOver() {
		return referenceTakenOver;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setReferenceTakenOver(boolean newReferenceTakenOver) {
		boolean oldReferenceTakenOver = referenceTakenOver;
		referenceTakenOver = newReferenceTakenOver;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.READING__REFERENCE_TAKEN_OVER, oldReferenceTakenOver, referenceTakenOver));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<ReadingValue> getValues() {
		if (values == null) {
			values = new EObjectContainmentEList<ReadingValue>(ReadingValue.class, this, CalibrationPackage.READING__VALUES);
		}
		return values;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Setting> getReferenceInputs() {
		if (referenceInputs == null) {
			referenceInputs = new EObjectContainmentEList<Setting>(Setting.class, this, CalibrationPackage.READING__REFERENCE_INPUTS);
		}
		return referenceInputs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case CalibrationPackage.READING__VALUES:
				return ((InternalEList<?>)getValues()).basicRemove(otherEnd, msgs);
			case CalibrationPackage.READING__REFERENCE_INPUTS:
				return ((InternalEList<?>)getReferenceInputs()).basicRemove(otherEnd, msgs);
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
			case CalibrationPackage.READING__POINT:
				return getPoint();
			case CalibrationPackage.READING__STROKE:
				return getStroke();
			case CalibrationPackage.READING__REFERENCE:
				return getReference();
			case CalibrationPackage.READING__INDICATION:
				return getIndication();
			case CalibrationPackage.READING__TIME:
				return getTime();
			case CalibrationPackage.READING__ORIGIN:
				return getOrigin();
			case CalibrationPackage.READING__SOURCE:
				return getSource();
			case CalibrationPackage.READING__SERIES:
				return getSeries();
			case CalibrationPackage.READING__REFERENCE_TAKEN_OVER:
				return isReferenceTakenOver();
			case CalibrationPackage.READING__VALUES:
				return getValues();
			case CalibrationPackage.READING__REFERENCE_INPUTS:
				return getReferenceInputs();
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
			case CalibrationPackage.READING__POINT:
				setPoint((BigDecimal)newValue);
				return;
			case CalibrationPackage.READING__STROKE:
				setStroke((Stroke)newValue);
				return;
			case CalibrationPackage.READING__REFERENCE:
				setReference((BigDecimal)newValue);
				return;
			case CalibrationPackage.READING__INDICATION:
				setIndication((BigDecimal)newValue);
				return;
			case CalibrationPackage.READING__TIME:
				setTime((Instant)newValue);
				return;
			case CalibrationPackage.READING__ORIGIN:
				setOrigin((Origin)newValue);
				return;
			case CalibrationPackage.READING__SOURCE:
				setSource((String)newValue);
				return;
			case CalibrationPackage.READING__SERIES:
				setSeries((Integer)newValue);
				return;
			case CalibrationPackage.READING__REFERENCE_TAKEN_OVER:
				setReferenceTakenOver((Boolean)newValue);
				return;
			case CalibrationPackage.READING__VALUES:
				getValues().clear();
				getValues().addAll((Collection<? extends ReadingValue>)newValue);
				return;
			case CalibrationPackage.READING__REFERENCE_INPUTS:
				getReferenceInputs().clear();
				getReferenceInputs().addAll((Collection<? extends Setting>)newValue);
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
			case CalibrationPackage.READING__POINT:
				setPoint(POINT_EDEFAULT);
				return;
			case CalibrationPackage.READING__STROKE:
				setStroke(STROKE_EDEFAULT);
				return;
			case CalibrationPackage.READING__REFERENCE:
				setReference(REFERENCE_EDEFAULT);
				return;
			case CalibrationPackage.READING__INDICATION:
				setIndication(INDICATION_EDEFAULT);
				return;
			case CalibrationPackage.READING__TIME:
				setTime(TIME_EDEFAULT);
				return;
			case CalibrationPackage.READING__ORIGIN:
				setOrigin(ORIGIN_EDEFAULT);
				return;
			case CalibrationPackage.READING__SOURCE:
				setSource(SOURCE_EDEFAULT);
				return;
			case CalibrationPackage.READING__SERIES:
				setSeries(SERIES_EDEFAULT);
				return;
			case CalibrationPackage.READING__REFERENCE_TAKEN_OVER:
				setReferenceTakenOver(REFERENCE_TAKEN_OVER_EDEFAULT);
				return;
			case CalibrationPackage.READING__VALUES:
				getValues().clear();
				return;
			case CalibrationPackage.READING__REFERENCE_INPUTS:
				getReferenceInputs().clear();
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
			case CalibrationPackage.READING__POINT:
				return POINT_EDEFAULT == null ? point != null : !POINT_EDEFAULT.equals(point);
			case CalibrationPackage.READING__STROKE:
				return stroke != STROKE_EDEFAULT;
			case CalibrationPackage.READING__REFERENCE:
				return REFERENCE_EDEFAULT == null ? reference != null : !REFERENCE_EDEFAULT.equals(reference);
			case CalibrationPackage.READING__INDICATION:
				return INDICATION_EDEFAULT == null ? indication != null : !INDICATION_EDEFAULT.equals(indication);
			case CalibrationPackage.READING__TIME:
				return TIME_EDEFAULT == null ? time != null : !TIME_EDEFAULT.equals(time);
			case CalibrationPackage.READING__ORIGIN:
				return origin != ORIGIN_EDEFAULT;
			case CalibrationPackage.READING__SOURCE:
				return SOURCE_EDEFAULT == null ? source != null : !SOURCE_EDEFAULT.equals(source);
			case CalibrationPackage.READING__SERIES:
				return series != SERIES_EDEFAULT;
			case CalibrationPackage.READING__REFERENCE_TAKEN_OVER:
				return referenceTakenOver != REFERENCE_TAKEN_OVER_EDEFAULT;
			case CalibrationPackage.READING__VALUES:
				return values != null && !values.isEmpty();
			case CalibrationPackage.READING__REFERENCE_INPUTS:
				return referenceInputs != null && !referenceInputs.isEmpty();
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
		result.append(" (point: ");
		result.append(point);
		result.append(", stroke: ");
		result.append(stroke);
		result.append(", reference: ");
		result.append(reference);
		result.append(", indication: ");
		result.append(indication);
		result.append(", time: ");
		result.append(time);
		result.append(", origin: ");
		result.append(origin);
		result.append(", source: ");
		result.append(source);
		result.append(", series: ");
		result.append(series);
		result.append(", referenceTakenOver: ");
		result.append(referenceTakenOver);
		result.append(')');
		return result.toString();
	}

} //ReadingImpl
