/**
 */
package org.etalon.spec.orifice.model;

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
 * @see org.etalon.spec.orifice.model.OrificeFactory
 * @model kind="package"
 * @generated
 */
public interface OrificePackage extends EPackage {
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
	String eNS_URI = "urn:etalon:orifice";

	/**
	 * The package namespace name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_PREFIX = "orifice";

	/**
	 * The singleton instance of the package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	OrificePackage eINSTANCE = org.etalon.spec.orifice.model.impl.OrificePackageImpl.init();

	/**
	 * The meta object id for the '{@link org.etalon.spec.orifice.model.impl.OrificeDesignImpl <em>Design</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.spec.orifice.model.impl.OrificeDesignImpl
	 * @see org.etalon.spec.orifice.model.impl.OrificePackageImpl#getOrificeDesign()
	 * @generated
	 */
	int ORIFICE_DESIGN = 0;

	/**
	 * The feature id for the '<em><b>Format Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ORIFICE_DESIGN__FORMAT_VERSION = CommonPackage.DOCUMENT__FORMAT_VERSION;

	/**
	 * The feature id for the '<em><b>Solve For</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ORIFICE_DESIGN__SOLVE_FOR = CommonPackage.DOCUMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Example Data</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ORIFICE_DESIGN__EXAMPLE_DATA = CommonPackage.DOCUMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Order</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ORIFICE_DESIGN__ORDER = CommonPackage.DOCUMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Fluid</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ORIFICE_DESIGN__FLUID = CommonPackage.DOCUMENT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Plate</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ORIFICE_DESIGN__PLATE = CommonPackage.DOCUMENT_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Duty</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ORIFICE_DESIGN__DUTY = CommonPackage.DOCUMENT_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Instruments</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ORIFICE_DESIGN__INSTRUMENTS = CommonPackage.DOCUMENT_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Piping</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ORIFICE_DESIGN__PIPING = CommonPackage.DOCUMENT_FEATURE_COUNT + 7;

	/**
	 * The number of structural features of the '<em>Design</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ORIFICE_DESIGN_FEATURE_COUNT = CommonPackage.DOCUMENT_FEATURE_COUNT + 8;

	/**
	 * The meta object id for the '{@link org.etalon.spec.orifice.model.impl.OrderImpl <em>Order</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.spec.orifice.model.impl.OrderImpl
	 * @see org.etalon.spec.orifice.model.impl.OrificePackageImpl#getOrder()
	 * @generated
	 */
	int ORDER = 1;

	/**
	 * The feature id for the '<em><b>Customer</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ORDER__CUSTOMER = 0;

	/**
	 * The feature id for the '<em><b>Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ORDER__NUMBER = 1;

	/**
	 * The feature id for the '<em><b>Contract</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ORDER__CONTRACT = 2;

	/**
	 * The feature id for the '<em><b>Serial Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ORDER__SERIAL_NUMBER = 3;

	/**
	 * The feature id for the '<em><b>Site</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ORDER__SITE = 4;

	/**
	 * The feature id for the '<em><b>Contact</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ORDER__CONTACT = 5;

	/**
	 * The feature id for the '<em><b>Designer</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ORDER__DESIGNER = 6;

	/**
	 * The feature id for the '<em><b>Date</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ORDER__DATE = 7;

	/**
	 * The feature id for the '<em><b>Telephone</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ORDER__TELEPHONE = 8;

	/**
	 * The number of structural features of the '<em>Order</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ORDER_FEATURE_COUNT = 9;

	/**
	 * The meta object id for the '{@link org.etalon.spec.orifice.model.impl.FluidImpl <em>Fluid</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.spec.orifice.model.impl.FluidImpl
	 * @see org.etalon.spec.orifice.model.impl.OrificePackageImpl#getFluid()
	 * @generated
	 */
	int FLUID = 2;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLUID__NAME = 0;

	/**
	 * The feature id for the '<em><b>State</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLUID__STATE = 1;

	/**
	 * The feature id for the '<em><b>Pressure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLUID__PRESSURE = 2;

	/**
	 * The feature id for the '<em><b>Atmosphere</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLUID__ATMOSPHERE = 3;

	/**
	 * The feature id for the '<em><b>Temperature</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLUID__TEMPERATURE = 4;

	/**
	 * The feature id for the '<em><b>Density</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLUID__DENSITY = 5;

	/**
	 * The feature id for the '<em><b>Viscosity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLUID__VISCOSITY = 6;

	/**
	 * The feature id for the '<em><b>Isentropic Exponent</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLUID__ISENTROPIC_EXPONENT = 7;

	/**
	 * The feature id for the '<em><b>Density Uncertainty</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLUID__DENSITY_UNCERTAINTY = 8;

	/**
	 * The feature id for the '<em><b>Humidity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLUID__HUMIDITY = 9;

	/**
	 * The feature id for the '<em><b>Standard Temperature</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLUID__STANDARD_TEMPERATURE = 10;

	/**
	 * The feature id for the '<em><b>Standard Pressure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLUID__STANDARD_PRESSURE = 11;

	/**
	 * The feature id for the '<em><b>Standard Density</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLUID__STANDARD_DENSITY = 12;

	/**
	 * The feature id for the '<em><b>Compressibility Ratio</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLUID__COMPRESSIBILITY_RATIO = 13;

	/**
	 * The number of structural features of the '<em>Fluid</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FLUID_FEATURE_COUNT = 14;

	/**
	 * The meta object id for the '{@link org.etalon.spec.orifice.model.impl.PlateImpl <em>Plate</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.spec.orifice.model.impl.PlateImpl
	 * @see org.etalon.spec.orifice.model.impl.OrificePackageImpl#getPlate()
	 * @generated
	 */
	int PLATE = 3;

