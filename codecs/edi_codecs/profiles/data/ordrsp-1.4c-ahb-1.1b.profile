# Written by `edi-adapter import`. Do not edit it: what is written by hand belongs in the type's overlay.

[profile]
message: ORDRSP:D:10A:UN:1.4c
source: BDEW, ORDRSP MIG 1.4c and AHB 1.1b (2026-04-01)
in force: 2026-10-01..
fields: overlay

[use cases]
19001 Bestellbestätigung
19002 Ablehnung der Bestellung
19003 Fortführungsbestätigung MSBA
19004 Ablehnung Fortführung
19005 Auftragsbestätigung der Änderung der Technik
19006 Ablehnung der Änderung der Technik
19007 Ablehnung Anforderung Messwerte
19009 Bestätigung Beendigung Rechnungsabwicklung MSB über LF
19010 Ablehnung Beendigung Rechnungsabwicklung MSB über LF
19011 Bestätigung der Ab-/Bestellung von Werten für ESA
19012 Ablehnung der Ab-/Bestellung von Werten für ESA
19013 Bestätigung der Stornierung einer Bestellung für ESA
19014 Ablehnung der Stornierung einer Bestellung für ESA
19015 Bestätigung Gerätewechselabsicht
19016 Ablehnung Gerätewechselabsicht
19101 Ablehnung Anfrage Stammdaten
19102 Ablehnung Anfrage Werte
19103 Ablehnung Brennwert und Zustandszahl
19104 Ablehnung Anfrage vom MSB Gas
19110 Ablehnung Allokationsliste
19114 Ablehnung der Reklamation von Werten
19116 Bestätigung Sperr-/Entsperrauftrag
19117 Ablehnung Sperr-/Entsperrauftrag
19118 Bestätigung Anfrage Sperrung
19119 Ablehnung Anfrage Sperrung
19120 Mitteilung zur Änderung
19121 Mitteilung zur Änderung Prognosegrundlage
19123 Ablehnung der Reklamation einer Definition
19124 Mitteilung zur Änderung Zählzeitdefinition
19127 Mitteilung zur Konfigurationsänderung
19128 Bestätigung Stornierung Sperr-/Entsperrauftrag
19129 Ablehnung Stornierung Sperr-/Entsperrauftrag
19130 Bearbeitungsstand zur Reklamation einer Konfiguration
19131 Antwort auf Bestellung Beendigung einer Konfiguration
19132 Mitteilung zur Bestellung Änderung einer Konfiguration
19133 Bearbeitungsstand Bestellung Abrechnungsdaten
19204 Ablehnung Ab-/Bestellung der Aggregationsebene
19301 Ablehnung Abo
19302 Bestätigung Ende Abo

[sets]
@00009: 19009 19010 19011 19012 19110 19301 19302
@00011: 19001 19002 19003 19004 19005 19006 19007 19009 19010 19011 19012 19015 19016 19101 19102 19103 19104 19110
@00011: 19114 19116 19117 19118 19119 19120 19121 19123 19124 19127 19130 19131 19132 19133 19204 19301 19302
@00015: 19005 19009 19011 19013 19116 19118 19128
@00015.1: 19006 19010 19012 19014 19117 19119 19129
@00016: 19006 19120 19121 19123 19124 19127 19131 19132 19133
@00017: 19001 19002 19003 19004 19007 19015 19016 19101 19102 19116 19117 19118 19119 19128 19129
@00017.1: 19001 19002 19003 19004 19005 19006 19007 19009 19010 19011 19012 19013 19014 19015 19016 19101 19102 19104
@00017.1: 19114 19116 19117 19118 19119 19120 19121 19123 19124 19127 19128 19129 19130 19131 19132 19133 19204 19301
@00017.1: 19302
@00017.2: 19001 19002 19003 19004 19007 19015 19016 19101 19102 19103 19110 19116 19117 19118 19119 19128 19129
@00018: 19001 19002 19005 19006 19104 19114 19301 19302
@00020: 19001 19002 19003 19004 19005 19006 19007 19009 19010 19011 19012 19013 19014 19015 19016 19101 19102 19114
@00020: 19116 19117 19118 19119 19120 19121 19123 19124 19127 19128 19129 19130 19131 19132 19133 19204 19301 19302
@00020.1: 19001 19002 19003 19004 19007 19015 19016 19101 19102 19103 19104 19110 19116 19117 19118 19119 19128 19129

