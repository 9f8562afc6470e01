/**
 */
package org.etalon.lab.assurance.model;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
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
 * @see org.etalon.lab.assurance.model.AssuranceFactory
 * @model kind="package"
 * @generated
 */
public interface AssurancePackage extends EPackage {
	/**
	 * The package name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNAME = "model";

	/**
	 * The package namespace URI.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_URI = "urn:etalon:assurance";

	/**
	 * The package namespace name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_PREFIX = "assurance";

	/**
	 * The singleton instance of the package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	AssurancePackage eINSTANCE = org.etalon.lab.assurance.model.impl.AssurancePackageImpl.init();

	/**
	 * The meta object id for the '{@link org.etalon.lab.assurance.model.impl.CheckPlanImpl <em>Check Plan</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.lab.assurance.model.impl.CheckPlanImpl
	 * @see org.etalon.lab.assurance.model.impl.AssurancePackageImpl#getCheckPlan()
	 * @generated
	 */
	int CHECK_PLAN = 0;

	/**
	 * The feature id for the '<em><b>Format Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHECK_PLAN__FORMAT_VERSION = CommonPackage.DOCUMENT__FORMAT_VERSION;

	/**
	 * The feature id for the '<em><b>Method</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHECK_PLAN__METHOD = CommonPackage.DOCUMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHECK_PLAN__UNIT = CommonPackage.DOCUMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Reference</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHECK_PLAN__REFERENCE = CommonPackage.DOCUMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Limit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHECK_PLAN__LIMIT = CommonPackage.DOCUMENT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Interval Days</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHECK_PLAN__INTERVAL_DAYS = CommonPackage.DOCUMENT_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Since</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHECK_PLAN__SINCE = CommonPackage.DOCUMENT_FEATURE_COUNT + 5;

	/**
	 * The number of structural features of the '<em>Check Plan</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHECK_PLAN_FEATURE_COUNT = CommonPackage.DOCUMENT_FEATURE_COUNT + 6;

	/**
	 * The meta object id for the '{@link org.etalon.lab.assurance.model.impl.CheckLogImpl <em>Check Log</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.lab.assurance.model.impl.CheckLogImpl
	 * @see org.etalon.lab.assurance.model.impl.AssurancePackageImpl#getCheckLog()
	 * @generated
	 */
	int CHECK_LOG = 1;

	/**
	 * The feature id for the '<em><b>Format Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHECK_LOG__FORMAT_VERSION = CommonPackage.DOCUMENT__FORMAT_VERSION;

	/**
	 * The feature id for the '<em><b>Checks</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHECK_LOG__CHECKS = CommonPackage.DOCUMENT_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Check Log</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHECK_LOG_FEATURE_COUNT = CommonPackage.DOCUMENT_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.etalon.lab.assurance.model.impl.IntermediateCheckImpl <em>Intermediate Check</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.lab.assurance.model.impl.IntermediateCheckImpl
	 * @see org.etalon.lab.assurance.model.impl.AssurancePackageImpl#getIntermediateCheck()
	 * @generated
	 */
	int INTERMEDIATE_CHECK = 2;

	/**
	 * The feature id for the '<em><b>Date</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INTERMEDIATE_CHECK__DATE = 0;

	/**
	 * The feature id for the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INTERMEDIATE_CHECK__VALUE = 1;

	/**
	 * The feature id for the '<em><b>Reference</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INTERMEDIATE_CHECK__REFERENCE = 2;

	/**
	 * The feature id for the '<em><b>Limit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INTERMEDIATE_CHECK__LIMIT = 3;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INTERMEDIATE_CHECK__UNIT = 4;

	/**
	 * The feature id for the '<em><b>Remark</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INTERMEDIATE_CHECK__REMARK = 5;

	/**
	 * The feature id for the '<em><b>Readings</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INTERMEDIATE_CHECK__READINGS = 6;

	/**
	 * The number of structural features of the '<em>Intermediate Check</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INTERMEDIATE_CHECK_FEATURE_COUNT = 7;

	/**
	 * The meta object id for the '{@link org.etalon.lab.assurance.model.impl.ComparisonImpl <em>Comparison</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.lab.assurance.model.impl.ComparisonImpl
	 * @see org.etalon.lab.assurance.model.impl.AssurancePackageImpl#getComparison()
	 * @generated
	 */
	int COMPARISON = 3;

