# Written by `edi-adapter import`. Do not edit it: what is written by hand belongs in the type's overlay.

[profile]
message: REQOTE:D:10A:UN:1.3c
source: BDEW, REQOTE MIG 1.3c and AHB 1.1 (2025-04-01)
in force: 2025-10-01..
fields: overlay

[use cases]
35001 Anforderung Angebot Geräteübernahme
35002 Anfrage Rechnungsabwicklung MSB über LF
35003 Anfrage von Werten für ESA
35004 Anfrage einer Konfiguration
35005 Anfrage Angebot Änderung Technik

[wordings]
1:149c3a 2:6281bd 10:31ed8d 15:1e279a 16:854fba 17:1a9806 18:91901a 19:5da494 20:ea4a3d 21:d14588 22:93ed93 23:624505
24:eee778 25:92b1af 26:bd6655 27:429c5c 28:7ece3e 29:8e0b9d 30:b3bd44 31:185e21 32:1bec7d 33:079029 35:f8e5e5 36:4d9955
37:7cff53 38:4856ed 39:390ecb 40:c51799 41:e6f812 42:4c6c06 43:16f6d9 44:09f64c 45:7ece3e 47:4eeff9 48:3e4131 49:1bf07b
50:dcb036 51:872bb9 52:0f60e4 53:0fc878 494:9985c9 903:efded8 906:fc8e08 911:af7e61 922:33cf0c 931:767702 939:c4eee6
940:113b2e 950:90e101 951:5bbe55 960:16d279 961:89911e 962:d2508c 967:c76a91 2005:d5624e 2060:5bfab5 2061:d7275b
2062:018e3e 2063:f1a49d 2064:4dc2de 2065:7a6c0d 2066:5ce4ab 2067:73a545 2068:2f2d7c UB1:ec8629 UB3:d3219f

[conditions]
[1P] always

[structure]
00002 BGM M 1 Beginn der Nachricht                            | *: Muss
  2 C002 R
  2.1 1001 R an..3
    = 311 Aufforderung zur Angebotsabgabe (Anfrage)           | 35001: X
    = Z29 Abrechnung des Messstellenbetriebs vom MSB an den LF | 35002: X
    = Z57 Übermittlung von Werten an ESA                      | 35003: X
    = Z74 Bestellung eines Angebots einer Konfiguration       | 35004: X [36]
    = Z82 Bestellung eines Angebots einer Konfiguration durch den LF | 35004: X [35]
    = Z93 Bestellung eines Angebots Änderung der Technik der Lokation | 35005: X
  3 C106 R
  3.1 1004 R an..70                                           | *: X
00003 DTM M 1 Nachrichtendatum                                | *: Muss
  2 C507 M
  2.1 2005 M an..3
    = 137 Dokumenten-/Nachrichtendatum/-zeit                  | *: X
  2.2 2380 R an..35                                           | *: X [931] [494]
  2.3 2379 R an..3
    = 303 CCYYMMDDHHMMZZZ                                     | *: X
00004 DTM D 1 Datum zum geplanten Leistungsbeginn             | 35001 35003: Muss | 35004: Muss [16]
  2 C507 M
  2.1 2005 M an..3
    = 76 Lieferdatum/-zeit, geplant                           | *: X
  2.2 2380 R an..35                                           | *: X [UB3] | 35003: X [931] | 35004: X [UB1]
  2.3 2379 R an..3
    = 303 CCYYMMDDHHMMZZZ                                     | *: X
00005 DTM D 1 Ausführungsdatum                                | 35002: Muss [2]
  2 C507 M
  2.1 2005 M an..3
    = 203 Ausführungsdatum/-zeit                              | *: X
  2.2 2380 R an..35                                           | *: X [UB1]
  2.3 2379 R an..3
    = 303 CCYYMMDDHHMMZZZ                                     | *: X
00006 DTM D 1 Startdatum oder Zeitpunkt                       | 35002: Muss [1] | 35005: Muss
  2 C507 M
  2.1 2005 M an..3
    = 469 Startdatum oder -zeitpunkt, frühestes/r             | *: X
  2.2 2380 R an..35                                           | *: X [UB1] | 35005: X [UB1] [520]
  2.3 2379 R an..3
    = 303 CCYYMMDDHHMMZZZ                                     | *: X
