/**
 */
package org.etalon.spec.orifice.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.etalon.spec.orifice.model.Fluid;
import org.etalon.spec.orifice.model.OrificePackage;
import org.etalon.spec.orifice.model.State;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Fluid</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.spec.orifice.model.impl.FluidImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.impl.FluidImpl#getState <em>State</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.impl.FluidImpl#getPressure <em>Pressure</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.impl.FluidImpl#getAtmosphere <em>Atmosphere</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.impl.FluidImpl#getTemperature <em>Temperature</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.impl.FluidImpl#getDensity <em>Density</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.impl.FluidImpl#getViscosity <em>Viscosity</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.impl.FluidImpl#getIsentropicExponent <em>Isentropic Exponent</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.impl.FluidImpl#getDensityUncertainty <em>Density Uncertainty</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.impl.FluidImpl#getHumidity <em>Humidity</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.impl.FluidImpl#getStandardTemperature <em>Standard Temperature</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.impl.FluidImpl#getStandardPressure <em>Standard Pressure</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.impl.FluidImpl#getStandardDensity <em>Standard Density</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.impl.FluidImpl#getCompressibilityRatio <em>Compressibility Ratio</em>}</li>
 * </ul>
 *
 * @generated
 */
public class FluidImpl extends MinimalEObjectImpl.Container implements Fluid {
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
	 * The default value of the '{@link #getState() <em>State</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getState()
	 * @generated
	 * @ordered
	 */
	protected static final State STATE_EDEFAULT = State.GAS;

	/**
	 * The cached value of the '{@link #getState() <em>State</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getState()
	 * @generated
	 * @ordered
	 */
	protected State state = STATE_EDEFAULT;

	/**
	 * The default value of the '{@link #getPressure() <em>Pressure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPressure()
	 * @generated
	 * @ordered
	 */
	protected static final String PRESSURE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPressure() <em>Pressure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPressure()
	 * @generated
	 * @ordered
	 */
	protected String pressure = PRESSURE_EDEFAULT;

	/**
	 * The default value of the '{@link #getAtmosphere() <em>Atmosphere</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAtmosphere()
	 * @generated
	 * @ordered
	 */
	protected static final String ATMOSPHERE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getAtmosphere() <em>Atmosphere</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAtmosphere()
	 * @generated
	 * @ordered
	 */
	protected String atmosphere = ATMOSPHERE_EDEFAULT;

	/**
	 * The default value of the '{@link #getTemperature() <em>Temperature</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTemperature()
	 * @generated
	 * @ordered
	 */
	protected static final String TEMPERATURE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTemperature() <em>Temperature</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTemperature()
	 * @generated
	 * @ordered
	 */
	protected String temperature = TEMPERATURE_EDEFAULT;

	/**
	 * The default value of the '{@link #getDensity() <em>Density</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDensity()
	 * @generated
	 * @ordered
	 */
	protected static final String DENSITY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDensity() <em>Density</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDensity()
	 * @generated
	 * @ordered
	 */
	protected String density = DENSITY_EDEFAULT;

	/**
	 * The default value of the '{@link #getViscosity() <em>Viscosity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getViscosity()
	 * @generated
	 * @ordered
	 */
	protected static final String VISCOSITY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getViscosity() <em>Viscosity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getViscosity()
	 * @generated
	 * @ordered
	 */
	protected String viscosity = VISCOSITY_EDEFAULT;

	/**
	 * The default value of the '{@link #getIsentropicExponent() <em>Isentropic Exponent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getIsentropicExponent()
	 * @generated
	 * @ordered
	 */
	protected static final String ISENTROPIC_EXPONENT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getIsentropicExponent() <em>Isentropic Exponent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getIsentropicExponent()
	 * @generated
	 * @ordered
	 */
	protected String isentropicExponent = ISENTROPIC_EXPONENT_EDEFAULT;

	/**
	 * The default value of the '{@link #getDensityUncertainty() <em>Density Uncertainty</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDensityUncertainty()
	 * @generated
	 * @ordered
	 */
	protected static final String DENSITY_UNCERTAINTY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDensityUncertainty() <em>Density Uncertainty</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDensityUncertainty()
	 * @generated
	 * @ordered
	 */
	protected String densityUncertainty = DENSITY_UNCERTAINTY_EDEFAULT;

	/**
	 * The default value of the '{@link #getHumidity() <em>Humidity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHumidity()
	 * @generated
	 * @ordered
	 */
	protected static final String HUMIDITY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getHumidity() <em>Humidity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHumidity()
	 * @generated
	 * @ordered
	 */
	protected String humidity = HUMIDITY_EDEFAULT;

