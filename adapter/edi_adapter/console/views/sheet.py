"""One page of a file as the templates show it: its remarks, and its Vorgänge with their segments."""

from collections import defaultdict
from collections.abc import Mapping
from typing import NamedTuple

from edi_adapter.console.views.curve import Curves, curves_in
from edi_adapter.console.views.invoice import Invoice, invoice_in
from edi_adapter.console.views.paging import Paging
from edi_adapter.console.views.remarks import Remark, Remarks
from edi_adapter.console.views.segments import SegmentWriter, ShownSegment, nodes_of
from edi_adapter.ledger.queries.history import OurFile, TracedInterchange, TracedVorgang
from edi_adapter.policy.contents import Section
from edi_adapter.policy.outcome import DeliverySource
from edi_adapter.policy.states import BY_PARTNER, FileState
from edi_adapter.present.labels import IF_LIVE, STATES, WITHHELD, Label
from edi_adapter.present.language import Language
from edi_codecs.engine import Node

_DRAWN_TYPES = ("MSCONS", "INVOIC")
_LOOKAHEAD = 20
"""Segments past the page that the walk needs to tell a group from its variants."""
_MOST_DRAWN_SEGMENTS = 250_000


class Block(NamedTuple):
    """A Vorgang, the head of a message, or the envelope, as far as it is on the page."""

    segments: list[ShownSegment]
    is_vorgang: bool
    number: str
    key: str | None
    """The Prüfidentifikator."""
    use_case: str | None
    state: Label | None
    """By CONTRL and APERAK. What became of it in the matter is in `traced`."""
    traced: TracedVorgang | None
    routes: list[str]
    is_continued: bool
    curves: Curves | None
    invoice: Invoice | None
    unh: int
    """Where its message starts."""


class Sheet:
    def __init__(
        self,
        paging: Paging,
        decision: TracedInterchange | None,
        source: DeliverySource | None,
        names: Mapping[str, str],
        language: Language,
        ours: OurFile | None = None,
        state: FileState | None = None,
    ) -> None:
        """Lay out a page of a file. A reply has no decision. `ours` is the same file if we sent it."""
        self._file_state = state
        self.paging, self._source, self._language = paging, source, language
        self._is_live = decision is None or decision.mode == "live"
        remarks = list(Remarks(paging.contents, language).of(decision)) if decision else []
        remarks += Remarks(paging.contents, language).by_the_partner(ours) if ours else ()
        self.errors = [each for each in remarks if each.severity == "error"]
        self.warnings = [each for each in remarks if each.severity != "error"]
        self._remarks_at = defaultdict[int | None, list[Remark]](list)
        for each in remarks:
            self._remarks_at[each.at].append(each)
        self._traced = {each.position: each for each in decision.vorgaenge} if decision else {}
        self._writer = SegmentWriter(paging.contents, names, language)
        self.blocks = [self._block(each) for each in paging.sections]

    def _block(self, section: Section) -> Block:
        contents, page, profile = self.paging.contents, self.paging.segments, section.profile
        shown = range(max(section.start, page.start), min(section.stop, page.stop))
        kind = profile.type if profile and section.stop - section.start <= _MOST_DRAWN_SEGMENTS else None
        stop = section.stop if kind in _DRAWN_TYPES else min(section.stop, shown.stop + _LOOKAHEAD)
        nodes = nodes_of(contents, section, stop)
        top = nodes.get(section.start)
        traced = None if section.vorgang is None else self._traced.get(section.vorgang)
        traced = traced if traced and traced.id == section.number else None
        key = next((node.value("1154") for node in nodes.values() if node.row.holds_key), None)
        use_case = profile.use_cases.get(key or "") if profile else None

        def remarks_on(node: Node) -> list[Remark]:
            return self._remarks_at.get(section.unh + node.number - 1, [])

        return Block(
            segments=[self._writer.show(at, section, nodes.get(at), self._remarks_at.get(at, [])) for at in shown],
            is_vorgang=section.vorgang is not None,
            number=section.number,
            key=key,
            use_case=use_case.name if use_case else None,
            state=self._state(traced) if traced else None,
            traced=traced,
            routes=traced.routes if traced and traced.accepted and self._is_live and self._source == "inbound" else [],
            is_continued=shown.start > section.start,
            curves=curves_in(top, profile, self._language) if top and profile and kind == "MSCONS" else None,
            invoice=invoice_in(top, profile, remarks_on, self._language)
            if top and profile and kind == "INVOIC"
            else None,
            unh=section.unh,
        )

    def _state(self, vorgang: TracedVorgang) -> Label | None:
        if not self._is_live:
            return IF_LIVE[vorgang.accepted]
        if not vorgang.accepted:
            return STATES["rejected"]
        if self._source != "inbound":
            is_moot = self._file_state in ("undelivered", "replaced") and vorgang.state != "refused"
            return STATES[self._file_state if is_moot and self._file_state else BY_PARTNER[vorgang.state]]
        if vorgang.withheld:
            return WITHHELD
        if vorgang.backend_accepted is not None:
            return STATES["accepted-by-backend" if vorgang.backend_accepted else "refused-by-backend"]
        return STATES["awaiting-verdict" if vorgang.verdict_due else "accepted"]
