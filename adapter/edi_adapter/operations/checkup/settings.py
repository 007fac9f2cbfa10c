"""Settings that load, and may still not be what was meant."""

from collections.abc import Iterator
from datetime import date, timedelta

from edi_adapter.operations.checkup import Check
from edi_adapter.policy.rulebook import Rulebook
from edi_codecs.conditions.condition import count_conditions

_WAIVER_NOTICE = timedelta(days=7)
_PROFILE_NOTICE = timedelta(days=30)


def check_settings(book: Rulebook, today: date) -> Iterator[Check]:
    settings = book.policy
    yield Check("settings", "ok", f"They load, with the routes {', '.join(book.bindings) or '(none)'}.")
    if not settings.own:
        text = "There is no [[own]] id, so a file for any receiver counts as ours."
        yield Check("settings", "warning", text, "Add an [[own]] for each of your market partner ids.")
    modes = {settings.replies.mode, *(mode for own in settings.own for mode in (own.mode, *own.modes.values()))}
    if passive := sorted(mode for mode in modes if mode and mode != "live"):
        yield Check("settings", "ok", f"Files in mode {' and '.join(passive)} are forwarded and get no reply.")

    for waiver in settings.waiver:
        name = f"The waiver of {waiver.rule} ({waiver.reason})"
        if waiver.until < today:
            text = f"{name} expired on {waiver.until}, so the rule refuses again."
            yield Check("settings", "warning", text, "Remove it, or set a later `until` and replay what was refused.")
        elif waiver.until < today + _WAIVER_NOTICE:
            text = f"{name} ends on {waiver.until}."
            yield Check("settings", "warning", text, "Ask whether the partner has mended the fault.")

    for profile in book.catalog.amended():
        if unwritten := count_conditions(profile).unwritten:
            text = f"{profile.name} has {unwritten} unwritten conditions, which refuse nothing."
            yield Check("settings", "warning", text, "Write them in its overlay; `edi-adapter import` lists them.")

    last_days: dict[str, date] = {}
    for profile in book.profiles:
        if not profile.retired:
            last_days[profile.type] = max(
                last_days.get(profile.type, date.min), book.catalog.last_day(profile) or date.max
            )
    for message_type, last_day in last_days.items():
        if last_day < today + _PROFILE_NOTICE:
            text = f"No profile of {message_type} is in force after {last_day}."
            yield Check("settings", "warning", text, "Upgrade, or put the next version into `profiles.dir`.")