00007 DTM D 1 Endedatum oder Zeitpunkt                        | 35005: Muss
  2 C507 M
  2.1 2005 M an..3
    = 472 Endedatum oder -zeitpunkt, spätestes/r              | *: X
  2.2 2380 R an..35                                           | *: X [UB1] [521]
  2.3 2379 R an..3
    = 303 CCYYMMDDHHMMZZZ                                     | *: X
00008 IMD D 1 Grund des Angebots                              | 35004: Muss
  2 7077 N an..3
  3 C272 R
  3.1 7081 R an..3
    = Z55 Änderung Konfiguration                              | *: X
    = Z64 Neukonfiguration                                    | *: X
00009 FTX D 1 Allgemeine Information (Feld für allgemeine Hinweise) | 35003: Kann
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
00010 FTX D 1 Vollmacht des Kunden                            | 35005: Soll [35] ∧ [53]
  2 4451 M an..3
    = Z13 Internetseite                                       | *: X
  3 4453 N an..3
  4 C107 R
  4.1 4441 M an..17                                           | *: X
  5 C108 R
  5.1 4440 M an..512                                          | *: X
  5.2 4440 D an..512                                          | *: K
  5.3 4440 D an..512                                          | *: K
  5.4 4440 D an..512                                          | *: K
  5.5 4440 D an..512                                          | *: K

SG1 R 1                                                       | *: Muss
  00011 RFF M 1 Prüfidentifikator
    2 C506 M
    2.1 1153 M an..3
      = Z13 Prüfidentifikator                                 | *: X
    2.2 1154 R n5
      = 35001 Anforderung Angebot Geräteübernahme             | 35001: X
      = 35002 Anfrage Rechnungsabwicklung MSB über LF         | 35002: X
      = 35003 Anfrage von Werten für ESA                      | 35003: X
      = 35004 Anfrage einer Konfiguration                     | 35004: X
      = 35005 Anfrage Angebot Änderung Technik                | 35005: X

SG1 D 1                                                       | 35004: Muss [15]
  00012 RFF M 1 Referenznummer des Vorgangs der Anmeldung nach WiM
    2 C506 M
    2.1 1153 M an..3
      = Z41 Referenznummer des Vorgangs der Anmeldung nach WiM | *: X
    2.2 1154 R an..70                                         | *: X [507]

SG1 D 1                                                       | 35004: Muss [18]
  00013 RFF M 1 Referenznummer der Nachricht der betroffenen Antwort auf Bestellung
    2 C506 M
    2.1 1153 M an..3
      = Z42 Referenznummer der Nachricht der betroffenen Antwort auf Bestellung (Bestellbestätigung) | *: X
    2.2 1154 R an..70                                         | *: X [508]

SG1 D 1                                                       | 35004: Muss [18]
  00014 RFF M 1 Referenznummer des Vorgangs der betroffenen Antwort auf Bestellung
    2 C506 M
    2.1 1153 M an..3
      = Z43 Referenznummer des Vorgangs der betroffenen Antwort auf Bestellung (Bestellbestätigung) | *: X
    2.2 1154 R n..5                                           | *: X [509]

SG11 D 1                                                      | 35004: Muss [17]
  00015 NAD M 1 MP-ID des NB des Vorgangs der Anmeldung nach WiM
    2 3035 M an..3
      = DDM Netzbetreiber                                     | *: X
    3 C082 R
    3.1 3039 M n13                                            | *: X [10]
    3.2 1131 N an..17
    3.3 3055 R an..3
      = 9 GS1                                                 | *: X
      = 293 DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.) | *: X

SG11 R 1                                                      | *: Muss
  00016 NAD M 1 MP-ID Absender
    2 3035 M an..3
      = MS Dokumenten-/Nachrichtenaussteller bzw. -absender   | *: X
    3 C082 R
    3.1 3039 M an..35                                         | *: X [10] | 35001: X
    3.2 1131 N an..17
    3.3 3055 R an..3
      = 9 GS1                                                 | *: X
      = 293 DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.) | *: X
      = 332 DE, DVGW Service & Consult GmbH                   | 35001: X

  SG14 D 1                                                    | *: Muss | 35005: Kann
    00017 CTA M 1 Ansprechpartner
      2 3139 R an..3
        = IC Informationskontakt                              | *: X
      3 C056 R
      3.1 3413 N an..17
      3.2 3412 R an..256                                      | *: X | 35001: X [500] | 35002: X [501]
    00018 COM R 5 Kommunikationsverbindung                    | *: Muss
      2 C076 M
      2.1 3148 M an..512                                      | *: X (([939] [39]) ∨ ([940] [40])) ∧ [514]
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
    3.1 3039 M an..35                                         | *: X [10] | 35001: X
    3.2 1131 N an..17
    3.3 3055 R an..3
      = 9 GS1                                                 | *: X
      = 293 DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.) | *: X
      = 332 DE, DVGW Service & Consult GmbH                   | 35001: X

