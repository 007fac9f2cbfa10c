# Written by `edi-adapter import`. Do not edit it: what is written by hand belongs in the type's overlay.

[profile]
message: COMDIS:D:17A:UN:1.0g
source: BDEW, COMDIS MIG 1.0g and AHB 1.0h (2025-10-01)
in force: 2026-04-01..
fields: overlay

[use cases]
29001 Ablehnung REMADV
29002 Ablehnung IFTSTA

[wordings]
1:319896 2:51e3a6 3:074a92 4:657b59 5:39fe09 6:a438fe 7:b4f066 8:238201 9:1db986 10:ea7738 11:aa0129 12:36efe5 13:a7efe0
14:2ae109 15:6b9b65 16:4be225 17:b151f4 18:be274d 19:9a3d57 20:6fc405 21:390ecb 22:c51799 23:a58021 24:234766 25:987960
26:41282e 27:9c6649 28:b1fe40 29:4533ec 30:4c228c 31:f42c04 32:ef43b9 33:72a23d 34:622a1d 492:8942c2 493:d9141e
930:ac0be2 931:767702 939:c4eee6 940:113b2e

[conditions]
[1P] always

[structure]
00002 BGM M 1 Beginn der Nachricht                            | *: Muss
  2 C002 R
  2.1 1001 R an..3
    = 456 Belastungsanzeige                                   | 29001: X
    = 739 MSCONS, die eine INVOIC unterstützt                 | 29002: X
  3 C106 R
  3.1 1004 R an..70                                           | *: X
00003 RFF R 1 Prüfidentifikator                               | *: Muss
  2 C506 M
  2.1 1153 M an..3
    = Z13 Prüfidentifikator                                   | *: X
  2.2 1154 R n5
    = 29001 Ablehnung REMADV Prüfidentifikator                | 29001: X
    = 29002 Ablehnung IFTSTA Prüfidentifikator                | 29002: X
00004 DTM R 1 Dokumentendatum                                 | *: Muss
  2 C507 M
  2.1 2005 M an..3
    = 137 Dokumenten-/Nachrichtendatum/-zeit                  | *: X
  2.2 2380 R an..35                                           | *: X [931]
  2.3 2379 R an..3
    = 303 CCYYMMDDHHMMZZZ                                     | *: X
00005 CUX D 1 Währungsangaben                                 | 29001: Muss
  2 C504 R
  2.1 6347 M an..3
    = 2 Referenzwährung                                       | *: X
  2.2 6345 R an..3
    = EUR Euro                                                | *: X
  2.3 6343 R an..3
    = 4 Währung der Rechnung                                  | *: X

SG1 R 1                                                       | *: Muss
  00006 NAD M 1 MP-ID Absender
    2 3035 M an..3
      = MS Dokumenten-/Nachrichtenaussteller bzw. -absender   | *: X
    3 C082 R
    3.1 3039 M an..35                                         | *: X | 29002: X [3]
    3.2 1131 N an..17
    3.3 3055 R an..3
      = 9 GS1                                                 | *: X
      = 293 DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.) | *: X
      = 332 DE, DVGW Service & Consult GmbH                   | 29001: X
  00007 CTA R 1 Ansprechpartner                               | *: Muss
    2 3139 R an..3
      = IC Informationsstelle                                 | *: X
    3 C056 R
    3.1 3413 N an..17
    3.2 3412 R an..256                                        | *: X
  00008 COM R 5 Kommunikationsverbindung                      | *: Muss
    2 C076 M
    2.1 3148 M an..512                                        | *: X (([939] [21]) ∨ ([940] [22])) ∧ [508]
    2.2 3155 M an..3
      = EM E-Mail                                             | *: X [1P0..1]
      = FX Telefax                                            | *: X [1P0..1]
      = TE Telefon                                            | *: X [1P0..1]
      = AJ weiteres Telefon                                   | *: X [1P0..1]
      = AL Handy                                              | *: X [1P0..1]

SG1 R 1                                                       | *: Muss
  00009 NAD M 1 MP-ID Empfänger
    2 3035 M an..3
      = MR Nachrichtenempfänger                               | *: X
    3 C082 R
    3.1 3039 M an..35                                         | *: X | 29002: X [3]
    3.2 1131 N an..17
    3.3 3055 R an..3
      = 9 GS1                                                 | *: X
      = 293 DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.) | *: X
      = 332 DE, DVGW Service & Consult GmbH                   | 29001: X

