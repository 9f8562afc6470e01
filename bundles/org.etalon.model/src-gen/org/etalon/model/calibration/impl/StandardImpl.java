/**
 */
package org.etalon.model.calibration.impl;

import java.time.LocalDate;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.etalon.model.calibration.Accuracy;
import org.etalon.model.calibration.CalibrationPackage;
import org.etalon.model.calibration.Connection;
import org.etalon.model.calibration.Range;
import org.etalon.model.calibration.Standard;

import org.etalon.model.method.ConditionsOfUse;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Standard</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.calibration.impl.StandardImpl#getId <em>Id</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.StandardImpl#getKind <em>Kind</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.StandardImpl#getCertificateNumber <em>Certificate Number</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.StandardImpl#getCertifiedBy <em>Certified By</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.StandardImpl#getCertified <em>Certified</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.StandardImpl#getValidUntil <em>Valid Until</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.StandardImpl#getRange <em>Range</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.StandardImpl#getAccuracy <em>Accuracy</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.StandardImpl#getConnection <em>Connection</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.StandardImpl#getConditionsOfUse <em>Conditions Of Use</em>}</li>
 * </ul>
 *
 * @generated
 */
public class StandardImpl extends EquipmentImpl implements Standard {
	/**
	 * The default value of the '{@link #getId() <em>Id</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getId()
	 * @generated
	 * @ordered
	 */
	protected static final String ID_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getId() <em>Id</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getId()
	 * @generated
	 * @ordered
	 */
	protected String id = ID_EDEFAULT;

	/**
	 * The default value of the '{@link #getKind() <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKind()
	 * @generated
	 * @ordered
	 */
	protected static final String KIND_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getKind() <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKind()
	 * @generated
	 * @ordered
	 */
	protected String kind = KIND_EDEFAULT;

	/**
	 * The default value of the '{@link #getCertificateNumber() <em>Certificate Number</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCertificateNumber()
	 * @generated
	 * @ordered
	 */
	protected static final String CERTIFICATE_NUMBER_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCertificateNumber() <em>Certificate Number</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCertificateNumber()
	 * @generated
	 * @ordered
	 */
	protected String certificateNumber = CERTIFICATE_NUMBER_EDEFAULT;

	/**
	 * The default value of the '{@link #getCertifiedBy() <em>Certified By</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCertifiedBy()
	 * @generated
	 * @ordered
	 */
	protected static final String CERTIFIED_BY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCertifiedBy() <em>Certified By</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCertifiedBy()
	 * @generated
	 * @ordered
	 */
	protected String certifiedBy = CERTIFIED_BY_EDEFAULT;

	/**
	 * The default value of the '{@link #getCertified() <em>Certified</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCertified()
	 * @generated
	 * @ordered
	 */
	protected static final LocalDate CERTIFIED_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCertified() <em>Certified</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCertified()
	 * @generated
	 * @ordered
	 */
	protected LocalDate certified = CERTIFIED_EDEFAULT;

	/**
	 * The default value of the '{@link #getValidUntil() <em>Valid Until</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getValidUntil()
	 * @generated
	 * @ordered
	 */
	protected static final LocalDate VALID_UNTIL_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getValidUntil() <em>Valid Until</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getValidUntil()
	 * @generated
	 * @ordered
	 */
	protected LocalDate validUntil = VALID_UNTIL_EDEFAULT;

	/**
	 * The cached value of the '{@link #getRange() <em>Range</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRange()
	 * @generated
	 * @ordered
	 */
	protected Range range;

	/**
	 * The cached value of the '{@link #getAccuracy() <em>Accuracy</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAccuracy()
	 * @generated
	 * @ordered
	 */
	protected Accuracy accuracy;

	/**
	 * The cached value of the '{@link #getConnection() <em>Connection</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getConnection()
	 * @generated
	 * @ordered
	 */
	protected Connection connection;

