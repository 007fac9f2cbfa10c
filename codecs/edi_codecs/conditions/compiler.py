"""Compiling a query, at its site, into a predicate of three-valued logic."""

import re
from functools import cache

from edi_codecs.conditions import query as q
from edi_codecs.conditions.answers import is_in_cluster
from edi_codecs.conditions.formats import format_named
from edi_codecs.conditions.functions import FUNCTIONS
from edi_codecs.conditions.operands import Sort, compile_operand, element_named, sort_of, this_element
from edi_codecs.conditions.scope import Scope, Truth
from edi_codecs.conditions.search import Found, Sieve, codes_of
from edi_codecs.conditions.selection import ResolvedPath
from edi_codecs.conditions.site import Site
from edi_codecs.conditions.source import (
    UNKNOWN,
    Predicate,
    Value,
    all_of,
    answer_of,
    any_of,
    both,
    call,
    choice,
    derived,
    either,
    fixed,
    name_of,
    negation,
    opposite,
    statement,
)
from edi_codecs.profiles.code_lists import CodeList
from edi_codecs.profiles.model import Row
from edi_codecs.profiles.nodes import Node
from edi_codecs.syntax.dates import Moment, is_later
from edi_codecs.syntax.issuers import sparte_of_agency

_PARTIES = (q.Word("sender"), q.Word("receiver"))


def compile_query(query: q.Query, site: Site, *, if_absent: Truth = False) -> Predicate:
    """Compile a query into a predicate. Raises ValueError.

    `if_absent` is the truth of a statement on a value that the message lacks. A precondition is then false. A test is
    unknown, since whatever is missing is a finding of its own.
    """
    match query:
        case q.Not(inner):
            return negation(compile_query(inner, site, if_absent=if_absent))
        case q.AllOf(parts) | q.AnyOf(parts):
            join = all_of if isinstance(query, q.AllOf) else any_of
            return join([compile_query(part, site, if_absent=if_absent) for part in parts])
        case q.Perhaps(inner):
            return Predicate("False", compile_query(inner, site, if_absent=if_absent).not_false)
        case q.Unknowable():
            return fixed(None)
        case q.Has(path):
            return select(path, site).finds_any()
        case q.ColumnHas(path):
            return fixed(bool(select(path, site).rows))
        case q.NoRival(path):
            return _no_rival(select(path, site), site)
        case q.Comparison():
            return _comparison(query, site, if_absent)
        case q.Filled(operand):
            return statement([_text(operand, site)], lambda value: fixed(True), False)
        case q.OneOf(q.Word("use-case"), codes) if site.use_case:
            return fixed(site.use_case in codes_of(codes))
        case q.OneOf(operand, codes):
            _verify_codes(operand, codes, site)
            allowed = name_of(codes_of(codes))
            return statement([_text(operand, site)], lambda value: Predicate(f"({value} in {allowed})"), if_absent)
        case q.Like(operand, expression):
            return statement([_text(operand, site)], lambda value: _matches(expression, value), if_absent)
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
            return FUNCTIONS[name](site)
        case q.Same():
            raise ValueError('"same" may stand only in square brackets, joined by "and"')
    raise NotImplementedError(f"{type(query).__name__} cannot be compiled")


def select(path: q.Path, site: Site) -> ResolvedPath:
    return ResolvedPath(path, site, lambda only, row: _sieve(only, row, site))


def _text(operand: q.Operand, site: Site) -> Value:
    return compile_operand(operand, Sort.TEXT, site, select)


def _matches(expression: str, value: str) -> Predicate:
    return Predicate(f"({_matcher(expression)}({value}) is not None)")


@cache
def _matcher(expression: str) -> str:
    try:
        return name_of(re.compile(expression).fullmatch)
    except (re.error, OverflowError) as error:
        raise ValueError(f"nothing can fit this format: {error}") from None


def _no_rival(selection: ResolvedPath, site: Site) -> Predicate:
    index = repr(site.element.index if site.element else None)
    decision = call(_comes_first, "scope", "node", selection.found.source, index, name_of(site.row))
    return Predicate(either(opposite(selection.may_find), decision))


