# Written by `edi-adapter import`. Do not edit it: what is written by hand belongs in the type's overlay.

[profile]
message: MSCONS:D:04B:UN:2.4c
source: BDEW, MSCONS MIG 2.4c and AHB 3.1g (2025-10-01)
in force: 2026-04-01..
application references: EM TL VL
fields: overlay

[use cases]
13002 Messw. Zählerstand (Gas) | application: VL
13003 Summenzeitreihe | application: TL
13005 EEG-Überf.ZR | application: TL
13006 Messw. Storno | application: EM VL
13007 Gasbeschaffenheitsdaten | application: TL
13008 Messwert Lastgang (Gas) | application: TL
13009 Messwert Energiemenge (Gas) | application: EM
13010 Profil | application: TL
13011 Profilschar | application: TL
13012 TEP Vergangenheitswerte Referenz-Messung | application: TL
13013 Marktlokationsscharfe Allokationsliste Gas (MMMA) | application: EM
13014 Marktlokationsscharfe bilanzierte Menge (MMMA) | application: EM
13015 Bewegungsdaten im Kalenderjahr vor Lieferbeginn | application: EM
13016 Energiemenge und Leistungsmaximum | application: EM
13017 Messw. Zählerstand (Strom) | application: VL
13018 Lastgang Messlokation, Netzkoppelpunkt | application: TL
13019 Messwert Energiemenge (Strom) | application: EM
13020 Redispatch Ausfallarbeitsüberführungszeitreihe | application: TL
13021 Redispatch Übermittlung von meteorologischen Daten | application: TL
13022 Redispatch Einzelzeitreihe Ausfallarbeit | application: TL
13023 Redispatch Ausfallarbeitssummenzeitreihe | application: TL
13025 Lastgang Marktlokation, Tranche | application: TL
13026 Redispatch EEG-Überführungszeitreihe aufgrund Ausfallarbeit | application: TL
13027 Werte nach Typ 2 | application: TL
13028 Grundlage POG-Ermittlung | application: EM

[sets]
@00004: 13002 13006 13008 13009 13017 13018 13019
@00004.1: 13002 13003 13005 13007 13008 13009 13010 13011 13012 13013 13014 13015 13016 13017 13018 13019 13020 13021
@00004.1: 13022 13023 13025 13026 13027 13028
@00006: 13002 13008 13009 13013 13014 13015 13016 13017 13018 13019 13022 13025 13027
@00010: 13003 13005 13006 13010 13011 13012 13014 13015 13016 13017 13018 13019 13020 13021 13022 13023 13025 13026
@00010: 13027 13028
@00010.1: 13002 13006 13007 13008 13009 13013 13014
@00015: 13002 13003 13006 13007 13008 13009 13013 13014 13015 13016 13017 13018 13019 13021 13022 13023 13025 13027
@00015: 13028
@00017: 13002 13003 13006 13007 13008 13009 13013 13014 13015 13016 13017 13018 13019 13020 13021 13022 13023 13025
@00017: 13027 13028
@00018: 13005 13007 13008 13018 13021 13022 13025 13026
@00021: 13005 13007 13011 13021 13022 13023 13026
@00026: 13002 13003 13005 13007 13008 13010 13011 13012 13013 13014 13016 13017 13018 13019 13020 13021 13022 13023
@00026: 13025 13026 13027 13028
@00027: 13002 13003 13005 13007 13008 13009 13010 13012 13015 13017 13018 13019 13025 13027 13028
@00028: 13002 13007 13008 13009 13015 13017 13018 13021 13022 13025 13027
@00029: 13003 13005 13007 13008 13010 13012 13014 13018 13019 13020 13021 13022 13023 13025 13026 13028
@00038: 13002 13007 13008 13016 13017 13018 13019 13025

[wordings]
1:0aad56 2:0dc393 11:254b13 12:248990 17:81d417 18:7452da 22:236550 23:3528e1 24:b3c3ff 27:002f41 28:0036ea 32:1594ed
33:546692 35:0145fe 36:20da87 38:cd359f 42:8ba6dc 45:7a41d8 46:5637ee 48:dc63ab 49:32f54b 50:b5a088 51:3ac24a 62:405ab3
67:683410 68:839424 69:c94153 70:b4348e 71:b02d12 72:a44b83 73:1adaa1 77:c7ce1d 78:e362e1 79:37fe05 80:10f768 81:efb409
83:a18029 84:1dc001 85:23f3ca 86:25aad6 87:699c93 88:6b1505 90:edf59f 91:e2af26 92:ce2084 93:7935f3 94:5fe903 95:16d1e5
96:e7b53e 97:272cc0 98:490381 99:4b38a2 100:7cb0e3 101:70e6a2 108:5c7fd6 111:55a868 113:31c92a 117:074a92 118:1eba9f
119:b11503 121:d6f406 125:fa9511 126:44eecb 127:e0593c 128:5ce56a 129:a5faf6 130:a625fb 131:8d2eea 132:7bffa7 133:f3be4e
134:361e5c 135:f23c61 138:cddff8 141:ab79f2 142:390ecb 143:c51799 144:c60a7a 145:990327 146:aeec2c 147:34f06b 148:2b4d04
149:5267e3 150:2c0971 151:09da46 152:e6004f 153:d58c1c 154:b20b8a 492:8942c2 494:9985c9 495:220cf3 902:58e3ae 904:8d9da0
905:64f1ef 906:fc8e08 907:ca5e48 908:a3b7d2 909:2f1fcd 910:31761e 917:469450 922:33cf0c 925:9b4828 931:767702 937:1584bb
939:c4eee6 940:113b2e 950:90e101 951:5bbe55 960:16d279 2001:06ec62 2002:96b62c 2003:b86e74 UB1:ec8629 UB2:a95e96
UB3:d3219f

[conditions]
[1P] always
[4P] [92]
[5P] [93]
[6P] [94]
[7P] [95]
[8P] [96]

