/**
 */
package org.etalon.spec.orifice.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Plate</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The orifice plate in its pipe. Diameters are those at 20 degrees Celsius.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.spec.orifice.model.Plate#getTappings <em>Tappings</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.Plate#getPipe <em>Pipe</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.Plate#getBore <em>Bore</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.Plate#getPipeExpansion <em>Pipe Expansion</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.Plate#getBoreExpansion <em>Bore Expansion</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.Plate#getPipeUncertainty <em>Pipe Uncertainty</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.Plate#getBoreUncertainty <em>Bore Uncertainty</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.Plate#getPipeMaterial <em>Pipe Material</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.Plate#getPlateMaterial <em>Plate Material</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.Plate#getInstallation <em>Installation</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.Plate#getMeasuredPipe <em>Measured Pipe</em>}</li>
 * </ul>
 *
 * @see org.etalon.spec.orifice.model.OrificePackage#getPlate()
 * @model
 * @generated
 */
public interface Plate extends EObject {
	/**
	 * Returns the value of the '<em><b>Tappings</b></em>' attribute.
	 * The literals are from the enumeration {@link org.etalon.spec.orifice.model.Tappings}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Tappings</em>' attribute.
	 * @see org.etalon.spec.orifice.model.Tappings
	 * @see #setTappings(Tappings)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getPlate_Tappings()
	 * @model
	 * @generated
	 */
	Tappings getTappings();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.Plate#getTappings <em>Tappings</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Tappings</em>' attribute.
	 * @see org.etalon.spec.orifice.model.Tappings
	 * @see #getTappings()
	 * @generated
	 */
	void setTappings(Tappings value);

	/**
	 * Returns the value of the '<em><b>Pipe</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Pipe</em>' attribute.
	 * @see #setPipe(String)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getPlate_Pipe()
	 * @model
	 * @generated
	 */
	String getPipe();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.Plate#getPipe <em>Pipe</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Pipe</em>' attribute.
	 * @see #getPipe()
	 * @generated
	 */
	void setPipe(String value);

	/**
	 * Returns the value of the '<em><b>Bore</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Bore</em>' attribute.
	 * @see #setBore(String)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getPlate_Bore()
	 * @model
	 * @generated
	 */
	String getBore();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.Plate#getBore <em>Bore</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Bore</em>' attribute.
	 * @see #getBore()
	 * @generated
	 */
	void setBore(String value);

	/**
	 * Returns the value of the '<em><b>Pipe Expansion</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The linear expansion coefficient.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Pipe Expansion</em>' attribute.
	 * @see #setPipeExpansion(String)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getPlate_PipeExpansion()
	 * @model
	 * @generated
	 */
	String getPipeExpansion();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.Plate#getPipeExpansion <em>Pipe Expansion</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Pipe Expansion</em>' attribute.
	 * @see #getPipeExpansion()
	 * @generated
	 */
	void setPipeExpansion(String value);

	/**
	 * Returns the value of the '<em><b>Bore Expansion</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Bore Expansion</em>' attribute.
	 * @see #setBoreExpansion(String)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getPlate_BoreExpansion()
	 * @model
	 * @generated
	 */
	String getBoreExpansion();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.Plate#getBoreExpansion <em>Bore Expansion</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Bore Expansion</em>' attribute.
	 * @see #getBoreExpansion()
	 * @generated
	 */
	void setBoreExpansion(String value);

	/**
	 * Returns the value of the '<em><b>Pipe Uncertainty</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Expanded and relative.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Pipe Uncertainty</em>' attribute.
	 * @see #setPipeUncertainty(String)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getPlate_PipeUncertainty()
	 * @model
	 * @generated
	 */
	String getPipeUncertainty();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.Plate#getPipeUncertainty <em>Pipe Uncertainty</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Pipe Uncertainty</em>' attribute.
	 * @see #getPipeUncertainty()
	 * @generated
	 */
	void setPipeUncertainty(String value);

	/**
	 * Returns the value of the '<em><b>Bore Uncertainty</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Bore Uncertainty</em>' attribute.
	 * @see #setBoreUncertainty(String)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getPlate_BoreUncertainty()
	 * @model
	 * @generated
	 */
	String getBoreUncertainty();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.Plate#getBoreUncertainty <em>Bore Uncertainty</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Bore Uncertainty</em>' attribute.
	 * @see #getBoreUncertainty()
	 * @generated
	 */
	void setBoreUncertainty(String value);

	/**
	 * Returns the value of the '<em><b>Pipe Material</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Pipe Material</em>' attribute.
	 * @see #setPipeMaterial(String)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getPlate_PipeMaterial()
	 * @model
	 * @generated
	 */
	String getPipeMaterial();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.Plate#getPipeMaterial <em>Pipe Material</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Pipe Material</em>' attribute.
	 * @see #getPipeMaterial()
	 * @generated
	 */
	void setPipeMaterial(String value);

	/**
	 * Returns the value of the '<em><b>Plate Material</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Plate Material</em>' attribute.
	 * @see #setPlateMaterial(String)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getPlate_PlateMaterial()
	 * @model
	 * @generated
	 */
	String getPlateMaterial();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.Plate#getPlateMaterial <em>Plate Material</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Plate Material</em>' attribute.
	 * @see #getPlateMaterial()
	 * @generated
	 */
	void setPlateMaterial(String value);

	/**
	 * Returns the value of the '<em><b>Installation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Installation</em>' attribute.
	 * @see #setInstallation(String)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getPlate_Installation()
	 * @model
	 * @generated
	 */
	String getInstallation();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.Plate#getInstallation <em>Installation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Installation</em>' attribute.
	 * @see #getInstallation()
	 * @generated
	 */
	void setInstallation(String value);

	/**
	 * Returns the value of the '<em><b>Measured Pipe</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The inside diameter as measured, which then counts in place of the nominal one.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Measured Pipe</em>' attribute.
	 * @see #setMeasuredPipe(String)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getPlate_MeasuredPipe()
	 * @model
	 * @generated
	 */
	String getMeasuredPipe();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.Plate#getMeasuredPipe <em>Measured Pipe</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Measured Pipe</em>' attribute.
	 * @see #getMeasuredPipe()
	 * @generated
	 */
	void setMeasuredPipe(String value);

} // Plate
