/**
 */
package org.etalon.model.budget;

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
 * @see org.etalon.model.budget.BudgetFactory
 * @model kind="package"
 * @generated
 */
public interface BudgetPackage extends EPackage {
	/**
	 * The package name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNAME = "budget";

	/**
	 * The package namespace URI.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_URI = "urn:etalon:budget";

	/**
	 * The package namespace name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_PREFIX = "budget";

	/**
	 * The singleton instance of the package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	BudgetPackage eINSTANCE = org.etalon.model.budget.impl.BudgetPackageImpl.init();

	/**
	 * The meta object id for the '{@link org.etalon.model.budget.impl.BudgetImpl <em>Budget</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.budget.impl.BudgetImpl
	 * @see org.etalon.model.budget.impl.BudgetPackageImpl#getBudget()
	 * @generated
	 */
	int BUDGET = 0;

	/**
	 * The feature id for the '<em><b>Format Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BUDGET__FORMAT_VERSION = CommonPackage.DOCUMENT__FORMAT_VERSION;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BUDGET__NAME = CommonPackage.DOCUMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Label</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BUDGET__LABEL = CommonPackage.DOCUMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Description</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BUDGET__DESCRIPTION = CommonPackage.DOCUMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Coverage Factor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BUDGET__COVERAGE_FACTOR = CommonPackage.DOCUMENT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Coverage Probability</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BUDGET__COVERAGE_PROBABILITY = CommonPackage.DOCUMENT_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Digits</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BUDGET__DIGITS = CommonPackage.DOCUMENT_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Rounding</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BUDGET__ROUNDING = CommonPackage.DOCUMENT_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Outputs</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BUDGET__OUTPUTS = CommonPackage.DOCUMENT_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Inputs</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BUDGET__INPUTS = CommonPackage.DOCUMENT_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Correlations</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BUDGET__CORRELATIONS = CommonPackage.DOCUMENT_FEATURE_COUNT + 9;

	/**
	 * The feature id for the '<em><b>Second Order</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BUDGET__SECOND_ORDER = CommonPackage.DOCUMENT_FEATURE_COUNT + 10;

	/**
	 * The feature id for the '<em><b>Included</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BUDGET__INCLUDED = CommonPackage.DOCUMENT_FEATURE_COUNT + 11;

	/**
	 * The feature id for the '<em><b>File</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BUDGET__FILE = CommonPackage.DOCUMENT_FEATURE_COUNT + 12;

	/**
	 * The number of structural features of the '<em>Budget</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BUDGET_FEATURE_COUNT = CommonPackage.DOCUMENT_FEATURE_COUNT + 13;

	/**
	 * The meta object id for the '{@link org.etalon.model.budget.impl.OutputImpl <em>Output</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.budget.impl.OutputImpl
	 * @see org.etalon.model.budget.impl.BudgetPackageImpl#getOutput()
	 * @generated
	 */
	int OUTPUT = 1;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OUTPUT__NAME = 0;

	/**
	 * The feature id for the '<em><b>Formula</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OUTPUT__FORMULA = 1;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OUTPUT__UNIT = 2;

	/**
	 * The feature id for the '<em><b>Label</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OUTPUT__LABEL = 3;

	/**
	 * The feature id for the '<em><b>Unit Of</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OUTPUT__UNIT_OF = 4;

	/**
	 * The number of structural features of the '<em>Output</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OUTPUT_FEATURE_COUNT = 5;

	/**
	 * The meta object id for the '{@link org.etalon.model.budget.impl.InputImpl <em>Input</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.budget.impl.InputImpl
	 * @see org.etalon.model.budget.impl.BudgetPackageImpl#getInput()
	 * @generated
	 */
	int INPUT = 2;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INPUT__NAME = 0;

	/**
	 * The feature id for the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INPUT__VALUE = 1;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INPUT__UNIT = 2;

	/**
	 * The feature id for the '<em><b>From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INPUT__FROM = 3;

	/**
	 * The feature id for the '<em><b>Label</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INPUT__LABEL = 4;

	/**
	 * The feature id for the '<em><b>Components</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INPUT__COMPONENTS = 5;

	/**
	 * The feature id for the '<em><b>Unit Of</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INPUT__UNIT_OF = 6;

	/**
	 * The feature id for the '<em><b>When</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INPUT__WHEN = 7;

	/**
	 * The feature id for the '<em><b>Budget</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INPUT__BUDGET = 8;

	/**
	 * The feature id for the '<em><b>Quantity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INPUT__QUANTITY = 9;

	/**
	 * The number of structural features of the '<em>Input</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INPUT_FEATURE_COUNT = 10;

	/**
	 * The meta object id for the '{@link org.etalon.model.budget.impl.CorrelationImpl <em>Correlation</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.budget.impl.CorrelationImpl
	 * @see org.etalon.model.budget.impl.BudgetPackageImpl#getCorrelation()
	 * @generated
	 */
	int CORRELATION = 3;

	/**
	 * The feature id for the '<em><b>First</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CORRELATION__FIRST = 0;

	/**
	 * The feature id for the '<em><b>Second</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CORRELATION__SECOND = 1;

	/**
	 * The feature id for the '<em><b>Coefficient</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CORRELATION__COEFFICIENT = 2;

	/**
	 * The number of structural features of the '<em>Correlation</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CORRELATION_FEATURE_COUNT = 3;

	/**
	 * The meta object id for the '{@link org.etalon.model.budget.impl.ComponentImpl <em>Component</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.budget.impl.ComponentImpl
	 * @see org.etalon.model.budget.impl.BudgetPackageImpl#getComponent()
	 * @generated
	 */
	int COMPONENT = 4;

