# The MIG of 1.0c was not at hand. The structure is that of MIG 1.0a, with SG5 as the AHB has it.
# The AHB has no format conditions, so any location and any offset are sound. Format 203 is German legal time.
# As a mark on a code, O means at least one of them, each once.

[profile]
message: INSRPT:D:10A:UN:1.0c
source: BDEW, INSRPT AHB 1.1e (2017-04-01) on MIG 1.0a (2014-04-01)
in force: retired
messages per file: 1
answered by: 2.0c
fields: overlay

[use cases]
23001 Störungsmeldung                 | from: LF NB | to: MSB
23003 Ablehnung der Störungsmeldung   | from: MSB | to: LF NB
23004 Bestätigung der Störungsmeldung | from: MSB | to: LF NB
23005 Informationsmeldung: Störung    | from: MSB | to: NB
23008 Ergebnisbericht                 | from: MSB | to: LF NB
23009 Informationsmeldung: Behebung   | from: MSB | to: NB

[conditions]
[1] if unknowable sender | The customer told the sender of the fault. \
    de: Wenn der Kunde dem Absender die Störung gemeldet hat.
[2] if has STS+Z06+Z10+ZC1 in SG7 | This position reports a fault that cannot be mended (STS+Z06+Z10+ZC1). \
    de: Wenn diese Position eine Störung meldet, die sich nicht beheben lässt (STS+Z06+Z10+ZC1).
[3] if unknowable sender | The sender has this time. \
    de: Wenn dem Absender dieser Zeitpunkt vorliegt.
[500] hint | The Vorgangsnummer of the confirmation. \
    de: Die Vorgangsnummer der Bestätigung.
[501] hint | The Vorgangsnummer of the information on the fault. \
    de: Die Vorgangsnummer der Informationsmeldung zur Störung.
[503] hint | One position reports the fault. \
    de: Eine Position meldet die Störung.
[504] hint | One position reports that it was mended. \
    de: Eine Position meldet ihre Behebung.
[505] hint | Where the device was not faulty, one position says so. \
    de: War das Gerät nicht gestört, meldet das eine einzige Position.
[506] hint | For a fault that the MSB, through no fault of its own, cannot mend by itself. \
    de: Für eine Störung, die der MSB ohne eigenes Verschulden nicht selbst beheben kann.
[507] hint | FTX+AAO names what keeps the MSB from mending it. \
    de: FTX+AAO nennt, was den MSB an der Behebung hindert.
[508] hint | A Vorgangsnummer from DOC. \
    de: Eine Vorgangsnummer aus DOC.
[509] hint | The id of the Messlokation. \
    de: Die ID der Messlokation.

[structure]
# UNH and UNT belong to the envelope. The AHB lists a repeated element once; its later places are optional here.
BGM M 1 Beginn der Nachricht                                 | *: Muss
  2 C002 R
  2.1 1001 R an..3
    = 4 Prüfbericht                                          | *: X
  3 C106 R
  3.1 1004 R an..70                                          | *: X

DTM R 1 Dokumentendatum                                      | *: Muss
  2 C507 M
  2.1 2005 M an..3
    = 137 Dokumenten-/Nachrichtendatum/-zeit                 | *: X
  2.2 2380 R an..35                                          | *: X
  2.3 2379 R an..3
    = 203 CCYYMMDDHHMM                                       | *: X

SG2 R 1                                                      | *: Muss
  NAD M 1 MP-ID Empfänger
    2 3035 M an..3
      = MR Nachrichtenempfänger                              | *: X
    3 C082 R
    3.1 3039 M an..35                                        | *: X
    3.2 1131 N an..17
    3.3 3055 R an..3
      = 9 GS1                                                | *: X
      = 293 BDEW                                             | *: X
      = 305 ETSO                                             | *: X
      = 321 EASEE-gas                                        | *: X
      = 332 DVGW                                             | *: X

SG2 R 1                                                      | *: Muss
  NAD M 1 MP-ID Absender
    2 3035 M an..3
      = MS Dokumenten-/Nachrichtenaussteller bzw. -absender  | *: X
    3 C082 R
    3.1 3039 M an..35                                        | *: X
    3.2 1131 N an..17
    3.3 3055 R an..3
      = 9 GS1                                                | *: X
      = 293 BDEW                                             | *: X
      = 305 ETSO                                             | *: X
      = 321 EASEE-gas                                        | *: X
      = 332 DVGW                                             | *: X

