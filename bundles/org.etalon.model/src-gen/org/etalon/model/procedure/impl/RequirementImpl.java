/**
 */
package org.etalon.model.procedure.impl;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.etalon.model.common.Label;

import org.etalon.model.procedure.ProcedurePackage;
import org.etalon.model.procedure.Requirement;
import org.etalon.model.procedure.Subject;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Requirement</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.procedure.impl.RequirementImpl#getSubject <em>Subject</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.RequirementImpl#getStandardKind <em>Standard Kind</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.RequirementImpl#getActual <em>Actual</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.RequirementImpl#getAtLeast <em>At Least</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.RequirementImpl#getAtMost <em>At Most</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.RequirementImpl#getLabel <em>Label</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.RequirementImpl#getWhen <em>When</em>}</li>
 * </ul>
 *
 * @generated
 */
public class RequirementImpl extends MinimalEObjectImpl.Container implements Requirement {
	/**
	 * The default value of the '{@link #getSubject() <em>Subject</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSubject()
	 * @generated
	 * @ordered
	 */
	protected static final Subject SUBJECT_EDEFAULT = Subject.STANDARD;

	/**
	 * The cached value of the '{@link #getSubject() <em>Subject</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSubject()
	 * @generated
	 * @ordered
	 */
	protected Subject subject = SUBJECT_EDEFAULT;

	/**
	 * The default value of the '{@link #getStandardKind() <em>Standard Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStandardKind()
	 * @generated
	 * @ordered
	 */
	protected static final String STANDARD_KIND_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getStandardKind() <em>Standard Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStandardKind()
	 * @generated
	 * @ordered
	 */
	protected String standardKind = STANDARD_KIND_EDEFAULT;

	/**
	 * The default value of the '{@link #getActual() <em>Actual</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getActual()
	 * @generated
	 * @ordered
	 */
	protected static final String ACTUAL_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getActual() <em>Actual</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getActual()
	 * @generated
	 * @ordered
	 */
	protected String actual = ACTUAL_EDEFAULT;

	/**
	 * The default value of the '{@link #getAtLeast() <em>At Least</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAtLeast()
	 * @generated
	 * @ordered
	 */
	protected static final String AT_LEAST_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getAtLeast() <em>At Least</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAtLeast()
	 * @generated
	 * @ordered
	 */
	protected String atLeast = AT_LEAST_EDEFAULT;

	/**
	 * The default value of the '{@link #getAtMost() <em>At Most</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAtMost()
	 * @generated
	 * @ordered
	 */
	protected static final String AT_MOST_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getAtMost() <em>At Most</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAtMost()
	 * @generated
	 * @ordered
	 */
	protected String atMost = AT_MOST_EDEFAULT;

	/**
	 * The cached value of the '{@link #getLabel() <em>Label</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLabel()
	 * @generated
	 * @ordered
	 */
	protected Label label;

