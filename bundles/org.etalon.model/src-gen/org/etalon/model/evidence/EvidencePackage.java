/**
 */
package org.etalon.model.evidence;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;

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
 * @see org.etalon.model.evidence.EvidenceFactory
 * @model kind="package"
 * @generated
 */
public interface EvidencePackage extends EPackage {
	/**
	 * The package name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNAME = "evidence";

	/**
	 * The package namespace URI.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_URI = "urn:etalon:evidence";

	/**
	 * The package namespace name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_PREFIX = "evidence";

	/**
	 * The singleton instance of the package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	EvidencePackage eINSTANCE = org.etalon.model.evidence.impl.EvidencePackageImpl.init();

	/**
	 * The meta object id for the '{@link org.etalon.model.evidence.impl.ReadingValueImpl <em>Reading Value</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.evidence.impl.ReadingValueImpl
	 * @see org.etalon.model.evidence.impl.EvidencePackageImpl#getReadingValue()
	 * @generated
	 */
	int READING_VALUE = 0;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int READING_VALUE__NAME = 0;

	/**
	 * The feature id for the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int READING_VALUE__VALUE = 1;

	/**
	 * The feature id for the '<em><b>Taken Over</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int READING_VALUE__TAKEN_OVER = 2;

	/**
	 * The number of structural features of the '<em>Reading Value</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int READING_VALUE_FEATURE_COUNT = 3;

	/**
	 * The meta object id for the '{@link org.etalon.model.evidence.impl.InstrumentUsedImpl <em>Instrument Used</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.evidence.impl.InstrumentUsedImpl
	 * @see org.etalon.model.evidence.impl.EvidencePackageImpl#getInstrumentUsed()
	 * @generated
	 */
	int INSTRUMENT_USED = 1;

	/**
	 * The feature id for the '<em><b>Role</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INSTRUMENT_USED__ROLE = 0;

	/**
	 * The feature id for the '<em><b>Measurand</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INSTRUMENT_USED__MEASURAND = 1;

	/**
	 * The feature id for the '<em><b>Family</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INSTRUMENT_USED__FAMILY = 2;

	/**
	 * The feature id for the '<em><b>Model</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INSTRUMENT_USED__MODEL = 3;

	/**
	 * The feature id for the '<em><b>Serial Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INSTRUMENT_USED__SERIAL_NUMBER = 4;

	/**
	 * The feature id for the '<em><b>Simulated</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INSTRUMENT_USED__SIMULATED = 5;

	/**
	 * The number of structural features of the '<em>Instrument Used</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INSTRUMENT_USED_FEATURE_COUNT = 6;

	/**
	 * The meta object id for the '{@link org.etalon.model.evidence.impl.StandardInstallationImpl <em>Standard Installation</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.evidence.impl.StandardInstallationImpl
	 * @see org.etalon.model.evidence.impl.EvidencePackageImpl#getStandardInstallation()
	 * @generated
	 */
	int STANDARD_INSTALLATION = 2;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STANDARD_INSTALLATION__ID = 0;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STANDARD_INSTALLATION__NAME = 1;

	/**
	 * The feature id for the '<em><b>Range</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STANDARD_INSTALLATION__RANGE = 2;

	/**
	 * The feature id for the '<em><b>Accuracy</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STANDARD_INSTALLATION__ACCURACY = 3;

	/**
	 * The feature id for the '<em><b>Certificate Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STANDARD_INSTALLATION__CERTIFICATE_NUMBER = 4;

	/**
	 * The feature id for the '<em><b>Valid Until</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STANDARD_INSTALLATION__VALID_UNTIL = 5;

	/**
	 * The number of structural features of the '<em>Standard Installation</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STANDARD_INSTALLATION_FEATURE_COUNT = 6;

	/**
	 * The meta object id for the '{@link org.etalon.model.evidence.impl.PreviousCalibrationImpl <em>Previous Calibration</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.evidence.impl.PreviousCalibrationImpl
	 * @see org.etalon.model.evidence.impl.EvidencePackageImpl#getPreviousCalibration()
	 * @generated
	 */
	int PREVIOUS_CALIBRATION = 3;

