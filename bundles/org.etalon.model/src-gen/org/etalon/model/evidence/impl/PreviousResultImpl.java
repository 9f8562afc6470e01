/**
 */
package org.etalon.model.evidence.impl;

import java.math.BigDecimal;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.etalon.model.calibration.Stroke;

import org.etalon.model.evidence.EvidencePackage;
import org.etalon.model.evidence.PreviousResult;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Previous Result</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.evidence.impl.PreviousResultImpl#getItem <em>Item</em>}</li>
 *   <li>{@link org.etalon.model.evidence.impl.PreviousResultImpl#getQuantity <em>Quantity</em>}</li>
 *   <li>{@link org.etalon.model.evidence.impl.PreviousResultImpl#getPoint <em>Point</em>}</li>
 *   <li>{@link org.etalon.model.evidence.impl.PreviousResultImpl#getPointUnit <em>Point Unit</em>}</li>
 *   <li>{@link org.etalon.model.evidence.impl.PreviousResultImpl#getStroke <em>Stroke</em>}</li>
 *   <li>{@link org.etalon.model.evidence.impl.PreviousResultImpl#getValue <em>Value</em>}</li>
 *   <li>{@link org.etalon.model.evidence.impl.PreviousResultImpl#getUnit <em>Unit</em>}</li>
 * </ul>
 *
 * @generated
 */
public class PreviousResultImpl extends MinimalEObjectImpl.Container implements PreviousResult {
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
	 * The default value of the '{@link #getQuantity() <em>Quantity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getQuantity()
	 * @generated
	 * @ordered
	 */
	protected static final String QUANTITY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getQuantity() <em>Quantity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getQuantity()
	 * @generated
	 * @ordered
	 */
	protected String quantity = QUANTITY_EDEFAULT;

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
	 * The default value of the '{@link #getPointUnit() <em>Point Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPointUnit()
	 * @generated
	 * @ordered
	 */
	protected static final String POINT_UNIT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPointUnit() <em>Point Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPointUnit()
	 * @generated
	 * @ordered
	 */
	protected String pointUnit = POINT_UNIT_EDEFAULT;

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
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected PreviousResultImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return EvidencePackage.Literals.PREVIOUS_RESULT;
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
			eNotify(new ENotificationImpl(this, Notification.SET, EvidencePackage.PREVIOUS_RESULT__ITEM, oldItem, item));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getQuantity() {
		return quantity;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setQuantity(String newQuantity) {
		String oldQuantity = quantity;
		quantity = newQuantity;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, EvidencePackage.PREVIOUS_RESULT__QUANTITY, oldQuantity, quantity));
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
			eNotify(new ENotificationImpl(this, Notification.SET, EvidencePackage.PREVIOUS_RESULT__POINT, oldPoint, point));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getPointUnit() {
		return pointUnit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPointUnit(String newPointUnit) {
		String oldPointUnit = pointUnit;
		pointUnit = newPointUnit;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, EvidencePackage.PREVIOUS_RESULT__POINT_UNIT, oldPointUnit, pointUnit));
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
			eNotify(new ENotificationImpl(this, Notification.SET, EvidencePackage.PREVIOUS_RESULT__STROKE, oldStroke, stroke));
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
			eNotify(new ENotificationImpl(this, Notification.SET, EvidencePackage.PREVIOUS_RESULT__VALUE, oldValue, value));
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
			eNotify(new ENotificationImpl(this, Notification.SET, EvidencePackage.PREVIOUS_RESULT__UNIT, oldUnit, unit));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case EvidencePackage.PREVIOUS_RESULT__ITEM:
				return getItem();
			case EvidencePackage.PREVIOUS_RESULT__QUANTITY:
				return getQuantity();
			case EvidencePackage.PREVIOUS_RESULT__POINT:
				return getPoint();
			case EvidencePackage.PREVIOUS_RESULT__POINT_UNIT:
				return getPointUnit();
			case EvidencePackage.PREVIOUS_RESULT__STROKE:
				return getStroke();
			case EvidencePackage.PREVIOUS_RESULT__VALUE:
				return getValue();
			case EvidencePackage.PREVIOUS_RESULT__UNIT:
				return getUnit();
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
			case EvidencePackage.PREVIOUS_RESULT__ITEM:
				setItem((String)newValue);
				return;
			case EvidencePackage.PREVIOUS_RESULT__QUANTITY:
				setQuantity((String)newValue);
				return;
			case EvidencePackage.PREVIOUS_RESULT__POINT:
				setPoint((BigDecimal)newValue);
				return;
			case EvidencePackage.PREVIOUS_RESULT__POINT_UNIT:
				setPointUnit((String)newValue);
				return;
			case EvidencePackage.PREVIOUS_RESULT__STROKE:
				setStroke((Stroke)newValue);
				return;
			case EvidencePackage.PREVIOUS_RESULT__VALUE:
				setValue((BigDecimal)newValue);
				return;
			case EvidencePackage.PREVIOUS_RESULT__UNIT:
				setUnit((String)newValue);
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
			case EvidencePackage.PREVIOUS_RESULT__ITEM:
				setItem(ITEM_EDEFAULT);
				return;
			case EvidencePackage.PREVIOUS_RESULT__QUANTITY:
				setQuantity(QUANTITY_EDEFAULT);
				return;
			case EvidencePackage.PREVIOUS_RESULT__POINT:
				setPoint(POINT_EDEFAULT);
				return;
			case EvidencePackage.PREVIOUS_RESULT__POINT_UNIT:
				setPointUnit(POINT_UNIT_EDEFAULT);
				return;
			case EvidencePackage.PREVIOUS_RESULT__STROKE:
				setStroke(STROKE_EDEFAULT);
				return;
			case EvidencePackage.PREVIOUS_RESULT__VALUE:
				setValue(VALUE_EDEFAULT);
				return;
			case EvidencePackage.PREVIOUS_RESULT__UNIT:
				setUnit(UNIT_EDEFAULT);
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
			case EvidencePackage.PREVIOUS_RESULT__ITEM:
				return ITEM_EDEFAULT == null ? item != null : !ITEM_EDEFAULT.equals(item);
			case EvidencePackage.PREVIOUS_RESULT__QUANTITY:
				return QUANTITY_EDEFAULT == null ? quantity != null : !QUANTITY_EDEFAULT.equals(quantity);
			case EvidencePackage.PREVIOUS_RESULT__POINT:
				return POINT_EDEFAULT == null ? point != null : !POINT_EDEFAULT.equals(point);
			case EvidencePackage.PREVIOUS_RESULT__POINT_UNIT:
				return POINT_UNIT_EDEFAULT == null ? pointUnit != null : !POINT_UNIT_EDEFAULT.equals(pointUnit);
			case EvidencePackage.PREVIOUS_RESULT__STROKE:
				return stroke != STROKE_EDEFAULT;
			case EvidencePackage.PREVIOUS_RESULT__VALUE:
				return VALUE_EDEFAULT == null ? value != null : !VALUE_EDEFAULT.equals(value);
			case EvidencePackage.PREVIOUS_RESULT__UNIT:
				return UNIT_EDEFAULT == null ? unit != null : !UNIT_EDEFAULT.equals(unit);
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
		result.append(", quantity: ");
		result.append(quantity);
		result.append(", point: ");
		result.append(point);
		result.append(", pointUnit: ");
		result.append(pointUnit);
		result.append(", stroke: ");
		result.append(stroke);
		result.append(", value: ");
		result.append(value);
		result.append(", unit: ");
		result.append(unit);
		result.append(')');
		return result.toString();
	}

} //PreviousResultImpl
