# Written by `edi-adapter import`. Do not edit it: what is written by hand belongs in the type's overlay.

[profile]
message: UTILTS:D:18A:UN:1.1e
source: BDEW, UTILTS MIG 1.1e and AHB 1.1 (2026-04-01)
in force: 2026-10-01..
fields: overlay

[use cases]
25001 Berechnungsformel
25004 Übersicht Zählzeitdefinitionen
25005 Ausgerollte Zählzeitdefinition
25006 Übersicht Schaltzeitdefinitionen
25007 Übersicht Leistungskurvendefinitionen
25008 Ausgerollte Schaltzeitdefinition
25009 Ausgerollte Leistungskurvendefinition
25010 Antwort auf Berechnungsformel

[wordings]
1:074a92 2:1d737d 5:069d09 6:e26f28 7:0efb22 8:272fa7 9:d29b0e 10:5542cd 11:579507 12:c0228f 13:3aa44e 14:d6ed8f
15:7c76a7 21:8c837a 22:b0bec0 24:0f8e11 25:63f6da 26:aee239 27:4370e8 29:be3580 30:d2bf4e 31:8cb0f2 32:75cec7 33:d7bb6d
34:cbd706 36:5f1ce4 37:e7e1e3 41:d45a07 42:cd2685 43:0fdc66 44:bbb719 46:62fcd9 47:646c05 48:d4677c 49:2f6f9d 50:1120db
53:390ecb 54:c51799 55:7e6a55 56:6443d5 57:2096da 58:68fa5a 59:ddd5ec 61:4a6aee 62:0a57b4 63:1209f2 494:9985c9
912:95b03a 913:433396 914:b3407e 915:457eb5 930:ac0be2 931:767702 937:1584bb 939:c4eee6 940:113b2e 947:c44df4 950:90e101
951:5bbe55 960:16d279 963:7c785e 964:b03649 965:f925d0 969:3efa66 2001:1e1167 2002:d0c3a0 2004:cb9133 2005:a049fe
2006:3b9ce6 2007:ab1b42 UB1:ec8629

[conditions]
[10P] [50] ∧ [527]
[1P] always
[2P] [25] ⊻ [62] ⊻ [63]
[3P] [25] ⊻ [63]
[4P] [11] ⊻ [15]
[5P] [11]
[6P] [13]
[7P] [14]
[8P] [12]
[9P] [50] ∧ [528]

[structure]
00002 BGM M 1 Beginn der Nachricht                            | *: Muss
  2 C002 R
  2.1 1001 R an..3
    = Z36 Berechnungsformel                                   | 25001 25010: X
    = Z59 Ausgerollte Zählzeitdefinition                      | 25005: X
    = Z60 Übersicht Zählzeitdefinitionen                      | 25004: X
    = Z78 Übersicht Schaltzeitdefinitionen                    | 25006: X
    = Z79 Übersicht Leistungskurvendefinitionen               | 25007: X
    = Z80 Ausgerollte Schaltzeitdefinition                    | 25008: X
    = Z81 Ausgerollte Leistungskurvendefinition               | 25009: X
  3 C106 R
  3.1 1004 R an..35                                           | *: X
00003 DTM M 1 Nachrichtendatum                                | *: Muss
  2 C507 M
  2.1 2005 M an..3
    = 137 Dokumenten-/Nachrichtendatum/-zeit                  | *: X
  2.2 2380 R an..35                                           | *: X [931] [494]
  2.3 2379 R an..3
    = 303 CCYYMMDDHHMMZZZ                                     | *: X

