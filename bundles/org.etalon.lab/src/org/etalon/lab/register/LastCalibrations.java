package org.etalon.lab.register;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.etalon.lab.data.Certificate;
import org.etalon.lab.data.DeviceEntry;
import org.etalon.lab.data.Issue;
import org.etalon.lab.data.Keys;
import org.etalon.model.calibration.Device;

/** Finds the latest certificates in force of a device, or of the devices of a model. */
public record LastCalibrations(Lab lab) {

    /** A registered device, with its latest certificate in force. */
    public record Last(DeviceEntry entry, Certificate certificate) {}

    /** The latest registered of a model's devices stand for it. */
    private static final int MOST_OF_A_MODEL = 200;

    /** The devices with this serial or asset number that have a certificate, the latest calibrated first. */
    public List<Last> ofNumber(String number) {
        String key = Keys.of(number);
        return find(
                key,
                Integer.MAX_VALUE,
                device ->
                        key.equals(Keys.of(device.getSerialNumber())) || key.equals(Keys.of(device.getAssetNumber())));
    }

    /** The devices of this model that have a certificate, the latest calibrated first. */
    public List<Last> ofModel(String model) {
        String key = Keys.of(model);
        return find(key, MOST_OF_A_MODEL, device -> key.equals(Keys.of(device.getModel())));
    }

    private List<Last> find(String key, int limit, Predicate<Device> test) {
        return key.isEmpty()
                ? List.of()
                : lab.read(transaction -> transaction.customers().devices(key, limit).stream()
                        .filter(entry -> test.test(entry.device()))
                        .flatMap(entry -> transaction.certificates().ofDevice(entry.id()).reversed().stream()
                                .map(Issue::certificate)
                                .filter(certificate -> certificate.replacedBy().isEmpty())
                                .limit(1)
                                .map(certificate -> new Last(entry, certificate)))
                        .sorted(Comparator.comparing(
                                        (Last last) -> last.certificate().calibrated())
                                .thenComparingLong(last -> last.certificate().position())
                                .reversed())
                        .toList());
    }
}
