# Written by `edi-adapter import`. Do not edit it: what is written by hand belongs in the type's overlay.

[profile]
message: QUOTES:D:10A:UN:1.3b
source: BDEW, QUOTES MIG 1.3b and AHB 1.1 (2025-04-01)
in force: 2025-10-01..
fields: overlay

[use cases]
15001 Angebot Geräteübernahme
15002 Angebot Rechnungsabwicklung MSB über LF
15003 Angebot zur Anfrage von Werten für ESA
15004 Angebot zur Anfrage einer Konfiguration
15005 Angebot zur Anfrage Änderung Technik

[wordings]
1:d5d5de 2:2780c3 3:c87b49 4:d2cace 5:63182d 8:57faff 9:29ff84 10:0ba9ca 11:8afd32 12:02ab4e 13:8e32a0 15:928b56
16:d3505e 17:01bbd4 18:2d884a 20:98473d 21:95c2a4 22:3b5046 25:5c2b7c 26:4738bb 27:3bd784 28:7f40b6 29:3cfaed 30:1c931f
31:b3bfef 39:31ed8d 44:6d43f9 49:5da494 50:ea4a3d 51:d14588 52:93ed93 53:624505 54:fac013 55:92b1af 56:bd6655 57:429c5c
58:7ece3e 59:8e0b9d 60:b3bd44 61:185e21 62:1bec7d 63:079029 65:5c86a5 66:955af2 67:4ffd68 68:fe072c 69:a3d65b 70:7cff53
71:4856ed 72:390ecb 73:c51799 74:e6f812 75:4c6c06 77:5a8ea8 78:7b58b2 79:58fb73 80:a4ad53 81:34ae41 82:ecd6bd 83:04613e
84:ed6649 85:48af27 86:575afe 87:3b2aba 88:254e2f 90:4eeff9 91:dcb036 92:872bb9 93:951e2f 94:c5b6ca 492:e7df09
493:f144ce 494:9985c9 903:efded8 906:fc8e08 908:a3b7d2 911:af7e61 912:819732 914:b3407e 931:767702 939:c4eee6 940:113b2e
942:ed81b2 950:90e101 951:5bbe55 959:3d86c3 960:16d279 961:89911e 962:d2508c 2042:645f91 2060:5bfab5 2061:d7275b
2062:018e3e 2063:f1a49d 2064:4dc2de 2066:7a6c0d 2068:930c58 2069:605b9a 2070:4783f4 2071:43b281 2072:42f025 2073:f2e633
2074:0a6c37 2075:cbd237 2076:c87a13 UB1:ec8629 UB3:d3219f

[conditions]
[1P] always

[structure]
00002 BGM M 1 Beginn der Nachricht                            | *: Muss
  2 C002 R
  2.1 1001 R an..3
    = 310 Angebot                                             | 15001: X
    = Z29 Abrechnung des Messstellenbetriebs vom MSB an den LF | 15002: X
    = Z57 Übermittlung von Werten an ESA                      | 15003: X
    = Z74 Bestellung eines Angebots einer Konfiguration       | 15004: X
    = Z93 Bestellung eines Angebots Änderung der Technik der Lokation | 15005: X
  3 C106 R
  3.1 1004 R an..70                                           | *: X
00003 DTM M 1 Nachrichtendatum                                | *: Muss
  2 C507 M
  2.1 2005 M an..3
    = 137 Dokumenten-/Nachrichtendatum/-zeit                  | *: X
  2.2 2380 R an..35                                           | *: X [931] [494]
  2.3 2379 R an..3
    = 303 CCYYMMDDHHMMZZZ                                     | *: X
00004 DTM D 1 Datum zum geplanten Leistungsbeginn             | 15001: Muss
  2 C507 M
  2.1 2005 M an..3
    = 76 Lieferdatum/-zeit, geplant                           | *: X
  2.2 2380 R an..35                                           | *: X [UB3]
  2.3 2379 R an..3
    = 303 CCYYMMDDHHMMZZZ                                     | *: X
00005 DTM D 1 Ausführungsdatum                                | 15002: Muss [27]
  2 C507 M
  2.1 2005 M an..3
    = 203 Ausführungsdatum/-zeit                              | *: X
  2.2 2380 R an..35                                           | *: X [UB1]
  2.3 2379 R an..3
    = 303 CCYYMMDDHHMMZZZ                                     | *: X
00006 DTM D 1 Startdatum oder Zeitpunkt                       | 15003 15005: Muss | 15002: Soll [26] ∧ [28] ∧ [29]
  2 C507 M
  2.1 2005 M an..3
    = 469 Startdatum oder -zeitpunkt, frühestes/r             | *: X
  2.2 2380 R an..35                                           | *: X [UB1] | 15005: X [UB1] [520]
  2.3 2379 R an..3
    = 303 CCYYMMDDHHMMZZZ                                     | *: X
00007 DTM D 1 Endedatum oder Zeitpunkt                        | 15005: Muss
  2 C507 M
  2.1 2005 M an..3
    = 472 Endedatum oder -zeitpunkt, spätestes/r              | *: X
  2.2 2380 R an..35                                           | *: X [UB1] [521]
  2.3 2379 R an..3
    = 303 CCYYMMDDHHMMZZZ                                     | *: X
