/**
 */
package org.etalon.model.procedure;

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
 * @see org.etalon.model.procedure.ProcedureFactory
 * @model kind="package"
 * @generated
 */
public interface ProcedurePackage extends EPackage {
	/**
	 * The package name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNAME = "procedure";

	/**
	 * The package namespace URI.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_URI = "urn:etalon:procedure";

	/**
	 * The package namespace name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_PREFIX = "procedure";

	/**
	 * The singleton instance of the package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	ProcedurePackage eINSTANCE = org.etalon.model.procedure.impl.ProcedurePackageImpl.init();

	/**
	 * The meta object id for the '{@link org.etalon.model.procedure.impl.ProcedureImpl <em>Procedure</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.procedure.impl.ProcedureImpl
	 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getProcedure()
	 * @generated
	 */
	int PROCEDURE = 0;

	/**
	 * The feature id for the '<em><b>Format Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROCEDURE__FORMAT_VERSION = CommonPackage.DOCUMENT__FORMAT_VERSION;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROCEDURE__NAME = CommonPackage.DOCUMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Code</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROCEDURE__CODE = CommonPackage.DOCUMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Specification</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROCEDURE__SPECIFICATION = CommonPackage.DOCUMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Interval Months</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROCEDURE__INTERVAL_MONTHS = CommonPackage.DOCUMENT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>As Left</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROCEDURE__AS_LEFT = CommonPackage.DOCUMENT_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Label</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROCEDURE__LABEL = CommonPackage.DOCUMENT_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Description</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROCEDURE__DESCRIPTION = CommonPackage.DOCUMENT_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Decision Rule</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROCEDURE__DECISION_RULE = CommonPackage.DOCUMENT_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Conditions</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROCEDURE__CONDITIONS = CommonPackage.DOCUMENT_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Parameters</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROCEDURE__PARAMETERS = CommonPackage.DOCUMENT_FEATURE_COUNT + 9;

	/**
	 * The feature id for the '<em><b>Choices</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROCEDURE__CHOICES = CommonPackage.DOCUMENT_FEATURE_COUNT + 10;

	/**
	 * The feature id for the '<em><b>Measurands</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROCEDURE__MEASURANDS = CommonPackage.DOCUMENT_FEATURE_COUNT + 11;

	/**
	 * The feature id for the '<em><b>Steps</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROCEDURE__STEPS = CommonPackage.DOCUMENT_FEATURE_COUNT + 12;

	/**
	 * The feature id for the '<em><b>Budgets</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROCEDURE__BUDGETS = CommonPackage.DOCUMENT_FEATURE_COUNT + 13;

	/**
	 * The feature id for the '<em><b>Purpose</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROCEDURE__PURPOSE = CommonPackage.DOCUMENT_FEATURE_COUNT + 14;

	/**
	 * The feature id for the '<em><b>Accuracy Classes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROCEDURE__ACCURACY_CLASSES = CommonPackage.DOCUMENT_FEATURE_COUNT + 15;

	/**
	 * The feature id for the '<em><b>Provisos</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROCEDURE__PROVISOS = CommonPackage.DOCUMENT_FEATURE_COUNT + 16;

	/**
	 * The number of structural features of the '<em>Procedure</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROCEDURE_FEATURE_COUNT = CommonPackage.DOCUMENT_FEATURE_COUNT + 17;

	/**
	 * The meta object id for the '{@link org.etalon.model.procedure.impl.DecisionRuleImpl <em>Decision Rule</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.procedure.impl.DecisionRuleImpl
	 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getDecisionRule()
	 * @generated
	 */
	int DECISION_RULE = 1;

	/**
	 * The feature id for the '<em><b>Guard Band</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DECISION_RULE__GUARD_BAND = 0;

	/**
	 * The feature id for the '<em><b>Multiplier</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DECISION_RULE__MULTIPLIER = 1;

	/**
	 * The feature id for the '<em><b>Risk</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DECISION_RULE__RISK = 2;

	/**
	 * The number of structural features of the '<em>Decision Rule</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DECISION_RULE_FEATURE_COUNT = 3;

	/**
	 * The meta object id for the '{@link org.etalon.model.procedure.impl.ConditionImpl <em>Condition</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.procedure.impl.ConditionImpl
	 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getCondition()
	 * @generated
	 */
	int CONDITION = 2;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITION__NAME = 0;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITION__UNIT = 1;

	/**
	 * The feature id for the '<em><b>Minimum</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITION__MINIMUM = 2;

	/**
	 * The feature id for the '<em><b>Maximum</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITION__MAXIMUM = 3;

	/**
	 * The feature id for the '<em><b>Label</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITION__LABEL = 4;

	/**
	 * The feature id for the '<em><b>Minimum From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITION__MINIMUM_FROM = 5;

	/**
	 * The feature id for the '<em><b>Maximum From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITION__MAXIMUM_FROM = 6;

	/**
	 * The feature id for the '<em><b>Maker May Declare</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITION__MAKER_MAY_DECLARE = 7;

	/**
	 * The number of structural features of the '<em>Condition</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITION_FEATURE_COUNT = 8;

	/**
	 * The meta object id for the '{@link org.etalon.model.procedure.impl.ParameterImpl <em>Parameter</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.procedure.impl.ParameterImpl
	 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getParameter()
	 * @generated
	 */
	int PARAMETER = 3;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER__NAME = 0;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER__UNIT = 1;

	/**
	 * The feature id for the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER__VALUE = 2;

	/**
	 * The feature id for the '<em><b>Choice</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER__CHOICE = 3;

	/**
	 * The feature id for the '<em><b>Column</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER__COLUMN = 4;

	/**
	 * The feature id for the '<em><b>Label</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER__LABEL = 5;

	/**
	 * The feature id for the '<em><b>Accuracy Class</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER__ACCURACY_CLASS = 6;

	/**
	 * The feature id for the '<em><b>Formula</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER__FORMULA = 7;

	/**
	 * The feature id for the '<em><b>Unit Of</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER__UNIT_OF = 8;

	/**
	 * The number of structural features of the '<em>Parameter</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER_FEATURE_COUNT = 9;

	/**
	 * The meta object id for the '{@link org.etalon.model.procedure.impl.ChoiceImpl <em>Choice</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.procedure.impl.ChoiceImpl
	 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getChoice()
	 * @generated
	 */
	int CHOICE = 4;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHOICE__NAME = 0;

	/**
	 * The feature id for the '<em><b>Single</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHOICE__SINGLE = 1;

	/**
	 * The feature id for the '<em><b>Label</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHOICE__LABEL = 2;

	/**
	 * The feature id for the '<em><b>Columns</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHOICE__COLUMNS = 3;

	/**
	 * The feature id for the '<em><b>Options</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHOICE__OPTIONS = 4;

	/**
	 * The feature id for the '<em><b>Usual</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHOICE__USUAL = 5;

	/**
	 * The number of structural features of the '<em>Choice</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHOICE_FEATURE_COUNT = 6;

	/**
	 * The meta object id for the '{@link org.etalon.model.procedure.impl.OptionImpl <em>Option</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.procedure.impl.OptionImpl
	 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getOption()
	 * @generated
	 */
	int OPTION = 5;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OPTION__NAME = 0;

	/**
	 * The feature id for the '<em><b>Values</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OPTION__VALUES = 1;

	/**
	 * The feature id for the '<em><b>Label</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OPTION__LABEL = 2;

	/**
	 * The number of structural features of the '<em>Option</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OPTION_FEATURE_COUNT = 3;

	/**
	 * The meta object id for the '{@link org.etalon.model.procedure.impl.MeasurandImpl <em>Measurand</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.procedure.impl.MeasurandImpl
	 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getMeasurand()
	 * @generated
	 */
	int MEASURAND = 6;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEASURAND__NAME = 0;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEASURAND__UNIT = 1;

	/**
	 * The feature id for the '<em><b>Label</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEASURAND__LABEL = 2;

	/**
	 * The feature id for the '<em><b>Standard Kinds</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEASURAND__STANDARD_KINDS = 3;

	/**
	 * The feature id for the '<em><b>Requirements</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEASURAND__REQUIREMENTS = 4;

	/**
	 * The feature id for the '<em><b>Unit From Range</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEASURAND__UNIT_FROM_RANGE = 5;

	/**
	 * The feature id for the '<em><b>Other Units</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEASURAND__OTHER_UNITS = 6;

	/**
	 * The feature id for the '<em><b>Output Of</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEASURAND__OUTPUT_OF = 7;

	/**
	 * The feature id for the '<em><b>Optional</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEASURAND__OPTIONAL = 8;

	/**
	 * The feature id for the '<em><b>Transfer</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEASURAND__TRANSFER = 9;

	/**
	 * The feature id for the '<em><b>Transfer Formula</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEASURAND__TRANSFER_FORMULA = 10;

	/**
	 * The feature id for the '<em><b>Total</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEASURAND__TOTAL = 11;

	/**
	 * The number of structural features of the '<em>Measurand</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEASURAND_FEATURE_COUNT = 12;

	/**
	 * The meta object id for the '{@link org.etalon.model.procedure.impl.RequirementImpl <em>Requirement</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.procedure.impl.RequirementImpl
	 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getRequirement()
	 * @generated
	 */
	int REQUIREMENT = 7;

	/**
	 * The feature id for the '<em><b>Subject</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REQUIREMENT__SUBJECT = 0;

	/**
	 * The feature id for the '<em><b>Standard Kind</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REQUIREMENT__STANDARD_KIND = 1;

	/**
	 * The feature id for the '<em><b>Actual</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REQUIREMENT__ACTUAL = 2;

	/**
	 * The feature id for the '<em><b>At Least</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REQUIREMENT__AT_LEAST = 3;

	/**
	 * The feature id for the '<em><b>At Most</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REQUIREMENT__AT_MOST = 4;

	/**
	 * The feature id for the '<em><b>Label</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REQUIREMENT__LABEL = 5;

	/**
	 * The feature id for the '<em><b>When</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REQUIREMENT__WHEN = 6;

	/**
	 * The number of structural features of the '<em>Requirement</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REQUIREMENT_FEATURE_COUNT = 7;

	/**
	 * The meta object id for the '{@link org.etalon.model.procedure.impl.StepImpl <em>Step</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.procedure.impl.StepImpl
	 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getStep()
	 * @generated
	 */
	int STEP = 8;

	/**
	 * The feature id for the '<em><b>Clause</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STEP__CLAUSE = 0;

	/**
	 * The feature id for the '<em><b>Label</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STEP__LABEL = 1;

	/**
	 * The number of structural features of the '<em>Step</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STEP_FEATURE_COUNT = 2;

	/**
	 * The meta object id for the '{@link org.etalon.model.procedure.impl.InstructionImpl <em>Instruction</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.procedure.impl.InstructionImpl
	 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getInstruction()
	 * @generated
	 */
	int INSTRUCTION = 9;

	/**
	 * The feature id for the '<em><b>Clause</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INSTRUCTION__CLAUSE = STEP__CLAUSE;

	/**
	 * The feature id for the '<em><b>Label</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INSTRUCTION__LABEL = STEP__LABEL;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INSTRUCTION__NAME = STEP_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Instruction</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INSTRUCTION_FEATURE_COUNT = STEP_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.etalon.model.procedure.impl.WaitImpl <em>Wait</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.procedure.impl.WaitImpl
	 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getWait()
	 * @generated
	 */
	int WAIT = 10;

	/**
	 * The feature id for the '<em><b>Clause</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WAIT__CLAUSE = STEP__CLAUSE;

	/**
	 * The feature id for the '<em><b>Label</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WAIT__LABEL = STEP__LABEL;

	/**
	 * The feature id for the '<em><b>Seconds</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WAIT__SECONDS = STEP_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WAIT__NAME = STEP_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Wait</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WAIT_FEATURE_COUNT = STEP_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.etalon.model.procedure.impl.ZeroImpl <em>Zero</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.procedure.impl.ZeroImpl
	 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getZero()
	 * @generated
	 */
	int ZERO = 11;

