/**
 */
package org.etalon.model.method;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;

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
 * @see org.etalon.model.method.MethodFactory
 * @model kind="package"
 * @generated
 */
public interface MethodPackage extends EPackage {
	/**
	 * The package name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNAME = "method";

	/**
	 * The package namespace URI.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_URI = "urn:etalon:method";

	/**
	 * The package namespace name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_PREFIX = "method";

	/**
	 * The singleton instance of the package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	MethodPackage eINSTANCE = org.etalon.model.method.impl.MethodPackageImpl.init();

	/**
	 * The meta object id for the '{@link org.etalon.model.method.impl.SeriesImpl <em>Series</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.method.impl.SeriesImpl
	 * @see org.etalon.model.method.impl.MethodPackageImpl#getSeries()
	 * @generated
	 */
	int SERIES = 0;

	/**
	 * The feature id for the '<em><b>Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERIES__NUMBER = 0;

	/**
	 * The feature id for the '<em><b>Stroke</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERIES__STROKE = 1;

	/**
	 * The feature id for the '<em><b>When</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERIES__WHEN = 2;

	/**
	 * The feature id for the '<em><b>Optional</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERIES__OPTIONAL = 3;

	/**
	 * The feature id for the '<em><b>Shares</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERIES__SHARES = 4;

	/**
	 * The feature id for the '<em><b>Remounted</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERIES__REMOUNTED = 5;

	/**
	 * The feature id for the '<em><b>Preloads</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERIES__PRELOADS = 6;

	/**
	 * The feature id for the '<em><b>Label</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERIES__LABEL = 7;

	/**
	 * The number of structural features of the '<em>Series</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERIES_FEATURE_COUNT = 8;

	/**
	 * The meta object id for the '{@link org.etalon.model.method.impl.ExtraValueImpl <em>Extra Value</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.method.impl.ExtraValueImpl
	 * @see org.etalon.model.method.impl.MethodPackageImpl#getExtraValue()
	 * @generated
	 */
	int EXTRA_VALUE = 1;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXTRA_VALUE__NAME = 0;

	/**
	 * The feature id for the '<em><b>Kind</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXTRA_VALUE__KIND = 1;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXTRA_VALUE__UNIT = 2;

	/**
	 * The feature id for the '<em><b>Unit Of</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXTRA_VALUE__UNIT_OF = 3;

	/**
	 * The feature id for the '<em><b>Optional</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXTRA_VALUE__OPTIONAL = 4;

	/**
	 * The feature id for the '<em><b>Usual</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXTRA_VALUE__USUAL = 5;

	/**
	 * The feature id for the '<em><b>Minimum</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXTRA_VALUE__MINIMUM = 6;

	/**
	 * The feature id for the '<em><b>Maximum</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXTRA_VALUE__MAXIMUM = 7;

	/**
	 * The feature id for the '<em><b>Label</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXTRA_VALUE__LABEL = 8;

	/**
	 * The feature id for the '<em><b>When</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXTRA_VALUE__WHEN = 9;

	/**
	 * The number of structural features of the '<em>Extra Value</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXTRA_VALUE_FEATURE_COUNT = 10;

	/**
	 * The meta object id for the '{@link org.etalon.model.method.impl.ProvisoImpl <em>Proviso</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.method.impl.ProvisoImpl
	 * @see org.etalon.model.method.impl.MethodPackageImpl#getProviso()
	 * @generated
	 */
	int PROVISO = 2;

	/**
	 * The feature id for the '<em><b>Steps</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROVISO__STEPS = 0;

	/**
	 * The feature id for the '<em><b>When</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROVISO__WHEN = 1;

	/**
	 * The number of structural features of the '<em>Proviso</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROVISO_FEATURE_COUNT = 2;

	/**
	 * The meta object id for the '{@link org.etalon.model.method.impl.ConditionsOfUseImpl <em>Conditions Of Use</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.method.impl.ConditionsOfUseImpl
	 * @see org.etalon.model.method.impl.MethodPackageImpl#getConditionsOfUse()
	 * @generated
	 */
	int CONDITIONS_OF_USE = 3;

