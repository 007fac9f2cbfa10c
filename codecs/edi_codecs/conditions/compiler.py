"""Compiling a query, at its site, into a function of three-valued logic."""

import operator
import re
from collections.abc import Callable
from decimal import Decimal
from typing import Any

from edi_codecs.conditions import query as q
from edi_codecs.conditions.answers import answer_lookup
from edi_codecs.conditions.formats import format_named
from edi_codecs.conditions.functions import FUNCTIONS
from edi_codecs.conditions.operands import Sort, compile_operand, element_named, sort_of, this_element
from edi_codecs.conditions.scope import Predicate, Scope, Truth, all_of, any_of, negation
from edi_codecs.conditions.selection import UNKNOWN, Getter, ResolvedPath, Sieve, codes_of
from edi_codecs.conditions.site import Site
from edi_codecs.profiles.code_lists import column_key
from edi_codecs.profiles.model import Row
from edi_codecs.syntax.dates import Moment, is_later
from edi_codecs.syntax.issuers import sparte_of_agency

_OPERATORS = {"=": operator.eq, "!=": operator.ne, "<": operator.lt, "<=": operator.le, ">": operator.gt}
_OPERATORS |= {">=": operator.ge}


def compile_query(query: q.Query, site: Site, *, if_absent: Truth = False) -> Predicate:
    """`if_absent` is the truth of a statement on a value that the message lacks. Raises ValueError.

    A precondition is then false. A test is unknown, since whatever is missing is a finding of its own.
    """
    match query:
        case q.Not(inner):
            return negation(compile_query(inner, site, if_absent=if_absent))
        case q.AllOf(parts) | q.AnyOf(parts):
            join = all_of if isinstance(query, q.AllOf) else any_of
            return join([compile_query(part, site, if_absent=if_absent) for part in parts])
        case q.Perhaps(inner):
            holds = compile_query(inner, site, if_absent=if_absent)
            return lambda scope: False if holds(scope) is False else None
        case q.Unknowable():
            return lambda scope: None
        case q.Has(path):
            return _has(select(path, site))
        case q.ColumnHas(path):
            listed = bool(select(path, site).rows)
            return lambda scope: listed
        case q.NoRival(path):
            return _no_rival(select(path, site), site)
        case q.Comparison():
            return _comparison(query, site, if_absent)
        case q.Filled(operand):
            return _statement(_text(operand, site), lambda value, scope: True, False)
        case q.OneOf(operand, codes):
            _verify_codes(operand, codes, site)
            allowed = codes_of(codes)
            return _statement(_text(operand, site), lambda value, scope: value in allowed, if_absent)
        case q.Like(operand, expression):
            fullmatch = re.compile(expression).fullmatch
            return _statement(_text(operand, site), lambda value, scope: fullmatch(value) is not None, if_absent)
        case q.InFormat():
            return _in_format(query, site, if_absent)
        case q.OfRole():
            return _of_role(query, site, if_absent)
        case q.OfSparte():
            return _of_sparte(query, site, if_absent)
        case q.InCluster():
            return _in_cluster(query, site, if_absent)
        case q.InList():
            return _in_list(query, site, if_absent)
        case q.Function(name):
            if name not in FUNCTIONS:
                raise ValueError(f'"{name}" is none of the functions {", ".join(FUNCTIONS)}')
            site.reach.read.update(site.row.elements)
            site.reach.is_open = True
            return FUNCTIONS[name].compile(site)
    raise ValueError('"same" may stand only in square brackets, joined by "and"')


def select(path: q.Path, site: Site) -> ResolvedPath:
    return ResolvedPath(path, site, lambda only, row: _sieve(only, row, site))


def _text(operand: q.Operand, site: Site) -> Getter:
    return compile_operand(operand, Sort.TEXT, site, select)


def _statement(getter: Getter, holds: Callable[[Any, Scope], Truth], if_absent: Truth) -> Predicate:
    def truth(scope: Scope) -> Truth:
        value = getter(scope)
        if value is None:
            return if_absent
        return None if value is UNKNOWN else holds(value, scope)

    return truth


def _has(selection: ResolvedPath) -> Predicate:
    def holds(scope: Scope) -> Truth:
        found = selection(scope)
        if found is not None and found.nodes:
            return True
        return None if found is None or found.doubtful else False

    return selection.presence() or holds


def _no_rival(selection: ResolvedPath, site: Site) -> Predicate:
    index = site.element.index if site.element else None
    site.reach.weighs.update(selection.rows)
    is_there = selection.presence()

    def holds(scope: Scope) -> Truth:
        if is_there and not is_there(scope):
            return True
        found, node = selection(scope), scope.node
        if found is None or not found.nodes or scope.weighs_rival:
            return True
        rival = found.nodes[0]
        if node is not None and node.number < rival.number and (index is None or node.values[index] is not None):
            return True
        # A rival that is itself unwanted, whatever its own rivals, does not stand in for this row.
        allows = site.allows(rival.row) if rival.row.parent is site.row.parent else None
        if allows is None:
            return False
        scope.node, scope.weighs_rival = rival, True
        unwanted = allows(scope) is False
        scope.node, scope.weighs_rival = node, False
        return unwanted

    return holds


