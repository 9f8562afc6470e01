-- What a list shows of a device, so that its document need not be read. CustomerTables fills them in.
ALTER TABLE device ADD COLUMN name TEXT NOT NULL DEFAULT '';
ALTER TABLE device ADD COLUMN manufacturer TEXT NOT NULL DEFAULT '';
ALTER TABLE device ADD COLUMN model TEXT NOT NULL DEFAULT '';
ALTER TABLE device ADD COLUMN number TEXT NOT NULL DEFAULT '';
-- These two hold all that a due date follows from.
CREATE INDEX device_in_service ON device (retired, id, interval_months);
DROP INDEX certificate_by_device;
CREATE INDEX certificate_by_device ON certificate (device, calibrated, ordinal, number, verdict, interval_months);
CREATE INDEX certificate_by_order ON certificate (customer_order, ordinal);
CREATE INDEX saved_record_unissued ON saved_record (path) WHERE status <> 'ISSUED';
