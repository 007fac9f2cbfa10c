# Written by `edi-adapter import`. Do not edit it: what is written by hand belongs in the type's overlay.

[profile]
message: PARTIN:D:20B:UN:1.0f
source: BDEW, PARTIN MIG 1.0f and AHB 1.0f (2025-10-01)
in force: 2026-04-01..
fields: overlay

[use cases]
37000 Kommunikationsdaten des LF Strom
37001 Kommunikationsdaten des NB Strom
37002 Kommunikationsdaten des MSB Strom
37003 Kommunikationsdaten des BKV Strom
37004 Kommunikationsdaten des BIKO Strom
37005 Kommunikationsdaten des ÜNB Strom
37006 Kommunikationsdaten des ESA Strom
37008 Kommunikationsdaten des LF Gas
37009 Kommunikationsdaten des NB Gas
37010 Kommunikationsdaten des MSB Gas
37011 Kommunikationsdaten des MGV Gas
37012 Spartenüb. Kommunikationsdaten des NB Gas
37013 Spartenüb. Kommunikationsdaten des MSB
37014 Spartenüb. Kommunikationsdaten des MSB

[sets]
@00008: 37000 37001 37002 37003 37004 37005 37006 37014
@00011: 37000 37001 37002 37003 37004 37005 37006 37012 37013
@00017: 37003 37004 37005 37006 37012 37013 37014
@00047: 37000 37002 37006 37008 37009 37010 37011

[wordings]
1:074a92 2:1b4249 3:5542cd 4:022a1d 5:63f6da 6:985cf2 7:ac4143 8:e8320b 9:cfaec4 10:dc1e52 11:ba8833 12:dece18 13:f772d0
14:c0d692 15:9e5ce2 16:e3d68e 17:f270af 18:6ae29a 19:9f7c2a 20:421af6 21:7e6d18 22:0a57b4 23:e434ff 24:90fec7 25:1209f2
26:8b5437 27:64cdcc 28:67b138 29:d2c5f8 30:5fe40a 31:880b2a 32:d95d43 33:80ace9 34:ca8c58 35:46c64b 36:a4d1b3 41:1eba9f
43:ac3c91 44:35054c 45:5213d8 46:bc2a7a 49:ca93b0 50:5d1bf3 494:9985c9 908:a3b7d2 931:767702 939:c4eee6 940:113b2e
UB1:ec8629

[conditions]
[1P] always
[2P] [11] ⊻ [12] ⊻ [13] ⊻ [27] ⊻ [28] ⊻ [29] ⊻ [30] ⊻ [43]
[3P] [14] ⊻ [15] ⊻ [16] ⊻ [31] ⊻ [32] ⊻ [33] ⊻ [34] ⊻ [44]
[4P] [508]

[structure]
00002 BGM M 1 Beginn der Nachricht                            | *: Muss
  2 C002 R
  2.1 1001 R an..3
    = 10 Partnerstammdaten                                    | *: X
  3 C106 R
  3.1 1004 R an..35                                           | *: X
  4 1225 N an..3
  5 4343 N an..3
  6 1373 D an..3
    = 11 Dokument nicht verfügbar                             | *: S [9]
00003 DTM M 1 Nachrichtendatum                                | *: Muss
  2 C507 M
  2.1 2005 M an..3
    = 137 Dokumenten-/Nachrichtendatum/-zeit                  | *: X
  2.2 2380 R an..35                                           | *: X [931] [494]
  2.3 2379 R an..3
    = 303 CCYYMMDDHHMMZZZ                                     | *: X

SG1 R 1                                                       | *: Muss
  00004 RFF M 1 Prüfidentifikator
    2 C506 M
    2.1 1153 M an..3
      = Z13 Prüfidentifikator                                 | *: X
    2.2 1154 R n5
      = 37000 Kommunikationsdaten des LF Strom                | 37000: X
      = 37001 Kommunikationsdaten des NB Strom                | 37001: X
      = 37002 Kommunikationsdaten des MSB Strom               | 37002: X
      = 37003 Kommunikationsdaten des BKV Strom               | 37003: X
      = 37004 Kommunikationsdaten des BIKO Strom              | 37004: X
      = 37005 Kommunikationsdaten des ÜNB Strom               | 37005: X
      = 37006 Kommunikationsdaten des ESA Strom               | 37006: X
      = 37008 Kommunikationsdaten des LF Gas                  | 37008: X
      = 37009 Kommunikationsdaten des NB Gas                  | 37009: X
      = 37010 Kommunikationsdaten des MSB Gas                 | 37010: X
      = 37011 Kommunikationsdaten des MGV Gas                 | 37011: X
      = 37012 Spartenüb. Kommunikationsdaten des NB Gas       | 37012: X
      = 37013 Spartenüb. Kommunikationsdaten des MSB          | 37013: X
      = 37014 Spartenüb. Kommunikationsdaten des MSB          | 37014: X

