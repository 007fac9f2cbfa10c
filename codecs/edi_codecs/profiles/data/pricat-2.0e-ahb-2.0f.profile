# Written by `edi-adapter import`. Do not edit it: what is written by hand belongs in the type's overlay.

[profile]
message: PRICAT:D:20B:UN:2.0e
source: BDEW, PRICAT MIG 2.0e and AHB 2.0f (2025-04-01)
in force: 2025-10-01..
fields: overlay

[use cases]
27001 Übermittlung der Ausgleichsenergiepreise
27002 Preisblatt MSB-Leistungen
27003 Preisblatt NB-Leistungen

[wordings]
1:022a1d 2:1ac40f 3:460527 4:7bd8bc 5:45002f 6:713410 7:a6dd28 8:e862f7 9:3af6de 10:824709 12:101c60 14:18f487 19:074a92
22:65c856 24:a5de5d 26:894300 27:03ddcf 28:17888f 29:29fba2 30:546692 31:e5846f 32:87f590 33:12f2ae 34:a6b112 35:423e6a
36:20da87 37:390ecb 38:c51799 39:4adbe4 40:2ee28b 41:716aba 42:fe11f7 43:1ffae5 44:db7b5d 45:cdcb6d 46:2bb724 47:021959
48:5c19a8 49:709c9a 50:830d00 51:64ec27 52:9ba295 53:69e31d 54:b2410f 55:ba5288 56:8298e9 57:ab8a1b 60:1e9e7b 61:290548
62:c13d8b 63:f705bc 64:2ed556 65:ae0d3f 66:087b8b 67:9164a6 68:c99a3f 69:bba3e5 70:7b2a68 71:841339 72:36ccf7 492:e7df09
494:9985c9 495:220cf3 902:58e3ae 908:a3b7d2 909:2f1fcd 911:af7e61 912:819732 926:2fe193 929:f41df1 931:767702 937:1584bb
939:c4eee6 940:113b2e 941:7b6ae0 942:ed81b2 946:b028fa 948:76b9ff 949:65d983 957:e1d872 959:3d86c3 968:cf077d UB1:ec8629

[conditions]
[1P] always

[structure]
00001 UNH M 1 Nachrichten-Kopfsegment                         | *: Muss [14] | 27001: Muss [12]
  2 0062 M an..14                                             | *: X
  3 S009 M
  3.1 0065 M an..6
    = PRICAT Preisliste/Katalog                               | *: X
  3.2 0052 M an..3
    = D Entwurfs-Version                                      | *: X
  3.3 0054 M an..3
    = 20B Ausgabe 2020 - B                                    | *: X
  3.4 0051 M an..2
    = UN UN/CEFACT                                            | *: X
  3.5 0057 R an..6
    = 2.0e Versionsnummer der zugrundeliegenden BDEW-Nachrichtenbeschreibung | *: X
00002 BGM M 1 Beginn der Nachricht                            | *: Muss
  2 C002 R
  2.1 1001 R an..3
    = Z04 Ausgleichsenergiepreis                              | 27001: X
    = Z32 Preisblatt Messstellenbetrieb                       | 27002: X [30] ⊻ ([36] ∧ [33])
    = Z54 Preisblatt Sperren / Entsperren und Verzugskosten   | 27003: X
    = Z64 Preisblatt Netznutzung ohne gemeindespezifische Konzessionsabgaben | 27003: X [492]
    = Z67 Preisblatt Blindarbeit                              | 27003: X [492]
    = Z70 Preisblatt Netznutzung: Gemeindespezifische Konzessionsabgaben | 27003: X [492]
    = Z77 Preisblatt Konfigurationen                          | 27002: X
    = Z94 Preisblatt Technik                                  | 27002: X
  3 C106 R
  3.1 1004 R an..70                                           | *: X
  4 1225 N an..3
  5 4343 N an..3
  6 1373 D an..3
    = 11 Dokument nicht verfügbar                             | 27002: S [35] | 27003: S [8]
00003 DTM D 1 Betrachtungszeitintervall                       | 27001: Muss
  2 C507 M
  2.1 2005 M an..3
    = 492 Bilanzierungsdatum, -zeit, -periode                 | *: X
  2.2 2380 R an..35                                           | *: X
  2.3 2379 R an..3
    = 610 CCYYMM                                              | *: X
