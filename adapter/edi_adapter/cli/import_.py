"""`edi-adapter import`: profiles from BDEW's XML, and what has changed in them."""

import argparse
from datetime import date
from pathlib import Path

from edi_adapter.cli.terminal import complain, say
from edi_adapter.settings import Settings
from edi_codecs.engine import ImportReport, ProfileError, XmlError, import_files


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", type=Path, metavar="FILE-OR-FOLDER", help="MIGs and AHBs, plain or gzipped")
    parser.add_argument("--out", type=Path, required=True, metavar="DIR", help="the folder for the profiles")
    parser.add_argument(
        "--from",
        dest="first_day",
        type=date.fromisoformat,
        metavar="DAY",
        help="when they come into force (default: the format change half a year after their publication)",
    )


def run(arguments: argparse.Namespace, settings: Settings) -> int:
    unwritten = faulty = 0
    try:
        for report in import_files(arguments.files, arguments.out, arguments.first_day):
            _print(report)
            unwritten += sum(not each.is_written for each in report.conditions)
            faulty += report.fault is not None
    except (XmlError, ProfileError) as error:
        complain(str(error))
        return 2
    except OSError as error:
        complain(f"{error.filename}: {error.strerror}")
        return 2
    if unwritten:
        say(
            f"Conditions still to write: {unwritten}."
            " Until then, these profiles load only with profiles.allow_unwritten."
        )
    if not faulty:
        say(f'To use them, set dir = "{arguments.out}" in [profiles].')
        say("`edi-adapter prove` then names the cells that no message can satisfy.")
    return 1 if faulty else 0


def _print(report: ImportReport) -> None:
    say(f"{report.title}: {report.path}")
    if report.compared_with:
        say(f"  Compared with {report.compared_with}{'.' if report.changes or report.conditions else ': no change.'}")
    conditions = []
    for each in report.conditions:
        state = ("reworded" if each.is_reworded else "new") + (", written already" if each.is_written else "")
        conditions += [
            f"[{each.name}] {state}: {each.text}",
            *([f"    proposed: {each.proposal}"] if each.proposal else []),
        ]
    for heading, lines in {**report.changes, "Conditions": conditions, "Not taken as printed": report.notes}.items():
        if lines:
            say(f"  {heading}:")
        for line in lines:
            say(f"    {line}")
    if report.proposals:
        say(f"  Proposals for the overlay: {report.proposals}")
    if report.fault:
        say(f"  It does not load yet: {report.fault}")
    say()