SG11 R 1                                                      | *: Muss
  00020 NAD M 1 Liefer-, bzw. Bezugsort
    2 3035 M an..3
      = DP Lieferanschrift                                    | *: X
  00021 LOC R 1 Meldepunkt                                    | *: Muss
    2 3227 M an..3
      = 172 Meldepunkt                                        | *: X
    3 C517 R
    3.1 3225 R an..35                                         | *: X [951] [503] | 35002: X [950] [502]
                                                              | 35003: X ([950] [502]) ⊻ ([951] [503]) ⊻ ([950] [504]) ⊻ \
                                                                ([960] [510])
                                                              | 35004: X ([950] [502] ∧ ([20] ∨ [22])) ⊻ ([951] [503] ∧ \
                                                                ([22] ∨ [23])) ⊻ ([960] [510] ∧ ([20] ∨ [21] ∨ [22])) ⊻ \
                                                                ([961] [511] ∧ ([19] ∨ [20] ∨ [21]))
                                                              | 35005: X ([951] [503]) ⊻ ([961] [511]) ⊻ ([960] [510])

  SG12 D 99                                                   | 35005: Muss [44]
    00022 RFF M 1 Referenz auf ID der Marktlokation
      2 C506 M
      2.1 1153 M an..3
        = Z18 Marktlokation                                   | *: X
      2.2 1154 R n11                                          | *: X [950]

  SG12 D 99                                                   | 35005: Muss [2067] ∧ ([45] ⊻ [27])
    00023 RFF M 1 Referenz auf ID der Technischen Ressource
      2 C506 M
      2.1 1153 M an..3
        = Z37 Technische Ressource                            | *: X
      2.2 1154 R an11                                         | *: X [922] [517]

SG11 D 1                                                      | 35005: Muss [35] ∧ [518]
  00024 NAD M 1 Kunde des Lieferanten
    2 3035 M an..3
      = Z09 Kunde des LF                                      | *: X

  SG14 R 1                                                    | *: Muss
    00025 CTA M 1 Kontaktdaten des Kunden
      2 3139 R an..3
        = IC Informationsstelle                               | *: X
      3 C056 R
      3.1 3413 N an..17
      3.2 3412 R an..256                                      | *: X
    00026 COM R 5 Kommunikationsverbindung                    | *: Muss
      2 C076 M
      2.1 3148 M an..512                                      | *: X (([939] [39]) ∨ ([940] [52])) ∧ [514]
      2.2 3155 M an..3
        = EM E-Mail                                           | *: X [1P0..1]
        = TE Telefon                                          | *: X [1P0..1]
        = AL Handy                                            | *: X [1P0..1]

SG27 D 1                                                      | 35001 35002: Muss [2005]
  00027 LIN M 1 Positionsdaten
    2 1082 R n..6                                             | *: X [903]

SG27 D 1                                                      | 35004: Soll [24] ∧ [2060] ∧ [28]
  00028 LIN M 1 Erforderliches Produkt Schaltzeitdefinitionen
    2 1082 R n1                                               | *: X [903]
    3 1229 R an..3
      = Z64 Erforderliches Produkt Schaltzeitdefinitionen     | *: X
  00029 PIA R 1 Erforderliches Produkt Schaltzeitdefinitionen | *: Muss
    2 4347 M an..1
      = 5 Produktidentifikation                               | *: X
    3 C212 M
    3.1 7140 R n13                                            | *: X [29]
    3.2 7143 R an..3
      = Z11 Produkt                                           | *: X

  SG28 R 1                                                    | *: Muss
    00030 CCI M 1 Zugeordnete Schaltzeitdefinition
      2 7059 R an..3
        = Z52 Code der Schaltzeitdefinition                   | *: X
      3 C502 N
      3.1 6313 N an..3
      4 C240 R
      4.1 7037 M an..3                                        | *: X

