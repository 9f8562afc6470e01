/**
 */
package org.etalon.lab.assurance.model;

import org.eclipse.emf.common.util.EList;

import org.etalon.model.common.Document;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Check Log</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The checks of one standard, in the order of their days.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.lab.assurance.model.CheckLog#getChecks <em>Checks</em>}</li>
 * </ul>
 *
 * @see org.etalon.lab.assurance.model.AssurancePackage#getCheckLog()
 * @model
 * @generated
 */
public interface CheckLog extends Document {
	/**
	 * Returns the value of the '<em><b>Checks</b></em>' containment reference list.
	 * The list contents are of type {@link org.etalon.lab.assurance.model.IntermediateCheck}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Checks</em>' containment reference list.
	 * @see org.etalon.lab.assurance.model.AssurancePackage#getCheckLog_Checks()
	 * @model containment="true"
	 * @generated
	 */
	EList<IntermediateCheck> getChecks();

} // CheckLog