SG3 M 99                                                     | *: Muss
  DOC M 1 Dokument-/Nachricht-Einzelheiten
    2 C002 M
    2.1 1001 R an..3
      = 21 Anfrage                                           | 23001: X
      = 22 Antwort auf Anfrage                               | 23003 23004: X
      = 23 Statusinformationen                               | 23005: X
      = 293 Prüfbericht                                      | 23008 23009: X
    3 C503 R
    3.1 1004 R an..70                                        | *: X

  SG4 R 1                                                    | *: Muss
    RFF M 1 Prüfidentifikator
      2 C506 M
      2.1 1153 M an..3
        = Z13 Prüfidentifikator                              | *: X
      2.2 1154 R n5
        = 23001                                              | 23001: X
        = 23003                                              | 23003: X
        = 23004                                              | 23004: X
        = 23005                                              | 23005: X
        = 23008                                              | 23008: X
        = 23009                                              | 23009: X

  SG4 D 1                                                    | 23003 23004 23008 23009: Muss
    RFF M 1 Referenzangaben
      2 C506 M
      2.1 1153 M an..3
        = AAV Nummer der Anfrage                             | 23003 23004: X
        = TN Transaktions-Referenznummer                     | 23008 23009: X
      2.2 1154 R an..70                                      | *: X | 23008: X [500] | 23009: X [501] U [508]

  # The MIG of 1.0a has status R here, but the AHB asks for the group in 23001 only.
  SG5 D 1                                                    | 23001: Muss
    NAD M 1 Ansprechpartner beim Nachrichtenabsender
      2 3035 M an..3
        = MS Dokumenten-/Nachrichtenaussteller bzw. -absender | *: X
      3 C082 D
      3.1 3039 M an..35                                      | *: X
      3.2 1131 N an..17
      3.3 3055 R an..3
        = 9 GS1                                              | *: X
        = 293 BDEW                                           | *: X
        = 305 ETSO                                           | *: X
        = 321 EASEE-gas                                      | *: X
        = 332 DVGW                                           | *: X

    SG6 R 1                                                  | *: Muss
      CTA M 1 Ansprechpartner
        2 3139 R an..3
          = IC Informationskontakt                           | *: X
        3 C056 R
        3.1 3413 N an..17
        3.2 3412 R an..256                                   | *: X
      COM R 5 Kommunikationsverbindung                       | *: Muss
        2 C076 M
        2.1 3148 M an..512                                   | *: X
        2.2 3155 M an..3
          = EM E-Mail                                        | *: O
          = FX Telefax                                       | *: O
          = TE Telefon                                       | *: O
          = AJ weiteres Telefon                              | *: O
          = AL Handy                                         | *: O

  SG5 D 1                                                    | 23001: Soll [1]
    NAD M 1 Ansprechpartner beim Kunden
      2 3035 M an..3
        = CC Anspruchsteller                                 | *: X

    SG6 R 1                                                  | *: Muss
      CTA M 1 Ansprechpartner
        2 3139 R an..3
          = IC Informationskontakt                           | *: X
        3 C056 R
        3.1 3413 N an..17
        3.2 3412 R an..256                                   | *: X
      COM R 5 Kommunikationsverbindung                       | *: Muss
        2 C076 M
        2.1 3148 M an..512                                   | *: X
        2.2 3155 M an..3
          = EM E-Mail                                        | *: O
          = FX Telefax                                       | *: O
          = TE Telefon                                       | *: O
          = AJ weiteres Telefon                              | *: O
          = AL Handy                                         | *: O

  SG7 R 999                                                  | *: Muss | 23008: Muss ([503] U [504]) X [505]
    LIN M 1 Positionsdaten
      2 1082 R n..6                                          | *: X
    # The scan has lost the status for 23008. The change log of AHB 1.1g gives it.
    DTM D 1 Zeitpunkt zu dem der Geräte-Status ermittelt wurde | 23008 23009: Soll [3]
      2 C507 M
      2.1 2005 M an..3
        = 9 Bearbeitungs-/Verarbeitungsdatum/-zeit           | *: X
      2.2 2380 R an..35                                      | *: X
      2.3 2379 R an..3
        = 102 CCYYMMDD                                       | *: X
        = 303 CCYYMMDDHHMMZZZ                                | *: X
    DTM D 1 Beginn des Geräte-Status                         | *: Kann
      2 C507 M
      2.1 2005 M an..3
        = 163 Verarbeitung, Beginndatum/-zeit                | *: X
      2.2 2380 R an..35                                      | *: X
      2.3 2379 R an..3
        = 102 CCYYMMDD                                       | *: X
        = 303 CCYYMMDDHHMMZZZ                                | *: X
    DTM D 1 Ende des Geräte-Status                           | 23008 23009: Muss
      2 C507 M
      2.1 2005 M an..3
        = 164 Verarbeitung, Endedatum/-zeit                  | *: X
      2.2 2380 R an..35                                      | *: X
      2.3 2379 R an..3
        = 102 CCYYMMDD                                       | *: X
        = 303 CCYYMMDDHHMMZZZ                                | *: X
    DTM D 1 Ende des Zustands                                | 23004 23005: Muss
      2 C507 M
      2.1 2005 M an..3
        = 292 geplantes Ende                                 | *: X
      2.2 2380 R an..35                                      | *: X
      2.3 2379 R an..3
        = 102 CCYYMMDD                                       | *: X
        = 303 CCYYMMDDHHMMZZZ                                | *: X
    STS D 1 Gerätestatus                                     | 23001 23004 23005 23008 23009: Muss
      2 C601 R
      2.1 9015 M an..3
        = Z06 Gerätestatus                                   | *: X
      3 C555 R
      # U asks for both codes across the positions, but the hints let a single position stand.
      3.1 4405 M an..3
        = Z09 störungsfrei                                   | 23008: U | 23009: X
        = Z10 gestört                                        | 23004 23005 23009: X | 23008: U ([503] U [504]) X [505]
        = Z11 festgestellte Störung                          | 23001: X
        = Z12 vermutete Störung                              | 23001: X
      4 C556 D
      4.1 9013 M an..3
        = Z75 Kommunikationsstörung                          | 23008 23009: X
        = Z78 Gerätewechsel                                  | 23008 23009: X
        = Z81 Messeinrichtung gestört/defekt                 | 23008 23009: X
        = ZB8 keine Störung feststellbar                     | 23008 23009: X
        = ZC1 Störungsbehebung nicht möglich                 | 23008 23009: X [506] U [507]
    STS D 1 Antwortstatus                                    | 23003 23004: Muss
      2 C601 R
      2.1 9015 M an..3
        = E01 Status der Antwort                             | *: X
      3 C555 N
      3.1 4405 N an..3
      4 C556 R
      4.1 9013 M an..3
        = E15 Zustimmung ohne Korrekturen                    | 23004: X
        = Z29 Ablehnung (kein Vertragsverhältnis mehr vorhanden) | 23003: X
        = ZB8 keine Störung feststellbar                     | 23003: X
    FTX O 1 Freier Text                                      | 23001 23004 23005: Kann | 23008 23009: Muss [2]
      2 4451 M an..3
        = AAO Fehlerbeschreibung (Freier Text)               | 23004 23005 23008 23009: X
        = ACD Begründung                                     | 23001: X
      3 4453 N an..3
      4 C107 N
      4.1 4441 N an..17
      5 C108 R
      5.1 4440 M an..512                                     | *: X
      5.2 4440 O an..512                                     | *: K
      5.3 4440 O an..512                                     | *: K
      5.4 4440 O an..512                                     | *: K
      5.5 4440 O an..512                                     | *: K

    SG8 R 1                                                  | *: Muss
      NAD M 1 Messlokation
        2 3035 M an..3
          = DP Lieferanschrift                               | *: X
      LOC R 1 Meldepunkt                                     | *: Muss
        2 3227 M an..3
          = 172 Meldepunkt                                   | *: X
        3 C517 R
        3.1 3225 R an..35                                    | *: X [509]