	/**
	 * The feature id for the '<em><b>Tappings</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLATE__TAPPINGS = 0;

	/**
	 * The feature id for the '<em><b>Pipe</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLATE__PIPE = 1;

	/**
	 * The feature id for the '<em><b>Bore</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLATE__BORE = 2;

	/**
	 * The feature id for the '<em><b>Pipe Expansion</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLATE__PIPE_EXPANSION = 3;

	/**
	 * The feature id for the '<em><b>Bore Expansion</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLATE__BORE_EXPANSION = 4;

	/**
	 * The feature id for the '<em><b>Pipe Uncertainty</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLATE__PIPE_UNCERTAINTY = 5;

	/**
	 * The feature id for the '<em><b>Bore Uncertainty</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLATE__BORE_UNCERTAINTY = 6;

	/**
	 * The feature id for the '<em><b>Pipe Material</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLATE__PIPE_MATERIAL = 7;

	/**
	 * The feature id for the '<em><b>Plate Material</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLATE__PLATE_MATERIAL = 8;

	/**
	 * The feature id for the '<em><b>Installation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLATE__INSTALLATION = 9;

	/**
	 * The feature id for the '<em><b>Measured Pipe</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLATE__MEASURED_PIPE = 10;

	/**
	 * The number of structural features of the '<em>Plate</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLATE_FEATURE_COUNT = 11;

	/**
	 * The meta object id for the '{@link org.etalon.spec.orifice.model.impl.DutyImpl <em>Duty</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.spec.orifice.model.impl.DutyImpl
	 * @see org.etalon.spec.orifice.model.impl.OrificePackageImpl#getDuty()
	 * @generated
	 */
	int DUTY = 4;

	/**
	 * The feature id for the '<em><b>Flow</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DUTY__FLOW = 0;

	/**
	 * The feature id for the '<em><b>Differential Pressure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DUTY__DIFFERENTIAL_PRESSURE = 1;

	/**
	 * The feature id for the '<em><b>Full Flow</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DUTY__FULL_FLOW = 2;

	/**
	 * The feature id for the '<em><b>Minimum Flow</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DUTY__MINIMUM_FLOW = 3;

	/**
	 * The feature id for the '<em><b>Promised Uncertainty</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DUTY__PROMISED_UNCERTAINTY = 4;

	/**
	 * The number of structural features of the '<em>Duty</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DUTY_FEATURE_COUNT = 5;

	/**
	 * The meta object id for the '{@link org.etalon.spec.orifice.model.impl.InstrumentsImpl <em>Instruments</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.spec.orifice.model.impl.InstrumentsImpl
	 * @see org.etalon.spec.orifice.model.impl.OrificePackageImpl#getInstruments()
	 * @generated
	 */
	int INSTRUMENTS = 5;

	/**
	 * The feature id for the '<em><b>High Span</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INSTRUMENTS__HIGH_SPAN = 0;

	/**
	 * The feature id for the '<em><b>High Class</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INSTRUMENTS__HIGH_CLASS = 1;

	/**
	 * The feature id for the '<em><b>Low Span</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INSTRUMENTS__LOW_SPAN = 2;

	/**
	 * The feature id for the '<em><b>Low Class</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INSTRUMENTS__LOW_CLASS = 3;

	/**
	 * The feature id for the '<em><b>Near Zero</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INSTRUMENTS__NEAR_ZERO = 4;

	/**
	 * The feature id for the '<em><b>Pressure Span</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INSTRUMENTS__PRESSURE_SPAN = 5;

	/**
	 * The feature id for the '<em><b>Pressure Class</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INSTRUMENTS__PRESSURE_CLASS = 6;

	/**
	 * The feature id for the '<em><b>Thermometer</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INSTRUMENTS__THERMOMETER = 7;

	/**
	 * The feature id for the '<em><b>Computer Class</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INSTRUMENTS__COMPUTER_CLASS = 8;

	/**
	 * The number of structural features of the '<em>Instruments</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INSTRUMENTS_FEATURE_COUNT = 9;

	/**
	 * The meta object id for the '{@link org.etalon.spec.orifice.model.impl.PipingImpl <em>Piping</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.spec.orifice.model.impl.PipingImpl
	 * @see org.etalon.spec.orifice.model.impl.OrificePackageImpl#getPiping()
	 * @generated
	 */
	int PIPING = 6;

	/**
	 * The feature id for the '<em><b>Fitting</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPING__FITTING = 0;

	/**
	 * The feature id for the '<em><b>Upstream Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPING__UPSTREAM_LENGTH = 1;

	/**
	 * The feature id for the '<em><b>Second Fitting</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPING__SECOND_FITTING = 2;

	/**
	 * The feature id for the '<em><b>Spacing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPING__SPACING = 3;

	/**
	 * The feature id for the '<em><b>Fitting Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPING__FITTING_LENGTH = 4;

	/**
	 * The feature id for the '<em><b>Downstream Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPING__DOWNSTREAM_LENGTH = 5;

	/**
	 * The feature id for the '<em><b>Roughness</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPING__ROUGHNESS = 6;

	/**
	 * The feature id for the '<em><b>Pipe Condition</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPING__PIPE_CONDITION = 7;

	/**
	 * The feature id for the '<em><b>Outside Diameter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPING__OUTSIDE_DIAMETER = 8;

	/**
	 * The number of structural features of the '<em>Piping</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPING_FEATURE_COUNT = 9;

	/**
	 * The meta object id for the '{@link org.etalon.spec.orifice.model.Unknown <em>Unknown</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.spec.orifice.model.Unknown
	 * @see org.etalon.spec.orifice.model.impl.OrificePackageImpl#getUnknown()
	 * @generated
	 */
	int UNKNOWN = 7;

	/**
	 * The meta object id for the '{@link org.etalon.spec.orifice.model.State <em>State</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.spec.orifice.model.State
	 * @see org.etalon.spec.orifice.model.impl.OrificePackageImpl#getState()
	 * @generated
	 */
	int STATE = 8;

	/**
	 * The meta object id for the '{@link org.etalon.spec.orifice.model.Tappings <em>Tappings</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.spec.orifice.model.Tappings
	 * @see org.etalon.spec.orifice.model.impl.OrificePackageImpl#getTappings()
	 * @generated
	 */
	int TAPPINGS = 9;

