/**
 */
package org.etalon.driver.model;

import org.etalon.instrument.Indication;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Unit Word</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A word for {unit}.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.driver.model.UnitWord#getUnit <em>Unit</em>}</li>
 *   <li>{@link org.etalon.driver.model.UnitWord#getBasis <em>Basis</em>}</li>
 * </ul>
 *
 * @see org.etalon.driver.model.DriverPackage#getUnitWord()
 * @model
 * @generated
 */
public interface UnitWord extends Word {
	/**
	 * Returns the value of the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * In Etalon's spelling.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Unit</em>' attribute.
	 * @see #setUnit(String)
	 * @see org.etalon.driver.model.DriverPackage#getUnitWord_Unit()
	 * @model
	 * @generated
	 */
	String getUnit();

	/**
	 * Sets the value of the '{@link org.etalon.driver.model.UnitWord#getUnit <em>Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Unit</em>' attribute.
	 * @see #getUnit()
	 * @generated
	 */
	void setUnit(String value);

	/**
	 * Returns the value of the '<em><b>Basis</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Where the word tells that too, as psig and sccm do.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Basis</em>' attribute.
	 * @see #setBasis(Indication.Basis)
	 * @see org.etalon.driver.model.DriverPackage#getUnitWord_Basis()
	 * @model dataType="org.etalon.driver.model.Basis"
	 * @generated
	 */
	Indication.Basis getBasis();

	/**
	 * Sets the value of the '{@link org.etalon.driver.model.UnitWord#getBasis <em>Basis</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Basis</em>' attribute.
	 * @see #getBasis()
	 * @generated
	 */
	void setBasis(Indication.Basis value);

} // UnitWord
