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

ALTER TABLE our_file ADD COLUMN moved_due TIMESTAMPTZ;         -- the answer's deadline, if it left or arrived late
ALTER TABLE answer ADD COLUMN first_code TEXT;                 -- of a refusal: its first error
ALTER TABLE answer ADD COLUMN first_reason TEXT;
ALTER TABLE answer ADD COLUMN taken_back BOOLEAN;              -- of an APERAK's refusal: the resend was accepted

-- An erased answer leaves a row under the attempt of our file, with the interchange -1. These say where it was.
ALTER TABLE answer ADD COLUMN erased_attempt BIGINT;
ALTER TABLE answer ADD COLUMN erased_receipt TEXT;
ALTER TABLE answer ADD COLUMN erased_received_at TIMESTAMPTZ;

-- What an item was when it was closed. Where an interchange has several of a kind, `kind` has a suffix.
ALTER TABLE closing ADD COLUMN item_kind TEXT;
ALTER TABLE closing ADD COLUMN item_attempt BIGINT;
ALTER TABLE closing ADD COLUMN item_due TIMESTAMPTZ;
ALTER TABLE closing ADD COLUMN item_file_type TEXT;
ALTER TABLE closing ADD COLUMN item_file_reference TEXT;

-- A partner's answer, and whether it counts for the state of our file. A refusal is withdrawn by a later acceptance of
-- the same thing. A CONTRL's refusal does not count once the partner has read the file, even before: it was the
-- partner's own mistake, or was meant for a resend.
{on_sqlite} DROP VIEW partner_answer;
CREATE {or_replace} VIEW partner_answer AS
SELECT attempt, interchange, position, sender, receiver, reference, type, accepted, matched, vorgaenge, receipt,
    received_at, decided_at,
    matched AND (accepted OR CASE WHEN type <> 'CONTRL' THEN NOT withdrawn ELSE NOT EXISTS (
        SELECT 1 FROM read_by_partner r WHERE r.reference = x.reference AND r.sender = x.sender AND r.receiver = x.receiver
    ) END) AS counts,
    withdrawn, turn, erased, first_code, first_reason
FROM (
    SELECT x.attempt, x.interchange, x.position, x.sender, x.receiver, x.reference, x.type, x.accepted, x.matched,
        x.vorgaenge, x.first_code, x.first_reason, x.erased_attempt IS NOT NULL AS erased,
        coalesce(x.erased_attempt, x.attempt) AS turn, coalesce(x.erased_receipt, a.receipt) AS receipt,
        coalesce(x.erased_received_at, a.received_at) AS received_at,
        coalesce(x.erased_received_at, a.decided_at) AS decided_at,
        CASE WHEN x.accepted OR x.type <> 'CONTRL' THEN x.taken_back IS TRUE ELSE EXISTS (
            SELECT 1 FROM answer y
            WHERE y.reference = x.reference AND y.sender = x.sender AND y.receiver = x.receiver AND y.matched
                AND coalesce(y.erased_attempt, y.attempt) > coalesce(x.erased_attempt, x.attempt)
                AND (y.accepted OR y.type <> 'CONTRL')
        ) END AS withdrawn
    FROM answer x JOIN attempt a ON a.id = x.attempt
) x;

-- As in version 5, and with the place of each file.
{on_sqlite} DROP VIEW undelivered;
CREATE {or_replace} VIEW undelivered AS
SELECT t.attempt, t.interchange, t.detail, t.position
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

-- Each request to send with each file that was sent in its place.
CREATE VIEW replaced AS
SELECT a.id AS attempt, r.attempt AS successor, r.sender, r.reference
FROM attempt a JOIN interchange i ON i.attempt = a.id
JOIN replacement r ON r.replaces IN (a.request_id, i.reference) AND r.attempt > a.id
-- A request that we refused may have no sender.
WHERE a.source = 'send' AND r.sender = coalesce(i.own, i.sender, r.sender);

