"""Regeln: the use cases in force, the column of one of them, a MIG, and the rules that hold for all."""

from datetime import datetime

from aiohttp import web
from yarl import URL

from edi_adapter.console.addresses import GENERAL, MIG, address, rule_address
from edi_adapter.console.errors import PageError
from edi_adapter.console.visit import Visit
from edi_adapter.present.column_guide import ColumnGuide, profiles_with, use_cases_named
from edi_adapter.present.general_rules import GENERAL_RULES, error_codes
from edi_codecs.engine import GERMANY


async def show_all(visit: Visit) -> web.Response:
    return await visit.console.compute(_list, visit)


async def show_one(visit: Visit) -> web.Response:
    page = {MIG: _mig, GENERAL: _general}.get(visit.request.match_info["name"], _column)
    return await visit.console.compute(page, visit)


def _list(visit: Visit) -> web.Response:
    catalog, term, today = visit.console.book.catalog, visit.text("term"), datetime.now(GERMANY).date()
    if target := address(f"/rules/{term}") if term and profiles_with(catalog, term) else rule_address(term):
        return web.Response(status=303, headers={"Location": str(URL(target))})
    found, wanted, t = {}, term.casefold().split(), visit.language

    def fits(text: str) -> bool:
        return all(word in text.casefold() for word in wanted)

    for profile in (each for name in sorted(catalog.types) for each in catalog.all_in_force(name, today)):
        named = profile.use_cases.values()
        if use_cases := [each for each in named if fits(f"{profile.description} {each.id} {each.name}")]:
            found[profile] = use_cases
    codes = [
        each
        for each in error_codes(catalog)
        if each.code == term.upper()
        or (not term.isdecimal() and fits(f"{each.type} {t.reason(each.code, each.meaning)}"))
    ]
    return visit.page(
        "rules.html",
        found=found,
        tree=catalog.code_lists.decision_trees(today).get(term.upper()),
        codes=codes if term else [],
        general={name: texts for name, texts in GENERAL_RULES.items() if term and fits(f"{name} {t(*texts)}")},
    )


def _general(visit: Visit) -> web.Response:
    return visit.page("general_rules.html", general=GENERAL_RULES, codes=list(error_codes(visit.console.book.catalog)))


def _mig(visit: Visit) -> web.Response:
    wanted = visit.text("profile")
    profile = next(
        (each for each in visit.console.book.catalog.profiles if wanted in (each.name, each.path.stem)), None
    )
    if profile is None:
        raise PageError(404, f"Das MIG „{wanted}“ gibt es nicht.", f'There is no MIG "{wanted}".')
    return visit.page("mig.html", profile=profile)


def _column(visit: Visit) -> web.Response:
    catalog, name = visit.console.book.catalog, visit.request.match_info["name"][:35]
    profiles, wanted = profiles_with(catalog, name), visit.text("profile")
    # A finding's rule names the version, and the page itself also the AHB.
    chosen = next((each for each in profiles if wanted in ("", each.name, each.path.stem)), None)
    if chosen is None:
        raise PageError(404, f"Den Anwendungsfall „{name}“ gibt es nicht.", f'There is no use case "{name}".')
    return visit.page(
        "rule.html",
        name=name,
        profile=chosen,
        last_day=catalog.last_day(chosen),
        profiles=profiles,
        guides={each: ColumnGuide(chosen, each) for each in use_cases_named(chosen, name)},
    )
