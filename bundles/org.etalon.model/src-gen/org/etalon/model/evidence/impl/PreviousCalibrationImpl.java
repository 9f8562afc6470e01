/**
 */
package org.etalon.model.evidence.impl;

import java.time.LocalDate;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.etalon.model.evidence.EvidencePackage;
import org.etalon.model.evidence.PreviousCalibration;
import org.etalon.model.evidence.PreviousResult;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Previous Calibration</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.evidence.impl.PreviousCalibrationImpl#getCertificateNumber <em>Certificate Number</em>}</li>
 *   <li>{@link org.etalon.model.evidence.impl.PreviousCalibrationImpl#getCalibrated <em>Calibrated</em>}</li>
 *   <li>{@link org.etalon.model.evidence.impl.PreviousCalibrationImpl#getResults <em>Results</em>}</li>
 * </ul>
 *
 * @generated
 */
public class PreviousCalibrationImpl extends MinimalEObjectImpl.Container implements PreviousCalibration {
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
	 * The default value of the '{@link #getCalibrated() <em>Calibrated</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCalibrated()
	 * @generated
	 * @ordered
	 */
	protected static final LocalDate CALIBRATED_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCalibrated() <em>Calibrated</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCalibrated()
	 * @generated
	 * @ordered
	 */
	protected LocalDate calibrated = CALIBRATED_EDEFAULT;

	/**
	 * The cached value of the '{@link #getResults() <em>Results</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getResults()
	 * @generated
	 * @ordered
	 */
	protected EList<PreviousResult> results;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected PreviousCalibrationImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return EvidencePackage.Literals.PREVIOUS_CALIBRATION;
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
			eNotify(new ENotificationImpl(this, Notification.SET, EvidencePackage.PREVIOUS_CALIBRATION__CERTIFICATE_NUMBER, oldCertificateNumber, certificateNumber));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public LocalDate getCalibrated() {
		return calibrated;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCalibrated(LocalDate newCalibrated) {
		LocalDate oldCalibrated = calibrated;
		calibrated = newCalibrated;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, EvidencePackage.PREVIOUS_CALIBRATION__CALIBRATED, oldCalibrated, calibrated));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<PreviousResult> getResults() {
		if (results == null) {
			results = new EObjectContainmentEList<PreviousResult>(PreviousResult.class, this, EvidencePackage.PREVIOUS_CALIBRATION__RESULTS);
		}
		return results;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case EvidencePackage.PREVIOUS_CALIBRATION__RESULTS:
				return ((InternalEList<?>)getResults()).basicRemove(otherEnd, msgs);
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
			case EvidencePackage.PREVIOUS_CALIBRATION__CERTIFICATE_NUMBER:
				return getCertificateNumber();
			case EvidencePackage.PREVIOUS_CALIBRATION__CALIBRATED:
				return getCalibrated();
			case EvidencePackage.PREVIOUS_CALIBRATION__RESULTS:
				return getResults();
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
			case EvidencePackage.PREVIOUS_CALIBRATION__CERTIFICATE_NUMBER:
				setCertificateNumber((String)newValue);
				return;
			case EvidencePackage.PREVIOUS_CALIBRATION__CALIBRATED:
				setCalibrated((LocalDate)newValue);
				return;
			case EvidencePackage.PREVIOUS_CALIBRATION__RESULTS:
				getResults().clear();
				getResults().addAll((Collection<? extends PreviousResult>)newValue);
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
			case EvidencePackage.PREVIOUS_CALIBRATION__CERTIFICATE_NUMBER:
				setCertificateNumber(CERTIFICATE_NUMBER_EDEFAULT);
				return;
			case EvidencePackage.PREVIOUS_CALIBRATION__CALIBRATED:
				setCalibrated(CALIBRATED_EDEFAULT);
				return;
			case EvidencePackage.PREVIOUS_CALIBRATION__RESULTS:
				getResults().clear();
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
			case EvidencePackage.PREVIOUS_CALIBRATION__CERTIFICATE_NUMBER:
				return CERTIFICATE_NUMBER_EDEFAULT == null ? certificateNumber != null : !CERTIFICATE_NUMBER_EDEFAULT.equals(certificateNumber);
			case EvidencePackage.PREVIOUS_CALIBRATION__CALIBRATED:
				return CALIBRATED_EDEFAULT == null ? calibrated != null : !CALIBRATED_EDEFAULT.equals(calibrated);
			case EvidencePackage.PREVIOUS_CALIBRATION__RESULTS:
				return results != null && !results.isEmpty();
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
		result.append(" (certificateNumber: ");
		result.append(certificateNumber);
		result.append(", calibrated: ");
		result.append(calibrated);
		result.append(')');
		return result.toString();
	}

} //PreviousCalibrationImpl
