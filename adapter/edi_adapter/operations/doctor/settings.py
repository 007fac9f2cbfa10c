"""Settings that load, and may still not be what was meant."""

from collections.abc import Iterator
from datetime import date, timedelta

from edi_adapter.operations.doctor import Check
from edi_adapter.policy.format_change import NOTICE, known_until
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.settings import Settings
from edi_codecs.engine import count_conditions

_WAIVER_NOTICE = timedelta(days=7)


def check_settings(book: Rulebook, today: date) -> Iterator[Check]:
    settings = book.policy
    yield Check("settings", "ok", f"They load, with the routes {', '.join(book.bindings) or '(none)'}.")
    if not settings.own:
        text = "There is no [[own]] id, so a file for any receiver counts as ours."
        yield Check("settings", "warning", text, "Add an [[own]] for each of your market partner ids.")
    modes = {settings.replies.mode, *(mode for own in settings.own for mode in (own.mode, *own.modes.values()))}
    if passive := sorted(mode for mode in modes if mode and mode != "live"):
        yield Check("settings", "ok", f"Files in mode {' and '.join(passive)} are forwarded and get no reply.")
    if owed := book.left_to_the_backend():
        text = f"The backend owes the APERAK for {', '.join(owed)}."
        remedy = (
            "It answers each Vorgang that has `verdict_due` in the queue verdicts. Or set `replies.adapter_confirms`."
        )
        yield Check("settings", "ok", text, remedy)
    if settings.partners.file:
        listed = book.roster.listed_on(today)
        roles = sum(bool(partner.role) for partner in listed.values())
        yield Check(
            "settings", "ok", f"partners.file has {len(listed)} partners for today, {roles} of them with a role."
        )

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

    yield from _format_change(book, today)


def check_type_names(settings: Settings, book: Rulebook) -> Iterator[Check]:
    """Warn of a type that has no profile. It is no error, since a forwarded type may be one that we do not know."""
    named = {"ledger.retention_days_by_type": set(settings.ledger.retention_days_by_type)}
    named["The `modes` of an [[own]]"] = {name for own in settings.own for name in own.modes}
    named["A [[forward]]"] = {name for rule in settings.forward for name in rule.types}
    for where, names in named.items():
        if unknown := sorted(names - book.catalog.types):
            text = f"{where} names {', '.join(unknown)}, and there is no profile of such a type."
            yield Check("settings", "warning", text, "If it is misspelt, the setting does nothing.")


def _format_change(book: Rulebook, today: date) -> Iterator[Check]:
    by_day: dict[date, list[str]] = {}
    for message_type, day in known_until(book).items():
        by_day.setdefault(day, []).append(message_type)
    fate = "held" if book.policy.validation.unknown_version == "hold" else "refused with CONTRL 12"
    remedy = (
        "Upgrade, or put the next versions into `profiles.dir`. For types that do not change, set "
        '`profiles.known_until`. With `validation.unknown_version = "hold"`, such files wait for their profile.'
    )
    for day, types in sorted(by_day.items()):
        text = f"The profiles of {', '.join(types)} are known to hold until {day}."
        if day - NOTICE < today:
            yield Check("settings", "warning", f"{text} After that, a file in a newer version is {fate}.", remedy)
        else:
            yield Check("settings", "ok", text)