[structure]
00003 UNH M 1 Nachrichten-Kopfsegment                         | *: Muss
  2 0062 M an..14                                             | *: X
  3 S009 M
  3.1 0065 M an..6
    = MSCONS Bericht über den Verbrauch messbarer Dienstleistungen | *: X
  3.2 0052 M an..3
    = D Entwurfs-Version                                      | *: X
  3.3 0054 M an..3
    = 04B Ausgabe 2004 - B                                    | *: X
  3.4 0051 M an..2
    = UN UN/CEFACT                                            | *: X
  3.5 0057 R an..6
    = 2.4c Versionsnummer der zugrundeliegenden BDEW-Nachrichtenbeschreibung | *: X
  4 0068 D an..35                                             | 13013: Soll [22]
  5 S010 D
  5.1 0070 M n..2                                             | 13013: X
  5.2 0073 D a1
    = C Beginn                                                | 13013: Muss [23]
    = F Ende                                                  | 13013: Soll [24]
00004 BGM M 1 Beginn der Nachricht                            | *: Muss
  2 C002 R
  2.1 1001 R an..3
    = 7 Prozessdatenbericht                                   | @00004: X
    = 270 Lieferschein                                        | 13006: X [547]
    = BK Zeitreihen im Rahmen der Bilanzkreisabrechnung       | 13003: X
    = Z06 normiertes Profil                                   | 13010: X
    = Z15 EEG-Überführungszeitreihe                           | 13005: X
    = Z16 Profilschar                                         | 13011: X
    = Z20 Vergangenheitswerte für TEP mit Referenzmessung     | 13012: X
    = Z21 Gasbeschaffenheitsdaten                             | 13007: X
    = Z23 Bilanzierte Menge (MMMA)                            | 13014: X
    = Z24 Allokationsliste (MMMA)                             | 13013: X
    = Z27 Bewegungsdaten im Kalenderjahr vor Lieferbeginn     | 13006 13009 13015: X
    = Z28 Energiemenge und Leistungsmaximum                   | 13006 13016: X
    = Z39 Tägliche Summenzeitreihe                            | 13003: X
    = Z41 Lieferschein Grund- / Arbeitspreis                  | 13006: X | 13019: X [492] ∧ [32] ∧ [33]
    = Z42 Lieferschein Arbeits- / Leistungspreis              | 13006: X | 13016: X [492] ∧ [32] ∧ [33]
    = Z43 Redispatch Ausfallarbeitsüberführungszeitreihe      | 13020: X
    = Z44 Redispatch Übermittlung von meteorologischen Daten  | 13021: X
    = Z45 Redispatch Einzelzeitreihe Ausfallarbeit            | 13022: X
    = Z46 Redispatch Ausfallarbeitssummenzeitreihe            | 13023: X
    = Z48 Lastgang Marktlokation, Tranche                     | 13025: X
    = Z50 Redispatch EEG-Überführungszeitreihe aufgrund Ausfallarbeit | 13026: X
    = Z69 Redispatch tägliche Ausfallarbeitsüberführungszeitreihe | 13020: X
    = Z83 Werte nach Typ 2                                    | 13027: X
    = Z85 Grundlage POG-Ermittlung                            | 13006 13028: X
  3 C106 R
  3.1 1004 R an..35                                           | *: X
  4 1225 R an..3
    = 9 Original                                              | @00004.1: X
    = 1 Storno                                                | 13006: X
00005 DTM M 1 Nachrichtendatum                                | *: Muss
  2 C507 M
  2.1 2005 M an..3
    = 137 Dokumenten-/Nachrichtendatum/-zeit                  | *: X
  2.2 2380 R an..35                                           | *: X [931] [494]
  2.3 2379 R an..3
    = 303 CCYYMMDDHHMMZZZ                                     | *: X

SG1 D 1                                                       | 13002 13017 13018 13025: Soll [1] ∧ [538]
                                                              | 13006 13013 13015 13027: Muss | 13008: Soll [1]
                                                              | 13009: Soll [1] Muss [32] ∧ [33] ∧ [38]
                                                              | 13014: Muss [81] ∧ [36] | 13016: Soll [1] ∧ [69]
                                                              | 13019: Soll [1] ∧ [68] Muss [35] ∧ ([38] ⊻ [113])
                                                              | 13022: Soll ([1] ∧ [538]) ∨ [557]
  00006 RFF M 1 Referenzangaben
    2 C506 M
    2.1 1153 M an..3
      = AGI Beantragungsnummer                                | @00006: X
      = ACW Referenznummer einer vorangegangenen Nachricht    | 13006: X
    2.2 1154 R an..70                                         | *: X [529] ∨ [553] | 13002: X [529] | 13006: X [532]
                                                              | 13009: X [529] ⊻ ([531] ∧ [509]) | 13013: X [526]
                                                              | 13014: X [543] | 13015: X [530] | 13016: X [528] ∨ [553]
                                                              | 13017: X ([67] ∧ ([529] ∨ [553]))
                                                              | 13019: X ([529] ∨ [553]) ⊻ ([531] ∧ [509])
                                                              | 13022: X [556] ∨ [558] | 13027: X [574]
  00007 DTM D 1 Versionsangabe marktlokationsscharfe Allokationsliste Gas (MMMA) | 13013: Muss
    2 C507 M
    2.1 2005 M an..3
      = 293 Fertigstellungsdatum/-zeit                        | *: X
    2.2 2380 R an..35                                         | *: X [931]
    2.3 2379 R an..3
      = 304 CCYYMMDDHHMMSSZZZ                                 | *: X

SG1 D 1                                                       | 13002: Soll [129] ∧ [546]
  00008 RFF M 1 Referenz auf vorherige Stammdatenmeldung des MSB
    2 C506 M
    2.1 1153 M an..3
      = Z30 Referenz auf vorherige Stammdatenmeldung des MSB  | *: X
    2.2 1154 R an..35                                         | *: X [530]

