/**
 */
package org.etalon.lab.assurance.model;

import org.eclipse.emf.common.util.EList;

import org.etalon.model.common.Document;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Equipment Record</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * What is kept about a standard beside its nameplate and its accuracy.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.lab.assurance.model.EquipmentRecord#getLocation <em>Location</em>}</li>
 *   <li>{@link org.etalon.lab.assurance.model.EquipmentRecord#getFirmware <em>Firmware</em>}</li>
 *   <li>{@link org.etalon.lab.assurance.model.EquipmentRecord#getMaintenance <em>Maintenance</em>}</li>
 *   <li>{@link org.etalon.lab.assurance.model.EquipmentRecord#getAttachments <em>Attachments</em>}</li>
 * </ul>
 *
 * @see org.etalon.lab.assurance.model.AssurancePackage#getEquipmentRecord()
 * @model
 * @generated
 */
public interface EquipmentRecord extends Document {
	/**
	 * Returns the value of the '<em><b>Location</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Location</em>' attribute.
	 * @see #setLocation(String)
	 * @see org.etalon.lab.assurance.model.AssurancePackage#getEquipmentRecord_Location()
	 * @model
	 * @generated
	 */
	String getLocation();

	/**
	 * Sets the value of the '{@link org.etalon.lab.assurance.model.EquipmentRecord#getLocation <em>Location</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Location</em>' attribute.
	 * @see #getLocation()
	 * @generated
	 */
	void setLocation(String value);

	/**
	 * Returns the value of the '<em><b>Firmware</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Firmware</em>' attribute.
	 * @see #setFirmware(String)
	 * @see org.etalon.lab.assurance.model.AssurancePackage#getEquipmentRecord_Firmware()
	 * @model
	 * @generated
	 */
	String getFirmware();

	/**
	 * Sets the value of the '{@link org.etalon.lab.assurance.model.EquipmentRecord#getFirmware <em>Firmware</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Firmware</em>' attribute.
	 * @see #getFirmware()
	 * @generated
	 */
	void setFirmware(String value);

	/**
	 * Returns the value of the '<em><b>Maintenance</b></em>' containment reference list.
	 * The list contents are of type {@link org.etalon.lab.assurance.model.Maintenance}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Maintenance</em>' containment reference list.
	 * @see org.etalon.lab.assurance.model.AssurancePackage#getEquipmentRecord_Maintenance()
	 * @model containment="true"
	 * @generated
	 */
	EList<Maintenance> getMaintenance();

	/**
	 * Returns the value of the '<em><b>Attachments</b></em>' containment reference list.
	 * The list contents are of type {@link org.etalon.lab.assurance.model.Attachment}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Attachments</em>' containment reference list.
	 * @see org.etalon.lab.assurance.model.AssurancePackage#getEquipmentRecord_Attachments()
	 * @model containment="true"
	 * @generated
	 */
	EList<Attachment> getAttachments();

} // EquipmentRecord
