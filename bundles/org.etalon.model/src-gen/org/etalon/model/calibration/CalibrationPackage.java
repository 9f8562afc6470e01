/**
 */
package org.etalon.model.calibration;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;

import org.etalon.model.common.CommonPackage;

/**
 * <!-- begin-user-doc -->
 * The <b>Package</b> for the model.
 * It contains accessors for the meta objects to represent
 * <ul>
 *   <li>each class,</li>
 *   <li>each feature of each class,</li>
 *   <li>each enum,</li>
 *   <li>and each data type</li>
 * </ul>
 * <!-- end-user-doc -->
 * @see org.etalon.model.calibration.CalibrationFactory
 * @model kind="package"
 * @generated
 */
public interface CalibrationPackage extends EPackage {
	/**
	 * The package name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNAME = "calibration";

	/**
	 * The package namespace URI.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_URI = "urn:etalon:calibration";

	/**
	 * The package namespace name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_PREFIX = "calibration";

	/**
	 * The singleton instance of the package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	CalibrationPackage eINSTANCE = org.etalon.model.calibration.impl.CalibrationPackageImpl.init();

	/**
	 * The meta object id for the '{@link org.etalon.model.calibration.impl.CalibrationRecordImpl <em>Record</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.calibration.impl.CalibrationRecordImpl
	 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getCalibrationRecord()
	 * @generated
	 */
	int CALIBRATION_RECORD = 0;

	/**
	 * The feature id for the '<em><b>Format Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CALIBRATION_RECORD__FORMAT_VERSION = CommonPackage.DOCUMENT__FORMAT_VERSION;

	/**
	 * The feature id for the '<em><b>Certificate Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CALIBRATION_RECORD__CERTIFICATE_NUMBER = CommonPackage.DOCUMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Record Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CALIBRATION_RECORD__RECORD_NUMBER = CommonPackage.DOCUMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Status</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CALIBRATION_RECORD__STATUS = CommonPackage.DOCUMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Example Data</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CALIBRATION_RECORD__EXAMPLE_DATA = CommonPackage.DOCUMENT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Received</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CALIBRATION_RECORD__RECEIVED = CommonPackage.DOCUMENT_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Calibrated</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CALIBRATION_RECORD__CALIBRATED = CommonPackage.DOCUMENT_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Issued</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CALIBRATION_RECORD__ISSUED = CommonPackage.DOCUMENT_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Place</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CALIBRATION_RECORD__PLACE = CommonPackage.DOCUMENT_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Calibrator</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CALIBRATION_RECORD__CALIBRATOR = CommonPackage.DOCUMENT_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Reviewer</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CALIBRATION_RECORD__REVIEWER = CommonPackage.DOCUMENT_FEATURE_COUNT + 9;

	/**
	 * The feature id for the '<em><b>Approver</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CALIBRATION_RECORD__APPROVER = CommonPackage.DOCUMENT_FEATURE_COUNT + 10;

	/**
	 * The feature id for the '<em><b>Approver Title</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CALIBRATION_RECORD__APPROVER_TITLE = CommonPackage.DOCUMENT_FEATURE_COUNT + 11;

	/**
	 * The feature id for the '<em><b>Interval Months</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CALIBRATION_RECORD__INTERVAL_MONTHS = CommonPackage.DOCUMENT_FEATURE_COUNT + 12;

	/**
	 * The feature id for the '<em><b>Sampling</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CALIBRATION_RECORD__SAMPLING = CommonPackage.DOCUMENT_FEATURE_COUNT + 13;

	/**
	 * The feature id for the '<em><b>Deviations</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CALIBRATION_RECORD__DEVIATIONS = CommonPackage.DOCUMENT_FEATURE_COUNT + 14;

	/**
	 * The feature id for the '<em><b>Remarks</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CALIBRATION_RECORD__REMARKS = CommonPackage.DOCUMENT_FEATURE_COUNT + 15;

	/**
	 * The feature id for the '<em><b>Replaces</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CALIBRATION_RECORD__REPLACES = CommonPackage.DOCUMENT_FEATURE_COUNT + 16;

	/**
	 * The feature id for the '<em><b>Issuing Reason</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CALIBRATION_RECORD__ISSUING_REASON = CommonPackage.DOCUMENT_FEATURE_COUNT + 17;

	/**
	 * The feature id for the '<em><b>Laboratory</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CALIBRATION_RECORD__LABORATORY = CommonPackage.DOCUMENT_FEATURE_COUNT + 18;

	/**
	 * The feature id for the '<em><b>Customer</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CALIBRATION_RECORD__CUSTOMER = CommonPackage.DOCUMENT_FEATURE_COUNT + 19;

	/**
	 * The feature id for the '<em><b>Device</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CALIBRATION_RECORD__DEVICE = CommonPackage.DOCUMENT_FEATURE_COUNT + 20;

	/**
	 * The feature id for the '<em><b>Standards</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CALIBRATION_RECORD__STANDARDS = CommonPackage.DOCUMENT_FEATURE_COUNT + 21;

	/**
	 * The feature id for the '<em><b>Conditions</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CALIBRATION_RECORD__CONDITIONS = CommonPackage.DOCUMENT_FEATURE_COUNT + 22;

	/**
	 * The feature id for the '<em><b>Parameters</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CALIBRATION_RECORD__PARAMETERS = CommonPackage.DOCUMENT_FEATURE_COUNT + 23;

	/**
	 * The feature id for the '<em><b>Choices</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CALIBRATION_RECORD__CHOICES = CommonPackage.DOCUMENT_FEATURE_COUNT + 24;

	/**
	 * The feature id for the '<em><b>Checks</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CALIBRATION_RECORD__CHECKS = CommonPackage.DOCUMENT_FEATURE_COUNT + 25;

	/**
	 * The feature id for the '<em><b>Connections</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CALIBRATION_RECORD__CONNECTIONS = CommonPackage.DOCUMENT_FEATURE_COUNT + 26;

	/**
	 * The feature id for the '<em><b>Studies</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CALIBRATION_RECORD__STUDIES = CommonPackage.DOCUMENT_FEATURE_COUNT + 27;

	/**
	 * The feature id for the '<em><b>Measurements</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CALIBRATION_RECORD__MEASUREMENTS = CommonPackage.DOCUMENT_FEATURE_COUNT + 28;

	/**
	 * The feature id for the '<em><b>Procedure</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CALIBRATION_RECORD__PROCEDURE = CommonPackage.DOCUMENT_FEATURE_COUNT + 29;

	/**
	 * The feature id for the '<em><b>Purpose</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CALIBRATION_RECORD__PURPOSE = CommonPackage.DOCUMENT_FEATURE_COUNT + 30;

	/**
	 * The feature id for the '<em><b>Verification Kind</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CALIBRATION_RECORD__VERIFICATION_KIND = CommonPackage.DOCUMENT_FEATURE_COUNT + 31;

	/**
	 * The feature id for the '<em><b>Installation</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CALIBRATION_RECORD__INSTALLATION = CommonPackage.DOCUMENT_FEATURE_COUNT + 32;

	/**
	 * The feature id for the '<em><b>Previous</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CALIBRATION_RECORD__PREVIOUS = CommonPackage.DOCUMENT_FEATURE_COUNT + 33;

	/**
	 * The number of structural features of the '<em>Record</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CALIBRATION_RECORD_FEATURE_COUNT = CommonPackage.DOCUMENT_FEATURE_COUNT + 34;

	/**
	 * The meta object id for the '{@link org.etalon.model.calibration.impl.LaboratoryImpl <em>Laboratory</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.calibration.impl.LaboratoryImpl
	 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getLaboratory()
	 * @generated
	 */
	int LABORATORY = 1;

	/**
	 * The feature id for the '<em><b>Format Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LABORATORY__FORMAT_VERSION = CommonPackage.DOCUMENT__FORMAT_VERSION;

	/**
	 * The feature id for the '<em><b>Contact</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LABORATORY__CONTACT = CommonPackage.DOCUMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Country</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LABORATORY__COUNTRY = CommonPackage.DOCUMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Logo</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LABORATORY__LOGO = CommonPackage.DOCUMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Name</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LABORATORY__NAME = CommonPackage.DOCUMENT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Address</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LABORATORY__ADDRESS = CommonPackage.DOCUMENT_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Authorization</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LABORATORY__AUTHORIZATION = CommonPackage.DOCUMENT_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Authorization Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LABORATORY__AUTHORIZATION_NUMBER = CommonPackage.DOCUMENT_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Telephone</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LABORATORY__TELEPHONE = CommonPackage.DOCUMENT_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Fax</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LABORATORY__FAX = CommonPackage.DOCUMENT_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Postcode</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LABORATORY__POSTCODE = CommonPackage.DOCUMENT_FEATURE_COUNT + 9;

	/**
	 * The feature id for the '<em><b>Email</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LABORATORY__EMAIL = CommonPackage.DOCUMENT_FEATURE_COUNT + 10;

	/**
	 * The feature id for the '<em><b>Accredited Until</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LABORATORY__ACCREDITED_UNTIL = CommonPackage.DOCUMENT_FEATURE_COUNT + 11;

	/**
	 * The feature id for the '<em><b>Scope</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LABORATORY__SCOPE = CommonPackage.DOCUMENT_FEATURE_COUNT + 12;

	/**
	 * The number of structural features of the '<em>Laboratory</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LABORATORY_FEATURE_COUNT = CommonPackage.DOCUMENT_FEATURE_COUNT + 13;

	/**
	 * The meta object id for the '{@link org.etalon.model.calibration.impl.CustomerImpl <em>Customer</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.calibration.impl.CustomerImpl
	 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getCustomer()
	 * @generated
	 */
	int CUSTOMER = 2;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CUSTOMER__NAME = 0;

	/**
	 * The feature id for the '<em><b>Address</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CUSTOMER__ADDRESS = 1;

	/**
	 * The feature id for the '<em><b>Order</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CUSTOMER__ORDER = 2;

	/**
	 * The number of structural features of the '<em>Customer</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CUSTOMER_FEATURE_COUNT = 3;

	/**
	 * The meta object id for the '{@link org.etalon.model.calibration.impl.EquipmentImpl <em>Equipment</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.calibration.impl.EquipmentImpl
	 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getEquipment()
	 * @generated
	 */
	int EQUIPMENT = 3;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EQUIPMENT__NAME = 0;

	/**
	 * The feature id for the '<em><b>Manufacturer</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EQUIPMENT__MANUFACTURER = 1;

	/**
	 * The feature id for the '<em><b>Model</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EQUIPMENT__MODEL = 2;

	/**
	 * The feature id for the '<em><b>Serial Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EQUIPMENT__SERIAL_NUMBER = 3;

	/**
	 * The number of structural features of the '<em>Equipment</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EQUIPMENT_FEATURE_COUNT = 4;

	/**
	 * The meta object id for the '{@link org.etalon.model.calibration.impl.DeviceImpl <em>Device</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.calibration.impl.DeviceImpl
	 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getDevice()
	 * @generated
	 */
	int DEVICE = 4;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE__NAME = EQUIPMENT__NAME;

	/**
	 * The feature id for the '<em><b>Manufacturer</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE__MANUFACTURER = EQUIPMENT__MANUFACTURER;

	/**
	 * The feature id for the '<em><b>Model</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE__MODEL = EQUIPMENT__MODEL;

	/**
	 * The feature id for the '<em><b>Serial Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE__SERIAL_NUMBER = EQUIPMENT__SERIAL_NUMBER;

	/**
	 * The feature id for the '<em><b>Asset Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE__ASSET_NUMBER = EQUIPMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Accuracy Class</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE__ACCURACY_CLASS = EQUIPMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Ranges</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE__RANGES = EQUIPMENT_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Device</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEVICE_FEATURE_COUNT = EQUIPMENT_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.etalon.model.calibration.impl.RangeImpl <em>Range</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.calibration.impl.RangeImpl
	 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getRange()
	 * @generated
	 */
	int RANGE = 5;

