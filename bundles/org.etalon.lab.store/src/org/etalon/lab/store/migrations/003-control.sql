-- The laboratory's details and templates, as they were last seen. Only the details keep their content, in Base64.
CREATE TABLE controlled_file (
  path TEXT PRIMARY KEY,
  hash TEXT NOT NULL,
  content TEXT NOT NULL
);
ALTER TABLE certificate ADD COLUMN kind TEXT NOT NULL DEFAULT 'CALIBRATION_CERTIFICATE';
ALTER TABLE certificate ADD COLUMN verdict TEXT NOT NULL DEFAULT 'NONE';
ALTER TABLE certificate ADD COLUMN procedure_name TEXT NOT NULL DEFAULT '';
ALTER TABLE certificate ADD COLUMN procedure_version INTEGER NOT NULL DEFAULT 0;
ALTER TABLE certificate ADD COLUMN customer_order TEXT NOT NULL DEFAULT '';
CREATE INDEX certificate_by_procedure ON certificate (procedure_name, procedure_version, ordinal);
-- Documents that need no table of their own, under their subjects in the trail.
CREATE TABLE document (
  kind TEXT NOT NULL,
  name TEXT NOT NULL,
  content TEXT NOT NULL,
  PRIMARY KEY (kind, name)
);
CREATE TABLE procedure_version (
  name TEXT NOT NULL,
  version INTEGER NOT NULL,
  state TEXT NOT NULL,
  author TEXT NOT NULL,
  moment TEXT NOT NULL,
  document TEXT NOT NULL,
  PRIMARY KEY (name, version)
);
-- A server checks passwords itself, so their hashes are empty there.
CREATE TABLE account (
  login TEXT PRIMARY KEY,
  name TEXT NOT NULL,
  title TEXT NOT NULL,
  roles TEXT NOT NULL,
  password_hash TEXT NOT NULL
);
-- On a server, every file but the records, in Base64. A folder has its files, and no rows here.
CREATE TABLE stored_file (
  path TEXT PRIMARY KEY,
  hash TEXT NOT NULL,
  content TEXT NOT NULL
);
-- The public parts of the keys that have signed certificates; the last one signs now.
CREATE TABLE signing_key (
  ordinal INTEGER PRIMARY KEY,
  pem TEXT NOT NULL
);
-- Each whole key as an encrypted PKCS#12 file, in Base64. It is apart, so that a server can keep it from most accounts.
CREATE TABLE signing_secret (
  ordinal INTEGER PRIMARY KEY REFERENCES signing_key,
  pkcs12 TEXT NOT NULL
);
