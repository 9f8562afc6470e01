/**
 */
package org.etalon.spec.orifice.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Instruments</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The secondary instruments. A class is a percentage of the span.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.spec.orifice.model.Instruments#getHighSpan <em>High Span</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.Instruments#getHighClass <em>High Class</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.Instruments#getLowSpan <em>Low Span</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.Instruments#getLowClass <em>Low Class</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.Instruments#getNearZero <em>Near Zero</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.Instruments#getPressureSpan <em>Pressure Span</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.Instruments#getPressureClass <em>Pressure Class</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.Instruments#getThermometer <em>Thermometer</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.Instruments#getComputerClass <em>Computer Class</em>}</li>
 * </ul>
 *
 * @see org.etalon.spec.orifice.model.OrificePackage#getInstruments()
 * @model
 * @generated
 */
public interface Instruments extends EObject {
	/**
	 * Returns the value of the '<em><b>High Span</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Of the only differential pressure transmitter, or the higher of two.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>High Span</em>' attribute.
	 * @see #setHighSpan(String)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getInstruments_HighSpan()
	 * @model
	 * @generated
	 */
	String getHighSpan();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.Instruments#getHighSpan <em>High Span</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>High Span</em>' attribute.
	 * @see #getHighSpan()
	 * @generated
	 */
	void setHighSpan(String value);

	/**
	 * Returns the value of the '<em><b>High Class</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>High Class</em>' attribute.
	 * @see #setHighClass(String)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getInstruments_HighClass()
	 * @model
	 * @generated
	 */
	String getHighClass();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.Instruments#getHighClass <em>High Class</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>High Class</em>' attribute.
	 * @see #getHighClass()
	 * @generated
	 */
	void setHighClass(String value);

	/**
	 * Returns the value of the '<em><b>Low Span</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Low Span</em>' attribute.
	 * @see #setLowSpan(String)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getInstruments_LowSpan()
	 * @model
	 * @generated
	 */
	String getLowSpan();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.Instruments#getLowSpan <em>Low Span</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Low Span</em>' attribute.
	 * @see #getLowSpan()
	 * @generated
	 */
	void setLowSpan(String value);

	/**
	 * Returns the value of the '<em><b>Low Class</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Low Class</em>' attribute.
	 * @see #setLowClass(String)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getInstruments_LowClass()
	 * @model
	 * @generated
	 */
	String getLowClass();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.Instruments#getLowClass <em>Low Class</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Low Class</em>' attribute.
	 * @see #getLowClass()
	 * @generated
	 */
	void setLowClass(String value);

	/**
	 * Returns the value of the '<em><b>Near Zero</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The share of the full flow at and below which half the class applies.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Near Zero</em>' attribute.
	 * @see #setNearZero(String)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getInstruments_NearZero()
	 * @model
	 * @generated
	 */
	String getNearZero();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.Instruments#getNearZero <em>Near Zero</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Near Zero</em>' attribute.
	 * @see #getNearZero()
	 * @generated
	 */
	void setNearZero(String value);

	/**
	 * Returns the value of the '<em><b>Pressure Span</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Pressure Span</em>' attribute.
	 * @see #setPressureSpan(String)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getInstruments_PressureSpan()
	 * @model
	 * @generated
	 */
	String getPressureSpan();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.Instruments#getPressureSpan <em>Pressure Span</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Pressure Span</em>' attribute.
	 * @see #getPressureSpan()
	 * @generated
	 */
	void setPressureSpan(String value);

	/**
	 * Returns the value of the '<em><b>Pressure Class</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Pressure Class</em>' attribute.
	 * @see #setPressureClass(String)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getInstruments_PressureClass()
	 * @model
	 * @generated
	 */
	String getPressureClass();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.Instruments#getPressureClass <em>Pressure Class</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Pressure Class</em>' attribute.
	 * @see #getPressureClass()
	 * @generated
	 */
	void setPressureClass(String value);

	/**
	 * Returns the value of the '<em><b>Thermometer</b></em>' attribute.
	 * The literals are from the enumeration {@link org.etalon.spec.orifice.model.Thermometer}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Thermometer</em>' attribute.
	 * @see org.etalon.spec.orifice.model.Thermometer
	 * @see #setThermometer(Thermometer)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getInstruments_Thermometer()
	 * @model
	 * @generated
	 */
	Thermometer getThermometer();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.Instruments#getThermometer <em>Thermometer</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Thermometer</em>' attribute.
	 * @see org.etalon.spec.orifice.model.Thermometer
	 * @see #getThermometer()
	 * @generated
	 */
	void setThermometer(Thermometer value);

	/**
	 * Returns the value of the '<em><b>Computer Class</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Of the flow computer's analogue inputs; absent where the transmitters are read digitally.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Computer Class</em>' attribute.
	 * @see #setComputerClass(String)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getInstruments_ComputerClass()
	 * @model
	 * @generated
	 */
	String getComputerClass();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.Instruments#getComputerClass <em>Computer Class</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Computer Class</em>' attribute.
	 * @see #getComputerClass()
	 * @generated
	 */
	void setComputerClass(String value);

} // Instruments
