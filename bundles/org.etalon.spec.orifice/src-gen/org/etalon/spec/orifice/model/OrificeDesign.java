/**
 */
package org.etalon.spec.orifice.model;

import org.etalon.model.common.Document;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Design</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * An orifice flowmeter and its instruments. Quantities are kept as typed, with their units: '207 mm'.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.spec.orifice.model.OrificeDesign#getSolveFor <em>Solve For</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.OrificeDesign#isExampleData <em>Example Data</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.OrificeDesign#getOrder <em>Order</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.OrificeDesign#getFluid <em>Fluid</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.OrificeDesign#getPlate <em>Plate</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.OrificeDesign#getDuty <em>Duty</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.OrificeDesign#getInstruments <em>Instruments</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.OrificeDesign#getPiping <em>Piping</em>}</li>
 * </ul>
 *
 * @see org.etalon.spec.orifice.model.OrificePackage#getOrificeDesign()
 * @model
 * @generated
 */
public interface OrificeDesign extends Document {
	/**
	 * Returns the value of the '<em><b>Solve For</b></em>' attribute.
	 * The literals are from the enumeration {@link org.etalon.spec.orifice.model.Unknown}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Solve For</em>' attribute.
	 * @see org.etalon.spec.orifice.model.Unknown
	 * @see #setSolveFor(Unknown)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getOrificeDesign_SolveFor()
	 * @model
	 * @generated
	 */
	Unknown getSolveFor();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.OrificeDesign#getSolveFor <em>Solve For</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Solve For</em>' attribute.
	 * @see org.etalon.spec.orifice.model.Unknown
	 * @see #getSolveFor()
	 * @generated
	 */
	void setSolveFor(Unknown value);

	/**
	 * Returns the value of the '<em><b>Example Data</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the design is an illustration; its sheet then says so.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Example Data</em>' attribute.
	 * @see #setExampleData(boolean)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getOrificeDesign_ExampleData()
	 * @model
	 * @generated
	 */
	boolean isExampleData();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.OrificeDesign#isExampleData <em>Example Data</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Example Data</em>' attribute.
	 * @see #isExampleData()
	 * @generated
	 */
	void setExampleData(boolean value);

	/**
	 * Returns the value of the '<em><b>Order</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Order</em>' containment reference.
	 * @see #setOrder(Order)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getOrificeDesign_Order()
	 * @model containment="true"
	 * @generated
	 */
	Order getOrder();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.OrificeDesign#getOrder <em>Order</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Order</em>' containment reference.
	 * @see #getOrder()
	 * @generated
	 */
	void setOrder(Order value);

	/**
	 * Returns the value of the '<em><b>Fluid</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Fluid</em>' containment reference.
	 * @see #setFluid(Fluid)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getOrificeDesign_Fluid()
	 * @model containment="true"
	 * @generated
	 */
	Fluid getFluid();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.OrificeDesign#getFluid <em>Fluid</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Fluid</em>' containment reference.
	 * @see #getFluid()
	 * @generated
	 */
	void setFluid(Fluid value);

	/**
	 * Returns the value of the '<em><b>Plate</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Plate</em>' containment reference.
	 * @see #setPlate(Plate)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getOrificeDesign_Plate()
	 * @model containment="true"
	 * @generated
	 */
	Plate getPlate();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.OrificeDesign#getPlate <em>Plate</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Plate</em>' containment reference.
	 * @see #getPlate()
	 * @generated
	 */
	void setPlate(Plate value);

	/**
	 * Returns the value of the '<em><b>Duty</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Duty</em>' containment reference.
	 * @see #setDuty(Duty)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getOrificeDesign_Duty()
	 * @model containment="true"
	 * @generated
	 */
	Duty getDuty();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.OrificeDesign#getDuty <em>Duty</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Duty</em>' containment reference.
	 * @see #getDuty()
	 * @generated
	 */
	void setDuty(Duty value);

	/**
	 * Returns the value of the '<em><b>Instruments</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Instruments</em>' containment reference.
	 * @see #setInstruments(Instruments)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getOrificeDesign_Instruments()
	 * @model containment="true"
	 * @generated
	 */
	Instruments getInstruments();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.OrificeDesign#getInstruments <em>Instruments</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Instruments</em>' containment reference.
	 * @see #getInstruments()
	 * @generated
	 */
	void setInstruments(Instruments value);

	/**
	 * Returns the value of the '<em><b>Piping</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Piping</em>' containment reference.
	 * @see #setPiping(Piping)
	 * @see org.etalon.spec.orifice.model.OrificePackage#getOrificeDesign_Piping()
	 * @model containment="true"
	 * @generated
	 */
	Piping getPiping();

	/**
	 * Sets the value of the '{@link org.etalon.spec.orifice.model.OrificeDesign#getPiping <em>Piping</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Piping</em>' containment reference.
	 * @see #getPiping()
	 * @generated
	 */
	void setPiping(Piping value);

} // OrificeDesign
