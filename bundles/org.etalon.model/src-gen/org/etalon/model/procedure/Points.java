/**
 */
package org.etalon.model.procedure;

import java.math.BigDecimal;

import java.util.List;

import org.eclipse.emf.common.util.EList;

import org.etalon.model.method.ExtraValue;
import org.etalon.model.method.Series;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Points</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Compares the device with the standard at set points.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.etalon.model.procedure.Points#getSetPoints <em>Set Points</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Points#isSetPointsRequired <em>Set Points Required</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Points#getMinimumPoints <em>Minimum Points</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Points#getMaximumPoints <em>Maximum Points</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Points#isFixedPointsAllowed <em>Fixed Points Allowed</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Points#isNonZeroReference <em>Non Zero Reference</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Points#isZeroRequired <em>Zero Required</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Points#isSpreadRequired <em>Spread Required</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Points#isSegmentChangesRequired <em>Segment Changes Required</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Points#isStrokes <em>Strokes</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Points#getCycles <em>Cycles</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Points#getRepeats <em>Repeats</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Points#getDwellSeconds <em>Dwell Seconds</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Points#getStability <em>Stability</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Points#getStabilitySeconds <em>Stability Seconds</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Points#getShares <em>Shares</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Points#isNumberedMarks <em>Numbered Marks</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Points#isRangeLimitsRequired <em>Range Limits Required</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Points#isCustomerMayChoose <em>Customer May Choose</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Points#getMinimumPointsFrom <em>Minimum Points From</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Points#getCyclesFrom <em>Cycles From</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Points#isAwayFromZero <em>Away From Zero</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Points#getHoldSeconds <em>Hold Seconds</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Points#getHoldSecondsFrom <em>Hold Seconds From</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Points#isSwitching <em>Switching</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Points#getRate <em>Rate</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Points#getCorrection <em>Correction</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Points#getSeries <em>Series</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Points#getExtras <em>Extras</em>}</li>
 *   <li>{@link org.etalon.model.procedure.Points#getLowestPointFrom <em>Lowest Point From</em>}</li>
 * </ul>
 *
 * @see org.etalon.model.procedure.ProcedurePackage#getPoints()
 * @model
 * @generated
 */
public interface Points extends Item {
	/**
	 * Returns the value of the '<em><b>Set Points</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The usual points. When absent they are spread evenly over the device's range.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Set Points</em>' attribute.
	 * @see #setSetPoints(List)
	 * @see org.etalon.model.procedure.ProcedurePackage#getPoints_SetPoints()
	 * @model dataType="org.etalon.model.common.Decimals"
	 * @generated
	 */
	List<BigDecimal> getSetPoints();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Points#getSetPoints <em>Set Points</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Set Points</em>' attribute.
	 * @see #getSetPoints()
	 * @generated
	 */
	void setSetPoints(List<BigDecimal> value);

	/**
	 * Returns the value of the '<em><b>Set Points Required</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether a record that lacks one of them deviates.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Set Points Required</em>' attribute.
	 * @see #setSetPointsRequired(boolean)
	 * @see org.etalon.model.procedure.ProcedurePackage#getPoints_SetPointsRequired()
	 * @model
	 * @generated
	 */
	boolean isSetPointsRequired();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Points#isSetPointsRequired <em>Set Points Required</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Set Points Required</em>' attribute.
	 * @see #isSetPointsRequired()
	 * @generated
	 */
	void setSetPointsRequired(boolean value);

	/**
	 * Returns the value of the '<em><b>Minimum Points</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Minimum Points</em>' attribute.
	 * @see #setMinimumPoints(int)
	 * @see org.etalon.model.procedure.ProcedurePackage#getPoints_MinimumPoints()
	 * @model default="1"
	 * @generated
	 */
	int getMinimumPoints();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Points#getMinimumPoints <em>Minimum Points</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Minimum Points</em>' attribute.
	 * @see #getMinimumPoints()
	 * @generated
	 */
	void setMinimumPoints(int value);

	/**
	 * Returns the value of the '<em><b>Maximum Points</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * 0 for no bound.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Maximum Points</em>' attribute.
	 * @see #setMaximumPoints(int)
	 * @see org.etalon.model.procedure.ProcedurePackage#getPoints_MaximumPoints()
	 * @model
	 * @generated
	 */
	int getMaximumPoints();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Points#getMaximumPoints <em>Maximum Points</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Maximum Points</em>' attribute.
	 * @see #getMaximumPoints()
	 * @generated
	 */
	void setMaximumPoints(int value);

	/**
	 * Returns the value of the '<em><b>Fixed Points Allowed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether a device that works only at fixed points is calibrated at those instead.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Fixed Points Allowed</em>' attribute.
	 * @see #setFixedPointsAllowed(boolean)
	 * @see org.etalon.model.procedure.ProcedurePackage#getPoints_FixedPointsAllowed()
	 * @model
	 * @generated
	 */
	boolean isFixedPointsAllowed();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Points#isFixedPointsAllowed <em>Fixed Points Allowed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Fixed Points Allowed</em>' attribute.
	 * @see #isFixedPointsAllowed()
	 * @generated
	 */
	void setFixedPointsAllowed(boolean value);

	/**
	 * Returns the value of the '<em><b>Non Zero Reference</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether a reference of zero is refused, as when errors are relative to it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Non Zero Reference</em>' attribute.
	 * @see #setNonZeroReference(boolean)
	 * @see org.etalon.model.procedure.ProcedurePackage#getPoints_NonZeroReference()
	 * @model
	 * @generated
	 */
	boolean isNonZeroReference();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Points#isNonZeroReference <em>Non Zero Reference</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Non Zero Reference</em>' attribute.
	 * @see #isNonZeroReference()
	 * @generated
	 */
	void setNonZeroReference(boolean value);

	/**
	 * Returns the value of the '<em><b>Zero Required</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Zero Required</em>' attribute.
	 * @see #setZeroRequired(boolean)
	 * @see org.etalon.model.procedure.ProcedurePackage#getPoints_ZeroRequired()
	 * @model
	 * @generated
	 */
	boolean isZeroRequired();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Points#isZeroRequired <em>Zero Required</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Zero Required</em>' attribute.
	 * @see #isZeroRequired()
	 * @generated
	 */
	void setZeroRequired(boolean value);

	/**
	 * Returns the value of the '<em><b>Spread Required</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the points should be spread over the device's whole range.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Spread Required</em>' attribute.
	 * @see #setSpreadRequired(boolean)
	 * @see org.etalon.model.procedure.ProcedurePackage#getPoints_SpreadRequired()
	 * @model
	 * @generated
	 */
	boolean isSpreadRequired();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Points#isSpreadRequired <em>Spread Required</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Spread Required</em>' attribute.
	 * @see #isSpreadRequired()
	 * @generated
	 */
	void setSpreadRequired(boolean value);

	/**
	 * Returns the value of the '<em><b>Segment Changes Required</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether every change of scale division must be a point.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Segment Changes Required</em>' attribute.
	 * @see #setSegmentChangesRequired(boolean)
	 * @see org.etalon.model.procedure.ProcedurePackage#getPoints_SegmentChangesRequired()
	 * @model
	 * @generated
	 */
	boolean isSegmentChangesRequired();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Points#isSegmentChangesRequired <em>Segment Changes Required</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Segment Changes Required</em>' attribute.
	 * @see #isSegmentChangesRequired()
	 * @generated
	 */
	void setSegmentChangesRequired(boolean value);

	/**
	 * Returns the value of the '<em><b>Strokes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether each cycle goes up through the points and down again.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Strokes</em>' attribute.
	 * @see #setStrokes(boolean)
	 * @see org.etalon.model.procedure.ProcedurePackage#getPoints_Strokes()
	 * @model
	 * @generated
	 */
	boolean isStrokes();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Points#isStrokes <em>Strokes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Strokes</em>' attribute.
	 * @see #isStrokes()
	 * @generated
	 */
	void setStrokes(boolean value);

	/**
	 * Returns the value of the '<em><b>Cycles</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Cycles</em>' attribute.
	 * @see #setCycles(int)
	 * @see org.etalon.model.procedure.ProcedurePackage#getPoints_Cycles()
	 * @model default="1"
	 * @generated
	 */
	int getCycles();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Points#getCycles <em>Cycles</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Cycles</em>' attribute.
	 * @see #getCycles()
	 * @generated
	 */
	void setCycles(int value);

	/**
	 * Returns the value of the '<em><b>Repeats</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Readings at each visit to a point.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Repeats</em>' attribute.
	 * @see #setRepeats(int)
	 * @see org.etalon.model.procedure.ProcedurePackage#getPoints_Repeats()
	 * @model default="1"
	 * @generated
	 */
	int getRepeats();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Points#getRepeats <em>Repeats</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Repeats</em>' attribute.
	 * @see #getRepeats()
	 * @generated
	 */
	void setRepeats(int value);

	/**
	 * Returns the value of the '<em><b>Dwell Seconds</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The wait between stability and the first reading.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Dwell Seconds</em>' attribute.
	 * @see #setDwellSeconds(int)
	 * @see org.etalon.model.procedure.ProcedurePackage#getPoints_DwellSeconds()
	 * @model
	 * @generated
	 */
	int getDwellSeconds();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Points#getDwellSeconds <em>Dwell Seconds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Dwell Seconds</em>' attribute.
	 * @see #getDwellSeconds()
	 * @generated
	 */
	void setDwellSeconds(int value);

	/**
	 * Returns the value of the '<em><b>Stability</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A formula for the band within which the reference must stay to count as stable.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Stability</em>' attribute.
	 * @see #setStability(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getPoints_Stability()
	 * @model
	 * @generated
	 */
	String getStability();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Points#getStability <em>Stability</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Stability</em>' attribute.
	 * @see #getStability()
	 * @generated
	 */
	void setStability(String value);

	/**
	 * Returns the value of the '<em><b>Stability Seconds</b></em>' attribute.
	 * The default value is <code>"5"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Stability Seconds</em>' attribute.
	 * @see #setStabilitySeconds(int)
	 * @see org.etalon.model.procedure.ProcedurePackage#getPoints_StabilitySeconds()
	 * @model default="5"
	 * @generated
	 */
	int getStabilitySeconds();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Points#getStabilitySeconds <em>Stability Seconds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Stability Seconds</em>' attribute.
	 * @see #getStabilitySeconds()
	 * @generated
	 */
	void setStabilitySeconds(int value);

	/**
	 * Returns the value of the '<em><b>Shares</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The usual points in percent of the span, from the lower range limit. They serve where 'setPoints' is absent.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Shares</em>' attribute.
	 * @see #setShares(List)
	 * @see org.etalon.model.procedure.ProcedurePackage#getPoints_Shares()
	 * @model dataType="org.etalon.model.common.Decimals"
	 * @generated
	 */
	List<BigDecimal> getShares();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Points#getShares <em>Shares</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Shares</em>' attribute.
	 * @see #getShares()
	 * @generated
	 */
	void setShares(List<BigDecimal> value);

	/**
	 * Returns the value of the '<em><b>Numbered Marks</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the points are the numbered marks of the device's dial.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Numbered Marks</em>' attribute.
	 * @see #setNumberedMarks(boolean)
	 * @see org.etalon.model.procedure.ProcedurePackage#getPoints_NumberedMarks()
	 * @model
	 * @generated
	 */
	boolean isNumberedMarks();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Points#isNumberedMarks <em>Numbered Marks</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Numbered Marks</em>' attribute.
	 * @see #isNumberedMarks()
	 * @generated
	 */
	void setNumberedMarks(boolean value);

	/**
	 * Returns the value of the '<em><b>Range Limits Required</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether both limits of the device's range must be points.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Range Limits Required</em>' attribute.
	 * @see #setRangeLimitsRequired(boolean)
	 * @see org.etalon.model.procedure.ProcedurePackage#getPoints_RangeLimitsRequired()
	 * @model
	 * @generated
	 */
	boolean isRangeLimitsRequired();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Points#isRangeLimitsRequired <em>Range Limits Required</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Range Limits Required</em>' attribute.
	 * @see #isRangeLimitsRequired()
	 * @generated
	 */
	void setRangeLimitsRequired(boolean value);

	/**
	 * Returns the value of the '<em><b>Customer May Choose</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether points that the customer chose may take the place of those required.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Customer May Choose</em>' attribute.
	 * @see #setCustomerMayChoose(boolean)
	 * @see org.etalon.model.procedure.ProcedurePackage#getPoints_CustomerMayChoose()
	 * @model
	 * @generated
	 */
	boolean isCustomerMayChoose();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Points#isCustomerMayChoose <em>Customer May Choose</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Customer May Choose</em>' attribute.
	 * @see #isCustomerMayChoose()
	 * @generated
	 */
	void setCustomerMayChoose(boolean value);

	/**
	 * Returns the value of the '<em><b>Minimum Points From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A formula that takes the place of 'minimumPoints'.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Minimum Points From</em>' attribute.
	 * @see #setMinimumPointsFrom(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getPoints_MinimumPointsFrom()
	 * @model
	 * @generated
	 */
	String getMinimumPointsFrom();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Points#getMinimumPointsFrom <em>Minimum Points From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Minimum Points From</em>' attribute.
	 * @see #getMinimumPointsFrom()
	 * @generated
	 */
	void setMinimumPointsFrom(String value);

	/**
	 * Returns the value of the '<em><b>Cycles From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A formula that takes the place of 'cycles'.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Cycles From</em>' attribute.
	 * @see #setCyclesFrom(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getPoints_CyclesFrom()
	 * @model
	 * @generated
	 */
	String getCyclesFrom();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Points#getCyclesFrom <em>Cycles From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Cycles From</em>' attribute.
	 * @see #getCyclesFrom()
	 * @generated
	 */
	void setCyclesFrom(String value);

	/**
	 * Returns the value of the '<em><b>Away From Zero</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether, on a range that ends at or below zero, the rising stroke goes towards the lower limit, as on a vacuum gauge.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Away From Zero</em>' attribute.
	 * @see #setAwayFromZero(boolean)
	 * @see org.etalon.model.procedure.ProcedurePackage#getPoints_AwayFromZero()
	 * @model
	 * @generated
	 */
	boolean isAwayFromZero();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Points#isAwayFromZero <em>Away From Zero</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Away From Zero</em>' attribute.
	 * @see #isAwayFromZero()
	 * @generated
	 */
	void setAwayFromZero(boolean value);

	/**
	 * Returns the value of the '<em><b>Hold Seconds</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The hold at the top of each rising stroke, before the falling one.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Hold Seconds</em>' attribute.
	 * @see #setHoldSeconds(int)
	 * @see org.etalon.model.procedure.ProcedurePackage#getPoints_HoldSeconds()
	 * @model
	 * @generated
	 */
	int getHoldSeconds();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Points#getHoldSeconds <em>Hold Seconds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Hold Seconds</em>' attribute.
	 * @see #getHoldSeconds()
	 * @generated
	 */
	void setHoldSeconds(int value);

	/**
	 * Returns the value of the '<em><b>Hold Seconds From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A formula that takes the place of 'holdSeconds', as a pure number.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Hold Seconds From</em>' attribute.
	 * @see #setHoldSecondsFrom(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getPoints_HoldSecondsFrom()
	 * @model
	 * @generated
	 */
	String getHoldSecondsFrom();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Points#getHoldSecondsFrom <em>Hold Seconds From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Hold Seconds From</em>' attribute.
	 * @see #getHoldSecondsFrom()
	 * @generated
	 */
	void setHoldSecondsFrom(String value);

	/**
	 * Returns the value of the '<em><b>Switching</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the device is a switch. A point is then a set value, and a reading is the reference at the moment of switching, on the way up or down.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Switching</em>' attribute.
	 * @see #setSwitching(boolean)
	 * @see org.etalon.model.procedure.ProcedurePackage#getPoints_Switching()
	 * @model
	 * @generated
	 */
	boolean isSwitching();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Points#isSwitching <em>Switching</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Switching</em>' attribute.
	 * @see #isSwitching()
	 * @generated
	 */
	void setSwitching(boolean value);

	/**
	 * Returns the value of the '<em><b>Rate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * For a switch: a formula for the most by which the reference may change in one second.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Rate</em>' attribute.
	 * @see #setRate(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getPoints_Rate()
	 * @model
	 * @generated
	 */
	String getRate();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Points#getRate <em>Rate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Rate</em>' attribute.
	 * @see #getRate()
	 * @generated
	 */
	void setRate(String value);

	/**
	 * Returns the value of the '<em><b>Correction</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A formula for what is added to each reading of the standard to give the value at the device, such as the head. In it, 'reference' and the extra values are those of the one reading.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Correction</em>' attribute.
	 * @see #setCorrection(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getPoints_Correction()
	 * @model
	 * @generated
	 */
	String getCorrection();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Points#getCorrection <em>Correction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Correction</em>' attribute.
	 * @see #getCorrection()
	 * @generated
	 */
	void setCorrection(String value);

	/**
	 * Returns the value of the '<em><b>Series</b></em>' containment reference list.
	 * The list contents are of type {@link org.etalon.model.method.Series}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The passes through the points, where they are not simply 'cycles' times up and down.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Series</em>' containment reference list.
	 * @see org.etalon.model.procedure.ProcedurePackage#getPoints_Series()
	 * @model containment="true"
	 * @generated
	 */
	EList<Series> getSeries();

	/**
	 * Returns the value of the '<em><b>Extras</b></em>' containment reference list.
	 * The list contents are of type {@link org.etalon.model.method.ExtraValue}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What each reading holds besides the reference and the indication.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Extras</em>' containment reference list.
	 * @see org.etalon.model.procedure.ProcedurePackage#getPoints_Extras()
	 * @model containment="true"
	 * @generated
	 */
	EList<ExtraValue> getExtras();

	/**
	 * Returns the value of the '<em><b>Lowest Point From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A formula for the lowest point that is planned and required, where the lower range limit cannot or need not be reached.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Lowest Point From</em>' attribute.
	 * @see #setLowestPointFrom(String)
	 * @see org.etalon.model.procedure.ProcedurePackage#getPoints_LowestPointFrom()
	 * @model
	 * @generated
	 */
	String getLowestPointFrom();

	/**
	 * Sets the value of the '{@link org.etalon.model.procedure.Points#getLowestPointFrom <em>Lowest Point From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Lowest Point From</em>' attribute.
	 * @see #getLowestPointFrom()
	 * @generated
	 */
	void setLowestPointFrom(String value);

} // Points
