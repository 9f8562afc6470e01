/**
 */
package org.etalon.lab.assurance.model.impl;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;

import org.eclipse.emf.ecore.impl.EFactoryImpl;

import org.eclipse.emf.ecore.plugin.EcorePlugin;

import org.etalon.lab.assurance.model.*;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model <b>Factory</b>.
 * <!-- end-user-doc -->
 * @generated
 */
public class AssuranceFactoryImpl extends EFactoryImpl implements AssuranceFactory {
	/**
	 * Creates the default factory implementation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static AssuranceFactory init() {
		try {
			AssuranceFactory theAssuranceFactory = (AssuranceFactory)EPackage.Registry.INSTANCE.getEFactory(AssurancePackage.eNS_URI);
			if (theAssuranceFactory != null) {
				return theAssuranceFactory;
			}
		}
		catch (Exception exception) {
			EcorePlugin.INSTANCE.log(exception);
		}
		return new AssuranceFactoryImpl();
	}

	/**
	 * Creates an instance of the factory.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public AssuranceFactoryImpl() {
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
			case AssurancePackage.CHECK_PLAN: return createCheckPlan();
			case AssurancePackage.CHECK_LOG: return createCheckLog();
			case AssurancePackage.INTERMEDIATE_CHECK: return createIntermediateCheck();
			case AssurancePackage.COMPARISON: return createComparison();
			case AssurancePackage.EQUIPMENT_RECORD: return createEquipmentRecord();
			case AssurancePackage.MAINTENANCE: return createMaintenance();
			case AssurancePackage.ATTACHMENT: return createAttachment();
			case AssurancePackage.ATTACHED_CONTENT: return createAttachedContent();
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
			case AssurancePackage.BYTES:
				return createBytesFromString(eDataType, initialValue);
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
			case AssurancePackage.BYTES:
				return convertBytesToString(eDataType, instanceValue);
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
	public CheckPlan createCheckPlan() {
		CheckPlanImpl checkPlan = new CheckPlanImpl();
		return checkPlan;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public CheckLog createCheckLog() {
		CheckLogImpl checkLog = new CheckLogImpl();
		return checkLog;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public IntermediateCheck createIntermediateCheck() {
		IntermediateCheckImpl intermediateCheck = new IntermediateCheckImpl();
		return intermediateCheck;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Comparison createComparison() {
		ComparisonImpl comparison = new ComparisonImpl();
		return comparison;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EquipmentRecord createEquipmentRecord() {
		EquipmentRecordImpl equipmentRecord = new EquipmentRecordImpl();
		return equipmentRecord;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Maintenance createMaintenance() {
		MaintenanceImpl maintenance = new MaintenanceImpl();
		return maintenance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Attachment createAttachment() {
		AttachmentImpl attachment = new AttachmentImpl();
		return attachment;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public AttachedContent createAttachedContent() {
		AttachedContentImpl attachedContent = new AttachedContentImpl();
		return attachedContent;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public byte[] createBytes(final String it) {
		return it == null ? null : java.util.Base64.getMimeDecoder().decode(it);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public byte[] createBytesFromString(EDataType eDataType, String initialValue) {
		return createBytes(initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertBytes(final byte[] it) {
		return it == null ? null : java.util.Base64.getEncoder().encodeToString(it);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertBytesToString(EDataType eDataType, Object instanceValue) {
		return convertBytes((byte[])instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public AssurancePackage getAssurancePackage() {
		return (AssurancePackage)getEPackage();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @deprecated
	 * @generated
	 */
	@Deprecated
	public static AssurancePackage getPackage() {
		return AssurancePackage.eINSTANCE;
	}

} //AssuranceFactoryImpl