	/**
	 * The feature id for the '<em><b>Certificate Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PREVIOUS_CALIBRATION__CERTIFICATE_NUMBER = 0;

	/**
	 * The feature id for the '<em><b>Calibrated</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PREVIOUS_CALIBRATION__CALIBRATED = 1;

	/**
	 * The feature id for the '<em><b>Results</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PREVIOUS_CALIBRATION__RESULTS = 2;

	/**
	 * The number of structural features of the '<em>Previous Calibration</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PREVIOUS_CALIBRATION_FEATURE_COUNT = 3;

	/**
	 * The meta object id for the '{@link org.etalon.model.evidence.impl.PreviousResultImpl <em>Previous Result</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.evidence.impl.PreviousResultImpl
	 * @see org.etalon.model.evidence.impl.EvidencePackageImpl#getPreviousResult()
	 * @generated
	 */
	int PREVIOUS_RESULT = 4;

	/**
	 * The feature id for the '<em><b>Item</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PREVIOUS_RESULT__ITEM = 0;

	/**
	 * The feature id for the '<em><b>Quantity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PREVIOUS_RESULT__QUANTITY = 1;

	/**
	 * The feature id for the '<em><b>Point</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PREVIOUS_RESULT__POINT = 2;

	/**
	 * The feature id for the '<em><b>Point Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PREVIOUS_RESULT__POINT_UNIT = 3;

	/**
	 * The feature id for the '<em><b>Stroke</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PREVIOUS_RESULT__STROKE = 4;

	/**
	 * The feature id for the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PREVIOUS_RESULT__VALUE = 5;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PREVIOUS_RESULT__UNIT = 6;

	/**
	 * The number of structural features of the '<em>Previous Result</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PREVIOUS_RESULT_FEATURE_COUNT = 7;

	/**
	 * The meta object id for the '{@link org.etalon.model.evidence.impl.ScopeEntryImpl <em>Scope Entry</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.evidence.impl.ScopeEntryImpl
	 * @see org.etalon.model.evidence.impl.EvidencePackageImpl#getScopeEntry()
	 * @generated
	 */
	int SCOPE_ENTRY = 5;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCOPE_ENTRY__NAME = 0;

