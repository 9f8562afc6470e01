/**
 */
package org.etalon.model.calibration;

import java.math.BigDecimal;

import java.util.List;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

import org.etalon.model.evidence.InstrumentUsed;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Measurement</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The readings of one item in one phase, in the order measured.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.calibration.Measurement#getItem <em>Item</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Measurement#getPhase <em>Phase</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Measurement#getSetPoints <em>Set Points</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Measurement#getCycles <em>Cycles</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Measurement#getRepeats <em>Repeats</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Measurement#getReadings <em>Readings</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Measurement#isCustomerPoints <em>Customer Points</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Measurement#getInstruments <em>Instruments</em>}</li>
 * </ul>
 *
 * @see org.etalon.model.calibration.CalibrationPackage#getMeasurement()
 * @model
 * @generated
 */
public interface Measurement extends EObject {
	/**
	 * Returns the value of the '<em><b>Item</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Item</em>' attribute.
	 * @see #setItem(String)
	 * @see org.etalon.model.calibration.CalibrationPackage#getMeasurement_Item()
	 * @model
	 * @generated
	 */
	String getItem();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Measurement#getItem <em>Item</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Item</em>' attribute.
	 * @see #getItem()
	 * @generated
	 */
	void setItem(String value);

	/**
	 * Returns the value of the '<em><b>Phase</b></em>' attribute.
	 * The literals are from the enumeration {@link org.etalon.model.calibration.Phase}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Phase</em>' attribute.
	 * @see org.etalon.model.calibration.Phase
	 * @see #setPhase(Phase)
	 * @see org.etalon.model.calibration.CalibrationPackage#getMeasurement_Phase()
	 * @model
	 * @generated
	 */
	Phase getPhase();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Measurement#getPhase <em>Phase</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Phase</em>' attribute.
	 * @see org.etalon.model.calibration.Phase
	 * @see #getPhase()
	 * @generated
	 */
	void setPhase(Phase value);

	/**
	 * Returns the value of the '<em><b>Set Points</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The points planned for this device; the procedure's when absent.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Set Points</em>' attribute.
	 * @see #setSetPoints(List)
	 * @see org.etalon.model.calibration.CalibrationPackage#getMeasurement_SetPoints()
	 * @model dataType="org.etalon.model.common.Decimals"
	 * @generated
	 */
	List<BigDecimal> getSetPoints();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Measurement#getSetPoints <em>Set Points</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Set Points</em>' attribute.
	 * @see #getSetPoints()
	 * @generated
	 */
	void setSetPoints(List<BigDecimal> value);

	/**
	 * Returns the value of the '<em><b>Cycles</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * 0 for the procedure's.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Cycles</em>' attribute.
	 * @see #setCycles(int)
	 * @see org.etalon.model.calibration.CalibrationPackage#getMeasurement_Cycles()
	 * @model
	 * @generated
	 */
	int getCycles();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Measurement#getCycles <em>Cycles</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Cycles</em>' attribute.
	 * @see #getCycles()
	 * @generated
	 */
	void setCycles(int value);

	/**
	 * Returns the value of the '<em><b>Repeats</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * 0 for the procedure's.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Repeats</em>' attribute.
	 * @see #setRepeats(int)
	 * @see org.etalon.model.calibration.CalibrationPackage#getMeasurement_Repeats()
	 * @model
	 * @generated
	 */
	int getRepeats();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Measurement#getRepeats <em>Repeats</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Repeats</em>' attribute.
	 * @see #getRepeats()
	 * @generated
	 */
	void setRepeats(int value);

	/**
	 * Returns the value of the '<em><b>Readings</b></em>' containment reference list.
	 * The list contents are of type {@link org.etalon.model.calibration.Reading}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Readings</em>' containment reference list.
	 * @see org.etalon.model.calibration.CalibrationPackage#getMeasurement_Readings()
	 * @model containment="true"
	 * @generated
	 */
	EList<Reading> getReadings();

	/**
	 * Returns the value of the '<em><b>Customer Points</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the customer chose the points.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Customer Points</em>' attribute.
	 * @see #setCustomerPoints(boolean)
	 * @see org.etalon.model.calibration.CalibrationPackage#getMeasurement_CustomerPoints()
	 * @model
	 * @generated
	 */
	boolean isCustomerPoints();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Measurement#isCustomerPoints <em>Customer Points</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Customer Points</em>' attribute.
	 * @see #isCustomerPoints()
	 * @generated
	 */
	void setCustomerPoints(boolean value);

	/**
	 * Returns the value of the '<em><b>Instruments</b></em>' containment reference list.
	 * The list contents are of type {@link org.etalon.model.evidence.InstrumentUsed}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The instruments that gave readings.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Instruments</em>' containment reference list.
	 * @see org.etalon.model.calibration.CalibrationPackage#getMeasurement_Instruments()
	 * @model containment="true"
	 * @generated
	 */
	EList<InstrumentUsed> getInstruments();

} // Measurement
