-- What each account may write, whatever its client. Every function fixes its search path, so that a client's own
-- tables cannot stand in for the laboratory's.

-- The logins that this laboratory made. It never sets the password of any other.
CREATE TABLE own_login (login TEXT PRIMARY KEY);

CREATE FUNCTION demand(holds boolean, rule text) RETURNS void LANGUAGE plpgsql SET search_path = etalon, pg_temp AS $$
BEGIN
  IF holds IS NOT TRUE THEN
    RAISE insufficient_privilege USING MESSAGE = rule;
  END IF;
END
$$;

-- An empty name stands for any role.
CREATE FUNCTION demand_role(wanted text) RETURNS void LANGUAGE sql SET search_path = etalon, pg_temp AS $$
  SELECT demand(
    EXISTS (SELECT 1 FROM account WHERE login = session_user AND roles <> ''
      AND (wanted = '' OR wanted = ANY (string_to_array(roles, ',')))),
    format('%s lacks the role %s', session_user, wanted))
$$;

CREATE FUNCTION own_name() RETURNS text LANGUAGE sql SET search_path = etalon, pg_temp AS $$
  SELECT name FROM account WHERE login = session_user
$$;

-- As Digest.ofFields.
CREATE FUNCTION digest_of(VARIADIC fields text[]) RETURNS text LANGUAGE sql SET search_path = etalon, pg_temp AS $$
  SELECT encode(sha256(convert_to(
    string_agg(octet_length(convert_to(field, 'UTF8')) || ':' || field, '' ORDER BY place), 'UTF8')), 'hex')
  FROM unnest(fields) WITH ORDINALITY AS f (field, place)
$$;

CREATE FUNCTION hash_of(content text) RETURNS text LANGUAGE sql SET search_path = etalon, pg_temp AS $$
  SELECT encode(sha256(decode(content, 'base64')), 'hex')
$$;

-- The role is that of Role.neededFor.
CREATE FUNCTION check_entry() RETURNS trigger LANGUAGE plpgsql SET search_path = etalon, pg_temp AS $$
DECLARE
  previous trail;
BEGIN
  SELECT * INTO previous FROM trail ORDER BY number DESC LIMIT 1;
  PERFORM demand(NEW.author = session_user, 'nobody writes under another name');
  PERFORM demand_role(CASE
    WHEN NEW.action IN ('REVIEWED', 'RETURNED') AND NEW.kind = 'RECORD' THEN 'reviewer'
    WHEN NEW.action IN ('ISSUED', 'APPROVED', 'WITHDRAWN') OR NEW.kind = 'CERTIFICATE' THEN 'approver'
    WHEN NEW.kind IN ('RECORD', 'CUSTOMER', 'DEVICE', 'FILE', 'LOG') THEN ''
    WHEN NEW.kind IN ('STANDARD', 'DOCUMENT', 'PROCEDURE', 'TEMPLATE', 'METHOD_FILE') THEN 'engineer'
    WHEN NEW.kind IN ('LABORATORY', 'ACCOUNT', 'KEY') THEN 'administrator' END);
  PERFORM demand(NEW.action IN ('CREATED', 'CHANGED', 'FOUND_CHANGED', 'MOVED', 'REOPENED', 'SUBMITTED', 'ISSUED',
        'APPROVED', 'WITHDRAWN')
      OR NEW.action IN ('REVIEWED', 'RETURNED') AND NEW.kind = 'RECORD',
    'an entry tells of a known action');
  PERFORM demand(NEW.moment ~ '^[0-9]{4}-[0-9]{2}-[0-9]{2}T[0-9]{2}:[0-9]{2}:[0-9]{2}([.][0-9]{3})?Z$'
      AND NEW.moment::timestamptz BETWEEN clock_timestamp() - interval '5 minutes' AND clock_timestamp() + interval '1 minute',
    'an entry has the time of the server');
  PERFORM demand(NEW.number = COALESCE(previous.number, 0) + 1
      AND NEW.hash = digest_of(COALESCE(previous.hash, ''), NEW.number::text, NEW.moment, NEW.author, NEW.kind,
        NEW.subject, NEW.action, NEW.field, NEW.old_value, NEW.new_value, NEW.reason, NEW.digest),
    'an entry continues the chain');
  IF NEW.kind = 'RECORD' AND NEW.action = 'ISSUED' THEN
    PERFORM demand(EXISTS (SELECT 1 FROM saved_record WHERE path = NEW.subject AND status = 'REVIEWED'),
      'only a reviewed record is issued');
  END IF;
  RETURN NEW;
