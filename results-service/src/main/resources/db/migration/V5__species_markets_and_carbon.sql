-- The markets that an estate follows for single species. Its settings say for which.
CREATE TABLE species_market (
  estate_id VARCHAR(36) NOT NULL REFERENCES estate (id) ON DELETE CASCADE,
  market    VARCHAR     NOT NULL REFERENCES market (name),
  PRIMARY KEY (market, estate_id)
);

ALTER TABLE market_price ADD COLUMN carbon_price DOUBLE PRECISION; -- for a tonne of CO2
