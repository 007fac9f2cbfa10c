"""Calling `decide` from a test, and what must hold of every Outcome."""

import json
import re
import tomllib
import warnings
from copy import deepcopy
from datetime import UTC, datetime
from functools import cache

import msgspec
from pydifact.segmentcollection import Interchange

from edi_adapter.policy.decide import decide
from edi_adapter.policy.ids import receipt_id
from edi_adapter.policy.outcome import Context, Known
from edi_adapter.policy.rulebook import checked_rulebook
from edi_adapter.policy.settings import Policy
from edi_codecs.conditions.scope import Facts
from edi_codecs.decoding.interchange import objections
from edi_codecs.decoding.profile_choice import choose_profile
from edi_codecs.profiles.catalog import shipped_catalog
from edi_codecs.syntax.envelope import read_own
from edi_codecs.templates.request import template
from tests.samples import parties

NOW = datetime(2026, 12, 15, 12, tzinfo=UTC)
ALL_TYPES = '[validation]\ntypes = ["*"]\n'


@cache
def rulebook(toml=""):
    return checked_rulebook(msgspec.convert(tomllib.loads(toml), Policy))


def roles(sender, receiver, *, gas=False):
    sender_id, receiver_id, _, _ = parties(gas)
    return f'[[own]]\nid = "{receiver_id}"\nrole = "{receiver}"\n[[partner]]\nid = "{sender_id}"\nrole = "{sender}"\n'


def sample(key, *, full=False):
    """The smallest request of that use case, as a start for a test's own."""
    return deepcopy(_template(key, full))


@cache
def _template(key, full):
    return template(shipped_catalog(), shipped_catalog().with_use_case(key, NOW.date()), key, NOW, full=full)


def outcome(body, toml="", *, now=NOW, source="inbound", known=None, seed=36**13, **context):
    context.setdefault("received_at", now)
    receipt = receipt_id(source, body, context.get("request_id"))
    known = known or Known()
    return decide(
        body, Context(book=rulebook(toml), now=now, receipt=receipt, seed=seed, source=source, known=known, **context)
    )


def judge(body, toml="", **context):
    """The one decision on a file, with its replies checked."""
    (decision,) = outcome(body, toml, **context).decisions
    assert_sound(decision)
    return decision


def all_findings(decision):
    return decision.findings + [finding for vorgang in decision.vorgaenge for finding in vorgang.findings]


def places(decision):
    """As `Z35@16.3.1`: code, segment, element and component."""
    return [
        f"{each.code}@" + ".".join(str(n or "") for n in (each.segment, each.element, each.component)).rstrip(".")
        for each in all_findings(decision)
    ]


def payloads(decision):
    return [json.loads(vorgang.payload) for vorgang in decision.vorgaenge if vorgang.accepted]


def targets(decision):
    return [output.target for output in decision.outputs]


def reply_text(decision, message_type):
    (reply,) = [each for each in decision.replies if each.type == message_type]
    return reply.edifact.decode("latin-1")


def foreign_reading(edifact):
    """The segments from UNH to UNT, as pydifact reads them."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return [(each.tag, each.elements) for each in Interchange.from_str(edifact.decode("latin-1")).segments]


def objections_to(edifact):
    """All that our own profiles find in a file of ours, warnings included."""
    profile = choose_profile(shipped_catalog(), read_own(edifact).messages[0])
    return objections(edifact, profile, Facts())[0]


def assert_sound(decision):
    """Nothing is lost, and every reply passes our own profile without a warning and is read by pydifact."""
    accepted = [vorgang for vorgang in decision.vorgaenge if vorgang.accepted]
    if decision.mode == "live" and not decision.sent:
        assert targets(decision).count("vorgaenge") == sum(1 + len(each.more_payloads) for each in accepted)
        assert targets(decision).count("outbound") == len(decision.replies)
    if decision.verdict in ("rejected", "partial"):
        assert all_findings(decision)
        assert {"rejected", "unvalidated", "send.refused", "verdicts.refused"} & set(targets(decision))
        assert bool(accepted) == (decision.verdict == "partial")
    assert len({output.message_id for output in decision.outputs}) == len(decision.outputs)
    for output in decision.outputs:
        assert len(msgspec.json.encode(output.headers)) < 32_000
        assert len(output.routing_key.encode()) < 256
    if decision.sent and decision.outputs[0].target == "outbound":
        assert objections_to(decision.sent.edifact) == []
    for reply in decision.replies:
        assert re.fullmatch(rb"UNA:\+\.\? 'UNB\+UNOC:3\+[\x20-\x7e\xa0-\xff]+'", reply.edifact)
        assert re.fullmatch("[0-9A-Z]{14}", reply.reference.reference)
        assert objections_to(reply.edifact) == [], reply.edifact
        assert [tag for tag, _ in foreign_reading(reply.edifact)].count("UNT") == reply.positive + reply.negative
