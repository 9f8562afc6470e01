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

import org.etalon.model.method.ExtraValue;
import org.etalon.model.method.Series;

import org.etalon.model.procedure.Points;
import org.etalon.model.procedure.ProcedurePackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Points</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.procedure.impl.PointsImpl#getSetPoints <em>Set Points</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.PointsImpl#isSetPointsRequired <em>Set Points Required</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.PointsImpl#getMinimumPoints <em>Minimum Points</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.PointsImpl#getMaximumPoints <em>Maximum Points</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.PointsImpl#isFixedPointsAllowed <em>Fixed Points Allowed</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.PointsImpl#isNonZeroReference <em>Non Zero Reference</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.PointsImpl#isZeroRequired <em>Zero Required</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.PointsImpl#isSpreadRequired <em>Spread Required</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.PointsImpl#isSegmentChangesRequired <em>Segment Changes Required</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.PointsImpl#isStrokes <em>Strokes</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.PointsImpl#getCycles <em>Cycles</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.PointsImpl#getRepeats <em>Repeats</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.PointsImpl#getDwellSeconds <em>Dwell Seconds</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.PointsImpl#getStability <em>Stability</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.PointsImpl#getStabilitySeconds <em>Stability Seconds</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.PointsImpl#getShares <em>Shares</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.PointsImpl#isNumberedMarks <em>Numbered Marks</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.PointsImpl#isRangeLimitsRequired <em>Range Limits Required</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.PointsImpl#isCustomerMayChoose <em>Customer May Choose</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.PointsImpl#getMinimumPointsFrom <em>Minimum Points From</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.PointsImpl#getCyclesFrom <em>Cycles From</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.PointsImpl#isAwayFromZero <em>Away From Zero</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.PointsImpl#getHoldSeconds <em>Hold Seconds</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.PointsImpl#getHoldSecondsFrom <em>Hold Seconds From</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.PointsImpl#isSwitching <em>Switching</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.PointsImpl#getRate <em>Rate</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.PointsImpl#getCorrection <em>Correction</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.PointsImpl#getSeries <em>Series</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.PointsImpl#getExtras <em>Extras</em>}</li>
 *   <li>{@link org.etalon.model.procedure.impl.PointsImpl#getLowestPointFrom <em>Lowest Point From</em>}</li>
 * </ul>
 *
 * @generated
 */
public class PointsImpl extends ItemImpl implements Points {
	/**
	 * The cached value of the '{@link #getSetPoints() <em>Set Points</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSetPoints()
	 * @generated
	 * @ordered
	 */
	protected List<BigDecimal> setPoints;

	/**
	 * The default value of the '{@link #isSetPointsRequired() <em>Set Points Required</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetPointsRequired()
	 * @generated
	 * @ordered
	 */
	protected static final boolean SET_POINTS_REQUIRED_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isSetPointsRequired() <em>Set Points Required</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetPointsRequired()
	 * @generated
	 * @ordered
	 */
	protected boolean setPointsRequired = SET_POINTS_REQUIRED_EDEFAULT;

	/**
	 * The default value of the '{@link #getMinimumPoints() <em>Minimum Points</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMinimumPoints()
	 * @generated
	 * @ordered
	 */
	protected static final int MINIMUM_POINTS_EDEFAULT = 1;

	/**
	 * The cached value of the '{@link #getMinimumPoints() <em>Minimum Points</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMinimumPoints()
	 * @generated
	 * @ordered
	 */
	protected int minimumPoints = MINIMUM_POINTS_EDEFAULT;

	/**
	 * The default value of the '{@link #getMaximumPoints() <em>Maximum Points</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaximumPoints()
	 * @generated
	 * @ordered
	 */
	protected static final int MAXIMUM_POINTS_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getMaximumPoints() <em>Maximum Points</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaximumPoints()
	 * @generated
	 * @ordered
	 */
	protected int maximumPoints = MAXIMUM_POINTS_EDEFAULT;

	/**
	 * The default value of the '{@link #isFixedPointsAllowed() <em>Fixed Points Allowed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isFixedPointsAllowed()
	 * @generated
	 * @ordered
	 */
	protected static final boolean FIXED_POINTS_ALLOWED_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isFixedPointsAllowed() <em>Fixed Points Allowed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isFixedPointsAllowed()
	 * @generated
	 * @ordered
	 */
	protected boolean fixedPointsAllowed = FIXED_POINTS_ALLOWED_EDEFAULT;

	/**
	 * The default value of the '{@link #isNonZeroReference() <em>Non Zero Reference</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isNonZeroReference()
	 * @generated
	 * @ordered
	 */
	protected static final boolean NON_ZERO_REFERENCE_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isNonZeroReference() <em>Non Zero Reference</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isNonZeroReference()
	 * @generated
	 * @ordered
	 */
	protected boolean nonZeroReference = NON_ZERO_REFERENCE_EDEFAULT;

	/**
	 * The default value of the '{@link #isZeroRequired() <em>Zero Required</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isZeroRequired()
	 * @generated
	 * @ordered
	 */
	protected static final boolean ZERO_REQUIRED_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isZeroRequired() <em>Zero Required</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isZeroRequired()
	 * @generated
	 * @ordered
	 */
	protected boolean zeroRequired = ZERO_REQUIRED_EDEFAULT;

	/**
	 * The default value of the '{@link #isSpreadRequired() <em>Spread Required</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSpreadRequired()
	 * @generated
	 * @ordered
	 */
	protected static final boolean SPREAD_REQUIRED_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isSpreadRequired() <em>Spread Required</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSpreadRequired()
	 * @generated
	 * @ordered
	 */
	protected boolean spreadRequired = SPREAD_REQUIRED_EDEFAULT;

	/**
	 * The default value of the '{@link #isSegmentChangesRequired() <em>Segment Changes Required</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSegmentChangesRequired()
	 * @generated
	 * @ordered
	 */
	protected static final boolean SEGMENT_CHANGES_REQUIRED_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isSegmentChangesRequired() <em>Segment Changes Required</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSegmentChangesRequired()
	 * @generated
	 * @ordered
	 */
	protected boolean segmentChangesRequired = SEGMENT_CHANGES_REQUIRED_EDEFAULT;

	/**
	 * The default value of the '{@link #isStrokes() <em>Strokes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isStrokes()
	 * @generated
	 * @ordered
	 */
	protected static final boolean STROKES_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isStrokes() <em>Strokes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isStrokes()
	 * @generated
	 * @ordered
	 */
	protected boolean strokes = STROKES_EDEFAULT;

	/**
	 * The default value of the '{@link #getCycles() <em>Cycles</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCycles()
	 * @generated
	 * @ordered
	 */
	protected static final int CYCLES_EDEFAULT = 1;

	/**
	 * The cached value of the '{@link #getCycles() <em>Cycles</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCycles()
	 * @generated
	 * @ordered
	 */
	protected int cycles = CYCLES_EDEFAULT;

	/**
	 * The default value of the '{@link #getRepeats() <em>Repeats</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRepeats()
	 * @generated
	 * @ordered
	 */
	protected static final int REPEATS_EDEFAULT = 1;

	/**
	 * The cached value of the '{@link #getRepeats() <em>Repeats</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRepeats()
	 * @generated
	 * @ordered
	 */
	protected int repeats = REPEATS_EDEFAULT;

	/**
	 * The default value of the '{@link #getDwellSeconds() <em>Dwell Seconds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDwellSeconds()
	 * @generated
	 * @ordered
	 */
	protected static final int DWELL_SECONDS_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getDwellSeconds() <em>Dwell Seconds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDwellSeconds()
	 * @generated
	 * @ordered
	 */
	protected int dwellSeconds = DWELL_SECONDS_EDEFAULT;

	/**
	 * The default value of the '{@link #getStability() <em>Stability</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStability()
	 * @generated
	 * @ordered
	 */
	protected static final String STABILITY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getStability() <em>Stability</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStability()
	 * @generated
	 * @ordered
	 */
	protected String stability = STABILITY_EDEFAULT;

	/**
	 * The default value of the '{@link #getStabilitySeconds() <em>Stability Seconds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStabilitySeconds()
	 * @generated
	 * @ordered
	 */
	protected static final int STABILITY_SECONDS_EDEFAULT = 5;

	/**
	 * The cached value of the '{@link #getStabilitySeconds() <em>Stability Seconds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStabilitySeconds()
	 * @generated
	 * @ordered
	 */
	protected int stabilitySeconds = STABILITY_SECONDS_EDEFAULT;

	/**
	 * The cached value of the '{@link #getShares() <em>Shares</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getShares()
	 * @generated
	 * @ordered
	 */
	protected List<BigDecimal> shares;

	/**
	 * The default value of the '{@link #isNumberedMarks() <em>Numbered Marks</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isNumberedMarks()
	 * @generated
	 * @ordered
	 */
	protected static final boolean NUMBERED_MARKS_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isNumberedMarks() <em>Numbered Marks</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isNumberedMarks()
	 * @generated
	 * @ordered
	 */
	protected boolean numberedMarks = NUMBERED_MARKS_EDEFAULT;

	/**
	 * The default value of the '{@link #isRangeLimitsRequired() <em>Range Limits Required</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isRangeLimitsRequired()
	 * @generated
	 * @ordered
	 */
	protected static final boolean RANGE_LIMITS_REQUIRED_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isRangeLimitsRequired() <em>Range Limits Required</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isRangeLimitsRequired()
	 * @generated
	 * @ordered
	 */
	protected boolean rangeLimitsRequired = RANGE_LIMITS_REQUIRED_EDEFAULT;

	/**
	 * The default value of the '{@link #isCustomerMayChoose() <em>Customer May Choose</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isCustomerMayChoose()
	 * @generated
	 * @ordered
	 */
	protected static final boolean CUSTOMER_MAY_CHOOSE_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isCustomerMayChoose() <em>Customer May Choose</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isCustomerMayChoose()
	 * @generated
	 * @ordered
	 */
	protected boolean customerMayChoose = CUSTOMER_MAY_CHOOSE_EDEFAULT;

	/**
	 * The default value of the '{@link #getMinimumPointsFrom() <em>Minimum Points From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMinimumPointsFrom()
	 * @generated
	 * @ordered
	 */
	protected static final String MINIMUM_POINTS_FROM_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMinimumPointsFrom() <em>Minimum Points From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMinimumPointsFrom()
	 * @generated
	 * @ordered
	 */
	protected String minimumPointsFrom = MINIMUM_POINTS_FROM_EDEFAULT;

	/**
	 * The default value of the '{@link #getCyclesFrom() <em>Cycles From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCyclesFrom()
	 * @generated
	 * @ordered
	 */
	protected static final String CYCLES_FROM_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCyclesFrom() <em>Cycles From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCyclesFrom()
	 * @generated
	 * @ordered
	 */
	protected String cyclesFrom = CYCLES_FROM_EDEFAULT;

	/**
	 * The default value of the '{@link #isAwayFromZero() <em>Away From Zero</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isAwayFromZero()
	 * @generated
	 * @ordered
	 */
	protected static final boolean AWAY_FROM_ZERO_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isAwayFromZero() <em>Away From Zero</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isAwayFromZero()
	 * @generated
	 * @ordered
	 */
	protected boolean awayFromZero = AWAY_FROM_ZERO_EDEFAULT;

	/**
	 * The default value of the '{@link #getHoldSeconds() <em>Hold Seconds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHoldSeconds()
	 * @generated
	 * @ordered
	 */
	protected static final int HOLD_SECONDS_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getHoldSeconds() <em>Hold Seconds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHoldSeconds()
	 * @generated
	 * @ordered
	 */
	protected int holdSeconds = HOLD_SECONDS_EDEFAULT;

	/**
	 * The default value of the '{@link #getHoldSecondsFrom() <em>Hold Seconds From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHoldSecondsFrom()
	 * @generated
	 * @ordered
	 */
	protected static final String HOLD_SECONDS_FROM_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getHoldSecondsFrom() <em>Hold Seconds From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHoldSecondsFrom()
	 * @generated
	 * @ordered
	 */
	protected String holdSecondsFrom = HOLD_SECONDS_FROM_EDEFAULT;

	/**
	 * The default value of the '{@link #isSwitching() <em>Switching</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSwitching()
	 * @generated
	 * @ordered
	 */
	protected static final boolean SWITCHING_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isSwitching() <em>Switching</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSwitching()
	 * @generated
	 * @ordered
	 */
	protected boolean switching = SWITCHING_EDEFAULT;

	/**
	 * The default value of the '{@link #getRate() <em>Rate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRate()
	 * @generated
	 * @ordered
	 */
	protected static final String RATE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRate() <em>Rate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRate()
	 * @generated
	 * @ordered
	 */
	protected String rate = RATE_EDEFAULT;

	/**
	 * The default value of the '{@link #getCorrection() <em>Correction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCorrection()
	 * @generated
	 * @ordered
	 */
	protected static final String CORRECTION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCorrection() <em>Correction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCorrection()
	 * @generated
	 * @ordered
	 */
	protected String correction = CORRECTION_EDEFAULT;

	/**
	 * The cached value of the '{@link #getSeries() <em>Series</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeries()
	 * @generated
	 * @ordered
	 */
	protected EList<Series> series;

	/**
	 * The cached value of the '{@link #getExtras() <em>Extras</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getExtras()
	 * @generated
	 * @ordered
	 */
	protected EList<ExtraValue> extras;

	/**
	 * The default value of the '{@link #getLowestPointFrom() <em>Lowest Point From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLowestPointFrom()
	 * @generated
	 * @ordered
	 */
	protected static final String LOWEST_POINT_FROM_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLowestPointFrom() <em>Lowest Point From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLowestPointFrom()
	 * @generated
	 * @ordered
	 */
	protected String lowestPointFrom = LOWEST_POINT_FROM_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected PointsImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ProcedurePackage.Literals.POINTS;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public List<BigDecimal> getSetPoints() {
		return setPoints;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSetPoints(List<BigDecimal> newSetPoints) {
		List<BigDecimal> oldSetPoints = setPoints;
		setPoints = newSetPoints;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.POINTS__SET_POINTS, oldSetPoints, setPoints));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetPointsRequired() {
		return setPointsRequired;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSetPointsRequired(boolean newSetPointsRequired) {
		boolean oldSetPointsRequired = setPointsRequired;
		setPointsRequired = newSetPointsRequired;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.POINTS__SET_POINTS_REQUIRED, oldSetPointsRequired, setPointsRequired));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getMinimumPoints() {
		return minimumPoints;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMinimumPoints(int newMinimumPoints) {
		int oldMinimumPoints = minimumPoints;
		minimumPoints = newMinimumPoints;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.POINTS__MINIMUM_POINTS, oldMinimumPoints, minimumPoints));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getMaximumPoints() {
		return maximumPoints;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMaximumPoints(int newMaximumPoints) {
		int oldMaximumPoints = maximumPoints;
		maximumPoints = newMaximumPoints;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.POINTS__MAXIMUM_POINTS, oldMaximumPoints, maximumPoints));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isFixedPointsAllowed() {
		return fixedPointsAllowed;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFixedPointsAllowed(boolean newFixedPointsAllowed) {
		boolean oldFixedPointsAllowed = fixedPointsAllowed;
		fixedPointsAllowed = newFixedPointsAllowed;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.POINTS__FIXED_POINTS_ALLOWED, oldFixedPointsAllowed, fixedPointsAllowed));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isNonZeroReference() {
		return nonZeroReference;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setNonZeroReference(boolean newNonZeroReference) {
		boolean oldNonZeroReference = nonZeroReference;
		nonZeroReference = newNonZeroReference;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.POINTS__NON_ZERO_REFERENCE, oldNonZeroReference, nonZeroReference));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isZeroRequired() {
		return zeroRequired;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setZeroRequired(boolean newZeroRequired) {
		boolean oldZeroRequired = zeroRequired;
		zeroRequired = newZeroRequired;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.POINTS__ZERO_REQUIRED, oldZeroRequired, zeroRequired));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSpreadRequired() {
		return spreadRequired;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSpreadRequired(boolean newSpreadRequired) {
		boolean oldSpreadRequired = spreadRequired;
		spreadRequired = newSpreadRequired;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.POINTS__SPREAD_REQUIRED, oldSpreadRequired, spreadRequired));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSegmentChangesRequired() {
		return segmentChangesRequired;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSegmentChangesRequired(boolean newSegmentChangesRequired) {
		boolean oldSegmentChangesRequired = segmentChangesRequired;
		segmentChangesRequired = newSegmentChangesRequired;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.POINTS__SEGMENT_CHANGES_REQUIRED, oldSegmentChangesRequired, segmentChangesRequired));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isStrokes() {
		return strokes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStrokes(boolean newStrokes) {
		boolean oldStrokes = strokes;
		strokes = newStrokes;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.POINTS__STROKES, oldStrokes, strokes));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getCycles() {
		return cycles;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCycles(int newCycles) {
		int oldCycles = cycles;
		cycles = newCycles;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.POINTS__CYCLES, oldCycles, cycles));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getRepeats() {
		return repeats;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRepeats(int newRepeats) {
		int oldRepeats = repeats;
		repeats = newRepeats;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.POINTS__REPEATS, oldRepeats, repeats));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getDwellSeconds() {
		return dwellSeconds;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDwellSeconds(int newDwellSeconds) {
		int oldDwellSeconds = dwellSeconds;
		dwellSeconds = newDwellSeconds;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.POINTS__DWELL_SECONDS, oldDwellSeconds, dwellSeconds));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getStability() {
		return stability;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStability(String newStability) {
		String oldStability = stability;
		stability = newStability;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.POINTS__STABILITY, oldStability, stability));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getStabilitySeconds() {
		return stabilitySeconds;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStabilitySeconds(int newStabilitySeconds) {
		int oldStabilitySeconds = stabilitySeconds;
		stabilitySeconds = newStabilitySeconds;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.POINTS__STABILITY_SECONDS, oldStabilitySeconds, stabilitySeconds));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public List<BigDecimal> getShares() {
		return shares;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setShares(List<BigDecimal> newShares) {
		List<BigDecimal> oldShares = shares;
		shares = newShares;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.POINTS__SHARES, oldShares, shares));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isNumberedMarks() {
		return numberedMarks;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setNumberedMarks(boolean newNumberedMarks) {
		boolean oldNumberedMarks = numberedMarks;
		numberedMarks = newNumberedMarks;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.POINTS__NUMBERED_MARKS, oldNumberedMarks, numberedMarks));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isRangeLimitsRequired() {
		return rangeLimitsRequired;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRangeLimitsRequired(boolean newRangeLimitsRequired) {
		boolean oldRangeLimitsRequired = rangeLimitsRequired;
		rangeLimitsRequired = newRangeLimitsRequired;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.POINTS__RANGE_LIMITS_REQUIRED, oldRangeLimitsRequired, rangeLimitsRequired));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isCustomerMayChoose() {
		return customerMayChoose;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCustomerMayChoose(boolean newCustomerMayChoose) {
		boolean oldCustomerMayChoose = customerMayChoose;
		customerMayChoose = newCustomerMayChoose;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.POINTS__CUSTOMER_MAY_CHOOSE, oldCustomerMayChoose, customerMayChoose));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getMinimumPointsFrom() {
		return minimumPointsFrom;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMinimumPointsFrom(String newMinimumPointsFrom) {
		String oldMinimumPointsFrom = minimumPointsFrom;
		minimumPointsFrom = newMinimumPointsFrom;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.POINTS__MINIMUM_POINTS_FROM, oldMinimumPointsFrom, minimumPointsFrom));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getCyclesFrom() {
		return cyclesFrom;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCyclesFrom(String newCyclesFrom) {
		String oldCyclesFrom = cyclesFrom;
		cyclesFrom = newCyclesFrom;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.POINTS__CYCLES_FROM, oldCyclesFrom, cyclesFrom));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isAwayFromZero() {
		return awayFromZero;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAwayFromZero(boolean newAwayFromZero) {
		boolean oldAwayFromZero = awayFromZero;
		awayFromZero = newAwayFromZero;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.POINTS__AWAY_FROM_ZERO, oldAwayFromZero, awayFromZero));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getHoldSeconds() {
		return holdSeconds;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHoldSeconds(int newHoldSeconds) {
		int oldHoldSeconds = holdSeconds;
		holdSeconds = newHoldSeconds;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.POINTS__HOLD_SECONDS, oldHoldSeconds, holdSeconds));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getHoldSecondsFrom() {
		return holdSecondsFrom;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHoldSecondsFrom(String newHoldSecondsFrom) {
		String oldHoldSecondsFrom = holdSecondsFrom;
		holdSecondsFrom = newHoldSecondsFrom;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.POINTS__HOLD_SECONDS_FROM, oldHoldSecondsFrom, holdSecondsFrom));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSwitching() {
		return switching;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSwitching(boolean newSwitching) {
		boolean oldSwitching = switching;
		switching = newSwitching;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.POINTS__SWITCHING, oldSwitching, switching));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getRate() {
		return rate;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRate(String newRate) {
		String oldRate = rate;
		rate = newRate;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.POINTS__RATE, oldRate, rate));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getCorrection() {
		return correction;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCorrection(String newCorrection) {
		String oldCorrection = correction;
		correction = newCorrection;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.POINTS__CORRECTION, oldCorrection, correction));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Series> getSeries() {
		if (series == null) {
			series = new EObjectContainmentEList<Series>(Series.class, this, ProcedurePackage.POINTS__SERIES);
		}
		return series;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<ExtraValue> getExtras() {
		if (extras == null) {
			extras = new EObjectContainmentEList<ExtraValue>(ExtraValue.class, this, ProcedurePackage.POINTS__EXTRAS);
		}
		return extras;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getLowestPointFrom() {
		return lowestPointFrom;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLowestPointFrom(String newLowestPointFrom) {
		String oldLowestPointFrom = lowestPointFrom;
		lowestPointFrom = newLowestPointFrom;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProcedurePackage.POINTS__LOWEST_POINT_FROM, oldLowestPointFrom, lowestPointFrom));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ProcedurePackage.POINTS__SERIES:
				return ((InternalEList<?>)getSeries()).basicRemove(otherEnd, msgs);
			case ProcedurePackage.POINTS__EXTRAS:
				return ((InternalEList<?>)getExtras()).basicRemove(otherEnd, msgs);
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
			case ProcedurePackage.POINTS__SET_POINTS:
				return getSetPoints();
			case ProcedurePackage.POINTS__SET_POINTS_REQUIRED:
				return isSetPointsRequired();
			case ProcedurePackage.POINTS__MINIMUM_POINTS:
				return getMinimumPoints();
			case ProcedurePackage.POINTS__MAXIMUM_POINTS:
				return getMaximumPoints();
			case ProcedurePackage.POINTS__FIXED_POINTS_ALLOWED:
				return isFixedPointsAllowed();
			case ProcedurePackage.POINTS__NON_ZERO_REFERENCE:
				return isNonZeroReference();
			case ProcedurePackage.POINTS__ZERO_REQUIRED:
				return isZeroRequired();
			case ProcedurePackage.POINTS__SPREAD_REQUIRED:
				return isSpreadRequired();
			case ProcedurePackage.POINTS__SEGMENT_CHANGES_REQUIRED:
				return isSegmentChangesRequired();
			case ProcedurePackage.POINTS__STROKES:
				return isStrokes();
			case ProcedurePackage.POINTS__CYCLES:
				return getCycles();
			case ProcedurePackage.POINTS__REPEATS:
				return getRepeats();
			case ProcedurePackage.POINTS__DWELL_SECONDS:
				return getDwellSeconds();
			case ProcedurePackage.POINTS__STABILITY:
				return getStability();
			case ProcedurePackage.POINTS__STABILITY_SECONDS:
				return getStabilitySeconds();
			case ProcedurePackage.POINTS__SHARES:
				return getShares();
			case ProcedurePackage.POINTS__NUMBERED_MARKS:
				return isNumberedMarks();
			case ProcedurePackage.POINTS__RANGE_LIMITS_REQUIRED:
				return isRangeLimitsRequired();
			case ProcedurePackage.POINTS__CUSTOMER_MAY_CHOOSE:
				return isCustomerMayChoose();
			case ProcedurePackage.POINTS__MINIMUM_POINTS_FROM:
				return getMinimumPointsFrom();
			case ProcedurePackage.POINTS__CYCLES_FROM:
				return getCyclesFrom();
			case ProcedurePackage.POINTS__AWAY_FROM_ZERO:
				return isAwayFromZero();
			case ProcedurePackage.POINTS__HOLD_SECONDS:
				return getHoldSeconds();
			case ProcedurePackage.POINTS__HOLD_SECONDS_FROM:
				return getHoldSecondsFrom();
			case ProcedurePackage.POINTS__SWITCHING:
				return isSwitching();
			case ProcedurePackage.POINTS__RATE:
				return getRate();
			case ProcedurePackage.POINTS__CORRECTION:
				return getCorrection();
			case ProcedurePackage.POINTS__SERIES:
				return getSeries();
			case ProcedurePackage.POINTS__EXTRAS:
				return getExtras();
			case ProcedurePackage.POINTS__LOWEST_POINT_FROM:
				return getLowestPointFrom();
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
			case ProcedurePackage.POINTS__SET_POINTS:
				setSetPoints((List<BigDecimal>)newValue);
				return;
			case ProcedurePackage.POINTS__SET_POINTS_REQUIRED:
				setSetPointsRequired((Boolean)newValue);
				return;
			case ProcedurePackage.POINTS__MINIMUM_POINTS:
				setMinimumPoints((Integer)newValue);
				return;
			case ProcedurePackage.POINTS__MAXIMUM_POINTS:
				setMaximumPoints((Integer)newValue);
				return;
			case ProcedurePackage.POINTS__FIXED_POINTS_ALLOWED:
				setFixedPointsAllowed((Boolean)newValue);
				return;
			case ProcedurePackage.POINTS__NON_ZERO_REFERENCE:
				setNonZeroReference((Boolean)newValue);
				return;
			case ProcedurePackage.POINTS__ZERO_REQUIRED:
				setZeroRequired((Boolean)newValue);
				return;
			case ProcedurePackage.POINTS__SPREAD_REQUIRED:
				setSpreadRequired((Boolean)newValue);
				return;
			case ProcedurePackage.POINTS__SEGMENT_CHANGES_REQUIRED:
				setSegmentChangesRequired((Boolean)newValue);
				return;
			case ProcedurePackage.POINTS__STROKES:
				setStrokes((Boolean)newValue);
				return;
			case ProcedurePackage.POINTS__CYCLES:
				setCycles((Integer)newValue);
				return;
			case ProcedurePackage.POINTS__REPEATS:
				setRepeats((Integer)newValue);
				return;
			case ProcedurePackage.POINTS__DWELL_SECONDS:
				setDwellSeconds((Integer)newValue);
				return;
			case ProcedurePackage.POINTS__STABILITY:
				setStability((String)newValue);
				return;
			case ProcedurePackage.POINTS__STABILITY_SECONDS:
				setStabilitySeconds((Integer)newValue);
				return;
			case ProcedurePackage.POINTS__SHARES:
				setShares((List<BigDecimal>)newValue);
				return;
			case ProcedurePackage.POINTS__NUMBERED_MARKS:
				setNumberedMarks((Boolean)newValue);
				return;
			case ProcedurePackage.POINTS__RANGE_LIMITS_REQUIRED:
				setRangeLimitsRequired((Boolean)newValue);
				return;
			case ProcedurePackage.POINTS__CUSTOMER_MAY_CHOOSE:
				setCustomerMayChoose((Boolean)newValue);
				return;
			case ProcedurePackage.POINTS__MINIMUM_POINTS_FROM:
				setMinimumPointsFrom((String)newValue);
				return;
			case ProcedurePackage.POINTS__CYCLES_FROM:
				setCyclesFrom((String)newValue);
				return;
			case ProcedurePackage.POINTS__AWAY_FROM_ZERO:
				setAwayFromZero((Boolean)newValue);
				return;
			case ProcedurePackage.POINTS__HOLD_SECONDS:
				setHoldSeconds((Integer)newValue);
				return;
			case ProcedurePackage.POINTS__HOLD_SECONDS_FROM:
				setHoldSecondsFrom((String)newValue);
				return;
			case ProcedurePackage.POINTS__SWITCHING:
				setSwitching((Boolean)newValue);
				return;
			case ProcedurePackage.POINTS__RATE:
				setRate((String)newValue);
				return;
			case ProcedurePackage.POINTS__CORRECTION:
				setCorrection((String)newValue);
				return;
			case ProcedurePackage.POINTS__SERIES:
				getSeries().clear();
				getSeries().addAll((Collection<? extends Series>)newValue);
				return;
			case ProcedurePackage.POINTS__EXTRAS:
				getExtras().clear();
				getExtras().addAll((Collection<? extends ExtraValue>)newValue);
				return;
			case ProcedurePackage.POINTS__LOWEST_POINT_FROM:
				setLowestPointFrom((String)newValue);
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
			case ProcedurePackage.POINTS__SET_POINTS:
				setSetPoints((List<BigDecimal>)null);
				return;
			case ProcedurePackage.POINTS__SET_POINTS_REQUIRED:
				setSetPointsRequired(SET_POINTS_REQUIRED_EDEFAULT);
				return;
			case ProcedurePackage.POINTS__MINIMUM_POINTS:
				setMinimumPoints(MINIMUM_POINTS_EDEFAULT);
				return;
			case ProcedurePackage.POINTS__MAXIMUM_POINTS:
				setMaximumPoints(MAXIMUM_POINTS_EDEFAULT);
				return;
			case ProcedurePackage.POINTS__FIXED_POINTS_ALLOWED:
				setFixedPointsAllowed(FIXED_POINTS_ALLOWED_EDEFAULT);
				return;
			case ProcedurePackage.POINTS__NON_ZERO_REFERENCE:
				setNonZeroReference(NON_ZERO_REFERENCE_EDEFAULT);
				return;
			case ProcedurePackage.POINTS__ZERO_REQUIRED:
				setZeroRequired(ZERO_REQUIRED_EDEFAULT);
				return;
			case ProcedurePackage.POINTS__SPREAD_REQUIRED:
				setSpreadRequired(SPREAD_REQUIRED_EDEFAULT);
				return;
			case ProcedurePackage.POINTS__SEGMENT_CHANGES_REQUIRED:
				setSegmentChangesRequired(SEGMENT_CHANGES_REQUIRED_EDEFAULT);
				return;
			case ProcedurePackage.POINTS__STROKES:
				setStrokes(STROKES_EDEFAULT);
				return;
			case ProcedurePackage.POINTS__CYCLES:
				setCycles(CYCLES_EDEFAULT);
				return;
			case ProcedurePackage.POINTS__REPEATS:
				setRepeats(REPEATS_EDEFAULT);
				return;
			case ProcedurePackage.POINTS__DWELL_SECONDS:
				setDwellSeconds(DWELL_SECONDS_EDEFAULT);
				return;
			case ProcedurePackage.POINTS__STABILITY:
				setStability(STABILITY_EDEFAULT);
				return;
			case ProcedurePackage.POINTS__STABILITY_SECONDS:
				setStabilitySeconds(STABILITY_SECONDS_EDEFAULT);
				return;
			case ProcedurePackage.POINTS__SHARES:
				setShares((List<BigDecimal>)null);
				return;
			case ProcedurePackage.POINTS__NUMBERED_MARKS:
				setNumberedMarks(NUMBERED_MARKS_EDEFAULT);
				return;
			case ProcedurePackage.POINTS__RANGE_LIMITS_REQUIRED:
				setRangeLimitsRequired(RANGE_LIMITS_REQUIRED_EDEFAULT);
				return;
			case ProcedurePackage.POINTS__CUSTOMER_MAY_CHOOSE:
				setCustomerMayChoose(CUSTOMER_MAY_CHOOSE_EDEFAULT);
				return;
			case ProcedurePackage.POINTS__MINIMUM_POINTS_FROM:
				setMinimumPointsFrom(MINIMUM_POINTS_FROM_EDEFAULT);
				return;
			case ProcedurePackage.POINTS__CYCLES_FROM:
				setCyclesFrom(CYCLES_FROM_EDEFAULT);
				return;
			case ProcedurePackage.POINTS__AWAY_FROM_ZERO:
				setAwayFromZero(AWAY_FROM_ZERO_EDEFAULT);
				return;
			case ProcedurePackage.POINTS__HOLD_SECONDS:
				setHoldSeconds(HOLD_SECONDS_EDEFAULT);
				return;
			case ProcedurePackage.POINTS__HOLD_SECONDS_FROM:
				setHoldSecondsFrom(HOLD_SECONDS_FROM_EDEFAULT);
				return;
			case ProcedurePackage.POINTS__SWITCHING:
				setSwitching(SWITCHING_EDEFAULT);
				return;
			case ProcedurePackage.POINTS__RATE:
				setRate(RATE_EDEFAULT);
				return;
			case ProcedurePackage.POINTS__CORRECTION:
				setCorrection(CORRECTION_EDEFAULT);
				return;
			case ProcedurePackage.POINTS__SERIES:
				getSeries().clear();
				return;
			case ProcedurePackage.POINTS__EXTRAS:
				getExtras().clear();
				return;
			case ProcedurePackage.POINTS__LOWEST_POINT_FROM:
				setLowestPointFrom(LOWEST_POINT_FROM_EDEFAULT);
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
			case ProcedurePackage.POINTS__SET_POINTS:
				return setPoints != null;
			case ProcedurePackage.POINTS__SET_POINTS_REQUIRED:
				return setPointsRequired != SET_POINTS_REQUIRED_EDEFAULT;
			case ProcedurePackage.POINTS__MINIMUM_POINTS:
				return minimumPoints != MINIMUM_POINTS_EDEFAULT;
			case ProcedurePackage.POINTS__MAXIMUM_POINTS:
				return maximumPoints != MAXIMUM_POINTS_EDEFAULT;
			case ProcedurePackage.POINTS__FIXED_POINTS_ALLOWED:
				return fixedPointsAllowed != FIXED_POINTS_ALLOWED_EDEFAULT;
			case ProcedurePackage.POINTS__NON_ZERO_REFERENCE:
				return nonZeroReference != NON_ZERO_REFERENCE_EDEFAULT;
			case ProcedurePackage.POINTS__ZERO_REQUIRED:
				return zeroRequired != ZERO_REQUIRED_EDEFAULT;
			case ProcedurePackage.POINTS__SPREAD_REQUIRED:
				return spreadRequired != SPREAD_REQUIRED_EDEFAULT;
			case ProcedurePackage.POINTS__SEGMENT_CHANGES_REQUIRED:
				return segmentChangesRequired != SEGMENT_CHANGES_REQUIRED_EDEFAULT;
			case ProcedurePackage.POINTS__STROKES:
				return strokes != STROKES_EDEFAULT;
			case ProcedurePackage.POINTS__CYCLES:
				return cycles != CYCLES_EDEFAULT;
			case ProcedurePackage.POINTS__REPEATS:
				return repeats != REPEATS_EDEFAULT;
			case ProcedurePackage.POINTS__DWELL_SECONDS:
				return dwellSeconds != DWELL_SECONDS_EDEFAULT;
			case ProcedurePackage.POINTS__STABILITY:
				return STABILITY_EDEFAULT == null ? stability != null : !STABILITY_EDEFAULT.equals(stability);
			case ProcedurePackage.POINTS__STABILITY_SECONDS:
				return stabilitySeconds != STABILITY_SECONDS_EDEFAULT;
			case ProcedurePackage.POINTS__SHARES:
				return shares != null;
			case ProcedurePackage.POINTS__NUMBERED_MARKS:
				return numberedMarks != NUMBERED_MARKS_EDEFAULT;
			case ProcedurePackage.POINTS__RANGE_LIMITS_REQUIRED:
				return rangeLimitsRequired != RANGE_LIMITS_REQUIRED_EDEFAULT;
			case ProcedurePackage.POINTS__CUSTOMER_MAY_CHOOSE:
				return customerMayChoose != CUSTOMER_MAY_CHOOSE_EDEFAULT;
			case ProcedurePackage.POINTS__MINIMUM_POINTS_FROM:
				return MINIMUM_POINTS_FROM_EDEFAULT == null ? minimumPointsFrom != null : !MINIMUM_POINTS_FROM_EDEFAULT.equals(minimumPointsFrom);
			case ProcedurePackage.POINTS__CYCLES_FROM:
				return CYCLES_FROM_EDEFAULT == null ? cyclesFrom != null : !CYCLES_FROM_EDEFAULT.equals(cyclesFrom);
			case ProcedurePackage.POINTS__AWAY_FROM_ZERO:
				return awayFromZero != AWAY_FROM_ZERO_EDEFAULT;
			case ProcedurePackage.POINTS__HOLD_SECONDS:
				return holdSeconds != HOLD_SECONDS_EDEFAULT;
			case ProcedurePackage.POINTS__HOLD_SECONDS_FROM:
				return HOLD_SECONDS_FROM_EDEFAULT == null ? holdSecondsFrom != null : !HOLD_SECONDS_FROM_EDEFAULT.equals(holdSecondsFrom);
			case ProcedurePackage.POINTS__SWITCHING:
				return switching != SWITCHING_EDEFAULT;
			case ProcedurePackage.POINTS__RATE:
				return RATE_EDEFAULT == null ? rate != null : !RATE_EDEFAULT.equals(rate);
			case ProcedurePackage.POINTS__CORRECTION:
				return CORRECTION_EDEFAULT == null ? correction != null : !CORRECTION_EDEFAULT.equals(correction);
			case ProcedurePackage.POINTS__SERIES:
				return series != null && !series.isEmpty();
			case ProcedurePackage.POINTS__EXTRAS:
				return extras != null && !extras.isEmpty();
			case ProcedurePackage.POINTS__LOWEST_POINT_FROM:
				return LOWEST_POINT_FROM_EDEFAULT == null ? lowestPointFrom != null : !LOWEST_POINT_FROM_EDEFAULT.equals(lowestPointFrom);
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
		result.append(" (setPoints: ");
		result.append(setPoints);
		result.append(", setPointsRequired: ");
		result.append(setPointsRequired);
		result.append(", minimumPoints: ");
		result.append(minimumPoints);
		result.append(", maximumPoints: ");
		result.append(maximumPoints);
		result.append(", fixedPointsAllowed: ");
		result.append(fixedPointsAllowed);
		result.append(", nonZeroReference: ");
		result.append(nonZeroReference);
		result.append(", zeroRequired: ");
		result.append(zeroRequired);
		result.append(", spreadRequired: ");
		result.append(spreadRequired);
		result.append(", segmentChangesRequired: ");
		result.append(segmentChangesRequired);
		result.append(", strokes: ");
		result.append(strokes);
		result.append(", cycles: ");
		result.append(cycles);
		result.append(", repeats: ");
		result.append(repeats);
		result.append(", dwellSeconds: ");
		result.append(dwellSeconds);
		result.append(", stability: ");
		result.append(stability);
		result.append(", stabilitySeconds: ");
		result.append(stabilitySeconds);
		result.append(", shares: ");
		result.append(shares);
		result.append(", numberedMarks: ");
		result.append(numberedMarks);
		result.append(", rangeLimitsRequired: ");
		result.append(rangeLimitsRequired);
		result.append(", customerMayChoose: ");
		result.append(customerMayChoose);
		result.append(", minimumPointsFrom: ");
		result.append(minimumPointsFrom);
		result.append(", cyclesFrom: ");
		result.append(cyclesFrom);
		result.append(", awayFromZero: ");
		result.append(awayFromZero);
		result.append(", holdSeconds: ");
		result.append(holdSeconds);
		result.append(", holdSecondsFrom: ");
		result.append(holdSecondsFrom);
		result.append(", switching: ");
		result.append(switching);
		result.append(", rate: ");
		result.append(rate);
		result.append(", correction: ");
		result.append(correction);
		result.append(", lowestPointFrom: ");
		result.append(lowestPointFrom);
		result.append(')');
		return result.toString();
	}

} //PointsImpl
