/**
 */
package org.etalon.spec.orifice.model.impl;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.etalon.model.common.impl.DocumentImpl;

import org.etalon.spec.orifice.model.Duty;
import org.etalon.spec.orifice.model.Fluid;
import org.etalon.spec.orifice.model.Instruments;
import org.etalon.spec.orifice.model.Order;
import org.etalon.spec.orifice.model.OrificeDesign;
import org.etalon.spec.orifice.model.OrificePackage;
import org.etalon.spec.orifice.model.Piping;
import org.etalon.spec.orifice.model.Plate;
import org.etalon.spec.orifice.model.Unknown;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Design</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.spec.orifice.model.impl.OrificeDesignImpl#getSolveFor <em>Solve For</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.impl.OrificeDesignImpl#isExampleData <em>Example Data</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.impl.OrificeDesignImpl#getOrder <em>Order</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.impl.OrificeDesignImpl#getFluid <em>Fluid</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.impl.OrificeDesignImpl#getPlate <em>Plate</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.impl.OrificeDesignImpl#getDuty <em>Duty</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.impl.OrificeDesignImpl#getInstruments <em>Instruments</em>}</li>
 *   <li>{@link org.etalon.spec.orifice.model.impl.OrificeDesignImpl#getPiping <em>Piping</em>}</li>
 * </ul>
 *
 * @generated
 */
public class OrificeDesignImpl extends DocumentImpl implements OrificeDesign {
	/**
	 * The default value of the '{@link #getSolveFor() <em>Solve For</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSolveFor()
	 * @generated
	 * @ordered
	 */
	protected static final Unknown SOLVE_FOR_EDEFAULT = Unknown.FLOW;

	/**
	 * The cached value of the '{@link #getSolveFor() <em>Solve For</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSolveFor()
	 * @generated
	 * @ordered
	 */
	protected Unknown solveFor = SOLVE_FOR_EDEFAULT;

	/**
	 * The default value of the '{@link #isExampleData() <em>Example Data</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isExampleData()
	 * @generated
	 * @ordered
	 */
	protected static final boolean EXAMPLE_DATA_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isExampleData() <em>Example Data</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isExampleData()
	 * @generated
	 * @ordered
	 */
	protected boolean exampleData = EXAMPLE_DATA_EDEFAULT;

	/**
	 * The cached value of the '{@link #getOrder() <em>Order</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOrder()
	 * @generated
	 * @ordered
	 */
	protected Order order;

	/**
	 * The cached value of the '{@link #getFluid() <em>Fluid</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFluid()
	 * @generated
	 * @ordered
	 */
	protected Fluid fluid;

	/**
	 * The cached value of the '{@link #getPlate() <em>Plate</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPlate()
	 * @generated
	 * @ordered
	 */
	protected Plate plate;

	/**
	 * The cached value of the '{@link #getDuty() <em>Duty</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDuty()
	 * @generated
	 * @ordered
	 */
	protected Duty duty;

	/**
	 * The cached value of the '{@link #getInstruments() <em>Instruments</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInstruments()
	 * @generated
	 * @ordered
	 */
	protected Instruments instruments;

	/**
	 * The cached value of the '{@link #getPiping() <em>Piping</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPiping()
	 * @generated
	 * @ordered
	 */
	protected Piping piping;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected OrificeDesignImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return OrificePackage.Literals.ORIFICE_DESIGN;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Unknown getSolveFor() {
		return solveFor;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSolveFor(Unknown newSolveFor) {
		Unknown oldSolveFor = solveFor;
		solveFor = newSolveFor == null ? SOLVE_FOR_EDEFAULT : newSolveFor;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.ORIFICE_DESIGN__SOLVE_FOR, oldSolveFor, solveFor));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isExampleData() {
		return exampleData;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setExampleData(boolean newExampleData) {
		boolean oldExampleData = exampleData;
		exampleData = newExampleData;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.ORIFICE_DESIGN__EXAMPLE_DATA, oldExampleData, exampleData));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Order getOrder() {
		return order;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetOrder(Order newOrder, NotificationChain msgs) {
		Order oldOrder = order;
		order = newOrder;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, OrificePackage.ORIFICE_DESIGN__ORDER, oldOrder, newOrder);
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
	public void setOrder(Order newOrder) {
		if (newOrder != order) {
			NotificationChain msgs = null;
			if (order != null)
				msgs = ((InternalEObject)order).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - OrificePackage.ORIFICE_DESIGN__ORDER, null, msgs);
			if (newOrder != null)
				msgs = ((InternalEObject)newOrder).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - OrificePackage.ORIFICE_DESIGN__ORDER, null, msgs);
			msgs = basicSetOrder(newOrder, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.ORIFICE_DESIGN__ORDER, newOrder, newOrder));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Fluid getFluid() {
		return fluid;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetFluid(Fluid newFluid, NotificationChain msgs) {
		Fluid oldFluid = fluid;
		fluid = newFluid;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, OrificePackage.ORIFICE_DESIGN__FLUID, oldFluid, newFluid);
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
	public void setFluid(Fluid newFluid) {
		if (newFluid != fluid) {
			NotificationChain msgs = null;
			if (fluid != null)
				msgs = ((InternalEObject)fluid).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - OrificePackage.ORIFICE_DESIGN__FLUID, null, msgs);
			if (newFluid != null)
				msgs = ((InternalEObject)newFluid).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - OrificePackage.ORIFICE_DESIGN__FLUID, null, msgs);
			msgs = basicSetFluid(newFluid, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.ORIFICE_DESIGN__FLUID, newFluid, newFluid));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Plate getPlate() {
		return plate;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetPlate(Plate newPlate, NotificationChain msgs) {
		Plate oldPlate = plate;
		plate = newPlate;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, OrificePackage.ORIFICE_DESIGN__PLATE, oldPlate, newPlate);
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
	public void setPlate(Plate newPlate) {
		if (newPlate != plate) {
			NotificationChain msgs = null;
			if (plate != null)
				msgs = ((InternalEObject)plate).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - OrificePackage.ORIFICE_DESIGN__PLATE, null, msgs);
			if (newPlate != null)
				msgs = ((InternalEObject)newPlate).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - OrificePackage.ORIFICE_DESIGN__PLATE, null, msgs);
			msgs = basicSetPlate(newPlate, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.ORIFICE_DESIGN__PLATE, newPlate, newPlate));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Duty getDuty() {
		return duty;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetDuty(Duty newDuty, NotificationChain msgs) {
		Duty oldDuty = duty;
		duty = newDuty;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, OrificePackage.ORIFICE_DESIGN__DUTY, oldDuty, newDuty);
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
	public void setDuty(Duty newDuty) {
		if (newDuty != duty) {
			NotificationChain msgs = null;
			if (duty != null)
				msgs = ((InternalEObject)duty).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - OrificePackage.ORIFICE_DESIGN__DUTY, null, msgs);
			if (newDuty != null)
				msgs = ((InternalEObject)newDuty).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - OrificePackage.ORIFICE_DESIGN__DUTY, null, msgs);
			msgs = basicSetDuty(newDuty, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.ORIFICE_DESIGN__DUTY, newDuty, newDuty));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Instruments getInstruments() {
		return instruments;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetInstruments(Instruments newInstruments, NotificationChain msgs) {
		Instruments oldInstruments = instruments;
		instruments = newInstruments;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, OrificePackage.ORIFICE_DESIGN__INSTRUMENTS, oldInstruments, newInstruments);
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
	public void setInstruments(Instruments newInstruments) {
		if (newInstruments != instruments) {
			NotificationChain msgs = null;
			if (instruments != null)
				msgs = ((InternalEObject)instruments).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - OrificePackage.ORIFICE_DESIGN__INSTRUMENTS, null, msgs);
			if (newInstruments != null)
				msgs = ((InternalEObject)newInstruments).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - OrificePackage.ORIFICE_DESIGN__INSTRUMENTS, null, msgs);
			msgs = basicSetInstruments(newInstruments, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.ORIFICE_DESIGN__INSTRUMENTS, newInstruments, newInstruments));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Piping getPiping() {
		return piping;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetPiping(Piping newPiping, NotificationChain msgs) {
		Piping oldPiping = piping;
		piping = newPiping;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, OrificePackage.ORIFICE_DESIGN__PIPING, oldPiping, newPiping);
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
	public void setPiping(Piping newPiping) {
		if (newPiping != piping) {
			NotificationChain msgs = null;
			if (piping != null)
				msgs = ((InternalEObject)piping).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - OrificePackage.ORIFICE_DESIGN__PIPING, null, msgs);
			if (newPiping != null)
				msgs = ((InternalEObject)newPiping).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - OrificePackage.ORIFICE_DESIGN__PIPING, null, msgs);
			msgs = basicSetPiping(newPiping, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OrificePackage.ORIFICE_DESIGN__PIPING, newPiping, newPiping));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case OrificePackage.ORIFICE_DESIGN__ORDER:
				return basicSetOrder(null, msgs);
			case OrificePackage.ORIFICE_DESIGN__FLUID:
				return basicSetFluid(null, msgs);
			case OrificePackage.ORIFICE_DESIGN__PLATE:
				return basicSetPlate(null, msgs);
			case OrificePackage.ORIFICE_DESIGN__DUTY:
				return basicSetDuty(null, msgs);
			case OrificePackage.ORIFICE_DESIGN__INSTRUMENTS:
				return basicSetInstruments(null, msgs);
			case OrificePackage.ORIFICE_DESIGN__PIPING:
				return basicSetPiping(null, msgs);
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
			case OrificePackage.ORIFICE_DESIGN__SOLVE_FOR:
				return getSolveFor();
			case OrificePackage.ORIFICE_DESIGN__EXAMPLE_DATA:
				return isExampleData();
			case OrificePackage.ORIFICE_DESIGN__ORDER:
				return getOrder();
			case OrificePackage.ORIFICE_DESIGN__FLUID:
				return getFluid();
			case OrificePackage.ORIFICE_DESIGN__PLATE:
				return getPlate();
			case OrificePackage.ORIFICE_DESIGN__DUTY:
				return getDuty();
			case OrificePackage.ORIFICE_DESIGN__INSTRUMENTS:
				return getInstruments();
			case OrificePackage.ORIFICE_DESIGN__PIPING:
				return getPiping();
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
			case OrificePackage.ORIFICE_DESIGN__SOLVE_FOR:
				setSolveFor((Unknown)newValue);
				return;
			case OrificePackage.ORIFICE_DESIGN__EXAMPLE_DATA:
				setExampleData((Boolean)newValue);
				return;
			case OrificePackage.ORIFICE_DESIGN__ORDER:
				setOrder((Order)newValue);
				return;
			case OrificePackage.ORIFICE_DESIGN__FLUID:
				setFluid((Fluid)newValue);
				return;
			case OrificePackage.ORIFICE_DESIGN__PLATE:
				setPlate((Plate)newValue);
				return;
			case OrificePackage.ORIFICE_DESIGN__DUTY:
				setDuty((Duty)newValue);
				return;
			case OrificePackage.ORIFICE_DESIGN__INSTRUMENTS:
				setInstruments((Instruments)newValue);
				return;
			case OrificePackage.ORIFICE_DESIGN__PIPING:
				setPiping((Piping)newValue);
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
			case OrificePackage.ORIFICE_DESIGN__SOLVE_FOR:
				setSolveFor(SOLVE_FOR_EDEFAULT);
				return;
			case OrificePackage.ORIFICE_DESIGN__EXAMPLE_DATA:
				setExampleData(EXAMPLE_DATA_EDEFAULT);
				return;
			case OrificePackage.ORIFICE_DESIGN__ORDER:
				setOrder((Order)null);
				return;
			case OrificePackage.ORIFICE_DESIGN__FLUID:
				setFluid((Fluid)null);
				return;
			case OrificePackage.ORIFICE_DESIGN__PLATE:
				setPlate((Plate)null);
				return;
			case OrificePackage.ORIFICE_DESIGN__DUTY:
				setDuty((Duty)null);
				return;
			case OrificePackage.ORIFICE_DESIGN__INSTRUMENTS:
				setInstruments((Instruments)null);
				return;
			case OrificePackage.ORIFICE_DESIGN__PIPING:
				setPiping((Piping)null);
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
			case OrificePackage.ORIFICE_DESIGN__SOLVE_FOR:
				return solveFor != SOLVE_FOR_EDEFAULT;
			case OrificePackage.ORIFICE_DESIGN__EXAMPLE_DATA:
				return exampleData != EXAMPLE_DATA_EDEFAULT;
			case OrificePackage.ORIFICE_DESIGN__ORDER:
				return order != null;
			case OrificePackage.ORIFICE_DESIGN__FLUID:
				return fluid != null;
			case OrificePackage.ORIFICE_DESIGN__PLATE:
				return plate != null;
			case OrificePackage.ORIFICE_DESIGN__DUTY:
				return duty != null;
			case OrificePackage.ORIFICE_DESIGN__INSTRUMENTS:
				return instruments != null;
			case OrificePackage.ORIFICE_DESIGN__PIPING:
				return piping != null;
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
		result.append(" (solveFor: ");
		result.append(solveFor);
		result.append(", exampleData: ");
		result.append(exampleData);
		result.append(')');
		return result.toString();
	}

} //OrificeDesignImpl
