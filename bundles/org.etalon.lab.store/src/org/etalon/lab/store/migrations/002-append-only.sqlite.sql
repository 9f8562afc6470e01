-- These stop a slip in a database tool. Against intent there is the hash chain.
CREATE TRIGGER trail_update BEFORE UPDATE ON trail
  BEGIN SELECT RAISE(ABORT, 'the audit trail is append-only'); END;
CREATE TRIGGER trail_delete BEFORE DELETE ON trail
  BEGIN SELECT RAISE(ABORT, 'the audit trail is append-only'); END;
CREATE TRIGGER certificate_update BEFORE UPDATE ON certificate
  BEGIN SELECT RAISE(ABORT, 'an issued certificate is frozen'); END;
CREATE TRIGGER certificate_delete BEFORE DELETE ON certificate
  BEGIN SELECT RAISE(ABORT, 'an issued certificate is frozen'); END;
