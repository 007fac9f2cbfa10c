"""What the code knows of each message type. All else about a type is in its profiles and its overlay."""

from functools import cache
from importlib import import_module

from edi_codecs.layout.making import Struct, make_layout
from edi_codecs.layout.model import RowLayout
from edi_codecs.profiles.profile import Profile
from edi_codecs.replies.aperak import Aperak
from edi_codecs.replies.contrl import Contrl
from edi_codecs.structs.common import Envelope
from edi_codecs.structs.iftsta import IftstaVorgang
from edi_codecs.structs.insrpt import InsrptVorgang

WRITTEN: dict[str, tuple[Struct, Struct | None]] = {
    "INSRPT": (Envelope, InsrptVorgang),
    "IFTSTA": (Envelope, IftstaVorgang),
    "APERAK": (Aperak, None),
    "CONTRL": (Contrl, None),
}
"""The types whose structs are written by hand: that of the message, and that of its Vorgänge."""


def layout_of(profile: Profile, use_case: str | None) -> RowLayout:
    """Give the layout for a use case, or with None for all that the MIG allows. Raises ProfileError.

    Only the written structs name a field by use case. In the other types, all use cases share one layout.
    """
    return _layout(profile, use_case if profile.type in WRITTEN else None)


@cache
def _layout(profile: Profile, use_case: str | None) -> RowLayout:
    return make_layout(profile, use_case, *WRITTEN.get(profile.type, (None, None)))


def struct_of(message_type: str, role: str) -> Struct:
    """Give the `Payload`, `Request` or `Vorgang` struct of a type that ships, such as `MsconsPayload`."""
    module = "payload" if message_type in WRITTEN and role != "Vorgang" else message_type.lower()
    struct: Struct = getattr(import_module(f"edi_codecs.structs.{module}"), message_type.title() + role)
    return struct
