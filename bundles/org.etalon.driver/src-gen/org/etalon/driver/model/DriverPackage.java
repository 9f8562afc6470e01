/**
 */
package org.etalon.driver.model;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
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
 * @see org.etalon.driver.model.DriverFactory
 * @model kind="package"
 *        annotation="urn:etalon:format version='1'"
 * @generated
 */
public interface DriverPackage extends EPackage {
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
	String eNS_URI = "urn:etalon:driver";

	/**
	 * The package namespace name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_PREFIX = "driver";

	/**
	 * The singleton instance of the package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	DriverPackage eINSTANCE = org.etalon.driver.model.impl.DriverPackageImpl.init();

	/**
	 * The meta object id for the '{@link org.etalon.driver.model.impl.DriverDocumentImpl <em>Document</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.driver.model.impl.DriverDocumentImpl
	 * @see org.etalon.driver.model.impl.DriverPackageImpl#getDriverDocument()
	 * @generated
	 */
	int DRIVER_DOCUMENT = 0;

	/**
	 * The feature id for the '<em><b>Format Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DRIVER_DOCUMENT__FORMAT_VERSION = CommonPackage.DOCUMENT__FORMAT_VERSION;

	/**
	 * The feature id for the '<em><b>Family</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DRIVER_DOCUMENT__FAMILY = CommonPackage.DOCUMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Name</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DRIVER_DOCUMENT__NAME = CommonPackage.DOCUMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Maker</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DRIVER_DOCUMENT__MAKER = CommonPackage.DOCUMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Model</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DRIVER_DOCUMENT__MODEL = CommonPackage.DOCUMENT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DRIVER_DOCUMENT__NOTES = CommonPackage.DOCUMENT_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Line</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DRIVER_DOCUMENT__LINE = CommonPackage.DOCUMENT_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Command End</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DRIVER_DOCUMENT__COMMAND_END = CommonPackage.DOCUMENT_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Reply End</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DRIVER_DOCUMENT__REPLY_END = CommonPackage.DOCUMENT_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Timeout</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DRIVER_DOCUMENT__TIMEOUT = CommonPackage.DOCUMENT_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Prefixes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DRIVER_DOCUMENT__PREFIXES = CommonPackage.DOCUMENT_FEATURE_COUNT + 9;

	/**
	 * The feature id for the '<em><b>Signs</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DRIVER_DOCUMENT__SIGNS = CommonPackage.DOCUMENT_FEATURE_COUNT + 10;

	/**
	 * The feature id for the '<em><b>Overload</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DRIVER_DOCUMENT__OVERLOAD = CommonPackage.DOCUMENT_FEATURE_COUNT + 11;

	/**
	 * The feature id for the '<em><b>Vented Below</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DRIVER_DOCUMENT__VENTED_BELOW = CommonPackage.DOCUMENT_FEATURE_COUNT + 12;

	/**
	 * The feature id for the '<em><b>Channel Setting</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DRIVER_DOCUMENT__CHANNEL_SETTING = CommonPackage.DOCUMENT_FEATURE_COUNT + 13;

	/**
	 * The feature id for the '<em><b>Together</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DRIVER_DOCUMENT__TOGETHER = CommonPackage.DOCUMENT_FEATURE_COUNT + 14;

	/**
	 * The feature id for the '<em><b>Options</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DRIVER_DOCUMENT__OPTIONS = CommonPackage.DOCUMENT_FEATURE_COUNT + 15;

	/**
	 * The feature id for the '<em><b>Channels</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DRIVER_DOCUMENT__CHANNELS = CommonPackage.DOCUMENT_FEATURE_COUNT + 16;

	/**
	 * The feature id for the '<em><b>Commands</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DRIVER_DOCUMENT__COMMANDS = CommonPackage.DOCUMENT_FEATURE_COUNT + 17;

	/**
	 * The feature id for the '<em><b>Units</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DRIVER_DOCUMENT__UNITS = CommonPackage.DOCUMENT_FEATURE_COUNT + 18;

	/**
	 * The feature id for the '<em><b>Statuses</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DRIVER_DOCUMENT__STATUSES = CommonPackage.DOCUMENT_FEATURE_COUNT + 19;

	/**
	 * The feature id for the '<em><b>Bases</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DRIVER_DOCUMENT__BASES = CommonPackage.DOCUMENT_FEATURE_COUNT + 20;

	/**
	 * The feature id for the '<em><b>Modes</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DRIVER_DOCUMENT__MODES = CommonPackage.DOCUMENT_FEATURE_COUNT + 21;

	/**
	 * The feature id for the '<em><b>Errors</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DRIVER_DOCUMENT__ERRORS = CommonPackage.DOCUMENT_FEATURE_COUNT + 22;

	/**
	 * The number of structural features of the '<em>Document</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DRIVER_DOCUMENT_FEATURE_COUNT = CommonPackage.DOCUMENT_FEATURE_COUNT + 23;

	/**
	 * The meta object id for the '{@link org.etalon.driver.model.impl.OptionImpl <em>Option</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.driver.model.impl.OptionImpl
	 * @see org.etalon.driver.model.impl.DriverPackageImpl#getOption()
	 * @generated
	 */
	int OPTION = 1;

