/**
 */
package org.etalon.model.calibration;

import java.math.BigDecimal;

import java.time.Instant;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

import org.etalon.model.common.Setting;

import org.etalon.model.evidence.ReadingValue;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Reading</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * What the standard and the device showed together, in the record's units. The n-th reading of a point in a series is its n-th repeat; one with no figures only holds that place.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.calibration.Reading#getPoint <em>Point</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Reading#getStroke <em>Stroke</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Reading#getReference <em>Reference</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Reading#getIndication <em>Indication</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Reading#getTime <em>Time</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Reading#getOrigin <em>Origin</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Reading#getSource <em>Source</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Reading#getSeries <em>Series</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Reading#isReferenceTakenOver <em>Reference Taken Over</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Reading#getValues <em>Values</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Reading#getReferenceInputs <em>Reference Inputs</em>}</li>
 * </ul>
 *
 * @see org.etalon.model.calibration.CalibrationPackage#getReading()
 * @model
 * @generated
 */
public interface Reading extends EObject {
	/**
	 * Returns the value of the '<em><b>Point</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Point</em>' attribute.
	 * @see #setPoint(BigDecimal)
	 * @see org.etalon.model.calibration.CalibrationPackage#getReading_Point()
	 * @model dataType="org.etalon.model.common.Decimal"
	 * @generated
	 */
	BigDecimal getPoint();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Reading#getPoint <em>Point</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Point</em>' attribute.
	 * @see #getPoint()
	 * @generated
	 */
	void setPoint(BigDecimal value);

	/**
	 * Returns the value of the '<em><b>Stroke</b></em>' attribute.
	 * The literals are from the enumeration {@link org.etalon.model.calibration.Stroke}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Stroke</em>' attribute.
	 * @see org.etalon.model.calibration.Stroke
	 * @see #setStroke(Stroke)
	 * @see org.etalon.model.calibration.CalibrationPackage#getReading_Stroke()
	 * @model
	 * @generated
	 */
	Stroke getStroke();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Reading#getStroke <em>Stroke</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Stroke</em>' attribute.
	 * @see org.etalon.model.calibration.Stroke
	 * @see #getStroke()
	 * @generated
	 */
	void setStroke(Stroke value);

	/**
	 * Returns the value of the '<em><b>Reference</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Reference</em>' attribute.
	 * @see #setReference(BigDecimal)
	 * @see org.etalon.model.calibration.CalibrationPackage#getReading_Reference()
	 * @model dataType="org.etalon.model.common.Decimal"
	 * @generated
	 */
	BigDecimal getReference();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Reading#getReference <em>Reference</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Reference</em>' attribute.
	 * @see #getReference()
	 * @generated
	 */
	void setReference(BigDecimal value);

	/**
	 * Returns the value of the '<em><b>Indication</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Indication</em>' attribute.
	 * @see #setIndication(BigDecimal)
	 * @see org.etalon.model.calibration.CalibrationPackage#getReading_Indication()
	 * @model dataType="org.etalon.model.common.Decimal"
	 * @generated
	 */
	BigDecimal getIndication();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Reading#getIndication <em>Indication</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Indication</em>' attribute.
	 * @see #getIndication()
	 * @generated
	 */
	void setIndication(BigDecimal value);

	/**
	 * Returns the value of the '<em><b>Time</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Time</em>' attribute.
	 * @see #setTime(Instant)
	 * @see org.etalon.model.calibration.CalibrationPackage#getReading_Time()
	 * @model dataType="org.etalon.model.common.Time"
	 * @generated
	 */
	Instant getTime();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Reading#getTime <em>Time</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Time</em>' attribute.
	 * @see #getTime()
	 * @generated
	 */
	void setTime(Instant value);

	/**
	 * Returns the value of the '<em><b>Origin</b></em>' attribute.
	 * The literals are from the enumeration {@link org.etalon.model.calibration.Origin}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Origin</em>' attribute.
	 * @see org.etalon.model.calibration.Origin
	 * @see #setOrigin(Origin)
	 * @see org.etalon.model.calibration.CalibrationPackage#getReading_Origin()
	 * @model
	 * @generated
	 */
	Origin getOrigin();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Reading#getOrigin <em>Origin</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Origin</em>' attribute.
	 * @see org.etalon.model.calibration.Origin
	 * @see #getOrigin()
	 * @generated
	 */
	void setOrigin(Origin value);

	/**
	 * Returns the value of the '<em><b>Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The file and row, or the instruments, that it came from.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Source</em>' attribute.
	 * @see #setSource(String)
	 * @see org.etalon.model.calibration.CalibrationPackage#getReading_Source()
	 * @model
	 * @generated
	 */
	String getSource();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Reading#getSource <em>Source</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Source</em>' attribute.
	 * @see #getSource()
	 * @generated
	 */
	void setSource(String value);

	/**
	 * Returns the value of the '<em><b>Series</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The number of its series, from 1. With 0 it follows from the order of the readings.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Series</em>' attribute.
	 * @see #setSeries(int)
	 * @see org.etalon.model.calibration.CalibrationPackage#getReading_Series()
	 * @model
	 * @generated
	 */
	int getSeries();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Reading#getSeries <em>Series</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Series</em>' attribute.
	 * @see #getSeries()
	 * @generated
	 */
	void setSeries(int value);

	/**
	 * Returns the value of the '<em><b>Reference Taken Over</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the reference was taken over from the set point, and not read.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Reference Taken Over</em>' attribute.
	 * @see #setReferenceTakenOver(boolean)
	 * @see org.etalon.model.calibration.CalibrationPackage#getReading_ReferenceTakenOver()
	 * @model
	 * @generated
	 */
	boolean isReferenceTakenOver();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Reading#isReferenceTakenOver <em>Reference Taken Over</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Reference Taken Over</em>' attribute.
	 * @see #isReferenceTakenOver()
	 * @generated
	 */
	void setReferenceTakenOver(boolean value);

	/**
	 * Returns the value of the '<em><b>Values</b></em>' containment reference list.
	 * The list contents are of type {@link org.etalon.model.evidence.ReadingValue}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The extra values that the item names.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Values</em>' containment reference list.
	 * @see org.etalon.model.calibration.CalibrationPackage#getReading_Values()
	 * @model containment="true"
	 * @generated
	 */
	EList<ReadingValue> getValues();

	/**
	 * Returns the value of the '<em><b>Reference Inputs</b></em>' containment reference list.
	 * The list contents are of type {@link org.etalon.model.common.Setting}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What a standard that calculates its reference, such as a piston gauge, calculated it from.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Reference Inputs</em>' containment reference list.
	 * @see org.etalon.model.calibration.CalibrationPackage#getReading_ReferenceInputs()
	 * @model containment="true"
	 * @generated
	 */
	EList<Setting> getReferenceInputs();

} // Reading
