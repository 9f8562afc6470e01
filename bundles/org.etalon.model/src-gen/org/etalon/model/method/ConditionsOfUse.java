/**
 */
package org.etalon.model.method;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

import org.etalon.model.procedure.Condition;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Conditions Of Use</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * How a standard must be used for its stated accuracy to hold.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.method.ConditionsOfUse#getDwellSeconds <em>Dwell Seconds</em>}</li>
 *   <li>{@link org.etalon.model.method.ConditionsOfUse#getIntervalMonths <em>Interval Months</em>}</li>
 *   <li>{@link org.etalon.model.method.ConditionsOfUse#getConditions <em>Conditions</em>}</li>
 * </ul>
 *
 * @see org.etalon.model.method.MethodPackage#getConditionsOfUse()
 * @model
 * @generated
 */
public interface ConditionsOfUse extends EObject {
	/**
	 * Returns the value of the '<em><b>Dwell Seconds</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The least wait before a reading; 0 for none.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Dwell Seconds</em>' attribute.
	 * @see #setDwellSeconds(int)
	 * @see org.etalon.model.method.MethodPackage#getConditionsOfUse_DwellSeconds()
	 * @model
	 * @generated
	 */
	int getDwellSeconds();

	/**
	 * Sets the value of the '{@link org.etalon.model.method.ConditionsOfUse#getDwellSeconds <em>Dwell Seconds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Dwell Seconds</em>' attribute.
	 * @see #getDwellSeconds()
	 * @generated
	 */
	void setDwellSeconds(int value);

	/**
	 * Returns the value of the '<em><b>Interval Months</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The longest time since its calibration; 0 for no bound.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Interval Months</em>' attribute.
	 * @see #setIntervalMonths(int)
	 * @see org.etalon.model.method.MethodPackage#getConditionsOfUse_IntervalMonths()
	 * @model
	 * @generated
	 */
	int getIntervalMonths();

	/**
	 * Sets the value of the '{@link org.etalon.model.method.ConditionsOfUse#getIntervalMonths <em>Interval Months</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Interval Months</em>' attribute.
	 * @see #getIntervalMonths()
	 * @generated
	 */
	void setIntervalMonths(int value);

	/**
	 * Returns the value of the '<em><b>Conditions</b></em>' containment reference list.
	 * The list contents are of type {@link org.etalon.model.procedure.Condition}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Bounds on the record's ambient conditions of the same names.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Conditions</em>' containment reference list.
	 * @see org.etalon.model.method.MethodPackage#getConditionsOfUse_Conditions()
	 * @model containment="true"
	 * @generated
	 */
	EList<Condition> getConditions();

} // ConditionsOfUse
