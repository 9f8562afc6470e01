/**
 */
package org.etalon.model.calibration;

import java.time.LocalDate;

import org.eclipse.emf.common.util.EList;

import org.etalon.model.common.Document;
import org.etalon.model.common.Setting;

import org.etalon.model.evidence.PreviousCalibration;
import org.etalon.model.evidence.StandardInstallation;

import org.etalon.model.procedure.Procedure;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Record</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One calibration of one device, with its own copy of all that its results depend on.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.calibration.CalibrationRecord#getCertificateNumber <em>Certificate Number</em>}</li>
 *   <li>{@link org.etalon.model.calibration.CalibrationRecord#getRecordNumber <em>Record Number</em>}</li>
 *   <li>{@link org.etalon.model.calibration.CalibrationRecord#getStatus <em>Status</em>}</li>
 *   <li>{@link org.etalon.model.calibration.CalibrationRecord#isExampleData <em>Example Data</em>}</li>
 *   <li>{@link org.etalon.model.calibration.CalibrationRecord#getReceived <em>Received</em>}</li>
 *   <li>{@link org.etalon.model.calibration.CalibrationRecord#getCalibrated <em>Calibrated</em>}</li>
 *   <li>{@link org.etalon.model.calibration.CalibrationRecord#getIssued <em>Issued</em>}</li>
 *   <li>{@link org.etalon.model.calibration.CalibrationRecord#getPlace <em>Place</em>}</li>
 *   <li>{@link org.etalon.model.calibration.CalibrationRecord#getCalibrator <em>Calibrator</em>}</li>
 *   <li>{@link org.etalon.model.calibration.CalibrationRecord#getReviewer <em>Reviewer</em>}</li>
 *   <li>{@link org.etalon.model.calibration.CalibrationRecord#getApprover <em>Approver</em>}</li>
 *   <li>{@link org.etalon.model.calibration.CalibrationRecord#getApproverTitle <em>Approver Title</em>}</li>
 *   <li>{@link org.etalon.model.calibration.CalibrationRecord#getIntervalMonths <em>Interval Months</em>}</li>
 *   <li>{@link org.etalon.model.calibration.CalibrationRecord#getSampling <em>Sampling</em>}</li>
 *   <li>{@link org.etalon.model.calibration.CalibrationRecord#getDeviations <em>Deviations</em>}</li>
 *   <li>{@link org.etalon.model.calibration.CalibrationRecord#getRemarks <em>Remarks</em>}</li>
 *   <li>{@link org.etalon.model.calibration.CalibrationRecord#getReplaces <em>Replaces</em>}</li>
 *   <li>{@link org.etalon.model.calibration.CalibrationRecord#getIssuingReason <em>Issuing Reason</em>}</li>
 *   <li>{@link org.etalon.model.calibration.CalibrationRecord#getLaboratory <em>Laboratory</em>}</li>
 *   <li>{@link org.etalon.model.calibration.CalibrationRecord#getCustomer <em>Customer</em>}</li>
 *   <li>{@link org.etalon.model.calibration.CalibrationRecord#getDevice <em>Device</em>}</li>
 *   <li>{@link org.etalon.model.calibration.CalibrationRecord#getStandards <em>Standards</em>}</li>
 *   <li>{@link org.etalon.model.calibration.CalibrationRecord#getConditions <em>Conditions</em>}</li>
 *   <li>{@link org.etalon.model.calibration.CalibrationRecord#getParameters <em>Parameters</em>}</li>
 *   <li>{@link org.etalon.model.calibration.CalibrationRecord#getChoices <em>Choices</em>}</li>
 *   <li>{@link org.etalon.model.calibration.CalibrationRecord#getChecks <em>Checks</em>}</li>
 *   <li>{@link org.etalon.model.calibration.CalibrationRecord#getConnections <em>Connections</em>}</li>
 *   <li>{@link org.etalon.model.calibration.CalibrationRecord#getStudies <em>Studies</em>}</li>
 *   <li>{@link org.etalon.model.calibration.CalibrationRecord#getMeasurements <em>Measurements</em>}</li>
 *   <li>{@link org.etalon.model.calibration.CalibrationRecord#getProcedure <em>Procedure</em>}</li>
 *   <li>{@link org.etalon.model.calibration.CalibrationRecord#getPurpose <em>Purpose</em>}</li>
 *   <li>{@link org.etalon.model.calibration.CalibrationRecord#getVerificationKind <em>Verification Kind</em>}</li>
 *   <li>{@link org.etalon.model.calibration.CalibrationRecord#getInstallation <em>Installation</em>}</li>
 *   <li>{@link org.etalon.model.calibration.CalibrationRecord#getPrevious <em>Previous</em>}</li>
 * </ul>
 *
 * @see org.etalon.model.calibration.CalibrationPackage#getCalibrationRecord()
 * @model
 * @generated
 */
public interface CalibrationRecord extends Document {
	/**
	 * Returns the value of the '<em><b>Certificate Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Certificate Number</em>' attribute.
	 * @see #setCertificateNumber(String)
	 * @see org.etalon.model.calibration.CalibrationPackage#getCalibrationRecord_CertificateNumber()
	 * @model
	 * @generated
	 */
	String getCertificateNumber();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.CalibrationRecord#getCertificateNumber <em>Certificate Number</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Certificate Number</em>' attribute.
	 * @see #getCertificateNumber()
	 * @generated
	 */
	void setCertificateNumber(String value);

	/**
	 * Returns the value of the '<em><b>Record Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Record Number</em>' attribute.
	 * @see #setRecordNumber(String)
	 * @see org.etalon.model.calibration.CalibrationPackage#getCalibrationRecord_RecordNumber()
	 * @model
	 * @generated
	 */
	String getRecordNumber();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.CalibrationRecord#getRecordNumber <em>Record Number</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Record Number</em>' attribute.
	 * @see #getRecordNumber()
	 * @generated
	 */
	void setRecordNumber(String value);

	/**
	 * Returns the value of the '<em><b>Status</b></em>' attribute.
	 * The literals are from the enumeration {@link org.etalon.model.calibration.Status}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Status</em>' attribute.
	 * @see org.etalon.model.calibration.Status
	 * @see #setStatus(Status)
	 * @see org.etalon.model.calibration.CalibrationPackage#getCalibrationRecord_Status()
	 * @model
	 * @generated
	 */
	Status getStatus();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.CalibrationRecord#getStatus <em>Status</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Status</em>' attribute.
	 * @see org.etalon.model.calibration.Status
	 * @see #getStatus()
	 * @generated
	 */
	void setStatus(Status value);

	/**
	 * Returns the value of the '<em><b>Example Data</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the record is an illustration; its reports then say so.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Example Data</em>' attribute.
	 * @see #setExampleData(boolean)
	 * @see org.etalon.model.calibration.CalibrationPackage#getCalibrationRecord_ExampleData()
	 * @model
	 * @generated
	 */
	boolean isExampleData();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.CalibrationRecord#isExampleData <em>Example Data</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Example Data</em>' attribute.
	 * @see #isExampleData()
	 * @generated
	 */
	void setExampleData(boolean value);

	/**
	 * Returns the value of the '<em><b>Received</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Received</em>' attribute.
	 * @see #setReceived(LocalDate)
	 * @see org.etalon.model.calibration.CalibrationPackage#getCalibrationRecord_Received()
	 * @model dataType="org.etalon.model.common.Date"
	 * @generated
	 */
	LocalDate getReceived();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.CalibrationRecord#getReceived <em>Received</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Received</em>' attribute.
	 * @see #getReceived()
	 * @generated
	 */
	void setReceived(LocalDate value);

	/**
	 * Returns the value of the '<em><b>Calibrated</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Calibrated</em>' attribute.
	 * @see #setCalibrated(LocalDate)
	 * @see org.etalon.model.calibration.CalibrationPackage#getCalibrationRecord_Calibrated()
	 * @model dataType="org.etalon.model.common.Date"
	 * @generated
	 */
	LocalDate getCalibrated();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.CalibrationRecord#getCalibrated <em>Calibrated</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Calibrated</em>' attribute.
	 * @see #getCalibrated()
	 * @generated
	 */
	void setCalibrated(LocalDate value);

	/**
	 * Returns the value of the '<em><b>Issued</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Issued</em>' attribute.
	 * @see #setIssued(LocalDate)
	 * @see org.etalon.model.calibration.CalibrationPackage#getCalibrationRecord_Issued()
	 * @model dataType="org.etalon.model.common.Date"
	 * @generated
	 */
	LocalDate getIssued();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.CalibrationRecord#getIssued <em>Issued</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Issued</em>' attribute.
	 * @see #getIssued()
	 * @generated
	 */
	void setIssued(LocalDate value);

	/**
	 * Returns the value of the '<em><b>Place</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Where the calibration was done, if not at the laboratory's address.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Place</em>' attribute.
	 * @see #setPlace(String)
	 * @see org.etalon.model.calibration.CalibrationPackage#getCalibrationRecord_Place()
	 * @model
	 * @generated
	 */
	String getPlace();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.CalibrationRecord#getPlace <em>Place</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Place</em>' attribute.
	 * @see #getPlace()
	 * @generated
	 */
	void setPlace(String value);

	/**
	 * Returns the value of the '<em><b>Calibrator</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Calibrator</em>' attribute.
	 * @see #setCalibrator(String)
	 * @see org.etalon.model.calibration.CalibrationPackage#getCalibrationRecord_Calibrator()
	 * @model
	 * @generated
	 */
	String getCalibrator();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.CalibrationRecord#getCalibrator <em>Calibrator</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Calibrator</em>' attribute.
	 * @see #getCalibrator()
	 * @generated
	 */
	void setCalibrator(String value);

	/**
	 * Returns the value of the '<em><b>Reviewer</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Reviewer</em>' attribute.
	 * @see #setReviewer(String)
	 * @see org.etalon.model.calibration.CalibrationPackage#getCalibrationRecord_Reviewer()
	 * @model
	 * @generated
	 */
	String getReviewer();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.CalibrationRecord#getReviewer <em>Reviewer</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Reviewer</em>' attribute.
	 * @see #getReviewer()
	 * @generated
	 */
	void setReviewer(String value);

	/**
	 * Returns the value of the '<em><b>Approver</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Approver</em>' attribute.
	 * @see #setApprover(String)
	 * @see org.etalon.model.calibration.CalibrationPackage#getCalibrationRecord_Approver()
	 * @model
	 * @generated
	 */
	String getApprover();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.CalibrationRecord#getApprover <em>Approver</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Approver</em>' attribute.
	 * @see #getApprover()
	 * @generated
	 */
	void setApprover(String value);

	/**
	 * Returns the value of the '<em><b>Approver Title</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Approver Title</em>' attribute.
	 * @see #setApproverTitle(String)
	 * @see org.etalon.model.calibration.CalibrationPackage#getCalibrationRecord_ApproverTitle()
	 * @model
	 * @generated
	 */
	String getApproverTitle();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.CalibrationRecord#getApproverTitle <em>Approver Title</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Approver Title</em>' attribute.
	 * @see #getApproverTitle()
	 * @generated
	 */
	void setApproverTitle(String value);

	/**
	 * Returns the value of the '<em><b>Interval Months</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The interval agreed with the customer; 0 for the procedure's.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Interval Months</em>' attribute.
	 * @see #setIntervalMonths(int)
	 * @see org.etalon.model.calibration.CalibrationPackage#getCalibrationRecord_IntervalMonths()
	 * @model
	 * @generated
	 */
	int getIntervalMonths();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.CalibrationRecord#getIntervalMonths <em>Interval Months</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Interval Months</em>' attribute.
	 * @see #getIntervalMonths()
	 * @generated
	 */
	void setIntervalMonths(int value);

	/**
	 * Returns the value of the '<em><b>Sampling</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Sampling</em>' attribute.
	 * @see #setSampling(String)
	 * @see org.etalon.model.calibration.CalibrationPackage#getCalibrationRecord_Sampling()
	 * @model
	 * @generated
	 */
	String getSampling();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.CalibrationRecord#getSampling <em>Sampling</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Sampling</em>' attribute.
	 * @see #getSampling()
	 * @generated
	 */
	void setSampling(String value);

	/**
	 * Returns the value of the '<em><b>Deviations</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Deviations from the specification that Etalon cannot see for itself.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Deviations</em>' attribute.
	 * @see #setDeviations(String)
	 * @see org.etalon.model.calibration.CalibrationPackage#getCalibrationRecord_Deviations()
	 * @model
	 * @generated
	 */
	String getDeviations();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.CalibrationRecord#getDeviations <em>Deviations</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Deviations</em>' attribute.
	 * @see #getDeviations()
	 * @generated
	 */
	void setDeviations(String value);

	/**
	 * Returns the value of the '<em><b>Remarks</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Remarks</em>' attribute.
	 * @see #setRemarks(String)
	 * @see org.etalon.model.calibration.CalibrationPackage#getCalibrationRecord_Remarks()
	 * @model
	 * @generated
	 */
	String getRemarks();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.CalibrationRecord#getRemarks <em>Remarks</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Remarks</em>' attribute.
	 * @see #getRemarks()
	 * @generated
	 */
	void setRemarks(String value);

	/**
	 * Returns the value of the '<em><b>Replaces</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The number of the certificate that this one corrects.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Replaces</em>' attribute.
	 * @see #setReplaces(String)
	 * @see org.etalon.model.calibration.CalibrationPackage#getCalibrationRecord_Replaces()
	 * @model
	 * @generated
	 */
	String getReplaces();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.CalibrationRecord#getReplaces <em>Replaces</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Replaces</em>' attribute.
	 * @see #getReplaces()
	 * @generated
	 */
	void setReplaces(String value);

	/**
	 * Returns the value of the '<em><b>Issuing Reason</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Why it was issued although something stood against that.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Issuing Reason</em>' attribute.
	 * @see #setIssuingReason(String)
	 * @see org.etalon.model.calibration.CalibrationPackage#getCalibrationRecord_IssuingReason()
	 * @model
	 * @generated
	 */
	String getIssuingReason();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.CalibrationRecord#getIssuingReason <em>Issuing Reason</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Issuing Reason</em>' attribute.
	 * @see #getIssuingReason()
	 * @generated
	 */
	void setIssuingReason(String value);

	/**
	 * Returns the value of the '<em><b>Laboratory</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * When absent, reports take the laboratory folder's.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Laboratory</em>' containment reference.
	 * @see #setLaboratory(Laboratory)
	 * @see org.etalon.model.calibration.CalibrationPackage#getCalibrationRecord_Laboratory()
	 * @model containment="true"
	 * @generated
	 */
	Laboratory getLaboratory();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.CalibrationRecord#getLaboratory <em>Laboratory</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Laboratory</em>' containment reference.
	 * @see #getLaboratory()
	 * @generated
	 */
	void setLaboratory(Laboratory value);

	/**
	 * Returns the value of the '<em><b>Customer</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Customer</em>' containment reference.
	 * @see #setCustomer(Customer)
	 * @see org.etalon.model.calibration.CalibrationPackage#getCalibrationRecord_Customer()
	 * @model containment="true"
	 * @generated
	 */
	Customer getCustomer();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.CalibrationRecord#getCustomer <em>Customer</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Customer</em>' containment reference.
	 * @see #getCustomer()
	 * @generated
	 */
	void setCustomer(Customer value);

	/**
	 * Returns the value of the '<em><b>Device</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Device</em>' containment reference.
	 * @see #setDevice(Device)
	 * @see org.etalon.model.calibration.CalibrationPackage#getCalibrationRecord_Device()
	 * @model containment="true"
	 * @generated
	 */
	Device getDevice();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.CalibrationRecord#getDevice <em>Device</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Device</em>' containment reference.
	 * @see #getDevice()
	 * @generated
	 */
	void setDevice(Device value);

	/**
	 * Returns the value of the '<em><b>Standards</b></em>' containment reference list.
	 * The list contents are of type {@link org.etalon.model.calibration.Standard}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Standards</em>' containment reference list.
	 * @see org.etalon.model.calibration.CalibrationPackage#getCalibrationRecord_Standards()
	 * @model containment="true"
	 * @generated
	 */
	EList<Standard> getStandards();

	/**
	 * Returns the value of the '<em><b>Conditions</b></em>' containment reference list.
	 * The list contents are of type {@link org.etalon.model.calibration.ConditionValue}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Conditions</em>' containment reference list.
	 * @see org.etalon.model.calibration.CalibrationPackage#getCalibrationRecord_Conditions()
	 * @model containment="true"
	 * @generated
	 */
	EList<ConditionValue> getConditions();

	/**
	 * Returns the value of the '<em><b>Parameters</b></em>' containment reference list.
	 * The list contents are of type {@link org.etalon.model.common.Setting}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Values of the procedure's parameters, in their units.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Parameters</em>' containment reference list.
	 * @see org.etalon.model.calibration.CalibrationPackage#getCalibrationRecord_Parameters()
	 * @model containment="true"
	 * @generated
	 */
	EList<Setting> getParameters();

	/**
	 * Returns the value of the '<em><b>Choices</b></em>' containment reference list.
	 * The list contents are of type {@link org.etalon.model.common.Setting}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * For each choice of the procedure, the names of the options that apply, with spaces between.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Choices</em>' containment reference list.
	 * @see org.etalon.model.calibration.CalibrationPackage#getCalibrationRecord_Choices()
	 * @model containment="true"
	 * @generated
	 */
	EList<Setting> getChoices();

	/**
	 * Returns the value of the '<em><b>Checks</b></em>' containment reference list.
	 * The list contents are of type {@link org.etalon.model.calibration.CheckResult}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Checks</em>' containment reference list.
	 * @see org.etalon.model.calibration.CalibrationPackage#getCalibrationRecord_Checks()
	 * @model containment="true"
	 * @generated
	 */
	EList<CheckResult> getChecks();

	/**
	 * Returns the value of the '<em><b>Connections</b></em>' containment reference list.
	 * The list contents are of type {@link org.etalon.model.calibration.Connection}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Connections</em>' containment reference list.
	 * @see org.etalon.model.calibration.CalibrationPackage#getCalibrationRecord_Connections()
	 * @model containment="true"
	 * @generated
	 */
	EList<Connection> getConnections();

	/**
	 * Returns the value of the '<em><b>Studies</b></em>' containment reference list.
	 * The list contents are of type {@link org.etalon.model.calibration.RepeatabilityStudy}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Studies</em>' containment reference list.
	 * @see org.etalon.model.calibration.CalibrationPackage#getCalibrationRecord_Studies()
	 * @model containment="true"
	 * @generated
	 */
	EList<RepeatabilityStudy> getStudies();

	/**
	 * Returns the value of the '<em><b>Measurements</b></em>' containment reference list.
	 * The list contents are of type {@link org.etalon.model.calibration.Measurement}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Measurements</em>' containment reference list.
	 * @see org.etalon.model.calibration.CalibrationPackage#getCalibrationRecord_Measurements()
	 * @model containment="true"
	 * @generated
	 */
	EList<Measurement> getMeasurements();

	/**
	 * Returns the value of the '<em><b>Procedure</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Procedure</em>' containment reference.
	 * @see #setProcedure(Procedure)
	 * @see org.etalon.model.calibration.CalibrationPackage#getCalibrationRecord_Procedure()
	 * @model containment="true"
	 * @generated
	 */
	Procedure getProcedure();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.CalibrationRecord#getProcedure <em>Procedure</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Procedure</em>' containment reference.
	 * @see #getProcedure()
	 * @generated
	 */
	void setProcedure(Procedure value);

	/**
	 * Returns the value of the '<em><b>Purpose</b></em>' attribute.
	 * The literals are from the enumeration {@link org.etalon.model.calibration.Purpose}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Which document the record gives.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Purpose</em>' attribute.
	 * @see org.etalon.model.calibration.Purpose
	 * @see #setPurpose(Purpose)
	 * @see org.etalon.model.calibration.CalibrationPackage#getCalibrationRecord_Purpose()
	 * @model
	 * @generated
	 */
	Purpose getPurpose();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.CalibrationRecord#getPurpose <em>Purpose</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Purpose</em>' attribute.
	 * @see org.etalon.model.calibration.Purpose
	 * @see #getPurpose()
	 * @generated
	 */
	void setPurpose(Purpose value);

	/**
	 * Returns the value of the '<em><b>Verification Kind</b></em>' attribute.
	 * The literals are from the enumeration {@link org.etalon.model.calibration.VerificationKind}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The kind of verification. It decides which steps and limits apply, whatever the document.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Verification Kind</em>' attribute.
	 * @see org.etalon.model.calibration.VerificationKind
	 * @see #setVerificationKind(VerificationKind)
	 * @see org.etalon.model.calibration.CalibrationPackage#getCalibrationRecord_VerificationKind()
	 * @model
	 * @generated
	 */
	VerificationKind getVerificationKind();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.CalibrationRecord#getVerificationKind <em>Verification Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Verification Kind</em>' attribute.
	 * @see org.etalon.model.calibration.VerificationKind
	 * @see #getVerificationKind()
	 * @generated
	 */
	void setVerificationKind(VerificationKind value);

	/**
	 * Returns the value of the '<em><b>Installation</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The approved measurement standard as a whole, of which the standards are parts.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Installation</em>' containment reference.
	 * @see #setInstallation(StandardInstallation)
	 * @see org.etalon.model.calibration.CalibrationPackage#getCalibrationRecord_Installation()
	 * @model containment="true"
	 * @generated
	 */
	StandardInstallation getInstallation();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.CalibrationRecord#getInstallation <em>Installation</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Installation</em>' containment reference.
	 * @see #getInstallation()
	 * @generated
	 */
	void setInstallation(StandardInstallation value);

	/**
	 * Returns the value of the '<em><b>Previous</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The device's last certificate, for formulas that compare with it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Previous</em>' containment reference.
	 * @see #setPrevious(PreviousCalibration)
	 * @see org.etalon.model.calibration.CalibrationPackage#getCalibrationRecord_Previous()
	 * @model containment="true"
	 * @generated
	 */
	PreviousCalibration getPrevious();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.CalibrationRecord#getPrevious <em>Previous</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Previous</em>' containment reference.
	 * @see #getPrevious()
	 * @generated
	 */
	void setPrevious(PreviousCalibration value);

} // CalibrationRecord
