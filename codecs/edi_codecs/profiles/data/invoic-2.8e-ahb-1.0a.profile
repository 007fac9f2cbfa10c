# Written by `edi-adapter import`. Do not edit it: what is written by hand belongs in the type's overlay.
# 00022 NAD: 3045 has the status R in the MIG, but use case 31010 omits it, so it is read as D.
# 00026 NAD: 3045 has the status R in the MIG, but use case 31010 omits it, so it is read as D.

[profile]
message: INVOIC:D:06A:UN:2.8e
source: BDEW, INVOIC MIG 2.8e and AHB 1.0a (2025-10-01)
in force: 2026-04-01..
fields: overlay

[use cases]
31001 Abschlagsrechnung
31002 NN-Rechnung
31003 WiM-Rechnung
31004 Stornorechnung
31005 MMM-Rechnung
31006 MMM-selbst ausgestellte Rechnung
31007 Aggregierte MMM-Rechnung
31008 Aggregierte MMM-selbst ausgestellte Rechnung
31009 MSB-Rechnung
31010 Kapazitätsrechnung
31011 Rechnung sonstige Leistung

[sets]
@00004: 31001 31002 31003 31005 31007 31009 31010 31011
@00007: 31002 31005 31006 31007 31008 31009 31010
@00022: 31001 31002 31003 31004 31005 31006 31009 31011
@00022.1: 31001 31002 31003 31004 31005 31006 31007 31008 31010 31011
@00022.2: 31001 31002 31003 31004 31005 31006 31007 31008 31009 31011
@00028: 31001 31002 31003 31005 31006 31009 31011
@00034: 31001 31002 31003 31005 31006 31007 31008 31009 31010 31011
@00034.1: 31001 31003 31005 31006 31007 31008 31010
@00035: 31001 31002 31003 31005 31006 31007 31008 31009 31011

[wordings]
1:afa2b3 2:ac537a 3:00234d 4:2fdccc 5:1a4649 6:b065b3 7:252a87 8:197898 9:813ef2 10:967433 11:d79683 12:718cb6 13:699984
14:dee4bc 15:0c6640 16:4b082d 17:9f24f4 18:19c611 19:ac086b 20:6679b8 21:ec1fe8 22:5542cd 23:f5ed13 24:0408da 25:36a0c5
26:d5ef9e 27:54a64f 28:043cea 29:0607f4 30:81a995 31:0c6d37 32:d339a8 34:a0b823 36:885e3d 37:c01575 40:7b1651 41:032b15
42:fb07a6 44:ca22c4 45:074a92 47:2e25b2 48:86d376 49:3594b8 50:3c780c 51:1bce07 53:72f317 54:d9cb6e 55:7c7c63 56:d739e3
57:71302d 58:e3f31b 59:1e684d 60:0268e1 61:af4f8f 64:afad24 65:dd3b81 66:c547d5 67:05b2fc 68:7c2b26 69:75754e 70:3c32c3
71:a21639 72:a2051c 73:15c07d 74:390ecb 75:c51799 76:ba81f4 77:28e5f6 78:478ced 79:cb1e5a 80:1608eb 81:d190ca 82:72fd5f
83:2e1544 84:b7b1df 85:a7437e 86:0596e5 87:520435 88:d7d4ae 492:8942c2 493:d9141e 902:58e3ae 906:fc8e08 908:a3b7d2
910:31761e 911:af7e61 912:819732 914:b3407e 927:5dacaa 930:ac0be2 931:767702 937:1584bb 939:c4eee6 940:113b2e 946:b028fa
950:90e101 951:5bbe55 960:16d279 961:89911e UB1:ec8629 UB2:a95e96 UB3:d3219f

[conditions]
[1P] always

[structure]
00004 BGM M 1 Rechnungsnummer                                 | *: Muss
  2 C002 R
  2.1 1001 R an..3
    = 380 Handelsrechnung                                     | @00004: X
    = 389 Selbst ausgestellte Rechnung (engl.: "Self-billed invoice") | 31006 31008: X
    = 457 Storno einer Belastung.                             | 31004: X
    = Z25 Storno für selbst ausgestellte Rechnung (Gutschrift im Gutschriftsverfahren) | 31004: X
  3 C106 R
  3.1 1004 R an..35                                           | *: X | 31010: X [517]
  4 1225 R an..3
    = 7 Duplikat                                              | *: X
    = 9 Original                                              | *: X
