/**
 */
package org.etalon.model.calibration.impl;

import java.time.LocalDate;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.etalon.model.calibration.CalibrationPackage;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.CheckResult;
import org.etalon.model.calibration.ConditionValue;
import org.etalon.model.calibration.Connection;
import org.etalon.model.calibration.Customer;
import org.etalon.model.calibration.Device;
import org.etalon.model.calibration.Laboratory;
import org.etalon.model.calibration.Measurement;
import org.etalon.model.calibration.Purpose;
import org.etalon.model.calibration.RepeatabilityStudy;
import org.etalon.model.calibration.Standard;
import org.etalon.model.calibration.Status;
import org.etalon.model.calibration.VerificationKind;

import org.etalon.model.common.Setting;

import org.etalon.model.common.impl.DocumentImpl;

import org.etalon.model.evidence.PreviousCalibration;
import org.etalon.model.evidence.StandardInstallation;

import org.etalon.model.procedure.Procedure;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Record</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.calibration.impl.CalibrationRecordImpl#getCertificateNumber <em>Certificate Number</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.CalibrationRecordImpl#getRecordNumber <em>Record Number</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.CalibrationRecordImpl#getStatus <em>Status</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.CalibrationRecordImpl#isExampleData <em>Example Data</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.CalibrationRecordImpl#getReceived <em>Received</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.CalibrationRecordImpl#getCalibrated <em>Calibrated</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.CalibrationRecordImpl#getIssued <em>Issued</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.CalibrationRecordImpl#getPlace <em>Place</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.CalibrationRecordImpl#getCalibrator <em>Calibrator</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.CalibrationRecordImpl#getReviewer <em>Reviewer</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.CalibrationRecordImpl#getApprover <em>Approver</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.CalibrationRecordImpl#getApproverTitle <em>Approver Title</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.CalibrationRecordImpl#getIntervalMonths <em>Interval Months</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.CalibrationRecordImpl#getSampling <em>Sampling</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.CalibrationRecordImpl#getDeviations <em>Deviations</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.CalibrationRecordImpl#getRemarks <em>Remarks</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.CalibrationRecordImpl#getReplaces <em>Replaces</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.CalibrationRecordImpl#getIssuingReason <em>Issuing Reason</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.CalibrationRecordImpl#getLaboratory <em>Laboratory</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.CalibrationRecordImpl#getCustomer <em>Customer</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.CalibrationRecordImpl#getDevice <em>Device</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.CalibrationRecordImpl#getStandards <em>Standards</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.CalibrationRecordImpl#getConditions <em>Conditions</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.CalibrationRecordImpl#getParameters <em>Parameters</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.CalibrationRecordImpl#getChoices <em>Choices</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.CalibrationRecordImpl#getChecks <em>Checks</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.CalibrationRecordImpl#getConnections <em>Connections</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.CalibrationRecordImpl#getStudies <em>Studies</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.CalibrationRecordImpl#getMeasurements <em>Measurements</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.CalibrationRecordImpl#getProcedure <em>Procedure</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.CalibrationRecordImpl#getPurpose <em>Purpose</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.CalibrationRecordImpl#getVerificationKind <em>Verification Kind</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.CalibrationRecordImpl#getInstallation <em>Installation</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.CalibrationRecordImpl#getPrevious <em>Previous</em>}</li>
 * </ul>
 *
 * @generated
 */
public class CalibrationRecordImpl extends DocumentImpl implements CalibrationRecord {
	/**
	 * The default value of the '{@link #getCertificateNumber() <em>Certificate Number</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCertificateNumber()
	 * @generated
	 * @ordered
	 */
	protected static final String CERTIFICATE_NUMBER_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCertificateNumber() <em>Certificate Number</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCertificateNumber()
	 * @generated
	 * @ordered
	 */
	protected String certificateNumber = CERTIFICATE_NUMBER_EDEFAULT;

	/**
	 * The default value of the '{@link #getRecordNumber() <em>Record Number</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRecordNumber()
	 * @generated
	 * @ordered
	 */
	protected static final String RECORD_NUMBER_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRecordNumber() <em>Record Number</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRecordNumber()
	 * @generated
	 * @ordered
	 */
	protected String recordNumber = RECORD_NUMBER_EDEFAULT;

	/**
	 * The default value of the '{@link #getStatus() <em>Status</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStatus()
	 * @generated
	 * @ordered
	 */
	protected static final Status STATUS_EDEFAULT = Status.DRAFT;

	/**
	 * The cached value of the '{@link #getStatus() <em>Status</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStatus()
	 * @generated
	 * @ordered
	 */
	protected Status status = STATUS_EDEFAULT;

	/**
	 * The default value of the '{@link #isExampleData() <em>Example Data</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isExampleData()
	 * @generated
	 * @ordered
	 */
	protected static final boolean EXAMPLE_DATA_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isExampleData() <em>Example Data</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isExampleData()
	 * @generated
	 * @ordered
	 */
	protected boolean exampleData = EXAMPLE_DATA_EDEFAULT;

	/**
	 * The default value of the '{@link #getReceived() <em>Received</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReceived()
	 * @generated
	 * @ordered
	 */
	protected static final LocalDate RECEIVED_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getReceived() <em>Received</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReceived()
	 * @generated
	 * @ordered
	 */
	protected LocalDate received = RECEIVED_EDEFAULT;

	/**
	 * The default value of the '{@link #getCalibrated() <em>Calibrated</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCalibrated()
	 * @generated
	 * @ordered
	 */
	protected static final LocalDate CALIBRATED_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCalibrated() <em>Calibrated</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCalibrated()
	 * @generated
	 * @ordered
	 */
	protected LocalDate calibrated = CALIBRATED_EDEFAULT;

