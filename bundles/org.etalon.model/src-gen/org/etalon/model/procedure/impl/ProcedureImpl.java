/**
 */
package org.etalon.model.procedure.impl;

import java.math.BigDecimal;

import java.util.Collection;
import java.util.List;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.etalon.model.budget.Budget;

import org.etalon.model.calibration.Purpose;

import org.etalon.model.common.Label;

import org.etalon.model.common.impl.DocumentImpl;

import org.etalon.model.method.Proviso;

import org.etalon.model.procedure.Choice;
import org.etalon.model.procedure.Condition;
import org.etalon.model.procedure.DecisionRule;
import org.etalon.model.procedure.Measurand;
import org.etalon.model.procedure.Parameter;
import org.etalon.model.procedure.Procedure;
import org.etalon.model.procedure.ProcedurePackage;
import org.etalon.model.procedure.Step;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Procedure</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.procedure.impl.ProcedureImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.ProcedureImpl#getCode <em>Code</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.ProcedureImpl#getSpecification <em>Specification</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.ProcedureImpl#getIntervalMonths <em>Interval Months</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.ProcedureImpl#isAsLeft <em>As Left</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.ProcedureImpl#getLabel <em>Label</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.ProcedureImpl#getDescription <em>Description</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.ProcedureImpl#getDecisionRule <em>Decision Rule</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.ProcedureImpl#getConditions <em>Conditions</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.ProcedureImpl#getParameters <em>Parameters</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.ProcedureImpl#getChoices <em>Choices</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.ProcedureImpl#getMeasurands <em>Measurands</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.ProcedureImpl#getSteps <em>Steps</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.ProcedureImpl#getBudgets <em>Budgets</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.ProcedureImpl#getPurpose <em>Purpose</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.ProcedureImpl#getAccuracyClasses <em>Accuracy Classes</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.ProcedureImpl#getProvisos <em>Provisos</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ProcedureImpl extends DocumentImpl implements Procedure {
	/**
	 * The default value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected static final String NAME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected String name = NAME_EDEFAULT;

	/**
	 * The default value of the '{@link #getCode() <em>Code</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCode()
	 * @generated
	 * @ordered
	 */
	protected static final String CODE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCode() <em>Code</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCode()
	 * @generated
	 * @ordered
	 */
	protected String code = CODE_EDEFAULT;

	/**
	 * The default value of the '{@link #getSpecification() <em>Specification</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSpecification()
	 * @generated
	 * @ordered
	 */
	protected static final String SPECIFICATION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSpecification() <em>Specification</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSpecification()
	 * @generated
	 * @ordered
	 */
	protected String specification = SPECIFICATION_EDEFAULT;

	/**
	 * The default value of the '{@link #getIntervalMonths() <em>Interval Months</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getIntervalMonths()
	 * @generated
	 * @ordered
	 */
	protected static final int INTERVAL_MONTHS_EDEFAULT = 12;

	/**
	 * The cached value of the '{@link #getIntervalMonths() <em>Interval Months</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getIntervalMonths()
	 * @generated
	 * @ordered
	 */
	protected int intervalMonths = INTERVAL_MONTHS_EDEFAULT;

	/**
	 * The default value of the '{@link #isAsLeft() <em>As Left</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isAsLeft()
	 * @generated
	 * @ordered
	 */
	protected static final boolean AS_LEFT_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isAsLeft() <em>As Left</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isAsLeft()
	 * @generated
	 * @ordered
	 */
	protected boolean asLeft = AS_LEFT_EDEFAULT;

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
	 * The cached value of the '{@link #getDescription() <em>Description</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDescription()
	 * @generated
	 * @ordered
	 */
	protected Label description;

	/**
	 * The cached value of the '{@link #getDecisionRule() <em>Decision Rule</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDecisionRule()
	 * @generated
	 * @ordered
	 */
	protected DecisionRule decisionRule;

	/**
	 * The cached value of the '{@link #getConditions() <em>Conditions</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getConditions()
	 * @generated
	 * @ordered
	 */
	protected EList<Condition> conditions;

	/**
	 * The cached value of the '{@link #getParameters() <em>Parameters</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getParameters()
	 * @generated
	 * @ordered
	 */
	protected EList<Parameter> parameters;

	/**
	 * The cached value of the '{@link #getChoices() <em>Choices</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getChoices()
	 * @generated
	 * @ordered
	 */
	protected EList<Choice> choices;

	/**
	 * The cached value of the '{@link #getMeasurands() <em>Measurands</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMeasurands()
	 * @generated
	 * @ordered
	 */
	protected EList<Measurand> measurands;

	/**
	 * The cached value of the '{@link #getSteps() <em>Steps</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSteps()
	 * @generated
	 * @ordered
	 */
	protected EList<Step> steps;

	/**
	 * The cached value of the '{@link #getBudgets() <em>Budgets</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBudgets()
	 * @generated
	 * @ordered
	 */
	protected EList<Budget> budgets;

	/**
	 * The default value of the '{@link #getPurpose() <em>Purpose</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPurpose()
	 * @generated
	 * @ordered
	 */
	protected static final Purpose PURPOSE_EDEFAULT = Purpose.CALIBRATION;

	/**
	 * The cached value of the '{@link #getPurpose() <em>Purpose</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPurpose()
	 * @generated
	 * @ordered
	 */
	protected Purpose purpose = PURPOSE_EDEFAULT;

	/**
	 * The cached value of the '{@link #getAccuracyClasses() <em>Accuracy Classes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAccuracyClasses()
	 * @generated
	 * @ordered
	 */
	protected List<BigDecimal> accuracyClasses;

	/**
	 * The cached value of the '{@link #getProvisos() <em>Provisos</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getProvisos()
	 * @generated
	 * @ordered
	 */
	protected EList<Proviso> provisos;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ProcedureImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ProcedurePackage.Literals.PROCEDURE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName() {
		return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setName(String newName) {
		String oldName = name;
		name = newName;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.PROCEDURE__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getCode() {
		return code;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCode(String newCode) {
		String oldCode = code;
		code = newCode;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.PROCEDURE__CODE, oldCode, code));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSpecification() {
		return specification;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSpecification(String newSpecification) {
		String oldSpecification = specification;
		specification = newSpecification;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.PROCEDURE__SPECIFICATION, oldSpecification, specification));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getIntervalMonths() {
		return intervalMonths;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setIntervalMonths(int newIntervalMonths) {
		int oldIntervalMonths = intervalMonths;
		intervalMonths = newIntervalMonths;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.PROCEDURE__INTERVAL_MONTHS, oldIntervalMonths, intervalMonths));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isAsLeft() {
		return asLeft;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAsLeft(boolean newAsLeft) {
		boolean oldAsLeft = asLeft;
		asLeft = newAsLeft;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.PROCEDURE__AS_LEFT, oldAsLeft, asLeft));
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
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ProcedurePackage.PROCEDURE__LABEL, oldLabel, newLabel);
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
				msgs = ((InternalEObject)label).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ProcedurePackage.PROCEDURE__LABEL, null, msgs);
			if (newLabel != null)
				msgs = ((InternalEObject)newLabel).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ProcedurePackage.PROCEDURE__LABEL, null, msgs);
			msgs = basicSetLabel(newLabel, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.PROCEDURE__LABEL, newLabel, newLabel));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Label getDescription() {
		return description;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetDescription(Label newDescription, NotificationChain msgs) {
		Label oldDescription = description;
		description = newDescription;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ProcedurePackage.PROCEDURE__DESCRIPTION, oldDescription, newDescription);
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
	public void setDescription(Label newDescription) {
		if (newDescription != description) {
			NotificationChain msgs = null;
			if (description != null)
				msgs = ((InternalEObject)description).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ProcedurePackage.PROCEDURE__DESCRIPTION, null, msgs);
			if (newDescription != null)
				msgs = ((InternalEObject)newDescription).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ProcedurePackage.PROCEDURE__DESCRIPTION, null, msgs);
			msgs = basicSetDescription(newDescription, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.PROCEDURE__DESCRIPTION, newDescription, newDescription));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public DecisionRule getDecisionRule() {
		return decisionRule;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetDecisionRule(DecisionRule newDecisionRule, NotificationChain msgs) {
		DecisionRule oldDecisionRule = decisionRule;
		decisionRule = newDecisionRule;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ProcedurePackage.PROCEDURE__DECISION_RULE, oldDecisionRule, newDecisionRule);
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
	public void setDecisionRule(DecisionRule newDecisionRule) {
		if (newDecisionRule != decisionRule) {
			NotificationChain msgs = null;
			if (decisionRule != null)
				msgs = ((InternalEObject)decisionRule).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ProcedurePackage.PROCEDURE__DECISION_RULE, null, msgs);
			if (newDecisionRule != null)
				msgs = ((InternalEObject)newDecisionRule).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ProcedurePackage.PROCEDURE__DECISION_RULE, null, msgs);
			msgs = basicSetDecisionRule(newDecisionRule, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.PROCEDURE__DECISION_RULE, newDecisionRule, newDecisionRule));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Condition> getConditions() {
		if (conditions == null) {
			conditions = new EObjectContainmentEList<Condition>(Condition.class, this, ProcedurePackage.PROCEDURE__CONDITIONS);
		}
		return conditions;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Parameter> getParameters() {
		if (parameters == null) {
			parameters = new EObjectContainmentEList<Parameter>(Parameter.class, this, ProcedurePackage.PROCEDURE__PARAMETERS);
		}
		return parameters;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Choice> getChoices() {
		if (choices == null) {
			choices = new EObjectContainmentEList<Choice>(Choice.class, this, ProcedurePackage.PROCEDURE__CHOICES);
		}
		return choices;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Measurand> getMeasurands() {
		if (measurands == null) {
			measurands = new EObjectContainmentEList<Measurand>(Measurand.class, this, ProcedurePackage.PROCEDURE__MEASURANDS);
		}
		return measurands;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Step> getSteps() {
		if (steps == null) {
			steps = new EObjectContainmentEList<Step>(Step.class, this, ProcedurePackage.PROCEDURE__STEPS);
		}
		return steps;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Budget> getBudgets() {
		if (budgets == null) {
			budgets = new EObjectContainmentEList<Budget>(Budget.class, this, ProcedurePackage.PROCEDURE__BUDGETS);
		}
		return budgets;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Purpose getPurpose() {
		return purpose;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPurpose(Purpose newPurpose) {
		Purpose oldPurpose = purpose;
		purpose = newPurpose == null ? PURPOSE_EDEFAULT : newPurpose;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.PROCEDURE__PURPOSE, oldPurpose, purpose));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public List<BigDecimal> getAccuracyClasses() {
		return accuracyClasses;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAccuracyClasses(List<BigDecimal> newAccuracyClasses) {
		List<BigDecimal> oldAccuracyClasses = accuracyClasses;
		accuracyClasses = newAccuracyClasses;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.PROCEDURE__ACCURACY_CLASSES, oldAccuracyClasses, accuracyClasses));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Proviso> getProvisos() {
		if (provisos == null) {
			provisos = new EObjectContainmentEList<Proviso>(Proviso.class, this, ProcedurePackage.PROCEDURE__PROVISOS);
		}
		return provisos;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ProcedurePackage.PROCEDURE__LABEL:
				return basicSetLabel(null, msgs);
			case ProcedurePackage.PROCEDURE__DESCRIPTION:
				return basicSetDescription(null, msgs);
			case ProcedurePackage.PROCEDURE__DECISION_RULE:
				return basicSetDecisionRule(null, msgs);
			case ProcedurePackage.PROCEDURE__CONDITIONS:
				return ((InternalEList<?>)getConditions()).basicRemove(otherEnd, msgs);
			case ProcedurePackage.PROCEDURE__PARAMETERS:
				return ((InternalEList<?>)getParameters()).basicRemove(otherEnd, msgs);
			case ProcedurePackage.PROCEDURE__CHOICES:
				return ((InternalEList<?>)getChoices()).basicRemove(otherEnd, msgs);
			case ProcedurePackage.PROCEDURE__MEASURANDS:
				return ((InternalEList<?>)getMeasurands()).basicRemove(otherEnd, msgs);
			case ProcedurePackage.PROCEDURE__STEPS:
				return ((InternalEList<?>)getSteps()).basicRemove(otherEnd, msgs);
			case ProcedurePackage.PROCEDURE__BUDGETS:
				return ((InternalEList<?>)getBudgets()).basicRemove(otherEnd, msgs);
			case ProcedurePackage.PROCEDURE__PROVISOS:
				return ((InternalEList<?>)getProvisos()).basicRemove(otherEnd, msgs);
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
			case ProcedurePackage.PROCEDURE__NAME:
				return getName();
			case ProcedurePackage.PROCEDURE__CODE:
				return getCode();
			case ProcedurePackage.PROCEDURE__SPECIFICATION:
				return getSpecification();
			case ProcedurePackage.PROCEDURE__INTERVAL_MONTHS:
				return getIntervalMonths();
			case ProcedurePackage.PROCEDURE__AS_LEFT:
				return isAsLeft();
			case ProcedurePackage.PROCEDURE__LABEL:
				return getLabel();
			case ProcedurePackage.PROCEDURE__DESCRIPTION:
				return getDescription();
			case ProcedurePackage.PROCEDURE__DECISION_RULE:
				return getDecisionRule();
			case ProcedurePackage.PROCEDURE__CONDITIONS:
				return getConditions();
			case ProcedurePackage.PROCEDURE__PARAMETERS:
				return getParameters();
			case ProcedurePackage.PROCEDURE__CHOICES:
				return getChoices();
			case ProcedurePackage.PROCEDURE__MEASURANDS:
				return getMeasurands();
			case ProcedurePackage.PROCEDURE__STEPS:
				return getSteps();
			case ProcedurePackage.PROCEDURE__BUDGETS:
				return getBudgets();
			case ProcedurePackage.PROCEDURE__PURPOSE:
				return getPurpose();
			case ProcedurePackage.PROCEDURE__ACCURACY_CLASSES:
				return getAccuracyClasses();
			case ProcedurePackage.PROCEDURE__PROVISOS:
				return getProvisos();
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
			case ProcedurePackage.PROCEDURE__NAME:
				setName((String)newValue);
				return;
			case ProcedurePackage.PROCEDURE__CODE:
				setCode((String)newValue);
				return;
			case ProcedurePackage.PROCEDURE__SPECIFICATION:
				setSpecification((String)newValue);
				return;
			case ProcedurePackage.PROCEDURE__INTERVAL_MONTHS:
				setIntervalMonths((Integer)newValue);
				return;
			case ProcedurePackage.PROCEDURE__AS_LEFT:
				setAsLeft((Boolean)newValue);
				return;
			case ProcedurePackage.PROCEDURE__LABEL:
				setLabel((Label)newValue);
				return;
			case ProcedurePackage.PROCEDURE__DESCRIPTION:
				setDescription((Label)newValue);
				return;
			case ProcedurePackage.PROCEDURE__DECISION_RULE:
				setDecisionRule((DecisionRule)newValue);
				return;
			case ProcedurePackage.PROCEDURE__CONDITIONS:
				getConditions().clear();
				getConditions().addAll((Collection<? extends Condition>)newValue);
				return;
			case ProcedurePackage.PROCEDURE__PARAMETERS:
				getParameters().clear();
				getParameters().addAll((Collection<? extends Parameter>)newValue);
				return;
			case ProcedurePackage.PROCEDURE__CHOICES:
				getChoices().clear();
				getChoices().addAll((Collection<? extends Choice>)newValue);
				return;
			case ProcedurePackage.PROCEDURE__MEASURANDS:
				getMeasurands().clear();
				getMeasurands().addAll((Collection<? extends Measurand>)newValue);
				return;
			case ProcedurePackage.PROCEDURE__STEPS:
				getSteps().clear();
				getSteps().addAll((Collection<? extends Step>)newValue);
				return;
			case ProcedurePackage.PROCEDURE__BUDGETS:
				getBudgets().clear();
				getBudgets().addAll((Collection<? extends Budget>)newValue);
				return;
			case ProcedurePackage.PROCEDURE__PURPOSE:
				setPurpose((Purpose)newValue);
				return;
			case ProcedurePackage.PROCEDURE__ACCURACY_CLASSES:
				setAccuracyClasses((List<BigDecimal>)newValue);
				return;
			case ProcedurePackage.PROCEDURE__PROVISOS:
				getProvisos().clear();
				getProvisos().addAll((Collection<? extends Proviso>)newValue);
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
			case ProcedurePackage.PROCEDURE__NAME:
				setName(NAME_EDEFAULT);
				return;
			case ProcedurePackage.PROCEDURE__CODE:
				setCode(CODE_EDEFAULT);
				return;
			case ProcedurePackage.PROCEDURE__SPECIFICATION:
				setSpecification(SPECIFICATION_EDEFAULT);
				return;
			case ProcedurePackage.PROCEDURE__INTERVAL_MONTHS:
				setIntervalMonths(INTERVAL_MONTHS_EDEFAULT);
				return;
			case ProcedurePackage.PROCEDURE__AS_LEFT:
				setAsLeft(AS_LEFT_EDEFAULT);
				return;
			case ProcedurePackage.PROCEDURE__LABEL:
				setLabel((Label)null);
				return;
			case ProcedurePackage.PROCEDURE__DESCRIPTION:
				setDescription((Label)null);
				return;
			case ProcedurePackage.PROCEDURE__DECISION_RULE:
				setDecisionRule((DecisionRule)null);
				return;
			case ProcedurePackage.PROCEDURE__CONDITIONS:
				getConditions().clear();
				return;
			case ProcedurePackage.PROCEDURE__PARAMETERS:
				getParameters().clear();
				return;
			case ProcedurePackage.PROCEDURE__CHOICES:
				getChoices().clear();
				return;
			case ProcedurePackage.PROCEDURE__MEASURANDS:
				getMeasurands().clear();
				return;
			case ProcedurePackage.PROCEDURE__STEPS:
				getSteps().clear();
				return;
			case ProcedurePackage.PROCEDURE__BUDGETS:
				getBudgets().clear();
				return;
			case ProcedurePackage.PROCEDURE__PURPOSE:
				setPurpose(PURPOSE_EDEFAULT);
				return;
			case ProcedurePackage.PROCEDURE__ACCURACY_CLASSES:
				setAccuracyClasses((List<BigDecimal>)null);
				return;
			case ProcedurePackage.PROCEDURE__PROVISOS:
				getProvisos().clear();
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
			case ProcedurePackage.PROCEDURE__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case ProcedurePackage.PROCEDURE__CODE:
				return CODE_EDEFAULT == null ? code != null : !CODE_EDEFAULT.equals(code);
			case ProcedurePackage.PROCEDURE__SPECIFICATION:
				return SPECIFICATION_EDEFAULT == null ? specification != null : !SPECIFICATION_EDEFAULT.equals(specification);
			case ProcedurePackage.PROCEDURE__INTERVAL_MONTHS:
				return intervalMonths != INTERVAL_MONTHS_EDEFAULT;
			case ProcedurePackage.PROCEDURE__AS_LEFT:
				return asLeft != AS_LEFT_EDEFAULT;
			case ProcedurePackage.PROCEDURE__LABEL:
				return label != null;
			case ProcedurePackage.PROCEDURE__DESCRIPTION:
				return description != null;
			case ProcedurePackage.PROCEDURE__DECISION_RULE:
				return decisionRule != null;
			case ProcedurePackage.PROCEDURE__CONDITIONS:
				return conditions != null && !conditions.isEmpty();
			case ProcedurePackage.PROCEDURE__PARAMETERS:
				return parameters != null && !parameters.isEmpty();
			case ProcedurePackage.PROCEDURE__CHOICES:
				return choices != null && !choices.isEmpty();
			case ProcedurePackage.PROCEDURE__MEASURANDS:
				return measurands != null && !measurands.isEmpty();
			case ProcedurePackage.PROCEDURE__STEPS:
				return steps != null && !steps.isEmpty();
			case ProcedurePackage.PROCEDURE__BUDGETS:
				return budgets != null && !budgets.isEmpty();
			case ProcedurePackage.PROCEDURE__PURPOSE:
				return purpose != PURPOSE_EDEFAULT;
			case ProcedurePackage.PROCEDURE__ACCURACY_CLASSES:
				return accuracyClasses != null;
			case ProcedurePackage.PROCEDURE__PROVISOS:
				return provisos != null && !provisos.isEmpty();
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
		result.append(" (name: ");
		result.append(name);
		result.append(", code: ");
		result.append(code);
		result.append(", specification: ");
		result.append(specification);
		result.append(", intervalMonths: ");
		result.append(intervalMonths);
		result.append(", asLeft: ");
		result.append(asLeft);
		result.append(", purpose: ");
		result.append(purpose);
		result.append(", accuracyClasses: ");
		result.append(accuracyClasses);
		result.append(')');
		return result.toString();
	}

} //ProcedureImpl
