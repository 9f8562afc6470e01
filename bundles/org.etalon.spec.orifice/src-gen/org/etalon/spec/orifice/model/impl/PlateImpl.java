/**
 */
package org.etalon.spec.orifice.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.etalon.spec.orifice.model.OrificePackage;
import org.etalon.spec.orifice.model.Plate;
import org.etalon.spec.orifice.model.Tappings;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Plate</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.spec.orifice.model.impl.PlateImpl#getTappings <em>Tappings</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.impl.PlateImpl#getPipe <em>Pipe</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.impl.PlateImpl#getBore <em>Bore</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.impl.PlateImpl#getPipeExpansion <em>Pipe Expansion</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.impl.PlateImpl#getBoreExpansion <em>Bore Expansion</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.impl.PlateImpl#getPipeUncertainty <em>Pipe Uncertainty</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.impl.PlateImpl#getBoreUncertainty <em>Bore Uncertainty</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.impl.PlateImpl#getPipeMaterial <em>Pipe Material</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.impl.PlateImpl#getPlateMaterial <em>Plate Material</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.impl.PlateImpl#getInstallation <em>Installation</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.impl.PlateImpl#getMeasuredPipe <em>Measured Pipe</em>}</li>
 * </ul>
 *
 * @generated
 */
public class PlateImpl extends MinimalEObjectImpl.Container implements Plate {
	/**
	 * The default value of the '{@link #getTappings() <em>Tappings</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTappings()
	 * @generated
	 * @ordered
	 */
	protected static final Tappings TAPPINGS_EDEFAULT = Tappings.CORNER;

	/**
	 * The cached value of the '{@link #getTappings() <em>Tappings</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTappings()
	 * @generated
	 * @ordered
	 */
	protected Tappings tappings = TAPPINGS_EDEFAULT;

	/**
	 * The default value of the '{@link #getPipe() <em>Pipe</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPipe()
	 * @generated
	 * @ordered
	 */
	protected static final String PIPE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPipe() <em>Pipe</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPipe()
	 * @generated
	 * @ordered
	 */
	protected String pipe = PIPE_EDEFAULT;

	/**
	 * The default value of the '{@link #getBore() <em>Bore</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBore()
	 * @generated
	 * @ordered
	 */
	protected static final String BORE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getBore() <em>Bore</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBore()
	 * @generated
	 * @ordered
	 */
	protected String bore = BORE_EDEFAULT;

	/**
	 * The default value of the '{@link #getPipeExpansion() <em>Pipe Expansion</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPipeExpansion()
	 * @generated
	 * @ordered
	 */
	protected static final String PIPE_EXPANSION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPipeExpansion() <em>Pipe Expansion</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPipeExpansion()
	 * @generated
	 * @ordered
	 */
	protected String pipeExpansion = PIPE_EXPANSION_EDEFAULT;

	/**
	 * The default value of the '{@link #getBoreExpansion() <em>Bore Expansion</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBoreExpansion()
	 * @generated
	 * @ordered
	 */
	protected static final String BORE_EXPANSION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getBoreExpansion() <em>Bore Expansion</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBoreExpansion()
	 * @generated
	 * @ordered
	 */
	protected String boreExpansion = BORE_EXPANSION_EDEFAULT;

	/**
	 * The default value of the '{@link #getPipeUncertainty() <em>Pipe Uncertainty</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPipeUncertainty()
	 * @generated
	 * @ordered
	 */
	protected static final String PIPE_UNCERTAINTY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPipeUncertainty() <em>Pipe Uncertainty</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPipeUncertainty()
	 * @generated
	 * @ordered
	 */
	protected String pipeUncertainty = PIPE_UNCERTAINTY_EDEFAULT;

