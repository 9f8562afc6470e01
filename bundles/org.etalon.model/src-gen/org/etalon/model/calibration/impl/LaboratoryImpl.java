/**
 */
package org.etalon.model.calibration.impl;

import java.time.LocalDate;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.etalon.model.calibration.CalibrationPackage;
import org.etalon.model.calibration.Laboratory;

import org.etalon.model.common.Label;

import org.etalon.model.common.impl.DocumentImpl;

import org.etalon.model.evidence.ScopeEntry;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Laboratory</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.calibration.impl.LaboratoryImpl#getContact <em>Contact</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.LaboratoryImpl#getCountry <em>Country</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.LaboratoryImpl#getLogo <em>Logo</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.LaboratoryImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.LaboratoryImpl#getAddress <em>Address</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.LaboratoryImpl#getAuthorization <em>Authorization</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.LaboratoryImpl#getAuthorizationNumber <em>Authorization Number</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.LaboratoryImpl#getTelephone <em>Telephone</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.LaboratoryImpl#getFax <em>Fax</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.LaboratoryImpl#getPostcode <em>Postcode</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.LaboratoryImpl#getEmail <em>Email</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.LaboratoryImpl#getAccreditedUntil <em>Accredited Until</em>}</li>
 *   <li>{@link org.etalon.model.calibration.impl.LaboratoryImpl#getScope <em>Scope</em>}</li>
 * </ul>
 *
 * @generated
 */
public class LaboratoryImpl extends DocumentImpl implements Laboratory {
	/**
	 * The default value of the '{@link #getContact() <em>Contact</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getContact()
	 * @generated
	 * @ordered
	 */
	protected static final String CONTACT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getContact() <em>Contact</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getContact()
	 * @generated
	 * @ordered
	 */
	protected String contact = CONTACT_EDEFAULT;

	/**
	 * The default value of the '{@link #getCountry() <em>Country</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCountry()
	 * @generated
	 * @ordered
	 */
	protected static final String COUNTRY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCountry() <em>Country</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCountry()
	 * @generated
	 * @ordered
	 */
	protected String country = COUNTRY_EDEFAULT;

	/**
	 * The default value of the '{@link #getLogo() <em>Logo</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLogo()
	 * @generated
	 * @ordered
	 */
	protected static final byte[] LOGO_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLogo() <em>Logo</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLogo()
	 * @generated
	 * @ordered
	 */
	protected byte[] logo = LOGO_EDEFAULT;

	/**
	 * The cached value of the '{@link #getName() <em>Name</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected Label name;

	/**
	 * The cached value of the '{@link #getAddress() <em>Address</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAddress()
	 * @generated
	 * @ordered
	 */
	protected Label address;

	/**
	 * The cached value of the '{@link #getAuthorization() <em>Authorization</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAuthorization()
	 * @generated
	 * @ordered
	 */
	protected Label authorization;

	/**
	 * The default value of the '{@link #getAuthorizationNumber() <em>Authorization Number</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAuthorizationNumber()
	 * @generated
	 * @ordered
	 */
	protected static final String AUTHORIZATION_NUMBER_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getAuthorizationNumber() <em>Authorization Number</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAuthorizationNumber()
	 * @generated
	 * @ordered
	 */
	protected String authorizationNumber = AUTHORIZATION_NUMBER_EDEFAULT;

	/**
	 * The default value of the '{@link #getTelephone() <em>Telephone</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTelephone()
	 * @generated
	 * @ordered
	 */
	protected static final String TELEPHONE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTelephone() <em>Telephone</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTelephone()
	 * @generated
	 * @ordered
	 */
	protected String telephone = TELEPHONE_EDEFAULT;

	/**
	 * The default value of the '{@link #getFax() <em>Fax</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFax()
	 * @generated
	 * @ordered
	 */
	protected static final String FAX_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFax() <em>Fax</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFax()
	 * @generated
	 * @ordered
	 */
	protected String fax = FAX_EDEFAULT;

	/**
	 * The default value of the '{@link #getPostcode() <em>Postcode</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPostcode()
	 * @generated
	 * @ordered
	 */
	protected static final String POSTCODE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPostcode() <em>Postcode</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPostcode()
	 * @generated
	 * @ordered
	 */
	protected String postcode = POSTCODE_EDEFAULT;

	/**
	 * The default value of the '{@link #getEmail() <em>Email</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEmail()
	 * @generated
	 * @ordered
	 */
	protected static final String EMAIL_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getEmail() <em>Email</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEmail()
	 * @generated
	 * @ordered
	 */
	protected String email = EMAIL_EDEFAULT;

	/**
	 * The default value of the '{@link #getAccreditedUntil() <em>Accredited Until</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAccreditedUntil()
	 * @generated
	 * @ordered
	 */
	protected static final LocalDate ACCREDITED_UNTIL_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getAccreditedUntil() <em>Accredited Until</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAccreditedUntil()
	 * @generated
	 * @ordered
	 */
	protected LocalDate accreditedUntil = ACCREDITED_UNTIL_EDEFAULT;

	/**
	 * The cached value of the '{@link #getScope() <em>Scope</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScope()
	 * @generated
	 * @ordered
	 */
	protected EList<ScopeEntry> scope;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected LaboratoryImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return CalibrationPackage.Literals.LABORATORY;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getContact() {
		return contact;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setContact(String newContact) {
		String oldContact = contact;
		contact = newContact;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.LABORATORY__CONTACT, oldContact, contact));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getCountry() {
		return country;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCountry(String newCountry) {
		String oldCountry = country;
		country = newCountry;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.LABORATORY__COUNTRY, oldCountry, country));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public byte[] getLogo() {
		return logo;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLogo(byte[] newLogo) {
		byte[] oldLogo = logo;
		logo = newLogo;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.LABORATORY__LOGO, oldLogo, logo));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Label getName() {
		return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetName(Label newName, NotificationChain msgs) {
		Label oldName = name;
		name = newName;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, CalibrationPackage.LABORATORY__NAME, oldName, newName);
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
	public void setName(Label newName) {
		if (newName != name) {
			NotificationChain msgs = null;
			if (name != null)
				msgs = ((InternalEObject)name).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - CalibrationPackage.LABORATORY__NAME, null, msgs);
			if (newName != null)
				msgs = ((InternalEObject)newName).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - CalibrationPackage.LABORATORY__NAME, null, msgs);
			msgs = basicSetName(newName, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.LABORATORY__NAME, newName, newName));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Label getAddress() {
		return address;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetAddress(Label newAddress, NotificationChain msgs) {
		Label oldAddress = address;
		address = newAddress;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, CalibrationPackage.LABORATORY__ADDRESS, oldAddress, newAddress);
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
	public void setAddress(Label newAddress) {
		if (newAddress != address) {
			NotificationChain msgs = null;
			if (address != null)
				msgs = ((InternalEObject)address).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - CalibrationPackage.LABORATORY__ADDRESS, null, msgs);
			if (newAddress != null)
				msgs = ((InternalEObject)newAddress).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - CalibrationPackage.LABORATORY__ADDRESS, null, msgs);
			msgs = basicSetAddress(newAddress, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.LABORATORY__ADDRESS, newAddress, newAddress));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Label getAuthorization() {
		return authorization;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetAuthorization(Label newAuthorization, NotificationChain msgs) {
		Label oldAuthorization = authorization;
		authorization = newAuthorization;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, CalibrationPackage.LABORATORY__AUTHORIZATION, oldAuthorization, newAuthorization);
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
	public void setAuthorization(Label newAuthorization) {
		if (newAuthorization != authorization) {
			NotificationChain msgs = null;
			if (authorization != null)
				msgs = ((InternalEObject)authorization).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - CalibrationPackage.LABORATORY__AUTHORIZATION, null, msgs);
			if (newAuthorization != null)
				msgs = ((InternalEObject)newAuthorization).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - CalibrationPackage.LABORATORY__AUTHORIZATION, null, msgs);
			msgs = basicSetAuthorization(newAuthorization, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.LABORATORY__AUTHORIZATION, newAuthorization, newAuthorization));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getAuthorizationNumber() {
		return authorizationNumber;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAuthorizationNumber(String newAuthorizationNumber) {
		String oldAuthorizationNumber = authorizationNumber;
		authorizationNumber = newAuthorizationNumber;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.LABORATORY__AUTHORIZATION_NUMBER, oldAuthorizationNumber, authorizationNumber));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getTelephone() {
		return telephone;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTelephone(String newTelephone) {
		String oldTelephone = telephone;
		telephone = newTelephone;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.LABORATORY__TELEPHONE, oldTelephone, telephone));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getFax() {
		return fax;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFax(String newFax) {
		String oldFax = fax;
		fax = newFax;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.LABORATORY__FAX, oldFax, fax));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getPostcode() {
		return postcode;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPostcode(String newPostcode) {
		String oldPostcode = postcode;
		postcode = newPostcode;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.LABORATORY__POSTCODE, oldPostcode, postcode));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getEmail() {
		return email;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEmail(String newEmail) {
		String oldEmail = email;
		email = newEmail;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.LABORATORY__EMAIL, oldEmail, email));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public LocalDate getAccreditedUntil() {
		return accreditedUntil;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAccreditedUntil(LocalDate newAccreditedUntil) {
		LocalDate oldAccreditedUntil = accreditedUntil;
		accreditedUntil = newAccreditedUntil;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CalibrationPackage.LABORATORY__ACCREDITED_UNTIL, oldAccreditedUntil, accreditedUntil));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<ScopeEntry> getScope() {
		if (scope == null) {
			scope = new EObjectContainmentEList<ScopeEntry>(ScopeEntry.class, this, CalibrationPackage.LABORATORY__SCOPE);
		}
		return scope;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case CalibrationPackage.LABORATORY__NAME:
				return basicSetName(null, msgs);
			case CalibrationPackage.LABORATORY__ADDRESS:
				return basicSetAddress(null, msgs);
			case CalibrationPackage.LABORATORY__AUTHORIZATION:
				return basicSetAuthorization(null, msgs);
			case CalibrationPackage.LABORATORY__SCOPE:
				return ((InternalEList<?>)getScope()).basicRemove(otherEnd, msgs);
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
			case CalibrationPackage.LABORATORY__CONTACT:
				return getContact();
			case CalibrationPackage.LABORATORY__COUNTRY:
				return getCountry();
			case CalibrationPackage.LABORATORY__LOGO:
				return getLogo();
			case CalibrationPackage.LABORATORY__NAME:
				return getName();
			case CalibrationPackage.LABORATORY__ADDRESS:
				return getAddress();
			case CalibrationPackage.LABORATORY__AUTHORIZATION:
				return getAuthorization();
			case CalibrationPackage.LABORATORY__AUTHORIZATION_NUMBER:
				return getAuthorizationNumber();
			case CalibrationPackage.LABORATORY__TELEPHONE:
				return getTelephone();
			case CalibrationPackage.LABORATORY__FAX:
				return getFax();
			case CalibrationPackage.LABORATORY__POSTCODE:
				return getPostcode();
			case CalibrationPackage.LABORATORY__EMAIL:
				return getEmail();
			case CalibrationPackage.LABORATORY__ACCREDITED_UNTIL:
				return getAccreditedUntil();
			case CalibrationPackage.LABORATORY__SCOPE:
				return getScope();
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
			case CalibrationPackage.LABORATORY__CONTACT:
				setContact((String)newValue);
				return;
			case CalibrationPackage.LABORATORY__COUNTRY:
				setCountry((String)newValue);
				return;
			case CalibrationPackage.LABORATORY__LOGO:
				setLogo((byte[])newValue);
				return;
			case CalibrationPackage.LABORATORY__NAME:
				setName((Label)newValue);
				return;
			case CalibrationPackage.LABORATORY__ADDRESS:
				setAddress((Label)newValue);
				return;
			case CalibrationPackage.LABORATORY__AUTHORIZATION:
				setAuthorization((Label)newValue);
				return;
			case CalibrationPackage.LABORATORY__AUTHORIZATION_NUMBER:
				setAuthorizationNumber((String)newValue);
				return;
			case CalibrationPackage.LABORATORY__TELEPHONE:
				setTelephone((String)newValue);
				return;
			case CalibrationPackage.LABORATORY__FAX:
				setFax((String)newValue);
				return;
			case CalibrationPackage.LABORATORY__POSTCODE:
				setPostcode((String)newValue);
				return;
			case CalibrationPackage.LABORATORY__EMAIL:
				setEmail((String)newValue);
				return;
			case CalibrationPackage.LABORATORY__ACCREDITED_UNTIL:
				setAccreditedUntil((LocalDate)newValue);
				return;
			case CalibrationPackage.LABORATORY__SCOPE:
				getScope().clear();
				getScope().addAll((Collection<? extends ScopeEntry>)newValue);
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
			case CalibrationPackage.LABORATORY__CONTACT:
				setContact(CONTACT_EDEFAULT);
				return;
			case CalibrationPackage.LABORATORY__COUNTRY:
				setCountry(COUNTRY_EDEFAULT);
				return;
			case CalibrationPackage.LABORATORY__LOGO:
				setLogo(LOGO_EDEFAULT);
				return;
			case CalibrationPackage.LABORATORY__NAME:
				setName((Label)null);
				return;
			case CalibrationPackage.LABORATORY__ADDRESS:
				setAddress((Label)null);
				return;
			case CalibrationPackage.LABORATORY__AUTHORIZATION:
				setAuthorization((Label)null);
				return;
			case CalibrationPackage.LABORATORY__AUTHORIZATION_NUMBER:
				setAuthorizationNumber(AUTHORIZATION_NUMBER_EDEFAULT);
				return;
			case CalibrationPackage.LABORATORY__TELEPHONE:
				setTelephone(TELEPHONE_EDEFAULT);
				return;
			case CalibrationPackage.LABORATORY__FAX:
				setFax(FAX_EDEFAULT);
				return;
			case CalibrationPackage.LABORATORY__POSTCODE:
				setPostcode(POSTCODE_EDEFAULT);
				return;
			case CalibrationPackage.LABORATORY__EMAIL:
				setEmail(EMAIL_EDEFAULT);
				return;
			case CalibrationPackage.LABORATORY__ACCREDITED_UNTIL:
				setAccreditedUntil(ACCREDITED_UNTIL_EDEFAULT);
				return;
			case CalibrationPackage.LABORATORY__SCOPE:
				getScope().clear();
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
			case CalibrationPackage.LABORATORY__CONTACT:
				return CONTACT_EDEFAULT == null ? contact != null : !CONTACT_EDEFAULT.equals(contact);
			case CalibrationPackage.LABORATORY__COUNTRY:
				return COUNTRY_EDEFAULT == null ? country != null : !COUNTRY_EDEFAULT.equals(country);
			case CalibrationPackage.LABORATORY__LOGO:
				return LOGO_EDEFAULT == null ? logo != null : !LOGO_EDEFAULT.equals(logo);
			case CalibrationPackage.LABORATORY__NAME:
				return name != null;
			case CalibrationPackage.LABORATORY__ADDRESS:
				return address != null;
			case CalibrationPackage.LABORATORY__AUTHORIZATION:
				return authorization != null;
			case CalibrationPackage.LABORATORY__AUTHORIZATION_NUMBER:
				return AUTHORIZATION_NUMBER_EDEFAULT == null ? authorizationNumber != null : !AUTHORIZATION_NUMBER_EDEFAULT.equals(authorizationNumber);
			case CalibrationPackage.LABORATORY__TELEPHONE:
				return TELEPHONE_EDEFAULT == null ? telephone != null : !TELEPHONE_EDEFAULT.equals(telephone);
			case CalibrationPackage.LABORATORY__FAX:
				return FAX_EDEFAULT == null ? fax != null : !FAX_EDEFAULT.equals(fax);
			case CalibrationPackage.LABORATORY__POSTCODE:
				return POSTCODE_EDEFAULT == null ? postcode != null : !POSTCODE_EDEFAULT.equals(postcode);
			case CalibrationPackage.LABORATORY__EMAIL:
				return EMAIL_EDEFAULT == null ? email != null : !EMAIL_EDEFAULT.equals(email);
			case CalibrationPackage.LABORATORY__ACCREDITED_UNTIL:
				return ACCREDITED_UNTIL_EDEFAULT == null ? accreditedUntil != null : !ACCREDITED_UNTIL_EDEFAULT.equals(accreditedUntil);
			case CalibrationPackage.LABORATORY__SCOPE:
				return scope != null && !scope.isEmpty();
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
		result.append(" (contact: ");
		result.append(contact);
		result.append(", country: ");
		result.append(country);
		result.append(", logo: ");
		result.append(logo);
		result.append(", authorizationNumber: ");
		result.append(authorizationNumber);
		result.append(", telephone: ");
		result.append(telephone);
		result.append(", fax: ");
		result.append(fax);
		result.append(", postcode: ");
		result.append(postcode);
		result.append(", email: ");
		result.append(email);
		result.append(", accreditedUntil: ");
		result.append(accreditedUntil);
		result.append(')');
		return result.toString();
	}

} //LaboratoryImpl