[wordings]
1:839424 3:a2e806 4:411bcf 5:50eb73 9:50eb73 10:fcdc06 11:83aed7 12:fc2f75 14:c9671c 15:926bea 16:a28654 17:a66d29
18:dd7225 21:d36839 22:5fd263 23:cc1464 24:f9c506 25:a5aa24 27:46039e 28:726721 29:7c3464 30:31ed8d 31:4187c8 32:d578e7
33:39947a 34:5542cd 37:2084f3 38:dc66fe 39:7ada57 40:1b4249 41:a64ca1 42:fd6257 43:7b0c0f 44:e2f6f9 45:458c3e 46:bbb74c
47:efa912 48:c6e843 49:211377 50:390ecb 51:c51799 52:87cf0d 53:23b3a4 54:5f53b6 55:079722 56:e84f7d 57:0c4ae2 58:2cab45
59:393512 60:40a871 61:5b9be9 62:3aa959 63:fa5528 64:ed8b05 65:e5f7df 66:40c5ba 67:762e40 68:36d2a3 69:0b1c25 70:a37598
71:d3b881 72:9df9b4 73:8cb7c4 74:a47989 75:e6b462 76:77dc13 77:9ee76e 78:25123a 79:1d22ea 80:fbbc96 81:49320d 82:28e084
83:948a63 84:6680a0 492:e7df09 493:f144ce 494:9985c9 902:b95a4a 903:efded8 930:ac0be2 931:767702 939:c4eee6 940:113b2e
2036:d5624e UB1:ec8629 UB3:d3219f

[conditions]
[1P] always
[2P] [49]
[3P] [3] ∧ [4]
[4P] [3] ∧ [14]
[5P] [5] ∧ [15]
[6P] [5] ∧ [14]
[7P] [492]
[8P] [493]

[structure]
00002 BGM M 1 Beginn der Nachricht                            | *: Muss
  2 C002 R
  2.1 1001 R an..3
    = 7 Prozessdatenbericht                                   | 19007 19102 19103 19301 19302: X
    = BK Zeitreihen im Rahmen der Bilanzkreisabrechnung       | 19204: X
    = Z10 Geräteübernahme                                     | 19001 19002: X
    = Z11 Weiterverpflichtung zum Betrieb der Messlokation    | 19003 19004: X
    = Z12 Änderung der Technik der Lokation                   | 19005 19006: X [548]
    = Z13 Gerätewechselabsicht                                | 19015 19016: X
    = Z14 Stammdaten der Markt- oder Messlokation             | 19101 19104 19301 19302: X
    = Z24 Allokationsliste (MMMA)                             | 19110: X
    = Z28 Energiemenge und Leistungsmaximum                   | 19102: X
    = Z29 Abrechnung des Messstellenbetriebs vom MSB an den LF | 19009 19010: X
    = Z30 Änderung Prognosegrundlage                          | 19121: X
    = Z31 Änderung Gerätekonfiguration                        | 19127: X
    = Z34 Reklamation von Werten                              | 19114: X
    = Z48 Lastgang Marktlokation, Tranche                     | 19102: X
    = Z51 Sperrung                                            | 19116 19117 19118 19119 19128 19129: X
    = Z52 Entsperrung                                         | 19116 19117 19128 19129: X
    = Z55 Reklamation der Übersicht der Definitionen oder einer Definition | 19123: X
    = Z56 Änderung individueller Konfiguration                | 19124: X
    = Z57 Übermittlung von Werten an ESA                      | 19011 19012 19013 19014: X
    = Z68 Änderung                                            | 19120: X
    = Z72 Beendigung einer Konfiguration                      | 19131: X
    = Z73 Bestellung einer Konfiguration                      | 19132: X
    = Z74 Bestellung eines Angebots einer Konfiguration       | 19132: X
    = Z76 Reklamation einer Konfiguration                     | 19130: X
    = Z91 Bestellung Änderung Abrechnungsdaten                | 19133: X
    = Z93 Bestellung eines Angebots Änderung der Technik der Lokation | 19005 19006: X [547]
  3 C106 R
  3.1 1004 R an..70                                           | *: X
