"""Whether a file with a sound envelope is ours to process, and what we know of its parties."""

from datetime import date, datetime, timedelta

from edi_adapter.policy.outcome import Reference
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.policy.settings import Sparte
from edi_codecs.conditions.scope import Facts
from edi_codecs.messages.opening import choose_profile, unh_fault
from edi_codecs.profiles.catalog import Catalog
from edi_codecs.profiles.profile import Profile
from edi_codecs.syntax.envelope import Header, Message
from edi_codecs.syntax.findings import Finding, Kind
from edi_codecs.syntax.issuers import BY_QUALIFIER
from edi_codecs.syntax.segments import escape


def claim_of(file: Header | Reference) -> str:
    return "file:" + "+".join(map(escape, (file.sender, file.receiver, file.reference)))


def request_claim(sender: str, request_id: str) -> str:
    return f"request:{sender[:35]!a}:{request_id!a}"


def sparte_of(book: Rulebook, market_id: str, qualifier: str) -> Sparte | None:
    return book.sparte_by_id.get(market_id) or BY_QUALIFIER[qualifier].sparte


def facts_of(
    book: Rulebook,
    sender: str,
    receiver: str,
    sparte: Sparte | None,
    made_by: datetime,
    *,
    check_roles: bool = True,
    waive_on: date | None = None,
) -> Facts:
    settings = book.policy
    return Facts(
        created_by=made_by + timedelta(seconds=settings.validation.clock_skew_seconds),
        sender_role=book.role_by_id.get(sender),
        receiver_role=book.role_by_id.get(receiver),
        receiver_sparte=sparte,
        sparte_by_id=book.sparte_by_id,
        role_by_id=book.role_by_id,
        check_roles=check_roles,
        refuses_directions=settings.validation.directions == "refuse",
        waives=book.waives(sender, waive_on) if waive_on else None,
        max_findings=settings.limits.findings,
        max_segment=settings.limits.segment_bytes,
        max_payload=settings.limits.message_bytes,
    )


def admission_faults(book: Rulebook, header: Header, *, duplicate: bool) -> list[Finding]:
    settings = book.policy
    faults = []

    def add(kind: Kind, rule: str, text: str, value: str, element: int, component: int | None = None) -> None:
        faults.append(Finding(kind, f"envelope/UNB/{rule}", text, None, element, component, value, service_tag="UNB"))

    if not book.is_own(header.receiver):
        text = f"The file is for {header.receiver}, which is none of our ids in [[own]]."
        add(Kind.WRONG_RECEIVER, "receiver", text, header.receiver, 4, 1)
    known = header.sender in book.partner_by_id or header.sender in book.own_by_id
    if settings.validation.partners_complete and not known:
        add(Kind.UNKNOWN_SENDER, "sender", f"The sender {header.sender} is not among [[partner]].", header.sender, 3, 1)
    if header.test and not settings.validation.test_files:
        add(Kind.TEST_FILE, "test", "The file is marked as a test, and validation.test_files is off.", "1", 12)
    if duplicate:
        text = f"The sender has used the reference {header.reference} for an earlier file."
        add(Kind.DUPLICATE_FILE, "duplicate", text, header.reference, 6)
    return faults


def profile_of(book: Rulebook, message: Message, day: date) -> Profile | Finding:
    chosen = choose_profile(book.catalog, message, day)
    if isinstance(chosen, Profile) and book.policy.validation.versions == "in-force":
        return _out_of_force(book.catalog, chosen, message, day) or chosen
    return chosen


def _out_of_force(catalog: Catalog, profile: Profile, message: Message, day: date) -> Finding | None:
    # Replies in the old version must be tolerated until the day of the change ends.
    days = [day, day - timedelta(days=1)] if profile.is_acknowledgement else [day]
    if any(catalog.is_in_force(profile, each) for each in days):
        return None
    text = f'{profile.type} {profile.version} is not in force on {day}, and validation.versions is "in-force".'
    return unh_fault(message, Kind.INVALID_VALUE, text, (3, 5), "0057")