	/**
	 * The default value of the '{@link #getIssued() <em>Issued</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getIssued()
	 * @generated
	 * @ordered
	 */
	protected static final LocalDate ISSUED_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getIssued() <em>Issued</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getIssued()
	 * @generated
	 * @ordered
	 */
	protected LocalDate issued = ISSUED_EDEFAULT;

	/**
	 * The default value of the '{@link #getPlace() <em>Place</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPlace()
	 * @generated
	 * @ordered
	 */
	protected static final String PLACE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPlace() <em>Place</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPlace()
	 * @generated
	 * @ordered
	 */
	protected String place = PLACE_EDEFAULT;

	/**
	 * The default value of the '{@link #getCalibrator() <em>Calibrator</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCalibrator()
	 * @generated
	 * @ordered
	 */
	protected static final String CALIBRATOR_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCalibrator() <em>Calibrator</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCalibrator()
	 * @generated
	 * @ordered
	 */
	protected String calibrator = CALIBRATOR_EDEFAULT;

	/**
	 * The default value of the '{@link #getReviewer() <em>Reviewer</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReviewer()
	 * @generated
	 * @ordered
	 */
	protected static final String REVIEWER_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getReviewer() <em>Reviewer</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReviewer()
	 * @generated
	 * @ordered
	 */
	protected String reviewer = REVIEWER_EDEFAULT;

	/**
	 * The default value of the '{@link #getApprover() <em>Approver</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getApprover()
	 * @generated
	 * @ordered
	 */
	protected static final String APPROVER_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getApprover() <em>Approver</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getApprover()
	 * @generated
	 * @ordered
	 */
	protected String approver = APPROVER_EDEFAULT;

	/**
	 * The default value of the '{@link #getApproverTitle() <em>Approver Title</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getApproverTitle()
	 * @generated
	 * @ordered
	 */
	protected static final String APPROVER_TITLE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getApproverTitle() <em>Approver Title</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getApproverTitle()
	 * @generated
	 * @ordered
	 */
	protected String approverTitle = APPROVER_TITLE_EDEFAULT;

	/**
	 * The default value of the '{@link #getIntervalMonths() <em>Interval Months</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getIntervalMonths()
	 * @generated
	 * @ordered
	 */
	protected static final int INTERVAL_MONTHS_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getIntervalMonths() <em>Interval Months</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getIntervalMonths()
	 * @generated
	 * @ordered
	 */
	protected int intervalMonths = INTERVAL_MONTHS_EDEFAULT;

	/**
	 * The default value of the '{@link #getSampling() <em>Sampling</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSampling()
	 * @generated
	 * @ordered
	 */
	protected static final String SAMPLING_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSampling() <em>Sampling</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSampling()
	 * @generated
	 * @ordered
	 */
	protected String sampling = SAMPLING_EDEFAULT;

	/**
	 * The default value of the '{@link #getDeviations() <em>Deviations</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDeviations()
	 * @generated
	 * @ordered
	 */
	protected static final String DEVIATIONS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDeviations() <em>Deviations</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDeviations()
	 * @generated
	 * @ordered
	 */
	protected String deviations = DEVIATIONS_EDEFAULT;

	/**
	 * The default value of the '{@link #getRemarks() <em>Remarks</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRemarks()
	 * @generated
	 * @ordered
	 */
	protected static final String REMARKS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRemarks() <em>Remarks</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRemarks()
	 * @generated
	 * @ordered
	 */
	protected String remarks = REMARKS_EDEFAULT;

	/**
	 * The default value of the '{@link #getReplaces() <em>Replaces</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReplaces()
	 * @generated
	 * @ordered
	 */
	protected static final String REPLACES_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getReplaces() <em>Replaces</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReplaces()
	 * @generated
	 * @ordered
	 */
	protected String replaces = REPLACES_EDEFAULT;

	/**
	 * The default value of the '{@link #getIssuingReason() <em>Issuing Reason</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getIssuingReason()
	 * @generated
	 * @ordered
	 */
	protected static final String ISSUING_REASON_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getIssuingReason() <em>Issuing Reason</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getIssuingReason()
	 * @generated
	 * @ordered
	 */
	protected String issuingReason = ISSUING_REASON_EDEFAULT;

	/**
	 * The cached value of the '{@link #getLaboratory() <em>Laboratory</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLaboratory()
	 * @generated
	 * @ordered
	 */
	protected Laboratory laboratory;

	/**
	 * The cached value of the '{@link #getCustomer() <em>Customer</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCustomer()
	 * @generated
	 * @ordered
	 */
	protected Customer customer;

	/**
	 * The cached value of the '{@link #getDevice() <em>Device</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDevice()
	 * @generated
	 * @ordered
	 */
	protected Device device;

	/**
	 * The cached value of the '{@link #getStandards() <em>Standards</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStandards()
	 * @generated
	 * @ordered
	 */
	protected EList<Standard> standards;

	/**
	 * The cached value of the '{@link #getConditions() <em>Conditions</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getConditions()
	 * @generated
	 * @ordered
	 */
	protected EList<ConditionValue> conditions;

	/**
	 * The cached value of the '{@link #getParameters() <em>Parameters</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getParameters()
	 * @generated
	 * @ordered
	 */
	protected EList<Setting> parameters;

	/**
	 * The cached value of the '{@link #getChoices() <em>Choices</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getChoices()
	 * @generated
	 * @ordered
	 */
	protected EList<Setting> choices;

