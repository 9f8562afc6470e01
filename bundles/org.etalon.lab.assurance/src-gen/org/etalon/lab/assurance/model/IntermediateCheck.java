/**
 */
package org.etalon.lab.assurance.model;

import java.math.BigDecimal;

import java.time.LocalDate;

import java.util.List;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Intermediate Check</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One check. It keeps the reference and the limit that it was judged by.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.lab.assurance.model.IntermediateCheck#getDate <em>Date</em>}</li>
 *   <li>{@link org.etalon.lab.assurance.model.IntermediateCheck#getValue <em>Value</em>}</li>
 *   <li>{@link org.etalon.lab.assurance.model.IntermediateCheck#getReference <em>Reference</em>}</li>
 *   <li>{@link org.etalon.lab.assurance.model.IntermediateCheck#getLimit <em>Limit</em>}</li>
 *   <li>{@link org.etalon.lab.assurance.model.IntermediateCheck#getUnit <em>Unit</em>}</li>
 *   <li>{@link org.etalon.lab.assurance.model.IntermediateCheck#getRemark <em>Remark</em>}</li>
 *   <li>{@link org.etalon.lab.assurance.model.IntermediateCheck#getReadings <em>Readings</em>}</li>
 * </ul>
 *
 * @see org.etalon.lab.assurance.model.AssurancePackage#getIntermediateCheck()
 * @model
 * @generated
 */
public interface IntermediateCheck extends EObject {
	/**
	 * Returns the value of the '<em><b>Date</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Date</em>' attribute.
	 * @see #setDate(LocalDate)
	 * @see org.etalon.lab.assurance.model.AssurancePackage#getIntermediateCheck_Date()
	 * @model dataType="org.etalon.model.common.Date"
	 * @generated
	 */
	LocalDate getDate();

	/**
	 * Sets the value of the '{@link org.etalon.lab.assurance.model.IntermediateCheck#getDate <em>Date</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Date</em>' attribute.
	 * @see #getDate()
	 * @generated
	 */
	void setDate(LocalDate value);

	/**
	 * Returns the value of the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Value</em>' attribute.
	 * @see #setValue(BigDecimal)
	 * @see org.etalon.lab.assurance.model.AssurancePackage#getIntermediateCheck_Value()
	 * @model dataType="org.etalon.model.common.Decimal"
	 * @generated
	 */
	BigDecimal getValue();

	/**
	 * Sets the value of the '{@link org.etalon.lab.assurance.model.IntermediateCheck#getValue <em>Value</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Value</em>' attribute.
	 * @see #getValue()
	 * @generated
	 */
	void setValue(BigDecimal value);

	/**
	 * Returns the value of the '<em><b>Reference</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Reference</em>' attribute.
	 * @see #setReference(BigDecimal)
	 * @see org.etalon.lab.assurance.model.AssurancePackage#getIntermediateCheck_Reference()
	 * @model dataType="org.etalon.model.common.Decimal"
	 * @generated
	 */
	BigDecimal getReference();

	/**
	 * Sets the value of the '{@link org.etalon.lab.assurance.model.IntermediateCheck#getReference <em>Reference</em>}' attribute.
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
	 * @return the value of the '<em>Limit</em>' attribute.
	 * @see #setLimit(BigDecimal)
	 * @see org.etalon.lab.assurance.model.AssurancePackage#getIntermediateCheck_Limit()
	 * @model dataType="org.etalon.model.common.Decimal"
	 * @generated
	 */
	BigDecimal getLimit();

	/**
	 * Sets the value of the '{@link org.etalon.lab.assurance.model.IntermediateCheck#getLimit <em>Limit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Limit</em>' attribute.
	 * @see #getLimit()
	 * @generated
	 */
	void setLimit(BigDecimal value);

	/**
	 * Returns the value of the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Unit</em>' attribute.
	 * @see #setUnit(String)
	 * @see org.etalon.lab.assurance.model.AssurancePackage#getIntermediateCheck_Unit()
	 * @model
	 * @generated
	 */
	String getUnit();

	/**
	 * Sets the value of the '{@link org.etalon.lab.assurance.model.IntermediateCheck#getUnit <em>Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Unit</em>' attribute.
	 * @see #getUnit()
	 * @generated
	 */
	void setUnit(String value);

	/**
	 * Returns the value of the '<em><b>Remark</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Remark</em>' attribute.
	 * @see #setRemark(String)
	 * @see org.etalon.lab.assurance.model.AssurancePackage#getIntermediateCheck_Remark()
	 * @model
	 * @generated
	 */
	String getRemark();

	/**
	 * Sets the value of the '{@link org.etalon.lab.assurance.model.IntermediateCheck#getRemark <em>Remark</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Remark</em>' attribute.
	 * @see #getRemark()
	 * @generated
	 */
	void setRemark(String value);

	/**
	 * Returns the value of the '<em><b>Readings</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The repeated readings whose mean the value is, if there were several.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Readings</em>' attribute.
	 * @see #setReadings(List)
	 * @see org.etalon.lab.assurance.model.AssurancePackage#getIntermediateCheck_Readings()
	 * @model dataType="org.etalon.model.common.Decimals"
	 * @generated
	 */
	List<BigDecimal> getReadings();

	/**
	 * Sets the value of the '{@link org.etalon.lab.assurance.model.IntermediateCheck#getReadings <em>Readings</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Readings</em>' attribute.
	 * @see #getReadings()
	 * @generated
	 */
	void setReadings(List<BigDecimal> value);

} // IntermediateCheck