	/**
	 * The feature id for the '<em><b>Dwell Seconds</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITIONS_OF_USE__DWELL_SECONDS = 0;

	/**
	 * The feature id for the '<em><b>Interval Months</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITIONS_OF_USE__INTERVAL_MONTHS = 1;

	/**
	 * The feature id for the '<em><b>Conditions</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITIONS_OF_USE__CONDITIONS = 2;

	/**
	 * The number of structural features of the '<em>Conditions Of Use</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITIONS_OF_USE_FEATURE_COUNT = 3;

	/**
	 * The meta object id for the '{@link org.etalon.model.method.ExtraKind <em>Extra Kind</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.etalon.model.method.ExtraKind
	 * @see org.etalon.model.method.impl.MethodPackageImpl#getExtraKind()
	 * @generated
	 */
	int EXTRA_KIND = 4;


	/**
	 * Returns the meta object for class '{@link org.etalon.model.method.Series <em>Series</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Series</em>'.
	 * @see org.etalon.model.method.Series
	 * @generated
	 */
	EClass getSeries();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.method.Series#getNumber <em>Number</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Number</em>'.
	 * @see org.etalon.model.method.Series#getNumber()
	 * @see #getSeries()
	 * @generated
	 */
	EAttribute getSeries_Number();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.method.Series#getStroke <em>Stroke</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Stroke</em>'.
	 * @see org.etalon.model.method.Series#getStroke()
	 * @see #getSeries()
	 * @generated
	 */
	EAttribute getSeries_Stroke();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.method.Series#getWhen <em>When</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>When</em>'.
	 * @see org.etalon.model.method.Series#getWhen()
	 * @see #getSeries()
	 * @generated
	 */
	EAttribute getSeries_When();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.method.Series#isOptional <em>Optional</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Optional</em>'.
	 * @see org.etalon.model.method.Series#isOptional()
	 * @see #getSeries()
	 * @generated
	 */
	EAttribute getSeries_Optional();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.method.Series#getShares <em>Shares</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Shares</em>'.
	 * @see org.etalon.model.method.Series#getShares()
	 * @see #getSeries()
	 * @generated
	 */
	EAttribute getSeries_Shares();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.method.Series#isRemounted <em>Remounted</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Remounted</em>'.
	 * @see org.etalon.model.method.Series#isRemounted()
	 * @see #getSeries()
	 * @generated
	 */
	EAttribute getSeries_Remounted();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.method.Series#getPreloads <em>Preloads</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Preloads</em>'.
	 * @see org.etalon.model.method.Series#getPreloads()
	 * @see #getSeries()
	 * @generated
	 */
	EAttribute getSeries_Preloads();

	/**
	 * Returns the meta object for the containment reference '{@link org.etalon.model.method.Series#getLabel <em>Label</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Label</em>'.
	 * @see org.etalon.model.method.Series#getLabel()
	 * @see #getSeries()
	 * @generated
	 */
	EReference getSeries_Label();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.method.ExtraValue <em>Extra Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Extra Value</em>'.
	 * @see org.etalon.model.method.ExtraValue
	 * @generated
	 */
	EClass getExtraValue();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.method.ExtraValue#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.etalon.model.method.ExtraValue#getName()
	 * @see #getExtraValue()
	 * @generated
	 */
	EAttribute getExtraValue_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.method.ExtraValue#getKind <em>Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Kind</em>'.
	 * @see org.etalon.model.method.ExtraValue#getKind()
	 * @see #getExtraValue()
	 * @generated
	 */
	EAttribute getExtraValue_Kind();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.method.ExtraValue#getUnit <em>Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit</em>'.
	 * @see org.etalon.model.method.ExtraValue#getUnit()
	 * @see #getExtraValue()
	 * @generated
	 */
	EAttribute getExtraValue_Unit();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.method.ExtraValue#getUnitOf <em>Unit Of</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit Of</em>'.
	 * @see org.etalon.model.method.ExtraValue#getUnitOf()
	 * @see #getExtraValue()
	 * @generated
	 */
	EAttribute getExtraValue_UnitOf();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.method.ExtraValue#isOptional <em>Optional</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Optional</em>'.
	 * @see org.etalon.model.method.ExtraValue#isOptional()
	 * @see #getExtraValue()
	 * @generated
	 */
	EAttribute getExtraValue_Optional();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.method.ExtraValue#getUsual <em>Usual</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Usual</em>'.
	 * @see org.etalon.model.method.ExtraValue#getUsual()
	 * @see #getExtraValue()
	 * @generated
	 */
	EAttribute getExtraValue_Usual();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.method.ExtraValue#getMinimum <em>Minimum</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Minimum</em>'.
	 * @see org.etalon.model.method.ExtraValue#getMinimum()
	 * @see #getExtraValue()
	 * @generated
	 */
	EAttribute getExtraValue_Minimum();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.method.ExtraValue#getMaximum <em>Maximum</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Maximum</em>'.
	 * @see org.etalon.model.method.ExtraValue#getMaximum()
	 * @see #getExtraValue()
	 * @generated
	 */
	EAttribute getExtraValue_Maximum();