	/**
	 * The cached value of the '{@link #getChecks() <em>Checks</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getChecks()
	 * @generated
	 * @ordered
	 */
	protected EList<CheckResult> checks;

	/**
	 * The cached value of the '{@link #getConnections() <em>Connections</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getConnections()
	 * @generated
	 * @ordered
	 */
	protected EList<Connection> connections;

	/**
	 * The cached value of the '{@link #getStudies() <em>Studies</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStudies()
	 * @generated
	 * @ordered
	 */
	protected EList<RepeatabilityStudy> studies;

	/**
	 * The cached value of the '{@link #getMeasurements() <em>Measurements</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMeasurements()
	 * @generated
	 * @ordered
	 */
	protected EList<Measurement> measurements;

	/**
	 * The cached value of the '{@link #getProcedure() <em>Procedure</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getProcedure()
	 * @generated
	 * @ordered
	 */
	protected Procedure procedure;

	/**
	 * The default value of the '{@link #getPurpose() <em>Purpose</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPurpose()
	 * @generated
	 * @ordered
	 */
	protected static final Purpose PURPOSE_EDEFAULT = Purpose.CALIBRATION;

	/**
	 * The cached value of the '{@link #getPurpose() <em>Purpose</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPurpose()
	 * @generated
	 * @ordered
	 */
	protected Purpose purpose = PURPOSE_EDEFAULT;

	/**
	 * The default value of the '{@link #getVerificationKind() <em>Verification Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVerificationKind()
	 * @generated
	 * @ordered
	 */
	protected static final VerificationKind VERIFICATION_KIND_EDEFAULT = VerificationKind.SUBSEQUENT;

	/**
	 * The cached value of the '{@link #getVerificationKind() <em>Verification Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVerificationKind()
	 * @generated
	 * @ordered
	 */
	protected VerificationKind verificationKind = VERIFICATION_KIND_EDEFAULT;

	/**
	 * The cached value of the '{@link #getInstallation() <em>Installation</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInstallation()
	 * @generated
	 * @ordered
	 */
	protected StandardInstallation installation;

