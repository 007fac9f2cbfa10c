"""Each line of a shipped overlay's `[checks]` lets one small message pass, and faults its twin.

In braces stands first what the line's sentence allows, and then what it forbids. A message holds little beside that, so
what its column misses elsewhere does not count.
"""

from contextlib import nullcontext
from functools import cache
from typing import NamedTuple

import pytest

from devtools.proofs.mutants import mutated
from devtools.proofs.witnesses import messages_of
from edi_codecs.conditions.condition import condition_of
from edi_codecs.conditions.query import Definition
from edi_codecs.profiles.catalog import shipped_catalog
from edi_codecs.validation.column import checks_on, column_of
from tests.rules.witnessing import PROFILE_OF, read

MADE, TIME = "DTM+137:202612151200?+00:303", "202610312300?+00:303"
PARTIES = "NAD+MS+9900000000003::293'NAD+MR+9900000000011::293"
GAS_PARTIES = "NAD+MS+9800000000005::332'NAD+MR+9800000000021::332"
MALO, OTHER_MALO = "51238696781", "51238696799"
MELO, OTHER_MELO = (f"DE000123456780000000000000000000{last}" for last in "12")
ONE_ZEITRAUM = f"RFF+Z49::1'DTM+Z25:{TIME}"
TWO_ZEITRAEUME = f"{ONE_ZEITRAUM}'DTM+Z26:202611302300?+00:303'RFF+Z49::2'DTM+Z25:202611302300?+00:303"
NAME = "+++Beispiel GmbH:::::Z02"


class Message(NamedTuple):
    use_case: str
    text: str
    without: str | None = None
    """A condition that says the same and comes first, so that the line acts only in a profile which lacks it."""


def insrpt(positions):
    return Message(
        "23008",
        f"BGM+4+D1'{MADE}'NAD+MR+9900000000011::293'NAD+MS+9900000000029::293'DOC+293+V1'RFF+Z13:23008'RFF+TN:A1'{positions}",
    )


def invoic(article="1-01-1-002:Z09", position="100", base="100", total="119", due="119"):
    """An invoice for 100 kWh at one euro, with 19% of tax."""
    address = "::293++Beispiel GmbH:::::Z02+Hauptstraße 1+Neustadt++12345+DE"
    return Message(
        "31002",
        f"BGM+380+D1+9'{MADE}'DTM+9:{TIME}'IMD++JVR'RFF+Z13:31002'NAD+MS+9900000000003{address}'RFF+VA:DE1'"
        f"NAD+MR+9900000000011{address}'CUX+2:EUR:4'PYT+3'DTM+265:{TIME}'"
        f"LIN+1++{article}'QTY+47:100:KWH'MOA+203:{position}'PRI+CAL:1'TAX+7+VAT+++:::19+S'"
        f"UNS+S'MOA+77:{total}'MOA+9:{due}'TAX+7+VAT+++:::19+S'MOA+125:{base}'MOA+161:19",
    )


def mscons(use_case, document, values):
    return Message(
        use_case, f"BGM+{document}+D1+9'{MADE}'RFF+Z13:{use_case}'{PARTIES}'UNS+D'NAD+DP'LOC+172+{MALO}'LIN+1'{values}"
    )


def quotes(use_case, document, position, header="", location=MALO):
    return Message(
        use_case,
        f"BGM+{document}+D1'{MADE}'{header}RFF+Z13:{use_case}'{PARTIES}'NAD+DP'LOC+172+{location}'{position}'UNS+S",
    )


def remadv(total):
    invoices = "'".join(f"DOC+380+R{amount}'MOA+9:{amount}'MOA+12:{amount}'{MADE}" for amount in (100, 19))
    return Message("33001", f"BGM+481+D1'{MADE}'RFF+Z13:33001'{PARTIES}'CUX+2:EUR:11'{invoices}'UNS+S'MOA+12:{total}")


def utilmd(use_case, rest, document="E01", *, before=f"STS+7++E01'LOC+Z16+{MALO}"):
    """`before` and `rest` stand on either side of the Prüfidentifikator."""
    parties = GAS_PARTIES if use_case.startswith("44") else PARTIES
    return Message(use_case, f"BGM+{document}+D1'{MADE}'{parties}'IDE+24+V1'{before}'RFF+Z13:{use_case}'{rest}")


