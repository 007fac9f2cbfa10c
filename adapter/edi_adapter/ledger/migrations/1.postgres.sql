-- What a clerk may look up: one row for each Vorgang and location, or for a file that has none.
-- docs/ledger.md describes the columns. They are a public contract: add to them, and change none.

CREATE VIEW edi_lookup AS
SELECT
    a.received_at,
    a.received_at AT TIME ZONE 'Europe/Berlin' AS received_german_time,
    a.done_at AT TIME ZONE 'Europe/Berlin' AS answered_german_time,
    a.source,
    CASE WHEN a.source IN ('send', 'overdue') THEN i.receiver ELSE i.sender END AS partner,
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
        FROM outgoing o
        WHERE o.attempt = i.attempt AND o.interchange = i.position AND o.message_id IS NOT NULL
    ) AS replies,
    a.receipt,
    a.number AS attempt,
    a.operator AS replayed_by,
    a.reason AS replay_reason
FROM attempt a
JOIN interchange i ON i.attempt = a.id
LEFT JOIN vorgang v ON v.attempt = i.attempt AND v.interchange = i.position
LEFT JOIN location l ON l.attempt = v.attempt AND l.interchange = v.interchange AND l.vorgang = v.position
LEFT JOIN ruling r ON r.id = v.message_id;