	/**
	 * The meta object id for the '{@link org.etalon.spec.orifice.model.Thermometer <em>Thermometer</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.spec.orifice.model.Thermometer
	 * @see org.etalon.spec.orifice.model.impl.OrificePackageImpl#getThermometer()
	 * @generated
	 */
	int THERMOMETER = 10;

	/**
	 * The meta object id for the '{@link org.etalon.spec.orifice.model.Fitting <em>Fitting</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.spec.orifice.model.Fitting
	 * @see org.etalon.spec.orifice.model.impl.OrificePackageImpl#getFitting()
	 * @generated
	 */
	int FITTING = 11;


	/**
	 * Returns the meta object for class '{@link org.etalon.spec.orifice.model.OrificeDesign <em>Design</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Design</em>'.
	 * @see org.etalon.spec.orifice.model.OrificeDesign
	 * @generated
	 */
	EClass getOrificeDesign();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.OrificeDesign#getSolveFor <em>Solve For</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Solve For</em>'.
	 * @see org.etalon.spec.orifice.model.OrificeDesign#getSolveFor()
	 * @see #getOrificeDesign()
	 * @generated
	 */
	EAttribute getOrificeDesign_SolveFor();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.OrificeDesign#isExampleData <em>Example Data</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Example Data</em>'.
	 * @see org.etalon.spec.orifice.model.OrificeDesign#isExampleData()
	 * @see #getOrificeDesign()
	 * @generated
	 */
	EAttribute getOrificeDesign_ExampleData();

	/**
	 * Returns the meta object for the containment reference '{@link org.etalon.spec.orifice.model.OrificeDesign#getOrder <em>Order</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Order</em>'.
	 * @see org.etalon.spec.orifice.model.OrificeDesign#getOrder()
	 * @see #getOrificeDesign()
	 * @generated
	 */
	EReference getOrificeDesign_Order();

	/**
	 * Returns the meta object for the containment reference '{@link org.etalon.spec.orifice.model.OrificeDesign#getFluid <em>Fluid</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Fluid</em>'.
	 * @see org.etalon.spec.orifice.model.OrificeDesign#getFluid()
	 * @see #getOrificeDesign()
	 * @generated
	 */
	EReference getOrificeDesign_Fluid();

	/**
	 * Returns the meta object for the containment reference '{@link org.etalon.spec.orifice.model.OrificeDesign#getPlate <em>Plate</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Plate</em>'.
	 * @see org.etalon.spec.orifice.model.OrificeDesign#getPlate()
	 * @see #getOrificeDesign()
	 * @generated
	 */
	EReference getOrificeDesign_Plate();

	/**
	 * Returns the meta object for the containment reference '{@link org.etalon.spec.orifice.model.OrificeDesign#getDuty <em>Duty</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Duty</em>'.
	 * @see org.etalon.spec.orifice.model.OrificeDesign#getDuty()
	 * @see #getOrificeDesign()
	 * @generated
	 */
	EReference getOrificeDesign_Duty();

	/**
	 * Returns the meta object for the containment reference '{@link org.etalon.spec.orifice.model.OrificeDesign#getInstruments <em>Instruments</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Instruments</em>'.
	 * @see org.etalon.spec.orifice.model.OrificeDesign#getInstruments()
	 * @see #getOrificeDesign()
	 * @generated
	 */
	EReference getOrificeDesign_Instruments();

	/**
	 * Returns the meta object for the containment reference '{@link org.etalon.spec.orifice.model.OrificeDesign#getPiping <em>Piping</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Piping</em>'.
	 * @see org.etalon.spec.orifice.model.OrificeDesign#getPiping()
	 * @see #getOrificeDesign()
	 * @generated
	 */
	EReference getOrificeDesign_Piping();

	/**
	 * Returns the meta object for class '{@link org.etalon.spec.orifice.model.Order <em>Order</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Order</em>'.
	 * @see org.etalon.spec.orifice.model.Order
	 * @generated
	 */
	EClass getOrder();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Order#getCustomer <em>Customer</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Customer</em>'.
	 * @see org.etalon.spec.orifice.model.Order#getCustomer()
	 * @see #getOrder()
	 * @generated
	 */
	EAttribute getOrder_Customer();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Order#getNumber <em>Number</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Number</em>'.
	 * @see org.etalon.spec.orifice.model.Order#getNumber()
	 * @see #getOrder()
	 * @generated
	 */
	EAttribute getOrder_Number();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Order#getContract <em>Contract</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Contract</em>'.
	 * @see org.etalon.spec.orifice.model.Order#getContract()
	 * @see #getOrder()
	 * @generated
	 */
	EAttribute getOrder_Contract();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Order#getSerialNumber <em>Serial Number</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Serial Number</em>'.
	 * @see org.etalon.spec.orifice.model.Order#getSerialNumber()
	 * @see #getOrder()
	 * @generated
	 */
	EAttribute getOrder_SerialNumber();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Order#getSite <em>Site</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Site</em>'.
	 * @see org.etalon.spec.orifice.model.Order#getSite()
	 * @see #getOrder()
	 * @generated
	 */
	EAttribute getOrder_Site();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Order#getContact <em>Contact</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Contact</em>'.
	 * @see org.etalon.spec.orifice.model.Order#getContact()
	 * @see #getOrder()
	 * @generated
	 */
	EAttribute getOrder_Contact();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Order#getDesigner <em>Designer</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Designer</em>'.
	 * @see org.etalon.spec.orifice.model.Order#getDesigner()
	 * @see #getOrder()
	 * @generated
	 */
	EAttribute getOrder_Designer();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Order#getDate <em>Date</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Date</em>'.
	 * @see org.etalon.spec.orifice.model.Order#getDate()
	 * @see #getOrder()
	 * @generated
	 */
	EAttribute getOrder_Date();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Order#getTelephone <em>Telephone</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Telephone</em>'.
	 * @see org.etalon.spec.orifice.model.Order#getTelephone()
	 * @see #getOrder()
	 * @generated
	 */
	EAttribute getOrder_Telephone();

