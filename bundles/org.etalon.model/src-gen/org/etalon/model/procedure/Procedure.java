/**
 */
package org.etalon.model.procedure;

import java.math.BigDecimal;

import java.util.List;

import org.eclipse.emf.common.util.EList;

import org.etalon.model.budget.Budget;

import org.etalon.model.calibration.Purpose;

import org.etalon.model.common.Document;
import org.etalon.model.common.Label;

import org.etalon.model.method.Proviso;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Procedure</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * How a kind of device is calibrated and its results are calculated. Parts refer to each other by name.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.procedure.Procedure#getName <em>Name</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Procedure#getCode <em>Code</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Procedure#getSpecification <em>Specification</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Procedure#getIntervalMonths <em>Interval Months</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Procedure#isAsLeft <em>As Left</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Procedure#getLabel <em>Label</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Procedure#getDescription <em>Description</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Procedure#getDecisionRule <em>Decision Rule</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Procedure#getConditions <em>Conditions</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Procedure#getParameters <em>Parameters</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Procedure#getChoices <em>Choices</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Procedure#getMeasurands <em>Measurands</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Procedure#getSteps <em>Steps</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Procedure#getBudgets <em>Budgets</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Procedure#getPurpose <em>Purpose</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Procedure#getAccuracyClasses <em>Accuracy Classes</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Procedure#getProvisos <em>Provisos</em>}</li>
 * </ul>
 *
 * @see org.etalon.model.procedure.ProcedurePackage#getProcedure()
 * @model
 * @generated
 */
public interface Procedure extends Document {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getProcedure_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Procedure#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Code</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The code of the document that it follows.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Code</em>' attribute.
	 * @see #setCode(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getProcedure_Code()
	 * @model
	 * @generated
	 */
	String getCode();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Procedure#getCode <em>Code</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Code</em>' attribute.
	 * @see #getCode()
	 * @generated
	 */
	void setCode(String value);

	/**
	 * Returns the value of the '<em><b>Specification</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The specification whose templates print it; the generic ones do when absent.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Specification</em>' attribute.
	 * @see #setSpecification(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getProcedure_Specification()
	 * @model
	 * @generated
	 */
	String getSpecification();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Procedure#getSpecification <em>Specification</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Specification</em>' attribute.
	 * @see #getSpecification()
	 * @generated
	 */
	void setSpecification(String value);

	/**
	 * Returns the value of the '<em><b>Interval Months</b></em>' attribute.
	 * The default value is <code>"12"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The suggested interval between calibrations.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Interval Months</em>' attribute.
	 * @see #setIntervalMonths(int)
	 * @see org.etalon.model.procedure.ProcedurePackage#getProcedure_IntervalMonths()
	 * @model default="12"
	 * @generated
	 */
	int getIntervalMonths();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Procedure#getIntervalMonths <em>Interval Months</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Interval Months</em>' attribute.
	 * @see #getIntervalMonths()
	 * @generated
	 */
	void setIntervalMonths(int value);

	/**
	 * Returns the value of the '<em><b>As Left</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether every item is measured again after adjustment.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>As Left</em>' attribute.
	 * @see #setAsLeft(boolean)
	 * @see org.etalon.model.procedure.ProcedurePackage#getProcedure_AsLeft()
	 * @model
	 * @generated
	 */
	boolean isAsLeft();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Procedure#isAsLeft <em>As Left</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>As Left</em>' attribute.
	 * @see #isAsLeft()
	 * @generated
	 */
	void setAsLeft(boolean value);

	/**
	 * Returns the value of the '<em><b>Label</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The title of the document that it follows.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Label</em>' containment reference.
	 * @see #setLabel(Label)
	 * @see org.etalon.model.procedure.ProcedurePackage#getProcedure_Label()
	 * @model containment="true"
	 * @generated
	 */
	Label getLabel();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Procedure#getLabel <em>Label</em>}' containment reference.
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
	 * @see org.etalon.model.procedure.ProcedurePackage#getProcedure_Description()
	 * @model containment="true"
	 * @generated
	 */
	Label getDescription();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Procedure#getDescription <em>Description</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Description</em>' containment reference.
	 * @see #getDescription()
	 * @generated
	 */
	void setDescription(Label value);

	/**
	 * Returns the value of the '<em><b>Decision Rule</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * When absent, limits are for reference and nothing passes or fails.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Decision Rule</em>' containment reference.
	 * @see #setDecisionRule(DecisionRule)
	 * @see org.etalon.model.procedure.ProcedurePackage#getProcedure_DecisionRule()
	 * @model containment="true"
	 * @generated
	 */
	DecisionRule getDecisionRule();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Procedure#getDecisionRule <em>Decision Rule</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Decision Rule</em>' containment reference.
	 * @see #getDecisionRule()
	 * @generated
	 */
	void setDecisionRule(DecisionRule value);