	/**
	 * The feature id for the '<em><b>Procedures</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCOPE_ENTRY__PROCEDURES = 1;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCOPE_ENTRY__UNIT = 2;

	/**
	 * The feature id for the '<em><b>Lower</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCOPE_ENTRY__LOWER = 3;

	/**
	 * The feature id for the '<em><b>Upper</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCOPE_ENTRY__UPPER = 4;

	/**
	 * The feature id for the '<em><b>Constant</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCOPE_ENTRY__CONSTANT = 5;

	/**
	 * The feature id for the '<em><b>Percent Of Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCOPE_ENTRY__PERCENT_OF_VALUE = 6;

	/**
	 * The feature id for the '<em><b>Least</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCOPE_ENTRY__LEAST = 7;

	/**
	 * The number of structural features of the '<em>Scope Entry</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCOPE_ENTRY_FEATURE_COUNT = 8;


	/**
	 * Returns the meta object for class '{@link org.etalon.model.evidence.ReadingValue <em>Reading Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Reading Value</em>'.
	 * @see org.etalon.model.evidence.ReadingValue
	 * @generated
	 */
	EClass getReadingValue();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.evidence.ReadingValue#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.etalon.model.evidence.ReadingValue#getName()
	 * @see #getReadingValue()
	 * @generated
	 */
	EAttribute getReadingValue_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.evidence.ReadingValue#getValue <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Value</em>'.
	 * @see org.etalon.model.evidence.ReadingValue#getValue()
	 * @see #getReadingValue()
	 * @generated
	 */
	EAttribute getReadingValue_Value();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.evidence.ReadingValue#isTakenOver <em>Taken Over</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Taken Over</em>'.
	 * @see org.etalon.model.evidence.ReadingValue#isTakenOver()
	 * @see #getReadingValue()
	 * @generated
	 */
	EAttribute getReadingValue_TakenOver();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.evidence.InstrumentUsed <em>Instrument Used</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Instrument Used</em>'.
	 * @see org.etalon.model.evidence.InstrumentUsed
	 * @generated
	 */
	EClass getInstrumentUsed();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.evidence.InstrumentUsed#getRole <em>Role</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Role</em>'.
	 * @see org.etalon.model.evidence.InstrumentUsed#getRole()
	 * @see #getInstrumentUsed()
	 * @generated
	 */
	EAttribute getInstrumentUsed_Role();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.evidence.InstrumentUsed#getMeasurand <em>Measurand</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Measurand</em>'.
	 * @see org.etalon.model.evidence.InstrumentUsed#getMeasurand()
	 * @see #getInstrumentUsed()
	 * @generated
	 */
	EAttribute getInstrumentUsed_Measurand();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.evidence.InstrumentUsed#getFamily <em>Family</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Family</em>'.
	 * @see org.etalon.model.evidence.InstrumentUsed#getFamily()
	 * @see #getInstrumentUsed()
	 * @generated
	 */
	EAttribute getInstrumentUsed_Family();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.evidence.InstrumentUsed#getModel <em>Model</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Model</em>'.
	 * @see org.etalon.model.evidence.InstrumentUsed#getModel()
	 * @see #getInstrumentUsed()
	 * @generated
	 */
	EAttribute getInstrumentUsed_Model();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.evidence.InstrumentUsed#getSerialNumber <em>Serial Number</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Serial Number</em>'.
	 * @see org.etalon.model.evidence.InstrumentUsed#getSerialNumber()
	 * @see #getInstrumentUsed()
	 * @generated
	 */
	EAttribute getInstrumentUsed_SerialNumber();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.evidence.InstrumentUsed#isSimulated <em>Simulated</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Simulated</em>'.
	 * @see org.etalon.model.evidence.InstrumentUsed#isSimulated()
	 * @see #getInstrumentUsed()
	 * @generated
	 */
	EAttribute getInstrumentUsed_Simulated();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.evidence.StandardInstallation <em>Standard Installation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Standard Installation</em>'.
	 * @see org.etalon.model.evidence.StandardInstallation
	 * @generated
	 */
	EClass getStandardInstallation();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.evidence.StandardInstallation#getId <em>Id</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Id</em>'.
	 * @see org.etalon.model.evidence.StandardInstallation#getId()
	 * @see #getStandardInstallation()
	 * @generated
	 */
	EAttribute getStandardInstallation_Id();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.evidence.StandardInstallation#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.etalon.model.evidence.StandardInstallation#getName()
	 * @see #getStandardInstallation()
	 * @generated
	 */
	EAttribute getStandardInstallation_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.evidence.StandardInstallation#getRange <em>Range</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Range</em>'.
	 * @see org.etalon.model.evidence.StandardInstallation#getRange()
	 * @see #getStandardInstallation()
	 * @generated
	 */
	EAttribute getStandardInstallation_Range();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.evidence.StandardInstallation#getAccuracy <em>Accuracy</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Accuracy</em>'.
	 * @see org.etalon.model.evidence.StandardInstallation#getAccuracy()
	 * @see #getStandardInstallation()
	 * @generated
	 */
	EAttribute getStandardInstallation_Accuracy();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.evidence.StandardInstallation#getCertificateNumber <em>Certificate Number</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Certificate Number</em>'.
	 * @see org.etalon.model.evidence.StandardInstallation#getCertificateNumber()
	 * @see #getStandardInstallation()
	 * @generated
	 */
	EAttribute getStandardInstallation_CertificateNumber();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.evidence.StandardInstallation#getValidUntil <em>Valid Until</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Valid Until</em>'.
	 * @see org.etalon.model.evidence.StandardInstallation#getValidUntil()
	 * @see #getStandardInstallation()
	 * @generated
	 */
	EAttribute getStandardInstallation_ValidUntil();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.evidence.PreviousCalibration <em>Previous Calibration</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Previous Calibration</em>'.
	 * @see org.etalon.model.evidence.PreviousCalibration
	 * @generated
	 */
	EClass getPreviousCalibration();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.evidence.PreviousCalibration#getCertificateNumber <em>Certificate Number</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Certificate Number</em>'.
	 * @see org.etalon.model.evidence.PreviousCalibration#getCertificateNumber()
	 * @see #getPreviousCalibration()
	 * @generated
	 */
	EAttribute getPreviousCalibration_CertificateNumber();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.evidence.PreviousCalibration#getCalibrated <em>Calibrated</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Calibrated</em>'.
	 * @see org.etalon.model.evidence.PreviousCalibration#getCalibrated()
	 * @see #getPreviousCalibration()
	 * @generated
	 */
	EAttribute getPreviousCalibration_Calibrated();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.model.evidence.PreviousCalibration#getResults <em>Results</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Results</em>'.
	 * @see org.etalon.model.evidence.PreviousCalibration#getResults()
	 * @see #getPreviousCalibration()
	 * @generated
	 */
	EReference getPreviousCalibration_Results();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.evidence.PreviousResult <em>Previous Result</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Previous Result</em>'.
	 * @see org.etalon.model.evidence.PreviousResult
	 * @generated
	 */
	EClass getPreviousResult();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.evidence.PreviousResult#getItem <em>Item</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Item</em>'.
	 * @see org.etalon.model.evidence.PreviousResult#getItem()
	 * @see #getPreviousResult()
	 * @generated
	 */
	EAttribute getPreviousResult_Item();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.evidence.PreviousResult#getQuantity <em>Quantity</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Quantity</em>'.
	 * @see org.etalon.model.evidence.PreviousResult#getQuantity()
	 * @see #getPreviousResult()
	 * @generated
	 */
	EAttribute getPreviousResult_Quantity();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.evidence.PreviousResult#getPoint <em>Point</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Point</em>'.
	 * @see org.etalon.model.evidence.PreviousResult#getPoint()
	 * @see #getPreviousResult()
	 * @generated
	 */
	EAttribute getPreviousResult_Point();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.evidence.PreviousResult#getPointUnit <em>Point Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Point Unit</em>'.
	 * @see org.etalon.model.evidence.PreviousResult#getPointUnit()
	 * @see #getPreviousResult()
	 * @generated
	 */
	EAttribute getPreviousResult_PointUnit();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.evidence.PreviousResult#getStroke <em>Stroke</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Stroke</em>'.
	 * @see org.etalon.model.evidence.PreviousResult#getStroke()
	 * @see #getPreviousResult()
	 * @generated
	 */
	EAttribute getPreviousResult_Stroke();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.evidence.PreviousResult#getValue <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Value</em>'.
	 * @see org.etalon.model.evidence.PreviousResult#getValue()
	 * @see #getPreviousResult()
	 * @generated
	 */
	EAttribute getPreviousResult_Value();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.evidence.PreviousResult#getUnit <em>Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit</em>'.
	 * @see org.etalon.model.evidence.PreviousResult#getUnit()
	 * @see #getPreviousResult()
	 * @generated
	 */
	EAttribute getPreviousResult_Unit();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.evidence.ScopeEntry <em>Scope Entry</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Scope Entry</em>'.
	 * @see org.etalon.model.evidence.ScopeEntry
	 * @generated
	 */
	EClass getScopeEntry();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.evidence.ScopeEntry#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.etalon.model.evidence.ScopeEntry#getName()
	 * @see #getScopeEntry()
	 * @generated
	 */
	EAttribute getScopeEntry_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.evidence.ScopeEntry#getProcedures <em>Procedures</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Procedures</em>'.
	 * @see org.etalon.model.evidence.ScopeEntry#getProcedures()
	 * @see #getScopeEntry()
	 * @generated
	 */
	EAttribute getScopeEntry_Procedures();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.evidence.ScopeEntry#getUnit <em>Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit</em>'.
	 * @see org.etalon.model.evidence.ScopeEntry#getUnit()
	 * @see #getScopeEntry()
	 * @generated
	 */
	EAttribute getScopeEntry_Unit();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.evidence.ScopeEntry#getLower <em>Lower</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Lower</em>'.
	 * @see org.etalon.model.evidence.ScopeEntry#getLower()
	 * @see #getScopeEntry()
	 * @generated
	 */
	EAttribute getScopeEntry_Lower();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.evidence.ScopeEntry#getUpper <em>Upper</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Upper</em>'.
	 * @see org.etalon.model.evidence.ScopeEntry#getUpper()
	 * @see #getScopeEntry()
	 * @generated
	 */
	EAttribute getScopeEntry_Upper();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.evidence.ScopeEntry#getConstant <em>Constant</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Constant</em>'.
	 * @see org.etalon.model.evidence.ScopeEntry#getConstant()
	 * @see #getScopeEntry()
	 * @generated
	 */
	EAttribute getScopeEntry_Constant();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.evidence.ScopeEntry#getPercentOfValue <em>Percent Of Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Percent Of Value</em>'.
	 * @see org.etalon.model.evidence.ScopeEntry#getPercentOfValue()
	 * @see #getScopeEntry()
	 * @generated
	 */
	EAttribute getScopeEntry_PercentOfValue();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.evidence.ScopeEntry#getLeast <em>Least</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Least</em>'.
	 * @see org.etalon.model.evidence.ScopeEntry#getLeast()
	 * @see #getScopeEntry()
	 * @generated
	 */
	EAttribute getScopeEntry_Least();

