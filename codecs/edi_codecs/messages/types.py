"""What the code knows of each message type. All else about a type is in its profiles and its overlay."""

from functools import cache
from importlib import import_module

import msgspec

from edi_codecs.messages.aperak import Aperak
from edi_codecs.messages.contrl import Contrl
from edi_codecs.messages.layout import RowLayout
from edi_codecs.messages.written_layout import written_layout
from edi_codecs.profiles.profile import Profile
from edi_codecs.profiles.text import ProfileError
from edi_codecs.structs.common import Envelope
from edi_codecs.structs.iftsta import IftstaVorgang
from edi_codecs.structs.insrpt import InsrptVorgang

Struct = type[msgspec.Struct]

WRITTEN: dict[str, tuple[Struct, Struct | None]] = {
    "INSRPT": (Envelope, InsrptVorgang),
    "IFTSTA": (Envelope, IftstaVorgang),
    "APERAK": (Aperak, None),
    "CONTRL": (Contrl, None),
}
"""The types whose structs are written by hand: that of the message, and that of its Vorgänge."""


def layout_of(profile: Profile, use_case: str | None) -> RowLayout:
    """Raises ProfileError."""
    return _layout(profile, None if profile.fields_in_overlay else use_case)


@cache
def _layout(profile: Profile, use_case: str | None) -> RowLayout:
    if profile.fields_in_overlay:
        from edi_codecs.messages.named_layout import named_layout

        return named_layout(profile.root, profile.overlay.fields)
    if profile.type not in WRITTEN:
        raise ProfileError(f'{profile.path}:1: a profile of {profile.type} needs the line "fields: overlay"')
    return written_layout(profile.root, use_case, *WRITTEN[profile.type])


def struct_of(message_type: str, role: str) -> Struct:
    """The `Payload`, `Request` or `Vorgang` of a type that ships, such as `MsconsPayload`."""
    module = "payload" if message_type in WRITTEN and role != "Vorgang" else message_type.lower()
    struct: Struct = getattr(import_module(f"edi_codecs.structs.{module}"), message_type.title() + role)
    return struct
