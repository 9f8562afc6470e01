/**
 */
package org.etalon.model.method;

import org.eclipse.emf.ecore.EFactory;

/**
 * <!-- begin-user-doc -->
 * The <b>Factory</b> for the model.
 * It provides a create method for each non-abstract class of the model.
 * <!-- end-user-doc -->
 * @see org.etalon.model.method.MethodPackage
 * @generated
 */
public interface MethodFactory extends EFactory {
	/**
	 * The singleton instance of the factory.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	MethodFactory eINSTANCE = org.etalon.model.method.impl.MethodFactoryImpl.init();

	/**
	 * Returns a new object of class '<em>Series</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Series</em>'.
	 * @generated
	 */
	Series createSeries();

	/**
	 * Returns a new object of class '<em>Extra Value</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Extra Value</em>'.
	 * @generated
	 */
	ExtraValue createExtraValue();

	/**
	 * Returns a new object of class '<em>Proviso</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Proviso</em>'.
	 * @generated
	 */
	Proviso createProviso();

	/**
	 * Returns a new object of class '<em>Conditions Of Use</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Conditions Of Use</em>'.
	 * @generated
	 */
	ConditionsOfUse createConditionsOfUse();

	/**
	 * Returns the package supported by this factory.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the package supported by this factory.
	 * @generated
	 */
	MethodPackage getMethodPackage();

} //MethodFactory