SG1 R 1                                                       | *: Muss
  00005 RFF M 1 Versionsnummer
    2 C506 M
    2.1 1153 M an..3
      = AGK Anwendungsreferenznummer                          | *: X
    2.2 1154 N an..70
    2.3 1156 N an..6
    2.4 1056 R n..9                                           | *: X [908] [505]
  00006 DTM D 1 Gültig Ab                                     | *: Soll [4]
    2 C507 M
    2.1 2005 M an..3
      = 157 Gültigkeit, Beginndatum                           | *: X
    2.2 2380 R an..35                                         | *: X [UB1]
    2.3 2379 R an..3
      = 303 CCYYMMDDHHMMZZZ                                   | *: X

SG1 D 1                                                       | *: Soll [4]
  00007 RFF M 1 Vorgängerversion
    2 C506 M
    2.1 1153 M an..3
      = ACW Referenznummer einer vorangegangenen Nachricht    | *: X
    2.2 1154 N an..70
    2.3 1156 N an..6
    2.4 1056 R n..9                                           | *: X [908]

SG2 R 1                                                       | *: Muss
  00008 NAD M 1 MP-ID Absender
    2 3035 M an..3
      = MS Dokumenten-/Nachrichtenaussteller bzw. -absender   | *: X
    3 C082 R
    3.1 3039 M an..35                                         | *: X [1] | 37008 37009 37010 37011 37012 37013: X [41]
    3.2 1131 N an..17
    3.3 3055 R an..3
      = 9 GS1                                                 | *: X
      = 293 DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.) | @00008: X
      = 332 DE, DVGW Service & Consult GmbH                   | 37008 37009 37010 37011 37012 37013: X

  SG3 D 1                                                     | *: Kann
    00009 CTA M 1 Ansprechpartner
      2 3139 R an..3
        = IC Informationskontakt                              | *: X
      3 C056 R
      3.1 3413 N an..17
      3.2 3412 R an..256                                      | *: X
    00010 COM R 5 Kommunikationsverbindung                    | *: Muss
      2 C076 M
      2.1 3148 M an..512                                      | *: X (([939] [6]) ∨ ([940] [7])) ∧ [502]
      2.2 3155 M an..3
        = EM Elektronische Post                               | *: X [1P0..1]
        = FX Telefax                                          | *: X [1P0..1]
        = TE Telefon                                          | *: X [1P0..1]
        = AJ weiteres Telefon                                 | *: X [1P0..1]
        = AL Handy                                            | *: X [1P0..1]

SG2 R 1                                                       | *: Muss
  00011 NAD M 1 MP-ID Empfänger
    2 3035 M an..3
      = MR Nachrichtenempfänger                               | *: X
    3 C082 R
    3.1 3039 M an..35                                         | *: X [1] | 37008 37009 37010 37011 37014: X [41]
    3.2 1131 N an..17
    3.3 3055 R an..3
      = 9 GS1                                                 | *: X
      = 293 DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.) | @00011: X
      = 332 DE, DVGW Service & Consult GmbH                   | 37008 37009 37010 37011 37014: X
00012 UNS M 1 Abschnitts-Kontrollsegment                      | *: Muss
  2 0081 M a1
    = D Trennung von Kopf- und Positionsteil                  | *: X