	/**
	 * Returns the value of the '<em><b>Conditions</b></em>' containment reference list.
	 * The list contents are of type {@link org.etalon.model.procedure.Condition}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Conditions</em>' containment reference list.
	 * @see org.etalon.model.procedure.ProcedurePackage#getProcedure_Conditions()
	 * @model containment="true"
	 * @generated
	 */
	EList<Condition> getConditions();

	/**
	 * Returns the value of the '<em><b>Parameters</b></em>' containment reference list.
	 * The list contents are of type {@link org.etalon.model.procedure.Parameter}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Parameters</em>' containment reference list.
	 * @see org.etalon.model.procedure.ProcedurePackage#getProcedure_Parameters()
	 * @model containment="true"
	 * @generated
	 */
	EList<Parameter> getParameters();

	/**
	 * Returns the value of the '<em><b>Choices</b></em>' containment reference list.
	 * The list contents are of type {@link org.etalon.model.procedure.Choice}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Choices</em>' containment reference list.
	 * @see org.etalon.model.procedure.ProcedurePackage#getProcedure_Choices()
	 * @model containment="true"
	 * @generated
	 */
	EList<Choice> getChoices();

	/**
	 * Returns the value of the '<em><b>Measurands</b></em>' containment reference list.
	 * The list contents are of type {@link org.etalon.model.procedure.Measurand}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Measurands</em>' containment reference list.
	 * @see org.etalon.model.procedure.ProcedurePackage#getProcedure_Measurands()
	 * @model containment="true"
	 * @generated
	 */
	EList<Measurand> getMeasurands();

	/**
	 * Returns the value of the '<em><b>Steps</b></em>' containment reference list.
	 * The list contents are of type {@link org.etalon.model.procedure.Step}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Steps</em>' containment reference list.
	 * @see org.etalon.model.procedure.ProcedurePackage#getProcedure_Steps()
	 * @model containment="true"
	 * @generated
	 */
	EList<Step> getSteps();

	/**
	 * Returns the value of the '<em><b>Budgets</b></em>' containment reference list.
	 * The list contents are of type {@link org.etalon.model.budget.Budget}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Budgets</em>' containment reference list.
	 * @see org.etalon.model.procedure.ProcedurePackage#getProcedure_Budgets()
	 * @model containment="true"
	 * @generated
	 */
	EList<Budget> getBudgets();

	/**
	 * Returns the value of the '<em><b>Purpose</b></em>' attribute.
	 * The literals are from the enumeration {@link org.etalon.model.calibration.Purpose}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What a new record is for. A verification regulation says 'verification'.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Purpose</em>' attribute.
	 * @see org.etalon.model.calibration.Purpose
	 * @see #setPurpose(Purpose)
	 * @see org.etalon.model.procedure.ProcedurePackage#getProcedure_Purpose()
	 * @model
	 * @generated
	 */
	Purpose getPurpose();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Procedure#getPurpose <em>Purpose</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Purpose</em>' attribute.
	 * @see org.etalon.model.calibration.Purpose
	 * @see #getPurpose()
	 * @generated
	 */
	void setPurpose(Purpose value);

	/**
	 * Returns the value of the '<em><b>Accuracy Classes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The accuracy classes that it knows; any when absent.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Accuracy Classes</em>' attribute.
	 * @see #setAccuracyClasses(List)
	 * @see org.etalon.model.procedure.ProcedurePackage#getProcedure_AccuracyClasses()
	 * @model dataType="org.etalon.model.common.Decimals"
	 * @generated
	 */
	List<BigDecimal> getAccuracyClasses();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Procedure#getAccuracyClasses <em>Accuracy Classes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Accuracy Classes</em>' attribute.
	 * @see #getAccuracyClasses()
	 * @generated
	 */
	void setAccuracyClasses(List<BigDecimal> value);

	/**
	 * Returns the value of the '<em><b>Provisos</b></em>' containment reference list.
	 * The list contents are of type {@link org.etalon.model.method.Proviso}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The conditions under which steps are due.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Provisos</em>' containment reference list.
	 * @see org.etalon.model.procedure.ProcedurePackage#getProcedure_Provisos()
	 * @model containment="true"
	 * @generated
	 */
	EList<Proviso> getProvisos();

} // Procedure