	/**
	 * The feature id for the '<em><b>Clause</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ZERO__CLAUSE = STEP__CLAUSE;

	/**
	 * The feature id for the '<em><b>Label</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ZERO__LABEL = STEP__LABEL;

	/**
	 * The feature id for the '<em><b>Measurand</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ZERO__MEASURAND = STEP_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ZERO__NAME = STEP_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Zero</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ZERO_FEATURE_COUNT = STEP_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.etalon.model.procedure.impl.PreloadImpl <em>Preload</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.procedure.impl.PreloadImpl
	 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getPreload()
	 * @generated
	 */
	int PRELOAD = 12;

	/**
	 * The feature id for the '<em><b>Clause</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRELOAD__CLAUSE = STEP__CLAUSE;

	/**
	 * The feature id for the '<em><b>Label</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRELOAD__LABEL = STEP__LABEL;

	/**
	 * The feature id for the '<em><b>Measurand</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRELOAD__MEASURAND = STEP_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Target</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRELOAD__TARGET = STEP_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Times</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRELOAD__TIMES = STEP_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Hold Seconds</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRELOAD__HOLD_SECONDS = STEP_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRELOAD__NAME = STEP_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Times From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRELOAD__TIMES_FROM = STEP_FEATURE_COUNT + 5;

	/**
	 * The number of structural features of the '<em>Preload</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRELOAD_FEATURE_COUNT = STEP_FEATURE_COUNT + 6;

	/**
	 * The meta object id for the '{@link org.etalon.model.procedure.impl.CheckImpl <em>Check</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.procedure.impl.CheckImpl
	 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getCheck()
	 * @generated
	 */
	int CHECK = 13;

	/**
	 * The feature id for the '<em><b>Clause</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHECK__CLAUSE = STEP__CLAUSE;

	/**
	 * The feature id for the '<em><b>Label</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHECK__LABEL = STEP__LABEL;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHECK__NAME = STEP_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Precondition</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHECK__PRECONDITION = STEP_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Measurand</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHECK__MEASURAND = STEP_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Standard Kind</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHECK__STANDARD_KIND = STEP_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Requirement</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHECK__REQUIREMENT = STEP_FEATURE_COUNT + 4;

	/**
	 * The number of structural features of the '<em>Check</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHECK_FEATURE_COUNT = STEP_FEATURE_COUNT + 5;

	/**
	 * The meta object id for the '{@link org.etalon.model.procedure.impl.LeakTestImpl <em>Leak Test</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.procedure.impl.LeakTestImpl
	 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getLeakTest()
	 * @generated
	 */
	int LEAK_TEST = 14;

	/**
	 * The feature id for the '<em><b>Clause</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK_TEST__CLAUSE = CHECK__CLAUSE;

	/**
	 * The feature id for the '<em><b>Label</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK_TEST__LABEL = CHECK__LABEL;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK_TEST__NAME = CHECK__NAME;

	/**
	 * The feature id for the '<em><b>Precondition</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK_TEST__PRECONDITION = CHECK__PRECONDITION;

	/**
	 * The feature id for the '<em><b>Measurand</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK_TEST__MEASURAND = CHECK__MEASURAND;

	/**
	 * The feature id for the '<em><b>Standard Kind</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK_TEST__STANDARD_KIND = CHECK__STANDARD_KIND;

	/**
	 * The feature id for the '<em><b>Requirement</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK_TEST__REQUIREMENT = CHECK__REQUIREMENT;

	/**
	 * The feature id for the '<em><b>Target</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK_TEST__TARGET = CHECK_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Seconds</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK_TEST__SECONDS = CHECK_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Limit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK_TEST__LIMIT = CHECK_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>During</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK_TEST__DURING = CHECK_FEATURE_COUNT + 3;

	/**
	 * The number of structural features of the '<em>Leak Test</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK_TEST_FEATURE_COUNT = CHECK_FEATURE_COUNT + 4;

	/**
	 * The meta object id for the '{@link org.etalon.model.procedure.impl.ItemImpl <em>Item</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.procedure.impl.ItemImpl
	 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getItem()
	 * @generated
	 */
	int ITEM = 15;

	/**
	 * The feature id for the '<em><b>Clause</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ITEM__CLAUSE = STEP__CLAUSE;

	/**
	 * The feature id for the '<em><b>Label</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ITEM__LABEL = STEP__LABEL;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ITEM__NAME = STEP_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Measurand</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ITEM__MEASURAND = STEP_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Results</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ITEM__RESULTS = STEP_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Item</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ITEM_FEATURE_COUNT = STEP_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.etalon.model.procedure.impl.PointsImpl <em>Points</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.procedure.impl.PointsImpl
	 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getPoints()
	 * @generated
	 */
	int POINTS = 16;

	/**
	 * The feature id for the '<em><b>Clause</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POINTS__CLAUSE = ITEM__CLAUSE;

	/**
	 * The feature id for the '<em><b>Label</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POINTS__LABEL = ITEM__LABEL;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POINTS__NAME = ITEM__NAME;

	/**
	 * The feature id for the '<em><b>Measurand</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POINTS__MEASURAND = ITEM__MEASURAND;

	/**
	 * The feature id for the '<em><b>Results</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POINTS__RESULTS = ITEM__RESULTS;

	/**
	 * The feature id for the '<em><b>Set Points</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POINTS__SET_POINTS = ITEM_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Set Points Required</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POINTS__SET_POINTS_REQUIRED = ITEM_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Minimum Points</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POINTS__MINIMUM_POINTS = ITEM_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Maximum Points</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POINTS__MAXIMUM_POINTS = ITEM_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Fixed Points Allowed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POINTS__FIXED_POINTS_ALLOWED = ITEM_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Non Zero Reference</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POINTS__NON_ZERO_REFERENCE = ITEM_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Zero Required</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POINTS__ZERO_REQUIRED = ITEM_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Spread Required</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POINTS__SPREAD_REQUIRED = ITEM_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Segment Changes Required</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POINTS__SEGMENT_CHANGES_REQUIRED = ITEM_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Strokes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POINTS__STROKES = ITEM_FEATURE_COUNT + 9;

	/**
	 * The feature id for the '<em><b>Cycles</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POINTS__CYCLES = ITEM_FEATURE_COUNT + 10;

	/**
	 * The feature id for the '<em><b>Repeats</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POINTS__REPEATS = ITEM_FEATURE_COUNT + 11;

	/**
	 * The feature id for the '<em><b>Dwell Seconds</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POINTS__DWELL_SECONDS = ITEM_FEATURE_COUNT + 12;

	/**
	 * The feature id for the '<em><b>Stability</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POINTS__STABILITY = ITEM_FEATURE_COUNT + 13;

	/**
	 * The feature id for the '<em><b>Stability Seconds</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POINTS__STABILITY_SECONDS = ITEM_FEATURE_COUNT + 14;

	/**
	 * The feature id for the '<em><b>Shares</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POINTS__SHARES = ITEM_FEATURE_COUNT + 15;

	/**
	 * The feature id for the '<em><b>Numbered Marks</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POINTS__NUMBERED_MARKS = ITEM_FEATURE_COUNT + 16;

	/**
	 * The feature id for the '<em><b>Range Limits Required</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POINTS__RANGE_LIMITS_REQUIRED = ITEM_FEATURE_COUNT + 17;

	/**
	 * The feature id for the '<em><b>Customer May Choose</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POINTS__CUSTOMER_MAY_CHOOSE = ITEM_FEATURE_COUNT + 18;

	/**
	 * The feature id for the '<em><b>Minimum Points From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POINTS__MINIMUM_POINTS_FROM = ITEM_FEATURE_COUNT + 19;

	/**
	 * The feature id for the '<em><b>Cycles From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POINTS__CYCLES_FROM = ITEM_FEATURE_COUNT + 20;

	/**
	 * The feature id for the '<em><b>Away From Zero</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POINTS__AWAY_FROM_ZERO = ITEM_FEATURE_COUNT + 21;

	/**
	 * The feature id for the '<em><b>Hold Seconds</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POINTS__HOLD_SECONDS = ITEM_FEATURE_COUNT + 22;

	/**
	 * The feature id for the '<em><b>Hold Seconds From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POINTS__HOLD_SECONDS_FROM = ITEM_FEATURE_COUNT + 23;

	/**
	 * The feature id for the '<em><b>Switching</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POINTS__SWITCHING = ITEM_FEATURE_COUNT + 24;

	/**
	 * The feature id for the '<em><b>Rate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POINTS__RATE = ITEM_FEATURE_COUNT + 25;

	/**
	 * The feature id for the '<em><b>Correction</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POINTS__CORRECTION = ITEM_FEATURE_COUNT + 26;

	/**
	 * The feature id for the '<em><b>Series</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POINTS__SERIES = ITEM_FEATURE_COUNT + 27;

	/**
	 * The feature id for the '<em><b>Extras</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POINTS__EXTRAS = ITEM_FEATURE_COUNT + 28;

	/**
	 * The feature id for the '<em><b>Lowest Point From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POINTS__LOWEST_POINT_FROM = ITEM_FEATURE_COUNT + 29;

	/**
	 * The number of structural features of the '<em>Points</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POINTS_FEATURE_COUNT = ITEM_FEATURE_COUNT + 30;

	/**
	 * The meta object id for the '{@link org.etalon.model.procedure.impl.TimedSeriesImpl <em>Timed Series</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.procedure.impl.TimedSeriesImpl
	 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getTimedSeries()
	 * @generated
	 */
	int TIMED_SERIES = 17;

	/**
	 * The feature id for the '<em><b>Clause</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TIMED_SERIES__CLAUSE = ITEM__CLAUSE;

	/**
	 * The feature id for the '<em><b>Label</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TIMED_SERIES__LABEL = ITEM__LABEL;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TIMED_SERIES__NAME = ITEM__NAME;

	/**
	 * The feature id for the '<em><b>Measurand</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TIMED_SERIES__MEASURAND = ITEM__MEASURAND;

	/**
	 * The feature id for the '<em><b>Results</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TIMED_SERIES__RESULTS = ITEM__RESULTS;

	/**
	 * The feature id for the '<em><b>Minutes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TIMED_SERIES__MINUTES = ITEM_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Timed Series</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TIMED_SERIES_FEATURE_COUNT = ITEM_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.etalon.model.procedure.impl.ResultImpl <em>Result</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.procedure.impl.ResultImpl
	 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getResult()
	 * @generated
	 */
	int RESULT = 18;

	/**
	 * The feature id for the '<em><b>Quantity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESULT__QUANTITY = 0;

	/**
	 * The feature id for the '<em><b>Scope</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESULT__SCOPE = 1;

	/**
	 * The feature id for the '<em><b>Formula</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESULT__FORMULA = 2;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESULT__UNIT = 3;

	/**
	 * The feature id for the '<em><b>Printed Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESULT__PRINTED_UNIT = 4;

	/**
	 * The feature id for the '<em><b>Signed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESULT__SIGNED = 5;

	/**
	 * The feature id for the '<em><b>Decimals</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESULT__DECIMALS = 6;

	/**
	 * The feature id for the '<em><b>Item In Percent Of Span</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESULT__ITEM_IN_PERCENT_OF_SPAN = 7;

	/**
	 * The feature id for the '<em><b>Budget</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESULT__BUDGET = 8;

	/**
	 * The feature id for the '<em><b>As Found Only</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESULT__AS_FOUND_ONLY = 9;

	/**
	 * The feature id for the '<em><b>Label</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESULT__LABEL = 10;

	/**
	 * The feature id for the '<em><b>Limits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESULT__LIMITS = 11;

	/**
	 * The feature id for the '<em><b>Unit Of</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESULT__UNIT_OF = 12;

	/**
	 * The feature id for the '<em><b>When</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESULT__WHEN = 13;

	/**
	 * The feature id for the '<em><b>Nominal</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESULT__NOMINAL = 14;

	/**
	 * The feature id for the '<em><b>Single Readings</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESULT__SINGLE_READINGS = 15;

	/**
	 * The feature id for the '<em><b>Least Uncertainty</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESULT__LEAST_UNCERTAINTY = 16;

	/**
	 * The feature id for the '<em><b>Decimals From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESULT__DECIMALS_FROM = 17;

	/**
	 * The feature id for the '<em><b>Also Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESULT__ALSO_UNIT = 18;

	/**
	 * The feature id for the '<em><b>Also Times</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESULT__ALSO_TIMES = 19;

	/**
	 * The feature id for the '<em><b>Auxiliary</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESULT__AUXILIARY = 20;

	/**
	 * The number of structural features of the '<em>Result</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESULT_FEATURE_COUNT = 21;

	/**
	 * The meta object id for the '{@link org.etalon.model.procedure.impl.LimitImpl <em>Limit</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.procedure.impl.LimitImpl
	 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getLimit()
	 * @generated
	 */
	int LIMIT = 19;

