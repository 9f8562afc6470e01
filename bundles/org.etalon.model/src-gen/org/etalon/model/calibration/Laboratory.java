/**
 */
package org.etalon.model.calibration;

import java.time.LocalDate;

import org.eclipse.emf.common.util.EList;

import org.etalon.model.common.Document;
import org.etalon.model.common.Label;

import org.etalon.model.evidence.ScopeEntry;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Laboratory</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Who calibrates. A laboratory folder keeps one as laboratory.xml.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.calibration.Laboratory#getContact <em>Contact</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Laboratory#getCountry <em>Country</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Laboratory#getLogo <em>Logo</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Laboratory#getName <em>Name</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Laboratory#getAddress <em>Address</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Laboratory#getAuthorization <em>Authorization</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Laboratory#getAuthorizationNumber <em>Authorization Number</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Laboratory#getTelephone <em>Telephone</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Laboratory#getFax <em>Fax</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Laboratory#getPostcode <em>Postcode</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Laboratory#getEmail <em>Email</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Laboratory#getAccreditedUntil <em>Accredited Until</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Laboratory#getScope <em>Scope</em>}</li>
 * </ul>
 *
 * @see org.etalon.model.calibration.CalibrationPackage#getLaboratory()
 * @model
 * @generated
 */
public interface Laboratory extends Document {
	/**
	 * Returns the value of the '<em><b>Contact</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Contact</em>' attribute.
	 * @see #setContact(String)
	 * @see org.etalon.model.calibration.CalibrationPackage#getLaboratory_Contact()
	 * @model
	 * @generated
	 */
	String getContact();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Laboratory#getContact <em>Contact</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Contact</em>' attribute.
	 * @see #getContact()
	 * @generated
	 */
	void setContact(String value);

	/**
	 * Returns the value of the '<em><b>Country</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The two letters of ISO 3166-1, which a Digital Calibration Certificate must state.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Country</em>' attribute.
	 * @see #setCountry(String)
	 * @see org.etalon.model.calibration.CalibrationPackage#getLaboratory_Country()
	 * @model
	 * @generated
	 */
	String getCountry();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Laboratory#getCountry <em>Country</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Country</em>' attribute.
	 * @see #getCountry()
	 * @generated
	 */
	void setCountry(String value);

	/**
	 * Returns the value of the '<em><b>Logo</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Logo</em>' attribute.
	 * @see #setLogo(byte[])
	 * @see org.etalon.model.calibration.CalibrationPackage#getLaboratory_Logo()
	 * @model dataType="org.etalon.model.common.Picture"
	 * @generated
	 */
	byte[] getLogo();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Laboratory#getLogo <em>Logo</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Logo</em>' attribute.
	 * @see #getLogo()
	 * @generated
	 */
	void setLogo(byte[] value);

	/**
	 * Returns the value of the '<em><b>Name</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' containment reference.
	 * @see #setName(Label)
	 * @see org.etalon.model.calibration.CalibrationPackage#getLaboratory_Name()
	 * @model containment="true"
	 * @generated
	 */
	Label getName();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Laboratory#getName <em>Name</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' containment reference.
	 * @see #getName()
	 * @generated
	 */
	void setName(Label value);

	/**
	 * Returns the value of the '<em><b>Address</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Address</em>' containment reference.
	 * @see #setAddress(Label)
	 * @see org.etalon.model.calibration.CalibrationPackage#getLaboratory_Address()
	 * @model containment="true"
	 * @generated
	 */
	Label getAddress();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Laboratory#getAddress <em>Address</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Address</em>' containment reference.
	 * @see #getAddress()
	 * @generated
	 */
	void setAddress(Label value);

	/**
	 * Returns the value of the '<em><b>Authorization</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The statement of accreditation or authorization.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Authorization</em>' containment reference.
	 * @see #setAuthorization(Label)
	 * @see org.etalon.model.calibration.CalibrationPackage#getLaboratory_Authorization()
	 * @model containment="true"
	 * @generated
	 */
	Label getAuthorization();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Laboratory#getAuthorization <em>Authorization</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Authorization</em>' containment reference.
	 * @see #getAuthorization()
	 * @generated
	 */
	void setAuthorization(Label value);