	/**
	 * The feature id for the '<em><b>Format Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPARISON__FORMAT_VERSION = CommonPackage.DOCUMENT__FORMAT_VERSION;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPARISON__NAME = CommonPackage.DOCUMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Date</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPARISON__DATE = CommonPackage.DOCUMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPARISON__UNIT = CommonPackage.DOCUMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPARISON__VALUE = CommonPackage.DOCUMENT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Uncertainty</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPARISON__UNCERTAINTY = CommonPackage.DOCUMENT_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Reference</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPARISON__REFERENCE = CommonPackage.DOCUMENT_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Reference Uncertainty</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPARISON__REFERENCE_UNCERTAINTY = CommonPackage.DOCUMENT_FEATURE_COUNT + 6;

	/**
	 * The number of structural features of the '<em>Comparison</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPARISON_FEATURE_COUNT = CommonPackage.DOCUMENT_FEATURE_COUNT + 7;

	/**
	 * The meta object id for the '{@link org.etalon.lab.assurance.model.impl.EquipmentRecordImpl <em>Equipment Record</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.lab.assurance.model.impl.EquipmentRecordImpl
	 * @see org.etalon.lab.assurance.model.impl.AssurancePackageImpl#getEquipmentRecord()
	 * @generated
	 */
	int EQUIPMENT_RECORD = 4;

	/**
	 * The feature id for the '<em><b>Format Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EQUIPMENT_RECORD__FORMAT_VERSION = CommonPackage.DOCUMENT__FORMAT_VERSION;

	/**
	 * The feature id for the '<em><b>Location</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EQUIPMENT_RECORD__LOCATION = CommonPackage.DOCUMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Firmware</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EQUIPMENT_RECORD__FIRMWARE = CommonPackage.DOCUMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Maintenance</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EQUIPMENT_RECORD__MAINTENANCE = CommonPackage.DOCUMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Attachments</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EQUIPMENT_RECORD__ATTACHMENTS = CommonPackage.DOCUMENT_FEATURE_COUNT + 3;

	/**
	 * The number of structural features of the '<em>Equipment Record</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EQUIPMENT_RECORD_FEATURE_COUNT = CommonPackage.DOCUMENT_FEATURE_COUNT + 4;

	/**
	 * The meta object id for the '{@link org.etalon.lab.assurance.model.impl.MaintenanceImpl <em>Maintenance</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.lab.assurance.model.impl.MaintenanceImpl
	 * @see org.etalon.lab.assurance.model.impl.AssurancePackageImpl#getMaintenance()
	 * @generated
	 */
	int MAINTENANCE = 5;

	/**
	 * The feature id for the '<em><b>Date</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MAINTENANCE__DATE = 0;

	/**
	 * The feature id for the '<em><b>Work</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MAINTENANCE__WORK = 1;

	/**
	 * The feature id for the '<em><b>Done By</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MAINTENANCE__DONE_BY = 2;

	/**
	 * The number of structural features of the '<em>Maintenance</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MAINTENANCE_FEATURE_COUNT = 3;

	/**
	 * The meta object id for the '{@link org.etalon.lab.assurance.model.impl.AttachmentImpl <em>Attachment</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.lab.assurance.model.impl.AttachmentImpl
	 * @see org.etalon.lab.assurance.model.impl.AssurancePackageImpl#getAttachment()
	 * @generated
	 */
	int ATTACHMENT = 6;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ATTACHMENT__NAME = 0;

	/**
	 * The feature id for the '<em><b>Certificate Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ATTACHMENT__CERTIFICATE_NUMBER = 1;

	/**
	 * The feature id for the '<em><b>Date</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ATTACHMENT__DATE = 2;

	/**
	 * The feature id for the '<em><b>Size</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ATTACHMENT__SIZE = 3;

	/**
	 * The feature id for the '<em><b>Sha256</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ATTACHMENT__SHA256 = 4;

	/**
	 * The number of structural features of the '<em>Attachment</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ATTACHMENT_FEATURE_COUNT = 5;

	/**
	 * The meta object id for the '{@link org.etalon.lab.assurance.model.impl.AttachedContentImpl <em>Attached Content</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.lab.assurance.model.impl.AttachedContentImpl
	 * @see org.etalon.lab.assurance.model.impl.AssurancePackageImpl#getAttachedContent()
	 * @generated
	 */
	int ATTACHED_CONTENT = 7;

