"""A digest of each table of the settings, by which a replay tells whether it would decide as the workers do."""

from hashlib import sha256

import msgspec

from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.policy.settings import Own, Policy, Replies

_UNSET: dict[str, tuple[object, ...]] = {"adapter_confirms": (None, ()), "wrong_receiver": ("send",)}


def digests(book: Rulebook) -> dict[str, str]:
    tables = {name: getattr(book.policy, name) for name in Policy.__struct_fields__}
    # The folder may have another path on the operator's machine.
    tables["profiles"] = sorted(path.read_bytes() for path in book.catalog.own_paths())
    tables["partners"] = [bool(book.policy.partners.file), book.policy.partners.learn]
    # A key that a later release added counts only once it is set, so that a worker's digest outlasts an upgrade.
    tables["replies"], tables["own"] = _without_unset(book.policy.replies), list(map(_without_unset, book.policy.own))
    partners = map(msgspec.structs.asdict, book.policy.partner)
    tables["partner"] = [{key: value for key, value in each.items() if key != "name"} for each in partners]
    tables["profiles"] += [b"allow_unwritten"] if book.policy.profiles.allow_unwritten else []
    return {name: sha256(msgspec.json.encode(table, order="sorted")).hexdigest() for name, table in tables.items()}


def _without_unset(table: Replies | Own) -> dict[str, object]:
    fields = msgspec.structs.asdict(table)
    return {key: value for key, value in fields.items() if value not in _UNSET.get(key, ())}
