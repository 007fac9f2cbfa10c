-- Schema version 4. No step here goes through a released table, so it takes no longer on a large ledger than on an
-- empty one. The workers then index what is stored, in small steps.

-- The names in a file by which no other table finds it, as a JSON list. Each dialect indexes that in its own way.
CREATE TABLE search (
    attempt BIGINT NOT NULL,
    part    INTEGER NOT NULL,
    words   JSONB NOT NULL,
    PRIMARY KEY (attempt, part)
) {clustered};

-- An interchange that we refused in whole or part, or a partner's answer that refuses a file of ours.
-- Most of the work list comes from here, so it repeats what that shows of the attempt and the interchange.
CREATE TABLE refusal (
    attempt     BIGINT NOT NULL,
    interchange INTEGER NOT NULL,
    kind        TEXT NOT NULL,  -- refused-by-us or refused-by-partner
    receipt     TEXT NOT NULL,
    source      TEXT NOT NULL,
    received_at TIMESTAMPTZ NOT NULL,
    own         TEXT,
    partner     TEXT,
    type        TEXT,
    reference   TEXT,           -- for the partner's, that of our file
    code        TEXT,           -- these two are of the partner's first error
    detail      TEXT,
    PRIMARY KEY (attempt, interchange)
) {clustered};

-- An attempt that has decided its receipt anew, and so takes the place of the earlier ones.
CREATE TABLE replay (
    attempt BIGINT NOT NULL PRIMARY KEY,
    receipt TEXT NOT NULL
);
CREATE INDEX replay_by_receipt ON replay (receipt);

-- The attempts up to this id have no rows in `search`, `refusal` and `replay` yet.
-- It has one row, or none once all have.
CREATE TABLE unindexed (
    up_to BIGINT NOT NULL
);
INSERT INTO unindexed (up_to) SELECT id FROM attempt ORDER BY id DESC LIMIT 1;

-- An item of the work list that a clerk has dealt with.
CREATE TABLE closing (
    receipt     TEXT NOT NULL,
    interchange INTEGER NOT NULL,
    kind        TEXT NOT NULL,
    closed_at   TIMESTAMPTZ NOT NULL,
    operator    TEXT NOT NULL,
    note        TEXT NOT NULL,
    PRIMARY KEY (receipt, interchange, kind)
) {clustered};

-- What stays of an erased interchange, for as long as its keys.
CREATE TABLE erasure (
    receipt     TEXT NOT NULL,
    interchange INTEGER NOT NULL,
    erased_at   TIMESTAMPTZ NOT NULL,
    operator    TEXT NOT NULL,
    reason      TEXT,
    received_at TIMESTAMPTZ NOT NULL,
    type        TEXT,
    sender      TEXT,
    receiver    TEXT,
    reference   TEXT,
    own         TEXT,  -- which of the two parties we are
    PRIMARY KEY (receipt, interchange)
) {clustered};

CREATE INDEX transit_failed ON transit (attempt) WHERE state = 'failed';

-- The work list, closed items included. One that is `overdue` counts only once it is due.
CREATE VIEW work_item AS
SELECT w.kind, a.receipt, w.attempt, w.interchange, a.source, a.received_at, w.due,
    CASE WHEN a.source = 'send' THEN i.sender ELSE i.receiver END AS own,
    CASE WHEN a.source = 'send' THEN i.receiver ELSE i.sender END AS partner,
    i.type, i.reference, CAST(NULL AS TEXT) AS code, w.detail
FROM (
    SELECT 'overdue' AS kind, attempt, 0 AS interchange, min(due) AS due, CAST(NULL AS TEXT) AS detail
    FROM owed GROUP BY attempt
    UNION ALL
    SELECT 'awaiting-verdict', attempt, interchange, min(verdict_due), NULL
    -- The LIMIT keeps the database from going through all Vorgänge for the sake of their order.
    FROM (SELECT attempt, interchange, verdict_due FROM vorgang WHERE verdict_due >= '2000-01-01' LIMIT 1000000000) v
    GROUP BY attempt, interchange
    UNION ALL
    SELECT 'held', attempt, position, NULL, NULL FROM interchange WHERE held_since IS NOT NULL
    UNION ALL
    SELECT 'undelivered', t.attempt, t.interchange, NULL, min(t.detail) FROM transit t
    WHERE t.state = 'failed' AND NOT EXISTS (
        SELECT 1 FROM transit u
        WHERE u.attempt = t.attempt AND u.interchange = t.interchange AND u.position = t.position
            AND u.happened_at > t.happened_at AND u.state <> 'handed-over'
    )
    GROUP BY t.attempt, t.interchange
) w
JOIN attempt a ON a.id = w.attempt
JOIN interchange i ON i.attempt = w.attempt AND i.position = w.interchange
UNION ALL
SELECT kind, receipt, attempt, interchange, source, received_at, NULL, own, partner, type, reference, code, detail
FROM refusal f WHERE NOT EXISTS (SELECT 1 FROM replay r WHERE r.receipt = f.receipt AND r.attempt > f.attempt)
UNION ALL
SELECT 'dead', p.receipt, NULL, 0, p.source, p.recorded_at, NULL, NULL, NULL, NULL, NULL, NULL, p.reason FROM parked p
WHERE NOT EXISTS (SELECT 1 FROM attempt a WHERE a.receipt = p.receipt AND a.decided_at > p.recorded_at);