00008 DTM D 1 Erforderliche Zeitspanne zur Einrichtung der Übermittlung von Werten ab Bestellung | 15003: Kann
  2 C507 M
  2.1 2005 M an..3
    = 279 Vom Bestelleingangsdatum bis Lieferdatum            | *: X
  2.2 2380 R an..35                                           | *: X [908]
  2.3 2379 R an..3
    = 802 Monat                                               | *: X
    = 803 Woche                                               | *: X
    = 804 Tag                                                 | *: X
00009 DTM D 1 Gültigkeitsdauer (Bindungsfrist des Angebots)   | 15003: Muss
  2 C507 M
  2.1 2005 M an..3
    = 273 Gültigkeitszeitspanne                               | *: X
  2.2 2380 R an..35                                           | *: X [908]
  2.3 2379 R an..3
    = 802 Monat                                               | *: X
    = 803 Woche                                               | *: X
    = 804 Tag                                                 | *: X
00010 IMD D 1 Produkt-/Leistungsbeschreibung                  | 15001 15002 15004: Muss
  2 7077 N an..3
  3 C272 R
  3.1 7081 R an..3
    = Z07 Kauf                                                | 15001: X
    = Z08 Nutzungsüberlassung                                 | 15001: X
    = Z33 Angebot auf Basis Preisblatt                        | 15002: X
    = Z34 Individuelles Angebot                               | 15002: X
    = Z55 Änderung Konfiguration                              | 15004: X
    = Z64 Neukonfiguration                                    | 15004: X
00011 FTX D 1 Allgemeine Information (Feld für allgemeine Hinweise) | 15003: Kann
  2 4451 M an..3
    = ACB Zusätzliche Informationen (für allgemeine Hinweise) | *: X
  3 4453 N an..3
  4 C107 N
  4.1 4441 N an..17
  5 C108 R
  5.1 4440 M an..512                                          | *: X
  5.2 4440 D an..512                                          | *: K
  5.3 4440 D an..512                                          | *: K
  5.4 4440 D an..512                                          | *: K
  5.5 4440 D an..512                                          | *: K

SG1 D 1                                                       | *: Muss | 15002: Soll [17]
  00012 RFF M 1 Nachrichtennummer der Anfrage
    2 C506 M
    2.1 1153 M an..3
      = AAV Nummer der Anfrage                                | *: X
    2.2 1154 R an..70                                         | *: X [504] | 15002: X [505] | 15003: X | 15004: X [511]
                                                              | 15005: X [517]

SG1 D 1                                                       | 15005: Muss
  00013 RFF M 1 Referenz Nachrichtennummer
    2 C506 M
    2.1 1153 M an..3
      = ACW Referenznummer einer vorangegangenen Nachricht    | *: X
    2.2 1154 R an..70                                         | *: X [519]

SG1 R 1                                                       | *: Muss
  00014 RFF M 1 Prüfidentifikator
    2 C506 M
    2.1 1153 M an..3
      = Z13 Prüfidentifikator                                 | *: X
    2.2 1154 R n5
      = 15001 Angebot Geräteübernahme                         | 15001: X
      = 15002 Angebot Rechnungsabwicklung MSB über LF         | 15002: X
      = 15003 Angebot zur Anfrage von Werten für ESA          | 15003: X
      = 15004 Angebot zur Anfrage einer Konfiguration         | 15004: X
      = 15005 Angebot zur Anfrage Änderung Technik            | 15005: X

SG4 D 1                                                       | 15001 15003: Muss | 15002: Muss [21]
  00015 CUX M 1 Währungsangaben
    2 C504 R
    2.1 6347 M an..3
      = 2 Referenzwährung                                     | *: X
    2.2 6345 R an..3
      = EUR Euro                                              | *: X
    2.3 6343 R an..3
      = 4 Währung der Rechnung                                | *: X

SG11 R 1                                                      | *: Muss
  00016 NAD M 1 MP-ID Absender
    2 3035 M an..3
      = MS Dokumenten-/Nachrichtenaussteller bzw. -absender   | *: X
    3 C082 R
    3.1 3039 M an..35                                         | *: X [39] | 15001: X
    3.2 1131 N an..17
    3.3 3055 R an..3
      = 9 GS1                                                 | *: X
      = 293 DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.) | *: X
      = 332 DE, DVGW Service & Consult GmbH                   | 15001: X

  SG14 D 1                                                    | *: Muss | 15005: Kann
    00017 CTA M 1 Ansprechpartner
      2 3139 R an..3
        = IC Informationskontakt                              | *: X
      3 C056 R
      3.1 3413 N an..17
      3.2 3412 R an..256                                      | *: X | 15001: X [500]
    00018 COM R 5 Kommunikationsverbindung                    | *: Muss
      2 C076 M
      2.1 3148 M an..512                                      | *: X (([939] [72]) ∨ ([940] [73])) ∧ [516]
      2.2 3155 M an..3
        = EM Elektronische Post                               | *: X [1P0..1]
        = FX Telefax                                          | *: X [1P0..1]
        = TE Telefon                                          | *: X [1P0..1]
        = AJ weiteres Telefon                                 | *: X [1P0..1]
        = AL Handy                                            | *: X [1P0..1]

