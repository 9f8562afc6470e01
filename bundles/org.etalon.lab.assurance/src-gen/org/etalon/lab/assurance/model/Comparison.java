/**
 */
package org.etalon.lab.assurance.model;

import java.math.BigDecimal;

import java.time.LocalDate;

import org.etalon.model.common.Document;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Comparison</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The laboratory's result at one point of a comparison or a proficiency test (ISO/IEC 17025, 7.7.2).
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.lab.assurance.model.Comparison#getName <em>Name</em>}</li>
 *   <li>{@link org.etalon.lab.assurance.model.Comparison#getDate <em>Date</em>}</li>
 *   <li>{@link org.etalon.lab.assurance.model.Comparison#getUnit <em>Unit</em>}</li>
 *   <li>{@link org.etalon.lab.assurance.model.Comparison#getValue <em>Value</em>}</li>
 *   <li>{@link org.etalon.lab.assurance.model.Comparison#getUncertainty <em>Uncertainty</em>}</li>
 *   <li>{@link org.etalon.lab.assurance.model.Comparison#getReference <em>Reference</em>}</li>
 *   <li>{@link org.etalon.lab.assurance.model.Comparison#getReferenceUncertainty <em>Reference Uncertainty</em>}</li>
 * </ul>
 *
 * @see org.etalon.lab.assurance.model.AssurancePackage#getComparison()
 * @model
 * @generated
 */
public interface Comparison extends Document {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.etalon.lab.assurance.model.AssurancePackage#getComparison_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.etalon.lab.assurance.model.Comparison#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Date</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Date</em>' attribute.
	 * @see #setDate(LocalDate)
	 * @see org.etalon.lab.assurance.model.AssurancePackage#getComparison_Date()
	 * @model dataType="org.etalon.model.common.Date"
	 * @generated
	 */
	LocalDate getDate();

	/**
	 * Sets the value of the '{@link org.etalon.lab.assurance.model.Comparison#getDate <em>Date</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Date</em>' attribute.
	 * @see #getDate()
	 * @generated
	 */
	void setDate(LocalDate value);

	/**
	 * Returns the value of the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Unit</em>' attribute.
	 * @see #setUnit(String)
	 * @see org.etalon.lab.assurance.model.AssurancePackage#getComparison_Unit()
	 * @model
	 * @generated
	 */
	String getUnit();

	/**
	 * Sets the value of the '{@link org.etalon.lab.assurance.model.Comparison#getUnit <em>Unit</em>}' attribute.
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
	 * @return the value of the '<em>Value</em>' attribute.
	 * @see #setValue(BigDecimal)
	 * @see org.etalon.lab.assurance.model.AssurancePackage#getComparison_Value()
	 * @model dataType="org.etalon.model.common.Decimal"
	 * @generated
	 */
	BigDecimal getValue();

	/**
	 * Sets the value of the '{@link org.etalon.lab.assurance.model.Comparison#getValue <em>Value</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Value</em>' attribute.
	 * @see #getValue()
	 * @generated
	 */
	void setValue(BigDecimal value);

	/**
	 * Returns the value of the '<em><b>Uncertainty</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Expanded.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Uncertainty</em>' attribute.
	 * @see #setUncertainty(BigDecimal)
	 * @see org.etalon.lab.assurance.model.AssurancePackage#getComparison_Uncertainty()
	 * @model dataType="org.etalon.model.common.Decimal"
	 * @generated
	 */
	BigDecimal getUncertainty();

	/**
	 * Sets the value of the '{@link org.etalon.lab.assurance.model.Comparison#getUncertainty <em>Uncertainty</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Uncertainty</em>' attribute.
	 * @see #getUncertainty()
	 * @generated
	 */
	void setUncertainty(BigDecimal value);

	/**
	 * Returns the value of the '<em><b>Reference</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Reference</em>' attribute.
	 * @see #setReference(BigDecimal)
	 * @see org.etalon.lab.assurance.model.AssurancePackage#getComparison_Reference()
	 * @model dataType="org.etalon.model.common.Decimal"
	 * @generated
	 */
	BigDecimal getReference();

	/**
	 * Sets the value of the '{@link org.etalon.lab.assurance.model.Comparison#getReference <em>Reference</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Reference</em>' attribute.
	 * @see #getReference()
	 * @generated
	 */
	void setReference(BigDecimal value);

	/**
	 * Returns the value of the '<em><b>Reference Uncertainty</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Expanded, with the same coverage.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Reference Uncertainty</em>' attribute.
	 * @see #setReferenceUncertainty(BigDecimal)
	 * @see org.etalon.lab.assurance.model.AssurancePackage#getComparison_ReferenceUncertainty()
	 * @model dataType="org.etalon.model.common.Decimal"
	 * @generated
	 */
	BigDecimal getReferenceUncertainty();

	/**
	 * Sets the value of the '{@link org.etalon.lab.assurance.model.Comparison#getReferenceUncertainty <em>Reference Uncertainty</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Reference Uncertainty</em>' attribute.
	 * @see #getReferenceUncertainty()
	 * @generated
	 */
	void setReferenceUncertainty(BigDecimal value);

} // Comparison
