/**
 */
package org.etalon.model.method;

import java.math.BigDecimal;

import java.util.List;

import org.eclipse.emf.ecore.EObject;

import org.etalon.model.calibration.Stroke;

import org.etalon.model.common.Label;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Series</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One pass through an item's points, such as M3 of DKD-R 6-1.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.method.Series#getNumber <em>Number</em>}</li>
 *   <li>{@link org.etalon.model.method.Series#getStroke <em>Stroke</em>}</li>
 *   <li>{@link org.etalon.model.method.Series#getWhen <em>When</em>}</li>
 *   <li>{@link org.etalon.model.method.Series#isOptional <em>Optional</em>}</li>
 *   <li>{@link org.etalon.model.method.Series#getShares <em>Shares</em>}</li>
 *   <li>{@link org.etalon.model.method.Series#isRemounted <em>Remounted</em>}</li>
 *   <li>{@link org.etalon.model.method.Series#getPreloads <em>Preloads</em>}</li>
 *   <li>{@link org.etalon.model.method.Series#getLabel <em>Label</em>}</li>
 * </ul>
 *
 * @see org.etalon.model.method.MethodPackage#getSeries()
 * @model
 * @generated
 */
public interface Series extends EObject {
	/**
	 * Returns the value of the '<em><b>Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its number in tables and formulas; 0 for the one after that of the series before.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Number</em>' attribute.
	 * @see #setNumber(int)
	 * @see org.etalon.model.method.MethodPackage#getSeries_Number()
	 * @model
	 * @generated
	 */
	int getNumber();

	/**
	 * Sets the value of the '{@link org.etalon.model.method.Series#getNumber <em>Number</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Number</em>' attribute.
	 * @see #getNumber()
	 * @generated
	 */
	void setNumber(int value);

	/**
	 * Returns the value of the '<em><b>Stroke</b></em>' attribute.
	 * The literals are from the enumeration {@link org.etalon.model.calibration.Stroke}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its direction.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Stroke</em>' attribute.
	 * @see org.etalon.model.calibration.Stroke
	 * @see #setStroke(Stroke)
	 * @see org.etalon.model.method.MethodPackage#getSeries_Stroke()
	 * @model
	 * @generated
	 */
	Stroke getStroke();

	/**
	 * Sets the value of the '{@link org.etalon.model.method.Series#getStroke <em>Stroke</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Stroke</em>' attribute.
	 * @see org.etalon.model.calibration.Stroke
	 * @see #getStroke()
	 * @generated
	 */
	void setStroke(Stroke value);

	/**
	 * Returns the value of the '<em><b>When</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A condition; the series is planned only if it holds.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>When</em>' attribute.
	 * @see #setWhen(String)
	 * @see org.etalon.model.method.MethodPackage#getSeries_When()
	 * @model
	 * @generated
	 */
	String getWhen();

	/**
	 * Sets the value of the '{@link org.etalon.model.method.Series#getWhen <em>When</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>When</em>' attribute.
	 * @see #getWhen()
	 * @generated
	 */
	void setWhen(String value);

	/**
	 * Returns the value of the '<em><b>Optional</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether a record is complete without it. Once it has a reading it must be finished.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Optional</em>' attribute.
	 * @see #setOptional(boolean)
	 * @see org.etalon.model.method.MethodPackage#getSeries_Optional()
	 * @model
	 * @generated
	 */
	boolean isOptional();

	/**
	 * Sets the value of the '{@link org.etalon.model.method.Series#isOptional <em>Optional</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Optional</em>' attribute.
	 * @see #isOptional()
	 * @generated
	 */
	void setOptional(boolean value);

	/**
	 * Returns the value of the '<em><b>Shares</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * For a series that visits only some points: those nearest to these percentages of the span. As many other points do as well.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Shares</em>' attribute.
	 * @see #setShares(List)
	 * @see org.etalon.model.method.MethodPackage#getSeries_Shares()
	 * @model dataType="org.etalon.model.common.Decimals"
	 * @generated
	 */
	List<BigDecimal> getShares();

	/**
	 * Sets the value of the '{@link org.etalon.model.method.Series#getShares <em>Shares</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Shares</em>' attribute.
	 * @see #getShares()
	 * @generated
	 */
	void setShares(List<BigDecimal> value);

	/**
	 * Returns the value of the '<em><b>Remounted</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the device is taken off and mounted again before it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Remounted</em>' attribute.
	 * @see #setRemounted(boolean)
	 * @see org.etalon.model.method.MethodPackage#getSeries_Remounted()
	 * @model
	 * @generated
	 */
	boolean isRemounted();

	/**
	 * Sets the value of the '{@link org.etalon.model.method.Series#isRemounted <em>Remounted</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Remounted</em>' attribute.
	 * @see #isRemounted()
	 * @generated
	 */
	void setRemounted(boolean value);

	/**
	 * Returns the value of the '<em><b>Preloads</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The preloads before it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Preloads</em>' attribute.
	 * @see #setPreloads(int)
	 * @see org.etalon.model.method.MethodPackage#getSeries_Preloads()
	 * @model
	 * @generated
	 */
	int getPreloads();

	/**
	 * Sets the value of the '{@link org.etalon.model.method.Series#getPreloads <em>Preloads</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Preloads</em>' attribute.
	 * @see #getPreloads()
	 * @generated
	 */
	void setPreloads(int value);

	/**
	 * Returns the value of the '<em><b>Label</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What the operator is told before it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Label</em>' containment reference.
	 * @see #setLabel(Label)
	 * @see org.etalon.model.method.MethodPackage#getSeries_Label()
	 * @model containment="true"
	 * @generated
	 */
	Label getLabel();

	/**
	 * Sets the value of the '{@link org.etalon.model.method.Series#getLabel <em>Label</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Label</em>' containment reference.
	 * @see #getLabel()
	 * @generated
	 */
	void setLabel(Label value);

} // Series