END
$$;
CREATE TRIGGER trail_rule BEFORE INSERT ON trail FOR EACH ROW EXECUTE FUNCTION check_entry();

CREATE FUNCTION check_role() RETURNS trigger LANGUAGE plpgsql SET search_path = etalon, pg_temp AS $$
BEGIN
  PERFORM demand_role(TG_ARGV[0]);
  RETURN COALESCE(NEW, OLD);
END
$$;
CREATE TRIGGER setting_rule BEFORE INSERT OR UPDATE OR DELETE ON setting
  FOR EACH ROW EXECUTE FUNCTION check_role('administrator');
CREATE TRIGGER signing_key_rule BEFORE INSERT OR UPDATE OR DELETE ON signing_key
  FOR EACH ROW EXECUTE FUNCTION check_role('administrator');
CREATE TRIGGER account_rule BEFORE INSERT OR UPDATE OR DELETE ON account
  FOR EACH ROW EXECUTE FUNCTION check_role('administrator');
CREATE TRIGGER standard_rule BEFORE INSERT OR UPDATE OR DELETE ON standard
  FOR EACH ROW EXECUTE FUNCTION check_role('engineer');
CREATE TRIGGER customer_rule BEFORE INSERT OR UPDATE OR DELETE ON customer
  FOR EACH ROW EXECUTE FUNCTION check_role('');
CREATE TRIGGER device_rule BEFORE INSERT OR UPDATE OR DELETE ON device
  FOR EACH ROW EXECUTE FUNCTION check_role('');

-- Whoever can read a key can guess at its password for as long as they like.
ALTER TABLE signing_secret ENABLE ROW LEVEL SECURITY;
CREATE POLICY signing_secret_read ON signing_secret FOR SELECT USING (EXISTS (
  SELECT 1 FROM account WHERE login = session_user AND string_to_array(roles, ',') && '{approver,administrator}'));
CREATE POLICY signing_secret_write ON signing_secret FOR INSERT WITH CHECK (EXISTS (
  SELECT 1 FROM account WHERE login = session_user AND string_to_array(roles, ',') && '{administrator}'));

CREATE FUNCTION check_document() RETURNS trigger LANGUAGE plpgsql SET search_path = etalon, pg_temp AS $$
BEGIN
  PERFORM demand_role(CASE COALESCE(NEW.kind, OLD.kind) WHEN 'LOG' THEN '' WHEN 'DOCUMENT' THEN 'engineer' END);
  RETURN COALESCE(NEW, OLD);
END
$$;
CREATE TRIGGER document_rule BEFORE INSERT OR DELETE ON document FOR EACH ROW EXECUTE FUNCTION check_document();

CREATE FUNCTION check_version() RETURNS trigger LANGUAGE plpgsql SET search_path = etalon, pg_temp AS $$
BEGIN
  PERFORM demand_role(CASE WHEN TG_OP = 'INSERT' THEN 'engineer' ELSE 'approver' END);
  PERFORM demand(NEW.author = session_user, 'nobody writes under another name');
  PERFORM demand(TG_OP = 'UPDATE' OR NEW.state = 'DRAFT', 'a version begins as a draft');
  RETURN NEW;
END
$$;
CREATE TRIGGER procedure_version_rule BEFORE INSERT OR UPDATE ON procedure_version
  FOR EACH ROW EXECUTE FUNCTION check_version();

