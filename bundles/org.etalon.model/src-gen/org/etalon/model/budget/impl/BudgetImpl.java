/**
 */
package org.etalon.model.budget.impl;

import java.math.BigDecimal;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.etalon.model.budget.Budget;
import org.etalon.model.budget.BudgetPackage;
import org.etalon.model.budget.Correlation;
import org.etalon.model.budget.Input;
import org.etalon.model.budget.Output;
import org.etalon.model.budget.RoundingRule;

import org.etalon.model.common.Label;

import org.etalon.model.common.impl.DocumentImpl;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Budget</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.budget.impl.BudgetImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.etalon.model.budget.impl.BudgetImpl#getLabel <em>Label</em>}</li>
 *   <li>{@link org.etalon.model.budget.impl.BudgetImpl#getDescription <em>Description</em>}</li>
 *   <li>{@link org.etalon.model.budget.impl.BudgetImpl#getCoverageFactor <em>Coverage Factor</em>}</li>
 *   <li>{@link org.etalon.model.budget.impl.BudgetImpl#getCoverageProbability <em>Coverage Probability</em>}</li>
 *   <li>{@link org.etalon.model.budget.impl.BudgetImpl#getDigits <em>Digits</em>}</li>
 *   <li>{@link org.etalon.model.budget.impl.BudgetImpl#getRounding <em>Rounding</em>}</li>
 *   <li>{@link org.etalon.model.budget.impl.BudgetImpl#getOutputs <em>Outputs</em>}</li>
 *   <li>{@link org.etalon.model.budget.impl.BudgetImpl#getInputs <em>Inputs</em>}</li>
 *   <li>{@link org.etalon.model.budget.impl.BudgetImpl#getCorrelations <em>Correlations</em>}</li>
 *   <li>{@link org.etalon.model.budget.impl.BudgetImpl#isSecondOrder <em>Second Order</em>}</li>
 *   <li>{@link org.etalon.model.budget.impl.BudgetImpl#getIncluded <em>Included</em>}</li>
 *   <li>{@link org.etalon.model.budget.impl.BudgetImpl#getFile <em>File</em>}</li>
 * </ul>
 *
 * @generated
 */
public class BudgetImpl extends DocumentImpl implements Budget {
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
	 * The default value of the '{@link #getCoverageFactor() <em>Coverage Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCoverageFactor()
	 * @generated
	 * @ordered
	 */
	protected static final BigDecimal COVERAGE_FACTOR_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCoverageFactor() <em>Coverage Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCoverageFactor()
	 * @generated
	 * @ordered
	 */
	protected BigDecimal coverageFactor = COVERAGE_FACTOR_EDEFAULT;

	/**
	 * The default value of the '{@link #getCoverageProbability() <em>Coverage Probability</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCoverageProbability()
	 * @generated
	 * @ordered
	 */
	protected static final BigDecimal COVERAGE_PROBABILITY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCoverageProbability() <em>Coverage Probability</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCoverageProbability()
	 * @generated
	 * @ordered
	 */
	protected BigDecimal coverageProbability = COVERAGE_PROBABILITY_EDEFAULT;

	/**
	 * The default value of the '{@link #getDigits() <em>Digits</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDigits()
	 * @generated
	 * @ordered
	 */
	protected static final int DIGITS_EDEFAULT = 2;

	/**
	 * The cached value of the '{@link #getDigits() <em>Digits</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDigits()
	 * @generated
	 * @ordered
	 */
	protected int digits = DIGITS_EDEFAULT;

	/**
	 * The default value of the '{@link #getRounding() <em>Rounding</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRounding()
	 * @generated
	 * @ordered
	 */
	protected static final RoundingRule ROUNDING_EDEFAULT = RoundingRule.HALF_EVEN;

	/**
	 * The cached value of the '{@link #getRounding() <em>Rounding</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRounding()
	 * @generated
	 * @ordered
	 */
	protected RoundingRule rounding = ROUNDING_EDEFAULT;

	/**
	 * The cached value of the '{@link #getOutputs() <em>Outputs</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOutputs()
	 * @generated
	 * @ordered
	 */
	protected EList<Output> outputs;

	/**
	 * The cached value of the '{@link #getInputs() <em>Inputs</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInputs()
	 * @generated
	 * @ordered
	 */
	protected EList<Input> inputs;

	/**
	 * The cached value of the '{@link #getCorrelations() <em>Correlations</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCorrelations()
	 * @generated
	 * @ordered
	 */
	protected EList<Correlation> correlations;

	/**
	 * The default value of the '{@link #isSecondOrder() <em>Second Order</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSecondOrder()
	 * @generated
	 * @ordered
	 */
	protected static final boolean SECOND_ORDER_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isSecondOrder() <em>Second Order</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSecondOrder()
	 * @generated
	 * @ordered
	 */
	protected boolean secondOrder = SECOND_ORDER_EDEFAULT;

	/**
	 * The cached value of the '{@link #getIncluded() <em>Included</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getIncluded()
	 * @generated
	 * @ordered
	 */
	protected EList<Budget> included;

	/**
	 * The default value of the '{@link #getFile() <em>File</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFile()
	 * @generated
	 * @ordered
	 */
	protected static final String FILE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFile() <em>File</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFile()
	 * @generated
	 * @ordered
	 */
	protected String file = FILE_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected BudgetImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return BudgetPackage.Literals.BUDGET;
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
			eNotify(new ENotificationImpl(this, Notification.SET, BudgetPackage.BUDGET__NAME, oldName, name));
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
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, BudgetPackage.BUDGET__LABEL, oldLabel, newLabel);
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
				msgs = ((InternalEObject)label).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - BudgetPackage.BUDGET__LABEL, null, msgs);
			if (newLabel != null)
				msgs = ((InternalEObject)newLabel).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - BudgetPackage.BUDGET__LABEL, null, msgs);
			msgs = basicSetLabel(newLabel, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, BudgetPackage.BUDGET__LABEL, newLabel, newLabel));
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
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, BudgetPackage.BUDGET__DESCRIPTION, oldDescription, newDescription);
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
				msgs = ((InternalEObject)description).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - BudgetPackage.BUDGET__DESCRIPTION, null, msgs);
			if (newDescription != null)
				msgs = ((InternalEObject)newDescription).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - BudgetPackage.BUDGET__DESCRIPTION, null, msgs);
			msgs = basicSetDescription(newDescription, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, BudgetPackage.BUDGET__DESCRIPTION, newDescription, newDescription));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public BigDecimal getCoverageFactor() {
		return coverageFactor;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCoverageFactor(BigDecimal newCoverageFactor) {
		BigDecimal oldCoverageFactor = coverageFactor;
		coverageFactor = newCoverageFactor;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, BudgetPackage.BUDGET__COVERAGE_FACTOR, oldCoverageFactor, coverageFactor));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public BigDecimal getCoverageProbability() {
		return coverageProbability;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCoverageProbability(BigDecimal newCoverageProbability) {
		BigDecimal oldCoverageProbability = coverageProbability;
		coverageProbability = newCoverageProbability;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, BudgetPackage.BUDGET__COVERAGE_PROBABILITY, oldCoverageProbability, coverageProbability));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getDigits() {
		return digits;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDigits(int newDigits) {
		int oldDigits = digits;
		digits = newDigits;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, BudgetPackage.BUDGET__DIGITS, oldDigits, digits));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public RoundingRule getRounding() {
		return rounding;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRounding(RoundingRule newRounding) {
		RoundingRule oldRounding = rounding;
		rounding = newRounding == null ? ROUNDING_EDEFAULT : newRounding;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, BudgetPackage.BUDGET__ROUNDING, oldRounding, rounding));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Output> getOutputs() {
		if (outputs == null) {
			outputs = new EObjectContainmentEList<Output>(Output.class, this, BudgetPackage.BUDGET__OUTPUTS);
		}
		return outputs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Input> getInputs() {
		if (inputs == null) {
			inputs = new EObjectContainmentEList<Input>(Input.class, this, BudgetPackage.BUDGET__INPUTS);
		}
		return inputs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Correlation> getCorrelations() {
		if (correlations == null) {
			correlations = new EObjectContainmentEList<Correlation>(Correlation.class, this, BudgetPackage.BUDGET__CORRELATIONS);
		}
		return correlations;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSecondOrder() {
		return secondOrder;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSecondOrder(boolean newSecondOrder) {
		boolean oldSecondOrder = secondOrder;
		secondOrder = newSecondOrder;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, BudgetPackage.BUDGET__SECOND_ORDER, oldSecondOrder, secondOrder));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Budget> getIncluded() {
		if (included == null) {
			included = new EObjectContainmentEList<Budget>(Budget.class, this, BudgetPackage.BUDGET__INCLUDED);
		}
		return included;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getFile() {
		return file;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFile(String newFile) {
		String oldFile = file;
		file = newFile;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, BudgetPackage.BUDGET__FILE, oldFile, file));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case BudgetPackage.BUDGET__LABEL:
				return basicSetLabel(null, msgs);
			case BudgetPackage.BUDGET__DESCRIPTION:
				return basicSetDescription(null, msgs);
			case BudgetPackage.BUDGET__OUTPUTS:
				return ((InternalEList<?>)getOutputs()).basicRemove(otherEnd, msgs);
			case BudgetPackage.BUDGET__INPUTS:
				return ((InternalEList<?>)getInputs()).basicRemove(otherEnd, msgs);
			case BudgetPackage.BUDGET__CORRELATIONS:
				return ((InternalEList<?>)getCorrelations()).basicRemove(otherEnd, msgs);
			case BudgetPackage.BUDGET__INCLUDED:
				return ((InternalEList<?>)getIncluded()).basicRemove(otherEnd, msgs);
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
			case BudgetPackage.BUDGET__NAME:
				return getName();
			case BudgetPackage.BUDGET__LABEL:
				return getLabel();
			case BudgetPackage.BUDGET__DESCRIPTION:
				return getDescription();
			case BudgetPackage.BUDGET__COVERAGE_FACTOR:
				return getCoverageFactor();
			case BudgetPackage.BUDGET__COVERAGE_PROBABILITY:
				return getCoverageProbability();
			case BudgetPackage.BUDGET__DIGITS:
				return getDigits();
			case BudgetPackage.BUDGET__ROUNDING:
				return getRounding();
			case BudgetPackage.BUDGET__OUTPUTS:
				return getOutputs();
			case BudgetPackage.BUDGET__INPUTS:
				return getInputs();
			case BudgetPackage.BUDGET__CORRELATIONS:
				return getCorrelations();
			case BudgetPackage.BUDGET__SECOND_ORDER:
				return isSecondOrder();
			case BudgetPackage.BUDGET__INCLUDED:
				return getIncluded();
			case BudgetPackage.BUDGET__FILE:
				return getFile();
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
			case BudgetPackage.BUDGET__NAME:
				setName((String)newValue);
				return;
			case BudgetPackage.BUDGET__LABEL:
				setLabel((Label)newValue);
				return;
			case BudgetPackage.BUDGET__DESCRIPTION:
				setDescription((Label)newValue);
				return;
			case BudgetPackage.BUDGET__COVERAGE_FACTOR:
				setCoverageFactor((BigDecimal)newValue);
				return;
			case BudgetPackage.BUDGET__COVERAGE_PROBABILITY:
				setCoverageProbability((BigDecimal)newValue);
				return;
			case BudgetPackage.BUDGET__DIGITS:
				setDigits((Integer)newValue);
				return;
			case BudgetPackage.BUDGET__ROUNDING:
				setRounding((RoundingRule)newValue);
				return;
			case BudgetPackage.BUDGET__OUTPUTS:
				getOutputs().clear();
				getOutputs().addAll((Collection<? extends Output>)newValue);
				return;
			case BudgetPackage.BUDGET__INPUTS:
				getInputs().clear();
				getInputs().addAll((Collection<? extends Input>)newValue);
				return;
			case BudgetPackage.BUDGET__CORRELATIONS:
				getCorrelations().clear();
				getCorrelations().addAll((Collection<? extends Correlation>)newValue);
				return;
			case BudgetPackage.BUDGET__SECOND_ORDER:
				setSecondOrder((Boolean)newValue);
				return;
			case BudgetPackage.BUDGET__INCLUDED:
				getIncluded().clear();
				getIncluded().addAll((Collection<? extends Budget>)newValue);
				return;
			case BudgetPackage.BUDGET__FILE:
				setFile((String)newValue);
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
			case BudgetPackage.BUDGET__NAME:
				setName(NAME_EDEFAULT);
				return;
			case BudgetPackage.BUDGET__LABEL:
				setLabel((Label)null);
				return;
			case BudgetPackage.BUDGET__DESCRIPTION:
				setDescription((Label)null);
				return;
			case BudgetPackage.BUDGET__COVERAGE_FACTOR:
				setCoverageFactor(COVERAGE_FACTOR_EDEFAULT);
				return;
			case BudgetPackage.BUDGET__COVERAGE_PROBABILITY:
				setCoverageProbability(COVERAGE_PROBABILITY_EDEFAULT);
				return;
			case BudgetPackage.BUDGET__DIGITS:
				setDigits(DIGITS_EDEFAULT);
				return;
			case BudgetPackage.BUDGET__ROUNDING:
				setRounding(ROUNDING_EDEFAULT);
				return;
			case BudgetPackage.BUDGET__OUTPUTS:
				getOutputs().clear();
				return;
			case BudgetPackage.BUDGET__INPUTS:
				getInputs().clear();
				return;
			case BudgetPackage.BUDGET__CORRELATIONS:
				getCorrelations().clear();
				return;
			case BudgetPackage.BUDGET__SECOND_ORDER:
				setSecondOrder(SECOND_ORDER_EDEFAULT);
				return;
			case BudgetPackage.BUDGET__INCLUDED:
				getIncluded().clear();
				return;
			case BudgetPackage.BUDGET__FILE:
				setFile(FILE_EDEFAULT);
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
			case BudgetPackage.BUDGET__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case BudgetPackage.BUDGET__LABEL:
				return label != null;
			case BudgetPackage.BUDGET__DESCRIPTION:
				return description != null;
			case BudgetPackage.BUDGET__COVERAGE_FACTOR:
				return COVERAGE_FACTOR_EDEFAULT == null ? coverageFactor != null : !COVERAGE_FACTOR_EDEFAULT.equals(coverageFactor);
			case BudgetPackage.BUDGET__COVERAGE_PROBABILITY:
				return COVERAGE_PROBABILITY_EDEFAULT == null ? coverageProbability != null : !COVERAGE_PROBABILITY_EDEFAULT.equals(coverageProbability);
			case BudgetPackage.BUDGET__DIGITS:
				return digits != DIGITS_EDEFAULT;
			case BudgetPackage.BUDGET__ROUNDING:
				return rounding != ROUNDING_EDEFAULT;
			case BudgetPackage.BUDGET__OUTPUTS:
				return outputs != null && !outputs.isEmpty();
			case BudgetPackage.BUDGET__INPUTS:
				return inputs != null && !inputs.isEmpty();
			case BudgetPackage.BUDGET__CORRELATIONS:
				return correlations != null && !correlations.isEmpty();
			case BudgetPackage.BUDGET__SECOND_ORDER:
				return secondOrder != SECOND_ORDER_EDEFAULT;
			case BudgetPackage.BUDGET__INCLUDED:
				return included != null && !included.isEmpty();
			case BudgetPackage.BUDGET__FILE:
				return FILE_EDEFAULT == null ? file != null : !FILE_EDEFAULT.equals(file);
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
		result.append(", coverageFactor: ");
		result.append(coverageFactor);
		result.append(", coverageProbability: ");
		result.append(coverageProbability);
		result.append(", digits: ");
		result.append(digits);
		result.append(", rounding: ");
		result.append(rounding);
		result.append(", secondOrder: ");
		result.append(secondOrder);
		result.append(", file: ");
		result.append(file);
		result.append(')');
		return result.toString();
	}

} //BudgetImpl