	/**
	 * The feature id for the '<em><b>Key</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OPTION__KEY = 0;

	/**
	 * The feature id for the '<em><b>Label</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OPTION__LABEL = 1;

	/**
	 * The feature id for the '<em><b>Choices</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OPTION__CHOICES = 2;

	/**
	 * The feature id for the '<em><b>Minimum</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OPTION__MINIMUM = 3;

	/**
	 * The feature id for the '<em><b>Maximum</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OPTION__MAXIMUM = 4;

	/**
	 * The feature id for the '<em><b>Digits</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OPTION__DIGITS = 5;

	/**
	 * The feature id for the '<em><b>Any</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OPTION__ANY = 6;

	/**
	 * The feature id for the '<em><b>Initial</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OPTION__INITIAL = 7;

	/**
	 * The number of structural features of the '<em>Option</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OPTION_FEATURE_COUNT = 8;

	/**
	 * The meta object id for the '{@link org.etalon.driver.model.impl.ChannelImpl <em>Channel</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.driver.model.impl.ChannelImpl
	 * @see org.etalon.driver.model.impl.DriverPackageImpl#getChannel()
	 * @generated
	 */
	int CHANNEL = 2;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHANNEL__NAME = 0;

	/**
	 * The feature id for the '<em><b>Kind</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHANNEL__KIND = 1;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHANNEL__UNIT = 2;

	/**
	 * The feature id for the '<em><b>Basis</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHANNEL__BASIS = 3;

	/**
	 * The feature id for the '<em><b>Closed Below</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHANNEL__CLOSED_BELOW = 4;

	/**
	 * The number of structural features of the '<em>Channel</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CHANNEL_FEATURE_COUNT = 5;

	/**
	 * The meta object id for the '{@link org.etalon.driver.model.impl.CommandImpl <em>Command</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.driver.model.impl.CommandImpl
	 * @see org.etalon.driver.model.impl.DriverPackageImpl#getCommand()
	 * @generated
	 */
	int COMMAND = 3;

	/**
	 * The feature id for the '<em><b>Purpose</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMMAND__PURPOSE = 0;

	/**
	 * The feature id for the '<em><b>Channel</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMMAND__CHANNEL = 1;

	/**
	 * The feature id for the '<em><b>Request</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMMAND__REQUEST = 2;

	/**
	 * The feature id for the '<em><b>Reply</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMMAND__REPLY = 3;

	/**
	 * The feature id for the '<em><b>Samples</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMMAND__SAMPLES = 4;

	/**
	 * The number of structural features of the '<em>Command</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMMAND_FEATURE_COUNT = 5;

	/**
	 * The meta object id for the '{@link org.etalon.driver.model.impl.SampleImpl <em>Sample</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.driver.model.impl.SampleImpl
	 * @see org.etalon.driver.model.impl.DriverPackageImpl#getSample()
	 * @generated
	 */
	int SAMPLE = 4;

	/**
	 * The feature id for the '<em><b>Reply</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SAMPLE__REPLY = 0;

	/**
	 * The feature id for the '<em><b>Meaning</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SAMPLE__MEANING = 1;

	/**
	 * The number of structural features of the '<em>Sample</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SAMPLE_FEATURE_COUNT = 2;

	/**
	 * The meta object id for the '{@link org.etalon.driver.model.impl.WordImpl <em>Word</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.driver.model.impl.WordImpl
	 * @see org.etalon.driver.model.impl.DriverPackageImpl#getWord()
	 * @generated
	 */
	int WORD = 5;

	/**
	 * The feature id for the '<em><b>Text</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WORD__TEXT = 0;

	/**
	 * The number of structural features of the '<em>Word</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WORD_FEATURE_COUNT = 1;

	/**
	 * The meta object id for the '{@link org.etalon.driver.model.impl.UnitWordImpl <em>Unit Word</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.driver.model.impl.UnitWordImpl
	 * @see org.etalon.driver.model.impl.DriverPackageImpl#getUnitWord()
	 * @generated
	 */
	int UNIT_WORD = 6;

	/**
	 * The feature id for the '<em><b>Text</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNIT_WORD__TEXT = WORD__TEXT;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNIT_WORD__UNIT = WORD_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Basis</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNIT_WORD__BASIS = WORD_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Unit Word</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNIT_WORD_FEATURE_COUNT = WORD_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.etalon.driver.model.impl.StatusWordImpl <em>Status Word</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.driver.model.impl.StatusWordImpl
	 * @see org.etalon.driver.model.impl.DriverPackageImpl#getStatusWord()
	 * @generated
	 */
	int STATUS_WORD = 7;

	/**
	 * The feature id for the '<em><b>Text</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STATUS_WORD__TEXT = WORD__TEXT;

	/**
	 * The feature id for the '<em><b>Status</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STATUS_WORD__STATUS = WORD_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Status Word</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STATUS_WORD_FEATURE_COUNT = WORD_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.etalon.driver.model.impl.BasisWordImpl <em>Basis Word</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.driver.model.impl.BasisWordImpl
	 * @see org.etalon.driver.model.impl.DriverPackageImpl#getBasisWord()
	 * @generated
	 */
	int BASIS_WORD = 8;

	/**
	 * The feature id for the '<em><b>Text</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BASIS_WORD__TEXT = WORD__TEXT;

	/**
	 * The feature id for the '<em><b>Basis</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BASIS_WORD__BASIS = WORD_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Basis Word</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BASIS_WORD_FEATURE_COUNT = WORD_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.etalon.driver.model.impl.ModeWordImpl <em>Mode Word</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.driver.model.impl.ModeWordImpl
	 * @see org.etalon.driver.model.impl.DriverPackageImpl#getModeWord()
	 * @generated
	 */
	int MODE_WORD = 9;

