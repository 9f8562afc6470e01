/**
 */
package org.etalon.model.evidence.impl;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;

import org.eclipse.emf.ecore.impl.EPackageImpl;

import org.etalon.model.budget.BudgetPackage;

import org.etalon.model.budget.impl.BudgetPackageImpl;

import org.etalon.model.calibration.CalibrationPackage;

import org.etalon.model.calibration.impl.CalibrationPackageImpl;

import org.etalon.model.common.CommonPackage;

import org.etalon.model.common.impl.CommonPackageImpl;

import org.etalon.model.evidence.EvidenceFactory;
import org.etalon.model.evidence.EvidencePackage;
import org.etalon.model.evidence.InstrumentUsed;
import org.etalon.model.evidence.PreviousCalibration;
import org.etalon.model.evidence.PreviousResult;
import org.etalon.model.evidence.ReadingValue;
import org.etalon.model.evidence.ScopeEntry;
import org.etalon.model.evidence.StandardInstallation;

import org.etalon.model.method.MethodPackage;

import org.etalon.model.method.impl.MethodPackageImpl;

import org.etalon.model.procedure.ProcedurePackage;

import org.etalon.model.procedure.impl.ProcedurePackageImpl;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model <b>Package</b>.
 * <!-- end-user-doc -->
 * @generated
 */
public class EvidencePackageImpl extends EPackageImpl implements EvidencePackage {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass readingValueEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass instrumentUsedEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass standardInstallationEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass previousCalibrationEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass previousResultEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass scopeEntryEClass = null;

	/**
	 * Creates an instance of the model <b>Package</b>, registered with
	 * {@link org.eclipse.emf.ecore.EPackage.Registry EPackage.Registry} by the package
	 * package URI value.
	 * <p>Note: the correct way to create the package is via the static
	 * factory method {@link #init init()}, which also performs
	 * initialization of the package, or returns the registered package,
	 * if one already exists.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.eclipse.emf.ecore.EPackage.Registry
	 * @see org.etalon.model.evidence.EvidencePackage#eNS_URI
	 * @see #init()
	 * @generated
	 */
	private EvidencePackageImpl() {
		super(eNS_URI, EvidenceFactory.eINSTANCE);
	}
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static boolean isInited = false;

