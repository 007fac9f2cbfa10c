"""The unjudged examples as questions for a reader, who gets BDEW's words and neither our query nor our verdict."""

import re
from collections.abc import Iterator
from dataclasses import replace
from hashlib import sha256
from pathlib import Path

from devtools.proofs.examples import UNJUDGED, Example, result_of, spelt, store, stored
from edi_codecs.conditions.answers import decision_tree
from edi_codecs.importer.documents import plain_text, read_document, xml_files
from edi_codecs.profiles.code_lists import LISTS
from edi_codecs.profiles.model import cell_for
from edi_codecs.profiles.profile import Profile
from edi_codecs.templates.parties import PARTY_BY_ID


def question_id(profile: Profile, example: Example) -> str:
    return sha256(repr((profile.path.stem, example.use_case, example.cell, example.texts)).encode()).hexdigest()[:6]


def ask(profile: Profile, xml: Path) -> str:
    """The questions do not say which condition they are for, and their order says nothing of their results."""
    unjudged = (replace(each, condition="") for each in stored(profile) if each.expected == UNJUDGED)
    examples = {question_id(profile, each): each for each in unjudged}
    ordered = sorted(examples.values(), key=lambda each: (each.use_case, each.cell, len(each.texts), each.texts))
    sentences, lines, told = _sentences(profile, xml) if examples else {}, [], set[str]()
    for heading, example, message in spelt(ordered):
        if heading:
            lines += ["", *_cell(profile, example, sentences)]
            asks_lists, told = bool(re.search("Codeliste|Cluster", " ".join(lines[-20:]).rpartition("## ")[2])), set()
        facts = [each for each in _facts(profile, example.texts) if each not in told] if asks_lists else []
        told.update(facts)
        lines += [*(f"  fact: {each}" for each in facts), f"{question_id(profile, example)}: {_with_roles(message)}"]
    return "".join(f"{line}\n" for line in lines)


def _with_roles(message: str) -> str:
    """Each sample party's id gives way to its role and Sparte."""

    def role(found: re.Match[str]) -> str:
        party = PARTY_BY_ID.get(found[0])
        return f"<{party.role}{'2' if party.id[9] == '1' else ''} {party.sparte}>" if party else found[0]

    return re.sub("[0-9]{13}", role, message)


def take_answers(profile: Profile, answers: str) -> None:
    """Store each answer, from lines such as `3fa2c1 missing`, and print those that the adapter contradicts."""
    results = dict(re.findall(r"^([0-9a-f]{6}):? +([a-z+-]+)", answers, re.MULTILINE))
    examples = stored(profile)
    for example in examples:
        if example.expected == UNJUDGED and (result := results.get(name := question_id(profile, example))):
            example.expected = "+".join(sorted(result.split("+")))
            if example.expected != (ours := result_of(profile, example)):
                print(f"{name} {profile.path.stem} [{example.condition}]: the reader says {result}, the adapter {ours}")
    store(profile, examples)


def _sentences(profile: Profile, xml: Path) -> dict[str, str]:
    """BDEW's text of each condition and package, from the AHB that the profile is of."""
    files = [path for path in xml_files([xml]) if path.name.startswith(profile.description.replace(" ", "_") + "_AHB")]
    documents = [each for each in map(read_document, files) if each.identifier == profile.identifier]
    edition = next((each for each in documents if profile.path.stem.endswith(f"-ahb-{each.edition}")), documents[-1])
    return {
        each.get("Nummer", "").strip("[]"): plain_text(each.text) for each in edition.root.iterfind(".//*[@Nummer]")
    }


def _cell(profile: Profile, example: Example, sentences: dict[str, str]) -> Iterator[str]:
    rows = [
        row
        for row in (profile.root, *profile.root.descendants())
        if cell_for(row.cells, example.use_case) or not row.parent
    ]
    row = next((each for each in rows if each.path == example.cell), None)
    number = None if row else example.cell[-4:]
    row = row or next(each for each in rows if each.path == example.cell[:-5])
    groups = " > ".join(f"{each.group} {each.label}" for each in row.ancestors[1:])
    what = f"{row.group} {row.title}" if row.group else row.title
    what = f"DE{number} of {what}" if number else what
    yield f"## {profile.type} {example.use_case}, {what}{f' in {groups}' if groups else ''}"
    cells: dict[tuple[str, str], list[str]] = {}
    if number is None and (own := cell_for(row.cells, example.use_case)):
        cells["cell", own.expression] = []
    for element in (each for each in row.elements if each.id == number):
        place = f"at {element.element - 1}.{element.place[1]}"
        codes = {
            code: cell for code, entry in element.codes.items() if (cell := cell_for(entry.cells, example.use_case))
        }
        for code, cell in codes.items():
            cells.setdefault((place, cell.expression), []).append(code)
        if not codes and (own := cell_for(element.cells, example.use_case)):
            cells[place, own.expression] = []
    yield from (
        f"  {place}{' codes ' if codes else ''}{' '.join(codes)}: {text}" for (place, text), codes in cells.items()
    )
    names = re.findall(r"\[(\w+?)(?:[0-9]+\.\.\w+)?\]", " ".join(text for _, text in cells))
    for name in names:
        names += [each for each in re.findall(r"\[(\w+)\]", sentences.get(name, "")) if name.endswith("P")]
    for name in dict.fromkeys(names):
        is_hint = name.isdigit() and 500 <= int(name) < 900
        if not name.startswith("UB"):
            yield f"  [{name}] {'Hinweis' if is_hint else sentences.get(name) or '(no condition)'}"


def _facts(profile: Profile, texts: list[str]) -> Iterator[str]:
    """What BDEW's lists say of the message's codes."""
    text = "'".join(texts)
    for code, name in re.findall(r"[+:](\w{1,3})[+:]([A-Z]{1,2}_[0-9]+)", text):
        answer = (decision_tree(profile, name) or {}).get(code)
        yield f"list {name}: {code} is {(answer.cluster or 'of an unknown cluster') if answer else 'not listed'}"
    for code in dict.fromkeys(re.findall(r"(?:PIA\+\w+\+|LIN\+\w+\+\w*\+|CAV\+ZH9:::)([\w-]{6,})", text)):
        rows = [row for name in LISTS if (found := profile.code_lists.get(name)) for row in found.rows_of(code)]
        yield f"list row of {code}: {'; '.join(f'{key}={cell}' for key, cell in rows[0].items()) if rows else 'none'}"
