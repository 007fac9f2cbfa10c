-- Schema version 2. No step here rewrites a row, so it takes no longer on a large ledger than on an empty one.

-- A MessagePack value may now be compressed. Under their new names, these two tables make a worker of version 1 that
-- is still running reconnect and stop, where it would otherwise park the files whose rows it cannot read.
ALTER TABLE output RENAME TO outbox;
ALTER TABLE outgoing RENAME TO our_file;

-- `parts.py` says how an original and its outputs share their bytes. These columns are null in a row of version 1.
ALTER TABLE original ADD COLUMN compressed BOOLEAN;
ALTER TABLE outbox ADD COLUMN has_copies BOOLEAN;

-- Where the file's bytes lie in the outbox. Then `file` lacks them, and is empty if the columns say all the rest.
ALTER TABLE our_file ADD COLUMN part INTEGER;
ALTER TABLE our_file ADD COLUMN place INTEGER;
-- Of the whole SentFile, unpacked. Null in a row of version 1, which is not compressed.
ALTER TABLE our_file ADD COLUMN size INTEGER;
-- The SentFile without its bytes and Vorgänge, if `sent_vorgang` has those.
ALTER TABLE our_file ADD COLUMN head BYTEA;

-- The Vorgänge of a large file of ours, so that an answer to one of them need not load them all.
CREATE TABLE sent_vorgang (
    attempt  BIGINT NOT NULL,
    number   TEXT NOT NULL,
    excerpt  BYTEA NOT NULL,  -- its SentVorgang and its segments, as MessagePack
    PRIMARY KEY (attempt, number)
);

-- Content that has no row in `attempt`: a large file's is written, and removed, in many small transactions.
CREATE TABLE loose (
    attempt    BIGINT NOT NULL PRIMARY KEY,
    touched_at TIMESTAMPTZ NOT NULL,
    abandoned  BOOLEAN NOT NULL
);

-- Outputs of one part of the outbox that a full queue has yet to take. Their delivery is acked.
CREATE TABLE waiting (
    attempt      BIGINT NOT NULL,
    part         INTEGER NOT NULL,
    queue        TEXT NOT NULL,     -- its name less the prefix
    held         BOOLEAN NOT NULL,  -- replies, for as long as anything that they vouch for waits
    since        TIMESTAMPTZ NOT NULL,
    leased_until TIMESTAMPTZ,       -- while one worker tries them
    outputs      INTEGER NOT NULL,
    positions    BYTEA NOT NULL,    -- within the part, as MessagePack
    PRIMARY KEY (attempt, part, queue)
);
CREATE INDEX waiting_by_queue ON waiting (queue, attempt, part) WHERE NOT held;

-- Empty, but for the moment in which `doctor` tries a write.
CREATE TABLE probe (
    filler BYTEA NOT NULL
);

-- For a Vorgang of a file's later messages, what an APERAK names it by. Null where the interchange's origin says it.
ALTER TABLE vorgang ADD COLUMN message_reference TEXT;
ALTER TABLE vorgang ADD COLUMN document_number TEXT;

-- For a file that is answered within minutes, when its first reply is due.
ALTER TABLE attempt ADD COLUMN urgent_due TIMESTAMPTZ;