00005 DTM M 1 Nachrichtendatum                                | *: Muss
  2 C507 M
  2.1 2005 M an..3
    = 137 Dokumenten-/Nachrichtendatum/-zeit                  | *: X
  2.2 2380 R an..35                                           | *: X [931]
  2.3 2379 R an..3
    = 303 CCYYMMDDHHMMZZZ                                     | *: X
00006 DTM R 1 Bearbeitungs-/Verarbeitungsdatum                | *: Muss
  2 C507 M
  2.1 2005 M an..3
    = 9 Bearbeitungs-/Verarbeitungsdatum/-zeit                | *: X
  2.2 2380 R an..35                                           | *: X [931]
  2.3 2379 R an..3
    = 303 CCYYMMDDHHMMZZZ                                     | *: X
00007 DTM D 1 Abrechnungszeitraum Beginn                      | @00007: Muss | 31003: Soll [2]
                                                              | 31004: Muss [18] ∧ [44] ∧ [49] Soll [19] ∧ [1]
                                                              | 31011: Muss [53]
  2 C507 M
  2.1 2005 M an..3
    = 155 Rechnungsperiode, Beginndatum                       | *: X
  2.2 2380 R an..35                                           | *: X [UB3] | 31009: X [UB1] | 31010: X [UB2]
  2.3 2379 R an..3
    = 303 CCYYMMDDHHMMZZZ                                     | *: X
00008 DTM D 1 Abrechnungszeitraum Ende                        | @00007: Muss | 31003: Soll [2]
                                                              | 31004: Muss [18] ∧ [44] ∧ [49] Soll [19] ∧ [1]
                                                              | 31011: Muss [53]
  2 C507 M
  2.1 2005 M an..3
    = 156 Rechnungsperiode, Endedatum                         | *: X
  2.2 2380 R an..35                                           | *: X [UB3] | 31009: X [UB1] | 31010: X [UB2]
  2.3 2379 R an..3
    = 303 CCYYMMDDHHMMZZZ                                     | *: X
00009 DTM D 1 vorläufiger Abrechnungszeitraum Beginn          | 31001: Muss | 31004: Muss [55]
  2 C507 M
  2.1 2005 M an..3
    = Z42 vorläufiger Abrechnungszeitraum Beginn              | *: X
  2.2 2380 R an..35                                           | *: X [UB3]
  2.3 2379 R an..3
    = 303 CCYYMMDDHHMMZZZ                                     | *: X
00010 DTM D 1 vorläufiger Abrechnungszeitraum Ende            | 31001: Muss | 31004: Muss [55]
  2 C507 M
  2.1 2005 M an..3
    = Z43 vorläufiger Abrechnungszeitraum Ende                | *: X
  2.2 2380 R an..35                                           | *: X [UB3]
  2.3 2379 R an..3
    = 303 CCYYMMDDHHMMZZZ                                     | *: X
00011 DTM D 1 Ausführungsdatum                                | 31003: Soll [3] | 31004: Muss [47] Soll [19] ∧ [1]
                                                              | 31011: Muss [47]
  2 C507 M
  2.1 2005 M an..3
    = 203 Ausführungsdatum/-zeit                              | *: X
  2.2 2380 R an..35                                           | *: X [931] | 31004: X ([931] [60]) ⊻ [61]
                                                              | 31011: X [518]
  2.3 2379 R an..3
    = 303 CCYYMMDDHHMMZZZ                                     | 31003: X | 31004: X [19]
    = 102 CCYYMMDD                                            | 31004: X [47] | 31011: X
00012 DTM D 1 Beginn Bilanzierung                             | 31005 31006: Soll [15]
  2 C507 M
  2.1 2005 M an..3
    = Z11 Beginndatum Bilanzierung zugeordnete Periode        | *: X
  2.2 2380 R an..35                                           | *: X [UB3]
  2.3 2379 R an..3
    = 303 CCYYMMDDHHMMZZZ                                     | *: X
00013 DTM D 1 Ende Netznutzung                                | 31005 31006: Soll [16]
  2 C507 M
  2.1 2005 M an..3
    = Z12 Ende Netznutzung zugeordnete Periode                | *: X
  2.2 2380 R an..35                                           | *: X [UB3]
  2.3 2379 R an..3
    = 303 CCYYMMDDHHMMZZZ                                     | *: X
