-- Times are milliseconds since 1970. $ID is a key that the database numbers itself.

-- One course of an LMS, or the roster's students, for whom the four names are empty.
CREATE TABLE cohort (
  id $ID,
  issuer TEXT NOT NULL,
  client_id TEXT NOT NULL,
  deployment TEXT NOT NULL,
  context TEXT NOT NULL,
  title TEXT NOT NULL,
  UNIQUE (issuer, client_id, deployment, context)
);

CREATE TABLE member (
  id $ID,
  cohort_id BIGINT NOT NULL REFERENCES cohort,
  account TEXT NOT NULL,
  name TEXT NOT NULL,
  email TEXT NOT NULL,
  role TEXT NOT NULL,
  listed BOOLEAN NOT NULL,
  revoked BOOLEAN NOT NULL,
  UNIQUE (cohort_id, account)
);

CREATE TABLE credential (
  hash TEXT PRIMARY KEY,
  member_id BIGINT NOT NULL REFERENCES member,
  purpose TEXT NOT NULL,
  expires BIGINT NOT NULL
);
CREATE INDEX credential_member ON credential (member_id);
CREATE INDEX credential_expiry ON credential (expires);

CREATE TABLE used_nonce (
  nonce TEXT PRIMARY KEY,
  expires BIGINT NOT NULL
);

CREATE TABLE exercise_version (
  digest TEXT PRIMARY KEY,
  source TEXT NOT NULL
);

CREATE TABLE variant (
  member_id BIGINT NOT NULL REFERENCES member,
  assignment TEXT NOT NULL,
  exercise TEXT NOT NULL,
  drawn TEXT NOT NULL,
  PRIMARY KEY (member_id, assignment, exercise)
);

-- A regrade changes marked_version and verdict. Nothing else in a row ever changes.
CREATE TABLE attempt (
  member_id BIGINT NOT NULL REFERENCES member,
  assignment TEXT NOT NULL,
  exercise TEXT NOT NULL,
  number INTEGER NOT NULL,
  submitted BIGINT NOT NULL,
  answer TEXT NOT NULL,
  variant TEXT NOT NULL,
  uses_attempt BOOLEAN NOT NULL,
  version TEXT NOT NULL REFERENCES exercise_version,
  marked_version TEXT NOT NULL REFERENCES exercise_version,
  verdict TEXT NOT NULL,
  PRIMARY KEY (member_id, assignment, exercise, number)
);

CREATE TABLE ruling (
  member_id BIGINT NOT NULL REFERENCES member,
  assignment TEXT NOT NULL,
  exercise TEXT NOT NULL,
  answer_hash TEXT NOT NULL,
  score TEXT,
  points TEXT NOT NULL,
  comment TEXT NOT NULL,
  transcription TEXT NOT NULL,
  handed_in TEXT NOT NULL,
  rubric TEXT NOT NULL,
  marked_version TEXT NOT NULL,
  transcribed TEXT,
  ruled_by BIGINT NOT NULL REFERENCES member,
  ruled_at BIGINT NOT NULL,
  PRIMARY KEY (member_id, assignment, exercise, answer_hash)
);

-- The student is text, since an LMS's student is no member until their first launch.
CREATE TABLE extension (
  cohort_id BIGINT NOT NULL REFERENCES cohort,
  assignment TEXT NOT NULL,
  student TEXT NOT NULL,
  due BIGINT,
  extra_attempts INTEGER NOT NULL,
  granted_by BIGINT NOT NULL REFERENCES member,
  granted_at BIGINT NOT NULL,
  PRIMARY KEY (cohort_id, assignment, student)
);

-- A student's cell in the LMS's gradebook. It waits to be sent while revision > sent_revision.
CREATE TABLE score (
  id $ID,
  member_id BIGINT NOT NULL REFERENCES member,
  assignment TEXT NOT NULL,
  line_item TEXT NOT NULL,
  link_title TEXT NOT NULL,
  revision BIGINT NOT NULL,
  sent_revision BIGINT NOT NULL DEFAULT 0,
  sent TEXT NOT NULL DEFAULT '',
  sent_work BIGINT NOT NULL DEFAULT 0,
  stamp BIGINT NOT NULL DEFAULT 0,
  next_try BIGINT NOT NULL DEFAULT 0,
  failures INTEGER NOT NULL DEFAULT 0,
  error TEXT NOT NULL DEFAULT '',
  UNIQUE (member_id, assignment, line_item)
);
CREATE INDEX score_waiting ON score (next_try) WHERE revision > sent_revision AND line_item <> '';