CREATE FUNCTION check_file() RETURNS trigger LANGUAGE plpgsql SET search_path = etalon, pg_temp AS $$
DECLARE
  name text := COALESCE(NEW.path, OLD.path);
BEGIN
  PERFORM demand(name !~ '(^|/)[.]{0,2}(/|$)|[\\:]' AND name !~* '^([.]server/|laboratory[.]db)', 'a path stays in its folder');
  PERFORM demand_role(CASE
    WHEN name ~* '^certificates/' THEN 'approver'
    WHEN name ~* '^(templates|procedures|drivers)/' THEN 'engineer'
    WHEN lower(name) = 'laboratory.xml' THEN 'administrator'
    WHEN TG_TABLE_NAME <> 'controlled_file' THEN '' END);
  PERFORM demand(name !~* '^certificates/' OR TG_TABLE_NAME = 'stored_file' AND TG_OP = 'INSERT',
    'an issued certificate is frozen');
  IF TG_OP = 'INSERT' AND TG_TABLE_NAME = 'stored_file' THEN
    PERFORM demand(NEW.hash = hash_of(NEW.content), 'a file has its hash');
  END IF;
  RETURN COALESCE(NEW, OLD);
END
$$;
CREATE TRIGGER stored_file_rule BEFORE INSERT OR DELETE ON stored_file FOR EACH ROW EXECUTE FUNCTION check_file();
CREATE TRIGGER controlled_file_rule BEFORE INSERT OR DELETE ON controlled_file FOR EACH ROW EXECUTE FUNCTION check_file();
CREATE TRIGGER saved_record_rule BEFORE INSERT OR DELETE ON saved_record FOR EACH ROW EXECUTE FUNCTION check_file();

-- A rename adds a record's twin, and then removes the record.
CREATE FUNCTION check_status() RETURNS trigger LANGUAGE plpgsql SET search_path = etalon, pg_temp AS $$
DECLARE
  kept saved_record := COALESCE(NEW, OLD);
  has_twin boolean := EXISTS (SELECT 1 FROM saved_record WHERE path <> kept.path AND hash = kept.hash
    AND status = kept.status AND certificate = kept.certificate);
BEGIN
  IF TG_OP = 'DELETE' THEN
    PERFORM demand(OLD.status <> 'ISSUED' OR has_twin, 'an issued record is frozen');
    RETURN OLD;
  END IF;
  PERFORM demand(CASE NEW.status WHEN 'ISSUED' THEN NEW.content = ''
      ELSE NEW.status IN ('DRAFT', 'REVIEWED') AND NEW.certificate = '' AND NEW.hash = hash_of(NEW.content) END,
    'a record has its hash');
  IF NEW.status = 'ISSUED' AND NOT has_twin THEN
    PERFORM demand_role('approver');
  ELSIF NEW.status = 'REVIEWED' AND NOT has_twin THEN
    PERFORM demand_role('reviewer');
    PERFORM demand(own_name() = (SELECT reviewer FROM XMLTABLE('/*'
        PASSING (convert_from(decode(NEW.content, 'base64'), 'UTF8')::xml) COLUMNS reviewer text PATH '@reviewer')),
      'nobody writes under another name');
  END IF;
  RETURN NEW;
END
$$;
CREATE TRIGGER saved_record_status BEFORE INSERT OR DELETE ON saved_record FOR EACH ROW EXECUTE FUNCTION check_status();
CREATE INDEX saved_record_by_hash ON saved_record (hash);

CREATE FUNCTION check_certificate() RETURNS trigger LANGUAGE plpgsql SET search_path = etalon, pg_temp AS $$
BEGIN
  PERFORM demand_role('approver');
  IF TG_TABLE_NAME = 'certificate' THEN
    PERFORM demand(NEW.approver = own_name(), 'nobody writes under another name');
    PERFORM demand(NEW.ordinal = (SELECT COALESCE(MAX(ordinal), 0) + 1 FROM certificate)
        AND NEW.counter = COALESCE((SELECT MAX(counter) + 1 FROM certificate WHERE series = NEW.series), NEW.counter),
      'numbers have no gaps');
  ELSE
    PERFORM demand(EXISTS (SELECT 1 FROM certificate WHERE ordinal = NEW.certificate AND xmin = pg_current_xact_id()::xid),
      'an issued certificate is frozen');
  END IF;
  RETURN NEW;
