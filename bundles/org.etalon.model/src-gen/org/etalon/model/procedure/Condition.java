/**
 */
package org.etalon.model.procedure;

import java.math.BigDecimal;

import org.eclipse.emf.ecore.EObject;

import org.etalon.model.common.Label;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Condition</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A required ambient quantity. Reports know the names temperature and humidity.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.procedure.Condition#getName <em>Name</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Condition#getUnit <em>Unit</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Condition#getMinimum <em>Minimum</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Condition#getMaximum <em>Maximum</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Condition#getLabel <em>Label</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Condition#getMinimumFrom <em>Minimum From</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Condition#getMaximumFrom <em>Maximum From</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Condition#isMakerMayDeclare <em>Maker May Declare</em>}</li>
 * </ul>
 *
 * @see org.etalon.model.procedure.ProcedurePackage#getCondition()
 * @model
 * @generated
 */
public interface Condition extends EObject {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getCondition_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Condition#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Unit</em>' attribute.
	 * @see #setUnit(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getCondition_Unit()
	 * @model
	 * @generated
	 */
	String getUnit();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Condition#getUnit <em>Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Unit</em>' attribute.
	 * @see #getUnit()
	 * @generated
	 */
	void setUnit(String value);

	/**
	 * Returns the value of the '<em><b>Minimum</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Minimum</em>' attribute.
	 * @see #setMinimum(BigDecimal)
	 * @see org.etalon.model.procedure.ProcedurePackage#getCondition_Minimum()
	 * @model dataType="org.etalon.model.common.Decimal"
	 * @generated
	 */
	BigDecimal getMinimum();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Condition#getMinimum <em>Minimum</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Minimum</em>' attribute.
	 * @see #getMinimum()
	 * @generated
	 */
	void setMinimum(BigDecimal value);

	/**
	 * Returns the value of the '<em><b>Maximum</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Maximum</em>' attribute.
	 * @see #setMaximum(BigDecimal)
	 * @see org.etalon.model.procedure.ProcedurePackage#getCondition_Maximum()
	 * @model dataType="org.etalon.model.common.Decimal"
	 * @generated
	 */
	BigDecimal getMaximum();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Condition#getMaximum <em>Maximum</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Maximum</em>' attribute.
	 * @see #getMaximum()
	 * @generated
	 */
	void setMaximum(BigDecimal value);

	/**
	 * Returns the value of the '<em><b>Label</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Label</em>' containment reference.
	 * @see #setLabel(Label)
	 * @see org.etalon.model.procedure.ProcedurePackage#getCondition_Label()
	 * @model containment="true"
	 * @generated
	 */
	Label getLabel();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Condition#getLabel <em>Label</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Label</em>' containment reference.
	 * @see #getLabel()
	 * @generated
	 */
	void setLabel(Label value);

	/**
	 * Returns the value of the '<em><b>Minimum From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A formula that takes the place of 'minimum'.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Minimum From</em>' attribute.
	 * @see #setMinimumFrom(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getCondition_MinimumFrom()
	 * @model
	 * @generated
	 */
	String getMinimumFrom();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Condition#getMinimumFrom <em>Minimum From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Minimum From</em>' attribute.
	 * @see #getMinimumFrom()
	 * @generated
	 */
	void setMinimumFrom(String value);

	/**
	 * Returns the value of the '<em><b>Maximum From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A formula that takes the place of 'maximum'.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Maximum From</em>' attribute.
	 * @see #setMaximumFrom(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getCondition_MaximumFrom()
	 * @model
	 * @generated
	 */
	String getMaximumFrom();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Condition#getMaximumFrom <em>Maximum From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Maximum From</em>' attribute.
	 * @see #getMaximumFrom()
	 * @generated
	 */
	void setMaximumFrom(String value);

	/**
	 * Returns the value of the '<em><b>Maker May Declare</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether bounds that the device's maker states may take the place of these.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Maker May Declare</em>' attribute.
	 * @see #setMakerMayDeclare(boolean)
	 * @see org.etalon.model.procedure.ProcedurePackage#getCondition_MakerMayDeclare()
	 * @model
	 * @generated
	 */
	boolean isMakerMayDeclare();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Condition#isMakerMayDeclare <em>Maker May Declare</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Maker May Declare</em>' attribute.
	 * @see #isMakerMayDeclare()
	 * @generated
	 */
	void setMakerMayDeclare(boolean value);

} // Condition
