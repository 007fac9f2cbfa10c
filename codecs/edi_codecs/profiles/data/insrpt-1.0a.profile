# This version has no AHB. The cells put the remarks of its MIG into the AHB's language, under numbers of our own.
# The MIG lists no Prüfidentifikatoren, so 23001 to 23010 are accepted, all under the same rules.
# Format 203 is German legal time.

[profile]
message: INSRPT:D:10A:UN:1.0a
source: BDEW, INSRPT MIG 1.0a (2014-04-01)
in force: retired
messages per file: 1
answered by: 2.0c
fields: overlay

[use cases]
23001 Störungsmeldung
23002 (no document at hand names it)
23003 Ablehnung der Störungsmeldung
23004 Bestätigung der Störungsmeldung
23005 Informationsmeldung an den NB: Störung
23006 Informationsmeldung an den MDL: Störung
23007 (no document at hand names it)
23008 Ergebnisbericht
23009 Informationsmeldung an den NB: Behebung
23010 Informationsmeldung an den MDL: Behebung

[conditions]
[1] if has DOC+21 in SG3 | The Vorgang is a Störungsmeldung (DOC+21). \
    de: Wenn der Vorgang eine Störungsmeldung ist (DOC+21).
[2] if has STS+Z06++ZC1 in SG7 | This position reports a fault that cannot be mended (ZC1). \
    de: Wenn diese Position eine Störung meldet, die sich nicht beheben lässt (ZC1).
[3] if lacks DOC+21 in SG3 | The Vorgang is no Störungsmeldung (DOC+21). \
    de: Wenn der Vorgang keine Störungsmeldung (DOC+21) ist.
[4] if receiver is of sparte gas | The Sparte is Gas; Strom uses only the agencies 9 and 293. \
    de: Wenn die Sparte Gas ist; Strom verwendet nur die Codevergabestellen 9 und 293.
[5] if lacks DOC+22 in SG3 or lacks STS+E01 in SG3
    | The Vorgang is no refusal, which the MIG knows by DOC+22 with STS+E01. \
      de: Wenn der Vorgang keine Ablehnung ist, die das MIG an DOC+22 mit STS+E01 erkennt.
[6] if has DOC+22 in SG3 | The Vorgang is an answer (DOC+22). \
    de: Wenn der Vorgang eine Antwort ist (DOC+22).
[911] must value is in format consecutive | Each Vorgang must count its positions 1, 2, 3 and so on. \
    de: Die Positionen jedes Vorgangs müssen ab 1 fortlaufend nummeriert sein.
[1P] always | Each kind of address may occur once. \
    de: Jede Art von Kommunikationsadresse darf einmal vorkommen.

[structure]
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
      = 305 ETSO                                             | *: X [4]
      = 321 EASEE-gas                                        | *: X [4]
      = 332 DVGW                                             | *: X [4]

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
      = 305 ETSO                                             | *: X [4]
      = 321 EASEE-gas                                        | *: X [4]
      = 332 DVGW                                             | *: X [4]

