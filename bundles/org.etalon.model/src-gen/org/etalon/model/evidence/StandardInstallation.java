/**
 */
package org.etalon.model.evidence;

import java.time.LocalDate;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Standard Installation</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A measurement standard as it is approved for verification: the whole installation, with its own certificate.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.evidence.StandardInstallation#getId <em>Id</em>}</li>
 *   <li>{@link org.etalon.model.evidence.StandardInstallation#getName <em>Name</em>}</li>
 *   <li>{@link org.etalon.model.evidence.StandardInstallation#getRange <em>Range</em>}</li>
 *   <li>{@link org.etalon.model.evidence.StandardInstallation#getAccuracy <em>Accuracy</em>}</li>
 *   <li>{@link org.etalon.model.evidence.StandardInstallation#getCertificateNumber <em>Certificate Number</em>}</li>
 *   <li>{@link org.etalon.model.evidence.StandardInstallation#getValidUntil <em>Valid Until</em>}</li>
 * </ul>
 *
 * @see org.etalon.model.evidence.EvidencePackage#getStandardInstallation()
 * @model
 * @generated
 */
public interface StandardInstallation extends EObject {
	/**
	 * Returns the value of the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its identity in the laboratory's register.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Id</em>' attribute.
	 * @see #setId(String)
	 * @see org.etalon.model.evidence.EvidencePackage#getStandardInstallation_Id()
	 * @model
	 * @generated
	 */
	String getId();

	/**
	 * Sets the value of the '{@link org.etalon.model.evidence.StandardInstallation#getId <em>Id</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Id</em>' attribute.
	 * @see #getId()
	 * @generated
	 */
	void setId(String value);

	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * As on its certificate.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.etalon.model.evidence.EvidencePackage#getStandardInstallation_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.etalon.model.evidence.StandardInstallation#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Range</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its measuring range, as on its certificate.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Range</em>' attribute.
	 * @see #setRange(String)
	 * @see org.etalon.model.evidence.EvidencePackage#getStandardInstallation_Range()
	 * @model
	 * @generated
	 */
	String getRange();

	/**
	 * Sets the value of the '{@link org.etalon.model.evidence.StandardInstallation#getRange <em>Range</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Range</em>' attribute.
	 * @see #getRange()
	 * @generated
	 */
	void setRange(String value);

	/**
	 * Returns the value of the '<em><b>Accuracy</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its uncertainty, accuracy class or maximum permissible error, as on its certificate.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Accuracy</em>' attribute.
	 * @see #setAccuracy(String)
	 * @see org.etalon.model.evidence.EvidencePackage#getStandardInstallation_Accuracy()
	 * @model
	 * @generated
	 */
	String getAccuracy();

	/**
	 * Sets the value of the '{@link org.etalon.model.evidence.StandardInstallation#getAccuracy <em>Accuracy</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Accuracy</em>' attribute.
	 * @see #getAccuracy()
	 * @generated
	 */
	void setAccuracy(String value);

	/**
	 * Returns the value of the '<em><b>Certificate Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The number of its certificate.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Certificate Number</em>' attribute.
	 * @see #setCertificateNumber(String)
	 * @see org.etalon.model.evidence.EvidencePackage#getStandardInstallation_CertificateNumber()
	 * @model
	 * @generated
	 */
	String getCertificateNumber();

	/**
	 * Sets the value of the '{@link org.etalon.model.evidence.StandardInstallation#getCertificateNumber <em>Certificate Number</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Certificate Number</em>' attribute.
	 * @see #getCertificateNumber()
	 * @generated
	 */
	void setCertificateNumber(String value);

	/**
	 * Returns the value of the '<em><b>Valid Until</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The last day of that certificate's validity.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Valid Until</em>' attribute.
	 * @see #setValidUntil(LocalDate)
	 * @see org.etalon.model.evidence.EvidencePackage#getStandardInstallation_ValidUntil()
	 * @model dataType="org.etalon.model.common.Date"
	 * @generated
	 */
	LocalDate getValidUntil();

	/**
	 * Sets the value of the '{@link org.etalon.model.evidence.StandardInstallation#getValidUntil <em>Valid Until</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Valid Until</em>' attribute.
	 * @see #getValidUntil()
	 * @generated
	 */
	void setValidUntil(LocalDate value);

} // StandardInstallation