def split_filter(only: q.Query, row: Row) -> tuple[list[tuple[q.Operand, q.Operand]], list[q.Query]]:
    """Take a filter apart into its joins and the rest, which needs only the candidate.

    A join has the candidate's own operand, and the one that it must equal as seen from the row in question.
    """
    joins, rest = [], []
    for part in only.queries if isinstance(only, q.AllOf) else (only,):
        if isinstance(part, q.Same):
            joins.append((part.operand, _seen_from(part.operand, row.group or "this")))
        elif isinstance(part, q.Comparison) and part.operator == "=" and _looks_outside(part.right):
            joins.append((part.left, part.right))
        else:
            rest.append(part)
    return joins, rest


def _sieve(only: q.Query, row: Row, site: Site) -> Sieve:
    inside = site._replace(row=row, element=None, in_filter=True)
    joins, rest = split_filter(only, row)
    keys, wanted = [], []
    for own, other in joins:
        sort = max(sort_of(own, inside), sort_of(other, site))
        keys.append(join_key(compile_operand(own, sort, inside, select)))
        wanted.append(join_key(compile_operand(other, sort, site, select)))
    return Sieve(all_of([compile_query(part, inside) for part in rest]) if rest else None, keys, wanted)


def _looks_outside(operand: q.Operand) -> bool:
    return any(isinstance(part, q.Word) or (isinstance(part, q.Path) and part.scope) for part in operand.walk())


def _seen_from(operand: q.Operand, scope: str) -> q.Operand:
    match operand:
        case q.ElementOf(name, path):
            return q.ElementOf(name, q.Path(path.steps if path else (), scope))
        case q.Call("part", (first, expression)):
            return q.Call("part", (_seen_from(first, scope), expression))
    raise ValueError('"same" needs an element, or a part of one')


def join_key(getter: Getter) -> Getter:
    """Ids that are counters are the same with or without leading zeros."""

    def key(scope: Scope) -> Any:
        value = getter(scope)
        return without_zeros(value) if isinstance(value, str) else value

    return key


def without_zeros(value: str) -> str:
    return value.lstrip("0") if len(value) < 8 and value.isdigit() else value


def _comparison(query: q.Comparison, site: Site, if_absent: Truth) -> Predicate:
    sort = max(sort_of(query.left, site), sort_of(query.right, site))
    if query.operator not in ("=", "!=") or all(_is_numeral(each, site) for each in (query.left, query.right)):
        sort = max(sort, Sort.NUMBER)
    left, right = (compile_operand(each, sort, site, select) for each in (query.left, query.right))
    compare = _OPERATORS[query.operator]

    def holds(scope: Scope) -> Truth:
        first, second = left(scope), right(scope)
        if first is UNKNOWN or second is UNKNOWN:
            return None
        if first is None or second is None:
            return if_absent
        if sort is Sort.TIME:
            first, second = _order(first, second), 0
        elif sort is Sort.NUMBER and (Decimal(first).is_nan() or Decimal(second).is_nan()):
            return False
        return bool(compare(first, second))

    return holds


def _is_numeral(operand: q.Operand, site: Site) -> bool:
    """Whether the MIG calls it a number, so that 19.5 and 19.50 are equal."""
    if isinstance(operand, q.ElementOf):
        rows = select(operand.path, site).rows if operand.path else [site.row]
        return all(each.characters == "n" for each in element_named(operand.element, rows).values())
    return operand == q.Word("value") and this_element(site).characters == "n"


def _order(moment: Moment, other: Moment) -> int:
    if moment.instant and other.instant:
        return (moment.instant > other.instant) - (moment.instant < other.instant)
    return is_later(moment, other) - is_later(other, moment)


def _verify_codes(operand: q.Operand, codes: tuple[str, ...], site: Site) -> None:
    """A code is wrong if no segment of the MIG with this tag has it in this element."""
    if not isinstance(operand, q.ElementOf):
        return
    tags = {row.tag for row in select(operand.path, site).rows} if operand.path else {site.row.tag}
    root = site.profile.root
    elements = element_named(operand.element, [row for row in (root, *root.descendants()) if row.tag in tags]).values()
    for code in codes if elements else ():
        if not any(code in each.codes or not each.codes or each.code_list_at for each in elements):
            raise ValueError(f"the MIG has no code {code} in element {operand.element} of {min(tags)}")


