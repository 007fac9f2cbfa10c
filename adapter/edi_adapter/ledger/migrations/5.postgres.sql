-- docs/ledger.md describes the columns of this view. They are a public contract: add to them, and change none.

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
    said.detail AS partner_reason
FROM attempt a
JOIN decision i ON i.attempt = a.id
LEFT JOIN vorgang v ON v.attempt = i.attempt AND v.interchange = i.interchange
LEFT JOIN location l ON l.attempt = v.attempt AND l.interchange = v.interchange AND l.vorgang = v.position
LEFT JOIN ruling r ON r.id = v.message_id
LEFT JOIN LATERAL (
    SELECT x.accepted, f.code, f.detail
    FROM partner_answer x
    LEFT JOIN refusal f ON f.attempt = x.attempt AND f.interchange = x.interchange AND NOT x.accepted
    WHERE a.source = 'send' AND x.counts AND (x.reference, x.sender, x.receiver) = (i.reference, i.sender, i.receiver)
        AND (x.vorgaenge = '' OR v.number = ANY (string_to_array(x.vorgaenge, ', ')))
    ORDER BY x.accepted, x.attempt
    LIMIT 1
) said ON TRUE
LEFT JOIN LATERAL (
    SELECT o.due
    FROM owed o
    WHERE a.source = 'send' AND (o.reference, o.sender, o.receiver) = (i.reference, i.sender, i.receiver)
        AND o.vorgang IN ('', v.number)
    LIMIT 1
) owing ON TRUE;
