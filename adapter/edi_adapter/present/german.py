"""Findings in German, for clerks and their partners. Programs and the JSON get the English text."""

from edi_codecs.engine import PARTNER_SENTENCES, Finding, Kind, quoted

SENTENCES = PARTNER_SENTENCES | {
    Kind.NOT_EDIFACT: "Die Datei ist kein EDIFACT",
    Kind.LIMIT_EXCEEDED: "Die Datei überschreitet eine eingestellte Obergrenze",
    Kind.SENDER_NOT_AUTHENTICATED: "Der Absender im UNB ist nicht der, den der Übertragungsweg nachgewiesen hat",
    Kind.SERVICE_CHARACTER: "Die Trennzeichen im UNA sind nicht verwendbar",
    Kind.SYNTAX_VERSION: "Syntax-Kennung oder Syntax-Version wird nicht unterstützt",
    Kind.INVALID_VALUE: "Der Wert ist ungültig",
    Kind.UNKNOWN_VERSION: "Die Version der Nachricht ist unbekannt oder nicht in Kraft",
    Kind.WRONG_RECEIVER: "Die Datei ist an einen anderen Empfänger gerichtet",
    Kind.UNKNOWN_SENDER: "Der Absender ist nicht bekannt",
    Kind.TEST_FILE: "Die Datei ist als Test gekennzeichnet",
    Kind.DUPLICATE_FILE: "Eine frühere Datei hatte schon diese Datenaustauschreferenz",
    Kind.DUPLICATE_MESSAGE: "Die Nachrichtenreferenz kommt in der Datei mehrfach vor",
    Kind.REFERENCE_MISMATCH: "Die Referenzen in Kopf- und Endesegment stimmen nicht überein",
    Kind.COUNT_MISMATCH: "Der Zähler im Endesegment stimmt nicht mit der tatsächlichen Anzahl überein",
    Kind.NO_MESSAGE: "Die Datei enthält keine Nachricht",
    Kind.ENVELOPE_INCOMPLETE: "Ein Kopf- oder Endesegment fehlt oder ist unvollständig",
    Kind.ENVELOPE_TOO_LONG: "Ein Wert im Kopf- oder Endesegment ist zu lang",
    Kind.MISSING: "Eine Angabe fehlt, die das MIG verlangt",
    Kind.UNEXPECTED_SEGMENT: "Das Segment ist an dieser Stelle nicht erlaubt",
    Kind.TOO_MANY_PARTS: "Das Segment hat mehr Datenelemente, als das MIG erlaubt",
    Kind.SEGMENT_REPEATED: "Das Segment kommt öfter vor, als das MIG erlaubt",
    Kind.GROUP_REPEATED: "Die Segmentgruppe kommt öfter vor, als das MIG erlaubt",
    Kind.UNKNOWN_CODE: "Das MIG kennt den Code an dieser Stelle nicht",
    Kind.BAD_DATE: "Die Zeitangabe passt nicht zu ihrem Format, oder es gibt sie nicht",
    Kind.INVALID_CHARACTER: "Der Wert enthält ein Zeichen, das der Zeichensatz UNOC nicht hat",
    Kind.CHARACTER_TYPE: "Der Wert hat Buchstaben, wo Ziffern stehen müssen, oder umgekehrt",
    Kind.DECIMAL_MARK: "Das Dezimalzeichen ist nicht das im UNA genannte",
    Kind.NO_LEADING_DIGIT: "Vor dem Dezimalzeichen fehlt eine Ziffer",
    Kind.TOO_LONG: "Der Wert ist zu lang",
    Kind.TOO_SHORT: "Der Wert ist zu kurz",
    Kind.REQUIRED: "Eine Angabe fehlt, die das AHB in diesem Anwendungsfall verlangt",
    Kind.CODE_NOT_ALLOWED: "Der Wert ist in diesem Anwendungsfall an dieser Stelle nicht erlaubt",
    Kind.BAD_REQUEST: "Der Auftrag des Fachsystems ist fehlerhaft",
    Kind.BACKEND_REFUSAL: "Das Fachsystem hat den Vorgang abgelehnt",
    Kind.IGNORED: "Der Anwendungsfall sieht die Angabe nicht vor; sie wird nicht ausgewertet",
    Kind.ENCODING: "Zeichensatz oder Freigabezeichen sind nicht wie vorgeschrieben verwendet",
    Kind.ANSWER_CODE: "Der Antwortcode passt nicht zu unserer Fassung des Entscheidungsbaums",
    Kind.CODE_LIST: "Die Angabe passt nicht zu unserer Fassung einer Codeliste des BDEW",
    Kind.DIRECTION: "Der Anwendungsfall wird zwischen diesen Marktrollen nicht ausgetauscht",
    Kind.REPEATED_ID: "Die Nummer kommt in der Datei mehrfach vor",
    Kind.ASSUMED_SPARTE: "Die Sparte des Empfängers ist unbekannt; die Antwort folgt den Regeln für Strom",
    Kind.IRREGULAR_SERIES: "Die Zeitreihe hat eine Lücke, eine Überlappung oder eine andere Unregelmäßigkeit",
    Kind.INCONSISTENT: "Die Angaben widersprechen einander",
    Kind.DOUBTFUL: "Der Wert verletzt eine Regel, von der sich nicht entscheiden lässt, ob sie hier gilt",
    Kind.SUPERSEDED_VERSION: "Die Version der Nachricht ist nicht die heute gültige",
    Kind.REPLY_HELD_BACK: "Die Antwort wurde zurückgehalten, weil sie unter einer fremden MP-ID hinausginge",
}
_WITH_CODES = (Kind.UNKNOWN_CODE, Kind.UNKNOWN_VERSION, Kind.UNEXPECTED_SEGMENT, Kind.CODE_NOT_ALLOWED)
_WITH_FORMAT = (Kind.TOO_LONG, Kind.TOO_SHORT, Kind.CHARACTER_TYPE, Kind.BAD_DATE)
_TOLD_AS_IT_IS = (Kind.BACKEND_REFUSAL, Kind.INCOMPLETE_SERIES)


def sentence_of(finding: Finding, *, quoting: bool = True) -> str:
    """Without `quoting` it holds nothing of the file, and so fits all findings of one rule."""
    text, expected = SENTENCES[finding.kind], finding.partner_text or ""
    if place := finding.name or finding.service_tag or finding.field:
        text = f"{place}: {text}"
    if quoting and finding.value:
        text += f" („{quoted(finding.value)[1:-1]}“)"
    # What `allowed` says of a condition is English, and then the partner's text has the same in German.
    if expected.startswith("Erwartet") or (quoting and expected and finding.kind in _TOLD_AS_IT_IS):
        text += f". {expected.rstrip('.')}"
    elif finding.allowed and finding.kind in _WITH_FORMAT:
        text += f". Format: {finding.allowed}"
    elif finding.allowed and finding.allowed != "no code" and finding.kind in _WITH_CODES:
        text += "" if finding.allowed.endswith(".") else f". Erlaubt: {finding.allowed}"
    return f"{text}."