SG11 R 1                                                      | *: Muss
  00019 NAD M 1 MP-ID Empfänger
    2 3035 M an..3
      = MR Nachrichtenempfänger                               | *: X
    3 C082 R
    3.1 3039 M an..35                                         | *: X [39] | 15001: X
    3.2 1131 N an..17
    3.3 3055 R an..3
      = 9 GS1                                                 | *: X
      = 293 DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.) | *: X
      = 332 DE, DVGW Service & Consult GmbH                   | 15001: X

SG11 R 1                                                      | *: Muss
  00020 NAD M 1 Liefer-, bzw. Bezugsort
    2 3035 M an..3
      = DP Lieferanschrift                                    | *: X
  00021 LOC R 1 Meldepunkt                                    | *: Muss
    2 3227 M an..3
      = 172 Meldepunkt                                        | *: X
    3 C517 R
    3.1 3225 R an..35                                         | *: X [951] [502] | 15002: X [950] [501]
                                                              | 15003: X ([950] [501]) ⊻ ([951] [502]) ⊻ ([950] [507]) ⊻ \
                                                                ([960] [512])
                                                              | 15004: X ([950] [501] ∧ ([50] ∨ [52])) ⊻ ([951] [502] ∧ \
                                                                ([52] ∨ [53])) ⊻ ([960] [512] ∧ ([50] ∨ [51] ∨ [52])) ⊻ \
                                                                ([961] [513] ∧ ([49] ∨ [50] ∨ [51]))
                                                              | 15005: X ([951] [502]) ⊻ ([961] [513]) ⊻ ([960] [512])

