"""Regeln: the use cases in force, and the column of one of them."""

from datetime import datetime

from aiohttp import web

from edi_adapter.console.errors import PageError
from edi_adapter.console.rendering import address
from edi_adapter.console.visit import Visit
from edi_adapter.present.column_guide import ColumnGuide, profiles_with, use_cases_named
from edi_codecs.engine import GERMANY


async def show_all(visit: Visit) -> web.Response:
    return await visit.console.compute(_list, visit)


async def show_one(visit: Visit) -> web.Response:
    return await visit.console.compute(_column, visit)


def _list(visit: Visit) -> web.Response:
    catalog, term, today = visit.console.book.catalog, visit.text("term"), datetime.now(GERMANY).date()
    if term and profiles_with(catalog, term):
        return web.Response(status=303, headers={"Location": address(f"/rules/{term}")})
    found, wanted = {}, term.casefold().split()
    for profile in (each for name in sorted(catalog.types) for each in catalog.all_in_force(name, today)):
        texts = {each: f"{profile.description} {each.id} {each.name}".casefold() for each in profile.use_cases.values()}
        if use_cases := [each for each, text in texts.items() if all(word in text for word in wanted)]:
            found[profile] = use_cases
    tree = catalog.code_lists.decision_trees(today).get(term.upper())
    return visit.page("rules.html", found=found, tree=tree)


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
