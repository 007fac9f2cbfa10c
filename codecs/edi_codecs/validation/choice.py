"""Which columns of an AHB suit a Vorgang, by its content and by the parties' roles."""

from collections.abc import Sequence

from edi_codecs.conditions.scope import Facts, Scope
from edi_codecs.profiles.nodes import Node
from edi_codecs.profiles.profile import Profile, UseCase
from edi_codecs.syntax.findings import Finding, Kind
from edi_codecs.validation.column import pointers_of


def fitting_use_cases(profile: Profile, scope: Scope, node: Node) -> list[UseCase]:
    """Choose the columns for a Vorgang without a Prüfidentifikator: by its content, and then by the roles."""
    scope.groups, scope.may_stand = [] if node is scope.root else [scope.root], None

    def fit(use_case: UseCase) -> tuple[bool, int, int]:
        truths = [bool(each.truth(scope, node)) for each in pointers_of(profile, use_case, node.row)]
        return all(truths), 0 if all(truths) else truths.index(False), -len(_wrong_roles(use_case, scope))

    fits = [(fit(use_case), use_case) for use_case in profile.use_cases.values()]
    best = max(rank for rank, _ in fits)
    return [use_case for rank, use_case in fits if rank == best]


def role_faults(profile: Profile, use_case: UseCase, scope: Scope) -> list[Finding]:
    """Give the findings on parties whose role does not suit the use case, the receiver's first.

    Where the roles helped to choose the column, they refuse nothing.
    """
    if not (use_case.senders or use_case.receivers or use_case.when):
        return _direction_faults(profile, use_case, scope.facts)
    findings = []
    for who, role, allowed in _wrong_roles(use_case, scope) if scope.facts.check_roles and not use_case.when else ():
        kind, verb = (Kind.RECEIVER_ROLE, "process") if who == "receiver" else (Kind.SENDER_ROLE, "send")
        text = f"The {who} has the role {role}, which does not {verb} use case {use_case.id} ({use_case.name})."
        rule, german = f"{profile.name}/{use_case.id}/{who}", _in_german(use_case, who, role, allowed)
        findings.append(Finding(kind, rule, text, allowed=", ".join(allowed), german=german))
    return findings


def _direction_faults(profile: Profile, use_case: UseCase, facts: Facts) -> list[Finding]:
    """Check the roles against the table of directions, for a column that names none itself. No row has MDL."""
    sender, receiver = (None if role == "MDL" else role for role in (facts.sender_role, facts.receiver_role))
    directions = profile.processes.directions.get(use_case.key) if sender or receiver else None
    if directions is None or not directions.pairs:
        return []
    senders = [pair[0] for pair in directions.pairs if receiver in (None, pair[1])]
    what = f"use case {use_case.id} ({use_case.name})"
    if not senders:
        kind, who, allowed = Kind.RECEIVER_ROLE, "receiver", [pair[1] for pair in directions.pairs]
        text = f"The receiver has the role {receiver}, which does not process {what}."
    elif sender and sender not in senders:
        kind, who, allowed = Kind.SENDER_ROLE, "sender", senders
        text = f"The sender has the role {sender}, which does not send {what}{f' to {receiver}' if receiver else ''}."
    else:
        return []
    kind = kind if directions.is_sure and facts.refuses_directions and facts.check_roles else Kind.DIRECTION
    rule, roles = f"{profile.name}/{use_case.id}/{who}", ", ".join(dict.fromkeys(allowed))
    german = _in_german(use_case, who, (receiver if who == "receiver" else sender) or "", allowed, receiver)
    return [Finding(kind, rule, f"{text} It goes from {directions}.", allowed=roles, german=german)]


def _in_german(use_case: UseCase, who: str, role: str, allowed: Sequence[str], receiver: str | None = None) -> str:
    names = (each.replace("/strom", " (Strom)").replace("/gas", " (Gas)") for each in dict.fromkeys(allowed))
    what, roles = f"Den Anwendungsfall {use_case.key} ({use_case.name})", " oder ".join(names)
    if who == "receiver":
        return f"Der Empfänger hat die Marktrolle {role}. {what} verarbeitet nur die Marktrolle {roles}."
    to = f" an die Marktrolle {receiver}" if receiver else ""
    return f"Der Absender hat die Marktrolle {role}. {what} sendet{to} nur die Marktrolle {roles}."


def _wrong_roles(use_case: UseCase, scope: Scope) -> list[tuple[str, str, tuple[str, ...]]]:
    facts = scope.facts
    # Most parties have no known role, or one that the column names outright.
    if facts.receiver_role in (None, *use_case.receivers) and facts.sender_role in (None, *use_case.senders):
        return []
    parties = (("receiver", facts.receiver_role, use_case.receivers), ("sender", facts.sender_role, use_case.senders))
    spartes = [scope.receiver_sparte] if scope.receiver_sparte else ["strom", "gas"]
    return [
        (who, role, allowed)
        for who, role, allowed in parties
        if role and allowed and role not in allowed and not any(f"{role}/{each}" in allowed for each in spartes)
    ]