	/**
	 * The feature id for the '<em><b>Segment</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LIMIT__SEGMENT = 0;

	/**
	 * The feature id for the '<em><b>As Left Only</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LIMIT__AS_LEFT_ONLY = 1;

	/**
	 * The feature id for the '<em><b>Formula</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LIMIT__FORMULA = 2;

	/**
	 * The feature id for the '<em><b>When</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LIMIT__WHEN = 3;

	/**
	 * The feature id for the '<em><b>Lower</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LIMIT__LOWER = 4;

	/**
	 * The feature id for the '<em><b>Upper</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LIMIT__UPPER = 5;

	/**
	 * The number of structural features of the '<em>Limit</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LIMIT_FEATURE_COUNT = 6;

	/**
	 * The meta object id for the '{@link org.etalon.model.procedure.GuardBand <em>Guard Band</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.procedure.GuardBand
	 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getGuardBand()
	 * @generated
	 */
	int GUARD_BAND = 20;

	/**
	 * The meta object id for the '{@link org.etalon.model.procedure.Subject <em>Subject</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.procedure.Subject
	 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getSubject()
	 * @generated
	 */
	int SUBJECT = 21;

	/**
	 * The meta object id for the '{@link org.etalon.model.procedure.ResultScope <em>Result Scope</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.procedure.ResultScope
	 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getResultScope()
	 * @generated
	 */
	int RESULT_SCOPE = 22;

	/**
	 * The meta object id for the '{@link org.etalon.model.procedure.Transfer <em>Transfer</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.procedure.Transfer
	 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getTransfer()
	 * @generated
	 */
	int TRANSFER = 23;

	/**
	 * The meta object id for the '{@link org.etalon.model.procedure.SingleReadings <em>Single Readings</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.procedure.SingleReadings
	 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getSingleReadings()
	 * @generated
	 */
	int SINGLE_READINGS = 24;


	/**
	 * Returns the meta object for class '{@link org.etalon.model.procedure.Procedure <em>Procedure</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Procedure</em>'.
	 * @see org.etalon.model.procedure.Procedure
	 * @generated
	 */
	EClass getProcedure();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Procedure#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.etalon.model.procedure.Procedure#getName()
	 * @see #getProcedure()
	 * @generated
	 */
	EAttribute getProcedure_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Procedure#getCode <em>Code</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Code</em>'.
	 * @see org.etalon.model.procedure.Procedure#getCode()
	 * @see #getProcedure()
	 * @generated
	 */
	EAttribute getProcedure_Code();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Procedure#getSpecification <em>Specification</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Specification</em>'.
	 * @see org.etalon.model.procedure.Procedure#getSpecification()
	 * @see #getProcedure()
	 * @generated
	 */
	EAttribute getProcedure_Specification();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Procedure#getIntervalMonths <em>Interval Months</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Interval Months</em>'.
	 * @see org.etalon.model.procedure.Procedure#getIntervalMonths()
	 * @see #getProcedure()
	 * @generated
	 */
	EAttribute getProcedure_IntervalMonths();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Procedure#isAsLeft <em>As Left</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>As Left</em>'.
	 * @see org.etalon.model.procedure.Procedure#isAsLeft()
	 * @see #getProcedure()
	 * @generated
	 */
	EAttribute getProcedure_AsLeft();

	/**
	 * Returns the meta object for the containment reference '{@link org.etalon.model.procedure.Procedure#getLabel <em>Label</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Label</em>'.
	 * @see org.etalon.model.procedure.Procedure#getLabel()
	 * @see #getProcedure()
	 * @generated
	 */
	EReference getProcedure_Label();

	/**
	 * Returns the meta object for the containment reference '{@link org.etalon.model.procedure.Procedure#getDescription <em>Description</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Description</em>'.
	 * @see org.etalon.model.procedure.Procedure#getDescription()
	 * @see #getProcedure()
	 * @generated
	 */
	EReference getProcedure_Description();

	/**
	 * Returns the meta object for the containment reference '{@link org.etalon.model.procedure.Procedure#getDecisionRule <em>Decision Rule</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Decision Rule</em>'.
	 * @see org.etalon.model.procedure.Procedure#getDecisionRule()
	 * @see #getProcedure()
	 * @generated
	 */
	EReference getProcedure_DecisionRule();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.model.procedure.Procedure#getConditions <em>Conditions</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Conditions</em>'.
	 * @see org.etalon.model.procedure.Procedure#getConditions()
	 * @see #getProcedure()
	 * @generated
	 */
	EReference getProcedure_Conditions();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.model.procedure.Procedure#getParameters <em>Parameters</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Parameters</em>'.
	 * @see org.etalon.model.procedure.Procedure#getParameters()
	 * @see #getProcedure()
	 * @generated
	 */
	EReference getProcedure_Parameters();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.model.procedure.Procedure#getChoices <em>Choices</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Choices</em>'.
	 * @see org.etalon.model.procedure.Procedure#getChoices()
	 * @see #getProcedure()
	 * @generated
	 */
	EReference getProcedure_Choices();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.model.procedure.Procedure#getMeasurands <em>Measurands</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Measurands</em>'.
	 * @see org.etalon.model.procedure.Procedure#getMeasurands()
	 * @see #getProcedure()
	 * @generated
	 */
	EReference getProcedure_Measurands();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.model.procedure.Procedure#getSteps <em>Steps</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Steps</em>'.
	 * @see org.etalon.model.procedure.Procedure#getSteps()
	 * @see #getProcedure()
	 * @generated
	 */
	EReference getProcedure_Steps();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.model.procedure.Procedure#getBudgets <em>Budgets</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Budgets</em>'.
	 * @see org.etalon.model.procedure.Procedure#getBudgets()
	 * @see #getProcedure()
	 * @generated
	 */
	EReference getProcedure_Budgets();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Procedure#getPurpose <em>Purpose</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Purpose</em>'.
	 * @see org.etalon.model.procedure.Procedure#getPurpose()
	 * @see #getProcedure()
	 * @generated
	 */
	EAttribute getProcedure_Purpose();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Procedure#getAccuracyClasses <em>Accuracy Classes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Accuracy Classes</em>'.
	 * @see org.etalon.model.procedure.Procedure#getAccuracyClasses()
	 * @see #getProcedure()
	 * @generated
	 */
	EAttribute getProcedure_AccuracyClasses();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.model.procedure.Procedure#getProvisos <em>Provisos</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Provisos</em>'.
	 * @see org.etalon.model.procedure.Procedure#getProvisos()
	 * @see #getProcedure()
	 * @generated
	 */
	EReference getProcedure_Provisos();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.procedure.DecisionRule <em>Decision Rule</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Decision Rule</em>'.
	 * @see org.etalon.model.procedure.DecisionRule
	 * @generated
	 */
	EClass getDecisionRule();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.DecisionRule#getGuardBand <em>Guard Band</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Guard Band</em>'.
	 * @see org.etalon.model.procedure.DecisionRule#getGuardBand()
	 * @see #getDecisionRule()
	 * @generated
	 */
	EAttribute getDecisionRule_GuardBand();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.DecisionRule#getMultiplier <em>Multiplier</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Multiplier</em>'.
	 * @see org.etalon.model.procedure.DecisionRule#getMultiplier()
	 * @see #getDecisionRule()
	 * @generated
	 */
	EAttribute getDecisionRule_Multiplier();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.DecisionRule#getRisk <em>Risk</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Risk</em>'.
	 * @see org.etalon.model.procedure.DecisionRule#getRisk()
	 * @see #getDecisionRule()
	 * @generated
	 */
	EAttribute getDecisionRule_Risk();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.procedure.Condition <em>Condition</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Condition</em>'.
	 * @see org.etalon.model.procedure.Condition
	 * @generated
	 */
	EClass getCondition();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Condition#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.etalon.model.procedure.Condition#getName()
	 * @see #getCondition()
	 * @generated
	 */
	EAttribute getCondition_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Condition#getUnit <em>Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit</em>'.
	 * @see org.etalon.model.procedure.Condition#getUnit()
	 * @see #getCondition()
	 * @generated
	 */
	EAttribute getCondition_Unit();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Condition#getMinimum <em>Minimum</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Minimum</em>'.
	 * @see org.etalon.model.procedure.Condition#getMinimum()
	 * @see #getCondition()
	 * @generated
	 */
	EAttribute getCondition_Minimum();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Condition#getMaximum <em>Maximum</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Maximum</em>'.
	 * @see org.etalon.model.procedure.Condition#getMaximum()
	 * @see #getCondition()
	 * @generated
	 */
	EAttribute getCondition_Maximum();

	/**
	 * Returns the meta object for the containment reference '{@link org.etalon.model.procedure.Condition#getLabel <em>Label</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Label</em>'.
	 * @see org.etalon.model.procedure.Condition#getLabel()
	 * @see #getCondition()
	 * @generated
	 */
	EReference getCondition_Label();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Condition#getMinimumFrom <em>Minimum From</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Minimum From</em>'.
	 * @see org.etalon.model.procedure.Condition#getMinimumFrom()
	 * @see #getCondition()
	 * @generated
	 */
	EAttribute getCondition_MinimumFrom();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Condition#getMaximumFrom <em>Maximum From</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Maximum From</em>'.
	 * @see org.etalon.model.procedure.Condition#getMaximumFrom()
	 * @see #getCondition()
	 * @generated
	 */
	EAttribute getCondition_MaximumFrom();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Condition#isMakerMayDeclare <em>Maker May Declare</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Maker May Declare</em>'.
	 * @see org.etalon.model.procedure.Condition#isMakerMayDeclare()
	 * @see #getCondition()
	 * @generated
	 */
	EAttribute getCondition_MakerMayDeclare();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.procedure.Parameter <em>Parameter</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Parameter</em>'.
	 * @see org.etalon.model.procedure.Parameter
	 * @generated
	 */
	EClass getParameter();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Parameter#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.etalon.model.procedure.Parameter#getName()
	 * @see #getParameter()
	 * @generated
	 */
	EAttribute getParameter_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Parameter#getUnit <em>Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit</em>'.
	 * @see org.etalon.model.procedure.Parameter#getUnit()
	 * @see #getParameter()
	 * @generated
	 */
	EAttribute getParameter_Unit();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Parameter#getValue <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Value</em>'.
	 * @see org.etalon.model.procedure.Parameter#getValue()
	 * @see #getParameter()
	 * @generated
	 */
	EAttribute getParameter_Value();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Parameter#getChoice <em>Choice</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Choice</em>'.
	 * @see org.etalon.model.procedure.Parameter#getChoice()
	 * @see #getParameter()
	 * @generated
	 */
	EAttribute getParameter_Choice();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Parameter#getColumn <em>Column</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Column</em>'.
	 * @see org.etalon.model.procedure.Parameter#getColumn()
	 * @see #getParameter()
	 * @generated
	 */
	EAttribute getParameter_Column();