00014 IMD R 1 Rechnungstyp                                    | *: Muss
  2 7077 N an..3
  3 C272 R
  3.1 7081 R an..3
    = ABR Abschlussrechnung                                   | 31002 31004: X
    = ABS Abschlagsrechnung                                   | 31001 31004: X
    = JVR Turnusrechnung                                      | 31002 31004: X
    = MVR Monatsrechnung                                      | 31002 31004: X
    = WIM Rechnung für WiM                                    | 31003 31004: X
    = ZVR Zwischenrechnung                                    | 31002 31004: X
    = 13I Integrierte 13. Rechnung                            | 31002 31004: X
    = 13R 13. Rechnung                                        | 31002 31004: X [493] ∨ [57]
    = MMM Mehr-/Mindermengenabrechnung                        | 31004 31005 31006 31007 31008: X
    = MSB Rechnung für Messstellenbetrieb                     | 31004 31009: X [72] ∨ [76]
    = NAP Kapazitätsrechnung                                  | 31004: X [493] | 31010: X
    = Z43 Rechnung für Sperren und Wiederinbetriebnahme       | 31004 31011: X
    = Z44 Verzugskostenrechnung                               | 31004 31011: X
    = Z45 Blindarbeitrechnung                                 | 31004 31011: X [492]
    = SOR Sonderrechnung                                      | 31002 31004: X [492] ∧ [56]
    = KON Abrechnung von Konfigurationen (Universalbestellprozess) | 31004 31009: X
    = TEC Abrechnung von Technik                              | 31004 31009: X
  4 C273 D
  4.1 7009 R an..17
    = Z06 Erzeugung                                           | 31005 31006: X
    = Z07 Verbrauch                                           | 31005 31006: X
00015 FTX D 1 Meldeinformationen                              | *: Soll [4]
  2 4451 M an..3
    = REG Meldeinformationen                                  | *: X
  3 4453 N an..3
  4 C107 R
  4.1 4441 M an..17
    = RCH Reverse Charge gemäß §13b UStG / Steuerschuldnerschaft des Leistungsempfängers | *: X
00016 GEI D 10 Spezifikation der Sonderrechnung               | 31002: Muss [41]
  2 9649 M an..3
    = Z01 Art der Sonderrechnung                              | *: X
  3 C012 R
  3.1 7365 R an..3
    = Z01 Konzessionsabgabe (Testat)                          | *: X [78] ∧ [83]
    = Z02 Individuelle Vereinbarung für atypische und energieintensive Netznutzung | *: X
    = Z03 Individuelle Vereinbarung für singuläre Netznutzung | *: X
    = Z04 KWKG-Umlage                                         | *: X [79]
    = Z05 Offshore-Netzumlage                                 | *: X [79]
    = Z06 § 19 StromNEV-Umlage                                | *: X
    = Z07 §18 AbLaV                                           | *: X
    = Z08 Konzessionsabgabe (Wechsel auf Lastgangmessung)     | *: X [80] ∧ [83]
    = Z09 Privilegierung nach EnFG                            | *: X [81] ∧ [82]
    = Z10 Konzessionsabgabe (weitergeleitete Mengen)          | *: X [78] ∧ [80]

SG1 R 1                                                       | *: Muss
  00017 RFF M 1 Prüfidentifikator
    2 C506 M
    2.1 1153 M an..3
      = Z13 Prüfidentifikator                                 | *: X
    2.2 1154 R n5
      = 31001 Abschlagsrechnung Prüfidentifikator             | 31001: X
      = 31002 NN-Rechnung Prüfidentifikator                   | 31002: X
      = 31003 WiM-Rechnung Prüfidentifikator                  | 31003: X
      = 31004 Stornorechnung Prüfidentifikator                | 31004: X
      = 31005 MMM-Rechnung Prüfidentifikator                  | 31005: X
      = 31006 MMM-selbst ausgestellte Rechnung Prüfidentifikator | 31006: X
      = 31007 Aggregierte MMM-Rechnung Prüfidentifikator      | 31007: X
      = 31008 Aggregierte MMM-selbst ausgestellte Rechnung Prüfidentifikator | 31008: X
      = 31009 MSB-Rechnung Prüfidentifikator                  | 31009: X
      = 31010 Kapazitätsrechnung Prüfidentifikator            | 31010: X
      = 31011 Rechnung sonstige Leistung Prüfidentifikator    | 31011: X