00004 DTM M 1 Nachrichtendatum                                | *: Muss
  2 C507 M
  2.1 2005 M an..3
    = 137 Dokumenten-/Nachrichtendatum/-zeit                  | *: X
  2.2 2380 R an..35                                           | *: X [931] [494]
  2.3 2379 R an..3
    = 303 CCYYMMDDHHMMZZZ                                     | *: X
00005 DTM D 1 Gültigkeitsbeginn                               | 27002 27003: Muss
  2 C507 M
  2.1 2005 M an..3
    = 157 Gültigkeit, Beginndatum                             | *: X
  2.2 2380 R an..35                                           | *: X [UB1] ∧ ([43] ⊻ [47] ⊻ [44] ⊻ [56])
                                                              | 27003: X [UB1]
  2.3 2379 R an..3
    = 303 CCYYMMDDHHMMZZZ                                     | *: X

SG1 D 1                                                       | 27002: Soll [1]
                                                              | 27003: Soll [1] ∧ (([50] ∧ [52]) ⊻ [51])
  00006 RFF M 1 Vorgängerversion
    2 C506 M
    2.1 1153 M an..3
      = ACW Referenznummer einer vorangegangenen Nachricht    | *: X
    2.2 1154 R an..70                                         | *: X [504]

SG1 D 1                                                       | 27003: Muss [52] ∧ [64]
  00007 RFF M 1 Preise des Netzbetreibers
    2 C506 M
    2.1 1153 M an..3
      = Z56 Preise des Netzbetreibers                         | *: X
    2.2 1154 R an..35                                         | *: X

SG1 R 1                                                       | *: Muss
  00008 RFF M 1 Prüfidentifikator
    2 C506 M
    2.1 1153 M an..3
      = Z13 Prüfidentifikator                                 | *: X
    2.2 1154 R n5
      = 27001 Übermittlung der Ausgleichsenergiepreise        | 27001: X
      = 27002 Preisblatt MSB-Leistungen                       | 27002: X
      = 27003 Preisblatt NB-Leistungen                        | 27003: X

SG2 R 1                                                       | *: Muss
  00009 NAD M 1 Empfänger-ID
    2 3035 M an..3
      = MR Nachrichtenempfänger                               | *: X
    3 C082 R
    3.1 3039 M an..35                                         | *: X [19] | 27003: X
    3.2 1131 N an..17
    3.3 3055 R an..3
      = 9 GS1                                                 | *: X
      = 293 DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.) | *: X
      = 332 DE, DVGW Service & Consult GmbH                   | 27003: X

SG2 R 1                                                       | *: Muss
  00010 NAD M 1 Sender-ID
    2 3035 M an..3
      = MS Dokumenten-/Nachrichtenaussteller bzw. -absender   | *: X
    3 C082 R
    3.1 3039 M an..35                                         | *: X [19] | 27003: X
    3.2 1131 N an..17
    3.3 3055 R an..3
      = 9 GS1                                                 | *: X
      = 293 DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.) | *: X
      = 332 DE, DVGW Service & Consult GmbH                   | 27003: X
  00011 LOC D 1 Regelzone                                     | 27001: Muss
    2 3227 M an..3
      = 231 Regelzone                                         | *: X
    3 C517 R
    3.1 3225 R an..35                                         | *: X

  SG4 O 1                                                     | *: Kann
    00012 CTA M 1 Ansprechpartner
      2 3139 R an..3
        = IC Informationskontakt                              | *: X
      3 C056 R
      3.1 3413 N an..17
      3.2 3412 R an..256                                      | *: X
    00013 COM R 5 Kommunikationsverbindung                    | *: Muss
      2 C076 M
      2.1 3148 M an..512                                      | *: X (([939] [37]) ∨ ([940] [38])) ∧ [519]
      2.2 3155 M an..3
        = EM E-Mail                                           | *: X [1P0..1]
        = FX Telefax                                          | *: X [1P0..1]
        = TE Telefon                                          | *: X [1P0..1]
        = AJ weiteres Telefon                                 | *: X [1P0..1]
        = AL Handy                                            | *: X [1P0..1]