	/**
	 * Returns the meta object for the containment reference '{@link org.etalon.model.procedure.Parameter#getLabel <em>Label</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Label</em>'.
	 * @see org.etalon.model.procedure.Parameter#getLabel()
	 * @see #getParameter()
	 * @generated
	 */
	EReference getParameter_Label();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Parameter#isAccuracyClass <em>Accuracy Class</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Accuracy Class</em>'.
	 * @see org.etalon.model.procedure.Parameter#isAccuracyClass()
	 * @see #getParameter()
	 * @generated
	 */
	EAttribute getParameter_AccuracyClass();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Parameter#getFormula <em>Formula</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Formula</em>'.
	 * @see org.etalon.model.procedure.Parameter#getFormula()
	 * @see #getParameter()
	 * @generated
	 */
	EAttribute getParameter_Formula();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Parameter#getUnitOf <em>Unit Of</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit Of</em>'.
	 * @see org.etalon.model.procedure.Parameter#getUnitOf()
	 * @see #getParameter()
	 * @generated
	 */
	EAttribute getParameter_UnitOf();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.procedure.Choice <em>Choice</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Choice</em>'.
	 * @see org.etalon.model.procedure.Choice
	 * @generated
	 */
	EClass getChoice();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Choice#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.etalon.model.procedure.Choice#getName()
	 * @see #getChoice()
	 * @generated
	 */
	EAttribute getChoice_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Choice#isSingle <em>Single</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Single</em>'.
	 * @see org.etalon.model.procedure.Choice#isSingle()
	 * @see #getChoice()
	 * @generated
	 */
	EAttribute getChoice_Single();

	/**
	 * Returns the meta object for the containment reference '{@link org.etalon.model.procedure.Choice#getLabel <em>Label</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Label</em>'.
	 * @see org.etalon.model.procedure.Choice#getLabel()
	 * @see #getChoice()
	 * @generated
	 */
	EReference getChoice_Label();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.model.procedure.Choice#getColumns <em>Columns</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Columns</em>'.
	 * @see org.etalon.model.procedure.Choice#getColumns()
	 * @see #getChoice()
	 * @generated
	 */
	EReference getChoice_Columns();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.model.procedure.Choice#getOptions <em>Options</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Options</em>'.
	 * @see org.etalon.model.procedure.Choice#getOptions()
	 * @see #getChoice()
	 * @generated
	 */
	EReference getChoice_Options();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Choice#getUsual <em>Usual</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Usual</em>'.
	 * @see org.etalon.model.procedure.Choice#getUsual()
	 * @see #getChoice()
	 * @generated
	 */
	EAttribute getChoice_Usual();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.procedure.Option <em>Option</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Option</em>'.
	 * @see org.etalon.model.procedure.Option
	 * @generated
	 */
	EClass getOption();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Option#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.etalon.model.procedure.Option#getName()
	 * @see #getOption()
	 * @generated
	 */
	EAttribute getOption_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Option#getValues <em>Values</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Values</em>'.
	 * @see org.etalon.model.procedure.Option#getValues()
	 * @see #getOption()
	 * @generated
	 */
	EAttribute getOption_Values();

	/**
	 * Returns the meta object for the containment reference '{@link org.etalon.model.procedure.Option#getLabel <em>Label</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Label</em>'.
	 * @see org.etalon.model.procedure.Option#getLabel()
	 * @see #getOption()
	 * @generated
	 */
	EReference getOption_Label();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.procedure.Measurand <em>Measurand</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Measurand</em>'.
	 * @see org.etalon.model.procedure.Measurand
	 * @generated
	 */
	EClass getMeasurand();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Measurand#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.etalon.model.procedure.Measurand#getName()
	 * @see #getMeasurand()
	 * @generated
	 */
	EAttribute getMeasurand_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Measurand#getUnit <em>Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit</em>'.
	 * @see org.etalon.model.procedure.Measurand#getUnit()
	 * @see #getMeasurand()
	 * @generated
	 */
	EAttribute getMeasurand_Unit();

	/**
	 * Returns the meta object for the containment reference '{@link org.etalon.model.procedure.Measurand#getLabel <em>Label</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Label</em>'.
	 * @see org.etalon.model.procedure.Measurand#getLabel()
	 * @see #getMeasurand()
	 * @generated
	 */
	EReference getMeasurand_Label();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.model.procedure.Measurand#getStandardKinds <em>Standard Kinds</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Standard Kinds</em>'.
	 * @see org.etalon.model.procedure.Measurand#getStandardKinds()
	 * @see #getMeasurand()
	 * @generated
	 */
	EReference getMeasurand_StandardKinds();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.model.procedure.Measurand#getRequirements <em>Requirements</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Requirements</em>'.
	 * @see org.etalon.model.procedure.Measurand#getRequirements()
	 * @see #getMeasurand()
	 * @generated
	 */
	EReference getMeasurand_Requirements();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Measurand#isUnitFromRange <em>Unit From Range</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit From Range</em>'.
	 * @see org.etalon.model.procedure.Measurand#isUnitFromRange()
	 * @see #getMeasurand()
	 * @generated
	 */
	EAttribute getMeasurand_UnitFromRange();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Measurand#getOtherUnits <em>Other Units</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Other Units</em>'.
	 * @see org.etalon.model.procedure.Measurand#getOtherUnits()
	 * @see #getMeasurand()
	 * @generated
	 */
	EAttribute getMeasurand_OtherUnits();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Measurand#getOutputOf <em>Output Of</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Output Of</em>'.
	 * @see org.etalon.model.procedure.Measurand#getOutputOf()
	 * @see #getMeasurand()
	 * @generated
	 */
	EAttribute getMeasurand_OutputOf();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Measurand#isOptional <em>Optional</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Optional</em>'.
	 * @see org.etalon.model.procedure.Measurand#isOptional()
	 * @see #getMeasurand()
	 * @generated
	 */
	EAttribute getMeasurand_Optional();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Measurand#getTransfer <em>Transfer</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Transfer</em>'.
	 * @see org.etalon.model.procedure.Measurand#getTransfer()
	 * @see #getMeasurand()
	 * @generated
	 */
	EAttribute getMeasurand_Transfer();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Measurand#getTransferFormula <em>Transfer Formula</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Transfer Formula</em>'.
	 * @see org.etalon.model.procedure.Measurand#getTransferFormula()
	 * @see #getMeasurand()
	 * @generated
	 */
	EAttribute getMeasurand_TransferFormula();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Measurand#getTotal <em>Total</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Total</em>'.
	 * @see org.etalon.model.procedure.Measurand#getTotal()
	 * @see #getMeasurand()
	 * @generated
	 */
	EAttribute getMeasurand_Total();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.procedure.Requirement <em>Requirement</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Requirement</em>'.
	 * @see org.etalon.model.procedure.Requirement
	 * @generated
	 */
	EClass getRequirement();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Requirement#getSubject <em>Subject</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Subject</em>'.
	 * @see org.etalon.model.procedure.Requirement#getSubject()
	 * @see #getRequirement()
	 * @generated
	 */
	EAttribute getRequirement_Subject();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Requirement#getStandardKind <em>Standard Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Standard Kind</em>'.
	 * @see org.etalon.model.procedure.Requirement#getStandardKind()
	 * @see #getRequirement()
	 * @generated
	 */
	EAttribute getRequirement_StandardKind();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Requirement#getActual <em>Actual</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Actual</em>'.
	 * @see org.etalon.model.procedure.Requirement#getActual()
	 * @see #getRequirement()
	 * @generated
	 */
	EAttribute getRequirement_Actual();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Requirement#getAtLeast <em>At Least</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>At Least</em>'.
	 * @see org.etalon.model.procedure.Requirement#getAtLeast()
	 * @see #getRequirement()
	 * @generated
	 */
	EAttribute getRequirement_AtLeast();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Requirement#getAtMost <em>At Most</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>At Most</em>'.
	 * @see org.etalon.model.procedure.Requirement#getAtMost()
	 * @see #getRequirement()
	 * @generated
	 */
	EAttribute getRequirement_AtMost();

	/**
	 * Returns the meta object for the containment reference '{@link org.etalon.model.procedure.Requirement#getLabel <em>Label</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Label</em>'.
	 * @see org.etalon.model.procedure.Requirement#getLabel()
	 * @see #getRequirement()
	 * @generated
	 */
	EReference getRequirement_Label();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Requirement#getWhen <em>When</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>When</em>'.
	 * @see org.etalon.model.procedure.Requirement#getWhen()
	 * @see #getRequirement()
	 * @generated
	 */
	EAttribute getRequirement_When();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.procedure.Step <em>Step</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Step</em>'.
	 * @see org.etalon.model.procedure.Step
	 * @generated
	 */
	EClass getStep();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Step#getClause <em>Clause</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Clause</em>'.
	 * @see org.etalon.model.procedure.Step#getClause()
	 * @see #getStep()
	 * @generated
	 */
	EAttribute getStep_Clause();

	/**
	 * Returns the meta object for the containment reference '{@link org.etalon.model.procedure.Step#getLabel <em>Label</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Label</em>'.
	 * @see org.etalon.model.procedure.Step#getLabel()
	 * @see #getStep()
	 * @generated
	 */
	EReference getStep_Label();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.procedure.Instruction <em>Instruction</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Instruction</em>'.
	 * @see org.etalon.model.procedure.Instruction
	 * @generated
	 */
	EClass getInstruction();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Instruction#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.etalon.model.procedure.Instruction#getName()
	 * @see #getInstruction()
	 * @generated
	 */
	EAttribute getInstruction_Name();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.procedure.Wait <em>Wait</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Wait</em>'.
	 * @see org.etalon.model.procedure.Wait
	 * @generated
	 */
	EClass getWait();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Wait#getSeconds <em>Seconds</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Seconds</em>'.
	 * @see org.etalon.model.procedure.Wait#getSeconds()
	 * @see #getWait()
	 * @generated
	 */
	EAttribute getWait_Seconds();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Wait#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.etalon.model.procedure.Wait#getName()
	 * @see #getWait()
	 * @generated
	 */
	EAttribute getWait_Name();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.procedure.Zero <em>Zero</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Zero</em>'.
	 * @see org.etalon.model.procedure.Zero
	 * @generated
	 */
	EClass getZero();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Zero#getMeasurand <em>Measurand</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Measurand</em>'.
	 * @see org.etalon.model.procedure.Zero#getMeasurand()
	 * @see #getZero()
	 * @generated
	 */
	EAttribute getZero_Measurand();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Zero#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.etalon.model.procedure.Zero#getName()
	 * @see #getZero()
	 * @generated
	 */
	EAttribute getZero_Name();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.procedure.Preload <em>Preload</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Preload</em>'.
	 * @see org.etalon.model.procedure.Preload
	 * @generated
	 */
	EClass getPreload();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Preload#getMeasurand <em>Measurand</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Measurand</em>'.
	 * @see org.etalon.model.procedure.Preload#getMeasurand()
	 * @see #getPreload()
	 * @generated
	 */
	EAttribute getPreload_Measurand();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Preload#getTarget <em>Target</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Target</em>'.
	 * @see org.etalon.model.procedure.Preload#getTarget()
	 * @see #getPreload()
	 * @generated
	 */
	EAttribute getPreload_Target();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Preload#getTimes <em>Times</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Times</em>'.
	 * @see org.etalon.model.procedure.Preload#getTimes()
	 * @see #getPreload()
	 * @generated
	 */
	EAttribute getPreload_Times();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Preload#getHoldSeconds <em>Hold Seconds</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Hold Seconds</em>'.
	 * @see org.etalon.model.procedure.Preload#getHoldSeconds()
	 * @see #getPreload()
	 * @generated
	 */
	EAttribute getPreload_HoldSeconds();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Preload#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.etalon.model.procedure.Preload#getName()
	 * @see #getPreload()
	 * @generated
	 */
	EAttribute getPreload_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Preload#getTimesFrom <em>Times From</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Times From</em>'.
	 * @see org.etalon.model.procedure.Preload#getTimesFrom()
	 * @see #getPreload()
	 * @generated
	 */
	EAttribute getPreload_TimesFrom();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.procedure.Check <em>Check</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Check</em>'.
	 * @see org.etalon.model.procedure.Check
	 * @generated
	 */
	EClass getCheck();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Check#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.etalon.model.procedure.Check#getName()
	 * @see #getCheck()
	 * @generated
	 */
	EAttribute getCheck_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Check#isPrecondition <em>Precondition</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Precondition</em>'.
	 * @see org.etalon.model.procedure.Check#isPrecondition()
	 * @see #getCheck()
	 * @generated
	 */
	EAttribute getCheck_Precondition();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Check#getMeasurand <em>Measurand</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Measurand</em>'.
	 * @see org.etalon.model.procedure.Check#getMeasurand()
	 * @see #getCheck()
	 * @generated
	 */
	EAttribute getCheck_Measurand();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Check#getStandardKind <em>Standard Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Standard Kind</em>'.
	 * @see org.etalon.model.procedure.Check#getStandardKind()
	 * @see #getCheck()
	 * @generated
	 */
	EAttribute getCheck_StandardKind();

