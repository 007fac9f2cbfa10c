# Written by `edi-adapter import`. Do not edit it: what is written by hand belongs in the type's overlay.

[profile]
message: REMADV:D:05A:UN:2.9e
source: BDEW, REMADV MIG 2.9e and AHB 1.0a (2025-10-01)
in force: 2026-04-01..
fields: overlay

[use cases]
33001 Bestätigung
33002 Abweisung
33003 Abweisung Kopf und Summe
33004 Abweisung Position

[wordings]
2:2839b5 3:b28163 4:44fef6 8:cfcb9f 9:792d70 11:33ca7a 12:b79a61 14:19becb 15:d34b8f 16:424540 18:29383f 22:7b23a3
26:14bbe9 28:f1a78d 33:6c0802 34:a5edc5 35:e12afb 36:f6aab9 39:596120 40:1264ca 41:4436c0 42:bbc83e 43:4e40fb 45:074a92
47:bae56f 48:1b95e9 49:c097c6 50:43eefe 51:665404 52:be7a08 53:cef027 54:70f39c 55:3135e8 56:30246b 57:03e467 58:0f2987
59:8c91bb 60:b77868 61:727d30 62:b10019 63:6fba75 64:14391e 65:47ecd6 66:af42dc 67:7d3b40 68:bdfc59 69:8cf59f 70:5755b2
71:9f157b 72:4e9483 73:33b4cf 74:65b5f5 75:714afd 76:22d841 77:57574a 78:1c8e98 79:37eb34 80:61c61f 81:45f3ca 82:cea5e7
83:812a65 84:0bfb59 85:bdb64d 86:18a572 87:25250f 88:c25bb6 89:390ecb 90:c51799 91:6763c9 92:334700 93:b52ac8 94:62b40f
95:b10857 96:1c191f 97:360c91 98:c1e11f 99:4d1a59 100:46fa48 101:bb647d 102:b8d885 103:960b28 104:376258 105:f6fc13
106:dc7493 107:ed458a 108:2d7ded 109:e9825d 110:3a96c8 111:570dec 112:67c0e7 113:cb5929 114:d5f51f 115:11fb1d 116:447404
117:226bc9 118:39504f 119:5bdcf2 120:e1b61c 121:291dd9 492:8942c2 493:d9141e 926:2fe193 930:ac0be2 931:767702 939:c4eee6
940:113b2e

[conditions]
[1P] always

[structure]
00004 BGM M 1 Beginn der Nachricht                            | *: Muss
  2 C002 R
  2.1 1001 R an..3
    = 239 Abgelehnte Forderung (Nicht-Zahlungsavis)           | 33002 33003 33004: X
    = 481 Zahlungsavis                                        | 33001: X
  3 C106 R
  3.1 1004 R an..35                                           | *: X
00005 DTM M 1 Dokumentendatum                                 | *: Muss
  2 C507 M
  2.1 2005 M an..3
    = 137 Dokumenten-/Nachrichtendatum/-zeit                  | *: X
  2.2 2380 R an..35                                           | *: X [931]
  2.3 2379 R an..3
    = 303 CCYYMMDDHHMMZZZ                                     | *: X
00006 RFF R 1 Prüfidentifikator                               | *: Muss
  2 C506 M
  2.1 1153 M an..3
    = Z13 Prüfidentifikator                                   | *: X
  2.2 1154 R n5
    = 33001 Bestätigung Prüfidentifikator                     | 33001: X
    = 33002 Abweisung Prüfidentifikator                       | 33002: X
    = 33003 Abweisung Kopf und Summe Prüfidentifikator        | 33003: X
    = 33004 Abweisung Position Prüfidentifikator              | 33004: X

