"""Formats change on 1 April and 1 October: until when our profiles are known to hold, and which are superseded."""

from collections.abc import Iterator, Sequence
from datetime import date, timedelta

from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.policy.wording import worded
from edi_codecs.engine import Finding, Kind, Message, Profile, choose_profile, unh_fault

SHIPPED_KNOWN_UNTIL = date(2027, 3, 31)
"""The eve of the first format change whose final documents this release has not seen."""

NOTICE = timedelta(weeks=6)


def known_until(book: Rulebook) -> dict[str, date]:
    """Give for each type that is turned on the last day on which we are sure to have the version in force."""
    newest = {profile.description: profile for profile in book.profiles if not profile.retired}
    vouched = max(SHIPPED_KNOWN_UNTIL, book.policy.profiles.known_until or date.min)
    days: dict[str, date] = {}
    for profile in newest.values():
        day = profile.in_force_until or max(vouched, _eve_of_next_change(profile.in_force_from or date.min))
        days[profile.type] = min(day, days.get(profile.type, day))
    return days


def _eve_of_next_change(day: date) -> date:
    if day.month >= 10:
        return date(day.year + 1, 3, 31) if day.year < date.max.year else date.max
    return date(day.year, 9, 30) if day.month >= 4 else date(day.year, 3, 31)


def profile_of(book: Rulebook, message: Message, day: date) -> Profile | Finding:
    """Choose the profile of a message that came on that day, or say why there is none."""
    profile = choose_profile(book.catalog, message, day)
    if isinstance(profile, Finding) or book.policy.validation.versions == "all":
        return profile
    # Replies in the old version must be tolerated until the day of the change ends.
    days = [day, day - timedelta(days=1)] if profile.is_acknowledgement else [day]
    if any(book.catalog.is_in_force(profile, each) for each in days):
        return profile
    fault = unh_fault(message, Kind.INVALID_VALUE, "", (3, 5), "0057")
    return worded(fault, "policy.not-in-force", f"{profile.type} {profile.version}", day)


def superseded(book: Rulebook, messages: Sequence[tuple[Message, Profile]], day: date) -> Iterator[Finding]:
    """Yield one warning for each version in a file that is no longer in force."""
    seen = set()
    for message, profile in messages:
        if profile in seen:
            continue
        seen.add(profile)
        last_day = book.catalog.last_day(profile)
        # Replies in the old version must be tolerated until the day of the change ends.
        if profile.retired or (last_day and (day - last_day).days > profile.is_acknowledgement):
            key = "policy.retired" if profile.retired or not last_day else "policy.superseded"
            in_force = book.catalog.all_in_force(profile.type, day)
            successors = [each for each in in_force if each.description == profile.description]
            current = ", ".join(each.version for each in successors or in_force)
            warning = unh_fault(message, Kind.SUPERSEDED_VERSION, "", (3, 5), "superseded")
            yield worded(warning, key, f"{profile.type} {profile.version}", current, last_day)