	/**
	 * The feature id for the '<em><b>Format Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ATTACHED_CONTENT__FORMAT_VERSION = CommonPackage.DOCUMENT__FORMAT_VERSION;

	/**
	 * The feature id for the '<em><b>Bytes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ATTACHED_CONTENT__BYTES = CommonPackage.DOCUMENT_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Attached Content</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ATTACHED_CONTENT_FEATURE_COUNT = CommonPackage.DOCUMENT_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '<em>Bytes</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.lab.assurance.model.impl.AssurancePackageImpl#getBytes()
	 * @generated
	 */
	int BYTES = 8;


	/**
	 * Returns the meta object for class '{@link org.etalon.lab.assurance.model.CheckPlan <em>Check Plan</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Check Plan</em>'.
	 * @see org.etalon.lab.assurance.model.CheckPlan
	 * @generated
	 */
	EClass getCheckPlan();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.lab.assurance.model.CheckPlan#getMethod <em>Method</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Method</em>'.
	 * @see org.etalon.lab.assurance.model.CheckPlan#getMethod()
	 * @see #getCheckPlan()
	 * @generated
	 */
	EAttribute getCheckPlan_Method();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.lab.assurance.model.CheckPlan#getUnit <em>Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit</em>'.
	 * @see org.etalon.lab.assurance.model.CheckPlan#getUnit()
	 * @see #getCheckPlan()
	 * @generated
	 */
	EAttribute getCheckPlan_Unit();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.lab.assurance.model.CheckPlan#getReference <em>Reference</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Reference</em>'.
	 * @see org.etalon.lab.assurance.model.CheckPlan#getReference()
	 * @see #getCheckPlan()
	 * @generated
	 */
	EAttribute getCheckPlan_Reference();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.lab.assurance.model.CheckPlan#getLimit <em>Limit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Limit</em>'.
	 * @see org.etalon.lab.assurance.model.CheckPlan#getLimit()
	 * @see #getCheckPlan()
	 * @generated
	 */
	EAttribute getCheckPlan_Limit();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.lab.assurance.model.CheckPlan#getIntervalDays <em>Interval Days</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Interval Days</em>'.
	 * @see org.etalon.lab.assurance.model.CheckPlan#getIntervalDays()
	 * @see #getCheckPlan()
	 * @generated
	 */
	EAttribute getCheckPlan_IntervalDays();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.lab.assurance.model.CheckPlan#getSince <em>Since</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Since</em>'.
	 * @see org.etalon.lab.assurance.model.CheckPlan#getSince()
	 * @see #getCheckPlan()
	 * @generated
	 */
	EAttribute getCheckPlan_Since();

	/**
	 * Returns the meta object for class '{@link org.etalon.lab.assurance.model.CheckLog <em>Check Log</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Check Log</em>'.
	 * @see org.etalon.lab.assurance.model.CheckLog
	 * @generated
	 */
	EClass getCheckLog();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.lab.assurance.model.CheckLog#getChecks <em>Checks</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Checks</em>'.
	 * @see org.etalon.lab.assurance.model.CheckLog#getChecks()
	 * @see #getCheckLog()
	 * @generated
	 */
	EReference getCheckLog_Checks();