SG1 R 1                                                       | *: Muss
  00007 NAD M 1 MP-ID Absender
    2 3035 M an..3
      = MS Dokumenten-/Nachrichtenaussteller bzw. -absender   | *: X
    3 C082 R
    3.1 3039 M an..35                                         | *: X | 33003 33004: X [45]
    3.2 1131 N an..17
    3.3 3055 R an..3
      = 9 GS1                                                 | *: X
      = 293 DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.) | *: X
      = 332 DE, DVGW Service & Consult GmbH                   | 33001 33002: X

  SG3 O 1                                                     | *: Kann [503] | 33001: Kann
    00008 CTA M 1 Ansprechpartner
      2 3139 R an..3
        = IC Informationsstelle                               | *: X
      3 C056 R
      3.1 3413 N an..17
      3.2 3412 R an..35                                       | *: X
    00009 COM R 5 Kommunikationsverbindung                    | *: Muss
      2 C076 M
      2.1 3148 M an..512                                      | *: X (([939] [89]) ∨ ([940] [90])) ∧ [549]
      2.2 3155 M an..3
        = EM E-Mail                                           | *: X [1P0..1]
        = FX Telefax                                          | *: X [1P0..1]
        = TE Telefon                                          | *: X [1P0..1]
        = AJ weiteres Telefon                                 | *: X [1P0..1]
        = AL Handy                                            | *: X [1P0..1]

SG1 R 1                                                       | *: Muss
  00010 NAD M 1 MP-ID Empfänger
    2 3035 M an..3
      = MR Nachrichtenempfänger                               | *: X
    3 C082 R
    3.1 3039 M an..35                                         | *: X | 33003 33004: X [45]
    3.2 1131 N an..17
    3.3 3055 R an..3
      = 9 GS1                                                 | *: X
      = 293 DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.) | *: X
      = 332 DE, DVGW Service & Consult GmbH                   | 33001 33002: X

SG4 R 1                                                       | *: Muss
  00011 CUX M 1 Währungsangaben
    2 C504 R
    2.1 6347 M an..3
      = 2 Referenzwährung                                     | *: X
    2.2 6345 R an..3
      = EUR Euro ISO 4217 3-Alpha Code                        | *: X
    2.3 6343 R an..3
      = 11 Zahlungswährung                                    | *: X