	/**
	 * The feature id for the '<em><b>Label</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPONENT__LABEL = 0;

	/**
	 * The number of structural features of the '<em>Component</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPONENT_FEATURE_COUNT = 1;

	/**
	 * The meta object id for the '{@link org.etalon.model.budget.impl.ObservationsImpl <em>Observations</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.budget.impl.ObservationsImpl
	 * @see org.etalon.model.budget.impl.BudgetPackageImpl#getObservations()
	 * @generated
	 */
	int OBSERVATIONS = 5;

	/**
	 * The feature id for the '<em><b>Label</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OBSERVATIONS__LABEL = COMPONENT__LABEL;

	/**
	 * The feature id for the '<em><b>Readings</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OBSERVATIONS__READINGS = COMPONENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Method</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OBSERVATIONS__METHOD = COMPONENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Averaged</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OBSERVATIONS__AVERAGED = COMPONENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OBSERVATIONS__FROM = COMPONENT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Averaged From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OBSERVATIONS__AVERAGED_FROM = COMPONENT_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Study</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OBSERVATIONS__STUDY = COMPONENT_FEATURE_COUNT + 5;

	/**
	 * The number of structural features of the '<em>Observations</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OBSERVATIONS_FEATURE_COUNT = COMPONENT_FEATURE_COUNT + 6;

	/**
	 * The meta object id for the '{@link org.etalon.model.budget.impl.StudyImpl <em>Study</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.budget.impl.StudyImpl
	 * @see org.etalon.model.budget.impl.BudgetPackageImpl#getStudy()
	 * @generated
	 */
	int STUDY = 6;

	/**
	 * The feature id for the '<em><b>Label</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__LABEL = COMPONENT__LABEL;

	/**
	 * The feature id for the '<em><b>Deviation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__DEVIATION = COMPONENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Dof</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__DOF = COMPONENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Averaged</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__AVERAGED = COMPONENT_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Study</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY_FEATURE_COUNT = COMPONENT_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.etalon.model.budget.impl.TypeBImpl <em>Type B</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.budget.impl.TypeBImpl
	 * @see org.etalon.model.budget.impl.BudgetPackageImpl#getTypeB()
	 * @generated
	 */
	int TYPE_B = 7;

	/**
	 * The feature id for the '<em><b>Label</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TYPE_B__LABEL = COMPONENT__LABEL;

	/**
	 * The feature id for the '<em><b>Size</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TYPE_B__SIZE = COMPONENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Dof</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TYPE_B__DOF = COMPONENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TYPE_B__FROM = COMPONENT_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Type B</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TYPE_B_FEATURE_COUNT = COMPONENT_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.etalon.model.budget.impl.ResolutionImpl <em>Resolution</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.budget.impl.ResolutionImpl
	 * @see org.etalon.model.budget.impl.BudgetPackageImpl#getResolution()
	 * @generated
	 */
	int RESOLUTION = 8;

	/**
	 * The feature id for the '<em><b>Label</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESOLUTION__LABEL = TYPE_B__LABEL;

	/**
	 * The feature id for the '<em><b>Size</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESOLUTION__SIZE = TYPE_B__SIZE;

	/**
	 * The feature id for the '<em><b>Dof</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESOLUTION__DOF = TYPE_B__DOF;

	/**
	 * The feature id for the '<em><b>From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESOLUTION__FROM = TYPE_B__FROM;

	/**
	 * The number of structural features of the '<em>Resolution</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESOLUTION_FEATURE_COUNT = TYPE_B_FEATURE_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.etalon.model.budget.impl.PermissibleErrorImpl <em>Permissible Error</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.budget.impl.PermissibleErrorImpl
	 * @see org.etalon.model.budget.impl.BudgetPackageImpl#getPermissibleError()
	 * @generated
	 */
	int PERMISSIBLE_ERROR = 9;

	/**
	 * The feature id for the '<em><b>Label</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PERMISSIBLE_ERROR__LABEL = TYPE_B__LABEL;

	/**
	 * The feature id for the '<em><b>Size</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PERMISSIBLE_ERROR__SIZE = TYPE_B__SIZE;

	/**
	 * The feature id for the '<em><b>Dof</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PERMISSIBLE_ERROR__DOF = TYPE_B__DOF;

	/**
	 * The feature id for the '<em><b>From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PERMISSIBLE_ERROR__FROM = TYPE_B__FROM;

	/**
	 * The number of structural features of the '<em>Permissible Error</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PERMISSIBLE_ERROR_FEATURE_COUNT = TYPE_B_FEATURE_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.etalon.model.budget.impl.CertifiedUncertaintyImpl <em>Certified Uncertainty</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.budget.impl.CertifiedUncertaintyImpl
	 * @see org.etalon.model.budget.impl.BudgetPackageImpl#getCertifiedUncertainty()
	 * @generated
	 */
	int CERTIFIED_UNCERTAINTY = 10;