	/**
	 * The feature id for the '<em><b>Measurand</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RANGE__MEASURAND = 0;

	/**
	 * The feature id for the '<em><b>Lower</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RANGE__LOWER = 1;

	/**
	 * The feature id for the '<em><b>Upper</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RANGE__UPPER = 2;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RANGE__UNIT = 3;

	/**
	 * The feature id for the '<em><b>Resolution</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RANGE__RESOLUTION = 4;

	/**
	 * The feature id for the '<em><b>Fixed Points</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RANGE__FIXED_POINTS = 5;

	/**
	 * The feature id for the '<em><b>Segments</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RANGE__SEGMENTS = 6;

	/**
	 * The feature id for the '<em><b>Division</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RANGE__DIVISION = 7;

	/**
	 * The feature id for the '<em><b>Numbered Every</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RANGE__NUMBERED_EVERY = 8;

	/**
	 * The feature id for the '<em><b>Transfer</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RANGE__TRANSFER = 9;

	/**
	 * The feature id for the '<em><b>Transfer Formula</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RANGE__TRANSFER_FORMULA = 10;

	/**
	 * The number of structural features of the '<em>Range</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RANGE_FEATURE_COUNT = 11;

	/**
	 * The meta object id for the '{@link org.etalon.model.calibration.impl.SegmentImpl <em>Segment</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.calibration.impl.SegmentImpl
	 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getSegment()
	 * @generated
	 */
	int SEGMENT = 6;

	/**
	 * The feature id for the '<em><b>From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SEGMENT__FROM = 0;

	/**
	 * The feature id for the '<em><b>Division</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SEGMENT__DIVISION = 1;

	/**
	 * The number of structural features of the '<em>Segment</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SEGMENT_FEATURE_COUNT = 2;

	/**
	 * The meta object id for the '{@link org.etalon.model.calibration.impl.StandardImpl <em>Standard</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.calibration.impl.StandardImpl
	 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getStandard()
	 * @generated
	 */
	int STANDARD = 7;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STANDARD__NAME = EQUIPMENT__NAME;

	/**
	 * The feature id for the '<em><b>Manufacturer</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STANDARD__MANUFACTURER = EQUIPMENT__MANUFACTURER;

	/**
	 * The feature id for the '<em><b>Model</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STANDARD__MODEL = EQUIPMENT__MODEL;

	/**
	 * The feature id for the '<em><b>Serial Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STANDARD__SERIAL_NUMBER = EQUIPMENT__SERIAL_NUMBER;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STANDARD__ID = EQUIPMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Kind</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STANDARD__KIND = EQUIPMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Certificate Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STANDARD__CERTIFICATE_NUMBER = EQUIPMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Certified By</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STANDARD__CERTIFIED_BY = EQUIPMENT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Certified</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STANDARD__CERTIFIED = EQUIPMENT_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Valid Until</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STANDARD__VALID_UNTIL = EQUIPMENT_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Range</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STANDARD__RANGE = EQUIPMENT_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Accuracy</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STANDARD__ACCURACY = EQUIPMENT_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Connection</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STANDARD__CONNECTION = EQUIPMENT_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Conditions Of Use</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STANDARD__CONDITIONS_OF_USE = EQUIPMENT_FEATURE_COUNT + 9;

	/**
	 * The number of structural features of the '<em>Standard</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STANDARD_FEATURE_COUNT = EQUIPMENT_FEATURE_COUNT + 10;

	/**
	 * The meta object id for the '{@link org.etalon.model.calibration.impl.AccuracyImpl <em>Accuracy</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.calibration.impl.AccuracyImpl
	 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getAccuracy()
	 * @generated
	 */
	int ACCURACY = 8;

	/**
	 * The number of structural features of the '<em>Accuracy</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ACCURACY_FEATURE_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.etalon.model.calibration.impl.AccuracyClassImpl <em>Accuracy Class</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.calibration.impl.AccuracyClassImpl
	 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getAccuracyClass()
	 * @generated
	 */
	int ACCURACY_CLASS = 9;

	/**
	 * The feature id for the '<em><b>Percent</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ACCURACY_CLASS__PERCENT = ACCURACY_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Of Reading</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ACCURACY_CLASS__OF_READING = ACCURACY_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Accuracy Class</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ACCURACY_CLASS_FEATURE_COUNT = ACCURACY_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.etalon.model.calibration.impl.ErrorBoundImpl <em>Error Bound</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.calibration.impl.ErrorBoundImpl
	 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getErrorBound()
	 * @generated
	 */
	int ERROR_BOUND = 10;

	/**
	 * The feature id for the '<em><b>Percent Of Reading</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ERROR_BOUND__PERCENT_OF_READING = ACCURACY_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Percent Of Span</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ERROR_BOUND__PERCENT_OF_SPAN = ACCURACY_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Absolute</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ERROR_BOUND__ABSOLUTE = ACCURACY_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Error Bound</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ERROR_BOUND_FEATURE_COUNT = ACCURACY_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.etalon.model.calibration.impl.CertifiedPointsImpl <em>Certified Points</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.calibration.impl.CertifiedPointsImpl
	 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getCertifiedPoints()
	 * @generated
	 */
	int CERTIFIED_POINTS = 11;

	/**
	 * The feature id for the '<em><b>Coverage Factor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CERTIFIED_POINTS__COVERAGE_FACTOR = ACCURACY_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Drift</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CERTIFIED_POINTS__DRIFT = ACCURACY_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Points</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CERTIFIED_POINTS__POINTS = ACCURACY_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Certified Points</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CERTIFIED_POINTS_FEATURE_COUNT = ACCURACY_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.etalon.model.calibration.impl.CertifiedPointImpl <em>Certified Point</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.calibration.impl.CertifiedPointImpl
	 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getCertifiedPoint()
	 * @generated
	 */
	int CERTIFIED_POINT = 12;

	/**
	 * The feature id for the '<em><b>Indication</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CERTIFIED_POINT__INDICATION = 0;

	/**
	 * The feature id for the '<em><b>Correction</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CERTIFIED_POINT__CORRECTION = 1;

	/**
	 * The feature id for the '<em><b>Uncertainty</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CERTIFIED_POINT__UNCERTAINTY = 2;

	/**
	 * The number of structural features of the '<em>Certified Point</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CERTIFIED_POINT_FEATURE_COUNT = 3;

	/**
	 * The meta object id for the '{@link org.etalon.model.calibration.impl.ContributedAccuracyImpl <em>Contributed Accuracy</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.calibration.impl.ContributedAccuracyImpl
	 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getContributedAccuracy()
	 * @generated
	 */
	int CONTRIBUTED_ACCURACY = 13;

	/**
	 * The feature id for the '<em><b>Model</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONTRIBUTED_ACCURACY__MODEL = ACCURACY_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Settings</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONTRIBUTED_ACCURACY__SETTINGS = ACCURACY_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Contributed Accuracy</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONTRIBUTED_ACCURACY_FEATURE_COUNT = ACCURACY_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.etalon.model.calibration.impl.ConnectionImpl <em>Connection</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.calibration.impl.ConnectionImpl
	 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getConnection()
	 * @generated
	 */
	int CONNECTION = 14;

	/**
	 * The feature id for the '<em><b>Measurand</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONNECTION__MEASURAND = 0;

	/**
	 * The feature id for the '<em><b>Role</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONNECTION__ROLE = 1;

	/**
	 * The feature id for the '<em><b>Family</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONNECTION__FAMILY = 2;

	/**
	 * The feature id for the '<em><b>Serial</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONNECTION__SERIAL = 3;

	/**
	 * The feature id for the '<em><b>Tcp</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONNECTION__TCP = 4;

	/**
	 * The feature id for the '<em><b>Settings</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONNECTION__SETTINGS = 5;

	/**
	 * The number of structural features of the '<em>Connection</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONNECTION_FEATURE_COUNT = 6;

	/**
	 * The meta object id for the '{@link org.etalon.model.calibration.impl.ConditionValueImpl <em>Condition Value</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.calibration.impl.ConditionValueImpl
	 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getConditionValue()
	 * @generated
	 */
	int CONDITION_VALUE = 15;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITION_VALUE__NAME = 0;

	/**
	 * The feature id for the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITION_VALUE__VALUE = 1;

	/**
	 * The feature id for the '<em><b>Minimum</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITION_VALUE__MINIMUM = 2;

	/**
	 * The feature id for the '<em><b>Maximum</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITION_VALUE__MAXIMUM = 3;

	/**
	 * The number of structural features of the '<em>Condition Value</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITION_VALUE_FEATURE_COUNT = 4;

	/**
	 * The meta object id for the '{@link org.etalon.model.calibration.impl.CheckResultImpl <em>Check Result</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.calibration.impl.CheckResultImpl
	 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getCheckResult()
	 * @generated
	 */
	int CHECK_RESULT = 16;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHECK_RESULT__NAME = 0;

	/**
	 * The feature id for the '<em><b>Outcome</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHECK_RESULT__OUTCOME = 1;

	/**
	 * The feature id for the '<em><b>Remark</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHECK_RESULT__REMARK = 2;

	/**
	 * The feature id for the '<em><b>Before</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHECK_RESULT__BEFORE = 3;

	/**
	 * The feature id for the '<em><b>After</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHECK_RESULT__AFTER = 4;

	/**
	 * The number of structural features of the '<em>Check Result</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHECK_RESULT_FEATURE_COUNT = 5;

	/**
	 * The meta object id for the '{@link org.etalon.model.calibration.impl.RepeatabilityStudyImpl <em>Repeatability Study</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.calibration.impl.RepeatabilityStudyImpl
	 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getRepeatabilityStudy()
	 * @generated
	 */
	int REPEATABILITY_STUDY = 17;

	/**
	 * The feature id for the '<em><b>Measurand</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPEATABILITY_STUDY__MEASURAND = 0;

	/**
	 * The feature id for the '<em><b>Item</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPEATABILITY_STUDY__ITEM = 1;

	/**
	 * The feature id for the '<em><b>Role</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPEATABILITY_STUDY__ROLE = 2;

	/**
	 * The feature id for the '<em><b>Point</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPEATABILITY_STUDY__POINT = 3;

	/**
	 * The feature id for the '<em><b>Readings</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPEATABILITY_STUDY__READINGS = 4;

	/**
	 * The feature id for the '<em><b>Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPEATABILITY_STUDY__SOURCE = 5;

	/**
	 * The number of structural features of the '<em>Repeatability Study</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPEATABILITY_STUDY_FEATURE_COUNT = 6;

	/**
	 * The meta object id for the '{@link org.etalon.model.calibration.impl.MeasurementImpl <em>Measurement</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.calibration.impl.MeasurementImpl
	 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getMeasurement()
	 * @generated
	 */
	int MEASUREMENT = 18;

	/**
	 * The feature id for the '<em><b>Item</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEASUREMENT__ITEM = 0;

	/**
	 * The feature id for the '<em><b>Phase</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEASUREMENT__PHASE = 1;

	/**
	 * The feature id for the '<em><b>Set Points</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEASUREMENT__SET_POINTS = 2;

	/**
	 * The feature id for the '<em><b>Cycles</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEASUREMENT__CYCLES = 3;

	/**
	 * The feature id for the '<em><b>Repeats</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEASUREMENT__REPEATS = 4;

	/**
	 * The feature id for the '<em><b>Readings</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEASUREMENT__READINGS = 5;

	/**
	 * The feature id for the '<em><b>Customer Points</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEASUREMENT__CUSTOMER_POINTS = 6;

	/**
	 * The feature id for the '<em><b>Instruments</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEASUREMENT__INSTRUMENTS = 7;

	/**
	 * The number of structural features of the '<em>Measurement</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEASUREMENT_FEATURE_COUNT = 8;

	/**
	 * The meta object id for the '{@link org.etalon.model.calibration.impl.ReadingImpl <em>Reading</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.calibration.impl.ReadingImpl
	 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getReading()
	 * @generated
	 */
	int READING = 19;

