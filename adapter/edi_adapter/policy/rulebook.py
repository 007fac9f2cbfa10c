"""The settings, checked against the profiles and compiled once: routes, waivers and who confirms."""

import re
from collections.abc import Callable, Collection, Iterable
from copy import copy
from datetime import date, datetime, timedelta
from functools import cached_property
from itertools import chain
from pathlib import Path

from edi_adapter.policy.partner_file import read_partner_file
from edi_adapter.policy.partners import Listed, Roster
from edi_adapter.policy.settings import DEFAULT_TYPES, Confirmer, Mode, Own, Partner, Policy, Route, Sparte, Waiver
from edi_codecs.engine import (
    BY_QUALIFIER,
    GERMANY,
    LISTS,
    WAIVABLE_RULES,
    Catalog,
    Facts,
    Finding,
    Header,
    Profile,
    ProfileError,
    fits,
    rules_of,
    shipped_catalog,
    verify_complete,
    verify_profile,
)

_NOT_IN_A_KEY = re.compile(r"[^0-9A-Za-z-]")
_MOST_DAYS = 16


class PolicyError(ValueError):
    """The settings are well-formed, but do not make sense."""


def key_word(market_id: str) -> str:
    """Turn an id into one word of a routing key or a file name, whatever a sender wrote."""
    return market_id if market_id.isalnum() and market_id.isascii() else _NOT_IN_A_KEY.sub("_", market_id)


def checked_rulebook(policy: Policy, *, in_full: bool = True) -> "Rulebook":
    """Make the rulebook and check a user's profiles. `in_full` compiles them, so that no fault waits for a file."""
    verify = verify_profile if in_full else verify_complete
    try:
        book = Rulebook(policy)
        if policy.profiles.dir and in_full:
            _ = [book.catalog.code_lists.get(name) for name in LISTS]
            book.catalog.processes.check()
        for profile in book.catalog.amended():
            verify(profile, book.catalog, allow_unwritten=policy.profiles.allow_unwritten)
    except ProfileError as error:
        raise PolicyError(f"profiles.dir: {error}") from None
    return book