-- Each request with each of its answers. They meet only here, so it does not matter which was recorded first.
CREATE VIEW business_answer AS
SELECT r.attempt, r.interchange, r.position, r.pruefidentifikator AS request, r.recorded_at AS asked_at,
    x.attempt AS answer_attempt, x.interchange AS answer_interchange, x.position AS answer_position,
    x.pruefidentifikator AS answer, x.recorded_at AS answered_at, x.outcome, x.code, x.code_list, x.meaning, x.void
FROM link r JOIN link x ON x.name = r.name AND x.is_answer AND x.ours <> r.ours
WHERE NOT r.is_answer AND r.answers LIKE '%' || x.pruefidentifikator || '%'
    -- The recording of a large file may still break off.
    AND NOT EXISTS (SELECT 1 FROM loose l WHERE l.attempt IN (r.attempt, x.attempt) AND l.receipt IS NOT NULL)
    -- If a number was used again, another request of that number may take the answer away:
    AND NOT EXISTS (
        SELECT 1 FROM link o
        WHERE o.name = r.name AND NOT o.is_answer AND o.ours = r.ours AND o.pruefidentifikator = r.pruefidentifikator
            AND o.attempt < x.attempt AND (
                -- from one that came only after it,
                r.attempt > x.attempt
                -- from one that is void,
                OR r.void IS NOT NULL AND (o.void IS NULL OR o.attempt > r.attempt)
                -- and from one that had its answer before.
                OR o.void IS NULL AND o.attempt > r.attempt AND EXISTS (
                    SELECT 1 FROM link y
                    WHERE y.name = r.name AND y.is_answer AND y.ours = x.ours AND y.attempt BETWEEN r.attempt AND o.attempt
                )
            )
    );

-- The requests with a deadline that still wait for their answer.
CREATE VIEW open_request AS
SELECT r.attempt, r.interchange, r.position, r.name, r.ours, r.due, r.silence, r.remind_at, r.alarm
FROM link r
WHERE r.due IS NOT NULL AND r.void IS NULL AND EXISTS (SELECT 1 FROM attempt a WHERE a.id = r.attempt) AND NOT EXISTS (
    SELECT 1 FROM business_answer b
    WHERE b.attempt = r.attempt AND b.interchange = r.interchange AND b.position = r.position AND b.void IS NULL
);

-- Each file of ours that a partner's CONTRL or APERAK refuses in whole or part, with the first error on it.
CREATE VIEW refused_file AS
SELECT g.receipt, g.attempt, g.interchange, g.own, g.partner, x.sender, x.receiver, x.reference,
    CASE WHEN x.reference = g.first_file THEN 'refused-by-partner' ELSE 'refused-by-partner.' || x.position END AS name,
    (
        SELECT min(o.type) FROM our_file o
        WHERE o.reference = x.reference AND o.sender = x.sender AND o.receiver = x.receiver
    ) AS type,
    -- An earlier release noted only the error on the first file.
    coalesce(x.first_code, CASE WHEN x.reference = g.first_file THEN g.code END) AS code,
    coalesce(x.first_reason, CASE WHEN x.reference = g.first_file THEN g.detail END) AS detail
FROM (
    SELECT f.receipt, f.attempt, f.interchange, f.own, f.partner, f.reference AS first_file, f.code, f.detail,
        min(y.position) AS position
    FROM refusal f JOIN answer y ON y.attempt = f.attempt AND y.interchange = f.interchange AND NOT y.accepted
    WHERE f.kind = 'refused-by-partner'
    GROUP BY f.attempt, f.interchange, f.receipt, f.own, f.partner, f.reference, f.code, f.detail, y.reference
) g
JOIN answer x ON x.attempt = g.attempt AND x.interchange = g.interchange AND x.position = g.position;

-- All that needs a clerk now, unless it is closed. One that is `overdue` counts only once it is due.
-- `type` and `reference` are those of the delivery, and the two `file_` columns those of the file that it is about.
CREATE VIEW work_cause AS
SELECT w.kind, w.kind AS name, d.receipt, w.attempt, w.interchange, d.source, d.received_at, w.due, d.own, d.partner,
    d.type, d.reference, CAST(NULL AS TEXT) AS code, w.detail,
    coalesce(w.file_type, d.type) AS file_type, coalesce(w.file_reference, d.reference) AS file_reference