SG2 R 1                                                       | *: Muss
  00004 NAD M 1 MP-ID Absender
    2 3035 M an..3
      = MS Dokumenten-/Nachrichtenaussteller bzw. -absender   | *: X
    3 C082 R
    3.1 3039 M an..35                                         | *: X [1]
    3.2 1131 N an..17
    3.3 3055 R an..3
      = 9 GS1                                                 | *: X
      = 293 DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.) | *: X

  SG3 D 1                                                     | 25001: Muss [2] Kann | 25010: Muss [61] Kann
    00005 CTA M 1 Ansprechpartner
      2 3139 R an..3
        = IC Informationskontakt                              | *: X
      3 C056 R
      3.1 3413 N an..17
      3.2 3412 R an..256                                      | *: X
    00006 COM R 5 Kommunikationsverbindung                    | *: Muss
      2 C076 M
      2.1 3148 M an..512                                      | *: X (([939] [53]) ⊻ ([940] [54])) ∧ [530]
      2.2 3155 M an..3
        = EM Elektronische Post                               | *: X [1P0..1]
        = FX Telefax                                          | *: X [1P0..1]
        = TE Telefon                                          | *: X [1P0..1]
        = AJ weiteres Telefon                                 | *: X [1P0..1]
        = AL Handy                                            | *: X [1P0..1]

SG2 R 1                                                       | *: Muss
  00007 NAD M 1 MP-ID Empfänger
    2 3035 M an..3
      = MR Nachrichtenempfänger                               | *: X
    3 C082 R
    3.1 3039 M an..35                                         | *: X [1]
    3.2 1131 N an..17
    3.3 3055 R an..3
      = 9 GS1                                                 | *: X
      = 293 DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.) | *: X