SG4 D 1                                                       | *: Muss [10]
  00013 NAD M 1 Name und Adresse des Unternehmens
    2 3035 M an..3
      = SU Lieferant                                          | 37000 37008: X
      = DDM Netzbetreiber                                     | 37001 37009 37012: X
      = DEB Messstellenbetreiber                              | 37002 37010 37013 37014: X
      = Z31 Übertragungsnetzbetreiber                         | 37005: X
      = Z34 Bilanzkoordinator                                 | 37004: X
      = Z35 Bilanzkreisverantwortlicher                       | 37003: X
      = Z36 Energieserviceanbieter                            | 37006: X
      = Z71 Marktgebietsverantwortlicher                      | 37011: X
    3 C082 N
    3.1 3039 N an..35
    4 C058 N
    4.1 3124 N an..35
    5 C080 D
    5.1 3036 M an..35                                         | *: X [506]
    5.2 3036 D an..35                                         | *: K
    5.3 3036 D an..35                                         | *: K
    5.4 3036 D an..35                                         | *: K
    5.5 3036 N an..70
    5.6 3045 R an..3
      = Z02 Struktur der Firmenbezeichnung                    | *: X
    6 C059 D
    6.1 3042 M an..35                                         | *: X [506]
    6.2 3042 D an..35                                         | *: K
    6.3 3042 D an..35                                         | *: K
    6.4 3042 D an..35                                         | *: K
    7 3164 D an..35                                           | *: X [506]
    8 C819 N
    8.1 3229 N an..9
    9 3251 D an..17                                           | *: M [2] ∧ [506] S [3] ∧ [506]
    10 3207 D an..3                                           | *: X [506]
  00014 FII R 1 Bankverbindung                                | *: Muss
    2 3035 M an..3
      = BK Kreditinstitut                                     | *: X
    3 C078 C
    3.1 3194 R an..35                                         | *: X
    3.2 3192 R an..35                                         | *: X
    3.3 3192 D an..35                                         | *: K
    4 C088 R
    4.1 3433 R an..11                                         | *: X
    4.2 1131 N an..17
    4.3 3055 N an..3
    4.4 3434 N an..17
    4.5 1131 N an..17
    4.6 3055 N an..3
    4.7 3432 R an..70                                         | *: X
    5 3207 N an..3
  00015 FTX R 1 Internetseite (URL)                           | *: Muss
    2 4451 M an..3
      = Z13 Internetseite                                     | *: X
    3 4453 N an..3
    4 C107 N
    4.1 4441 N an..17
    5 C108 R
    5.1 4440 M an..512                                        | *: X
    5.2 4440 D an..512                                        | *: K
    5.3 4440 D an..512                                        | *: K
    5.4 4440 D an..512                                        | *: K
    5.5 4440 D an..512                                        | *: K
  00016 FTX D 1 Gericht und Handelsregister-Nummer            | *: Soll [3]
    2 4451 M an..3
      = Z15 Gericht und Handelsregister-Nummer                | *: X
    3 4453 N an..3
    4 C107 N
    4.1 4441 N an..17
    5 C108 R
    5.1 4440 M an..100                                        | *: X
    5.2 4440 R an..100                                        | *: X
    5.3 4440 N an..512
    5.4 4440 N an..512
    5.5 4440 N an..512

  SG6 R 2                                                     | *: Muss [504] | @00017: Muss
    00017 RFF M 1 Steuernummer, Umsatzsteuernummer
      2 C506 M
      2.1 1153 M an..3
        = VA Umsatzsteuernummer                               | *: X [2P0..1] ⊻ [3P1..1]
        = FC Steuernummer                                     | *: X [2P0..1]
      2.2 1154 R an..70                                       | *: X

  SG6 D 1                                                     | *: Kann
    00018 RFF M 1 Faxnummer
      2 C506 M
      2.1 1153 M an..3
        = Z25 Faxnummer                                       | *: X
      2.2 1154 R an..70                                       | *: X [940]

  SG12 R 1                                                    | *: Muss
    00019 CCI M 1 Erreichbarkeit an Werktagen
      2 7059 R an..3
        = Z40 Erreichbarkeit des Unternehmens                 | *: X
    00020 DTM R 6 Erreichbarkeit                              | *: Muss
      2 C507 M
      2.1 2005 M an..3
        = Z36 Verfügbarkeit Montag                            | *: X [1P1..1]
        = Z37 Verfügbarkeit Dienstag                          | *: X [1P1..1]
        = Z38 Verfügbarkeit Mittwoch                          | *: X [1P1..1]
        = Z39 Verfügbarkeit Donnerstag                        | *: X [1P1..1]
        = Z40 Verfügbarkeit Freitag                           | *: X [1P1..1]
        = Z41 Mittagspause (= Ausschluss der Verfügbarkeit)   | *: X [1P0..1]
      2.2 2380 R an..35                                       | *: X [503]
      2.3 2379 R an..3
        = 501 HHMMHHMM                                        | *: X

  SG12 D 4                                                    | 37000: Soll [25] ∧ [10]
    00021 CCI M 1 Bilanzkreis
      2 7059 R an..3
        = Z19 Bilanzkreis                                     | *: X
      3 C502 N
      3.1 6313 N an..3
      4 C240 R
      4.1 7037 M an..17                                       | *: X
    00022 CAV R 1 Verwendungszweck                            | *: Muss
      2 C889 M
      2.1 7111 R an..3
        = Z48 Bilanzkreis für verbrauchende Marktlokation     | *: X [4P0..1]
        = Z49 Bilanzkreis für erzeugende Marktlokation EEG    | *: X [1P0..1]
        = Z50 Bilanzkreis für erzeugende Marktlokation KWKG   | *: X [1P0..1]
        = Z51 Bilanzkreis für sonstige erzeugende Marktlokation | *: X [1P0..1]

