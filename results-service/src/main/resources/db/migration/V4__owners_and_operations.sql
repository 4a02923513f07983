-- The group that an estate, study or market belongs to. One with no row here belongs to none.
CREATE TABLE ownership (
  kind        VARCHAR(16) NOT NULL,
  name        VARCHAR     NOT NULL,
  owner       VARCHAR     NOT NULL,
  open_to_all BOOLEAN     NOT NULL DEFAULT FALSE,
  PRIMARY KEY (kind, name)
);
CREATE INDEX ownership_by_owner ON ownership (kind, owner);

ALTER TABLE optimization ADD COLUMN asker VARCHAR; -- the subject of whoever was signed in

-- Who changed what. It outlives what was changed.
CREATE TABLE audit (
  place      BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  kind       VARCHAR(16) NOT NULL,
  name       VARCHAR     NOT NULL,
  owner      VARCHAR,
  content    VARCHAR     NOT NULL,
  created_at TIMESTAMP WITH TIME ZONE NOT NULL DEFAULT CURRENT_TIMESTAMP
);
CREATE INDEX audit_by_owner ON audit (owner, place);

CREATE TABLE dead_letter (
  place       BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  fingerprint VARCHAR(36) NOT NULL UNIQUE, -- so that one delivered twice is kept once
  content     VARCHAR     NOT NULL,
  created_at  TIMESTAMP WITH TIME ZONE NOT NULL DEFAULT CURRENT_TIMESTAMP
);

-- Kafka's own ids for the topics, as last seen. Other ids mean that what was sent is lost.
ALTER TABLE release_lock ADD COLUMN topic_ids VARCHAR NOT NULL DEFAULT '';

-- From the oldest price that some plan had not followed, to when all had; null while one has not.
ALTER TABLE estate ADD COLUMN priced_at TIMESTAMP WITH TIME ZONE;
ALTER TABLE estate ADD COLUMN caught_up_at TIMESTAMP WITH TIME ZONE;

-- For retention. Rows from before this migration count their age from it.
ALTER TABLE plan_change ADD COLUMN created_at TIMESTAMP WITH TIME ZONE NOT NULL DEFAULT CURRENT_TIMESTAMP;
ALTER TABLE study ADD COLUMN answered_at TIMESTAMP WITH TIME ZONE NOT NULL DEFAULT CURRENT_TIMESTAMP;
