"""The rules that hold for every type of message, in German and in English, and what each code of a reply means."""

from collections.abc import Iterator
from typing import NamedTuple

from edi_codecs.engine import Catalog, Kind

GENERAL_RULES = {
    "file/content": (
        "Die Lieferung muss EDIFACT sein und mit UNA oder UNB beginnen.",
        "The delivery must be EDIFACT, and start with a UNA or UNB.",
    ),
    "file/gzip": ("Eine mit gzip gepackte Datei muss sich entpacken lassen.", "A gzip file must unpack."),
    "file/utf-8": (
        "Der Zeichensatz muss ISO 8859-1 sein. UTF-8 wird geduldet.",
        "The character set is ISO 8859-1. UTF-8 is read, with a warning.",
    ),
    "file/release-character": (
        "Das Freigabezeichen gehört nur vor ein Trennzeichen.",
        "The release character belongs only before a separator.",
    ),
    "file/vorgangsnummer": (
        "Eine Vorgangsnummer soll in einer Datei nur einmal vorkommen.",
        "A Vorgangsnummer should occur only once in a file.",
    ),
    "envelope/UNA": (
        "Die Trennzeichen im UNA müssen verwendbar und voneinander verschieden sein.",
        "The UNA's service characters must be usable, and differ from each other.",
    ),
    "envelope/UNB": (
        "Die Datei beginnt mit einem vollständigen UNB, das nur Zeichen aus UNOC enthält.",
        "The file starts with a whole UNB, which has only characters of UNOC.",
    ),
    "envelope/UNB/0001": ("Die Syntax-Kennung ist UNOC.", "The syntax identifier is UNOC."),
    "envelope/UNB/0002": ("Die Syntax-Version ist 3.", "The syntax version is 3."),
    "envelope/UNB/0004": (
        "Das UNB nennt den Absender, mit höchstens 35 Zeichen.",
        "The UNB names the sender, in at most 35 characters.",
    ),
    "envelope/UNB/0010": (
        "Das UNB nennt den Empfänger, mit höchstens 35 Zeichen.",
        "The UNB names the receiver, in at most 35 characters.",
    ),
    "envelope/UNB/0007": (
        "Der Qualifier einer MP-ID ist 500 (BDEW), 502 (DVGW) oder 14 (GS1).",
        "An id's qualifier is 500 (BDEW), 502 (DVGW) or 14 (GS1).",
    ),
    "envelope/UNB/0017": (
        "Das Datum der Erstellung hat die Form JJMMTT.",
        "The date of preparation has the form YYMMDD.",
    ),
    "envelope/UNB/0019": (
        "Die Uhrzeit der Erstellung hat die Form HHMM.",
        "The time of preparation has the form HHMM.",
    ),
    "envelope/UNB/0020": (
        "Die Datenaustauschreferenz hat 1 bis 14 Zeichen und soll keine Kleinbuchstaben enthalten.",
        "The interchange reference has 1 to 14 characters, and should have no small letters.",
    ),
    "envelope/UNB/0026": (
        "Wo das MIG eine Anwendungsreferenz verlangt, muss es einer seiner Codes sein.",
        "Where the MIG asks for an application reference, it must be one of its codes.",
    ),
    "envelope/UNB/0035": ("Das Test-Kennzeichen ist 1 oder leer.", "The test flag is 1 or empty."),
    "envelope/UNB/parts": (
        "Das UNB hat nicht mehr Datenelemente, als die Syntax erlaubt.",
        "The UNB has no more elements than the syntax allows.",
    ),
    "envelope/UNB/authentication": (
        "Der Absender muss der sein, den der Übertragungsweg nachgewiesen hat.",
        "The sender must be the one that the transport has proved.",
    ),
    "envelope/UNB/duplicate": (
        "Ein Absender darf eine Datenaustauschreferenz nur einmal verwenden.",
        "A sender may use an interchange reference only once.",
    ),
    "envelope/UNB/receiver": ("Der Empfänger muss eine unserer MP-IDs sein.", "The receiver must be one of our ids."),
    "envelope/UNB/sender": (
        "Wo die Einstellungen es verlangen, muss der Absender ein bekannter Partner sein.",
        "Where the settings ask for it, the sender must be a known partner.",
    ),
    "envelope/UNB/test": (
        "Eine Testdatei wird nur angenommen, wo die Einstellungen es erlauben.",
        "A test file is accepted only where the settings allow it.",
    ),
    "envelope/UNB/reply": (
        "Unter einer fremden MP-ID geht keine Antwort hinaus.",
        "No reply goes out under an id that is not ours.",
    ),
    "envelope/UNB/sparte": (
        "Ist unsere Sparte unbekannt, folgt die Antwort den Regeln für Strom.",
        "If our Sparte is unknown, the reply follows the rules for Strom.",
    ),
    "envelope/UNG": ("Nachrichten dürfen nicht mit UNG gruppiert sein.", "Messages may not be grouped with UNG."),
    "envelope/messages": (
        "Alle Nachrichten einer Datei haben denselben Typ. Manche Typen erlauben nur eine je Datei.",
        "All messages of a file are of one type. Some types allow only one in a file.",
    ),
    "envelope/UNH": (
        "Eine Datei hat mindestens eine Nachricht. Jede beginnt mit einem UNH, wie das MIG es beschreibt.",
        "A file has at least one message. Each starts with a UNH as the MIG describes it.",
    ),
    "envelope/UNH/0062": (
        "Die Nachrichtenreferenz hat 1 bis 14 Zeichen und ist in der Datei eindeutig.",
        "The message reference has 1 to 14 characters, and is unique in the file.",
    ),
    "envelope/UNH/0065": ("Das UNH nennt den Nachrichtentyp.", "The UNH names the type of message."),
    "envelope/UNH/0052": (
        "Die Versionsnummer des Nachrichtentyps ist die des MIG.",
        "The type's version number is that of the MIG.",
    ),
    "envelope/UNH/0054": (
        "Die Freigabenummer des Nachrichtentyps ist die des MIG.",
        "The type's release number is that of the MIG.",
    ),
    "envelope/UNH/0051": (
        "Die verwaltende Organisation ist die des MIG.",
        "The controlling agency is that of the MIG.",
    ),
    "envelope/UNH/0057": (
        "Die Version des MIG muss bekannt und in Kraft sein.",
        "The version of the MIG must be known and in force.",
    ),
    "envelope/UNH/superseded": (
        "Eine abgelöste Version des MIG führt zu einem Hinweis, wo die Einstellungen sie nicht ablehnen.",
        "A superseded version of the MIG gets a warning, unless the settings refuse it.",
    ),
    "envelope/UNH/parts": (
        "Das UNH hat nicht mehr Datenelemente, als das MIG erlaubt.",
        "The UNH has no more elements than the MIG allows.",
    ),
    "envelope/UNT": (
        "Jede Nachricht endet mit einem UNT, das nur zwei Datenelemente hat.",
        "Each message ends with a UNT, which has only two elements.",
    ),
    "envelope/UNT/0074": (
        "Das UNT nennt die Zahl der Segmente, UNH und UNT mitgezählt.",
        "The UNT gives the number of segments, with UNH and UNT.",
    ),
    "envelope/UNT/0062": ("Das UNT wiederholt die Referenz aus dem UNH.", "The UNT repeats the reference of the UNH."),
    "envelope/UNZ": (
        "Die Datei endet mit einem UNZ, das nur zwei Datenelemente hat.",
        "The file ends with a UNZ, which has only two elements.",
    ),
    "envelope/UNZ/0036": ("Das UNZ nennt die Zahl der Nachrichten.", "The UNZ gives the number of messages."),
    "envelope/UNZ/0020": ("Das UNZ wiederholt die Referenz aus dem UNB.", "The UNZ repeats the reference of the UNB."),
    "limits": (
        "Eine Lieferung muss die Obergrenzen aus den Einstellungen einhalten; der Name der Regel nennt die Grenze.",
        "A delivery must keep to the limits in the settings; the rule's name says which.",
    ),
    "request": (
        "Ein Auftrag des Fachsystems muss zum Schema seines Anwendungsfalls und zu den Einstellungen passen.",
        "A backend's request must suit the schema of its use case, and the settings.",
    ),
    "verdict": (
        "Eine Rückmeldung des Fachsystems muss einen bekannten Vorgang nennen, einmalig sein und gültige Codes haben.",
        "A backend's verdict must name a known Vorgang, be its only one, and have valid codes.",
    ),
    "verdict/backend": (
        "Das Fachsystem darf einen formal gültigen Vorgang ablehnen, etwa wegen einer unbekannten ID.",
        "A backend may refuse a Vorgang that is valid in form, for instance for an unknown id.",
    ),
}
"""A line also stands for the rules whose names go on from its own."""


class ErrorCode(NamedTuple):
    type: str
    code: str
    meaning: str
    """In English."""
    kinds: list[Kind]
    """The findings for which the adapter sends it."""


def general_rule(rule: str) -> str | None:
    """Give the name of the line that a rule stands on, if it is a general one."""
    parts = rule.split("/")
    names = ("/".join(parts[:count]) for count in range(len(parts), 0, -1))
    return next((name for name in names if name in GENERAL_RULES), None)


def error_codes(catalog: Catalog) -> Iterator[ErrorCode]:
    """List the codes of APERAK and CONTRL, each as the newest version that has it."""
    for message_type, element_id in (("APERAK", "9321"), ("CONTRL", "0085")):
        codes: dict[str, ErrorCode] = {}
        for profile in catalog.versions(message_type):
            elements = (each for row in profile.root.descendants() for each in row.elements if each.id == element_id)
            for code, entry in (item for each in elements for item in each.codes.items()):
                kinds = [kind for kind, sent in profile.reply_codes.items() if sent == code]
                codes[code] = ErrorCode(message_type, code, entry.name, kinds)
        yield from (codes[code] for code in sorted(codes, key=lambda each: each.zfill(3)))
