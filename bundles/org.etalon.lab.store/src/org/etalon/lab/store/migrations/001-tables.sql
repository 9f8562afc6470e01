-- Dates and times are ISO 8601 text, flags are 0 or 1, and text that is absent is empty.
-- A column named *_key holds a name as it is compared: see Keys.
CREATE TABLE setting (
  name TEXT PRIMARY KEY,
  content TEXT NOT NULL
);
CREATE TABLE trail (
  number BIGINT PRIMARY KEY,
  moment TEXT NOT NULL,
  author TEXT NOT NULL,
  kind TEXT NOT NULL,
  subject TEXT NOT NULL,
  action TEXT NOT NULL,
  field TEXT NOT NULL,
  old_value TEXT NOT NULL,
  new_value TEXT NOT NULL,
  reason TEXT NOT NULL,
  digest TEXT NOT NULL,
  hash TEXT NOT NULL
);
CREATE INDEX trail_by_subject ON trail (kind, subject, number);
CREATE TABLE standard (
  id_key TEXT PRIMARY KEY,
  id TEXT NOT NULL,
  retired INTEGER NOT NULL,
  document TEXT NOT NULL
);
CREATE TABLE customer (
  id BIGINT PRIMARY KEY,
  name_key TEXT NOT NULL UNIQUE,
  name TEXT NOT NULL,
  address TEXT NOT NULL,
  contact TEXT NOT NULL
);
CREATE TABLE device (
  id BIGINT PRIMARY KEY,
  identity_key TEXT NOT NULL UNIQUE,
  type_key TEXT NOT NULL,
  search_key TEXT NOT NULL,
  customer BIGINT NOT NULL,
  interval_months INTEGER NOT NULL,
  retired INTEGER NOT NULL,
  document TEXT NOT NULL
);
CREATE INDEX device_by_type ON device (type_key);
-- Each record as it was last saved, in Base64, to tell what the next save changes. Empty once it is issued.
CREATE TABLE saved_record (
  path TEXT PRIMARY KEY,
  status TEXT NOT NULL,
  hash TEXT NOT NULL,
  certificate TEXT NOT NULL,
  content TEXT NOT NULL
);
-- Files, in Base64, that a committed transaction has yet to write.
CREATE TABLE pending_file (
  path TEXT PRIMARY KEY,
  content TEXT NOT NULL
);
CREATE TABLE certificate (
  ordinal BIGINT PRIMARY KEY,
  number TEXT NOT NULL UNIQUE,
  issued TEXT NOT NULL,
  calibrated TEXT NOT NULL,
  customer TEXT NOT NULL,
  device_name TEXT NOT NULL,
  serial_number TEXT NOT NULL,
  replaces TEXT NOT NULL,
  stem TEXT NOT NULL UNIQUE,
  series TEXT NOT NULL,
  counter BIGINT NOT NULL,
  device BIGINT NOT NULL,
  interval_months INTEGER NOT NULL,
  calibrator TEXT NOT NULL,
  reviewer TEXT NOT NULL,
  approver TEXT NOT NULL,
  reason TEXT NOT NULL,
  record_hash TEXT NOT NULL,
  pdf_hash TEXT NOT NULL,
  dcc_hash TEXT NOT NULL,
  UNIQUE (series, counter)
);
CREATE INDEX certificate_by_device ON certificate (device, calibrated, ordinal);
CREATE INDEX certificate_by_day ON certificate (calibrated, ordinal);
CREATE INDEX certificate_by_replaced ON certificate (replaces, number);
-- Apart from the rest, so that a search reads little.
CREATE TABLE certificate_search (
  certificate BIGINT PRIMARY KEY REFERENCES certificate,
  search_key TEXT NOT NULL
);
CREATE INDEX certificate_search_covering ON certificate_search (certificate, search_key);
CREATE TABLE certificate_standard (
  certificate BIGINT NOT NULL REFERENCES certificate,
  line INTEGER NOT NULL,
  id_key TEXT NOT NULL,
  serial_key TEXT NOT NULL,
  traced_to TEXT NOT NULL,
  PRIMARY KEY (certificate, line)
);
CREATE INDEX reliance_by_id ON certificate_standard (id_key, certificate);
CREATE INDEX reliance_by_serial ON certificate_standard (serial_key, certificate, id_key);
CREATE INDEX reliance_by_trace ON certificate_standard (traced_to, certificate);
CREATE TABLE certificate_result (
  certificate BIGINT NOT NULL REFERENCES certificate,
  line INTEGER NOT NULL,
  result TEXT NOT NULL,
  label_en TEXT NOT NULL,
  label_zh TEXT NOT NULL,
  as_left INTEGER NOT NULL,
  figure TEXT NOT NULL,
  unit TEXT NOT NULL,
  uncertainty TEXT NOT NULL,
  tolerance TEXT NOT NULL,
  exceeds INTEGER NOT NULL,
  PRIMARY KEY (certificate, line)
);
