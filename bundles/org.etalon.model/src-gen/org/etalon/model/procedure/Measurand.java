/**
 */
package org.etalon.model.procedure;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

import org.etalon.model.common.Label;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Measurand</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A quantity that the device indicates and a standard measures.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.procedure.Measurand#getName <em>Name</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Measurand#getUnit <em>Unit</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Measurand#getLabel <em>Label</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Measurand#getStandardKinds <em>Standard Kinds</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Measurand#getRequirements <em>Requirements</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Measurand#isUnitFromRange <em>Unit From Range</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Measurand#getOtherUnits <em>Other Units</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Measurand#getOutputOf <em>Output Of</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Measurand#isOptional <em>Optional</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Measurand#getTransfer <em>Transfer</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Measurand#getTransferFormula <em>Transfer Formula</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Measurand#getTotal <em>Total</em>}</li>
 * </ul>
 *
 * @see org.etalon.model.procedure.ProcedurePackage#getMeasurand()
 * @model
 * @generated
 */
public interface Measurand extends EObject {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getMeasurand_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Measurand#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The unit of set points and readings, unless the record chooses it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Unit</em>' attribute.
	 * @see #setUnit(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getMeasurand_Unit()
	 * @model
	 * @generated
	 */
	String getUnit();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Measurand#getUnit <em>Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Unit</em>' attribute.
	 * @see #getUnit()
	 * @generated
	 */
	void setUnit(String value);

	/**
	 * Returns the value of the '<em><b>Label</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Label</em>' containment reference.
	 * @see #setLabel(Label)
	 * @see org.etalon.model.procedure.ProcedurePackage#getMeasurand_Label()
	 * @model containment="true"
	 * @generated
	 */
	Label getLabel();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Measurand#getLabel <em>Label</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Label</em>' containment reference.
	 * @see #getLabel()
	 * @generated
	 */
	void setLabel(Label value);

	/**
	 * Returns the value of the '<em><b>Standard Kinds</b></em>' containment reference list.
	 * The list contents are of type {@link org.etalon.model.procedure.Option}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The kinds of standard that requirements tell apart. The last serves a standard that states no kind.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Standard Kinds</em>' containment reference list.
	 * @see org.etalon.model.procedure.ProcedurePackage#getMeasurand_StandardKinds()
	 * @model containment="true"
	 * @generated
	 */
	EList<Option> getStandardKinds();

	/**
	 * Returns the value of the '<em><b>Requirements</b></em>' containment reference list.
	 * The list contents are of type {@link org.etalon.model.procedure.Requirement}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Requirements</em>' containment reference list.
	 * @see org.etalon.model.procedure.ProcedurePackage#getMeasurand_Requirements()
	 * @model containment="true"
	 * @generated
	 */
	EList<Requirement> getRequirements();

	/**
	 * Returns the value of the '<em><b>Unit From Range</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the record chooses the unit, by that of the device's range. 'unit' is then the usual one, in which the procedure's own figures are written.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Unit From Range</em>' attribute.
	 * @see #setUnitFromRange(boolean)
	 * @see org.etalon.model.procedure.ProcedurePackage#getMeasurand_UnitFromRange()
	 * @model
	 * @generated
	 */
	boolean isUnitFromRange();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Measurand#isUnitFromRange <em>Unit From Range</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Unit From Range</em>' attribute.
	 * @see #isUnitFromRange()
	 * @generated
	 */
	void setUnitFromRange(boolean value);

	/**
	 * Returns the value of the '<em><b>Other Units</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * With 'unitFromRange': a unit of each further kind of quantity that a record may choose, with spaces between, such as 'V Hz' beside mA.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Other Units</em>' attribute.
	 * @see #setOtherUnits(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getMeasurand_OtherUnits()
	 * @model
	 * @generated
	 */
	String getOtherUnits();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Measurand#getOtherUnits <em>Other Units</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Other Units</em>' attribute.
	 * @see #getOtherUnits()
	 * @generated
	 */
	void setOtherUnits(String value);

	/**
	 * Returns the value of the '<em><b>Output Of</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The name of the measurand for which the device gives this signal. That measurand's indications are then readings of this one, taken with this one's standard.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Output Of</em>' attribute.
	 * @see #setOutputOf(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getMeasurand_OutputOf()
	 * @model
	 * @generated
	 */
	String getOutputOf();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Measurand#getOutputOf <em>Output Of</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Output Of</em>' attribute.
	 * @see #getOutputOf()
	 * @generated
	 */
	void setOutputOf(String value);

	/**
	 * Returns the value of the '<em><b>Optional</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether a record may do without it. An optional output is in use once its range has a limit, and any other measurand once its standard has a name or an accuracy.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Optional</em>' attribute.
	 * @see #setOptional(boolean)
	 * @see org.etalon.model.procedure.ProcedurePackage#getMeasurand_Optional()
	 * @model
	 * @generated
	 */
	boolean isOptional();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Measurand#isOptional <em>Optional</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Optional</em>' attribute.
	 * @see #isOptional()
	 * @generated
	 */
	void setOptional(boolean value);

	/**
	 * Returns the value of the '<em><b>Transfer</b></em>' attribute.
	 * The literals are from the enumeration {@link org.etalon.model.procedure.Transfer}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * For an output: the transfer with which a new record starts.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Transfer</em>' attribute.
	 * @see org.etalon.model.procedure.Transfer
	 * @see #setTransfer(Transfer)
	 * @see org.etalon.model.procedure.ProcedurePackage#getMeasurand_Transfer()
	 * @model
	 * @generated
	 */
	Transfer getTransfer();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Measurand#getTransfer <em>Transfer</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Transfer</em>' attribute.
	 * @see org.etalon.model.procedure.Transfer
	 * @see #getTransfer()
	 * @generated
	 */
	void setTransfer(Transfer value);

	/**
	 * Returns the value of the '<em><b>Transfer Formula</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * For an output: the transfer's formula with which a new record starts.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Transfer Formula</em>' attribute.
	 * @see #setTransferFormula(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getMeasurand_TransferFormula()
	 * @model
	 * @generated
	 */
	String getTransferFormula();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Measurand#getTransferFormula <em>Transfer Formula</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Transfer Formula</em>' attribute.
	 * @see #getTransferFormula()
	 * @generated
	 */
	void setTransferFormula(String value);

	/**
	 * Returns the value of the '<em><b>Total</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * For an output that counts over a run, as a volume or pulses: a formula for what a faultless device counts, from one reading's reference and extra values. It takes the place of the transfer, and the output needs no standard.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Total</em>' attribute.
	 * @see #setTotal(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getMeasurand_Total()
	 * @model
	 * @generated
	 */
	String getTotal();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Measurand#getTotal <em>Total</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Total</em>' attribute.
	 * @see #getTotal()
	 * @generated
	 */
	void setTotal(String value);

} // Measurand