SG27 D 1                                                      | 35004: Soll [24] ∧ [2061] ∧ ([25] ⊻ [27] ⊻ [28])
  00031 LIN M 1 Erforderliches Produkt Leistungskurvendefinitionen
    2 1082 R n1                                               | *: X [903]
    3 1229 R an..3
      = Z65 Erforderliches Produkt Leistungskurvendefinitionen | *: X
  00032 PIA R 1 Erforderliches Produkt Leistungskurvendefinitionen | *: Muss
    2 4347 M an..1
      = 5 Produktidentifikation                               | *: X
    3 C212 M
    3.1 7140 R n13                                            | *: X [30]
    3.2 7143 R an..3
      = Z11 Produkt                                           | *: X

  SG28 R 1                                                    | *: Muss
    00033 CCI M 1 Zugeordnete Leistungskurvendefinitionen
      2 7059 R an..3
        = Z53 Code der Leistungskurvendefinition              | *: X
      3 C502 N
      3.1 6313 N an..3
      4 C240 R
      4.1 7037 M an..3                                        | *: X

SG27 D 1                                                      | 35004: Soll [24] ∧ [2062] ∧ ([27] ⊻ [28])
  00034 LIN M 1 Erforderliches Produkt Ad-hoc-Steuerkanal
    2 1082 R n1                                               | *: X [903]
    3 1229 R an..3
      = Z66 Erforderliches Produkt Ad-hoc-Steuerkanal         | *: X
  00035 PIA R 1 Erforderliches Produkt Ad-hoc-Steuerkanal     | *: Muss
    2 4347 M an..1
      = 5 Produktidentifikation                               | *: X
    3 C212 M
    3.1 7140 R n13                                            | *: X [31]
    3.2 7143 R an..3
      = Z11 Produkt                                           | *: X

SG27 D 1                                                      | 35003: Soll [24] ∧ [2063]
                                                              | 35004: Soll [24] ∧ [2063] ∧ ([25] ⊻ [26] ⊻ [27])
  00036 LIN M 1 Erforderliches Messprodukt für Werte nach Typ 2 aus Backend
    2 1082 R n1                                               | *: X [903]
    3 1229 R an..3
      = Z67 Erforderliches Messprodukt für Werte nach Typ 2 aus Backend | *: X
  00037 PIA R 1 Erforderliches Messprodukt für Werte nach Typ 2 aus Backend | *: Muss
    2 4347 M an..1
      = 5 Produktidentifikation                               | *: X
    3 C212 M
    3.1 7140 R n13                                            | *: X [41] | 35004: X [32]
    3.2 7143 R an..3
      = Z11 Produkt                                           | *: X