	/**
	 * The default value of the '{@link #getStandardTemperature() <em>Standard Temperature</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStandardTemperature()
	 * @generated
	 * @ordered
	 */
	protected static final String STANDARD_TEMPERATURE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getStandardTemperature() <em>Standard Temperature</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStandardTemperature()
	 * @generated
	 * @ordered
	 */
	protected String standardTemperature = STANDARD_TEMPERATURE_EDEFAULT;

	/**
	 * The default value of the '{@link #getStandardPressure() <em>Standard Pressure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStandardPressure()
	 * @generated
	 * @ordered
	 */
	protected static final String STANDARD_PRESSURE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getStandardPressure() <em>Standard Pressure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStandardPressure()
	 * @generated
	 * @ordered
	 */
	protected String standardPressure = STANDARD_PRESSURE_EDEFAULT;

	/**
	 * The default value of the '{@link #getStandardDensity() <em>Standard Density</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStandardDensity()
	 * @generated
	 * @ordered
	 */
	protected static final String STANDARD_DENSITY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getStandardDensity() <em>Standard Density</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStandardDensity()
	 * @generated
	 * @ordered
	 */
	protected String standardDensity = STANDARD_DENSITY_EDEFAULT;

	/**
	 * The default value of the '{@link #getCompressibilityRatio() <em>Compressibility Ratio</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCompressibilityRatio()
	 * @generated
	 * @ordered
	 */
	protected static final String COMPRESSIBILITY_RATIO_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCompressibilityRatio() <em>Compressibility Ratio</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCompressibilityRatio()
	 * @generated
	 * @ordered
	 */
	protected String compressibilityRatio = COMPRESSIBILITY_RATIO_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected FluidImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return OrificePackage.Literals.FLUID;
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
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.FLUID__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public State getState() {
		return state;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setState(State newState) {
		State oldState = state;
		state = newState == null ? STATE_EDEFAULT : newState;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.FLUID__STATE, oldState, state));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getPressure() {
		return pressure;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPressure(String newPressure) {
		String oldPressure = pressure;
		pressure = newPressure;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.FLUID__PRESSURE, oldPressure, pressure));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getAtmosphere() {
		return atmosphere;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAtmosphere(String newAtmosphere) {
		String oldAtmosphere = atmosphere;
		atmosphere = newAtmosphere;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.FLUID__ATMOSPHERE, oldAtmosphere, atmosphere));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getTemperature() {
		return temperature;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTemperature(String newTemperature) {
		String oldTemperature = temperature;
		temperature = newTemperature;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.FLUID__TEMPERATURE, oldTemperature, temperature));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getDensity() {
		return density;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDensity(String newDensity) {
		String oldDensity = density;
		density = newDensity;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.FLUID__DENSITY, oldDensity, density));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getViscosity() {
		return viscosity;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setViscosity(String newViscosity) {
		String oldViscosity = viscosity;
		viscosity = newViscosity;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.FLUID__VISCOSITY, oldViscosity, viscosity));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getIsentropicExponent() {
		return isentropicExponent;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setIsentropicExponent(String newIsentropicExponent) {
		String oldIsentropicExponent = isentropicExponent;
		isentropicExponent = newIsentropicExponent;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.FLUID__ISENTROPIC_EXPONENT, oldIsentropicExponent, isentropicExponent));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getDensityUncertainty() {
		return densityUncertainty;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDensityUncertainty(String newDensityUncertainty) {
		String oldDensityUncertainty = densityUncertainty;
		densityUncertainty = newDensityUncertainty;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.FLUID__DENSITY_UNCERTAINTY, oldDensityUncertainty, densityUncertainty));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getHumidity() {
		return humidity;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHumidity(String newHumidity) {
		String oldHumidity = humidity;
		humidity = newHumidity;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.FLUID__HUMIDITY, oldHumidity, humidity));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getStandardTemperature() {
		return standardTemperature;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStandardTemperature(String newStandardTemperature) {
		String oldStandardTemperature = standardTemperature;
		standardTemperature = newStandardTemperature;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.FLUID__STANDARD_TEMPERATURE, oldStandardTemperature, standardTemperature));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getStandardPressure() {
		return standardPressure;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStandardPressure(String newStandardPressure) {
		String oldStandardPressure = standardPressure;
		standardPressure = newStandardPressure;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.FLUID__STANDARD_PRESSURE, oldStandardPressure, standardPressure));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getStandardDensity() {
		return standardDensity;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStandardDensity(String newStandardDensity) {
		String oldStandardDensity = standardDensity;
		standardDensity = newStandardDensity;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.FLUID__STANDARD_DENSITY, oldStandardDensity, standardDensity));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getCompressibilityRatio() {
		return compressibilityRatio;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCompressibilityRatio(String newCompressibilityRatio) {
		String oldCompressibilityRatio = compressibilityRatio;
		compressibilityRatio = newCompressibilityRatio;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.FLUID__COMPRESSIBILITY_RATIO, oldCompressibilityRatio, compressibilityRatio));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case OrificePackage.FLUID__NAME:
				return getName();
			case OrificePackage.FLUID__STATE:
				return getState();
			case OrificePackage.FLUID__PRESSURE:
				return getPressure();
			case OrificePackage.FLUID__ATMOSPHERE:
				return getAtmosphere();
			case OrificePackage.FLUID__TEMPERATURE:
				return getTemperature();
			case OrificePackage.FLUID__DENSITY:
				return getDensity();
			case OrificePackage.FLUID__VISCOSITY:
				return getViscosity();
			case OrificePackage.FLUID__ISENTROPIC_EXPONENT:
				return getIsentropicExponent();
			case OrificePackage.FLUID__DENSITY_UNCERTAINTY:
				return getDensityUncertainty();
			case OrificePackage.FLUID__HUMIDITY:
				return getHumidity();
			case OrificePackage.FLUID__STANDARD_TEMPERATURE:
				return getStandardTemperature();
			case OrificePackage.FLUID__STANDARD_PRESSURE:
				return getStandardPressure();
			case OrificePackage.FLUID__STANDARD_DENSITY:
				return getStandardDensity();
			case OrificePackage.FLUID__COMPRESSIBILITY_RATIO:
				return getCompressibilityRatio();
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
			case OrificePackage.FLUID__NAME:
				setName((String)newValue);
				return;
			case OrificePackage.FLUID__STATE:
				setState((State)newValue);
				return;
			case OrificePackage.FLUID__PRESSURE:
				setPressure((String)newValue);
				return;
			case OrificePackage.FLUID__ATMOSPHERE:
				setAtmosphere((String)newValue);
				return;
			case OrificePackage.FLUID__TEMPERATURE:
				setTemperature((String)newValue);
				return;
			case OrificePackage.FLUID__DENSITY:
				setDensity((String)newValue);
				return;
			case OrificePackage.FLUID__VISCOSITY:
				setViscosity((String)newValue);
				return;
			case OrificePackage.FLUID__ISENTROPIC_EXPONENT:
				setIsentropicExponent((String)newValue);
				return;
			case OrificePackage.FLUID__DENSITY_UNCERTAINTY:
				setDensityUncertainty((String)newValue);
				return;
			case OrificePackage.FLUID__HUMIDITY:
				setHumidity((String)newValue);
				return;
			case OrificePackage.FLUID__STANDARD_TEMPERATURE:
				setStandardTemperature((String)newValue);
				return;
			case OrificePackage.FLUID__STANDARD_PRESSURE:
				setStandardPressure((String)newValue);
				return;
			case OrificePackage.FLUID__STANDARD_DENSITY:
				setStandardDensity((String)newValue);
				return;
			case OrificePackage.FLUID__COMPRESSIBILITY_RATIO:
				setCompressibilityRatio((String)newValue);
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
			case OrificePackage.FLUID__NAME:
				setName(NAME_EDEFAULT);
				return;
			case OrificePackage.FLUID__STATE:
				setState(STATE_EDEFAULT);
				return;
			case OrificePackage.FLUID__PRESSURE:
				setPressure(PRESSURE_EDEFAULT);
				return;
			case OrificePackage.FLUID__ATMOSPHERE:
				setAtmosphere(ATMOSPHERE_EDEFAULT);
				return;
			case OrificePackage.FLUID__TEMPERATURE:
				setTemperature(TEMPERATURE_EDEFAULT);
				return;
			case OrificePackage.FLUID__DENSITY:
				setDensity(DENSITY_EDEFAULT);
				return;
			case OrificePackage.FLUID__VISCOSITY:
				setViscosity(VISCOSITY_EDEFAULT);
				return;
			case OrificePackage.FLUID__ISENTROPIC_EXPONENT:
				setIsentropicExponent(ISENTROPIC_EXPONENT_EDEFAULT);
				return;
			case OrificePackage.FLUID__DENSITY_UNCERTAINTY:
				setDensityUncertainty(DENSITY_UNCERTAINTY_EDEFAULT);
				return;
			case OrificePackage.FLUID__HUMIDITY:
				setHumidity(HUMIDITY_EDEFAULT);
				return;
			case OrificePackage.FLUID__STANDARD_TEMPERATURE:
				setStandardTemperature(STANDARD_TEMPERATURE_EDEFAULT);
				return;
			case OrificePackage.FLUID__STANDARD_PRESSURE:
				setStandardPressure(STANDARD_PRESSURE_EDEFAULT);
				return;
			case OrificePackage.FLUID__STANDARD_DENSITY:
				setStandardDensity(STANDARD_DENSITY_EDEFAULT);
				return;
			case OrificePackage.FLUID__COMPRESSIBILITY_RATIO:
				setCompressibilityRatio(COMPRESSIBILITY_RATIO_EDEFAULT);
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
			case OrificePackage.FLUID__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case OrificePackage.FLUID__STATE:
				return state != STATE_EDEFAULT;
			case OrificePackage.FLUID__PRESSURE:
				return PRESSURE_EDEFAULT == null ? pressure != null : !PRESSURE_EDEFAULT.equals(pressure);
			case OrificePackage.FLUID__ATMOSPHERE:
				return ATMOSPHERE_EDEFAULT == null ? atmosphere != null : !ATMOSPHERE_EDEFAULT.equals(atmosphere);
			case OrificePackage.FLUID__TEMPERATURE:
				return TEMPERATURE_EDEFAULT == null ? temperature != null : !TEMPERATURE_EDEFAULT.equals(temperature);
			case OrificePackage.FLUID__DENSITY:
				return DENSITY_EDEFAULT == null ? density != null : !DENSITY_EDEFAULT.equals(density);
			case OrificePackage.FLUID__VISCOSITY:
				return VISCOSITY_EDEFAULT == null ? viscosity != null : !VISCOSITY_EDEFAULT.equals(viscosity);
			case OrificePackage.FLUID__ISENTROPIC_EXPONENT:
				return ISENTROPIC_EXPONENT_EDEFAULT == null ? isentropicExponent != null : !ISENTROPIC_EXPONENT_EDEFAULT.equals(isentropicExponent);
			case OrificePackage.FLUID__DENSITY_UNCERTAINTY:
				return DENSITY_UNCERTAINTY_EDEFAULT == null ? densityUncertainty != null : !DENSITY_UNCERTAINTY_EDEFAULT.equals(densityUncertainty);
			case OrificePackage.FLUID__HUMIDITY:
				return HUMIDITY_EDEFAULT == null ? humidity != null : !HUMIDITY_EDEFAULT.equals(humidity);
			case OrificePackage.FLUID__STANDARD_TEMPERATURE:
				return STANDARD_TEMPERATURE_EDEFAULT == null ? standardTemperature != null : !STANDARD_TEMPERATURE_EDEFAULT.equals(standardTemperature);
			case OrificePackage.FLUID__STANDARD_PRESSURE:
				return STANDARD_PRESSURE_EDEFAULT == null ? standardPressure != null : !STANDARD_PRESSURE_EDEFAULT.equals(standardPressure);
			case OrificePackage.FLUID__STANDARD_DENSITY:
				return STANDARD_DENSITY_EDEFAULT == null ? standardDensity != null : !STANDARD_DENSITY_EDEFAULT.equals(standardDensity);
			case OrificePackage.FLUID__COMPRESSIBILITY_RATIO:
				return COMPRESSIBILITY_RATIO_EDEFAULT == null ? compressibilityRatio != null : !COMPRESSIBILITY_RATIO_EDEFAULT.equals(compressibilityRatio);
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
		result.append(", state: ");
		result.append(state);
		result.append(", pressure: ");
		result.append(pressure);
		result.append(", atmosphere: ");
		result.append(atmosphere);
		result.append(", temperature: ");
		result.append(temperature);
		result.append(", density: ");
		result.append(density);
		result.append(", viscosity: ");
		result.append(viscosity);
		result.append(", isentropicExponent: ");
		result.append(isentropicExponent);
		result.append(", densityUncertainty: ");
		result.append(densityUncertainty);
		result.append(", humidity: ");
		result.append(humidity);
		result.append(", standardTemperature: ");
		result.append(standardTemperature);
		result.append(", standardPressure: ");
		result.append(standardPressure);
		result.append(", standardDensity: ");
		result.append(standardDensity);
		result.append(", compressibilityRatio: ");
		result.append(compressibilityRatio);
		result.append(')');
		return result.toString();
	}

} //FluidImpl
