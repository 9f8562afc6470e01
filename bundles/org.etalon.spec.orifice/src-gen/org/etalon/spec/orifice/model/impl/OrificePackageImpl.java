/**
 */
package org.etalon.spec.orifice.model.impl;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;

import org.eclipse.emf.ecore.impl.EPackageImpl;

import org.etalon.model.common.CommonPackage;

import org.etalon.spec.orifice.model.Duty;
import org.etalon.spec.orifice.model.Fitting;
import org.etalon.spec.orifice.model.Fluid;
import org.etalon.spec.orifice.model.Instruments;
import org.etalon.spec.orifice.model.Order;
import org.etalon.spec.orifice.model.OrificeDesign;
import org.etalon.spec.orifice.model.OrificeFactory;
import org.etalon.spec.orifice.model.OrificePackage;
import org.etalon.spec.orifice.model.Piping;
import org.etalon.spec.orifice.model.Plate;
import org.etalon.spec.orifice.model.State;
import org.etalon.spec.orifice.model.Tappings;
import org.etalon.spec.orifice.model.Thermometer;
import org.etalon.spec.orifice.model.Unknown;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model <b>Package</b>.
 * <!-- end-user-doc -->
 * @generated
 */
public class OrificePackageImpl extends EPackageImpl implements OrificePackage {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass orificeDesignEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass orderEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass fluidEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass plateEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass dutyEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass instrumentsEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass pipingEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum unknownEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum stateEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum tappingsEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum thermometerEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum fittingEEnum = null;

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
	 * @see org.etalon.spec.orifice.model.OrificePackage#eNS_URI
	 * @see #init()
	 * @generated
	 */
	private OrificePackageImpl() {
		super(eNS_URI, OrificeFactory.eINSTANCE);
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
	 * <p>This method is used to initialize {@link OrificePackage#eINSTANCE} when that field is accessed.
	 * Clients should not invoke it directly. Instead, they should simply access that field to obtain the package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #eNS_URI
	 * @see #createPackageContents()
	 * @see #initializePackageContents()
	 * @generated
	 */
	public static OrificePackage init() {
		if (isInited) return (OrificePackage)EPackage.Registry.INSTANCE.getEPackage(OrificePackage.eNS_URI);

		// Obtain or create and register package
		Object registeredOrificePackage = EPackage.Registry.INSTANCE.get(eNS_URI);
		OrificePackageImpl theOrificePackage = registeredOrificePackage instanceof OrificePackageImpl ? (OrificePackageImpl)registeredOrificePackage : new OrificePackageImpl();

		isInited = true;

		// Initialize simple dependencies
		CommonPackage.eINSTANCE.eClass();

		// Create package meta-data objects
		theOrificePackage.createPackageContents();

		// Initialize created meta-data
		theOrificePackage.initializePackageContents();

		// Mark meta-data to indicate it can't be changed
		theOrificePackage.freeze();

		// Update the registry and return the package
		EPackage.Registry.INSTANCE.put(OrificePackage.eNS_URI, theOrificePackage);
		return theOrificePackage;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getOrificeDesign() {
		return orificeDesignEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getOrificeDesign_SolveFor() {
		return (EAttribute)orificeDesignEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getOrificeDesign_ExampleData() {
		return (EAttribute)orificeDesignEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getOrificeDesign_Order() {
		return (EReference)orificeDesignEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getOrificeDesign_Fluid() {
		return (EReference)orificeDesignEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getOrificeDesign_Plate() {
		return (EReference)orificeDesignEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getOrificeDesign_Duty() {
		return (EReference)orificeDesignEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getOrificeDesign_Instruments() {
		return (EReference)orificeDesignEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getOrificeDesign_Piping() {
		return (EReference)orificeDesignEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getOrder() {
		return orderEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getOrder_Customer() {
		return (EAttribute)orderEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getOrder_Number() {
		return (EAttribute)orderEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getOrder_Contract() {
		return (EAttribute)orderEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getOrder_SerialNumber() {
		return (EAttribute)orderEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getOrder_Site() {
		return (EAttribute)orderEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getOrder_Contact() {
		return (EAttribute)orderEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getOrder_Designer() {
		return (EAttribute)orderEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getOrder_Date() {
		return (EAttribute)orderEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getOrder_Telephone() {
		return (EAttribute)orderEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getFluid() {
		return fluidEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFluid_Name() {
		return (EAttribute)fluidEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFluid_State() {
		return (EAttribute)fluidEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFluid_Pressure() {
		return (EAttribute)fluidEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFluid_Atmosphere() {
		return (EAttribute)fluidEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFluid_Temperature() {
		return (EAttribute)fluidEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFluid_Density() {
		return (EAttribute)fluidEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFluid_Viscosity() {
		return (EAttribute)fluidEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFluid_IsentropicExponent() {
		return (EAttribute)fluidEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFluid_DensityUncertainty() {
		return (EAttribute)fluidEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFluid_Humidity() {
		return (EAttribute)fluidEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFluid_StandardTemperature() {
		return (EAttribute)fluidEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFluid_StandardPressure() {
		return (EAttribute)fluidEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFluid_StandardDensity() {
		return (EAttribute)fluidEClass.getEStructuralFeatures().get(12);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFluid_CompressibilityRatio() {
		return (EAttribute)fluidEClass.getEStructuralFeatures().get(13);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getPlate() {
		return plateEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPlate_Tappings() {
		return (EAttribute)plateEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPlate_Pipe() {
		return (EAttribute)plateEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPlate_Bore() {
		return (EAttribute)plateEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPlate_PipeExpansion() {
		return (EAttribute)plateEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPlate_BoreExpansion() {
		return (EAttribute)plateEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPlate_PipeUncertainty() {
		return (EAttribute)plateEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPlate_BoreUncertainty() {
		return (EAttribute)plateEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPlate_PipeMaterial() {
		return (EAttribute)plateEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPlate_PlateMaterial() {
		return (EAttribute)plateEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPlate_Installation() {
		return (EAttribute)plateEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPlate_MeasuredPipe() {
		return (EAttribute)plateEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getDuty() {
		return dutyEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDuty_Flow() {
		return (EAttribute)dutyEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDuty_DifferentialPressure() {
		return (EAttribute)dutyEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDuty_FullFlow() {
		return (EAttribute)dutyEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDuty_MinimumFlow() {
		return (EAttribute)dutyEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDuty_PromisedUncertainty() {
		return (EAttribute)dutyEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getInstruments() {
		return instrumentsEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getInstruments_HighSpan() {
		return (EAttribute)instrumentsEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getInstruments_HighClass() {
		return (EAttribute)instrumentsEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getInstruments_LowSpan() {
		return (EAttribute)instrumentsEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getInstruments_LowClass() {
		return (EAttribute)instrumentsEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getInstruments_NearZero() {
		return (EAttribute)instrumentsEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getInstruments_PressureSpan() {
		return (EAttribute)instrumentsEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getInstruments_PressureClass() {
		return (EAttribute)instrumentsEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getInstruments_Thermometer() {
		return (EAttribute)instrumentsEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getInstruments_ComputerClass() {
		return (EAttribute)instrumentsEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getPiping() {
		return pipingEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPiping_Fitting() {
		return (EAttribute)pipingEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPiping_UpstreamLength() {
		return (EAttribute)pipingEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPiping_SecondFitting() {
		return (EAttribute)pipingEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPiping_Spacing() {
		return (EAttribute)pipingEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPiping_FittingLength() {
		return (EAttribute)pipingEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPiping_DownstreamLength() {
		return (EAttribute)pipingEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPiping_Roughness() {
		return (EAttribute)pipingEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPiping_PipeCondition() {
		return (EAttribute)pipingEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPiping_OutsideDiameter() {
		return (EAttribute)pipingEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getUnknown() {
		return unknownEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getState() {
		return stateEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getTappings() {
		return tappingsEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getThermometer() {
		return thermometerEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getFitting() {
		return fittingEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public OrificeFactory getOrificeFactory() {
		return (OrificeFactory)getEFactoryInstance();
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
		orificeDesignEClass = createEClass(ORIFICE_DESIGN);
		createEAttribute(orificeDesignEClass, ORIFICE_DESIGN__SOLVE_FOR);
		createEAttribute(orificeDesignEClass, ORIFICE_DESIGN__EXAMPLE_DATA);
		createEReference(orificeDesignEClass, ORIFICE_DESIGN__ORDER);
		createEReference(orificeDesignEClass, ORIFICE_DESIGN__FLUID);
		createEReference(orificeDesignEClass, ORIFICE_DESIGN__PLATE);
		createEReference(orificeDesignEClass, ORIFICE_DESIGN__DUTY);
		createEReference(orificeDesignEClass, ORIFICE_DESIGN__INSTRUMENTS);
		createEReference(orificeDesignEClass, ORIFICE_DESIGN__PIPING);

		orderEClass = createEClass(ORDER);
		createEAttribute(orderEClass, ORDER__CUSTOMER);
		createEAttribute(orderEClass, ORDER__NUMBER);
		createEAttribute(orderEClass, ORDER__CONTRACT);
		createEAttribute(orderEClass, ORDER__SERIAL_NUMBER);
		createEAttribute(orderEClass, ORDER__SITE);
		createEAttribute(orderEClass, ORDER__CONTACT);
		createEAttribute(orderEClass, ORDER__DESIGNER);
		createEAttribute(orderEClass, ORDER__DATE);
		createEAttribute(orderEClass, ORDER__TELEPHONE);

		fluidEClass = createEClass(FLUID);
		createEAttribute(fluidEClass, FLUID__NAME);
		createEAttribute(fluidEClass, FLUID__STATE);
		createEAttribute(fluidEClass, FLUID__PRESSURE);
		createEAttribute(fluidEClass, FLUID__ATMOSPHERE);
		createEAttribute(fluidEClass, FLUID__TEMPERATURE);
		createEAttribute(fluidEClass, FLUID__DENSITY);
		createEAttribute(fluidEClass, FLUID__VISCOSITY);
		createEAttribute(fluidEClass, FLUID__ISENTROPIC_EXPONENT);
		createEAttribute(fluidEClass, FLUID__DENSITY_UNCERTAINTY);
		createEAttribute(fluidEClass, FLUID__HUMIDITY);
		createEAttribute(fluidEClass, FLUID__STANDARD_TEMPERATURE);
		createEAttribute(fluidEClass, FLUID__STANDARD_PRESSURE);
		createEAttribute(fluidEClass, FLUID__STANDARD_DENSITY);
		createEAttribute(fluidEClass, FLUID__COMPRESSIBILITY_RATIO);

		plateEClass = createEClass(PLATE);
		createEAttribute(plateEClass, PLATE__TAPPINGS);
		createEAttribute(plateEClass, PLATE__PIPE);
		createEAttribute(plateEClass, PLATE__BORE);
		createEAttribute(plateEClass, PLATE__PIPE_EXPANSION);
		createEAttribute(plateEClass, PLATE__BORE_EXPANSION);
		createEAttribute(plateEClass, PLATE__PIPE_UNCERTAINTY);
		createEAttribute(plateEClass, PLATE__BORE_UNCERTAINTY);
		createEAttribute(plateEClass, PLATE__PIPE_MATERIAL);
		createEAttribute(plateEClass, PLATE__PLATE_MATERIAL);
		createEAttribute(plateEClass, PLATE__INSTALLATION);
		createEAttribute(plateEClass, PLATE__MEASURED_PIPE);

		dutyEClass = createEClass(DUTY);
		createEAttribute(dutyEClass, DUTY__FLOW);
		createEAttribute(dutyEClass, DUTY__DIFFERENTIAL_PRESSURE);
		createEAttribute(dutyEClass, DUTY__FULL_FLOW);
		createEAttribute(dutyEClass, DUTY__MINIMUM_FLOW);
		createEAttribute(dutyEClass, DUTY__PROMISED_UNCERTAINTY);

		instrumentsEClass = createEClass(INSTRUMENTS);
		createEAttribute(instrumentsEClass, INSTRUMENTS__HIGH_SPAN);
		createEAttribute(instrumentsEClass, INSTRUMENTS__HIGH_CLASS);
		createEAttribute(instrumentsEClass, INSTRUMENTS__LOW_SPAN);
		createEAttribute(instrumentsEClass, INSTRUMENTS__LOW_CLASS);
		createEAttribute(instrumentsEClass, INSTRUMENTS__NEAR_ZERO);
		createEAttribute(instrumentsEClass, INSTRUMENTS__PRESSURE_SPAN);
		createEAttribute(instrumentsEClass, INSTRUMENTS__PRESSURE_CLASS);
		createEAttribute(instrumentsEClass, INSTRUMENTS__THERMOMETER);
		createEAttribute(instrumentsEClass, INSTRUMENTS__COMPUTER_CLASS);

		pipingEClass = createEClass(PIPING);
		createEAttribute(pipingEClass, PIPING__FITTING);
		createEAttribute(pipingEClass, PIPING__UPSTREAM_LENGTH);
		createEAttribute(pipingEClass, PIPING__SECOND_FITTING);
		createEAttribute(pipingEClass, PIPING__SPACING);
		createEAttribute(pipingEClass, PIPING__FITTING_LENGTH);
		createEAttribute(pipingEClass, PIPING__DOWNSTREAM_LENGTH);
		createEAttribute(pipingEClass, PIPING__ROUGHNESS);
		createEAttribute(pipingEClass, PIPING__PIPE_CONDITION);
		createEAttribute(pipingEClass, PIPING__OUTSIDE_DIAMETER);

		// Create enums
		unknownEEnum = createEEnum(UNKNOWN);
		stateEEnum = createEEnum(STATE);
		tappingsEEnum = createEEnum(TAPPINGS);
		thermometerEEnum = createEEnum(THERMOMETER);
		fittingEEnum = createEEnum(FITTING);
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

		// Create type parameters

		// Set bounds for type parameters

		// Add supertypes to classes
		orificeDesignEClass.getESuperTypes().add(theCommonPackage.getDocument());

		// Initialize classes and features; add operations and parameters
		initEClass(orificeDesignEClass, OrificeDesign.class, "OrificeDesign", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getOrificeDesign_SolveFor(), this.getUnknown(), "solveFor", null, 0, 1, OrificeDesign.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getOrificeDesign_ExampleData(), ecorePackage.getEBoolean(), "exampleData", null, 0, 1, OrificeDesign.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getOrificeDesign_Order(), this.getOrder(), null, "order", null, 0, 1, OrificeDesign.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getOrificeDesign_Fluid(), this.getFluid(), null, "fluid", null, 0, 1, OrificeDesign.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getOrificeDesign_Plate(), this.getPlate(), null, "plate", null, 0, 1, OrificeDesign.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getOrificeDesign_Duty(), this.getDuty(), null, "duty", null, 0, 1, OrificeDesign.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getOrificeDesign_Instruments(), this.getInstruments(), null, "instruments", null, 0, 1, OrificeDesign.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getOrificeDesign_Piping(), this.getPiping(), null, "piping", null, 0, 1, OrificeDesign.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(orderEClass, Order.class, "Order", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getOrder_Customer(), ecorePackage.getEString(), "customer", null, 0, 1, Order.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getOrder_Number(), ecorePackage.getEString(), "number", null, 0, 1, Order.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getOrder_Contract(), ecorePackage.getEString(), "contract", null, 0, 1, Order.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getOrder_SerialNumber(), ecorePackage.getEString(), "serialNumber", null, 0, 1, Order.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getOrder_Site(), ecorePackage.getEString(), "site", null, 0, 1, Order.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getOrder_Contact(), ecorePackage.getEString(), "contact", null, 0, 1, Order.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getOrder_Designer(), ecorePackage.getEString(), "designer", null, 0, 1, Order.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getOrder_Date(), theCommonPackage.getDate(), "date", null, 0, 1, Order.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getOrder_Telephone(), ecorePackage.getEString(), "telephone", null, 0, 1, Order.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(fluidEClass, Fluid.class, "Fluid", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getFluid_Name(), ecorePackage.getEString(), "name", null, 0, 1, Fluid.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFluid_State(), this.getState(), "state", null, 0, 1, Fluid.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFluid_Pressure(), ecorePackage.getEString(), "pressure", null, 0, 1, Fluid.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFluid_Atmosphere(), ecorePackage.getEString(), "atmosphere", null, 0, 1, Fluid.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFluid_Temperature(), ecorePackage.getEString(), "temperature", null, 0, 1, Fluid.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFluid_Density(), ecorePackage.getEString(), "density", null, 0, 1, Fluid.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFluid_Viscosity(), ecorePackage.getEString(), "viscosity", null, 0, 1, Fluid.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFluid_IsentropicExponent(), ecorePackage.getEString(), "isentropicExponent", null, 0, 1, Fluid.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFluid_DensityUncertainty(), ecorePackage.getEString(), "densityUncertainty", null, 0, 1, Fluid.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFluid_Humidity(), ecorePackage.getEString(), "humidity", null, 0, 1, Fluid.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFluid_StandardTemperature(), ecorePackage.getEString(), "standardTemperature", null, 0, 1, Fluid.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFluid_StandardPressure(), ecorePackage.getEString(), "standardPressure", null, 0, 1, Fluid.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFluid_StandardDensity(), ecorePackage.getEString(), "standardDensity", null, 0, 1, Fluid.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFluid_CompressibilityRatio(), ecorePackage.getEString(), "compressibilityRatio", null, 0, 1, Fluid.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(plateEClass, Plate.class, "Plate", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getPlate_Tappings(), this.getTappings(), "tappings", null, 0, 1, Plate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPlate_Pipe(), ecorePackage.getEString(), "pipe", null, 0, 1, Plate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPlate_Bore(), ecorePackage.getEString(), "bore", null, 0, 1, Plate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPlate_PipeExpansion(), ecorePackage.getEString(), "pipeExpansion", null, 0, 1, Plate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPlate_BoreExpansion(), ecorePackage.getEString(), "boreExpansion", null, 0, 1, Plate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPlate_PipeUncertainty(), ecorePackage.getEString(), "pipeUncertainty", null, 0, 1, Plate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPlate_BoreUncertainty(), ecorePackage.getEString(), "boreUncertainty", null, 0, 1, Plate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPlate_PipeMaterial(), ecorePackage.getEString(), "pipeMaterial", null, 0, 1, Plate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPlate_PlateMaterial(), ecorePackage.getEString(), "plateMaterial", null, 0, 1, Plate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPlate_Installation(), ecorePackage.getEString(), "installation", null, 0, 1, Plate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPlate_MeasuredPipe(), ecorePackage.getEString(), "measuredPipe", null, 0, 1, Plate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(dutyEClass, Duty.class, "Duty", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getDuty_Flow(), ecorePackage.getEString(), "flow", null, 0, 1, Duty.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDuty_DifferentialPressure(), ecorePackage.getEString(), "differentialPressure", null, 0, 1, Duty.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDuty_FullFlow(), ecorePackage.getEString(), "fullFlow", null, 0, 1, Duty.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDuty_MinimumFlow(), ecorePackage.getEString(), "minimumFlow", null, 0, 1, Duty.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDuty_PromisedUncertainty(), ecorePackage.getEString(), "promisedUncertainty", null, 0, 1, Duty.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(instrumentsEClass, Instruments.class, "Instruments", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getInstruments_HighSpan(), ecorePackage.getEString(), "highSpan", null, 0, 1, Instruments.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getInstruments_HighClass(), ecorePackage.getEString(), "highClass", null, 0, 1, Instruments.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getInstruments_LowSpan(), ecorePackage.getEString(), "lowSpan", null, 0, 1, Instruments.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getInstruments_LowClass(), ecorePackage.getEString(), "lowClass", null, 0, 1, Instruments.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getInstruments_NearZero(), ecorePackage.getEString(), "nearZero", null, 0, 1, Instruments.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getInstruments_PressureSpan(), ecorePackage.getEString(), "pressureSpan", null, 0, 1, Instruments.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getInstruments_PressureClass(), ecorePackage.getEString(), "pressureClass", null, 0, 1, Instruments.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getInstruments_Thermometer(), this.getThermometer(), "thermometer", null, 0, 1, Instruments.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getInstruments_ComputerClass(), ecorePackage.getEString(), "computerClass", null, 0, 1, Instruments.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(pipingEClass, Piping.class, "Piping", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getPiping_Fitting(), this.getFitting(), "fitting", null, 0, 1, Piping.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPiping_UpstreamLength(), ecorePackage.getEString(), "upstreamLength", null, 0, 1, Piping.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPiping_SecondFitting(), this.getFitting(), "secondFitting", null, 0, 1, Piping.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPiping_Spacing(), ecorePackage.getEString(), "spacing", null, 0, 1, Piping.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPiping_FittingLength(), ecorePackage.getEString(), "fittingLength", null, 0, 1, Piping.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPiping_DownstreamLength(), ecorePackage.getEString(), "downstreamLength", null, 0, 1, Piping.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPiping_Roughness(), ecorePackage.getEString(), "roughness", null, 0, 1, Piping.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPiping_PipeCondition(), ecorePackage.getEString(), "pipeCondition", null, 0, 1, Piping.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPiping_OutsideDiameter(), ecorePackage.getEString(), "outsideDiameter", null, 0, 1, Piping.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		// Initialize enums and add enum literals
		initEEnum(unknownEEnum, Unknown.class, "Unknown");
		addEEnumLiteral(unknownEEnum, Unknown.FLOW);
		addEEnumLiteral(unknownEEnum, Unknown.DIFFERENTIAL_PRESSURE);
		addEEnumLiteral(unknownEEnum, Unknown.BORE);

		initEEnum(stateEEnum, State.class, "State");
		addEEnumLiteral(stateEEnum, State.GAS);
		addEEnumLiteral(stateEEnum, State.LIQUID);

		initEEnum(tappingsEEnum, Tappings.class, "Tappings");
		addEEnumLiteral(tappingsEEnum, Tappings.CORNER);
		addEEnumLiteral(tappingsEEnum, Tappings.FLANGE);
		addEEnumLiteral(tappingsEEnum, Tappings.DD2);

		initEEnum(thermometerEEnum, Thermometer.class, "Thermometer");
		addEEnumLiteral(thermometerEEnum, Thermometer.NONE);
		addEEnumLiteral(thermometerEEnum, Thermometer.AA);
		addEEnumLiteral(thermometerEEnum, Thermometer.A);
		addEEnumLiteral(thermometerEEnum, Thermometer.B);
		addEEnumLiteral(thermometerEEnum, Thermometer.C);

		initEEnum(fittingEEnum, Fitting.class, "Fitting");
		addEEnumLiteral(fittingEEnum, Fitting.NONE);
		addEEnumLiteral(fittingEEnum, Fitting.BEND);
		addEEnumLiteral(fittingEEnum, Fitting.BENDS_IN_PLANE);
		addEEnumLiteral(fittingEEnum, Fitting.CLOSE_BENDS_IN_PLANE);
		addEEnumLiteral(fittingEEnum, Fitting.BENDS_OUT_OF_PLANE);
		addEEnumLiteral(fittingEEnum, Fitting.CLOSE_BENDS_OUT_OF_PLANE);
		addEEnumLiteral(fittingEEnum, Fitting.TEE);
		addEEnumLiteral(fittingEEnum, Fitting.HALF_BEND);
		addEEnumLiteral(fittingEEnum, Fitting.REDUCER);
		addEEnumLiteral(fittingEEnum, Fitting.EXPANDER);
		addEEnumLiteral(fittingEEnum, Fitting.VALVE);
		addEEnumLiteral(fittingEEnum, Fitting.ABRUPT_REDUCTION);
		addEEnumLiteral(fittingEEnum, Fitting.POCKET);

		// Create resource
		createResource(eNS_URI);
	}

} //OrificePackageImpl
