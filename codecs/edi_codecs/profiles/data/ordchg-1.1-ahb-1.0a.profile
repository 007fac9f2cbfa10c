# Written by `edi-adapter import`. Do not edit it: what is written by hand belongs in the type's overlay.

[profile]
message: ORDCHG:D:20B:UN:1.1
source: BDEW, ORDCHG MIG 1.1 and AHB 1.0a (2024-10-01)
in force: 2025-04-01..
fields: overlay

[use cases]
39000 Stornierung Sperr-/Entsperrauftrag
39001 Weiterleitung der Stornierung
39002 Stornierung der Bestellung für ESA

[wordings]
1:31ed8d 2:7d211c 3:168a51 4:390ecb 5:c51799 494:9985c9 931:767702 939:c4eee6 940:113b2e

[conditions]
[1P] always

[structure]
00002 BGM M 1 Beginn der Nachricht                            | *: Muss
  2 C002 R
  2.1 1001 R an..3
    = Z51 Sperrung                                            | 39000 39001: X
    = Z52 Entsperrung                                         | 39000 39001: X
    = Z57 Übermittlung von Werten an ESA                      | 39002: X
  3 C106 R
  3.1 1004 R an..70                                           | *: X
  4 1225 R an..3
    = 1 Aufhebung/Stornierung                                 | *: X
00003 DTM M 1 Nachrichtendatum                                | *: Muss
  2 C507 M
  2.1 2005 M an..3
    = 137 Dokumenten-/Nachrichtendatum/-zeit                  | *: X
  2.2 2380 R an..35                                           | *: X [931] [494]
  2.3 2379 R an..3
    = 303 CCYYMMDDHHMMZZZ                                     | *: X

SG1 D 1                                                       | *: Muss
  00004 RFF M 1 Nachrichtennummer der Anfrage/Bestellung
    2 C506 M
    2.1 1153 M an..3
      = ON Auftragsnummer (Einkauf)                           | *: X
    2.2 1154 R an..35                                         | *: X [500] | 39001: X ([2] ∧ [500]) ⊻ ([3] ∧ [501])

SG1 D 1                                                       | 39001: Muss [3]
  00005 RFF M 1 Vorgangsnummer der Anfrage/Bestellung
    2 C506 M
    2.1 1153 M an..2
      = TN Transaktions-Referenznummer                        | *: X
    2.2 1154 R n..5                                           | *: X [502]

SG1 R 1                                                       | *: Muss
  00006 RFF M 1 Prüfidentifikator
    2 C506 M
    2.1 1153 M an..3
      = Z13 Prüfidentifikator                                 | *: X
    2.2 1154 R n5
      = 39000 Stornierung Sperr-/Entsperrauftrag              | 39000: X
      = 39001 Weiterleitung der Stornierung                   | 39001: X
      = 39002 Stornierung der Bestellung für ESA              | 39002: X

SG3 R 1                                                       | *: Muss
  00007 NAD M 1 MP-ID Absender
    2 3035 M an..3
      = MS Dokumenten-/Nachrichtenaussteller bzw. -absender   | *: X
    3 C082 R
    3.1 3039 M an..35                                         | *: X | 39002: X [1]
    3.2 1131 N an..17
    3.3 3055 R an..3
      = 9 GS1                                                 | *: X
      = 293 DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.) | *: X
      = 332 DE, DVGW Service & Consult GmbH                   | 39000 39001: X

  SG6 D 1                                                     | *: Kann
    00008 CTA M 1 Ansprechpartner
      2 3139 R an..3
        = IC Informationskontakt                              | *: X
      3 C056 R
      3.1 3413 N an..17
      3.2 3412 R an..256                                      | *: X
    00009 COM R 5 Kommunikationsverbindung                    | *: Muss
      2 C076 M
      2.1 3148 M an..512                                      | *: X (([939] [4]) ∨ ([940] [5])) ∧ [503]
      2.2 3155 M an..3
        = EM Elektronische Post                               | *: X [1P0..1]
        = FX Telefax                                          | *: X [1P0..1]
        = TE Telefon                                          | *: X [1P0..1]
        = AJ weiteres Telefon                                 | *: X [1P0..1]
        = AL Handy                                            | *: X [1P0..1]

SG3 R 1                                                       | *: Muss
  00010 NAD M 1 MP-ID Empfänger
    2 3035 M an..3
      = MR Nachrichtenempfänger                               | *: X
    3 C082 R
    3.1 3039 M an..35                                         | *: X | 39002: X [1]
    3.2 1131 N an..17
    3.3 3055 R an..3
      = 9 GS1                                                 | *: X
      = 293 DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.) | *: X
      = 332 DE, DVGW Service & Consult GmbH                   | 39000 39001: X
00011 UNS M 1 Abschnitts-Kontrollsegment                      | *: Muss
  2 0081 M a1
    = S Trennung von Positions- und Summenteil                | *: X