SG27 D 200000                                                 | 15001 15002: Muss
  00022 LIN M 1 Positionsdaten
    2 1082 R n..6                                             | *: X [911]
    3 1229 N an..3
    4 C212 R
    4.1 7140 R an..35                                         | *: X [31]
                                                              | 15002: X ([31] ∧ ([65] ⊻ [66])) ⊻ ([942] [69] ∧ ([67] ⊻ \
                                                                [68]))
    4.2 7143 R an..3
      = Z01 Artikelnummer                                     | *: X | 15002: X [65] ⊻ [66]
      = Z09 Artikel-ID                                        | 15002: X [67] ⊻ [68]
  00023 PIA D 1 Zusätzliche Produktidentifikation             | 15002: Muss [20] ∧ ([65] ⊻ [66])
    2 4347 R an..3
      = 1 Zusätzliche Identifikation                          | *: X
    3 C212 R
    3.1 7140 R an..35                                         | *: X
    3.2 7143 R an..3
      = Z06 Preisschlüsselstamm                               | *: X
  00024 IMD D 1 Produkt-/Leistungsbeschreibung                | 15001: Soll [1]
    2 7077 N an..3
    3 C272 R
    3.1 7081 R an..3
      = Z09 Kann nicht angeboten werden                       | *: X
  00025 DTM D 1 Baujahr/Jahr des In Verkehrs bringen          | 15001: Muss [2]
    2 C507 M
    2.1 2005 M an..3
      = 94 Produktions-/Herstellungsdatum                     | *: X
      = Z03 Baujahr/Jahr des in Verkehrs bringens             | *: X
    2.2 2380 R an..35                                         | *: X
    2.3 2379 R an..3
      = 602 CCYY                                              | *: X
  00026 DTM D 1 Eichgültigkeitsdauer bis                      | 15001: Muss [2] ∧ ([5] ⊻ [3] ⊻ [22])
    2 C507 M
    2.1 2005 M an..3
      = Z04 Eichgültigkeit                                    | *: X
    2.2 2380 R an..35                                         | *: X
    2.3 2379 R an..3
      = 602 CCYY                                              | *: X
  00027 GIN D 3 Herstellernummer                              | 15001: Soll [2] ∧ [4]
    2 7405 M an..3
      = BN Serialnummer                                       | *: X
    3 C208 M
    3.1 7402 M an..35                                         | *: X
  00028 FTX D 1 Allgemeine Information (Feld für allgemeine Hinweise) | 15001: Kann
    2 4451 M an..3
      = ACB Zusätzliche Informationen (für allgemeine Hinweise) | *: X
    3 4453 N an..3
    4 C107 N
    4.1 4441 N an..17
    5 C108 R
    5.1 4440 M an..512                                        | *: X
    5.2 4440 D an..512                                        | *: K
    5.3 4440 D an..512                                        | *: K
    5.4 4440 D an..512                                        | *: K
    5.5 4440 D an..512                                        | *: K

  SG28 D 1                                                    | 15001: Muss [2] ∧ [5]
    00029 CCI M 1 Zähleinrichtung
      2 7059 N an..3
      3 C502 N
      3.1 6313 N an..3
      4 C240 R
      4.1 7037 M an..17
        = E13 Zählertyp                                       | *: X
    00030 CAV R 1 Zähleinrichtung/Zählertyp                   | *: Muss
      2 C889 M
      2.1 7111 R an..3
        = AHZ analoger Haushaltszähler (Drehstrom)            | *: X [492]
        = BGZ Balgengaszähler                                 | *: X [493]
        = DKZ Drehkolbengaszähler                             | *: X [493]
        = EHZ elektronischer Haushaltszähler                  | *: X
        = IVA Individuelle Abstimmung (Sonderausstattung)     | *: X
        = LAZ Lastgangzähler                                  | *: X [492]
        = MAZ Maximumzähler                                   | *: X [492]
        = MME moderne Messeinrichtung nach MsbG               | *: X
        = MRG Messdatenregistriergerät                        | *: X [493]
        = TRZ Turbinenradgaszähler                            | *: X [493]
        = UGZ Ultraschallgaszähler                            | *: X [493]
        = WGZ Wirbelgaszähler                                 | *: X [493]
        = WSZ analoger Wechselstromzähler                     | *: X [492]
      2.2 1131 N an..17
      2.3 3055 N an..3
      2.4 7110 D an..3
        = Z01 EDL40                                           | *: X [8]
        = Z02 EDL21                                           | *: X [8]
        = Z03 sonstiger EHZ                                   | *: X [8]
        = Z04 Standard                                        | *: X [25]
        = Z05 MeDa-Zähler                                     | *: X [25]
    00031 CAV D 1 Zähleinrichtung/Zählergröße (Gas)           | *: Muss [493]
      2 C889 M
      2.1 7111 N an..3
      2.2 1131 N an..17
      2.3 3055 N an..3
      2.4 7110 R an..35
        = G10 Gaszähler G10                                   | *: X
        = G100 Gaszähler G100                                 | *: X
        = G1000 Gaszähler G1000                               | *: X
        = G10000 Gaszähler G10000                             | *: X
        = G12500 Gaszähler G12500                             | *: X
        = G16 Gaszähler G16                                   | *: X
        = G160 Gaszähler G160                                 | *: X
        = G1600 Gaszähler G1600                               | *: X
        = G16000 Gaszähler G16000                             | *: X
        = G2.5 Gaszähler G2.5                                 | *: X
        = G25 Gaszähler G25                                   | *: X
        = G250 Gaszähler G250                                 | *: X
        = G2500 Gaszähler G2500                               | *: X
        = G350 Gaszähler G350                                 | *: X
        = G4 Gaszähler G4                                     | *: X
        = G40 Gaszähler G40                                   | *: X
        = G400 Gaszähler G400                                 | *: X
        = G4000 Gaszähler G4000                               | *: X
        = G6 Gaszähler G6                                     | *: X
        = G65 Gaszähler G65                                   | *: X
        = G650 Gaszähler G650                                 | *: X
        = G6500 Gaszähler G6500                               | *: X
    00032 CAV D 1 Zähleinrichtung/Tarifanzahl                 | *: Muss [492]
      2 C889 M
      2.1 7111 R an..3
        = ETZ Eintarif                                        | *: X
        = ZTZ Zweitarif                                       | *: X
        = NTZ Mehrtarif                                       | *: X
    00033 CAV D 1 Zähleinrichtung/Energierichtung             | *: Muss [492]
      2 C889 M
      2.1 7111 R an..3
        = ERZ Einrichtungszähler                              | *: X
        = ZRZ Zweirichtungszähler                             | *: X

  SG28 D 1                                                    | 15001: Muss [2] ∧ [492] ∧ [9]
    00034 CCI M 1 Wandler
      2 7059 N an..3
      3 C502 N
      3.1 6313 N an..3
      4 C240 R
      4.1 7037 M an..17
        = Z25 Wandler                                         | *: X
    00035 CAV R 1 Wandlertyp und Faktor                       | *: Muss
      2 C889 M
      2.1 7111 R an..3
        = MBW Blockstromwandler                               | *: X
        = MIW Messwandlersatz Strom                           | *: X
        = MPW Kombimesswandlersatz (Strom und Spannung)       | *: X
        = MUW Messwandlersatz Spannung                        | *: X
      2.2 1131 N an..17
      2.3 3055 N an..3
      2.4 7110 D n..35                                        | *: M [914] [10]

  SG28 D 1                                                    | 15001: Muss [2] ∧ [493] ∧ [9]
    00036 CCI M 1 Mengenumwerter
      2 7059 N an..3
      3 C502 N
      3.1 6313 N an..3
      4 C240 R
      4.1 7037 M an..17
        = Z64 Mengenumwerter                                  | *: X
    00037 CAV R 1 Mengenumwertertyp                           | *: Muss
      2 C889 M
      2.1 7111 R an..3
        = DMU Dichtemengenumwerter                            | *: X
        = TMU Temperaturmengenumwerter                        | *: X
        = ZMU Zustandsmengenumwerter                          | *: X

  SG28 D 1                                                    | 15001: Muss [2] ∧ [11]
    00038 CCI M 1 Kommunikationseinrichtung
      2 7059 N an..3
      3 C502 N
      3.1 6313 N an..3
      4 C240 R
      4.1 7037 M an..17
        = Z26 Kommunikationseinrichtung                       | *: X
    00039 CAV R 1 Kommunikationseinrichtung                   | *: Muss
      2 C889 M
      2.1 7111 R an..3
        = GSM GSM/GPRS/UMTS-Kom.-Einr.                        | *: X
        = ETH Ethernet-Kom.-Einricht. LAN/WLAN                | *: X
        = PLC PLC-Kom.-Einrichtung                            | *: X
        = PST Festnetz-Kom.-Einricht. TAE                     | *: X
        = DSL DSL-Kom.Einr.                                   | *: X
        = LTE LTE-Kom.-Einr.                                  | *: X

  SG28 D 1                                                    | 15001: Muss [2] ∧ [12]
    00040 CCI M 1 Technische Steuereinrichtung
      2 7059 N an..3
      3 C502 N
      3.1 6313 N an..3
      4 C240 R
      4.1 7037 M an..17
        = Z27 Technische Steuereinrichtung                    | *: X
    00041 CAV R 1 Technische Steuereinrichtung                | *: Muss
      2 C889 M
      2.1 7111 R an..3
        = RSU Rundsteuerempfänger                             | *: X
        = TSU Tarifschaltuhr                                  | *: X

  SG28 D 1                                                    | 15001: Muss [2] ∧ [15]
    00042 CCI M 1 Smartmeter-Gateway
      2 7059 N an..3
      3 C502 N
      3.1 6313 N an..3
      4 C240 R
      4.1 7037 M an..17
        = Z75 Smartmeter-Gateway                              | *: X

  SG28 D 1                                                    | 15001: Muss [2] ∧ [16]
    00043 CCI M 1 Steuerbox
      2 7059 N an..3
      3 C502 N
      3.1 6313 N an..3
      4 C240 R
      4.1 7037 M an..17
        = Z76 Steuerbox                                       | *: X

  SG28 D 1                                                    | 15001: Muss [2] ∧ [5]
    00044 CCI M 1 Befestigungsart
      2 7059 N an..3
      3 C502 N
      3.1 6313 N an..3
      4 C240 R
      4.1 7037 M an..17
        = Z28 Befestigungsart Zähleinrichtung                 | *: X
    00045 CAV R 1 Befestigungsart                             | *: Muss
      2 C889 M
      2.1 7111 R an..3
        = BKE Stecktechnik (Befestigungs- und Kontaktierungseinrichtung) | *: X [492]
        = DPA 3-Dreipunktaufhängung                           | *: X [492]
        = HUT Hutschiene                                      | *: X [492]
        = Z31 Einstutzen-Zähler                               | *: X [493]
        = Z32 Zweistutzen-Zähler                              | *: X [493]

  SG28 D 1                                                    | 15001: Muss [2] ∧ [5]
    00046 CCI M 1 Messwerterfassung
      2 7059 N an..3
      3 C502 N
      3.1 6313 N an..3
      4 C240 R
      4.1 7037 M an..17
        = E12 Messwerterfassung an der Zähleinrichtung        | *: X
    00047 CAV R 1 Messwerterfassung                           | *: Muss
      2 C889 M
      2.1 7111 R an..3
        = AMR fernauslesbare Zähler                           | *: X
        = MMR manuell ausgelesene Zähler                      | *: X

  SG31 D 2                                                    | *: Muss [2] ∧ [2068]
                                                              | 15002: Muss ([81] ∧ [2069]) ⊻ ([82] ∧ [2070])
    00048 PRI M 1 Preisangaben
      2 C509 R
      2.1 5125 M an..3
        = CAL Berechnungspreis                                | *: X
      2.2 5118 D n..15                                        | *: X [912] | 15002: M [21] ∧ [912]
      2.3 5375 N an..3
      2.4 5387 N an..3
      2.5 5284 R n..9                                         | *: X [908]
      2.6 6411 R an..3
        = H87 Stück                                           | *: X [79] | 15002: X
        = DAY Tag                                             | *: X [80] | 15002: X [21]

  SG32 D 9999                                                 | 15001: Soll [2] ∧ [13] ∧ [506]
    00049 RFF M 1 Gerätenummer
      2 C506 M
      2.1 1153 M an..3
        = Z09 Gerätenummer                                    | *: X
      2.2 1154 R an..70                                       | *: X

  SG32 D 9999                                                 | 15002: Soll [18] ∧ [20]
    00050 RFF M 1 Referenz auf ID weiterer Marktlokationen
      2 C506 M
      2.1 1153 M an..3
        = Z18 Marktlokation                                   | *: X
      2.2 1154 R an..70                                       | *: X [950]

  SG32 D 9999                                                 | 15001: Kann
    00051 RFF M 1 Referenz auf einen veröffentlichten Preiskatalog
      2 C506 M
      2.1 1153 M an..3
        = APF Verweis auf Katalognummer                       | *: X
      2.2 1154 R an..70                                       | *: X
      2.3 1156 R an..6                                        | *: X
      2.4 1056 R an..9                                        | *: X

  SG42 D 1                                                    | 15001: Soll [30] ∧ [44] ∧ [503]
    00052 NAD M 1 Beteiligter Marktpartner MP-ID
      2 3035 M an..3
        = VY andere zugehörige Partei                         | *: X
      3 C082 R
      3.1 3039 M an..35                                       | *: X
      3.2 1131 N an..17
      3.3 3055 R an..3
        = 9 GS1                                               | *: X
        = 293 DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.) | *: X
        = 332 DE, DVGW Service & Consult GmbH                 | *: X