def _in_format(query: q.InFormat, site: Site, if_absent: Truth) -> Predicate:
    form = format_named(query.name, query.argument)
    fits = form.fits
    if query.operand != q.Word("value"):
        if form.of_this_value:
            raise ValueError(f'the format {query.name} goes only with "value"')
        return _statement(_text(query.operand, site), fits, if_absent)
    element = this_element(site)
    if not form.bounded:
        site.reach.read.add(element)
    if query.name == "consecutive":
        # It counts the neighbours' numbers too, and for a Vorgang those of the ones before it.
        neighbours = site.row.parent.children if site.row.parent else ()
        site.reach.read.update(each for row in neighbours for each in row.elements if each.id == element.id)
        site.reach.is_open |= site.row.is_vorgang
    if match := form.match:
        return lambda scope: if_absent if scope.value is None else match(scope.value) is not None
    return lambda scope: if_absent if scope.value is None else fits(scope.value, scope)


def _of_role(query: q.OfRole, site: Site, if_absent: Truth) -> Predicate:
    roles = query.roles
    if query.operand == q.Word("sender"):
        return lambda scope: None if scope.facts.sender_role is None else scope.facts.sender_role in roles
    if query.operand == q.Word("receiver"):
        return lambda scope: None if scope.facts.receiver_role is None else scope.facts.receiver_role in roles

    def holds(market_id: str, scope: Scope) -> Truth:
        role = scope.facts.role_by_id.get(market_id)
        return None if role is None else role in roles

    return _statement(_text(query.operand, site), holds, if_absent)


def _of_sparte(query: q.OfSparte, site: Site, if_absent: Truth) -> Predicate:
    sparte = query.sparte
    if query.operand == q.Word("sender"):
        return lambda scope: None if scope.sender_sparte is None else scope.sender_sparte == sparte
    if query.operand == q.Word("receiver"):
        return lambda scope: None if scope.receiver_sparte is None else scope.receiver_sparte == sparte
    if query.operand == q.Word("use-case"):
        directions = site.profile.processes.directions.get(site.use_case or "")
        truth = directions.sparte == sparte if directions and directions.sparte else None
        return lambda scope: truth
    if query.operand != q.Word("value"):
        raise ValueError('"is of sparte" goes only with value, use-case, sender and receiver')

    def holds(market_id: str, scope: Scope) -> Truth:
        agency = scope.node.value("3055") if scope.node else None
        known = scope.facts.sparte_by_id.get(market_id) or sparte_of_agency(agency)
        return None if known is None else known == sparte

    return _statement(_text(query.operand, site), holds, if_absent)


def _in_cluster(query: q.InCluster, site: Site, if_absent: Truth) -> Predicate:
    operand = query.operand
    if isinstance(operand, q.ElementOf) and operand.path is None:
        element = element_named(operand.element, [site.row])[site.row]
    elif operand == q.Word("value"):
        element = this_element(site)
    else:
        raise ValueError('"is in cluster" goes only with an element of this segment')
    look_up = answer_lookup(site.profile, site.row, element)
    site.reach.read.update(site.row.elements)
    site.reach.has_copies = True

    def holds(code: str, scope: Scope) -> Truth:
        answer = look_up(scope.node) if look_up and scope.node and scope.trusts_copies else None
        # A cluster may be known only in part: "Ablehnung" for "Ablehnung auf Kopfebene".
        if not (answer and answer.cluster) or query.cluster.startswith(answer.cluster + " "):
            return None
        return f"{answer.cluster} ".startswith(query.cluster + " ")

    return _statement(_text(operand, site), holds, if_absent)


def _in_list(query: q.InList, site: Site, if_absent: Truth) -> Predicate:
    code = _text(query.operand, site)
    cells = [(_text(cell.heading, site), _text(cell.content, site)) for cell in query.cells]
    supplied = site.profile.code_lists.get(query.name)
    if supplied is None:
        return lambda scope: None
    site.reach.has_copies |= supplied.is_copy

    def holds(value: str, scope: Scope) -> Truth:
        if supplied.is_copy and not scope.trusts_copies:
            return None
        wanted = [(heading(scope), content(scope)) for heading, content in cells]
        if any(each is None or each is UNKNOWN for pair in wanted for each in pair):
            return None
        known = [(key, content) for heading, content in wanted if (key := column_key(heading)) in supplied.headings]
        entries = supplied.rows_of(value)
        if not any(all(_cell_holds(entry.get(key, ""), content) for key, content in known) for entry in entries):
            return False
        return True if len(known) == len(wanted) else None

    return _statement(code, holds, if_absent)


def _cell_holds(cell: str, wanted: str) -> bool:
    """The cell names it as a whole word. A chapter holds its sections, and a star stands for any content."""
    if wanted == "*":
        return bool(cell.strip("-–"))  # noqa: RUF001
    if wanted.isdigit() and len(wanted) > 5:
        return wanted in cell.replace(" ", "")
    return re.search(rf"(?<![\w.]){re.escape(wanted)}(?!\w)", cell, re.IGNORECASE) is not None