	/**
	 * The feature id for the '<em><b>Text</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MODE_WORD__TEXT = WORD__TEXT;

	/**
	 * The feature id for the '<em><b>Mode</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MODE_WORD__MODE = WORD_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Mode Word</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MODE_WORD_FEATURE_COUNT = WORD_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.etalon.driver.model.impl.ErrorReplyImpl <em>Error Reply</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.driver.model.impl.ErrorReplyImpl
	 * @see org.etalon.driver.model.impl.DriverPackageImpl#getErrorReply()
	 * @generated
	 */
	int ERROR_REPLY = 10;

	/**
	 * The feature id for the '<em><b>Reply</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ERROR_REPLY__REPLY = 0;

	/**
	 * The feature id for the '<em><b>Meaning</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ERROR_REPLY__MEANING = 1;

	/**
	 * The number of structural features of the '<em>Error Reply</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ERROR_REPLY_FEATURE_COUNT = 2;

	/**
	 * The meta object id for the '{@link org.etalon.driver.model.Purpose <em>Purpose</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.driver.model.Purpose
	 * @see org.etalon.driver.model.impl.DriverPackageImpl#getPurpose()
	 * @generated
	 */
	int PURPOSE = 11;

	/**
	 * The meta object id for the '{@link org.etalon.driver.model.LineEnd <em>Line End</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.driver.model.LineEnd
	 * @see org.etalon.driver.model.impl.DriverPackageImpl#getLineEnd()
	 * @generated
	 */
	int LINE_END = 12;

	/**
	 * The meta object id for the '{@link org.etalon.driver.model.ControlMode <em>Control Mode</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.driver.model.ControlMode
	 * @see org.etalon.driver.model.impl.DriverPackageImpl#getControlMode()
	 * @generated
	 */
	int CONTROL_MODE = 13;

	/**
	 * The meta object id for the '<em>Kind</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.instrument.Kind
	 * @see org.etalon.driver.model.impl.DriverPackageImpl#getKind()
	 * @generated
	 */
	int KIND = 14;

	/**
	 * The meta object id for the '<em>Basis</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.instrument.Indication.Basis
	 * @see org.etalon.driver.model.impl.DriverPackageImpl#getBasis()
	 * @generated
	 */
	int BASIS = 15;

	/**
	 * The meta object id for the '<em>Status</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.instrument.Indication.Status
	 * @see org.etalon.driver.model.impl.DriverPackageImpl#getStatus()
	 * @generated
	 */
	int STATUS = 16;


	/**
	 * Returns the meta object for class '{@link org.etalon.driver.model.DriverDocument <em>Document</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Document</em>'.
	 * @see org.etalon.driver.model.DriverDocument
	 * @generated
	 */
	EClass getDriverDocument();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.driver.model.DriverDocument#getFamily <em>Family</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Family</em>'.
	 * @see org.etalon.driver.model.DriverDocument#getFamily()
	 * @see #getDriverDocument()
	 * @generated
	 */
	EAttribute getDriverDocument_Family();

