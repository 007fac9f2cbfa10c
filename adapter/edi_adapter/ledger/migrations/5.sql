-- Schema version 5. It only adds, so the release with version 4 can go on using the ledger.

-- What pruning goes by. It has one row once a worker has run.
CREATE TABLE pruning (
    id         INTEGER PRIMARY KEY,   -- always 1
    trusted_at TIMESTAMPTZ NOT NULL,  -- the last time of a clock that nothing contradicted
    retention  TEXT,                  -- the one in force, as JSON
    doubt      TEXT,                  -- what a worker has found wrong with its clock,
    doubted_at TIMESTAMPTZ            -- and when it last did
);
INSERT INTO pruning (id, trusted_at) SELECT 1, recorded_at FROM receipt ORDER BY recorded_at DESC LIMIT 1;

-- The tables of later versions whose rows go with their attempt. An earlier release prunes and erases those too.
CREATE TABLE later_content (
    name TEXT PRIMARY KEY
);

-- The delivery that is being recorded, so that `erase` finds what a dead worker has left of it.
ALTER TABLE loose ADD COLUMN receipt TEXT;
