/**
 */
package org.etalon.model.procedure;

import java.math.BigDecimal;

import org.eclipse.emf.ecore.EObject;

import org.etalon.model.budget.UnitSource;

import org.etalon.model.common.Label;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Parameter</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A figure that formulas use by its name and that a record may set, such as an accuracy class.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.procedure.Parameter#getName <em>Name</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Parameter#getUnit <em>Unit</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Parameter#getValue <em>Value</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Parameter#getChoice <em>Choice</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Parameter#getColumn <em>Column</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Parameter#getLabel <em>Label</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Parameter#isAccuracyClass <em>Accuracy Class</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Parameter#getFormula <em>Formula</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Parameter#getUnitOf <em>Unit Of</em>}</li>
 * </ul>
 *
 * @see org.etalon.model.procedure.ProcedurePackage#getParameter()
 * @model
 * @generated
 */
public interface Parameter extends EObject {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getParameter_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Parameter#getName <em>Name</em>}' attribute.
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
	 * @see org.etalon.model.procedure.ProcedurePackage#getParameter_Unit()
	 * @model
	 * @generated
	 */
	String getUnit();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Parameter#getUnit <em>Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Unit</em>' attribute.
	 * @see #getUnit()
	 * @generated
	 */
	void setUnit(String value);

	/**
	 * Returns the value of the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Used where the record gives none; when absent, the record must.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Value</em>' attribute.
	 * @see #setValue(BigDecimal)
	 * @see org.etalon.model.procedure.ProcedurePackage#getParameter_Value()
	 * @model dataType="org.etalon.model.common.Decimal"
	 * @generated
	 */
	BigDecimal getValue();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Parameter#getValue <em>Value</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Value</em>' attribute.
	 * @see #getValue()
	 * @generated
	 */
	void setValue(BigDecimal value);

	/**
	 * Returns the value of the '<em><b>Choice</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The name of a choice. Where the record gives no value, the option that it names does.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Choice</em>' attribute.
	 * @see #setChoice(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getParameter_Choice()
	 * @model
	 * @generated
	 */
	String getChoice();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Parameter#getChoice <em>Choice</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Choice</em>' attribute.
	 * @see #getChoice()
	 * @generated
	 */
	void setChoice(String value);

	/**
	 * Returns the value of the '<em><b>Column</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Which of that option's figures, from 1.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Column</em>' attribute.
	 * @see #setColumn(int)
	 * @see org.etalon.model.procedure.ProcedurePackage#getParameter_Column()
	 * @model
	 * @generated
	 */
	int getColumn();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Parameter#getColumn <em>Column</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Column</em>' attribute.
	 * @see #getColumn()
	 * @generated
	 */
	void setColumn(int value);

	/**
	 * Returns the value of the '<em><b>Label</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Label</em>' containment reference.
	 * @see #setLabel(Label)
	 * @see org.etalon.model.procedure.ProcedurePackage#getParameter_Label()
	 * @model containment="true"
	 * @generated
	 */
	Label getLabel();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Parameter#getLabel <em>Label</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Label</em>' containment reference.
	 * @see #getLabel()
	 * @generated
	 */
	void setLabel(Label value);

	/**
	 * Returns the value of the '<em><b>Accuracy Class</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether it is another name for the device's accuracy class. 'value' then serves a device that states none.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Accuracy Class</em>' attribute.
	 * @see #setAccuracyClass(boolean)
	 * @see org.etalon.model.procedure.ProcedurePackage#getParameter_AccuracyClass()
	 * @model
	 * @generated
	 */
	boolean isAccuracyClass();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Parameter#isAccuracyClass <em>Accuracy Class</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Accuracy Class</em>' attribute.
	 * @see #isAccuracyClass()
	 * @generated
	 */
	void setAccuracyClass(boolean value);

	/**
	 * Returns the value of the '<em><b>Formula</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * When given, the parameter is a name for this formula, which is calculated wherever the name is used, and a record cannot set it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Formula</em>' attribute.
	 * @see #setFormula(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getParameter_Formula()
	 * @model
	 * @generated
	 */
	String getFormula();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Parameter#getFormula <em>Formula</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Formula</em>' attribute.
	 * @see #getFormula()
	 * @generated
	 */
	void setFormula(String value);

	/**
	 * Returns the value of the '<em><b>Unit Of</b></em>' attribute.
	 * The literals are from the enumeration {@link org.etalon.model.budget.UnitSource}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Which of the record's units a figure without a unit is in, for the procedure's first measurand. 'value' stays in 'unit'.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Unit Of</em>' attribute.
	 * @see org.etalon.model.budget.UnitSource
	 * @see #setUnitOf(UnitSource)
	 * @see org.etalon.model.procedure.ProcedurePackage#getParameter_UnitOf()
	 * @model
	 * @generated
	 */
	UnitSource getUnitOf();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Parameter#getUnitOf <em>Unit Of</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Unit Of</em>' attribute.
	 * @see org.etalon.model.budget.UnitSource
	 * @see #getUnitOf()
	 * @generated
	 */
	void setUnitOf(UnitSource value);

} // Parameter