	/**
	 * Returns the meta object for the containment reference '{@link org.etalon.driver.model.DriverDocument#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Name</em>'.
	 * @see org.etalon.driver.model.DriverDocument#getName()
	 * @see #getDriverDocument()
	 * @generated
	 */
	EReference getDriverDocument_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.driver.model.DriverDocument#getMaker <em>Maker</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Maker</em>'.
	 * @see org.etalon.driver.model.DriverDocument#getMaker()
	 * @see #getDriverDocument()
	 * @generated
	 */
	EAttribute getDriverDocument_Maker();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.driver.model.DriverDocument#getModel <em>Model</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Model</em>'.
	 * @see org.etalon.driver.model.DriverDocument#getModel()
	 * @see #getDriverDocument()
	 * @generated
	 */
	EAttribute getDriverDocument_Model();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.driver.model.DriverDocument#getNotes <em>Notes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Notes</em>'.
	 * @see org.etalon.driver.model.DriverDocument#getNotes()
	 * @see #getDriverDocument()
	 * @generated
	 */
	EAttribute getDriverDocument_Notes();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.driver.model.DriverDocument#getLine <em>Line</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Line</em>'.
	 * @see org.etalon.driver.model.DriverDocument#getLine()
	 * @see #getDriverDocument()
	 * @generated
	 */
	EAttribute getDriverDocument_Line();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.driver.model.DriverDocument#getCommandEnd <em>Command End</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Command End</em>'.
	 * @see org.etalon.driver.model.DriverDocument#getCommandEnd()
	 * @see #getDriverDocument()
	 * @generated
	 */
	EAttribute getDriverDocument_CommandEnd();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.driver.model.DriverDocument#getReplyEnd <em>Reply End</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Reply End</em>'.
	 * @see org.etalon.driver.model.DriverDocument#getReplyEnd()
	 * @see #getDriverDocument()
	 * @generated
	 */
	EAttribute getDriverDocument_ReplyEnd();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.driver.model.DriverDocument#getTimeout <em>Timeout</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Timeout</em>'.
	 * @see org.etalon.driver.model.DriverDocument#getTimeout()
	 * @see #getDriverDocument()
	 * @generated
	 */
	EAttribute getDriverDocument_Timeout();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.driver.model.DriverDocument#getPrefixes <em>Prefixes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Prefixes</em>'.
	 * @see org.etalon.driver.model.DriverDocument#getPrefixes()
	 * @see #getDriverDocument()
	 * @generated
	 */
	EAttribute getDriverDocument_Prefixes();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.driver.model.DriverDocument#getSigns <em>Signs</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Signs</em>'.
	 * @see org.etalon.driver.model.DriverDocument#getSigns()
	 * @see #getDriverDocument()
	 * @generated
	 */
	EAttribute getDriverDocument_Signs();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.driver.model.DriverDocument#getOverload <em>Overload</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Overload</em>'.
	 * @see org.etalon.driver.model.DriverDocument#getOverload()
	 * @see #getDriverDocument()
	 * @generated
	 */
	EAttribute getDriverDocument_Overload();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.driver.model.DriverDocument#getVentedBelow <em>Vented Below</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Vented Below</em>'.
	 * @see org.etalon.driver.model.DriverDocument#getVentedBelow()
	 * @see #getDriverDocument()
	 * @generated
	 */
	EAttribute getDriverDocument_VentedBelow();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.driver.model.DriverDocument#getChannelSetting <em>Channel Setting</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Channel Setting</em>'.
	 * @see org.etalon.driver.model.DriverDocument#getChannelSetting()
	 * @see #getDriverDocument()
	 * @generated
	 */
	EAttribute getDriverDocument_ChannelSetting();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.driver.model.DriverDocument#isTogether <em>Together</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Together</em>'.
	 * @see org.etalon.driver.model.DriverDocument#isTogether()
	 * @see #getDriverDocument()
	 * @generated
	 */
	EAttribute getDriverDocument_Together();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.driver.model.DriverDocument#getOptions <em>Options</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Options</em>'.
	 * @see org.etalon.driver.model.DriverDocument#getOptions()
	 * @see #getDriverDocument()
	 * @generated
	 */
	EReference getDriverDocument_Options();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.driver.model.DriverDocument#getChannels <em>Channels</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Channels</em>'.
	 * @see org.etalon.driver.model.DriverDocument#getChannels()
	 * @see #getDriverDocument()
	 * @generated
	 */
	EReference getDriverDocument_Channels();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.driver.model.DriverDocument#getCommands <em>Commands</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Commands</em>'.
	 * @see org.etalon.driver.model.DriverDocument#getCommands()
	 * @see #getDriverDocument()
	 * @generated
	 */
	EReference getDriverDocument_Commands();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.driver.model.DriverDocument#getUnits <em>Units</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Units</em>'.
	 * @see org.etalon.driver.model.DriverDocument#getUnits()
	 * @see #getDriverDocument()
	 * @generated
	 */
	EReference getDriverDocument_Units();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.driver.model.DriverDocument#getStatuses <em>Statuses</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Statuses</em>'.
	 * @see org.etalon.driver.model.DriverDocument#getStatuses()
	 * @see #getDriverDocument()
	 * @generated
	 */
	EReference getDriverDocument_Statuses();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.driver.model.DriverDocument#getBases <em>Bases</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Bases</em>'.
	 * @see org.etalon.driver.model.DriverDocument#getBases()
	 * @see #getDriverDocument()
	 * @generated
	 */
	EReference getDriverDocument_Bases();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.driver.model.DriverDocument#getModes <em>Modes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Modes</em>'.
	 * @see org.etalon.driver.model.DriverDocument#getModes()
	 * @see #getDriverDocument()
	 * @generated
	 */
	EReference getDriverDocument_Modes();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.driver.model.DriverDocument#getErrors <em>Errors</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Errors</em>'.
	 * @see org.etalon.driver.model.DriverDocument#getErrors()
	 * @see #getDriverDocument()
	 * @generated
	 */
	EReference getDriverDocument_Errors();

	/**
	 * Returns the meta object for class '{@link org.etalon.driver.model.Option <em>Option</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Option</em>'.
	 * @see org.etalon.driver.model.Option
	 * @generated
	 */
	EClass getOption();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.driver.model.Option#getKey <em>Key</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Key</em>'.
	 * @see org.etalon.driver.model.Option#getKey()
	 * @see #getOption()
	 * @generated
	 */
	EAttribute getOption_Key();

	/**
	 * Returns the meta object for the containment reference '{@link org.etalon.driver.model.Option#getLabel <em>Label</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Label</em>'.
	 * @see org.etalon.driver.model.Option#getLabel()
	 * @see #getOption()
	 * @generated
	 */
	EReference getOption_Label();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.driver.model.Option#getChoices <em>Choices</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Choices</em>'.
	 * @see org.etalon.driver.model.Option#getChoices()
	 * @see #getOption()
	 * @generated
	 */
	EAttribute getOption_Choices();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.driver.model.Option#getMinimum <em>Minimum</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Minimum</em>'.
	 * @see org.etalon.driver.model.Option#getMinimum()
	 * @see #getOption()
	 * @generated
	 */
	EAttribute getOption_Minimum();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.driver.model.Option#getMaximum <em>Maximum</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Maximum</em>'.
	 * @see org.etalon.driver.model.Option#getMaximum()
	 * @see #getOption()
	 * @generated
	 */
	EAttribute getOption_Maximum();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.driver.model.Option#getDigits <em>Digits</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Digits</em>'.
	 * @see org.etalon.driver.model.Option#getDigits()
	 * @see #getOption()
	 * @generated
	 */
	EAttribute getOption_Digits();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.driver.model.Option#getAny <em>Any</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Any</em>'.
	 * @see org.etalon.driver.model.Option#getAny()
	 * @see #getOption()
	 * @generated
	 */
	EAttribute getOption_Any();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.driver.model.Option#getInitial <em>Initial</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Initial</em>'.
	 * @see org.etalon.driver.model.Option#getInitial()
	 * @see #getOption()
	 * @generated
	 */
	EAttribute getOption_Initial();