	/**
	 * The feature id for the '<em><b>Label</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CERTIFIED_UNCERTAINTY__LABEL = TYPE_B__LABEL;

	/**
	 * The feature id for the '<em><b>Size</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CERTIFIED_UNCERTAINTY__SIZE = TYPE_B__SIZE;

	/**
	 * The feature id for the '<em><b>Dof</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CERTIFIED_UNCERTAINTY__DOF = TYPE_B__DOF;

	/**
	 * The feature id for the '<em><b>From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CERTIFIED_UNCERTAINTY__FROM = TYPE_B__FROM;

	/**
	 * The feature id for the '<em><b>Coverage Factor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CERTIFIED_UNCERTAINTY__COVERAGE_FACTOR = TYPE_B_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Certified Uncertainty</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CERTIFIED_UNCERTAINTY_FEATURE_COUNT = TYPE_B_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.etalon.model.budget.impl.DistributionImpl <em>Distribution</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.budget.impl.DistributionImpl
	 * @see org.etalon.model.budget.impl.BudgetPackageImpl#getDistribution()
	 * @generated
	 */
	int DISTRIBUTION = 11;

	/**
	 * The feature id for the '<em><b>Label</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DISTRIBUTION__LABEL = TYPE_B__LABEL;

	/**
	 * The feature id for the '<em><b>Size</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DISTRIBUTION__SIZE = TYPE_B__SIZE;

	/**
	 * The feature id for the '<em><b>Dof</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DISTRIBUTION__DOF = TYPE_B__DOF;

	/**
	 * The feature id for the '<em><b>From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DISTRIBUTION__FROM = TYPE_B__FROM;

	/**
	 * The feature id for the '<em><b>Shape</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DISTRIBUTION__SHAPE = TYPE_B_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Coverage Factor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DISTRIBUTION__COVERAGE_FACTOR = TYPE_B_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Shape Parameter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DISTRIBUTION__SHAPE_PARAMETER = TYPE_B_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Distribution</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DISTRIBUTION_FEATURE_COUNT = TYPE_B_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.etalon.model.budget.impl.LargestOfImpl <em>Largest Of</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.budget.impl.LargestOfImpl
	 * @see org.etalon.model.budget.impl.BudgetPackageImpl#getLargestOf()
	 * @generated
	 */
	int LARGEST_OF = 12;

	/**
	 * The feature id for the '<em><b>Label</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LARGEST_OF__LABEL = COMPONENT__LABEL;

	/**
	 * The feature id for the '<em><b>Components</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LARGEST_OF__COMPONENTS = COMPONENT_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Largest Of</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LARGEST_OF_FEATURE_COUNT = COMPONENT_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.etalon.model.budget.RoundingRule <em>Rounding Rule</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.budget.RoundingRule
	 * @see org.etalon.model.budget.impl.BudgetPackageImpl#getRoundingRule()
	 * @generated
	 */
	int ROUNDING_RULE = 13;

	/**
	 * The meta object id for the '{@link org.etalon.model.budget.Estimator <em>Estimator</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.budget.Estimator
	 * @see org.etalon.model.budget.impl.BudgetPackageImpl#getEstimator()
	 * @generated
	 */
	int ESTIMATOR = 14;

	/**
	 * The meta object id for the '{@link org.etalon.model.budget.Shape <em>Shape</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.budget.Shape
	 * @see org.etalon.model.budget.impl.BudgetPackageImpl#getShape()
	 * @generated
	 */
	int SHAPE = 15;

	/**
	 * The meta object id for the '{@link org.etalon.model.budget.UnitSource <em>Unit Source</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.budget.UnitSource
	 * @see org.etalon.model.budget.impl.BudgetPackageImpl#getUnitSource()
	 * @generated
	 */
	int UNIT_SOURCE = 16;


	/**
	 * Returns the meta object for class '{@link org.etalon.model.budget.Budget <em>Budget</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Budget</em>'.
	 * @see org.etalon.model.budget.Budget
	 * @generated
	 */
	EClass getBudget();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.budget.Budget#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.etalon.model.budget.Budget#getName()
	 * @see #getBudget()
	 * @generated
	 */
	EAttribute getBudget_Name();

	/**
	 * Returns the meta object for the containment reference '{@link org.etalon.model.budget.Budget#getLabel <em>Label</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Label</em>'.
	 * @see org.etalon.model.budget.Budget#getLabel()
	 * @see #getBudget()
	 * @generated
	 */
	EReference getBudget_Label();