	/**
	 * The default value of the '{@link #getBoreUncertainty() <em>Bore Uncertainty</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBoreUncertainty()
	 * @generated
	 * @ordered
	 */
	protected static final String BORE_UNCERTAINTY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getBoreUncertainty() <em>Bore Uncertainty</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBoreUncertainty()
	 * @generated
	 * @ordered
	 */
	protected String boreUncertainty = BORE_UNCERTAINTY_EDEFAULT;

	/**
	 * The default value of the '{@link #getPipeMaterial() <em>Pipe Material</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPipeMaterial()
	 * @generated
	 * @ordered
	 */
	protected static final String PIPE_MATERIAL_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPipeMaterial() <em>Pipe Material</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPipeMaterial()
	 * @generated
	 * @ordered
	 */
	protected String pipeMaterial = PIPE_MATERIAL_EDEFAULT;

	/**
	 * The default value of the '{@link #getPlateMaterial() <em>Plate Material</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPlateMaterial()
	 * @generated
	 * @ordered
	 */
	protected static final String PLATE_MATERIAL_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPlateMaterial() <em>Plate Material</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPlateMaterial()
	 * @generated
	 * @ordered
	 */
	protected String plateMaterial = PLATE_MATERIAL_EDEFAULT;

	/**
	 * The default value of the '{@link #getInstallation() <em>Installation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInstallation()
	 * @generated
	 * @ordered
	 */
	protected static final String INSTALLATION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getInstallation() <em>Installation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInstallation()
	 * @generated
	 * @ordered
	 */
	protected String installation = INSTALLATION_EDEFAULT;

