import json

from tests.operations.rig import DOMAIN, LOCATION_RULE, REQUEST, own
from tests.samples import GAS_RECEIVER, MELO, RECEIVER, SENDER, broken, insrpt


def references(histories):
    return [history["attempts"][0]["interchanges"][0]["reference"] for history in histories]


def test_a_file_is_found_by_each_of_its_names(either_site, tmp_path):
    site, original = either_site, insrpt("R1", 3, faulty=[2])
    assert "worker" in site.text("trace", "R1", status=1), "there is no ledger yet"
    with site.running():
        late_evening = {"edi-received-at": "2026-11-16T23:30:10Z", "edi-transport-id": "mail-7"}
        site.feed(original, original, headers=late_evening)
        site.feed(broken("R2"), insrpt("G1", gas=True))
    sent = site.outputs()
    reply, vorgang = sent["outbound"][0], sent[DOMAIN][0]

    names = ["R1", "V2", "DE123", "mail-7", reply.headers["edi-reference"], vorgang.message_id]
    for term in [*names, "2026-11-17", "2026-11-17T00:30", "2026-11-16T23:30:10Z"]:
        assert references(site.json("trace", term)) == ["R1"], term
    assert references(site.json("trace", SENDER)) == ["R1", "R2"]
    assert references(site.json("trace", SENDER, "--limit", 1)) == ["R2"]
    assert references(site.json("trace", MELO, "--partner", GAS_RECEIVER)) == ["G1"]
    assert references(site.json("trace", RECEIVER, "--until", "2026-11-17")) == ["R1"]
    for term in ("2026-11-16", "R", "R1' OR '1'='1", "\udcff"):
        assert "holds nothing" in site.text("trace", term, status=1)

    story = site.text("trace", "R1", "--write", tmp_path / "out")
    for fact in ("2026-11-17 00:30:10 CET", "accepted in part", "sent to wim.stoerung", "Z35", LOCATION_RULE):
        assert fact in story
    assert "2 positive, 1 negative" in story and "delivered it 1 more time" in story
    assert {path.read_bytes() for path in (tmp_path / "out").iterdir()} == {original, reply.body}
    assert "Vorgang V1" not in site.text("trace", "V2")


def test_the_shadow_tells_what_would_have_happened(site):
    with site.configure('[replies]\nmode = "shadow"').running():
        site.feed(insrpt("R1", 2, faulty=[2]))
    story = site.text("trace", "R1")
    assert "it would have been accepted in part" in story and "We would have sent APERAK" in story
    assert "sent to" not in story and "was told" not in story


def test_both_directions_of_a_sent_file(either_site):
    """One adapter is both parties, so our file and its answer come back in."""
    site = either_site
    with site.configure('[replies]\npositive = "backend"\n' + own(SENDER) + own(RECEIVER)).running():
        site.feed(REQUEST, queue="send", headers={"edi-request-id": "ticket-1"})
        assert "The partner owes an answer by" in site.text("trace", "ticket-1")
        site.feed(site.outputs()["outbound"][0].body)
        assert "the backend owes its verdict by" in site.text("trace", "STOERUNG-1")
        errors = [{"code": "Z10", "text": "Messlokation unbekannt"}]
        verdict = {"message_id": site.outputs()[DOMAIN][0].message_id, "accepted": False, "errors": errors}
        site.feed(json.dumps(verdict).encode(), queue="verdicts")
        site.feed(site.outputs()["outbound"][0].body)
    story = site.text("trace", "ticket-1")
    assert "refuses Vorgang STOERUNG-1 of it" in story and "owes" not in story
    (reference,) = references(site.json("trace", "ticket-1"))
    assert [history["source"] for history in site.json("trace", reference)] == [
        "send",
        "inbound",
        "verdicts",
        "inbound",
    ]
    assert "the backend refused it" in site.text("trace", reference)
    assert "The partner was told: Messlokation unbekannt" in site.text("trace", "STOERUNG-1")


def test_a_partners_text_cannot_steer_the_terminal(site):
    with site.running():
        site.feed(insrpt("R1").replace(b"DOC+21+V1", b"DOC+21+\x1b[2J\x9b"), b"\x1b]0;not EDIFACT\x07")
    assert site.text("trace", "R1").replace("\n", "").isprintable()
    assert site.text("replay", "--since", "2026-01-01", "--dry-run").replace("\n", "").isprintable()