SG1 D 1                                                       | 31002: Muss [41] | 31004: Muss | 31011: Muss [48]
  00018 RFF M 1 Referenz auf Ursprungsrechnungsnummer
    2 C506 M
    2.1 1153 M an..3
      = OI Ursprungsrechnungsnummer                           | *: X | 31004: X [515] | 31011: X [521]
    2.2 1154 R an..70                                         | *: X
  00019 DTM R 1 Referenzdatum                                 | *: Muss
    2 C507 M
    2.1 2005 M an..3
      = 171 Referenzdatum/-zeit                               | *: X
    2.2 2380 R an..35                                         | *: X [931] | 31002: X
    2.3 2379 R an..3
      = 303 CCYYMMDDHHMMZZZ                                   | *: X

SG1 D 1                                                       | 31003 31007 31008: Muss | 31005 31006: Muss [17]
                                                              | 31002: Muss [492] ∧ [36] ∧ [50] Soll [492] ∧ [37] ∧ \
                                                                [516] ∧ [50] | 31009: Muss [66] ∨ ([73] ∧ [72]) ∨ [87]
                                                              | 31011: Muss [47]
  00020 RFF M 1 Referenz auf Nummer des zugehörigen Dokuments
    2 C506 M
    2.1 1153 M an..3
      = ACE Nummer des zugehörigen Dokuments                  | *: X
    2.2 1154 R an..70                                         | *: X [501] | 31005 31006: X [502] | 31007 31008: X [507]
                                                              | 31002: X [514]
                                                              | 31009: X ([66] ∧ [501]) ⊻ ([73] ∧ [508]) ⊻ ([87] ∧ \
                                                                [501])

SG1 D 1                                                       | 31002: Muss [88] ∧ [492]
  00021 RFF M 1 Preise des Netzbetreibers
    2 C506 M
    2.1 1153 M an..3
      = Z56 Preise des Netzbetreibers                         | *: X
    2.2 1154 R an..35                                         | *: X

SG2 R 1                                                       | *: Muss
  00022 NAD M 1 Name und Anschrift des Nachrichtensenders
    2 3035 M an..3
      = MS Dokumenten-/Nachrichtenaussteller bzw. -absender   | *: X
    3 C082 R
    3.1 3039 M an..35                                         | *: X | 31009: X [45] | 31010: X [493]
    3.2 1131 N an..17
    3.3 3055 R an..3
      = 9 GS1                                                 | *: X
      = 293 DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.) | @00022: X
      = 332 DE, DVGW Service & Consult GmbH                   | @00022.1: X
    4 C058 N
    4.1 3124 N an..35
    5 C080 R
    5.1 3036 M an..35                                         | *: X
    5.2 3036 D an..35                                         | *: K
    5.3 3036 D an..35                                         | *: K
    5.4 3036 D an..35                                         | *: K
    5.5 3036 D an..35                                         | *: K
    5.6 3045 D an..3
      = Z01 Struktur von Personennamen                        | @00022.2: X
      = Z02 Struktur der Firmenbezeichnung                    | @00022.2: X
    6 C059 D
    6.1 3042 M an..35                                         | *: S [7]
    6.2 3042 D an..35                                         | *: K
    6.3 3042 D an..35                                         | *: K
    6.4 3042 D an..35                                         | *: K
    7 3164 R an..35                                           | *: M
    8 C819 N
    8.1 3229 N an..9
    9 3251 R an..17                                           | *: X
    10 3207 R an..3                                           | *: X

  SG3 R 1                                                     | *: Muss
    00023 RFF M 1 Steuernummer, Umsatzsteuernummer
      2 C506 M
      2.1 1153 M an..3
        = VA Umsatzsteuernummer                               | *: X
        = FC Steuernummer                                     | *: X [6]
      2.2 1154 R an..70                                       | *: X

  SG5 O 1                                                     | *: Kann
    00024 CTA M 1 Ansprechpartner
      2 3139 R an..3
        = IC Informationskontakt                              | *: X
      3 C056 R
      3.1 3413 N an..17
      3.2 3412 R an..35                                       | *: X
    00025 COM R 5 Kommunikationsverbindung                    | *: Muss
      2 C076 M
      2.1 3148 M an..512                                      | *: X (([939] [74]) ∨ ([940] [75])) ∧ [524]
      2.2 3155 M an..3
        = EM Elektronische Post                               | *: X [1P0..1]
        = FX Telefax                                          | *: X [1P0..1]
        = TE Telefon                                          | *: X [1P0..1]
        = AJ weiteres Telefon                                 | *: X [1P0..1]
        = AL Handy                                            | *: X [1P0..1]

