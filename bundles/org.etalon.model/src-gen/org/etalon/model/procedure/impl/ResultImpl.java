/**
 */
package org.etalon.model.procedure.impl;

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

import org.etalon.model.budget.UnitSource;

import org.etalon.model.common.Label;

import org.etalon.model.procedure.Limit;
import org.etalon.model.procedure.ProcedurePackage;
import org.etalon.model.procedure.Result;
import org.etalon.model.procedure.ResultScope;
import org.etalon.model.procedure.SingleReadings;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Result</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.procedure.impl.ResultImpl#getQuantity <em>Quantity</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.ResultImpl#getScope <em>Scope</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.ResultImpl#getFormula <em>Formula</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.ResultImpl#getUnit <em>Unit</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.ResultImpl#getPrintedUnit <em>Printed Unit</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.ResultImpl#isSigned <em>Signed</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.ResultImpl#getDecimals <em>Decimals</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.ResultImpl#isItemInPercentOfSpan <em>Item In Percent Of Span</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.ResultImpl#getBudget <em>Budget</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.ResultImpl#isAsFoundOnly <em>As Found Only</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.ResultImpl#getLabel <em>Label</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.ResultImpl#getLimits <em>Limits</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.ResultImpl#getUnitOf <em>Unit Of</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.ResultImpl#getWhen <em>When</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.ResultImpl#getNominal <em>Nominal</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.ResultImpl#getSingleReadings <em>Single Readings</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.ResultImpl#getLeastUncertainty <em>Least Uncertainty</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.ResultImpl#getDecimalsFrom <em>Decimals From</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.ResultImpl#getAlsoUnit <em>Also Unit</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.ResultImpl#getAlsoTimes <em>Also Times</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.ResultImpl#isAuxiliary <em>Auxiliary</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ResultImpl extends MinimalEObjectImpl.Container implements Result {
	/**
	 * The default value of the '{@link #getQuantity() <em>Quantity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getQuantity()
	 * @generated
	 * @ordered
	 */
	protected static final String QUANTITY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getQuantity() <em>Quantity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getQuantity()
	 * @generated
	 * @ordered
	 */
	protected String quantity = QUANTITY_EDEFAULT;

	/**
	 * The default value of the '{@link #getScope() <em>Scope</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScope()
	 * @generated
	 * @ordered
	 */
	protected static final ResultScope SCOPE_EDEFAULT = ResultScope.POINT;

	/**
	 * The cached value of the '{@link #getScope() <em>Scope</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScope()
	 * @generated
	 * @ordered
	 */
	protected ResultScope scope = SCOPE_EDEFAULT;

	/**
	 * The default value of the '{@link #getFormula() <em>Formula</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFormula()
	 * @generated
	 * @ordered
	 */
	protected static final String FORMULA_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFormula() <em>Formula</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFormula()
	 * @generated
	 * @ordered
	 */
	protected String formula = FORMULA_EDEFAULT;

	/**
	 * The default value of the '{@link #getUnit() <em>Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUnit()
	 * @generated
	 * @ordered
	 */
	protected static final String UNIT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getUnit() <em>Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUnit()
	 * @generated
	 * @ordered
	 */
	protected String unit = UNIT_EDEFAULT;

	/**
	 * The default value of the '{@link #getPrintedUnit() <em>Printed Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPrintedUnit()
	 * @generated
	 * @ordered
	 */
	protected static final String PRINTED_UNIT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPrintedUnit() <em>Printed Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPrintedUnit()
	 * @generated
	 * @ordered
	 */
	protected String printedUnit = PRINTED_UNIT_EDEFAULT;

	/**
	 * The default value of the '{@link #isSigned() <em>Signed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSigned()
	 * @generated
	 * @ordered
	 */
	protected static final boolean SIGNED_EDEFAULT = true;

	/**
	 * The cached value of the '{@link #isSigned() <em>Signed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSigned()
	 * @generated
	 * @ordered
	 */
	protected boolean signed = SIGNED_EDEFAULT;

	/**
	 * The default value of the '{@link #getDecimals() <em>Decimals</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDecimals()
	 * @generated
	 * @ordered
	 */
	protected static final int DECIMALS_EDEFAULT = 2;

	/**
	 * The cached value of the '{@link #getDecimals() <em>Decimals</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDecimals()
	 * @generated
	 * @ordered
	 */
	protected int decimals = DECIMALS_EDEFAULT;

	/**
	 * The default value of the '{@link #isItemInPercentOfSpan() <em>Item In Percent Of Span</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isItemInPercentOfSpan()
	 * @generated
	 * @ordered
	 */
	protected static final boolean ITEM_IN_PERCENT_OF_SPAN_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isItemInPercentOfSpan() <em>Item In Percent Of Span</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isItemInPercentOfSpan()
	 * @generated
	 * @ordered
	 */
	protected boolean itemInPercentOfSpan = ITEM_IN_PERCENT_OF_SPAN_EDEFAULT;

	/**
	 * The default value of the '{@link #getBudget() <em>Budget</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBudget()
	 * @generated
	 * @ordered
	 */
	protected static final String BUDGET_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getBudget() <em>Budget</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBudget()
	 * @generated
	 * @ordered
	 */
	protected String budget = BUDGET_EDEFAULT;

	/**
	 * The default value of the '{@link #isAsFoundOnly() <em>As Found Only</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isAsFoundOnly()
	 * @generated
	 * @ordered
	 */
	protected static final boolean AS_FOUND_ONLY_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isAsFoundOnly() <em>As Found Only</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isAsFoundOnly()
	 * @generated
	 * @ordered
	 */
	protected boolean asFoundOnly = AS_FOUND_ONLY_EDEFAULT;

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
	 * The cached value of the '{@link #getLimits() <em>Limits</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLimits()
	 * @generated
	 * @ordered
	 */
	protected EList<Limit> limits;

	/**
	 * The default value of the '{@link #getUnitOf() <em>Unit Of</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUnitOf()
	 * @generated
	 * @ordered
	 */
	protected static final UnitSource UNIT_OF_EDEFAULT = UnitSource.FIXED;

	/**
	 * The cached value of the '{@link #getUnitOf() <em>Unit Of</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUnitOf()
	 * @generated
	 * @ordered
	 */
	protected UnitSource unitOf = UNIT_OF_EDEFAULT;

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
	 * The default value of the '{@link #getNominal() <em>Nominal</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNominal()
	 * @generated
	 * @ordered
	 */
	protected static final String NOMINAL_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getNominal() <em>Nominal</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNominal()
	 * @generated
	 * @ordered
	 */
	protected String nominal = NOMINAL_EDEFAULT;

	/**
	 * The default value of the '{@link #getSingleReadings() <em>Single Readings</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSingleReadings()
	 * @generated
	 * @ordered
	 */
	protected static final SingleReadings SINGLE_READINGS_EDEFAULT = SingleReadings.UNCHECKED;

	/**
	 * The cached value of the '{@link #getSingleReadings() <em>Single Readings</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSingleReadings()
	 * @generated
	 * @ordered
	 */
	protected SingleReadings singleReadings = SINGLE_READINGS_EDEFAULT;

	/**
	 * The default value of the '{@link #getLeastUncertainty() <em>Least Uncertainty</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLeastUncertainty()
	 * @generated
	 * @ordered
	 */
	protected static final String LEAST_UNCERTAINTY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLeastUncertainty() <em>Least Uncertainty</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLeastUncertainty()
	 * @generated
	 * @ordered
	 */
	protected String leastUncertainty = LEAST_UNCERTAINTY_EDEFAULT;

	/**
	 * The default value of the '{@link #getDecimalsFrom() <em>Decimals From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDecimalsFrom()
	 * @generated
	 * @ordered
	 */
	protected static final String DECIMALS_FROM_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDecimalsFrom() <em>Decimals From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDecimalsFrom()
	 * @generated
	 * @ordered
	 */
	protected String decimalsFrom = DECIMALS_FROM_EDEFAULT;

	/**
	 * The default value of the '{@link #getAlsoUnit() <em>Also Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAlsoUnit()
	 * @generated
	 * @ordered
	 */
	protected static final String ALSO_UNIT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getAlsoUnit() <em>Also Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAlsoUnit()
	 * @generated
	 * @ordered
	 */
	protected String alsoUnit = ALSO_UNIT_EDEFAULT;

	/**
	 * The default value of the '{@link #getAlsoTimes() <em>Also Times</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAlsoTimes()
	 * @generated
	 * @ordered
	 */
	protected static final String ALSO_TIMES_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getAlsoTimes() <em>Also Times</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAlsoTimes()
	 * @generated
	 * @ordered
	 */
	protected String alsoTimes = ALSO_TIMES_EDEFAULT;

	/**
	 * The default value of the '{@link #isAuxiliary() <em>Auxiliary</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isAuxiliary()
	 * @generated
	 * @ordered
	 */
	protected static final boolean AUXILIARY_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isAuxiliary() <em>Auxiliary</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isAuxiliary()
	 * @generated
	 * @ordered
	 */
	protected boolean auxiliary = AUXILIARY_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ResultImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ProcedurePackage.Literals.RESULT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getQuantity() {
		return quantity;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setQuantity(String newQuantity) {
		String oldQuantity = quantity;
		quantity = newQuantity;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.RESULT__QUANTITY, oldQuantity, quantity));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ResultScope getScope() {
		return scope;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setScope(ResultScope newScope) {
		ResultScope oldScope = scope;
		scope = newScope == null ? SCOPE_EDEFAULT : newScope;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.RESULT__SCOPE, oldScope, scope));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getFormula() {
		return formula;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFormula(String newFormula) {
		String oldFormula = formula;
		formula = newFormula;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.RESULT__FORMULA, oldFormula, formula));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getUnit() {
		return unit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setUnit(String newUnit) {
		String oldUnit = unit;
		unit = newUnit;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.RESULT__UNIT, oldUnit, unit));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getPrintedUnit() {
		return printedUnit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPrintedUnit(String newPrintedUnit) {
		String oldPrintedUnit = printedUnit;
		printedUnit = newPrintedUnit;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.RESULT__PRINTED_UNIT, oldPrintedUnit, printedUnit));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSigned() {
		return signed;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSigned(boolean newSigned) {
		boolean oldSigned = signed;
		signed = newSigned;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.RESULT__SIGNED, oldSigned, signed));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getDecimals() {
		return decimals;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDecimals(int newDecimals) {
		int oldDecimals = decimals;
		decimals = newDecimals;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.RESULT__DECIMALS, oldDecimals, decimals));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isItemInPercentOfSpan() {
		return itemInPercentOfSpan;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setItemInPercentOfSpan(boolean newItemInPercentOfSpan) {
		boolean oldItemInPercentOfSpan = itemInPercentOfSpan;
		itemInPercentOfSpan = newItemInPercentOfSpan;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.RESULT__ITEM_IN_PERCENT_OF_SPAN, oldItemInPercentOfSpan, itemInPercentOfSpan));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getBudget() {
		return budget;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBudget(String newBudget) {
		String oldBudget = budget;
		budget = newBudget;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.RESULT__BUDGET, oldBudget, budget));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isAsFoundOnly() {
		return asFoundOnly;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAsFoundOnly(boolean newAsFoundOnly) {
		boolean oldAsFoundOnly = asFoundOnly;
		asFoundOnly = newAsFoundOnly;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.RESULT__AS_FOUND_ONLY, oldAsFoundOnly, asFoundOnly));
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
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ProcedurePackage.RESULT__LABEL, oldLabel, newLabel);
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
				msgs = ((InternalEObject)label).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ProcedurePackage.RESULT__LABEL, null, msgs);
			if (newLabel != null)
				msgs = ((InternalEObject)newLabel).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ProcedurePackage.RESULT__LABEL, null, msgs);
			msgs = basicSetLabel(newLabel, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.RESULT__LABEL, newLabel, newLabel));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Limit> getLimits() {
		if (limits == null) {
			limits = new EObjectContainmentEList<Limit>(Limit.class, this, ProcedurePackage.RESULT__LIMITS);
		}
		return limits;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public UnitSource getUnitOf() {
		return unitOf;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setUnitOf(UnitSource newUnitOf) {
		UnitSource oldUnitOf = unitOf;
		unitOf = newUnitOf == null ? UNIT_OF_EDEFAULT : newUnitOf;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.RESULT__UNIT_OF, oldUnitOf, unitOf));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.RESULT__WHEN, oldWhen, when));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getNominal() {
		return nominal;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setNominal(String newNominal) {
		String oldNominal = nominal;
		nominal = newNominal;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.RESULT__NOMINAL, oldNominal, nominal));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public SingleReadings getSingleReadings() {
		return singleReadings;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSingleReadings(SingleReadings newSingleReadings) {
		SingleReadings oldSingleReadings = singleReadings;
		singleReadings = newSingleReadings == null ? SINGLE_READINGS_EDEFAULT : newSingleReadings;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.RESULT__SINGLE_READINGS, oldSingleReadings, singleReadings));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getLeastUncertainty() {
		return leastUncertainty;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLeastUncertainty(String newLeastUncertainty) {
		String oldLeastUncertainty = leastUncertainty;
		leastUncertainty = newLeastUncertainty;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.RESULT__LEAST_UNCERTAINTY, oldLeastUncertainty, leastUncertainty));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getDecimalsFrom() {
		return decimalsFrom;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDecimalsFrom(String newDecimalsFrom) {
		String oldDecimalsFrom = decimalsFrom;
		decimalsFrom = newDecimalsFrom;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.RESULT__DECIMALS_FROM, oldDecimalsFrom, decimalsFrom));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getAlsoUnit() {
		return alsoUnit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAlsoUnit(String newAlsoUnit) {
		String oldAlsoUnit = alsoUnit;
		alsoUnit = newAlsoUnit;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.RESULT__ALSO_UNIT, oldAlsoUnit, alsoUnit));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getAlsoTimes() {
		return alsoTimes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAlsoTimes(String newAlsoTimes) {
		String oldAlsoTimes = alsoTimes;
		alsoTimes = newAlsoTimes;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.RESULT__ALSO_TIMES, oldAlsoTimes, alsoTimes));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isAuxiliary() {
		return auxiliary;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAuxiliary(boolean newAuxiliary) {
		boolean oldAuxiliary = auxiliary;
		auxiliary = newAuxiliary;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.RESULT__AUXILIARY, oldAuxiliary, auxiliary));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ProcedurePackage.RESULT__LABEL:
				return basicSetLabel(null, msgs);
			case ProcedurePackage.RESULT__LIMITS:
				return ((InternalEList<?>)getLimits()).basicRemove(otherEnd, msgs);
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
			case ProcedurePackage.RESULT__QUANTITY:
				return getQuantity();
			case ProcedurePackage.RESULT__SCOPE:
				return getScope();
			case ProcedurePackage.RESULT__FORMULA:
				return getFormula();
			case ProcedurePackage.RESULT__UNIT:
				return getUnit();
			case ProcedurePackage.RESULT__PRINTED_UNIT:
				return getPrintedUnit();
			case ProcedurePackage.RESULT__SIGNED:
				return isSigned();
			case ProcedurePackage.RESULT__DECIMALS:
				return getDecimals();
			case ProcedurePackage.RESULT__ITEM_IN_PERCENT_OF_SPAN:
				return isItemInPercentOfSpan();
			case ProcedurePackage.RESULT__BUDGET:
				return getBudget();
			case ProcedurePackage.RESULT__AS_FOUND_ONLY:
				return isAsFoundOnly();
			case ProcedurePackage.RESULT__LABEL:
				return getLabel();
			case ProcedurePackage.RESULT__LIMITS:
				return getLimits();
			case ProcedurePackage.RESULT__UNIT_OF:
				return getUnitOf();
			case ProcedurePackage.RESULT__WHEN:
				return getWhen();
			case ProcedurePackage.RESULT__NOMINAL:
				return getNominal();
			case ProcedurePackage.RESULT__SINGLE_READINGS:
				return getSingleReadings();
			case ProcedurePackage.RESULT__LEAST_UNCERTAINTY:
				return getLeastUncertainty();
			case ProcedurePackage.RESULT__DECIMALS_FROM:
				return getDecimalsFrom();
			case ProcedurePackage.RESULT__ALSO_UNIT:
				return getAlsoUnit();
			case ProcedurePackage.RESULT__ALSO_TIMES:
				return getAlsoTimes();
			case ProcedurePackage.RESULT__AUXILIARY:
				return isAuxiliary();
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
			case ProcedurePackage.RESULT__QUANTITY:
				setQuantity((String)newValue);
				return;
			case ProcedurePackage.RESULT__SCOPE:
				setScope((ResultScope)newValue);
				return;
			case ProcedurePackage.RESULT__FORMULA:
				setFormula((String)newValue);
				return;
			case ProcedurePackage.RESULT__UNIT:
				setUnit((String)newValue);
				return;
			case ProcedurePackage.RESULT__PRINTED_UNIT:
				setPrintedUnit((String)newValue);
				return;
			case ProcedurePackage.RESULT__SIGNED:
				setSigned((Boolean)newValue);
				return;
			case ProcedurePackage.RESULT__DECIMALS:
				setDecimals((Integer)newValue);
				return;
			case ProcedurePackage.RESULT__ITEM_IN_PERCENT_OF_SPAN:
				setItemInPercentOfSpan((Boolean)newValue);
				return;
			case ProcedurePackage.RESULT__BUDGET:
				setBudget((String)newValue);
				return;
			case ProcedurePackage.RESULT__AS_FOUND_ONLY:
				setAsFoundOnly((Boolean)newValue);
				return;
			case ProcedurePackage.RESULT__LABEL:
				setLabel((Label)newValue);
				return;
			case ProcedurePackage.RESULT__LIMITS:
				getLimits().clear();
				getLimits().addAll((Collection<? extends Limit>)newValue);
				return;
			case ProcedurePackage.RESULT__UNIT_OF:
				setUnitOf((UnitSource)newValue);
				return;
			case ProcedurePackage.RESULT__WHEN:
				setWhen((String)newValue);
				return;
			case ProcedurePackage.RESULT__NOMINAL:
				setNominal((String)newValue);
				return;
			case ProcedurePackage.RESULT__SINGLE_READINGS:
				setSingleReadings((SingleReadings)newValue);
				return;
			case ProcedurePackage.RESULT__LEAST_UNCERTAINTY:
				setLeastUncertainty((String)newValue);
				return;
			case ProcedurePackage.RESULT__DECIMALS_FROM:
				setDecimalsFrom((String)newValue);
				return;
			case ProcedurePackage.RESULT__ALSO_UNIT:
				setAlsoUnit((String)newValue);
				return;
			case ProcedurePackage.RESULT__ALSO_TIMES:
				setAlsoTimes((String)newValue);
				return;
			case ProcedurePackage.RESULT__AUXILIARY:
				setAuxiliary((Boolean)newValue);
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
			case ProcedurePackage.RESULT__QUANTITY:
				setQuantity(QUANTITY_EDEFAULT);
				return;
			case ProcedurePackage.RESULT__SCOPE:
				setScope(SCOPE_EDEFAULT);
				return;
			case ProcedurePackage.RESULT__FORMULA:
				setFormula(FORMULA_EDEFAULT);
				return;
			case ProcedurePackage.RESULT__UNIT:
				setUnit(UNIT_EDEFAULT);
				return;
			case ProcedurePackage.RESULT__PRINTED_UNIT:
				setPrintedUnit(PRINTED_UNIT_EDEFAULT);
				return;
			case ProcedurePackage.RESULT__SIGNED:
				setSigned(SIGNED_EDEFAULT);
				return;
			case ProcedurePackage.RESULT__DECIMALS:
				setDecimals(DECIMALS_EDEFAULT);
				return;
			case ProcedurePackage.RESULT__ITEM_IN_PERCENT_OF_SPAN:
				setItemInPercentOfSpan(ITEM_IN_PERCENT_OF_SPAN_EDEFAULT);
				return;
			case ProcedurePackage.RESULT__BUDGET:
				setBudget(BUDGET_EDEFAULT);
				return;
			case ProcedurePackage.RESULT__AS_FOUND_ONLY:
				setAsFoundOnly(AS_FOUND_ONLY_EDEFAULT);
				return;
			case ProcedurePackage.RESULT__LABEL:
				setLabel((Label)null);
				return;
			case ProcedurePackage.RESULT__LIMITS:
				getLimits().clear();
				return;
			case ProcedurePackage.RESULT__UNIT_OF:
				setUnitOf(UNIT_OF_EDEFAULT);
				return;
			case ProcedurePackage.RESULT__WHEN:
				setWhen(WHEN_EDEFAULT);
				return;
			case ProcedurePackage.RESULT__NOMINAL:
				setNominal(NOMINAL_EDEFAULT);
				return;
			case ProcedurePackage.RESULT__SINGLE_READINGS:
				setSingleReadings(SINGLE_READINGS_EDEFAULT);
				return;
			case ProcedurePackage.RESULT__LEAST_UNCERTAINTY:
				setLeastUncertainty(LEAST_UNCERTAINTY_EDEFAULT);
				return;
			case ProcedurePackage.RESULT__DECIMALS_FROM:
				setDecimalsFrom(DECIMALS_FROM_EDEFAULT);
				return;
			case ProcedurePackage.RESULT__ALSO_UNIT:
				setAlsoUnit(ALSO_UNIT_EDEFAULT);
				return;
			case ProcedurePackage.RESULT__ALSO_TIMES:
				setAlsoTimes(ALSO_TIMES_EDEFAULT);
				return;
			case ProcedurePackage.RESULT__AUXILIARY:
				setAuxiliary(AUXILIARY_EDEFAULT);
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
			case ProcedurePackage.RESULT__QUANTITY:
				return QUANTITY_EDEFAULT == null ? quantity != null : !QUANTITY_EDEFAULT.equals(quantity);
			case ProcedurePackage.RESULT__SCOPE:
				return scope != SCOPE_EDEFAULT;
			case ProcedurePackage.RESULT__FORMULA:
				return FORMULA_EDEFAULT == null ? formula != null : !FORMULA_EDEFAULT.equals(formula);
			case ProcedurePackage.RESULT__UNIT:
				return UNIT_EDEFAULT == null ? unit != null : !UNIT_EDEFAULT.equals(unit);
			case ProcedurePackage.RESULT__PRINTED_UNIT:
				return PRINTED_UNIT_EDEFAULT == null ? printedUnit != null : !PRINTED_UNIT_EDEFAULT.equals(printedUnit);
			case ProcedurePackage.RESULT__SIGNED:
				return signed != SIGNED_EDEFAULT;
			case ProcedurePackage.RESULT__DECIMALS:
				return decimals != DECIMALS_EDEFAULT;
			case ProcedurePackage.RESULT__ITEM_IN_PERCENT_OF_SPAN:
				return itemInPercentOfSpan != ITEM_IN_PERCENT_OF_SPAN_EDEFAULT;
			case ProcedurePackage.RESULT__BUDGET:
				return BUDGET_EDEFAULT == null ? budget != null : !BUDGET_EDEFAULT.equals(budget);
			case ProcedurePackage.RESULT__AS_FOUND_ONLY:
				return asFoundOnly != AS_FOUND_ONLY_EDEFAULT;
			case ProcedurePackage.RESULT__LABEL:
				return label != null;
			case ProcedurePackage.RESULT__LIMITS:
				return limits != null && !limits.isEmpty();
			case ProcedurePackage.RESULT__UNIT_OF:
				return unitOf != UNIT_OF_EDEFAULT;
			case ProcedurePackage.RESULT__WHEN:
				return WHEN_EDEFAULT == null ? when != null : !WHEN_EDEFAULT.equals(when);
			case ProcedurePackage.RESULT__NOMINAL:
				return NOMINAL_EDEFAULT == null ? nominal != null : !NOMINAL_EDEFAULT.equals(nominal);
			case ProcedurePackage.RESULT__SINGLE_READINGS:
				return singleReadings != SINGLE_READINGS_EDEFAULT;
			case ProcedurePackage.RESULT__LEAST_UNCERTAINTY:
				return LEAST_UNCERTAINTY_EDEFAULT == null ? leastUncertainty != null : !LEAST_UNCERTAINTY_EDEFAULT.equals(leastUncertainty);
			case ProcedurePackage.RESULT__DECIMALS_FROM:
				return DECIMALS_FROM_EDEFAULT == null ? decimalsFrom != null : !DECIMALS_FROM_EDEFAULT.equals(decimalsFrom);
			case ProcedurePackage.RESULT__ALSO_UNIT:
				return ALSO_UNIT_EDEFAULT == null ? alsoUnit != null : !ALSO_UNIT_EDEFAULT.equals(alsoUnit);
			case ProcedurePackage.RESULT__ALSO_TIMES:
				return ALSO_TIMES_EDEFAULT == null ? alsoTimes != null : !ALSO_TIMES_EDEFAULT.equals(alsoTimes);
			case ProcedurePackage.RESULT__AUXILIARY:
				return auxiliary != AUXILIARY_EDEFAULT;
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
		result.append(" (quantity: ");
		result.append(quantity);
		result.append(", scope: ");
		result.append(scope);
		result.append(", formula: ");
		result.append(formula);
		result.append(", unit: ");
		result.append(unit);
		result.append(", printedUnit: ");
		result.append(printedUnit);
		result.append(", signed: ");
		result.append(signed);
		result.append(", decimals: ");
		result.append(decimals);
		result.append(", itemInPercentOfSpan: ");
		result.append(itemInPercentOfSpan);
		result.append(", budget: ");
		result.append(budget);
		result.append(", asFoundOnly: ");
		result.append(asFoundOnly);
		result.append(", unitOf: ");
		result.append(unitOf);
		result.append(", when: ");
		result.append(when);
		result.append(", nominal: ");
		result.append(nominal);
		result.append(", singleReadings: ");
		result.append(singleReadings);
		result.append(", leastUncertainty: ");
		result.append(leastUncertainty);
		result.append(", decimalsFrom: ");
		result.append(decimalsFrom);
		result.append(", alsoUnit: ");
		result.append(alsoUnit);
		result.append(", alsoTimes: ");
		result.append(alsoTimes);
		result.append(", auxiliary: ");
		result.append(auxiliary);
		result.append(')');
		return result.toString();
	}

} //ResultImpl
