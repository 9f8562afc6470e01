/**
 */
package org.etalon.driver.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Mode Word</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A word for {mode}.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.driver.model.ModeWord#getMode <em>Mode</em>}</li>
 * </ul>
 *
 * @see org.etalon.driver.model.DriverPackage#getModeWord()
 * @model
 * @generated
 */
public interface ModeWord extends Word {
	/**
	 * Returns the value of the '<em><b>Mode</b></em>' attribute.
	 * The literals are from the enumeration {@link org.etalon.driver.model.ControlMode}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Mode</em>' attribute.
	 * @see org.etalon.driver.model.ControlMode
	 * @see #setMode(ControlMode)
	 * @see org.etalon.driver.model.DriverPackage#getModeWord_Mode()
	 * @model
	 * @generated
	 */
	ControlMode getMode();

	/**
	 * Sets the value of the '{@link org.etalon.driver.model.ModeWord#getMode <em>Mode</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Mode</em>' attribute.
	 * @see org.etalon.driver.model.ControlMode
	 * @see #getMode()
	 * @generated
	 */
	void setMode(ControlMode value);

} // ModeWord