	/**
	 * Returns the meta object for the containment reference '{@link org.etalon.model.method.ExtraValue#getLabel <em>Label</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Label</em>'.
	 * @see org.etalon.model.method.ExtraValue#getLabel()
	 * @see #getExtraValue()
	 * @generated
	 */
	EReference getExtraValue_Label();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.method.ExtraValue#getWhen <em>When</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>When</em>'.
	 * @see org.etalon.model.method.ExtraValue#getWhen()
	 * @see #getExtraValue()
	 * @generated
	 */
	EAttribute getExtraValue_When();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.method.Proviso <em>Proviso</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Proviso</em>'.
	 * @see org.etalon.model.method.Proviso
	 * @generated
	 */
	EClass getProviso();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.method.Proviso#getSteps <em>Steps</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Steps</em>'.
	 * @see org.etalon.model.method.Proviso#getSteps()
	 * @see #getProviso()
	 * @generated
	 */
	EAttribute getProviso_Steps();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.method.Proviso#getWhen <em>When</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>When</em>'.
	 * @see org.etalon.model.method.Proviso#getWhen()
	 * @see #getProviso()
	 * @generated
	 */
	EAttribute getProviso_When();

	/**
	 * Returns the meta object for class '{@link org.etalon.model.method.ConditionsOfUse <em>Conditions Of Use</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Conditions Of Use</em>'.
	 * @see org.etalon.model.method.ConditionsOfUse
	 * @generated
	 */
	EClass getConditionsOfUse();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.method.ConditionsOfUse#getDwellSeconds <em>Dwell Seconds</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Dwell Seconds</em>'.
	 * @see org.etalon.model.method.ConditionsOfUse#getDwellSeconds()
	 * @see #getConditionsOfUse()
	 * @generated
	 */
	EAttribute getConditionsOfUse_DwellSeconds();

	/**
	 * Returns the meta object for the attribute '{@link org.etalon.model.method.ConditionsOfUse#getIntervalMonths <em>Interval Months</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Interval Months</em>'.
	 * @see org.etalon.model.method.ConditionsOfUse#getIntervalMonths()
	 * @see #getConditionsOfUse()
	 * @generated
	 */
	EAttribute getConditionsOfUse_IntervalMonths();

	/**
	 * Returns the meta object for the containment reference list '{@link org.etalon.model.method.ConditionsOfUse#getConditions <em>Conditions</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Conditions</em>'.
	 * @see org.etalon.model.method.ConditionsOfUse#getConditions()
	 * @see #getConditionsOfUse()
	 * @generated
	 */
	EReference getConditionsOfUse_Conditions();

	/**
	 * Returns the meta object for enum '{@link org.etalon.model.method.ExtraKind <em>Extra Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Extra Kind</em>'.
	 * @see org.etalon.model.method.ExtraKind
	 * @generated
	 */
	EEnum getExtraKind();

	/**
	 * Returns the factory that creates the instances of the model.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the factory that creates the instances of the model.
	 * @generated
	 */
	MethodFactory getMethodFactory();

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
		 * The meta object literal for the '{@link org.etalon.model.method.impl.SeriesImpl <em>Series</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.method.impl.SeriesImpl
		 * @see org.etalon.model.method.impl.MethodPackageImpl#getSeries()
		 * @generated
		 */
		EClass SERIES = eINSTANCE.getSeries();