00003 DTM M 1 Nachrichtendatum                                | *: Muss
  2 C507 M
  2.1 2005 M an..3
    = 137 Dokumenten-/Nachrichtendatum/-zeit                  | *: X
  2.2 2380 R an..35                                           | *: X [931] [494]
  2.3 2379 R an..3
    = 303 CCYYMMDDHHMMZZZ                                     | *: X
00004 DTM D 1 Ausführungsdatum                                | 19001 19002 19009 19010: Muss | 19005 19006: Muss [83]
  2 C507 M
  2.1 2005 M an..3
    = 203 Ausführungsdatum/-zeit                              | *: X
  2.2 2380 R an..35                                           | *: X [UB3] | 19009 19010: X [UB1]
  2.3 2379 R an..3
    = 303 CCYYMMDDHHMMZZZ                                     | *: X
00005 DTM D 1 verschobener Abmeldetermin                      | 19003 19004: Muss
  2 C507 M
  2.1 2005 M an..3
    = Z02 Verschobener Abmeldetermin                          | *: X
  2.2 2380 R an..35                                           | *: X [UB3] ∧ [503] ∧ [504] | 19004: X [UB3] ∧ [503]
  2.3 2379 R an..3
    = 303 CCYYMMDDHHMMZZZ                                     | *: X
00006 DTM D 1 geplanter Behebungszeitpunkt                    | 19130: Muss [46] ⊻ [47] ⊻ [48]
  2 C507 M
  2.1 2005 M an..3
    = 292 Datum/Zeit der abgeschlossenen Leistung (Arbeit), geplant | *: X
  2.2 2380 R an..35                                           | *: X [931]
  2.3 2379 R an..3
    = 303 CCYYMMDDHHMMZZZ                                     | *: X
00007 DTM D 1 Startdatum oder Zeitpunkt                       | 19006: Muss [82] ∧ ([78] ⊻ [79])
  2 C507 M
  2.1 2005 M an..3
    = 469 Startdatum oder -zeitpunkt, frühestes/r             | *: X
  2.2 2380 R an..35                                           | *: X [UB1] [545]
  2.3 2379 C an..3
    = 303 CCYYMMDDHHMMZZZ                                     | *: X
00008 DTM D 1 Endedatum oder Zeitpunkt                        | 19006: Muss [82] ∧ ([78] ⊻ [79])
  2 C507 M
  2.1 2005 M an..3
    = 472 Endedatum oder -zeitpunkt, spätestes/r              | *: X
  2.2 2380 R an..35                                           | *: X [UB1] [546]
  2.3 2379 C an..3
    = 303 CCYYMMDDHHMMZZZ                                     | *: X
00009 IMD D 1 Abonnement                                      | @00009: Muss
  2 7077 N an..3
  3 C272 R
  3.1 7081 R an..3
    = Z01 Start Abo                                           | 19011 19012 19110 19301: X
    = Z02 Ende Abo                                            | 19009 19010 19011 19012 19301 19302: X
    = Z03 ohne Abo                                            | 19011 19012: X
00010 IMD D 1 Produkt-/Leistungsbeschreibung                  | 19007 19103 19114: Muss | 19102 19301 19302: Muss [1]
  2 7077 N an..3
  3 C272 R
  3.1 7081 R an..3
    = Z10 Abrechnungsbrennwert und Zustandszahl               | 19103: X
    = Z11 Lastgangdaten                                       | 19102 19114 19301 19302: X
    = Z12 Zählerstände                                        | 19102 19114 19301 19302: X
    = Z13 Werteermittlung                                     | 19007: X
    = Z35 Energiemenge Einzelwert                             | 19102 19114: X