	/**
	 * Returns the meta object for the containment reference '{@link org.etalon.model.budget.Budget#getDescription <em>Description</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Description</em>'.
	 * @see org.etalon.model.budget.Budget#getDescription()
	 * @see #getBudget()
	 * @generated
	 */
	EReference getBudget_Description();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.budget.Budget#getCoverageFactor <em>Coverage Factor</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Coverage Factor</em>'.
	 * @see org.etalon.model.budget.Budget#getCoverageFactor()
	 * @see #getBudget()
	 * @generated
	 */
	EAttribute getBudget_CoverageFactor();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.budget.Budget#getCoverageProbability <em>Coverage Probability</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Coverage Probability</em>'.
	 * @see org.etalon.model.budget.Budget#getCoverageProbability()
	 * @see #getBudget()
	 * @generated
	 */
	EAttribute getBudget_CoverageProbability();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.budget.Budget#getDigits <em>Digits</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Digits</em>'.
	 * @see org.etalon.model.budget.Budget#getDigits()
	 * @see #getBudget()
	 * @generated
	 */
	EAttribute getBudget_Digits();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.budget.Budget#getRounding <em>Rounding</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Rounding</em>'.
	 * @see org.etalon.model.budget.Budget#getRounding()
	 * @see #getBudget()
	 * @generated
	 */
	EAttribute getBudget_Rounding();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.model.budget.Budget#getOutputs <em>Outputs</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Outputs</em>'.
	 * @see org.etalon.model.budget.Budget#getOutputs()
	 * @see #getBudget()
	 * @generated
	 */
	EReference getBudget_Outputs();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.model.budget.Budget#getInputs <em>Inputs</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Inputs</em>'.
	 * @see org.etalon.model.budget.Budget#getInputs()
	 * @see #getBudget()
	 * @generated
	 */
	EReference getBudget_Inputs();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.model.budget.Budget#getCorrelations <em>Correlations</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Correlations</em>'.
	 * @see org.etalon.model.budget.Budget#getCorrelations()
	 * @see #getBudget()
	 * @generated
	 */
	EReference getBudget_Correlations();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.budget.Budget#isSecondOrder <em>Second Order</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Second Order</em>'.
	 * @see org.etalon.model.budget.Budget#isSecondOrder()
	 * @see #getBudget()
	 * @generated
	 */
	EAttribute getBudget_SecondOrder();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.model.budget.Budget#getIncluded <em>Included</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Included</em>'.
	 * @see org.etalon.model.budget.Budget#getIncluded()
	 * @see #getBudget()
	 * @generated
	 */
	EReference getBudget_Included();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.budget.Budget#getFile <em>File</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>File</em>'.
	 * @see org.etalon.model.budget.Budget#getFile()
	 * @see #getBudget()
	 * @generated
	 */
	EAttribute getBudget_File();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.budget.Output <em>Output</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Output</em>'.
	 * @see org.etalon.model.budget.Output
	 * @generated
	 */
	EClass getOutput();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.budget.Output#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.etalon.model.budget.Output#getName()
	 * @see #getOutput()
	 * @generated
	 */
	EAttribute getOutput_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.budget.Output#getFormula <em>Formula</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Formula</em>'.
	 * @see org.etalon.model.budget.Output#getFormula()
	 * @see #getOutput()
	 * @generated
	 */
	EAttribute getOutput_Formula();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.budget.Output#getUnit <em>Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit</em>'.
	 * @see org.etalon.model.budget.Output#getUnit()
	 * @see #getOutput()
	 * @generated
	 */
	EAttribute getOutput_Unit();

	/**
	 * Returns the meta object for the containment reference '{@link org.etalon.model.budget.Output#getLabel <em>Label</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Label</em>'.
	 * @see org.etalon.model.budget.Output#getLabel()
	 * @see #getOutput()
	 * @generated
	 */
	EReference getOutput_Label();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.budget.Output#getUnitOf <em>Unit Of</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit Of</em>'.
	 * @see org.etalon.model.budget.Output#getUnitOf()
	 * @see #getOutput()
	 * @generated
	 */
	EAttribute getOutput_UnitOf();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.budget.Input <em>Input</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Input</em>'.
	 * @see org.etalon.model.budget.Input
	 * @generated
	 */
	EClass getInput();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.budget.Input#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.etalon.model.budget.Input#getName()
	 * @see #getInput()
	 * @generated
	 */
	EAttribute getInput_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.budget.Input#getValue <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Value</em>'.
	 * @see org.etalon.model.budget.Input#getValue()
	 * @see #getInput()
	 * @generated
	 */
	EAttribute getInput_Value();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.budget.Input#getUnit <em>Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit</em>'.
	 * @see org.etalon.model.budget.Input#getUnit()
	 * @see #getInput()
	 * @generated
	 */
	EAttribute getInput_Unit();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.budget.Input#getFrom <em>From</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>From</em>'.
	 * @see org.etalon.model.budget.Input#getFrom()
	 * @see #getInput()
	 * @generated
	 */
	EAttribute getInput_From();

	/**
	 * Returns the meta object for the containment reference '{@link org.etalon.model.budget.Input#getLabel <em>Label</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Label</em>'.
	 * @see org.etalon.model.budget.Input#getLabel()
	 * @see #getInput()
	 * @generated
	 */
	EReference getInput_Label();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.model.budget.Input#getComponents <em>Components</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Components</em>'.
	 * @see org.etalon.model.budget.Input#getComponents()
	 * @see #getInput()
	 * @generated
	 */
	EReference getInput_Components();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.budget.Input#getUnitOf <em>Unit Of</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit Of</em>'.
	 * @see org.etalon.model.budget.Input#getUnitOf()
	 * @see #getInput()
	 * @generated
	 */
	EAttribute getInput_UnitOf();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.budget.Input#getWhen <em>When</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>When</em>'.
	 * @see org.etalon.model.budget.Input#getWhen()
	 * @see #getInput()
	 * @generated
	 */
	EAttribute getInput_When();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.budget.Input#getBudget <em>Budget</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Budget</em>'.
	 * @see org.etalon.model.budget.Input#getBudget()
	 * @see #getInput()
	 * @generated
	 */
	EAttribute getInput_Budget();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.budget.Input#getQuantity <em>Quantity</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Quantity</em>'.
	 * @see org.etalon.model.budget.Input#getQuantity()
	 * @see #getInput()
	 * @generated
	 */
	EAttribute getInput_Quantity();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.budget.Correlation <em>Correlation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Correlation</em>'.
	 * @see org.etalon.model.budget.Correlation
	 * @generated
	 */
	EClass getCorrelation();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.budget.Correlation#getFirst <em>First</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>First</em>'.
	 * @see org.etalon.model.budget.Correlation#getFirst()
	 * @see #getCorrelation()
	 * @generated
	 */
	EAttribute getCorrelation_First();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.budget.Correlation#getSecond <em>Second</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Second</em>'.
	 * @see org.etalon.model.budget.Correlation#getSecond()
	 * @see #getCorrelation()
	 * @generated
	 */
	EAttribute getCorrelation_Second();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.budget.Correlation#getCoefficient <em>Coefficient</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Coefficient</em>'.
	 * @see org.etalon.model.budget.Correlation#getCoefficient()
	 * @see #getCorrelation()
	 * @generated
	 */
	EAttribute getCorrelation_Coefficient();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.budget.Component <em>Component</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Component</em>'.
	 * @see org.etalon.model.budget.Component
	 * @generated
	 */
	EClass getComponent();

