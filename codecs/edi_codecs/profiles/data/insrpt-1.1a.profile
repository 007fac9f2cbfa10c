[profile]
message: INSRPT:D:10A:UN:1.1a
source: BDEW, INSRPT MIG 1.1a (2024-07-26) and AHB 1.1g (consolidated 2025-12-11)
messages per file: 1
fields: overlay

[use cases]
23001 Störungsmeldung                                      | from: LF NB MSB | to: MSB
23003 Ablehnung der Störungsmeldung                        | from: MSB | to: LF NB MSB
23004 Bestätigung der Störungsmeldung                      | from: MSB | to: LF NB MSB
23005 Informationsmeldung: Störung an der Messlokation     | from: MSB | to: NB/gas MSB/strom
23008 Ergebnisbericht                                      | from: MSB | to: LF NB MSB
23009 Informationsmeldung: Behebung an der Messlokation    | from: MSB | to: NB/gas MSB/strom
23011 Informationsmeldung: Störung für die Marktlokation   | from: MSB | to: NB LF ÜNB
23012 Informationsmeldung: Behebung für die Marktlokation  | from: MSB | to: NB LF ÜNB

[wordings]
1:56a18c 2:fb81cc 3:5542cd 4:20da87 5:546692 6:492dce 7:60fa91 8:670894 9:976410 10:cb9610 11:28af38 12:8c20b6 13:90c613
14:074a92 494:9985c9 495:220cf3 908:a3b7d2 931:767702 950:90e101 951:5bbe55

[conditions]
[500] hint | The Vorgangsnummer of the confirmation. \
    de: Die Vorgangsnummer der Bestätigung.
[506] hint | For a fault that the MSB, through no fault of its own, cannot mend by itself. \
    de: Für eine Störung, die der MSB ohne eigenes Verschulden nicht selbst beheben kann.
[507] hint | FTX+AAO names what keeps the MSB from mending it. \
    de: FTX+AAO nennt, was den MSB an der Behebung hindert.
[508] hint | A Vorgangsnummer from DOC. \
    de: Eine Vorgangsnummer aus DOC.
[509] hint | The id of the Messlokation. \
    de: Die ID der Messlokation.
[510] hint | The id of the Marktlokation. \
    de: Die ID der Marktlokation.
[511] hint | Each Vorgang counts its positions from 1. \
    de: Jeder Vorgang zählt seine Positionen ab 1.
[512] hint | Two positions with one Meldepunkt for a fault that was found and mended. \
    de: Zwei Positionen mit demselben Meldepunkt, wenn eine Störung festgestellt und behoben wurde.
[513] hint | One position where no fault was found. \
    de: Eine Position, wenn keine Störung festgestellt wurde.
[514] hint | One position for a fault that was not mended. \
    de: Eine Position, wenn die Störung nicht behoben wurde.
[515] hint | Where the value is a day, days are compared. \
    de: Ist der Wert ein Tag, werden Tage verglichen.
[1P] always | The standard package. \
    de: Das Standardpaket.
[2P] [6] | No fault could be found. \
    de: Wenn keine Störung festgestellt werden konnte.
[3P] [12] | A fault was found and mended. \
    de: Wenn eine Störung festgestellt und behoben wurde.
[4P] [9] | A fault was found and not mended. \
    de: Wenn eine Störung festgestellt und nicht behoben wurde.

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
  2.2 2380 R an..35                                          | *: X [931] [494]
  2.3 2379 R an..3
    = 303 CCYYMMDDHHMMZZZ                                    | *: X

SG2 R 1                                                      | *: Muss
  NAD M 1 MP-ID Empfänger
    2 3035 M an..3
      = MR Nachrichtenempfänger                              | *: X
    3 C082 R
    3.1 3039 M an..35                                        | *: X | 23011 23012: X [14]
    3.2 1131 N an..17
    3.3 3055 R an..3
      = 9 GS1                                                | *: X
      = 293 BDEW                                             | *: X
      = 332 DVGW                                             | 23001 23003 23004 23005 23008 23009: X

SG2 R 1                                                      | *: Muss
  NAD M 1 MP-ID Absender
    2 3035 M an..3
      = MS Dokumenten-/Nachrichtenaussteller bzw. -absender  | *: X
    3 C082 R
    3.1 3039 M an..35                                        | *: X | 23011 23012: X [14]
    3.2 1131 N an..17
    3.3 3055 R an..3
      = 9 GS1                                                | *: X
      = 293 BDEW                                             | *: X
      = 332 DVGW                                             | 23001 23003 23004 23005 23008 23009: X