	/**
	 * Returns the value of the '<em><b>Authorization Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The number of its authorization to verify.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Authorization Number</em>' attribute.
	 * @see #setAuthorizationNumber(String)
	 * @see org.etalon.model.calibration.CalibrationPackage#getLaboratory_AuthorizationNumber()
	 * @model
	 * @generated
	 */
	String getAuthorizationNumber();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Laboratory#getAuthorizationNumber <em>Authorization Number</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Authorization Number</em>' attribute.
	 * @see #getAuthorizationNumber()
	 * @generated
	 */
	void setAuthorizationNumber(String value);

	/**
	 * Returns the value of the '<em><b>Telephone</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * For the foot of a verification document's cover.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Telephone</em>' attribute.
	 * @see #setTelephone(String)
	 * @see org.etalon.model.calibration.CalibrationPackage#getLaboratory_Telephone()
	 * @model
	 * @generated
	 */
	String getTelephone();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Laboratory#getTelephone <em>Telephone</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Telephone</em>' attribute.
	 * @see #getTelephone()
	 * @generated
	 */
	void setTelephone(String value);

	/**
	 * Returns the value of the '<em><b>Fax</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * For the foot of a verification document's cover.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Fax</em>' attribute.
	 * @see #setFax(String)
	 * @see org.etalon.model.calibration.CalibrationPackage#getLaboratory_Fax()
	 * @model
	 * @generated
	 */
	String getFax();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Laboratory#getFax <em>Fax</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Fax</em>' attribute.
	 * @see #getFax()
	 * @generated
	 */
	void setFax(String value);

	/**
	 * Returns the value of the '<em><b>Postcode</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * For the foot of a verification document's cover.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Postcode</em>' attribute.
	 * @see #setPostcode(String)
	 * @see org.etalon.model.calibration.CalibrationPackage#getLaboratory_Postcode()
	 * @model
	 * @generated
	 */
	String getPostcode();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Laboratory#getPostcode <em>Postcode</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Postcode</em>' attribute.
	 * @see #getPostcode()
	 * @generated
	 */
	void setPostcode(String value);

	/**
	 * Returns the value of the '<em><b>Email</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * For the foot of a verification document's cover.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Email</em>' attribute.
	 * @see #setEmail(String)
	 * @see org.etalon.model.calibration.CalibrationPackage#getLaboratory_Email()
	 * @model
	 * @generated
	 */
	String getEmail();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Laboratory#getEmail <em>Email</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Email</em>' attribute.
	 * @see #getEmail()
	 * @generated
	 */
	void setEmail(String value);

	/**
	 * Returns the value of the '<em><b>Accredited Until</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The last day of its accreditation; no bound when absent.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Accredited Until</em>' attribute.
	 * @see #setAccreditedUntil(LocalDate)
	 * @see org.etalon.model.calibration.CalibrationPackage#getLaboratory_AccreditedUntil()
	 * @model dataType="org.etalon.model.common.Date"
	 * @generated
	 */
	LocalDate getAccreditedUntil();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Laboratory#getAccreditedUntil <em>Accredited Until</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Accredited Until</em>' attribute.
	 * @see #getAccreditedUntil()
	 * @generated
	 */
	void setAccreditedUntil(LocalDate value);

	/**
	 * Returns the value of the '<em><b>Scope</b></em>' containment reference list.
	 * The list contents are of type {@link org.etalon.model.evidence.ScopeEntry}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its accredited scope. With none, no result is marked or raised.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Scope</em>' containment reference list.
	 * @see org.etalon.model.calibration.CalibrationPackage#getLaboratory_Scope()
	 * @model containment="true"
	 * @generated
	 */
	EList<ScopeEntry> getScope();

} // Laboratory