	/**
	 * Returns the meta object for the containment reference '{@link org.etalon.model.procedure.Check#getRequirement <em>Requirement</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Requirement</em>'.
	 * @see org.etalon.model.procedure.Check#getRequirement()
	 * @see #getCheck()
	 * @generated
	 */
	EReference getCheck_Requirement();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.procedure.LeakTest <em>Leak Test</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Leak Test</em>'.
	 * @see org.etalon.model.procedure.LeakTest
	 * @generated
	 */
	EClass getLeakTest();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.LeakTest#getTarget <em>Target</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Target</em>'.
	 * @see org.etalon.model.procedure.LeakTest#getTarget()
	 * @see #getLeakTest()
	 * @generated
	 */
	EAttribute getLeakTest_Target();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.LeakTest#getSeconds <em>Seconds</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Seconds</em>'.
	 * @see org.etalon.model.procedure.LeakTest#getSeconds()
	 * @see #getLeakTest()
	 * @generated
	 */
	EAttribute getLeakTest_Seconds();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.LeakTest#getLimit <em>Limit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Limit</em>'.
	 * @see org.etalon.model.procedure.LeakTest#getLimit()
	 * @see #getLeakTest()
	 * @generated
	 */
	EAttribute getLeakTest_Limit();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.LeakTest#getDuring <em>During</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>During</em>'.
	 * @see org.etalon.model.procedure.LeakTest#getDuring()
	 * @see #getLeakTest()
	 * @generated
	 */
	EAttribute getLeakTest_During();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.procedure.Item <em>Item</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Item</em>'.
	 * @see org.etalon.model.procedure.Item
	 * @generated
	 */
	EClass getItem();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Item#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.etalon.model.procedure.Item#getName()
	 * @see #getItem()
	 * @generated
	 */
	EAttribute getItem_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Item#getMeasurand <em>Measurand</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Measurand</em>'.
	 * @see org.etalon.model.procedure.Item#getMeasurand()
	 * @see #getItem()
	 * @generated
	 */
	EAttribute getItem_Measurand();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.model.procedure.Item#getResults <em>Results</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Results</em>'.
	 * @see org.etalon.model.procedure.Item#getResults()
	 * @see #getItem()
	 * @generated
	 */
	EReference getItem_Results();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.procedure.Points <em>Points</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Points</em>'.
	 * @see org.etalon.model.procedure.Points
	 * @generated
	 */
	EClass getPoints();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Points#getSetPoints <em>Set Points</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Set Points</em>'.
	 * @see org.etalon.model.procedure.Points#getSetPoints()
	 * @see #getPoints()
	 * @generated
	 */
	EAttribute getPoints_SetPoints();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Points#isSetPointsRequired <em>Set Points Required</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Set Points Required</em>'.
	 * @see org.etalon.model.procedure.Points#isSetPointsRequired()
	 * @see #getPoints()
	 * @generated
	 */
	EAttribute getPoints_SetPointsRequired();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Points#getMinimumPoints <em>Minimum Points</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Minimum Points</em>'.
	 * @see org.etalon.model.procedure.Points#getMinimumPoints()
	 * @see #getPoints()
	 * @generated
	 */
	EAttribute getPoints_MinimumPoints();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Points#getMaximumPoints <em>Maximum Points</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Maximum Points</em>'.
	 * @see org.etalon.model.procedure.Points#getMaximumPoints()
	 * @see #getPoints()
	 * @generated
	 */
	EAttribute getPoints_MaximumPoints();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Points#isFixedPointsAllowed <em>Fixed Points Allowed</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Fixed Points Allowed</em>'.
	 * @see org.etalon.model.procedure.Points#isFixedPointsAllowed()
	 * @see #getPoints()
	 * @generated
	 */
	EAttribute getPoints_FixedPointsAllowed();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Points#isNonZeroReference <em>Non Zero Reference</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Non Zero Reference</em>'.
	 * @see org.etalon.model.procedure.Points#isNonZeroReference()
	 * @see #getPoints()
	 * @generated
	 */
	EAttribute getPoints_NonZeroReference();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Points#isZeroRequired <em>Zero Required</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Zero Required</em>'.
	 * @see org.etalon.model.procedure.Points#isZeroRequired()
	 * @see #getPoints()
	 * @generated
	 */
	EAttribute getPoints_ZeroRequired();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Points#isSpreadRequired <em>Spread Required</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Spread Required</em>'.
	 * @see org.etalon.model.procedure.Points#isSpreadRequired()
	 * @see #getPoints()
	 * @generated
	 */
	EAttribute getPoints_SpreadRequired();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Points#isSegmentChangesRequired <em>Segment Changes Required</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Segment Changes Required</em>'.
	 * @see org.etalon.model.procedure.Points#isSegmentChangesRequired()
	 * @see #getPoints()
	 * @generated
	 */
	EAttribute getPoints_SegmentChangesRequired();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Points#isStrokes <em>Strokes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Strokes</em>'.
	 * @see org.etalon.model.procedure.Points#isStrokes()
	 * @see #getPoints()
	 * @generated
	 */
	EAttribute getPoints_Strokes();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Points#getCycles <em>Cycles</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Cycles</em>'.
	 * @see org.etalon.model.procedure.Points#getCycles()
	 * @see #getPoints()
	 * @generated
	 */
	EAttribute getPoints_Cycles();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Points#getRepeats <em>Repeats</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Repeats</em>'.
	 * @see org.etalon.model.procedure.Points#getRepeats()
	 * @see #getPoints()
	 * @generated
	 */
	EAttribute getPoints_Repeats();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Points#getDwellSeconds <em>Dwell Seconds</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Dwell Seconds</em>'.
	 * @see org.etalon.model.procedure.Points#getDwellSeconds()
	 * @see #getPoints()
	 * @generated
	 */
	EAttribute getPoints_DwellSeconds();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Points#getStability <em>Stability</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Stability</em>'.
	 * @see org.etalon.model.procedure.Points#getStability()
	 * @see #getPoints()
	 * @generated
	 */
	EAttribute getPoints_Stability();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Points#getStabilitySeconds <em>Stability Seconds</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Stability Seconds</em>'.
	 * @see org.etalon.model.procedure.Points#getStabilitySeconds()
	 * @see #getPoints()
	 * @generated
	 */
	EAttribute getPoints_StabilitySeconds();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Points#getShares <em>Shares</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Shares</em>'.
	 * @see org.etalon.model.procedure.Points#getShares()
	 * @see #getPoints()
	 * @generated
	 */
	EAttribute getPoints_Shares();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Points#isNumberedMarks <em>Numbered Marks</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Numbered Marks</em>'.
	 * @see org.etalon.model.procedure.Points#isNumberedMarks()
	 * @see #getPoints()
	 * @generated
	 */
	EAttribute getPoints_NumberedMarks();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Points#isRangeLimitsRequired <em>Range Limits Required</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Range Limits Required</em>'.
	 * @see org.etalon.model.procedure.Points#isRangeLimitsRequired()
	 * @see #getPoints()
	 * @generated
	 */
	EAttribute getPoints_RangeLimitsRequired();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Points#isCustomerMayChoose <em>Customer May Choose</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Customer May Choose</em>'.
	 * @see org.etalon.model.procedure.Points#isCustomerMayChoose()
	 * @see #getPoints()
	 * @generated
	 */
	EAttribute getPoints_CustomerMayChoose();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Points#getMinimumPointsFrom <em>Minimum Points From</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Minimum Points From</em>'.
	 * @see org.etalon.model.procedure.Points#getMinimumPointsFrom()
	 * @see #getPoints()
	 * @generated
	 */
	EAttribute getPoints_MinimumPointsFrom();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Points#getCyclesFrom <em>Cycles From</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Cycles From</em>'.
	 * @see org.etalon.model.procedure.Points#getCyclesFrom()
	 * @see #getPoints()
	 * @generated
	 */
	EAttribute getPoints_CyclesFrom();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Points#isAwayFromZero <em>Away From Zero</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Away From Zero</em>'.
	 * @see org.etalon.model.procedure.Points#isAwayFromZero()
	 * @see #getPoints()
	 * @generated
	 */
	EAttribute getPoints_AwayFromZero();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Points#getHoldSeconds <em>Hold Seconds</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Hold Seconds</em>'.
	 * @see org.etalon.model.procedure.Points#getHoldSeconds()
	 * @see #getPoints()
	 * @generated
	 */
	EAttribute getPoints_HoldSeconds();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Points#getHoldSecondsFrom <em>Hold Seconds From</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Hold Seconds From</em>'.
	 * @see org.etalon.model.procedure.Points#getHoldSecondsFrom()
	 * @see #getPoints()
	 * @generated
	 */
	EAttribute getPoints_HoldSecondsFrom();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Points#isSwitching <em>Switching</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Switching</em>'.
	 * @see org.etalon.model.procedure.Points#isSwitching()
	 * @see #getPoints()
	 * @generated
	 */
	EAttribute getPoints_Switching();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Points#getRate <em>Rate</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Rate</em>'.
	 * @see org.etalon.model.procedure.Points#getRate()
	 * @see #getPoints()
	 * @generated
	 */
	EAttribute getPoints_Rate();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Points#getCorrection <em>Correction</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Correction</em>'.
	 * @see org.etalon.model.procedure.Points#getCorrection()
	 * @see #getPoints()
	 * @generated
	 */
	EAttribute getPoints_Correction();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.model.procedure.Points#getSeries <em>Series</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Series</em>'.
	 * @see org.etalon.model.procedure.Points#getSeries()
	 * @see #getPoints()
	 * @generated
	 */
	EReference getPoints_Series();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.model.procedure.Points#getExtras <em>Extras</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Extras</em>'.
	 * @see org.etalon.model.procedure.Points#getExtras()
	 * @see #getPoints()
	 * @generated
	 */
	EReference getPoints_Extras();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Points#getLowestPointFrom <em>Lowest Point From</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Lowest Point From</em>'.
	 * @see org.etalon.model.procedure.Points#getLowestPointFrom()
	 * @see #getPoints()
	 * @generated
	 */
	EAttribute getPoints_LowestPointFrom();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.procedure.TimedSeries <em>Timed Series</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Timed Series</em>'.
	 * @see org.etalon.model.procedure.TimedSeries
	 * @generated
	 */
	EClass getTimedSeries();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.TimedSeries#getMinutes <em>Minutes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Minutes</em>'.
	 * @see org.etalon.model.procedure.TimedSeries#getMinutes()
	 * @see #getTimedSeries()
	 * @generated
	 */
	EAttribute getTimedSeries_Minutes();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.procedure.Result <em>Result</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Result</em>'.
	 * @see org.etalon.model.procedure.Result
	 * @generated
	 */
	EClass getResult();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Result#getQuantity <em>Quantity</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Quantity</em>'.
	 * @see org.etalon.model.procedure.Result#getQuantity()
	 * @see #getResult()
	 * @generated
	 */
	EAttribute getResult_Quantity();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Result#getScope <em>Scope</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Scope</em>'.
	 * @see org.etalon.model.procedure.Result#getScope()
	 * @see #getResult()
	 * @generated
	 */
	EAttribute getResult_Scope();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Result#getFormula <em>Formula</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Formula</em>'.
	 * @see org.etalon.model.procedure.Result#getFormula()
	 * @see #getResult()
	 * @generated
	 */
	EAttribute getResult_Formula();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Result#getUnit <em>Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit</em>'.
	 * @see org.etalon.model.procedure.Result#getUnit()
	 * @see #getResult()
	 * @generated
	 */
	EAttribute getResult_Unit();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Result#getPrintedUnit <em>Printed Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Printed Unit</em>'.
	 * @see org.etalon.model.procedure.Result#getPrintedUnit()
	 * @see #getResult()
	 * @generated
	 */
	EAttribute getResult_PrintedUnit();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Result#isSigned <em>Signed</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Signed</em>'.
	 * @see org.etalon.model.procedure.Result#isSigned()
	 * @see #getResult()
	 * @generated
	 */
	EAttribute getResult_Signed();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Result#getDecimals <em>Decimals</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Decimals</em>'.
	 * @see org.etalon.model.procedure.Result#getDecimals()
	 * @see #getResult()
	 * @generated
	 */
	EAttribute getResult_Decimals();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Result#isItemInPercentOfSpan <em>Item In Percent Of Span</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Item In Percent Of Span</em>'.
	 * @see org.etalon.model.procedure.Result#isItemInPercentOfSpan()
	 * @see #getResult()
	 * @generated
	 */
	EAttribute getResult_ItemInPercentOfSpan();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Result#getBudget <em>Budget</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Budget</em>'.
	 * @see org.etalon.model.procedure.Result#getBudget()
	 * @see #getResult()
	 * @generated
	 */
	EAttribute getResult_Budget();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Result#isAsFoundOnly <em>As Found Only</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>As Found Only</em>'.
	 * @see org.etalon.model.procedure.Result#isAsFoundOnly()
	 * @see #getResult()
	 * @generated
	 */
	EAttribute getResult_AsFoundOnly();

