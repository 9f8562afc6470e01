/**
 */
package org.etalon.model.procedure;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Zero</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Zeroes the device and the standard.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.procedure.Zero#getMeasurand <em>Measurand</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Zero#getName <em>Name</em>}</li>
 * </ul>
 *
 * @see org.etalon.model.procedure.ProcedurePackage#getZero()
 * @model
 * @generated
 */
public interface Zero extends Step {
	/**
	 * Returns the value of the '<em><b>Measurand</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Measurand</em>' attribute.
	 * @see #setMeasurand(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getZero_Measurand()
	 * @model
	 * @generated
	 */
	String getMeasurand();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Zero#getMeasurand <em>Measurand</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Measurand</em>' attribute.
	 * @see #getMeasurand()
	 * @generated
	 */
	void setMeasurand(String value);

	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Needed only if a proviso names the step.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getZero_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Zero#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

} // Zero
