-- The words of `business_state` in policy/states.py, for the views below. A test holds the two equal.
CREATE VIEW request_state AS
SELECT r.attempt, r.interchange, r.position, r.due AS answer_due,
    CASE
        WHEN last.outcome = 'accepts' THEN 'confirmed'
        WHEN last.outcome = 'refuses' THEN 'refused'
        WHEN last.answer IS NOT NULL THEN 'answered'
        WHEN r.void IS NOT NULL THEN 'void'
        WHEN r.due IS NULL THEN 'unanswered'
        WHEN r.due >= now() THEN 'waiting'
        WHEN r.silence THEN 'ended-by-silence'
        ELSE 'overdue'
    END AS state
FROM link r
LEFT JOIN LATERAL (
    SELECT b.answer, b.outcome FROM business_answer b
    WHERE (b.attempt, b.interchange, b.position) = (r.attempt, r.interchange, r.position) AND b.void IS NULL
    ORDER BY b.answer_attempt DESC, b.answer_interchange DESC, b.answer_position DESC
    LIMIT 1
) last ON TRUE
WHERE NOT r.is_answer AND r.answers <> '' AND NOT EXISTS (
    -- A request with several names has one row here.
    SELECT 1 FROM link o
    WHERE (o.attempt, o.interchange, o.position) = (r.attempt, r.interchange, r.position) AND NOT o.is_answer
        AND o.answers <> '' AND r.due IS NULL AND (o.due IS NOT NULL OR o.name < r.name)
);

-- docs/ledger.md describes the columns of these views. They are a public contract: add to them, and change none.

CREATE VIEW edi_process AS
SELECT
    d.received_at, d.source, d.own, d.partner, d.reference, v.number AS vorgang, v.pruefidentifikator,
    d.receipt, d.attempt AS attempt_id, p.state, p.answer_due,
    b.answer AS answer_pruefidentifikator, b.answered_at, b.outcome, b.code, b.code_list, b.meaning,
    b.void IS NULL AND b.answer IS NOT NULL AS answer_counts,
    x.reference AS answer_reference, w.number AS answer_vorgang, x.receipt AS answer_receipt
FROM decision d
JOIN vorgang v ON (v.attempt, v.interchange) = (d.attempt, d.interchange)
JOIN request_state p ON (p.attempt, p.interchange, p.position) = (v.attempt, v.interchange, v.position)
LEFT JOIN LATERAL (
    SELECT DISTINCT ON (answer_attempt, answer_interchange, answer_position) * FROM business_answer b
    WHERE (b.attempt, b.interchange, b.position) = (v.attempt, v.interchange, v.position)
) b ON TRUE
LEFT JOIN decision x ON (x.attempt, x.interchange) = (b.answer_attempt, b.answer_interchange)
LEFT JOIN vorgang w ON (w.attempt, w.interchange, w.position) = (x.attempt, x.interchange, b.answer_position);

CREATE OR REPLACE VIEW edi_lookup AS
SELECT
    a.received_at,
    a.received_at AT TIME ZONE 'Europe/Berlin' AS received_german_time,
    a.done_at AT TIME ZONE 'Europe/Berlin' AS answered_german_time,
    a.source,
    i.partner,
    i.sender,
    i.receiver,
    i.reference,
    i.type,
    i.version,
    i.mode,
    i.verdict AS file_verdict,
    v.number AS vorgang,
    v.pruefidentifikator,
    l.id AS location,
    CASE WHEN v.accepted THEN 'accepted' WHEN NOT v.accepted THEN 'rejected' ELSE i.verdict END AS verdict,
    coalesce(v.rule, i.rule) AS rule,
    coalesce(v.code, i.code) AS code,
    coalesce(v.finding, i.finding) AS finding,
    coalesce(v.partner_text, i.partner_text) AS partner_text,
    v.routes,
    CASE WHEN r.accepted THEN 'accepted' WHEN NOT r.accepted THEN 'rejected' WHEN v.verdict_due IS NOT NULL THEN 'owed'
    END AS backend_verdict,
    (
        SELECT string_agg(o.type || ' ' || o.reference, ', ' ORDER BY o.position)
        FROM our_file o
        WHERE o.attempt = i.attempt AND o.interchange = i.interchange AND o.message_id IS NOT NULL
    ) AS replies,
    a.receipt,
    a.number AS attempt,
    a.operator AS replayed_by,
    a.reason AS replay_reason,
    a.id AS attempt_id,
    CASE
        WHEN a.source <> 'send' OR i.verdict <> 'accepted' THEN NULL
        WHEN said.accepted IS FALSE THEN 'refused'
        WHEN owing.due < now() THEN 'overdue'
        WHEN owing.due IS NOT NULL THEN 'waiting'
        WHEN said.accepted THEN 'accepted'
    END AS sent_state,
    said.code AS partner_code,
    said.detail AS partner_reason,
    business.state AS business_state,
    business.answer_due
FROM attempt a
JOIN decision i ON i.attempt = a.id
LEFT JOIN vorgang v ON v.attempt = i.attempt AND v.interchange = i.interchange
LEFT JOIN location l ON l.attempt = v.attempt AND l.interchange = v.interchange AND l.vorgang = v.position
LEFT JOIN ruling r ON r.id = v.message_id
LEFT JOIN LATERAL (
    SELECT x.accepted, coalesce(x.first_code, f.code) AS code, coalesce(x.first_reason, f.detail) AS detail
    FROM partner_answer x
    LEFT JOIN refusal f ON f.attempt = x.attempt AND f.interchange = x.interchange AND NOT x.accepted
    WHERE a.source = 'send' AND x.counts AND (x.reference, x.sender, x.receiver) = (i.reference, i.sender, i.receiver)
        AND (x.vorgaenge = '' OR v.number = ANY (string_to_array(x.vorgaenge, ', ')))
    ORDER BY x.accepted, x.turn
    LIMIT 1
) said ON TRUE
LEFT JOIN LATERAL (
    SELECT o.due
    FROM owed o
    WHERE a.source = 'send' AND (o.reference, o.sender, o.receiver) = (i.reference, i.sender, i.receiver)
        AND o.vorgang IN ('', v.number)
    LIMIT 1
) owing ON TRUE
LEFT JOIN LATERAL (
    SELECT p.state, p.answer_due FROM request_state p
    WHERE (p.attempt, p.interchange, p.position) = (v.attempt, v.interchange, v.position)
    LIMIT 1
) business ON TRUE;

CREATE OR REPLACE VIEW edi_work AS
SELECT
    w.receipt || '.' || w.interchange || '.' || w.name AS item,
    w.kind, w.received_at, w.due, w.own, w.partner, w.type, w.reference,
    coalesce(w.code, i.code, v.code) AS code,
    coalesce(w.detail, i.finding, v.finding) AS reason,
    w.closed_at, w.closed_by, w.note, w.file_type, w.file_reference
FROM work_list w
LEFT JOIN interchange i ON w.kind IN ('refused-by-us', 'held') AND (i.attempt, i.position) = (w.attempt, w.interchange)
LEFT JOIN LATERAL (
    SELECT code, finding FROM vorgang
    WHERE w.kind = 'refused-by-us' AND (attempt, interchange) = (w.attempt, w.interchange) AND rule IS NOT NULL
    ORDER BY position
    LIMIT 1
) v ON TRUE
WHERE w.kind <> 'overdue' OR w.due < now() OR w.closed_at IS NOT NULL;