	/**
	 * Returns the meta object for the containment reference '{@link org.etalon.model.budget.Component#getLabel <em>Label</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Label</em>'.
	 * @see org.etalon.model.budget.Component#getLabel()
	 * @see #getComponent()
	 * @generated
	 */
	EReference getComponent_Label();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.budget.Observations <em>Observations</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Observations</em>'.
	 * @see org.etalon.model.budget.Observations
	 * @generated
	 */
	EClass getObservations();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.budget.Observations#getReadings <em>Readings</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Readings</em>'.
	 * @see org.etalon.model.budget.Observations#getReadings()
	 * @see #getObservations()
	 * @generated
	 */
	EAttribute getObservations_Readings();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.budget.Observations#getMethod <em>Method</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Method</em>'.
	 * @see org.etalon.model.budget.Observations#getMethod()
	 * @see #getObservations()
	 * @generated
	 */
	EAttribute getObservations_Method();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.budget.Observations#getAveraged <em>Averaged</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Averaged</em>'.
	 * @see org.etalon.model.budget.Observations#getAveraged()
	 * @see #getObservations()
	 * @generated
	 */
	EAttribute getObservations_Averaged();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.budget.Observations#getFrom <em>From</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>From</em>'.
	 * @see org.etalon.model.budget.Observations#getFrom()
	 * @see #getObservations()
	 * @generated
	 */
	EAttribute getObservations_From();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.budget.Observations#getAveragedFrom <em>Averaged From</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Averaged From</em>'.
	 * @see org.etalon.model.budget.Observations#getAveragedFrom()
	 * @see #getObservations()
	 * @generated
	 */
	EAttribute getObservations_AveragedFrom();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.budget.Observations#getStudy <em>Study</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Study</em>'.
	 * @see org.etalon.model.budget.Observations#getStudy()
	 * @see #getObservations()
	 * @generated
	 */
	EAttribute getObservations_Study();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.budget.Study <em>Study</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Study</em>'.
	 * @see org.etalon.model.budget.Study
	 * @generated
	 */
	EClass getStudy();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.budget.Study#getDeviation <em>Deviation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Deviation</em>'.
	 * @see org.etalon.model.budget.Study#getDeviation()
	 * @see #getStudy()
	 * @generated
	 */
	EAttribute getStudy_Deviation();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.budget.Study#getDof <em>Dof</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Dof</em>'.
	 * @see org.etalon.model.budget.Study#getDof()
	 * @see #getStudy()
	 * @generated
	 */
	EAttribute getStudy_Dof();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.budget.Study#getAveraged <em>Averaged</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Averaged</em>'.
	 * @see org.etalon.model.budget.Study#getAveraged()
	 * @see #getStudy()
	 * @generated
	 */
	EAttribute getStudy_Averaged();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.budget.TypeB <em>Type B</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Type B</em>'.
	 * @see org.etalon.model.budget.TypeB
	 * @generated
	 */
	EClass getTypeB();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.budget.TypeB#getSize <em>Size</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Size</em>'.
	 * @see org.etalon.model.budget.TypeB#getSize()
	 * @see #getTypeB()
	 * @generated
	 */
	EAttribute getTypeB_Size();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.budget.TypeB#getDof <em>Dof</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Dof</em>'.
	 * @see org.etalon.model.budget.TypeB#getDof()
	 * @see #getTypeB()
	 * @generated
	 */
	EAttribute getTypeB_Dof();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.budget.TypeB#getFrom <em>From</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>From</em>'.
	 * @see org.etalon.model.budget.TypeB#getFrom()
	 * @see #getTypeB()
	 * @generated
	 */
	EAttribute getTypeB_From();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.budget.Resolution <em>Resolution</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Resolution</em>'.
	 * @see org.etalon.model.budget.Resolution
	 * @generated
	 */
	EClass getResolution();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.budget.PermissibleError <em>Permissible Error</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Permissible Error</em>'.
	 * @see org.etalon.model.budget.PermissibleError
	 * @generated
	 */
	EClass getPermissibleError();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.budget.CertifiedUncertainty <em>Certified Uncertainty</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Certified Uncertainty</em>'.
	 * @see org.etalon.model.budget.CertifiedUncertainty
	 * @generated
	 */
	EClass getCertifiedUncertainty();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.budget.CertifiedUncertainty#getCoverageFactor <em>Coverage Factor</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Coverage Factor</em>'.
	 * @see org.etalon.model.budget.CertifiedUncertainty#getCoverageFactor()
	 * @see #getCertifiedUncertainty()
	 * @generated
	 */
	EAttribute getCertifiedUncertainty_CoverageFactor();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.budget.Distribution <em>Distribution</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Distribution</em>'.
	 * @see org.etalon.model.budget.Distribution
	 * @generated
	 */
	EClass getDistribution();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.budget.Distribution#getShape <em>Shape</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Shape</em>'.
	 * @see org.etalon.model.budget.Distribution#getShape()
	 * @see #getDistribution()
	 * @generated
	 */
	EAttribute getDistribution_Shape();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.budget.Distribution#getCoverageFactor <em>Coverage Factor</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Coverage Factor</em>'.
	 * @see org.etalon.model.budget.Distribution#getCoverageFactor()
	 * @see #getDistribution()
	 * @generated
	 */
	EAttribute getDistribution_CoverageFactor();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.budget.Distribution#getShapeParameter <em>Shape Parameter</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Shape Parameter</em>'.
	 * @see org.etalon.model.budget.Distribution#getShapeParameter()
	 * @see #getDistribution()
	 * @generated
	 */
	EAttribute getDistribution_ShapeParameter();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.budget.LargestOf <em>Largest Of</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Largest Of</em>'.
	 * @see org.etalon.model.budget.LargestOf
	 * @generated
	 */
	EClass getLargestOf();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.model.budget.LargestOf#getComponents <em>Components</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Components</em>'.
	 * @see org.etalon.model.budget.LargestOf#getComponents()
	 * @see #getLargestOf()
	 * @generated
	 */
	EReference getLargestOf_Components();