SG1 D 1                                                       | @00011: Muss
  00011 RFF M 1 Referenz Nachrichtennummer
    2 C506 M
    2.1 1153 M an..3
      = ON Auftragsnummer (Einkauf)                           | *: X
    2.2 1154 R an..70                                         | *: X [529] | 19003 19004 19204 19301 19302: X
                                                              | 19001 19002: X [518]
                                                              | 19005 19006: X ([82] ∧ [543]) ⊻ ([83] ∧ [513])
                                                              | 19009 19010: X [520] | 19015 19016: X [535]
                                                              | 19007: X [519] | 19101: X [521] | 19102: X [522]
                                                              | 19103: X [523] | 19104: X [524] | 19110: X [525]
                                                              | 19114: X [527] | 19130: X [538] | 19131: X [537]
                                                              | 19132: X [539] | 19133: X [542]

SG1 D 1                                                       | 19013 19014 19128 19129: Muss
                                                              | 19006: Muss [82] ∧ ([80] ⊻ [81])
                                                              | 19123: Muss [66] ⊻ [67] ⊻ [68] ⊻ [69]
  00012 RFF M 1 Referenz einer vorangegangenen Nachricht
    2 C506 M
    2.1 1153 M an..3
      = ACW Referenznummer einer vorangegangenen Nachricht    | *: X
    2.2 1154 R an..70                                         | *: X [530]
                                                              | 19128 19129: X ([24] ∧ [533]) ⊻ ([25] ∧ [534])
                                                              | 19006: X [544]
                                                              | 19123: X ([60] ∧ [63]) ⊻ ([61] ∧ [64]) ⊻ ([62] ∧ [65])

SG1 D 1                                                       | 19123: Muss [56] ⊻ [57] ⊻ [58] ⊻ [59]
  00013 RFF M 1 Referenz Vorgangsnummer
    2 C506 M
    2.1 1153 M an..3
      = TN Transaktions-Referenznummer                        | *: X
    2.2 1154 R an..70                                         | *: X ([70] ∧ [53]) ⊻ ([71] ∧ [54]) ⊻ ([52] ∧ [55])

