-- Each stand's outline, apart from its record and its plan, which are read far more often.
CREATE TABLE IF NOT EXISTS stand_shape (
  estate_id VARCHAR(36)      NOT NULL,
  stand_id  VARCHAR          NOT NULL,
  outline   VARCHAR          NOT NULL, -- a multipolygon in WGS 84, as well-known binary in Base64
  west      DOUBLE PRECISION NOT NULL, -- the outline's bounds, in degrees
  south     DOUBLE PRECISION NOT NULL,
  east      DOUBLE PRECISION NOT NULL,
  north     DOUBLE PRECISION NOT NULL,
  PRIMARY KEY (estate_id, stand_id),
  FOREIGN KEY (estate_id, stand_id) REFERENCES stand (estate_id, id) ON DELETE CASCADE
);
