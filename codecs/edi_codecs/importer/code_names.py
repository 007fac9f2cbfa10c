"""A code's meaning without the MIG's note, which the XML runs on in the same attribute."""

import re
from xml.etree.ElementTree import Element as Xml

from edi_codecs.importer.documents import plain_text

_OPENINGS = (
    # Within a name, German writes none of these with a capital.
    *("Der", "Die", "Das", "Diese", "Dieser", "Ein", "Eine", "Es", "Bei", "Beim", "Mit", "Unter", "Zur", "Wenn", "An"),
    *("Hierunter", "Hiermit", "Dient", "Wird", "Anzuwenden", "Verstreicht", "Aufgrund", "Mitteilung, dass"),
    # These open the notes of single codes.
    *("Kunde (?:verlässt|bezieht|zieht|bleibt)", "Marktlokation (?:liefert|entnimmt)", "Netzbetreiber kann"),
    *("Messwert wurde", "Abschluss eines", "Vertrag zwischen Absender", "Veräußerungsform (?:nach|ohne)"),
    *("Wärmepumpen", "Übergangsversorgung gibt", "ZD9 wird", "Beispielcode", "Nicht alle", "Auf das"),
    *("(?:Strom ?/ ?Gas|Strom|Gas):", "§ 3[12] MsbG,"),
)
_NOTE = re.compile(rf"(?<=[^\s:/(-])(?: -)? (?:{'|'.join(_OPENINGS)}) .*")


def meaning_of(code: Xml) -> str:
    return _NOTE.sub("", plain_text(code.get("Name")))