SG6 D 1                                                       | *: Muss [9] | 27001: Muss
  00014 CUX M 1 Währungsangaben
    2 C504 R
    2.1 6347 M an..3
      = 2 Referenzwährung                                     | *: X
    2.2 6345 R an..3
      = EUR Euro                                              | *: X
    2.3 6343 R an..3
      = 8 Währung der Preisliste                              | *: X

SG17 D 1                                                      | *: Muss | 27002: Muss [9] | 27003: Muss [9] ∧ [27]
  00015 PGI M 1 Produktgruppen-Information
    2 5379 M an..3
      = 9 keine Gruppe genutzt                                | *: X

  SG36 R 999999                                               | *: Muss
    00016 LIN M 1 Positionsdaten
      2 1082 R n..6                                           | *: X [911]
      3 1229 N an..3
      4 C212 R
      4.1 7140 R an..35                                       | *: X [941] ∧ [39]
                                                              | 27002: X ([941] ([31] ∧ [32] ∧ [40])) ⊻ ([942] ([31] ∧ \
                                                                [33] ∧ [45])) ⊻ ([959] ([34] ∧ [46] ∧ ([68] ⊻ [69]))) ⊻ \
                                                                ([959] ([57] ∧ (([46] ∧ [70]) ⊻ [71])))
                                                              | 27003: X [942] ∧ [41]
      4.2 7143 R an..3
        = Z01 Artikelnummer                                   | 27001: X | 27002: X [31] ∧ [32]
        = Z09 Artikel-ID                                      | 27002: X ([31] ∧ [33]) ⊻ [34] ⊻ [57] | 27003: X
    00017 PIA D 1 Preisschlüsselstamm                         | 27002: Muss [31] ∧ [32]
      2 4347 M an..3
        = 1 Zusätzliche Identifikation                        | *: X
      3 C212 M
      3.1 7140 R an..35                                       | *: X
      3.2 7143 R an..3
        = Z06 Preisschlüsselstamm                             | *: X
    00018 IMD D 1 Produktbeschreibung                         | 27002: Muss ([31] ∧ [32]) ⊻ ([57] ∧ [60] ∧ [61])
      2 7077 R an..3
        = C Code (aus der Liste einer codepflegenden Organisation) | *: X ([31] ∧ [6])
        = F Freier Text                                       | *: X ([57] ∧ [60])
        = X Teilstrukturiert (Code und Text)                  | *: X ([31] ∧ [7])
      3 C272 D
      3.1 7081 R an..3
        = Z15 POG bei verbrauchender Marktlokation > 100.000 kWh/a mit iMS | *: X [4]
        = Z16 POG bei verbrauchender Marktlokation ]50. 000 kWh/a; 100.000 kWh/a] mit iMS | *: X [4]
        = Z17 POG bei verbrauchender Marktlokation ]20. 000 kWh/a; 50.000 kWh/a] mit iMS | *: X [4]
        = Z18 POG bei verbrauchender Marktlokation ]10. 000 kWh/a; 20.000 kWh/a] mit iMS | *: X [4]
        = Z19 POG bei verbrauchender Marktlokation mit unterbrechbaren Verbrauchseinrichtung nach § 14a EnWG mit iMS
                                                              | *: X [4]
        = Z20 POG bei verbrauchender Marktlokation ]6.000 kWh/a; 10.000 kWh/a] mit iMS | *: X [4]
        = Z21 POG bei erzeugender Marktlokation ]7 kW; 15 kW] mit iMS | *: X [4]
        = Z22 POG bei erzeugender Marktlokation ]15 kW; 30 kW] mit iMS | *: X [4]
        = Z23 POG bei erzeugender Marktlokation ]30 kW; 100 kW] mit iMS | *: X [4]
        = Z24 POG bei erzeugender Marktlokation > 100 kW mit iMS | *: X [4]
        = Z25 POG bei Marktlokation mit mME                   | *: X [4]
        = Z28 POG bei verbrauchender Marktlokation ]4.000 kWh/a; 6.000 kWh/a] mit iMS | *: X [4]
        = Z29 POG bei verbrauchender Marktlokation ]3.000 kWh/a; 4.000 kWh/a] mit iMS | *: X [4]
        = Z30 POG bei verbrauchender Marktlokation ]2.000 kWh/a; 3.000 kWh/a] mit iMS | *: X [4]
        = Z31 POG bei verbrauchender Marktlokation [0 kWh/a; 2.000 kWh/a] mit iMS | *: X [4]
        = Z32 POG bei optionaler Ausstattung mit iMS von Neuanlagen von erzeugender Marktlokation | *: X [4]
        = Z41 Zusatzleistung                                  | *: X [5]
      4 C273 D
      4.1 7009 D an..17
        = Z08 Höchstspannung                                  | *: M [2]
        = Z09 Hochspannung                                    | *: M [2]
        = Z10 Mittelspannung                                  | *: M [2]
        = Z11 Niederspannung                                  | *: M [2]
      4.2 1131 N an..17
      4.3 3055 N an..3
      4.4 7008 D an..256                                      | *: M [3] ⊻ ([62] ∧ [522])
      4.5 7008 D an..256                                      | *: S [63]

    SG40 D 100                                                | *: Muss [53]
                                                              | 27002: Muss ([520] ∧ [34]) ⊻ ([53] ∧ ([31] ⊻ [57]))
                                                              | 27003: Muss [22] ∧ [53]
      00019 PRI M 1 Preisangaben
        2 C509 R
        2.1 5125 M an..3
          = CAL Berechnungspreis                              | *: X
        2.2 5118 R n..15                                      | *: X [912] [502] | 27002: X [912] [513]
                                                              | 27003: X ([946] [513]) ∧ (([968] [48]) ⊻ ([902] [49]))
        2.3 5375 N an..3
        2.4 5387 N an..3
        2.5 5284 D n..9                                       | 27001: X [929] [503]
        2.6 6411 D an..8
          = ANN Jahr                                          | 27002: X [31] ∧ [32]
      00020 RNG D 1 Angaben zum Wertebereich                  | 27002: Muss [57] ∧ [65] Soll [54] ∧ [34]
        2 6167 M an..3
          = 10 jährlicher Mengenbereich                       | *: X
        3 C280 R
        3.1 6411 M an..8
          = H87 Stück                                         | *: X
          = DAY Tag                                           | *: X
          = KWH Kilowattstunde                                | *: X [57]
        3.2 6162 R n..18                                      | *: X ([909] ∧ [937]) (([521] ∧ [34]) ⊻ ([66] ∧ [57]))
        3.3 6152 D n..18                                      | *: M (([34] ∧ [55]) ⊻ ([57] ∧ [67])) ∧ [512] ([908] ∧ \
                                                                [937])
      00021 DTM D 2 Datum/Uhrzeit/Zeitspanne                  | 27001: Muss
        2 C507 M
        2.1 2005 M an..3
          = 163 Verarbeitung, Beginndatum/-zeit               | *: X
          = 164 Verarbeitung, Endedatum/-zeit                 | *: X
        2.2 2380 R an..35                                     | *: X [931] [495]
        2.3 2379 R an..3
          = 303 CCYYMMDDHHMMZZZ                               | *: X