SG27 D 1                                                      | 15004: Soll [54] ∧ [2060] ∧ [58]
  00053 LIN M 1 Erforderliches Produkt Schaltzeitdefinitionen
    2 1082 R n1                                               | *: X [903]
    3 1229 R an..3
      = Z64 Erforderliches Produkt Schaltzeitdefinitionen     | *: X
  00054 PIA R 1 Erforderliches Produkt Schaltzeitdefinitionen | *: Muss
    2 4347 M an..1
      = 5 Produktidentifikation                               | *: X
    3 C212 M
    3.1 7140 R n13                                            | *: X [59]
    3.2 7143 R an..3
      = Z11 Produkt                                           | *: X
  00055 PIA R 3 Artikel-ID                                    | *: Muss [2042] ∧ [514]
    2 4347 M an..3
      = Z02 Gruppenartikel-ID / Artikel-ID                    | *: X
    3 C212 M
    3.1 7140 R an16                                           | *: X
    3.2 7143 R an..3
      = Z09 Artikel-ID                                        | *: X

  SG28 R 1                                                    | *: Muss
    00056 CCI M 1 Zugeordnete Schaltzeitdefinition
      2 7059 R an..3
        = Z52 Code der Schaltzeitdefinition                   | *: X
      3 C502 N
      3.1 6313 N an..3
      4 C240 R
      4.1 7037 M an..3                                        | *: X