	/**
	 * Returns the meta object for class '{@link org.etalon.driver.model.Channel <em>Channel</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Channel</em>'.
	 * @see org.etalon.driver.model.Channel
	 * @generated
	 */
	EClass getChannel();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.driver.model.Channel#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.etalon.driver.model.Channel#getName()
	 * @see #getChannel()
	 * @generated
	 */
	EAttribute getChannel_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.driver.model.Channel#getKind <em>Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Kind</em>'.
	 * @see org.etalon.driver.model.Channel#getKind()
	 * @see #getChannel()
	 * @generated
	 */
	EAttribute getChannel_Kind();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.driver.model.Channel#getUnit <em>Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit</em>'.
	 * @see org.etalon.driver.model.Channel#getUnit()
	 * @see #getChannel()
	 * @generated
	 */
	EAttribute getChannel_Unit();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.driver.model.Channel#getBasis <em>Basis</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Basis</em>'.
	 * @see org.etalon.driver.model.Channel#getBasis()
	 * @see #getChannel()
	 * @generated
	 */
	EAttribute getChannel_Basis();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.driver.model.Channel#getClosedBelow <em>Closed Below</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Closed Below</em>'.
	 * @see org.etalon.driver.model.Channel#getClosedBelow()
	 * @see #getChannel()
	 * @generated
	 */
	EAttribute getChannel_ClosedBelow();

	/**
	 * Returns the meta object for class '{@link org.etalon.driver.model.Command <em>Command</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Command</em>'.
	 * @see org.etalon.driver.model.Command
	 * @generated
	 */
	EClass getCommand();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.driver.model.Command#getPurpose <em>Purpose</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Purpose</em>'.
	 * @see org.etalon.driver.model.Command#getPurpose()
	 * @see #getCommand()
	 * @generated
	 */
	EAttribute getCommand_Purpose();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.driver.model.Command#getChannel <em>Channel</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Channel</em>'.
	 * @see org.etalon.driver.model.Command#getChannel()
	 * @see #getCommand()
	 * @generated
	 */
	EAttribute getCommand_Channel();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.driver.model.Command#getRequest <em>Request</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Request</em>'.
	 * @see org.etalon.driver.model.Command#getRequest()
	 * @see #getCommand()
	 * @generated
	 */
	EAttribute getCommand_Request();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.driver.model.Command#getReply <em>Reply</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Reply</em>'.
	 * @see org.etalon.driver.model.Command#getReply()
	 * @see #getCommand()
	 * @generated
	 */
	EAttribute getCommand_Reply();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.driver.model.Command#getSamples <em>Samples</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Samples</em>'.
	 * @see org.etalon.driver.model.Command#getSamples()
	 * @see #getCommand()
	 * @generated
	 */
	EReference getCommand_Samples();

	/**
	 * Returns the meta object for class '{@link org.etalon.driver.model.Sample <em>Sample</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Sample</em>'.
	 * @see org.etalon.driver.model.Sample
	 * @generated
	 */
	EClass getSample();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.driver.model.Sample#getReply <em>Reply</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Reply</em>'.
	 * @see org.etalon.driver.model.Sample#getReply()
	 * @see #getSample()
	 * @generated
	 */
	EAttribute getSample_Reply();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.driver.model.Sample#getMeaning <em>Meaning</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Meaning</em>'.
	 * @see org.etalon.driver.model.Sample#getMeaning()
	 * @see #getSample()
	 * @generated
	 */
	EAttribute getSample_Meaning();

	/**
	 * Returns the meta object for class '{@link org.etalon.driver.model.Word <em>Word</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Word</em>'.
	 * @see org.etalon.driver.model.Word
	 * @generated
	 */
	EClass getWord();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.driver.model.Word#getText <em>Text</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Text</em>'.
	 * @see org.etalon.driver.model.Word#getText()
	 * @see #getWord()
	 * @generated
	 */
	EAttribute getWord_Text();

	/**
	 * Returns the meta object for class '{@link org.etalon.driver.model.UnitWord <em>Unit Word</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Unit Word</em>'.
	 * @see org.etalon.driver.model.UnitWord
	 * @generated
	 */
	EClass getUnitWord();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.driver.model.UnitWord#getUnit <em>Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit</em>'.
	 * @see org.etalon.driver.model.UnitWord#getUnit()
	 * @see #getUnitWord()
	 * @generated
	 */
	EAttribute getUnitWord_Unit();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.driver.model.UnitWord#getBasis <em>Basis</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Basis</em>'.
	 * @see org.etalon.driver.model.UnitWord#getBasis()
	 * @see #getUnitWord()
	 * @generated
	 */
	EAttribute getUnitWord_Basis();

	/**
	 * Returns the meta object for class '{@link org.etalon.driver.model.StatusWord <em>Status Word</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Status Word</em>'.
	 * @see org.etalon.driver.model.StatusWord
	 * @generated
	 */
	EClass getStatusWord();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.driver.model.StatusWord#getStatus <em>Status</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Status</em>'.
	 * @see org.etalon.driver.model.StatusWord#getStatus()
	 * @see #getStatusWord()
	 * @generated
	 */
	EAttribute getStatusWord_Status();

	/**
	 * Returns the meta object for class '{@link org.etalon.driver.model.BasisWord <em>Basis Word</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Basis Word</em>'.
	 * @see org.etalon.driver.model.BasisWord
	 * @generated
	 */
	EClass getBasisWord();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.driver.model.BasisWord#getBasis <em>Basis</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Basis</em>'.
	 * @see org.etalon.driver.model.BasisWord#getBasis()
	 * @see #getBasisWord()
	 * @generated
	 */
	EAttribute getBasisWord_Basis();