SG4 D 1                                                       | *: Muss [10]
  00023 NAD M 1 Name und Anschrift Ansprechpartner Übertragungsweg / Datenaustausch
    2 3035 M an..3
      = Z10 Ansprechpartner Übertragungsweg / Datenaustausch  | *: X
    3 C082 N
    3.1 3039 N an..35
    4 C058 N
    4.1 3124 N an..35
    5 C080 R
    5.1 3036 M an..70                                         | *: X [500]
    5.2 3036 D an..70                                         | *: K
    5.3 3036 D an..70                                         | *: K
    5.4 3036 D an..70                                         | *: K
    5.5 3036 N an..70
    5.6 3045 R an..3
      = Z02 Struktur der Firmenbezeichnung                    | *: X
    6 C059 R
    6.1 3042 M an..256                                        | *: X
    6.2 3042 D an..256                                        | *: K
    6.3 3042 D an..256                                        | *: K
    6.4 3042 D an..256                                        | *: K
    7 3164 R an..35                                           | *: X
    8 C819 N
    8.1 3229 N an..9
    9 3251 D an..17                                           | *: M [2] S [3]
    10 3207 R an..3                                           | *: X

  SG7 D 1                                                     | *: Muss
    00024 CTA M 1 Ansprechpartner
      2 3139 R an..3
        = IC Informationskontakt                              | *: X
      3 C056 R
      3.1 3413 N an..17
      3.2 3412 R an..256                                      | *: X [501]
    00025 COM R 3 Kommunikationsverbindung                    | *: Muss
      2 C076 M
      2.1 3148 M an..512                                      | *: X (([939] [6]) ∨ ([940] [8])) ∧ [502]
      2.2 3155 M an..3
        = EM Elektronische Post                               | *: X [1P1..1]
        = TE Telefon                                          | *: X [1P1..1]
        = FX Telefax                                          | *: X [1P0..1]

SG4 D 1                                                       | 37006 37008 37011: Muss [10] | 37000: Muss [10] ∧ [17]
                                                              | 37001: Muss [10] ∧ [18] | 37002: Muss [10] ∧ [21]
                                                              | 37003: Muss [10] ∧ [35] | 37005: Muss [10] ∧ [36]
                                                              | 37009: Muss [10] ∧ [46] | 37010: Muss [10] ∧ [45]
  00026 NAD M 1 Name und Anschrift Ansprechpartner Rahmenverträge
    2 3035 M an..3
      = Z11 Ansprechpartner Rahmenverträge                    | *: X
    3 C082 N
    3.1 3039 N an..35
    4 C058 N
    4.1 3124 N an..35
    5 C080 R
    5.1 3036 M an..70                                         | *: X [500]
    5.2 3036 D an..70                                         | *: K
    5.3 3036 D an..70                                         | *: K
    5.4 3036 D an..70                                         | *: K
    5.5 3036 N an..70
    5.6 3045 R an..3
      = Z02 Struktur der Firmenbezeichnung                    | *: X
    6 C059 R
    6.1 3042 M an..256                                        | *: X
    6.2 3042 D an..256                                        | *: K
    6.3 3042 D an..256                                        | *: K
    6.4 3042 D an..256                                        | *: K
    7 3164 R an..35                                           | *: X
    8 C819 N
    8.1 3229 N an..9
    9 3251 D an..17                                           | *: M [2] S [3]
    10 3207 R an..3                                           | *: X

  SG7 D 1                                                     | *: Muss
    00027 CTA M 1 Ansprechpartner
      2 3139 R an..3
        = IC Informationskontakt                              | *: X
      3 C056 R
      3.1 3413 N an..17
      3.2 3412 R an..256                                      | *: X [501]
    00028 COM R 3 Kommunikationsverbindung                    | *: Muss
      2 C076 M
      2.1 3148 M an..512                                      | *: X (([939] [6]) ∨ ([940] [8])) ∧ [502]
      2.2 3155 M an..3
        = EM Elektronische Post                               | *: X [1P1..1]
        = TE Telefon                                          | *: X [1P1..1]
        = FX Telefax                                          | *: X [1P0..1]

SG4 D 1                                                       | 37000 37008: Muss [5] ∧ [10]
                                                              | 37002 37010: Muss [10] ∧ [22]
  00029 NAD M 1 Name und Anschrift Ansprechpartner Kündigungsprozess
    2 3035 M an..3
      = Z12 Ansprechpartner Kündigungsprozesse                | *: X
    3 C082 N
    3.1 3039 N an..35
    4 C058 N
    4.1 3124 N an..35
    5 C080 R
    5.1 3036 M an..70                                         | *: X [500]
    5.2 3036 D an..70                                         | *: K
    5.3 3036 D an..70                                         | *: K
    5.4 3036 D an..70                                         | *: K
    5.5 3036 N an..70
    5.6 3045 R an..3
      = Z02 Struktur der Firmenbezeichnung                    | *: X
    6 C059 R
    6.1 3042 M an..256                                        | *: X
    6.2 3042 D an..256                                        | *: K
    6.3 3042 D an..256                                        | *: K
    6.4 3042 D an..256                                        | *: K
    7 3164 R an..35                                           | *: X
    8 C819 N
    8.1 3229 N an..9
    9 3251 D an..17                                           | *: M [2] S [3]
    10 3207 R an..3                                           | *: X

  SG7 D 1                                                     | *: Muss
    00030 CTA M 1 Ansprechpartner
      2 3139 R an..3
        = IC Informationskontakt                              | *: X
      3 C056 R
      3.1 3413 N an..17
      3.2 3412 R an..256                                      | *: X [501]
    00031 COM R 3 Kommunikationsverbindung                    | *: Muss
      2 C076 M
      2.1 3148 M an..512                                      | *: X (([939] [6]) ∨ ([940] [8])) ∧ [502]
      2.2 3155 M an..3
        = EM Elektronische Post                               | *: X [1P1..1]
        = TE Telefon                                          | *: X [1P1..1]
        = FX Telefax                                          | *: X [1P0..1]