	/**
	 * Returns the meta object for class '{@link org.etalon.spec.orifice.model.Fluid <em>Fluid</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Fluid</em>'.
	 * @see org.etalon.spec.orifice.model.Fluid
	 * @generated
	 */
	EClass getFluid();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Fluid#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.etalon.spec.orifice.model.Fluid#getName()
	 * @see #getFluid()
	 * @generated
	 */
	EAttribute getFluid_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Fluid#getState <em>State</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>State</em>'.
	 * @see org.etalon.spec.orifice.model.Fluid#getState()
	 * @see #getFluid()
	 * @generated
	 */
	EAttribute getFluid_State();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Fluid#getPressure <em>Pressure</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Pressure</em>'.
	 * @see org.etalon.spec.orifice.model.Fluid#getPressure()
	 * @see #getFluid()
	 * @generated
	 */
	EAttribute getFluid_Pressure();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Fluid#getAtmosphere <em>Atmosphere</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Atmosphere</em>'.
	 * @see org.etalon.spec.orifice.model.Fluid#getAtmosphere()
	 * @see #getFluid()
	 * @generated
	 */
	EAttribute getFluid_Atmosphere();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Fluid#getTemperature <em>Temperature</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Temperature</em>'.
	 * @see org.etalon.spec.orifice.model.Fluid#getTemperature()
	 * @see #getFluid()
	 * @generated
	 */
	EAttribute getFluid_Temperature();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Fluid#getDensity <em>Density</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Density</em>'.
	 * @see org.etalon.spec.orifice.model.Fluid#getDensity()
	 * @see #getFluid()
	 * @generated
	 */
	EAttribute getFluid_Density();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Fluid#getViscosity <em>Viscosity</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Viscosity</em>'.
	 * @see org.etalon.spec.orifice.model.Fluid#getViscosity()
	 * @see #getFluid()
	 * @generated
	 */
	EAttribute getFluid_Viscosity();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Fluid#getIsentropicExponent <em>Isentropic Exponent</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Isentropic Exponent</em>'.
	 * @see org.etalon.spec.orifice.model.Fluid#getIsentropicExponent()
	 * @see #getFluid()
	 * @generated
	 */
	EAttribute getFluid_IsentropicExponent();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Fluid#getDensityUncertainty <em>Density Uncertainty</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Density Uncertainty</em>'.
	 * @see org.etalon.spec.orifice.model.Fluid#getDensityUncertainty()
	 * @see #getFluid()
	 * @generated
	 */
	EAttribute getFluid_DensityUncertainty();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Fluid#getHumidity <em>Humidity</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Humidity</em>'.
	 * @see org.etalon.spec.orifice.model.Fluid#getHumidity()
	 * @see #getFluid()
	 * @generated
	 */
	EAttribute getFluid_Humidity();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Fluid#getStandardTemperature <em>Standard Temperature</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Standard Temperature</em>'.
	 * @see org.etalon.spec.orifice.model.Fluid#getStandardTemperature()
	 * @see #getFluid()
	 * @generated
	 */
	EAttribute getFluid_StandardTemperature();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Fluid#getStandardPressure <em>Standard Pressure</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Standard Pressure</em>'.
	 * @see org.etalon.spec.orifice.model.Fluid#getStandardPressure()
	 * @see #getFluid()
	 * @generated
	 */
	EAttribute getFluid_StandardPressure();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Fluid#getStandardDensity <em>Standard Density</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Standard Density</em>'.
	 * @see org.etalon.spec.orifice.model.Fluid#getStandardDensity()
	 * @see #getFluid()
	 * @generated
	 */
	EAttribute getFluid_StandardDensity();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Fluid#getCompressibilityRatio <em>Compressibility Ratio</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Compressibility Ratio</em>'.
	 * @see org.etalon.spec.orifice.model.Fluid#getCompressibilityRatio()
	 * @see #getFluid()
	 * @generated
	 */
	EAttribute getFluid_CompressibilityRatio();

	/**
	 * Returns the meta object for class '{@link org.etalon.spec.orifice.model.Plate <em>Plate</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Plate</em>'.
	 * @see org.etalon.spec.orifice.model.Plate
	 * @generated
	 */
	EClass getPlate();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Plate#getTappings <em>Tappings</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Tappings</em>'.
	 * @see org.etalon.spec.orifice.model.Plate#getTappings()
	 * @see #getPlate()
	 * @generated
	 */
	EAttribute getPlate_Tappings();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Plate#getPipe <em>Pipe</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Pipe</em>'.
	 * @see org.etalon.spec.orifice.model.Plate#getPipe()
	 * @see #getPlate()
	 * @generated
	 */
	EAttribute getPlate_Pipe();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Plate#getBore <em>Bore</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Bore</em>'.
	 * @see org.etalon.spec.orifice.model.Plate#getBore()
	 * @see #getPlate()
	 * @generated
	 */
	EAttribute getPlate_Bore();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Plate#getPipeExpansion <em>Pipe Expansion</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Pipe Expansion</em>'.
	 * @see org.etalon.spec.orifice.model.Plate#getPipeExpansion()
	 * @see #getPlate()
	 * @generated
	 */
	EAttribute getPlate_PipeExpansion();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Plate#getBoreExpansion <em>Bore Expansion</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Bore Expansion</em>'.
	 * @see org.etalon.spec.orifice.model.Plate#getBoreExpansion()
	 * @see #getPlate()
	 * @generated
	 */
	EAttribute getPlate_BoreExpansion();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Plate#getPipeUncertainty <em>Pipe Uncertainty</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Pipe Uncertainty</em>'.
	 * @see org.etalon.spec.orifice.model.Plate#getPipeUncertainty()
	 * @see #getPlate()
	 * @generated
	 */
	EAttribute getPlate_PipeUncertainty();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Plate#getBoreUncertainty <em>Bore Uncertainty</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Bore Uncertainty</em>'.
	 * @see org.etalon.spec.orifice.model.Plate#getBoreUncertainty()
	 * @see #getPlate()
	 * @generated
	 */
	EAttribute getPlate_BoreUncertainty();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Plate#getPipeMaterial <em>Pipe Material</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Pipe Material</em>'.
	 * @see org.etalon.spec.orifice.model.Plate#getPipeMaterial()
	 * @see #getPlate()
	 * @generated
	 */
	EAttribute getPlate_PipeMaterial();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Plate#getPlateMaterial <em>Plate Material</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Plate Material</em>'.
	 * @see org.etalon.spec.orifice.model.Plate#getPlateMaterial()
	 * @see #getPlate()
	 * @generated
	 */
	EAttribute getPlate_PlateMaterial();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Plate#getInstallation <em>Installation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Installation</em>'.
	 * @see org.etalon.spec.orifice.model.Plate#getInstallation()
	 * @see #getPlate()
	 * @generated
	 */
	EAttribute getPlate_Installation();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Plate#getMeasuredPipe <em>Measured Pipe</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Measured Pipe</em>'.
	 * @see org.etalon.spec.orifice.model.Plate#getMeasuredPipe()
	 * @see #getPlate()
	 * @generated
	 */
	EAttribute getPlate_MeasuredPipe();

