/**
 */
package org.etalon.lab.assurance.model.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.etalon.lab.assurance.model.AssurancePackage;
import org.etalon.lab.assurance.model.Attachment;
import org.etalon.lab.assurance.model.EquipmentRecord;
import org.etalon.lab.assurance.model.Maintenance;

import org.etalon.model.common.impl.DocumentImpl;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Equipment Record</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.lab.assurance.model.impl.EquipmentRecordImpl#getLocation <em>Location</em>}</li>
 *   <li>{@link org.etalon.lab.assurance.model.impl.EquipmentRecordImpl#getFirmware <em>Firmware</em>}</li>
 *   <li>{@link org.etalon.lab.assurance.model.impl.EquipmentRecordImpl#getMaintenance <em>Maintenance</em>}</li>
 *   <li>{@link org.etalon.lab.assurance.model.impl.EquipmentRecordImpl#getAttachments <em>Attachments</em>}</li>
 * </ul>
 *
 * @generated
 */
public class EquipmentRecordImpl extends DocumentImpl implements EquipmentRecord {
	/**
	 * The default value of the '{@link #getLocation() <em>Location</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLocation()
	 * @generated
	 * @ordered
	 */
	protected static final String LOCATION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLocation() <em>Location</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLocation()
	 * @generated
	 * @ordered
	 */
	protected String location = LOCATION_EDEFAULT;

	/**
	 * The default value of the '{@link #getFirmware() <em>Firmware</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFirmware()
	 * @generated
	 * @ordered
	 */
	protected static final String FIRMWARE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFirmware() <em>Firmware</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFirmware()
	 * @generated
	 * @ordered
	 */
	protected String firmware = FIRMWARE_EDEFAULT;

	/**
	 * The cached value of the '{@link #getMaintenance() <em>Maintenance</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaintenance()
	 * @generated
	 * @ordered
	 */
	protected EList<Maintenance> maintenance;

	/**
	 * The cached value of the '{@link #getAttachments() <em>Attachments</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAttachments()
	 * @generated
	 * @ordered
	 */
	protected EList<Attachment> attachments;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected EquipmentRecordImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return AssurancePackage.Literals.EQUIPMENT_RECORD;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getLocation() {
		return location;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLocation(String newLocation) {
		String oldLocation = location;
		location = newLocation;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, AssurancePackage.EQUIPMENT_RECORD__LOCATION, oldLocation, location));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getFirmware() {
		return firmware;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFirmware(String newFirmware) {
		String oldFirmware = firmware;
		firmware = newFirmware;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, AssurancePackage.EQUIPMENT_RECORD__FIRMWARE, oldFirmware, firmware));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Maintenance> getMaintenance() {
		if (maintenance == null) {
			maintenance = new EObjectContainmentEList<Maintenance>(Maintenance.class, this, AssurancePackage.EQUIPMENT_RECORD__MAINTENANCE);
		}
		return maintenance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Attachment> getAttachments() {
		if (attachments == null) {
			attachments = new EObjectContainmentEList<Attachment>(Attachment.class, this, AssurancePackage.EQUIPMENT_RECORD__ATTACHMENTS);
		}
		return attachments;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case AssurancePackage.EQUIPMENT_RECORD__MAINTENANCE:
				return ((InternalEList<?>)getMaintenance()).basicRemove(otherEnd, msgs);
			case AssurancePackage.EQUIPMENT_RECORD__ATTACHMENTS:
				return ((InternalEList<?>)getAttachments()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case AssurancePackage.EQUIPMENT_RECORD__LOCATION:
				return getLocation();
			case AssurancePackage.EQUIPMENT_RECORD__FIRMWARE:
				return getFirmware();
			case AssurancePackage.EQUIPMENT_RECORD__MAINTENANCE:
				return getMaintenance();
			case AssurancePackage.EQUIPMENT_RECORD__ATTACHMENTS:
				return getAttachments();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case AssurancePackage.EQUIPMENT_RECORD__LOCATION:
				setLocation((String)newValue);
				return;
			case AssurancePackage.EQUIPMENT_RECORD__FIRMWARE:
				setFirmware((String)newValue);
				return;
			case AssurancePackage.EQUIPMENT_RECORD__MAINTENANCE:
				getMaintenance().clear();
				getMaintenance().addAll((Collection<? extends Maintenance>)newValue);
				return;
			case AssurancePackage.EQUIPMENT_RECORD__ATTACHMENTS:
				getAttachments().clear();
				getAttachments().addAll((Collection<? extends Attachment>)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case AssurancePackage.EQUIPMENT_RECORD__LOCATION:
				setLocation(LOCATION_EDEFAULT);
				return;
			case AssurancePackage.EQUIPMENT_RECORD__FIRMWARE:
				setFirmware(FIRMWARE_EDEFAULT);
				return;
			case AssurancePackage.EQUIPMENT_RECORD__MAINTENANCE:
				getMaintenance().clear();
				return;
			case AssurancePackage.EQUIPMENT_RECORD__ATTACHMENTS:
				getAttachments().clear();
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case AssurancePackage.EQUIPMENT_RECORD__LOCATION:
				return LOCATION_EDEFAULT == null ? location != null : !LOCATION_EDEFAULT.equals(location);
			case AssurancePackage.EQUIPMENT_RECORD__FIRMWARE:
				return FIRMWARE_EDEFAULT == null ? firmware != null : !FIRMWARE_EDEFAULT.equals(firmware);
			case AssurancePackage.EQUIPMENT_RECORD__MAINTENANCE:
				return maintenance != null && !maintenance.isEmpty();
			case AssurancePackage.EQUIPMENT_RECORD__ATTACHMENTS:
				return attachments != null && !attachments.isEmpty();
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (location: ");
		result.append(location);
		result.append(", firmware: ");
		result.append(firmware);
		result.append(')');
		return result.toString();
	}

} //EquipmentRecordImpl