	/**
	 * The cached value of the '{@link #getConditionsOfUse() <em>Conditions Of Use</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getConditionsOfUse()
	 * @generated
	 * @ordered
	 */
	protected ConditionsOfUse conditionsOfUse;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected StandardImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return CalibrationPackage.Literals.STANDARD;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getId() {
		return id;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setId(String newId) {
		String oldId = id;
		id = newId;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.STANDARD__ID, oldId, id));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getKind() {
		return kind;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setKind(String newKind) {
		String oldKind = kind;
		kind = newKind;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.STANDARD__KIND, oldKind, kind));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getCertificateNumber() {
		return certificateNumber;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCertificateNumber(String newCertificateNumber) {
		String oldCertificateNumber = certificateNumber;
		certificateNumber = newCertificateNumber;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.STANDARD__CERTIFICATE_NUMBER, oldCertificateNumber, certificateNumber));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getCertifiedBy() {
		return certifiedBy;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCertifiedBy(String newCertifiedBy) {
		String oldCertifiedBy = certifiedBy;
		certifiedBy = newCertifiedBy;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.STANDARD__CERTIFIED_BY, oldCertifiedBy, certifiedBy));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public LocalDate getCertified() {
		return certified;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCertified(LocalDate newCertified) {
		LocalDate oldCertified = certified;
		certified = newCertified;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.STANDARD__CERTIFIED, oldCertified, certified));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public LocalDate getValidUntil() {
		return validUntil;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setValidUntil(LocalDate newValidUntil) {
		LocalDate oldValidUntil = validUntil;
		validUntil = newValidUntil;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.STANDARD__VALID_UNTIL, oldValidUntil, validUntil));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Range getRange() {
		return range;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetRange(Range newRange, NotificationChain msgs) {
		Range oldRange = range;
		range = newRange;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, CalibrationPackage.STANDARD__RANGE, oldRange, newRange);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRange(Range newRange) {
		if (newRange != range) {
			NotificationChain msgs = null;
			if (range != null)
				msgs = ((InternalEObject)range).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - CalibrationPackage.STANDARD__RANGE, null, msgs);
			if (newRange != null)
				msgs = ((InternalEObject)newRange).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - CalibrationPackage.STANDARD__RANGE, null, msgs);
			msgs = basicSetRange(newRange, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.STANDARD__RANGE, newRange, newRange));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Accuracy getAccuracy() {
		return accuracy;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetAccuracy(Accuracy newAccuracy, NotificationChain msgs) {
		Accuracy oldAccuracy = accuracy;
		accuracy = newAccuracy;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, CalibrationPackage.STANDARD__ACCURACY, oldAccuracy, newAccuracy);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAccuracy(Accuracy newAccuracy) {
		if (newAccuracy != accuracy) {
			NotificationChain msgs = null;
			if (accuracy != null)
				msgs = ((InternalEObject)accuracy).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - CalibrationPackage.STANDARD__ACCURACY, null, msgs);
			if (newAccuracy != null)
				msgs = ((InternalEObject)newAccuracy).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - CalibrationPackage.STANDARD__ACCURACY, null, msgs);
			msgs = basicSetAccuracy(newAccuracy, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.STANDARD__ACCURACY, newAccuracy, newAccuracy));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Connection getConnection() {
		return connection;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetConnection(Connection newConnection, NotificationChain msgs) {
		Connection oldConnection = connection;
		connection = newConnection;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, CalibrationPackage.STANDARD__CONNECTION, oldConnection, newConnection);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setConnection(Connection newConnection) {
		if (newConnection != connection) {
			NotificationChain msgs = null;
			if (connection != null)
				msgs = ((InternalEObject)connection).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - CalibrationPackage.STANDARD__CONNECTION, null, msgs);
			if (newConnection != null)
				msgs = ((InternalEObject)newConnection).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - CalibrationPackage.STANDARD__CONNECTION, null, msgs);
			msgs = basicSetConnection(newConnection, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.STANDARD__CONNECTION, newConnection, newConnection));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ConditionsOfUse getConditionsOfUse() {
		return conditionsOfUse;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetConditionsOfUse(ConditionsOfUse newConditionsOfUse, NotificationChain msgs) {
		ConditionsOfUse oldConditionsOfUse = conditionsOfUse;
		conditionsOfUse = newConditionsOfUse;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, CalibrationPackage.STANDARD__CONDITIONS_OF_USE, oldConditionsOfUse, newConditionsOfUse);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setConditionsOfUse(ConditionsOfUse newConditionsOfUse) {
		if (newConditionsOfUse != conditionsOfUse) {
			NotificationChain msgs = null;
			if (conditionsOfUse != null)
				msgs = ((InternalEObject)conditionsOfUse).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - CalibrationPackage.STANDARD__CONDITIONS_OF_USE, null, msgs);
			if (newConditionsOfUse != null)
				msgs = ((InternalEObject)newConditionsOfUse).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - CalibrationPackage.STANDARD__CONDITIONS_OF_USE, null, msgs);
			msgs = basicSetConditionsOfUse(newConditionsOfUse, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.STANDARD__CONDITIONS_OF_USE, newConditionsOfUse, newConditionsOfUse));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case CalibrationPackage.STANDARD__RANGE:
				return basicSetRange(null, msgs);
			case CalibrationPackage.STANDARD__ACCURACY:
				return basicSetAccuracy(null, msgs);
			case CalibrationPackage.STANDARD__CONNECTION:
				return basicSetConnection(null, msgs);
			case CalibrationPackage.STANDARD__CONDITIONS_OF_USE:
				return basicSetConditionsOfUse(null, msgs);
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
			case CalibrationPackage.STANDARD__ID:
				return getId();
			case CalibrationPackage.STANDARD__KIND:
				return getKind();
			case CalibrationPackage.STANDARD__CERTIFICATE_NUMBER:
				return getCertificateNumber();
			case CalibrationPackage.STANDARD__CERTIFIED_BY:
				return getCertifiedBy();
			case CalibrationPackage.STANDARD__CERTIFIED:
				return getCertified();
			case CalibrationPackage.STANDARD__VALID_UNTIL:
				return getValidUntil();
			case CalibrationPackage.STANDARD__RANGE:
				return getRange();
			case CalibrationPackage.STANDARD__ACCURACY:
				return getAccuracy();
			case CalibrationPackage.STANDARD__CONNECTION:
				return getConnection();
			case CalibrationPackage.STANDARD__CONDITIONS_OF_USE:
				return getConditionsOfUse();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case CalibrationPackage.STANDARD__ID:
				setId((String)newValue);
				return;
			case CalibrationPackage.STANDARD__KIND:
				setKind((String)newValue);
				return;
			case CalibrationPackage.STANDARD__CERTIFICATE_NUMBER:
				setCertificateNumber((String)newValue);
				return;
			case CalibrationPackage.STANDARD__CERTIFIED_BY:
				setCertifiedBy((String)newValue);
				return;
			case CalibrationPackage.STANDARD__CERTIFIED:
				setCertified((LocalDate)newValue);
				return;
			case CalibrationPackage.STANDARD__VALID_UNTIL:
				setValidUntil((LocalDate)newValue);
				return;
			case CalibrationPackage.STANDARD__RANGE:
				setRange((Range)newValue);
				return;
			case CalibrationPackage.STANDARD__ACCURACY:
				setAccuracy((Accuracy)newValue);
				return;
			case CalibrationPackage.STANDARD__CONNECTION:
				setConnection((Connection)newValue);
				return;
			case CalibrationPackage.STANDARD__CONDITIONS_OF_USE:
				setConditionsOfUse((ConditionsOfUse)newValue);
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
			case CalibrationPackage.STANDARD__ID:
				setId(ID_EDEFAULT);
				return;
			case CalibrationPackage.STANDARD__KIND:
				setKind(KIND_EDEFAULT);
				return;
			case CalibrationPackage.STANDARD__CERTIFICATE_NUMBER:
				setCertificateNumber(CERTIFICATE_NUMBER_EDEFAULT);
				return;
			case CalibrationPackage.STANDARD__CERTIFIED_BY:
				setCertifiedBy(CERTIFIED_BY_EDEFAULT);
				return;
			case CalibrationPackage.STANDARD__CERTIFIED:
				setCertified(CERTIFIED_EDEFAULT);
				return;
			case CalibrationPackage.STANDARD__VALID_UNTIL:
				setValidUntil(VALID_UNTIL_EDEFAULT);
				return;
			case CalibrationPackage.STANDARD__RANGE:
				setRange((Range)null);
				return;
			case CalibrationPackage.STANDARD__ACCURACY:
				setAccuracy((Accuracy)null);
				return;
			case CalibrationPackage.STANDARD__CONNECTION:
				setConnection((Connection)null);
				return;
			case CalibrationPackage.STANDARD__CONDITIONS_OF_USE:
				setConditionsOfUse((ConditionsOfUse)null);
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
			case CalibrationPackage.STANDARD__ID:
				return ID_EDEFAULT == null ? id != null : !ID_EDEFAULT.equals(id);
			case CalibrationPackage.STANDARD__KIND:
				return KIND_EDEFAULT == null ? kind != null : !KIND_EDEFAULT.equals(kind);
			case CalibrationPackage.STANDARD__CERTIFICATE_NUMBER:
				return CERTIFICATE_NUMBER_EDEFAULT == null ? certificateNumber != null : !CERTIFICATE_NUMBER_EDEFAULT.equals(certificateNumber);
			case CalibrationPackage.STANDARD__CERTIFIED_BY:
				return CERTIFIED_BY_EDEFAULT == null ? certifiedBy != null : !CERTIFIED_BY_EDEFAULT.equals(certifiedBy);
			case CalibrationPackage.STANDARD__CERTIFIED:
				return CERTIFIED_EDEFAULT == null ? certified != null : !CERTIFIED_EDEFAULT.equals(certified);
			case CalibrationPackage.STANDARD__VALID_UNTIL:
				return VALID_UNTIL_EDEFAULT == null ? validUntil != null : !VALID_UNTIL_EDEFAULT.equals(validUntil);
			case CalibrationPackage.STANDARD__RANGE:
				return range != null;
			case CalibrationPackage.STANDARD__ACCURACY:
				return accuracy != null;
			case CalibrationPackage.STANDARD__CONNECTION:
				return connection != null;
			case CalibrationPackage.STANDARD__CONDITIONS_OF_USE:
				return conditionsOfUse != null;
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
		result.append(" (id: ");
		result.append(id);
		result.append(", kind: ");
		result.append(kind);
		result.append(", certificateNumber: ");
		result.append(certificateNumber);
		result.append(", certifiedBy: ");
		result.append(certifiedBy);
		result.append(", certified: ");
		result.append(certified);
		result.append(", validUntil: ");
		result.append(validUntil);
		result.append(')');
		return result.toString();
	}

} //StandardImpl