SG4 D 1                                                       | 37000 37001 37002 37009: Muss [10] ∧ [17]
                                                              | 37008 37010: Muss [10]
  00032 NAD M 1 Name und Anschrift Ansprechpartner Wechselprozesse
    2 3035 M an..3
      = Z13 Ansprechpartner Wechselprozesse                   | *: X
    3 C082 N
    3.1 3039 N an..35
    4 C058 N
    4.1 3124 N an..35
    5 C080 R
    5.1 3036 M an..70                                         | *: X [500]
    5.2 3036 D an..70                                         | *: K
    5.3 3036 D an..70                                         | *: K
    5.4 3036 D an..70                                         | *: K
    5.5 3036 N an..70
    5.6 3045 R an..3
      = Z02 Struktur der Firmenbezeichnung                    | *: X
    6 C059 R
    6.1 3042 M an..256                                        | *: X
    6.2 3042 D an..256                                        | *: K
    6.3 3042 D an..256                                        | *: K
    6.4 3042 D an..256                                        | *: K
    7 3164 R an..35                                           | *: X
    8 C819 N
    8.1 3229 N an..9
    9 3251 D an..17                                           | *: M [2] S [3]
    10 3207 R an..3                                           | *: X

  SG7 D 1                                                     | *: Muss
    00033 CTA M 1 Ansprechpartner
      2 3139 R an..3
        = IC Informationskontakt                              | *: X
      3 C056 R
      3.1 3413 N an..17
      3.2 3412 R an..256                                      | *: X [501]
    00034 COM R 3 Kommunikationsverbindung                    | *: Muss
      2 C076 M
      2.1 3148 M an..512                                      | *: X (([939] [6]) ∨ ([940] [8])) ∧ [502]
      2.2 3155 M an..3
        = EM Elektronische Post                               | *: X [1P1..1]
        = TE Telefon                                          | *: X [1P1..1]
        = FX Telefax                                          | *: X [1P0..1]

SG4 D 1                                                       | 37000 37008 37012 37013 37014: Muss [10]
                                                              | 37001 37002: Muss [10] ∧ [19]
                                                              | 37005 37009: Muss [10] ∧ [17] | 37010: Muss [10] ∧ [45]
  00035 NAD M 1 Name und Anschrift Ansprechpartner Stammdatenprozesse
    2 3035 M an..3
      = Z14 Ansprechpartner Stammdatenprozesse                | *: X
    3 C082 N
    3.1 3039 N an..35
    4 C058 N
    4.1 3124 N an..35
    5 C080 R
    5.1 3036 M an..70                                         | *: X [500]
    5.2 3036 D an..70                                         | *: K
    5.3 3036 D an..70                                         | *: K
    5.4 3036 D an..70                                         | *: K
    5.5 3036 N an..70
    5.6 3045 R an..3
      = Z02 Struktur der Firmenbezeichnung                    | *: X
    6 C059 R
    6.1 3042 M an..256                                        | *: X
    6.2 3042 D an..256                                        | *: K
    6.3 3042 D an..256                                        | *: K
    6.4 3042 D an..256                                        | *: K
    7 3164 R an..35                                           | *: X
    8 C819 N
    8.1 3229 N an..9
    9 3251 D an..17                                           | *: M [2] S [3]
    10 3207 R an..3                                           | *: X

  SG7 D 1                                                     | *: Muss
    00036 CTA M 1 Ansprechpartner
      2 3139 R an..3
        = IC Informationskontakt                              | *: X
      3 C056 R
      3.1 3413 N an..17
      3.2 3412 R an..256                                      | *: X [501]
    00037 COM R 3 Kommunikationsverbindung                    | *: Muss
      2 C076 M
      2.1 3148 M an..512                                      | *: X (([939] [6]) ∨ ([940] [8])) ∧ [502]
      2.2 3155 M an..3
        = EM Elektronische Post                               | *: X [1P1..1]
        = TE Telefon                                          | *: X [1P1..1]
        = FX Telefax                                          | *: X [1P0..1]