def change(use_case, reason, rest, locations=f"LOC+Z16+{MALO}", document="E03"):
    return utilmd(use_case, rest, document, before=f"STS+7++{reason}'{locations}")


def confirmation(rest):
    """The grid operator confirms a metering operator, and names all kinds of location."""
    locations = f"LOC+Z18+E0000000019'LOC+Z16+{MALO}'LOC+Z22+51238696822'"
    locations += f"LOC+Z20+D0000000010'LOC+Z19+C0000000011'LOC+Z21+51238696806'LOC+Z17+{MELO}"
    return utilmd("55043", f"RFF+TN:A1'{rest}", before=f"STS+7++E01'STS+E01++E15:S_0055'{locations}")


def gas(rest, use_case="44043"):
    return utilmd(use_case, rest, before=f"STS+7++E01'LOC+172+{MALO}'LOC+172+{MELO}")


def reading(product):
    return mscons("13017", "7", f"PIA+5+{product}'QTY+220:100'DTM+7:{TIME}")


def article(code):
    return change("55225", "ZX4", f"{ONE_ZEITRAUM}'SEQ+Z71+1'PIA+Z02+{code}:Z09", "LOC+Z18+E0000000019")


def offer(*articles):
    listed = "".join(f"PIA+Z02+{each}:Z09'" for each in articles)
    return quotes("15005", "Z93", f"LIN+1+Z19'PIA+5+9991000002305:Z11'{listed}PRI+CAL", location=MELO)


def bundle(reference):
    return confirmation(f"SEQ+Z78'RFF+Z31:1111111111111:1'SEQ+Z58'{reference}'RFF+Z33:1111111111111")


def profile_of(kind, sequence):
    reference = f"SEQ+{sequence}'RFF+Z18:{{{MALO}|{OTHER_MALO}}}"
    return confirmation(f"SEQ+Z01'RFF+Z18:{MALO}'CCI+++ZA6'CAV+{kind}'{reference}")


