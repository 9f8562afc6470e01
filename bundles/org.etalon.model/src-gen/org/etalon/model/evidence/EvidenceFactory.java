/**
 */
package org.etalon.model.evidence;

import org.eclipse.emf.ecore.EFactory;

/**
 * <!-- begin-user-doc -->
 * The <b>Factory</b> for the model.
 * It provides a create method for each non-abstract class of the model.
 * <!-- end-user-doc -->
 * @see org.etalon.model.evidence.EvidencePackage
 * @generated
 */
public interface EvidenceFactory extends EFactory {
	/**
	 * The singleton instance of the factory.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	EvidenceFactory eINSTANCE = org.etalon.model.evidence.impl.EvidenceFactoryImpl.init();

	/**
	 * Returns a new object of class '<em>Reading Value</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Reading Value</em>'.
	 * @generated
	 */
	ReadingValue createReadingValue();

	/**
	 * Returns a new object of class '<em>Instrument Used</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Instrument Used</em>'.
	 * @generated
	 */
	InstrumentUsed createInstrumentUsed();

	/**
	 * Returns a new object of class '<em>Standard Installation</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Standard Installation</em>'.
	 * @generated
	 */
	StandardInstallation createStandardInstallation();

	/**
	 * Returns a new object of class '<em>Previous Calibration</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Previous Calibration</em>'.
	 * @generated
	 */
	PreviousCalibration createPreviousCalibration();

	/**
	 * Returns a new object of class '<em>Previous Result</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Previous Result</em>'.
	 * @generated
	 */
	PreviousResult createPreviousResult();

	/**
	 * Returns a new object of class '<em>Scope Entry</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Scope Entry</em>'.
	 * @generated
	 */
	ScopeEntry createScopeEntry();

	/**
	 * Returns the package supported by this factory.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the package supported by this factory.
	 * @generated
	 */
	EvidencePackage getEvidencePackage();

} //EvidenceFactory