SG4 D 1                                                       | 37000: Muss [10] ∧ [17] | 37001: Muss [10] ∧ [18]
                                                              | 37002: Muss [10] ∧ [23]
  00038 NAD M 1 Name und Anschrift Ansprechpartner Einspeiseprozesse
    2 3035 M an..3
      = Z16 Ansprechpartner Einspeiseprozesse                 | *: X
    3 C082 N
    3.1 3039 N an..35
    4 C058 N
    4.1 3124 N an..35
    5 C080 R
    5.1 3036 M an..70                                         | *: X [500]
    5.2 3036 D an..70                                         | *: K
    5.3 3036 D an..70                                         | *: K
    5.4 3036 D an..70                                         | *: K
    5.5 3036 N an..70
    5.6 3045 R an..3
      = Z02 Struktur der Firmenbezeichnung                    | *: X
    6 C059 R
    6.1 3042 M an..256                                        | *: X
    6.2 3042 D an..256                                        | *: K
    6.3 3042 D an..256                                        | *: K
    6.4 3042 D an..256                                        | *: K
    7 3164 R an..35                                           | *: X
    8 C819 N
    8.1 3229 N an..9
    9 3251 D an..17                                           | *: M [2] S [3]
    10 3207 R an..3                                           | *: X

  SG7 D 1                                                     | *: Muss
    00039 CTA M 1 Ansprechpartner
      2 3139 R an..3
        = IC Informationskontakt                              | *: X
      3 C056 R
      3.1 3413 N an..17
      3.2 3412 R an..256                                      | *: X [501]
    00040 COM R 3 Kommunikationsverbindung                    | *: Muss
      2 C076 M
      2.1 3148 M an..512                                      | *: X (([939] [6]) ∨ ([940] [8])) ∧ [502]
      2.2 3155 M an..3
        = EM Elektronische Post                               | *: X [1P1..1]
        = TE Telefon                                          | *: X [1P1..1]
        = FX Telefax                                          | *: X [1P0..1]

SG4 D 1                                                       | 37006 37008 37011: Muss [10] | 37000: Muss [10] ∧ [17]
                                                              | 37001: Muss [10] ∧ [18] | 37002: Muss [10] ∧ [24]
                                                              | 37009: Muss [10] ∧ [46] | 37010: Muss [10] ∧ [45]
  00041 NAD M 1 Name und Anschrift Ansprechpartner Abrechnungsprozesse
    2 3035 M an..3
      = Z17 Ansprechpartner Abrechnungsprozesse               | *: X
    3 C082 N
    3.1 3039 N an..35
    4 C058 N
    4.1 3124 N an..35
    5 C080 R
    5.1 3036 M an..70                                         | *: X [500]
    5.2 3036 D an..70                                         | *: K
    5.3 3036 D an..70                                         | *: K
    5.4 3036 D an..70                                         | *: K
    5.5 3036 N an..70
    5.6 3045 R an..3
      = Z02 Struktur der Firmenbezeichnung                    | *: X
    6 C059 R
    6.1 3042 M an..256                                        | *: X
    6.2 3042 D an..256                                        | *: K
    6.3 3042 D an..256                                        | *: K
    6.4 3042 D an..256                                        | *: K
    7 3164 R an..35                                           | *: X
    8 C819 N
    8.1 3229 N an..9
    9 3251 D an..17                                           | *: M [2] S [3]
    10 3207 R an..3                                           | *: X

  SG7 D 1                                                     | *: Muss
    00042 CTA M 1 Ansprechpartner
      2 3139 R an..3
        = IC Informationskontakt                              | *: X
      3 C056 R
      3.1 3413 N an..17
      3.2 3412 R an..256                                      | *: X [501]
    00043 COM R 3 Kommunikationsverbindung                    | *: Muss
      2 C076 M
      2.1 3148 M an..512                                      | *: X (([939] [6]) ∨ ([940] [8])) ∧ [502]
      2.2 3155 M an..3
        = EM Elektronische Post                               | *: X [1P1..1]
        = TE Telefon                                          | *: X [1P1..1]
        = FX Telefax                                          | *: X [1P0..1]

