"""What each Vorgang of a file is in its process: a request, an answer, or both."""

from collections.abc import Iterator, Sequence
from datetime import datetime
from functools import lru_cache, partial

import msgspec

from edi_adapter.policy.ids import request_name
from edi_adapter.policy.outcome import BusinessOutcome, KnownRequest, Link
from edi_adapter.policy.outputs import KEY
from edi_adapter.policy.processes.answer_codes import Coded, codes_in, outcome_of
from edi_adapter.policy.processes.answer_due import answer_due
from edi_adapter.policy.processes.excerpts import Excerpt, excerpts_of, values_of
from edi_adapter.policy.rulebook import Rulebook
from edi_codecs.engine import ELEMENT, SEGMENT, Header, Interchange, Pair, Processes

_NUMBER_IN_DOUBT = ("INSRPT", "IFTSTA")
"""Their AHBs do not say which number of a request an answer gives, so that of the document counts too."""
_BORROWED = {"invoice": "DOC", "lieferschein": "RFF+ACW"}
"""Where a request has the number of another document, by which its answer names it."""


class Citation(msgspec.Struct, frozen=True, gc=False):
    """One request that an answer names."""

    reference: str
    segment: str
    """The label of the one that has the reference."""
    names: tuple[str, ...]
    """The ways to read it, the likeliest first."""
    codes: Sequence[Coded]


class Step(msgspec.Struct, gc=False):
    position: int
    number: str
    pruefidentifikator: str
    document_number: str
    own_name: str | None = None
    """That of its Vorgangsnummer, unless that only counts."""
    names: dict[str, str] = {}
    """As a request: each of its names, with the use cases that answer it under that one."""
    answers: tuple[str, ...] = ()
    """Those that may go back between these two parties."""
    due: datetime | None = None
    silence: bool = False
    citations: Sequence[Citation] = ()
    pairs: Sequence[Pair] = ()
    """Those in which it is the answer."""
    must_name_a_request: bool = False

    def outcome(self, codes: Sequence[Coded], request: KnownRequest | None = None) -> BusinessOutcome | None:
        """Say what it decides. One use case may refuse one request, and leave another to its codes."""
        pairs = [each for each in self.pairs if request and each.request == request.pruefidentifikator] or self.pairs
        said = {each.outcome for each in pairs}
        return "accepts" if said == {"accepts"} else "refuses" if said == {"refuses"} else outcome_of(codes)

    def links(self) -> Iterator[Link]:
        due, key = self.due, self.pruefidentifikator
        for name, answers in self.names.items():
            yield Link(self.position, False, name, key, answers, due, self.silence)
            due = None
        for citation in self.citations:
            outcome = self.outcome(citation.codes)
            telling = (each for each in citation.codes if each.cluster.startswith("Ablehnung"))
            code = next(telling, citation.codes[0] if citation.codes else None)
            for name in citation.names:
                yield Link(self.position, True, name, key, outcome=outcome, reason=code.reason if code else None)