	/**
	 * Returns the meta object for the containment reference '{@link org.etalon.model.procedure.Result#getLabel <em>Label</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Label</em>'.
	 * @see org.etalon.model.procedure.Result#getLabel()
	 * @see #getResult()
	 * @generated
	 */
	EReference getResult_Label();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.model.procedure.Result#getLimits <em>Limits</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Limits</em>'.
	 * @see org.etalon.model.procedure.Result#getLimits()
	 * @see #getResult()
	 * @generated
	 */
	EReference getResult_Limits();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Result#getUnitOf <em>Unit Of</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit Of</em>'.
	 * @see org.etalon.model.procedure.Result#getUnitOf()
	 * @see #getResult()
	 * @generated
	 */
	EAttribute getResult_UnitOf();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Result#getWhen <em>When</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>When</em>'.
	 * @see org.etalon.model.procedure.Result#getWhen()
	 * @see #getResult()
	 * @generated
	 */
	EAttribute getResult_When();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Result#getNominal <em>Nominal</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Nominal</em>'.
	 * @see org.etalon.model.procedure.Result#getNominal()
	 * @see #getResult()
	 * @generated
	 */
	EAttribute getResult_Nominal();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Result#getSingleReadings <em>Single Readings</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Single Readings</em>'.
	 * @see org.etalon.model.procedure.Result#getSingleReadings()
	 * @see #getResult()
	 * @generated
	 */
	EAttribute getResult_SingleReadings();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Result#getLeastUncertainty <em>Least Uncertainty</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Least Uncertainty</em>'.
	 * @see org.etalon.model.procedure.Result#getLeastUncertainty()
	 * @see #getResult()
	 * @generated
	 */
	EAttribute getResult_LeastUncertainty();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Result#getDecimalsFrom <em>Decimals From</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Decimals From</em>'.
	 * @see org.etalon.model.procedure.Result#getDecimalsFrom()
	 * @see #getResult()
	 * @generated
	 */
	EAttribute getResult_DecimalsFrom();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Result#getAlsoUnit <em>Also Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Also Unit</em>'.
	 * @see org.etalon.model.procedure.Result#getAlsoUnit()
	 * @see #getResult()
	 * @generated
	 */
	EAttribute getResult_AlsoUnit();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Result#getAlsoTimes <em>Also Times</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Also Times</em>'.
	 * @see org.etalon.model.procedure.Result#getAlsoTimes()
	 * @see #getResult()
	 * @generated
	 */
	EAttribute getResult_AlsoTimes();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Result#isAuxiliary <em>Auxiliary</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Auxiliary</em>'.
	 * @see org.etalon.model.procedure.Result#isAuxiliary()
	 * @see #getResult()
	 * @generated
	 */
	EAttribute getResult_Auxiliary();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.procedure.Limit <em>Limit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Limit</em>'.
	 * @see org.etalon.model.procedure.Limit
	 * @generated
	 */
	EClass getLimit();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Limit#getSegment <em>Segment</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Segment</em>'.
	 * @see org.etalon.model.procedure.Limit#getSegment()
	 * @see #getLimit()
	 * @generated
	 */
	EAttribute getLimit_Segment();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Limit#isAsLeftOnly <em>As Left Only</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>As Left Only</em>'.
	 * @see org.etalon.model.procedure.Limit#isAsLeftOnly()
	 * @see #getLimit()
	 * @generated
	 */
	EAttribute getLimit_AsLeftOnly();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Limit#getFormula <em>Formula</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Formula</em>'.
	 * @see org.etalon.model.procedure.Limit#getFormula()
	 * @see #getLimit()
	 * @generated
	 */
	EAttribute getLimit_Formula();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Limit#getWhen <em>When</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>When</em>'.
	 * @see org.etalon.model.procedure.Limit#getWhen()
	 * @see #getLimit()
	 * @generated
	 */
	EAttribute getLimit_When();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Limit#getLower <em>Lower</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Lower</em>'.
	 * @see org.etalon.model.procedure.Limit#getLower()
	 * @see #getLimit()
	 * @generated
	 */
	EAttribute getLimit_Lower();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.procedure.Limit#getUpper <em>Upper</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Upper</em>'.
	 * @see org.etalon.model.procedure.Limit#getUpper()
	 * @see #getLimit()
	 * @generated
	 */
	EAttribute getLimit_Upper();

	/**
	 * Returns the meta object for enum '{@link org.etalon.model.procedure.GuardBand <em>Guard Band</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Guard Band</em>'.
	 * @see org.etalon.model.procedure.GuardBand
	 * @generated
	 */
	EEnum getGuardBand();

	/**
	 * Returns the meta object for enum '{@link org.etalon.model.procedure.Subject <em>Subject</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Subject</em>'.
	 * @see org.etalon.model.procedure.Subject
	 * @generated
	 */
	EEnum getSubject();

	/**
	 * Returns the meta object for enum '{@link org.etalon.model.procedure.ResultScope <em>Result Scope</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Result Scope</em>'.
	 * @see org.etalon.model.procedure.ResultScope
	 * @generated
	 */
	EEnum getResultScope();

	/**
	 * Returns the meta object for enum '{@link org.etalon.model.procedure.Transfer <em>Transfer</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Transfer</em>'.
	 * @see org.etalon.model.procedure.Transfer
	 * @generated
	 */
	EEnum getTransfer();

	/**
	 * Returns the meta object for enum '{@link org.etalon.model.procedure.SingleReadings <em>Single Readings</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Single Readings</em>'.
	 * @see org.etalon.model.procedure.SingleReadings
	 * @generated
	 */
	EEnum getSingleReadings();

	/**
	 * Returns the factory that creates the instances of the model.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the factory that creates the instances of the model.
	 * @generated
	 */
	ProcedureFactory getProcedureFactory();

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
		 * The meta object literal for the '{@link org.etalon.model.procedure.impl.ProcedureImpl <em>Procedure</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.procedure.impl.ProcedureImpl
		 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getProcedure()
		 * @generated
		 */
		EClass PROCEDURE = eINSTANCE.getProcedure();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROCEDURE__NAME = eINSTANCE.getProcedure_Name();

		/**
		 * The meta object literal for the '<em><b>Code</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROCEDURE__CODE = eINSTANCE.getProcedure_Code();

		/**
		 * The meta object literal for the '<em><b>Specification</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROCEDURE__SPECIFICATION = eINSTANCE.getProcedure_Specification();

		/**
		 * The meta object literal for the '<em><b>Interval Months</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROCEDURE__INTERVAL_MONTHS = eINSTANCE.getProcedure_IntervalMonths();

		/**
		 * The meta object literal for the '<em><b>As Left</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROCEDURE__AS_LEFT = eINSTANCE.getProcedure_AsLeft();

		/**
		 * The meta object literal for the '<em><b>Label</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PROCEDURE__LABEL = eINSTANCE.getProcedure_Label();

		/**
		 * The meta object literal for the '<em><b>Description</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PROCEDURE__DESCRIPTION = eINSTANCE.getProcedure_Description();

		/**
		 * The meta object literal for the '<em><b>Decision Rule</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PROCEDURE__DECISION_RULE = eINSTANCE.getProcedure_DecisionRule();

		/**
		 * The meta object literal for the '<em><b>Conditions</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PROCEDURE__CONDITIONS = eINSTANCE.getProcedure_Conditions();

		/**
		 * The meta object literal for the '<em><b>Parameters</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PROCEDURE__PARAMETERS = eINSTANCE.getProcedure_Parameters();

		/**
		 * The meta object literal for the '<em><b>Choices</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PROCEDURE__CHOICES = eINSTANCE.getProcedure_Choices();

		/**
		 * The meta object literal for the '<em><b>Measurands</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PROCEDURE__MEASURANDS = eINSTANCE.getProcedure_Measurands();

		/**
		 * The meta object literal for the '<em><b>Steps</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PROCEDURE__STEPS = eINSTANCE.getProcedure_Steps();

		/**
		 * The meta object literal for the '<em><b>Budgets</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PROCEDURE__BUDGETS = eINSTANCE.getProcedure_Budgets();

		/**
		 * The meta object literal for the '<em><b>Purpose</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROCEDURE__PURPOSE = eINSTANCE.getProcedure_Purpose();

		/**
		 * The meta object literal for the '<em><b>Accuracy Classes</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROCEDURE__ACCURACY_CLASSES = eINSTANCE.getProcedure_AccuracyClasses();

		/**
		 * The meta object literal for the '<em><b>Provisos</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PROCEDURE__PROVISOS = eINSTANCE.getProcedure_Provisos();

		/**
		 * The meta object literal for the '{@link org.etalon.model.procedure.impl.DecisionRuleImpl <em>Decision Rule</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.procedure.impl.DecisionRuleImpl
		 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getDecisionRule()
		 * @generated
		 */
		EClass DECISION_RULE = eINSTANCE.getDecisionRule();

		/**
		 * The meta object literal for the '<em><b>Guard Band</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DECISION_RULE__GUARD_BAND = eINSTANCE.getDecisionRule_GuardBand();

		/**
		 * The meta object literal for the '<em><b>Multiplier</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DECISION_RULE__MULTIPLIER = eINSTANCE.getDecisionRule_Multiplier();

		/**
		 * The meta object literal for the '<em><b>Risk</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DECISION_RULE__RISK = eINSTANCE.getDecisionRule_Risk();

		/**
		 * The meta object literal for the '{@link org.etalon.model.procedure.impl.ConditionImpl <em>Condition</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.procedure.impl.ConditionImpl
		 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getCondition()
		 * @generated
		 */
		EClass CONDITION = eINSTANCE.getCondition();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONDITION__NAME = eINSTANCE.getCondition_Name();