	/**
	 * Returns the factory that creates the instances of the model.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the factory that creates the instances of the model.
	 * @generated
	 */
	EvidenceFactory getEvidenceFactory();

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
		 * The meta object literal for the '{@link org.etalon.model.evidence.impl.ReadingValueImpl <em>Reading Value</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.evidence.impl.ReadingValueImpl
		 * @see org.etalon.model.evidence.impl.EvidencePackageImpl#getReadingValue()
		 * @generated
		 */
		EClass READING_VALUE = eINSTANCE.getReadingValue();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute READING_VALUE__NAME = eINSTANCE.getReadingValue_Name();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute READING_VALUE__VALUE = eINSTANCE.getReadingValue_Value();

		/**
		 * The meta object literal for the '<em><b>Taken Over</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute READING_VALUE__TAKEN_OVER = eINSTANCE.getReadingValue_TakenOver();

		/**
		 * The meta object literal for the '{@link org.etalon.model.evidence.impl.InstrumentUsedImpl <em>Instrument Used</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.evidence.impl.InstrumentUsedImpl
		 * @see org.etalon.model.evidence.impl.EvidencePackageImpl#getInstrumentUsed()
		 * @generated
		 */
		EClass INSTRUMENT_USED = eINSTANCE.getInstrumentUsed();

