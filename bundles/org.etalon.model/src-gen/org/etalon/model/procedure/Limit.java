/**
 */
package org.etalon.model.procedure;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Limit</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * How far a result may lie from its nominal value, or between which bounds. The first limit that applies counts.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.procedure.Limit#getSegment <em>Segment</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Limit#isAsLeftOnly <em>As Left Only</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Limit#getFormula <em>Formula</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Limit#getWhen <em>When</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Limit#getLower <em>Lower</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Limit#getUpper <em>Upper</em>}</li>
 * </ul>
 *
 * @see org.etalon.model.procedure.ProcedurePackage#getLimit()
 * @model
 * @generated
 */
public interface Limit extends EObject {
	/**
	 * Returns the value of the '<em><b>Segment</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The segment of the scale, from 1, to which it applies; 0 for any.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Segment</em>' attribute.
	 * @see #setSegment(int)
	 * @see org.etalon.model.procedure.ProcedurePackage#getLimit_Segment()
	 * @model
	 * @generated
	 */
	int getSegment();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Limit#getSegment <em>Segment</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Segment</em>' attribute.
	 * @see #getSegment()
	 * @generated
	 */
	void setSegment(int value);

	/**
	 * Returns the value of the '<em><b>As Left Only</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>As Left Only</em>' attribute.
	 * @see #setAsLeftOnly(boolean)
	 * @see org.etalon.model.procedure.ProcedurePackage#getLimit_AsLeftOnly()
	 * @model
	 * @generated
	 */
	boolean isAsLeftOnly();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Limit#isAsLeftOnly <em>As Left Only</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>As Left Only</em>' attribute.
	 * @see #isAsLeftOnly()
	 * @generated
	 */
	void setAsLeftOnly(boolean value);

	/**
	 * Returns the value of the '<em><b>Formula</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Formula</em>' attribute.
	 * @see #setFormula(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getLimit_Formula()
	 * @model
	 * @generated
	 */
	String getFormula();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Limit#getFormula <em>Formula</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Formula</em>' attribute.
	 * @see #getFormula()
	 * @generated
	 */
	void setFormula(String value);

	/**
	 * Returns the value of the '<em><b>When</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A condition, such as a band of the range; the limit applies only where it holds.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>When</em>' attribute.
	 * @see #setWhen(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getLimit_When()
	 * @model
	 * @generated
	 */
	String getWhen();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Limit#getWhen <em>When</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>When</em>' attribute.
	 * @see #getWhen()
	 * @generated
	 */
	void setWhen(String value);

	/**
	 * Returns the value of the '<em><b>Lower</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A formula for the least value allowed. It takes the place of that side of 'formula'.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Lower</em>' attribute.
	 * @see #setLower(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getLimit_Lower()
	 * @model
	 * @generated
	 */
	String getLower();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Limit#getLower <em>Lower</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Lower</em>' attribute.
	 * @see #getLower()
	 * @generated
	 */
	void setLower(String value);

	/**
	 * Returns the value of the '<em><b>Upper</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A formula for the greatest value allowed. It takes the place of that side of 'formula'.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Upper</em>' attribute.
	 * @see #setUpper(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getLimit_Upper()
	 * @model
	 * @generated
	 */
	String getUpper();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Limit#getUpper <em>Upper</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Upper</em>' attribute.
	 * @see #getUpper()
	 * @generated
	 */
	void setUpper(String value);

} // Limit
