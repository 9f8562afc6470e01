/**
 */
package org.etalon.model.evidence;

import org.eclipse.emf.ecore.EObject;

import org.etalon.model.calibration.Role;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Instrument Used</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * An instrument that gave readings, as it identified itself.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.evidence.InstrumentUsed#getRole <em>Role</em>}</li>
 *   <li>{@link org.etalon.model.evidence.InstrumentUsed#getMeasurand <em>Measurand</em>}</li>
 *   <li>{@link org.etalon.model.evidence.InstrumentUsed#getFamily <em>Family</em>}</li>
 *   <li>{@link org.etalon.model.evidence.InstrumentUsed#getModel <em>Model</em>}</li>
 *   <li>{@link org.etalon.model.evidence.InstrumentUsed#getSerialNumber <em>Serial Number</em>}</li>
 *   <li>{@link org.etalon.model.evidence.InstrumentUsed#isSimulated <em>Simulated</em>}</li>
 * </ul>
 *
 * @see org.etalon.model.evidence.EvidencePackage#getInstrumentUsed()
 * @model
 * @generated
 */
public interface InstrumentUsed extends EObject {
	/**
	 * Returns the value of the '<em><b>Role</b></em>' attribute.
	 * The literals are from the enumeration {@link org.etalon.model.calibration.Role}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What it did.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Role</em>' attribute.
	 * @see org.etalon.model.calibration.Role
	 * @see #setRole(Role)
	 * @see org.etalon.model.evidence.EvidencePackage#getInstrumentUsed_Role()
	 * @model
	 * @generated
	 */
	Role getRole();

	/**
	 * Sets the value of the '{@link org.etalon.model.evidence.InstrumentUsed#getRole <em>Role</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Role</em>' attribute.
	 * @see org.etalon.model.calibration.Role
	 * @see #getRole()
	 * @generated
	 */
	void setRole(Role value);

	/**
	 * Returns the value of the '<em><b>Measurand</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What it measured.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Measurand</em>' attribute.
	 * @see #setMeasurand(String)
	 * @see org.etalon.model.evidence.EvidencePackage#getInstrumentUsed_Measurand()
	 * @model
	 * @generated
	 */
	String getMeasurand();

	/**
	 * Sets the value of the '{@link org.etalon.model.evidence.InstrumentUsed#getMeasurand <em>Measurand</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Measurand</em>' attribute.
	 * @see #getMeasurand()
	 * @generated
	 */
	void setMeasurand(String value);

	/**
	 * Returns the value of the '<em><b>Family</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its driver.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Family</em>' attribute.
	 * @see #setFamily(String)
	 * @see org.etalon.model.evidence.EvidencePackage#getInstrumentUsed_Family()
	 * @model
	 * @generated
	 */
	String getFamily();

	/**
	 * Sets the value of the '{@link org.etalon.model.evidence.InstrumentUsed#getFamily <em>Family</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Family</em>' attribute.
	 * @see #getFamily()
	 * @generated
	 */
	void setFamily(String value);

	/**
	 * Returns the value of the '<em><b>Model</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its maker and model, or its whole answer when asked who it is.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Model</em>' attribute.
	 * @see #setModel(String)
	 * @see org.etalon.model.evidence.EvidencePackage#getInstrumentUsed_Model()
	 * @model
	 * @generated
	 */
	String getModel();

	/**
	 * Sets the value of the '{@link org.etalon.model.evidence.InstrumentUsed#getModel <em>Model</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Model</em>' attribute.
	 * @see #getModel()
	 * @generated
	 */
	void setModel(String value);

	/**
	 * Returns the value of the '<em><b>Serial Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Absent if it tells none.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Serial Number</em>' attribute.
	 * @see #setSerialNumber(String)
	 * @see org.etalon.model.evidence.EvidencePackage#getInstrumentUsed_SerialNumber()
	 * @model
	 * @generated
	 */
	String getSerialNumber();

	/**
	 * Sets the value of the '{@link org.etalon.model.evidence.InstrumentUsed#getSerialNumber <em>Serial Number</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Serial Number</em>' attribute.
	 * @see #getSerialNumber()
	 * @generated
	 */
	void setSerialNumber(String value);

	/**
	 * Returns the value of the '<em><b>Simulated</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether it was a simulator.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Simulated</em>' attribute.
	 * @see #setSimulated(boolean)
	 * @see org.etalon.model.evidence.EvidencePackage#getInstrumentUsed_Simulated()
	 * @model
	 * @generated
	 */
	boolean isSimulated();

	/**
	 * Sets the value of the '{@link org.etalon.model.evidence.InstrumentUsed#isSimulated <em>Simulated</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Simulated</em>' attribute.
	 * @see #isSimulated()
	 * @generated
	 */
	void setSimulated(boolean value);

} // InstrumentUsed
