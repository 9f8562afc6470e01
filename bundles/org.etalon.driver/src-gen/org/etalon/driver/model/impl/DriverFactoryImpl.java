/**
 */
package org.etalon.driver.model.impl;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;

import org.eclipse.emf.ecore.impl.EFactoryImpl;

import org.eclipse.emf.ecore.plugin.EcorePlugin;

import org.etalon.driver.model.*;

import org.etalon.instrument.Indication;
import org.etalon.instrument.Kind;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model <b>Factory</b>.
 * <!-- end-user-doc -->
 * @generated
 */
public class DriverFactoryImpl extends EFactoryImpl implements DriverFactory {
	/**
	 * Creates the default factory implementation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static DriverFactory init() {
		try {
			DriverFactory theDriverFactory = (DriverFactory)EPackage.Registry.INSTANCE.getEFactory(DriverPackage.eNS_URI);
			if (theDriverFactory != null) {
				return theDriverFactory;
			}
		}
		catch (Exception exception) {
			EcorePlugin.INSTANCE.log(exception);
		}
		return new DriverFactoryImpl();
	}

	/**
	 * Creates an instance of the factory.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public DriverFactoryImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EObject create(EClass eClass) {
		switch (eClass.getClassifierID()) {
			case DriverPackage.DRIVER_DOCUMENT: return createDriverDocument();
			case DriverPackage.OPTION: return createOption();
			case DriverPackage.CHANNEL: return createChannel();
			case DriverPackage.COMMAND: return createCommand();
			case DriverPackage.SAMPLE: return createSample();
			case DriverPackage.UNIT_WORD: return createUnitWord();
			case DriverPackage.STATUS_WORD: return createStatusWord();
			case DriverPackage.BASIS_WORD: return createBasisWord();
			case DriverPackage.MODE_WORD: return createModeWord();
			case DriverPackage.ERROR_REPLY: return createErrorReply();
			default:
				throw new IllegalArgumentException("The class '" + eClass.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object createFromString(EDataType eDataType, String initialValue) {
		switch (eDataType.getClassifierID()) {
			case DriverPackage.PURPOSE:
				return createPurposeFromString(eDataType, initialValue);
			case DriverPackage.LINE_END:
				return createLineEndFromString(eDataType, initialValue);
			case DriverPackage.CONTROL_MODE:
				return createControlModeFromString(eDataType, initialValue);
			case DriverPackage.KIND:
				return createKindFromString(eDataType, initialValue);
			case DriverPackage.BASIS:
				return createBasisFromString(eDataType, initialValue);
			case DriverPackage.STATUS:
				return createStatusFromString(eDataType, initialValue);
			default:
				throw new IllegalArgumentException("The datatype '" + eDataType.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String convertToString(EDataType eDataType, Object instanceValue) {
		switch (eDataType.getClassifierID()) {
			case DriverPackage.PURPOSE:
				return convertPurposeToString(eDataType, instanceValue);
			case DriverPackage.LINE_END:
				return convertLineEndToString(eDataType, instanceValue);
			case DriverPackage.CONTROL_MODE:
				return convertControlModeToString(eDataType, instanceValue);
			case DriverPackage.KIND:
				return convertKindToString(eDataType, instanceValue);
			case DriverPackage.BASIS:
				return convertBasisToString(eDataType, instanceValue);
			case DriverPackage.STATUS:
				return convertStatusToString(eDataType, instanceValue);
			default:
				throw new IllegalArgumentException("The datatype '" + eDataType.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public DriverDocument createDriverDocument() {
		DriverDocumentImpl driverDocument = new DriverDocumentImpl();
		return driverDocument;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Option createOption() {
		OptionImpl option = new OptionImpl();
		return option;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Channel createChannel() {
		ChannelImpl channel = new ChannelImpl();
		return channel;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Command createCommand() {
		CommandImpl command = new CommandImpl();
		return command;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Sample createSample() {
		SampleImpl sample = new SampleImpl();
		return sample;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public UnitWord createUnitWord() {
		UnitWordImpl unitWord = new UnitWordImpl();
		return unitWord;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public StatusWord createStatusWord() {
		StatusWordImpl statusWord = new StatusWordImpl();
		return statusWord;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public BasisWord createBasisWord() {
		BasisWordImpl basisWord = new BasisWordImpl();
		return basisWord;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ModeWord createModeWord() {
		ModeWordImpl modeWord = new ModeWordImpl();
		return modeWord;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ErrorReply createErrorReply() {
		ErrorReplyImpl errorReply = new ErrorReplyImpl();
		return errorReply;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Purpose createPurposeFromString(EDataType eDataType, String initialValue) {
		Purpose result = Purpose.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertPurposeToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public LineEnd createLineEndFromString(EDataType eDataType, String initialValue) {
		LineEnd result = LineEnd.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertLineEndToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ControlMode createControlModeFromString(EDataType eDataType, String initialValue) {
		ControlMode result = ControlMode.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertControlModeToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Kind createKind(final String it) {
		return org.etalon.driver.Literals.parse(org.etalon.instrument.Kind.class, it);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Kind createKindFromString(EDataType eDataType, String initialValue) {
		return createKind(initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertKind(final Kind it) {
		return org.etalon.driver.Literals.text(it);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertKindToString(EDataType eDataType, Object instanceValue) {
		return convertKind((Kind)instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Indication.Basis createBasis(final String it) {
		return org.etalon.driver.Literals.parse(org.etalon.instrument.Indication.Basis.class, it);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Indication.Basis createBasisFromString(EDataType eDataType, String initialValue) {
		return createBasis(initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertBasis(final Indication.Basis it) {
		return org.etalon.driver.Literals.text(it);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertBasisToString(EDataType eDataType, Object instanceValue) {
		return convertBasis((Indication.Basis)instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Indication.Status createStatus(final String it) {
		return org.etalon.driver.Literals.parse(org.etalon.instrument.Indication.Status.class, it);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Indication.Status createStatusFromString(EDataType eDataType, String initialValue) {
		return createStatus(initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertStatus(final Indication.Status it) {
		return org.etalon.driver.Literals.text(it);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertStatusToString(EDataType eDataType, Object instanceValue) {
		return convertStatus((Indication.Status)instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public DriverPackage getDriverPackage() {
		return (DriverPackage)getEPackage();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @deprecated
	 * @generated
	 */
	@Deprecated
	public static DriverPackage getPackage() {
		return DriverPackage.eINSTANCE;
	}

} //DriverFactoryImpl