	/**
	 * Creates, registers, and initializes the <b>Package</b> for this model, and for any others upon which it depends.
	 *
	 * <p>This method is used to initialize {@link EvidencePackage#eINSTANCE} when that field is accessed.
	 * Clients should not invoke it directly. Instead, they should simply access that field to obtain the package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #eNS_URI
	 * @see #createPackageContents()
	 * @see #initializePackageContents()
	 * @generated
	 */
	public static EvidencePackage init() {
		if (isInited) return (EvidencePackage)EPackage.Registry.INSTANCE.getEPackage(EvidencePackage.eNS_URI);

		// Obtain or create and register package
		Object registeredEvidencePackage = EPackage.Registry.INSTANCE.get(eNS_URI);
		EvidencePackageImpl theEvidencePackage = registeredEvidencePackage instanceof EvidencePackageImpl ? (EvidencePackageImpl)registeredEvidencePackage : new EvidencePackageImpl();

		isInited = true;

		// Obtain or create and register interdependencies
		Object registeredPackage = EPackage.Registry.INSTANCE.getEPackage(CommonPackage.eNS_URI);
		CommonPackageImpl theCommonPackage = (CommonPackageImpl)(registeredPackage instanceof CommonPackageImpl ? registeredPackage : CommonPackage.eINSTANCE);
		registeredPackage = EPackage.Registry.INSTANCE.getEPackage(BudgetPackage.eNS_URI);
		BudgetPackageImpl theBudgetPackage = (BudgetPackageImpl)(registeredPackage instanceof BudgetPackageImpl ? registeredPackage : BudgetPackage.eINSTANCE);
		registeredPackage = EPackage.Registry.INSTANCE.getEPackage(ProcedurePackage.eNS_URI);
		ProcedurePackageImpl theProcedurePackage = (ProcedurePackageImpl)(registeredPackage instanceof ProcedurePackageImpl ? registeredPackage : ProcedurePackage.eINSTANCE);
		registeredPackage = EPackage.Registry.INSTANCE.getEPackage(CalibrationPackage.eNS_URI);
		CalibrationPackageImpl theCalibrationPackage = (CalibrationPackageImpl)(registeredPackage instanceof CalibrationPackageImpl ? registeredPackage : CalibrationPackage.eINSTANCE);
		registeredPackage = EPackage.Registry.INSTANCE.getEPackage(MethodPackage.eNS_URI);
		MethodPackageImpl theMethodPackage = (MethodPackageImpl)(registeredPackage instanceof MethodPackageImpl ? registeredPackage : MethodPackage.eINSTANCE);

		// Create package meta-data objects
		theEvidencePackage.createPackageContents();
		theCommonPackage.createPackageContents();
		theBudgetPackage.createPackageContents();
		theProcedurePackage.createPackageContents();
		theCalibrationPackage.createPackageContents();
		theMethodPackage.createPackageContents();

		// Initialize created meta-data
		theEvidencePackage.initializePackageContents();
		theCommonPackage.initializePackageContents();
		theBudgetPackage.initializePackageContents();
		theProcedurePackage.initializePackageContents();
		theCalibrationPackage.initializePackageContents();
		theMethodPackage.initializePackageContents();

		// Mark meta-data to indicate it can't be changed
		theEvidencePackage.freeze();

		// Update the registry and return the package
		EPackage.Registry.INSTANCE.put(EvidencePackage.eNS_URI, theEvidencePackage);
		return theEvidencePackage;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getReadingValue() {
		return readingValueEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getReadingValue_Name() {
		return (EAttribute)readingValueEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getReadingValue_Value() {
		return (EAttribute)readingValueEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getReadingValue_TakenOver() {
		return (EAttribute)readingValueEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getInstrumentUsed() {
		return instrumentUsedEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getInstrumentUsed_Role() {
		return (EAttribute)instrumentUsedEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getInstrumentUsed_Measurand() {
		return (EAttribute)instrumentUsedEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getInstrumentUsed_Family() {
		return (EAttribute)instrumentUsedEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getInstrumentUsed_Model() {
		return (EAttribute)instrumentUsedEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getInstrumentUsed_SerialNumber() {
		return (EAttribute)instrumentUsedEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getInstrumentUsed_Simulated() {
		return (EAttribute)instrumentUsedEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getStandardInstallation() {
		return standardInstallationEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStandardInstallation_Id() {
		return (EAttribute)standardInstallationEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStandardInstallation_Name() {
		return (EAttribute)standardInstallationEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStandardInstallation_Range() {
		return (EAttribute)standardInstallationEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStandardInstallation_Accuracy() {
		return (EAttribute)standardInstallationEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStandardInstallation_CertificateNumber() {
		return (EAttribute)standardInstallationEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStandardInstallation_ValidUntil() {
		return (EAttribute)standardInstallationEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getPreviousCalibration() {
		return previousCalibrationEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPreviousCalibration_CertificateNumber() {
		return (EAttribute)previousCalibrationEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPreviousCalibration_Calibrated() {
		return (EAttribute)previousCalibrationEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getPreviousCalibration_Results() {
		return (EReference)previousCalibrationEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getPreviousResult() {
		return previousResultEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPreviousResult_Item() {
		return (EAttribute)previousResultEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPreviousResult_Quantity() {
		return (EAttribute)previousResultEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPreviousResult_Point() {
		return (EAttribute)previousResultEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPreviousResult_PointUnit() {
		return (EAttribute)previousResultEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPreviousResult_Stroke() {
		return (EAttribute)previousResultEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPreviousResult_Value() {
		return (EAttribute)previousResultEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPreviousResult_Unit() {
		return (EAttribute)previousResultEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getScopeEntry() {
		return scopeEntryEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getScopeEntry_Name() {
		return (EAttribute)scopeEntryEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getScopeEntry_Procedures() {
		return (EAttribute)scopeEntryEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getScopeEntry_Unit() {
		return (EAttribute)scopeEntryEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getScopeEntry_Lower() {
		return (EAttribute)scopeEntryEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getScopeEntry_Upper() {
		return (EAttribute)scopeEntryEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getScopeEntry_Constant() {
		return (EAttribute)scopeEntryEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getScopeEntry_PercentOfValue() {
		return (EAttribute)scopeEntryEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getScopeEntry_Least() {
		return (EAttribute)scopeEntryEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EvidenceFactory getEvidenceFactory() {
		return (EvidenceFactory)getEFactoryInstance();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private boolean isCreated = false;

	/**
	 * Creates the meta-model objects for the package.  This method is
	 * guarded to have no affect on any invocation but its first.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public void createPackageContents() {
		if (isCreated) return;
		isCreated = true;

		// Create classes and their features
		readingValueEClass = createEClass(READING_VALUE);
		createEAttribute(readingValueEClass, READING_VALUE__NAME);
		createEAttribute(readingValueEClass, READING_VALUE__VALUE);
		createEAttribute(readingValueEClass, READING_VALUE__TAKEN_OVER);

		instrumentUsedEClass = createEClass(INSTRUMENT_USED);
		createEAttribute(instrumentUsedEClass, INSTRUMENT_USED__ROLE);
		createEAttribute(instrumentUsedEClass, INSTRUMENT_USED__MEASURAND);
		createEAttribute(instrumentUsedEClass, INSTRUMENT_USED__FAMILY);
		createEAttribute(instrumentUsedEClass, INSTRUMENT_USED__MODEL);
		createEAttribute(instrumentUsedEClass, INSTRUMENT_USED__SERIAL_NUMBER);
		createEAttribute(instrumentUsedEClass, INSTRUMENT_USED__SIMULATED);

		standardInstallationEClass = createEClass(STANDARD_INSTALLATION);
		createEAttribute(standardInstallationEClass, STANDARD_INSTALLATION__ID);
		createEAttribute(standardInstallationEClass, STANDARD_INSTALLATION__NAME);
		createEAttribute(standardInstallationEClass, STANDARD_INSTALLATION__RANGE);
		createEAttribute(standardInstallationEClass, STANDARD_INSTALLATION__ACCURACY);
		createEAttribute(standardInstallationEClass, STANDARD_INSTALLATION__CERTIFICATE_NUMBER);
		createEAttribute(standardInstallationEClass, STANDARD_INSTALLATION__VALID_UNTIL);

		previousCalibrationEClass = createEClass(PREVIOUS_CALIBRATION);
		createEAttribute(previousCalibrationEClass, PREVIOUS_CALIBRATION__CERTIFICATE_NUMBER);
		createEAttribute(previousCalibrationEClass, PREVIOUS_CALIBRATION__CALIBRATED);
		createEReference(previousCalibrationEClass, PREVIOUS_CALIBRATION__RESULTS);

		previousResultEClass = createEClass(PREVIOUS_RESULT);
		createEAttribute(previousResultEClass, PREVIOUS_RESULT__ITEM);
		createEAttribute(previousResultEClass, PREVIOUS_RESULT__QUANTITY);
		createEAttribute(previousResultEClass, PREVIOUS_RESULT__POINT);
		createEAttribute(previousResultEClass, PREVIOUS_RESULT__POINT_UNIT);
		createEAttribute(previousResultEClass, PREVIOUS_RESULT__STROKE);
		createEAttribute(previousResultEClass, PREVIOUS_RESULT__VALUE);
		createEAttribute(previousResultEClass, PREVIOUS_RESULT__UNIT);

		scopeEntryEClass = createEClass(SCOPE_ENTRY);
		createEAttribute(scopeEntryEClass, SCOPE_ENTRY__NAME);
		createEAttribute(scopeEntryEClass, SCOPE_ENTRY__PROCEDURES);
		createEAttribute(scopeEntryEClass, SCOPE_ENTRY__UNIT);
		createEAttribute(scopeEntryEClass, SCOPE_ENTRY__LOWER);
		createEAttribute(scopeEntryEClass, SCOPE_ENTRY__UPPER);
		createEAttribute(scopeEntryEClass, SCOPE_ENTRY__CONSTANT);
		createEAttribute(scopeEntryEClass, SCOPE_ENTRY__PERCENT_OF_VALUE);
		createEAttribute(scopeEntryEClass, SCOPE_ENTRY__LEAST);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private boolean isInitialized = false;

	/**
	 * Complete the initialization of the package and its meta-model.  This
	 * method is guarded to have no affect on any invocation but its first.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public void initializePackageContents() {
		if (isInitialized) return;
		isInitialized = true;

		// Initialize package
		setName(eNAME);
		setNsPrefix(eNS_PREFIX);
		setNsURI(eNS_URI);

		// Obtain other dependent packages
		CommonPackage theCommonPackage = (CommonPackage)EPackage.Registry.INSTANCE.getEPackage(CommonPackage.eNS_URI);
		CalibrationPackage theCalibrationPackage = (CalibrationPackage)EPackage.Registry.INSTANCE.getEPackage(CalibrationPackage.eNS_URI);

		// Create type parameters

		// Set bounds for type parameters

		// Add supertypes to classes

		// Initialize classes and features; add operations and parameters
		initEClass(readingValueEClass, ReadingValue.class, "ReadingValue", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getReadingValue_Name(), ecorePackage.getEString(), "name", null, 0, 1, ReadingValue.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getReadingValue_Value(), theCommonPackage.getDecimal(), "value", null, 0, 1, ReadingValue.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getReadingValue_TakenOver(), ecorePackage.getEBoolean(), "takenOver", null, 0, 1, ReadingValue.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(instrumentUsedEClass, InstrumentUsed.class, "InstrumentUsed", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getInstrumentUsed_Role(), theCalibrationPackage.getRole(), "role", null, 0, 1, InstrumentUsed.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getInstrumentUsed_Measurand(), ecorePackage.getEString(), "measurand", null, 0, 1, InstrumentUsed.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getInstrumentUsed_Family(), ecorePackage.getEString(), "family", null, 0, 1, InstrumentUsed.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getInstrumentUsed_Model(), ecorePackage.getEString(), "model", null, 0, 1, InstrumentUsed.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getInstrumentUsed_SerialNumber(), ecorePackage.getEString(), "serialNumber", null, 0, 1, InstrumentUsed.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getInstrumentUsed_Simulated(), ecorePackage.getEBoolean(), "simulated", null, 0, 1, InstrumentUsed.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(standardInstallationEClass, StandardInstallation.class, "StandardInstallation", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getStandardInstallation_Id(), ecorePackage.getEString(), "id", null, 0, 1, StandardInstallation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getStandardInstallation_Name(), ecorePackage.getEString(), "name", null, 0, 1, StandardInstallation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getStandardInstallation_Range(), ecorePackage.getEString(), "range", null, 0, 1, StandardInstallation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getStandardInstallation_Accuracy(), ecorePackage.getEString(), "accuracy", null, 0, 1, StandardInstallation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getStandardInstallation_CertificateNumber(), ecorePackage.getEString(), "certificateNumber", null, 0, 1, StandardInstallation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getStandardInstallation_ValidUntil(), theCommonPackage.getDate(), "validUntil", null, 0, 1, StandardInstallation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(previousCalibrationEClass, PreviousCalibration.class, "PreviousCalibration", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getPreviousCalibration_CertificateNumber(), ecorePackage.getEString(), "certificateNumber", null, 0, 1, PreviousCalibration.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPreviousCalibration_Calibrated(), theCommonPackage.getDate(), "calibrated", null, 0, 1, PreviousCalibration.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getPreviousCalibration_Results(), this.getPreviousResult(), null, "results", null, 0, -1, PreviousCalibration.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(previousResultEClass, PreviousResult.class, "PreviousResult", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getPreviousResult_Item(), ecorePackage.getEString(), "item", null, 0, 1, PreviousResult.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPreviousResult_Quantity(), ecorePackage.getEString(), "quantity", null, 0, 1, PreviousResult.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPreviousResult_Point(), theCommonPackage.getDecimal(), "point", null, 0, 1, PreviousResult.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPreviousResult_PointUnit(), ecorePackage.getEString(), "pointUnit", null, 0, 1, PreviousResult.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPreviousResult_Stroke(), theCalibrationPackage.getStroke(), "stroke", null, 0, 1, PreviousResult.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPreviousResult_Value(), theCommonPackage.getDecimal(), "value", null, 0, 1, PreviousResult.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPreviousResult_Unit(), ecorePackage.getEString(), "unit", null, 0, 1, PreviousResult.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(scopeEntryEClass, ScopeEntry.class, "ScopeEntry", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getScopeEntry_Name(), ecorePackage.getEString(), "name", null, 0, 1, ScopeEntry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getScopeEntry_Procedures(), ecorePackage.getEString(), "procedures", null, 0, 1, ScopeEntry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getScopeEntry_Unit(), ecorePackage.getEString(), "unit", null, 0, 1, ScopeEntry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getScopeEntry_Lower(), theCommonPackage.getDecimal(), "lower", null, 0, 1, ScopeEntry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getScopeEntry_Upper(), theCommonPackage.getDecimal(), "upper", null, 0, 1, ScopeEntry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getScopeEntry_Constant(), theCommonPackage.getDecimal(), "constant", null, 0, 1, ScopeEntry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getScopeEntry_PercentOfValue(), theCommonPackage.getDecimal(), "percentOfValue", null, 0, 1, ScopeEntry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getScopeEntry_Least(), theCommonPackage.getDecimal(), "least", null, 0, 1, ScopeEntry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		// Create resource
		createResource(eNS_URI);
	}

} //EvidencePackageImpl
