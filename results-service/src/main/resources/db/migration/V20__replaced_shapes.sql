-- How many stands got a new or a different shape from each import.
ALTER TABLE stand_import ADD COLUMN IF NOT EXISTS shapes INTEGER DEFAULT 0 NOT NULL;

-- The shapes that stands had before an import, so that it can be undone. The columns are those of
-- stand_shape, and are null where the stand had none.
CREATE TABLE IF NOT EXISTS replaced_shape (
  estate_id VARCHAR(36) NOT NULL,
  stand_id  VARCHAR     NOT NULL,
  revision  BIGINT      NOT NULL,
  outline   VARCHAR,
  west      DOUBLE PRECISION,
  south     DOUBLE PRECISION,
  east      DOUBLE PRECISION,
  north     DOUBLE PRECISION,
  PRIMARY KEY (estate_id, stand_id, revision),
  FOREIGN KEY (estate_id, stand_id) REFERENCES stand (estate_id, id) ON DELETE CASCADE,
  FOREIGN KEY (estate_id, revision) REFERENCES stand_import (estate_id, revision) ON DELETE CASCADE
);
CREATE INDEX IF NOT EXISTS replaced_shape_by_import ON replaced_shape (estate_id, revision, stand_id);