SG3 M 99                                                     | *: Muss
  DOC M 1 Dokument-/Nachricht-Einzelheiten
    2 C002 M
    2.1 1001 R an..3
      = 21 Anfrage                                           | 23001: X
      = 22 Antwort auf Anfrage                               | 23003 23004: X
      = 23 Statusinformationen                               | 23005 23011 23012: X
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
        = 23011                                              | 23011: X
        = 23012                                              | 23012: X

  SG4 D 1                                                    | 23003 23004 23008 23009 23012: Muss
    RFF M 1 Referenzangaben
      2 C506 M
      2.1 1153 M an..3
        = AAV Nummer der Anfrage                             | 23003 23004: X
        = TN Transaktions-Referenznummer                     | 23008 23009 23012: X
      2.2 1154 R an..70                                      | *: X | 23008: X [500] | 23009 23012: X [508]

  SG5 D 1                                                    | 23001: Muss
    NAD M 1 Ansprechpartner beim Nachrichtenabsender
      2 3035 M an..3
        = MS Dokumenten-/Nachrichtenaussteller bzw. -absender | *: X
      3 C082 R
      3.1 3039 M an..35                                      | *: X
      3.2 1131 N an..17
      3.3 3055 R an..3
        = 9 GS1                                              | *: X
        = 293 BDEW                                           | *: X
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
          = EM E-Mail                                        | *: X [1P0..1]
          = FX Telefax                                       | *: X [1P0..1]
          = TE Telefon                                       | *: X [1P0..1]
          = AJ weiteres Telefon                              | *: X [1P0..1]
          = AL Handy                                         | *: X [1P0..1]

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
          = EM E-Mail                                        | *: X [1P0..1]
          = FX Telefax                                       | *: X [1P0..1]
          = TE Telefon                                       | *: X [1P0..1]
          = AJ weiteres Telefon                              | *: X [1P0..1]
          = AL Handy                                         | *: X [1P0..1]

  SG7 R 999                                                  | *: Muss | 23008: Muss ([512] ⊻ [513] ⊻ [514])
    LIN M 1 Positionsdaten
      2 1082 R n..6                                          | *: X [908] [511]
    DTM D 1 Zeitpunkt zu dem der Geräte-Status ermittelt wurde | 23008: Soll [6] ⊻ [9] | 23009 23012: Soll [3]
      2 C507 M
      2.1 2005 M an..3
        = 9 Bearbeitungs-/Verarbeitungsdatum/-zeit           | *: X
      2.2 2380 R an..35                                      | *: X ([931] [13] ∧ [495]) ⊻ ([495] ∧ [515])
      2.3 2379 R an..3
        = 102 CCYYMMDD                                       | *: X
        = 303 CCYYMMDDHHMMZZZ                                | *: X
    DTM D 1 Beginn des Geräte-Status                         | *: Kann | 23008: Muss [7]
      2 C507 M
      2.1 2005 M an..3
        = 163 Verarbeitung, Beginndatum/-zeit                | *: X
      2.2 2380 R an..35                                      | *: X ([931] [13] ∧ [495]) ⊻ ([495] ∧ [515])
      2.3 2379 R an..3
        = 102 CCYYMMDD                                       | *: X
        = 303 CCYYMMDDHHMMZZZ                                | *: X
    DTM D 1 Ende des Geräte-Status                           | 23008: Muss [8] | 23009 23012: Muss
      2 C507 M
      2.1 2005 M an..3
        = 164 Verarbeitung, Endedatum/-zeit                  | *: X
      2.2 2380 R an..35                                      | *: X ([931] [13] ∧ [495]) ⊻ ([495] ∧ [515])
      2.3 2379 R an..3
        = 102 CCYYMMDD                                       | *: X
        = 303 CCYYMMDDHHMMZZZ                                | *: X
    DTM D 1 Ende des Zustands                                | 23004 23005 23011: Muss
      2 C507 M
      2.1 2005 M an..3
        = 292 geplantes Ende                                 | *: X
      # The edition of 2021 also has [495], a planned date in the past. The consolidated edition drops it.
      2.2 2380 R an..35                                      | *: X [931] [13]
      2.3 2379 R an..3
        = 102 CCYYMMDD                                       | *: X
        = 303 CCYYMMDDHHMMZZZ                                | *: X
    STS D 1 Gerätestatus                                     | 23001 23004 23005 23008 23009 23011 23012: Muss
      2 C601 R
      2.1 9015 M an..3
        = Z06 Gerätestatus                                   | *: X
      3 C555 R
      3.1 4405 M an..3
        = Z09 störungsfrei                                   | 23008: X ([2P1..1] ⊻ [3P1..1]) | 23009 23012: X
        = Z10 gestört                                        | 23004 23005 23009 23011 23012: X | 23008: X ([3P1..1] ⊻ [4P1..1])
        = Z11 festgestellte Störung                          | 23001: X
        = Z12 vermutete Störung                              | 23001: X
      4 C556 D
      4.1 9013 M an..3
        = Z75 Kommunikationsstörung                          | 23008: X [11] | 23009 23012: X
        = Z78 Gerätewechsel                                  | 23008: X ([10] ∧ [12]) | 23009 23012: X
        = Z81 Messeinrichtung gestört/defekt                 | 23008: X [11] | 23009 23012: X
        = ZB8 keine Störung feststellbar                     | 23008: X ([10] ∧ [6]) | 23009 23012: X
        = ZC1 Störungsbehebung nicht möglich                 | 23008: X ([11] ∧ [506] ∧ [507]) | 23009 23012: X [506] ∧ [507]
        = ZS1 Reparatur ohne Gerätewechsel                   | 23008: X ([10] ∧ [12]) | 23012: X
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
    FTX O 1 Freier Text                                      | 23001 23004 23005 23011: Kann | 23008 23009 23012: Muss [2]
      2 4451 M an..3
        = AAO Fehlerbeschreibung (Freier Text)               | 23004 23005 23008 23009 23011 23012: X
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
        3.1 3225 R an..35                                    | *: X [951] [509] | 23011 23012: X [950] [510]
      RFF D 99 Gestörte Messlokation                         | 23011 23012: Muss [4] ⊻ [5]
        2 C506 R
        2.1 1153 R an..3
          = Z21 zugeordnete Messlokation                     | *: X
        2.2 1154 R an..70                                    | *: X [951] [509]