SG27 D 1                                                      | 15004: Soll [54] ∧ [2061] ∧ ([55] ⊻ [57] ⊻ [58])
  00057 LIN M 1 Erforderliches Produkt Leistungskurvendefinitionen
    2 1082 R n1                                               | *: X [903]
    3 1229 R an..3
      = Z65 Erforderliches Produkt Leistungskurvendefinitionen | *: X
  00058 PIA R 1 Erforderliches Produkt Leistungskurvendefinitionen | *: Muss
    2 4347 M an..1
      = 5 Produktidentifikation                               | *: X
    3 C212 M
    3.1 7140 R n13                                            | *: X [60]
    3.2 7143 R an..3
      = Z11 Produkt                                           | *: X
  00059 PIA R 3 Artikel-ID                                    | *: Muss [2042] ∧ [514]
    2 4347 M an..3
      = Z02 Gruppenartikel-ID / Artikel-ID                    | *: X
    3 C212 M
    3.1 7140 R an16                                           | *: X
    3.2 7143 R an..3
      = Z09 Artikel-ID                                        | *: X

  SG28 R 1                                                    | *: Muss
    00060 CCI M 1 Zugeordnete Leistungskurvendefinition
      2 7059 R an..3
        = Z53 Code der Leistungskurvendefinition              | *: X
      3 C502 N
      3.1 6313 N an..3
      4 C240 R
      4.1 7037 M an..3                                        | *: X

SG27 D 1                                                      | 15004: Soll [54] ∧ [2062] ∧ ([57] ⊻ [58])
  00061 LIN M 1 Erforderliches Produkt Ad-hoc-Steuerkanal
    2 1082 R n1                                               | *: X [903]
    3 1229 R an..3
      = Z66 Erforderliches Produkt Ad-hoc-Steuerkanal         | *: X
  00062 PIA R 1 Erforderliches Produkt Ad-hoc-Steuerkanal     | *: Muss
    2 4347 M an..1
      = 5 Produktidentifikation                               | *: X
    3 C212 M
    3.1 7140 R n13                                            | *: X [61]
    3.2 7143 R an..3
      = Z11 Produkt                                           | *: X
  00063 PIA R 3 Artikel-ID                                    | *: Muss [2042] ∧ [514]
    2 4347 M an..3
      = Z02 Gruppenartikel-ID / Artikel-ID                    | *: X
    3 C212 M
    3.1 7140 R an16                                           | *: X
    3.2 7143 R an..3
      = Z09 Artikel-ID                                        | *: X

