-- What a plan rests on. An estate has at most one run for itself, and one for each stand.
CREATE TABLE sensitivity_run (
  id        VARCHAR(36) PRIMARY KEY,
  estate_id VARCHAR(36) NOT NULL REFERENCES estate (id) ON DELETE CASCADE,
  stand_id  VARCHAR,              -- null for the whole estate
  releasing BOOLEAN     NOT NULL, -- whether it has work yet to hand out
  content   VARCHAR     NOT NULL,
  FOREIGN KEY (estate_id, stand_id) REFERENCES stand (estate_id, id) ON DELETE CASCADE
);
CREATE INDEX sensitivity_run_by_subject ON sensitivity_run (estate_id, stand_id);
CREATE INDEX sensitivity_run_releasing ON sensitivity_run (releasing);

-- A worker's answer for one stand in one scenario. A scenario that changes nothing has no row.
CREATE TABLE sensitivity_outcome (
  run_id  VARCHAR(36) NOT NULL REFERENCES sensitivity_run (id) ON DELETE CASCADE,
  step    INTEGER     NOT NULL,
  content VARCHAR, -- null if the stand has no plan in the scenario
  PRIMARY KEY (run_id, step)
);