class Steps:
    """The steps of one file. Each is worked out when it is asked for, so that a refused Vorgang costs nothing.

    A partner's Vorgang is a step if it is a request or an answer. One of ours always is, so that its number is kept.
    """

    def __init__(
        self, interchange: Interchange, header: Header, book: Rulebook, received_at: datetime, *, ours: bool
    ) -> None:
        self._header, self._received_at, self._ours, self._table = header, received_at, ours, book.catalog.processes
        self._roles = book.role_by_id.get(header.sender), book.role_by_id.get(header.receiver)
        self._sparte = book.receivers_sparte(header) or book.sparte_of(header.sender, header.sender_qualifier)
        self._text, self._excerpts = interchange.text, partial(excerpts_of, interchange, book.catalog)
        self._ahead = self._excerpts()
        self._last: Excerpt | None = None

    def __iter__(self) -> Iterator[Step]:
        return filter(None, map(self._step_of, self._excerpts()))

    def cited_names(self) -> Iterator[str]:
        """Yield the names of all requests that its answers may mean."""
        has_answers = any(self._table.requests_of(key[1]) for key in KEY.finditer(self._text))
        for excerpt in self._excerpts() if has_answers else ():
            if pairs := self._table.requests_of(excerpt.pruefidentifikator):
                yield from (name for each in self._citations(excerpt, pairs) for name in each.names)

    def at(self, position: int, number: str) -> Step | None:
        """Give the step of the Vorgang that has this position and number. Positions must be asked for in order."""
        if self._last is None or self._last.position < position:
            self._last = next((each for each in self._ahead if each.position >= position), None)
        is_it = self._last and (self._last.position, self._last.number) == (position, number)
        return self._step_of(self._last) if self._last and is_it else None

    def _step_of(self, excerpt: Excerpt) -> Step | None:
        key, table = excerpt.pruefidentifikator, self._table
        as_request, as_answer = table.answers_to(key), table.requests_of(key)
        citations = list(self._citations(excerpt, as_answer)) if as_answer else ()
        if not (as_request or citations or self._ours):
            return None
        step = Step(excerpt.position, excerpt.number, key, excerpt.head.document_number)
        if as_request or self._ours:
            self._name(step, excerpt)
        if as_request:
            step.answers, sparte = _way_back(table, key, self._sparte, *self._roles)
            if step.answers and (deadline := table.deadlines.get(key)) and deadline.sparte in (None, sparte):
                step.due = answer_due(deadline, excerpt, self._received_at, self._roles[1])
                step.silence = deadline.silence
        if citations:
            step.citations, step.pairs = citations, as_answer
            is_assigned = table.assigned.get(key) in ("", excerpt.head.document_code)
            step.must_name_a_request = is_assigned and all(each.is_sure for each in as_answer)
        return step

    def _name(self, step: Step, excerpt: Excerpt) -> None:
        header, head = self._header, excerpt.head
        by_numbers: dict[tuple[str, ...], str] = {}
        own = {"vorgang": excerpt.number, "document": head.document_number}
        for kinds, answers in _answers_by_numbers(self._table, step.pruefidentifikator).items():
            named = [tuple(own.get(kind, "") for kind in kinds)]
            if kinds[0] in _BORROWED:
                named = [(number,) for number in values_of(_BORROWED[kinds[0]], excerpt.text)]
            for numbers in named:
                by_numbers[numbers] = f"{by_numbers.get(numbers, '')} {answers}".lstrip()
        if head.profile.type in _NUMBER_IN_DOUBT:
            # Among several Vorgänge it would name none of them.
            by_numbers.setdefault(
                (head.document_number,), " ".join(by_numbers.values()) if head.has_one_vorgang else ""
            )
        if not excerpt.is_counted:
            by_numbers.setdefault((excerpt.number,), "")
        for numbers, answers in by_numbers.items():
            name = request_name(header.sender, header.receiver, header.test, *numbers)
            if answers or self._ours:
                step.names[name] = answers
            if numbers == (excerpt.number,) and not excerpt.is_counted:
                step.own_name = name

    def _citations(self, excerpt: Excerpt, pairs: Sequence[Pair]) -> Iterator[Citation]:
        ways, profile = dict.fromkeys(each.segments for each in pairs), excerpt.head.profile
        if ("DOC",) not in ways:
            codes = None
            for way in ways:
                found = [values_of(label, excerpt.text) or values_of(label, excerpt.head.text) for label in way]
                for numbers in zip(*found, strict=False):
                    codes = codes_in(excerpt.text, profile) if codes is None else codes
                    yield self._citation(way[0], numbers, codes)
            return
        # Each document has its own codes. A reference below one of its positions means something else.
        opener = f"{SEGMENT}DOC{ELEMENT}"
        for block in excerpt.text.split(opener)[1:]:
            codes = codes_in(block, profile) if f"{SEGMENT}AJT" in block else []
            own = opener + block.partition(f"{SEGMENT}DLI")[0]
            for label, *_ in sorted(ways):
                yield from (self._citation(label, (number,), codes) for number in values_of(label, own))

    def _citation(self, segment: str, numbers: tuple[str, ...], codes: Sequence[Coded]) -> Citation:
        header = self._header
        readings = [numbers, *((each,) for each in numbers)] if numbers[1:] else [numbers]
        names = tuple(request_name(header.receiver, header.sender, header.test, *each) for each in readings)
        return Citation(numbers[0], segment, names, codes)


@lru_cache(maxsize=1024)
def _answers_by_numbers(table: Processes, request: str) -> dict[tuple[str, ...], str]:
    pairs = table.answers_to(request)
    return {pair.numbers: " ".join(each.answer for each in pairs if each.numbers == pair.numbers) for pair in pairs}


@lru_cache(maxsize=4096)
def _way_back(
    table: Processes, request: str, sparte: str | None, asker: str | None, answerer: str | None
) -> tuple[tuple[str, ...], str]:
    """Give the answers that parties of these roles exchange, and the Sparte of the process."""
    known = table.directions.get(request)
    own_sparte = known.sparte if known else None

    def goes_back(answer: str) -> bool:
        if (directions := table.directions.get(answer)) is None:
            return True
        if sparte and not own_sparte and directions.sparte not in (None, sparte):
            return False
        return not directions.pairs or any(
            answerer in (None, "MDL", sender) and asker in (None, "MDL", receiver)
            for sender, receiver in directions.pairs
        )

    answers = tuple(each.answer for each in table.answers_to(request) if goes_back(each.answer))
    return answers, own_sparte or sparte or "strom"
