/**
 */
package org.etalon.model.evidence;

import java.time.LocalDate;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Previous Calibration</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * What the device's last certificate said, copied into the record.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.evidence.PreviousCalibration#getCertificateNumber <em>Certificate Number</em>}</li>
 *   <li>{@link org.etalon.model.evidence.PreviousCalibration#getCalibrated <em>Calibrated</em>}</li>
 *   <li>{@link org.etalon.model.evidence.PreviousCalibration#getResults <em>Results</em>}</li>
 * </ul>
 *
 * @see org.etalon.model.evidence.EvidencePackage#getPreviousCalibration()
 * @model
 * @generated
 */
public interface PreviousCalibration extends EObject {
	/**
	 * Returns the value of the '<em><b>Certificate Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * That certificate's number.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Certificate Number</em>' attribute.
	 * @see #setCertificateNumber(String)
	 * @see org.etalon.model.evidence.EvidencePackage#getPreviousCalibration_CertificateNumber()
	 * @model
	 * @generated
	 */
	String getCertificateNumber();

	/**
	 * Sets the value of the '{@link org.etalon.model.evidence.PreviousCalibration#getCertificateNumber <em>Certificate Number</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Certificate Number</em>' attribute.
	 * @see #getCertificateNumber()
	 * @generated
	 */
	void setCertificateNumber(String value);

	/**
	 * Returns the value of the '<em><b>Calibrated</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The day of that calibration.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Calibrated</em>' attribute.
	 * @see #setCalibrated(LocalDate)
	 * @see org.etalon.model.evidence.EvidencePackage#getPreviousCalibration_Calibrated()
	 * @model dataType="org.etalon.model.common.Date"
	 * @generated
	 */
	LocalDate getCalibrated();

	/**
	 * Sets the value of the '{@link org.etalon.model.evidence.PreviousCalibration#getCalibrated <em>Calibrated</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Calibrated</em>' attribute.
	 * @see #getCalibrated()
	 * @generated
	 */
	void setCalibrated(LocalDate value);

	/**
	 * Returns the value of the '<em><b>Results</b></em>' containment reference list.
	 * The list contents are of type {@link org.etalon.model.evidence.PreviousResult}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its results, as the device was left.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Results</em>' containment reference list.
	 * @see org.etalon.model.evidence.EvidencePackage#getPreviousCalibration_Results()
	 * @model containment="true"
	 * @generated
	 */
	EList<PreviousResult> getResults();

} // PreviousCalibration