	/**
	 * The cached value of the '{@link #getPrevious() <em>Previous</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPrevious()
	 * @generated
	 * @ordered
	 */
	protected PreviousCalibration previous;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected CalibrationRecordImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return CalibrationPackage.Literals.CALIBRATION_RECORD;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getCertificateNumber() {
		return certificateNumber;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCertificateNumber(String newCertificateNumber) {
		String oldCertificateNumber = certificateNumber;
		certificateNumber = newCertificateNumber;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.CALIBRATION_RECORD__CERTIFICATE_NUMBER, oldCertificateNumber, certificateNumber));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getRecordNumber() {
		return recordNumber;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRecordNumber(String newRecordNumber) {
		String oldRecordNumber = recordNumber;
		recordNumber = newRecordNumber;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.CALIBRATION_RECORD__RECORD_NUMBER, oldRecordNumber, recordNumber));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Status getStatus() {
		return status;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStatus(Status newStatus) {
		Status oldStatus = status;
		status = newStatus == null ? STATUS_EDEFAULT : newStatus;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.CALIBRATION_RECORD__STATUS, oldStatus, status));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isExampleData() {
		return exampleData;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setExampleData(boolean newExampleData) {
		boolean oldExampleData = exampleData;
		exampleData = newExampleData;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.CALIBRATION_RECORD__EXAMPLE_DATA, oldExampleData, exampleData));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public LocalDate getReceived() {
		return received;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setReceived(LocalDate newReceived) {
		LocalDate oldReceived = received;
		received = newReceived;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.CALIBRATION_RECORD__RECEIVED, oldReceived, received));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public LocalDate getCalibrated() {
		return calibrated;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCalibrated(LocalDate newCalibrated) {
		LocalDate oldCalibrated = calibrated;
		calibrated = newCalibrated;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.CALIBRATION_RECORD__CALIBRATED, oldCalibrated, calibrated));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public LocalDate getIssued() {
		return issued;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setIssued(LocalDate newIssued) {
		LocalDate oldIssued = issued;
		issued = newIssued;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.CALIBRATION_RECORD__ISSUED, oldIssued, issued));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getPlace() {
		return place;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPlace(String newPlace) {
		String oldPlace = place;
		place = newPlace;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.CALIBRATION_RECORD__PLACE, oldPlace, place));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getCalibrator() {
		return calibrator;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCalibrator(String newCalibrator) {
		String oldCalibrator = calibrator;
		calibrator = newCalibrator;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.CALIBRATION_RECORD__CALIBRATOR, oldCalibrator, calibrator));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getReviewer() {
		return reviewer;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setReviewer(String newReviewer) {
		String oldReviewer = reviewer;
		reviewer = newReviewer;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.CALIBRATION_RECORD__REVIEWER, oldReviewer, reviewer));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getApprover() {
		return approver;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setApprover(String newApprover) {
		String oldApprover = approver;
		approver = newApprover;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.CALIBRATION_RECORD__APPROVER, oldApprover, approver));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getApproverTitle() {
		return approverTitle;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setApproverTitle(String newApproverTitle) {
		String oldApproverTitle = approverTitle;
		approverTitle = newApproverTitle;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.CALIBRATION_RECORD__APPROVER_TITLE, oldApproverTitle, approverTitle));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getIntervalMonths() {
		return intervalMonths;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setIntervalMonths(int newIntervalMonths) {
		int oldIntervalMonths = intervalMonths;
		intervalMonths = newIntervalMonths;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.CALIBRATION_RECORD__INTERVAL_MONTHS, oldIntervalMonths, intervalMonths));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSampling() {
		return sampling;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSampling(String newSampling) {
		String oldSampling = sampling;
		sampling = newSampling;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.CALIBRATION_RECORD__SAMPLING, oldSampling, sampling));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getDeviations() {
		return deviations;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDeviations(String newDeviations) {
		String oldDeviations = deviations;
		deviations = newDeviations;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.CALIBRATION_RECORD__DEVIATIONS, oldDeviations, deviations));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getRemarks() {
		return remarks;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRemarks(String newRemarks) {
		String oldRemarks = remarks;
		remarks = newRemarks;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.CALIBRATION_RECORD__REMARKS, oldRemarks, remarks));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getReplaces() {
		return replaces;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setReplaces(String newReplaces) {
		String oldReplaces = replaces;
		replaces = newReplaces;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.CALIBRATION_RECORD__REPLACES, oldReplaces, replaces));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getIssuingReason() {
		return issuingReason;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setIssuingReason(String newIssuingReason) {
		String oldIssuingReason = issuingReason;
		issuingReason = newIssuingReason;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.CALIBRATION_RECORD__ISSUING_REASON, oldIssuingReason, issuingReason));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Laboratory getLaboratory() {
		return laboratory;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetLaboratory(Laboratory newLaboratory, NotificationChain msgs) {
		Laboratory oldLaboratory = laboratory;
		laboratory = newLaboratory;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, CalibrationPackage.CALIBRATION_RECORD__LABORATORY, oldLaboratory, newLaboratory);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLaboratory(Laboratory newLaboratory) {
		if (newLaboratory != laboratory) {
			NotificationChain msgs = null;
			if (laboratory != null)
				msgs = ((InternalEObject)laboratory).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - CalibrationPackage.CALIBRATION_RECORD__LABORATORY, null, msgs);
			if (newLaboratory != null)
				msgs = ((InternalEObject)newLaboratory).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - CalibrationPackage.CALIBRATION_RECORD__LABORATORY, null, msgs);
			msgs = basicSetLaboratory(newLaboratory, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.CALIBRATION_RECORD__LABORATORY, newLaboratory, newLaboratory));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Customer getCustomer() {
		return customer;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetCustomer(Customer newCustomer, NotificationChain msgs) {
		Customer oldCustomer = customer;
		customer = newCustomer;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, CalibrationPackage.CALIBRATION_RECORD__CUSTOMER, oldCustomer, newCustomer);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCustomer(Customer newCustomer) {
		if (newCustomer != customer) {
			NotificationChain msgs = null;
			if (customer != null)
				msgs = ((InternalEObject)customer).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - CalibrationPackage.CALIBRATION_RECORD__CUSTOMER, null, msgs);
			if (newCustomer != null)
				msgs = ((InternalEObject)newCustomer).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - CalibrationPackage.CALIBRATION_RECORD__CUSTOMER, null, msgs);
			msgs = basicSetCustomer(newCustomer, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.CALIBRATION_RECORD__CUSTOMER, newCustomer, newCustomer));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Device getDevice() {
		return device;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetDevice(Device newDevice, NotificationChain msgs) {
		Device oldDevice = device;
		device = newDevice;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, CalibrationPackage.CALIBRATION_RECORD__DEVICE, oldDevice, newDevice);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDevice(Device newDevice) {
		if (newDevice != device) {
			NotificationChain msgs = null;
			if (device != null)
				msgs = ((InternalEObject)device).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - CalibrationPackage.CALIBRATION_RECORD__DEVICE, null, msgs);
			if (newDevice != null)
				msgs = ((InternalEObject)newDevice).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - CalibrationPackage.CALIBRATION_RECORD__DEVICE, null, msgs);
			msgs = basicSetDevice(newDevice, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.CALIBRATION_RECORD__DEVICE, newDevice, newDevice));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Standard> getStandards() {
		if (standards == null) {
			standards = new EObjectContainmentEList<Standard>(Standard.class, this, CalibrationPackage.CALIBRATION_RECORD__STANDARDS);
		}
		return standards;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<ConditionValue> getConditions() {
		if (conditions == null) {
			conditions = new EObjectContainmentEList<ConditionValue>(ConditionValue.class, this, CalibrationPackage.CALIBRATION_RECORD__CONDITIONS);
		}
		return conditions;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Setting> getParameters() {
		if (parameters == null) {
			parameters = new EObjectContainmentEList<Setting>(Setting.class, this, CalibrationPackage.CALIBRATION_RECORD__PARAMETERS);
		}
		return parameters;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Setting> getChoices() {
		if (choices == null) {
			choices = new EObjectContainmentEList<Setting>(Setting.class, this, CalibrationPackage.CALIBRATION_RECORD__CHOICES);
		}
		return choices;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<CheckResult> getChecks() {
		if (checks == null) {
			checks = new EObjectContainmentEList<CheckResult>(CheckResult.class, this, CalibrationPackage.CALIBRATION_RECORD__CHECKS);
		}
		return checks;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Connection> getConnections() {
		if (connections == null) {
			connections = new EObjectContainmentEList<Connection>(Connection.class, this, CalibrationPackage.CALIBRATION_RECORD__CONNECTIONS);
		}
		return connections;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<RepeatabilityStudy> getStudies() {
		if (studies == null) {
			studies = new EObjectContainmentEList<RepeatabilityStudy>(RepeatabilityStudy.class, this, CalibrationPackage.CALIBRATION_RECORD__STUDIES);
		}
		return studies;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Measurement> getMeasurements() {
		if (measurements == null) {
			measurements = new EObjectContainmentEList<Measurement>(Measurement.class, this, CalibrationPackage.CALIBRATION_RECORD__MEASUREMENTS);
		}
		return measurements;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Procedure getProcedure() {
		return procedure;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetProcedure(Procedure newProcedure, NotificationChain msgs) {
		Procedure oldProcedure = procedure;
		procedure = newProcedure;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, CalibrationPackage.CALIBRATION_RECORD__PROCEDURE, oldProcedure, newProcedure);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setProcedure(Procedure newProcedure) {
		if (newProcedure != procedure) {
			NotificationChain msgs = null;
			if (procedure != null)
				msgs = ((InternalEObject)procedure).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - CalibrationPackage.CALIBRATION_RECORD__PROCEDURE, null, msgs);
			if (newProcedure != null)
				msgs = ((InternalEObject)newProcedure).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - CalibrationPackage.CALIBRATION_RECORD__PROCEDURE, null, msgs);
			msgs = basicSetProcedure(newProcedure, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.CALIBRATION_RECORD__PROCEDURE, newProcedure, newProcedure));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Purpose getPurpose() {
		return purpose;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPurpose(Purpose newPurpose) {
		Purpose oldPurpose = purpose;
		purpose = newPurpose == null ? PURPOSE_EDEFAULT : newPurpose;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.CALIBRATION_RECORD__PURPOSE, oldPurpose, purpose));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public VerificationKind getVerificationKind() {
		return verificationKind;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setVerificationKind(VerificationKind newVerificationKind) {
		VerificationKind oldVerificationKind = verificationKind;
		verificationKind = newVerificationKind == null ? VERIFICATION_KIND_EDEFAULT : newVerificationKind;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.CALIBRATION_RECORD__VERIFICATION_KIND, oldVerificationKind, verificationKind));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public StandardInstallation getInstallation() {
		return installation;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetInstallation(StandardInstallation newInstallation, NotificationChain msgs) {
		StandardInstallation oldInstallation = installation;
		installation = newInstallation;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, CalibrationPackage.CALIBRATION_RECORD__INSTALLATION, oldInstallation, newInstallation);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setInstallation(StandardInstallation newInstallation) {
		if (newInstallation != installation) {
			NotificationChain msgs = null;
			if (installation != null)
				msgs = ((InternalEObject)installation).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - CalibrationPackage.CALIBRATION_RECORD__INSTALLATION, null, msgs);
			if (newInstallation != null)
				msgs = ((InternalEObject)newInstallation).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - CalibrationPackage.CALIBRATION_RECORD__INSTALLATION, null, msgs);
			msgs = basicSetInstallation(newInstallation, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.CALIBRATION_RECORD__INSTALLATION, newInstallation, newInstallation));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PreviousCalibration getPrevious() {
		return previous;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetPrevious(PreviousCalibration newPrevious, NotificationChain msgs) {
		PreviousCalibration oldPrevious = previous;
		previous = newPrevious;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, CalibrationPackage.CALIBRATION_RECORD__PREVIOUS, oldPrevious, newPrevious);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPrevious(PreviousCalibration newPrevious) {
		if (newPrevious != previous) {
			NotificationChain msgs = null;
			if (previous != null)
				msgs = ((InternalEObject)previous).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - CalibrationPackage.CALIBRATION_RECORD__PREVIOUS, null, msgs);
			if (newPrevious != null)
				msgs = ((InternalEObject)newPrevious).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - CalibrationPackage.CALIBRATION_RECORD__PREVIOUS, null, msgs);
			msgs = basicSetPrevious(newPrevious, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.CALIBRATION_RECORD__PREVIOUS, newPrevious, newPrevious));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case CalibrationPackage.CALIBRATION_RECORD__LABORATORY:
				return basicSetLaboratory(null, msgs);
			case CalibrationPackage.CALIBRATION_RECORD__CUSTOMER:
				return basicSetCustomer(null, msgs);
			case CalibrationPackage.CALIBRATION_RECORD__DEVICE:
				return basicSetDevice(null, msgs);
			case CalibrationPackage.CALIBRATION_RECORD__STANDARDS:
				return ((InternalEList<?>)getStandards()).basicRemove(otherEnd, msgs);
			case CalibrationPackage.CALIBRATION_RECORD__CONDITIONS:
				return ((InternalEList<?>)getConditions()).basicRemove(otherEnd, msgs);
			case CalibrationPackage.CALIBRATION_RECORD__PARAMETERS:
				return ((InternalEList<?>)getParameters()).basicRemove(otherEnd, msgs);
			case CalibrationPackage.CALIBRATION_RECORD__CHOICES:
				return ((InternalEList<?>)getChoices()).basicRemove(otherEnd, msgs);
			case CalibrationPackage.CALIBRATION_RECORD__CHECKS:
				return ((InternalEList<?>)getChecks()).basicRemove(otherEnd, msgs);
			case CalibrationPackage.CALIBRATION_RECORD__CONNECTIONS:
				return ((InternalEList<?>)getConnections()).basicRemove(otherEnd, msgs);
			case CalibrationPackage.CALIBRATION_RECORD__STUDIES:
				return ((InternalEList<?>)getStudies()).basicRemove(otherEnd, msgs);
			case CalibrationPackage.CALIBRATION_RECORD__MEASUREMENTS:
				return ((InternalEList<?>)getMeasurements()).basicRemove(otherEnd, msgs);
			case CalibrationPackage.CALIBRATION_RECORD__PROCEDURE:
				return basicSetProcedure(null, msgs);
			case CalibrationPackage.CALIBRATION_RECORD__INSTALLATION:
				return basicSetInstallation(null, msgs);
			case CalibrationPackage.CALIBRATION_RECORD__PREVIOUS:
				return basicSetPrevious(null, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case CalibrationPackage.CALIBRATION_RECORD__CERTIFICATE_NUMBER:
				return getCertificateNumber();
			case CalibrationPackage.CALIBRATION_RECORD__RECORD_NUMBER:
				return getRecordNumber();
			case CalibrationPackage.CALIBRATION_RECORD__STATUS:
				return getStatus();
			case CalibrationPackage.CALIBRATION_RECORD__EXAMPLE_DATA:
				return isExampleData();
			case CalibrationPackage.CALIBRATION_RECORD__RECEIVED:
				return getReceived();
			case CalibrationPackage.CALIBRATION_RECORD__CALIBRATED:
				return getCalibrated();
			case CalibrationPackage.CALIBRATION_RECORD__ISSUED:
				return getIssued();
			case CalibrationPackage.CALIBRATION_RECORD__PLACE:
				return getPlace();
			case CalibrationPackage.CALIBRATION_RECORD__CALIBRATOR:
				return getCalibrator();
			case CalibrationPackage.CALIBRATION_RECORD__REVIEWER:
				return getReviewer();
			case CalibrationPackage.CALIBRATION_RECORD__APPROVER:
				return getApprover();
			case CalibrationPackage.CALIBRATION_RECORD__APPROVER_TITLE:
				return getApproverTitle();
			case CalibrationPackage.CALIBRATION_RECORD__INTERVAL_MONTHS:
				return getIntervalMonths();
			case CalibrationPackage.CALIBRATION_RECORD__SAMPLING:
				return getSampling();
			case CalibrationPackage.CALIBRATION_RECORD__DEVIATIONS:
				return getDeviations();
			case CalibrationPackage.CALIBRATION_RECORD__REMARKS:
				return getRemarks();
			case CalibrationPackage.CALIBRATION_RECORD__REPLACES:
				return getReplaces();
			case CalibrationPackage.CALIBRATION_RECORD__ISSUING_REASON:
				return getIssuingReason();
			case CalibrationPackage.CALIBRATION_RECORD__LABORATORY:
				return getLaboratory();
			case CalibrationPackage.CALIBRATION_RECORD__CUSTOMER:
				return getCustomer();
			case CalibrationPackage.CALIBRATION_RECORD__DEVICE:
				return getDevice();
			case CalibrationPackage.CALIBRATION_RECORD__STANDARDS:
				return getStandards();
			case CalibrationPackage.CALIBRATION_RECORD__CONDITIONS:
				return getConditions();
			case CalibrationPackage.CALIBRATION_RECORD__PARAMETERS:
				return getParameters();
			case CalibrationPackage.CALIBRATION_RECORD__CHOICES:
				return getChoices();
			case CalibrationPackage.CALIBRATION_RECORD__CHECKS:
				return getChecks();
			case CalibrationPackage.CALIBRATION_RECORD__CONNECTIONS:
				return getConnections();
			case CalibrationPackage.CALIBRATION_RECORD__STUDIES:
				return getStudies();
			case CalibrationPackage.CALIBRATION_RECORD__MEASUREMENTS:
				return getMeasurements();
			case CalibrationPackage.CALIBRATION_RECORD__PROCEDURE:
				return getProcedure();
			case CalibrationPackage.CALIBRATION_RECORD__PURPOSE:
				return getPurpose();
			case CalibrationPackage.CALIBRATION_RECORD__VERIFICATION_KIND:
				return getVerificationKind();
			case CalibrationPackage.CALIBRATION_RECORD__INSTALLATION:
				return getInstallation();
			case CalibrationPackage.CALIBRATION_RECORD__PREVIOUS:
				return getPrevious();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case CalibrationPackage.CALIBRATION_RECORD__CERTIFICATE_NUMBER:
				setCertificateNumber((String)newValue);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__RECORD_NUMBER:
				setRecordNumber((String)newValue);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__STATUS:
				setStatus((Status)newValue);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__EXAMPLE_DATA:
				setExampleData((Boolean)newValue);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__RECEIVED:
				setReceived((LocalDate)newValue);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__CALIBRATED:
				setCalibrated((LocalDate)newValue);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__ISSUED:
				setIssued((LocalDate)newValue);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__PLACE:
				setPlace((String)newValue);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__CALIBRATOR:
				setCalibrator((String)newValue);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__REVIEWER:
				setReviewer((String)newValue);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__APPROVER:
				setApprover((String)newValue);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__APPROVER_TITLE:
				setApproverTitle((String)newValue);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__INTERVAL_MONTHS:
				setIntervalMonths((Integer)newValue);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__SAMPLING:
				setSampling((String)newValue);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__DEVIATIONS:
				setDeviations((String)newValue);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__REMARKS:
				setRemarks((String)newValue);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__REPLACES:
				setReplaces((String)newValue);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__ISSUING_REASON:
				setIssuingReason((String)newValue);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__LABORATORY:
				setLaboratory((Laboratory)newValue);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__CUSTOMER:
				setCustomer((Customer)newValue);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__DEVICE:
				setDevice((Device)newValue);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__STANDARDS:
				getStandards().clear();
				getStandards().addAll((Collection<? extends Standard>)newValue);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__CONDITIONS:
				getConditions().clear();
				getConditions().addAll((Collection<? extends ConditionValue>)newValue);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__PARAMETERS:
				getParameters().clear();
				getParameters().addAll((Collection<? extends Setting>)newValue);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__CHOICES:
				getChoices().clear();
				getChoices().addAll((Collection<? extends Setting>)newValue);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__CHECKS:
				getChecks().clear();
				getChecks().addAll((Collection<? extends CheckResult>)newValue);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__CONNECTIONS:
				getConnections().clear();
				getConnections().addAll((Collection<? extends Connection>)newValue);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__STUDIES:
				getStudies().clear();
				getStudies().addAll((Collection<? extends RepeatabilityStudy>)newValue);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__MEASUREMENTS:
				getMeasurements().clear();
				getMeasurements().addAll((Collection<? extends Measurement>)newValue);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__PROCEDURE:
				setProcedure((Procedure)newValue);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__PURPOSE:
				setPurpose((Purpose)newValue);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__VERIFICATION_KIND:
				setVerificationKind((VerificationKind)newValue);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__INSTALLATION:
				setInstallation((StandardInstallation)newValue);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__PREVIOUS:
				setPrevious((PreviousCalibration)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case CalibrationPackage.CALIBRATION_RECORD__CERTIFICATE_NUMBER:
				setCertificateNumber(CERTIFICATE_NUMBER_EDEFAULT);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__RECORD_NUMBER:
				setRecordNumber(RECORD_NUMBER_EDEFAULT);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__STATUS:
				setStatus(STATUS_EDEFAULT);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__EXAMPLE_DATA:
				setExampleData(EXAMPLE_DATA_EDEFAULT);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__RECEIVED:
				setReceived(RECEIVED_EDEFAULT);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__CALIBRATED:
				setCalibrated(CALIBRATED_EDEFAULT);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__ISSUED:
				setIssued(ISSUED_EDEFAULT);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__PLACE:
				setPlace(PLACE_EDEFAULT);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__CALIBRATOR:
				setCalibrator(CALIBRATOR_EDEFAULT);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__REVIEWER:
				setReviewer(REVIEWER_EDEFAULT);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__APPROVER:
				setApprover(APPROVER_EDEFAULT);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__APPROVER_TITLE:
				setApproverTitle(APPROVER_TITLE_EDEFAULT);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__INTERVAL_MONTHS:
				setIntervalMonths(INTERVAL_MONTHS_EDEFAULT);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__SAMPLING:
				setSampling(SAMPLING_EDEFAULT);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__DEVIATIONS:
				setDeviations(DEVIATIONS_EDEFAULT);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__REMARKS:
				setRemarks(REMARKS_EDEFAULT);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__REPLACES:
				setReplaces(REPLACES_EDEFAULT);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__ISSUING_REASON:
				setIssuingReason(ISSUING_REASON_EDEFAULT);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__LABORATORY:
				setLaboratory((Laboratory)null);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__CUSTOMER:
				setCustomer((Customer)null);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__DEVICE:
				setDevice((Device)null);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__STANDARDS:
				getStandards().clear();
				return;
			case CalibrationPackage.CALIBRATION_RECORD__CONDITIONS:
				getConditions().clear();
				return;
			case CalibrationPackage.CALIBRATION_RECORD__PARAMETERS:
				getParameters().clear();
				return;
			case CalibrationPackage.CALIBRATION_RECORD__CHOICES:
				getChoices().clear();
				return;
			case CalibrationPackage.CALIBRATION_RECORD__CHECKS:
				getChecks().clear();
				return;
			case CalibrationPackage.CALIBRATION_RECORD__CONNECTIONS:
				getConnections().clear();
				return;
			case CalibrationPackage.CALIBRATION_RECORD__STUDIES:
				getStudies().clear();
				return;
			case CalibrationPackage.CALIBRATION_RECORD__MEASUREMENTS:
				getMeasurements().clear();
				return;
			case CalibrationPackage.CALIBRATION_RECORD__PROCEDURE:
				setProcedure((Procedure)null);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__PURPOSE:
				setPurpose(PURPOSE_EDEFAULT);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__VERIFICATION_KIND:
				setVerificationKind(VERIFICATION_KIND_EDEFAULT);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__INSTALLATION:
				setInstallation((StandardInstallation)null);
				return;
			case CalibrationPackage.CALIBRATION_RECORD__PREVIOUS:
				setPrevious((PreviousCalibration)null);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case CalibrationPackage.CALIBRATION_RECORD__CERTIFICATE_NUMBER:
				return CERTIFICATE_NUMBER_EDEFAULT == null ? certificateNumber != null : !CERTIFICATE_NUMBER_EDEFAULT.equals(certificateNumber);
			case CalibrationPackage.CALIBRATION_RECORD__RECORD_NUMBER:
				return RECORD_NUMBER_EDEFAULT == null ? recordNumber != null : !RECORD_NUMBER_EDEFAULT.equals(recordNumber);
			case CalibrationPackage.CALIBRATION_RECORD__STATUS:
				return status != STATUS_EDEFAULT;
			case CalibrationPackage.CALIBRATION_RECORD__EXAMPLE_DATA:
				return exampleData != EXAMPLE_DATA_EDEFAULT;
			case CalibrationPackage.CALIBRATION_RECORD__RECEIVED:
				return RECEIVED_EDEFAULT == null ? received != null : !RECEIVED_EDEFAULT.equals(received);
			case CalibrationPackage.CALIBRATION_RECORD__CALIBRATED:
				return CALIBRATED_EDEFAULT == null ? calibrated != null : !CALIBRATED_EDEFAULT.equals(calibrated);
			case CalibrationPackage.CALIBRATION_RECORD__ISSUED:
				return ISSUED_EDEFAULT == null ? issued != null : !ISSUED_EDEFAULT.equals(issued);
			case CalibrationPackage.CALIBRATION_RECORD__PLACE:
				return PLACE_EDEFAULT == null ? place != null : !PLACE_EDEFAULT.equals(place);
			case CalibrationPackage.CALIBRATION_RECORD__CALIBRATOR:
				return CALIBRATOR_EDEFAULT == null ? calibrator != null : !CALIBRATOR_EDEFAULT.equals(calibrator);
			case CalibrationPackage.CALIBRATION_RECORD__REVIEWER:
				return REVIEWER_EDEFAULT == null ? reviewer != null : !REVIEWER_EDEFAULT.equals(reviewer);
			case CalibrationPackage.CALIBRATION_RECORD__APPROVER:
				return APPROVER_EDEFAULT == null ? approver != null : !APPROVER_EDEFAULT.equals(approver);
			case CalibrationPackage.CALIBRATION_RECORD__APPROVER_TITLE:
				return APPROVER_TITLE_EDEFAULT == null ? approverTitle != null : !APPROVER_TITLE_EDEFAULT.equals(approverTitle);
			case CalibrationPackage.CALIBRATION_RECORD__INTERVAL_MONTHS:
				return intervalMonths != INTERVAL_MONTHS_EDEFAULT;
			case CalibrationPackage.CALIBRATION_RECORD__SAMPLING:
				return SAMPLING_EDEFAULT == null ? sampling != null : !SAMPLING_EDEFAULT.equals(sampling);
			case CalibrationPackage.CALIBRATION_RECORD__DEVIATIONS:
				return DEVIATIONS_EDEFAULT == null ? deviations != null : !DEVIATIONS_EDEFAULT.equals(deviations);
			case CalibrationPackage.CALIBRATION_RECORD__REMARKS:
				return REMARKS_EDEFAULT == null ? remarks != null : !REMARKS_EDEFAULT.equals(remarks);
			case CalibrationPackage.CALIBRATION_RECORD__REPLACES:
				return REPLACES_EDEFAULT == null ? replaces != null : !REPLACES_EDEFAULT.equals(replaces);
			case CalibrationPackage.CALIBRATION_RECORD__ISSUING_REASON:
				return ISSUING_REASON_EDEFAULT == null ? issuingReason != null : !ISSUING_REASON_EDEFAULT.equals(issuingReason);
			case CalibrationPackage.CALIBRATION_RECORD__LABORATORY:
				return laboratory != null;
			case CalibrationPackage.CALIBRATION_RECORD__CUSTOMER:
				return customer != null;
			case CalibrationPackage.CALIBRATION_RECORD__DEVICE:
				return device != null;
			case CalibrationPackage.CALIBRATION_RECORD__STANDARDS:
				return standards != null && !standards.isEmpty();
			case CalibrationPackage.CALIBRATION_RECORD__CONDITIONS:
				return conditions != null && !conditions.isEmpty();
			case CalibrationPackage.CALIBRATION_RECORD__PARAMETERS:
				return parameters != null && !parameters.isEmpty();
			case CalibrationPackage.CALIBRATION_RECORD__CHOICES:
				return choices != null && !choices.isEmpty();
			case CalibrationPackage.CALIBRATION_RECORD__CHECKS:
				return checks != null && !checks.isEmpty();
			case CalibrationPackage.CALIBRATION_RECORD__CONNECTIONS:
				return connections != null && !connections.isEmpty();
			case CalibrationPackage.CALIBRATION_RECORD__STUDIES:
				return studies != null && !studies.isEmpty();
			case CalibrationPackage.CALIBRATION_RECORD__MEASUREMENTS:
				return measurements != null && !measurements.isEmpty();
			case CalibrationPackage.CALIBRATION_RECORD__PROCEDURE:
				return procedure != null;
			case CalibrationPackage.CALIBRATION_RECORD__PURPOSE:
				return purpose != PURPOSE_EDEFAULT;
			case CalibrationPackage.CALIBRATION_RECORD__VERIFICATION_KIND:
				return verificationKind != VERIFICATION_KIND_EDEFAULT;
			case CalibrationPackage.CALIBRATION_RECORD__INSTALLATION:
				return installation != null;
			case CalibrationPackage.CALIBRATION_RECORD__PREVIOUS:
				return previous != null;
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (certificateNumber: ");
		result.append(certificateNumber);
		result.append(", recordNumber: ");
		result.append(recordNumber);
		result.append(", status: ");
		result.append(status);
		result.append(", exampleData: ");
		result.append(exampleData);
		result.append(", received: ");
		result.append(received);
		result.append(", calibrated: ");
		result.append(calibrated);
		result.append(", issued: ");
		result.append(issued);
		result.append(", place: ");
		result.append(place);
		result.append(", calibrator: ");
		result.append(calibrator);
		result.append(", reviewer: ");
		result.append(reviewer);
		result.append(", approver: ");
		result.append(approver);
		result.append(", approverTitle: ");
		result.append(approverTitle);
		result.append(", intervalMonths: ");
		result.append(intervalMonths);
		result.append(", sampling: ");
		result.append(sampling);
		result.append(", deviations: ");
		result.append(deviations);
		result.append(", remarks: ");
		result.append(remarks);
		result.append(", replaces: ");
		result.append(replaces);
		result.append(", issuingReason: ");
		result.append(issuingReason);
		result.append(", purpose: ");
		result.append(purpose);
		result.append(", verificationKind: ");
		result.append(verificationKind);
		result.append(')');
		return result.toString();
	}

} //CalibrationRecordImpl