	/**
	 * Returns the meta object for enum '{@link org.etalon.model.budget.RoundingRule <em>Rounding Rule</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Rounding Rule</em>'.
	 * @see org.etalon.model.budget.RoundingRule
	 * @generated
	 */
	EEnum getRoundingRule();

	/**
	 * Returns the meta object for enum '{@link org.etalon.model.budget.Estimator <em>Estimator</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Estimator</em>'.
	 * @see org.etalon.model.budget.Estimator
	 * @generated
	 */
	EEnum getEstimator();

	/**
	 * Returns the meta object for enum '{@link org.etalon.model.budget.Shape <em>Shape</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Shape</em>'.
	 * @see org.etalon.model.budget.Shape
	 * @generated
	 */
	EEnum getShape();

	/**
	 * Returns the meta object for enum '{@link org.etalon.model.budget.UnitSource <em>Unit Source</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Unit Source</em>'.
	 * @see org.etalon.model.budget.UnitSource
	 * @generated
	 */
	EEnum getUnitSource();

	/**
	 * Returns the factory that creates the instances of the model.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the factory that creates the instances of the model.
	 * @generated
	 */
	BudgetFactory getBudgetFactory();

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
		 * The meta object literal for the '{@link org.etalon.model.budget.impl.BudgetImpl <em>Budget</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.budget.impl.BudgetImpl
		 * @see org.etalon.model.budget.impl.BudgetPackageImpl#getBudget()
		 * @generated
		 */
		EClass BUDGET = eINSTANCE.getBudget();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BUDGET__NAME = eINSTANCE.getBudget_Name();

		/**
		 * The meta object literal for the '<em><b>Label</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference BUDGET__LABEL = eINSTANCE.getBudget_Label();

		/**
		 * The meta object literal for the '<em><b>Description</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference BUDGET__DESCRIPTION = eINSTANCE.getBudget_Description();

		/**
		 * The meta object literal for the '<em><b>Coverage Factor</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BUDGET__COVERAGE_FACTOR = eINSTANCE.getBudget_CoverageFactor();

		/**
		 * The meta object literal for the '<em><b>Coverage Probability</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BUDGET__COVERAGE_PROBABILITY = eINSTANCE.getBudget_CoverageProbability();

		/**
		 * The meta object literal for the '<em><b>Digits</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BUDGET__DIGITS = eINSTANCE.getBudget_Digits();

		/**
		 * The meta object literal for the '<em><b>Rounding</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BUDGET__ROUNDING = eINSTANCE.getBudget_Rounding();

		/**
		 * The meta object literal for the '<em><b>Outputs</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference BUDGET__OUTPUTS = eINSTANCE.getBudget_Outputs();

		/**
		 * The meta object literal for the '<em><b>Inputs</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference BUDGET__INPUTS = eINSTANCE.getBudget_Inputs();

		/**
		 * The meta object literal for the '<em><b>Correlations</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference BUDGET__CORRELATIONS = eINSTANCE.getBudget_Correlations();

		/**
		 * The meta object literal for the '<em><b>Second Order</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BUDGET__SECOND_ORDER = eINSTANCE.getBudget_SecondOrder();

		/**
		 * The meta object literal for the '<em><b>Included</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference BUDGET__INCLUDED = eINSTANCE.getBudget_Included();

		/**
		 * The meta object literal for the '<em><b>File</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BUDGET__FILE = eINSTANCE.getBudget_File();

		/**
		 * The meta object literal for the '{@link org.etalon.model.budget.impl.OutputImpl <em>Output</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.budget.impl.OutputImpl
		 * @see org.etalon.model.budget.impl.BudgetPackageImpl#getOutput()
		 * @generated
		 */
		EClass OUTPUT = eINSTANCE.getOutput();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute OUTPUT__NAME = eINSTANCE.getOutput_Name();