FROM (
    SELECT 'overdue' AS kind, attempt, 0 AS interchange, min(due) AS due, CAST(NULL AS TEXT) AS detail,
        CAST(NULL AS TEXT) AS file_type, CAST(NULL AS TEXT) AS file_reference
    FROM owed GROUP BY attempt
    UNION ALL
    SELECT 'awaiting-verdict', attempt, interchange, min(verdict_due), NULL, NULL, NULL
    -- Each LIMIT keeps the database from going through a whole table for the sake of its order.
    FROM (SELECT attempt, interchange, verdict_due FROM vorgang WHERE verdict_due >= '2000-01-01' LIMIT 1000000000) v
    GROUP BY attempt, interchange
    UNION ALL
    SELECT alarm, attempt, interchange, min(due), NULL, NULL, NULL
    FROM (SELECT * FROM open_request WHERE alarm IS NOT NULL AND due >= '2000-01-01' LIMIT 1000000000) o
    GROUP BY alarm, attempt, interchange
    UNION ALL
    SELECT 'held', attempt, position, held_due, NULL, NULL, NULL FROM interchange WHERE held_since IS NOT NULL
    UNION ALL
    SELECT 'undelivered', u.attempt, u.interchange, NULL, u.detail, f.type, f.reference
    FROM (
        SELECT attempt, interchange, min(position) AS position, min(detail) AS detail FROM undelivered
        GROUP BY attempt, interchange
    ) u
    JOIN our_file f ON f.attempt = u.attempt AND f.interchange = u.interchange AND f.position = u.position
    WHERE NOT EXISTS (SELECT 1 FROM replaced r WHERE r.attempt = u.attempt)
) w
JOIN decision d ON d.attempt = w.attempt AND d.interchange = w.interchange
-- A partner owes nothing for a file that has not reached it.
WHERE d.source <> 'send' OR w.kind = 'undelivered' OR NOT EXISTS (SELECT 1 FROM undelivered u WHERE u.attempt = w.attempt)
UNION ALL
SELECT kind, kind, receipt, attempt, interchange, source, received_at, NULL, own, partner, type, reference, NULL, NULL,
    CASE WHEN source <> 'verdicts' THEN type ELSE (
        SELECT min(i.type) FROM interchange i WHERE i.reference = f.reference AND i.sender = f.partner AND i.receiver = f.own
    ) END,
    reference
FROM refusal f
WHERE kind = 'refused-by-us' AND NOT EXISTS (SELECT 1 FROM replay r WHERE r.receipt = f.receipt AND r.attempt > f.attempt)
    AND (source <> 'send' OR NOT EXISTS (SELECT 1 FROM replaced r WHERE r.attempt = f.attempt))
    -- Its reference was freed, and another file has been taken in under it.
    AND NOT EXISTS (
        SELECT 1 FROM freed e WHERE e.attempt = f.attempt AND e.interchange = f.interchange AND EXISTS (
            SELECT 1 FROM interchange i
            WHERE i.reference = f.reference AND i.sender = f.partner AND i.receiver = f.own AND i.attempt > f.attempt
                AND i.verdict <> 'rejected'
        )
    )
UNION ALL
SELECT 'refused-by-partner', f.name, f.receipt, f.attempt, f.interchange, d.source, d.received_at, NULL, f.own, f.partner,
    d.type, f.reference, f.code, f.detail, f.type, f.reference
FROM refused_file f JOIN refusal d ON d.attempt = f.attempt AND d.interchange = f.interchange
WHERE NOT EXISTS (SELECT 1 FROM replay r WHERE r.receipt = f.receipt AND r.attempt > f.attempt)
    AND EXISTS (
        SELECT 1 FROM partner_answer x
        WHERE x.attempt = f.attempt AND x.interchange = f.interchange AND x.reference = f.reference AND NOT x.accepted
            AND NOT x.withdrawn
    )
    -- A correction that left before the refusal came cannot have heeded it.
    AND NOT EXISTS (
        SELECT 1 FROM our_file o
        WHERE o.reference = f.reference AND o.sender = f.sender AND o.receiver = f.receiver
            AND (SELECT max(r.successor) FROM replaced r WHERE r.attempt = o.attempt) > f.attempt
    )
