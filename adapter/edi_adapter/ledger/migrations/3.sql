-- Schema version 3. No step here rewrites or reads a row, so it takes no longer on a large ledger than on an empty one.

-- The headers `edi-transport-receiver` and `edi-replaces`.
ALTER TABLE attempt ADD COLUMN transport_receiver TEXT;
ALTER TABLE attempt ADD COLUMN replaces TEXT;

-- What became of a file of ours after it was first queued: a gateway's report, or a resend.
CREATE TABLE transit (
    attempt     BIGINT NOT NULL,  -- these three name the row in `our_file`
    interchange INTEGER NOT NULL,
    position    INTEGER NOT NULL,
    state       TEXT NOT NULL,    -- queued, handed-over, delivered or failed
    happened_at TIMESTAMPTZ NOT NULL,
    detail      TEXT,
    PRIMARY KEY (attempt, interchange, position, state, happened_at)
) {clustered};

-- A file that was sent in place of an earlier request.
CREATE TABLE replacement (
    attempt   BIGINT NOT NULL PRIMARY KEY,
    sender    TEXT NOT NULL,
    reference TEXT NOT NULL,
    replaces  TEXT NOT NULL  -- the earlier one's request id or interchange reference
);
CREATE INDEX replacement_by_name ON replacement (replaces);

-- A refused file from which an operator has taken its reference.
CREATE TABLE freed (
    attempt     BIGINT NOT NULL,
    interchange INTEGER NOT NULL,
    freed_at    TIMESTAMPTZ NOT NULL,
    operator    TEXT NOT NULL,
    reason      TEXT NOT NULL,
    PRIMARY KEY (attempt, interchange)
);
