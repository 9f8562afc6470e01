/**
 */
package org.etalon.model.budget;

import org.eclipse.emf.ecore.EObject;

import org.etalon.model.common.Label;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Output</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A quantity that a formula gives.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.budget.Output#getName <em>Name</em>}</li>
 *   <li>{@link org.etalon.model.budget.Output#getFormula <em>Formula</em>}</li>
 *   <li>{@link org.etalon.model.budget.Output#getUnit <em>Unit</em>}</li>
 *   <li>{@link org.etalon.model.budget.Output#getLabel <em>Label</em>}</li>
 *   <li>{@link org.etalon.model.budget.Output#getUnitOf <em>Unit Of</em>}</li>
 * </ul>
 *
 * @see org.etalon.model.budget.BudgetPackage#getOutput()
 * @model
 * @generated
 */
public interface Output extends EObject {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.etalon.model.budget.BudgetPackage#getOutput_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.etalon.model.budget.Output#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Formula</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Formula</em>' attribute.
	 * @see #setFormula(String)
	 * @see org.etalon.model.budget.BudgetPackage#getOutput_Formula()
	 * @model
	 * @generated
	 */
	String getFormula();

	/**
	 * Sets the value of the '{@link org.etalon.model.budget.Output#getFormula <em>Formula</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Formula</em>' attribute.
	 * @see #getFormula()
	 * @generated
	 */
	void setFormula(String value);

	/**
	 * Returns the value of the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Empty for a pure number.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Unit</em>' attribute.
	 * @see #setUnit(String)
	 * @see org.etalon.model.budget.BudgetPackage#getOutput_Unit()
	 * @model
	 * @generated
	 */
	String getUnit();

	/**
	 * Sets the value of the '{@link org.etalon.model.budget.Output#getUnit <em>Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Unit</em>' attribute.
	 * @see #getUnit()
	 * @generated
	 */
	void setUnit(String value);

	/**
	 * Returns the value of the '<em><b>Label</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Label</em>' containment reference.
	 * @see #setLabel(Label)
	 * @see org.etalon.model.budget.BudgetPackage#getOutput_Label()
	 * @model containment="true"
	 * @generated
	 */
	Label getLabel();

	/**
	 * Sets the value of the '{@link org.etalon.model.budget.Output#getLabel <em>Label</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Label</em>' containment reference.
	 * @see #getLabel()
	 * @generated
	 */
	void setLabel(Label value);

	/**
	 * Returns the value of the '<em><b>Unit Of</b></em>' attribute.
	 * The literals are from the enumeration {@link org.etalon.model.budget.UnitSource}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * In a procedure: which of the record's units takes the place of 'unit'.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Unit Of</em>' attribute.
	 * @see org.etalon.model.budget.UnitSource
	 * @see #setUnitOf(UnitSource)
	 * @see org.etalon.model.budget.BudgetPackage#getOutput_UnitOf()
	 * @model
	 * @generated
	 */
	UnitSource getUnitOf();

	/**
	 * Sets the value of the '{@link org.etalon.model.budget.Output#getUnitOf <em>Unit Of</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Unit Of</em>' attribute.
	 * @see org.etalon.model.budget.UnitSource
	 * @see #getUnitOf()
	 * @generated
	 */
	void setUnitOf(UnitSource value);

} // Output