		/**
		 * The meta object literal for the '<em><b>Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONDITION__UNIT = eINSTANCE.getCondition_Unit();

		/**
		 * The meta object literal for the '<em><b>Minimum</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONDITION__MINIMUM = eINSTANCE.getCondition_Minimum();

		/**
		 * The meta object literal for the '<em><b>Maximum</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONDITION__MAXIMUM = eINSTANCE.getCondition_Maximum();

		/**
		 * The meta object literal for the '<em><b>Label</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CONDITION__LABEL = eINSTANCE.getCondition_Label();

		/**
		 * The meta object literal for the '<em><b>Minimum From</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONDITION__MINIMUM_FROM = eINSTANCE.getCondition_MinimumFrom();

		/**
		 * The meta object literal for the '<em><b>Maximum From</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONDITION__MAXIMUM_FROM = eINSTANCE.getCondition_MaximumFrom();

		/**
		 * The meta object literal for the '<em><b>Maker May Declare</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONDITION__MAKER_MAY_DECLARE = eINSTANCE.getCondition_MakerMayDeclare();

		/**
		 * The meta object literal for the '{@link org.etalon.model.procedure.impl.ParameterImpl <em>Parameter</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.procedure.impl.ParameterImpl
		 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getParameter()
		 * @generated
		 */
		EClass PARAMETER = eINSTANCE.getParameter();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARAMETER__NAME = eINSTANCE.getParameter_Name();

		/**
		 * The meta object literal for the '<em><b>Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARAMETER__UNIT = eINSTANCE.getParameter_Unit();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARAMETER__VALUE = eINSTANCE.getParameter_Value();

		/**
		 * The meta object literal for the '<em><b>Choice</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARAMETER__CHOICE = eINSTANCE.getParameter_Choice();

		/**
		 * The meta object literal for the '<em><b>Column</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARAMETER__COLUMN = eINSTANCE.getParameter_Column();

		/**
		 * The meta object literal for the '<em><b>Label</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PARAMETER__LABEL = eINSTANCE.getParameter_Label();

		/**
		 * The meta object literal for the '<em><b>Accuracy Class</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARAMETER__ACCURACY_CLASS = eINSTANCE.getParameter_AccuracyClass();

		/**
		 * The meta object literal for the '<em><b>Formula</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARAMETER__FORMULA = eINSTANCE.getParameter_Formula();

		/**
		 * The meta object literal for the '<em><b>Unit Of</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARAMETER__UNIT_OF = eINSTANCE.getParameter_UnitOf();

		/**
		 * The meta object literal for the '{@link org.etalon.model.procedure.impl.ChoiceImpl <em>Choice</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.procedure.impl.ChoiceImpl
		 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getChoice()
		 * @generated
		 */
		EClass CHOICE = eINSTANCE.getChoice();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CHOICE__NAME = eINSTANCE.getChoice_Name();

		/**
		 * The meta object literal for the '<em><b>Single</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CHOICE__SINGLE = eINSTANCE.getChoice_Single();

		/**
		 * The meta object literal for the '<em><b>Label</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CHOICE__LABEL = eINSTANCE.getChoice_Label();

		/**
		 * The meta object literal for the '<em><b>Columns</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CHOICE__COLUMNS = eINSTANCE.getChoice_Columns();

		/**
		 * The meta object literal for the '<em><b>Options</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CHOICE__OPTIONS = eINSTANCE.getChoice_Options();

		/**
		 * The meta object literal for the '<em><b>Usual</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CHOICE__USUAL = eINSTANCE.getChoice_Usual();

		/**
		 * The meta object literal for the '{@link org.etalon.model.procedure.impl.OptionImpl <em>Option</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.procedure.impl.OptionImpl
		 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getOption()
		 * @generated
		 */
		EClass OPTION = eINSTANCE.getOption();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute OPTION__NAME = eINSTANCE.getOption_Name();

		/**
		 * The meta object literal for the '<em><b>Values</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute OPTION__VALUES = eINSTANCE.getOption_Values();

		/**
		 * The meta object literal for the '<em><b>Label</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference OPTION__LABEL = eINSTANCE.getOption_Label();

		/**
		 * The meta object literal for the '{@link org.etalon.model.procedure.impl.MeasurandImpl <em>Measurand</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.procedure.impl.MeasurandImpl
		 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getMeasurand()
		 * @generated
		 */
		EClass MEASURAND = eINSTANCE.getMeasurand();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MEASURAND__NAME = eINSTANCE.getMeasurand_Name();

		/**
		 * The meta object literal for the '<em><b>Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MEASURAND__UNIT = eINSTANCE.getMeasurand_Unit();

		/**
		 * The meta object literal for the '<em><b>Label</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference MEASURAND__LABEL = eINSTANCE.getMeasurand_Label();

		/**
		 * The meta object literal for the '<em><b>Standard Kinds</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference MEASURAND__STANDARD_KINDS = eINSTANCE.getMeasurand_StandardKinds();

		/**
		 * The meta object literal for the '<em><b>Requirements</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference MEASURAND__REQUIREMENTS = eINSTANCE.getMeasurand_Requirements();

		/**
		 * The meta object literal for the '<em><b>Unit From Range</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MEASURAND__UNIT_FROM_RANGE = eINSTANCE.getMeasurand_UnitFromRange();

		/**
		 * The meta object literal for the '<em><b>Other Units</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MEASURAND__OTHER_UNITS = eINSTANCE.getMeasurand_OtherUnits();

		/**
		 * The meta object literal for the '<em><b>Output Of</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MEASURAND__OUTPUT_OF = eINSTANCE.getMeasurand_OutputOf();

		/**
		 * The meta object literal for the '<em><b>Optional</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MEASURAND__OPTIONAL = eINSTANCE.getMeasurand_Optional();

		/**
		 * The meta object literal for the '<em><b>Transfer</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MEASURAND__TRANSFER = eINSTANCE.getMeasurand_Transfer();

		/**
		 * The meta object literal for the '<em><b>Transfer Formula</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MEASURAND__TRANSFER_FORMULA = eINSTANCE.getMeasurand_TransferFormula();

		/**
		 * The meta object literal for the '<em><b>Total</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MEASURAND__TOTAL = eINSTANCE.getMeasurand_Total();

		/**
		 * The meta object literal for the '{@link org.etalon.model.procedure.impl.RequirementImpl <em>Requirement</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.procedure.impl.RequirementImpl
		 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getRequirement()
		 * @generated
		 */
		EClass REQUIREMENT = eINSTANCE.getRequirement();

		/**
		 * The meta object literal for the '<em><b>Subject</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REQUIREMENT__SUBJECT = eINSTANCE.getRequirement_Subject();

		/**
		 * The meta object literal for the '<em><b>Standard Kind</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REQUIREMENT__STANDARD_KIND = eINSTANCE.getRequirement_StandardKind();

		/**
		 * The meta object literal for the '<em><b>Actual</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REQUIREMENT__ACTUAL = eINSTANCE.getRequirement_Actual();

		/**
		 * The meta object literal for the '<em><b>At Least</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REQUIREMENT__AT_LEAST = eINSTANCE.getRequirement_AtLeast();

		/**
		 * The meta object literal for the '<em><b>At Most</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REQUIREMENT__AT_MOST = eINSTANCE.getRequirement_AtMost();

		/**
		 * The meta object literal for the '<em><b>Label</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference REQUIREMENT__LABEL = eINSTANCE.getRequirement_Label();

		/**
		 * The meta object literal for the '<em><b>When</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REQUIREMENT__WHEN = eINSTANCE.getRequirement_When();

		/**
		 * The meta object literal for the '{@link org.etalon.model.procedure.impl.StepImpl <em>Step</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.procedure.impl.StepImpl
		 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getStep()
		 * @generated
		 */
		EClass STEP = eINSTANCE.getStep();

		/**
		 * The meta object literal for the '<em><b>Clause</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STEP__CLAUSE = eINSTANCE.getStep_Clause();

		/**
		 * The meta object literal for the '<em><b>Label</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STEP__LABEL = eINSTANCE.getStep_Label();

		/**
		 * The meta object literal for the '{@link org.etalon.model.procedure.impl.InstructionImpl <em>Instruction</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.procedure.impl.InstructionImpl
		 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getInstruction()
		 * @generated
		 */
		EClass INSTRUCTION = eINSTANCE.getInstruction();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INSTRUCTION__NAME = eINSTANCE.getInstruction_Name();

		/**
		 * The meta object literal for the '{@link org.etalon.model.procedure.impl.WaitImpl <em>Wait</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.procedure.impl.WaitImpl
		 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getWait()
		 * @generated
		 */
		EClass WAIT = eINSTANCE.getWait();

		/**
		 * The meta object literal for the '<em><b>Seconds</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WAIT__SECONDS = eINSTANCE.getWait_Seconds();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WAIT__NAME = eINSTANCE.getWait_Name();

		/**
		 * The meta object literal for the '{@link org.etalon.model.procedure.impl.ZeroImpl <em>Zero</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.procedure.impl.ZeroImpl
		 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getZero()
		 * @generated
		 */
		EClass ZERO = eINSTANCE.getZero();

		/**
		 * The meta object literal for the '<em><b>Measurand</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ZERO__MEASURAND = eINSTANCE.getZero_Measurand();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ZERO__NAME = eINSTANCE.getZero_Name();

		/**
		 * The meta object literal for the '{@link org.etalon.model.procedure.impl.PreloadImpl <em>Preload</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.procedure.impl.PreloadImpl
		 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getPreload()
		 * @generated
		 */
		EClass PRELOAD = eINSTANCE.getPreload();

		/**
		 * The meta object literal for the '<em><b>Measurand</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PRELOAD__MEASURAND = eINSTANCE.getPreload_Measurand();

		/**
		 * The meta object literal for the '<em><b>Target</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PRELOAD__TARGET = eINSTANCE.getPreload_Target();

		/**
		 * The meta object literal for the '<em><b>Times</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PRELOAD__TIMES = eINSTANCE.getPreload_Times();

		/**
		 * The meta object literal for the '<em><b>Hold Seconds</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PRELOAD__HOLD_SECONDS = eINSTANCE.getPreload_HoldSeconds();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PRELOAD__NAME = eINSTANCE.getPreload_Name();

		/**
		 * The meta object literal for the '<em><b>Times From</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PRELOAD__TIMES_FROM = eINSTANCE.getPreload_TimesFrom();

		/**
		 * The meta object literal for the '{@link org.etalon.model.procedure.impl.CheckImpl <em>Check</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.procedure.impl.CheckImpl
		 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getCheck()
		 * @generated
		 */
		EClass CHECK = eINSTANCE.getCheck();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CHECK__NAME = eINSTANCE.getCheck_Name();

		/**
		 * The meta object literal for the '<em><b>Precondition</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CHECK__PRECONDITION = eINSTANCE.getCheck_Precondition();

		/**
		 * The meta object literal for the '<em><b>Measurand</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CHECK__MEASURAND = eINSTANCE.getCheck_Measurand();

		/**
		 * The meta object literal for the '<em><b>Standard Kind</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CHECK__STANDARD_KIND = eINSTANCE.getCheck_StandardKind();

		/**
		 * The meta object literal for the '<em><b>Requirement</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CHECK__REQUIREMENT = eINSTANCE.getCheck_Requirement();

		/**
		 * The meta object literal for the '{@link org.etalon.model.procedure.impl.LeakTestImpl <em>Leak Test</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.procedure.impl.LeakTestImpl
		 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getLeakTest()
		 * @generated
		 */
		EClass LEAK_TEST = eINSTANCE.getLeakTest();

		/**
		 * The meta object literal for the '<em><b>Target</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LEAK_TEST__TARGET = eINSTANCE.getLeakTest_Target();

		/**
		 * The meta object literal for the '<em><b>Seconds</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LEAK_TEST__SECONDS = eINSTANCE.getLeakTest_Seconds();

		/**
		 * The meta object literal for the '<em><b>Limit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LEAK_TEST__LIMIT = eINSTANCE.getLeakTest_Limit();

		/**
		 * The meta object literal for the '<em><b>During</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LEAK_TEST__DURING = eINSTANCE.getLeakTest_During();

		/**
		 * The meta object literal for the '{@link org.etalon.model.procedure.impl.ItemImpl <em>Item</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.procedure.impl.ItemImpl
		 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getItem()
		 * @generated
		 */
		EClass ITEM = eINSTANCE.getItem();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ITEM__NAME = eINSTANCE.getItem_Name();

