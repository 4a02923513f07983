-- Runs on PostgreSQL, and on H2 in its PostgreSQL mode. JSON is stored as text.

-- Every request that has no result yet. Storing its result deletes its row, in one transaction.
CREATE TABLE outbox (
  id      VARCHAR(36) PRIMARY KEY, -- the request's id on Kafka
  kind    VARCHAR(32) NOT NULL,    -- who asked
  batch   VARCHAR(36),             -- null for a single request
  subject VARCHAR     NOT NULL,    -- the asker's own key for it
  request VARCHAR     NOT NULL,
  sends   INTEGER     NOT NULL DEFAULT 0,
  due_at  BIGINT      NOT NULL DEFAULT 0 -- when to send it next, in epoch milliseconds
);

-- Its one row is locked by whichever replica is releasing batch work.
CREATE TABLE release_lock (id INTEGER PRIMARY KEY);
INSERT INTO release_lock VALUES (1);

CREATE TABLE optimization (
  id         VARCHAR(36) PRIMARY KEY,
  status     VARCHAR(16) NOT NULL,
  request    VARCHAR     NOT NULL,
  result     VARCHAR,
  created_at TIMESTAMP WITH TIME ZONE NOT NULL DEFAULT CURRENT_TIMESTAMP
);

CREATE TABLE study (
  id         VARCHAR(36) PRIMARY KEY,
  name       VARCHAR     NOT NULL UNIQUE,
  definition VARCHAR     NOT NULL,
  total      INTEGER     NOT NULL,
  released   INTEGER     NOT NULL DEFAULT 0, -- runs numbered up to this have entered the outbox
  done       INTEGER     NOT NULL DEFAULT 0,
  failed     INTEGER     NOT NULL DEFAULT 0,
  tally      VARCHAR     NOT NULL,           -- the sums from which its models are fitted
  created_at TIMESTAMP WITH TIME ZONE NOT NULL DEFAULT CURRENT_TIMESTAMP
);

CREATE TABLE study_run (
  study_id VARCHAR(36) NOT NULL REFERENCES study (id) ON DELETE CASCADE,
  run      INTEGER     NOT NULL,
  request  VARCHAR     NOT NULL,
  result   VARCHAR     NOT NULL,
  PRIMARY KEY (study_id, run)
);