SG4 D 1                                                       | 37005 37008: Muss [10] ∧ [25] | 37000: Muss [10] ∧ [17]
                                                              | 37001: Muss [10] ∧ [20] | 37009: Muss [10] ∧ [49]
                                                              | 37011: Muss [10]
  00044 NAD M 1 Name und Anschrift Ansprechpartner MMMA-Prozesse
    2 3035 M an..3
      = Z18 Ansprechpartner MMMA Prozesse                     | *: X
    3 C082 N
    3.1 3039 N an..35
    4 C058 N
    4.1 3124 N an..35
    5 C080 R
    5.1 3036 M an..70                                         | *: X [500]
    5.2 3036 D an..70                                         | *: K
    5.3 3036 D an..70                                         | *: K
    5.4 3036 D an..70                                         | *: K
    5.5 3036 N an..70
    5.6 3045 R an..3
      = Z02 Struktur der Firmenbezeichnung                    | *: X
    6 C059 R
    6.1 3042 M an..256                                        | *: X
    6.2 3042 D an..256                                        | *: K
    6.3 3042 D an..256                                        | *: K
    6.4 3042 D an..256                                        | *: K
    7 3164 R an..35                                           | *: X
    8 C819 N
    8.1 3229 N an..9
    9 3251 D an..17                                           | *: M [2] S [3]
    10 3207 R an..3                                           | *: X

  SG7 D 1                                                     | *: Muss
    00045 CTA M 1 Ansprechpartner
      2 3139 R an..3
        = IC Informationskontakt                              | *: X
      3 C056 R
      3.1 3413 N an..17
      3.2 3412 R an..256                                      | *: X [501]
    00046 COM R 3 Kommunikationsverbindung                    | *: Muss
      2 C076 M
      2.1 3148 M an..512                                      | *: X (([939] [6]) ∨ ([940] [8])) ∧ [502]
      2.2 3155 M an..3
        = EM Elektronische Post                               | *: X [1P1..1]
        = TE Telefon                                          | *: X [1P1..1]
        = FX Telefax                                          | *: X [1P0..1]

SG4 D 1                                                       | @00047: Muss [10] | 37001: Muss [10] ∧ [19]
                                                              | 37005: Muss [10] ∧ [17]
  00047 NAD M 1 Name und Anschrift Bewegungsdaten
    2 3035 M an..3
      = Z19 Ansprechpartner Bewegungsdaten                    | *: X
    3 C082 N
    3.1 3039 N an..35
    4 C058 N
    4.1 3124 N an..35
    5 C080 R
    5.1 3036 M an..70                                         | *: X [500]
    5.2 3036 D an..70                                         | *: K
    5.3 3036 D an..70                                         | *: K
    5.4 3036 D an..70                                         | *: K
    5.5 3036 N an..70
    5.6 3045 R an..3
      = Z02 Struktur der Firmenbezeichnung                    | *: X
    6 C059 R
    6.1 3042 M an..256                                        | *: X
    6.2 3042 D an..256                                        | *: K
    6.3 3042 D an..256                                        | *: K
    6.4 3042 D an..256                                        | *: K
    7 3164 R an..35                                           | *: X
    8 C819 N
    8.1 3229 N an..9
    9 3251 D an..17                                           | *: M [2] S [3]
    10 3207 R an..3                                           | *: X

  SG7 D 1                                                     | *: Muss
    00048 CTA M 1 Ansprechpartner
      2 3139 R an..3
        = IC Informationskontakt                              | *: X
      3 C056 R
      3.1 3413 N an..17
      3.2 3412 R an..256                                      | *: X [501]
    00049 COM R 3 Kommunikationsverbindung                    | *: Muss
      2 C076 M
      2.1 3148 M an..512                                      | *: X (([939] [6]) ∨ ([940] [8])) ∧ [502]
      2.2 3155 M an..3
        = EM Elektronische Post                               | *: X [1P1..1]
        = TE Telefon                                          | *: X [1P1..1]
        = FX Telefax                                          | *: X [1P0..1]

SG4 D 1                                                       | 37000: Muss [10] ∧ [17] | 37001: Muss [10] ∧ [20]
                                                              | 37005: Muss [10] ∧ [25] | 37008: Muss [10]
                                                              | 37009: Muss [10] ∧ [18] | 37010: Muss [10] ∧ [45]
  00050 NAD M 1 Name und Anschrift Ansprechpartner Prozesse zur Unterbrechung und Wiederherstellung ...
    2 3035 M an..3
      = Z20 Ansprechpartner Sperr-/Entsperrprozesse           | *: X
    3 C082 N
    3.1 3039 N an..35
    4 C058 N
    4.1 3124 N an..35
    5 C080 R
    5.1 3036 M an..70                                         | *: X [500]
    5.2 3036 D an..70                                         | *: K
    5.3 3036 D an..70                                         | *: K
    5.4 3036 D an..70                                         | *: K
    5.5 3036 N an..70
    5.6 3045 R an..3
      = Z02 Struktur der Firmenbezeichnung                    | *: X
    6 C059 R
    6.1 3042 M an..256                                        | *: X
    6.2 3042 D an..256                                        | *: K
    6.3 3042 D an..256                                        | *: K
    6.4 3042 D an..256                                        | *: K
    7 3164 R an..35                                           | *: X
    8 C819 N
    8.1 3229 N an..9
    9 3251 D an..17                                           | *: M [2] S [3]
    10 3207 R an..3                                           | *: X

  SG7 D 1                                                     | *: Muss
    00051 CTA M 1 Ansprechpartner
      2 3139 R an..3
        = IC Informationskontakt                              | *: X
      3 C056 R
      3.1 3413 N an..17
      3.2 3412 R an..256                                      | *: X [501]
    00052 COM R 3 Kommunikationsverbindung                    | *: Muss
      2 C076 M
      2.1 3148 M an..512                                      | *: X (([939] [6]) ∨ ([940] [8])) ∧ [502]
      2.2 3155 M an..3
        = EM Elektronische Post                               | *: X [1P1..1]
        = TE Telefon                                          | *: X [1P1..1]
        = FX Telefax                                          | *: X [1P0..1]