SG2 R 1                                                       | *: Muss
  00026 NAD M 1 Name und Anschrift des Nachrichtenempfängers
    2 3035 M an..3
      = MR Nachrichtenempfänger                               | *: X
    3 C082 R
    3.1 3039 M an..35                                         | *: X | 31009: X [45] | 31010: X [493]
    3.2 1131 N an..17
    3.3 3055 R an..3
      = 9 GS1                                                 | *: X
      = 293 DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.) | @00022: X
      = 332 DE, DVGW Service & Consult GmbH                   | @00022.1: X
    4 C058 N
    4.1 3124 N an..35
    5 C080 R
    5.1 3036 M an..35                                         | *: X
    5.2 3036 D an..35                                         | *: K
    5.3 3036 D an..35                                         | *: K
    5.4 3036 D an..35                                         | *: K
    5.5 3036 D an..35                                         | *: K
    5.6 3045 D an..3
      = Z01 Struktur von Personennamen                        | @00022.2: X
      = Z02 Struktur der Firmenbezeichnung                    | @00022.2: X
    6 C059 D
    6.1 3042 M an..35                                         | *: S [7]
    6.2 3042 D an..35                                         | *: K
    6.3 3042 D an..35                                         | *: K
    6.4 3042 D an..35                                         | *: K
    7 3164 R an..35                                           | *: M
    8 C819 N
    8.1 3229 N an..9
    9 3251 R an..17                                           | *: X
    10 3207 R an..3                                           | *: X

  SG3 D 1                                                     | *: Muss [5] Soll [4] | 31006 31008: Muss
    00027 RFF M 1 Steuernummer, Umsatzsteuernummer
      2 C506 M
      2.1 1153 M an..3
        = VA Umsatzsteuernummer                               | *: X
        = FC Steuernummer                                     | *: X [6]
      2.2 1154 R an..70                                       | *: X

SG2 D 1                                                       | @00028: Muss | 31004: Muss [30]
  00028 NAD M 1 Adresse der Leistungserbringung
    2 3035 M an..3
      = DP Lieferanschrift                                    | *: X
    3 C082 N
    3.1 3039 N an..35
    4 C058 D
    4.1 3124 M an..35                                         | *: K
    4.2 3124 D an..35                                         | *: K
    4.3 3124 D an..35                                         | *: K
    4.4 3124 D an..35                                         | *: K
    4.5 3124 D an..35                                         | *: K
    5 C080 N
    5.1 3036 N an..35
    6 C059 D
    6.1 3042 M an..35                                         | *: S [22] M [23]
    6.2 3042 D an..35                                         | *: K
    6.3 3042 D an..35                                         | *: K
    6.4 3042 D an..35                                         | *: K
    7 3164 R an..35                                           | *: M
    8 C819 N
    8.1 3229 N an..9
    9 3251 R an..17                                           | *: X
    10 3207 R an..3                                           | *: X
  00029 LOC R 1 Meldepunkt                                    | *: Muss
    2 3227 M an..3
      = 172 Meldepunkt                                        | *: X
    3 C517 R
    3.1 3225 R an..35                                         | *: X [950] [509]
                                                              | 31004 31009: X ([950] [509]) ⊻ ([951] [510]) ⊻ ([960] \
                                                                [522]) ⊻ ([961] [523]) | 31003: X [951] [510]
                                                              | 31011: X ([950] [509] ∧ ([64] ∨ [70])) ∨ ([960] [522] ∧ \
                                                                [71] ∧ [53])

SG2 D 1                                                       | 31007 31008: Muss | 31004: Muss [31]
  00030 NAD M 1 Netzbetreiberkontonummer
    2 3035 M an..3
      = ZSH Netzkonto                                         | *: X
    3 C082 R
    3.1 3039 M an..35                                         | *: X

SG7 R 1                                                       | *: Muss
  00031 CUX M 1 Währungsangaben
    2 C504 R
    2.1 6347 M an..3
      = 2 Referenzwährung                                     | *: X
    2.2 6345 R an..3
      = EUR Euro                                              | *: X
    2.3 6343 R an..3
      = 4 Währung der Rechnung                                | *: X

SG8 R 1                                                       | *: Muss
  00032 PYT M 1 Zahlungsbedingungen
    2 4279 M an..3
      = 3 Fixdatum                                            | *: X
  00033 DTM R 1 Fälligkeitsdatum                              | *: Muss
    2 C507 M
    2.1 2005 M an..3
      = 265 Fälligkeitsdatum                                  | *: X
    2.2 2380 R an..35                                         | *: X [UB1]
                                                              | 31001 31002 31003: X [UB1] ∧ (([493] ∧ [20] ∧ [24]) ⊻ \
                                                                ([493] ∧ [21] ∧ [25]) ⊻ [492])
                                                              | 31006 31008: X [UB1] ∧ [25]
                                                              | 31005: X (([UB1] ∧ [20] ∧ [24]) ⊻ ([UB1] ∧ [21] ∧ [25]))
                                                              | 31007: X [UB1] ∧ [24]
    2.3 2379 R an..3
      = 303 CCYYMMDDHHMMZZZ                                   | *: X

