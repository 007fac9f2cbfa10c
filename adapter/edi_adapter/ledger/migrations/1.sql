-- Schema version 1, for SQLite and PostgreSQL. `schema.py` fills in the words in braces.

-- Keys. They hold no content, and outlive pruning and erasure.

CREATE TABLE receipt (
    id          TEXT PRIMARY KEY,
    recorded_at TIMESTAMPTZ NOT NULL,
    attempts    INTEGER NOT NULL,
    repeats     INTEGER NOT NULL DEFAULT 0,  -- of the transport, after the answer was out
    repeated_at TIMESTAMPTZ,
    erased_at   TIMESTAMPTZ
) {clustered};
CREATE INDEX receipt_by_time ON receipt (recorded_at);

CREATE TABLE claim (
    id          TEXT PRIMARY KEY,
    receipt     TEXT NOT NULL,
    recorded_at TIMESTAMPTZ NOT NULL
) {clustered};
CREATE INDEX claim_by_time ON claim (recorded_at);

-- A backend's one verdict on a Vorgang.
CREATE TABLE ruling (
    id          TEXT PRIMARY KEY,  -- the Vorgang's message id
    attempt     BIGINT NOT NULL,   -- that of the verdict
    fingerprint TEXT NOT NULL,
    accepted    BOOLEAN NOT NULL,
    recorded_at TIMESTAMPTZ NOT NULL
) {clustered};
CREATE INDEX ruling_by_time ON ruling (recorded_at);

-- An accepted Vorgang that was erased, so that a replay still knows that the partner has sent it again.
CREATE TABLE erased (
    id          TEXT NOT NULL,         -- a digest of the parties, Prüfidentifikator and Vorgangsnummer
    recorded_at TIMESTAMPTZ NOT NULL,  -- when it was decided; it is pruned as its content would have been
    PRIMARY KEY (id, recorded_at)
) {clustered};
CREATE INDEX erased_by_time ON erased (recorded_at);

-- Content. Each row belongs to one attempt, and goes with it.

CREATE TABLE attempt (
    id                   {serial},
    receipt              TEXT NOT NULL,
    number               INTEGER NOT NULL,  -- 0, and one more for each replay or resend
    source               TEXT NOT NULL,
    size                 BIGINT NOT NULL,   -- of the original
    received_at          TIMESTAMPTZ NOT NULL,
    decided_at           TIMESTAMPTZ NOT NULL,
    tried_at             TIMESTAMPTZ NOT NULL,  -- when a worker last set out to publish it
    done_at              TIMESTAMPTZ,           -- when the broker had confirmed all outputs
    transport_id         TEXT,
    request_id           TEXT,
    authenticated_sender TEXT,
    correlation_id       TEXT,
    traceparent          TEXT,
    tracestate           TEXT,
    operator             TEXT,  -- who ran a replay,
    reason               TEXT,  -- and why
    route                TEXT   -- the one route that gets its Vorgänge, if not all that match
);
CREATE UNIQUE INDEX attempt_by_receipt ON attempt (receipt, number);
CREATE INDEX attempt_by_arrival ON attempt (received_at);
CREATE INDEX attempt_by_age ON attempt (decided_at);
CREATE INDEX attempt_unfinished ON attempt (tried_at) WHERE done_at IS NULL;

CREATE TABLE original (
    attempt BIGINT NOT NULL PRIMARY KEY,
    body    BYTEA NOT NULL
);

-- The outbox: all outputs in order, as MessagePack, in parts of about a megabyte.
CREATE TABLE output (
    attempt BIGINT NOT NULL,
    part    INTEGER NOT NULL,
    outputs BYTEA NOT NULL,
    PRIMARY KEY (attempt, part)
);

-- One decision: on an interchange, a request to send, a verdict or an overdue file.
CREATE TABLE interchange (
    attempt      BIGINT NOT NULL,
    position     INTEGER NOT NULL,
    verdict      TEXT NOT NULL,
    mode         TEXT NOT NULL,
    type         TEXT,
    version      TEXT,
    sender       TEXT,
    receiver     TEXT,
    reference    TEXT,
    held_since   TIMESTAMPTZ,  -- until a replay takes it up
    origin       BYTEA,        -- MessagePack, like findings and warnings
    rule         TEXT,         -- this and the next three are of the first finding
    code         TEXT,
    finding      TEXT,
    partner_text TEXT,
    findings     BYTEA,
    warnings     BYTEA,
    PRIMARY KEY (attempt, position)
);
CREATE INDEX interchange_by_reference ON interchange (reference);
CREATE INDEX interchange_held ON interchange (held_since) WHERE held_since IS NOT NULL;

