/**
 */
package org.etalon.lab.assurance.model;

import java.math.BigDecimal;

import java.time.LocalDate;

import org.etalon.model.common.Document;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Check Plan</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * How a standard is checked between its calibrations (ISO/IEC 17025, 6.4.10).
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.lab.assurance.model.CheckPlan#getMethod <em>Method</em>}</li>
 *   <li>{@link org.etalon.lab.assurance.model.CheckPlan#getUnit <em>Unit</em>}</li>
 *   <li>{@link org.etalon.lab.assurance.model.CheckPlan#getReference <em>Reference</em>}</li>
 *   <li>{@link org.etalon.lab.assurance.model.CheckPlan#getLimit <em>Limit</em>}</li>
 *   <li>{@link org.etalon.lab.assurance.model.CheckPlan#getIntervalDays <em>Interval Days</em>}</li>
 *   <li>{@link org.etalon.lab.assurance.model.CheckPlan#getSince <em>Since</em>}</li>
 * </ul>
 *
 * @see org.etalon.lab.assurance.model.AssurancePackage#getCheckPlan()
 * @model
 * @generated
 */
public interface CheckPlan extends Document {
	/**
	 * Returns the value of the '<em><b>Method</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What it is checked against, and how.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Method</em>' attribute.
	 * @see #setMethod(String)
	 * @see org.etalon.lab.assurance.model.AssurancePackage#getCheckPlan_Method()
	 * @model
	 * @generated
	 */
	String getMethod();

	/**
	 * Sets the value of the '{@link org.etalon.lab.assurance.model.CheckPlan#getMethod <em>Method</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Method</em>' attribute.
	 * @see #getMethod()
	 * @generated
	 */
	void setMethod(String value);

	/**
	 * Returns the value of the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Unit</em>' attribute.
	 * @see #setUnit(String)
	 * @see org.etalon.lab.assurance.model.AssurancePackage#getCheckPlan_Unit()
	 * @model
	 * @generated
	 */
	String getUnit();

	/**
	 * Sets the value of the '{@link org.etalon.lab.assurance.model.CheckPlan#getUnit <em>Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Unit</em>' attribute.
	 * @see #getUnit()
	 * @generated
	 */
	void setUnit(String value);

	/**
	 * Returns the value of the '<em><b>Reference</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The value that a check should give, unless the check has its own.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Reference</em>' attribute.
	 * @see #setReference(BigDecimal)
	 * @see org.etalon.lab.assurance.model.AssurancePackage#getCheckPlan_Reference()
	 * @model dataType="org.etalon.model.common.Decimal"
	 * @generated
	 */
	BigDecimal getReference();

	/**
	 * Sets the value of the '{@link org.etalon.lab.assurance.model.CheckPlan#getReference <em>Reference</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Reference</em>' attribute.
	 * @see #getReference()
	 * @generated
	 */
	void setReference(BigDecimal value);

	/**
	 * Returns the value of the '<em><b>Limit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How far a check may lie from its reference, either way.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Limit</em>' attribute.
	 * @see #setLimit(BigDecimal)
	 * @see org.etalon.lab.assurance.model.AssurancePackage#getCheckPlan_Limit()
	 * @model dataType="org.etalon.model.common.Decimal"
	 * @generated
	 */
	BigDecimal getLimit();

	/**
	 * Sets the value of the '{@link org.etalon.lab.assurance.model.CheckPlan#getLimit <em>Limit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Limit</em>' attribute.
	 * @see #getLimit()
	 * @generated
	 */
	void setLimit(BigDecimal value);

	/**
	 * Returns the value of the '<em><b>Interval Days</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * With 0, no check falls due.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Interval Days</em>' attribute.
	 * @see #setIntervalDays(int)
	 * @see org.etalon.lab.assurance.model.AssurancePackage#getCheckPlan_IntervalDays()
	 * @model
	 * @generated
	 */
	int getIntervalDays();

	/**
	 * Sets the value of the '{@link org.etalon.lab.assurance.model.CheckPlan#getIntervalDays <em>Interval Days</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Interval Days</em>' attribute.
	 * @see #getIntervalDays()
	 * @generated
	 */
	void setIntervalDays(int value);

	/**
	 * Returns the value of the '<em><b>Since</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The day from which the first interval counts.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Since</em>' attribute.
	 * @see #setSince(LocalDate)
	 * @see org.etalon.lab.assurance.model.AssurancePackage#getCheckPlan_Since()
	 * @model dataType="org.etalon.model.common.Date"
	 * @generated
	 */
	LocalDate getSince();

	/**
	 * Sets the value of the '{@link org.etalon.lab.assurance.model.CheckPlan#getSince <em>Since</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Since</em>' attribute.
	 * @see #getSince()
	 * @generated
	 */
	void setSince(LocalDate value);

} // CheckPlan
