-- An estate's running totals, so that its overview costs the same however many stands it has. An
-- estate without a row here gets one, and its stands the columns below, from its stored plans.
CREATE TABLE ledger (
  estate_id VARCHAR(36) PRIMARY KEY REFERENCES estate (id) ON DELETE CASCADE,
  content   VARCHAR NOT NULL
);

-- What stands are sorted and filtered by, from their plans.
ALTER TABLE stand ADD COLUMN next_year INTEGER NOT NULL DEFAULT 9999; -- 9999 for nothing to do
ALTER TABLE stand ADD COLUMN next_action VARCHAR(16);
ALTER TABLE stand ADD COLUMN work_years VARCHAR; -- of its planting and cuts, as " 2027 2051 "
ALTER TABLE stand ADD COLUMN area DOUBLE PRECISION;
ALTER TABLE stand ADD COLUMN age INTEGER;
ALTER TABLE stand ADD COLUMN gain DOUBLE PRECISION; -- of the whole stand, over custom
CREATE INDEX stand_by_next_year ON stand (estate_id, next_year, place);
CREATE INDEX plan_change_by_stand ON plan_change (estate_id, stand_id, place);

-- A study's tally at some points of its progress.
CREATE TABLE study_trace (
  study_id VARCHAR(36) NOT NULL REFERENCES study (id) ON DELETE CASCADE,
  runs     INTEGER     NOT NULL,
  tally    VARCHAR     NOT NULL,
  PRIMARY KEY (study_id, runs)
);
