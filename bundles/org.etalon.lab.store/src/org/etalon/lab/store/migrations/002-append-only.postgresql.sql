-- No account has these privileges. The triggers also stop a slip of the database's owner.
CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE insufficient_privilege USING MESSAGE = TG_ARGV[0]; END $$;
CREATE TRIGGER trail_change BEFORE UPDATE OR DELETE OR TRUNCATE ON trail
  EXECUTE FUNCTION refuse_change('the audit trail is append-only');
CREATE TRIGGER certificate_change BEFORE UPDATE OR DELETE OR TRUNCATE ON certificate
  EXECUTE FUNCTION refuse_change('an issued certificate is frozen');