		/**
		 * The meta object literal for the '<em><b>Role</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INSTRUMENT_USED__ROLE = eINSTANCE.getInstrumentUsed_Role();

		/**
		 * The meta object literal for the '<em><b>Measurand</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INSTRUMENT_USED__MEASURAND = eINSTANCE.getInstrumentUsed_Measurand();

		/**
		 * The meta object literal for the '<em><b>Family</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INSTRUMENT_USED__FAMILY = eINSTANCE.getInstrumentUsed_Family();

		/**
		 * The meta object literal for the '<em><b>Model</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INSTRUMENT_USED__MODEL = eINSTANCE.getInstrumentUsed_Model();

		/**
		 * The meta object literal for the '<em><b>Serial Number</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INSTRUMENT_USED__SERIAL_NUMBER = eINSTANCE.getInstrumentUsed_SerialNumber();

		/**
		 * The meta object literal for the '<em><b>Simulated</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INSTRUMENT_USED__SIMULATED = eINSTANCE.getInstrumentUsed_Simulated();

		/**
		 * The meta object literal for the '{@link org.etalon.model.evidence.impl.StandardInstallationImpl <em>Standard Installation</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.evidence.impl.StandardInstallationImpl
		 * @see org.etalon.model.evidence.impl.EvidencePackageImpl#getStandardInstallation()
		 * @generated
		 */
		EClass STANDARD_INSTALLATION = eINSTANCE.getStandardInstallation();

		/**
		 * The meta object literal for the '<em><b>Id</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STANDARD_INSTALLATION__ID = eINSTANCE.getStandardInstallation_Id();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STANDARD_INSTALLATION__NAME = eINSTANCE.getStandardInstallation_Name();

		/**
		 * The meta object literal for the '<em><b>Range</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STANDARD_INSTALLATION__RANGE = eINSTANCE.getStandardInstallation_Range();

		/**
		 * The meta object literal for the '<em><b>Accuracy</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STANDARD_INSTALLATION__ACCURACY = eINSTANCE.getStandardInstallation_Accuracy();

		/**
		 * The meta object literal for the '<em><b>Certificate Number</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STANDARD_INSTALLATION__CERTIFICATE_NUMBER = eINSTANCE.getStandardInstallation_CertificateNumber();

		/**
		 * The meta object literal for the '<em><b>Valid Until</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STANDARD_INSTALLATION__VALID_UNTIL = eINSTANCE.getStandardInstallation_ValidUntil();

		/**
		 * The meta object literal for the '{@link org.etalon.model.evidence.impl.PreviousCalibrationImpl <em>Previous Calibration</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.evidence.impl.PreviousCalibrationImpl
		 * @see org.etalon.model.evidence.impl.EvidencePackageImpl#getPreviousCalibration()
		 * @generated
		 */
		EClass PREVIOUS_CALIBRATION = eINSTANCE.getPreviousCalibration();

