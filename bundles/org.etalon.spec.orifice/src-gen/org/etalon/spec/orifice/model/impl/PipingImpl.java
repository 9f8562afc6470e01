/**
 */
package org.etalon.spec.orifice.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.etalon.spec.orifice.model.Fitting;
import org.etalon.spec.orifice.model.OrificePackage;
import org.etalon.spec.orifice.model.Piping;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Piping</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.spec.orifice.model.impl.PipingImpl#getFitting <em>Fitting</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.impl.PipingImpl#getUpstreamLength <em>Upstream Length</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.impl.PipingImpl#getSecondFitting <em>Second Fitting</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.impl.PipingImpl#getSpacing <em>Spacing</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.impl.PipingImpl#getFittingLength <em>Fitting Length</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.impl.PipingImpl#getDownstreamLength <em>Downstream Length</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.impl.PipingImpl#getRoughness <em>Roughness</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.impl.PipingImpl#getPipeCondition <em>Pipe Condition</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.impl.PipingImpl#getOutsideDiameter <em>Outside Diameter</em>}</li>
 * </ul>
 *
 * @generated
 */
public class PipingImpl extends MinimalEObjectImpl.Container implements Piping {
	/**
	 * The default value of the '{@link #getFitting() <em>Fitting</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFitting()
	 * @generated
	 * @ordered
	 */
	protected static final Fitting FITTING_EDEFAULT = Fitting.NONE;

	/**
	 * The cached value of the '{@link #getFitting() <em>Fitting</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFitting()
	 * @generated
	 * @ordered
	 */
	protected Fitting fitting = FITTING_EDEFAULT;

	/**
	 * The default value of the '{@link #getUpstreamLength() <em>Upstream Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUpstreamLength()
	 * @generated
	 * @ordered
	 */
	protected static final String UPSTREAM_LENGTH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getUpstreamLength() <em>Upstream Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUpstreamLength()
	 * @generated
	 * @ordered
	 */
	protected String upstreamLength = UPSTREAM_LENGTH_EDEFAULT;

	/**
	 * The default value of the '{@link #getSecondFitting() <em>Second Fitting</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSecondFitting()
	 * @generated
	 * @ordered
	 */
	protected static final Fitting SECOND_FITTING_EDEFAULT = Fitting.NONE;

	/**
	 * The cached value of the '{@link #getSecondFitting() <em>Second Fitting</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSecondFitting()
	 * @generated
	 * @ordered
	 */
	protected Fitting secondFitting = SECOND_FITTING_EDEFAULT;

	/**
	 * The default value of the '{@link #getSpacing() <em>Spacing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSpacing()
	 * @generated
	 * @ordered
	 */
	protected static final String SPACING_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSpacing() <em>Spacing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSpacing()
	 * @generated
	 * @ordered
	 */
	protected String spacing = SPACING_EDEFAULT;

	/**
	 * The default value of the '{@link #getFittingLength() <em>Fitting Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFittingLength()
	 * @generated
	 * @ordered
	 */
	protected static final String FITTING_LENGTH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFittingLength() <em>Fitting Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFittingLength()
	 * @generated
	 * @ordered
	 */
	protected String fittingLength = FITTING_LENGTH_EDEFAULT;

	/**
	 * The default value of the '{@link #getDownstreamLength() <em>Downstream Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDownstreamLength()
	 * @generated
	 * @ordered
	 */
	protected static final String DOWNSTREAM_LENGTH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDownstreamLength() <em>Downstream Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDownstreamLength()
	 * @generated
	 * @ordered
	 */
	protected String downstreamLength = DOWNSTREAM_LENGTH_EDEFAULT;

	/**
	 * The default value of the '{@link #getRoughness() <em>Roughness</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRoughness()
	 * @generated
	 * @ordered
	 */
	protected static final String ROUGHNESS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRoughness() <em>Roughness</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRoughness()
	 * @generated
	 * @ordered
	 */
	protected String roughness = ROUGHNESS_EDEFAULT;

	/**
	 * The default value of the '{@link #getPipeCondition() <em>Pipe Condition</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPipeCondition()
	 * @generated
	 * @ordered
	 */
	protected static final String PIPE_CONDITION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPipeCondition() <em>Pipe Condition</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPipeCondition()
	 * @generated
	 * @ordered
	 */
	protected String pipeCondition = PIPE_CONDITION_EDEFAULT;