	/**
	 * Returns the meta object for class '{@link org.etalon.spec.orifice.model.Duty <em>Duty</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Duty</em>'.
	 * @see org.etalon.spec.orifice.model.Duty
	 * @generated
	 */
	EClass getDuty();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Duty#getFlow <em>Flow</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Flow</em>'.
	 * @see org.etalon.spec.orifice.model.Duty#getFlow()
	 * @see #getDuty()
	 * @generated
	 */
	EAttribute getDuty_Flow();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Duty#getDifferentialPressure <em>Differential Pressure</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Differential Pressure</em>'.
	 * @see org.etalon.spec.orifice.model.Duty#getDifferentialPressure()
	 * @see #getDuty()
	 * @generated
	 */
	EAttribute getDuty_DifferentialPressure();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Duty#getFullFlow <em>Full Flow</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Full Flow</em>'.
	 * @see org.etalon.spec.orifice.model.Duty#getFullFlow()
	 * @see #getDuty()
	 * @generated
	 */
	EAttribute getDuty_FullFlow();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Duty#getMinimumFlow <em>Minimum Flow</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Minimum Flow</em>'.
	 * @see org.etalon.spec.orifice.model.Duty#getMinimumFlow()
	 * @see #getDuty()
	 * @generated
	 */
	EAttribute getDuty_MinimumFlow();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Duty#getPromisedUncertainty <em>Promised Uncertainty</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Promised Uncertainty</em>'.
	 * @see org.etalon.spec.orifice.model.Duty#getPromisedUncertainty()
	 * @see #getDuty()
	 * @generated
	 */
	EAttribute getDuty_PromisedUncertainty();

	/**
	 * Returns the meta object for class '{@link org.etalon.spec.orifice.model.Instruments <em>Instruments</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Instruments</em>'.
	 * @see org.etalon.spec.orifice.model.Instruments
	 * @generated
	 */
	EClass getInstruments();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Instruments#getHighSpan <em>High Span</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>High Span</em>'.
	 * @see org.etalon.spec.orifice.model.Instruments#getHighSpan()
	 * @see #getInstruments()
	 * @generated
	 */
	EAttribute getInstruments_HighSpan();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Instruments#getHighClass <em>High Class</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>High Class</em>'.
	 * @see org.etalon.spec.orifice.model.Instruments#getHighClass()
	 * @see #getInstruments()
	 * @generated
	 */
	EAttribute getInstruments_HighClass();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Instruments#getLowSpan <em>Low Span</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Low Span</em>'.
	 * @see org.etalon.spec.orifice.model.Instruments#getLowSpan()
	 * @see #getInstruments()
	 * @generated
	 */
	EAttribute getInstruments_LowSpan();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Instruments#getLowClass <em>Low Class</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Low Class</em>'.
	 * @see org.etalon.spec.orifice.model.Instruments#getLowClass()
	 * @see #getInstruments()
	 * @generated
	 */
	EAttribute getInstruments_LowClass();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Instruments#getNearZero <em>Near Zero</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Near Zero</em>'.
	 * @see org.etalon.spec.orifice.model.Instruments#getNearZero()
	 * @see #getInstruments()
	 * @generated
	 */
	EAttribute getInstruments_NearZero();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Instruments#getPressureSpan <em>Pressure Span</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Pressure Span</em>'.
	 * @see org.etalon.spec.orifice.model.Instruments#getPressureSpan()
	 * @see #getInstruments()
	 * @generated
	 */
	EAttribute getInstruments_PressureSpan();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Instruments#getPressureClass <em>Pressure Class</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Pressure Class</em>'.
	 * @see org.etalon.spec.orifice.model.Instruments#getPressureClass()
	 * @see #getInstruments()
	 * @generated
	 */
	EAttribute getInstruments_PressureClass();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Instruments#getThermometer <em>Thermometer</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Thermometer</em>'.
	 * @see org.etalon.spec.orifice.model.Instruments#getThermometer()
	 * @see #getInstruments()
	 * @generated
	 */
	EAttribute getInstruments_Thermometer();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Instruments#getComputerClass <em>Computer Class</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Computer Class</em>'.
	 * @see org.etalon.spec.orifice.model.Instruments#getComputerClass()
	 * @see #getInstruments()
	 * @generated
	 */
	EAttribute getInstruments_ComputerClass();

