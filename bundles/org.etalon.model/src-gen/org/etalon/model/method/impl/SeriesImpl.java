/**
 */
package org.etalon.model.method.impl;

import java.math.BigDecimal;

import java.util.List;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.etalon.model.calibration.Stroke;

import org.etalon.model.common.Label;

import org.etalon.model.method.MethodPackage;
import org.etalon.model.method.Series;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Series</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.method.impl.SeriesImpl#getNumber <em>Number</em>}</li>
 *   <li>{@link org.etalon.model.method.impl.SeriesImpl#getStroke <em>Stroke</em>}</li>
 *   <li>{@link org.etalon.model.method.impl.SeriesImpl#getWhen <em>When</em>}</li>
 *   <li>{@link org.etalon.model.method.impl.SeriesImpl#isOptional <em>Optional</em>}</li>
 *   <li>{@link org.etalon.model.method.impl.SeriesImpl#getShares <em>Shares</em>}</li>
 *   <li>{@link org.etalon.model.method.impl.SeriesImpl#isRemounted <em>Remounted</em>}</li>
 *   <li>{@link org.etalon.model.method.impl.SeriesImpl#getPreloads <em>Preloads</em>}</li>
 *   <li>{@link org.etalon.model.method.impl.SeriesImpl#getLabel <em>Label</em>}</li>
 * </ul>
 *
 * @generated
 */
public class SeriesImpl extends MinimalEObjectImpl.Container implements Series {
	/**
	 * The default value of the '{@link #getNumber() <em>Number</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNumber()
	 * @generated
	 * @ordered
	 */
	protected static final int NUMBER_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getNumber() <em>Number</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNumber()
	 * @generated
	 * @ordered
	 */
	protected int number = NUMBER_EDEFAULT;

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
	 * The default value of the '{@link #getWhen() <em>When</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWhen()
	 * @generated
	 * @ordered
	 */
	protected static final String WHEN_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getWhen() <em>When</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWhen()
	 * @generated
	 * @ordered
	 */
	protected String when = WHEN_EDEFAULT;

	/**
	 * The default value of the '{@link #isOptional() <em>Optional</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isOptional()
	 * @generated
	 * @ordered
	 */
	protected static final boolean OPTIONAL_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isOptional() <em>Optional</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isOptional()
	 * @generated
	 * @ordered
	 */
	protected boolean optional = OPTIONAL_EDEFAULT;

	/**
	 * The cached value of the '{@link #getShares() <em>Shares</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getShares()
	 * @generated
	 * @ordered
	 */
	protected List<BigDecimal> shares;

	/**
	 * The default value of the '{@link #isRemounted() <em>Remounted</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isRemounted()
	 * @generated
	 * @ordered
	 */
	protected static final boolean REMOUNTED_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isRemounted() <em>Remounted</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isRemounted()
	 * @generated
	 * @ordered
	 */
	protected boolean remounted = REMOUNTED_EDEFAULT;

	/**
	 * The default value of the '{@link #getPreloads() <em>Preloads</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPreloads()
	 * @generated
	 * @ordered
	 */
	protected static final int PRELOADS_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getPreloads() <em>Preloads</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPreloads()
	 * @generated
	 * @ordered
	 */
	protected int preloads = PRELOADS_EDEFAULT;

	/**
	 * The cached value of the '{@link #getLabel() <em>Label</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLabel()
	 * @generated
	 * @ordered
	 */
	protected Label label;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected SeriesImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return MethodPackage.Literals.SERIES;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getNumber() {
		return number;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setNumber(int newNumber) {
		int oldNumber = number;
		number = newNumber;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MethodPackage.SERIES__NUMBER, oldNumber, number));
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
			eNotify(new ENotificationImpl(this, Notification.SET, MethodPackage.SERIES__STROKE, oldStroke, stroke));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getWhen() {
		return when;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWhen(String newWhen) {
		String oldWhen = when;
		when = newWhen;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MethodPackage.SERIES__WHEN, oldWhen, when));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isOptional() {
		return optional;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOptional(boolean newOptional) {
		boolean oldOptional = optional;
		optional = newOptional;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MethodPackage.SERIES__OPTIONAL, oldOptional, optional));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public List<BigDecimal> getShares() {
		return shares;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setShares(List<BigDecimal> newShares) {
		List<BigDecimal> oldShares = shares;
		shares = newShares;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MethodPackage.SERIES__SHARES, oldShares, shares));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isRemounted() {
		return remounted;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRemounted(boolean newRemounted) {
		boolean oldRemounted = remounted;
		remounted = newRemounted;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MethodPackage.SERIES__REMOUNTED, oldRemounted, remounted));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getPreloads() {
		return preloads;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPreloads(int newPreloads) {
		int oldPreloads = preloads;
		preloads = newPreloads;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MethodPackage.SERIES__PRELOADS, oldPreloads, preloads));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Label getLabel() {
		return label;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetLabel(Label newLabel, NotificationChain msgs) {
		Label oldLabel = label;
		label = newLabel;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, MethodPackage.SERIES__LABEL, oldLabel, newLabel);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLabel(Label newLabel) {
		if (newLabel != label) {
			NotificationChain msgs = null;
			if (label != null)
				msgs = ((InternalEObject)label).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - MethodPackage.SERIES__LABEL, null, msgs);
			if (newLabel != null)
				msgs = ((InternalEObject)newLabel).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - MethodPackage.SERIES__LABEL, null, msgs);
			msgs = basicSetLabel(newLabel, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MethodPackage.SERIES__LABEL, newLabel, newLabel));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case MethodPackage.SERIES__LABEL:
				return basicSetLabel(null, msgs);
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
			case MethodPackage.SERIES__NUMBER:
				return getNumber();
			case MethodPackage.SERIES__STROKE:
				return getStroke();
			case MethodPackage.SERIES__WHEN:
				return getWhen();
			case MethodPackage.SERIES__OPTIONAL:
				return isOptional();
			case MethodPackage.SERIES__SHARES:
				return getShares();
			case MethodPackage.SERIES__REMOUNTED:
				return isRemounted();
			case MethodPackage.SERIES__PRELOADS:
				return getPreloads();
			case MethodPackage.SERIES__LABEL:
				return getLabel();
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
			case MethodPackage.SERIES__NUMBER:
				setNumber((Integer)newValue);
				return;
			case MethodPackage.SERIES__STROKE:
				setStroke((Stroke)newValue);
				return;
			case MethodPackage.SERIES__WHEN:
				setWhen((String)newValue);
				return;
			case MethodPackage.SERIES__OPTIONAL:
				setOptional((Boolean)newValue);
				return;
			case MethodPackage.SERIES__SHARES:
				setShares((List<BigDecimal>)newValue);
				return;
			case MethodPackage.SERIES__REMOUNTED:
				setRemounted((Boolean)newValue);
				return;
			case MethodPackage.SERIES__PRELOADS:
				setPreloads((Integer)newValue);
				return;
			case MethodPackage.SERIES__LABEL:
				setLabel((Label)newValue);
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
			case MethodPackage.SERIES__NUMBER:
				setNumber(NUMBER_EDEFAULT);
				return;
			case MethodPackage.SERIES__STROKE:
				setStroke(STROKE_EDEFAULT);
				return;
			case MethodPackage.SERIES__WHEN:
				setWhen(WHEN_EDEFAULT);
				return;
			case MethodPackage.SERIES__OPTIONAL:
				setOptional(OPTIONAL_EDEFAULT);
				return;
			case MethodPackage.SERIES__SHARES:
				setShares((List<BigDecimal>)null);
				return;
			case MethodPackage.SERIES__REMOUNTED:
				setRemounted(REMOUNTED_EDEFAULT);
				return;
			case MethodPackage.SERIES__PRELOADS:
				setPreloads(PRELOADS_EDEFAULT);
				return;
			case MethodPackage.SERIES__LABEL:
				setLabel((Label)null);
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
			case MethodPackage.SERIES__NUMBER:
				return number != NUMBER_EDEFAULT;
			case MethodPackage.SERIES__STROKE:
				return stroke != STROKE_EDEFAULT;
			case MethodPackage.SERIES__WHEN:
				return WHEN_EDEFAULT == null ? when != null : !WHEN_EDEFAULT.equals(when);
			case MethodPackage.SERIES__OPTIONAL:
				return optional != OPTIONAL_EDEFAULT;
			case MethodPackage.SERIES__SHARES:
				return shares != null;
			case MethodPackage.SERIES__REMOUNTED:
				return remounted != REMOUNTED_EDEFAULT;
			case MethodPackage.SERIES__PRELOADS:
				return preloads != PRELOADS_EDEFAULT;
			case MethodPackage.SERIES__LABEL:
				return label != null;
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
		result.append(" (number: ");
		result.append(number);
		result.append(", stroke: ");
		result.append(stroke);
		result.append(", when: ");
		result.append(when);
		result.append(", optional: ");
		result.append(optional);
		result.append(", shares: ");
		result.append(shares);
		result.append(", remounted: ");
		result.append(remounted);
		result.append(", preloads: ");
		result.append(preloads);
		result.append(')');
		return result.toString();
	}

} //SeriesImpl