	/**
	 * Returns the meta object for class '{@link org.etalon.driver.model.ModeWord <em>Mode Word</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Mode Word</em>'.
	 * @see org.etalon.driver.model.ModeWord
	 * @generated
	 */
	EClass getModeWord();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.driver.model.ModeWord#getMode <em>Mode</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Mode</em>'.
	 * @see org.etalon.driver.model.ModeWord#getMode()
	 * @see #getModeWord()
	 * @generated
	 */
	EAttribute getModeWord_Mode();

	/**
	 * Returns the meta object for class '{@link org.etalon.driver.model.ErrorReply <em>Error Reply</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Error Reply</em>'.
	 * @see org.etalon.driver.model.ErrorReply
	 * @generated
	 */
	EClass getErrorReply();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.driver.model.ErrorReply#getReply <em>Reply</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Reply</em>'.
	 * @see org.etalon.driver.model.ErrorReply#getReply()
	 * @see #getErrorReply()
	 * @generated
	 */
	EAttribute getErrorReply_Reply();

	/**
	 * Returns the meta object for the containment reference '{@link org.etalon.driver.model.ErrorReply#getMeaning <em>Meaning</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Meaning</em>'.
	 * @see org.etalon.driver.model.ErrorReply#getMeaning()
	 * @see #getErrorReply()
	 * @generated
	 */
	EReference getErrorReply_Meaning();

	/**
	 * Returns the meta object for enum '{@link org.etalon.driver.model.Purpose <em>Purpose</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Purpose</em>'.
	 * @see org.etalon.driver.model.Purpose
	 * @generated
	 */
	EEnum getPurpose();

	/**
	 * Returns the meta object for enum '{@link org.etalon.driver.model.LineEnd <em>Line End</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Line End</em>'.
	 * @see org.etalon.driver.model.LineEnd
	 * @generated
	 */
	EEnum getLineEnd();

	/**
	 * Returns the meta object for enum '{@link org.etalon.driver.model.ControlMode <em>Control Mode</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Control Mode</em>'.
	 * @see org.etalon.driver.model.ControlMode
	 * @generated
	 */
	EEnum getControlMode();

	/**
	 * Returns the meta object for data type '{@link org.etalon.instrument.Kind <em>Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for data type '<em>Kind</em>'.
	 * @see org.etalon.instrument.Kind
	 * @model instanceClass="org.etalon.instrument.Kind"
	 * @generated
	 */
	EDataType getKind();

	/**
	 * Returns the meta object for data type '{@link org.etalon.instrument.Indication.Basis <em>Basis</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for data type '<em>Basis</em>'.
	 * @see org.etalon.instrument.Indication.Basis
	 * @model instanceClass="org.etalon.instrument.Indication$Basis"
	 * @generated
	 */
	EDataType getBasis();

	/**
	 * Returns the meta object for data type '{@link org.etalon.instrument.Indication.Status <em>Status</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for data type '<em>Status</em>'.
	 * @see org.etalon.instrument.Indication.Status
	 * @model instanceClass="org.etalon.instrument.Indication$Status"
	 * @generated
	 */
	EDataType getStatus();

	/**
	 * Returns the factory that creates the instances of the model.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the factory that creates the instances of the model.
	 * @generated
	 */
	DriverFactory getDriverFactory();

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
		 * The meta object literal for the '{@link org.etalon.driver.model.impl.DriverDocumentImpl <em>Document</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.driver.model.impl.DriverDocumentImpl
		 * @see org.etalon.driver.model.impl.DriverPackageImpl#getDriverDocument()
		 * @generated
		 */
		EClass DRIVER_DOCUMENT = eINSTANCE.getDriverDocument();

