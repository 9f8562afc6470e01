/**
 */
package org.etalon.driver.model;

import org.etalon.instrument.Indication;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Basis Word</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A word for {basis}.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.driver.model.BasisWord#getBasis <em>Basis</em>}</li>
 * </ul>
 *
 * @see org.etalon.driver.model.DriverPackage#getBasisWord()
 * @model
 * @generated
 */
public interface BasisWord extends Word {
	/**
	 * Returns the value of the '<em><b>Basis</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Basis</em>' attribute.
	 * @see #setBasis(Indication.Basis)
	 * @see org.etalon.driver.model.DriverPackage#getBasisWord_Basis()
	 * @model dataType="org.etalon.driver.model.Basis"
	 * @generated
	 */
	Indication.Basis getBasis();

	/**
	 * Sets the value of the '{@link org.etalon.driver.model.BasisWord#getBasis <em>Basis</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Basis</em>' attribute.
	 * @see #getBasis()
	 * @generated
	 */
	void setBasis(Indication.Basis value);

} // BasisWord