SG27 D 1                                                      | 15003: Soll [77]
                                                              | 15004: Soll [54] ∧ [2063] ∧ ([55] ⊻ [56] ⊻ [57])
  00064 LIN M 1 Erforderliches Messprodukt für Werte nach Typ 2 aus Backend
    2 1082 R n1                                               | *: X [903]
    3 1229 R an..3
      = Z67 Erforderliches Messprodukt für Werte nach Typ 2 aus Backend | *: X
  00065 PIA R 1 Erforderliches Messprodukt für Werte nach Typ 2 aus Backend | *: Muss
    2 4347 M an..1
      = 5 Produktidentifikation                               | *: X
    3 C212 M
    3.1 7140 R n13                                            | *: X [74] | 15004: X [62]
    3.2 7143 R an..3
      = Z11 Produkt                                           | *: X
  00066 PIA R 3 Artikel-ID                                    | *: Muss [2042] | 15004: Muss [2042] ∧ [514]
    2 4347 M an..3
      = Z02 Gruppenartikel-ID / Artikel-ID                    | *: X
    3 C212 M
    3.1 7140 R an16                                           | *: X
    3.2 7143 R an..3
      = Z09 Artikel-ID                                        | *: X
  00067 PIA D 23 OBIS-Kennzahl für Werte nach Typ 2 Backend   | 15003: Muss [2073]
    2 4347 M an..1
      = 5 Produktidentifikation                               | *: X
    3 C212 M
    3.1 7140 R an..35                                         | *: X
    3.2 7143 R an..3
      = SRW OBIS-Kennzahl                                     | *: X

  SG31 D 3                                                    | 15003: Muss [2071]
    00068 PRI M 1 Preisangaben
      2 C509 R
      2.1 5125 M an..3
        = CAL Berechnungspreis                                | *: X
      2.2 5118 R n..15                                        | *: X [912]
      2.3 5375 N an..3
      2.4 5387 R an..3
        = Z01 Einrichtungspreis                               | *: X [83]
        = Z02 Transaktionspreis                               | *: X [85]
        = Z03 Betriebspreis                                   | *: X [84]
      2.5 5284 R n1                                           | *: X [903]
      2.6 6411 R an..3
        = H87 Stück                                           | *: X [86] ⊻ [87]
        = DAY Tag                                             | *: X [88]

SG27 D 1                                                      | 15003: Soll [78] | 15004: Soll [54] ∧ [2064] ∧ [56]
  00069 LIN M 1 Erforderliches Produkt Konfigurationserlaubnis für Werte nach Typ 2 aus SMGW
    2 1082 R n1                                               | *: X [903]
    3 1229 R an..3
      = Z68 Erforderliches Produkt Konfigurationserlaubnis für Werte nach Typ 2 aus SMGW | *: X
  00070 PIA R 1 Erforderliches Produkt Konfigurationserlaubnis für Werte nach Typ 2 aus SMGW | *: Muss
    2 4347 M an..1
      = 5 Produktidentifikation                               | *: X
    3 C212 M
    3.1 7140 R n13                                            | *: X [75] | 15004: X [63]
    3.2 7143 R an..3
      = Z11 Produkt                                           | *: X
  00071 PIA R 3 Artikel-ID                                    | *: Muss [2042] | 15004: Muss [2042] ∧ [514]
    2 4347 M an..3
      = Z02 Gruppenartikel-ID / Artikel-ID                    | *: X
    3 C212 M
    3.1 7140 R an16                                           | *: X
    3.2 7143 R an..3
      = Z09 Artikel-ID                                        | *: X

  SG28 D 1                                                    | 15004: Muss
    00072 CCI M 1 Änderungsmöglichkeit der Konfiguration im SMGW
      2 7059 R an..3
        = Z54 Änderungsmöglichkeit der Konfiguration im SMGW  | *: X
      3 C502 N
      3.1 6313 N an..3
      4 C240 R
      4.1 7037 M an..3
        = ZF7 selbstständige Änderungsmöglichkeit erforderlich | *: X
        = ZF8 selbstständige Änderungsmöglichkeit nicht erforderlich | *: X

  SG28 D 999                                                  | 15004: Muss [2066] ∧ [71]
    00073 CCI M 1 Schwellwerte
      2 7059 R an..3
        = Z60 Schwellwerte                                    | *: X
      3 C502 N
      3.1 6313 N an..3
      4 C240 R
      4.1 7037 M n13                                          | *: X [70]
      4.2 1131 N an..17
      4.3 3055 N an..3
      4.4 7036 R n..10                                        | *: X [906] ∧ [962]
      4.5 7036 R n..10                                        | *: X [906] ∧ [962]

  SG31 D 3                                                    | 15003: Muss [2072]
    00074 PRI M 1 Preisangaben
      2 C509 R
      2.1 5125 M an..3
        = CAL Berechnungspreis                                | *: X
      2.2 5118 R n..15                                        | *: X [912]
      2.3 5375 N an..3
      2.4 5387 R an..3
        = Z01 Einrichtungspreis                               | *: X [83]
        = Z02 Transaktionspreis                               | *: X [85]
        = Z03 Betriebspreis                                   | *: X [84]
      2.5 5284 R n1                                           | *: X [903]
      2.6 6411 R an..3
        = H87 Stück                                           | *: X [86] ⊻ [87]
        = DAY Tag                                             | *: X [88]

