-- An estate's shapes as they were when a version was approved, since its documents are written later.
CREATE TABLE IF NOT EXISTS programme_shape (
  estate_id VARCHAR(36) NOT NULL,
  version   INTEGER     NOT NULL,
  stand_id  VARCHAR     NOT NULL,
  outline   VARCHAR     NOT NULL, -- as in stand_shape
  PRIMARY KEY (estate_id, version, stand_id),
  FOREIGN KEY (estate_id, version) REFERENCES programme_approval (estate_id, version) ON DELETE CASCADE
);
