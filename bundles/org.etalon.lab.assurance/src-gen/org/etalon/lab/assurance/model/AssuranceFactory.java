/**
 */
package org.etalon.lab.assurance.model;

import org.eclipse.emf.ecore.EFactory;

/**
 * <!-- begin-user-doc -->
 * The <b>Factory</b> for the model.
 * It provides a create method for each non-abstract class of the model.
 * <!-- end-user-doc -->
 * @see org.etalon.lab.assurance.model.AssurancePackage
 * @generated
 */
public interface AssuranceFactory extends EFactory {
	/**
	 * The singleton instance of the factory.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	AssuranceFactory eINSTANCE = org.etalon.lab.assurance.model.impl.AssuranceFactoryImpl.init();

	/**
	 * Returns a new object of class '<em>Check Plan</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Check Plan</em>'.
	 * @generated
	 */
	CheckPlan createCheckPlan();

	/**
	 * Returns a new object of class '<em>Check Log</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Check Log</em>'.
	 * @generated
	 */
	CheckLog createCheckLog();

	/**
	 * Returns a new object of class '<em>Intermediate Check</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Intermediate Check</em>'.
	 * @generated
	 */
	IntermediateCheck createIntermediateCheck();

	/**
	 * Returns a new object of class '<em>Comparison</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Comparison</em>'.
	 * @generated
	 */
	Comparison createComparison();

	/**
	 * Returns a new object of class '<em>Equipment Record</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Equipment Record</em>'.
	 * @generated
	 */
	EquipmentRecord createEquipmentRecord();

	/**
	 * Returns a new object of class '<em>Maintenance</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Maintenance</em>'.
	 * @generated
	 */
	Maintenance createMaintenance();

	/**
	 * Returns a new object of class '<em>Attachment</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Attachment</em>'.
	 * @generated
	 */
	Attachment createAttachment();

	/**
	 * Returns a new object of class '<em>Attached Content</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Attached Content</em>'.
	 * @generated
	 */
	AttachedContent createAttachedContent();

	/**
	 * Returns the package supported by this factory.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the package supported by this factory.
	 * @generated
	 */
	AssurancePackage getAssurancePackage();

} //AssuranceFactory
