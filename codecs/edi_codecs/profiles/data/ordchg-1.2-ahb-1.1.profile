# Written by `edi-adapter import`. Do not edit it: what is written by hand belongs in the type's overlay.

[profile]
message: ORDCHG:D:20B:UN:1.2
source: BDEW, ORDCHG MIG 1.2 and AHB 1.1 (2026-04-01)
in force: 2026-10-01..
fields: overlay

[use cases]
39000 Stornierung Sperr-/Entsperrauftrag
39001 Weiterleitung der Stornierung
39002 Stornierung der Bestellung für ESA

[wordings]
1:31ed8d 2:7d211c 3:168a51 494:9985c9 931:767702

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

SG3 R 1                                                       | *: Muss
  00008 NAD M 1 MP-ID Empfänger
    2 3035 M an..3
      = MR Nachrichtenempfänger                               | *: X
    3 C082 R
    3.1 3039 M an..35                                         | *: X | 39002: X [1]
    3.2 1131 N an..17
    3.3 3055 R an..3
      = 9 GS1                                                 | *: X
      = 293 DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.) | *: X
      = 332 DE, DVGW Service & Consult GmbH                   | 39000 39001: X
00009 UNS M 1 Abschnitts-Kontrollsegment                      | *: Muss
  2 0081 M a1
    = S Trennung von Positions- und Summenteil                | *: X