SG1 R 1                                                       | *: Muss
  00014 RFF M 1 Prüfidentifikator
    2 C506 M
    2.1 1153 M an..3
      = Z13 Prüfidentifikator                                 | *: X
    2.2 1154 R n5
      = 19001 Bestellbestätigung                              | 19001: X
      = 19002 Ablehnung der Bestellung                        | 19002: X
      = 19003 Fortführungsbestätigung MSBA                    | 19003: X
      = 19004 Ablehnung Fortführung                           | 19004: X
      = 19005 Auftragsbestätigung der Änderung der Technik    | 19005: X
      = 19006 Ablehnung der Änderung der Technik              | 19006: X
      = 19007 Ablehnung Anforderung Messwerte                 | 19007: X
      = 19009 Bestätigung Beendigung Rechnungsabwicklung MSB über LF | 19009: X
      = 19010 Ablehnung Beendigung Rechnungsabwicklung MSB über LF | 19010: X
      = 19011 Bestätigung der Ab-/Bestellung von Werten für ESA | 19011: X
      = 19012 Ablehnung der Ab-/Bestellung von Werten für ESA | 19012: X
      = 19013 Bestätigung der Stornierung einer Bestellung für ESA | 19013: X
      = 19014 Ablehnung der Stornierung einer Bestellung für ESA | 19014: X
      = 19015 Bestätigung Gerätewechselabsicht                | 19015: X
      = 19016 Ablehnung Gerätewechselabsicht                  | 19016: X
      = 19101 Ablehnung Anfrage Stammdaten                    | 19101: X
      = 19102 Ablehnung Anfrage Werte                         | 19102: X
      = 19103 Ablehnung Brennwert und Zustandszahl            | 19103: X
      = 19104 Ablehnung Anfrage vom MSB Gas                   | 19104: X
      = 19110 Ablehnung Allokationsliste                      | 19110: X
      = 19114 Ablehnung der Reklamation von Werten            | 19114: X
      = 19116 Bestätigung Sperr-/Entsperrauftrag              | 19116: X
      = 19117 Ablehnung Sperr-/Entsperrauftrag                | 19117: X
      = 19118 Bestätigung Anfrage Sperrung                    | 19118: X
      = 19119 Ablehnung Anfrage Sperrung                      | 19119: X
      = 19120 Mitteilung zur Änderung                         | 19120: X
      = 19121 Mitteilung zur Änderung Prognosegrundlage       | 19121: X
      = 19123 Ablehnung der Reklamation einer Definition      | 19123: X
      = 19124 Mitteilung zur Änderung Zählzeitdefinition      | 19124: X
      = 19127 Mitteilung zur Konfigurationsänderung           | 19127: X
      = 19128 Bestätigung Stornierung Sperr-/Entsperrauftrag  | 19128: X
      = 19129 Ablehnung Stornierung Sperr-/Entsperrauftrag    | 19129: X
      = 19130 Bearbeitungsstand zur Reklamation einer Konfiguration | 19130: X
      = 19131 Antwort auf Bestellung Beendigung einer Konfiguration | 19131: X
      = 19132 Mitteilung zur Bestellung Änderung einer Konfiguration | 19132: X
      = 19133 Bearbeitungsstand Bestellung Abrechnungsdaten   | 19133: X
      = 19204 Ablehnung Ab-/Bestellung der Aggregationsebene  | 19204: X
      = 19301 Ablehnung Abo                                   | 19301: X
      = 19302 Bestätigung Ende Abo                            | 19302: X

