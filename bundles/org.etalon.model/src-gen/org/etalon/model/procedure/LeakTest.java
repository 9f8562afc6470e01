/**
 */
package org.etalon.model.procedure;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Leak Test</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Holds a pressure with the source shut off, and compares the indications before and after.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.procedure.LeakTest#getTarget <em>Target</em>}</li>
 *   <li>{@link org.etalon.model.procedure.LeakTest#getSeconds <em>Seconds</em>}</li>
 *   <li>{@link org.etalon.model.procedure.LeakTest#getLimit <em>Limit</em>}</li>
 *   <li>{@link org.etalon.model.procedure.LeakTest#getDuring <em>During</em>}</li>
 * </ul>
 *
 * @see org.etalon.model.procedure.ProcedurePackage#getLeakTest()
 * @model
 * @generated
 */
public interface LeakTest extends Check {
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
	 * @see org.etalon.model.procedure.ProcedurePackage#getLeakTest_Target()
	 * @model default="device.upper"
	 * @generated
	 */
	String getTarget();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.LeakTest#getTarget <em>Target</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Target</em>' attribute.
	 * @see #getTarget()
	 * @generated
	 */
	void setTarget(String value);

	/**
	 * Returns the value of the '<em><b>Seconds</b></em>' attribute.
	 * The default value is <code>"180"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Seconds</em>' attribute.
	 * @see #setSeconds(int)
	 * @see org.etalon.model.procedure.ProcedurePackage#getLeakTest_Seconds()
	 * @model default="180"
	 * @generated
	 */
	int getSeconds();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.LeakTest#getSeconds <em>Seconds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Seconds</em>' attribute.
	 * @see #getSeconds()
	 * @generated
	 */
	void setSeconds(int value);

	/**
	 * Returns the value of the '<em><b>Limit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A formula for the largest change allowed; none is allowed when absent.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Limit</em>' attribute.
	 * @see #setLimit(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getLeakTest_Limit()
	 * @model
	 * @generated
	 */
	String getLimit();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.LeakTest#getLimit <em>Limit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Limit</em>' attribute.
	 * @see #getLimit()
	 * @generated
	 */
	void setLimit(String value);

	/**
	 * Returns the value of the '<em><b>During</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The name of an item. The test is then made at the top of that item's first rising stroke, and not at its own place among the steps.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>During</em>' attribute.
	 * @see #setDuring(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getLeakTest_During()
	 * @model
	 * @generated
	 */
	String getDuring();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.LeakTest#getDuring <em>During</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>During</em>' attribute.
	 * @see #getDuring()
	 * @generated
	 */
	void setDuring(String value);

} // LeakTest
