"""What can be wrong with a file, and where."""

from enum import StrEnum

import msgspec


class Kind(StrEnum):
    """The closed list of faults. Each reply version maps them to its own codes."""

    # The delivery
    NOT_EDIFACT = "not-edifact"
    LIMIT_EXCEEDED = "limit-exceeded"
    SENDER_NOT_AUTHENTICATED = "sender-not-authenticated"
    # The envelope
    SERVICE_CHARACTER = "invalid-service-character"
    SYNTAX_VERSION = "unsupported-syntax"
    INVALID_VALUE = "invalid-value"
    UNKNOWN_VERSION = "unknown-version"
    WRONG_RECEIVER = "wrong-receiver"
    UNKNOWN_SENDER = "unknown-sender"
    TEST_FILE = "test-file"
    DUPLICATE_FILE = "duplicate-file"
    DUPLICATE_MESSAGE = "duplicate-message"
    REFERENCE_MISMATCH = "reference-mismatch"
    COUNT_MISMATCH = "count-mismatch"
    NO_MESSAGE = "no-message"
    ENVELOPE_INCOMPLETE = "envelope-incomplete"
    ENVELOPE_TOO_LONG = "envelope-too-long"
    # The MIG
    MISSING = "missing"
    UNEXPECTED_SEGMENT = "unexpected-segment"
    TOO_MANY_PARTS = "too-many-parts"
    SEGMENT_REPEATED = "segment-repeated"
    GROUP_REPEATED = "group-repeated"
    UNKNOWN_CODE = "unknown-code"
    BAD_DATE = "bad-date"
    INVALID_CHARACTER = "invalid-character"
    CHARACTER_TYPE = "wrong-character-type"
    DECIMAL_MARK = "wrong-decimal-mark"
    NO_LEADING_DIGIT = "no-leading-digit"
    TOO_LONG = "too-long"
    TOO_SHORT = "too-short"
    # The AHB
    REQUIRED = "required"
    CODE_NOT_ALLOWED = "code-not-allowed"
    BAD_FORMAT = "bad-format"
    TOO_MANY_CODES = "too-many-codes"
    TOO_MANY_REPEATS = "too-many-repeats"
    IMPLAUSIBLE_TIME = "implausible-time"
    EMPTY_INTERVAL = "empty-interval"
    BROKEN_REFERENCE = "broken-reference"
    INCOMPLETE_SERIES = "incomplete-series"
    RECEIVER_ROLE = "receiver-role"
    SENDER_ROLE = "sender-role"
    UNKNOWN_REQUEST = "unknown-request"
    # What a backend asks of us
    BAD_REQUEST = "bad-request"
    BACKEND_REFUSAL = "backend-refusal"
    # Warnings only
    IGNORED = "ignored"
    ENCODING = "encoding"
    ANSWER_CODE = "answer-code"
    CODE_LIST = "code-list"
    DIRECTION = "direction"
    REPEATED_ID = "repeated-id"
    ASSUMED_SPARTE = "assumed-sparte"
    IRREGULAR_SERIES = "irregular-series"
    INCONSISTENT = "inconsistent"
    DOUBTFUL = "doubtful"
    SUPERSEDED_VERSION = "superseded-version"
    REPLY_HELD_BACK = "reply-held-back"
    REUSED_NUMBER = "reused-number"
    UNKNOWN_RECEIVER = "unknown-receiver"
    TRANSLITERATED = "transliterated"
    FOREIGN_ENVELOPE = "foreign-envelope"
    LEFT_OUT = "left-out"


WARNINGS = frozenset(
    {
        *(Kind.IGNORED, Kind.ANSWER_CODE, Kind.CODE_LIST, Kind.DIRECTION),
        *(Kind.IRREGULAR_SERIES, Kind.INCONSISTENT, Kind.DOUBTFUL),
    }
)
"""What the AHB check notes without refusing anything."""


class Finding(msgspec.Struct, frozen=True, omit_defaults=True, gc=False):
    """One fault or warning. Places count as in a CONTRL: UNH is segment 1, and the tag is element 1.

    `text`, `value`, `source`, `german` and `partner_text` may quote the file, so they belong in no log and no label.
    """

    kind: Kind
    rule: str
    """The row of the profile, as in `insrpt-1.1a/23001/DOC/LIN/STS+Z06/4405`. Never holds a sender's data."""
    text: str
    segment: int | None = None
    """For a missing segment, the one after which it was due."""
    element: int | None = None
    component: int | None = None
    value: str | None = None
    allowed: str | None = None
    name: str | None = None
    """The segment's German name in the MIG."""
    source: str | None = None
    """The segment as received, without its terminator."""
    service_tag: str | None = None
    """UNA, UNB, UNZ, UNH or UNT, where the fault lies in one of them."""
    message: int | None = None
    """The message's index in the file, from 0. None for a fault of the file itself."""
    interval_start: str | None = None
    """For an empty interval, its start segment; `source` has the end."""
    field: str | None = None
    """In a backend's request, the path of the JSON field."""
    code: str | None = None
    """The CONTRL or APERAK code, once the reply version is known."""
    partner_text: str | None = None
    """The German sentence of the APERAK."""
    waived: bool = False
    waivable: bool = True
    """False where the message could only be guessed at, or where a payload would lack part of it."""
    german: str | None = None
    """All that `text` says, in German. Without it, a sentence is made from the kind, the place and `allowed`."""
    demand: str | None = None
    """The part of `german` that says what the rule asks. It holds nothing of the file."""
    gap_after: int | None = None
    """For an incomplete series, the last segment before its first gap."""
