-- The last imports into each estate, kept so that they can be undone.
CREATE TABLE stand_import (
  estate_id   VARCHAR(36) NOT NULL REFERENCES estate (id) ON DELETE CASCADE,
  revision    BIGINT      NOT NULL, -- the estate's revision at the import, which is the import's number
  imported_at BIGINT      NOT NULL, -- in epoch milliseconds
  file_name   VARCHAR,
  added       INTEGER     NOT NULL,
  updated     INTEGER     NOT NULL,
  PRIMARY KEY (estate_id, revision)
);

-- What an import did to each stand that it added or updated.
CREATE TABLE imported_stand (
  estate_id VARCHAR(36) NOT NULL,
  stand_id  VARCHAR     NOT NULL,
  revision  BIGINT      NOT NULL,
  content   VARCHAR     NOT NULL,
  PRIMARY KEY (estate_id, stand_id, revision),
  FOREIGN KEY (estate_id, stand_id) REFERENCES stand (estate_id, id) ON DELETE CASCADE,
  FOREIGN KEY (estate_id, revision) REFERENCES stand_import (estate_id, revision) ON DELETE CASCADE
);
CREATE INDEX imported_stand_by_import ON imported_stand (estate_id, revision, stand_id);

-- The stands that came from a file with no ids, each with a fingerprint of its row.
CREATE TABLE unnamed_stand (
  estate_id   VARCHAR(36) NOT NULL,
  stand_id    VARCHAR     NOT NULL,
  fingerprint VARCHAR     NOT NULL,
  PRIMARY KEY (estate_id, stand_id),
  FOREIGN KEY (estate_id, stand_id) REFERENCES stand (estate_id, id) ON DELETE CASCADE
);