	/**
	 * The feature id for the '<em><b>Point</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int READING__POINT = 0;

	/**
	 * The feature id for the '<em><b>Stroke</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int READING__STROKE = 1;

	/**
	 * The feature id for the '<em><b>Reference</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int READING__REFERENCE = 2;

	/**
	 * The feature id for the '<em><b>Indication</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int READING__INDICATION = 3;

	/**
	 * The feature id for the '<em><b>Time</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int READING__TIME = 4;

	/**
	 * The feature id for the '<em><b>Origin</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int READING__ORIGIN = 5;

	/**
	 * The feature id for the '<em><b>Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int READING__SOURCE = 6;

	/**
	 * The feature id for the '<em><b>Series</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int READING__SERIES = 7;

	/**
	 * The feature id for the '<em><b>Reference Taken Over</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int READING__REFERENCE_TAKEN_OVER = 8;

	/**
	 * The feature id for the '<em><b>Values</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int READING__VALUES = 9;

	/**
	 * The feature id for the '<em><b>Reference Inputs</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int READING__REFERENCE_INPUTS = 10;

	/**
	 * The number of structural features of the '<em>Reading</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int READING_FEATURE_COUNT = 11;

	/**
	 * The meta object id for the '{@link org.etalon.model.calibration.Status <em>Status</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.calibration.Status
	 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getStatus()
	 * @generated
	 */
	int STATUS = 20;

	/**
	 * The meta object id for the '{@link org.etalon.model.calibration.Role <em>Role</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.calibration.Role
	 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getRole()
	 * @generated
	 */
	int ROLE = 21;

	/**
	 * The meta object id for the '{@link org.etalon.model.calibration.Outcome <em>Outcome</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.calibration.Outcome
	 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getOutcome()
	 * @generated
	 */
	int OUTCOME = 22;

	/**
	 * The meta object id for the '{@link org.etalon.model.calibration.Phase <em>Phase</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.calibration.Phase
	 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getPhase()
	 * @generated
	 */
	int PHASE = 23;

	/**
	 * The meta object id for the '{@link org.etalon.model.calibration.Stroke <em>Stroke</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.calibration.Stroke
	 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getStroke()
	 * @generated
	 */
	int STROKE = 24;

	/**
	 * The meta object id for the '{@link org.etalon.model.calibration.Origin <em>Origin</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.calibration.Origin
	 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getOrigin()
	 * @generated
	 */
	int ORIGIN = 25;

	/**
	 * The meta object id for the '{@link org.etalon.model.calibration.Purpose <em>Purpose</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.calibration.Purpose
	 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getPurpose()
	 * @generated
	 */
	int PURPOSE = 26;

	/**
	 * The meta object id for the '{@link org.etalon.model.calibration.VerificationKind <em>Verification Kind</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.calibration.VerificationKind
	 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getVerificationKind()
	 * @generated
	 */
	int VERIFICATION_KIND = 27;


	/**
	 * Returns the meta object for class '{@link org.etalon.model.calibration.CalibrationRecord <em>Record</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Record</em>'.
	 * @see org.etalon.model.calibration.CalibrationRecord
	 * @generated
	 */
	EClass getCalibrationRecord();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.CalibrationRecord#getCertificateNumber <em>Certificate Number</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Certificate Number</em>'.
	 * @see org.etalon.model.calibration.CalibrationRecord#getCertificateNumber()
	 * @see #getCalibrationRecord()
	 * @generated
	 */
	EAttribute getCalibrationRecord_CertificateNumber();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.CalibrationRecord#getRecordNumber <em>Record Number</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Record Number</em>'.
	 * @see org.etalon.model.calibration.CalibrationRecord#getRecordNumber()
	 * @see #getCalibrationRecord()
	 * @generated
	 */
	EAttribute getCalibrationRecord_RecordNumber();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.CalibrationRecord#getStatus <em>Status</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Status</em>'.
	 * @see org.etalon.model.calibration.CalibrationRecord#getStatus()
	 * @see #getCalibrationRecord()
	 * @generated
	 */
	EAttribute getCalibrationRecord_Status();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.CalibrationRecord#isExampleData <em>Example Data</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Example Data</em>'.
	 * @see org.etalon.model.calibration.CalibrationRecord#isExampleData()
	 * @see #getCalibrationRecord()
	 * @generated
	 */
	EAttribute getCalibrationRecord_ExampleData();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.CalibrationRecord#getReceived <em>Received</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Received</em>'.
	 * @see org.etalon.model.calibration.CalibrationRecord#getReceived()
	 * @see #getCalibrationRecord()
	 * @generated
	 */
	EAttribute getCalibrationRecord_Received();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.CalibrationRecord#getCalibrated <em>Calibrated</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Calibrated</em>'.
	 * @see org.etalon.model.calibration.CalibrationRecord#getCalibrated()
	 * @see #getCalibrationRecord()
	 * @generated
	 */
	EAttribute getCalibrationRecord_Calibrated();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.CalibrationRecord#getIssued <em>Issued</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Issued</em>'.
	 * @see org.etalon.model.calibration.CalibrationRecord#getIssued()
	 * @see #getCalibrationRecord()
	 * @generated
	 */
	EAttribute getCalibrationRecord_Issued();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.CalibrationRecord#getPlace <em>Place</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Place</em>'.
	 * @see org.etalon.model.calibration.CalibrationRecord#getPlace()
	 * @see #getCalibrationRecord()
	 * @generated
	 */
	EAttribute getCalibrationRecord_Place();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.CalibrationRecord#getCalibrator <em>Calibrator</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Calibrator</em>'.
	 * @see org.etalon.model.calibration.CalibrationRecord#getCalibrator()
	 * @see #getCalibrationRecord()
	 * @generated
	 */
	EAttribute getCalibrationRecord_Calibrator();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.CalibrationRecord#getReviewer <em>Reviewer</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Reviewer</em>'.
	 * @see org.etalon.model.calibration.CalibrationRecord#getReviewer()
	 * @see #getCalibrationRecord()
	 * @generated
	 */
	EAttribute getCalibrationRecord_Reviewer();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.CalibrationRecord#getApprover <em>Approver</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Approver</em>'.
	 * @see org.etalon.model.calibration.CalibrationRecord#getApprover()
	 * @see #getCalibrationRecord()
	 * @generated
	 */
	EAttribute getCalibrationRecord_Approver();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.CalibrationRecord#getApproverTitle <em>Approver Title</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Approver Title</em>'.
	 * @see org.etalon.model.calibration.CalibrationRecord#getApproverTitle()
	 * @see #getCalibrationRecord()
	 * @generated
	 */
	EAttribute getCalibrationRecord_ApproverTitle();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.CalibrationRecord#getIntervalMonths <em>Interval Months</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Interval Months</em>'.
	 * @see org.etalon.model.calibration.CalibrationRecord#getIntervalMonths()
	 * @see #getCalibrationRecord()
	 * @generated
	 */
	EAttribute getCalibrationRecord_IntervalMonths();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.CalibrationRecord#getSampling <em>Sampling</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Sampling</em>'.
	 * @see org.etalon.model.calibration.CalibrationRecord#getSampling()
	 * @see #getCalibrationRecord()
	 * @generated
	 */
	EAttribute getCalibrationRecord_Sampling();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.CalibrationRecord#getDeviations <em>Deviations</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Deviations</em>'.
	 * @see org.etalon.model.calibration.CalibrationRecord#getDeviations()
	 * @see #getCalibrationRecord()
	 * @generated
	 */
	EAttribute getCalibrationRecord_Deviations();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.CalibrationRecord#getRemarks <em>Remarks</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Remarks</em>'.
	 * @see org.etalon.model.calibration.CalibrationRecord#getRemarks()
	 * @see #getCalibrationRecord()
	 * @generated
	 */
	EAttribute getCalibrationRecord_Remarks();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.CalibrationRecord#getReplaces <em>Replaces</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Replaces</em>'.
	 * @see org.etalon.model.calibration.CalibrationRecord#getReplaces()
	 * @see #getCalibrationRecord()
	 * @generated
	 */
	EAttribute getCalibrationRecord_Replaces();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.CalibrationRecord#getIssuingReason <em>Issuing Reason</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Issuing Reason</em>'.
	 * @see org.etalon.model.calibration.CalibrationRecord#getIssuingReason()
	 * @see #getCalibrationRecord()
	 * @generated
	 */
	EAttribute getCalibrationRecord_IssuingReason();

	/**
	 * Returns the meta object for the containment reference '{@link org.etalon.model.calibration.CalibrationRecord#getLaboratory <em>Laboratory</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Laboratory</em>'.
	 * @see org.etalon.model.calibration.CalibrationRecord#getLaboratory()
	 * @see #getCalibrationRecord()
	 * @generated
	 */
	EReference getCalibrationRecord_Laboratory();

	/**
	 * Returns the meta object for the containment reference '{@link org.etalon.model.calibration.CalibrationRecord#getCustomer <em>Customer</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Customer</em>'.
	 * @see org.etalon.model.calibration.CalibrationRecord#getCustomer()
	 * @see #getCalibrationRecord()
	 * @generated
	 */
	EReference getCalibrationRecord_Customer();

	/**
	 * Returns the meta object for the containment reference '{@link org.etalon.model.calibration.CalibrationRecord#getDevice <em>Device</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Device</em>'.
	 * @see org.etalon.model.calibration.CalibrationRecord#getDevice()
	 * @see #getCalibrationRecord()
	 * @generated
	 */
	EReference getCalibrationRecord_Device();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.model.calibration.CalibrationRecord#getStandards <em>Standards</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Standards</em>'.
	 * @see org.etalon.model.calibration.CalibrationRecord#getStandards()
	 * @see #getCalibrationRecord()
	 * @generated
	 */
	EReference getCalibrationRecord_Standards();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.model.calibration.CalibrationRecord#getConditions <em>Conditions</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Conditions</em>'.
	 * @see org.etalon.model.calibration.CalibrationRecord#getConditions()
	 * @see #getCalibrationRecord()
	 * @generated
	 */
	EReference getCalibrationRecord_Conditions();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.model.calibration.CalibrationRecord#getParameters <em>Parameters</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Parameters</em>'.
	 * @see org.etalon.model.calibration.CalibrationRecord#getParameters()
	 * @see #getCalibrationRecord()
	 * @generated
	 */
	EReference getCalibrationRecord_Parameters();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.model.calibration.CalibrationRecord#getChoices <em>Choices</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Choices</em>'.
	 * @see org.etalon.model.calibration.CalibrationRecord#getChoices()
	 * @see #getCalibrationRecord()
	 * @generated
	 */
	EReference getCalibrationRecord_Choices();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.model.calibration.CalibrationRecord#getChecks <em>Checks</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Checks</em>'.
	 * @see org.etalon.model.calibration.CalibrationRecord#getChecks()
	 * @see #getCalibrationRecord()
	 * @generated
	 */
	EReference getCalibrationRecord_Checks();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.model.calibration.CalibrationRecord#getConnections <em>Connections</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Connections</em>'.
	 * @see org.etalon.model.calibration.CalibrationRecord#getConnections()
	 * @see #getCalibrationRecord()
	 * @generated
	 */
	EReference getCalibrationRecord_Connections();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.model.calibration.CalibrationRecord#getStudies <em>Studies</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Studies</em>'.
	 * @see org.etalon.model.calibration.CalibrationRecord#getStudies()
	 * @see #getCalibrationRecord()
	 * @generated
	 */
	EReference getCalibrationRecord_Studies();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.model.calibration.CalibrationRecord#getMeasurements <em>Measurements</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Measurements</em>'.
	 * @see org.etalon.model.calibration.CalibrationRecord#getMeasurements()
	 * @see #getCalibrationRecord()
	 * @generated
	 */
	EReference getCalibrationRecord_Measurements();

	/**
	 * Returns the meta object for the containment reference '{@link org.etalon.model.calibration.CalibrationRecord#getProcedure <em>Procedure</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Procedure</em>'.
	 * @see org.etalon.model.calibration.CalibrationRecord#getProcedure()
	 * @see #getCalibrationRecord()
	 * @generated
	 */
	EReference getCalibrationRecord_Procedure();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.CalibrationRecord#getPurpose <em>Purpose</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Purpose</em>'.
	 * @see org.etalon.model.calibration.CalibrationRecord#getPurpose()
	 * @see #getCalibrationRecord()
	 * @generated
	 */
	EAttribute getCalibrationRecord_Purpose();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.CalibrationRecord#getVerificationKind <em>Verification Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Verification Kind</em>'.
	 * @see org.etalon.model.calibration.CalibrationRecord#getVerificationKind()
	 * @see #getCalibrationRecord()
	 * @generated
	 */
	EAttribute getCalibrationRecord_VerificationKind();

