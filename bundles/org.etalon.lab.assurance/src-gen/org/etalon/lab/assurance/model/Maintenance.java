/**
 */
package org.etalon.lab.assurance.model;

import java.time.LocalDate;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Maintenance</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Work that was done on a standard.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.lab.assurance.model.Maintenance#getDate <em>Date</em>}</li>
 *   <li>{@link org.etalon.lab.assurance.model.Maintenance#getWork <em>Work</em>}</li>
 *   <li>{@link org.etalon.lab.assurance.model.Maintenance#getDoneBy <em>Done By</em>}</li>
 * </ul>
 *
 * @see org.etalon.lab.assurance.model.AssurancePackage#getMaintenance()
 * @model
 * @generated
 */
public interface Maintenance extends EObject {
	/**
	 * Returns the value of the '<em><b>Date</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Date</em>' attribute.
	 * @see #setDate(LocalDate)
	 * @see org.etalon.lab.assurance.model.AssurancePackage#getMaintenance_Date()
	 * @model dataType="org.etalon.model.common.Date"
	 * @generated
	 */
	LocalDate getDate();

	/**
	 * Sets the value of the '{@link org.etalon.lab.assurance.model.Maintenance#getDate <em>Date</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Date</em>' attribute.
	 * @see #getDate()
	 * @generated
	 */
	void setDate(LocalDate value);

	/**
	 * Returns the value of the '<em><b>Work</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Work</em>' attribute.
	 * @see #setWork(String)
	 * @see org.etalon.lab.assurance.model.AssurancePackage#getMaintenance_Work()
	 * @model
	 * @generated
	 */
	String getWork();

	/**
	 * Sets the value of the '{@link org.etalon.lab.assurance.model.Maintenance#getWork <em>Work</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Work</em>' attribute.
	 * @see #getWork()
	 * @generated
	 */
	void setWork(String value);

	/**
	 * Returns the value of the '<em><b>Done By</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Done By</em>' attribute.
	 * @see #setDoneBy(String)
	 * @see org.etalon.lab.assurance.model.AssurancePackage#getMaintenance_DoneBy()
	 * @model
	 * @generated
	 */
	String getDoneBy();

	/**
	 * Sets the value of the '{@link org.etalon.lab.assurance.model.Maintenance#getDoneBy <em>Done By</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Done By</em>' attribute.
	 * @see #getDoneBy()
	 * @generated
	 */
	void setDoneBy(String value);

} // Maintenance
