"""A digest of each table of the settings, by which a replay tells whether it would decide as the workers do."""

from hashlib import sha256

import msgspec

from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.policy.settings import Policy


def digests(policy: Policy) -> dict[str, str]:
    tables = {name: getattr(policy, name) for name in Policy.__struct_fields__}
    # The folder may have another path on the operator's machine.
    tables["profiles"] = sorted(profile.path.read_bytes() for profile in Rulebook(policy).catalog.added)
    return {name: sha256(msgspec.json.encode(table, order="sorted")).hexdigest() for name, table in tables.items()}
