-- Schema version 6. It only adds, and reads no row, so the release with version 4 can go on using the ledger.

-- One name by which a request and its business answer find each other. Each Vorgang that we sent has at least one.
-- They hold no content. All but those of a partner's requests are keys, and outlive pruning and erasure.
CREATE TABLE link (
    attempt            BIGINT NOT NULL,   -- these three name the row in `vorgang`, for as long as that is there
    interchange        INTEGER NOT NULL,
    position           INTEGER NOT NULL,
    is_answer          BOOLEAN NOT NULL,
    name               TEXT NOT NULL,     -- a digest of the two parties and the request's number
    ours               BOOLEAN NOT NULL,  -- whether we sent the Vorgang
    pruefidentifikator TEXT NOT NULL,
    recorded_at        TIMESTAMPTZ NOT NULL,
    void               TEXT,              -- why it does not count: refused, unread or replaced
    answers            TEXT,              -- of a request: the use cases that answer it under this name,
    due                TIMESTAMPTZ,       -- its deadline, on its first row alone,
    silence            BOOLEAN,           -- whether saying nothing is an answer,
    remind_at          TIMESTAMPTZ,       -- when a worker is to look at it next,
    alarm              TEXT,              -- and what the backend was last told of it
    outcome            TEXT,              -- of an answer: accepts or refuses, and its first code
    code               TEXT,
    code_list          TEXT,
    meaning            TEXT,
    PRIMARY KEY (attempt, interchange, position, is_answer, name)
) {clustered};
CREATE INDEX link_by_name ON link (name);
CREATE INDEX link_to_remind ON link (remind_at) WHERE remind_at IS NOT NULL;
CREATE INDEX link_alarmed ON link (due) WHERE alarm IS NOT NULL;

-- How far the workers have come in linking what an earlier release wrote. That may go on writing beside them.
CREATE TABLE unlinked (
    up_to BIGINT NOT NULL,  -- the attempts up to this id are still to be looked at,
    above BIGINT NOT NULL   -- and those above this one
);
INSERT INTO unlinked (up_to, above) SELECT coalesce(max(id), 0), coalesce(max(id), 0) FROM attempt;

-- What a PARTIN says of its sender. It outlives pruning, until a later one has taken its place.
CREATE TABLE learned (
    attempt     BIGINT NOT NULL,
    position    INTEGER NOT NULL,
    partner     TEXT NOT NULL,
    valid_from  TEXT NOT NULL,  -- a German day
    received_at TIMESTAMPTZ NOT NULL,
    facts       BYTEA NOT NULL,  -- as MessagePack
    PRIMARY KEY (attempt, position)
);
CREATE INDEX learned_by_partner ON learned (partner);

ALTER TABLE attempt ADD COLUMN in_reply_to TEXT;               -- the header `edi-in-reply-to`
ALTER TABLE interchange ADD COLUMN sender_role TEXT;           -- as they were known when the file was judged
ALTER TABLE interchange ADD COLUMN receiver_role TEXT;
ALTER TABLE interchange ADD COLUMN verdict_alarmed BOOLEAN;    -- whether the backend was told that it is late
ALTER TABLE interchange ADD COLUMN alarm TEXT;                 -- for a reminder, what it told the backend

-- Each request with each of its answers. They meet only here, so it does not matter which was recorded first.
CREATE VIEW business_answer AS
SELECT r.attempt, r.interchange, r.position, r.pruefidentifikator AS request, r.recorded_at AS asked_at,
    x.attempt AS answer_attempt, x.interchange AS answer_interchange, x.position AS answer_position,
    x.pruefidentifikator AS answer, x.recorded_at AS answered_at, x.outcome, x.code, x.code_list, x.meaning, x.void
FROM link r JOIN link x ON x.name = r.name AND x.is_answer AND x.ours <> r.ours
WHERE NOT r.is_answer AND r.answers LIKE '%' || x.pruefidentifikator || '%'
    -- The recording of a large file may still break off.
    AND NOT EXISTS (SELECT 1 FROM loose l WHERE l.attempt IN (r.attempt, x.attempt) AND l.receipt IS NOT NULL)
    -- If a number was used again, the answer belongs to the last request before it, and to earlier ones that still wait.
    AND NOT EXISTS (
        SELECT 1 FROM link o
        WHERE o.name = r.name AND NOT o.is_answer AND o.ours = r.ours AND o.pruefidentifikator = r.pruefidentifikator
            AND o.attempt < x.attempt AND (r.attempt > x.attempt OR o.attempt > r.attempt AND (r.void IS NOT NULL OR EXISTS (
                SELECT 1 FROM link y
                WHERE y.name = r.name AND y.is_answer AND y.ours = x.ours AND y.attempt BETWEEN r.attempt AND o.attempt
            )))
    );

-- The requests with a deadline that still wait for their answer.
CREATE VIEW open_request AS
SELECT r.attempt, r.interchange, r.position, r.name, r.ours, r.due, r.remind_at, r.alarm
FROM link r
WHERE r.due IS NOT NULL AND r.void IS NULL AND EXISTS (SELECT 1 FROM attempt a WHERE a.id = r.attempt) AND NOT EXISTS (
    SELECT 1 FROM business_answer b
    WHERE b.attempt = r.attempt AND b.interchange = r.interchange AND b.position = r.position AND b.void IS NULL
);

-- The whole work list. The release with version 4 reads `work_item`, and does not know the kinds that are added here.
CREATE VIEW work_list AS
SELECT * FROM work_item
UNION ALL
SELECT w.alarm, d.receipt, w.attempt, w.interchange, d.source, d.received_at, w.due, d.own, d.partner, d.type,
    d.reference, NULL, NULL
FROM (
    SELECT alarm, attempt, interchange, min(due) AS due
    -- The LIMIT keeps the database from going through all links for the sake of their order.
    FROM (SELECT * FROM open_request WHERE alarm IS NOT NULL AND due >= '2000-01-01' LIMIT 1000000000) o
    GROUP BY alarm, attempt, interchange
) w
JOIN decision d ON d.attempt = w.attempt AND d.interchange = w.interchange;