	/**
	 * The default value of the '{@link #getMeasuredPipe() <em>Measured Pipe</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMeasuredPipe()
	 * @generated
	 * @ordered
	 */
	protected static final String MEASURED_PIPE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMeasuredPipe() <em>Measured Pipe</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMeasuredPipe()
	 * @generated
	 * @ordered
	 */
	protected String measuredPipe = MEASURED_PIPE_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected PlateImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return OrificePackage.Literals.PLATE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Tappings getTappings() {
		return tappings;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTappings(Tappings newTappings) {
		Tappings oldTappings = tappings;
		tappings = newTappings == null ? TAPPINGS_EDEFAULT : newTappings;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.PLATE__TAPPINGS, oldTappings, tappings));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getPipe() {
		return pipe;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPipe(String newPipe) {
		String oldPipe = pipe;
		pipe = newPipe;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.PLATE__PIPE, oldPipe, pipe));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getBore() {
		return bore;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBore(String newBore) {
		String oldBore = bore;
		bore = newBore;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.PLATE__BORE, oldBore, bore));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getPipeExpansion() {
		return pipeExpansion;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPipeExpansion(String newPipeExpansion) {
		String oldPipeExpansion = pipeExpansion;
		pipeExpansion = newPipeExpansion;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.PLATE__PIPE_EXPANSION, oldPipeExpansion, pipeExpansion));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getBoreExpansion() {
		return boreExpansion;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBoreExpansion(String newBoreExpansion) {
		String oldBoreExpansion = boreExpansion;
		boreExpansion = newBoreExpansion;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.PLATE__BORE_EXPANSION, oldBoreExpansion, boreExpansion));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getPipeUncertainty() {
		return pipeUncertainty;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPipeUncertainty(String newPipeUncertainty) {
		String oldPipeUncertainty = pipeUncertainty;
		pipeUncertainty = newPipeUncertainty;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.PLATE__PIPE_UNCERTAINTY, oldPipeUncertainty, pipeUncertainty));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getBoreUncertainty() {
		return boreUncertainty;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBoreUncertainty(String newBoreUncertainty) {
		String oldBoreUncertainty = boreUncertainty;
		boreUncertainty = newBoreUncertainty;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.PLATE__BORE_UNCERTAINTY, oldBoreUncertainty, boreUncertainty));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getPipeMaterial() {
		return pipeMaterial;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPipeMaterial(String newPipeMaterial) {
		String oldPipeMaterial = pipeMaterial;
		pipeMaterial = newPipeMaterial;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.PLATE__PIPE_MATERIAL, oldPipeMaterial, pipeMaterial));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getPlateMaterial() {
		return plateMaterial;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPlateMaterial(String newPlateMaterial) {
		String oldPlateMaterial = plateMaterial;
		plateMaterial = newPlateMaterial;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.PLATE__PLATE_MATERIAL, oldPlateMaterial, plateMaterial));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getInstallation() {
		return installation;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setInstallation(String newInstallation) {
		String oldInstallation = installation;
		installation = newInstallation;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.PLATE__INSTALLATION, oldInstallation, installation));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getMeasuredPipe() {
		return measuredPipe;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMeasuredPipe(String newMeasuredPipe) {
		String oldMeasuredPipe = measuredPipe;
		measuredPipe = newMeasuredPipe;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.PLATE__MEASURED_PIPE, oldMeasuredPipe, measuredPipe));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case OrificePackage.PLATE__TAPPINGS:
				return getTappings();
			case OrificePackage.PLATE__PIPE:
				return getPipe();
			case OrificePackage.PLATE__BORE:
				return getBore();
			case OrificePackage.PLATE__PIPE_EXPANSION:
				return getPipeExpansion();
			case OrificePackage.PLATE__BORE_EXPANSION:
				return getBoreExpansion();
			case OrificePackage.PLATE__PIPE_UNCERTAINTY:
				return getPipeUncertainty();
			case OrificePackage.PLATE__BORE_UNCERTAINTY:
				return getBoreUncertainty();
			case OrificePackage.PLATE__PIPE_MATERIAL:
				return getPipeMaterial();
			case OrificePackage.PLATE__PLATE_MATERIAL:
				return getPlateMaterial();
			case OrificePackage.PLATE__INSTALLATION:
				return getInstallation();
			case OrificePackage.PLATE__MEASURED_PIPE:
				return getMeasuredPipe();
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
			case OrificePackage.PLATE__TAPPINGS:
				setTappings((Tappings)newValue);
				return;
			case OrificePackage.PLATE__PIPE:
				setPipe((String)newValue);
				return;
			case OrificePackage.PLATE__BORE:
				setBore((String)newValue);
				return;
			case OrificePackage.PLATE__PIPE_EXPANSION:
				setPipeExpansion((String)newValue);
				return;
			case OrificePackage.PLATE__BORE_EXPANSION:
				setBoreExpansion((String)newValue);
				return;
			case OrificePackage.PLATE__PIPE_UNCERTAINTY:
				setPipeUncertainty((String)newValue);
				return;
			case OrificePackage.PLATE__BORE_UNCERTAINTY:
				setBoreUncertainty((String)newValue);
				return;
			case OrificePackage.PLATE__PIPE_MATERIAL:
				setPipeMaterial((String)newValue);
				return;
			case OrificePackage.PLATE__PLATE_MATERIAL:
				setPlateMaterial((String)newValue);
				return;
			case OrificePackage.PLATE__INSTALLATION:
				setInstallation((String)newValue);
				return;
			case OrificePackage.PLATE__MEASURED_PIPE:
				setMeasuredPipe((String)newValue);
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
			case OrificePackage.PLATE__TAPPINGS:
				setTappings(TAPPINGS_EDEFAULT);
				return;
			case OrificePackage.PLATE__PIPE:
				setPipe(PIPE_EDEFAULT);
				return;
			case OrificePackage.PLATE__BORE:
				setBore(BORE_EDEFAULT);
				return;
			case OrificePackage.PLATE__PIPE_EXPANSION:
				setPipeExpansion(PIPE_EXPANSION_EDEFAULT);
				return;
			case OrificePackage.PLATE__BORE_EXPANSION:
				setBoreExpansion(BORE_EXPANSION_EDEFAULT);
				return;
			case OrificePackage.PLATE__PIPE_UNCERTAINTY:
				setPipeUncertainty(PIPE_UNCERTAINTY_EDEFAULT);
				return;
			case OrificePackage.PLATE__BORE_UNCERTAINTY:
				setBoreUncertainty(BORE_UNCERTAINTY_EDEFAULT);
				return;
			case OrificePackage.PLATE__PIPE_MATERIAL:
				setPipeMaterial(PIPE_MATERIAL_EDEFAULT);
				return;
			case OrificePackage.PLATE__PLATE_MATERIAL:
				setPlateMaterial(PLATE_MATERIAL_EDEFAULT);
				return;
			case OrificePackage.PLATE__INSTALLATION:
				setInstallation(INSTALLATION_EDEFAULT);
				return;
			case OrificePackage.PLATE__MEASURED_PIPE:
				setMeasuredPipe(MEASURED_PIPE_EDEFAULT);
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
			case OrificePackage.PLATE__TAPPINGS:
				return tappings != TAPPINGS_EDEFAULT;
			case OrificePackage.PLATE__PIPE:
				return PIPE_EDEFAULT == null ? pipe != null : !PIPE_EDEFAULT.equals(pipe);
			case OrificePackage.PLATE__BORE:
				return BORE_EDEFAULT == null ? bore != null : !BORE_EDEFAULT.equals(bore);
			case OrificePackage.PLATE__PIPE_EXPANSION:
				return PIPE_EXPANSION_EDEFAULT == null ? pipeExpansion != null : !PIPE_EXPANSION_EDEFAULT.equals(pipeExpansion);
			case OrificePackage.PLATE__BORE_EXPANSION:
				return BORE_EXPANSION_EDEFAULT == null ? boreExpansion != null : !BORE_EXPANSION_EDEFAULT.equals(boreExpansion);
			case OrificePackage.PLATE__PIPE_UNCERTAINTY:
				return PIPE_UNCERTAINTY_EDEFAULT == null ? pipeUncertainty != null : !PIPE_UNCERTAINTY_EDEFAULT.equals(pipeUncertainty);
			case OrificePackage.PLATE__BORE_UNCERTAINTY:
				return BORE_UNCERTAINTY_EDEFAULT == null ? boreUncertainty != null : !BORE_UNCERTAINTY_EDEFAULT.equals(boreUncertainty);
			case OrificePackage.PLATE__PIPE_MATERIAL:
				return PIPE_MATERIAL_EDEFAULT == null ? pipeMaterial != null : !PIPE_MATERIAL_EDEFAULT.equals(pipeMaterial);
			case OrificePackage.PLATE__PLATE_MATERIAL:
				return PLATE_MATERIAL_EDEFAULT == null ? plateMaterial != null : !PLATE_MATERIAL_EDEFAULT.equals(plateMaterial);
			case OrificePackage.PLATE__INSTALLATION:
				return INSTALLATION_EDEFAULT == null ? installation != null : !INSTALLATION_EDEFAULT.equals(installation);
			case OrificePackage.PLATE__MEASURED_PIPE:
				return MEASURED_PIPE_EDEFAULT == null ? measuredPipe != null : !MEASURED_PIPE_EDEFAULT.equals(measuredPipe);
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
		result.append(" (tappings: ");
		result.append(tappings);
		result.append(", pipe: ");
		result.append(pipe);
		result.append(", bore: ");
		result.append(bore);
		result.append(", pipeExpansion: ");
		result.append(pipeExpansion);
		result.append(", boreExpansion: ");
		result.append(boreExpansion);
		result.append(", pipeUncertainty: ");
		result.append(pipeUncertainty);
		result.append(", boreUncertainty: ");
		result.append(boreUncertainty);
		result.append(", pipeMaterial: ");
		result.append(pipeMaterial);
		result.append(", plateMaterial: ");
		result.append(plateMaterial);
		result.append(", installation: ");
		result.append(installation);
		result.append(", measuredPipe: ");
		result.append(measuredPipe);
		result.append(')');
		return result.toString();
	}

} //PlateImpl