SG2 D 1                                                       | *: Muss
  00015 AJT M 1 Einzelheiten zu einer Anpassung/Änderung
    2 4465 M an..3 list 3.1                                   | *: X | @00015: X [17] | @00015.1: X [18] | 19015: X [38]
                                                              | 19016: X [39]
    3 1082 R an..6
      = E_0003 EBD Nr. E_0003                                 | 19204: X
      = E_0022 EBD Nr. E_0022                                 | 19204: X
      = E_0206 EBD Nr. E_0206                                 | 19009 19010: X [9]
      = E_0209 EBD Nr. E_0209                                 | 19009 19010: X [10]
      = E_0249 EBD Nr. E_0249                                 | 19005 19006: X [83] ∧ [15]
      = E_0250 EBD Nr. E_0250                                 | 19005 19006: X [83] ∧ [4]
      = E_0254 EBD Nr. E_0254                                 | 19011 19012: X [22]
      = E_0256 EBD Nr. E_0256                                 | 19011 19012: X [21] ⊻ [23]
      = E_0257 EBD Nr. E_0257                                 | 19013 19014: X
      = E_0279 EBD Nr. E_0279                                 | 19005 19006: X [82] ∧ [15]
      = E_0283 EBD Nr. E_0283                                 | 19005 19006: X [82] ∧ [4]
      = E_0441 EBD Nr. E_0441                                 | 19101: X [4] ∧ [492]
      = E_0442 EBD Nr. E_0442                                 | 19102: X [492]
      = E_0443 EBD Nr. E_0443                                 | 19101: X [14] ∧ [493] | 19104: X
      = E_0468 EBD Nr. E_0468                                 | 19128 19129: X [492]
      = E_0470 EBD Nr. E_0470                                 | 19116 19117: X [24] ∧ [492]
      = E_0488 EBD Nr. E_0488                                 | 19118 19119: X [492]
      = E_0497 EBD Nr. E_0497                                 | 19116 19117: X [25] ∧ [492]
      = E_0523 EBD Nr. E_0523                                 | 19121: X | 19124: X [3]
      = E_0526 EBD Nr. E_0526                                 | 19120: X | 19132: X [15]
      = E_0527 EBD Nr. E_0527                                 | 19127: X [1P0..1] | 19132: X [14]
      = E_0533 EBD Nr. E_0533                                 | 19124: X [10] | 19132: X [4]
      = E_0538 EBD Nr. E_0538                                 | 19131: X [15]
      = E_0539 EBD Nr. E_0539                                 | 19127: X [2P0..1] | 19131: X [14]
      = E_0540 EBD Nr. E_0540                                 | 19131: X [4]
      = E_0544 EBD Nr. E_0544                                 | 19123: X [3P0..1]
      = E_0545 EBD Nr. E_0545                                 | 19123: X [4P0..1]
      = E_0546 EBD Nr. E_0546                                 | 19123: X [5P0..1]
      = E_0547 EBD Nr. E_0547                                 | 19123: X [6P0..1]
      = E_0548 EBD Nr. E_0548                                 | 19123: X [3P0..1]
      = E_0549 EBD Nr. E_0549                                 | 19123: X [4P0..1]
      = E_0550 EBD Nr. E_0550                                 | 19123: X [5P0..1]
      = E_0551 EBD Nr. E_0551                                 | 19123: X [6P0..1]
      = E_0552 EBD Nr. E_0552                                 | 19130: X [15]
      = E_0553 EBD Nr. E_0553                                 | 19130: X [4]
      = E_0554 EBD Nr. E_0554                                 | 19130: X [14]
      = E_0595 EBD Nr. E_0595                                 | 19133: X
      = E_1000 EBD Nr. E_1000                                 | 19116 19117: X [24] ∧ [493]
      = E_1001 EBD Nr. E_1001                                 | 19118 19119: X [493]
      = E_1004 EBD Nr. E_1004                                 | 19116 19117: X [25] ∧ [493]
      = E_1006 EBD Nr. E_1006                                 | 19128 19129: X [493]
      = E_3004 EBD Nr. E_3004                                 | 19101: X [14]
      = G_0001 Codeliste Gas Nr. G_0001                       | 19110: X
      = G_0015 Codeliste Gas Nr. G_0015                       | 19103: X
      = G_0049 Codeliste Gas Nr. G_0049                       | 19101: X [4] ∧ [493]
      = G_0050 Codeliste Gas Nr. G_0050                       | 19102: X [493]
      = G_0059 Codeliste Gas Nr. G_0059                       | 19015 19016: X [8P0..1]
      = G_0060 Codeliste Gas Nr. G_0060                       | 19015 19016: X [8P0..1]
      = G_0061 Codeliste Gas Nr. G_0061                       | 19001: X [493]
      = G_0072 Codeliste Gas Nr. G_0072                       | 19003: X [493]
      = G_0073 Codeliste Gas Nr. G_0073                       | 19004: X [493]
      = G_0074 Codeliste Gas Nr. G_0074                       | 19002: X [493]
      = G_0075 Codeliste Gas Nr. G_0075                       | 19007: X [493]
      = S_0061 Codeliste Strom Nr. S_0061                     | 19003: X [492]
      = S_0062 Codeliste Strom Nr. S_0062                     | 19004: X [492]
      = S_0065 Codeliste Strom Nr. S_0065                     | 19015 19016: X [7P0..1]
      = S_0066 Codeliste Strom Nr. S_0066                     | 19015 19016: X [7P0..1]
      = S_0067 Codeliste Strom Nr. S_0067                     | 19001: X [492]
      = S_0068 Codeliste Strom Nr. S_0068                     | 19002: X [492]
      = S_0073 Codeliste Strom Nr. S_0073                     | 19007: X [15] ∧ [492]
      = S_0074 Codeliste Strom Nr. S_0074                     | 19007: X [14] ∧ [492]
      = S_0075 Codeliste Strom Nr. S_0075                     | 19007: X [4] ∧ [492]
      = S_0076 Codeliste Strom Nr. S_0076                     | 19114: X [15]
      = S_0077 Codeliste Strom Nr. S_0077                     | 19114: X [14]
      = S_0078 Codeliste Strom Nr. S_0078                     | 19114: X [4]
      = S_0079 Codeliste Strom Nr. S_0079                     | 19114: X [16]
      = S_0092 Codeliste Strom Nr. S_0092                     | 19301: X
      = S_0093 Codeliste Strom Nr. S_0093                     | 19302: X
  00016 FTX D 1 Allgemeine Information (Feld für allgemeine Hinweise) | @00016: Muss [28]
                                                              | 19117: Muss [27] ∨ [28] ∨ [44] | 19119: Muss [33] ∨ [43]
                                                              | 19130: Muss [72] ⊻ [73] ⊻ [74]
    2 4451 M an..3
      = AAP Antwort (Freier Text)                             | *: X
    3 4453 N an..3
    4 C107 N
    4.1 4441 N an..17
    5 C108 R
    5.1 4440 M an..512                                        | *: X
    5.2 4440 D an..512                                        | *: K
    5.3 4440 D an..512                                        | *: K
    5.4 4440 D an..512                                        | *: K
    5.5 4440 D an..512                                        | *: K

