"""What the codes of a CONTRL or APERAK mean, in German. The profiles, the JSON and the ledger say it in English."""

MEANINGS = {
    # CONTRL
    "The file arrived, and its syntax is sound": "Die Datei ist angekommen und syntaktisch fehlerfrei",
    "Refused: the file has a fault of syntax": "Abgelehnt: Die Datei hat einen Syntaxfehler",
    "The syntax version or level is not supported": "Syntax-Version oder -Ebene wird nicht unterstützt",
    "The file names another receiver": "Die Datei nennt einen anderen Empfänger",
    "A value is invalid": "Ein Wert ist ungültig",
    "Something required is missing": "Eine erforderliche Angabe fehlt",
    "The segment may not stand at this place": "Das Segment ist an dieser Stelle nicht erlaubt",
    "There are too many elements or components": "Das Segment hat zu viele Bestandteile",
    "The decimal mark differs from the UNA": "Das Dezimalzeichen ist nicht das im UNA genannte",
    "The UNA names an invalid service character": "Das UNA nennt ein ungültiges Trennzeichen",
    "A character is outside the character set": "Ein Zeichen gehört nicht zum Zeichensatz",
    "A service character is invalid": "Ein Trennzeichen ist ungültig",
    "The sender is unknown": "Der Absender ist unbekannt",
    "Test files are not supported": "Testdateien werden nicht unterstützt",
    "It is a duplicate": "Es handelt sich um ein Duplikat",
    "The references of header and trailer differ": "Die Referenzen in Kopf- und Endesegment stimmen nicht überein",
    "The count in the trailer is wrong": "Der Zähler im Endesegment ist falsch",
    "The file holds no message": "Die Datei enthält keine Nachricht",
    "A segment is repeated too often": "Ein Segment wird zu oft wiederholt",
    "A group is repeated too often": "Eine Segmentgruppe wird zu oft wiederholt",
    "The kind of character is wrong": "Die Zeichenart ist falsch",
    "There is no digit before the decimal mark": "Vor dem Dezimalzeichen fehlt eine Ziffer",
    "An element is too long": "Ein Datenelement ist zu lang",
    "An element is too short": "Ein Datenelement ist zu kurz",
    # APERAK
    "The Vorgang was accepted": "Der Vorgang wurde angenommen",
    "Refused: it cannot be processed": "Abgelehnt: nicht verarbeitbar",
    "Refused: the file breaks the model": "Abgelehnt: Die Datei hat einen Modellfehler",
    "The receiver does not know the MP-ID": "Der Empfänger kennt die MP-ID nicht",
    "The receiver already has a file with this reference": "Der Empfänger hat schon eine Datei mit dieser Referenz",
    "The id is unknown": "Die ID ist unbekannt",
    "The object was not found in the receiver's system": "Das Objekt wurde im IT-System nicht gefunden",
    "The object is not unique in the receiver's system": "Das Objekt ist im IT-System nicht eindeutig",
    "The object has left the grid area": "Das Objekt liegt nicht mehr im Netzgebiet",
    "The sender is not assigned to the object at that time": "Der Absender ist dem Objekt zu der Zeit nicht zugeordnet",
    "The receiver is not assigned to the object at that time": (
        "Der Empfänger ist dem Objekt zu der Zeit nicht zugeordnet"
    ),
    "The device number is not known at that time": "Die Gerätenummer ist zu der Zeit nicht bekannt",
    "The OBIS code is not known at that time": "Die OBIS-Kennzahl ist zu der Zeit nicht bekannt",
    "A reference inside the Vorgang is wrong": "Eine Referenz innerhalb des Vorgangs ist fehlerhaft",
    "The assignment tuple is unknown": "Das Zuordnungs-Tupel ist unbekannt",
    "The sender is not assigned to the tuple at that time": "Der Absender ist dem Tupel zu der Zeit nicht zugeordnet",
    "The receiver is not assigned to the tuple at that time": (
        "Der Empfänger ist dem Tupel zu der Zeit nicht zugeordnet"
    ),
    "The meter reading has too many digits before the decimal mark": "Der Zählwert hat zu viele Vorkommastellen",
    "Something that the use case requires is missing": "Eine für diesen Anwendungsfall erforderliche Angabe fehlt",
    "The time series is incomplete": "Die Zeitreihe ist unvollständig",
    "The receiver does not process this use case in its role": (
        "Der Empfänger verarbeitet diesen Anwendungsfall in seiner Marktrolle nicht"
    ),
    "The Vorgang that is referred to is unknown": "Der referenzierte Vorgang ist unbekannt",
    "An interval is negative or empty": "Ein Zeitintervall ist negativ oder leer",
    "A value does not have the required format": "Ein Wert hat nicht das erforderliche Format",
    "The sender may not send this use case in its role": (
        "Der Absender darf diesen Anwendungsfall in seiner Marktrolle nicht senden"
    ),
    "There are more codes than the package allows": "Es sind mehr Codes angegeben, als das Paket erlaubt",
    "The code is not allowed here": "Der Code ist an dieser Stelle nicht erlaubt",
    "A segment or group is repeated too often": "Ein Segment oder eine Segmentgruppe wird zu oft wiederholt",
    "A time is implausible": "Eine Zeitangabe ist nicht plausibel",
    "The configuration id is not known at that time": "Die Konfigurations-ID ist zu der Zeit nicht bekannt",
    "The Vorgang is not allowed for an object with this property": (
        "Der Vorgang ist für ein Objekt mit dieser Eigenschaft nicht erlaubt"
    ),
    "A property of the object differs from what the Vorgang says": (
        "Eine Eigenschaft des Objekts weicht von der Angabe im Vorgang ab"
    ),
}


def in_german(text: str) -> str:
    """For a code's meaning, after which the partner's own words may follow. Any other text stays as it is."""
    if text in MEANINGS:
        return MEANINGS[text]
    meaning, colon, words = text.partition(": ")
    return f"{MEANINGS.get(meaning, meaning)}{colon}{words}"