	/**
	 * Returns the meta object for the containment reference '{@link org.etalon.model.calibration.CalibrationRecord#getInstallation <em>Installation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Installation</em>'.
	 * @see org.etalon.model.calibration.CalibrationRecord#getInstallation()
	 * @see #getCalibrationRecord()
	 * @generated
	 */
	EReference getCalibrationRecord_Installation();

	/**
	 * Returns the meta object for the containment reference '{@link org.etalon.model.calibration.CalibrationRecord#getPrevious <em>Previous</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Previous</em>'.
	 * @see org.etalon.model.calibration.CalibrationRecord#getPrevious()
	 * @see #getCalibrationRecord()
	 * @generated
	 */
	EReference getCalibrationRecord_Previous();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.calibration.Laboratory <em>Laboratory</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Laboratory</em>'.
	 * @see org.etalon.model.calibration.Laboratory
	 * @generated
	 */
	EClass getLaboratory();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Laboratory#getContact <em>Contact</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Contact</em>'.
	 * @see org.etalon.model.calibration.Laboratory#getContact()
	 * @see #getLaboratory()
	 * @generated
	 */
	EAttribute getLaboratory_Contact();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Laboratory#getCountry <em>Country</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Country</em>'.
	 * @see org.etalon.model.calibration.Laboratory#getCountry()
	 * @see #getLaboratory()
	 * @generated
	 */
	EAttribute getLaboratory_Country();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Laboratory#getLogo <em>Logo</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Logo</em>'.
	 * @see org.etalon.model.calibration.Laboratory#getLogo()
	 * @see #getLaboratory()
	 * @generated
	 */
	EAttribute getLaboratory_Logo();

	/**
	 * Returns the meta object for the containment reference '{@link org.etalon.model.calibration.Laboratory#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Name</em>'.
	 * @see org.etalon.model.calibration.Laboratory#getName()
	 * @see #getLaboratory()
	 * @generated
	 */
	EReference getLaboratory_Name();

	/**
	 * Returns the meta object for the containment reference '{@link org.etalon.model.calibration.Laboratory#getAddress <em>Address</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Address</em>'.
	 * @see org.etalon.model.calibration.Laboratory#getAddress()
	 * @see #getLaboratory()
	 * @generated
	 */
	EReference getLaboratory_Address();

	/**
	 * Returns the meta object for the containment reference '{@link org.etalon.model.calibration.Laboratory#getAuthorization <em>Authorization</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Authorization</em>'.
	 * @see org.etalon.model.calibration.Laboratory#getAuthorization()
	 * @see #getLaboratory()
	 * @generated
	 */
	EReference getLaboratory_Authorization();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Laboratory#getAuthorizationNumber <em>Authorization Number</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Authorization Number</em>'.
	 * @see org.etalon.model.calibration.Laboratory#getAuthorizationNumber()
	 * @see #getLaboratory()
	 * @generated
	 */
	EAttribute getLaboratory_AuthorizationNumber();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Laboratory#getTelephone <em>Telephone</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Telephone</em>'.
	 * @see org.etalon.model.calibration.Laboratory#getTelephone()
	 * @see #getLaboratory()
	 * @generated
	 */
	EAttribute getLaboratory_Telephone();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Laboratory#getFax <em>Fax</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Fax</em>'.
	 * @see org.etalon.model.calibration.Laboratory#getFax()
	 * @see #getLaboratory()
	 * @generated
	 */
	EAttribute getLaboratory_Fax();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Laboratory#getPostcode <em>Postcode</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Postcode</em>'.
	 * @see org.etalon.model.calibration.Laboratory#getPostcode()
	 * @see #getLaboratory()
	 * @generated
	 */
	EAttribute getLaboratory_Postcode();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Laboratory#getEmail <em>Email</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Email</em>'.
	 * @see org.etalon.model.calibration.Laboratory#getEmail()
	 * @see #getLaboratory()
	 * @generated
	 */
	EAttribute getLaboratory_Email();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Laboratory#getAccreditedUntil <em>Accredited Until</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Accredited Until</em>'.
	 * @see org.etalon.model.calibration.Laboratory#getAccreditedUntil()
	 * @see #getLaboratory()
	 * @generated
	 */
	EAttribute getLaboratory_AccreditedUntil();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.model.calibration.Laboratory#getScope <em>Scope</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Scope</em>'.
	 * @see org.etalon.model.calibration.Laboratory#getScope()
	 * @see #getLaboratory()
	 * @generated
	 */
	EReference getLaboratory_Scope();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.calibration.Customer <em>Customer</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Customer</em>'.
	 * @see org.etalon.model.calibration.Customer
	 * @generated
	 */
	EClass getCustomer();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Customer#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.etalon.model.calibration.Customer#getName()
	 * @see #getCustomer()
	 * @generated
	 */
	EAttribute getCustomer_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Customer#getAddress <em>Address</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Address</em>'.
	 * @see org.etalon.model.calibration.Customer#getAddress()
	 * @see #getCustomer()
	 * @generated
	 */
	EAttribute getCustomer_Address();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Customer#getOrder <em>Order</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Order</em>'.
	 * @see org.etalon.model.calibration.Customer#getOrder()
	 * @see #getCustomer()
	 * @generated
	 */
	EAttribute getCustomer_Order();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.calibration.Equipment <em>Equipment</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Equipment</em>'.
	 * @see org.etalon.model.calibration.Equipment
	 * @generated
	 */
	EClass getEquipment();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Equipment#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.etalon.model.calibration.Equipment#getName()
	 * @see #getEquipment()
	 * @generated
	 */
	EAttribute getEquipment_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Equipment#getManufacturer <em>Manufacturer</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Manufacturer</em>'.
	 * @see org.etalon.model.calibration.Equipment#getManufacturer()
	 * @see #getEquipment()
	 * @generated
	 */
	EAttribute getEquipment_Manufacturer();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Equipment#getModel <em>Model</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Model</em>'.
	 * @see org.etalon.model.calibration.Equipment#getModel()
	 * @see #getEquipment()
	 * @generated
	 */
	EAttribute getEquipment_Model();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Equipment#getSerialNumber <em>Serial Number</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Serial Number</em>'.
	 * @see org.etalon.model.calibration.Equipment#getSerialNumber()
	 * @see #getEquipment()
	 * @generated
	 */
	EAttribute getEquipment_SerialNumber();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.calibration.Device <em>Device</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Device</em>'.
	 * @see org.etalon.model.calibration.Device
	 * @generated
	 */
	EClass getDevice();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Device#getAssetNumber <em>Asset Number</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Asset Number</em>'.
	 * @see org.etalon.model.calibration.Device#getAssetNumber()
	 * @see #getDevice()
	 * @generated
	 */
	EAttribute getDevice_AssetNumber();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Device#getAccuracyClass <em>Accuracy Class</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Accuracy Class</em>'.
	 * @see org.etalon.model.calibration.Device#getAccuracyClass()
	 * @see #getDevice()
	 * @generated
	 */
	EAttribute getDevice_AccuracyClass();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.model.calibration.Device#getRanges <em>Ranges</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Ranges</em>'.
	 * @see org.etalon.model.calibration.Device#getRanges()
	 * @see #getDevice()
	 * @generated
	 */
	EReference getDevice_Ranges();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.calibration.Range <em>Range</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Range</em>'.
	 * @see org.etalon.model.calibration.Range
	 * @generated
	 */
	EClass getRange();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Range#getMeasurand <em>Measurand</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Measurand</em>'.
	 * @see org.etalon.model.calibration.Range#getMeasurand()
	 * @see #getRange()
	 * @generated
	 */
	EAttribute getRange_Measurand();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Range#getLower <em>Lower</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Lower</em>'.
	 * @see org.etalon.model.calibration.Range#getLower()
	 * @see #getRange()
	 * @generated
	 */
	EAttribute getRange_Lower();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Range#getUpper <em>Upper</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Upper</em>'.
	 * @see org.etalon.model.calibration.Range#getUpper()
	 * @see #getRange()
	 * @generated
	 */
	EAttribute getRange_Upper();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Range#getUnit <em>Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit</em>'.
	 * @see org.etalon.model.calibration.Range#getUnit()
	 * @see #getRange()
	 * @generated
	 */
	EAttribute getRange_Unit();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Range#getResolution <em>Resolution</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Resolution</em>'.
	 * @see org.etalon.model.calibration.Range#getResolution()
	 * @see #getRange()
	 * @generated
	 */
	EAttribute getRange_Resolution();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Range#getFixedPoints <em>Fixed Points</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Fixed Points</em>'.
	 * @see org.etalon.model.calibration.Range#getFixedPoints()
	 * @see #getRange()
	 * @generated
	 */
	EAttribute getRange_FixedPoints();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.model.calibration.Range#getSegments <em>Segments</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Segments</em>'.
	 * @see org.etalon.model.calibration.Range#getSegments()
	 * @see #getRange()
	 * @generated
	 */
	EReference getRange_Segments();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Range#getDivision <em>Division</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Division</em>'.
	 * @see org.etalon.model.calibration.Range#getDivision()
	 * @see #getRange()
	 * @generated
	 */
	EAttribute getRange_Division();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Range#getNumberedEvery <em>Numbered Every</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Numbered Every</em>'.
	 * @see org.etalon.model.calibration.Range#getNumberedEvery()
	 * @see #getRange()
	 * @generated
	 */
	EAttribute getRange_NumberedEvery();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Range#getTransfer <em>Transfer</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Transfer</em>'.
	 * @see org.etalon.model.calibration.Range#getTransfer()
	 * @see #getRange()
	 * @generated
	 */
	EAttribute getRange_Transfer();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Range#getTransferFormula <em>Transfer Formula</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Transfer Formula</em>'.
	 * @see org.etalon.model.calibration.Range#getTransferFormula()
	 * @see #getRange()
	 * @generated
	 */
	EAttribute getRange_TransferFormula();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.calibration.Segment <em>Segment</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Segment</em>'.
	 * @see org.etalon.model.calibration.Segment
	 * @generated
	 */
	EClass getSegment();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Segment#getFrom <em>From</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>From</em>'.
	 * @see org.etalon.model.calibration.Segment#getFrom()
	 * @see #getSegment()
	 * @generated
	 */
	EAttribute getSegment_From();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Segment#getDivision <em>Division</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Division</em>'.
	 * @see org.etalon.model.calibration.Segment#getDivision()
	 * @see #getSegment()
	 * @generated
	 */
	EAttribute getSegment_Division();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.calibration.Standard <em>Standard</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Standard</em>'.
	 * @see org.etalon.model.calibration.Standard
	 * @generated
	 */
	EClass getStandard();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Standard#getId <em>Id</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Id</em>'.
	 * @see org.etalon.model.calibration.Standard#getId()
	 * @see #getStandard()
	 * @generated
	 */
	EAttribute getStandard_Id();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Standard#getKind <em>Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Kind</em>'.
	 * @see org.etalon.model.calibration.Standard#getKind()
	 * @see #getStandard()
	 * @generated
	 */
	EAttribute getStandard_Kind();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Standard#getCertificateNumber <em>Certificate Number</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Certificate Number</em>'.
	 * @see org.etalon.model.calibration.Standard#getCertificateNumber()
	 * @see #getStandard()
	 * @generated
	 */
	EAttribute getStandard_CertificateNumber();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Standard#getCertifiedBy <em>Certified By</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Certified By</em>'.
	 * @see org.etalon.model.calibration.Standard#getCertifiedBy()
	 * @see #getStandard()
	 * @generated
	 */
	EAttribute getStandard_CertifiedBy();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Standard#getCertified <em>Certified</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Certified</em>'.
	 * @see org.etalon.model.calibration.Standard#getCertified()
	 * @see #getStandard()
	 * @generated
	 */
	EAttribute getStandard_Certified();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Standard#getValidUntil <em>Valid Until</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Valid Until</em>'.
	 * @see org.etalon.model.calibration.Standard#getValidUntil()
	 * @see #getStandard()
	 * @generated
	 */
	EAttribute getStandard_ValidUntil();