		/**
		 * The meta object literal for the '<em><b>Formula</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute OUTPUT__FORMULA = eINSTANCE.getOutput_Formula();

		/**
		 * The meta object literal for the '<em><b>Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute OUTPUT__UNIT = eINSTANCE.getOutput_Unit();

		/**
		 * The meta object literal for the '<em><b>Label</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference OUTPUT__LABEL = eINSTANCE.getOutput_Label();

		/**
		 * The meta object literal for the '<em><b>Unit Of</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute OUTPUT__UNIT_OF = eINSTANCE.getOutput_UnitOf();

		/**
		 * The meta object literal for the '{@link org.etalon.model.budget.impl.InputImpl <em>Input</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.budget.impl.InputImpl
		 * @see org.etalon.model.budget.impl.BudgetPackageImpl#getInput()
		 * @generated
		 */
		EClass INPUT = eINSTANCE.getInput();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INPUT__NAME = eINSTANCE.getInput_Name();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INPUT__VALUE = eINSTANCE.getInput_Value();

		/**
		 * The meta object literal for the '<em><b>Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INPUT__UNIT = eINSTANCE.getInput_Unit();

		/**
		 * The meta object literal for the '<em><b>From</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INPUT__FROM = eINSTANCE.getInput_From();

		/**
		 * The meta object literal for the '<em><b>Label</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference INPUT__LABEL = eINSTANCE.getInput_Label();

		/**
		 * The meta object literal for the '<em><b>Components</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference INPUT__COMPONENTS = eINSTANCE.getInput_Components();

		/**
		 * The meta object literal for the '<em><b>Unit Of</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INPUT__UNIT_OF = eINSTANCE.getInput_UnitOf();

		/**
		 * The meta object literal for the '<em><b>When</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INPUT__WHEN = eINSTANCE.getInput_When();

		/**
		 * The meta object literal for the '<em><b>Budget</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INPUT__BUDGET = eINSTANCE.getInput_Budget();

		/**
		 * The meta object literal for the '<em><b>Quantity</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INPUT__QUANTITY = eINSTANCE.getInput_Quantity();

		/**
		 * The meta object literal for the '{@link org.etalon.model.budget.impl.CorrelationImpl <em>Correlation</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.budget.impl.CorrelationImpl
		 * @see org.etalon.model.budget.impl.BudgetPackageImpl#getCorrelation()
		 * @generated
		 */
		EClass CORRELATION = eINSTANCE.getCorrelation();

		/**
		 * The meta object literal for the '<em><b>First</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CORRELATION__FIRST = eINSTANCE.getCorrelation_First();

		/**
		 * The meta object literal for the '<em><b>Second</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CORRELATION__SECOND = eINSTANCE.getCorrelation_Second();

		/**
		 * The meta object literal for the '<em><b>Coefficient</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CORRELATION__COEFFICIENT = eINSTANCE.getCorrelation_Coefficient();

		/**
		 * The meta object literal for the '{@link org.etalon.model.budget.impl.ComponentImpl <em>Component</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.budget.impl.ComponentImpl
		 * @see org.etalon.model.budget.impl.BudgetPackageImpl#getComponent()
		 * @generated
		 */
		EClass COMPONENT = eINSTANCE.getComponent();

		/**
		 * The meta object literal for the '<em><b>Label</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference COMPONENT__LABEL = eINSTANCE.getComponent_Label();

		/**
		 * The meta object literal for the '{@link org.etalon.model.budget.impl.ObservationsImpl <em>Observations</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.budget.impl.ObservationsImpl
		 * @see org.etalon.model.budget.impl.BudgetPackageImpl#getObservations()
		 * @generated
		 */
		EClass OBSERVATIONS = eINSTANCE.getObservations();

		/**
		 * The meta object literal for the '<em><b>Readings</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute OBSERVATIONS__READINGS = eINSTANCE.getObservations_Readings();

		/**
		 * The meta object literal for the '<em><b>Method</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute OBSERVATIONS__METHOD = eINSTANCE.getObservations_Method();

		/**
		 * The meta object literal for the '<em><b>Averaged</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute OBSERVATIONS__AVERAGED = eINSTANCE.getObservations_Averaged();

		/**
		 * The meta object literal for the '<em><b>From</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute OBSERVATIONS__FROM = eINSTANCE.getObservations_From();

		/**
		 * The meta object literal for the '<em><b>Averaged From</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute OBSERVATIONS__AVERAGED_FROM = eINSTANCE.getObservations_AveragedFrom();

		/**
		 * The meta object literal for the '<em><b>Study</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute OBSERVATIONS__STUDY = eINSTANCE.getObservations_Study();

		/**
		 * The meta object literal for the '{@link org.etalon.model.budget.impl.StudyImpl <em>Study</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.budget.impl.StudyImpl
		 * @see org.etalon.model.budget.impl.BudgetPackageImpl#getStudy()
		 * @generated
		 */
		EClass STUDY = eINSTANCE.getStudy();

