/**
 */
package org.etalon.model.budget;

import java.math.BigDecimal;

import org.eclipse.emf.common.util.EList;

import org.etalon.model.common.Document;
import org.etalon.model.common.Label;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Budget</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A measurement model and the uncertainties of its inputs (JCGM 100). Within a procedure its figures are an illustration, and the formulas named 'from' replace them at each calibration point.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.budget.Budget#getName <em>Name</em>}</li>
 *   <li>{@link org.etalon.model.budget.Budget#getLabel <em>Label</em>}</li>
 *   <li>{@link org.etalon.model.budget.Budget#getDescription <em>Description</em>}</li>
 *   <li>{@link org.etalon.model.budget.Budget#getCoverageFactor <em>Coverage Factor</em>}</li>
 *   <li>{@link org.etalon.model.budget.Budget#getCoverageProbability <em>Coverage Probability</em>}</li>
 *   <li>{@link org.etalon.model.budget.Budget#getDigits <em>Digits</em>}</li>
 *   <li>{@link org.etalon.model.budget.Budget#getRounding <em>Rounding</em>}</li>
 *   <li>{@link org.etalon.model.budget.Budget#getOutputs <em>Outputs</em>}</li>
 *   <li>{@link org.etalon.model.budget.Budget#getInputs <em>Inputs</em>}</li>
 *   <li>{@link org.etalon.model.budget.Budget#getCorrelations <em>Correlations</em>}</li>
 *   <li>{@link org.etalon.model.budget.Budget#isSecondOrder <em>Second Order</em>}</li>
 *   <li>{@link org.etalon.model.budget.Budget#getIncluded <em>Included</em>}</li>
 *   <li>{@link org.etalon.model.budget.Budget#getFile <em>File</em>}</li>
 * </ul>
 *
 * @see org.etalon.model.budget.BudgetPackage#getBudget()
 * @model
 * @generated
 */
public interface Budget extends Document {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.etalon.model.budget.BudgetPackage#getBudget_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.etalon.model.budget.Budget#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Label</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Label</em>' containment reference.
	 * @see #setLabel(Label)
	 * @see org.etalon.model.budget.BudgetPackage#getBudget_Label()
	 * @model containment="true"
	 * @generated
	 */
	Label getLabel();

	/**
	 * Sets the value of the '{@link org.etalon.model.budget.Budget#getLabel <em>Label</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Label</em>' containment reference.
	 * @see #getLabel()
	 * @generated
	 */
	void setLabel(Label value);

	/**
	 * Returns the value of the '<em><b>Description</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Description</em>' containment reference.
	 * @see #setDescription(Label)
	 * @see org.etalon.model.budget.BudgetPackage#getBudget_Description()
	 * @model containment="true"
	 * @generated
	 */
	Label getDescription();

	/**
	 * Sets the value of the '{@link org.etalon.model.budget.Budget#getDescription <em>Description</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Description</em>' containment reference.
	 * @see #getDescription()
	 * @generated
	 */
	void setDescription(Label value);

	/**
	 * Returns the value of the '<em><b>Coverage Factor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * k. When absent, k follows from the coverage probability.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Coverage Factor</em>' attribute.
	 * @see #setCoverageFactor(BigDecimal)
	 * @see org.etalon.model.budget.BudgetPackage#getBudget_CoverageFactor()
	 * @model dataType="org.etalon.model.common.Decimal"
	 * @generated
	 */
	BigDecimal getCoverageFactor();

	/**
	 * Sets the value of the '{@link org.etalon.model.budget.Budget#getCoverageFactor <em>Coverage Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Coverage Factor</em>' attribute.
	 * @see #getCoverageFactor()
	 * @generated
	 */
	void setCoverageFactor(BigDecimal value);

	/**
	 * Returns the value of the '<em><b>Coverage Probability</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * 0.95 when absent.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Coverage Probability</em>' attribute.
	 * @see #setCoverageProbability(BigDecimal)
	 * @see org.etalon.model.budget.BudgetPackage#getBudget_CoverageProbability()
	 * @model dataType="org.etalon.model.common.Decimal"
	 * @generated
	 */
	BigDecimal getCoverageProbability();

	/**
	 * Sets the value of the '{@link org.etalon.model.budget.Budget#getCoverageProbability <em>Coverage Probability</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Coverage Probability</em>' attribute.
	 * @see #getCoverageProbability()
	 * @generated
	 */
	void setCoverageProbability(BigDecimal value);

	/**
	 * Returns the value of the '<em><b>Digits</b></em>' attribute.
	 * The default value is <code>"2"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Significant digits of the reported U: 1 or 2.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Digits</em>' attribute.
	 * @see #setDigits(int)
	 * @see org.etalon.model.budget.BudgetPackage#getBudget_Digits()
	 * @model default="2"
	 * @generated
	 */
	int getDigits();

	/**
	 * Sets the value of the '{@link org.etalon.model.budget.Budget#getDigits <em>Digits</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Digits</em>' attribute.
	 * @see #getDigits()
	 * @generated
	 */
	void setDigits(int value);

	/**
	 * Returns the value of the '<em><b>Rounding</b></em>' attribute.
	 * The literals are from the enumeration {@link org.etalon.model.budget.RoundingRule}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How U is rounded.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Rounding</em>' attribute.
	 * @see org.etalon.model.budget.RoundingRule
	 * @see #setRounding(RoundingRule)
	 * @see org.etalon.model.budget.BudgetPackage#getBudget_Rounding()
	 * @model
	 * @generated
	 */
	RoundingRule getRounding();

	/**
	 * Sets the value of the '{@link org.etalon.model.budget.Budget#getRounding <em>Rounding</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Rounding</em>' attribute.
	 * @see org.etalon.model.budget.RoundingRule
	 * @see #getRounding()
	 * @generated
	 */
	void setRounding(RoundingRule value);

	/**
	 * Returns the value of the '<em><b>Outputs</b></em>' containment reference list.
	 * The list contents are of type {@link org.etalon.model.budget.Output}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Outputs</em>' containment reference list.
	 * @see org.etalon.model.budget.BudgetPackage#getBudget_Outputs()
	 * @model containment="true"
	 * @generated
	 */
	EList<Output> getOutputs();

	/**
	 * Returns the value of the '<em><b>Inputs</b></em>' containment reference list.
	 * The list contents are of type {@link org.etalon.model.budget.Input}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Inputs</em>' containment reference list.
	 * @see org.etalon.model.budget.BudgetPackage#getBudget_Inputs()
	 * @model containment="true"
	 * @generated
	 */
	EList<Input> getInputs();

	/**
	 * Returns the value of the '<em><b>Correlations</b></em>' containment reference list.
	 * The list contents are of type {@link org.etalon.model.budget.Correlation}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Correlations</em>' containment reference list.
	 * @see org.etalon.model.budget.BudgetPackage#getBudget_Correlations()
	 * @model containment="true"
	 * @generated
	 */
	EList<Correlation> getCorrelations();

	/**
	 * Returns the value of the '<em><b>Second Order</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether u includes the terms of second order (JCGM 100, 5.1.2).
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Second Order</em>' attribute.
	 * @see #setSecondOrder(boolean)
	 * @see org.etalon.model.budget.BudgetPackage#getBudget_SecondOrder()
	 * @model
	 * @generated
	 */
	boolean isSecondOrder();

	/**
	 * Sets the value of the '{@link org.etalon.model.budget.Budget#isSecondOrder <em>Second Order</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Second Order</em>' attribute.
	 * @see #isSecondOrder()
	 * @generated
	 */
	void setSecondOrder(boolean value);

	/**
	 * Returns the value of the '<em><b>Included</b></em>' containment reference list.
	 * The list contents are of type {@link org.etalon.model.budget.Budget}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its own copies of the budgets that it builds on, directly or not, each under its name. A copy includes none itself, so a budget that two others use is there once.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Included</em>' containment reference list.
	 * @see org.etalon.model.budget.BudgetPackage#getBudget_Included()
	 * @model containment="true"
	 * @generated
	 */
	EList<Budget> getIncluded();

	/**
	 * Returns the value of the '<em><b>File</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Of an included copy: the file that it was taken from, so that it can be renewed.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>File</em>' attribute.
	 * @see #setFile(String)
	 * @see org.etalon.model.budget.BudgetPackage#getBudget_File()
	 * @model
	 * @generated
	 */
	String getFile();

	/**
	 * Sets the value of the '{@link org.etalon.model.budget.Budget#getFile <em>File</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>File</em>' attribute.
	 * @see #getFile()
	 * @generated
	 */
	void setFile(String value);

} // Budget