	/**
	 * Returns the meta object for class '{@link org.etalon.spec.orifice.model.Piping <em>Piping</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Piping</em>'.
	 * @see org.etalon.spec.orifice.model.Piping
	 * @generated
	 */
	EClass getPiping();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Piping#getFitting <em>Fitting</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Fitting</em>'.
	 * @see org.etalon.spec.orifice.model.Piping#getFitting()
	 * @see #getPiping()
	 * @generated
	 */
	EAttribute getPiping_Fitting();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Piping#getUpstreamLength <em>Upstream Length</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Upstream Length</em>'.
	 * @see org.etalon.spec.orifice.model.Piping#getUpstreamLength()
	 * @see #getPiping()
	 * @generated
	 */
	EAttribute getPiping_UpstreamLength();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Piping#getSecondFitting <em>Second Fitting</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Second Fitting</em>'.
	 * @see org.etalon.spec.orifice.model.Piping#getSecondFitting()
	 * @see #getPiping()
	 * @generated
	 */
	EAttribute getPiping_SecondFitting();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Piping#getSpacing <em>Spacing</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Spacing</em>'.
	 * @see org.etalon.spec.orifice.model.Piping#getSpacing()
	 * @see #getPiping()
	 * @generated
	 */
	EAttribute getPiping_Spacing();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Piping#getFittingLength <em>Fitting Length</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Fitting Length</em>'.
	 * @see org.etalon.spec.orifice.model.Piping#getFittingLength()
	 * @see #getPiping()
	 * @generated
	 */
	EAttribute getPiping_FittingLength();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Piping#getDownstreamLength <em>Downstream Length</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Downstream Length</em>'.
	 * @see org.etalon.spec.orifice.model.Piping#getDownstreamLength()
	 * @see #getPiping()
	 * @generated
	 */
	EAttribute getPiping_DownstreamLength();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Piping#getRoughness <em>Roughness</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Roughness</em>'.
	 * @see org.etalon.spec.orifice.model.Piping#getRoughness()
	 * @see #getPiping()
	 * @generated
	 */
	EAttribute getPiping_Roughness();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Piping#getPipeCondition <em>Pipe Condition</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Pipe Condition</em>'.
	 * @see org.etalon.spec.orifice.model.Piping#getPipeCondition()
	 * @see #getPiping()
	 * @generated
	 */
	EAttribute getPiping_PipeCondition();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.spec.orifice.model.Piping#getOutsideDiameter <em>Outside Diameter</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Outside Diameter</em>'.
	 * @see org.etalon.spec.orifice.model.Piping#getOutsideDiameter()
	 * @see #getPiping()
	 * @generated
	 */
	EAttribute getPiping_OutsideDiameter();

	/**
	 * Returns the meta object for enum '{@link org.etalon.spec.orifice.model.Unknown <em>Unknown</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Unknown</em>'.
	 * @see org.etalon.spec.orifice.model.Unknown
	 * @generated
	 */
	EEnum getUnknown();

	/**
	 * Returns the meta object for enum '{@link org.etalon.spec.orifice.model.State <em>State</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>State</em>'.
	 * @see org.etalon.spec.orifice.model.State
	 * @generated
	 */
	EEnum getState();

	/**
	 * Returns the meta object for enum '{@link org.etalon.spec.orifice.model.Tappings <em>Tappings</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Tappings</em>'.
	 * @see org.etalon.spec.orifice.model.Tappings
	 * @generated
	 */
	EEnum getTappings();

	/**
	 * Returns the meta object for enum '{@link org.etalon.spec.orifice.model.Thermometer <em>Thermometer</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Thermometer</em>'.
	 * @see org.etalon.spec.orifice.model.Thermometer
	 * @generated
	 */
	EEnum getThermometer();

	/**
	 * Returns the meta object for enum '{@link org.etalon.spec.orifice.model.Fitting <em>Fitting</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Fitting</em>'.
	 * @see org.etalon.spec.orifice.model.Fitting
	 * @generated
	 */
	EEnum getFitting();

	/**
	 * Returns the factory that creates the instances of the model.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the factory that creates the instances of the model.
	 * @generated
	 */
	OrificeFactory getOrificeFactory();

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
		 * The meta object literal for the '{@link org.etalon.spec.orifice.model.impl.OrificeDesignImpl <em>Design</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.spec.orifice.model.impl.OrificeDesignImpl
		 * @see org.etalon.spec.orifice.model.impl.OrificePackageImpl#getOrificeDesign()
		 * @generated
		 */
		EClass ORIFICE_DESIGN = eINSTANCE.getOrificeDesign();

		/**
		 * The meta object literal for the '<em><b>Solve For</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ORIFICE_DESIGN__SOLVE_FOR = eINSTANCE.getOrificeDesign_SolveFor();

		/**
		 * The meta object literal for the '<em><b>Example Data</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ORIFICE_DESIGN__EXAMPLE_DATA = eINSTANCE.getOrificeDesign_ExampleData();

		/**
		 * The meta object literal for the '<em><b>Order</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference ORIFICE_DESIGN__ORDER = eINSTANCE.getOrificeDesign_Order();

		/**
		 * The meta object literal for the '<em><b>Fluid</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference ORIFICE_DESIGN__FLUID = eINSTANCE.getOrificeDesign_Fluid();

		/**
		 * The meta object literal for the '<em><b>Plate</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference ORIFICE_DESIGN__PLATE = eINSTANCE.getOrificeDesign_Plate();

		/**
		 * The meta object literal for the '<em><b>Duty</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference ORIFICE_DESIGN__DUTY = eINSTANCE.getOrificeDesign_Duty();

		/**
		 * The meta object literal for the '<em><b>Instruments</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference ORIFICE_DESIGN__INSTRUMENTS = eINSTANCE.getOrificeDesign_Instruments();

		/**
		 * The meta object literal for the '<em><b>Piping</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference ORIFICE_DESIGN__PIPING = eINSTANCE.getOrificeDesign_Piping();

		/**
		 * The meta object literal for the '{@link org.etalon.spec.orifice.model.impl.OrderImpl <em>Order</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.spec.orifice.model.impl.OrderImpl
		 * @see org.etalon.spec.orifice.model.impl.OrificePackageImpl#getOrder()
		 * @generated
		 */
		EClass ORDER = eINSTANCE.getOrder();