	/**
	 * Returns the meta object for the containment reference '{@link org.etalon.model.calibration.Standard#getRange <em>Range</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Range</em>'.
	 * @see org.etalon.model.calibration.Standard#getRange()
	 * @see #getStandard()
	 * @generated
	 */
	EReference getStandard_Range();

	/**
	 * Returns the meta object for the containment reference '{@link org.etalon.model.calibration.Standard#getAccuracy <em>Accuracy</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Accuracy</em>'.
	 * @see org.etalon.model.calibration.Standard#getAccuracy()
	 * @see #getStandard()
	 * @generated
	 */
	EReference getStandard_Accuracy();

	/**
	 * Returns the meta object for the containment reference '{@link org.etalon.model.calibration.Standard#getConnection <em>Connection</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Connection</em>'.
	 * @see org.etalon.model.calibration.Standard#getConnection()
	 * @see #getStandard()
	 * @generated
	 */
	EReference getStandard_Connection();

	/**
	 * Returns the meta object for the containment reference '{@link org.etalon.model.calibration.Standard#getConditionsOfUse <em>Conditions Of Use</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Conditions Of Use</em>'.
	 * @see org.etalon.model.calibration.Standard#getConditionsOfUse()
	 * @see #getStandard()
	 * @generated
	 */
	EReference getStandard_ConditionsOfUse();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.calibration.Accuracy <em>Accuracy</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Accuracy</em>'.
	 * @see org.etalon.model.calibration.Accuracy
	 * @generated
	 */
	EClass getAccuracy();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.calibration.AccuracyClass <em>Accuracy Class</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Accuracy Class</em>'.
	 * @see org.etalon.model.calibration.AccuracyClass
	 * @generated
	 */
	EClass getAccuracyClass();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.AccuracyClass#getPercent <em>Percent</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Percent</em>'.
	 * @see org.etalon.model.calibration.AccuracyClass#getPercent()
	 * @see #getAccuracyClass()
	 * @generated
	 */
	EAttribute getAccuracyClass_Percent();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.AccuracyClass#isOfReading <em>Of Reading</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Of Reading</em>'.
	 * @see org.etalon.model.calibration.AccuracyClass#isOfReading()
	 * @see #getAccuracyClass()
	 * @generated
	 */
	EAttribute getAccuracyClass_OfReading();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.calibration.ErrorBound <em>Error Bound</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Error Bound</em>'.
	 * @see org.etalon.model.calibration.ErrorBound
	 * @generated
	 */
	EClass getErrorBound();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.ErrorBound#getPercentOfReading <em>Percent Of Reading</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Percent Of Reading</em>'.
	 * @see org.etalon.model.calibration.ErrorBound#getPercentOfReading()
	 * @see #getErrorBound()
	 * @generated
	 */
	EAttribute getErrorBound_PercentOfReading();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.ErrorBound#getPercentOfSpan <em>Percent Of Span</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Percent Of Span</em>'.
	 * @see org.etalon.model.calibration.ErrorBound#getPercentOfSpan()
	 * @see #getErrorBound()
	 * @generated
	 */
	EAttribute getErrorBound_PercentOfSpan();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.ErrorBound#getAbsolute <em>Absolute</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Absolute</em>'.
	 * @see org.etalon.model.calibration.ErrorBound#getAbsolute()
	 * @see #getErrorBound()
	 * @generated
	 */
	EAttribute getErrorBound_Absolute();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.calibration.CertifiedPoints <em>Certified Points</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Certified Points</em>'.
	 * @see org.etalon.model.calibration.CertifiedPoints
	 * @generated
	 */
	EClass getCertifiedPoints();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.CertifiedPoints#getCoverageFactor <em>Coverage Factor</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Coverage Factor</em>'.
	 * @see org.etalon.model.calibration.CertifiedPoints#getCoverageFactor()
	 * @see #getCertifiedPoints()
	 * @generated
	 */
	EAttribute getCertifiedPoints_CoverageFactor();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.CertifiedPoints#getDrift <em>Drift</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Drift</em>'.
	 * @see org.etalon.model.calibration.CertifiedPoints#getDrift()
	 * @see #getCertifiedPoints()
	 * @generated
	 */
	EAttribute getCertifiedPoints_Drift();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.model.calibration.CertifiedPoints#getPoints <em>Points</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Points</em>'.
	 * @see org.etalon.model.calibration.CertifiedPoints#getPoints()
	 * @see #getCertifiedPoints()
	 * @generated
	 */
	EReference getCertifiedPoints_Points();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.calibration.CertifiedPoint <em>Certified Point</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Certified Point</em>'.
	 * @see org.etalon.model.calibration.CertifiedPoint
	 * @generated
	 */
	EClass getCertifiedPoint();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.CertifiedPoint#getIndication <em>Indication</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Indication</em>'.
	 * @see org.etalon.model.calibration.CertifiedPoint#getIndication()
	 * @see #getCertifiedPoint()
	 * @generated
	 */
	EAttribute getCertifiedPoint_Indication();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.CertifiedPoint#getCorrection <em>Correction</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Correction</em>'.
	 * @see org.etalon.model.calibration.CertifiedPoint#getCorrection()
	 * @see #getCertifiedPoint()
	 * @generated
	 */
	EAttribute getCertifiedPoint_Correction();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.CertifiedPoint#getUncertainty <em>Uncertainty</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Uncertainty</em>'.
	 * @see org.etalon.model.calibration.CertifiedPoint#getUncertainty()
	 * @see #getCertifiedPoint()
	 * @generated
	 */
	EAttribute getCertifiedPoint_Uncertainty();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.calibration.ContributedAccuracy <em>Contributed Accuracy</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Contributed Accuracy</em>'.
	 * @see org.etalon.model.calibration.ContributedAccuracy
	 * @generated
	 */
	EClass getContributedAccuracy();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.ContributedAccuracy#getModel <em>Model</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Model</em>'.
	 * @see org.etalon.model.calibration.ContributedAccuracy#getModel()
	 * @see #getContributedAccuracy()
	 * @generated
	 */
	EAttribute getContributedAccuracy_Model();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.model.calibration.ContributedAccuracy#getSettings <em>Settings</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Settings</em>'.
	 * @see org.etalon.model.calibration.ContributedAccuracy#getSettings()
	 * @see #getContributedAccuracy()
	 * @generated
	 */
	EReference getContributedAccuracy_Settings();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.calibration.Connection <em>Connection</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Connection</em>'.
	 * @see org.etalon.model.calibration.Connection
	 * @generated
	 */
	EClass getConnection();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Connection#getMeasurand <em>Measurand</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Measurand</em>'.
	 * @see org.etalon.model.calibration.Connection#getMeasurand()
	 * @see #getConnection()
	 * @generated
	 */
	EAttribute getConnection_Measurand();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Connection#getRole <em>Role</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Role</em>'.
	 * @see org.etalon.model.calibration.Connection#getRole()
	 * @see #getConnection()
	 * @generated
	 */
	EAttribute getConnection_Role();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Connection#getFamily <em>Family</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Family</em>'.
	 * @see org.etalon.model.calibration.Connection#getFamily()
	 * @see #getConnection()
	 * @generated
	 */
	EAttribute getConnection_Family();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Connection#getSerial <em>Serial</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Serial</em>'.
	 * @see org.etalon.model.calibration.Connection#getSerial()
	 * @see #getConnection()
	 * @generated
	 */
	EAttribute getConnection_Serial();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Connection#getTcp <em>Tcp</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Tcp</em>'.
	 * @see org.etalon.model.calibration.Connection#getTcp()
	 * @see #getConnection()
	 * @generated
	 */
	EAttribute getConnection_Tcp();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.model.calibration.Connection#getSettings <em>Settings</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Settings</em>'.
	 * @see org.etalon.model.calibration.Connection#getSettings()
	 * @see #getConnection()
	 * @generated
	 */
	EReference getConnection_Settings();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.calibration.ConditionValue <em>Condition Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Condition Value</em>'.
	 * @see org.etalon.model.calibration.ConditionValue
	 * @generated
	 */
	EClass getConditionValue();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.ConditionValue#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.etalon.model.calibration.ConditionValue#getName()
	 * @see #getConditionValue()
	 * @generated
	 */
	EAttribute getConditionValue_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.ConditionValue#getValue <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Value</em>'.
	 * @see org.etalon.model.calibration.ConditionValue#getValue()
	 * @see #getConditionValue()
	 * @generated
	 */
	EAttribute getConditionValue_Value();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.ConditionValue#getMinimum <em>Minimum</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Minimum</em>'.
	 * @see org.etalon.model.calibration.ConditionValue#getMinimum()
	 * @see #getConditionValue()
	 * @generated
	 */
	EAttribute getConditionValue_Minimum();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.ConditionValue#getMaximum <em>Maximum</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Maximum</em>'.
	 * @see org.etalon.model.calibration.ConditionValue#getMaximum()
	 * @see #getConditionValue()
	 * @generated
	 */
	EAttribute getConditionValue_Maximum();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.calibration.CheckResult <em>Check Result</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Check Result</em>'.
	 * @see org.etalon.model.calibration.CheckResult
	 * @generated
	 */
	EClass getCheckResult();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.CheckResult#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.etalon.model.calibration.CheckResult#getName()
	 * @see #getCheckResult()
	 * @generated
	 */
	EAttribute getCheckResult_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.CheckResult#getOutcome <em>Outcome</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Outcome</em>'.
	 * @see org.etalon.model.calibration.CheckResult#getOutcome()
	 * @see #getCheckResult()
	 * @generated
	 */
	EAttribute getCheckResult_Outcome();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.CheckResult#getRemark <em>Remark</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Remark</em>'.
	 * @see org.etalon.model.calibration.CheckResult#getRemark()
	 * @see #getCheckResult()
	 * @generated
	 */
	EAttribute getCheckResult_Remark();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.CheckResult#getBefore <em>Before</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Before</em>'.
	 * @see org.etalon.model.calibration.CheckResult#getBefore()
	 * @see #getCheckResult()
	 * @generated
	 */
	EAttribute getCheckResult_Before();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.CheckResult#getAfter <em>After</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>After</em>'.
	 * @see org.etalon.model.calibration.CheckResult#getAfter()
	 * @see #getCheckResult()
	 * @generated
	 */
	EAttribute getCheckResult_After();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.calibration.RepeatabilityStudy <em>Repeatability Study</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Repeatability Study</em>'.
	 * @see org.etalon.model.calibration.RepeatabilityStudy
	 * @generated
	 */
	EClass getRepeatabilityStudy();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.RepeatabilityStudy#getMeasurand <em>Measurand</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Measurand</em>'.
	 * @see org.etalon.model.calibration.RepeatabilityStudy#getMeasurand()
	 * @see #getRepeatabilityStudy()
	 * @generated
	 */
	EAttribute getRepeatabilityStudy_Measurand();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.RepeatabilityStudy#getItem <em>Item</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Item</em>'.
	 * @see org.etalon.model.calibration.RepeatabilityStudy#getItem()
	 * @see #getRepeatabilityStudy()
	 * @generated
	 */
	EAttribute getRepeatabilityStudy_Item();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.RepeatabilityStudy#getRole <em>Role</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Role</em>'.
	 * @see org.etalon.model.calibration.RepeatabilityStudy#getRole()
	 * @see #getRepeatabilityStudy()
	 * @generated
	 */
	EAttribute getRepeatabilityStudy_Role();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.RepeatabilityStudy#getPoint <em>Point</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Point</em>'.
	 * @see org.etalon.model.calibration.RepeatabilityStudy#getPoint()
	 * @see #getRepeatabilityStudy()
	 * @generated
	 */
	EAttribute getRepeatabilityStudy_Point();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.RepeatabilityStudy#getReadings <em>Readings</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Readings</em>'.
	 * @see org.etalon.model.calibration.RepeatabilityStudy#getReadings()
	 * @see #getRepeatabilityStudy()
	 * @generated
	 */
	EAttribute getRepeatabilityStudy_Readings();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.RepeatabilityStudy#getSource <em>Source</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Source</em>'.
	 * @see org.etalon.model.calibration.RepeatabilityStudy#getSource()
	 * @see #getRepeatabilityStudy()
	 * @generated
	 */
	EAttribute getRepeatabilityStudy_Source();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.calibration.Measurement <em>Measurement</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Measurement</em>'.
	 * @see org.etalon.model.calibration.Measurement
	 * @generated
	 */
	EClass getMeasurement();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Measurement#getItem <em>Item</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Item</em>'.
	 * @see org.etalon.model.calibration.Measurement#getItem()
	 * @see #getMeasurement()
	 * @generated
	 */
	EAttribute getMeasurement_Item();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Measurement#getPhase <em>Phase</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Phase</em>'.
	 * @see org.etalon.model.calibration.Measurement#getPhase()
	 * @see #getMeasurement()
	 * @generated
	 */
	EAttribute getMeasurement_Phase();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Measurement#getSetPoints <em>Set Points</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Set Points</em>'.
	 * @see org.etalon.model.calibration.Measurement#getSetPoints()
	 * @see #getMeasurement()
	 * @generated
	 */
	EAttribute getMeasurement_SetPoints();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Measurement#getCycles <em>Cycles</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Cycles</em>'.
	 * @see org.etalon.model.calibration.Measurement#getCycles()
	 * @see #getMeasurement()
	 * @generated
	 */
	EAttribute getMeasurement_Cycles();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Measurement#getRepeats <em>Repeats</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Repeats</em>'.
	 * @see org.etalon.model.calibration.Measurement#getRepeats()
	 * @see #getMeasurement()
	 * @generated
	 */
	EAttribute getMeasurement_Repeats();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.model.calibration.Measurement#getReadings <em>Readings</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Readings</em>'.
	 * @see org.etalon.model.calibration.Measurement#getReadings()
	 * @see #getMeasurement()
	 * @generated
	 */
	EReference getMeasurement_Readings();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Measurement#isCustomerPoints <em>Customer Points</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Customer Points</em>'.
	 * @see org.etalon.model.calibration.Measurement#isCustomerPoints()
	 * @see #getMeasurement()
	 * @generated
	 */
	EAttribute getMeasurement_CustomerPoints();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.model.calibration.Measurement#getInstruments <em>Instruments</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Instruments</em>'.
	 * @see org.etalon.model.calibration.Measurement#getInstruments()
	 * @see #getMeasurement()
	 * @generated
	 */
	EReference getMeasurement_Instruments();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.calibration.Reading <em>Reading</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Reading</em>'.
	 * @see org.etalon.model.calibration.Reading
	 * @generated
	 */
	EClass getReading();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Reading#getPoint <em>Point</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Point</em>'.
	 * @see org.etalon.model.calibration.Reading#getPoint()
	 * @see #getReading()
	 * @generated
	 */
	EAttribute getReading_Point();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Reading#getStroke <em>Stroke</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Stroke</em>'.
	 * @see org.etalon.model.calibration.Reading#getStroke()
	 * @see #getReading()
	 * @generated
	 */
	EAttribute getReading_Stroke();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Reading#getReference <em>Reference</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Reference</em>'.
	 * @see org.etalon.model.calibration.Reading#getReference()
	 * @see #getReading()
	 * @generated
	 */
	EAttribute getReading_Reference();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Reading#getIndication <em>Indication</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Indication</em>'.
	 * @see org.etalon.model.calibration.Reading#getIndication()
	 * @see #getReading()
	 * @generated
	 */
	EAttribute getReading_Indication();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Reading#getTime <em>Time</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Time</em>'.
	 * @see org.etalon.model.calibration.Reading#getTime()
	 * @see #getReading()
	 * @generated
	 */
	EAttribute getReading_Time();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Reading#getOrigin <em>Origin</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Origin</em>'.
	 * @see org.etalon.model.calibration.Reading#getOrigin()
	 * @see #getReading()
	 * @generated
	 */
	EAttribute getReading_Origin();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Reading#getSource <em>Source</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Source</em>'.
	 * @see org.etalon.model.calibration.Reading#getSource()
	 * @see #getReading()
	 * @generated
	 */
	EAttribute getReading_Source();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Reading#getSeries <em>Series</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Series</em>'.
	 * @see org.etalon.model.calibration.Reading#getSeries()
	 * @see #getReading()
	 * @generated
	 */
	EAttribute getReading_Series();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.calibration.Reading#isReferenceTakenOver <em>Reference Taken Over</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Reference Taken Over</em>'.
	 * @see org.etalon.model.calibration.Reading#isReferenceTakenOver()
	 * @see #getReading()
	 * @generated
	 */
	EAttribute getReading_ReferenceTakenOver();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.model.calibration.Reading#getValues <em>Values</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Values</em>'.
	 * @see org.etalon.model.calibration.Reading#getValues()
	 * @see #getReading()
	 * @generated
	 */
	EReference getReading_Values();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.model.calibration.Reading#getReferenceInputs <em>Reference Inputs</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Reference Inputs</em>'.
	 * @see org.etalon.model.calibration.Reading#getReferenceInputs()
	 * @see #getReading()
	 * @generated
	 */
	EReference getReading_ReferenceInputs();