def _comes_first(scope: Scope, node: Node | None, rivals: Found, index: int | None, row: Row) -> bool:
    """Tell whether no rival takes the place of the segment in question, or of its element of that index."""
    if rivals is UNKNOWN or not rivals.nodes or scope.weighs_rival:
        return True
    rival = rivals.nodes[0]
    if node is not None and node.number < rival.number and (index is None or node.values[index] is not None):
        return True
    if scope.may_stand is None or rival.row.parent is not row.parent:
        return False
    # A rival that is itself unwanted, whatever its own rivals, does not stand in for this row.
    scope.weighs_rival = True
    is_unwanted = not scope.may_stand(scope, rival)
    scope.weighs_rival = False
    return is_unwanted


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


def _sieve(only: q.Query, row: Row, site: Site) -> tuple[Sieve, list[Value]]:
    """Compile a filter for one row. Also gives what the keys of its joins must equal."""
    inside = site._replace(row=row, element=None, is_present=True, in_filter=True, cell_row=site.cell_row or site.row)
    joins, rest = split_filter(only, row)
    keys, wanted = [], []
    for own, other in joins:
        sort = max(sort_of(own, inside), sort_of(other, site))
        keys.append(join_key(own, sort, inside).source)
        wanted.append(join_key(other, sort, site))
    passes = all_of([compile_query(part, inside) for part in rest])
    return Sieve(passes.true, passes.not_false, tuple(keys)), wanted


def _looks_outside(operand: q.Operand) -> bool:
    return any(isinstance(part, q.Word) or (isinstance(part, q.Path) and part.scope) for part in operand.walk())


def _seen_from(operand: q.Operand, scope: str) -> q.Operand:
    match operand:
        case q.ElementOf(name, path):
            return q.ElementOf(name, q.Path(path.steps if path else (), scope))
        case q.Call("part", (first, expression)):
            return q.Call("part", (_seen_from(first, scope), expression))
    raise ValueError('"same" needs an element, or a part of one')


def join_key(operand: q.Operand, sort: Sort, site: Site) -> Value:
    """Compile an operand by which segments are matched. A counter is the same with or without leading zeros."""
    value = compile_operand(operand, sort, site, select)
    return derived([value], lambda text: call(without_zeros, text)) if sort is Sort.TEXT else value


def without_zeros(value: str) -> str:
    return value.lstrip("0") if len(value) < 8 and value.isdigit() else value


def _comparison(query: q.Comparison, site: Site, if_absent: Truth) -> Predicate:
    sort = max(sort_of(query.left, site), sort_of(query.right, site))
    if query.operator not in ("=", "!=") or all(_is_numeral(each, site) for each in (query.left, query.right)):
        sort = max(sort, Sort.NUMBER)
    sign = {"=": "==", "!=": "!=", "<": "<", "<=": "<=", ">": ">", ">=": ">="}[query.operator]
    sides = [compile_operand(each, sort, site, select) for each in (query.left, query.right)]

    def compared(first: str, second: str) -> Predicate:
        if sort is Sort.TIME:
            return Predicate(f"({call(_order, first, second)} {sign} 0)")
        # What is no number does not even equal itself, and makes any comparison false.
        are_numbers = [
            f"{name} == {name}" for name, side in zip((first, second), sides, strict=True) if side.may_be_nan
        ]
        return Predicate(f"({both(*are_numbers, f'{first} {sign} {second}')})")

    return statement(sides, compared, if_absent)


def _is_numeral(operand: q.Operand, site: Site) -> bool:
    """Tell whether the MIG calls the operand a number, so that 19.5 and 19.50 are equal."""
    if isinstance(operand, q.ElementOf):
        rows = select(operand.path, site).rows if operand.path else [site.row]
        return all(each.characters == "n" for each in element_named(operand.element, rows).values())
    return operand == q.Word("value") and this_element(site).characters == "n"


def _order(moment: Moment, other: Moment) -> int:
    return is_later(moment, other) - is_later(other, moment)


def _verify_codes(operand: q.Operand, codes: tuple[str, ...], site: Site) -> None:
    """Raise ValueError for a code that no segment of the MIG with this tag has in this element."""
    if not isinstance(operand, q.ElementOf):
        return
    tags = {row.tag for row in select(operand.path, site).rows} if operand.path else {site.row.tag}
    rows = [row for tag in tags for row in site.profile.rows_by_tag[tag]]
    elements = element_named(operand.element, rows).values()
    for code in codes if elements else ():
        if not any(code in each.codes or not each.codes or each.code_list_at for each in elements):
            raise ValueError(f"the MIG has no code {code} in element {operand.element} of {min(tags)}")