	/**
	 * The default value of the '{@link #getWhen() <em>When</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWhen()
	 * @generated
	 * @ordered
	 */
	protected static final String WHEN_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getWhen() <em>When</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWhen()
	 * @generated
	 * @ordered
	 */
	protected String when = WHEN_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected RequirementImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ProcedurePackage.Literals.REQUIREMENT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Subject getSubject() {
		return subject;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSubject(Subject newSubject) {
		Subject oldSubject = subject;
		subject = newSubject == null ? SUBJECT_EDEFAULT : newSubject;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.REQUIREMENT__SUBJECT, oldSubject, subject));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getStandardKind() {
		return standardKind;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStandardKind(String newStandardKind) {
		String oldStandardKind = standardKind;
		standardKind = newStandardKind;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.REQUIREMENT__STANDARD_KIND, oldStandardKind, standardKind));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getActual() {
		return actual;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setActual(String newActual) {
		String oldActual = actual;
		actual = newActual;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.REQUIREMENT__ACTUAL, oldActual, actual));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getAtLeast() {
		return atLeast;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAtLeast(String newAtLeast) {
		String oldAtLeast = atLeast;
		atLeast = newAtLeast;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.REQUIREMENT__AT_LEAST, oldAtLeast, atLeast));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getAtMost() {
		return atMost;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAtMost(String newAtMost) {
		String oldAtMost = atMost;
		atMost = newAtMost;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.REQUIREMENT__AT_MOST, oldAtMost, atMost));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Label getLabel() {
		return label;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetLabel(Label newLabel, NotificationChain msgs) {
		Label oldLabel = label;
		label = newLabel;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ProcedurePackage.REQUIREMENT__LABEL, oldLabel, newLabel);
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
	public void setLabel(Label newLabel) {
		if (newLabel != label) {
			NotificationChain msgs = null;
			if (label != null)
				msgs = ((InternalEObject)label).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ProcedurePackage.REQUIREMENT__LABEL, null, msgs);
			if (newLabel != null)
				msgs = ((InternalEObject)newLabel).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ProcedurePackage.REQUIREMENT__LABEL, null, msgs);
			msgs = basicSetLabel(newLabel, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.REQUIREMENT__LABEL, newLabel, newLabel));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getWhen() {
		return when;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWhen(String newWhen) {
		String oldWhen = when;
		when = newWhen;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.REQUIREMENT__WHEN, oldWhen, when));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ProcedurePackage.REQUIREMENT__LABEL:
				return basicSetLabel(null, msgs);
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
			case ProcedurePackage.REQUIREMENT__SUBJECT:
				return getSubject();
			case ProcedurePackage.REQUIREMENT__STANDARD_KIND:
				return getStandardKind();
			case ProcedurePackage.REQUIREMENT__ACTUAL:
				return getActual();
			case ProcedurePackage.REQUIREMENT__AT_LEAST:
				return getAtLeast();
			case ProcedurePackage.REQUIREMENT__AT_MOST:
				return getAtMost();
			case ProcedurePackage.REQUIREMENT__LABEL:
				return getLabel();
			case ProcedurePackage.REQUIREMENT__WHEN:
				return getWhen();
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
			case ProcedurePackage.REQUIREMENT__SUBJECT:
				setSubject((Subject)newValue);
				return;
			case ProcedurePackage.REQUIREMENT__STANDARD_KIND:
				setStandardKind((String)newValue);
				return;
			case ProcedurePackage.REQUIREMENT__ACTUAL:
				setActual((String)newValue);
				return;
			case ProcedurePackage.REQUIREMENT__AT_LEAST:
				setAtLeast((String)newValue);
				return;
			case ProcedurePackage.REQUIREMENT__AT_MOST:
				setAtMost((String)newValue);
				return;
			case ProcedurePackage.REQUIREMENT__LABEL:
				setLabel((Label)newValue);
				return;
			case ProcedurePackage.REQUIREMENT__WHEN:
				setWhen((String)newValue);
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
			case ProcedurePackage.REQUIREMENT__SUBJECT:
				setSubject(SUBJECT_EDEFAULT);
				return;
			case ProcedurePackage.REQUIREMENT__STANDARD_KIND:
				setStandardKind(STANDARD_KIND_EDEFAULT);
				return;
			case ProcedurePackage.REQUIREMENT__ACTUAL:
				setActual(ACTUAL_EDEFAULT);
				return;
			case ProcedurePackage.REQUIREMENT__AT_LEAST:
				setAtLeast(AT_LEAST_EDEFAULT);
				return;
			case ProcedurePackage.REQUIREMENT__AT_MOST:
				setAtMost(AT_MOST_EDEFAULT);
				return;
			case ProcedurePackage.REQUIREMENT__LABEL:
				setLabel((Label)null);
				return;
			case ProcedurePackage.REQUIREMENT__WHEN:
				setWhen(WHEN_EDEFAULT);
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
			case ProcedurePackage.REQUIREMENT__SUBJECT:
				return subject != SUBJECT_EDEFAULT;
			case ProcedurePackage.REQUIREMENT__STANDARD_KIND:
				return STANDARD_KIND_EDEFAULT == null ? standardKind != null : !STANDARD_KIND_EDEFAULT.equals(standardKind);
			case ProcedurePackage.REQUIREMENT__ACTUAL:
				return ACTUAL_EDEFAULT == null ? actual != null : !ACTUAL_EDEFAULT.equals(actual);
			case ProcedurePackage.REQUIREMENT__AT_LEAST:
				return AT_LEAST_EDEFAULT == null ? atLeast != null : !AT_LEAST_EDEFAULT.equals(atLeast);
			case ProcedurePackage.REQUIREMENT__AT_MOST:
				return AT_MOST_EDEFAULT == null ? atMost != null : !AT_MOST_EDEFAULT.equals(atMost);
			case ProcedurePackage.REQUIREMENT__LABEL:
				return label != null;
			case ProcedurePackage.REQUIREMENT__WHEN:
				return WHEN_EDEFAULT == null ? when != null : !WHEN_EDEFAULT.equals(when);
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
		result.append(" (subject: ");
		result.append(subject);
		result.append(", standardKind: ");
		result.append(standardKind);
		result.append(", actual: ");
		result.append(actual);
		result.append(", atLeast: ");
		result.append(atLeast);
		result.append(", atMost: ");
		result.append(atMost);
		result.append(", when: ");
		result.append(when);
		result.append(')');
		return result.toString();
	}

} //RequirementImpl