END
$$;
CREATE TRIGGER certificate_rule BEFORE INSERT ON certificate FOR EACH ROW EXECUTE FUNCTION check_certificate();
CREATE TRIGGER certificate_search_rule BEFORE INSERT ON certificate_search FOR EACH ROW EXECUTE FUNCTION check_certificate();
CREATE TRIGGER certificate_standard_rule BEFORE INSERT ON certificate_standard FOR EACH ROW EXECUTE FUNCTION check_certificate();
CREATE TRIGGER certificate_result_rule BEFORE INSERT ON certificate_result FOR EACH ROW EXECUTE FUNCTION check_certificate();

-- At the commit: no row changes without an entry in the trail, and a record is as its last entry says.
CREATE FUNCTION check_noted() RETURNS trigger LANGUAGE plpgsql SET search_path = etalon, pg_temp AS $$
BEGIN
  PERFORM demand((SELECT xmin = pg_current_xact_id()::xid FROM trail ORDER BY number DESC LIMIT 1),
    'every change is in the audit trail');
  IF TG_TABLE_NAME = 'saved_record' THEN
    PERFORM demand(
      (SELECT digest FROM trail WHERE kind = 'RECORD' AND subject = COALESCE(NEW.path, OLD.path) ORDER BY number DESC LIMIT 1)
        = COALESCE((SELECT digest_of(status, hash, certificate) FROM saved_record WHERE path = COALESCE(NEW.path, OLD.path)), ''),
      'every change is in the audit trail');
  ELSIF TG_TABLE_NAME = 'certificate' THEN
    PERFORM demand(EXISTS (SELECT 1 FROM saved_record r JOIN trail t ON t.kind = 'RECORD' AND t.subject = r.path
        WHERE r.hash = NEW.record_hash AND r.certificate = NEW.number AND t.action = 'ISSUED'
          AND t.xmin = pg_current_xact_id()::xid),
      'only a reviewed record is issued');
  END IF;
  RETURN NULL;
END
$$;
CREATE CONSTRAINT TRIGGER setting_noted AFTER INSERT OR UPDATE OR DELETE ON setting
  INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION check_noted();
CREATE CONSTRAINT TRIGGER signing_key_noted AFTER INSERT OR UPDATE OR DELETE ON signing_key
  INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION check_noted();
CREATE CONSTRAINT TRIGGER account_noted AFTER INSERT OR UPDATE OR DELETE ON account
  INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION check_noted();
CREATE CONSTRAINT TRIGGER standard_noted AFTER INSERT OR UPDATE OR DELETE ON standard
  INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION check_noted();
CREATE CONSTRAINT TRIGGER document_noted AFTER INSERT OR UPDATE OR DELETE ON document
  INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION check_noted();
CREATE CONSTRAINT TRIGGER customer_noted AFTER INSERT OR UPDATE OR DELETE ON customer
  INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION check_noted();
CREATE CONSTRAINT TRIGGER device_noted AFTER INSERT OR UPDATE OR DELETE ON device
  INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION check_noted();
CREATE CONSTRAINT TRIGGER procedure_version_noted AFTER INSERT OR UPDATE OR DELETE ON procedure_version
  INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION check_noted();
CREATE CONSTRAINT TRIGGER saved_record_noted AFTER INSERT OR UPDATE OR DELETE ON saved_record
  INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION check_noted();
CREATE CONSTRAINT TRIGGER controlled_file_noted AFTER INSERT OR UPDATE OR DELETE ON controlled_file
  INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION check_noted();
CREATE CONSTRAINT TRIGGER stored_file_noted AFTER INSERT OR UPDATE OR DELETE ON stored_file
  INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION check_noted();