METER = "SEQ+Z03'CCI+++E13'CAV+Z30:::1"
CASES = [
    # common.overlay
    ("obis", "refuses bad-format", reading("{1-1?:1.8.0|1.8.0}:SRW")),
    ("obis-sparte", "refuses code-not-allowed", reading("{1-1?:1.8.0|7-1?:3.0.0}:SRW")),
    ("artikel", "refuses bad-format", article("{1-01-1-002|Wirkarbeit}")),
    ("artikel-list", "warns code-list", article("{1-01-1-002|1-99-9-999}")),
    ("artikel", "refuses bad-format", invoic(article="{1-01-1-002|Wirkarbeit}:Z09")),
    # insrpt.overlay
    (
        "outcome",
        "warns inconsistent",
        insrpt(
            f"LIN+1'STS+Z06+Z10+ZC1'NAD+DP'LOC+172+{MELO}'LIN+2'STS+Z06+Z09+ZB8'NAD+DP'LOC+172+{{{OTHER_MELO}|{MELO}}}"
        ),
    ),
    # invoic.overlay
    ("positions", "warns inconsistent", invoic(base="{100|90}")),
    ("total", "warns inconsistent", invoic(total="{119|120}")),
    ("due", "warns inconsistent", invoic(due="{119|118}")),
    ("position", "warns inconsistent", invoic(position="{100|101}")),
    # mscons.overlay
    ("obis-like", "refuses bad-format", mscons("13011", "Z16", "PIA+5+{1-1?:9.99.0|Profil}:Z02'QTY+187:100")),
    ("obis-list", "warns code-list", reading("1-1?:{1.8.0|99.9.9}:SRW")),
    ("time", "refuses required", mscons("13027", "Z83", f"PIA+5+1-1?:1.8.0:SRW'QTY+220:100{{'DTM+7:{TIME}|}}")),
    # quotes.overlay
    (
        "units",
        "refuses too-many-repeats",
        quotes("15002", "Z29", "LIN+1++9990001000798:Z01'PRI+CAL::::1:H87'PRI+CAL::::1:{DAY|H87}", "IMD++Z34'"),
    ),
    (
        "products",
        "refuses too-many-repeats",
        quotes(
            "15003",
            "Z57",
            "LIN+1+Z67'PIA+5+9991000000416:Z11'PIA+Z02+9991000003030-01:Z09{|'PIA+Z02+9991000003030-02:Z09}"
            + "".join(f"'PIA+5+1-1?:1.8.{tariff}:SRW" for tariff in range(23)),
        ),
    ),
    ("articles", "refuses too-many-repeats", offer("9991000002305-01", "{9991000003030-01|9991000002305-02}")),
    # remadv.overlay
    ("total", "warns inconsistent", remadv("{119|100}")),
    # utilmd.overlay: what may occur only once
    (
        "priority",
        "refuses too-many-codes",
        utilmd("55001", "SEQ+ZH0+1'CCI+Z65+++Z01'CAV+Z75'SEQ+ZH0+2'CCI+Z65+++Z01'CAV+{Z76|Z75}"),
    ),
    (
        "series",
        "refuses too-many-codes",
        utilmd(
            "55235",
            f"SEQ+Z22'RFF+AVE:{MELO}'CCI+++ZB4'CAV+ZA5'SEQ+Z22'RFF+AVE:{OTHER_MELO}'CCI+++ZB4'CAV+{{ZF1|ZA5}}",
            "Z71",
            before=f"LOC+Z15+{MELO}'LOC+Z15+{OTHER_MELO}",
        ),
    ),
    (
        "party",
        "refuses too-many-codes",
        change(
            "55136",
            "ZX6",
            f"{TWO_ZEITRAEUME.replace('Z49', 'Z48')}'NAD+Z47{NAME}'RFF+Z46:1'NAD+Z47{NAME}'RFF+Z46:{{2|1}}",
        ),
    ),
    (
        "once",
        "refuses too-many-repeats",
        change("55109", "ZX6+ZW4", f"{TWO_ZEITRAEUME}'NAD+Z09{NAME}'RFF+Z46:1'NAD+Z09{NAME}'RFF+Z46:{{2|1}}"),
    ),
    (
        "once",
        "refuses too-many-repeats",
        change("55175", "ZY2", TWO_ZEITRAEUME, f"LOC+Z16+{MALO}:::1'LOC+Z16+{OTHER_MALO}:::{{2|1}}"),
    ),
    (
        "once",
        "refuses too-many-repeats",
        change("55218", "ZX4", f"{TWO_ZEITRAEUME}'RFF+Z50:1'DTM+Z21:0101:106'RFF+Z50:{{2|1}}'DTM+Z21:0101:106"),
    ),
    (
        "once",
        "refuses too-many-repeats",
        change(
            "55690",
            "ZY2",
            f"{TWO_ZEITRAEUME}'SEQ+ZE7+1'RFF+Z20:51238696806'SEQ+ZE7+{{2|1}}'RFF+Z20:51238696806",
            "LOC+Z21+51238696806:::1'LOC+Z21+51238696806:::2",
        ),
    ),
    (
        "once",
        "refuses too-many-repeats",
        change(
            "55218", "ZX4", f"{TWO_ZEITRAEUME}'RFF+Z50:1'DTM+Z09:2027:602'RFF+Z50:2'DTM+{{Z22:12:802|Z09:2027:602}}"
        ),
    ),
    # utilmd.overlay: what is due
    (
        "each-zeitraum",
        "refuses required",
        change("55109", "ZX6+ZW4", f"{ONE_ZEITRAUM}'NAD+Z09{NAME}'RFF+Z46:{{1|2}}")._replace(without="2004"),
    ),
    (
        "next-bill",
        "refuses required",
        change("55218", "ZX4", f"{ONE_ZEITRAUM}'RFF+Z50:1'DTM+Z21:0101:106{{'DTM+Z09:2027:602|}}"),
    ),
    ("each-zeitraum", "refuses required", change("55613", "ZX3", f"{TWO_ZEITRAEUME}'SEQ+Z01+1{{'SEQ+Z01+2|}}")),
    ("profile", "refuses required", profile_of("E02", "Z21")),
    ("profile-family", "refuses required", profile_of("E14", "Z08")),
    (
        "expected-period",
        "refuses required",
        change("55136", "ZX6", f"RFF+Z48::1'DTM+Z25:{TIME}{{'RFF+Z47::2'DTM+Z25:{TIME}|}}", document="Z88"),
    ),
    # utilmd.overlay: references inside a Vorgang
    ("zeitraum", "refuses broken-reference", change("55175", "ZY2", ONE_ZEITRAUM, f"LOC+Z16+{MALO}:::{{1|2}}", "Z88")),
    (
        "zeitraum",
        "refuses broken-reference",
        change("55555", "ZX6", f"{ONE_ZEITRAUM}'SEQ+Z02+{{1|2}}'PIA+5+1-1?:1.9.0:SRW", document="Z88"),
    ),
    (
        "zeitraum",
        "refuses broken-reference",
        change("55136", "ZX6", f"RFF+Z47::1'DTM+Z25:{TIME}'NAD+Z47{NAME}'RFF+Z46:{{1|2}}", document="Z88")._replace(
            without="22"
        ),
    ),
    ("marktlokation", "refuses broken-reference", bundle(f"RFF+Z18:{{{MALO}|{OTHER_MALO}}}")),
    ("termine", "refuses broken-reference", confirmation(f"RFF+Z50:{{{MALO}|{OTHER_MALO}}}'DTM+752:05010504:104")),
    ("messlokation", "refuses broken-reference", bundle(f"RFF+Z19:{{{MELO}|{OTHER_MELO}}}")),
    ("tranche", "refuses broken-reference", confirmation("SEQ+Z15'RFF+Z20:{51238696806|51238696814}")),
    ("netzlokation", "refuses broken-reference", bundle("RFF+Z32:{E0000000019|E0000000027}")),
    ("technische-ressource", "refuses broken-reference", bundle("RFF+Z37:{D0000000010|D0000000028}")),
    ("steuerbare-ressource", "refuses broken-reference", confirmation("SEQ+Z62'RFF+Z38:{C0000000011|C0000000029}")),
    ("meter", "refuses broken-reference", confirmation(f"{METER}'SEQ+Z20'RFF+MG:{{1|2}}'PIA+5+1-1?:1.8.0:SRW")),
    (
        "gateway",
        "refuses broken-reference",
        confirmation("SEQ+Z20'RFF+Z14:{1|2}'PIA+5+1-1?:1.8.0:SRW'SEQ+Z13'CCI+++Z75'CAV+Z30:::1"),
    ),
    (
        "converter",
        "refuses broken-reference",
        gas("SEQ+Z09'RFF+MG:9'CCI+++Z64'CAV+Z30:::1'SEQ+Z20'RFF+Z11:{1|2}'PIA+5+7-1?:3.0.0:SRW", "44060"),
    ),
    ("marktlokation", "refuses broken-reference", gas(f"RFF+Z18:{{{MALO}|{OTHER_MALO}}}", "44001")),
    ("messlokation", "refuses broken-reference", gas(f"SEQ+Z18'RFF+Z19:{{{MELO}|{OTHER_MELO}}}")),
    # utilmd.overlay: the list of OBIS codes
    ("obis-list", "warns code-list", confirmation("SEQ+Z02'PIA+5+1-1?:{1.9.0|99.9.9}:SRW")),
    ("obis-list", "warns code-list", gas(f"{METER}'SEQ+Z20'RFF+MG:1'PIA+5+7-1?:{{3.0.0|98.9.9}}:SRW")),
]


