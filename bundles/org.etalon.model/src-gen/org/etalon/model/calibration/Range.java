/**
 */
package org.etalon.model.calibration;

import java.math.BigDecimal;

import java.util.List;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

import org.etalon.model.procedure.Transfer;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Range</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * What an instrument can indicate of one measurand.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.calibration.Range#getMeasurand <em>Measurand</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Range#getLower <em>Lower</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Range#getUpper <em>Upper</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Range#getUnit <em>Unit</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Range#getResolution <em>Resolution</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Range#getFixedPoints <em>Fixed Points</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Range#getSegments <em>Segments</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Range#getDivision <em>Division</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Range#getNumberedEvery <em>Numbered Every</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Range#getTransfer <em>Transfer</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Range#getTransferFormula <em>Transfer Formula</em>}</li>
 * </ul>
 *
 * @see org.etalon.model.calibration.CalibrationPackage#getRange()
 * @model
 * @generated
 */
public interface Range extends EObject {
	/**
	 * Returns the value of the '<em><b>Measurand</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Measurand</em>' attribute.
	 * @see #setMeasurand(String)
	 * @see org.etalon.model.calibration.CalibrationPackage#getRange_Measurand()
	 * @model
	 * @generated
	 */
	String getMeasurand();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Range#getMeasurand <em>Measurand</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Measurand</em>' attribute.
	 * @see #getMeasurand()
	 * @generated
	 */
	void setMeasurand(String value);

	/**
	 * Returns the value of the '<em><b>Lower</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Lower</em>' attribute.
	 * @see #setLower(BigDecimal)
	 * @see org.etalon.model.calibration.CalibrationPackage#getRange_Lower()
	 * @model dataType="org.etalon.model.common.Decimal"
	 * @generated
	 */
	BigDecimal getLower();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Range#getLower <em>Lower</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Lower</em>' attribute.
	 * @see #getLower()
	 * @generated
	 */
	void setLower(BigDecimal value);

	/**
	 * Returns the value of the '<em><b>Upper</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Upper</em>' attribute.
	 * @see #setUpper(BigDecimal)
	 * @see org.etalon.model.calibration.CalibrationPackage#getRange_Upper()
	 * @model dataType="org.etalon.model.common.Decimal"
	 * @generated
	 */
	BigDecimal getUpper();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Range#getUpper <em>Upper</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Upper</em>' attribute.
	 * @see #getUpper()
	 * @generated
	 */
	void setUpper(BigDecimal value);

	/**
	 * Returns the value of the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The measurand's when absent.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Unit</em>' attribute.
	 * @see #setUnit(String)
	 * @see org.etalon.model.calibration.CalibrationPackage#getRange_Unit()
	 * @model
	 * @generated
	 */
	String getUnit();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Range#getUnit <em>Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Unit</em>' attribute.
	 * @see #getUnit()
	 * @generated
	 */
	void setUnit(String value);

	/**
	 * Returns the value of the '<em><b>Resolution</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Resolution</em>' attribute.
	 * @see #setResolution(BigDecimal)
	 * @see org.etalon.model.calibration.CalibrationPackage#getRange_Resolution()
	 * @model dataType="org.etalon.model.common.Decimal"
	 * @generated
	 */
	BigDecimal getResolution();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Range#getResolution <em>Resolution</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Resolution</em>' attribute.
	 * @see #getResolution()
	 * @generated
	 */
	void setResolution(BigDecimal value);

	/**
	 * Returns the value of the '<em><b>Fixed Points</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * For a device that works at these values only.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Fixed Points</em>' attribute.
	 * @see #setFixedPoints(List)
	 * @see org.etalon.model.calibration.CalibrationPackage#getRange_FixedPoints()
	 * @model dataType="org.etalon.model.common.Decimals"
	 * @generated
	 */
	List<BigDecimal> getFixedPoints();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Range#getFixedPoints <em>Fixed Points</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Fixed Points</em>' attribute.
	 * @see #getFixedPoints()
	 * @generated
	 */
	void setFixedPoints(List<BigDecimal> value);

	/**
	 * Returns the value of the '<em><b>Segments</b></em>' containment reference list.
	 * The list contents are of type {@link org.etalon.model.calibration.Segment}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * For a scale whose division changes, in rising order.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Segments</em>' containment reference list.
	 * @see org.etalon.model.calibration.CalibrationPackage#getRange_Segments()
	 * @model containment="true"
	 * @generated
	 */
	EList<Segment> getSegments();

	/**
	 * Returns the value of the '<em><b>Division</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The scale division of a dial that has only one.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Division</em>' attribute.
	 * @see #setDivision(BigDecimal)
	 * @see org.etalon.model.calibration.CalibrationPackage#getRange_Division()
	 * @model dataType="org.etalon.model.common.Decimal"
	 * @generated
	 */
	BigDecimal getDivision();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Range#getDivision <em>Division</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Division</em>' attribute.
	 * @see #getDivision()
	 * @generated
	 */
	void setDivision(BigDecimal value);

	/**
	 * Returns the value of the '<em><b>Numbered Every</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The distance between a dial's numbered marks.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Numbered Every</em>' attribute.
	 * @see #setNumberedEvery(BigDecimal)
	 * @see org.etalon.model.calibration.CalibrationPackage#getRange_NumberedEvery()
	 * @model dataType="org.etalon.model.common.Decimal"
	 * @generated
	 */
	BigDecimal getNumberedEvery();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Range#getNumberedEvery <em>Numbered Every</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Numbered Every</em>' attribute.
	 * @see #getNumberedEvery()
	 * @generated
	 */
	void setNumberedEvery(BigDecimal value);

	/**
	 * Returns the value of the '<em><b>Transfer</b></em>' attribute.
	 * The literals are from the enumeration {@link org.etalon.model.procedure.Transfer}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * For an output: how it follows from the input.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Transfer</em>' attribute.
	 * @see org.etalon.model.procedure.Transfer
	 * @see #setTransfer(Transfer)
	 * @see org.etalon.model.calibration.CalibrationPackage#getRange_Transfer()
	 * @model
	 * @generated
	 */
	Transfer getTransfer();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Range#getTransfer <em>Transfer</em>}' attribute.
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
	 * For the transfer 'formula': the output of a faultless device at 'reference'.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Transfer Formula</em>' attribute.
	 * @see #setTransferFormula(String)
	 * @see org.etalon.model.calibration.CalibrationPackage#getRange_TransferFormula()
	 * @model
	 * @generated
	 */
	String getTransferFormula();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Range#getTransferFormula <em>Transfer Formula</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Transfer Formula</em>' attribute.
	 * @see #getTransferFormula()
	 * @generated
	 */
	void setTransferFormula(String value);

} // Range