SG1 R 1                                                       | *: Muss
  00009 RFF M 1 Prüfidentifikator
    2 C506 M
    2.1 1153 M an..3
      = Z13 Prüfidentifikator                                 | *: X
    2.2 1154 R n5
      = 13002 Messw. Zählerstand (Gas)                        | 13002: X
      = 13003 Summenzeitreihe                                 | 13003: X
      = 13005 EEG-Überf.ZR                                    | 13005: X
      = 13006 Messw. Storno                                   | 13006: X
      = 13007 Gasbeschaffenheitsdaten                         | 13007: X
      = 13008 Messwert Lastgang (Gas)                         | 13008: X
      = 13009 Messwert Energiemenge (Gas)                     | 13009: X
      = 13010 Profil                                          | 13010: X
      = 13011 Profilschar                                     | 13011: X
      = 13012 TEP Vergangenheitswerte Referenz-Messung        | 13012: X
      = 13013 Marktlokationsscharfe Allokationsliste Gas (MMMA) | 13013: X
      = 13014 Marktlokationsscharfe bilanzierte Menge (MMMA)  | 13014: X
      = 13015 Bewegungsdaten im Kalenderjahr vor Lieferbeginn | 13015: X
      = 13016 Energiemenge und Leistungsmaximum               | 13016: X
      = 13017 Messw. Zählerstand (Strom)                      | 13017: X
      = 13018 Lastgang Messlokation, Netzkoppelpunkt          | 13018: X
      = 13019 Messwert Energiemenge (Strom)                   | 13019: X
      = 13020 Redispatch Ausfallarbeitsüberführungszeitreihe  | 13020: X
      = 13021 Redispatch Übermittlung von meteorologischen Daten | 13021: X
      = 13022 Redispatch Einzelzeitreihe Ausfallarbeit        | 13022: X
      = 13023 Redispatch Ausfallarbeitssummenzeitreihe        | 13023: X
      = 13025 Lastgang Marktlokation, Tranche                 | 13025: X
      = 13026 Redispatch EEG-Überführungszeitreihe aufgrund Ausfallarbeit | 13026: X
      = 13027 Werte nach Typ 2                                | 13027: X
      = 13028 Grundlage POG-Ermittlung                        | 13028: X

SG2 R 1                                                       | *: Muss
  00010 NAD M 1 MP-ID Absender
    2 3035 M an..3
      = MS Dokumenten-/Nachrichtenaussteller bzw. -absender   | *: X
    3 C082 R
    3.1 3039 M an..35                                         | *: X [117] | 13002 13007 13008 13009 13013: X [118]
                                                              | 13006 13014: X
    3.2 1131 N an..17
    3.3 3055 R an..3
      = 9 GS1                                                 | *: X
      = 293 DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.) | @00010: X
      = 332 DE, DVGW Service & Consult GmbH                   | @00010.1: X

  SG4 D 1                                                     | *: Kann
    00011 CTA M 1 Ansprechpartner
      2 3139 R an..3
        = IC Informationsstelle                               | *: X
      3 C056 R
      3.1 3413 N an..17
      3.2 3412 R an..35                                       | *: X
    00012 COM R 5 Kommunikationsverbindung                    | *: Muss
      2 C076 M
      2.1 3148 M an..512                                      | *: X (([939] [142]) ∨ ([940] [143])) ∧ [576]
      2.2 3155 M an..3
        = TE Telefon                                          | *: X [1P0..1]
        = EM E-Mail                                           | *: X [1P0..1]
        = AJ weiteres Telefon                                 | *: X [1P0..1]
        = AL Handy                                            | *: X [1P0..1]
        = FX Telefax                                          | *: X [1P0..1]

SG2 R 1                                                       | *: Muss
  00013 NAD M 1 MP-ID Empfänger
    2 3035 M an..3
      = MR Nachrichtenempfänger                               | *: X
    3 C082 R
    3.1 3039 M an..35                                         | *: X [117] | 13002 13007 13008 13009 13013: X [118]
                                                              | 13006 13014: X
    3.2 1131 N an..17
    3.3 3055 R an..3
      = 9 GS1                                                 | *: X
      = 293 DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.) | @00010: X
      = 332 DE, DVGW Service & Consult GmbH                   | @00010.1: X
00014 UNS M 1 Abschnitts-Kontrollsegment                      | *: Muss
  2 0081 M a1
    = D Trennung von Kopf- und Positionsteil                  | *: X