SG26 D 9999999                                                | @00034: Muss
  00034 LIN M 1 Positionsdaten
    2 1082 R n..6                                             | *: X [911]
    3 1229 N an..3
    4 C212 R
    4.1 7140 R an..35                                         | *: X [40]
                                                              | 31002: X ([50] ∧ ([67] ⊻ [68])) ⊻ ([41] ∧ ([67] ⊻ [68] ⊻ \
                                                                [69])) | 31011: X [520]
    4.2 7143 R an..3
      = Z01 Artikelnummer                                     | @00034.1: X | 31002: X [493] ⊻ ([492] ∧ [51])
                                                              | 31009: X [77]
      = Z09 Artikel-ID                                        | 31002: X [492] ∧ [59] | 31009: X [65] ∨ [66] ∨ [87]
                                                              | 31011: X
  00035 QTY D 1 energetische Mengenangaben                    | @00035: Muss
    2 C186 M
    2.1 6063 M an..3
      = 47 Berechnete (fakturierte) Menge                     | *: X
    2.2 6060 M n..35                                          | *: X [902] ∧ [937] | 31001 31003 31009: X [902] ∧ [906]
                                                              | 31002: X [910] ∧ [906]
    2.3 6411 R an..8
      = KWH Kilowattstunde                                    | 31002 31005 31006 31007 31008: X
      = KWT Kilowatt                                          | 31002: X
      = KVR kilovar                                           | 31002: X [492] ∧ [51]
      = K3 kilovolt ampere reactive hour                      | 31002: X [492] ∧ [51] | 31011: X
      = H87 Stück                                             | 31001 31002 31003 31009 31011: X
  00036 QTY D 1 zeitliche Mengenangaben                       | 31002 31003 31009: Soll [8]
    2 C186 M
    2.1 6063 M an..3
      = 136 Erreichte Menge in dem Zeitintervall              | *: X
    2.2 6060 M n..35                                          | *: X [908] [85] ⊻ [914] [86]
    2.3 6411 R an..8
      = DAY Tag                                               | *: X
      = MON Monat                                             | *: X [51] ∨ [493] | 31003: X | 31009: X [64]
      = ANN Jahr                                              | *: X [51] ∨ [493] | 31003: X | 31009: X [64]
  00037 QTY D 1 Korrekturfaktor                               | 31005: Muss [14]
    2 C186 M
    2.1 6063 M an..3
      = Z17 Korrekturfaktor                                   | *: X
    2.2 6060 M n..35                                          | *: X [927]
  00038 DTM D 1 Positionsbezogener Abrechnungszeitraum Beginn | *: Muss | 31003 31009: Muss [9] | 31011: Muss [53]
    2 C507 M
    2.1 2005 M an..3
      = 155 Rechnungsperiode, Beginndatum                     | *: X
    2.2 2380 R an..35                                         | *: X [UB3] | 31007 31008: X [UB2] | 31011: X [UB1]
    2.3 2379 R an..3
      = 303 CCYYMMDDHHMMZZZ                                   | *: X
  00039 DTM D 1 Positionsbezogener Abrechnungszeitraum Ende   | *: Muss | 31003 31009: Muss [9] | 31011: Muss [53]
    2 C507 M
    2.1 2005 M an..3
      = 156 Rechnungsperiode, Endedatum                       | *: X
    2.2 2380 R an..35                                         | *: X [UB3] | 31007 31008: X [UB2] | 31011: X [UB1]
    2.3 2379 R an..3
      = 303 CCYYMMDDHHMMZZZ                                   | *: X
  00040 DTM D 1 Ausführungsdatum                              | 31003 31009: Muss [10] | 31011: Muss [47]
    2 C507 M
    2.1 2005 M an..3
      = 203 Ausführungsdatum/-zeit                            | *: X
    2.2 2380 R an..35                                         | *: X [931] | 31011: X [518]
    2.3 2379 R an..3
      = 303 CCYYMMDDHHMMZZZ                                   | 31003 31009: X
      = 102 CCYYMMDD                                          | 31011: X

  SG27 R 1                                                    | *: Muss
    00041 MOA M 1 Positionsnettobetrag
      2 C516 M
      2.1 5025 M an..3
        = 203 Positionsbetrag (ohne USt.)                     | *: X
      2.2 5004 R n..35                                        | *: X [930]

  SG27 D 1                                                    | 31002: Muss [26] ⊻ [27]
    00042 MOA M 1 Gesamtzu- oder abschlagsbetrag
      2 C516 M
      2.1 5025 M an..3
        = 131 Gesamtzu- oder abschlagsbetrag                  | *: X
      2.2 5004 R n..35                                        | *: X [930]

  SG29 D 1                                                    | @00035: Muss
    00043 PRI M 1 Preis
      2 C509 R
      2.1 5125 M an..3
        = CAL Berechnungspreis                                | *: X
      2.2 5118 R n..15                                        | *: X [912] | 31002 31011: X [946]
      2.3 5375 N an..3
      2.4 5387 N an..3
      2.5 5284 N n..9
      2.6 6411 D an..8
        = DAY Tag                                             | 31002 31003: X [12] | 31009: X [12] ∧ [65]
        = MON Monat                                           | 31002: X [12] ∧ ([51] ∨ [493]) | 31003: X [12]
        = ANN Jahr                                            | 31002: X [12] ∧ ([51] ∨ [493]) | 31003: X [12]
                                                              | 31009: X [12] ∧ [77]

  SG34 R 1                                                    | *: Muss
    00044 TAX M 1 Umsatzsteuer der Position
      2 5283 M an..3
        = 7 Steuer                                            | *: X
      3 C241 R
      3.1 5153 R an..3
        = VAT Umsatzsteuer                                    | *: X
      4 C533 N
      4.1 5289 N an..6
      5 5286 N an..15
      6 C243 R
      6.1 5279 N an..7
      6.2 1131 N an..17
      6.3 3055 N an..3
      6.4 5278 R n..17                                        | *: X [902] ∧ [930]
      7 5305 R an..3
        = S Einheitssatz (Standard)                           | *: X
        = O nicht steuerbar                                   | *: X
        = AE Reverse Charge / Steuerschuldnerschaft des Leistungsempfängers | *: X

  SG39 D 2                                                    | 31002: Soll [11]
    00045 ALC M 1 Abschlag
      2 5463 M an..3
        = A Abschlag                                          | *: X
      3 C552 R
      3.1 1230 N an..35
      3.2 5189 R an..3
        = Z01 Gemeinderabatt nach Konzessionsabgabenverordnung | *: X
        = Z04 Anpassung nach § 19, Absatz 2 Stromnetzentgeltverordnung | *: X

    SG41 R 1                                                  | *: Muss
      00046 PCD M 1 Prozentangabe des Abschlags
        2 C501 M
        2.1 5245 M an..3
          = 3 Zu- oder Abschlag                               | *: X
        2.2 5482 R n..10                                      | *: X [914] ∧ [930]

    SG42 D 1                                                  | *: Muss [32]
      00047 MOA M 1 Bemessungsgrundlage des Gemeinderabatts
        2 C516 M
        2.1 5025 M an..3
          = 25 Zu-/Abschlagsbasis                             | *: X
        2.2 5004 R n..35                                      | *: X [930] [512]

    SG42 D 1                                                  | *: Muss [32]
      00048 MOA M 1 Gemeinderabatt der Position
        2 C516 M
        2.1 5025 M an..3
          = Z01 Gemeinderabatt                                | *: X
        2.2 5004 R n..35                                      | *: X [930] [513]

  SG39 D 3                                                    | 31002: Soll [28]
    00049 ALC M 1 Zuschlag
      2 5463 M an..3
        = C Zuschlag                                          | *: X
      3 C552 R
      3.1 1230 N an..35
      3.2 5189 R an..3
        = Z02 Umspannungszuschlag                             | *: X [29]
        = Z03 allein genutzte Betriebsmittel nach § 19, Absatz 3 Stromnetzentgeltverordnung | *: X
        = Z04 Anpassung nach § 19, Absatz 2 Stromnetzentgeltverordnung | *: X
        = Z05 Anpassung Pauschale Netzentgeltreduzierung nach § 14a EnWG auf Höhe der NNE | *: X [525]

    SG41 D 1                                                  | *: Muss [84]
      00050 PCD M 1 Prozentangabe des Zuschlags
        2 C501 M
        2.1 5245 M an..3
          = 3 Zu- oder Abschlag                               | *: X
        2.2 5482 R n..10                                      | *: X [914] ∧ [930]
