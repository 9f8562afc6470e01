package org.etalon.lab.data;

import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.Device;

/**
 * A customer's device in the register.
 *
 * @param id 0 until it is registered
 * @param customer its owner's id, or 0
 * @param intervalMonths the interval agreed with the customer; 0 for that of its last certificate
 * @param retired whether it is out of service, and so never due
 */
public record DeviceEntry(long id, long customer, Device device, int intervalMonths, boolean retired) {

    /** A device that is yet to be described and registered. */
    public static DeviceEntry blank() {
        return new DeviceEntry(0, 0, CalibrationFactory.eINSTANCE.createDevice(), 0, false);
    }
}
