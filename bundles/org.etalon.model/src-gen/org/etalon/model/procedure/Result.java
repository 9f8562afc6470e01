/**
 */
package org.etalon.model.procedure;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

import org.etalon.model.budget.UnitSource;

import org.etalon.model.common.Label;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Result</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A figure calculated from an item's readings.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.procedure.Result#getQuantity <em>Quantity</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Result#getScope <em>Scope</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Result#getFormula <em>Formula</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Result#getUnit <em>Unit</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Result#getPrintedUnit <em>Printed Unit</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Result#isSigned <em>Signed</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Result#getDecimals <em>Decimals</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Result#isItemInPercentOfSpan <em>Item In Percent Of Span</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Result#getBudget <em>Budget</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Result#isAsFoundOnly <em>As Found Only</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Result#getLabel <em>Label</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Result#getLimits <em>Limits</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Result#getUnitOf <em>Unit Of</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Result#getWhen <em>When</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Result#getNominal <em>Nominal</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Result#getSingleReadings <em>Single Readings</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Result#getLeastUncertainty <em>Least Uncertainty</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Result#getDecimalsFrom <em>Decimals From</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Result#getAlsoUnit <em>Also Unit</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Result#getAlsoTimes <em>Also Times</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Result#isAuxiliary <em>Auxiliary</em>}</li>
 * </ul>
 *
 * @see org.etalon.model.procedure.ProcedurePackage#getResult()
 * @model
 * @generated
 */
public interface Result extends EObject {
	/**
	 * Returns the value of the '<em><b>Quantity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its name in tables and JSON, such as error, repeatability, hysteresis or drift.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Quantity</em>' attribute.
	 * @see #setQuantity(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getResult_Quantity()
	 * @model
	 * @generated
	 */
	String getQuantity();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Result#getQuantity <em>Quantity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Quantity</em>' attribute.
	 * @see #getQuantity()
	 * @generated
	 */
	void setQuantity(String value);

	/**
	 * Returns the value of the '<em><b>Scope</b></em>' attribute.
	 * The literals are from the enumeration {@link org.etalon.model.procedure.ResultScope}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Scope</em>' attribute.
	 * @see org.etalon.model.procedure.ResultScope
	 * @see #setScope(ResultScope)
	 * @see org.etalon.model.procedure.ProcedurePackage#getResult_Scope()
	 * @model
	 * @generated
	 */
	ResultScope getScope();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Result#getScope <em>Scope</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Scope</em>' attribute.
	 * @see org.etalon.model.procedure.ResultScope
	 * @see #getScope()
	 * @generated
	 */
	void setScope(ResultScope value);

	/**
	 * Returns the value of the '<em><b>Formula</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Formula</em>' attribute.
	 * @see #setFormula(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getResult_Formula()
	 * @model
	 * @generated
	 */
	String getFormula();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Result#getFormula <em>Formula</em>}' attribute.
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
	 * @return the value of the '<em>Unit</em>' attribute.
	 * @see #setUnit(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getResult_Unit()
	 * @model
	 * @generated
	 */
	String getUnit();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Result#getUnit <em>Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Unit</em>' attribute.
	 * @see #getUnit()
	 * @generated
	 */
	void setUnit(String value);

	/**
	 * Returns the value of the '<em><b>Printed Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What reports print in place of the unit, such as %FS.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Printed Unit</em>' attribute.
	 * @see #setPrintedUnit(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getResult_PrintedUnit()
	 * @model
	 * @generated
	 */
	String getPrintedUnit();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Result#getPrintedUnit <em>Printed Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Printed Unit</em>' attribute.
	 * @see #getPrintedUnit()
	 * @generated
	 */
	void setPrintedUnit(String value);

	/**
	 * Returns the value of the '<em><b>Signed</b></em>' attribute.
	 * The default value is <code>"true"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the limit is written with plus-minus, or as an upper bound.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Signed</em>' attribute.
	 * @see #setSigned(boolean)
	 * @see org.etalon.model.procedure.ProcedurePackage#getResult_Signed()
	 * @model default="true"
	 * @generated
	 */
	boolean isSigned();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Result#isSigned <em>Signed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Signed</em>' attribute.
	 * @see #isSigned()
	 * @generated
	 */
	void setSigned(boolean value);