SG4 D 1                                                       | 37000 37001 37003 37004 37011: Muss [10]
                                                              | 37005: Muss [10] ∧ [26] | 37008: Muss [10] ∧ [45]
                                                              | 37009: Muss [10] ∧ [50]
  00053 NAD M 1 Name und Anschrift Ansprechpartner Bilanzierungsprozesse / Bilanzkreismanagement
    2 3035 M an..3
      = Z21 Ansprechpartner Bilanzierungsprozesse / Bilanzkreismanagement | *: X
    3 C082 N
    3.1 3039 N an..35
    4 C058 N
    4.1 3124 N an..35
    5 C080 R
    5.1 3036 M an..70                                         | *: X [500]
    5.2 3036 D an..70                                         | *: K
    5.3 3036 D an..70                                         | *: K
    5.4 3036 D an..70                                         | *: K
    5.5 3036 N an..70
    5.6 3045 R an..3
      = Z02 Struktur der Firmenbezeichnung                    | *: X
    6 C059 R
    6.1 3042 M an..256                                        | *: X
    6.2 3042 D an..256                                        | *: K
    6.3 3042 D an..256                                        | *: K
    6.4 3042 D an..256                                        | *: K
    7 3164 R an..35                                           | *: X
    8 C819 N
    8.1 3229 N an..9
    9 3251 D an..17                                           | *: M [2] S [3]
    10 3207 R an..3                                           | *: X

  SG7 D 1                                                     | *: Muss
    00054 CTA M 1 Ansprechpartner
      2 3139 R an..3
        = IC Informationskontakt                              | *: X
      3 C056 R
      3.1 3413 N an..17
      3.2 3412 R an..256                                      | *: X [501]
    00055 COM R 3 Kommunikationsverbindung                    | *: Muss
      2 C076 M
      2.1 3148 M an..512                                      | *: X (([939] [6]) ∨ ([940] [8])) ∧ [502]
      2.2 3155 M an..3
        = EM Elektronische Post                               | *: X [1P1..1]
        = TE Telefon                                          | *: X [1P1..1]
        = FX Telefax                                          | *: X [1P0..1]

SG4 D 1                                                       | 37001: Muss [10] ∧ [18] | 37009: Muss [10] ∧ [22]
                                                              | 37010: Muss [10] ∧ [25]
  00056 NAD M 1 Name und Anschrift Ansprechpartner Technischer Netzanschluss für Neuanlagen und ...
    2 3035 M an..3
      = Z33 Ansprechpartner technischer Netzanschluss für Neuanlagen und Anlagenumbau | *: X
    3 C082 N
    3.1 3039 N an..35
    4 C058 N
    4.1 3124 N an..35
    5 C080 R
    5.1 3036 M an..70                                         | *: X [500]
    5.2 3036 D an..70                                         | *: K
    5.3 3036 D an..70                                         | *: K
    5.4 3036 D an..70                                         | *: K
    5.5 3036 N an..70
    5.6 3045 R an..3
      = Z02 Struktur der Firmenbezeichnung                    | *: X
    6 C059 R
    6.1 3042 M an..256                                        | *: X
    6.2 3042 D an..256                                        | *: K
    6.3 3042 D an..256                                        | *: K
    6.4 3042 D an..256                                        | *: K
    7 3164 R an..35                                           | *: X
    8 C819 N
    8.1 3229 N an..9
    9 3251 D an..17                                           | *: M [2] S [3]
    10 3207 R an..3                                           | *: X

  SG7 D 1                                                     | *: Muss
    00057 CTA M 1 Ansprechpartner
      2 3139 R an..3
        = IC Informationskontakt                              | *: X
      3 C056 R
      3.1 3413 N an..17
      3.2 3412 R an..256                                      | *: X [501]
    00058 COM R 3 Kommunikationsverbindung                    | *: Muss
      2 C076 M
      2.1 3148 M an..512                                      | *: X (([939] [6]) ∨ ([940] [8])) ∧ [502]
      2.2 3155 M an..3
        = EM Elektronische Post                               | *: X [1P1..1]
        = TE Telefon                                          | *: X [1P1..1]
        = FX Telefax                                          | *: X [1P0..1]
