"""The settings that bear on a decision. `edi_adapter.settings` adds those of the shell and loads both."""

from datetime import date
from typing import Annotated, Literal

import msgspec
from msgspec import Meta, field

Role = Literal["LF", "NB", "MSB", "ÜNB", "BIKO", "BKV", "ESA", "BTR", "MDL", "MGV", "KN", "RB"]
Sparte = Literal["strom", "gas"]
Mode = Literal["live", "shadow", "off"]
Confirmer = Literal["adapter", "backend", "nobody"]
MarketId = Annotated[str, Meta(pattern=r"^[0-9A-Za-z-]{1,35}\Z")]
Positive = Annotated[int, Meta(gt=0)]

MIB = 1024 * 1024

DEFAULT_TYPES = ("INSRPT", "IFTSTA", "APERAK", "CONTRL")
"""Every other type is opt-in, and its positive APERAK is the backend's unless `adapter_confirms` names it."""


class Table(msgspec.Struct, frozen=True, kw_only=True, forbid_unknown_fields=True):
    """A table of the settings file."""


class Validation(Table, frozen=True, kw_only=True):
    types: tuple[str, ...] = DEFAULT_TYPES
    """A star stands for every type that has a profile."""
    versions: Literal["all", "in-force"] = "all"
    unknown_version: Literal["refuse", "hold"] = "refuse"
    directions: Literal["warn", "refuse"] = "warn"
    """What becomes of a use case between roles that do not exchange it. For INSRPT it is always refused."""
    test_files: bool = False
    partners_complete: bool = False
    clock_skew_seconds: Annotated[int, Meta(ge=0, le=86400)] = 300


class Replies(Table, frozen=True, kw_only=True):
    mode: Mode = "live"
    positive: Confirmer = "adapter"
    backend_confirms: tuple[str, ...] = ()
    adapter_confirms: tuple[str, ...] = ()
    wrong_receiver: Literal["send", "hold"] = "send"
    """What becomes of the reply to a file for an id that is not ours. It would go out under that id."""


class Acknowledgements(Table, frozen=True, kw_only=True):
    unmatched: Literal["event", "forward"] = "event"
    """What becomes of a partner's answer to a file that we did not send."""


class Processes(Table, frozen=True, kw_only=True):
    follow: bool = False
    """Whether business deadlines are watched. The queue `events` exists only then."""
    complete_since: date | None = None
    """The user's word that from this German day on we send only through the adapter, and no older request is open."""


class Sending(Table, frozen=True, kw_only=True):
    warnings: Literal["send", "refuse"] = "send"
    """What becomes of a request that would leave with a warning."""
    transliterate: bool = False
    """Whether a letter that ISO 8859-1 lacks is replaced by the nearest that it has, with a warning."""


class Payloads(Table, frozen=True, kw_only=True):
    bo4e: bool = False


class Partners(Table, frozen=True, kw_only=True):
    file: str | None = None
    """A CSV of further partners, which is read again when it changes."""
    learn: bool = False
    """Whether to keep what a partner's PARTIN says of that partner."""


class Own(Table, frozen=True, kw_only=True):
    """One of our ids. What it leaves unset comes from `[replies]`."""

    id: MarketId
    role: Role | None = None
    sparte: Sparte | None = None
    mode: Mode | None = None
    modes: dict[str, Mode] = field(default_factory=dict)
    positive: Confirmer | None = None
    backend_confirms: tuple[str, ...] | None = None
    adapter_confirms: tuple[str, ...] | None = None


class Partner(Table, frozen=True, kw_only=True):
    id: MarketId
    role: Role | None = None
    sparte: Sparte | None = None
    aperak: str | None = None
    name: str | None = None
    """For clerks. It bears on no decision."""


class Route(Table, frozen=True, kw_only=True):
    """The long form of a route. With no receivers it takes those of every own id."""

    pruefidentifikatoren: tuple[str, ...]
    receivers: tuple[MarketId, ...] = ()


class Forward(Table, frozen=True, kw_only=True):
    """A queue of its own for some forwarded files. All that is set must hold."""

    name: Annotated[str, Meta(pattern=r"^[0-9A-Za-z_-]+(\.[0-9A-Za-z_-]+)*\Z", max_length=100)]
    types: tuple[Annotated[str, Meta(pattern=r"^[A-Z]{6}\Z")], ...] = ()
    pruefidentifikatoren: tuple[Annotated[str, Meta(pattern=r"^([0-9]{5}|[0-9]{0,4}\*)\Z")], ...] = ()
    receivers: tuple[MarketId, ...] = ()


class Waiver(Table, frozen=True, kw_only=True):
    rule: str
    reason: Annotated[str, Meta(min_length=1)]
    until: date
    """The last German day of receipt on which it holds."""
    partner: MarketId | None = None
    pruefidentifikator: str | None = None


class Profiles(Table, frozen=True, kw_only=True):
    dir: str | None = None
    allow_unwritten: bool = False
    """Whether a profile may have conditions that nobody has written yet. They refuse nothing."""
    known_until: date | None = None
    """The user's word that no type gets a version before the end of this day for which there is no profile."""


class Limits(Table, frozen=True, kw_only=True):
    file_bytes: Positive = 64 * MIB
    gunzipped_bytes: Positive = 64 * MIB
    segment_bytes: Annotated[int, Meta(ge=4096)] = 64 * 1024
    interchanges: Positive = 1000
    findings: Positive = 999
    message_bytes: Annotated[int, Meta(ge=64 * 1024)] = 8 * MIB
    """Payloads, replies and acknowledgements are split to stay below it."""
    in_flight_bytes: Positive = 64 * MIB


class Policy(Table, frozen=True, kw_only=True):
    validation: Validation = Validation()
    replies: Replies = Replies()
    acknowledgements: Acknowledgements = Acknowledgements()
    processes: Processes = Processes()
    sending: Sending = Sending()
    payloads: Payloads = Payloads()
    own: tuple[Own, ...] = ()
    partners: Partners = Partners()
    partner: tuple[Partner, ...] = ()
    routes: dict[str, tuple[str, ...] | Route] | None = None
    forward: tuple[Forward, ...] = ()
    waiver: tuple[Waiver, ...] = ()
    profiles: Profiles = Profiles()
    limits: Limits = Limits()
