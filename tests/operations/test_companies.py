"""A grid operator and a supplier of one group do not see each other's data."""

from devtools.queues import Queues
from tests.operations.rig import DOMAIN, Site, own
from tests.samples import RECEIVER, insrpt

SISTER = "9900000000029"


def for_sister(file: bytes) -> bytes:
    return file.replace(RECEIVER.encode(), SISTER.encode())


def receivers(messages):
    return [message.headers["edi-receiver"] for message in messages]


def test_routes_limited_to_receivers(site):
    routes = "".join(
        f'[routes.{name}]\npruefidentifikatoren = ["23*"]\nreceivers = ["{receiver}"]\n'
        for name, receiver in (("netz", RECEIVER), ("vertrieb", SISTER))
    )
    with site.configure(routes + own(RECEIVER) + own(SISTER, 'positive = "nobody"')).running():
        site.feed(insrpt("R1"), for_sister(insrpt("R1")))
    assert receivers(site.queues.take("domain.netz")) == [RECEIVER]
    assert receivers(site.queues.take("domain.vertrieb")) == [SISTER]
    assert [message.headers["edi-sender"] for message in site.queues.take("outbound")] == [RECEIVER]

    site.json("replay", "--route", "netz", "--redeliver", "--reason", "restored")
    assert receivers(site.queues.take("domain.netz")) == [RECEIVER]
    assert site.queues.take("domain.vertrieb") == []


def test_a_prefix_and_a_ledger_for_each(postgres_site):
    grid = postgres_site.configure(own(RECEIVER))
    queues = Queues(grid.queues.portal, grid.queues.channel, f"{grid.prefix}-sister")
    supplier = Site(grid.folder / "sister", queues, grid.broker_url).configure(own(SISTER))
    with grid.running(), supplier.running():
        grid.feed(insrpt("GRID"))
        supplier.feed(for_sister(insrpt("SUPPLY")))
        assert receivers(grid.outputs()[DOMAIN]) == [RECEIVER]
        assert receivers(supplier.outputs()[DOMAIN]) == [SISTER]
        grid.text("trace", "SUPPLY", status=1)
        supplier.text("trace", "GRID", status=1)

        grid.feed(for_sister(insrpt("ASTRAY")))
        astray = grid.outputs()
        assert astray.keys() == {"outbound"} and b"+4+7" in astray["outbound"][0].body
        assert supplier.outputs() == {}
