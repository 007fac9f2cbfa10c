"""By when a business answer is due. The days are counted by hand, on the calendar of all German states."""

from datetime import datetime

import pytest

from edi_adapter.cli import main
from edi_adapter.policy.processes.answer_due import reminder_time
from edi_adapter.policy.processes.steps import Steps
from edi_adapter.policy.rulebook import PolicyError
from edi_codecs.profiles.catalog import shipped_catalog
from edi_codecs.syntax.envelope import read_own
from tests.rules.deciding import roles, rulebook
from tests.samples import as_written

FRIDAY = "2026-11-06T16:00+01:00"
UTILMD, INVOIC = "UTILMD:D:11A:UN:S2.2", "INVOIC:D:06A:UN:2.8e"


def step(identifier, segments, came=FRIDAY, toml="", gas=False):
    file = read_own(as_written(identifier, segments, gas=gas))
    (found,) = Steps(file, file.header, rulebook(toml), datetime.fromisoformat(came), ours=False)
    return found


def utilmd(key, came=FRIDAY, code="E01", more="", **options):
    return step(UTILMD, f"BGM+{code}+D1'IDE+24+V1{more}'RFF+Z13:{key}'RFF+TN:EARLIER", came, **options)


def instant(text):
    return text and datetime.fromisoformat(text)


@pytest.mark.parametrize(
    ("key", "came", "due"),
    [
        ("55001", FRIDAY, "2026-11-09T11:00+01:00"),
        ("55001", "2026-11-07T09:00+01:00", "2026-11-09T11:00+01:00"),
        ("55001", "2026-11-09T23:30+00:00", "2026-11-11T11:00+01:00"),
        # The Buß- und Bettag is a holiday only in Saxony.
        ("55001", "2026-11-17T10:00+01:00", "2026-11-19T11:00+01:00"),
        ("55039", "2026-12-22T10:00+01:00", "2026-12-30T00:00+01:00"),
        ("55004", "2026-10-23T14:00+02:00", "2026-10-26T05:00+00:00"),
        ("55016", "2026-12-30T10:00+01:00", "2027-01-05T00:00+01:00"),
        ("55065", FRIDAY, None),
    ],
)
def test_working_days_count_from_the_german_day_of_receipt(key, came, due):
    assert utilmd(key, came).due == instant(due)


@pytest.mark.parametrize(
    ("key", "code", "more", "due"),
    [
        ("55007", "E02", "", "2026-11-09T05:00+01:00"),
        ("55007", "Z90", "", None),
        ("55013", "Z89", "", None),
        ("55607", "Z89", "", None),
        ("55168", "Z40", "", None),
        ("55168", "E01", "", "2026-11-10T00:00+01:00"),
        ("55010", "E02", "'DTM+154:20261105:102", "2026-11-06T09:00+01:00"),
        ("55010", "E02", "'DTM+154:99991231:102", "2026-11-09T09:00+01:00"),
        ("55555", "E03", "", "2026-11-11T00:00+01:00"),
        ("55555", "Z88", "", "2026-11-24T00:00+01:00"),
    ],
)
def test_the_exceptions(key, code, more, due):
    assert utilmd(key, code=code, more=more).due == instant(due)


def test_a_rueckmeldung_is_owed_an_answer_only_if_it_objects():
    trees = shipped_catalog().code_lists.decision_trees(datetime.fromisoformat(FRIDAY).date())
    by_cluster = {answer.cluster: f"{code}:{name}" for name, tree in trees.items() for code, answer in tree.items()}
    dues = [
        utilmd("55555", code="E03", more=f"'STS+E01++{by_cluster[each]}").due
        for each in ("keine Änderung der Daten", "Änderung der Daten")
    ]
    assert dues == [None, instant("2026-11-11T00:00+01:00")]


def test_silence_is_an_answer_to_these_requests_alone():
    silent = {key for key, each in shipped_catalog().processes.deadlines.items() if each.silence}
    assert silent == {
        *["15001", "17116", "55007", "55010", "55013", "55607", "55126", "55218", "55613", "55672", "55674"]
    }


@pytest.mark.parametrize(
    ("key", "toml", "gas", "due"),
    [
        ("31002", "", False, "2026-11-14T00:00+01:00"),
        ("31002", "", True, None),
        ("31003", "", False, "2026-11-21T00:00+01:00"),
        ("31009", roles("MSB", "LF"), False, "2026-11-21T00:00+01:00"),
        ("31009", roles("MSB", "NB"), False, "2026-11-14T00:00+01:00"),
    ],
)
def test_an_invoice_counts_back_from_its_due_date(key, toml, gas, due):
    """It is due on Friday the 20th. The 18th is a holiday, so the fourth working day before it is the 13th."""
    found = step(INVOIC, f"BGM+380+RE1+9'RFF+Z13:{key}'PYT+3'DTM+265:202611192300?+00:303'LIN+1", toml=toml, gas=gas)
    assert found.due == instant(due)


@pytest.mark.parametrize(("receiver", "answers"), [("MSB", ("21030", "21031")), ("LF", ())])
def test_nothing_is_due_where_no_answer_goes_back(receiver, answers):
    found = step("IFTSTA:D:18A:UN:2.1", "BGM+Z09+D1'CNI+1'RFF+Z13:21029", toml=roles("MSB", receiver))
    assert (found.answers, bool(found.due)) == (answers, bool(answers))


def test_an_answer_is_due_soon_at_half_time_and_three_days_before_at_most():
    came = instant(FRIDAY)
    assert reminder_time(came, instant("2026-11-07T16:00+01:00")) == instant("2026-11-07T04:00+01:00")
    assert reminder_time(came, instant("2026-12-06T16:00+01:00")) == instant("2026-12-03T16:00+01:00")


def test_a_user_corrects_a_row_without_a_release(tmp_path):
    (tmp_path / "own.processes").write_text(
        "[deadlines]\n55001: strom | end-of-working-day 2 | - | our contract\n55004: none\n"
        "[answers]\n55001 > 55003: none"
    )
    toml = f'[profiles]\ndir = "{tmp_path}"'
    found = utilmd("55001", toml=toml)
    assert (found.answers, found.due) == (("55002",), instant("2026-11-11T00:00+01:00"))
    assert utilmd("55004", toml=toml).due is None


@pytest.mark.parametrize(
    "row",
    [
        "[deadlines]\n55001: strom | working-day-at 1 25:00 | - | x",
        "[deadlines]\n55001: strom | end-of-working-day 1 | on Sundays | x",
        "[answers]\n55001 > 55002: perhaps | RFF+TN=vorgang | sure",
        "[assigned]\n55002: sometimes",
    ],
)
def test_a_faulty_row_is_named_with_its_line(tmp_path, row):
    (tmp_path / "own.processes").write_text(row)
    with pytest.raises(PolicyError, match=r"own\.processes:2: "):
        rulebook(f'[profiles]\ndir = "{tmp_path}"')


def test_explain_says_what_answers_a_request_and_by_when(capsys):
    assert main(["explain", "55001"]) == 0
    said = capsys.readouterr().out
    assert "answered by 55003, which refuses, with the Vorgangsnummer in RFF+TN" in said
    assert "due at 11:00 on working day 1 after the day of receipt (GPKE Teil 2, 2.1.2" in said
