/**
 */
package org.etalon.driver.model;

import java.math.BigDecimal;

import org.eclipse.emf.ecore.EObject;

import org.etalon.instrument.Indication;
import org.etalon.instrument.Kind;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Channel</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One thing that the instrument measures.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.driver.model.Channel#getName <em>Name</em>}</li>
 *   <li>{@link org.etalon.driver.model.Channel#getKind <em>Kind</em>}</li>
 *   <li>{@link org.etalon.driver.model.Channel#getUnit <em>Unit</em>}</li>
 *   <li>{@link org.etalon.driver.model.Channel#getBasis <em>Basis</em>}</li>
 *   <li>{@link org.etalon.driver.model.Channel#getClosedBelow <em>Closed Below</em>}</li>
 * </ul>
 *
 * @see org.etalon.driver.model.DriverPackage#getChannel()
 * @model
 * @generated
 */
public interface Channel extends EObject {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.etalon.driver.model.DriverPackage#getChannel_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.etalon.driver.model.Channel#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Kind</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Kind</em>' attribute.
	 * @see #setKind(Kind)
	 * @see org.etalon.driver.model.DriverPackage#getChannel_Kind()
	 * @model dataType="org.etalon.driver.model.Kind"
	 * @generated
	 */
	Kind getKind();

	/**
	 * Sets the value of the '{@link org.etalon.driver.model.Channel#getKind <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Kind</em>' attribute.
	 * @see #getKind()
	 * @generated
	 */
	void setKind(Kind value);

	/**
	 * Returns the value of the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Holds where no reply names one.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Unit</em>' attribute.
	 * @see #setUnit(String)
	 * @see org.etalon.driver.model.DriverPackage#getChannel_Unit()
	 * @model
	 * @generated
	 */
	String getUnit();

	/**
	 * Sets the value of the '{@link org.etalon.driver.model.Channel#getUnit <em>Unit</em>}' attribute.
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
	 * Holds where no reply names one.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Basis</em>' attribute.
	 * @see #setBasis(Indication.Basis)
	 * @see org.etalon.driver.model.DriverPackage#getChannel_Basis()
	 * @model dataType="org.etalon.driver.model.Basis"
	 * @generated
	 */
	Indication.Basis getBasis();

	/**
	 * Sets the value of the '{@link org.etalon.driver.model.Channel#getBasis <em>Basis</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Basis</em>' attribute.
	 * @see #getBasis()
	 * @generated
	 */
	void setBasis(Indication.Basis value);

	/**
	 * Returns the value of the '<em><b>Closed Below</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A contact is closed when the value is less than this.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Closed Below</em>' attribute.
	 * @see #setClosedBelow(BigDecimal)
	 * @see org.etalon.driver.model.DriverPackage#getChannel_ClosedBelow()
	 * @model dataType="org.etalon.model.common.Decimal"
	 * @generated
	 */
	BigDecimal getClosedBelow();

	/**
	 * Sets the value of the '{@link org.etalon.driver.model.Channel#getClosedBelow <em>Closed Below</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Closed Below</em>' attribute.
	 * @see #getClosedBelow()
	 * @generated
	 */
	void setClosedBelow(BigDecimal value);

} // Channel
