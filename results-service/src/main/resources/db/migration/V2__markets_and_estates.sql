-- Messages other than requests that wait for Kafka. Publishing one deletes its row.
CREATE TABLE announcement (
  id          BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  topic       VARCHAR NOT NULL,
  message_key VARCHAR NOT NULL,
  message     VARCHAR NOT NULL
);

CREATE TABLE market (
  name     VARCHAR PRIMARY KEY,
  settings VARCHAR NOT NULL,
  quote    VARCHAR -- its spot and long-run prices; null while it has none
);

CREATE TABLE market_price (
  market  VARCHAR     NOT NULL REFERENCES market (name) ON DELETE CASCADE,
  status  VARCHAR(16) NOT NULL, -- accepted, held for a person to confirm, or rejected by one
  dated   DATE        NOT NULL,
  price_1 DOUBLE PRECISION NOT NULL,
  price_2 DOUBLE PRECISION NOT NULL,
  price_3 DOUBLE PRECISION NOT NULL,
  source  VARCHAR     NOT NULL,
  reason  VARCHAR,              -- why it was held
  PRIMARY KEY (market, status, dated)
);

CREATE TABLE feed (
  market       VARCHAR NOT NULL REFERENCES market (name) ON DELETE CASCADE,
  name         VARCHAR NOT NULL,
  definition   VARCHAR NOT NULL,
  -- Times are in epoch milliseconds.
  next_poll_at BIGINT  NOT NULL,
  wait_until   BIGINT  NOT NULL DEFAULT 0, -- as its server asked by Retry-After
  success_at   BIGINT,
  success      VARCHAR,
  error_at     BIGINT,
  error        VARCHAR,
  PRIMARY KEY (market, name)
);

-- Any change takes the estate's next revision. A stand's generation is the later of the last revision
-- that touched all stands and the last that touched itself, so a new price writes one row, not one a stand.
CREATE TABLE estate (
  id            VARCHAR(36) PRIMARY KEY,
  name          VARCHAR NOT NULL UNIQUE,
  market        VARCHAR NOT NULL REFERENCES market (name),
  settings      VARCHAR NOT NULL,
  plan_year     INTEGER NOT NULL,
  revision      BIGINT  NOT NULL DEFAULT 1,
  touched       BIGINT  NOT NULL DEFAULT 1,
  released      BIGINT  NOT NULL DEFAULT 0, -- all work up to this revision has entered the outbox
  quiet_until   BIGINT  NOT NULL DEFAULT 0, -- no work is released before, so that a burst of prices is one pass
  optimizations BIGINT  NOT NULL DEFAULT 0
);

CREATE TABLE stand (
  estate_id VARCHAR(36) NOT NULL REFERENCES estate (id) ON DELETE CASCADE,
  id        VARCHAR     NOT NULL,
  place     BIGINT      NOT NULL, -- the order in which stands were added
  record    VARCHAR     NOT NULL,
  touched   BIGINT      NOT NULL,
  cause     VARCHAR     NOT NULL, -- of that change, in words
  released  BIGINT      NOT NULL DEFAULT 0, -- the revision for which a plan was last asked
  planned   BIGINT      NOT NULL DEFAULT 0, -- and that which its plan answers
  worth     DOUBLE PRECISION,     -- of the whole stand by its plan; null if it has none
  doubtful  BOOLEAN     NOT NULL DEFAULT FALSE,
  PRIMARY KEY (estate_id, id)
);
CREATE UNIQUE INDEX stand_by_place ON stand (estate_id, place);
CREATE INDEX stand_to_release ON stand (estate_id, released);

-- Apart from stand, whose narrow rows are counted often.
CREATE TABLE plan (
  estate_id VARCHAR(36) NOT NULL,
  stand_id  VARCHAR     NOT NULL,
  content   VARCHAR     NOT NULL,
  PRIMARY KEY (estate_id, stand_id),
  FOREIGN KEY (estate_id, stand_id) REFERENCES stand (estate_id, id) ON DELETE CASCADE
);

CREATE TABLE plan_change (
  place     BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  estate_id VARCHAR(36) NOT NULL,
  stand_id  VARCHAR     NOT NULL,
  content   VARCHAR     NOT NULL,
  FOREIGN KEY (estate_id, stand_id) REFERENCES stand (estate_id, id) ON DELETE CASCADE
);
CREATE INDEX plan_change_by_estate ON plan_change (estate_id, place);

-- A study that follows a market runs its grid once more for each new long-run price.
ALTER TABLE study ADD COLUMN market VARCHAR REFERENCES market (name);

CREATE TABLE study_round (
  study_id VARCHAR(36) NOT NULL REFERENCES study (id) ON DELETE CASCADE,
  round    INTEGER     NOT NULL, -- from 0
  prices   VARCHAR     NOT NULL, -- the prices and their basis, as a request holds them
  PRIMARY KEY (study_id, round)
);