		/**
		 * The meta object literal for the '<em><b>Family</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DRIVER_DOCUMENT__FAMILY = eINSTANCE.getDriverDocument_Family();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DRIVER_DOCUMENT__NAME = eINSTANCE.getDriverDocument_Name();

		/**
		 * The meta object literal for the '<em><b>Maker</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DRIVER_DOCUMENT__MAKER = eINSTANCE.getDriverDocument_Maker();

		/**
		 * The meta object literal for the '<em><b>Model</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DRIVER_DOCUMENT__MODEL = eINSTANCE.getDriverDocument_Model();

		/**
		 * The meta object literal for the '<em><b>Notes</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DRIVER_DOCUMENT__NOTES = eINSTANCE.getDriverDocument_Notes();

		/**
		 * The meta object literal for the '<em><b>Line</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DRIVER_DOCUMENT__LINE = eINSTANCE.getDriverDocument_Line();

		/**
		 * The meta object literal for the '<em><b>Command End</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DRIVER_DOCUMENT__COMMAND_END = eINSTANCE.getDriverDocument_CommandEnd();

		/**
		 * The meta object literal for the '<em><b>Reply End</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DRIVER_DOCUMENT__REPLY_END = eINSTANCE.getDriverDocument_ReplyEnd();

		/**
		 * The meta object literal for the '<em><b>Timeout</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DRIVER_DOCUMENT__TIMEOUT = eINSTANCE.getDriverDocument_Timeout();

		/**
		 * The meta object literal for the '<em><b>Prefixes</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DRIVER_DOCUMENT__PREFIXES = eINSTANCE.getDriverDocument_Prefixes();

		/**
		 * The meta object literal for the '<em><b>Signs</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DRIVER_DOCUMENT__SIGNS = eINSTANCE.getDriverDocument_Signs();

		/**
		 * The meta object literal for the '<em><b>Overload</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DRIVER_DOCUMENT__OVERLOAD = eINSTANCE.getDriverDocument_Overload();

		/**
		 * The meta object literal for the '<em><b>Vented Below</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DRIVER_DOCUMENT__VENTED_BELOW = eINSTANCE.getDriverDocument_VentedBelow();

		/**
		 * The meta object literal for the '<em><b>Channel Setting</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DRIVER_DOCUMENT__CHANNEL_SETTING = eINSTANCE.getDriverDocument_ChannelSetting();

		/**
		 * The meta object literal for the '<em><b>Together</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DRIVER_DOCUMENT__TOGETHER = eINSTANCE.getDriverDocument_Together();

		/**
		 * The meta object literal for the '<em><b>Options</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DRIVER_DOCUMENT__OPTIONS = eINSTANCE.getDriverDocument_Options();

		/**
		 * The meta object literal for the '<em><b>Channels</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DRIVER_DOCUMENT__CHANNELS = eINSTANCE.getDriverDocument_Channels();

		/**
		 * The meta object literal for the '<em><b>Commands</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DRIVER_DOCUMENT__COMMANDS = eINSTANCE.getDriverDocument_Commands();

		/**
		 * The meta object literal for the '<em><b>Units</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DRIVER_DOCUMENT__UNITS = eINSTANCE.getDriverDocument_Units();

		/**
		 * The meta object literal for the '<em><b>Statuses</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DRIVER_DOCUMENT__STATUSES = eINSTANCE.getDriverDocument_Statuses();

		/**
		 * The meta object literal for the '<em><b>Bases</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DRIVER_DOCUMENT__BASES = eINSTANCE.getDriverDocument_Bases();

		/**
		 * The meta object literal for the '<em><b>Modes</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DRIVER_DOCUMENT__MODES = eINSTANCE.getDriverDocument_Modes();

		/**
		 * The meta object literal for the '<em><b>Errors</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DRIVER_DOCUMENT__ERRORS = eINSTANCE.getDriverDocument_Errors();

		/**
		 * The meta object literal for the '{@link org.etalon.driver.model.impl.OptionImpl <em>Option</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.driver.model.impl.OptionImpl
		 * @see org.etalon.driver.model.impl.DriverPackageImpl#getOption()
		 * @generated
		 */
		EClass OPTION = eINSTANCE.getOption();

		/**
		 * The meta object literal for the '<em><b>Key</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute OPTION__KEY = eINSTANCE.getOption_Key();

		/**
		 * The meta object literal for the '<em><b>Label</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference OPTION__LABEL = eINSTANCE.getOption_Label();

		/**
		 * The meta object literal for the '<em><b>Choices</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute OPTION__CHOICES = eINSTANCE.getOption_Choices();

		/**
		 * The meta object literal for the '<em><b>Minimum</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute OPTION__MINIMUM = eINSTANCE.getOption_Minimum();

		/**
		 * The meta object literal for the '<em><b>Maximum</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute OPTION__MAXIMUM = eINSTANCE.getOption_Maximum();

		/**
		 * The meta object literal for the '<em><b>Digits</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute OPTION__DIGITS = eINSTANCE.getOption_Digits();

		/**
		 * The meta object literal for the '<em><b>Any</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute OPTION__ANY = eINSTANCE.getOption_Any();

		/**
		 * The meta object literal for the '<em><b>Initial</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute OPTION__INITIAL = eINSTANCE.getOption_Initial();

		/**
		 * The meta object literal for the '{@link org.etalon.driver.model.impl.ChannelImpl <em>Channel</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.driver.model.impl.ChannelImpl
		 * @see org.etalon.driver.model.impl.DriverPackageImpl#getChannel()
		 * @generated
		 */
		EClass CHANNEL = eINSTANCE.getChannel();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CHANNEL__NAME = eINSTANCE.getChannel_Name();

		/**
		 * The meta object literal for the '<em><b>Kind</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CHANNEL__KIND = eINSTANCE.getChannel_Kind();

		/**
		 * The meta object literal for the '<em><b>Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CHANNEL__UNIT = eINSTANCE.getChannel_Unit();

		/**
		 * The meta object literal for the '<em><b>Basis</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CHANNEL__BASIS = eINSTANCE.getChannel_Basis();

		/**
		 * The meta object literal for the '<em><b>Closed Below</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CHANNEL__CLOSED_BELOW = eINSTANCE.getChannel_ClosedBelow();

		/**
		 * The meta object literal for the '{@link org.etalon.driver.model.impl.CommandImpl <em>Command</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.driver.model.impl.CommandImpl
		 * @see org.etalon.driver.model.impl.DriverPackageImpl#getCommand()
		 * @generated
		 */
		EClass COMMAND = eINSTANCE.getCommand();

		/**
		 * The meta object literal for the '<em><b>Purpose</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COMMAND__PURPOSE = eINSTANCE.getCommand_Purpose();

		/**
		 * The meta object literal for the '<em><b>Channel</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COMMAND__CHANNEL = eINSTANCE.getCommand_Channel();

		/**
		 * The meta object literal for the '<em><b>Request</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COMMAND__REQUEST = eINSTANCE.getCommand_Request();

		/**
		 * The meta object literal for the '<em><b>Reply</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COMMAND__REPLY = eINSTANCE.getCommand_Reply();

		/**
		 * The meta object literal for the '<em><b>Samples</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference COMMAND__SAMPLES = eINSTANCE.getCommand_Samples();

		/**
		 * The meta object literal for the '{@link org.etalon.driver.model.impl.SampleImpl <em>Sample</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.driver.model.impl.SampleImpl
		 * @see org.etalon.driver.model.impl.DriverPackageImpl#getSample()
		 * @generated
		 */
		EClass SAMPLE = eINSTANCE.getSample();