UNION ALL
SELECT 'dead', 'dead', p.receipt, NULL, 0, p.source, p.recorded_at, NULL, NULL, NULL, NULL, NULL, NULL, p.reason, NULL, NULL
FROM parked p WHERE NOT EXISTS (SELECT 1 FROM attempt a WHERE a.receipt = p.receipt AND a.decided_at > p.recorded_at);

-- The work list: the open items, and the closed ones, which stay when their cause has gone.
-- The release with version 4 reads `work_item` in its place, and does not know all of these kinds.
CREATE VIEW work_list AS
SELECT w.*, CAST(NULL AS TIMESTAMPTZ) AS closed_at, CAST(NULL AS TEXT) AS closed_by, CAST(NULL AS TEXT) AS note
FROM work_cause w
WHERE NOT EXISTS (SELECT 1 FROM closing c WHERE c.receipt = w.receipt AND c.interchange = w.interchange AND c.kind = w.name)
UNION ALL
SELECT coalesce(c.item_kind, c.kind), c.kind, c.receipt, d.attempt, c.interchange, d.source, d.received_at,
    -- An earlier release did not note the deadline.
    coalesce(c.item_due, CASE c.kind
        WHEN 'overdue' THEN (SELECT min(o.due) FROM owed o WHERE o.attempt = d.attempt)
        WHEN 'held' THEN (SELECT i.held_due FROM interchange i WHERE i.attempt = d.attempt AND i.position = c.interchange)
        WHEN 'awaiting-verdict' THEN (
            SELECT min(v.verdict_due) FROM vorgang v WHERE v.attempt = d.attempt AND v.interchange = c.interchange
        )
    END),
    d.own, d.partner, d.type, coalesce(x.reference, f.reference, d.reference),
    CASE WHEN x.position IS NULL THEN f.code ELSE x.first_code END,
    CASE WHEN x.position IS NOT NULL THEN x.first_reason WHEN c.kind NOT LIKE 'undelivered%' THEN f.detail ELSE (
        SELECT t.detail FROM transit t
        WHERE t.attempt = d.attempt AND t.interchange = c.interchange AND t.state = 'failed' AND t.happened_at <= c.closed_at
        ORDER BY t.happened_at DESC LIMIT 1
    ) END,
    coalesce(c.item_file_type, CASE WHEN f.attempt IS NULL THEN d.type END),
    coalesce(c.item_file_reference, f.reference, d.reference), c.closed_at, c.operator, c.note
-- Each join is by a primary key, so that no estimate can lead to a slow plan.
FROM closing c
JOIN decision d ON d.interchange = c.interchange AND c.kind <> 'dead' AND d.attempt = coalesce(
    (SELECT a.id FROM attempt a WHERE a.id = c.item_attempt),
    (SELECT max(e.attempt) FROM decision e WHERE e.receipt = c.receipt)
)
LEFT JOIN refusal f ON f.attempt = d.attempt AND f.interchange = c.interchange AND c.kind LIKE 'refused-by-partner%'
LEFT JOIN answer x ON x.attempt = d.attempt AND x.interchange = c.interchange AND x.position =
    CASE WHEN c.kind LIKE 'refused-by-partner.%' THEN CAST(replace(c.kind, 'refused-by-partner.', '') AS INTEGER) END
UNION ALL
SELECT 'dead', 'dead', p.receipt, NULL, 0, p.source, p.recorded_at, NULL, NULL, NULL, NULL, NULL, NULL, p.reason, NULL, NULL,
    c.closed_at, c.operator, c.note
FROM parked p JOIN closing c ON c.receipt = p.receipt AND c.kind = 'dead';