SG27 D 200000                                                 | 15005: Muss [2074] ∧ [56]
  00075 LIN M 1 Erforderliches Produkt der Messlokation
    2 1082 R n..6                                             | *: X [911]
    3 1229 R an..3
      = Z19 Erforderliches Produkt der Messlokation           | *: X
  00076 PIA R 1 Erforderliches Produkt der Messlokation       | *: Muss
    2 4347 M an..3
      = 5 Produktidentifikation                               | *: X
    3 C212 M
    3.1 7140 R n13                                            | *: X [90]
    3.2 7143 R an..3
      = Z11 Produkt                                           | *: X
  00077 PIA R 2 Artikel-ID                                    | *: Muss [2075] ∧ [518]
    2 4347 M an..3
      = Z02 Gruppenartikel-ID / Artikel-ID                    | *: X
    3 C212 M
    3.1 7140 R an16                                           | *: X [959]
    3.2 7143 R an..3
      = Z09 Artikel-ID                                        | *: X

  SG31 R 1                                                    | *: Muss [2076]
    00078 PRI M 1 Preisangaben
      2 C509 R
      2.1 5125 M an..3
        = CAL Berechnungspreis                                | *: X
    00079 RNG D 1 verbindliche Mengenangabe                   | *: Muss [94]
      2 6167 M an..3
        = Z03 verbindliche Mengenangabe                       | *: X
      3 C280 R
      3.1 6411 M an..8
        = H87 Stück                                           | *: X
      3.2 6162 R n..18                                        | *: X [908]
    00080 RNG D 1 unverbindliche Mengenangabe                 | *: Muss [93]
      2 6167 M an..3
        = Z04 unverbindliche Mengenangabe                     | *: X
      3 C280 R
      3.1 6411 M an..8
        = H87 Stück                                           | *: X
      3.2 6162 R n..18                                        | *: X [908]
      3.3 6152 R n..18                                        | *: X [908]

SG27 D 200000                                                 | 15005: Muss [2074] ∧ [57]
  00081 LIN M 1 Erforderliches Produkt der Netzlokation
    2 1082 R n..6                                             | *: X [911]
    3 1229 R an..3
      = Z55 Erforderliches Produkt der Netzlokation           | *: X
  00082 PIA R 1 Erforderliches Produkt der Netzlokation       | *: Muss
    2 4347 M an..3
      = 5 Produktidentifikation                               | *: X
    3 C212 M
    3.1 7140 R n13                                            | *: X [91]
    3.2 7143 R an..3
      = Z11 Produkt                                           | *: X
  00083 PIA R 2 Artikel-ID                                    | *: Muss [2075] ∧ [518]
    2 4347 M an..3
      = Z02 Gruppenartikel-ID / Artikel-ID                    | *: X
    3 C212 M
    3.1 7140 R an16                                           | *: X [959]
    3.2 7143 R an..3
      = Z09 Artikel-ID                                        | *: X

  SG31 R 1                                                    | *: Muss [2076]
    00084 PRI M 1 Preisangaben
      2 C509 R
      2.1 5125 M an..3
        = CAL Berechnungspreis                                | *: X
    00085 RNG D 1 verbindliche Mengenangabe                   | *: Muss [94]
      2 6167 M an..3
        = Z03 verbindliche Mengenangabe                       | *: X
      3 C280 R
      3.1 6411 M an..8
        = H87 Stück                                           | *: X
      3.2 6162 R n..18                                        | *: X [908]
    00086 RNG D 1 unverbindliche Mengenangabe                 | *: Muss [93]
      2 6167 M an..3
        = Z04 unverbindliche Mengenangabe                     | *: X
      3 C280 R
      3.1 6411 M an..8
        = H87 Stück                                           | *: X
      3.2 6162 R n..18                                        | *: X [908]
      3.3 6152 R n..18                                        | *: X [908]

SG27 D 200000                                                 | 15005: Muss [2074] ∧ [58]
  00087 LIN M 1 Erforderliches Produkt der Steuerbaren Ressource
    2 1082 R n..6                                             | *: X [911]
    3 1229 R an..3
      = Z56 Erforderliches Produkt der Steuerbaren Ressource  | *: X
  00088 PIA R 1 Erforderliches Produkt der Steuerbaren Ressource | *: Muss
    2 4347 M an..3
      = 5 Produktidentifikation                               | *: X
    3 C212 M
    3.1 7140 R n13                                            | *: X [92]
    3.2 7143 R an..3
      = Z11 Produkt                                           | *: X
  00089 PIA R 2 Artikel-ID                                    | *: Muss [2075] ∧ [518]
    2 4347 M an..3
      = Z02 Gruppenartikel-ID / Artikel-ID                    | *: X
    3 C212 M
    3.1 7140 R an16                                           | *: X [959]
    3.2 7143 R an..3
      = Z09 Artikel-ID                                        | *: X

  SG31 R 1                                                    | *: Muss [2076]
    00090 PRI M 1 Preisangaben
      2 C509 R
      2.1 5125 M an..3
        = CAL Berechnungspreis                                | *: X
    00091 RNG D 1 verbindliche Mengenangabe                   | *: Muss [94]
      2 6167 M an..3
        = Z03 verbindliche Mengenangabe                       | *: X
      3 C280 R
      3.1 6411 M an..8
        = H87 Stück                                           | *: X
      3.2 6162 R n..18                                        | *: X [908]
    00092 RNG D 1 unverbindliche Mengenangabe                 | *: Muss [93]
      2 6167 M an..3
        = Z04 unverbindliche Mengenangabe                     | *: X
      3 C280 R
      3.1 6411 M an..8
        = H87 Stück                                           | *: X
      3.2 6162 R n..18                                        | *: X [908]
      3.3 6152 R n..18                                        | *: X [908]
00093 UNS M 1 Abschnitts-Kontrollsegment                      | *: Muss
  2 0081 M a1
    = S Trennung von Positions- und Summenteil                | *: X