@cache
def fired(name, message):
    """For the sound message and for its twin: the lines of this name that fault it, each with what it does."""
    profile, results = PROFILE_OF[message.use_case], []
    column = column_of(profile, message.use_case)
    checks = [(row, check) for row, each in checks_on(profile).items() for check in each if check.name == name]
    lines = {f"{column.rule_id(row)}/{name}": check.where for row, check in checks}
    for texts in messages_of(message.text):
        with mutated(condition_of(profile, message.without), Definition()) if message.without else nullcontext():
            file = read(message.use_case, texts)
        assert [each.text for each in file.syntax_faults] == []
        found = [("refuses", each) for each in file.all_findings()] + [("warns", each) for each in file.warnings]
        results.append({lines[each.rule]: f"{does} {each.kind}" for does, each in found if each.rule in lines})
    return results


@pytest.mark.parametrize(("name", "effect", "message"), CASES, ids=[f"{each[0]}-{each[2].use_case}" for each in CASES])
def test_a_check_faults_only_the_message_that_breaks_it(name, effect, message):
    sound, faulty = fired(name, message)
    assert (sound, list(faulty.values())) == ({}, [effect])


def test_each_line_has_a_case():
    shipped = {where for profile in shipped_catalog().profiles for where, _ in profile.checks}
    assert shipped == {where for name, _, message in CASES for where in fired(name, message)[1]}
