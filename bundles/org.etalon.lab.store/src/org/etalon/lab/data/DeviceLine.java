package org.etalon.lab.data;

import java.nio.charset.StandardCharsets;
import org.etalon.model.calibration.Device;

/**
 * A device as lists show it. Reading a thousand devices' documents would take longer than a list may.
 *
 * @param owner the customer's name, or empty
 */
public record DeviceLine(
        long id,
        long customer,
        String owner,
        int intervalMonths,
        boolean retired,
        Nameplate nameplate,
        String document) {

    /** @param number the serial number, or else the asset number */
    public record Nameplate(String name, String manufacturer, String model, String number) {

        public static Nameplate of(Device device) {
            return new Nameplate(
                    Keys.text(device.getName()),
                    Keys.text(device.getManufacturer()),
                    Keys.text(device.getModel()),
                    Keys.text(
                            Keys.of(device.getSerialNumber()).isEmpty()
                                    ? device.getAssetNumber()
                                    : device.getSerialNumber()));
        }
    }

    /** The whole device, from its document. */
    public DeviceEntry entry() {
        Device device = Parts.record(document.getBytes(StandardCharsets.UTF_8), String.valueOf(id))
                .getDevice();
        return new DeviceEntry(id, customer, device, intervalMonths, retired);
    }
}