	/**
	 * Returns the meta object for class '{@link org.etalon.lab.assurance.model.IntermediateCheck <em>Intermediate Check</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Intermediate Check</em>'.
	 * @see org.etalon.lab.assurance.model.IntermediateCheck
	 * @generated
	 */
	EClass getIntermediateCheck();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.lab.assurance.model.IntermediateCheck#getDate <em>Date</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Date</em>'.
	 * @see org.etalon.lab.assurance.model.IntermediateCheck#getDate()
	 * @see #getIntermediateCheck()
	 * @generated
	 */
	EAttribute getIntermediateCheck_Date();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.lab.assurance.model.IntermediateCheck#getValue <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Value</em>'.
	 * @see org.etalon.lab.assurance.model.IntermediateCheck#getValue()
	 * @see #getIntermediateCheck()
	 * @generated
	 */
	EAttribute getIntermediateCheck_Value();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.lab.assurance.model.IntermediateCheck#getReference <em>Reference</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Reference</em>'.
	 * @see org.etalon.lab.assurance.model.IntermediateCheck#getReference()
	 * @see #getIntermediateCheck()
	 * @generated
	 */
	EAttribute getIntermediateCheck_Reference();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.lab.assurance.model.IntermediateCheck#getLimit <em>Limit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Limit</em>'.
	 * @see org.etalon.lab.assurance.model.IntermediateCheck#getLimit()
	 * @see #getIntermediateCheck()
	 * @generated
	 */
	EAttribute getIntermediateCheck_Limit();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.lab.assurance.model.IntermediateCheck#getUnit <em>Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit</em>'.
	 * @see org.etalon.lab.assurance.model.IntermediateCheck#getUnit()
	 * @see #getIntermediateCheck()
	 * @generated
	 */
	EAttribute getIntermediateCheck_Unit();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.lab.assurance.model.IntermediateCheck#getRemark <em>Remark</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Remark</em>'.
	 * @see org.etalon.lab.assurance.model.IntermediateCheck#getRemark()
	 * @see #getIntermediateCheck()
	 * @generated
	 */
	EAttribute getIntermediateCheck_Remark();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.lab.assurance.model.IntermediateCheck#getReadings <em>Readings</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Readings</em>'.
	 * @see org.etalon.lab.assurance.model.IntermediateCheck#getReadings()
	 * @see #getIntermediateCheck()
	 * @generated
	 */
	EAttribute getIntermediateCheck_Readings();

	/**
	 * Returns the meta object for class '{@link org.etalon.lab.assurance.model.Comparison <em>Comparison</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Comparison</em>'.
	 * @see org.etalon.lab.assurance.model.Comparison
	 * @generated
	 */
	EClass getComparison();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.lab.assurance.model.Comparison#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.etalon.lab.assurance.model.Comparison#getName()
	 * @see #getComparison()
	 * @generated
	 */
	EAttribute getComparison_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.lab.assurance.model.Comparison#getDate <em>Date</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Date</em>'.
	 * @see org.etalon.lab.assurance.model.Comparison#getDate()
	 * @see #getComparison()
	 * @generated
	 */
	EAttribute getComparison_Date();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.lab.assurance.model.Comparison#getUnit <em>Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit</em>'.
	 * @see org.etalon.lab.assurance.model.Comparison#getUnit()
	 * @see #getComparison()
	 * @generated
	 */
	EAttribute getComparison_Unit();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.lab.assurance.model.Comparison#getValue <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Value</em>'.
	 * @see org.etalon.lab.assurance.model.Comparison#getValue()
	 * @see #getComparison()
	 * @generated
	 */
	EAttribute getComparison_Value();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.lab.assurance.model.Comparison#getUncertainty <em>Uncertainty</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Uncertainty</em>'.
	 * @see org.etalon.lab.assurance.model.Comparison#getUncertainty()
	 * @see #getComparison()
	 * @generated
	 */
	EAttribute getComparison_Uncertainty();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.lab.assurance.model.Comparison#getReference <em>Reference</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Reference</em>'.
	 * @see org.etalon.lab.assurance.model.Comparison#getReference()
	 * @see #getComparison()
	 * @generated
	 */
	EAttribute getComparison_Reference();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.lab.assurance.model.Comparison#getReferenceUncertainty <em>Reference Uncertainty</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Reference Uncertainty</em>'.
	 * @see org.etalon.lab.assurance.model.Comparison#getReferenceUncertainty()
	 * @see #getComparison()
	 * @generated
	 */
	EAttribute getComparison_ReferenceUncertainty();

	/**
	 * Returns the meta object for class '{@link org.etalon.lab.assurance.model.EquipmentRecord <em>Equipment Record</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Equipment Record</em>'.
	 * @see org.etalon.lab.assurance.model.EquipmentRecord
	 * @generated
	 */
	EClass getEquipmentRecord();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.lab.assurance.model.EquipmentRecord#getLocation <em>Location</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Location</em>'.
	 * @see org.etalon.lab.assurance.model.EquipmentRecord#getLocation()
	 * @see #getEquipmentRecord()
	 * @generated
	 */
	EAttribute getEquipmentRecord_Location();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.lab.assurance.model.EquipmentRecord#getFirmware <em>Firmware</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Firmware</em>'.
	 * @see org.etalon.lab.assurance.model.EquipmentRecord#getFirmware()
	 * @see #getEquipmentRecord()
	 * @generated
	 */
	EAttribute getEquipmentRecord_Firmware();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.lab.assurance.model.EquipmentRecord#getMaintenance <em>Maintenance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Maintenance</em>'.
	 * @see org.etalon.lab.assurance.model.EquipmentRecord#getMaintenance()
	 * @see #getEquipmentRecord()
	 * @generated
	 */
	EReference getEquipmentRecord_Maintenance();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.lab.assurance.model.EquipmentRecord#getAttachments <em>Attachments</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Attachments</em>'.
	 * @see org.etalon.lab.assurance.model.EquipmentRecord#getAttachments()
	 * @see #getEquipmentRecord()
	 * @generated
	 */
	EReference getEquipmentRecord_Attachments();