		/**
		 * The meta object literal for the '<em><b>Customer</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ORDER__CUSTOMER = eINSTANCE.getOrder_Customer();

		/**
		 * The meta object literal for the '<em><b>Number</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ORDER__NUMBER = eINSTANCE.getOrder_Number();

		/**
		 * The meta object literal for the '<em><b>Contract</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ORDER__CONTRACT = eINSTANCE.getOrder_Contract();

		/**
		 * The meta object literal for the '<em><b>Serial Number</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ORDER__SERIAL_NUMBER = eINSTANCE.getOrder_SerialNumber();

		/**
		 * The meta object literal for the '<em><b>Site</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ORDER__SITE = eINSTANCE.getOrder_Site();

		/**
		 * The meta object literal for the '<em><b>Contact</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ORDER__CONTACT = eINSTANCE.getOrder_Contact();

		/**
		 * The meta object literal for the '<em><b>Designer</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ORDER__DESIGNER = eINSTANCE.getOrder_Designer();

		/**
		 * The meta object literal for the '<em><b>Date</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ORDER__DATE = eINSTANCE.getOrder_Date();

		/**
		 * The meta object literal for the '<em><b>Telephone</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ORDER__TELEPHONE = eINSTANCE.getOrder_Telephone();

		/**
		 * The meta object literal for the '{@link org.etalon.spec.orifice.model.impl.FluidImpl <em>Fluid</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.spec.orifice.model.impl.FluidImpl
		 * @see org.etalon.spec.orifice.model.impl.OrificePackageImpl#getFluid()
		 * @generated
		 */
		EClass FLUID = eINSTANCE.getFluid();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FLUID__NAME = eINSTANCE.getFluid_Name();

		/**
		 * The meta object literal for the '<em><b>State</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FLUID__STATE = eINSTANCE.getFluid_State();

		/**
		 * The meta object literal for the '<em><b>Pressure</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FLUID__PRESSURE = eINSTANCE.getFluid_Pressure();

		/**
		 * The meta object literal for the '<em><b>Atmosphere</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FLUID__ATMOSPHERE = eINSTANCE.getFluid_Atmosphere();

		/**
		 * The meta object literal for the '<em><b>Temperature</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FLUID__TEMPERATURE = eINSTANCE.getFluid_Temperature();

		/**
		 * The meta object literal for the '<em><b>Density</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FLUID__DENSITY = eINSTANCE.getFluid_Density();

		/**
		 * The meta object literal for the '<em><b>Viscosity</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FLUID__VISCOSITY = eINSTANCE.getFluid_Viscosity();

		/**
		 * The meta object literal for the '<em><b>Isentropic Exponent</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FLUID__ISENTROPIC_EXPONENT = eINSTANCE.getFluid_IsentropicExponent();

		/**
		 * The meta object literal for the '<em><b>Density Uncertainty</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FLUID__DENSITY_UNCERTAINTY = eINSTANCE.getFluid_DensityUncertainty();

		/**
		 * The meta object literal for the '<em><b>Humidity</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FLUID__HUMIDITY = eINSTANCE.getFluid_Humidity();

		/**
		 * The meta object literal for the '<em><b>Standard Temperature</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FLUID__STANDARD_TEMPERATURE = eINSTANCE.getFluid_StandardTemperature();

		/**
		 * The meta object literal for the '<em><b>Standard Pressure</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FLUID__STANDARD_PRESSURE = eINSTANCE.getFluid_StandardPressure();

		/**
		 * The meta object literal for the '<em><b>Standard Density</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FLUID__STANDARD_DENSITY = eINSTANCE.getFluid_StandardDensity();

		/**
		 * The meta object literal for the '<em><b>Compressibility Ratio</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FLUID__COMPRESSIBILITY_RATIO = eINSTANCE.getFluid_CompressibilityRatio();

		/**
		 * The meta object literal for the '{@link org.etalon.spec.orifice.model.impl.PlateImpl <em>Plate</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.spec.orifice.model.impl.PlateImpl
		 * @see org.etalon.spec.orifice.model.impl.OrificePackageImpl#getPlate()
		 * @generated
		 */
		EClass PLATE = eINSTANCE.getPlate();

		/**
		 * The meta object literal for the '<em><b>Tappings</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLATE__TAPPINGS = eINSTANCE.getPlate_Tappings();

		/**
		 * The meta object literal for the '<em><b>Pipe</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLATE__PIPE = eINSTANCE.getPlate_Pipe();

		/**
		 * The meta object literal for the '<em><b>Bore</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLATE__BORE = eINSTANCE.getPlate_Bore();

		/**
		 * The meta object literal for the '<em><b>Pipe Expansion</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLATE__PIPE_EXPANSION = eINSTANCE.getPlate_PipeExpansion();

		/**
		 * The meta object literal for the '<em><b>Bore Expansion</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLATE__BORE_EXPANSION = eINSTANCE.getPlate_BoreExpansion();

		/**
		 * The meta object literal for the '<em><b>Pipe Uncertainty</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLATE__PIPE_UNCERTAINTY = eINSTANCE.getPlate_PipeUncertainty();

		/**
		 * The meta object literal for the '<em><b>Bore Uncertainty</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLATE__BORE_UNCERTAINTY = eINSTANCE.getPlate_BoreUncertainty();

		/**
		 * The meta object literal for the '<em><b>Pipe Material</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLATE__PIPE_MATERIAL = eINSTANCE.getPlate_PipeMaterial();

		/**
		 * The meta object literal for the '<em><b>Plate Material</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLATE__PLATE_MATERIAL = eINSTANCE.getPlate_PlateMaterial();

		/**
		 * The meta object literal for the '<em><b>Installation</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLATE__INSTALLATION = eINSTANCE.getPlate_Installation();

		/**
		 * The meta object literal for the '<em><b>Measured Pipe</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLATE__MEASURED_PIPE = eINSTANCE.getPlate_MeasuredPipe();

		/**
		 * The meta object literal for the '{@link org.etalon.spec.orifice.model.impl.DutyImpl <em>Duty</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.spec.orifice.model.impl.DutyImpl
		 * @see org.etalon.spec.orifice.model.impl.OrificePackageImpl#getDuty()
		 * @generated
		 */
		EClass DUTY = eINSTANCE.getDuty();