SG3 R 1                                                       | *: Muss
  00017 NAD M 1 MP-ID Absender
    2 3035 M an..3
      = MS Dokumenten-/Nachrichtenaussteller bzw. -absender   | *: X
    3 C082 R
    3.1 3039 M an..35                                         | *: X [30] | @00017: X | 19103 19110: X [29]
                                                              | 19104: X [30] ∧ [32]
    3.2 1131 N an..17
    3.3 3055 R an..3
      = 9 GS1                                                 | *: X
      = 293 DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.) | @00017.1: X
      = 332 DE, DVGW Service & Consult GmbH                   | @00017.2: X

  SG6 D 1                                                     | @00018: Muss
    00018 CTA M 1 Ansprechpartner
      2 3139 R an..3
        = IC Informationskontakt                              | *: X
      3 C056 R
      3.1 3413 N an..17
      3.2 3412 R an..256                                      | *: X | 19001 19002: X [500]
    00019 COM R 5 Kommunikationsverbindung                    | *: Muss
      2 C076 M
      2.1 3148 M an..512                                      | *: X (([939] [50]) ⊻ ([940] [51])) ∧ [540]
      2.2 3155 M an..3
        = EM Elektronische Post                               | *: X [1P0..1]
        = FX Telefax                                          | *: X [1P0..1]
        = TE Telefon                                          | *: X [1P0..1]
        = AJ weiteres Telefon                                 | *: X [1P0..1]
        = AL Handy                                            | *: X [1P0..1]

SG3 R 1                                                       | *: Muss
  00020 NAD M 1 MP-ID Empfänger
    2 3035 M an..3
      = MR Nachrichtenempfänger                               | *: X
    3 C082 R
    3.1 3039 M an..35                                         | *: X [30] | @00017: X | 19103 19110: X [29]
                                                              | 19104: X [29] ∧ [31]
    3.2 1131 N an..17
    3.3 3055 R an..3
      = 9 GS1                                                 | *: X
      = 293 DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.) | @00020: X
      = 332 DE, DVGW Service & Consult GmbH                   | @00020.1: X

SG3 D 1                                                       | 19016: Muss [42]
  00021 NAD M 1 Beteiligter Marktpartner MP-ID
    2 3035 M an..3
      = VY andere zugehörige Partei                           | *: X
    3 C082 R
    3.1 3039 M an..35                                         | *: X [536]
    3.2 1131 N an..17
    3.3 3055 R an..3
      = 9 GS1                                                 | *: X
      = 293 DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.) | *: X
      = 332 DE, DVGW Service & Consult GmbH                   | *: X