	/**
	 * Returns the meta object for class '{@link org.etalon.lab.assurance.model.Maintenance <em>Maintenance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Maintenance</em>'.
	 * @see org.etalon.lab.assurance.model.Maintenance
	 * @generated
	 */
	EClass getMaintenance();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.lab.assurance.model.Maintenance#getDate <em>Date</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Date</em>'.
	 * @see org.etalon.lab.assurance.model.Maintenance#getDate()
	 * @see #getMaintenance()
	 * @generated
	 */
	EAttribute getMaintenance_Date();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.lab.assurance.model.Maintenance#getWork <em>Work</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Work</em>'.
	 * @see org.etalon.lab.assurance.model.Maintenance#getWork()
	 * @see #getMaintenance()
	 * @generated
	 */
	EAttribute getMaintenance_Work();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.lab.assurance.model.Maintenance#getDoneBy <em>Done By</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Done By</em>'.
	 * @see org.etalon.lab.assurance.model.Maintenance#getDoneBy()
	 * @see #getMaintenance()
	 * @generated
	 */
	EAttribute getMaintenance_DoneBy();

	/**
	 * Returns the meta object for class '{@link org.etalon.lab.assurance.model.Attachment <em>Attachment</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Attachment</em>'.
	 * @see org.etalon.lab.assurance.model.Attachment
	 * @generated
	 */
	EClass getAttachment();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.lab.assurance.model.Attachment#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.etalon.lab.assurance.model.Attachment#getName()
	 * @see #getAttachment()
	 * @generated
	 */
	EAttribute getAttachment_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.lab.assurance.model.Attachment#getCertificateNumber <em>Certificate Number</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Certificate Number</em>'.
	 * @see org.etalon.lab.assurance.model.Attachment#getCertificateNumber()
	 * @see #getAttachment()
	 * @generated
	 */
	EAttribute getAttachment_CertificateNumber();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.lab.assurance.model.Attachment#getDate <em>Date</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Date</em>'.
	 * @see org.etalon.lab.assurance.model.Attachment#getDate()
	 * @see #getAttachment()
	 * @generated
	 */
	EAttribute getAttachment_Date();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.lab.assurance.model.Attachment#getSize <em>Size</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Size</em>'.
	 * @see org.etalon.lab.assurance.model.Attachment#getSize()
	 * @see #getAttachment()
	 * @generated
	 */
	EAttribute getAttachment_Size();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.lab.assurance.model.Attachment#getSha256 <em>Sha256</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Sha256</em>'.
	 * @see org.etalon.lab.assurance.model.Attachment#getSha256()
	 * @see #getAttachment()
	 * @generated
	 */
	EAttribute getAttachment_Sha256();

	/**
	 * Returns the meta object for class '{@link org.etalon.lab.assurance.model.AttachedContent <em>Attached Content</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Attached Content</em>'.
	 * @see org.etalon.lab.assurance.model.AttachedContent
	 * @generated
	 */
	EClass getAttachedContent();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.lab.assurance.model.AttachedContent#getBytes <em>Bytes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Bytes</em>'.
	 * @see org.etalon.lab.assurance.model.AttachedContent#getBytes()
	 * @see #getAttachedContent()
	 * @generated
	 */
	EAttribute getAttachedContent_Bytes();

	/**
	 * Returns the meta object for data type '<em>Bytes</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
     * <!-- begin-model-doc -->
     * In Base64.
     * <!-- end-model-doc -->
	 * @return the meta object for data type '<em>Bytes</em>'.
	 * @model instanceClass="byte[]"
	 * @generated
	 */
	EDataType getBytes();

