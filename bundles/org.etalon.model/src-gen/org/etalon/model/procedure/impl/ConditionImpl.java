/**
 */
package org.etalon.model.procedure.impl;

import java.math.BigDecimal;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.etalon.model.common.Label;

import org.etalon.model.procedure.Condition;
import org.etalon.model.procedure.ProcedurePackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Condition</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.procedure.impl.ConditionImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.ConditionImpl#getUnit <em>Unit</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.ConditionImpl#getMinimum <em>Minimum</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.ConditionImpl#getMaximum <em>Maximum</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.ConditionImpl#getLabel <em>Label</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.ConditionImpl#getMinimumFrom <em>Minimum From</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.ConditionImpl#getMaximumFrom <em>Maximum From</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.ConditionImpl#isMakerMayDeclare <em>Maker May Declare</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ConditionImpl extends MinimalEObjectImpl.Container implements Condition {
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
	 * The default value of the '{@link #getMinimum() <em>Minimum</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMinimum()
	 * @generated
	 * @ordered
	 */
	protected static final BigDecimal MINIMUM_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMinimum() <em>Minimum</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMinimum()
	 * @generated
	 * @ordered
	 */
	protected BigDecimal minimum = MINIMUM_EDEFAULT;

	/**
	 * The default value of the '{@link #getMaximum() <em>Maximum</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaximum()
	 * @generated
	 * @ordered
	 */
	protected static final BigDecimal MAXIMUM_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMaximum() <em>Maximum</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaximum()
	 * @generated
	 * @ordered
	 */
	protected BigDecimal maximum = MAXIMUM_EDEFAULT;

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
	 * The default value of the '{@link #getMinimumFrom() <em>Minimum From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMinimumFrom()
	 * @generated
	 * @ordered
	 */
	protected static final String MINIMUM_FROM_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMinimumFrom() <em>Minimum From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMinimumFrom()
	 * @generated
	 * @ordered
	 */
	protected String minimumFrom = MINIMUM_FROM_EDEFAULT;

	/**
	 * The default value of the '{@link #getMaximumFrom() <em>Maximum From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaximumFrom()
	 * @generated
	 * @ordered
	 */
	protected static final String MAXIMUM_FROM_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMaximumFrom() <em>Maximum From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaximumFrom()
	 * @generated
	 * @ordered
	 */
	protected String maximumFrom = MAXIMUM_FROM_EDEFAULT;

	/**
	 * The default value of the '{@link #isMakerMayDeclare() <em>Maker May Declare</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isMakerMayDeclare()
	 * @generated
	 * @ordered
	 */
	protected static final boolean MAKER_MAY_DECLARE_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isMakerMayDeclare() <em>Maker May Declare</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isMakerMayDeclare()
	 * @generated
	 * @ordered
	 */
	protected boolean makerMayDeclare = MAKER_MAY_DECLARE_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ConditionImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ProcedurePackage.Literals.CONDITION;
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
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.CONDITION__NAME, oldName, name));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.CONDITION__UNIT, oldUnit, unit));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public BigDecimal getMinimum() {
		return minimum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMinimum(BigDecimal newMinimum) {
		BigDecimal oldMinimum = minimum;
		minimum = newMinimum;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.CONDITION__MINIMUM, oldMinimum, minimum));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public BigDecimal getMaximum() {
		return maximum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMaximum(BigDecimal newMaximum) {
		BigDecimal oldMaximum = maximum;
		maximum = newMaximum;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.CONDITION__MAXIMUM, oldMaximum, maximum));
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
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ProcedurePackage.CONDITION__LABEL, oldLabel, newLabel);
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
				msgs = ((InternalEObject)label).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ProcedurePackage.CONDITION__LABEL, null, msgs);
			if (newLabel != null)
				msgs = ((InternalEObject)newLabel).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ProcedurePackage.CONDITION__LABEL, null, msgs);
			msgs = basicSetLabel(newLabel, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.CONDITION__LABEL, newLabel, newLabel));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getMinimumFrom() {
		return minimumFrom;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMinimumFrom(String newMinimumFrom) {
		String oldMinimumFrom = minimumFrom;
		minimumFrom = newMinimumFrom;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.CONDITION__MINIMUM_FROM, oldMinimumFrom, minimumFrom));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getMaximumFrom() {
		return maximumFrom;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMaximumFrom(String newMaximumFrom) {
		String oldMaximumFrom = maximumFrom;
		maximumFrom = newMaximumFrom;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.CONDITION__MAXIMUM_FROM, oldMaximumFrom, maximumFrom));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isMakerMayDeclare() {
		return makerMayDeclare;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMakerMayDeclare(boolean newMakerMayDeclare) {
		boolean oldMakerMayDeclare = makerMayDeclare;
		makerMayDeclare = newMakerMayDeclare;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.CONDITION__MAKER_MAY_DECLARE, oldMakerMayDeclare, makerMayDeclare));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ProcedurePackage.CONDITION__LABEL:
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
			case ProcedurePackage.CONDITION__NAME:
				return getName();
			case ProcedurePackage.CONDITION__UNIT:
				return getUnit();
			case ProcedurePackage.CONDITION__MINIMUM:
				return getMinimum();
			case ProcedurePackage.CONDITION__MAXIMUM:
				return getMaximum();
			case ProcedurePackage.CONDITION__LABEL:
				return getLabel();
			case ProcedurePackage.CONDITION__MINIMUM_FROM:
				return getMinimumFrom();
			case ProcedurePackage.CONDITION__MAXIMUM_FROM:
				return getMaximumFrom();
			case ProcedurePackage.CONDITION__MAKER_MAY_DECLARE:
				return isMakerMayDeclare();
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
			case ProcedurePackage.CONDITION__NAME:
				setName((String)newValue);
				return;
			case ProcedurePackage.CONDITION__UNIT:
				setUnit((String)newValue);
				return;
			case ProcedurePackage.CONDITION__MINIMUM:
				setMinimum((BigDecimal)newValue);
				return;
			case ProcedurePackage.CONDITION__MAXIMUM:
				setMaximum((BigDecimal)newValue);
				return;
			case ProcedurePackage.CONDITION__LABEL:
				setLabel((Label)newValue);
				return;
			case ProcedurePackage.CONDITION__MINIMUM_FROM:
				setMinimumFrom((String)newValue);
				return;
			case ProcedurePackage.CONDITION__MAXIMUM_FROM:
				setMaximumFrom((String)newValue);
				return;
			case ProcedurePackage.CONDITION__MAKER_MAY_DECLARE:
				setMakerMayDeclare((Boolean)newValue);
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
			case ProcedurePackage.CONDITION__NAME:
				setName(NAME_EDEFAULT);
				return;
			case ProcedurePackage.CONDITION__UNIT:
				setUnit(UNIT_EDEFAULT);
				return;
			case ProcedurePackage.CONDITION__MINIMUM:
				setMinimum(MINIMUM_EDEFAULT);
				return;
			case ProcedurePackage.CONDITION__MAXIMUM:
				setMaximum(MAXIMUM_EDEFAULT);
				return;
			case ProcedurePackage.CONDITION__LABEL:
				setLabel((Label)null);
				return;
			case ProcedurePackage.CONDITION__MINIMUM_FROM:
				setMinimumFrom(MINIMUM_FROM_EDEFAULT);
				return;
			case ProcedurePackage.CONDITION__MAXIMUM_FROM:
				setMaximumFrom(MAXIMUM_FROM_EDEFAULT);
				return;
			case ProcedurePackage.CONDITION__MAKER_MAY_DECLARE:
				setMakerMayDeclare(MAKER_MAY_DECLARE_EDEFAULT);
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
			case ProcedurePackage.CONDITION__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case ProcedurePackage.CONDITION__UNIT:
				return UNIT_EDEFAULT == null ? unit != null : !UNIT_EDEFAULT.equals(unit);
			case ProcedurePackage.CONDITION__MINIMUM:
				return MINIMUM_EDEFAULT == null ? minimum != null : !MINIMUM_EDEFAULT.equals(minimum);
			case ProcedurePackage.CONDITION__MAXIMUM:
				return MAXIMUM_EDEFAULT == null ? maximum != null : !MAXIMUM_EDEFAULT.equals(maximum);
			case ProcedurePackage.CONDITION__LABEL:
				return label != null;
			case ProcedurePackage.CONDITION__MINIMUM_FROM:
				return MINIMUM_FROM_EDEFAULT == null ? minimumFrom != null : !MINIMUM_FROM_EDEFAULT.equals(minimumFrom);
			case ProcedurePackage.CONDITION__MAXIMUM_FROM:
				return MAXIMUM_FROM_EDEFAULT == null ? maximumFrom != null : !MAXIMUM_FROM_EDEFAULT.equals(maximumFrom);
			case ProcedurePackage.CONDITION__MAKER_MAY_DECLARE:
				return makerMayDeclare != MAKER_MAY_DECLARE_EDEFAULT;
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
		result.append(" (name: ");
		result.append(name);
		result.append(", unit: ");
		result.append(unit);
		result.append(", minimum: ");
		result.append(minimum);
		result.append(", maximum: ");
		result.append(maximum);
		result.append(", minimumFrom: ");
		result.append(minimumFrom);
		result.append(", maximumFrom: ");
		result.append(maximumFrom);
		result.append(", makerMayDeclare: ");
		result.append(makerMayDeclare);
		result.append(')');
		return result.toString();
	}

} //ConditionImpl
