package org.etalon.lab.orders;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.lab.data.Keys;
import org.etalon.lab.register.Lab;
import org.etalon.lab.register.LastCalibrations;
import org.etalon.model.calibration.Device;

/** Finds the calibration from which a received device's row is completed. It remembers what it has read. */
public final class Precedents {

    private static final Messages MESSAGES = Messages.of(Precedents.class);

    private final Lab lab;
    private final LastCalibrations register;
    private final Map<String, List<LastCalibrations.Last>> ofModels = new HashMap<>();
    private final Map<List<Object>, Precedent> described = new HashMap<>();

    public Precedents(Lab lab) {
        this.lab = lab;
        this.register = new LastCalibrations(lab);
    }

    /**
     * The device's own last calibration; else its model's last with the row's range; else its model's last.
     *
     * @throws BadInputException if the row fits several devices, or its range cannot be read
     */
    public Optional<Precedent> of(DeviceRow row, String customer) {
        Optional<Precedent> found =
                own(row, customer).map(last -> describe(last, true)).or(() -> ofModel(row));
        return found.map(precedent -> precedent.hasRangeOf(row) ? precedent : precedent.forAnotherRange());
    }

    /** Serial numbers repeat between makers and asset numbers between customers, so the rest of the row must agree. */
    private Optional<LastCalibrations.Last> own(DeviceRow row, String customer) {
        DeviceColumn by = row.get(DeviceColumn.SERIAL).isEmpty() ? DeviceColumn.ASSET : DeviceColumn.SERIAL;
        String number = Keys.of(row.get(by));
        List<LastCalibrations.Last> fitting = register.ofNumber(number).stream()
                .filter(last -> agrees(row, last.entry().device()))
                .filter(last -> isOf(last, customer)
                        || (by == DeviceColumn.SERIAL
                                && number.equals(Keys.of(last.entry().device().getSerialNumber()))))
                .toList();
        List<LastCalibrations.Last> customers =
                fitting.stream().filter(last -> isOf(last, customer)).toList();
        List<LastCalibrations.Last> meant = customers.isEmpty() ? fitting : customers;
        if (meant.size() > 1) {
            Text models = Text.list(meant.stream()
                    .map(last -> last.entry().device())
                    .map(device ->
                            Text.of((Keys.text(device.getManufacturer()) + " " + Keys.text(device.getModel())).strip()))
                    .toList());
            throw MESSAGES.badInput("severalDevices", row.get(by), models)
                    .at(row.places().apply(by));
        }
        return meant.stream().findFirst();
    }

    private Optional<Precedent> ofModel(DeviceRow row) {
        List<LastCalibrations.Last> all =
                ofModels.computeIfAbsent(row.get(DeviceColumn.MODEL), register::ofModel).stream()
                        .filter(last -> agrees(row, last.entry().device()))
                        .toList();
        return all.stream()
                .map(last -> describe(last, false))
                .filter(precedent -> precedent.hasRangeOf(row))
                .findFirst()
                .or(() -> all.stream().findFirst().map(last -> describe(last, false)));
    }

    private Precedent describe(LastCalibrations.Last last, boolean sameDevice) {
        String number = last.certificate().number();
        return described.computeIfAbsent(
                List.of(number, sameDevice),
                key -> Precedent.of(number, sameDevice, lab.certificates().record(number)));
    }

    private static boolean isOf(LastCalibrations.Last last, String customer) {
        return Keys.of(last.certificate().customer()).equals(Keys.of(customer));
    }

    private static boolean agrees(DeviceRow row, Device device) {
        return agrees(row.get(DeviceColumn.MODEL), device.getModel())
                && agrees(row.get(DeviceColumn.MANUFACTURER), device.getManufacturer());
    }

    private static boolean agrees(String stated, @Nullable String known) {
        return stated.isEmpty() || Keys.of(known).isEmpty() || Keys.of(stated).equals(Keys.of(known));
    }
}