	/**
	 * Returns the meta object for enum '{@link org.etalon.model.calibration.Status <em>Status</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Status</em>'.
	 * @see org.etalon.model.calibration.Status
	 * @generated
	 */
	EEnum getStatus();

	/**
	 * Returns the meta object for enum '{@link org.etalon.model.calibration.Role <em>Role</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Role</em>'.
	 * @see org.etalon.model.calibration.Role
	 * @generated
	 */
	EEnum getRole();

	/**
	 * Returns the meta object for enum '{@link org.etalon.model.calibration.Outcome <em>Outcome</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Outcome</em>'.
	 * @see org.etalon.model.calibration.Outcome
	 * @generated
	 */
	EEnum getOutcome();

	/**
	 * Returns the meta object for enum '{@link org.etalon.model.calibration.Phase <em>Phase</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Phase</em>'.
	 * @see org.etalon.model.calibration.Phase
	 * @generated
	 */
	EEnum getPhase();

	/**
	 * Returns the meta object for enum '{@link org.etalon.model.calibration.Stroke <em>Stroke</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Stroke</em>'.
	 * @see org.etalon.model.calibration.Stroke
	 * @generated
	 */
	EEnum getStroke();

	/**
	 * Returns the meta object for enum '{@link org.etalon.model.calibration.Origin <em>Origin</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Origin</em>'.
	 * @see org.etalon.model.calibration.Origin
	 * @generated
	 */
	EEnum getOrigin();

	/**
	 * Returns the meta object for enum '{@link org.etalon.model.calibration.Purpose <em>Purpose</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Purpose</em>'.
	 * @see org.etalon.model.calibration.Purpose
	 * @generated
	 */
	EEnum getPurpose();

	/**
	 * Returns the meta object for enum '{@link org.etalon.model.calibration.VerificationKind <em>Verification Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Verification Kind</em>'.
	 * @see org.etalon.model.calibration.VerificationKind
	 * @generated
	 */
	EEnum getVerificationKind();

	/**
	 * Returns the factory that creates the instances of the model.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the factory that creates the instances of the model.
	 * @generated
	 */
	CalibrationFactory getCalibrationFactory();

	/**
	 * <!-- begin-user-doc -->
	 * Defines literals for the meta objects that represent
	 * <ul>
	 *   <li>each class,</li>
	 *   <li>each feature of each class,</li>
	 *   <li>each enum,</li>
	 *   <li>and each data type</li>
	 * </ul>
	 * <!-- end-user-doc -->
	 * @generated
	 */
	interface Literals {
		/**
		 * The meta object literal for the '{@link org.etalon.model.calibration.impl.CalibrationRecordImpl <em>Record</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.calibration.impl.CalibrationRecordImpl
		 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getCalibrationRecord()
		 * @generated
		 */
		EClass CALIBRATION_RECORD = eINSTANCE.getCalibrationRecord();

		/**
		 * The meta object literal for the '<em><b>Certificate Number</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CALIBRATION_RECORD__CERTIFICATE_NUMBER = eINSTANCE.getCalibrationRecord_CertificateNumber();

		/**
		 * The meta object literal for the '<em><b>Record Number</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CALIBRATION_RECORD__RECORD_NUMBER = eINSTANCE.getCalibrationRecord_RecordNumber();

		/**
		 * The meta object literal for the '<em><b>Status</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CALIBRATION_RECORD__STATUS = eINSTANCE.getCalibrationRecord_Status();

		/**
		 * The meta object literal for the '<em><b>Example Data</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CALIBRATION_RECORD__EXAMPLE_DATA = eINSTANCE.getCalibrationRecord_ExampleData();

		/**
		 * The meta object literal for the '<em><b>Received</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CALIBRATION_RECORD__RECEIVED = eINSTANCE.getCalibrationRecord_Received();

		/**
		 * The meta object literal for the '<em><b>Calibrated</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CALIBRATION_RECORD__CALIBRATED = eINSTANCE.getCalibrationRecord_Calibrated();

		/**
		 * The meta object literal for the '<em><b>Issued</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CALIBRATION_RECORD__ISSUED = eINSTANCE.getCalibrationRecord_Issued();

		/**
		 * The meta object literal for the '<em><b>Place</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CALIBRATION_RECORD__PLACE = eINSTANCE.getCalibrationRecord_Place();

		/**
		 * The meta object literal for the '<em><b>Calibrator</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CALIBRATION_RECORD__CALIBRATOR = eINSTANCE.getCalibrationRecord_Calibrator();

		/**
		 * The meta object literal for the '<em><b>Reviewer</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CALIBRATION_RECORD__REVIEWER = eINSTANCE.getCalibrationRecord_Reviewer();

		/**
		 * The meta object literal for the '<em><b>Approver</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CALIBRATION_RECORD__APPROVER = eINSTANCE.getCalibrationRecord_Approver();

		/**
		 * The meta object literal for the '<em><b>Approver Title</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CALIBRATION_RECORD__APPROVER_TITLE = eINSTANCE.getCalibrationRecord_ApproverTitle();

		/**
		 * The meta object literal for the '<em><b>Interval Months</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CALIBRATION_RECORD__INTERVAL_MONTHS = eINSTANCE.getCalibrationRecord_IntervalMonths();

		/**
		 * The meta object literal for the '<em><b>Sampling</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CALIBRATION_RECORD__SAMPLING = eINSTANCE.getCalibrationRecord_Sampling();

		/**
		 * The meta object literal for the '<em><b>Deviations</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CALIBRATION_RECORD__DEVIATIONS = eINSTANCE.getCalibrationRecord_Deviations();

		/**
		 * The meta object literal for the '<em><b>Remarks</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CALIBRATION_RECORD__REMARKS = eINSTANCE.getCalibrationRecord_Remarks();

		/**
		 * The meta object literal for the '<em><b>Replaces</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CALIBRATION_RECORD__REPLACES = eINSTANCE.getCalibrationRecord_Replaces();

		/**
		 * The meta object literal for the '<em><b>Issuing Reason</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CALIBRATION_RECORD__ISSUING_REASON = eINSTANCE.getCalibrationRecord_IssuingReason();

		/**
		 * The meta object literal for the '<em><b>Laboratory</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CALIBRATION_RECORD__LABORATORY = eINSTANCE.getCalibrationRecord_Laboratory();

		/**
		 * The meta object literal for the '<em><b>Customer</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CALIBRATION_RECORD__CUSTOMER = eINSTANCE.getCalibrationRecord_Customer();

		/**
		 * The meta object literal for the '<em><b>Device</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CALIBRATION_RECORD__DEVICE = eINSTANCE.getCalibrationRecord_Device();

		/**
		 * The meta object literal for the '<em><b>Standards</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CALIBRATION_RECORD__STANDARDS = eINSTANCE.getCalibrationRecord_Standards();

		/**
		 * The meta object literal for the '<em><b>Conditions</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CALIBRATION_RECORD__CONDITIONS = eINSTANCE.getCalibrationRecord_Conditions();

		/**
		 * The meta object literal for the '<em><b>Parameters</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CALIBRATION_RECORD__PARAMETERS = eINSTANCE.getCalibrationRecord_Parameters();

		/**
		 * The meta object literal for the '<em><b>Choices</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CALIBRATION_RECORD__CHOICES = eINSTANCE.getCalibrationRecord_Choices();

		/**
		 * The meta object literal for the '<em><b>Checks</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CALIBRATION_RECORD__CHECKS = eINSTANCE.getCalibrationRecord_Checks();

		/**
		 * The meta object literal for the '<em><b>Connections</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CALIBRATION_RECORD__CONNECTIONS = eINSTANCE.getCalibrationRecord_Connections();

		/**
		 * The meta object literal for the '<em><b>Studies</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CALIBRATION_RECORD__STUDIES = eINSTANCE.getCalibrationRecord_Studies();

		/**
		 * The meta object literal for the '<em><b>Measurements</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CALIBRATION_RECORD__MEASUREMENTS = eINSTANCE.getCalibrationRecord_Measurements();

		/**
		 * The meta object literal for the '<em><b>Procedure</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CALIBRATION_RECORD__PROCEDURE = eINSTANCE.getCalibrationRecord_Procedure();

		/**
		 * The meta object literal for the '<em><b>Purpose</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CALIBRATION_RECORD__PURPOSE = eINSTANCE.getCalibrationRecord_Purpose();

		/**
		 * The meta object literal for the '<em><b>Verification Kind</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CALIBRATION_RECORD__VERIFICATION_KIND = eINSTANCE.getCalibrationRecord_VerificationKind();

		/**
		 * The meta object literal for the '<em><b>Installation</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CALIBRATION_RECORD__INSTALLATION = eINSTANCE.getCalibrationRecord_Installation();

		/**
		 * The meta object literal for the '<em><b>Previous</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CALIBRATION_RECORD__PREVIOUS = eINSTANCE.getCalibrationRecord_Previous();

		/**
		 * The meta object literal for the '{@link org.etalon.model.calibration.impl.LaboratoryImpl <em>Laboratory</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.calibration.impl.LaboratoryImpl
		 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getLaboratory()
		 * @generated
		 */
		EClass LABORATORY = eINSTANCE.getLaboratory();