CREATE CONSTRAINT TRIGGER certificate_noted AFTER INSERT OR UPDATE OR DELETE ON certificate
  INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION check_noted();

-- These two run with the rights of the database's owner, who needs CREATEROLE.
CREATE FUNCTION set_password(who text, verifier text) RETURNS boolean LANGUAGE plpgsql SECURITY DEFINER
  SET search_path = etalon, pg_temp AS $$
BEGIN
  PERFORM demand_role(CASE WHEN who = session_user THEN '' ELSE 'administrator' END);
  PERFORM demand(EXISTS (SELECT 1 FROM account WHERE login = who), 'a login belongs to an account');
  IF NOT EXISTS (SELECT 1 FROM pg_roles WHERE rolname = who) THEN
    EXECUTE format('CREATE ROLE %I LOGIN', who);
    INSERT INTO own_login VALUES (who) ON CONFLICT DO NOTHING;
  ELSIF who <> session_user AND NOT EXISTS (SELECT 1 FROM own_login WHERE login = who) THEN
    RETURN false;
  END IF;
  EXECUTE format('ALTER ROLE %I PASSWORD %L', who, verifier);
  RETURN true;
END
$$;

CREATE FUNCTION set_active(who text, active boolean) RETURNS void LANGUAGE plpgsql SECURITY DEFINER
  SET search_path = etalon, pg_temp AS $$
BEGIN
  PERFORM demand_role('administrator');
  IF who = current_user OR NOT EXISTS (SELECT 1 FROM pg_roles WHERE rolname = who) THEN
    RETURN;
  END IF;
  EXECUTE format('REVOKE ALL ON ALL TABLES IN SCHEMA etalon FROM %1$I; REVOKE ALL ON SCHEMA etalon FROM %1$I', who);
  IF active THEN
    PERFORM demand(EXISTS (SELECT 1 FROM account WHERE login = who), 'a login belongs to an account');
    EXECUTE format('GRANT USAGE ON SCHEMA etalon TO %1$I;
      GRANT SELECT ON ALL TABLES IN SCHEMA etalon TO %1$I;
      GRANT INSERT ON trail, signing_key, signing_secret, certificate, certificate_search, certificate_standard, certificate_result TO %1$I;
      GRANT INSERT, UPDATE (name, title, roles) ON account TO %1$I;
      GRANT INSERT, UPDATE (state, author, moment) ON procedure_version TO %1$I;
      GRANT INSERT, DELETE ON setting, standard, document, customer, device, saved_record, controlled_file,
        stored_file TO %1$I', who);
  END IF;
END
$$;

-- A search for part of a word needs trigrams to be quick. Where the extension is not installed, it is only slower.
DO $do$
BEGIN
  IF EXISTS (SELECT 1 FROM pg_available_extensions WHERE name = 'pg_trgm' AND installed_version IS NULL) THEN
    CREATE EXTENSION pg_trgm SCHEMA etalon;
    CREATE INDEX certificate_search_trigrams ON certificate_search
      USING gin ((ARRAY[certificate / 32768]), search_key gin_trgm_ops) WITH (fastupdate = off);
  END IF;
END
$do$;
-- Trigrams cannot find one or two characters, which is how Chinese names are searched for. See PostgresSearch.
CREATE FUNCTION pieces_of(key text) RETURNS text[] LANGUAGE sql IMMUTABLE PARALLEL SAFE
  SET search_path = etalon, pg_temp AS $$
  SELECT c || ARRAY(SELECT unnest(c[:cardinality(c) - 1]) || unnest(c[2:])) FROM string_to_array(key, NULL) c
$$;
CREATE INDEX certificate_search_pieces ON certificate_search
  USING gin ((ARRAY[certificate / 32768]), (pieces_of(search_key)) COLLATE "C") WITH (fastupdate = off);
ANALYZE trail, device, saved_record, certificate, certificate_search, certificate_standard, certificate_result;