	/**
	 * Returns the factory that creates the instances of the model.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the factory that creates the instances of the model.
	 * @generated
	 */
	AssuranceFactory getAssuranceFactory();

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
		 * The meta object literal for the '{@link org.etalon.lab.assurance.model.impl.CheckPlanImpl <em>Check Plan</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.lab.assurance.model.impl.CheckPlanImpl
		 * @see org.etalon.lab.assurance.model.impl.AssurancePackageImpl#getCheckPlan()
		 * @generated
		 */
		EClass CHECK_PLAN = eINSTANCE.getCheckPlan();

		/**
		 * The meta object literal for the '<em><b>Method</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CHECK_PLAN__METHOD = eINSTANCE.getCheckPlan_Method();

		/**
		 * The meta object literal for the '<em><b>Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CHECK_PLAN__UNIT = eINSTANCE.getCheckPlan_Unit();

		/**
		 * The meta object literal for the '<em><b>Reference</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CHECK_PLAN__REFERENCE = eINSTANCE.getCheckPlan_Reference();

		/**
		 * The meta object literal for the '<em><b>Limit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CHECK_PLAN__LIMIT = eINSTANCE.getCheckPlan_Limit();

		/**
		 * The meta object literal for the '<em><b>Interval Days</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CHECK_PLAN__INTERVAL_DAYS = eINSTANCE.getCheckPlan_IntervalDays();

		/**
		 * The meta object literal for the '<em><b>Since</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CHECK_PLAN__SINCE = eINSTANCE.getCheckPlan_Since();

		/**
		 * The meta object literal for the '{@link org.etalon.lab.assurance.model.impl.CheckLogImpl <em>Check Log</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.lab.assurance.model.impl.CheckLogImpl
		 * @see org.etalon.lab.assurance.model.impl.AssurancePackageImpl#getCheckLog()
		 * @generated
		 */
		EClass CHECK_LOG = eINSTANCE.getCheckLog();

		/**
		 * The meta object literal for the '<em><b>Checks</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CHECK_LOG__CHECKS = eINSTANCE.getCheckLog_Checks();

		/**
		 * The meta object literal for the '{@link org.etalon.lab.assurance.model.impl.IntermediateCheckImpl <em>Intermediate Check</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.lab.assurance.model.impl.IntermediateCheckImpl
		 * @see org.etalon.lab.assurance.model.impl.AssurancePackageImpl#getIntermediateCheck()
		 * @generated
		 */
		EClass INTERMEDIATE_CHECK = eINSTANCE.getIntermediateCheck();

		/**
		 * The meta object literal for the '<em><b>Date</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INTERMEDIATE_CHECK__DATE = eINSTANCE.getIntermediateCheck_Date();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INTERMEDIATE_CHECK__VALUE = eINSTANCE.getIntermediateCheck_Value();

		/**
		 * The meta object literal for the '<em><b>Reference</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INTERMEDIATE_CHECK__REFERENCE = eINSTANCE.getIntermediateCheck_Reference();

		/**
		 * The meta object literal for the '<em><b>Limit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INTERMEDIATE_CHECK__LIMIT = eINSTANCE.getIntermediateCheck_Limit();

		/**
		 * The meta object literal for the '<em><b>Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INTERMEDIATE_CHECK__UNIT = eINSTANCE.getIntermediateCheck_Unit();

		/**
		 * The meta object literal for the '<em><b>Remark</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INTERMEDIATE_CHECK__REMARK = eINSTANCE.getIntermediateCheck_Remark();

		/**
		 * The meta object literal for the '<em><b>Readings</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INTERMEDIATE_CHECK__READINGS = eINSTANCE.getIntermediateCheck_Readings();

		/**
		 * The meta object literal for the '{@link org.etalon.lab.assurance.model.impl.ComparisonImpl <em>Comparison</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.lab.assurance.model.impl.ComparisonImpl
		 * @see org.etalon.lab.assurance.model.impl.AssurancePackageImpl#getComparison()
		 * @generated
		 */
		EClass COMPARISON = eINSTANCE.getComparison();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COMPARISON__NAME = eINSTANCE.getComparison_Name();