def _in_format(query: q.InFormat, site: Site, if_absent: Truth) -> Predicate:
    form = format_named(query.name, query.argument)
    if query.operand != q.Word("value"):
        if form.of_this_value:
            raise ValueError(f'the format {query.name} goes only with "value"')
        value = _text(query.operand, site)
    else:
        element = this_element(site)
        if not form.bounded:
            site.reach.read.add(element)
        value = Value(choice(str(site.is_present), "", "node and ") + f"node.values[{element.index}]", may_lack=True)
    if isinstance(fits := form.fits, str):
        return statement([value], lambda text: _matches(fits, text), if_absent)
    return statement([value], lambda text: answer_of(fits, text, "scope", "node"), if_absent)


def _of_role(query: q.OfRole, site: Site, if_absent: Truth) -> Predicate:
    def has_role(role: str) -> Predicate:
        return Predicate(f"({role} in {query.roles!r})", f"({role} in {(*query.roles, None)!r})")

    if query.operand in _PARTIES:
        return has_role("scope.facts.sender_role" if query.operand == _PARTIES[0] else "scope.facts.receiver_role")
    market_id = _text(query.operand, site)
    return statement([market_id], lambda text: has_role(f"scope.facts.role_by_id.get({text})"), if_absent)


def _of_sparte(query: q.OfSparte, site: Site, if_absent: Truth) -> Predicate:
    def has_sparte(sparte: str) -> Predicate:
        return Predicate(f"({sparte} == {query.sparte!r})", f"({sparte} in {(query.sparte, None)!r})")

    if query.operand in _PARTIES:
        return has_sparte("scope.sender_sparte" if query.operand == _PARTIES[0] else "scope.receiver_sparte")
    if query.operand == q.Word("use-case"):
        directions = site.profile.processes.directions.get(site.use_case or "")
        return fixed(directions.sparte == query.sparte if directions and directions.sparte else None)
    if query.operand != q.Word("value"):
        raise ValueError('"is of sparte" goes only with value, use-case, sender and receiver')
    market_id = _text(query.operand, site)
    return statement([market_id], lambda text: has_sparte(call(_sparte_of, text, "scope", "node")), if_absent)


def _sparte_of(market_id: str, scope: Scope, node: Node) -> str | None:
    return scope.facts.sparte_by_id.get(market_id) or sparte_of_agency(node.value("3055"))


def _in_cluster(query: q.InCluster, site: Site, if_absent: Truth) -> Predicate:
    operand = query.operand
    if isinstance(operand, q.ElementOf) and operand.path is None:
        element = element_named(operand.element, [site.row])[site.row]
    elif operand == q.Word("value"):
        element = this_element(site)
    else:
        raise ValueError('"is in cluster" goes only with an element of this segment')
    site.reach.read.update(site.row.elements)
    site.reach.has_copies = True
    tree = f"node.values[{site.row.element_at[element.code_list_at].index}]" if element.code_list_at else "None"
    known = name_of(site.profile), choice("scope.trusts_copies", tree, "None"), repr(query.cluster)
    return statement([_text(operand, site)], lambda code: answer_of(is_in_cluster, code, *known), if_absent)


def _in_list(query: q.InList, site: Site, if_absent: Truth) -> Predicate:
    code = _text(query.operand, site)
    cells = [_text(part, site) for cell in query.cells for part in (cell.heading, cell.content)]
    supplied = site.profile.code_lists.get(query.name)
    if supplied is None:
        return fixed(None)
    site.reach.has_copies |= supplied.is_copy
    # The cells must not assign the variable that holds the code.
    code = code._replace(variables=max(value.variables for value in (code, *cells)))
    wanted = [each.source for each in cells]
    return statement([code], lambda text: answer_of(_is_listed, "scope", name_of(supplied), text, *wanted), if_absent)


def _is_listed(scope: Scope, codes: CodeList, code: str, *cells: str) -> Truth:
    if (codes.is_copy and not scope.trusts_copies) or None in cells or UNKNOWN in cells:
        return None
    return codes.has_row(code, cells)
