/**
 */
package org.etalon.model.calibration;

import java.time.LocalDate;

import org.etalon.model.method.ConditionsOfUse;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Standard</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A measurement standard. It serves the measurand that its range names.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.calibration.Standard#getId <em>Id</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Standard#getKind <em>Kind</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Standard#getCertificateNumber <em>Certificate Number</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Standard#getCertifiedBy <em>Certified By</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Standard#getCertified <em>Certified</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Standard#getValidUntil <em>Valid Until</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Standard#getRange <em>Range</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Standard#getAccuracy <em>Accuracy</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Standard#getConnection <em>Connection</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Standard#getConditionsOfUse <em>Conditions Of Use</em>}</li>
 * </ul>
 *
 * @see org.etalon.model.calibration.CalibrationPackage#getStandard()
 * @model
 * @generated
 */
public interface Standard extends Equipment {
	/**
	 * Returns the value of the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its identity in the laboratory's register.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Id</em>' attribute.
	 * @see #setId(String)
	 * @see org.etalon.model.calibration.CalibrationPackage#getStandard_Id()
	 * @model
	 * @generated
	 */
	String getId();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Standard#getId <em>Id</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Id</em>' attribute.
	 * @see #getId()
	 * @generated
	 */
	void setId(String value);

	/**
	 * Returns the value of the '<em><b>Kind</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * One of the measurand's kinds of standard.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Kind</em>' attribute.
	 * @see #setKind(String)
	 * @see org.etalon.model.calibration.CalibrationPackage#getStandard_Kind()
	 * @model
	 * @generated
	 */
	String getKind();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Standard#getKind <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Kind</em>' attribute.
	 * @see #getKind()
	 * @generated
	 */
	void setKind(String value);

	/**
	 * Returns the value of the '<em><b>Certificate Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Certificate Number</em>' attribute.
	 * @see #setCertificateNumber(String)
	 * @see org.etalon.model.calibration.CalibrationPackage#getStandard_CertificateNumber()
	 * @model
	 * @generated
	 */
	String getCertificateNumber();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Standard#getCertificateNumber <em>Certificate Number</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Certificate Number</em>' attribute.
	 * @see #getCertificateNumber()
	 * @generated
	 */
	void setCertificateNumber(String value);

	/**
	 * Returns the value of the '<em><b>Certified By</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Certified By</em>' attribute.
	 * @see #setCertifiedBy(String)
	 * @see org.etalon.model.calibration.CalibrationPackage#getStandard_CertifiedBy()
	 * @model
	 * @generated
	 */
	String getCertifiedBy();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Standard#getCertifiedBy <em>Certified By</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Certified By</em>' attribute.
	 * @see #getCertifiedBy()
	 * @generated
	 */
	void setCertifiedBy(String value);

	/**
	 * Returns the value of the '<em><b>Certified</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Certified</em>' attribute.
	 * @see #setCertified(LocalDate)
	 * @see org.etalon.model.calibration.CalibrationPackage#getStandard_Certified()
	 * @model dataType="org.etalon.model.common.Date"
	 * @generated
	 */
	LocalDate getCertified();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Standard#getCertified <em>Certified</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Certified</em>' attribute.
	 * @see #getCertified()
	 * @generated
	 */
	void setCertified(LocalDate value);

	/**
	 * Returns the value of the '<em><b>Valid Until</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Valid Until</em>' attribute.
	 * @see #setValidUntil(LocalDate)
	 * @see org.etalon.model.calibration.CalibrationPackage#getStandard_ValidUntil()
	 * @model dataType="org.etalon.model.common.Date"
	 * @generated
	 */
	LocalDate getValidUntil();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Standard#getValidUntil <em>Valid Until</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Valid Until</em>' attribute.
	 * @see #getValidUntil()
	 * @generated
	 */
	void setValidUntil(LocalDate value);

	/**
	 * Returns the value of the '<em><b>Range</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Range</em>' containment reference.
	 * @see #setRange(Range)
	 * @see org.etalon.model.calibration.CalibrationPackage#getStandard_Range()
	 * @model containment="true"
	 * @generated
	 */
	Range getRange();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Standard#getRange <em>Range</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Range</em>' containment reference.
	 * @see #getRange()
	 * @generated
	 */
	void setRange(Range value);

	/**
	 * Returns the value of the '<em><b>Accuracy</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Accuracy</em>' containment reference.
	 * @see #setAccuracy(Accuracy)
	 * @see org.etalon.model.calibration.CalibrationPackage#getStandard_Accuracy()
	 * @model containment="true"
	 * @generated
	 */
	Accuracy getAccuracy();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Standard#getAccuracy <em>Accuracy</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Accuracy</em>' containment reference.
	 * @see #getAccuracy()
	 * @generated
	 */
	void setAccuracy(Accuracy value);

	/**
	 * Returns the value of the '<em><b>Connection</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Connection</em>' containment reference.
	 * @see #setConnection(Connection)
	 * @see org.etalon.model.calibration.CalibrationPackage#getStandard_Connection()
	 * @model containment="true"
	 * @generated
	 */
	Connection getConnection();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Standard#getConnection <em>Connection</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Connection</em>' containment reference.
	 * @see #getConnection()
	 * @generated
	 */
	void setConnection(Connection value);

	/**
	 * Returns the value of the '<em><b>Conditions Of Use</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What its accuracy takes for granted.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Conditions Of Use</em>' containment reference.
	 * @see #setConditionsOfUse(ConditionsOfUse)
	 * @see org.etalon.model.calibration.CalibrationPackage#getStandard_ConditionsOfUse()
	 * @model containment="true"
	 * @generated
	 */
	ConditionsOfUse getConditionsOfUse();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Standard#getConditionsOfUse <em>Conditions Of Use</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Conditions Of Use</em>' containment reference.
	 * @see #getConditionsOfUse()
	 * @generated
	 */
	void setConditionsOfUse(ConditionsOfUse value);

} // Standard