		/**
		 * The meta object literal for the '<em><b>Contact</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LABORATORY__CONTACT = eINSTANCE.getLaboratory_Contact();

		/**
		 * The meta object literal for the '<em><b>Country</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LABORATORY__COUNTRY = eINSTANCE.getLaboratory_Country();

		/**
		 * The meta object literal for the '<em><b>Logo</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LABORATORY__LOGO = eINSTANCE.getLaboratory_Logo();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LABORATORY__NAME = eINSTANCE.getLaboratory_Name();

		/**
		 * The meta object literal for the '<em><b>Address</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LABORATORY__ADDRESS = eINSTANCE.getLaboratory_Address();

		/**
		 * The meta object literal for the '<em><b>Authorization</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LABORATORY__AUTHORIZATION = eINSTANCE.getLaboratory_Authorization();

		/**
		 * The meta object literal for the '<em><b>Authorization Number</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LABORATORY__AUTHORIZATION_NUMBER = eINSTANCE.getLaboratory_AuthorizationNumber();

		/**
		 * The meta object literal for the '<em><b>Telephone</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LABORATORY__TELEPHONE = eINSTANCE.getLaboratory_Telephone();

		/**
		 * The meta object literal for the '<em><b>Fax</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LABORATORY__FAX = eINSTANCE.getLaboratory_Fax();

		/**
		 * The meta object literal for the '<em><b>Postcode</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LABORATORY__POSTCODE = eINSTANCE.getLaboratory_Postcode();

		/**
		 * The meta object literal for the '<em><b>Email</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LABORATORY__EMAIL = eINSTANCE.getLaboratory_Email();

		/**
		 * The meta object literal for the '<em><b>Accredited Until</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LABORATORY__ACCREDITED_UNTIL = eINSTANCE.getLaboratory_AccreditedUntil();

		/**
		 * The meta object literal for the '<em><b>Scope</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LABORATORY__SCOPE = eINSTANCE.getLaboratory_Scope();

		/**
		 * The meta object literal for the '{@link org.etalon.model.calibration.impl.CustomerImpl <em>Customer</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.calibration.impl.CustomerImpl
		 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getCustomer()
		 * @generated
		 */
		EClass CUSTOMER = eINSTANCE.getCustomer();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CUSTOMER__NAME = eINSTANCE.getCustomer_Name();

		/**
		 * The meta object literal for the '<em><b>Address</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CUSTOMER__ADDRESS = eINSTANCE.getCustomer_Address();

		/**
		 * The meta object literal for the '<em><b>Order</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CUSTOMER__ORDER = eINSTANCE.getCustomer_Order();

		/**
		 * The meta object literal for the '{@link org.etalon.model.calibration.impl.EquipmentImpl <em>Equipment</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.calibration.impl.EquipmentImpl
		 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getEquipment()
		 * @generated
		 */
		EClass EQUIPMENT = eINSTANCE.getEquipment();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EQUIPMENT__NAME = eINSTANCE.getEquipment_Name();

		/**
		 * The meta object literal for the '<em><b>Manufacturer</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EQUIPMENT__MANUFACTURER = eINSTANCE.getEquipment_Manufacturer();

		/**
		 * The meta object literal for the '<em><b>Model</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EQUIPMENT__MODEL = eINSTANCE.getEquipment_Model();

		/**
		 * The meta object literal for the '<em><b>Serial Number</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EQUIPMENT__SERIAL_NUMBER = eINSTANCE.getEquipment_SerialNumber();

		/**
		 * The meta object literal for the '{@link org.etalon.model.calibration.impl.DeviceImpl <em>Device</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.calibration.impl.DeviceImpl
		 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getDevice()
		 * @generated
		 */
		EClass DEVICE = eINSTANCE.getDevice();

		/**
		 * The meta object literal for the '<em><b>Asset Number</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DEVICE__ASSET_NUMBER = eINSTANCE.getDevice_AssetNumber();

		/**
		 * The meta object literal for the '<em><b>Accuracy Class</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DEVICE__ACCURACY_CLASS = eINSTANCE.getDevice_AccuracyClass();

		/**
		 * The meta object literal for the '<em><b>Ranges</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DEVICE__RANGES = eINSTANCE.getDevice_Ranges();

		/**
		 * The meta object literal for the '{@link org.etalon.model.calibration.impl.RangeImpl <em>Range</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.calibration.impl.RangeImpl
		 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getRange()
		 * @generated
		 */
		EClass RANGE = eINSTANCE.getRange();

		/**
		 * The meta object literal for the '<em><b>Measurand</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RANGE__MEASURAND = eINSTANCE.getRange_Measurand();

		/**
		 * The meta object literal for the '<em><b>Lower</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RANGE__LOWER = eINSTANCE.getRange_Lower();

		/**
		 * The meta object literal for the '<em><b>Upper</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RANGE__UPPER = eINSTANCE.getRange_Upper();

		/**
		 * The meta object literal for the '<em><b>Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RANGE__UNIT = eINSTANCE.getRange_Unit();

		/**
		 * The meta object literal for the '<em><b>Resolution</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RANGE__RESOLUTION = eINSTANCE.getRange_Resolution();

		/**
		 * The meta object literal for the '<em><b>Fixed Points</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RANGE__FIXED_POINTS = eINSTANCE.getRange_FixedPoints();

		/**
		 * The meta object literal for the '<em><b>Segments</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference RANGE__SEGMENTS = eINSTANCE.getRange_Segments();

		/**
		 * The meta object literal for the '<em><b>Division</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RANGE__DIVISION = eINSTANCE.getRange_Division();

		/**
		 * The meta object literal for the '<em><b>Numbered Every</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RANGE__NUMBERED_EVERY = eINSTANCE.getRange_NumberedEvery();

		/**
		 * The meta object literal for the '<em><b>Transfer</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RANGE__TRANSFER = eINSTANCE.getRange_Transfer();

		/**
		 * The meta object literal for the '<em><b>Transfer Formula</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RANGE__TRANSFER_FORMULA = eINSTANCE.getRange_TransferFormula();

		/**
		 * The meta object literal for the '{@link org.etalon.model.calibration.impl.SegmentImpl <em>Segment</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.calibration.impl.SegmentImpl
		 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getSegment()
		 * @generated
		 */
		EClass SEGMENT = eINSTANCE.getSegment();

		/**
		 * The meta object literal for the '<em><b>From</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SEGMENT__FROM = eINSTANCE.getSegment_From();

		/**
		 * The meta object literal for the '<em><b>Division</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SEGMENT__DIVISION = eINSTANCE.getSegment_Division();

		/**
		 * The meta object literal for the '{@link org.etalon.model.calibration.impl.StandardImpl <em>Standard</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.calibration.impl.StandardImpl
		 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getStandard()
		 * @generated
		 */
		EClass STANDARD = eINSTANCE.getStandard();

		/**
		 * The meta object literal for the '<em><b>Id</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STANDARD__ID = eINSTANCE.getStandard_Id();

		/**
		 * The meta object literal for the '<em><b>Kind</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STANDARD__KIND = eINSTANCE.getStandard_Kind();

		/**
		 * The meta object literal for the '<em><b>Certificate Number</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STANDARD__CERTIFICATE_NUMBER = eINSTANCE.getStandard_CertificateNumber();

		/**
		 * The meta object literal for the '<em><b>Certified By</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STANDARD__CERTIFIED_BY = eINSTANCE.getStandard_CertifiedBy();

		/**
		 * The meta object literal for the '<em><b>Certified</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STANDARD__CERTIFIED = eINSTANCE.getStandard_Certified();

		/**
		 * The meta object literal for the '<em><b>Valid Until</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STANDARD__VALID_UNTIL = eINSTANCE.getStandard_ValidUntil();

		/**
		 * The meta object literal for the '<em><b>Range</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STANDARD__RANGE = eINSTANCE.getStandard_Range();

		/**
		 * The meta object literal for the '<em><b>Accuracy</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STANDARD__ACCURACY = eINSTANCE.getStandard_Accuracy();

		/**
		 * The meta object literal for the '<em><b>Connection</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STANDARD__CONNECTION = eINSTANCE.getStandard_Connection();

		/**
		 * The meta object literal for the '<em><b>Conditions Of Use</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STANDARD__CONDITIONS_OF_USE = eINSTANCE.getStandard_ConditionsOfUse();

		/**
		 * The meta object literal for the '{@link org.etalon.model.calibration.impl.AccuracyImpl <em>Accuracy</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.calibration.impl.AccuracyImpl
		 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getAccuracy()
		 * @generated
		 */
		EClass ACCURACY = eINSTANCE.getAccuracy();

		/**
		 * The meta object literal for the '{@link org.etalon.model.calibration.impl.AccuracyClassImpl <em>Accuracy Class</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.calibration.impl.AccuracyClassImpl
		 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getAccuracyClass()
		 * @generated
		 */
		EClass ACCURACY_CLASS = eINSTANCE.getAccuracyClass();

		/**
		 * The meta object literal for the '<em><b>Percent</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ACCURACY_CLASS__PERCENT = eINSTANCE.getAccuracyClass_Percent();

		/**
		 * The meta object literal for the '<em><b>Of Reading</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ACCURACY_CLASS__OF_READING = eINSTANCE.getAccuracyClass_OfReading();

		/**
		 * The meta object literal for the '{@link org.etalon.model.calibration.impl.ErrorBoundImpl <em>Error Bound</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.calibration.impl.ErrorBoundImpl
		 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getErrorBound()
		 * @generated
		 */
		EClass ERROR_BOUND = eINSTANCE.getErrorBound();

		/**
		 * The meta object literal for the '<em><b>Percent Of Reading</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ERROR_BOUND__PERCENT_OF_READING = eINSTANCE.getErrorBound_PercentOfReading();

		/**
		 * The meta object literal for the '<em><b>Percent Of Span</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ERROR_BOUND__PERCENT_OF_SPAN = eINSTANCE.getErrorBound_PercentOfSpan();

		/**
		 * The meta object literal for the '<em><b>Absolute</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ERROR_BOUND__ABSOLUTE = eINSTANCE.getErrorBound_Absolute();

		/**
		 * The meta object literal for the '{@link org.etalon.model.calibration.impl.CertifiedPointsImpl <em>Certified Points</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.calibration.impl.CertifiedPointsImpl
		 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getCertifiedPoints()
		 * @generated
		 */
		EClass CERTIFIED_POINTS = eINSTANCE.getCertifiedPoints();

