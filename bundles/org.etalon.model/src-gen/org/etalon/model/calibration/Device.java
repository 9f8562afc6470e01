/**
 */
package org.etalon.model.calibration;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Device</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * What is calibrated.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.calibration.Device#getAssetNumber <em>Asset Number</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Device#getAccuracyClass <em>Accuracy Class</em>}</li>
 *   <li>{@link org.etalon.model.calibration.Device#getRanges <em>Ranges</em>}</li>
 * </ul>
 *
 * @see org.etalon.model.calibration.CalibrationPackage#getDevice()
 * @model
 * @generated
 */
public interface Device extends Equipment {
	/**
	 * Returns the value of the '<em><b>Asset Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Asset Number</em>' attribute.
	 * @see #setAssetNumber(String)
	 * @see org.etalon.model.calibration.CalibrationPackage#getDevice_AssetNumber()
	 * @model
	 * @generated
	 */
	String getAssetNumber();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Device#getAssetNumber <em>Asset Number</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Asset Number</em>' attribute.
	 * @see #getAssetNumber()
	 * @generated
	 */
	void setAssetNumber(String value);

	/**
	 * Returns the value of the '<em><b>Accuracy Class</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * As on the nameplate. It is the record's only accuracy class: formulas have its figure as 'device.class'.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Accuracy Class</em>' attribute.
	 * @see #setAccuracyClass(String)
	 * @see org.etalon.model.calibration.CalibrationPackage#getDevice_AccuracyClass()
	 * @model
	 * @generated
	 */
	String getAccuracyClass();

	/**
	 * Sets the value of the '{@link org.etalon.model.calibration.Device#getAccuracyClass <em>Accuracy Class</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Accuracy Class</em>' attribute.
	 * @see #getAccuracyClass()
	 * @generated
	 */
	void setAccuracyClass(String value);

	/**
	 * Returns the value of the '<em><b>Ranges</b></em>' containment reference list.
	 * The list contents are of type {@link org.etalon.model.calibration.Range}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Ranges</em>' containment reference list.
	 * @see org.etalon.model.calibration.CalibrationPackage#getDevice_Ranges()
	 * @model containment="true"
	 * @generated
	 */
	EList<Range> getRanges();

} // Device