		/**
		 * The meta object literal for the '<em><b>Deviation</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STUDY__DEVIATION = eINSTANCE.getStudy_Deviation();

		/**
		 * The meta object literal for the '<em><b>Dof</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STUDY__DOF = eINSTANCE.getStudy_Dof();

		/**
		 * The meta object literal for the '<em><b>Averaged</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STUDY__AVERAGED = eINSTANCE.getStudy_Averaged();

		/**
		 * The meta object literal for the '{@link org.etalon.model.budget.impl.TypeBImpl <em>Type B</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.budget.impl.TypeBImpl
		 * @see org.etalon.model.budget.impl.BudgetPackageImpl#getTypeB()
		 * @generated
		 */
		EClass TYPE_B = eINSTANCE.getTypeB();

		/**
		 * The meta object literal for the '<em><b>Size</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TYPE_B__SIZE = eINSTANCE.getTypeB_Size();

		/**
		 * The meta object literal for the '<em><b>Dof</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TYPE_B__DOF = eINSTANCE.getTypeB_Dof();

		/**
		 * The meta object literal for the '<em><b>From</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TYPE_B__FROM = eINSTANCE.getTypeB_From();

		/**
		 * The meta object literal for the '{@link org.etalon.model.budget.impl.ResolutionImpl <em>Resolution</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.budget.impl.ResolutionImpl
		 * @see org.etalon.model.budget.impl.BudgetPackageImpl#getResolution()
		 * @generated
		 */
		EClass RESOLUTION = eINSTANCE.getResolution();

		/**
		 * The meta object literal for the '{@link org.etalon.model.budget.impl.PermissibleErrorImpl <em>Permissible Error</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.budget.impl.PermissibleErrorImpl
		 * @see org.etalon.model.budget.impl.BudgetPackageImpl#getPermissibleError()
		 * @generated
		 */
		EClass PERMISSIBLE_ERROR = eINSTANCE.getPermissibleError();

		/**
		 * The meta object literal for the '{@link org.etalon.model.budget.impl.CertifiedUncertaintyImpl <em>Certified Uncertainty</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.budget.impl.CertifiedUncertaintyImpl
		 * @see org.etalon.model.budget.impl.BudgetPackageImpl#getCertifiedUncertainty()
		 * @generated
		 */
		EClass CERTIFIED_UNCERTAINTY = eINSTANCE.getCertifiedUncertainty();

		/**
		 * The meta object literal for the '<em><b>Coverage Factor</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CERTIFIED_UNCERTAINTY__COVERAGE_FACTOR = eINSTANCE.getCertifiedUncertainty_CoverageFactor();

		/**
		 * The meta object literal for the '{@link org.etalon.model.budget.impl.DistributionImpl <em>Distribution</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.budget.impl.DistributionImpl
		 * @see org.etalon.model.budget.impl.BudgetPackageImpl#getDistribution()
		 * @generated
		 */
		EClass DISTRIBUTION = eINSTANCE.getDistribution();

		/**
		 * The meta object literal for the '<em><b>Shape</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DISTRIBUTION__SHAPE = eINSTANCE.getDistribution_Shape();

		/**
		 * The meta object literal for the '<em><b>Coverage Factor</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DISTRIBUTION__COVERAGE_FACTOR = eINSTANCE.getDistribution_CoverageFactor();

		/**
		 * The meta object literal for the '<em><b>Shape Parameter</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DISTRIBUTION__SHAPE_PARAMETER = eINSTANCE.getDistribution_ShapeParameter();

		/**
		 * The meta object literal for the '{@link org.etalon.model.budget.impl.LargestOfImpl <em>Largest Of</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.budget.impl.LargestOfImpl
		 * @see org.etalon.model.budget.impl.BudgetPackageImpl#getLargestOf()
		 * @generated
		 */
		EClass LARGEST_OF = eINSTANCE.getLargestOf();

		/**
		 * The meta object literal for the '<em><b>Components</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LARGEST_OF__COMPONENTS = eINSTANCE.getLargestOf_Components();

		/**
		 * The meta object literal for the '{@link org.etalon.model.budget.RoundingRule <em>Rounding Rule</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.budget.RoundingRule
		 * @see org.etalon.model.budget.impl.BudgetPackageImpl#getRoundingRule()
		 * @generated
		 */
		EEnum ROUNDING_RULE = eINSTANCE.getRoundingRule();

		/**
		 * The meta object literal for the '{@link org.etalon.model.budget.Estimator <em>Estimator</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.budget.Estimator
		 * @see org.etalon.model.budget.impl.BudgetPackageImpl#getEstimator()
		 * @generated
		 */
		EEnum ESTIMATOR = eINSTANCE.getEstimator();

		/**
		 * The meta object literal for the '{@link org.etalon.model.budget.Shape <em>Shape</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.budget.Shape
		 * @see org.etalon.model.budget.impl.BudgetPackageImpl#getShape()
		 * @generated
		 */
		EEnum SHAPE = eINSTANCE.getShape();

		/**
		 * The meta object literal for the '{@link org.etalon.model.budget.UnitSource <em>Unit Source</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.budget.UnitSource
		 * @see org.etalon.model.budget.impl.BudgetPackageImpl#getUnitSource()
		 * @generated
		 */
		EEnum UNIT_SOURCE = eINSTANCE.getUnitSource();

	}

} //BudgetPackage