		/**
		 * The meta object literal for the '<em><b>Reply</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SAMPLE__REPLY = eINSTANCE.getSample_Reply();

		/**
		 * The meta object literal for the '<em><b>Meaning</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SAMPLE__MEANING = eINSTANCE.getSample_Meaning();

		/**
		 * The meta object literal for the '{@link org.etalon.driver.model.impl.WordImpl <em>Word</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.driver.model.impl.WordImpl
		 * @see org.etalon.driver.model.impl.DriverPackageImpl#getWord()
		 * @generated
		 */
		EClass WORD = eINSTANCE.getWord();

		/**
		 * The meta object literal for the '<em><b>Text</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WORD__TEXT = eINSTANCE.getWord_Text();

		/**
		 * The meta object literal for the '{@link org.etalon.driver.model.impl.UnitWordImpl <em>Unit Word</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.driver.model.impl.UnitWordImpl
		 * @see org.etalon.driver.model.impl.DriverPackageImpl#getUnitWord()
		 * @generated
		 */
		EClass UNIT_WORD = eINSTANCE.getUnitWord();

		/**
		 * The meta object literal for the '<em><b>Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute UNIT_WORD__UNIT = eINSTANCE.getUnitWord_Unit();

		/**
		 * The meta object literal for the '<em><b>Basis</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute UNIT_WORD__BASIS = eINSTANCE.getUnitWord_Basis();

		/**
		 * The meta object literal for the '{@link org.etalon.driver.model.impl.StatusWordImpl <em>Status Word</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.driver.model.impl.StatusWordImpl
		 * @see org.etalon.driver.model.impl.DriverPackageImpl#getStatusWord()
		 * @generated
		 */
		EClass STATUS_WORD = eINSTANCE.getStatusWord();

		/**
		 * The meta object literal for the '<em><b>Status</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STATUS_WORD__STATUS = eINSTANCE.getStatusWord_Status();

		/**
		 * The meta object literal for the '{@link org.etalon.driver.model.impl.BasisWordImpl <em>Basis Word</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.driver.model.impl.BasisWordImpl
		 * @see org.etalon.driver.model.impl.DriverPackageImpl#getBasisWord()
		 * @generated
		 */
		EClass BASIS_WORD = eINSTANCE.getBasisWord();

		/**
		 * The meta object literal for the '<em><b>Basis</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BASIS_WORD__BASIS = eINSTANCE.getBasisWord_Basis();

		/**
		 * The meta object literal for the '{@link org.etalon.driver.model.impl.ModeWordImpl <em>Mode Word</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.driver.model.impl.ModeWordImpl
		 * @see org.etalon.driver.model.impl.DriverPackageImpl#getModeWord()
		 * @generated
		 */
		EClass MODE_WORD = eINSTANCE.getModeWord();

		/**
		 * The meta object literal for the '<em><b>Mode</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MODE_WORD__MODE = eINSTANCE.getModeWord_Mode();

		/**
		 * The meta object literal for the '{@link org.etalon.driver.model.impl.ErrorReplyImpl <em>Error Reply</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.driver.model.impl.ErrorReplyImpl
		 * @see org.etalon.driver.model.impl.DriverPackageImpl#getErrorReply()
		 * @generated
		 */
		EClass ERROR_REPLY = eINSTANCE.getErrorReply();

		/**
		 * The meta object literal for the '<em><b>Reply</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ERROR_REPLY__REPLY = eINSTANCE.getErrorReply_Reply();

		/**
		 * The meta object literal for the '<em><b>Meaning</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference ERROR_REPLY__MEANING = eINSTANCE.getErrorReply_Meaning();

		/**
		 * The meta object literal for the '{@link org.etalon.driver.model.Purpose <em>Purpose</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.driver.model.Purpose
		 * @see org.etalon.driver.model.impl.DriverPackageImpl#getPurpose()
		 * @generated
		 */
		EEnum PURPOSE = eINSTANCE.getPurpose();

		/**
		 * The meta object literal for the '{@link org.etalon.driver.model.LineEnd <em>Line End</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.driver.model.LineEnd
		 * @see org.etalon.driver.model.impl.DriverPackageImpl#getLineEnd()
		 * @generated
		 */
		EEnum LINE_END = eINSTANCE.getLineEnd();

		/**
		 * The meta object literal for the '{@link org.etalon.driver.model.ControlMode <em>Control Mode</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.driver.model.ControlMode
		 * @see org.etalon.driver.model.impl.DriverPackageImpl#getControlMode()
		 * @generated
		 */
		EEnum CONTROL_MODE = eINSTANCE.getControlMode();

		/**
		 * The meta object literal for the '<em>Kind</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.instrument.Kind
		 * @see org.etalon.driver.model.impl.DriverPackageImpl#getKind()
		 * @generated
		 */
		EDataType KIND = eINSTANCE.getKind();

		/**
		 * The meta object literal for the '<em>Basis</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.instrument.Indication.Basis
		 * @see org.etalon.driver.model.impl.DriverPackageImpl#getBasis()
		 * @generated
		 */
		EDataType BASIS = eINSTANCE.getBasis();

		/**
		 * The meta object literal for the '<em>Status</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.instrument.Indication.Status
		 * @see org.etalon.driver.model.impl.DriverPackageImpl#getStatus()
		 * @generated
		 */
		EDataType STATUS = eINSTANCE.getStatus();

	}

} //DriverPackage