		/**
		 * The meta object literal for the '<em><b>Certificate Number</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PREVIOUS_CALIBRATION__CERTIFICATE_NUMBER = eINSTANCE.getPreviousCalibration_CertificateNumber();

		/**
		 * The meta object literal for the '<em><b>Calibrated</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PREVIOUS_CALIBRATION__CALIBRATED = eINSTANCE.getPreviousCalibration_Calibrated();

		/**
		 * The meta object literal for the '<em><b>Results</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PREVIOUS_CALIBRATION__RESULTS = eINSTANCE.getPreviousCalibration_Results();

		/**
		 * The meta object literal for the '{@link org.etalon.model.evidence.impl.PreviousResultImpl <em>Previous Result</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.evidence.impl.PreviousResultImpl
		 * @see org.etalon.model.evidence.impl.EvidencePackageImpl#getPreviousResult()
		 * @generated
		 */
		EClass PREVIOUS_RESULT = eINSTANCE.getPreviousResult();

		/**
		 * The meta object literal for the '<em><b>Item</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PREVIOUS_RESULT__ITEM = eINSTANCE.getPreviousResult_Item();

		/**
		 * The meta object literal for the '<em><b>Quantity</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PREVIOUS_RESULT__QUANTITY = eINSTANCE.getPreviousResult_Quantity();

		/**
		 * The meta object literal for the '<em><b>Point</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PREVIOUS_RESULT__POINT = eINSTANCE.getPreviousResult_Point();

		/**
		 * The meta object literal for the '<em><b>Point Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PREVIOUS_RESULT__POINT_UNIT = eINSTANCE.getPreviousResult_PointUnit();

		/**
		 * The meta object literal for the '<em><b>Stroke</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PREVIOUS_RESULT__STROKE = eINSTANCE.getPreviousResult_Stroke();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PREVIOUS_RESULT__VALUE = eINSTANCE.getPreviousResult_Value();

		/**
		 * The meta object literal for the '<em><b>Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PREVIOUS_RESULT__UNIT = eINSTANCE.getPreviousResult_Unit();

		/**
		 * The meta object literal for the '{@link org.etalon.model.evidence.impl.ScopeEntryImpl <em>Scope Entry</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.evidence.impl.ScopeEntryImpl
		 * @see org.etalon.model.evidence.impl.EvidencePackageImpl#getScopeEntry()
		 * @generated
		 */
		EClass SCOPE_ENTRY = eINSTANCE.getScopeEntry();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SCOPE_ENTRY__NAME = eINSTANCE.getScopeEntry_Name();

		/**
		 * The meta object literal for the '<em><b>Procedures</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SCOPE_ENTRY__PROCEDURES = eINSTANCE.getScopeEntry_Procedures();

		/**
		 * The meta object literal for the '<em><b>Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SCOPE_ENTRY__UNIT = eINSTANCE.getScopeEntry_Unit();

		/**
		 * The meta object literal for the '<em><b>Lower</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SCOPE_ENTRY__LOWER = eINSTANCE.getScopeEntry_Lower();

		/**
		 * The meta object literal for the '<em><b>Upper</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SCOPE_ENTRY__UPPER = eINSTANCE.getScopeEntry_Upper();

		/**
		 * The meta object literal for the '<em><b>Constant</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SCOPE_ENTRY__CONSTANT = eINSTANCE.getScopeEntry_Constant();

		/**
		 * The meta object literal for the '<em><b>Percent Of Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SCOPE_ENTRY__PERCENT_OF_VALUE = eINSTANCE.getScopeEntry_PercentOfValue();

		/**
		 * The meta object literal for the '<em><b>Least</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SCOPE_ENTRY__LEAST = eINSTANCE.getScopeEntry_Least();

	}

} //EvidencePackage
