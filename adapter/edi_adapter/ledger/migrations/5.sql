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

-- What `decide` has found of a file. These are null in a row that an earlier release wrote.
ALTER TABLE interchange ADD COLUMN own TEXT;              -- which of the two parties we are,
ALTER TABLE interchange ADD COLUMN partner TEXT;          -- and the other one
ALTER TABLE interchange ADD COLUMN sparte TEXT;           -- ours, for a partner's file
ALTER TABLE interchange ADD COLUMN held_due TIMESTAMPTZ;  -- of a held file's reply; a worker adds it where it is null

-- Each of these views states a fact for all queries. A query reads it from here, and does not work it out again.

-- An interchange with its attempt.
CREATE VIEW decision AS
SELECT i.attempt, i.position AS interchange, a.receipt, a.source, a.received_at, a.urgent_due,
    i.verdict, i.mode, i.type, i.version, i.sender, i.receiver, i.reference, i.sparte,
    i.rule, i.code, i.finding, i.partner_text, i.findings,
    coalesce(i.own, CASE WHEN a.source IN ('send', 'overdue') THEN i.sender ELSE i.receiver END) AS own,
    coalesce(i.partner, CASE WHEN a.source IN ('send', 'overdue') THEN i.receiver ELSE i.sender END) AS partner,
    -- No replay has decided it anew.
    NOT EXISTS (
        SELECT 1 FROM attempt b JOIN interchange j ON j.attempt = b.id WHERE b.receipt = a.receipt AND b.number > a.number
    ) AS is_latest
FROM attempt a JOIN interchange i ON i.attempt = a.id;

-- The answers which show that the partner has read a file of ours: all but a CONTRL that refuses it.
CREATE VIEW read_by_partner AS
SELECT sender, receiver, reference FROM answer WHERE matched AND (accepted OR type <> 'CONTRL');

-- A partner's answer, and whether it counts for the state of our file. A CONTRL's refusal does not once the partner has
-- read the file: it was the partner's own mistake, or was meant for a resend.
CREATE VIEW partner_answer AS
SELECT x.attempt, x.interchange, x.position, x.sender, x.receiver, x.reference, x.type, x.accepted, x.matched,
    x.vorgaenge, a.receipt, a.received_at, a.decided_at,
    x.matched AND (x.accepted OR x.type <> 'CONTRL' OR NOT EXISTS (
        SELECT 1 FROM read_by_partner r WHERE r.reference = x.reference AND r.sender = x.sender AND r.receiver = x.receiver
    )) AS counts
FROM answer x JOIN attempt a ON a.id = x.attempt;

-- The files of ours on which the gateway has given up, unless they have arrived all the same: the partner has read
-- them, or has answered since.
CREATE VIEW undelivered AS
SELECT t.attempt, t.interchange, t.detail
FROM transit t JOIN our_file f ON f.attempt = t.attempt AND f.interchange = t.interchange AND f.position = t.position
WHERE t.state = 'failed'
    AND NOT EXISTS (
        SELECT 1 FROM transit u
        WHERE u.attempt = t.attempt AND u.interchange = t.interchange AND u.position = t.position
            AND u.happened_at > t.happened_at AND u.state <> 'handed-over'
    )
    AND NOT EXISTS (
        SELECT 1 FROM read_by_partner r WHERE r.reference = f.reference AND r.sender = f.sender AND r.receiver = f.receiver
    )
    AND NOT EXISTS (
        SELECT 1 FROM partner_answer x WHERE x.reference = f.reference AND x.sender = f.sender AND x.receiver = f.receiver
            AND x.matched AND x.decided_at > t.happened_at
    );

-- The work list, closed items included. One that is `overdue` counts only once it is due.
{on_sqlite} DROP VIEW work_item;
CREATE {or_replace} VIEW work_item AS
SELECT w.kind, d.receipt, w.attempt, w.interchange, d.source, d.received_at, w.due, d.own, d.partner, d.type,
    d.reference, CAST(NULL AS TEXT) AS code, w.detail
FROM (
    SELECT 'overdue' AS kind, attempt, 0 AS interchange, min(due) AS due, CAST(NULL AS TEXT) AS detail
    FROM owed GROUP BY attempt
    UNION ALL
    SELECT 'awaiting-verdict', attempt, interchange, min(verdict_due), NULL
    -- The LIMIT keeps the database from going through all Vorgänge for the sake of their order.
    FROM (SELECT attempt, interchange, verdict_due FROM vorgang WHERE verdict_due >= '2000-01-01' LIMIT 1000000000) v
    GROUP BY attempt, interchange
    UNION ALL
    SELECT 'held', attempt, position, held_due, NULL FROM interchange WHERE held_since IS NOT NULL
    UNION ALL
    SELECT 'undelivered', attempt, interchange, NULL, min(detail) FROM undelivered GROUP BY attempt, interchange
) w
JOIN decision d ON d.attempt = w.attempt AND d.interchange = w.interchange
UNION ALL
SELECT kind, receipt, attempt, interchange, source, received_at, NULL, own, partner, type, reference, code, detail
FROM refusal f WHERE NOT EXISTS (SELECT 1 FROM replay r WHERE r.receipt = f.receipt AND r.attempt > f.attempt)
UNION ALL
SELECT 'dead', p.receipt, NULL, 0, p.source, p.recorded_at, NULL, NULL, NULL, NULL, NULL, NULL, p.reason FROM parked p
WHERE NOT EXISTS (SELECT 1 FROM attempt a WHERE a.receipt = p.receipt AND a.decided_at > p.recorded_at);