		/**
		 * The meta object literal for the '<em><b>Coverage Factor</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CERTIFIED_POINTS__COVERAGE_FACTOR = eINSTANCE.getCertifiedPoints_CoverageFactor();

		/**
		 * The meta object literal for the '<em><b>Drift</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CERTIFIED_POINTS__DRIFT = eINSTANCE.getCertifiedPoints_Drift();

		/**
		 * The meta object literal for the '<em><b>Points</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CERTIFIED_POINTS__POINTS = eINSTANCE.getCertifiedPoints_Points();

		/**
		 * The meta object literal for the '{@link org.etalon.model.calibration.impl.CertifiedPointImpl <em>Certified Point</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.calibration.impl.CertifiedPointImpl
		 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getCertifiedPoint()
		 * @generated
		 */
		EClass CERTIFIED_POINT = eINSTANCE.getCertifiedPoint();

		/**
		 * The meta object literal for the '<em><b>Indication</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CERTIFIED_POINT__INDICATION = eINSTANCE.getCertifiedPoint_Indication();

		/**
		 * The meta object literal for the '<em><b>Correction</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CERTIFIED_POINT__CORRECTION = eINSTANCE.getCertifiedPoint_Correction();

		/**
		 * The meta object literal for the '<em><b>Uncertainty</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CERTIFIED_POINT__UNCERTAINTY = eINSTANCE.getCertifiedPoint_Uncertainty();

		/**
		 * The meta object literal for the '{@link org.etalon.model.calibration.impl.ContributedAccuracyImpl <em>Contributed Accuracy</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.calibration.impl.ContributedAccuracyImpl
		 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getContributedAccuracy()
		 * @generated
		 */
		EClass CONTRIBUTED_ACCURACY = eINSTANCE.getContributedAccuracy();

		/**
		 * The meta object literal for the '<em><b>Model</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONTRIBUTED_ACCURACY__MODEL = eINSTANCE.getContributedAccuracy_Model();

		/**
		 * The meta object literal for the '<em><b>Settings</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CONTRIBUTED_ACCURACY__SETTINGS = eINSTANCE.getContributedAccuracy_Settings();

		/**
		 * The meta object literal for the '{@link org.etalon.model.calibration.impl.ConnectionImpl <em>Connection</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.calibration.impl.ConnectionImpl
		 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getConnection()
		 * @generated
		 */
		EClass CONNECTION = eINSTANCE.getConnection();

		/**
		 * The meta object literal for the '<em><b>Measurand</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONNECTION__MEASURAND = eINSTANCE.getConnection_Measurand();

		/**
		 * The meta object literal for the '<em><b>Role</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONNECTION__ROLE = eINSTANCE.getConnection_Role();

		/**
		 * The meta object literal for the '<em><b>Family</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONNECTION__FAMILY = eINSTANCE.getConnection_Family();

		/**
		 * The meta object literal for the '<em><b>Serial</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONNECTION__SERIAL = eINSTANCE.getConnection_Serial();

		/**
		 * The meta object literal for the '<em><b>Tcp</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONNECTION__TCP = eINSTANCE.getConnection_Tcp();

		/**
		 * The meta object literal for the '<em><b>Settings</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CONNECTION__SETTINGS = eINSTANCE.getConnection_Settings();

		/**
		 * The meta object literal for the '{@link org.etalon.model.calibration.impl.ConditionValueImpl <em>Condition Value</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.calibration.impl.ConditionValueImpl
		 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getConditionValue()
		 * @generated
		 */
		EClass CONDITION_VALUE = eINSTANCE.getConditionValue();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONDITION_VALUE__NAME = eINSTANCE.getConditionValue_Name();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONDITION_VALUE__VALUE = eINSTANCE.getConditionValue_Value();

		/**
		 * The meta object literal for the '<em><b>Minimum</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONDITION_VALUE__MINIMUM = eINSTANCE.getConditionValue_Minimum();

		/**
		 * The meta object literal for the '<em><b>Maximum</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONDITION_VALUE__MAXIMUM = eINSTANCE.getConditionValue_Maximum();

		/**
		 * The meta object literal for the '{@link org.etalon.model.calibration.impl.CheckResultImpl <em>Check Result</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.calibration.impl.CheckResultImpl
		 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getCheckResult()
		 * @generated
		 */
		EClass CHECK_RESULT = eINSTANCE.getCheckResult();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CHECK_RESULT__NAME = eINSTANCE.getCheckResult_Name();

		/**
		 * The meta object literal for the '<em><b>Outcome</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CHECK_RESULT__OUTCOME = eINSTANCE.getCheckResult_Outcome();

		/**
		 * The meta object literal for the '<em><b>Remark</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CHECK_RESULT__REMARK = eINSTANCE.getCheckResult_Remark();

		/**
		 * The meta object literal for the '<em><b>Before</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CHECK_RESULT__BEFORE = eINSTANCE.getCheckResult_Before();

		/**
		 * The meta object literal for the '<em><b>After</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CHECK_RESULT__AFTER = eINSTANCE.getCheckResult_After();

		/**
		 * The meta object literal for the '{@link org.etalon.model.calibration.impl.RepeatabilityStudyImpl <em>Repeatability Study</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.calibration.impl.RepeatabilityStudyImpl
		 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getRepeatabilityStudy()
		 * @generated
		 */
		EClass REPEATABILITY_STUDY = eINSTANCE.getRepeatabilityStudy();

		/**
		 * The meta object literal for the '<em><b>Measurand</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REPEATABILITY_STUDY__MEASURAND = eINSTANCE.getRepeatabilityStudy_Measurand();

		/**
		 * The meta object literal for the '<em><b>Item</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REPEATABILITY_STUDY__ITEM = eINSTANCE.getRepeatabilityStudy_Item();

		/**
		 * The meta object literal for the '<em><b>Role</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REPEATABILITY_STUDY__ROLE = eINSTANCE.getRepeatabilityStudy_Role();

		/**
		 * The meta object literal for the '<em><b>Point</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REPEATABILITY_STUDY__POINT = eINSTANCE.getRepeatabilityStudy_Point();

		/**
		 * The meta object literal for the '<em><b>Readings</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REPEATABILITY_STUDY__READINGS = eINSTANCE.getRepeatabilityStudy_Readings();

		/**
		 * The meta object literal for the '<em><b>Source</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REPEATABILITY_STUDY__SOURCE = eINSTANCE.getRepeatabilityStudy_Source();

		/**
		 * The meta object literal for the '{@link org.etalon.model.calibration.impl.MeasurementImpl <em>Measurement</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.calibration.impl.MeasurementImpl
		 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getMeasurement()
		 * @generated
		 */
		EClass MEASUREMENT = eINSTANCE.getMeasurement();

		/**
		 * The meta object literal for the '<em><b>Item</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MEASUREMENT__ITEM = eINSTANCE.getMeasurement_Item();

		/**
		 * The meta object literal for the '<em><b>Phase</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MEASUREMENT__PHASE = eINSTANCE.getMeasurement_Phase();

		/**
		 * The meta object literal for the '<em><b>Set Points</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MEASUREMENT__SET_POINTS = eINSTANCE.getMeasurement_SetPoints();

		/**
		 * The meta object literal for the '<em><b>Cycles</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MEASUREMENT__CYCLES = eINSTANCE.getMeasurement_Cycles();

		/**
		 * The meta object literal for the '<em><b>Repeats</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MEASUREMENT__REPEATS = eINSTANCE.getMeasurement_Repeats();

		/**
		 * The meta object literal for the '<em><b>Readings</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference MEASUREMENT__READINGS = eINSTANCE.getMeasurement_Readings();

		/**
		 * The meta object literal for the '<em><b>Customer Points</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MEASUREMENT__CUSTOMER_POINTS = eINSTANCE.getMeasurement_CustomerPoints();

		/**
		 * The meta object literal for the '<em><b>Instruments</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference MEASUREMENT__INSTRUMENTS = eINSTANCE.getMeasurement_Instruments();

		/**
		 * The meta object literal for the '{@link org.etalon.model.calibration.impl.ReadingImpl <em>Reading</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.calibration.impl.ReadingImpl
		 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getReading()
		 * @generated
		 */
		EClass READING = eINSTANCE.getReading();

		/**
		 * The meta object literal for the '<em><b>Point</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute READING__POINT = eINSTANCE.getReading_Point();

		/**
		 * The meta object literal for the '<em><b>Stroke</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute READING__STROKE = eINSTANCE.getReading_Stroke();

		/**
		 * The meta object literal for the '<em><b>Reference</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute READING__REFERENCE = eINSTANCE.getReading_Reference();

		/**
		 * The meta object literal for the '<em><b>Indication</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute READING__INDICATION = eINSTANCE.getReading_Indication();

		/**
		 * The meta object literal for the '<em><b>Time</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute READING__TIME = eINSTANCE.getReading_Time();

		/**
		 * The meta object literal for the '<em><b>Origin</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute READING__ORIGIN = eINSTANCE.getReading_Origin();

		/**
		 * The meta object literal for the '<em><b>Source</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute READING__SOURCE = eINSTANCE.getReading_Source();

		/**
		 * The meta object literal for the '<em><b>Series</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute READING__SERIES = eINSTANCE.getReading_Series();

		/**
		 * The meta object literal for the '<em><b>Reference Taken Over</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute READING__REFERENCE_TAKEN_OVER = eINSTANCE.getReading_ReferenceTakenOver();

		/**
		 * The meta object literal for the '<em><b>Values</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference READING__VALUES = eINSTANCE.getReading_Values();

		/**
		 * The meta object literal for the '<em><b>Reference Inputs</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference READING__REFERENCE_INPUTS = eINSTANCE.getReading_ReferenceInputs();

		/**
		 * The meta object literal for the '{@link org.etalon.model.calibration.Status <em>Status</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.calibration.Status
		 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getStatus()
		 * @generated
		 */
		EEnum STATUS = eINSTANCE.getStatus();

		/**
		 * The meta object literal for the '{@link org.etalon.model.calibration.Role <em>Role</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.calibration.Role
		 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getRole()
		 * @generated
		 */
		EEnum ROLE = eINSTANCE.getRole();

		/**
		 * The meta object literal for the '{@link org.etalon.model.calibration.Outcome <em>Outcome</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.calibration.Outcome
		 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getOutcome()
		 * @generated
		 */
		EEnum OUTCOME = eINSTANCE.getOutcome();

		/**
		 * The meta object literal for the '{@link org.etalon.model.calibration.Phase <em>Phase</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.calibration.Phase
		 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getPhase()
		 * @generated
		 */
		EEnum PHASE = eINSTANCE.getPhase();

		/**
		 * The meta object literal for the '{@link org.etalon.model.calibration.Stroke <em>Stroke</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.calibration.Stroke
		 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getStroke()
		 * @generated
		 */
		EEnum STROKE = eINSTANCE.getStroke();

		/**
		 * The meta object literal for the '{@link org.etalon.model.calibration.Origin <em>Origin</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.calibration.Origin
		 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getOrigin()
		 * @generated
		 */
		EEnum ORIGIN = eINSTANCE.getOrigin();

		/**
		 * The meta object literal for the '{@link org.etalon.model.calibration.Purpose <em>Purpose</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.calibration.Purpose
		 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getPurpose()
		 * @generated
		 */
		EEnum PURPOSE = eINSTANCE.getPurpose();

		/**
		 * The meta object literal for the '{@link org.etalon.model.calibration.VerificationKind <em>Verification Kind</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.calibration.VerificationKind
		 * @see org.etalon.model.calibration.impl.CalibrationPackageImpl#getVerificationKind()
		 * @generated
		 */
		EEnum VERIFICATION_KIND = eINSTANCE.getVerificationKind();

	}

} //CalibrationPackage
