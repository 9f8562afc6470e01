/**
 */
package org.etalon.spec.orifice.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Fluid</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * What flows, at the upstream tapping.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.spec.orifice.model.Fluid#getName <em>Name</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.Fluid#getState <em>State</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.Fluid#getPressure <em>Pressure</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.Fluid#getAtmosphere <em>Atmosphere</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.Fluid#getTemperature <em>Temperature</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.Fluid#getDensity <em>Density</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.Fluid#getViscosity <em>Viscosity</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.Fluid#getIsentropicExponent <em>Isentropic Exponent</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.Fluid#getDensityUncertainty <em>Density Uncertainty</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.Fluid#getHumidity <em>Humidity</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.Fluid#getStandardTemperature <em>Standard Temperature</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.Fluid#getStandardPressure <em>Standard Pressure</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.Fluid#getStandardDensity <em>Standard Density</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.Fluid#getCompressibilityRatio <em>Compressibility Ratio</em>}</li>
 * </ul>
 *
 * @see org.etalon.spec.orifice.model.OrificePackage#getFluid()
 * @model
 * @generated
 */
public interface Fluid extends EObject {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getFluid_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.Fluid#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>State</b></em>' attribute.
	 * The literals are from the enumeration {@link org.etalon.spec.orifice.model.State}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>State</em>' attribute.
	 * @see org.etalon.spec.orifice.model.State
	 * @see #setState(State)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getFluid_State()
	 * @model
	 * @generated
	 */
	State getState();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.Fluid#getState <em>State</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>State</em>' attribute.
	 * @see org.etalon.spec.orifice.model.State
	 * @see #getState()
	 * @generated
	 */
	void setState(State value);

	/**
	 * Returns the value of the '<em><b>Pressure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Absolute, unless its unit says gauge.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Pressure</em>' attribute.
	 * @see #setPressure(String)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getFluid_Pressure()
	 * @model
	 * @generated
	 */
	String getPressure();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.Fluid#getPressure <em>Pressure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Pressure</em>' attribute.
	 * @see #getPressure()
	 * @generated
	 */
	void setPressure(String value);

	/**
	 * Returns the value of the '<em><b>Atmosphere</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Needed for a gauge pressure.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Atmosphere</em>' attribute.
	 * @see #setAtmosphere(String)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getFluid_Atmosphere()
	 * @model
	 * @generated
	 */
	String getAtmosphere();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.Fluid#getAtmosphere <em>Atmosphere</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Atmosphere</em>' attribute.
	 * @see #getAtmosphere()
	 * @generated
	 */
	void setAtmosphere(String value);

	/**
	 * Returns the value of the '<em><b>Temperature</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Temperature</em>' attribute.
	 * @see #setTemperature(String)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getFluid_Temperature()
	 * @model
	 * @generated
	 */
	String getTemperature();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.Fluid#getTemperature <em>Temperature</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Temperature</em>' attribute.
	 * @see #getTemperature()
	 * @generated
	 */
	void setTemperature(String value);

	/**
	 * Returns the value of the '<em><b>Density</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Density</em>' attribute.
	 * @see #setDensity(String)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getFluid_Density()
	 * @model
	 * @generated
	 */
	String getDensity();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.Fluid#getDensity <em>Density</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Density</em>' attribute.
	 * @see #getDensity()
	 * @generated
	 */
	void setDensity(String value);

	/**
	 * Returns the value of the '<em><b>Viscosity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Dynamic.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Viscosity</em>' attribute.
	 * @see #setViscosity(String)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getFluid_Viscosity()
	 * @model
	 * @generated
	 */
	String getViscosity();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.Fluid#getViscosity <em>Viscosity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Viscosity</em>' attribute.
	 * @see #getViscosity()
	 * @generated
	 */
	void setViscosity(String value);

	/**
	 * Returns the value of the '<em><b>Isentropic Exponent</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Isentropic Exponent</em>' attribute.
	 * @see #setIsentropicExponent(String)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getFluid_IsentropicExponent()
	 * @model
	 * @generated
	 */
	String getIsentropicExponent();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.Fluid#getIsentropicExponent <em>Isentropic Exponent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Isentropic Exponent</em>' attribute.
	 * @see #getIsentropicExponent()
	 * @generated
	 */
	void setIsentropicExponent(String value);

	/**
	 * Returns the value of the '<em><b>Density Uncertainty</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Expanded and relative: of a gas's compressibility factor, or of a liquid's density.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Density Uncertainty</em>' attribute.
	 * @see #setDensityUncertainty(String)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getFluid_DensityUncertainty()
	 * @model
	 * @generated
	 */
	String getDensityUncertainty();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.Fluid#getDensityUncertainty <em>Density Uncertainty</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Density Uncertainty</em>' attribute.
	 * @see #getDensityUncertainty()
	 * @generated
	 */
	void setDensityUncertainty(String value);

	/**
	 * Returns the value of the '<em><b>Humidity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Relative. It is printed only: the density is that of the gas as it flows.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Humidity</em>' attribute.
	 * @see #setHumidity(String)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getFluid_Humidity()
	 * @model
	 * @generated
	 */
	String getHumidity();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.Fluid#getHumidity <em>Humidity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Humidity</em>' attribute.
	 * @see #getHumidity()
	 * @generated
	 */
	void setHumidity(String value);

	/**
	 * Returns the value of the '<em><b>Standard Temperature</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Of the state in which standard volumes are counted.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Standard Temperature</em>' attribute.
	 * @see #setStandardTemperature(String)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getFluid_StandardTemperature()
	 * @model
	 * @generated
	 */
	String getStandardTemperature();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.Fluid#getStandardTemperature <em>Standard Temperature</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Standard Temperature</em>' attribute.
	 * @see #getStandardTemperature()
	 * @generated
	 */
	void setStandardTemperature(String value);

	/**
	 * Returns the value of the '<em><b>Standard Pressure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Absolute; 101.325 kPa when absent.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Standard Pressure</em>' attribute.
	 * @see #setStandardPressure(String)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getFluid_StandardPressure()
	 * @model
	 * @generated
	 */
	String getStandardPressure();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.Fluid#getStandardPressure <em>Standard Pressure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Standard Pressure</em>' attribute.
	 * @see #getStandardPressure()
	 * @generated
	 */
	void setStandardPressure(String value);

	/**
	 * Returns the value of the '<em><b>Standard Density</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Standard Density</em>' attribute.
	 * @see #setStandardDensity(String)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getFluid_StandardDensity()
	 * @model
	 * @generated
	 */
	String getStandardDensity();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.Fluid#getStandardDensity <em>Standard Density</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Standard Density</em>' attribute.
	 * @see #getStandardDensity()
	 * @generated
	 */
	void setStandardDensity(String value);

	/**
	 * Returns the value of the '<em><b>Compressibility Ratio</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Z upstream over Z in the standard state, from which an absent standard density follows.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Compressibility Ratio</em>' attribute.
	 * @see #setCompressibilityRatio(String)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getFluid_CompressibilityRatio()
	 * @model
	 * @generated
	 */
	String getCompressibilityRatio();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.Fluid#getCompressibilityRatio <em>Compressibility Ratio</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Compressibility Ratio</em>' attribute.
	 * @see #getCompressibilityRatio()
	 * @generated
	 */
	void setCompressibilityRatio(String value);

} // Fluid