SG27 D 1                                                      | 35003: Soll [24] ∧ [2064]
                                                              | 35004: Soll [24] ∧ [2064] ∧ [26]
  00038 LIN M 1 Erforderliches Produkt Konfigurationserlaubnis für Werte nach Typ 2 aus SMGW
    2 1082 R n1                                               | *: X [903]
    3 1229 R an..3
      = Z68 Erforderliches Produkt Konfigurationserlaubnis für Werte nach Typ 2 aus SMGW | *: X
  00039 PIA R 1 Erforderliches Produkt Konfigurationserlaubnis für Werte nach Typ 2 aus SMGW | *: Muss
    2 4347 M an..1
      = 5 Produktidentifikation                               | *: X
    3 C212 M
    3.1 7140 R n13                                            | *: X [42] | 35004: X [33]
    3.2 7143 R an..3
      = Z11 Produkt                                           | *: X
  00040 FTX R 1 Zieladresse URI                               | *: Muss [512]
    2 4451 M an..3
      = Z17 Zieladresse URI                                   | *: X
    3 4453 N an..3
    4 C107 N
    4.1 4441 N an..17
    5 C108 R
    5.1 4440 M an..512                                        | *: X [515]
    5.2 4440 R an..512                                        | *: X [516]
  00041 FTX R 1 Zertifikatsaussteller (Issuer)                | *: Muss [512]
    2 4451 M an..3
      = Z24 Aussteller (Issuer)                               | *: X
    3 4453 N an..3
    4 C107 N
    4.1 4441 N an..17
    5 C108 R
    5.1 4440 M an..512                                        | *: X [967]
    5.2 4440 D an..512                                        | *: K
    5.3 4440 D an..512                                        | *: K
    5.4 4440 D an..512                                        | *: K
    5.5 4440 D an..512                                        | *: K
  00042 FTX R 1 Zertifikatsnutzer (Subject)                   | *: Muss [512]
    2 4451 M an..3
      = Z23 Zertifikatsnutzer (Subject)                       | *: X
    3 4453 N an..3
    4 C107 N
    4.1 4441 N an..17
    5 C108 R
    5.1 4440 M an..512                                        | *: X [967]
    5.2 4440 D an..512                                        | *: K
    5.3 4440 D an..512                                        | *: K
    5.4 4440 D an..512                                        | *: K
    5.5 4440 D an..512                                        | *: K

  SG28 D 1                                                    | 35004: Muss
    00043 CCI M 1 Änderungsmöglichkeit der Konfiguration im SMGW
      2 7059 R an..3
        = Z54 Änderungsmöglichkeit der Konfiguration im SMGW  | *: X
      3 C502 N
      3.1 6313 N an..3
      4 C240 R
      4.1 7037 M an..3
        = ZF7 selbstständige Änderungsmöglichkeit erforderlich | *: X
        = ZF8 selbstständige Änderungsmöglichkeit nicht erforderlich | *: X

  SG28 D 999                                                  | *: Muss [2066] ∧ [43] | 35004: Muss [2065] ∧ [38]
    00044 CCI M 1 Schwellwerte
      2 7059 R an..3
        = Z60 Schwellwerte                                    | *: X
      3 C502 N
      3.1 6313 N an..3
      4 C240 R
      4.1 7037 M n13                                          | *: X [37]
      4.2 1131 N an..17
      4.3 3055 N an..3
      4.4 7036 R n..10                                        | *: X [906] ∧ [962]
      4.5 7036 R n..10                                        | *: X [906] ∧ [962]

SG27 D 200000                                                 | 35005: Muss [2068] ∧ [26]
  00045 LIN M 1 Erforderliches Produkt der Messlokation
    2 1082 R n..6                                             | *: X [911]
    3 1229 R an..3
      = Z19 Erforderliches Produkt der Messlokation           | *: X
  00046 PIA R 1 Erforderliches Produkt der Messlokation       | *: Muss
    2 4347 M an..3
      = 5 Produktidentifikation                               | *: X
    3 C212 M
    3.1 7140 R n13                                            | *: X [47] ∧ (([35] ∧ [49]) ⊻ ([36] ∧ [48]))
    3.2 7143 R an..3
      = Z11 Produkt                                           | *: X

SG27 D 200000                                                 | 35005: Muss [2068] ∧ [27]
  00047 LIN M 1 Erforderliches Produkt der Netzlokation
    2 1082 R n..6                                             | *: X [911]
    3 1229 R an..3
      = Z55 Erforderliches Produkt der Netzlokation           | *: X
  00048 PIA R 1 Erforderliches Produkt der Netzlokation       | *: Muss
    2 4347 M an..3
      = 5 Produktidentifikation                               | *: X
    3 C212 M
    3.1 7140 R n13                                            | *: X [50] ∧ (([35] ∧ [49]) ⊻ ([36] ∧ [48]))
    3.2 7143 R an..3
      = Z11 Produkt                                           | *: X

SG27 D 200000                                                 | 35005: Muss [2068] ∧ [28]
  00049 LIN M 1 Erforderliches Produkt der Steuerbaren Ressource
    2 1082 R n..6                                             | *: X [911]
    3 1229 R an..3
      = Z56 Erforderliches Produkt der Steuerbaren Ressource  | *: X
  00050 PIA R 1 Erforderliches Produkt der Steuerbaren Ressource | *: Muss
    2 4347 M an..3
      = 5 Produktidentifikation                               | *: X
    3 C212 M
    3.1 7140 R n13                                            | *: X [51] ∧ (([35] ∧ [49]) ⊻ ([36] ∧ [48]))
    3.2 7143 R an..3
      = Z11 Produkt                                           | *: X
00051 UNS M 1 Abschnitts-Kontrollsegment                      | *: Muss
  2 0081 M a1
    = S Trennung von Positions- und Summenteil                | *: X
