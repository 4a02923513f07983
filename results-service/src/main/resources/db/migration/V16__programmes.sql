-- The number of an estate's last draft, so that no number is used twice.
ALTER TABLE estate ADD COLUMN last_draft INTEGER NOT NULL DEFAULT 0;

-- What an estate asks of its programme, and how far the work has come.
CREATE TABLE programme_run (
  id            VARCHAR(36) PRIMARY KEY,
  estate_id     VARCHAR(36) NOT NULL UNIQUE REFERENCES estate (id) ON DELETE CASCADE,
  options       VARCHAR     NOT NULL,
  status        VARCHAR(16) NOT NULL,
  revision      BIGINT      NOT NULL DEFAULT 0, -- the estate's, for which the work holds
  sweep         INTEGER     NOT NULL DEFAULT 0, -- how often the work has started anew
  stands        INTEGER     NOT NULL DEFAULT 0,
  released      INTEGER     NOT NULL DEFAULT 0, -- how many of them this sweep has taken up
  last_released BIGINT      NOT NULL DEFAULT 0, -- the position of the last of those
  pooled        INTEGER     NOT NULL DEFAULT 0, -- how many of them have their pools
  claim         VARCHAR(36),                    -- the id of the draft that a replica is making
  claimed_at    BIGINT      NOT NULL DEFAULT 0, -- its last sign of life, in epoch milliseconds
  tries         INTEGER     NOT NULL DEFAULT 0  -- how many replicas have taken up the choice
);

-- Each stand's pool of schedules. It is made again only when the stand's request changes.
CREATE TABLE programme_pool (
  run_id      VARCHAR(36) NOT NULL REFERENCES programme_run (id) ON DELETE CASCADE,
  place       BIGINT      NOT NULL, -- the stand's position in its estate
  sweep       INTEGER     NOT NULL, -- the last that took the stand up
  fingerprint VARCHAR(36) NOT NULL, -- of the stand and its request
  stand       VARCHAR     NOT NULL,
  request     VARCHAR,              -- null until it is answered, and if none could be made
  answer      VARCHAR,              -- a result or a failure; null while it is awaited
  PRIMARY KEY (run_id, place)
);

-- A draft. With no number it is unfinished or dropped, and nobody sees it.
CREATE TABLE programme (
  id        VARCHAR(36) PRIMARY KEY,
  estate_id VARCHAR(36) NOT NULL REFERENCES estate (id) ON DELETE CASCADE,
  number    INTEGER,
  revision  BIGINT,  -- the estate's, for which it was made
  made_at   BIGINT,  -- in epoch milliseconds
  plan_year INTEGER,
  options   VARCHAR, -- this and the next repeat parts of the content, for lists
  choice    VARCHAR,
  content   VARCHAR,
  printed   BOOLEAN     NOT NULL DEFAULT FALSE,
  UNIQUE (estate_id, number)
);

CREATE TABLE programme_stand (
  programme_id VARCHAR(36) NOT NULL REFERENCES programme (id) ON DELETE CASCADE,
  place        INTEGER     NOT NULL,
  stand_id     VARCHAR     NOT NULL,
  loss         DOUBLE PRECISION, -- in euros; null unless the stand left its own optimum
  content      VARCHAR     NOT NULL,
  PRIMARY KEY (programme_id, place)
);
CREATE INDEX programme_stand_by_id ON programme_stand (programme_id, stand_id);

CREATE TABLE programme_approval (
  estate_id    VARCHAR(36) NOT NULL REFERENCES estate (id) ON DELETE CASCADE,
  version      INTEGER     NOT NULL,
  programme_id VARCHAR(36) NOT NULL REFERENCES programme (id) ON DELETE CASCADE,
  approved_on  DATE        NOT NULL,
  note         VARCHAR     NOT NULL,
  withdrawn_on DATE,
  PRIMARY KEY (estate_id, version)
);

-- An approved version's documents as they were first written, so that no later release changes a byte.
CREATE TABLE programme_document (
  estate_id VARCHAR(36) NOT NULL,
  version   INTEGER     NOT NULL,
  name      VARCHAR(16) NOT NULL, -- its language and format, as in gl.pdf
  part      INTEGER     NOT NULL,
  bytes     VARCHAR     NOT NULL, -- in Base64
  PRIMARY KEY (estate_id, version, name, part),
  FOREIGN KEY (estate_id, version) REFERENCES programme_approval (estate_id, version) ON DELETE CASCADE
);