		/**
		 * The meta object literal for the '<em><b>Date</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COMPARISON__DATE = eINSTANCE.getComparison_Date();

		/**
		 * The meta object literal for the '<em><b>Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COMPARISON__UNIT = eINSTANCE.getComparison_Unit();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COMPARISON__VALUE = eINSTANCE.getComparison_Value();

		/**
		 * The meta object literal for the '<em><b>Uncertainty</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COMPARISON__UNCERTAINTY = eINSTANCE.getComparison_Uncertainty();

		/**
		 * The meta object literal for the '<em><b>Reference</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COMPARISON__REFERENCE = eINSTANCE.getComparison_Reference();

		/**
		 * The meta object literal for the '<em><b>Reference Uncertainty</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COMPARISON__REFERENCE_UNCERTAINTY = eINSTANCE.getComparison_ReferenceUncertainty();

		/**
		 * The meta object literal for the '{@link org.etalon.lab.assurance.model.impl.EquipmentRecordImpl <em>Equipment Record</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.lab.assurance.model.impl.EquipmentRecordImpl
		 * @see org.etalon.lab.assurance.model.impl.AssurancePackageImpl#getEquipmentRecord()
		 * @generated
		 */
		EClass EQUIPMENT_RECORD = eINSTANCE.getEquipmentRecord();

		/**
		 * The meta object literal for the '<em><b>Location</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EQUIPMENT_RECORD__LOCATION = eINSTANCE.getEquipmentRecord_Location();

		/**
		 * The meta object literal for the '<em><b>Firmware</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EQUIPMENT_RECORD__FIRMWARE = eINSTANCE.getEquipmentRecord_Firmware();

		/**
		 * The meta object literal for the '<em><b>Maintenance</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference EQUIPMENT_RECORD__MAINTENANCE = eINSTANCE.getEquipmentRecord_Maintenance();

		/**
		 * The meta object literal for the '<em><b>Attachments</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference EQUIPMENT_RECORD__ATTACHMENTS = eINSTANCE.getEquipmentRecord_Attachments();

		/**
		 * The meta object literal for the '{@link org.etalon.lab.assurance.model.impl.MaintenanceImpl <em>Maintenance</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.lab.assurance.model.impl.MaintenanceImpl
		 * @see org.etalon.lab.assurance.model.impl.AssurancePackageImpl#getMaintenance()
		 * @generated
		 */
		EClass MAINTENANCE = eINSTANCE.getMaintenance();

		/**
		 * The meta object literal for the '<em><b>Date</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MAINTENANCE__DATE = eINSTANCE.getMaintenance_Date();

		/**
		 * The meta object literal for the '<em><b>Work</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MAINTENANCE__WORK = eINSTANCE.getMaintenance_Work();

		/**
		 * The meta object literal for the '<em><b>Done By</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MAINTENANCE__DONE_BY = eINSTANCE.getMaintenance_DoneBy();

		/**
		 * The meta object literal for the '{@link org.etalon.lab.assurance.model.impl.AttachmentImpl <em>Attachment</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.lab.assurance.model.impl.AttachmentImpl
		 * @see org.etalon.lab.assurance.model.impl.AssurancePackageImpl#getAttachment()
		 * @generated
		 */
		EClass ATTACHMENT = eINSTANCE.getAttachment();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ATTACHMENT__NAME = eINSTANCE.getAttachment_Name();

		/**
		 * The meta object literal for the '<em><b>Certificate Number</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ATTACHMENT__CERTIFICATE_NUMBER = eINSTANCE.getAttachment_CertificateNumber();

		/**
		 * The meta object literal for the '<em><b>Date</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ATTACHMENT__DATE = eINSTANCE.getAttachment_Date();

		/**
		 * The meta object literal for the '<em><b>Size</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ATTACHMENT__SIZE = eINSTANCE.getAttachment_Size();

		/**
		 * The meta object literal for the '<em><b>Sha256</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ATTACHMENT__SHA256 = eINSTANCE.getAttachment_Sha256();

		/**
		 * The meta object literal for the '{@link org.etalon.lab.assurance.model.impl.AttachedContentImpl <em>Attached Content</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.lab.assurance.model.impl.AttachedContentImpl
		 * @see org.etalon.lab.assurance.model.impl.AssurancePackageImpl#getAttachedContent()
		 * @generated
		 */
		EClass ATTACHED_CONTENT = eINSTANCE.getAttachedContent();

		/**
		 * The meta object literal for the '<em><b>Bytes</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ATTACHED_CONTENT__BYTES = eINSTANCE.getAttachedContent_Bytes();

		/**
		 * The meta object literal for the '<em>Bytes</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.lab.assurance.model.impl.AssurancePackageImpl#getBytes()
		 * @generated
		 */
		EDataType BYTES = eINSTANCE.getBytes();

	}

} //AssurancePackage
