/**
 */
package org.etalon.model.method;

import java.math.BigDecimal;

import org.eclipse.emf.ecore.EObject;

import org.etalon.model.budget.UnitSource;

import org.etalon.model.common.Label;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Extra Value</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A figure that is noted with each reading, such as the indication before the tap or a temperature.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.method.ExtraValue#getName <em>Name</em>}</li>
 *   <li>{@link org.etalon.model.method.ExtraValue#getKind <em>Kind</em>}</li>
 *   <li>{@link org.etalon.model.method.ExtraValue#getUnit <em>Unit</em>}</li>
 *   <li>{@link org.etalon.model.method.ExtraValue#getUnitOf <em>Unit Of</em>}</li>
 *   <li>{@link org.etalon.model.method.ExtraValue#isOptional <em>Optional</em>}</li>
 *   <li>{@link org.etalon.model.method.ExtraValue#getUsual <em>Usual</em>}</li>
 *   <li>{@link org.etalon.model.method.ExtraValue#getMinimum <em>Minimum</em>}</li>
 *   <li>{@link org.etalon.model.method.ExtraValue#getMaximum <em>Maximum</em>}</li>
 *   <li>{@link org.etalon.model.method.ExtraValue#getLabel <em>Label</em>}</li>
 *   <li>{@link org.etalon.model.method.ExtraValue#getWhen <em>When</em>}</li>
 * </ul>
 *
 * @see org.etalon.model.method.MethodPackage#getExtraValue()
 * @model
 * @generated
 */
public interface ExtraValue extends EObject {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its name in tables. In formulas, an underscore stands for each hyphen or space.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.etalon.model.method.MethodPackage#getExtraValue_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.etalon.model.method.ExtraValue#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Kind</b></em>' attribute.
	 * The literals are from the enumeration {@link org.etalon.model.method.ExtraKind}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How it is read.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Kind</em>' attribute.
	 * @see org.etalon.model.method.ExtraKind
	 * @see #setKind(ExtraKind)
	 * @see org.etalon.model.method.MethodPackage#getExtraValue_Kind()
	 * @model
	 * @generated
	 */
	ExtraKind getKind();

	/**
	 * Sets the value of the '{@link org.etalon.model.method.ExtraValue#getKind <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Kind</em>' attribute.
	 * @see org.etalon.model.method.ExtraKind
	 * @see #getKind()
	 * @generated
	 */
	void setKind(ExtraKind value);

	/**
	 * Returns the value of the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its unit.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Unit</em>' attribute.
	 * @see #setUnit(String)
	 * @see org.etalon.model.method.MethodPackage#getExtraValue_Unit()
	 * @model
	 * @generated
	 */
	String getUnit();

	/**
	 * Sets the value of the '{@link org.etalon.model.method.ExtraValue#getUnit <em>Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Unit</em>' attribute.
	 * @see #getUnit()
	 * @generated
	 */
	void setUnit(String value);

	/**
	 * Returns the value of the '<em><b>Unit Of</b></em>' attribute.
	 * The literals are from the enumeration {@link org.etalon.model.budget.UnitSource}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Which of the record's units takes the place of 'unit'.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Unit Of</em>' attribute.
	 * @see org.etalon.model.budget.UnitSource
	 * @see #setUnitOf(UnitSource)
	 * @see org.etalon.model.method.MethodPackage#getExtraValue_UnitOf()
	 * @model
	 * @generated
	 */
	UnitSource getUnitOf();

	/**
	 * Sets the value of the '{@link org.etalon.model.method.ExtraValue#getUnitOf <em>Unit Of</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Unit Of</em>' attribute.
	 * @see org.etalon.model.budget.UnitSource
	 * @see #getUnitOf()
	 * @generated
	 */
	void setUnitOf(UnitSource value);

	/**
	 * Returns the value of the '<em><b>Optional</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether a reading is complete without it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Optional</em>' attribute.
	 * @see #setOptional(boolean)
	 * @see org.etalon.model.method.MethodPackage#getExtraValue_Optional()
	 * @model
	 * @generated
	 */
	boolean isOptional();

	/**
	 * Sets the value of the '{@link org.etalon.model.method.ExtraValue#isOptional <em>Optional</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Optional</em>' attribute.
	 * @see #isOptional()
	 * @generated
	 */
	void setOptional(boolean value);

	/**
	 * Returns the value of the '<em><b>Usual</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A usual value in 'unit', for a simulated run. It never stands in for a missing one.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Usual</em>' attribute.
	 * @see #setUsual(BigDecimal)
	 * @see org.etalon.model.method.MethodPackage#getExtraValue_Usual()
	 * @model dataType="org.etalon.model.common.Decimal"
	 * @generated
	 */
	BigDecimal getUsual();

	/**
	 * Sets the value of the '{@link org.etalon.model.method.ExtraValue#getUsual <em>Usual</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Usual</em>' attribute.
	 * @see #getUsual()
	 * @generated
	 */
	void setUsual(BigDecimal value);

	/**
	 * Returns the value of the '<em><b>Minimum</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The least plausible value, in 'unit'.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Minimum</em>' attribute.
	 * @see #setMinimum(BigDecimal)
	 * @see org.etalon.model.method.MethodPackage#getExtraValue_Minimum()
	 * @model dataType="org.etalon.model.common.Decimal"
	 * @generated
	 */
	BigDecimal getMinimum();

	/**
	 * Sets the value of the '{@link org.etalon.model.method.ExtraValue#getMinimum <em>Minimum</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Minimum</em>' attribute.
	 * @see #getMinimum()
	 * @generated
	 */
	void setMinimum(BigDecimal value);

	/**
	 * Returns the value of the '<em><b>Maximum</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The greatest plausible value, in 'unit'.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Maximum</em>' attribute.
	 * @see #setMaximum(BigDecimal)
	 * @see org.etalon.model.method.MethodPackage#getExtraValue_Maximum()
	 * @model dataType="org.etalon.model.common.Decimal"
	 * @generated
	 */
	BigDecimal getMaximum();

	/**
	 * Sets the value of the '{@link org.etalon.model.method.ExtraValue#getMaximum <em>Maximum</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Maximum</em>' attribute.
	 * @see #getMaximum()
	 * @generated
	 */
	void setMaximum(BigDecimal value);

	/**
	 * Returns the value of the '<em><b>Label</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its heading.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Label</em>' containment reference.
	 * @see #setLabel(Label)
	 * @see org.etalon.model.method.MethodPackage#getExtraValue_Label()
	 * @model containment="true"
	 * @generated
	 */
	Label getLabel();

	/**
	 * Sets the value of the '{@link org.etalon.model.method.ExtraValue#getLabel <em>Label</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Label</em>' containment reference.
	 * @see #getLabel()
	 * @generated
	 */
	void setLabel(Label value);

	/**
	 * Returns the value of the '<em><b>When</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A condition that needs no readings; the value is asked for only if it holds.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>When</em>' attribute.
	 * @see #setWhen(String)
	 * @see org.etalon.model.method.MethodPackage#getExtraValue_When()
	 * @model
	 * @generated
	 */
	String getWhen();

	/**
	 * Sets the value of the '{@link org.etalon.model.method.ExtraValue#getWhen <em>When</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>When</em>' attribute.
	 * @see #getWhen()
	 * @generated
	 */
	void setWhen(String value);

} // ExtraValue