		/**
		 * The meta object literal for the '<em><b>Flow</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DUTY__FLOW = eINSTANCE.getDuty_Flow();

		/**
		 * The meta object literal for the '<em><b>Differential Pressure</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DUTY__DIFFERENTIAL_PRESSURE = eINSTANCE.getDuty_DifferentialPressure();

		/**
		 * The meta object literal for the '<em><b>Full Flow</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DUTY__FULL_FLOW = eINSTANCE.getDuty_FullFlow();

		/**
		 * The meta object literal for the '<em><b>Minimum Flow</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DUTY__MINIMUM_FLOW = eINSTANCE.getDuty_MinimumFlow();

		/**
		 * The meta object literal for the '<em><b>Promised Uncertainty</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DUTY__PROMISED_UNCERTAINTY = eINSTANCE.getDuty_PromisedUncertainty();

		/**
		 * The meta object literal for the '{@link org.etalon.spec.orifice.model.impl.InstrumentsImpl <em>Instruments</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.spec.orifice.model.impl.InstrumentsImpl
		 * @see org.etalon.spec.orifice.model.impl.OrificePackageImpl#getInstruments()
		 * @generated
		 */
		EClass INSTRUMENTS = eINSTANCE.getInstruments();

		/**
		 * The meta object literal for the '<em><b>High Span</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INSTRUMENTS__HIGH_SPAN = eINSTANCE.getInstruments_HighSpan();

		/**
		 * The meta object literal for the '<em><b>High Class</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INSTRUMENTS__HIGH_CLASS = eINSTANCE.getInstruments_HighClass();

		/**
		 * The meta object literal for the '<em><b>Low Span</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INSTRUMENTS__LOW_SPAN = eINSTANCE.getInstruments_LowSpan();

		/**
		 * The meta object literal for the '<em><b>Low Class</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INSTRUMENTS__LOW_CLASS = eINSTANCE.getInstruments_LowClass();

		/**
		 * The meta object literal for the '<em><b>Near Zero</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INSTRUMENTS__NEAR_ZERO = eINSTANCE.getInstruments_NearZero();

		/**
		 * The meta object literal for the '<em><b>Pressure Span</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INSTRUMENTS__PRESSURE_SPAN = eINSTANCE.getInstruments_PressureSpan();

		/**
		 * The meta object literal for the '<em><b>Pressure Class</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INSTRUMENTS__PRESSURE_CLASS = eINSTANCE.getInstruments_PressureClass();

		/**
		 * The meta object literal for the '<em><b>Thermometer</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INSTRUMENTS__THERMOMETER = eINSTANCE.getInstruments_Thermometer();

		/**
		 * The meta object literal for the '<em><b>Computer Class</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INSTRUMENTS__COMPUTER_CLASS = eINSTANCE.getInstruments_ComputerClass();

		/**
		 * The meta object literal for the '{@link org.etalon.spec.orifice.model.impl.PipingImpl <em>Piping</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.spec.orifice.model.impl.PipingImpl
		 * @see org.etalon.spec.orifice.model.impl.OrificePackageImpl#getPiping()
		 * @generated
		 */
		EClass PIPING = eINSTANCE.getPiping();

		/**
		 * The meta object literal for the '<em><b>Fitting</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPING__FITTING = eINSTANCE.getPiping_Fitting();

		/**
		 * The meta object literal for the '<em><b>Upstream Length</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPING__UPSTREAM_LENGTH = eINSTANCE.getPiping_UpstreamLength();

		/**
		 * The meta object literal for the '<em><b>Second Fitting</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPING__SECOND_FITTING = eINSTANCE.getPiping_SecondFitting();

		/**
		 * The meta object literal for the '<em><b>Spacing</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPING__SPACING = eINSTANCE.getPiping_Spacing();

		/**
		 * The meta object literal for the '<em><b>Fitting Length</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPING__FITTING_LENGTH = eINSTANCE.getPiping_FittingLength();

		/**
		 * The meta object literal for the '<em><b>Downstream Length</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPING__DOWNSTREAM_LENGTH = eINSTANCE.getPiping_DownstreamLength();

		/**
		 * The meta object literal for the '<em><b>Roughness</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPING__ROUGHNESS = eINSTANCE.getPiping_Roughness();

		/**
		 * The meta object literal for the '<em><b>Pipe Condition</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPING__PIPE_CONDITION = eINSTANCE.getPiping_PipeCondition();

		/**
		 * The meta object literal for the '<em><b>Outside Diameter</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPING__OUTSIDE_DIAMETER = eINSTANCE.getPiping_OutsideDiameter();

		/**
		 * The meta object literal for the '{@link org.etalon.spec.orifice.model.Unknown <em>Unknown</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.spec.orifice.model.Unknown
		 * @see org.etalon.spec.orifice.model.impl.OrificePackageImpl#getUnknown()
		 * @generated
		 */
		EEnum UNKNOWN = eINSTANCE.getUnknown();

		/**
		 * The meta object literal for the '{@link org.etalon.spec.orifice.model.State <em>State</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.spec.orifice.model.State
		 * @see org.etalon.spec.orifice.model.impl.OrificePackageImpl#getState()
		 * @generated
		 */
		EEnum STATE = eINSTANCE.getState();

		/**
		 * The meta object literal for the '{@link org.etalon.spec.orifice.model.Tappings <em>Tappings</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.spec.orifice.model.Tappings
		 * @see org.etalon.spec.orifice.model.impl.OrificePackageImpl#getTappings()
		 * @generated
		 */
		EEnum TAPPINGS = eINSTANCE.getTappings();

		/**
		 * The meta object literal for the '{@link org.etalon.spec.orifice.model.Thermometer <em>Thermometer</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.spec.orifice.model.Thermometer
		 * @see org.etalon.spec.orifice.model.impl.OrificePackageImpl#getThermometer()
		 * @generated
		 */
		EEnum THERMOMETER = eINSTANCE.getThermometer();

		/**
		 * The meta object literal for the '{@link org.etalon.spec.orifice.model.Fitting <em>Fitting</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.spec.orifice.model.Fitting
		 * @see org.etalon.spec.orifice.model.impl.OrificePackageImpl#getFitting()
		 * @generated
		 */
		EEnum FITTING = eINSTANCE.getFitting();

	}

} //OrificePackage
