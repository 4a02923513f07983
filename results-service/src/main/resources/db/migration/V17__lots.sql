-- Cuts that are offered for sale together, with their appraisal, their offer and their sale.
CREATE TABLE lot (
  estate_id VARCHAR(36) NOT NULL REFERENCES estate (id) ON DELETE CASCADE,
  number    INTEGER     NOT NULL,
  content   VARCHAR, -- null once the lot is removed, so that its number is not used again
  PRIMARY KEY (estate_id, number)
);
