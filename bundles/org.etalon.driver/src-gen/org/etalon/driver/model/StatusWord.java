/**
 */
package org.etalon.driver.model;

import org.etalon.instrument.Indication;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Status Word</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A word for {status}.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.driver.model.StatusWord#getStatus <em>Status</em>}</li>
 * </ul>
 *
 * @see org.etalon.driver.model.DriverPackage#getStatusWord()
 * @model
 * @generated
 */
public interface StatusWord extends Word {
	/**
	 * Returns the value of the '<em><b>Status</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Status</em>' attribute.
	 * @see #setStatus(Indication.Status)
	 * @see org.etalon.driver.model.DriverPackage#getStatusWord_Status()
	 * @model dataType="org.etalon.driver.model.Status"
	 * @generated
	 */
	Indication.Status getStatus();

	/**
	 * Sets the value of the '{@link org.etalon.driver.model.StatusWord#getStatus <em>Status</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Status</em>' attribute.
	 * @see #getStatus()
	 * @generated
	 */
	void setStatus(Indication.Status value);

} // StatusWord