class Rulebook:
    """The compiled settings. Make one for a process and pass it on, since it keeps its work. Raises PolicyError."""

    def __init__(self, policy: Policy, roster: Roster | None = None) -> None:
        """Without a roster, it reads the file of partners."""
        self.policy = policy
        self.catalog = Catalog(Path(policy.profiles.dir)) if policy.profiles.dir else shipped_catalog()
        self.types = self.catalog.types if "*" in policy.validation.types else frozenset(policy.validation.types)
        """Those that are turned on."""
        self.own_by_id = {own.id: own for own in policy.own}
        self.roster = roster or Roster(self.read_partner_file())
        self._by_day: dict[tuple[date, bool], Rulebook] = {}
        self._meet({partner.id: partner for partner in policy.partner}, ())
        self._check_parties()
        self._check_types()
        self._expand("replies.backend_confirms", policy.replies.backend_confirms)
        self._expand("replies.adapter_confirms", policy.replies.adapter_confirms)
        for own in policy.own:
            self._expand(f"own {own.id}, backend_confirms", own.backend_confirms or ())
            self._expand(f"own {own.id}, adapter_confirms", own.adapter_confirms or ())
        self._waivers: dict[str, list[Waiver]] = {}
        for number, waiver in enumerate(policy.waiver, 1):
            self._check_waiver(f"waiver {number}", waiver)
            self._waivers.setdefault(waiver.rule, []).append(waiver)
        if policy.routes is not None:
            _ = self.bindings

    def _meet(self, partners: dict[str, Partner], listed: Iterable[str]) -> None:
        self.partner_by_id = partners
        parties: list[Own | Partner] = [*partners.values(), *self.policy.own]
        self.sparte_by_id = {party.id: party.sparte for party in parties if party.sparte}
        self.role_by_id = {party.id: party.role for party in parties if party.role}
        self.names = {partner.id: partner.name for partner in partners.values() if partner.name}
        self.vouched_for = {*self.own_by_id, *(partner.id for partner in self.policy.partner), *listed}
        """The ids that the user has named, and not merely a PARTIN."""

    def read_partner_file(self) -> tuple[Listed, ...]:
        """Raises PolicyError."""
        if not self.policy.partners.file:
            return ()
        try:
            versions = [each.version for each in self.catalog.versions("APERAK")]
            return read_partner_file(Path(self.policy.partners.file), versions)
        except ProfileError as error:
            raise PolicyError(f"partners.file: {error}") from None

    def take(self, roster: Roster) -> None:
        """Know these partners from now on, beside those of the settings."""
        self.roster, self._by_day = roster, {}

    def at(self, instant: datetime, *, learned: bool = True) -> "Rulebook":
        """Give the rulebook with the partners of that German day, with or without what PARTIN have taught."""
        if not (self.roster.listed or self.roster.learned):
            return self
        day = instant.astimezone(GERMANY).date()
        if (day, learned) not in self._by_day:
            if len(self._by_day) > _MOST_DAYS:
                self._by_day.clear()
            roster = self.roster if learned else Roster(self.roster.listed)
            book = self._by_day[day, learned] = copy(self)
            book._meet(roster.partners_on(day, self.policy.partner), roster.listed_on(day))
        return self._by_day[day, learned]

    @cached_property
    def profiles(self) -> list[Profile]:
        """List the profiles of the types that are turned on, and of the default types."""
        return [profile for name in sorted({*self.types, *DEFAULT_TYPES}) for profile in self.catalog.versions(name)]

    @cached_property
    def _keys(self) -> dict[tuple[str, str], str | None]:
        """Give each type and Prüfidentifikator of these profiles, with its default route."""
        return {
            (profile.type, use_case.key): use_case.route
            for profile in self.profiles
            if not profile.is_acknowledgement
            for use_case in profile.use_cases.values()
        }

    def _is_known(self, pattern: str) -> bool:
        """Say whether it fits a use case of any type, since settings may name those of one that is still off."""
        others = (each for each in self.catalog.types if each not in self.types and each not in DEFAULT_TYPES)
        later = (key for name in others for profile in self.catalog.versions(name) for key in profile.use_cases)
        return any(fits(pattern, key) for key in chain((key for _, key in self._keys), later))

    def _expand(self, where: str, patterns: Iterable[str]) -> set[str]:
        found: set[str] = set()
        for pattern in patterns:
            if not self._is_known(pattern):
                raise PolicyError(f'{where}: "{pattern}" fits no Prüfidentifikator; `edi-adapter profiles` lists them')
            found.update(key for _, key in self._keys if fits(pattern, key))
        return found

    @cached_property
    def bindings(self) -> dict[str, list[str]]:
        """Give the keys that bind each route's queue."""
        bindings: dict[str, list[str]] = {}
        if self.policy.routes is None:
            for (message_type, key), name in sorted(self._keys.items()):
                if name and message_type in self.types:
                    bindings.setdefault(name, []).append(f"{message_type.lower()}.{key}.*")
        for name, given in (self.policy.routes or {}).items():
            if not re.fullmatch(r"[\w-]+(\.[\w-]+)*", name, re.ASCII) or len(name) > 100:
                raise PolicyError(f'routes: "{name}" is no name of up to 100 letters, digits, dashes and dots')
            route = given if isinstance(given, Route) else Route(pruefidentifikatoren=given)
            if strangers := [each for each in route.receivers if not self.is_own(each)]:
                raise PolicyError(f'routes."{name}": the receiver {strangers[0]} is not among [[own]]')
            keys = self._expand(f'routes."{name}"', route.pruefidentifikatoren)
            if route.pruefidentifikatoren and not keys:
                continue
            bindings[name] = [
                f"{message_type.lower()}.{key}.{receiver}"
                for message_type, key in sorted(self._keys)
                if key in keys
                for receiver in route.receivers or ("*",)
            ]
        return bindings

    @cached_property
    def _routes_by_binding(self) -> dict[str, list[str]]:
        routes: dict[str, list[str]] = {}
        for name, keys in self.bindings.items():
            for key in keys:
                routes.setdefault(key, []).append(name)
        return routes

    def routes_of(self, routing_key: str) -> list[str]:
        routes = self._routes_by_binding
        return routes.get(routing_key, []) + routes.get(routing_key.rpartition(".")[0] + ".*", [])

    def forward_of(self, message_type: str | None, keys: Collection[str], receiver: str | None) -> str | None:
        """Name the first `[[forward]]` that takes the file. A file is never split, so all its use cases must fit."""
        for rule in self.policy.forward:
            patterns = rule.pruefidentifikatoren
            if (
                (not rule.types or message_type in rule.types)
                and (not rule.receivers or receiver in rule.receivers)
                and (not patterns or (keys and all(any(fits(each, key) for each in patterns) for key in keys)))
            ):
                return rule.name
        return None

    def is_own(self, market_id: str) -> bool:
        return not self.own_by_id or market_id in self.own_by_id

    def sparte_of(self, market_id: str, qualifier: str) -> Sparte | None:
        """Give a party's Sparte by the settings, or else by the qualifier of its id in the UNB."""
        return self.sparte_by_id.get(market_id) or BY_QUALIFIER[qualifier].sparte

    def receivers_sparte(self, header: Header | None) -> Sparte | None:
        return self.sparte_of(header.receiver, header.receiver_qualifier) if header else None

    def facts(
        self,
        sender: str,
        receiver: str,
        sparte: Sparte | None,
        made_by: datetime,
        *,
        check_roles: bool = True,
        waive_on: date | None = None,
    ) -> Facts:
        """Gather what the conditions may know of a file beside its content."""
        validation, limits = self.policy.validation, self.policy.limits
        return Facts(
            created_by=made_by + timedelta(seconds=validation.clock_skew_seconds),
            sender_role=self.role_by_id.get(sender),
            receiver_role=self.role_by_id.get(receiver),
            receiver_sparte=sparte,
            sparte_by_id=self.sparte_by_id,
            role_by_id=self.role_by_id,
            check_roles=check_roles,
            refuses_directions=validation.directions == "refuse",
            waives=self.waives(sender, waive_on) if waive_on else None,
            max_findings=limits.findings,
            max_segment=limits.segment_bytes,
        )

    def mode(self, receiver: str | None, message_type: str | None) -> Mode:
        own = self.own_by_id.get(receiver or "")
        return (own and (own.modes.get(message_type or "") or own.mode)) or self.policy.replies.mode

    def confirmer(self, receiver: str, message_type: str, key: str) -> Confirmer:
        """Say who sends the positive APERAK, where one is owed."""
        own, replies = self.own_by_id.get(receiver), self.policy.replies
        backend = replies.backend_confirms if own is None or own.backend_confirms is None else own.backend_confirms
        adapter = replies.adapter_confirms if own is None or own.adapter_confirms is None else own.adapter_confirms
        if backend and any(fits(pattern, key) for pattern in backend):
            return "backend"
        if adapter and any(fits(pattern, key) for pattern in adapter):
            return "adapter"
        positive = (own and own.positive) or replies.positive
        return "backend" if positive == "adapter" and message_type not in DEFAULT_TYPES else positive

    def left_to_the_backend(self) -> list[str]:
        """List the use cases whose APERAK the backend owes, for some id of ours that may be one of Strom."""
        receivers = [own.id for own in self.policy.own if own.sparte != "gas"] if self.policy.own else [""]
        directions = self.catalog.processes.directions

        def is_owed(receiver: str, message_type: str, key: str) -> bool:
            role, known = self.role_by_id.get(receiver), directions.get(key)
            roles = {pair[1] for pair in known.pairs} if known and role else set()
            if (known and known.sparte == "gas") or (roles and role not in roles):
                return False
            return (
                self.mode(receiver, message_type) == "live" and self.confirmer(receiver, message_type, key) == "backend"
            )

        on = ((name, key) for name, key in self._keys if name in self.types and key.isdigit())
        return sorted({key for name, key in on if any(is_owed(each, name, key) for each in receivers)})

    def waives(self, sender: str, day: date) -> Callable[[Finding, str | None], bool] | None:
        if not self._waivers:
            return None
        return lambda finding, key: any(
            day <= waiver.until and waiver.partner in (None, sender) and waiver.pruefidentifikator in (None, key)
            for waiver in self._waivers.get(finding.rule, ())
        )

    def _check_parties(self) -> None:
        for table, ids in (
            ("own", [own.id for own in self.policy.own]),
            ("partner", [each.id for each in self.policy.partner]),
        ):
            if len(set(ids)) < len(ids):
                raise PolicyError(f"[[{table}]]: the id {max(ids, key=ids.count)} occurs twice")
        for rule in self.policy.forward:
            if strangers := [each for each in rule.receivers if not self.is_own(each)]:
                raise PolicyError(f'forward "{rule.name}": the receiver {strangers[0]} is not among [[own]]')
        for partner in self.policy.partner:
            if partner.aperak and not self.catalog.find("APERAK", partner.aperak):
                versions = ", ".join(each.version for each in self.catalog.versions("APERAK"))
                raise PolicyError(f'partner {partner.id}: aperak = "{partner.aperak}" is none of {versions}')

    def _check_types(self) -> None:
        for name in self.policy.validation.types:
            if name not in self.catalog.types and name != "*":
                raise PolicyError(f'validation.types: "{name}" is none of {", ".join(sorted(self.catalog.types))}')
        for own in self.policy.own:
            for name in own.modes:
                if not re.fullmatch("[A-Z]{6}", name):
                    raise PolicyError(f'own {own.id}, modes: "{name}" is no message type such as INSRPT')

    def _check_waiver(self, where: str, waiver: Waiver) -> None:
        if waiver.pruefidentifikator and not self._is_known(waiver.pruefidentifikator.replace("*", "?")):
            raise PolicyError(f'{where}: "{waiver.pruefidentifikator}" is no known Prüfidentifikator')
        name, _, rest = waiver.rule.partition("/")
        profiles = [each for each in self.catalog.versions(name[:6].upper()) if each.name == name]
        known = [rules_of(profile, rest.partition("/")[0]) for profile in profiles] or [set(WAIVABLE_RULES)]
        if not any(waiver.rule in rules for rules in known):
            raise PolicyError(f'{where}: "{waiver.rule}" is no rule that can be waived; copy it from a finding')
