/**
 */
package org.etalon.model.evidence;

import java.math.BigDecimal;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Scope Entry</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One line of an accredited scope: a range of one quantity, and the calibration and measurement capability (CMC) there. The CMC is the constant plus the share of the value, and not less than 'least'.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.evidence.ScopeEntry#getName <em>Name</em>}</li>
 *   <li>{@link org.etalon.model.evidence.ScopeEntry#getProcedures <em>Procedures</em>}</li>
 *   <li>{@link org.etalon.model.evidence.ScopeEntry#getUnit <em>Unit</em>}</li>
 *   <li>{@link org.etalon.model.evidence.ScopeEntry#getLower <em>Lower</em>}</li>
 *   <li>{@link org.etalon.model.evidence.ScopeEntry#getUpper <em>Upper</em>}</li>
 *   <li>{@link org.etalon.model.evidence.ScopeEntry#getConstant <em>Constant</em>}</li>
 *   <li>{@link org.etalon.model.evidence.ScopeEntry#getPercentOfValue <em>Percent Of Value</em>}</li>
 *   <li>{@link org.etalon.model.evidence.ScopeEntry#getLeast <em>Least</em>}</li>
 * </ul>
 *
 * @see org.etalon.model.evidence.EvidencePackage#getScopeEntry()
 * @model
 * @generated
 */
public interface ScopeEntry extends EObject {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What it is for, as the accreditation body words it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.etalon.model.evidence.EvidencePackage#getScopeEntry_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.etalon.model.evidence.ScopeEntry#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Procedures</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The names of the procedures that it covers, with spaces between; any when absent.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Procedures</em>' attribute.
	 * @see #setProcedures(String)
	 * @see org.etalon.model.evidence.EvidencePackage#getScopeEntry_Procedures()
	 * @model
	 * @generated
	 */
	String getProcedures();

	/**
	 * Sets the value of the '{@link org.etalon.model.evidence.ScopeEntry#getProcedures <em>Procedures</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Procedures</em>' attribute.
	 * @see #getProcedures()
	 * @generated
	 */
	void setProcedures(String value);

	/**
	 * Returns the value of the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The unit of its figures, which also says what the quantity is. Absolute pressure needs one such as kPa(a).
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Unit</em>' attribute.
	 * @see #setUnit(String)
	 * @see org.etalon.model.evidence.EvidencePackage#getScopeEntry_Unit()
	 * @model
	 * @generated
	 */
	String getUnit();

	/**
	 * Sets the value of the '{@link org.etalon.model.evidence.ScopeEntry#getUnit <em>Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Unit</em>' attribute.
	 * @see #getUnit()
	 * @generated
	 */
	void setUnit(String value);

	/**
	 * Returns the value of the '<em><b>Lower</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The lowest set point that it covers.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Lower</em>' attribute.
	 * @see #setLower(BigDecimal)
	 * @see org.etalon.model.evidence.EvidencePackage#getScopeEntry_Lower()
	 * @model dataType="org.etalon.model.common.Decimal"
	 * @generated
	 */
	BigDecimal getLower();

	/**
	 * Sets the value of the '{@link org.etalon.model.evidence.ScopeEntry#getLower <em>Lower</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Lower</em>' attribute.
	 * @see #getLower()
	 * @generated
	 */
	void setLower(BigDecimal value);

	/**
	 * Returns the value of the '<em><b>Upper</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The highest set point that it covers.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Upper</em>' attribute.
	 * @see #setUpper(BigDecimal)
	 * @see org.etalon.model.evidence.EvidencePackage#getScopeEntry_Upper()
	 * @model dataType="org.etalon.model.common.Decimal"
	 * @generated
	 */
	BigDecimal getUpper();

	/**
	 * Sets the value of the '{@link org.etalon.model.evidence.ScopeEntry#getUpper <em>Upper</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Upper</em>' attribute.
	 * @see #getUpper()
	 * @generated
	 */
	void setUpper(BigDecimal value);

	/**
	 * Returns the value of the '<em><b>Constant</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The part of the CMC that does not depend on the value.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Constant</em>' attribute.
	 * @see #setConstant(BigDecimal)
	 * @see org.etalon.model.evidence.EvidencePackage#getScopeEntry_Constant()
	 * @model dataType="org.etalon.model.common.Decimal"
	 * @generated
	 */
	BigDecimal getConstant();

	/**
	 * Sets the value of the '{@link org.etalon.model.evidence.ScopeEntry#getConstant <em>Constant</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Constant</em>' attribute.
	 * @see #getConstant()
	 * @generated
	 */
	void setConstant(BigDecimal value);

	/**
	 * Returns the value of the '<em><b>Percent Of Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The part of the CMC that is a share of the value's magnitude.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Percent Of Value</em>' attribute.
	 * @see #setPercentOfValue(BigDecimal)
	 * @see org.etalon.model.evidence.EvidencePackage#getScopeEntry_PercentOfValue()
	 * @model dataType="org.etalon.model.common.Decimal"
	 * @generated
	 */
	BigDecimal getPercentOfValue();

	/**
	 * Sets the value of the '{@link org.etalon.model.evidence.ScopeEntry#getPercentOfValue <em>Percent Of Value</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Percent Of Value</em>' attribute.
	 * @see #getPercentOfValue()
	 * @generated
	 */
	void setPercentOfValue(BigDecimal value);

	/**
	 * Returns the value of the '<em><b>Least</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The least that the CMC is.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Least</em>' attribute.
	 * @see #setLeast(BigDecimal)
	 * @see org.etalon.model.evidence.EvidencePackage#getScopeEntry_Least()
	 * @model dataType="org.etalon.model.common.Decimal"
	 * @generated
	 */
	BigDecimal getLeast();

	/**
	 * Sets the value of the '{@link org.etalon.model.evidence.ScopeEntry#getLeast <em>Least</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Least</em>' attribute.
	 * @see #getLeast()
	 * @generated
	 */
	void setLeast(BigDecimal value);

} // ScopeEntry
