"""A digest of each table of the settings, by which a replay tells whether it would decide as the workers do."""

from hashlib import sha256

import msgspec

from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.policy.settings import Policy


def digests(book: Rulebook) -> dict[str, str]:
    tables = {name: getattr(book.policy, name) for name in Policy.__struct_fields__}
    # The folder may have another path on the operator's machine.
    tables["profiles"] = sorted(profile.path.read_bytes() for profile in book.catalog.added)
    return {name: sha256(msgspec.json.encode(table, order="sorted")).hexdigest() for name, table in tables.items()}
