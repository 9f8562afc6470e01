package org.etalon.calibration;

import java.math.BigDecimal;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What an ambient condition may be in one record, in the condition's unit.
 *
 * @param declared whether these are the bounds of the device's maker, in place of the procedure's
 */
public record Bounds(@Nullable BigDecimal minimum, @Nullable BigDecimal maximum, boolean declared) {}
