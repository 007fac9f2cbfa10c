"""A small invented message type, whose cells and conditions each test writes for itself."""

from edi_codecs.conditions.scope import Facts
from edi_codecs.decoding.interchange import read_alone
from edi_codecs.profiles.catalog import Catalog
from edi_codecs.syntax.envelope import read_own
from edi_codecs.verification import verify_profile
from tests.samples import RECEIVER, SENDER

PROFILE = """
[profile]
message: SAMPLE:D:20B:UN:1.0
fields: overlay
[use cases]
99001 Beispiel
[conditions]
{conditions}
[structure]
BGM M 1 Beginn | *: Muss
  2 C002 R
  2.1 1001 R an..3
    = Z01 Eins | *: X
    = Z02 Zwei | *: X
  3 C106 R
  3.1 1004 R an..35 | *: X
RFF M 1 Prüfidentifikator | *: Muss
  2 C506 M
  2.1 1153 M an..3
    = Z13 Prüfidentifikator | *: X
  2.2 1154 R n5
    = 99001 Beispiel | *: X
FTX D 9 Text | *: {ftx}
  2 4451 M an..3
    = AAA Erster | *: {code}
    = BBB Zweiter | *: X
  3 C108 R
  3.1 4440 M an..70 | *: {text}
LOC D 99 Lokation | *: Kann
  2 3227 M an..3
    = Z16 Marktlokation | *: X
  3 C517 R
  3.1 3225 R an..35 | *: X
SG8 D 99999 | *: {seq}
  SEQ M 1 Daten
    2 1229 R an..3
      = Z01 Erste | *: X
      = Z02 Zweite | *: X
  RFF D 1 Referenz | *: {rff}
    2 C506 M
    2.1 1153 M an..3
      = Z18 Marktlokation | *: X
    2.2 1154 R an..35 | *: {reference}
  CCI D 1 Erstes Merkmal | *: Kann
    2 7059 N an..3
    3 C502 N
    3.1 6313 N an..3
    4 C240 R
    4.1 7037 M an..17
      = Z86 Erstes | *: X
  CCI D 1 Zweites Merkmal | *: Kann
    2 7059 N an..3
    3 C502 N
    3.1 6313 N an..3
    4 C240 R
    4.1 7037 M an..17
      = Z87 Zweites | *: X
MOA D 1 Summe | *: {moa}
  2 C516 M
  2.1 5025 M an..3
    = 9 Betrag | *: X
  2.2 5004 R n..35 | *: X
"""
OVERLAY = """
[fields]
UNH @vorgang
BGM .
RFF+Z13 . 1154=@use-case
FTX texts[]
LOC locations[]
SEQ data[]
  RFF+Z18 . 1154=reference
  CCI+++Z86 first
  CCI+++Z87 second
MOA+9 . 5004=total
"""
CELLS = {"ftx": "Kann", "code": "X", "text": "X", "seq": "Kann", "rff": "Kann", "reference": "X", "moa": "Kann"}


class Invented:
    """Raises ProfileError, as loading a user's profile does."""

    def __init__(self, folder, conditions="", **cells):
        (folder / "sample.profile").write_text(PROFILE.format(conditions=conditions, **CELLS | cells), "utf-8")
        (folder / "sample.overlay").write_text(OVERLAY)
        self.catalog = Catalog(folder)
        self.profile = self.catalog.find("SAMPLE", "1.0")
        verify_profile(self.profile, self.catalog)

    def read(self, body, document="Z01", **facts):
        segments = ["UNH+1+SAMPLE:D:20B:UN:1.0", f"BGM+{document}+D1", "RFF+Z13:99001", *body.split()]
        segments.append(f"UNT+{len(segments) + 1}+1")
        text = "'".join([f"UNA:+.? 'UNB+UNOC:3+{SENDER}:500+{RECEIVER}:500+261115:0931+R", *segments, "UNZ+1+R'"])
        return read_alone(read_own(text.encode()), self.catalog, lambda message: self.profile, Facts(**facts))

    def kinds(self, body, document="Z01", **facts):
        """Of all findings and warnings. The body's segments are separated by blanks."""
        read = self.read(body, document, **facts)
        return [finding.kind.value for finding in (*read.all_findings(), *read.warnings)]