	/**
	 * Returns the value of the '<em><b>Decimals</b></em>' attribute.
	 * The default value is <code>"2"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The decimal places reported when there is no uncertainty to set them.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Decimals</em>' attribute.
	 * @see #setDecimals(int)
	 * @see org.etalon.model.procedure.ProcedurePackage#getResult_Decimals()
	 * @model default="2"
	 * @generated
	 */
	int getDecimals();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Result#getDecimals <em>Decimals</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Decimals</em>' attribute.
	 * @see #getDecimals()
	 * @generated
	 */
	void setDecimals(int value);

	/**
	 * Returns the value of the '<em><b>Item In Percent Of Span</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the item's result restates its worst point in percent of the device's span.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Item In Percent Of Span</em>' attribute.
	 * @see #setItemInPercentOfSpan(boolean)
	 * @see org.etalon.model.procedure.ProcedurePackage#getResult_ItemInPercentOfSpan()
	 * @model
	 * @generated
	 */
	boolean isItemInPercentOfSpan();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Result#isItemInPercentOfSpan <em>Item In Percent Of Span</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Item In Percent Of Span</em>' attribute.
	 * @see #isItemInPercentOfSpan()
	 * @generated
	 */
	void setItemInPercentOfSpan(boolean value);

	/**
	 * Returns the value of the '<em><b>Budget</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The name of the budget whose first output gives the uncertainty.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Budget</em>' attribute.
	 * @see #setBudget(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getResult_Budget()
	 * @model
	 * @generated
	 */
	String getBudget();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Result#getBudget <em>Budget</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Budget</em>' attribute.
	 * @see #getBudget()
	 * @generated
	 */
	void setBudget(String value);

	/**
	 * Returns the value of the '<em><b>As Found Only</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the as-left run goes without it, as for an adjustment that follows from the readings as found.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>As Found Only</em>' attribute.
	 * @see #setAsFoundOnly(boolean)
	 * @see org.etalon.model.procedure.ProcedurePackage#getResult_AsFoundOnly()
	 * @model
	 * @generated
	 */
	boolean isAsFoundOnly();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Result#isAsFoundOnly <em>As Found Only</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>As Found Only</em>' attribute.
	 * @see #isAsFoundOnly()
	 * @generated
	 */
	void setAsFoundOnly(boolean value);

	/**
	 * Returns the value of the '<em><b>Label</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Label</em>' containment reference.
	 * @see #setLabel(Label)
	 * @see org.etalon.model.procedure.ProcedurePackage#getResult_Label()
	 * @model containment="true"
	 * @generated
	 */
	Label getLabel();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Result#getLabel <em>Label</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Label</em>' containment reference.
	 * @see #getLabel()
	 * @generated
	 */
	void setLabel(Label value);

	/**
	 * Returns the value of the '<em><b>Limits</b></em>' containment reference list.
	 * The list contents are of type {@link org.etalon.model.procedure.Limit}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Limits</em>' containment reference list.
	 * @see org.etalon.model.procedure.ProcedurePackage#getResult_Limits()
	 * @model containment="true"
	 * @generated
	 */
	EList<Limit> getLimits();

	/**
	 * Returns the value of the '<em><b>Unit Of</b></em>' attribute.
	 * The literals are from the enumeration {@link org.etalon.model.budget.UnitSource}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Which of the record's units takes the place of 'unit'.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Unit Of</em>' attribute.
	 * @see org.etalon.model.budget.UnitSource
	 * @see #setUnitOf(UnitSource)
	 * @see org.etalon.model.procedure.ProcedurePackage#getResult_UnitOf()
	 * @model
	 * @generated
	 */
	UnitSource getUnitOf();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Result#getUnitOf <em>Unit Of</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Unit Of</em>' attribute.
	 * @see org.etalon.model.budget.UnitSource
	 * @see #getUnitOf()
	 * @generated
	 */
	void setUnitOf(UnitSource value);

