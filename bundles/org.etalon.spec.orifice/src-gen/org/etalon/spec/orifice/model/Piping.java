/**
 */
package org.etalon.spec.orifice.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Piping</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The pipe on both sides of the plate. A length may be in diameters: '18 D'.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.spec.orifice.model.Piping#getFitting <em>Fitting</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.Piping#getUpstreamLength <em>Upstream Length</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.Piping#getSecondFitting <em>Second Fitting</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.Piping#getSpacing <em>Spacing</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.Piping#getFittingLength <em>Fitting Length</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.Piping#getDownstreamLength <em>Downstream Length</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.Piping#getRoughness <em>Roughness</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.Piping#getPipeCondition <em>Pipe Condition</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.Piping#getOutsideDiameter <em>Outside Diameter</em>}</li>
 * </ul>
 *
 * @see org.etalon.spec.orifice.model.OrificePackage#getPiping()
 * @model
 * @generated
 */
public interface Piping extends EObject {
	/**
	 * Returns the value of the '<em><b>Fitting</b></em>' attribute.
	 * The literals are from the enumeration {@link org.etalon.spec.orifice.model.Fitting}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The nearest one upstream.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Fitting</em>' attribute.
	 * @see org.etalon.spec.orifice.model.Fitting
	 * @see #setFitting(Fitting)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getPiping_Fitting()
	 * @model
	 * @generated
	 */
	Fitting getFitting();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.Piping#getFitting <em>Fitting</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Fitting</em>' attribute.
	 * @see org.etalon.spec.orifice.model.Fitting
	 * @see #getFitting()
	 * @generated
	 */
	void setFitting(Fitting value);

	/**
	 * Returns the value of the '<em><b>Upstream Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Upstream Length</em>' attribute.
	 * @see #setUpstreamLength(String)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getPiping_UpstreamLength()
	 * @model
	 * @generated
	 */
	String getUpstreamLength();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.Piping#getUpstreamLength <em>Upstream Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Upstream Length</em>' attribute.
	 * @see #getUpstreamLength()
	 * @generated
	 */
	void setUpstreamLength(String value);

	/**
	 * Returns the value of the '<em><b>Second Fitting</b></em>' attribute.
	 * The literals are from the enumeration {@link org.etalon.spec.orifice.model.Fitting}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The next one upstream of the nearest.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Second Fitting</em>' attribute.
	 * @see org.etalon.spec.orifice.model.Fitting
	 * @see #setSecondFitting(Fitting)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getPiping_SecondFitting()
	 * @model
	 * @generated
	 */
	Fitting getSecondFitting();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.Piping#getSecondFitting <em>Second Fitting</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Second Fitting</em>' attribute.
	 * @see org.etalon.spec.orifice.model.Fitting
	 * @see #getSecondFitting()
	 * @generated
	 */
	void setSecondFitting(Fitting value);

	/**
	 * Returns the value of the '<em><b>Spacing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The straight length between the two fittings.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Spacing</em>' attribute.
	 * @see #setSpacing(String)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getPiping_Spacing()
	 * @model
	 * @generated
	 */
	String getSpacing();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.Piping#getSpacing <em>Spacing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Spacing</em>' attribute.
	 * @see #getSpacing()
	 * @generated
	 */
	void setSpacing(String value);

	/**
	 * Returns the value of the '<em><b>Fitting Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The nearest fitting's own length along the pipe, which counts towards the second one's distance from the plate.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Fitting Length</em>' attribute.
	 * @see #setFittingLength(String)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getPiping_FittingLength()
	 * @model
	 * @generated
	 */
	String getFittingLength();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.Piping#getFittingLength <em>Fitting Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Fitting Length</em>' attribute.
	 * @see #getFittingLength()
	 * @generated
	 */
	void setFittingLength(String value);

	/**
	 * Returns the value of the '<em><b>Downstream Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Downstream Length</em>' attribute.
	 * @see #setDownstreamLength(String)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getPiping_DownstreamLength()
	 * @model
	 * @generated
	 */
	String getDownstreamLength();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.Piping#getDownstreamLength <em>Downstream Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Downstream Length</em>' attribute.
	 * @see #getDownstreamLength()
	 * @generated
	 */
	void setDownstreamLength(String value);

	/**
	 * Returns the value of the '<em><b>Roughness</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The arithmetical mean deviation Ra, over the ten diameters upstream.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Roughness</em>' attribute.
	 * @see #setRoughness(String)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getPiping_Roughness()
	 * @model
	 * @generated
	 */
	String getRoughness();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.Piping#getRoughness <em>Roughness</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Roughness</em>' attribute.
	 * @see #getRoughness()
	 * @generated
	 */
	void setRoughness(String value);

	/**
	 * Returns the value of the '<em><b>Pipe Condition</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Pipe Condition</em>' attribute.
	 * @see #setPipeCondition(String)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getPiping_PipeCondition()
	 * @model
	 * @generated
	 */
	String getPipeCondition();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.Piping#getPipeCondition <em>Pipe Condition</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Pipe Condition</em>' attribute.
	 * @see #getPipeCondition()
	 * @generated
	 */
	void setPipeCondition(String value);

	/**
	 * Returns the value of the '<em><b>Outside Diameter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Outside Diameter</em>' attribute.
	 * @see #setOutsideDiameter(String)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getPiping_OutsideDiameter()
	 * @model
	 * @generated
	 */
	String getOutsideDiameter();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.Piping#getOutsideDiameter <em>Outside Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Outside Diameter</em>' attribute.
	 * @see #getOutsideDiameter()
	 * @generated
	 */
	void setOutsideDiameter(String value);

} // Piping