00051 UNS M 1 Abschnitts-Kontrollsegment                      | *: Muss
  2 0081 M a1
    = S Trennung von Positions- und Summenteil                | *: X

SG50 R 1                                                      | *: Muss
  00052 MOA M 1 Rechnungsbetrag
    2 C516 M
    2.1 5025 M an..3
      = 77 Rechnungsbetrag                                    | *: X
    2.2 5004 R n..35                                          | *: X [930] | 31005 31007: X [930] [503]
                                                              | 31006 31008: X [930] [504]

SG50 D 20                                                     | 31002: Soll [13] ∧ [519] | 31004: Soll [34]
                                                              | 31010: Soll [13]
  00053 MOA M 1 Vorausbezahlter Betrag
    2 C516 M
    2.1 5025 M an..3
      = 113 Vorausbezahlter Betrag (inkl. USt.)               | *: X
    2.2 5004 R n..35                                          | *: X [930] | 31002: X [930] ∧ [526]

  SG51 D 1                                                    | 31002: Soll [22] ∧ (([492] ∧ [42]) ⊻ ([493] ∧ [88])) ∧ \
                                                                [54] | 31010: Muss
    00054 RFF M 1 Referenz auf Vorgängerrechnung
      2 C506 M
      2.1 1153 M an..3
        = AFL Zugehörige Rechnungen                           | *: X
      2.2 1154 R an..70                                       | *: X
    00055 DTM R 1 Datum der Vorgängerrechnung                 | *: Muss
      2 C507 M
      2.1 2005 M an..3
        = 3 Rechnungsdatum/-zeit                              | *: X
      2.2 2380 R an..35                                       | *: X | 31010: X [931]
      2.3 2379 R an..3
        = 303 CCYYMMDDHHMMZZZ                                 | *: X

