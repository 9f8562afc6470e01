package org.etalon.lab.assurance;

import static org.etalon.lab.assurance.CheckRegister.MESSAGES;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.lab.assurance.model.AssuranceFactory;
import org.etalon.lab.assurance.model.AssurancePackage;
import org.etalon.lab.assurance.model.AttachedContent;
import org.etalon.lab.assurance.model.Attachment;
import org.etalon.lab.assurance.model.EquipmentRecord;
import org.etalon.lab.assurance.model.Maintenance;
import org.etalon.lab.data.Digest;
import org.etalon.lab.data.Keys;
import org.etalon.lab.data.StandardEntry;
import org.etalon.lab.register.DocumentCategory;
import org.etalon.lab.register.Lab;
import org.etalon.report.register.Registers;

/** Where the standards are, their firmware, their maintenance and their files. Anyone may add to these. */
public final class EquipmentRegister {
    private static final int MOST_MEGABYTES = 20;
    private static final int MOST_BYTES = MOST_MEGABYTES * 1_000_000;
    private static final AssuranceFactory FACTORY = AssuranceFactory.eINSTANCE;
    private static final DocumentCategory<EquipmentRecord> RECORDS =
            new DocumentCategory<>("equipment", EquipmentRecord.class, false, List.of(AssurancePackage.eINSTANCE));
    private static final DocumentCategory<AttachedContent> CONTENTS =
            new DocumentCategory<>("attachment", AttachedContent.class, false, List.of(AssurancePackage.eINSTANCE));

    /** A standard with its record, which is empty until something is entered. */
    public record Item(StandardEntry standard, EquipmentRecord record) {

        /** In the order of their days. They are stored in that of their entry, as the trail has them. */
        public List<Maintenance> maintenance() {
            return record.getMaintenance().stream()
                    .sorted(Comparator.comparing(Maintenance::getDate))
                    .toList();
        }
    }

    private final Lab lab;

    public EquipmentRegister(Lab lab) {
        this.lab = lab;
    }

    public List<Item> all() {
        Map<String, EquipmentRecord> records = lab.documents(RECORDS).all("");
        return lab.standards().all().stream()
                .map(standard ->
                        new Item(standard, records.getOrDefault(standard.id(), FACTORY.createEquipmentRecord())))
                .toList();
    }

    public Item get(String id) {
        StandardEntry standard = lab.standards().get(id);
        return new Item(standard, lab.documents(RECORDS).find(standard.id()).orElseGet(FACTORY::createEquipmentRecord));
    }

    /** Null keeps a value, and an empty text removes it. */
    public void describe(String id, @Nullable String location, @Nullable String firmware) {
        change(id, record -> {
            if (location != null) {
                record.setLocation(location.isBlank() ? null : location.strip());
            }
            if (firmware != null) {
                record.setFirmware(firmware.isBlank() ? null : firmware.strip());
            }
        });
    }

    /** Adds to the maintenance log, whose entries are never changed. */
    public void maintain(String id, LocalDate day, String work, String doneBy) {
        if (work.isBlank()) {
            throw MESSAGES.badInput("maintenance.noWork");
        }
        if (day.isAfter(lab.today())) {
            throw MESSAGES.badInput("future", day);
        }
        Maintenance entry = FACTORY.createMaintenance();
        entry.setDate(day);
        entry.setWork(work.strip());
        entry.setDoneBy(doneBy.isBlank() ? null : doneBy.strip());
        change(id, record -> record.getMaintenance().add(entry));
    }

    /**
     * Keeps a copy of a file for good.
     *
     * @param certificate the number of the certificate that it belongs to; empty for a file of another kind
     */
    public void attach(String id, Path file, String certificate) {
        Item item = get(id);
        byte[] bytes = read(file);
        Attachment attachment = FACTORY.createAttachment();
        attachment.setName(Keys.text(file.getFileName()));
        attachment.setCertificateNumber(certificate.isBlank() ? null : certificate.strip());
        attachment.setDate(lab.today());
        attachment.setSize(bytes.length);
        attachment.setSha256(Digest.of(bytes));
        for (Attachment other : item.record().getAttachments()) {
            if (other.getSha256().equals(attachment.getSha256())
                    && Keys.of(other.getCertificateNumber()).equals(Keys.of(certificate))) {
                throw MESSAGES.badInput("attachment.repeated", file, other.getName());
            }
        }
        AttachedContent content = FACTORY.createAttachedContent();
        content.setBytes(bytes);
        // The content goes first, so that no record ever names one that is not there.
        lab.documents(CONTENTS).put(attachment.getSha256(), content, "");
        change(id, record -> record.getAttachments().add(attachment));
    }

    /** @param number from 1, in the order of attaching */
    public Attachment attachment(String id, int number) {
        List<Attachment> attachments = get(id).record().getAttachments();
        if (number < 1 || number > attachments.size()) {
            throw MESSAGES.badInput("attachment.unknown", id, number, attachments.size());
        }
        return attachments.get(number - 1);
    }

    /** Writes an attachment byte for byte. */
    public void fetch(Attachment attachment, Path file) {
        Registers.write(
                file,
                lab.documents(CONTENTS)
                        .find(attachment.getSha256())
                        .map(AttachedContent::getBytes)
                        .filter(bytes -> Digest.of(bytes).equals(attachment.getSha256()))
                        .orElseThrow(() -> MESSAGES.badInput("attachment.damaged", attachment.getName())));
    }

    private static byte[] read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length == 0 || bytes.length > MOST_BYTES) {
                throw MESSAGES.badInput("attachment.size", file, MOST_MEGABYTES);
            }
            return bytes;
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    private void change(String id, Consumer<EquipmentRecord> change) {
        lab.documents(RECORDS)
                .update(
                        lab.standards().get(id).id(),
                        stored -> {
                            EquipmentRecord record = stored.orElseGet(FACTORY::createEquipmentRecord);
                            change.accept(record);
                            return record;
                        },
                        "");
    }
}
