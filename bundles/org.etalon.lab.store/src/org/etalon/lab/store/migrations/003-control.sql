-- The laboratory's details and templates, as they were last seen. Only the details keep their content, in Base64.
CREATE TABLE controlled_file (
  path TEXT PRIMARY KEY,
  hash TEXT NOT NULL,
  content TEXT NOT NULL
);