SG5 R 99999                                                   | *: Muss [2001] | 25001 25010: Muss | 25005: Muss [505]
                                                              | 25008: Muss [522] | 25009: Muss [523]
  00008 IDE M 1 Vorgang
    2 7495 M an..3
      = 24 Transaktion                                        | *: X
    3 C206 R
    3.1 7402 M an..35                                         | *: X
  00009 LOC D 1 Meldepunkt                                    | 25001: Muss
    2 3227 M an..3
      = 172 Meldepunkt                                        | *: X
    3 C517 R
    3.1 3225 R an..35                                         | *: X [950] [501] ⊻ [960] [529]
  00010 LOC D 1 Code der Definition                           | 25005 25008 25009: Muss
    2 3227 M an..3
      = Z09 Code der Definition                               | *: X
    3 C517 R
    3.1 3225 R an..3                                          | *: X [524] | 25008: X [525] | 25009: X [526]
  00011 DTM D 1 Gültig ab                                     | 25004 25006 25007: Muss
    2 C507 M
    2.1 2005 M an..3
      = 157 Gültigkeit, Beginndatum                           | *: X
    2.2 2380 R an..35                                         | *: X [931] [506] ∧ [UB1] | 25006: X [931] [508] ∧ [UB1]
                                                              | 25007: X [931] [509] ∧ [UB1]
    2.3 2379 R an..3
      = 303 CCYYMMDDHHMMZZZ                                   | *: X
  00012 DTM D 1 Gültigkeitsbeginn der ausgerollten Definition | 25005 25008 25009: Muss
    2 C507 M
    2.1 2005 M an..3
      = Z34 Gültigkeitsbeginn                                 | *: X
    2.2 2380 R an..35                                         | *: X [931] ∧ [947]
    2.3 2379 R an..3
      = 303 CCYYMMDDHHMMZZZ                                   | *: X
  00013 DTM D 1 Gültigkeitsende der ausgerollten Definition   | 25005: Muss [29] Soll [36] ∧ [37]
                                                              | 25008: Muss [46] Soll [47] ∧ [37]
                                                              | 25009: Muss [48] Soll [49] ∧ [37]
    2 C507 M
    2.1 2005 M an..3
      = Z35 Gültigkeitsende                                   | *: X
    2.2 2380 R an..35                                         | *: X [931] ∧ [947] [30]
    2.3 2379 R an..3
      = 303 CCYYMMDDHHMMZZZ                                   | *: X
  00014 DTM D 1 Versionsangabe                                | 25004 25005 25006 25007 25008 25009: Muss
    2 C507 M
    2.1 2005 M an..3
      = 293 Fertigstellungsdatum/-zeit                        | *: X
    2.2 2380 R an..35                                         | *: X [931]
    2.3 2379 R an..3
      = 304 CCYYMMDDHHMMSSZZZ                                 | *: X
  00015 STS D 9 Status der Antwort                            | 25010: Muss [533]
    2 C601 R
    2.1 9015 M an..3
      = E01 Status der Antwort                                | *: X
    3 C555 N
    3.1 4405 N an..3
    4 C556 R
    4.1 9013 M an..3 list 4.2                                 | *: X
    4.2 1131 R an..17
      = E_0218 EBD Nr. E_0218                                 | *: X
    4.3 3055 N an..3
    4.4 9012 R n1                                             | *: X ([914] ∧ [937]) [532]
  00016 STS D 9 Status der Berechnungsformel                  | 25001: Muss [2004]
    2 C601 R
    2.1 9015 M an..3
      = Z23 Status der Berechnungsformel                      | *: X
    3 C555 R
    3.1 4405 M an..3
      = Z33 Berechnungsformel angefügt                        | *: X [2P0..9]
      = Z34 Berechnungsformel muss beim Absender angefragt werden | *: X [2P0..9]
      = Z40 Berechnungsformel besitzt keine Rechenoperation   | *: X [2P0..9]
      = Z41 Berechnungsformel nicht erforderlich              | *: X [3P0..9]
    4 C556 R
    4.1 9013 M n1                                             | *: X
  00017 STS D 1 Status der Nutzung von Definitionen           | 25004 25006 25007: Muss
    2 C601 R
    2.1 9015 M an..3
      = Z36 Nutzung von Definitionen                          | *: X
    3 C555 R
    3.1 4405 M an..3
      = Z45 Definitionen werden verwendet                     | *: X
      = Z46 Definitionen werden nicht verwendet               | *: X
  00018 FTX D 9 Bemerkung (Feld für allgemeine Hinweise)      | 25010: Muss [2005]
    2 4451 M an..3
      = ACB Zusätzliche Informationen (für allgemeine Hinweise) | *: X
    3 4453 N an..3
    4 C107 R
    4.1 4441 M n1                                             | *: X
    5 C108 R
    5.1 4440 M an..512                                        | *: X
    5.2 4440 D an..512                                        | *: K
    5.3 4440 D an..512                                        | *: K
    5.4 4440 D an..512                                        | *: K
    5.5 4440 D an..512                                        | *: K

  SG6 R 1                                                     | *: Muss
    00019 RFF M 1 Prüfidentifikator
      2 C506 M
      2.1 1153 M an..3
        = Z13 Prüfidentifikator                               | *: X
      2.2 1154 R n5
        = 25001 Berechnungsformel                             | 25001: X
        = 25004 Übersicht Zählzeitdefinitionen                | 25004: X
        = 25005 Ausgerollte Zählzeitdefinition                | 25005: X
        = 25006 Übersicht Schaltzeitdefinitionen              | 25006: X
        = 25007 Übersicht Leistungskurvendefinitionen         | 25007: X
        = 25008 Ausgerollte Schaltzeitdefinition              | 25008: X
        = 25009 Ausgerollte Leistungskurvendefinition         | 25009: X
        = 25010 Antwort auf Berechnungsformel                 | 25010: X

  SG6 D 1                                                     | 25004 25005 25006 25007 25008 25009: Soll [26]
    00020 RFF M 1 Referenz auf Reklamation
      2 C506 M
      2.1 1153 M an..3
        = AGI Beantragungsnummer                              | *: X
      2.2 1154 R an..35                                       | *: X [504]

  SG6 D 1                                                     | 25010: Muss
    00021 RFF M 1 Referenz-Vorgangsnummer (aus Berechnungsformel)
      2 C506 M
      2.1 1153 M an..3
        = TN Transaktions-Referenznummer                      | *: X
      2.2 1154 R an..35                                       | *: X [534]

  SG6 D 9                                                     | 25001: Muss [531]
    00022 RFF M 1 Verwendungszeitraum der Daten
      2 C506 M
      2.1 1153 M an..3
        = Z49 Gültige Daten                                   | *: X
        = Z53 Keine Daten                                     | *: X
      2.2 1154 N an..70
      2.3 1156 R n1                                           | *: X [914] ∧ [937] [55]
    00023 DTM R 1 Verwendung der Daten ab                     | *: Muss
      2 C507 M
      2.1 2005 M an..3
        = Z25 Verwendung der Daten ab                         | *: X
      2.2 2380 R an..35                                       | *: X [UB1] ∧ ([56] ⊻ [57])
      2.3 2379 R an..3
        = 303 CCYYMMDDHHMMZZZ                                 | *: X
    00024 DTM D 1 Verwendung der Daten bis                    | *: Muss [58]
      2 C507 M
      2.1 2005 M an..3
        = Z26 Verwendung der Daten bis                        | *: X
      2.2 2380 R an..35                                       | *: X [UB1]
      2.3 2379 R an..3
        = 303 CCYYMMDDHHMMZZZ                                 | *: X

  SG8 D 9                                                     | 25001: Muss [2007]
    00025 SEQ M 1 Energiemenge der Markt- bzw. Netzlokation
      2 1229 R an..3
        = Z36 Energiemenge der Markt- bzw. Netzlokation       | *: X
    00026 RFF R 1 Referenz auf eine Zeitraum-ID               | *: Muss
      2 C506 M
      2.1 1153 M an..3
        = Z46 Referenz auf Zeitraum-ID                        | *: X
      2.2 1154 R n1                                           | *: X [914] ∧ [937] [59]
    00027 RFF R 1 Referenz auf einen Rechenschritt            | *: Muss
      2 C506 M
      2.1 1153 M an..3
        = Z23 Rechenschritt                                   | *: X
      2.2 1154 R n..5                                         | *: X [913] [8]

  SG8 D 99999                                                 | 25001: Muss [2006]
    00028 SEQ M 1 Bestandteil des Rechenschritts
      2 1229 R an..3
        = Z37 Bestandteil des Rechenschritts                  | *: X
      3 C286 R
      3.1 1050 M n..5                                         | *: X [913]
    00029 RFF R 1 Referenz auf eine Zeitraum-ID               | *: Muss
      2 C506 M
      2.1 1153 M an..3
        = Z46 Referenz auf Zeitraum-ID                        | *: X
      2.2 1154 R n1                                           | *: X [914] ∧ [937] [59]
    00030 RFF D 1 Referenz auf die ID einer Messlokation      | *: Muss [6]
      2 C506 M
      2.1 1153 M an..3
        = Z19 Messlokation                                    | *: X
      2.2 1154 R an..70                                       | *: X [951] [502]
    00031 RFF D 1 Referenz auf einen Rechenschritt            | *: Muss [5]
      2 C506 M
      2.1 1153 M an..3
        = Z23 Rechenschritt                                   | *: X
      2.2 1154 R n..5                                         | *: X [913] [8] ∧ [9]

    SG9 R 1                                                   | *: Muss
      00032 CCI M 1 Mathematischer Operator
        2 7059 N an..3
        3 C502 N
        3.1 6313 N an..3
        4 C240 R
        4.1 7037 M an..17
          = Z86 Mathematischer Operator                       | *: X
      00033 CAV R 1 Operator / Operation                      | *: Muss
        2 C889 M
        2.1 7111 R an..3
          = Z69 Addition                                      | *: X [4P0..1]
          = Z70 Subtraktion                                   | *: X [5P0..1]
          = Z80 Divisor                                       | *: X [6P0..1]
          = Z81 Dividend                                      | *: X [6P0..1]
          = Z82 Faktor                                        | *: X [7P0..1]
          = Z83 Positivwert                                   | *: X [8P0..1]

    SG9 D 1                                                   | *: Muss [7]
      00034 CCI M 1 Energieflussrichtung
        2 7059 N an..3
        3 C502 N
        3.1 6313 N an..3
        4 C240 R
        4.1 7037 M an..17
          = Z87 Energieflussrichtung                          | *: X
      00035 CAV R 1 Energieflussrichtung                      | *: Muss
        2 C889 M
        2.1 7111 R an..3
          = Z71 Verbrauch                                     | *: X
          = Z72 Erzeugung                                     | *: X

    SG9 D 1                                                   | *: Soll [10] ∧ [7]
      00036 CCI M 1 Verlustfaktor Trafo
        2 7059 N an..3
        3 C502 N
        3.1 6313 N an..3
        4 C240 R
        4.1 7037 M an..17
          = Z16 Verlustfaktor Trafo                           | *: X
      00037 CAV R 1 Verlustfaktor Trafo                       | *: Muss
        2 C889 M
        2.1 7111 R an..3
          = Z28 Verlustfaktor                                 | *: X
        2.2 1131 N an..17
        2.3 3055 N an..3
        2.4 7110 R n..35                                      | *: X [912] ∧ [914] ∧ [915]

    SG9 D 1                                                   | *: Soll [10] ∧ [7]
      00038 CCI M 1 Verlustfaktor Leitung
        2 7059 N an..3
        3 C502 N
        3.1 6313 N an..3
        4 C240 R
        4.1 7037 M an..17
          = ZB2 Verlustfaktor Leitung                         | *: X
      00039 CAV R 1 Verlustfaktor Leitung                     | *: Muss
        2 C889 M
        2.1 7111 R an..3
          = Z28 Verlustfaktor                                 | *: X
        2.2 1131 N an..17
        2.3 3055 N an..3
        2.4 7110 R n..35                                      | *: X [912] ∧ [914] ∧ [915]

    SG9 D 1                                                   | *: Soll [10] ∧ [7]
      00040 CCI M 1 Aufteilungsfaktor Energiemenge
        2 7059 N an..3
        3 C502 N
        3.1 6313 N an..3
        4 C240 R
        4.1 7037 M an..17
          = ZG6 Aufteilungsfaktor Energiemenge                | *: X
      00041 CAV R 1 Aufteilungsfaktor Energiemenge            | *: Muss
        2 C889 M
        2.1 7111 R an..3
          = ZH6 Aufteilungsfaktor Energiemenge                | *: X
        2.2 1131 N an..17
        2.3 3055 N an..3
        2.4 7110 R n..35                                      | *: X [914] ∧ [969] ∧ [912]

  SG8 D 99999                                                 | 25004: Muss [24]
                                                              | 25005: Muss [510] ∧ [511] ∧ ([512] ⊻ [513])
    00042 SEQ M 1 Zählzeitdefinition
      2 1229 R an..3
        = Z42 Zählzeitdefinition                              | 25004: X
        = Z43 Ausgerollte Zählzeitdefinition                  | 25005: X
    00043 DTM D 1 Zählzeitänderungszeitpunkt                  | 25005: Muss
      2 C507 M
      2.1 2005 M an..3
        = Z33 Zählzeitänderungszeitpunkt                      | *: X
      2.2 2380 R an..35                                       | *: X ([931] [31] ∧ [32] ∧ [33]) ⊻ (([964] ∧ [965]) [34] \
                                                                ∧ [507])
      2.3 2379 R an..3
        = 303 CCYYMMDDHHMMZZZ                                 | *: X [9P0..1]
        = 401 HHMM                                            | *: X [10P0..1]
    00044 RFF D 1 Zählendes Register                          | 25005: Muss
      2 C506 M
      2.1 1153 M an..3
        = Z28 Code des zählenden Registers                    | *: X
      2.2 1154 R an..3                                        | *: X

    SG9 D 1                                                   | 25004: Muss
      00045 CCI M 1 Code der Zählzeitdefinition
        2 7059 R an..3
          = Z39 Code der Zählzeitdefinition                   | *: X
        3 C502 N
        3.1 6313 N an..3
        4 C240 R
        4.1 7037 M an..3                                      | *: X [44]
      00046 CAV R 1 Häufigkeit der Übermittlung               | *: Muss
        2 C889 M
        2.1 7111 R an..3
          = ZE0 Häufigkeit der Übermittlung                   | *: X
        2.2 1131 N an..17
        2.3 3055 N an..3
        2.4 7110 R an..3
          = Z33 einmalig zu übermittelnde ausgerollte Definition | *: X
          = Z34 jährlich zu übermittelnde ausgerollte Definition | *: X
      00047 CAV R 1 Übermittelbarkeit der ausgerollten Zählzeitdefinition | *: Muss
        2 C889 M
        2.1 7111 R an..3
          = ZD5 Übermittelbarkeit der ausgerollten Definition | *: X
        2.2 1131 N an..17
        2.3 3055 N an..3
        2.4 7110 R an..3
          = Z23 elektronisch übermittelbar                    | *: X
          = Z24 elektronisch nicht übermittelbar              | *: X
      00048 CAV D 1 Ermittlung des Leistungsmaximums bei atypischer Netznutzung | *: Muss [22]
        2 C889 M
        2.1 7111 R an..3
          = ZD4 Ermittlung des Leistungsmaximums bei atypischer Netznutzung | *: X
        2.2 1131 N an..17
        2.3 3055 N an..3
        2.4 7110 R an..3
          = Z25 Verwendung des Hochlastzeitfensters           | *: X
          = Z26 keine Verwendung des Hochlastzeitfensters     | *: X
      00049 CAV D 1 Bestellbarkeit der Zählzeitdefinition     | *: Muss [22] ∧ [25]
        2 C889 M
        2.1 7111 R an..3
          = ZD7 Bestellbarkeit der Zählzeitdefinition         | *: X
        2.2 1131 N an..17
        2.3 3055 N an..3
        2.4 7110 R an..3
          = Z27 Zählzeitdefinition ist bestellbar             | *: X
          = Z28 Zählzeitdefinition ist nicht bestellbar       | *: X
      00050 CAV D 1 Zählzeitdefinitionstyp                    | *: Muss [22] ∧ [27]
        2 C889 M
        2.1 7111 R an..3
          = ZD3 Zählzeitdefinitionstyp                        | *: X
        2.2 1131 N an..17
        2.3 3055 N an..3
        2.4 7110 R an..3
          = Z29 Wärmepumpe                                    | *: X
          = Z30 Nachtspeicherheizung                          | *: X
          = Z31 Schwachlastzeitfenster                        | *: X
          = Z32 sonstiger Zählzeitdefinitionstyp              | *: X
          = Z35 Hochlastzeitfenster                           | *: X
        2.5 7110 D an..35                                     | *: X [21]

  SG8 D 99999                                                 | 25004: Muss [41] ∧ [2002]
    00051 SEQ M 1 Register der Zählzeitdefinition
      2 1229 R an..3
        = Z41 Register der Zählzeitdefinition                 | *: X
    00052 RFF R 1 Referenz auf eine Zählzeitdefinition        | *: Muss
      2 C506 M
      2.1 1153 M an..3
        = Z27 Code der Zählzeitdefinition                     | *: X
      2.2 1154 R an..3                                        | *: X

    SG9 R 1                                                   | *: Muss
      00053 CCI M 1 Code des Zählzeitregister
        2 7059 R an..3
          = Z38 Code des Zählzeitregisters                    | *: X
        3 C502 N
        3.1 6313 N an..3
        4 C240 R
        4.1 7037 M an..3                                      | *: X

    SG9 D 1                                                   | *: Muss [22]
      00054 CCI M 1 Schwachlastfähigkeit
        2 7059 R an..3
          = Z10 Schwachlastfähigkeit                          | *: X
        3 C502 N
        3.1 6313 N an..3
        4 C240 R
        4.1 7037 M an..3
          = Z59 Nicht-Schwachlast fähig                       | *: X
          = Z60 Schwachlast fähig                             | *: X

  SG8 D 99999                                                 | 25006: Muss [24]
                                                              | 25008: Muss [514] ∧ [515] ∧ ([516] ⊻ [517])
    00055 SEQ M 1 Schaltzeitdefinition
      2 1229 R an..3
        = Z69 Schaltzeitdefinition                            | 25006: X
        = Z73 Ausgerollte Schaltzeitdefinition                | 25008: X
    00056 DTM D 1 Schaltzeitänderungszeitpunkt                | 25008: Muss
      2 C507 M
      2.1 2005 M an..3
        = Z44 Schaltzeitänderungszeitpunkt                    | *: X
      2.2 2380 R an..35                                       | *: X ([931] [31] ∧ [32] ∧ [33]) ⊻ (([964] ∧ [965] [34]) \
                                                                ∧ [507])
      2.3 2379 R an..3
        = 303 CCYYMMDDHHMMZZZ                                 | *: X [9P0..1]
        = 401 HHMM                                            | *: X [10P0..1]

    SG9 D 1                                                   | 25006: Muss
      00057 CCI M 1 Code der Schaltzeitdefinition
        2 7059 R an..3
          = Z52 Code der Schaltzeitdefinition                 | *: X
        3 C502 N
        3.1 6313 N an..3
        4 C240 R
        4.1 7037 M an..3                                      | *: X [42]
      00058 CAV R 1 Häufigkeit der Übermittlung               | *: Muss
        2 C889 M
        2.1 7111 R an..3
          = ZE0 Häufigkeit der Übermittlung                   | *: X
        2.2 1131 N an..17
        2.3 3055 N an..3
        2.4 7110 R an..3
          = Z33 einmalig zu übermittelnde ausgerollte Definition | *: X
          = Z34 jährlich zu übermittelnde ausgerollte Definition | *: X
      00059 CAV R 1 Übermittelbarkeit der ausgerollten Schaltzeitdefinition | *: Muss
        2 C889 M
        2.1 7111 R an..3
          = ZD5 Übermittelbarkeit der ausgerollten Definition | *: X
        2.2 1131 N an..17
        2.3 3055 N an..3
        2.4 7110 R an..3
          = Z23 elektronisch übermittelbar                    | *: X
          = Z24 elektronisch nicht übermittelbar              | *: X

    SG9 D 1                                                   | 25008: Muss
      00060 CCI M 1 Schalthandlung an der Lokation
        2 7059 R an..3
          = Z58 Schalthandlung                                | *: X
        3 C502 N
        3.1 6313 N an..3
        4 C240 R
        4.1 7037 M an..3
          = ZF4 Leistung an der Lokation an                   | *: X
          = ZF5 Leistung an der Lokation aus                  | *: X

  SG8 D 99999                                                 | 25007: Muss [24]
                                                              | 25009: Muss [518] ∧ [519] ∧ ([520] ⊻ [521])
    00061 SEQ M 1 Leistungskurvendefinition
      2 1229 R an..3
        = Z70 Leistungskurvendefinition                       | 25007: X
        = Z74 Ausgerollte Leistungskurvendefinition           | 25009: X
    00062 DTM D 1 Leistungskurvenänderungszeitpunkt           | 25009: Muss
      2 C507 M
      2.1 2005 M an..3
        = Z45 Leistungskurvenänderungszeitpunkt               | *: X
      2.2 2380 R an..35                                       | *: X ([931] [31] ∧ [32] ∧ [33]) ⊻ (([964] ∧ [965] [34]) \
                                                                ∧ [507])
      2.3 2379 R an..3
        = 303 CCYYMMDDHHMMZZZ                                 | *: X [9P0..1]
        = 401 HHMM                                            | *: X [10P0..1]

    SG9 D 1                                                   | 25007: Muss
      00063 CCI M 1 Code der Leistungskurvendefinition
        2 7059 R an..3
          = Z53 Code der Leistungskurvendefinition            | *: X
        3 C502 N
        3.1 6313 N an..3
        4 C240 R
        4.1 7037 M an..3                                      | *: X [43]
      00064 CAV R 1 Häufigkeit der Übermittlung               | *: Muss
        2 C889 M
        2.1 7111 R an..3
          = ZE0 Häufigkeit der Übermittlung                   | *: X
        2.2 1131 N an..17
        2.3 3055 N an..3
        2.4 7110 R an..3
          = Z33 einmalig zu übermittelnde ausgerollte Definition | *: X
          = Z34 jährlich zu übermittelnde ausgerollte Definition | *: X
      00065 CAV R 1 Übermittelbarkeit der ausgerollten Leistungskurvendefinition | *: Muss
        2 C889 M
        2.1 7111 R an..3
          = ZD5 Übermittelbarkeit der ausgerollten Definition | *: X
        2.2 1131 N an..17
        2.3 3055 N an..3
        2.4 7110 R an..3
          = Z23 elektronisch übermittelbar                    | *: X
          = Z24 elektronisch nicht übermittelbar              | *: X

    SG11 D 1                                                  | 25009: Muss
      00066 QTY M 1 oberer Schwellwert
        2 C186 M
        2.1 6063 M an..3
          = Z40 oberer Schwellwert                            | *: X
        2.2 6060 M n..6                                       | *: X [930] ∧ [963]
        2.3 6411 R an..2
          = P1 Prozent                                        | *: X