	/**
	 * The default value of the '{@link #getOutsideDiameter() <em>Outside Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOutsideDiameter()
	 * @generated
	 * @ordered
	 */
	protected static final String OUTSIDE_DIAMETER_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getOutsideDiameter() <em>Outside Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOutsideDiameter()
	 * @generated
	 * @ordered
	 */
	protected String outsideDiameter = OUTSIDE_DIAMETER_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected PipingImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return OrificePackage.Literals.PIPING;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Fitting getFitting() {
		return fitting;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFitting(Fitting newFitting) {
		Fitting oldFitting = fitting;
		fitting = newFitting == null ? FITTING_EDEFAULT : newFitting;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.PIPING__FITTING, oldFitting, fitting));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getUpstreamLength() {
		return upstreamLength;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setUpstreamLength(String newUpstreamLength) {
		String oldUpstreamLength = upstreamLength;
		upstreamLength = newUpstreamLength;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.PIPING__UPSTREAM_LENGTH, oldUpstreamLength, upstreamLength));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Fitting getSecondFitting() {
		return secondFitting;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSecondFitting(Fitting newSecondFitting) {
		Fitting oldSecondFitting = secondFitting;
		secondFitting = newSecondFitting == null ? SECOND_FITTING_EDEFAULT : newSecondFitting;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.PIPING__SECOND_FITTING, oldSecondFitting, secondFitting));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSpacing() {
		return spacing;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSpacing(String newSpacing) {
		String oldSpacing = spacing;
		spacing = newSpacing;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.PIPING__SPACING, oldSpacing, spacing));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getFittingLength() {
		return fittingLength;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFittingLength(String newFittingLength) {
		String oldFittingLength = fittingLength;
		fittingLength = newFittingLength;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.PIPING__FITTING_LENGTH, oldFittingLength, fittingLength));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getDownstreamLength() {
		return downstreamLength;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDownstreamLength(String newDownstreamLength) {
		String oldDownstreamLength = downstreamLength;
		downstreamLength = newDownstreamLength;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.PIPING__DOWNSTREAM_LENGTH, oldDownstreamLength, downstreamLength));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getRoughness() {
		return roughness;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRoughness(String newRoughness) {
		String oldRoughness = roughness;
		roughness = newRoughness;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.PIPING__ROUGHNESS, oldRoughness, roughness));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getPipeCondition() {
		return pipeCondition;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPipeCondition(String newPipeCondition) {
		String oldPipeCondition = pipeCondition;
		pipeCondition = newPipeCondition;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.PIPING__PIPE_CONDITION, oldPipeCondition, pipeCondition));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getOutsideDiameter() {
		return outsideDiameter;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOutsideDiameter(String newOutsideDiameter) {
		String oldOutsideDiameter = outsideDiameter;
		outsideDiameter = newOutsideDiameter;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.PIPING__OUTSIDE_DIAMETER, oldOutsideDiameter, outsideDiameter));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case OrificePackage.PIPING__FITTING:
				return getFitting();
			case OrificePackage.PIPING__UPSTREAM_LENGTH:
				return getUpstreamLength();
			case OrificePackage.PIPING__SECOND_FITTING:
				return getSecondFitting();
			case OrificePackage.PIPING__SPACING:
				return getSpacing();
			case OrificePackage.PIPING__FITTING_LENGTH:
				return getFittingLength();
			case OrificePackage.PIPING__DOWNSTREAM_LENGTH:
				return getDownstreamLength();
			case OrificePackage.PIPING__ROUGHNESS:
				return getRoughness();
			case OrificePackage.PIPING__PIPE_CONDITION:
				return getPipeCondition();
			case OrificePackage.PIPING__OUTSIDE_DIAMETER:
				return getOutsideDiameter();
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
			case OrificePackage.PIPING__FITTING:
				setFitting((Fitting)newValue);
				return;
			case OrificePackage.PIPING__UPSTREAM_LENGTH:
				setUpstreamLength((String)newValue);
				return;
			case OrificePackage.PIPING__SECOND_FITTING:
				setSecondFitting((Fitting)newValue);
				return;
			case OrificePackage.PIPING__SPACING:
				setSpacing((String)newValue);
				return;
			case OrificePackage.PIPING__FITTING_LENGTH:
				setFittingLength((String)newValue);
				return;
			case OrificePackage.PIPING__DOWNSTREAM_LENGTH:
				setDownstreamLength((String)newValue);
				return;
			case OrificePackage.PIPING__ROUGHNESS:
				setRoughness((String)newValue);
				return;
			case OrificePackage.PIPING__PIPE_CONDITION:
				setPipeCondition((String)newValue);
				return;
			case OrificePackage.PIPING__OUTSIDE_DIAMETER:
				setOutsideDiameter((String)newValue);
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
			case OrificePackage.PIPING__FITTING:
				setFitting(FITTING_EDEFAULT);
				return;
			case OrificePackage.PIPING__UPSTREAM_LENGTH:
				setUpstreamLength(UPSTREAM_LENGTH_EDEFAULT);
				return;
			case OrificePackage.PIPING__SECOND_FITTING:
				setSecondFitting(SECOND_FITTING_EDEFAULT);
				return;
			case OrificePackage.PIPING__SPACING:
				setSpacing(SPACING_EDEFAULT);
				return;
			case OrificePackage.PIPING__FITTING_LENGTH:
				setFittingLength(FITTING_LENGTH_EDEFAULT);
				return;
			case OrificePackage.PIPING__DOWNSTREAM_LENGTH:
				setDownstreamLength(DOWNSTREAM_LENGTH_EDEFAULT);
				return;
			case OrificePackage.PIPING__ROUGHNESS:
				setRoughness(ROUGHNESS_EDEFAULT);
				return;
			case OrificePackage.PIPING__PIPE_CONDITION:
				setPipeCondition(PIPE_CONDITION_EDEFAULT);
				return;
			case OrificePackage.PIPING__OUTSIDE_DIAMETER:
				setOutsideDiameter(OUTSIDE_DIAMETER_EDEFAULT);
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
			case OrificePackage.PIPING__FITTING:
				return fitting != FITTING_EDEFAULT;
			case OrificePackage.PIPING__UPSTREAM_LENGTH:
				return UPSTREAM_LENGTH_EDEFAULT == null ? upstreamLength != null : !UPSTREAM_LENGTH_EDEFAULT.equals(upstreamLength);
			case OrificePackage.PIPING__SECOND_FITTING:
				return secondFitting != SECOND_FITTING_EDEFAULT;
			case OrificePackage.PIPING__SPACING:
				return SPACING_EDEFAULT == null ? spacing != null : !SPACING_EDEFAULT.equals(spacing);
			case OrificePackage.PIPING__FITTING_LENGTH:
				return FITTING_LENGTH_EDEFAULT == null ? fittingLength != null : !FITTING_LENGTH_EDEFAULT.equals(fittingLength);
			case OrificePackage.PIPING__DOWNSTREAM_LENGTH:
				return DOWNSTREAM_LENGTH_EDEFAULT == null ? downstreamLength != null : !DOWNSTREAM_LENGTH_EDEFAULT.equals(downstreamLength);
			case OrificePackage.PIPING__ROUGHNESS:
				return ROUGHNESS_EDEFAULT == null ? roughness != null : !ROUGHNESS_EDEFAULT.equals(roughness);
			case OrificePackage.PIPING__PIPE_CONDITION:
				return PIPE_CONDITION_EDEFAULT == null ? pipeCondition != null : !PIPE_CONDITION_EDEFAULT.equals(pipeCondition);
			case OrificePackage.PIPING__OUTSIDE_DIAMETER:
				return OUTSIDE_DIAMETER_EDEFAULT == null ? outsideDiameter != null : !OUTSIDE_DIAMETER_EDEFAULT.equals(outsideDiameter);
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
		result.append(" (fitting: ");
		result.append(fitting);
		result.append(", upstreamLength: ");
		result.append(upstreamLength);
		result.append(", secondFitting: ");
		result.append(secondFitting);
		result.append(", spacing: ");
		result.append(spacing);
		result.append(", fittingLength: ");
		result.append(fittingLength);
		result.append(", downstreamLength: ");
		result.append(downstreamLength);
		result.append(", roughness: ");
		result.append(roughness);
		result.append(", pipeCondition: ");
		result.append(pipeCondition);
		result.append(", outsideDiameter: ");
		result.append(outsideDiameter);
		result.append(')');
		return result.toString();
	}

} //PipingImpl