SG3 D 1                                                       | 19015: Muss [41]
  00022 NAD M 1 Name und Lieferadresse für Altgeräte
    2 3035 M an..3
      = Z22 Lieferadresse für Altgeräte                       | *: X
    3 C082 N
    3.1 3039 N an..35
    4 C058 N
    4.1 3124 N an..35
    5 C080 R
    5.1 3036 M an..70                                         | *: X
    5.2 3036 D an..70                                         | *: K
    5.3 3036 D an..70                                         | *: K
    5.4 3036 D an..70                                         | *: K
    5.5 3036 D an..70                                         | *: K
    5.6 3045 R an..3
      = Z02 Struktur der Firmenbezeichnung                    | *: X
    6 C059 R
    6.1 3042 M an..35                                         | *: X
    6.2 3042 D an..35                                         | *: K
    6.3 3042 D an..35                                         | *: K
    6.4 3042 D an..35                                         | *: K
    7 3164 R an..35                                           | *: X
    8 C819 N
    8.1 3229 N an..9
    9 3251 D an..17                                           | *: M [40] S [34]
    10 3207 R an..3                                           | *: X

SG8 D 1                                                       | 19116: Soll ([11] ∨ [45]) ∧ [12]
  00023 CUX M 1 Währungsangaben
    2 C504 R
    2.1 6347 M an..3
      = 2 Referenzwährung                                     | *: X
    2.2 6345 R an..3
      = EUR Euro                                              | *: X
    2.3 6343 R an..3
      = 9 Auftragswährung                                     | *: X

SG27 D 200000                                                 | 19001: Soll [84] ∧ [2036] | 19011: Soll [75]
                                                              | 19116: Muss ([11] ∨ [45]) ∧ [2036]
  00024 LIN M 1 Positionsdaten
    2 1082 R n..6                                             | *: X [903] | 19001: X
  00025 FTX D 1 Besondere Sachverhalte zur Sperrung (nicht pauschal im Preisblatt abgebildet) | 19116: Muss
    2 4451 M an..3
      = ABO Information über Abweichung                       | *: X
    3 4453 N an..3
    4 C107 N
    4.1 4441 N an..17
    5 C108 R
    5.1 4440 M an..512                                        | *: X
    5.2 4440 D an..512                                        | *: K
    5.3 4440 D an..512                                        | *: K
    5.4 4440 D an..512                                        | *: K
    5.5 4440 D an..512                                        | *: K
  00026 FTX D 1 IP-Adresse des Absenders                      | 19001: Muss | 19011: Muss [77]
    2 4451 M an..3
      = Z27 IP-Adresse des Absenders                          | *: X
    3 4453 N an..3
    4 C107 N
    4.1 4441 N an..17
    5 C108 R
    5.1 4440 M an..512                                        | *: X
  00027 FTX D 1 IP-Range des Absenders                        | 19001: Muss | 19011: Muss [76]
    2 4451 M an..3
      = Z28 IP-Range des Absenders                            | *: X
    3 4453 N an..3
    4 C107 N
    4.1 4441 N an..17
    5 C108 R
    5.1 4440 M an..512                                        | *: X
    5.2 4440 R an..512                                        | *: X
  00028 FTX D 1 APN-Kommunikationsdaten-Zugriffsparameter     | 19001: Muss
    2 4451 M an3
      = Z33 APN-Kommunikationsdaten-Zugriffsparameter         | *: X
    3 4453 N an..3
    4 C107 N
    4.1 4441 N an..17
    5 C108 R
    5.1 4440 R an..512                                        | *: X
    5.2 4440 R an..512                                        | *: X
    5.3 4440 R an..512                                        | *: X
00029 UNS M 1 Abschnitts-Kontrollsegment                      | *: Muss
  2 0081 M a1
    = S Trennung von Positions- und Summenteil                | *: X
00030 MOA D 1 Mindestbetrag (netto) der Kosten einer Sperrung | 19116: Muss [37]
  2 C516 M
  2.1 5025 M an..3
    = Z02 Mindestbetrag                                       | *: X
  2.2 5004 R n..35                                            | *: X [902] ∧ [930]
00031 MOA D 1 Höchstbetrag (netto) der Kosten einer Sperrung  | 19116: Muss [37]
  2 C516 M
  2.1 5025 M an..3
    = Z03 Höchstbetrag                                        | *: X
  2.2 5004 R n..35                                            | *: X [902] ∧ [930]