		/**
		 * The meta object literal for the '<em><b>Number</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SERIES__NUMBER = eINSTANCE.getSeries_Number();

		/**
		 * The meta object literal for the '<em><b>Stroke</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SERIES__STROKE = eINSTANCE.getSeries_Stroke();

		/**
		 * The meta object literal for the '<em><b>When</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SERIES__WHEN = eINSTANCE.getSeries_When();

		/**
		 * The meta object literal for the '<em><b>Optional</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SERIES__OPTIONAL = eINSTANCE.getSeries_Optional();

		/**
		 * The meta object literal for the '<em><b>Shares</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SERIES__SHARES = eINSTANCE.getSeries_Shares();

		/**
		 * The meta object literal for the '<em><b>Remounted</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SERIES__REMOUNTED = eINSTANCE.getSeries_Remounted();

		/**
		 * The meta object literal for the '<em><b>Preloads</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SERIES__PRELOADS = eINSTANCE.getSeries_Preloads();

		/**
		 * The meta object literal for the '<em><b>Label</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SERIES__LABEL = eINSTANCE.getSeries_Label();

		/**
		 * The meta object literal for the '{@link org.etalon.model.method.impl.ExtraValueImpl <em>Extra Value</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.method.impl.ExtraValueImpl
		 * @see org.etalon.model.method.impl.MethodPackageImpl#getExtraValue()
		 * @generated
		 */
		EClass EXTRA_VALUE = eINSTANCE.getExtraValue();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXTRA_VALUE__NAME = eINSTANCE.getExtraValue_Name();

		/**
		 * The meta object literal for the '<em><b>Kind</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXTRA_VALUE__KIND = eINSTANCE.getExtraValue_Kind();

		/**
		 * The meta object literal for the '<em><b>Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXTRA_VALUE__UNIT = eINSTANCE.getExtraValue_Unit();

		/**
		 * The meta object literal for the '<em><b>Unit Of</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXTRA_VALUE__UNIT_OF = eINSTANCE.getExtraValue_UnitOf();

		/**
		 * The meta object literal for the '<em><b>Optional</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXTRA_VALUE__OPTIONAL = eINSTANCE.getExtraValue_Optional();

		/**
		 * The meta object literal for the '<em><b>Usual</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXTRA_VALUE__USUAL = eINSTANCE.getExtraValue_Usual();

		/**
		 * The meta object literal for the '<em><b>Minimum</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXTRA_VALUE__MINIMUM = eINSTANCE.getExtraValue_Minimum();

		/**
		 * The meta object literal for the '<em><b>Maximum</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXTRA_VALUE__MAXIMUM = eINSTANCE.getExtraValue_Maximum();

		/**
		 * The meta object literal for the '<em><b>Label</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference EXTRA_VALUE__LABEL = eINSTANCE.getExtraValue_Label();

		/**
		 * The meta object literal for the '<em><b>When</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXTRA_VALUE__WHEN = eINSTANCE.getExtraValue_When();

		/**
		 * The meta object literal for the '{@link org.etalon.model.method.impl.ProvisoImpl <em>Proviso</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.method.impl.ProvisoImpl
		 * @see org.etalon.model.method.impl.MethodPackageImpl#getProviso()
		 * @generated
		 */
		EClass PROVISO = eINSTANCE.getProviso();

		/**
		 * The meta object literal for the '<em><b>Steps</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROVISO__STEPS = eINSTANCE.getProviso_Steps();

		/**
		 * The meta object literal for the '<em><b>When</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROVISO__WHEN = eINSTANCE.getProviso_When();

		/**
		 * The meta object literal for the '{@link org.etalon.model.method.impl.ConditionsOfUseImpl <em>Conditions Of Use</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.method.impl.ConditionsOfUseImpl
		 * @see org.etalon.model.method.impl.MethodPackageImpl#getConditionsOfUse()
		 * @generated
		 */
		EClass CONDITIONS_OF_USE = eINSTANCE.getConditionsOfUse();

		/**
		 * The meta object literal for the '<em><b>Dwell Seconds</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONDITIONS_OF_USE__DWELL_SECONDS = eINSTANCE.getConditionsOfUse_DwellSeconds();

		/**
		 * The meta object literal for the '<em><b>Interval Months</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONDITIONS_OF_USE__INTERVAL_MONTHS = eINSTANCE.getConditionsOfUse_IntervalMonths();

		/**
		 * The meta object literal for the '<em><b>Conditions</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CONDITIONS_OF_USE__CONDITIONS = eINSTANCE.getConditionsOfUse_Conditions();

		/**
		 * The meta object literal for the '{@link org.etalon.model.method.ExtraKind <em>Extra Kind</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.etalon.model.method.ExtraKind
		 * @see org.etalon.model.method.impl.MethodPackageImpl#getExtraKind()
		 * @generated
		 */
		EEnum EXTRA_KIND = eINSTANCE.getExtraKind();

	}

} //MethodPackage