	/**
	 * Returns the value of the '<em><b>When</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A condition; the result exists only where it holds.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>When</em>' attribute.
	 * @see #setWhen(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getResult_When()
	 * @model
	 * @generated
	 */
	String getWhen();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Result#getWhen <em>When</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>When</em>' attribute.
	 * @see #getWhen()
	 * @generated
	 */
	void setWhen(String value);

	/**
	 * Returns the value of the '<em><b>Nominal</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A formula for the value that a faultless device would give; 0 when absent. A limit's magnitude and the worst point are counted from it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Nominal</em>' attribute.
	 * @see #setNominal(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getResult_Nominal()
	 * @model
	 * @generated
	 */
	String getNominal();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Result#getNominal <em>Nominal</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Nominal</em>' attribute.
	 * @see #getNominal()
	 * @generated
	 */
	void setNominal(String value);

	/**
	 * Returns the value of the '<em><b>Single Readings</b></em>' attribute.
	 * The literals are from the enumeration {@link org.etalon.model.procedure.SingleReadings}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the formula, applied to each reading alone, is also held against the limit.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Single Readings</em>' attribute.
	 * @see org.etalon.model.procedure.SingleReadings
	 * @see #setSingleReadings(SingleReadings)
	 * @see org.etalon.model.procedure.ProcedurePackage#getResult_SingleReadings()
	 * @model
	 * @generated
	 */
	SingleReadings getSingleReadings();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Result#getSingleReadings <em>Single Readings</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Single Readings</em>' attribute.
	 * @see org.etalon.model.procedure.SingleReadings
	 * @see #getSingleReadings()
	 * @generated
	 */
	void setSingleReadings(SingleReadings value);

	/**
	 * Returns the value of the '<em><b>Least Uncertainty</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A formula for the least expanded uncertainty that may be stated.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Least Uncertainty</em>' attribute.
	 * @see #setLeastUncertainty(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getResult_LeastUncertainty()
	 * @model
	 * @generated
	 */
	String getLeastUncertainty();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Result#getLeastUncertainty <em>Least Uncertainty</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Least Uncertainty</em>' attribute.
	 * @see #getLeastUncertainty()
	 * @generated
	 */
	void setLeastUncertainty(String value);

	/**
	 * Returns the value of the '<em><b>Decimals From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A formula for a step, such as the resolution, whose last place takes the place of 'decimals'.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Decimals From</em>' attribute.
	 * @see #setDecimalsFrom(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getResult_DecimalsFrom()
	 * @model
	 * @generated
	 */
	String getDecimalsFrom();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Result#getDecimalsFrom <em>Decimals From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Decimals From</em>' attribute.
	 * @see #getDecimalsFrom()
	 * @generated
	 */
	void setDecimalsFrom(String value);

	/**
	 * Returns the value of the '<em><b>Also Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A second unit in which the result is given.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Also Unit</em>' attribute.
	 * @see #setAlsoUnit(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getResult_AlsoUnit()
	 * @model
	 * @generated
	 */
	String getAlsoUnit();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Result#getAlsoUnit <em>Also Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Also Unit</em>' attribute.
	 * @see #getAlsoUnit()
	 * @generated
	 */
	void setAlsoUnit(String value);

	/**
	 * Returns the value of the '<em><b>Also Times</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A formula by which the result is multiplied to be in 'alsoUnit', such as 'device.span' for one in percent of span.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Also Times</em>' attribute.
	 * @see #setAlsoTimes(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getResult_AlsoTimes()
	 * @model
	 * @generated
	 */
	String getAlsoTimes();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Result#getAlsoTimes <em>Also Times</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Also Times</em>' attribute.
	 * @see #getAlsoTimes()
	 * @generated
	 */
	void setAlsoTimes(String value);

	/**
	 * Returns the value of the '<em><b>Auxiliary</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether it only serves other formulas, and is not reported.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Auxiliary</em>' attribute.
	 * @see #setAuxiliary(boolean)
	 * @see org.etalon.model.procedure.ProcedurePackage#getResult_Auxiliary()
	 * @model
	 * @generated
	 */
	boolean isAuxiliary();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Result#isAuxiliary <em>Auxiliary</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Auxiliary</em>' attribute.
	 * @see #isAuxiliary()
	 * @generated
	 */
	void setAuxiliary(boolean value);

} // Result
