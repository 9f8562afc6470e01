/**
 */
package org.etalon.lab.assurance.model.impl;

import org.eclipse.emf.ecore.EClass;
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
