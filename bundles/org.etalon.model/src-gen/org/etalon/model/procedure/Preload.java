/**
 */
package org.etalon.model.procedure;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Preload</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Exercises the device before it is read.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.procedure.Preload#getMeasurand <em>Measurand</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Preload#getTarget <em>Target</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Preload#getTimes <em>Times</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Preload#getHoldSeconds <em>Hold Seconds</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Preload#getName <em>Name</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Preload#getTimesFrom <em>Times From</em>}</li>
 * </ul>
 *
 * @see org.etalon.model.procedure.ProcedurePackage#getPreload()
 * @model
 * @generated
 */
public interface Preload extends Step {
	/**
	 * Returns the value of the '<em><b>Measurand</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Measurand</em>' attribute.
	 * @see #setMeasurand(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getPreload_Measurand()
	 * @model
	 * @generated
	 */
	String getMeasurand();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Preload#getMeasurand <em>Measurand</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Measurand</em>' attribute.
	 * @see #getMeasurand()
	 * @generated
	 */
	void setMeasurand(String value);

	/**
	 * Returns the value of the '<em><b>Target</b></em>' attribute.
	 * The default value is <code>"device.upper"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A formula.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Target</em>' attribute.
	 * @see #setTarget(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getPreload_Target()
	 * @model default="device.upper"
	 * @generated
	 */
	String getTarget();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Preload#getTarget <em>Target</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Target</em>' attribute.
	 * @see #getTarget()
	 * @generated
	 */
	void setTarget(String value);

	/**
	 * Returns the value of the '<em><b>Times</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Times</em>' attribute.
	 * @see #setTimes(int)
	 * @see org.etalon.model.procedure.ProcedurePackage#getPreload_Times()
	 * @model default="1"
	 * @generated
	 */
	int getTimes();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Preload#getTimes <em>Times</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Times</em>' attribute.
	 * @see #getTimes()
	 * @generated
	 */
	void setTimes(int value);

	/**
	 * Returns the value of the '<em><b>Hold Seconds</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Hold Seconds</em>' attribute.
	 * @see #setHoldSeconds(int)
	 * @see org.etalon.model.procedure.ProcedurePackage#getPreload_HoldSeconds()
	 * @model
	 * @generated
	 */
	int getHoldSeconds();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Preload#getHoldSeconds <em>Hold Seconds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Hold Seconds</em>' attribute.
	 * @see #getHoldSeconds()
	 * @generated
	 */
	void setHoldSeconds(int value);

	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Needed only if a proviso names the step.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getPreload_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Preload#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Times From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A formula that takes the place of 'times'.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Times From</em>' attribute.
	 * @see #setTimesFrom(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getPreload_TimesFrom()
	 * @model
	 * @generated
	 */
	String getTimesFrom();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Preload#getTimesFrom <em>Times From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Times From</em>' attribute.
	 * @see #getTimesFrom()
	 * @generated
	 */
	void setTimesFrom(String value);

} // Preload