CREATE TABLE vorgang (
    attempt            BIGINT NOT NULL,
    interchange        INTEGER NOT NULL,
    position           INTEGER NOT NULL,
    number             TEXT NOT NULL,  -- the Vorgangsnummer
    pruefidentifikator TEXT NOT NULL,
    accepted           BOOLEAN NOT NULL,
    message_id         TEXT,
    routing_key        TEXT,
    routes             TEXT,  -- their names, with commas; empty if no route took it
    confirmer          TEXT NOT NULL,
    verdict_due        TIMESTAMPTZ,  -- while the backend owes its verdict
    rule               TEXT,         -- this and the next three are of the first finding
    code               TEXT,
    finding            TEXT,
    partner_text       TEXT,
    findings           BYTEA,
    PRIMARY KEY (attempt, interchange, position)
) {clustered};
CREATE INDEX vorgang_by_number ON vorgang (number);
CREATE INDEX vorgang_by_message ON vorgang (message_id) WHERE message_id IS NOT NULL;
CREATE INDEX vorgang_awaiting_verdict ON vorgang (verdict_due) WHERE verdict_due IS NOT NULL;

CREATE TABLE location (
    attempt     BIGINT NOT NULL,
    interchange INTEGER NOT NULL,
    vorgang     INTEGER NOT NULL,
    id          TEXT NOT NULL,
    PRIMARY KEY (attempt, interchange, vorgang, id)
) {clustered};
CREATE INDEX location_by_id ON location (id);

-- A file of ours: a reply, or one that a backend asked for.
CREATE TABLE outgoing (
    attempt     BIGINT NOT NULL,
    interchange INTEGER NOT NULL,
    position    INTEGER NOT NULL,
    sender      TEXT NOT NULL,
    receiver    TEXT NOT NULL,
    reference   TEXT NOT NULL,
    type        TEXT NOT NULL,
    live        BOOLEAN NOT NULL,  -- false for what shadow mode would have sent
    message_id  TEXT,              -- this and the two counts are for a reply
    positive    INTEGER,
    negative    INTEGER,
    file        BYTEA NOT NULL,    -- a SentFile, as MessagePack
    PRIMARY KEY (attempt, interchange, position)
);
CREATE INDEX outgoing_by_reference ON outgoing (reference);

-- An answer that a partner still owes us. The row goes when the answer comes.
CREATE TABLE owed (
    sender    TEXT NOT NULL,  -- the first three name our file
    receiver  TEXT NOT NULL,
    reference TEXT NOT NULL,
    vorgang   TEXT NOT NULL,  -- empty for the CONTRL of the whole file
    position  INTEGER NOT NULL,
    attempt   BIGINT NOT NULL,
    due       TIMESTAMPTZ NOT NULL,
    reported  BOOLEAN NOT NULL DEFAULT FALSE,  -- as overdue
    PRIMARY KEY (reference, sender, receiver, vorgang)
) {clustered};
CREATE INDEX owed_by_attempt ON owed (attempt);
CREATE INDEX owed_unreported ON owed (due) WHERE NOT reported;

-- A partner's CONTRL or APERAK.
CREATE TABLE answer (
    attempt     BIGINT NOT NULL,
    interchange INTEGER NOT NULL,
    position    INTEGER NOT NULL,
    sender      TEXT NOT NULL,  -- these three name our file
    receiver    TEXT NOT NULL,
    reference   TEXT NOT NULL,
    type        TEXT NOT NULL,
    accepted    BOOLEAN NOT NULL,
    matched     BOOLEAN NOT NULL,
    vorgaenge   TEXT NOT NULL,  -- their numbers, with commas
    PRIMARY KEY (attempt, interchange, position)
);
CREATE INDEX answer_by_reference ON answer (reference);

-- The workers' own notes.

-- A suspect that a process has begun to decide, alone. A row that stays tells of a crash.
CREATE TABLE trial (
    receipt     TEXT NOT NULL,
    process     TEXT NOT NULL,
    recorded_at TIMESTAMPTZ NOT NULL,
    PRIMARY KEY (receipt, process)
);

-- A delivery that was put into the dead queue.
CREATE TABLE parked (
    receipt     TEXT PRIMARY KEY,
    source      TEXT NOT NULL,
    reason      TEXT NOT NULL,
    recorded_at TIMESTAMPTZ NOT NULL
);

-- A digest of each table of the settings with which a worker last connected. A replay must have the same.
CREATE TABLE setting (
    prefix TEXT NOT NULL,
    name   TEXT NOT NULL,
    digest TEXT NOT NULL,
    PRIMARY KEY (prefix, name)
);

-- AMQP cannot list bindings, so we note ours in order to remove them when a route changes.
CREATE TABLE binding (
    exchange    TEXT NOT NULL,
    queue       TEXT NOT NULL,
    routing_key TEXT NOT NULL,
    PRIMARY KEY (exchange, queue, routing_key)
);