SG5 R 999999                                                  | *: Muss
  00012 DOC M 1 Dokument-/Nachrichten-Einzelheiten
    2 C002 M
    2.1 1001 R an..3
      = 380 Handelsrechnung                                   | *: X
      = 389 Selbst ausgestellte Rechnung (engl.: "Self-billed invoice") | *: X
      = 457 Storno für Belastung                              | *: X
      = Z25 Storno für selbst ausgestellte Rechnung (Gutschrift im Gutschriftsverfahren) | *: X
    3 C503 R
    3.1 1004 R an..35                                         | *: X [511] | 33001: X [515]
  00013 MOA M 1 Geforderter Rechnungsbetrag                   | *: Muss
    2 C516 M
    2.1 5025 M an..3
      = 9 Fälliger Betrag (inkl. USt.)                        | *: X
    2.2 5004 R n..35                                          | *: X [930] [501]
  00014 MOA R 1 Überweisungsbetrag                            | *: Muss
    2 C516 M
    2.1 5025 M an..3
      = 12 Überweisungsbetrag                                 | *: X
    2.2 5004 R n..35                                          | *: X [926] | 33001: X [930] ([3] ⊻ [4])
  00015 DTM R 1 Rechnungsdatum                                | *: Muss
    2 C507 M
    2.1 2005 M an..3
      = 137 Dokumenten-/Nachrichtendatum/-zeit                | *: X
    2.2 2380 R an..35                                         | *: X [931]
    2.3 2379 R an..3
      = 303 CCYYMMDDHHMMZZZ                                   | *: X
  00016 RFF D 1 Referenz auf COMDIS                           | 33002: Soll [510] | 33003: Muss [42]
                                                              | 33004: Muss [98] ⊻ [99]
    2 C506 M
    2.1 1153 M an..3
      = ACW Referenznummer einer vorangegangenen Nachricht    | *: X
    2.2 1154 R an..70                                         | *: X [512]

  SG7 D 100                                                   | 33002: Muss
                                                              | 33003: Muss [517] ⊻ [518] ⊻ [519] ⊻ [520] ⊻ [521] ⊻ \
                                                                [535] ⊻ [537]
    00017 AJT M 1 Abweichungsgrund
      2 4465 M an..3 list 3.1                                 | *: X
                                                              | 33003: X ([14] ⊻ [16]) ∧ ([11] ⊻ [12] ⊻ [47] ⊻ [48] ⊻ \
                                                                [75] ⊻ [76] ⊻ [77] ⊻ [78] ⊻ [79] ⊻ [80] [105] ⊻ [106] ⊻ \
                                                                [107] ⊻ [108])
      3 1082 R an..6
        = E_0210 EBD Nr. E_0210                               | 33003: X
        = E_0243 EBD Nr. E_0243                               | 33002: X [492]
        = E_0259 EBD Nr. E_0259                               | *: X [492] | 33003: X
        = E_0261 EBD Nr. E_0261                               | 33002: X [492]
        = E_0264 EBD Nr. E_0264                               | 33003: X
        = E_0266 EBD Nr. E_0266                               | 33003: X
        = E_0267 EBD Nr. E_0267                               | 33002: X [492]
        = E_0406 EBD Nr. E_0406                               | 33003: X
        = E_0270 EBD Nr. E_0270                               | 33003: X
        = E_0272 EBD Nr. E_0272                               | 33002: X [492]
        = E_0273 EBD Nr. E_0273                               | 33003: X
        = E_0275 EBD Nr. E_0275                               | 33002: X [492]
        = E_0276 EBD Nr. E_0276                               | 33003: X
        = E_0277 EBD Nr. E_0277                               | 33003: X
        = E_0407 EBD Nr. E_0407                               | 33003: X
        = E_0459 EBD Nr. E_0459                               | 33002: X [492]
        = E_0503 EBD Nr. E_0503                               | 33002: X [492]
        = E_0505 EBD Nr. E_0505                               | 33002: X [492]
        = E_0506 EBD Nr. E_0506                               | 33002: X [492]
        = E_0515 EBD Nr. E_0515                               | 33003: X
        = E_0517 EBD Nr. E_0517                               | 33003: X
        = E_0518 EBD Nr. E_0518                               | 33002: X [492]
        = E_0519 EBD Nr. E_0519                               | 33003: X
        = E_0521 EBD Nr. E_0521                               | 33003: X
        = E_0522 EBD Nr. E_0522                               | 33002: X [492]
        = E_0566 EBD Nr. E_0566                               | 33003: X
        = E_0568 EBD Nr. E_0568                               | 33003: X
        = E_0569 EBD Nr. E_0569                               | 33002: X [492]
        = E_0804 EBD Nr. E_0804                               | 33002: X
        = E_0806 EBD Nr. E_0806                               | 33002: X [493]
        = E_1007 EBD Nr. E_1007                               | 33002: X [493]
        = E_1009 EBD Nr. E_1009                               | 33002: X [493]
        = E_1010 EBD Nr. E_1010                               | 33002: X [493]
        = E_3038 EBD Nr. E_3038                               | 33002: X [493]
        = G_0079 Codeliste Gas Nr. G_0079                     | 33002: X [493]
        = G_0080 Codeliste Gas Nr. G_0080                     | 33002: X [493]
        = G_0081 Codeliste Gas Nr. G_0081                     | 33002: X [493]
        = G_0083 Codeliste Gas Nr. G_0083                     | 33002: X [493]
        = G_0084 Codeliste Gas Nr. G_0084                     | 33002: X [493]
        = G_0085 Codeliste Gas Nr. G_0085                     | 33002: X [493]
        = G_0086 Codeliste Gas Nr. G_0086                     | 33002: X [493]
        = GS_002 Codeliste Gas und Strom Nr. GS_002           | 33002: X
    00018 RFF D 1 Zugehörige Rechnung                         | 33003: Muss ([36] ∧ ([11] ⊻ [12])) ⊻ ([88] ∧ ([105] ⊻ \
                                                                [106] ⊻ [107] ⊻ [108]))
      2 C506 M
      2.1 1153 M an..3
        = AFL Zugehörige Rechnungen                           | *: X
      2.2 1154 R an..35                                       | *: X [536]
    00019 FTX D 1 Nähere Erläuterung des Abweichungsgrundes   | *: Muss ([2] ∨ [8] ∨ [9] ∨ [59] ∨ [60] ∨ [61] ∨ [62] ∨ \
                                                                [63] ∨ [72] ∨ [73] ∨ [74] ∨ [93] ∨ [94] ∨ [95] ∨ [121] ∨ \
                                                                ([96] ∧ [100]) ∨ [118] ∨ [119]) Kann
                                                              | 33003: Muss ((([40] ⊻ [41]) ∧ [22]) ⊻ (([41] ⊻ [102] ⊻ \
                                                                [112] ⊻ [113]) ∧ [39]) ⊻ ([49] ∧ [57]) ⊻ ([50] ∧ [58])) ⊻ \
                                                                (([81] ⊻ [82] ⊻ [83] ⊻ [84] ⊻ [85] ⊻ [86] ⊻ [101] ⊻ [102]) \
                                                                ∧ [87]) ⊻ (([84] ⊻ [85] ⊻ [86]) ∧ ([120] ⊻ [88])) ⊻ \
                                                                (([110] ⊻ [111] ⊻ [112] ⊻ [113]) ∧ [109]) Kann
      2 4451 M an..3
        = ABO Information über Abweichung                     | *: X
      3 4453 N an..3
      4 C107 N
      4.1 4441 N an..17
      5 C108 R
      5.1 4440 M an..512                                      | *: X [548]
      5.2 4440 D an..512                                      | *: K
      5.3 4440 D an..512                                      | *: K
      5.4 4440 D an..512                                      | *: K
      5.5 4440 D an..512                                      | *: K
    00020 FTX D 5 Enthaltene Abschlagsrechnungen              | 33003: Muss [18] ∧ [529]
      2 4451 M an..3
        = Z14 Enthaltene Abschläge                            | *: X
      3 4453 N an..3
      4 C107 N
      4.1 4441 N an..17
      5 C108 R
      5.1 4440 M an..35                                       | *: X [523]
      5.2 4440 D an..35                                       | *: K
      5.3 4440 D an..35                                       | *: K
      5.4 4440 D an..35                                       | *: K
      5.5 4440 D an..35                                       | *: K
    00021 FTX D 5 Fehlende Positionen                         | 33003: Muss [56] ∧ ([57] ⊻ [81] ⊻ [82] ⊻ [83] ⊻ [84] ⊻ \
                                                                [85] ⊻ [86] ⊻ [105] ⊻ [106] ⊻ [107] ⊻ [108]) ∧ [544]
      2 4451 M an..3
        = Z16 Positionsnummern aus dem Angebot                | *: X
      3 4453 N an..3
      4 C107 N
      4.1 4441 N an..17
      5 C108 R
      5.1 4440 M n..6                                         | *: X [538]
      5.2 4440 D n..6                                         | *: K
      5.3 4440 D n..6                                         | *: K
      5.4 4440 D n..6                                         | *: K
      5.5 4440 D n..6                                         | *: K

  SG10 D 9999                                                 | 33004: Muss [525]
    00022 DLI M 1 Identifikation der Zeile/Position im Dokument
      2 1073 M an..3
        = 1 Enthalten in Dokument/Nachricht                   | *: X
      3 1082 M an..6                                          | *: X [526]

    SG12 R 10                                                 | *: Muss [533] ⊻ [534]
      00023 AJT M 1 Abweichungsgrund auf Positionsebene
        2 4465 M an..3 list 3.1                               | *: X ([15] ∧ ([11] ⊻ [12] ⊻ [47] ⊻ [48] ⊻ [75] ⊻ [76] ⊻ \
                                                                [77] ⊻ [78] ⊻ [79] ⊻ [80] ⊻ [91] ⊻ [92] ⊻ [105] ⊻ [106] ⊻ \
                                                                [107] ⊻ [108])) ⊻ [33] ⊻ [34]
        3 1082 R an..6
          = E_0210 EBD Nr. E_0210                             | *: X
          = E_0259 EBD Nr. E_0259                             | *: X
          = E_0264 EBD Nr. E_0264                             | *: X
          = E_0266 EBD Nr. E_0266                             | *: X
          = E_0270 EBD Nr. E_0270                             | *: X
          = E_0273 EBD Nr. E_0273                             | *: X
          = E_0276 EBD Nr. E_0276                             | *: X
          = E_0277 EBD Nr. E_0277                             | *: X
          = E_0406 EBD Nr. E_0406                             | *: X
          = E_0407 EBD Nr. E_0407                             | *: X
          = E_0515 EBD Nr. E_0515                             | *: X
          = E_0517 EBD Nr. E_0517                             | *: X
          = E_0519 EBD Nr. E_0519                             | *: X
          = E_0521 EBD Nr. E_0521                             | *: X
          = E_0566 EBD Nr. E_0566                             | *: X
          = E_0568 EBD Nr. E_0568                             | *: X
          = S_0103 Codeliste Strom Nr. S_0103                 | *: X
          = S_0104 Codeliste Strom Nr. S_0104                 | *: X
      00024 RFF D 1 Zugehörige Rechnung oder Bestellung auf Positionsebene
                                                              | *: Muss [26] ⊻ [35] ⊻ ([70] ∧ ([65] ⊻ [68] ⊻ [66] ⊻ [69] \
                                                                ⊻ [64] ⊻ [67] ⊻ [114] ⊻ [115] ⊻ [116] ⊻ [117])) ⊻ ([97] ∧ \
                                                                ([51] ⊻ [52]))
        2 C506 M
        2.1 1153 M an..3
          = AFL Zugehörige Rechnungen                         | *: X [26] ⊻ ([70] ∧ ([65] ⊻ [68] ⊻ [66] ⊻ [69] ⊻ [64] ⊻ \
                                                                [67] ⊻ [114] ⊻ [115] ⊻ [116] ⊻ [117])) ⊻ ([97] ∧ ([51] ⊻ \
                                                                [52]))
          = ACW Referenznummer einer vorangegangenen Nachricht | *: X [35]
        2.2 1154 R an..35                                     | *: X
      00025 FTX D 1 Nähere Erläuterung des Abweichungsgrundes auf Positionsebene
                                                              | *: Muss [43] ⊻ ([28] ∧ ([51] ⊻ [52])) ⊻ ([53] ∧ ([54] ⊻ \
                                                                [55] ⊻ [103] ⊻ [104])) ⊻ ([71] ∧ ([64] ⊻ [65] ⊻ [66] ⊻ \
                                                                [67] ⊻ [68] ⊻ [69] ⊻ [114] ⊻ [115] ⊻ [116] ⊻ [117])) Kann
        2 4451 M an..3
          = ABO Information über Abweichung                   | *: X
        3 4453 N an..3
        4 C107 N
        4.1 4441 N an..17
        5 C108 R
        5.1 4440 M an..512                                    | *: X [548]
        5.2 4440 D an..512                                    | *: K
        5.3 4440 D an..512                                    | *: K
        5.4 4440 D an..512                                    | *: K
        5.5 4440 D an..512                                    | *: K
00026 UNS M 1 Trennung von Positions- u. Summenteil           | *: Muss
  2 0081 M a1
    = S Trennung von Positions- und Summenteil                | *: X
00027 MOA M 1 Summenbetrag                                    | *: Muss
  2 C516 M
  2.1 5025 M an..3
    = 12 Überweisungsbetrag                                   | *: X
  2.2 5004 R n..35                                            | *: X [926] | 33001: X [930] [502]