		/**
		 * The meta object literal for the '<em><b>Measurand</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ITEM__MEASURAND = eINSTANCE.getItem_Measurand();

		/**
		 * The meta object literal for the '<em><b>Results</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference ITEM__RESULTS = eINSTANCE.getItem_Results();

		/**
		 * The meta object literal for the '{@link org.etalon.model.procedure.impl.PointsImpl <em>Points</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.procedure.impl.PointsImpl
		 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getPoints()
		 * @generated
		 */
		EClass POINTS = eINSTANCE.getPoints();

		/**
		 * The meta object literal for the '<em><b>Set Points</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute POINTS__SET_POINTS = eINSTANCE.getPoints_SetPoints();

		/**
		 * The meta object literal for the '<em><b>Set Points Required</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute POINTS__SET_POINTS_REQUIRED = eINSTANCE.getPoints_SetPointsRequired();

		/**
		 * The meta object literal for the '<em><b>Minimum Points</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute POINTS__MINIMUM_POINTS = eINSTANCE.getPoints_MinimumPoints();

		/**
		 * The meta object literal for the '<em><b>Maximum Points</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute POINTS__MAXIMUM_POINTS = eINSTANCE.getPoints_MaximumPoints();

		/**
		 * The meta object literal for the '<em><b>Fixed Points Allowed</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute POINTS__FIXED_POINTS_ALLOWED = eINSTANCE.getPoints_FixedPointsAllowed();

		/**
		 * The meta object literal for the '<em><b>Non Zero Reference</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute POINTS__NON_ZERO_REFERENCE = eINSTANCE.getPoints_NonZeroReference();

		/**
		 * The meta object literal for the '<em><b>Zero Required</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute POINTS__ZERO_REQUIRED = eINSTANCE.getPoints_ZeroRequired();

		/**
		 * The meta object literal for the '<em><b>Spread Required</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute POINTS__SPREAD_REQUIRED = eINSTANCE.getPoints_SpreadRequired();

		/**
		 * The meta object literal for the '<em><b>Segment Changes Required</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute POINTS__SEGMENT_CHANGES_REQUIRED = eINSTANCE.getPoints_SegmentChangesRequired();

		/**
		 * The meta object literal for the '<em><b>Strokes</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute POINTS__STROKES = eINSTANCE.getPoints_Strokes();

		/**
		 * The meta object literal for the '<em><b>Cycles</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute POINTS__CYCLES = eINSTANCE.getPoints_Cycles();

		/**
		 * The meta object literal for the '<em><b>Repeats</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute POINTS__REPEATS = eINSTANCE.getPoints_Repeats();

		/**
		 * The meta object literal for the '<em><b>Dwell Seconds</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute POINTS__DWELL_SECONDS = eINSTANCE.getPoints_DwellSeconds();

		/**
		 * The meta object literal for the '<em><b>Stability</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute POINTS__STABILITY = eINSTANCE.getPoints_Stability();

		/**
		 * The meta object literal for the '<em><b>Stability Seconds</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute POINTS__STABILITY_SECONDS = eINSTANCE.getPoints_StabilitySeconds();

		/**
		 * The meta object literal for the '<em><b>Shares</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute POINTS__SHARES = eINSTANCE.getPoints_Shares();

		/**
		 * The meta object literal for the '<em><b>Numbered Marks</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute POINTS__NUMBERED_MARKS = eINSTANCE.getPoints_NumberedMarks();

		/**
		 * The meta object literal for the '<em><b>Range Limits Required</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute POINTS__RANGE_LIMITS_REQUIRED = eINSTANCE.getPoints_RangeLimitsRequired();

		/**
		 * The meta object literal for the '<em><b>Customer May Choose</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute POINTS__CUSTOMER_MAY_CHOOSE = eINSTANCE.getPoints_CustomerMayChoose();

		/**
		 * The meta object literal for the '<em><b>Minimum Points From</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute POINTS__MINIMUM_POINTS_FROM = eINSTANCE.getPoints_MinimumPointsFrom();

		/**
		 * The meta object literal for the '<em><b>Cycles From</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute POINTS__CYCLES_FROM = eINSTANCE.getPoints_CyclesFrom();

		/**
		 * The meta object literal for the '<em><b>Away From Zero</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute POINTS__AWAY_FROM_ZERO = eINSTANCE.getPoints_AwayFromZero();

		/**
		 * The meta object literal for the '<em><b>Hold Seconds</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute POINTS__HOLD_SECONDS = eINSTANCE.getPoints_HoldSeconds();

		/**
		 * The meta object literal for the '<em><b>Hold Seconds From</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute POINTS__HOLD_SECONDS_FROM = eINSTANCE.getPoints_HoldSecondsFrom();

		/**
		 * The meta object literal for the '<em><b>Switching</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute POINTS__SWITCHING = eINSTANCE.getPoints_Switching();

		/**
		 * The meta object literal for the '<em><b>Rate</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute POINTS__RATE = eINSTANCE.getPoints_Rate();

		/**
		 * The meta object literal for the '<em><b>Correction</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute POINTS__CORRECTION = eINSTANCE.getPoints_Correction();

		/**
		 * The meta object literal for the '<em><b>Series</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference POINTS__SERIES = eINSTANCE.getPoints_Series();

		/**
		 * The meta object literal for the '<em><b>Extras</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference POINTS__EXTRAS = eINSTANCE.getPoints_Extras();

		/**
		 * The meta object literal for the '<em><b>Lowest Point From</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute POINTS__LOWEST_POINT_FROM = eINSTANCE.getPoints_LowestPointFrom();

		/**
		 * The meta object literal for the '{@link org.etalon.model.procedure.impl.TimedSeriesImpl <em>Timed Series</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.procedure.impl.TimedSeriesImpl
		 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getTimedSeries()
		 * @generated
		 */
		EClass TIMED_SERIES = eINSTANCE.getTimedSeries();

		/**
		 * The meta object literal for the '<em><b>Minutes</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TIMED_SERIES__MINUTES = eINSTANCE.getTimedSeries_Minutes();

		/**
		 * The meta object literal for the '{@link org.etalon.model.procedure.impl.ResultImpl <em>Result</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.procedure.impl.ResultImpl
		 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getResult()
		 * @generated
		 */
		EClass RESULT = eINSTANCE.getResult();

		/**
		 * The meta object literal for the '<em><b>Quantity</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RESULT__QUANTITY = eINSTANCE.getResult_Quantity();

		/**
		 * The meta object literal for the '<em><b>Scope</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RESULT__SCOPE = eINSTANCE.getResult_Scope();

		/**
		 * The meta object literal for the '<em><b>Formula</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RESULT__FORMULA = eINSTANCE.getResult_Formula();

		/**
		 * The meta object literal for the '<em><b>Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RESULT__UNIT = eINSTANCE.getResult_Unit();

		/**
		 * The meta object literal for the '<em><b>Printed Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RESULT__PRINTED_UNIT = eINSTANCE.getResult_PrintedUnit();

		/**
		 * The meta object literal for the '<em><b>Signed</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RESULT__SIGNED = eINSTANCE.getResult_Signed();

		/**
		 * The meta object literal for the '<em><b>Decimals</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RESULT__DECIMALS = eINSTANCE.getResult_Decimals();

		/**
		 * The meta object literal for the '<em><b>Item In Percent Of Span</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RESULT__ITEM_IN_PERCENT_OF_SPAN = eINSTANCE.getResult_ItemInPercentOfSpan();

		/**
		 * The meta object literal for the '<em><b>Budget</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RESULT__BUDGET = eINSTANCE.getResult_Budget();

		/**
		 * The meta object literal for the '<em><b>As Found Only</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RESULT__AS_FOUND_ONLY = eINSTANCE.getResult_AsFoundOnly();

		/**
		 * The meta object literal for the '<em><b>Label</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference RESULT__LABEL = eINSTANCE.getResult_Label();

		/**
		 * The meta object literal for the '<em><b>Limits</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference RESULT__LIMITS = eINSTANCE.getResult_Limits();

		/**
		 * The meta object literal for the '<em><b>Unit Of</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RESULT__UNIT_OF = eINSTANCE.getResult_UnitOf();

		/**
		 * The meta object literal for the '<em><b>When</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RESULT__WHEN = eINSTANCE.getResult_When();

		/**
		 * The meta object literal for the '<em><b>Nominal</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RESULT__NOMINAL = eINSTANCE.getResult_Nominal();

		/**
		 * The meta object literal for the '<em><b>Single Readings</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RESULT__SINGLE_READINGS = eINSTANCE.getResult_SingleReadings();

		/**
		 * The meta object literal for the '<em><b>Least Uncertainty</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RESULT__LEAST_UNCERTAINTY = eINSTANCE.getResult_LeastUncertainty();

		/**
		 * The meta object literal for the '<em><b>Decimals From</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RESULT__DECIMALS_FROM = eINSTANCE.getResult_DecimalsFrom();

		/**
		 * The meta object literal for the '<em><b>Also Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RESULT__ALSO_UNIT = eINSTANCE.getResult_AlsoUnit();

		/**
		 * The meta object literal for the '<em><b>Also Times</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RESULT__ALSO_TIMES = eINSTANCE.getResult_AlsoTimes();

		/**
		 * The meta object literal for the '<em><b>Auxiliary</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RESULT__AUXILIARY = eINSTANCE.getResult_Auxiliary();

		/**
		 * The meta object literal for the '{@link org.etalon.model.procedure.impl.LimitImpl <em>Limit</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.procedure.impl.LimitImpl
		 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getLimit()
		 * @generated
		 */
		EClass LIMIT = eINSTANCE.getLimit();

		/**
		 * The meta object literal for the '<em><b>Segment</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LIMIT__SEGMENT = eINSTANCE.getLimit_Segment();

		/**
		 * The meta object literal for the '<em><b>As Left Only</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LIMIT__AS_LEFT_ONLY = eINSTANCE.getLimit_AsLeftOnly();

		/**
		 * The meta object literal for the '<em><b>Formula</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LIMIT__FORMULA = eINSTANCE.getLimit_Formula();

		/**
		 * The meta object literal for the '<em><b>When</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LIMIT__WHEN = eINSTANCE.getLimit_When();

		/**
		 * The meta object literal for the '<em><b>Lower</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LIMIT__LOWER = eINSTANCE.getLimit_Lower();

		/**
		 * The meta object literal for the '<em><b>Upper</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LIMIT__UPPER = eINSTANCE.getLimit_Upper();

		/**
		 * The meta object literal for the '{@link org.etalon.model.procedure.GuardBand <em>Guard Band</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.procedure.GuardBand
		 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getGuardBand()
		 * @generated
		 */
		EEnum GUARD_BAND = eINSTANCE.getGuardBand();

		/**
		 * The meta object literal for the '{@link org.etalon.model.procedure.Subject <em>Subject</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.procedure.Subject
		 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getSubject()
		 * @generated
		 */
		EEnum SUBJECT = eINSTANCE.getSubject();

		/**
		 * The meta object literal for the '{@link org.etalon.model.procedure.ResultScope <em>Result Scope</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.procedure.ResultScope
		 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getResultScope()
		 * @generated
		 */
		EEnum RESULT_SCOPE = eINSTANCE.getResultScope();

		/**
		 * The meta object literal for the '{@link org.etalon.model.procedure.Transfer <em>Transfer</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.procedure.Transfer
		 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getTransfer()
		 * @generated
		 */
		EEnum TRANSFER = eINSTANCE.getTransfer();

		/**
		 * The meta object literal for the '{@link org.etalon.model.procedure.SingleReadings <em>Single Readings</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.procedure.SingleReadings
		 * @see org.etalon.model.procedure.impl.ProcedurePackageImpl#getSingleReadings()
		 * @generated
		 */
		EEnum SINGLE_READINGS = eINSTANCE.getSingleReadings();

	}

} //ProcedurePackage