SG3 M 99                                                     | *: Muss
  DOC M 1 Dokument-/Nachricht-Einzelheiten
    2 C002 M
    2.1 1001 R an..3
      = 21 Anfrage                                           | *: X
      = 22 Antwort auf Anfrage                               | *: X
      = 23 Statusinformationen                               | *: X
      = 293 Prüfbericht                                      | *: X
    3 C503 R
    3.1 1004 R an..70                                        | *: X

  SG4 R 1                                                    | *: Muss
    RFF M 1 Prüfidentifikator
      2 C506 M
      2.1 1153 M an..3
        = Z13 Prüfidentifikator                              | *: X
      2.2 1154 R n5
        = 23001                                              | 23001: X
        = 23002                                              | 23002: X
        = 23003                                              | 23003: X
        = 23004                                              | 23004: X
        = 23005                                              | 23005: X
        = 23006                                              | 23006: X
        = 23007                                              | 23007: X
        = 23008                                              | 23008: X
        = 23009                                              | 23009: X
        = 23010                                              | 23010: X

  SG4 D 1                                                    | *: Kann
    RFF M 1 Referenzangaben
      2 C506 M
      2.1 1153 M an..3
        = AAV Nummer der Anfrage                             | *: X
        = TN Transaktions-Referenznummer                     | *: X
      2.2 1154 R an..70                                      | *: X

  # The MIG has status R, but its remark ties the group to the Störungsmeldung.
  SG5 D 1                                                    | *: Muss [1] Kann
    NAD M 1 Ansprechpartner beim Nachrichtenabsender
      2 3035 M an..3
        = MS Dokumenten-/Nachrichtenaussteller bzw. -absender | *: X
      3 C082 D
      3.1 3039 M an..35                                      | *: K
      3.2 1131 N an..17
      3.3 3055 R an..3
        = 9 GS1                                              | *: K
        = 293 BDEW                                           | *: K
        = 305 ETSO                                           | *: K [4]
        = 321 EASEE-gas                                      | *: K [4]
        = 332 DVGW                                           | *: K [4]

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
          = EM E-Mail                                        | *: X [1P0..1]
          = FX Telefax                                       | *: X [1P0..1]
          = TE Telefon                                       | *: X [1P0..1]
          = AJ weiteres Telefon                              | *: X [1P0..1]
          = AL Handy                                         | *: X [1P0..1]

  SG5 D 1                                                    | *: Kann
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
          = EM E-Mail                                        | *: X [1P0..1]
          = FX Telefax                                       | *: X [1P0..1]
          = TE Telefon                                       | *: X [1P0..1]
          = AJ weiteres Telefon                              | *: X [1P0..1]
          = AL Handy                                         | *: X [1P0..1]

  SG7 R 999                                                  | *: Muss
    LIN M 1 Positionsdaten
      2 1082 R n..6                                          | *: X [911]
    DTM D 1 Zeitpunkt zu dem der Geräte-Status ermittelt wurde | *: Kann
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
    DTM D 1 Ende des Geräte-Status                           | *: Kann
      2 C507 M
      2.1 2005 M an..3
        = 164 Verarbeitung, Endedatum/-zeit                  | *: X
      2.2 2380 R an..35                                      | *: X
      2.3 2379 R an..3
        = 102 CCYYMMDD                                       | *: X
        = 303 CCYYMMDDHHMMZZZ                                | *: X
    DTM D 1 Ende des Zustands                                | *: Kann
      2 C507 M
      2.1 2005 M an..3
        = 292 geplantes Ende                                 | *: X
      2.2 2380 R an..35                                      | *: X
      2.3 2379 R an..3
        = 102 CCYYMMDD                                       | *: X
        = 303 CCYYMMDDHHMMZZZ                                | *: X
    STS D 1 Gerätestatus                                     | *: Muss [5] Kann
      2 C601 R
      2.1 9015 M an..3
        = Z06 Gerätestatus                                   | *: X
      3 C555 R
      3.1 4405 M an..3
        = Z09 störungsfrei                                   | *: X
        = Z10 gestört                                        | *: X
        = Z11 festgestellte Störung                          | *: X
        = Z12 vermutete Störung                              | *: X
      4 C556 D
      4.1 9013 M an..3
        = Z75 Kommunikationsstörung                          | *: K
        = Z78 Gerätewechsel                                  | *: K
        = Z81 Messeinrichtung gestört/defekt                 | *: K
        = ZB8 keine Störung feststellbar                     | *: K
        = ZC1 Störungsbehebung nicht möglich                 | *: K
    STS D 1 Antwortstatus                                    | *: Kann [6]
      2 C601 R
      2.1 9015 M an..3
        = E01 Status der Antwort                             | *: X
      3 C555 N
      3.1 4405 N an..3
      4 C556 R
      4.1 9013 M an..3
        = E15 Zustimmung ohne Korrekturen                    | *: X
        = Z29 Ablehnung (kein Vertragsverhältnis mehr vorhanden) | *: X
        = ZB8 keine Störung feststellbar                     | *: X
    FTX O 1 Freier Text                                      | *: Muss [2] Kann
      2 4451 M an..3
        = AAO Fehlerbeschreibung (Freier Text)               | *: X [3]
        = ACD Begründung                                     | *: X [1]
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
      NAD M 1 Zählpunkt
        2 3035 M an..3
          = DP Lieferanschrift                               | *: X
      LOC R 1 Zählpunkt                                      | *: Muss
        2 3227 M an..3
          = 172 Zählpunkt                                    | *: X
        3 C517 R
        3.1 3225 R an..35                                    | *: X