SG50 D 1                                                      | 31002: Muss [32] | 31004: Soll [34]
  00056 MOA M 1 Gemeinderabatt
    2 C516 M
    2.1 5025 M an..3
      = Z01 Gemeinderabatt                                    | *: X
    2.2 5004 R n..35                                          | *: X [930]

SG50 R 1                                                      | *: Muss
  00057 MOA M 1 Fälliger Betrag
    2 C516 M
    2.1 5025 M an..3
      = 9 Fälliger Betrag (inkl. USt.)                        | *: X
    2.2 5004 R n..35                                          | *: X [930]

SG52 R 10                                                     | *: Muss
  00058 TAX M 1 Umsatzsteuer der Rechnung
    2 5283 M an..3
      = 7 Steuer                                              | *: X
    3 C241 R
    3.1 5153 R an..3
      = VAT Umsatzsteuer                                      | *: X
    4 C533 N
    4.1 5289 N an..6
    5 5286 N an..15
    6 C243 R
    6.1 5279 N an..7
    6.2 1131 N an..17
    6.3 3055 N an..3
    6.4 5278 R n..17                                          | *: X [902] ∧ [930]
    7 5305 R an..3
      = S Einheitssatz (Standard)                             | *: X
      = O nicht steuerbar                                     | *: X
      = AE Reverse Charge / Steuerschuldnerschaft des Leistungsempfängers | *: X
  00059 MOA D 1 Vorausbezahlter Betrag (steuersatzbezogen)    | 31002: Kann | 31004: Soll [34] | 31010: Soll [13]
    2 C516 M
    2.1 5025 M an..3
      = 113 Vorausbezahlter Betrag (inkl. USt.)               | *: X
    2.2 5004 R n..35                                          | *: X [930]
  00060 MOA D 1 Vorausbezahlte Steuern (steuersatzbezogen)    | 31002 31004 31010: Muss [58]
    2 C516 M
    2.1 5025 M an..3
      = 115 Vorausbezahlte Steuern (USt.-Anteil des vorausbezahlten Betrages) | *: X
    2.2 5004 R n..35                                          | *: X [930]
  00061 MOA R 1 Besteuerungsgrundlage (steuersatzbezogen)     | *: Muss
    2 C516 M
    2.1 5025 M an..3
      = 125 Besteuerungsgrundlage                             | *: X
    2.2 5004 R n..35                                          | *: X [930]
  00062 MOA R 1 Steuerbetrag (steuersatzbezogen)              | *: Muss
    2 C516 M
    2.1 5025 M an..3
      = 161 Steuer-/Gebühren-/Abgabebetrag                    | *: X
    2.2 5004 R n..35                                          | *: X [930]