SG5 M 99999                                                   | *: Muss [2001] | 13013: Muss
  00015 NAD M 1 Name und Adresse
    2 3035 M an..3
      = DP Lieferanschrift                                    | @00015: X
      = DED Profilerstellung                                  | 13010 13011 13012: X
      = Z15 Überführungszeitreihe                             | 13005 13020 13026: X

  SG6 D 1                                                     | 13005 13026: Muss
    00016 LOC M 1 Bilanzkreis
      2 3227 M an..3
        = 237 Bilanzkreis                                     | *: X
      3 C517 R
      3.1 3225 R an..35                                       | *: X [904] [512]
      4 C519 R
      4.1 3223 R an..25                                       | *: X [904] [512]

  SG6 M 1                                                     | *: Muss
    00017 LOC M 1 Identifikationsangabe
      2 3227 M an..3
        = 172 Meldepunkt                                      | @00017: X
        = Z04 Profilbezeichnung                               | 13010 13012: X
        = 107 Bilanzierungsgebiet                             | 13005 13026: X
        = Z06 Profilschar                                     | 13011: X
      3 C517 D
      3.1 3225 R an..35                                       | 13013 13014 13015 13016 13028: X [950] [514]
                                                              | 13003 13020 13023: X [951] [511]
                                                              | 13005 13026: X [904] [513] | 13010 13012: X [905] [515]
                                                              | 13002: X [951] [510]
                                                              | 13007: X ([951] (([32] ∧ [36]) ∨ ([35] ∧ [36])) ∧ [510]) \
                                                                ∨ ([950] ([32] ∧ [33]) ∧ [514])
                                                              | 13008: X ([951] ((([35] ∧ [36]) ⊻ ([32] ∧ [42]) ∧ [510]) \
                                                                ⊻ ([32] ∧ [36] ∧ [535]) ⊻ ([32] ∧ [33] ∧ [519]))) ⊻ ([950] \
                                                                (([32] ∧ [33]) ∧ ([514] ∧ [520])) ⊻ ([32] ∧ [141] ∧ \
                                                                [514]))
                                                              | 13009: X ([951] [510] ∧ ([522] ∨ [524])) ⊻ ([950] [514] \
                                                                ∧ ([151] ⊻ [152] ∧ (([523] ∨ [525]))))
                                                              | 13011: X [905] [516] | 13017: M [131] ∧ ([951] ∧ [510])
                                                              | 13018: X ([951] (([510] ∧ [35]) ∨ ([535] ∧ ([32] ∧ ([36] \
                                                                ∨ [80]))))) ⊻ ([960] [575] ∧ [35] ∧ ([36] ∨ [33]))
                                                              | 13019: M [131] ∧ (([951] ∧ [510] ∧ [522]) ⊻ ([950] ∧ \
                                                                [514] ∧ ([523] ∨ [525]))) | 13021: X [922] [554]
                                                              | 13022: X ([950] ([514] ∨ [518]) ∧ [32]) ∨ ([922] [554])
                                                              | 13025: X [950] (([514] ∨ [518]) ∧ ([35] ∨ ([32] ∧ \
                                                                [77])))
                                                              | 13027: X ([950] ([514] ∨ [518])) ∨ ([951] [510]) ∨ \
                                                                ([960] [575])
    00018 DTM D 1 Beginn Messperiode Übertragungszeitraum     | @00018: Muss | 13020: Muss [150]
      2 C507 M
      2.1 2005 M an..3
        = 163 Verarbeitung, Beginndatum/-zeit                 | *: X
      2.2 2380 R an..35                                       | *: X [931]
      2.3 2379 R an..3
        = 303 CCYYMMDDHHMMZZZ                                 | *: X
    00019 DTM D 1 Ende Messperiode Übertragungszeitraum       | @00018: Muss | 13020: Muss [150]
      2 C507 M
      2.1 2005 M an..3
        = 164 Verarbeitung, Endedatum/-zeit                   | *: X
      2.2 2380 R an..35                                       | *: X [931]
      2.3 2379 R an..3
        = 303 CCYYMMDDHHMMZZZ                                 | *: X
    00020 DTM D 1 Bilanzierungsmonat                          | 13013 13023: Muss | 13003: Muss [70] | 13020: Muss [121]
      2 C507 M
      2.1 2005 M an..3
        = 492 Bilanzierungsdatum, -zeit, -periode             | *: X
      2.2 2380 R an..35                                       | *: X
      2.3 2379 R an..3
        = 610 CCYYMM                                          | *: X
    00021 DTM D 1 Versionsangabe                              | @00021: Muss | 13010 13012: Muss [2] | 13003: Muss [70]
                                                              | 13020: Muss [121]
      2 C507 M
      2.1 2005 M an..3
        = 293 Fertigstellungsdatum/-zeit                      | *: X
      2.2 2380 R an..35                                       | *: X [931] | 13026: X
      2.3 2379 R an..3
        = 304 CCYYMMDDHHMMSSZZZ                               | *: X
    00022 DTM D 1 Gültigkeit, Beginndatum Profilschar         | 13011: Muss
      2 C507 M
      2.1 2005 M an..3
        = 157 Gültigkeit, Beginndatum                         | *: X
      2.2 2380 R an..35                                       | *: X
      2.3 2379 R an..3
        = 610 CCYYMM                                          | *: X

    SG7 D 1                                                   | 13002: Muss | 13017: Muss [131]
      00023 RFF M 1 Gerätenummer
        2 C506 M
        2.1 1153 M an..3
          = MG Gerätenummer                                   | *: X
        2.2 1154 R an..70                                     | *: X

    SG7 D 1                                                   | 13017: Muss [35] ∧ [132]
                                                              | 13019: Muss [35] ∧ [132] ∧ [138]
      00024 RFF M 1 Konfigurations-ID
        2 C506 M
        2.1 1153 M an..3
          = AGK Anwendungsreferenznummer                      | *: X
        2.2 1154 R an..70                                     | *: X [567]

    SG8 D 1                                                   | 13005 13026: Muss
      00025 CCI M 1 Zeitreihentyp
        2 7059 R an..3
          = 15 Struktur                                       | *: X
        3 C502 N
        3.1 6313 N an..3
        4 C240 R
        4.1 7037 M an..17                                     | *: X

    SG9 D 99999                                               | @00026: Muss
                                                              | 13009: Muss ([2002] ∧ [151] ∧ [502]) ⊻ [152]
                                                              | 13015: Muss [2002] ∧ [502]
      00026 LIN M 1 lfd. Position
        2 1082 R n..6                                         | *: X [908] | 13011: X [909]
      00027 PIA R 1 Produktidentifikation                     | *: Muss
        2 4347 M an..3
          = 5 Produktidentifikation                           | *: X
        3 C212 M
        3.1 7140 R an..35                                     | *: X [501] | 13017 13018 13025: X [501] ∧ [566]
                                                              | 13008: X [501] ⊻ ([108] ∧ [36])
                                                              | 13009: X ([152] ∧ [51] ∧ [501]) ⊻ ([151] ∧ [501])
                                                              | 13016: X ([69] ∧ [501] ∧ [566]) ⊻ ([91] ∧ [501])
                                                              | 13019: X ([68] ∧ [501] ∧ [566]) ⊻ ([90] ∧ [501])
        3.2 7143 R an..3
          = SRW OBIS-Kennzahl                                 | @00027: X | 13011: X [17] | 13016: X [79]
          = Z02 BDEW OBIS-ähnliche Kennzahl                   | 13013 13014: X | 13011: X [18] | 13016: X [78]
          = Z08 Medium                                        | 13020 13021 13022 13023 13026: X

      SG10 M 9999                                             | *: Muss
        00028 QTY M 1 Mengenangaben
          2 C186 M
          2.1 6063 M an..3
            = 220 Wahrer Wert                                 | @00028: X | 13003: X [71] | 13016: X [69]
                                                              | 13019: X [68]
            = 67 Ersatzwert                                   | 13015 13027: X | 13017 13025: X [35] ∨ ([32] ∧ [77])
                                                              | 13002: X [32] | 13003: X [71]
                                                              | 13007: X ([32] ∧ ([33] ∨ [36]))
                                                              | 13008: X ([32] ∧ ([33] ∨ [36] ∨ [42] ∨ [141]))
                                                              | 13009: X ([152] ∧ [32] ∧ ([33] ∨ [36] ∨ [42])) ⊻ [151]
                                                              | 13016: X [69] | 13018: X [35] ∨ ([32] ∧ ([36] ∨ [80]))
                                                              | 13019: X [68] ∧ ([35] ∨ ([32] ∧ [77]))
            = 201 Vorschlagswert                              | 13002: X [35] ∧ [36] ∧ [12]
                                                              | 13007: X ([32] ∧ ([33] ∨ [36])) ⊻ ([35] ∧ [36])
                                                              | 13008: X ([35] ∧ [36])
                                                              | 13009: X ([152] ∧ [35] ∧ ([33] ∨ [36]) ∧ [12])
            = 20 Nicht verwendbarer Wert                      | 13002: X [35] ∧ [36] ∧ [12]
                                                              | 13007: X ([32] ∧ [33]) ⊻ ([35] ∧ [36])
                                                              | 13008: X ([35] ∧ [36]) ⊻ ([32] ∧ [33] ∧ [506])
                                                              | 13009: X ([152] ∧ [35] ∧ ([33] ∨ [36]))
            = 187 Prognosewert                                | 13010 13011 13012: X
                                                              | 13008: X [32] ∧ ([33] ∨ [36] ∨ [141]) ∧ [11]
                                                              | 13009: X [152] ∧ [32] ∧ [33] ∧ [11]
            = 79 Energiemenge summiert (Summenwert, Bilanzsumme) | 13005 13013 13014 13020 13023 13026: X
                                                              | 13003: X [70]
            = Z18 Vorläufiger Wert                            | 13002: X [32] ∧ [12] | 13003: X [71]
                                                              | 13008: X [32] ∧ ([33] ∨ [141]) | 13016: X [35] ∧ [69]
                                                              | 13017: X [35] ∧ [113]
                                                              | 13018: X [35] ∨ ([32] ∧ ([36] ∨ [80])) | 13025: X [35]
                                                              | 13027: X
            = Z30 Fehlender Wert                              | 13003: X [71]
            = Z31 Angabe für Lieferschein                     | 13016: X [91] | 13019: X [90]
            = Z47 Grundlage POG-Ermittlung                    | 13028: X
          2.2 6060 M n..35                                    | *: X [902] ∧ [906]
                                                              | 13020 13022 13023 13026: X [910] ∧ [906]
                                                              | 13002: X ([902] ∧ [906]) ∨ ([902] ∧ [907] [48])
                                                              | 13007: X ([902] ∧ [907]) ∨ (([910] ∧ [907]) ([49] ∨ \
                                                                [50]))
                                                              | 13008: X ([902] ∧ [906]) ∨ ([902] ∧ [907] [125]) ∨ \
                                                                ([910] ∧ [907] [45])
                                                              | 13009: X (([902] ∧ [937] [46] ∧ [573]) ∨ ([902] ∧ [907] \
                                                                [48] ∧ [62]) ∨ ([910] ∧ [906] [62]) [152]) ⊻ ([902] ∧ \
                                                                [906] ∧ [151]) | 13010: X [902] ∧ [906] ∧ [917]
                                                              | 13011: X [902] ∧ [925]
                                                              | 13019: X ([902] ∧ [906] [46]) ∨ ([910] ∧ [906] [62]) ∨ \
                                                                ([910] ∧ [906] [144])
          2.3 6411 D an..8
            = D54 Watt pro Quadratmeter                       | 13021: X [98]
            = MTS Meter pro Sekunde                           | 13021: X [99]
            = KWH Kilowattstunde                              | 13020 13023 13026: X | 13022: X [100]
            = KWT Kilowatt                                    | 13022: X [101]
        00029 DTM D 1 Beginn Messperiode                      | @00029: Muss | 13002: Muss [11]
                                                              | 13009: Muss [152] ⊻ ([151] ∧ [153]) | 13015: Muss [27]
                                                              | 13016: Muss [73] | 13027: Muss [147] ∧ [148]
          2 C507 M
          2.1 2005 M an..3
            = 163 Verarbeitung, Beginndatum/-zeit             | *: X
          2.2 2380 R an..35                                   | *: X [931] [495] | 13008 13010 13012: X [931]
                                                              | 13015 13016 13028: X [UB1] ∧ [495] | 13002: X [UB2]
                                                              | 13009: X ((([UB2] ∧ [119]) ⊻ ([931] [38])) ∧ [495])
                                                              | 13014: X [UB3] ∧ [495]
                                                              | 13019: X ((([UB1] ∧ [119]) ⊻ ([931] [38]) ⊻ ([931] \
                                                                [144])) ∧ [495])
          2.3 2379 R an..3
            = 303 CCYYMMDDHHMMZZZ                             | *: X
        00030 DTM D 1 Ende Messperiode                        | @00029: Muss | 13002: Muss [11]
                                                              | 13009: Muss [152] ⊻ ([151] ∧ [153]) | 13015: Muss [27]
                                                              | 13016: Muss [73] | 13027: Muss [149]
          2 C507 M
          2.1 2005 M an..3
            = 164 Verarbeitung, Endedatum/-zeit               | *: X
          2.2 2380 R an..35                                   | *: X [931] [495] | 13008 13010 13012: X [931]
                                                              | 13015 13016 13028: X [UB1] ∧ [495] | 13002: X [UB2]
                                                              | 13009: X ((([UB2] ∧ [119]) ⊻ ([931] [38])) ∧ [495])
                                                              | 13014: X [UB3] ∧ [495]
                                                              | 13019: X ((([UB1] ∧ [119]) ⊻ ([931] [38]) ⊻ ([931] \
                                                                [144])) ∧ [495])
          2.3 2379 R an..3
            = 303 CCYYMMDDHHMMZZZ                             | *: X
        00031 DTM D 1 Ablesedatum                             | 13002: Soll [12] ∧ [93] ∧ [128]
                                                              | 13017: Soll [93] ∧ [128] ∧ [131] ∧ [569]
          2 C507 M
          2.1 2005 M an..3
            = 9 Bearbeitungs-/Verarbeitungsdatum/-zeit        | *: X
          2.2 2380 R an..35                                   | *: X ([931] [111] ∧ [495]) ⊻ ([134] ∧ [135])
          2.3 2379 R an..3
            = 102 CCYYMMDD                                    | *: X
            = 303 CCYYMMDDHHMMZZZ                             | *: X
        00032 DTM D 1 Nutzungszeitpunkt                       | 13002: Muss [12] | 13017: Muss [569]
                                                              | 13027: Muss [145] ∧ [146]
          2 C507 M
          2.1 2005 M an..3
            = 7 Gültigkeitsdatum/-zeit                        | *: X
          2.2 2380 R an..35                                   | *: X [UB2] ∧ [495] ∧ ([130] ∨ [133])
                                                              | 13017: X [UB1] ∧ [495] ∧ ([130] ∨ [133])
                                                              | 13027: X [931] [495]
          2.3 2379 R an..3
            = 303 CCYYMMDDHHMMZZZ                             | *: X
        00033 DTM D 1 Ausführungs- / Änderungszeitpunkt       | 13002: Soll [12] ∧ [129] | 13017: Soll [129] ∧ [569]
          2 C507 M
          2.1 2005 M an..3
            = 60 Konstruktionsänderungsdatum                  | *: X
          2.2 2380 R an..35                                   | *: X [931] [495]
          2.3 2379 R an..3
            = 303 CCYYMMDDHHMMZZZ                             | *: X
        00034 DTM D 1 Leistungsperiode                        | 13009: Muss [151] ∧ [154] | 13013: Muss
                                                              | 13015: Muss [28] | 13016: Muss [72]
          2 C507 M
          2.1 2005 M an..3
            = 306 Leistungsperiode                            | *: X
          2.2 2380 R an..35                                   | *: X
          2.3 2379 R an..3
            = 102 CCYYMMDD                                    | 13013: X | 13016: X ([91] ∧ [580])
            = 610 CCYYMM                                      | 13009 13015: X
                                                              | 13016: X ([69] ∧ [581]) ⊻ ([91] ∧ ([578] ⊻ [579]))
        00035 STS D 4 Plausibilisierungshinweis               | 13016 13017 13018 13019 13025: Soll ([92] ⊻ [93]) ∧ \
                                                                [126] | 13002 13008: Soll ([92] ⊻ [93] ⊻ [94]) ∧ [126]
                                                              | 13009: Soll ([92] ⊻ [93] ⊻ [94]) ∧ [126] ∧ [152]
          2 C601 R
          2.1 9015 M an..3
            = Z33 Plausibilisierungshinweis                   | *: X
          3 C555 N
          3.1 4405 N an..3
          4 C556 R
          4.1 9013 M an..3
            = Z83 Kundenselbstablesung                        | *: X [5P0..1]
            = Z84 Leerstand                                   | *: X [4P0..1] ⊻ [5P0..1]
                                                              | 13002 13008 13009: X [4P0..1] ⊻ [5P0..1] ⊻ [6P0..1]
            = Z85 Realer Zählerüberlauf geprüft               | *: X [4P0..1] ⊻ [5P0..1]
                                                              | 13002 13008 13009: X [4P0..1] ⊻ [5P0..1] ⊻ [6P0..1]
            = Z86 Plausibel wg. Kontrollablesung              | *: X [4P0..1] ⊻ [5P0..1]
                                                              | 13002 13008 13009: X [4P0..1] ⊻ [5P0..1] ⊻ [6P0..1]
            = Z87 Plausibel wg. Kundenhinweis                 | *: X [4P0..1] ⊻ [5P0..1]
                                                              | 13002 13008 13009: X [4P0..1] ⊻ [5P0..1] ⊻ [6P0..1]
            = ZC3 Austausch des Ersatzwertes                  | *: X [4P0..1] ⊻ [5P0..1] | 13002 13008 13009: X [5P0..1]
            = ZR5 Rechenwert                                  | 13002 13008 13009: X [4P0..1] ⊻ [5P0..1] ⊻ [6P0..1]
            = ZS2 Wert auf Basis der modernen Messeinrichtung | 13017: X [4P0..1]
        00036 STS D 1 Ersatzwertbildungsverfahren             | 13015 13016 13017 13018 13019 13025: Muss [92]
                                                              | 13002 13007 13008: Muss [92] ⊻ [94]
                                                              | 13009: Muss [152] ∧ ([92] ⊻ [94])
          2 C601 R
          2.1 9015 M an..3
            = Z32 Ersatzwertbildungsverfahren                 | *: X
          3 C555 N
          3.1 4405 N an..3
          4 C556 R
          4.1 9013 M an..3
            = Z88 Vergleichsmessung (geeicht)                 | 13015 13016 13017 13018 13019 13025: X [4P0..1]
            = Z89 Vergleichsmessung (nicht geeicht)           | *: X [4P0..1]
                                                              | 13002 13007 13008 13009: X [4P0..1] ⊻ [6P0..1]
            = Z90 Messwertnachbildung aus geeichten Werten    | 13002 13007 13008 13009: X [4P0..1] ⊻ [6P0..1]
            = Z91 Messwertnachbildung aus nicht geeichten Werten | 13002 13007 13008 13009: X [4P0..1] ⊻ [6P0..1]
            = Z92 Interpolation                               | *: X [4P0..1]
                                                              | 13002 13007 13008 13009: X [4P0..1] ⊻ [6P0..1]
            = Z93 Haltewert                                   | 13002 13007 13008 13009: X [4P0..1] ⊻ [6P0..1]
            = Z94 Bilanzierung Netzabschnitt                  | 13002 13007 13008 13009: X [4P0..1] ⊻ [6P0..1]
            = Z95 Historische Messwerte                       | 13002 13007 13008 13009: X [4P0..1] ⊻ [6P0..1]
            = ZJ2 Statistische Methode                        | 13015 13016 13017 13018 13019 13025: X [4P0..1]
            = ZQ8 Aufteilung                                  | 13002 13007 13008 13009: X [4P0..1] ⊻ [6P0..1]
            = ZQ9 Verwendung von Werten des Störmengenzählwerks | 13002 13007 13008 13009: X [4P0..1] ⊻ [6P0..1]
            = ZR0 Umgangs- und Korrekturmengen                | 13002 13007 13008 13009: X [4P0..1] ⊻ [6P0..1]
            = ZS0 Ersatzwertbildungsverfahren gemäß Angaben auf Ebene der Messlokation
                                                              | 13009 13016 13019 13025: X [46] ∧ [568]
                                                              | 13008: X ([46] ∧ [568]) ⊻ ([32] ∧ [36] ∧ [572])
        00037 STS D 1 Korrekturgrund                          | 13016 13017 13019: Soll [127] ∧ [541]
                                                              | 13007 13008: Soll [127] ∧ [560]
                                                              | 13018 13025: Soll [127] ∧ [551]
                                                              | 13002: Soll [127] ∧ [559]
                                                              | 13009: Soll [127] ∧ [559] ∧ [152]
          2 C601 R
          2.1 9015 M an..3
            = Z34 Korrekturgrund                              | *: X
          3 C555 N
          3.1 4405 N an..3
          4 C556 R
          4.1 9013 M an..3
            = Z74 kein Zugang                                 | *: X [4P0..1]
                                                              | 13002 13007 13008 13009: X [4P0..1] ⊻ [6P0..1] ⊻ \
                                                                [7P0..1] ⊻ [8P0..1]
            = Z75 Kommunikationsstörung                       | *: X [4P0..1]
                                                              | 13002 13007 13008 13009: X [4P0..1] ⊻ [6P0..1] ⊻ \
                                                                [7P0..1] ⊻ [8P0..1]
            = Z76 Netzausfall                                 | *: X [4P0..1]
                                                              | 13002 13007 13008 13009: X [4P0..1] ⊻ [6P0..1] ⊻ \
                                                                [7P0..1] ⊻ [8P0..1]
            = Z77 Spannungsausfall                            | 13016 13017 13018 13019 13025: X [4P0..1]
            = Z78 Gerätewechsel                               | *: X [4P0..1]
                                                              | 13002 13007 13008 13009: X [4P0..1] ⊻ [6P0..1] ⊻ \
                                                                [7P0..1] ⊻ [8P0..1]
            = Z79 Kalibrierung                                | 13016 13017 13018 13019 13025: X [4P0..1]
            = Z80 Gerät arbeitet außerhalb der Betriebsbedingungen | *: X [4P0..1]
                                                              | 13002 13007 13008 13009: X [4P0..1] ⊻ [6P0..1] ⊻ \
                                                                [7P0..1] ⊻ [8P0..1]
            = Z81 Messeinrichtung gestört/defekt              | *: X [4P0..1]
                                                              | 13002 13007 13008 13009: X [4P0..1] ⊻ [6P0..1] ⊻ \
                                                                [7P0..1] ⊻ [8P0..1]
            = Z82 Unsicherheit Messung                        | *: X [4P0..1]
                                                              | 13002 13007 13008 13009: X [4P0..1] ⊻ [6P0..1] ⊻ \
                                                                [7P0..1] ⊻ [8P0..1]
            = Z98 Berücksichtigung Störmengenzählwerk         | 13002 13007 13008 13009: X [4P0..1] ⊻ [6P0..1]
            = Z99 Mengenumwertung unvollständig               | 13002 13007 13008 13009: X [6P0..1] ⊻ [7P0..1] ⊻ \
                                                                [8P0..1]
            = ZA0 Uhrzeit gestellt /Synchronisation           | *: X [4P0..1]
                                                              | 13002 13007 13008 13009: X [4P0..1] ⊻ [6P0..1] ⊻ \
                                                                [7P0..1] ⊻ [8P0..1]
            = ZA1 Messwert unplausibel                        | *: X [4P0..1]
                                                              | 13002 13007 13008 13009: X [6P0..1] ⊻ [7P0..1] ⊻ \
                                                                [8P0..1]
            = ZA3 Falscher Wandlerfaktor                      | 13016 13017 13018 13019 13025: X [4P0..1] ⊻ [5P0..1]
            = ZA4 Fehlerhafte Ablesung                        | *: X [4P0..1] ⊻ [5P0..1]
                                                              | 13002 13007 13008 13009: X [4P0..1] ⊻ [5P0..1] ⊻ \
                                                                [6P0..1] ⊻ [7P0..1] ⊻ [8P0..1]
            = ZA5 Änderung der Berechnung                     | *: X [4P0..1] ⊻ [5P0..1]
                                                              | 13002 13007 13008 13009: X [4P0..1] ⊻ [5P0..1] ⊻ \
                                                                [6P0..1] ⊻ [7P0..1] ⊻ [8P0..1]
            = ZA6 Umbau der Messlokation                      | *: X [4P0..1] ⊻ [5P0..1]
                                                              | 13002 13007 13008 13009: X [4P0..1] ⊻ [5P0..1] ⊻ \
                                                                [6P0..1] ⊻ [7P0..1] ⊻ [8P0..1]
            = ZA7 Datenbearbeitungsfehler                     | *: X [4P0..1] ⊻ [5P0..1]
                                                              | 13002 13007 13008 13009: X [4P0..1] ⊻ [5P0..1] ⊻ \
                                                                [6P0..1] ⊻ [7P0..1] ⊻ [8P0..1]
            = ZA8 Brennwertkorrektur                          | 13002 13007 13008 13009: X [4P0..1] ⊻ [5P0..1] ⊻ \
                                                                [6P0..1] ⊻ [7P0..1] ⊻ [8P0..1]
            = ZA9 Z-Zahl-Korrektur                            | 13002 13007 13008 13009: X [4P0..1] ⊻ [5P0..1] ⊻ \
                                                                [6P0..1] ⊻ [7P0..1] ⊻ [8P0..1]
            = ZB0 Störung / Defekt Messeinrichtung            | *: X [4P0..1] ⊻ [5P0..1]
                                                              | 13002 13007 13008 13009: X [4P0..1] ⊻ [5P0..1] ⊻ \
                                                                [6P0..1] ⊻ [7P0..1] ⊻ [8P0..1]
            = ZB9 Änderung Tarifschaltzeiten                  | 13016 13017 13018 13019 13025: X [4P0..1] ⊻ [5P0..1]
            = ZC2 Tarifschaltgerät defekt                     | 13016 13017 13018 13019 13025: X [4P0..1] ⊻ [5P0..1]
            = ZC4 Impulswertigkeit nicht ausreichend          | *: X [4P0..1]
                                                              | 13002 13007 13008 13009: X [4P0..1] ⊻ [7P0..1] ⊻ \
                                                                [8P0..1]
            = ZJ8 Energiemenge in ungemessenem Zeitintervall  | 13018 13019: X [4P0..1]
            = ZJ9 Energiemenge aus dem ungepairten Zeitintervall | 13008 13009 13018 13019: X [4P0..1] ⊻ [5P0..1]
            = ZR1 Wartungsarbeiten an geeichtem Messgerät     | 13002 13007 13008 13009: X [4P0..1] ⊻ [6P0..1] ⊻ \
                                                                [7P0..1] ⊻ [8P0..1]
            = ZR2 gestörte Werte                              | 13002 13007 13008 13009: X [4P0..1] ⊻ [6P0..1] ⊻ \
                                                                [7P0..1] ⊻ [8P0..1]
            = ZR3 Wartungsarbeiten an eichrechtskonformen Messgeräten
                                                              | 13002 13007 13008 13009: X [4P0..1] ⊻ [6P0..1] ⊻ \
                                                                [7P0..1] ⊻ [8P0..1]
            = ZR4 Konsistenz- und Synchronprüfung             | 13002 13007 13008 13009: X [4P0..1] ⊻ [6P0..1] ⊻ \
                                                                [7P0..1] ⊻ [8P0..1]
        00038 STS D 1 Grund der Ersatzwertbildung             | @00038: Muss [92] | 13009: Muss [92] ∧ [152]
          2 C601 R
          2.1 9015 M an..3
            = Z40 Grund der Ersatzwertbildung                 | *: X
          3 C555 N
          3.1 4405 N an..3
          4 C556 R
          4.1 9013 M an..3
            = Z74 kein Zugang                                 | *: X [4P0..1]
            = Z75 Kommunikationsstörung                       | *: X [4P0..1]
            = Z76 Netzausfall                                 | *: X [4P0..1]
            = Z77 Spannungsausfall                            | 13016 13017 13018 13019 13025: X [4P0..1]
            = Z78 Gerätewechsel                               | *: X [4P0..1]
            = Z79 Kalibrierung                                | 13016 13017 13018 13019 13025: X [4P0..1]
            = Z80 Gerät arbeitet außerhalb der Betriebsbedingungen | *: X [4P0..1]
            = Z81 Messeinrichtung gestört/defekt              | *: X [4P0..1]
            = Z82 Unsicherheit Messung                        | *: X [4P0..1]
            = Z98 Berücksichtigung Störmengenzählwerk         | 13002 13007 13008 13009: X [4P0..1]
            = Z99 Mengenumwertung unvollständig               | 13002 13007 13008 13009: X [4P0..1]
            = ZA0 Uhrzeit gestellt /Synchronisation           | *: X [4P0..1]
            = ZA1 Messwert unplausibel                        | *: X [4P0..1]
            = ZA3 Falscher Wandlerfaktor                      | 13016 13017 13018 13019 13025: X [4P0..1]
            = ZA4 Fehlerhafte Ablesung                        | *: X [4P0..1]
            = ZA5 Änderung der Berechnung                     | *: X [4P0..1]
            = ZA6 Umbau der Messlokation                      | *: X [4P0..1]
            = ZA7 Datenbearbeitungsfehler                     | *: X [4P0..1]
            = ZB0 Störung / Defekt Messeinrichtung            | *: X [4P0..1]
            = ZB9 Änderung Tarifschaltzeiten                  | 13016 13017 13018 13019 13025: X [4P0..1]
            = ZC2 Tarifschaltgerät defekt                     | 13016 13017 13018 13019 13025: X [4P0..1]
            = ZC4 Impulswertigkeit nicht ausreichend          | *: X [4P0..1]
            = ZR1 Wartungsarbeiten an geeichtem Messgerät     | 13002 13007 13008 13009: X [4P0..1]
            = ZR2 gestörte Werte                              | 13002 13007 13008 13009: X [4P0..1]
            = ZR3 Wartungsarbeiten an eichrechtskonformen Messgeräten | 13002 13007 13008 13009: X [4P0..1]
            = ZR4 Konsistenz- und Synchronprüfung             | 13002 13007 13008 13009: X [4P0..1]
            = ZS9 Grund der Ersatzwertbildung gemäß Angaben auf Ebene der Messlokation
                                                              | 13009 13016 13019 13025: X [46] ∧ [570]
                                                              | 13008: X ([46] ∧ [570]) ⊻ ([32] ∧ [36] ∧ [571])
            = ZT8 Anforderung in die Vergangenheit, zum angeforderten Zeitpunkt liegt kein Wert vor.
                                                              | 13002 13017: X [4P0..1]
        00039 STS D 1 Gasqualität                             | 13002 13007 13008: Soll [97] | 13009: Soll [97] ∧ [152]
          2 C601 R
          2.1 9015 M an..3
            = Z31 Gasqualität                                 | *: X
          3 C555 N
          3.1 4405 N an..3
          4 C556 R
          4.1 9013 M an..3
            = ZG3 Umstellung Gasqualität                      | *: X
        00040 STS D 2 Grundlage der Energiemenge              | 13019: Muss [68] ∧ [35] ∧ [46] ∧ [2003]
          2 C601 R
          2.1 9015 M an..3
            = 10 Messklassifizierung                          | *: X
          3 C555 R
          3.1 4405 M an..3
            = Z36 Zählerstand zum Beginn der angegebenen Energiemenge vorhanden und kommuniziert
                                                              | *: X [83] ∨ ([87] ∧ [544])
            = Z37 Zählerstand zum Ende der angegebenen Energiemenge vorhanden und kommuniziert
                                                              | *: X [84] ∨ ([88] ∧ [545] ∧ [577])
            = Z38 Zählerstand zum Beginn der angegebenen Energiemenge nicht vorhanden da Mengenabgrenzung | *: X [85]
            = Z39 Zählerstand zum Ende der angegebenen Energiemenge nicht vorhanden da Mengenabgrenzung | *: X [86]
