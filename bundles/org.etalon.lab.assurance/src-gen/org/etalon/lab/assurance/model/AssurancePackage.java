/**
 */
package org.etalon.lab.assurance.model;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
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
	 * The number of structural features of the '<em>Intermediate Check</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INTERMEDIATE_CHECK_FEATURE_COUNT = 6;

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

	}

} //AssurancePackage
