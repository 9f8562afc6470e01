package org.etalon.instrument;

/** What an instrument says of itself. A part that it does not tell is empty. */
public record Identity(String maker, String model, String serialNumber, String firmware) {

    public Identity {
        maker = maker.strip();
        model = model.strip();
        serialNumber = serialNumber.strip();
        firmware = firmware.strip();
    }

    @Override
    public String toString() {
        return (maker + " " + model + (serialNumber.isEmpty() ? "" : " #" + serialNumber)).strip();
    }

    /** Whether the serial number is a simulator's. Give your simulator one that starts with {@code SIM-}. */
    public boolean isSimulated() {
        return serialNumber.startsWith("SIM-");
    }
}