SG2 R 9999                                                    | *: Muss
  00010 DOC M 1 Dokument-/Nachricht-Einzelheiten
    2 C002 M
    2.1 1001 R an..3
      = 380 Handelsrechnung                                   | 29001: X
      = Z41 Lieferschein Grund- / Arbeitspreis                | 29002: X
      = Z42 Lieferschein Arbeits- / Leistungspreis            | 29002: X
    3 C503 R
    3.1 1004 R an..70                                         | *: X [505] | 29002: X [506]
  00011 MOA D 1 angeforderter Betrag                          | 29001: Muss
    2 C516 M
    2.1 5025 M an..3
      = 9 Fälliger Betrag (inkl. USt.)                        | *: X
    2.2 5004 R n..35                                          | *: X [930]

  SG3 R 1                                                     | *: Muss
    00012 AJT M 1 Begründung der Korrektheit
      2 4465 M an..3 list 3.1                                 | *: X
      3 1082 R an..6
        = E_0265 EBD Nr. E_0265                               | 29001: X [492] ∧ [23] ∧ [24]
        = E_0271 EBD Nr. E_0271                               | 29001: X [492] ∧ [23] ∧ [25]
        = E_0274 EBD Nr. E_0274                               | 29001: X [492] ∧ [23] ∧ [26]
        = E_0504 EBD Nr. E_0504                               | 29001: X [492] ∧ [27] ∧ [25]
        = E_0516 EBD Nr. E_0516                               | 29001: X [492] ∧ [23] ∧ [26]
        = E_0520 EBD Nr. E_0520                               | 29001: X [492] ∧ [23] ∧ [25]
        = E_0567 EBD Nr. E_0567                               | 29001: X [492] ∧ [23] ∧ [26]
        = E_1008 EBD Nr. E_1008                               | 29001: X [493] ∧ [27] ∧ [25]
        = S_0108 Codeliste Strom Nr. S_0108                   | 29002: X [492]
        = S_0109 Codeliste Strom Nr. S_0109                   | 29001: X [492] ∧ [27] ∧ [25]
        = G_0089 Codeliste Gas Nr. G_0089                     | 29001: X [493] ∧ [27] ∧ [25]
    00013 FTX D 1 Begründung Richtigkeit mit Angabe einer Nachrichtenreferenz | 29001: Muss [4] ⊻ [5] ⊻ [20] ⊻ [33]
      2 4451 M an..3
        = ACD Begründung                                      | *: X
      3 4453 N an..3
      4 C107 R
      4.1 4441 M an..17
        = Z07 MSCONS                                          | *: X [1] ⊻ [31]
        = Z08 UTILMD                                          | *: X [2] ⊻ [32]
        = Z09 INVOIC                                          | *: X [6] ⊻ [13]
        = Z10 ORDERS                                          | *: X [7] ⊻ [14]
        = Z11 PRICAT                                          | *: X [8] ⊻ [15]
        = Z12 IFTSTA                                          | *: X [10] ⊻ [16]
        = Z13 ORDCHG                                          | *: X [11] ⊻ [17]
      5 C108 R
      5.1 4440 M an..512                                      | *: X
      5.2 4440 R an..512                                      | *: X
      5.3 4440 R an..512                                      | *: X ([28] ∧ [493]) ⊻ ((([28] ∧ [509]) ⊻ ([29] ∧ [510])) \
                                                                ∧ [492])
      5.4 4440 D an..70                                       | *: X ([30] ∧ [492] ∧ [510])
    00014 FTX D 1 Begründung Richtigkeit mit Angabe von Freitext | *: Muss [9] ⊻ [12] ⊻ [18] ⊻ [19] ⊻ [34] | 29002: Muss
      2 4451 M an..3
        = ACB Zusätzliche Informationen (für allgemeine Hinweise) | *: X
      3 4453 N an..3
      4 C107 N
      4.1 4441 N an..17
      5 C108 R
      5.1 4440 R an..512                                      | *: X