SG17 D 1                                                      | 27003: Muss [9] ∧ [26]
  00022 PGI M 1 Netzbetreiberindividuelle Artikel-ID
    2 5379 M an..3
      = Z01 Netzbetreiberindividuelle Artikel-ID              | *: X

  SG36 R 999999                                               | *: Muss
    00023 LIN M 1 Positionsdaten
      2 1082 R n..6                                           | *: X [911]
      3 1229 N an..3
      4 C212 R
      4.1 7140 R an..35                                       | *: X ([948] ⊻ [949] ⊻ [957]) ∧ [42]
      4.2 7143 R an..3
        = Z09 Artikel-ID                                      | *: X

    SG40 R 1                                                  | *: Muss
      00024 PRI M 1 Preisangaben
        2 C509 R
        2.1 5125 M an..3
          = CAL Berechnungspreis                              | *: X
        2.2 5118 R n..15                                      | *: X [946]
      00025 RNG D 1 Zonenintervallgrenzen                     | *: Muss [24]
        2 6167 M an..3
          = 10 jährlicher Mengenbereich                       | *: X
        3 C280 R
        3.1 6411 R an..8
          = KWH Kilowattstunde                                | *: X
        3.2 6162 R n..18                                      | *: X ([926] [28] ⊻ [908] [29]) ∧ [72] ∧ [511]
        3.3 6152 D n..18                                      | *: M [10] ∧ [512]
