# Written by `edi-adapter import`. Do not edit it: what is written by hand belongs in the type's overlay.
# 00061 CAV has the status R in the MIG, but use case 44020 does not always demand it, so it is read as D.

[profile]
message: UTILMD:D:11A:UN:G1.2
description: UTILMD Gas
source: BDEW, UTILMD Gas MIG G1.2 and AHB 1.2 (2026-04-01)
in force: 2026-10-01..
fields: overlay

[use cases]
44001 GeLi Gas / Anmeldung NN
44002 GeLi Gas / Bestätigung Anmeldung
44003 GeLi Gas / Ablehnung Anmeldung
44004 GeLi Gas / Abmeldung NN
44005 GeLi Gas / Bestätigung Abmeldung
44006 GeLi Gas / Ablehnung Abmeldung
44007 GeLi Gas / Abmeldung NN vom NB
44008 GeLi Gas / Bestätigung Abmeldung vom NB
44009 GeLi Gas / Ablehnung Abmeldung vom NB
44010 GeLi Gas / Abmeldeanfrage des NB
44011 GeLi Gas / Bestätigung Abmeldeanfrage
44012 GeLi Gas / Ablehnung Abmeldeanfrage
44013 GeLi Gas / Anmeldung EoG
44014 GeLi Gas / Bestätigung EoG Anmeldung
44015 GeLi Gas / Ablehnung EoG Anmeldung
44016 GeLi Gas / Kündigung beim alten Lieferanten
44017 GeLi Gas / Bestätigung Kündigung
44018 GeLi Gas / Ablehnung Kündigung
44019 GeLi Gas / Bestandsliste zugeordnete Marktlokationen
44020 GeLi Gas / Änderungsmeldung zur Bestandsliste
44021 GeLi Gas / Antwort auf Änderungsmeldung zur Bestandsliste
44022 GeLi Gas / Anfrage nach Stornierung
44023 GeLi Gas / Bestätigung Anfrage Stornierung
44024 GeLi Gas / Ablehnung Anfrage Stornierung
44035 GeLi Gas / Antwort auf die Geschäftsdatenanfrage
44036 GeLi Gas / Informationsmeldung über existierende Zuordnung
44037 GeLi Gas / Informationsmeldung zur Beendigung der Zuordnung
44038 GeLi Gas / Informationsmeldung zur Aufhebung einer zuk. Zuordnung
44039 WiM Gas / Kündigung MSB
44040 WiM Gas / Bestätigung Kündigung MSB
44041 WiM Gas / Ablehnung Kündigung MSB
44042 WiM Gas / Anmeldung MSB
44043 WiM Gas / Bestätigung Anmeldung MSB
44044 WiM Gas / Ablehnung Anmeldung MSB
44051 WiM Gas / Ende MSB
44052 WiM Gas / Bestätigung Ende MSB
44053 WiM Gas / Ablehnung Ende MSB
44060 WiM Gas / Antwort auf die MSB Geschäftsdatenanfrage
44101 NBW Gas / Stammdaten zur Messlokation
44102 NBW Gas / Aktualisierte Stammdaten zur Messlokation
44103 NBW Gas / Stammdaten zur verbrauchenden Marktlokation
44104 NBW Gas / Aktualisierte Stammdaten zur verbrauchenden Marktlokation
44105 NBW Gas / Ablehnung auf Stammdaten zur verbrauchenden Marktlokation
44109 SDÄ Gas / Nicht bila.rel. Änderung vom LF an NB
44111 SDÄ Gas / Antwort auf Änderung vom LF AG an AF
44112 SDÄ Gas / Nicht bila.rel. Änderung vom NB an LF
44113 SDÄ Gas / Nicht bila.rel. Änderung vom NB an MSB
44115 SDÄ Gas / Antwort auf Änderung vom NB AG an NB
44116 SDÄ Gas / Änderung vom MSB an NB
44117 SDÄ Gas / Änderung vom MSB NB an LF
44119 SDÄ Gas / Antwort auf Änderung vom MSB AG an AF
44120 SDÄ Gas / Bila.rel. Änderung vom LF an NB
44121 SDÄ Gas / Antwort auf bila.rel. Änderung vom LF NB an LF
44123 SDÄ Gas / Bila.rel. Änderung vom NB mit Abhängigkeiten NB an LF / MSB
44124 SDÄ Gas / Antwort auf bila.rel. Änderung vom NB mit Abhängigkeiten AG an NB
44137 SDÄ Gas / Nicht bila.rel. Anfrage an LF NB [Berechtigt] an LF
44138 SDÄ Gas / Antwort auf nicht bila.rel. Anfrage an LF LF an NB
44139 SDÄ Gas / Nicht bila.rel. Anfrage an NB LF an NB
44140 SDÄ Gas / Nicht bila.rel. Anfrage an NB MSB an NB
44142 SDÄ Gas / Antwort auf nicht bila.rel. Anfrage an NB NB an AF
44143 SDÄ Gas / Anfrage an MSB mit Abhängigkeiten LF an NB
44145 SDÄ Gas / Antwort auf Anfrage an MSB mit Abhängigkeiten NB an AF
44146 SDÄ Gas / Ablehnung der Anfrage an MSB mit Abhängigkeiten NB an AF
44147 SDÄ Gas / Anfrage an MSB mit Abhängigkeiten NB [Verteiler] an MSB
44148 SDÄ Gas / Anfrage an MSB mit Abhängigkeiten NB [Berechtigt] an MSB
44149 SDÄ Gas / Antwort auf Anfrage an MSB mit Abhängigkeiten MSB an NB
44150 SDÄ Gas / Bila.rel. Anfrage an LF NB an LF
44151 SDÄ Gas / Antwort auf bila.rel. Anfrage an LF LF an NB
44152 SDÄ Gas / Ablehnung der bila.rel. Anfrage an LF LF an NB
44156 SDÄ Gas / Bila.rel. Anfrage an NB mit Abhängigkeiten
44157 SDÄ Gas / Antwort auf bila.rel. Anfrage an NB mit Abhängigkeiten
44159 SDÄ Gas / Änderung vom MSB ohne Abhängigkeiten MSB an NB
44160 SDÄ Gas / Änderung vom MSB ohne Abhängigkeiten NB an LF / MSB
44161 SDÄ Gas / Änderung vom MSB ohne Abhängigkeiten AG an AF
44162 SDÄ Gas / Anfrage an MSB ohne Abhängigkeiten von LF / MSB an NB
44163 SDÄ Gas / Antwort auf Anfrage an MSB ohne Abhängigkeiten LF / MSB an NB
44164 SDÄ Gas / Ablehnung auf Anfrage an MSB ohne Abhängigkeiten LF / MSB an NB
44165 SDÄ Gas / Anfrage an MSB ohne Abhängigkeiten NB [Verteiler] an MSB
44166 SDÄ Gas / Anfrage an MSB ohne Abhängigkeiten NB [Berechtigter] an MSB
44167 SDÄ Gas / Antwort auf Anfrage an MSB ohne Abhängigkeiten MSB an NB
44168 WiM Gas / Verpflichtungsanfrage / Aufforderung
44169 WiM Gas / Bestätigung Verpflichtungsanfrage
44170 WiM Gas / Ablehnung Verpflichtungsanfrage
44175 SDÄ Gas / Änderung der Marktlokationsstruktur NB an LF
44176 SDÄ Gas / Antwort auf Änderung der Marktlokationsstruktur LF an NB
44180 SDÄ Gas / Anfrage der komplexen Marktlokationsstruktur LF an NB
44181 SDÄ Gas / Antwort auf Anfrage der komplexen Marktlokationsstruktur NB an LF
44182 SDÄ Gas / Ablehnung der Anfrage der komplexen Marktlokationsstruktur NB an LF
44183 WiM Gas / Ende MSB vom NB

[sets]
@00004: 44001 44002 44003 44013 44014 44015 44022 44023 44024 44042 44043 44044 44169 44170
@00004.1: 44004 44005 44006 44007 44008 44009 44010 44011 44012 44022 44023 44024 44051 44052 44053 44183
@00004.2: 44020 44021 44109 44111 44112 44113 44115 44116 44117 44119 44120 44121 44123 44124 44137 44138 44139 44140
@00004.2: 44142 44143 44145 44146 44147 44148 44149 44150 44151 44152 44156 44157 44159 44160 44161 44162 44163 44164
@00004.2: 44165 44166 44167 44175 44176 44180 44181 44182
@00004.3: 44016 44017 44018 44022 44023 44024 44039 44040 44041
@00014: 44001 44002 44013 44014 44019 44109 44112 44113 44116 44117 44120 44123 44137 44138 44139 44140 44142 44143
@00014: 44145 44147 44148 44149 44150 44151 44156 44157 44159 44160 44162 44163 44165 44166 44167 44175 44176 44180
@00014: 44181
@00014.1: 44138 44142 44145 44147 44149 44151 44157 44163 44165 44167 44181
@00017: 44101 44103 44105 44109 44112 44113 44116 44117 44120 44123 44137 44138 44139 44140 44142 44143 44145 44147
@00017: 44148 44149 44150 44151 44156 44157 44159 44160 44162 44163 44165 44166 44167 44175 44176 44180 44181
@00025: 44001 44002 44003 44004 44005 44006 44007 44008 44009 44011 44012 44013 44014 44015 44016 44017 44018 44020
@00025: 44021 44022 44023 44024 44035 44036 44037 44038 44039 44040 44041 44042 44043 44044 44051 44052 44053 44060
@00025: 44101 44102 44103 44104 44105 44109 44111 44112 44113 44115 44116 44117 44119 44120 44121 44123 44124 44137
@00025: 44138 44139 44140 44142 44143 44145 44146 44147 44148 44149 44150 44151 44152 44156 44157 44159 44160 44161
@00025: 44162 44163 44164 44165 44166 44167 44168 44169 44170 44175 44176 44180 44181 44182 44183
@00025.1: 44001 44002 44003 44004 44005 44006 44010 44011 44012 44042 44043 44044 44051 44052 44053 44168 44169 44170
@00025.2: 44001 44002 44003 44042 44043 44044 44168 44169 44170
@00025.3: 44001 44002 44003 44010 44011 44012 44016 44017 44018 44039 44040 44041 44042 44043 44044 44051 44052 44053
@00025.3: 44168 44169 44170
@00025.4: 44004 44005 44006 44007 44008 44009 44051 44052 44053 44183
@00025.5: 44004 44005 44006 44038 44051 44052 44053
@00027: 44002 44003 44005 44006 44008 44009 44011 44012 44014 44015 44017 44018 44021 44023 44024 44040 44041 44043
@00027: 44044 44052 44053 44105 44111 44115 44119 44121 44124 44138 44142 44145 44146 44149 44151 44152 44157 44161
@00027: 44163 44164 44167 44169 44170 44176 44181 44182
@00030: 44001 44002 44004 44007 44013 44014 44016 44022 44035
@00034: 44043 44060 44109 44111 44113 44115 44116 44117 44119 44120 44121 44123 44124 44137 44138 44139 44140 44142
@00034: 44143 44145 44146 44147 44148 44149 44150 44151 44152 44156 44157 44159 44160 44161 44162 44163 44164 44165
@00034: 44166 44167 44168 44169
@00034.1: 44004 44005 44006 44007 44008 44009 44010 44011 44012 44015 44017 44019 44020 44021 44036 44037 44038 44103
@00034.1: 44104 44105
@00034.2: 44040 44041 44044 44051 44052 44053 44101 44102 44170 44183
@00034.3: 44039 44040 44041 44042 44043 44044 44051 44052 44053 44060 44101 44102 44116 44117 44119 44140 44143 44145
@00034.3: 44146 44147 44148 44149 44159 44160 44161 44162 44163 44164 44165 44166 44167 44168 44169 44170 44183
@00034.4: 44001 44002 44013 44014 44016 44035 44112 44113 44115 44139 44142 44175 44176 44180 44181 44182
@00037: 44002 44003 44005 44006 44008 44009 44011 44012 44014 44015 44017 44018 44021 44023 44024 44036 44040 44041
@00037: 44043 44044 44052 44053 44105 44111 44115 44119 44121 44124 44138 44142 44145 44146 44149 44151 44152 44157
@00037: 44161 44163 44164 44167 44169 44170 44176 44181 44182
@00040: 44002 44013 44014 44035 44109 44112 44137 44138 44139 44142
@00047: 44001 44002 44013 44014 44017 44019 44035 44103 44120 44123 44150 44156 44157
@00048: 44002 44013 44014 44019 44035 44103 44104
@00049: 44002 44013 44014 44019 44035 44103 44104 44123 44157
@00058: 44001 44002 44013 44014 44019 44035 44109 44137 44138
@00063: 44002 44013 44014 44035 44112 44139 44142
@00087: 44002 44013 44014 44035 44040 44043 44060 44116 44117 44143 44145 44147 44148 44149 44168 44169
@00089: 44002 44013 44014 44035 44043 44060 44116 44117 44143 44145 44147 44148 44149 44168 44169
@00092: 44043 44060 44116 44148 44149 44168 44169
@00097: 44002 44013 44014 44035 44043 44060 44168 44169
@00116: 44002 44013 44014 44035 44060 44116 44117 44143 44148 44149 44168 44169
@00122: 44002 44013 44014 44035 44043 44060 44116 44117 44145 44149 44168 44169
@00125: 44002 44013 44014 44019 44035 44103 44123 44156 44157
@00128: 44002 44013 44014 44019 44020 44021 44035 44103 44104 44123 44156 44157

[wordings]
1:236550 2:5c2dab 3:69ff9a 4:63f6da 5:05b010 7:26894c 9:5608ad 10:b88902 11:076022 12:4305e0 13:d15d58 14:2a40e6
15:6fe372 16:9f8739 17:ca881e 18:68c575 19:8a8238 24:84e852 25:83b361 26:1666a2 28:382472 29:7f3a1f 32:740e44 33:c71dab
35:678f41 36:387d9a 37:1ca05c 39:77504c 44:308ea6 46:eaf7d8 47:a820d3 48:d57fd9 51:7922fe 58:d8d393 64:c6ebaf 65:5c91c1
66:2cf4af 68:cc6c64 69:4ab977 70:5058e8 77:82a4d5 78:c60833 81:75f43e 84:f7bc7a 92:6cb456 98:b0bec0 106:275b93
108:e56c91 123:13c860 127:29a47d 128:06545c 129:dea684 130:a5a1ef 133:148a8d 137:c8c07c 138:46b73e 147:7ba30e 165:847159
166:5542cd 200:c073fc 202:163ac3 203:0c1a86 205:ca20eb 209:9548bd 212:c73bde 213:f41121 216:748882 219:66caa5 230:905d75
241:0a57b4 249:65ec37 252:964fa8 257:4fbb40 268:efe3d9 274:ec6378 283:4c5d8d 315:274937 324:067cd5 328:a3f313 333:85a059
336:678e19 345:390b02 361:6d13b6 362:c2a0ca 367:e0d053 368:e9af11 427:48ecb2 442:5100d9 494:9985c9 902:58e3ae 907:ca5e48
912:819732 930:ac0be2 931:767702 937:1584bb 938:2d42cf 950:90e101 951:5bbe55 952:ab2e61 953:cf9b4e 2061:228ce9
2119:0b25ae 2284:ce63d1 2286:8d27d8 2287:875cd7 2335:6aaccb 2353:0c716d UB2:a95e96

[conditions]
[1P] always

[structure]
00003 UNH M 1 Nachrichten-Kopfsegment                         | *: Muss
  2 0062 M an..14                                             | *: X
  3 S009 M
  3.1 0065 M an..6
    = UTILMD Netzanschluss-Stammdaten                         | *: X
  3.2 0052 M an..3
    = D Entwurfs-Version                                      | *: X
  3.3 0054 M an..3
    = 11A Ausgabe 2011 - A                                    | *: X
  3.4 0051 M an..2
    = UN UN/CEFACT                                            | *: X
  3.5 0057 R an..6
    = G1.2 Versionsnummer der zugrundeliegenden BDEW-Nachrichtenbeschreibung | *: X
  4 0068 D an..35                                             | 44019 44101 44103: S [1]
  5 S010 D
  5.1 0070 M n..2                                             | 44019 44101 44103: X [252]
  5.2 0073 D a1
    = C Beginn                                                | 44019 44101 44103: M [2]
    = F Ende                                                  | 44019 44101 44103: S [3]
00004 BGM M 1 Beginn der Nachricht                            | *: Muss | 44022 44023 44024: Muss [500]
  2 C002 R
  2.1 1001 R an..3
    = E01 Anmeldungen                                         | @00004: X | 44168: X [637]
    = E02 Abmeldungen                                         | @00004.1: X
    = E03 Änderungsmeldungen                                  | @00004.2: X
    = E06 Bestandsliste                                       | 44019: X
    = Z14 Stammdaten der Markt- oder Messlokation             | 44035 44060: X
    = E35 Kündigung                                           | @00004.3: X
    = E44 Informationsmeldung                                 | 44036 44037 44038: X
    = Z02 Deklarationsliste (nur für den Leitfaden zur GABi)
    = Z22 Netzbetreiberwechsel                                | 44101 44102 44103 44104 44105: X
    = Z26 Vorläufige Meldung zur Marktraumumstellung          | 44112 44113 44115: X
    = Z40 Aufforderung                                        | 44168: X [638]
  3 C106 R
  3.1 1004 R an..35                                           | *: X
00005 DTM M 1 Nachrichtendatum                                | *: Muss
  2 C507 M
  2.1 2005 M an..3
    = 137 Dokumenten-/Nachrichtendatum/-zeit                  | *: X
  2.2 2380 R an..35                                           | *: X [931] [494]
  2.3 2379 R an..3
    = 303 CCYYMMDDHHMMZZZ                                     | *: X
00006 DTM D 1 Gültigkeit, Beginndatum                         | 44019: Muss | 44020: Muss [501]
  2 C507 M
  2.1 2005 M an..3
    = 157 Gültigkeit, Beginndatum                             | *: X
  2.2 2380 R an..35                                           | *: X
  2.3 2379 R an..3
    = 610 CCYYMM                                              | *: X

SG1 D 1
  00007 RFF M 1 Referenz auf eine vorangegangene Anfrage
    2 C506 M
    2.1 1153 M an..3
      = AAV Nummer der Anfrage
    2.2 1154 R an..70

SG2 R 1                                                       | *: Muss
  00008 NAD M 1 MP-ID Absender
    2 3035 M an..3
      = MS Dokumenten-/Nachrichtenaussteller bzw. -absender   | *: X
    3 C082 R
    3.1 3039 M an..35                                         | *: X
    3.2 1131 N an..17
    3.3 3055 R an..3
      = 9 GS1                                                 | *: X
      = 332 DE, DVGW Service & Consult GmbH                   | *: X

SG2 R 1                                                       | *: Muss
  00009 NAD M 1 MP-ID Empfänger
    2 3035 M an..3
      = MR Nachrichtenempfänger                               | *: X
    3 C082 R
    3.1 3039 M an..35                                         | *: X
    3.2 1131 N an..17
    3.3 3055 R an..3
      = 9 GS1                                                 | *: X
      = 332 DE, DVGW Service & Consult GmbH                   | *: X
      = 293 DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.) | 44060: X

SG4 R 99999                                                   | *: Muss
  00010 IDE M 1 Vorgang
    2 7495 M an..3
      = 24 Transaktion                                        | *: X
    3 C206 R
    3.1 7402 M an..35                                         | *: X
  00011 IMD D 1 Identifikationslogik                          | 44001 44016: Muss
    2 7077 N an..3
    3 C272 R
    3.1 7081 R an..3
      = Z36 Identifikationslogik                              | *: X
    4 C273 R
    4.1 7009 R an..3
      = Z12 Marktlokations-ID                                 | *: X
      = Z13 Alle Identifikationsdaten                         | *: X
  00012 DTM D 1 Datum zum geplanten Leistungsbeginn           | 44042 44043 44168 44169: Muss
    2 C507 M
    2.1 2005 M an..3
      = 76 Lieferdatum/-zeit, geplant                         | *: X
    2.2 2380 R an..35                                         | *: X [UB2]
    2.3 2379 R an..3
      = 303 CCYYMMDDHHMMZZZ                                   | *: X
  00013 DTM D 1 Datum und Uhrzeit der Übergabe
    2 C507 M
    2.1 2005 M an..3
      = 294 Datum/Zeit der Übergabe, geplant
    2.2 2380 R an..35
    2.3 2379 R an..3
      = 303 CCYYMMDDHHMMZZZ
  00014 DTM D 1 Beginn zum                                    | @00014: Muss | 44004 44005 44051 44052: Muss [7] ∧ [577]
                                                              | 44101 44103: Muss [508] | 44102 44104: Muss [9] ∧ [508]
                                                              | 44020: Kann | 44021: Soll [336] | 44038: Muss [507]
    2 C507 M
    2.1 2005 M an..3
      = 92 Datum Vertragsbeginn                               | *: X
    2.2 2380 R an..35                                         | *: X [UB2] | @00014.1: X [UB2] ∧ [528]
    2.3 2379 R an..3
      = 303 CCYYMMDDHHMMZZZ                                   | *: X
  00015 DTM D 1 Ende zum                                      | 44007 44008 44010 44011 44037 44183: Muss
                                                              | 44001 44002 44013 44014: Muss [10]
                                                              | 44004 44005 44051 44052: Muss [11]
                                                              | 44019 44101 44103: Soll [14] | 44016 44039: Muss [12]
                                                              | 44017 44040: Muss [12] ∧ [13]
                                                              | 44102 44104: Soll [9] ∧ [14] | 44020: Kann
                                                              | 44021: Soll [336]
    2 C507 M
    2.1 2005 M an..3
      = 93 Datum Vertragsende                                 | *: X
    2.2 2380 R an..35                                         | *: X [UB2]
    2.3 2379 R an..3
      = 303 CCYYMMDDHHMMZZZ                                   | *: X
  00016 DTM D 1 Datum des bereits bestätigten Vertragsendes   | 44018: Muss [15] Soll [17] ∧ [16]
    2 C507 M
    2.1 2005 M an..3
      = Z05 gegenüber Kunde bestätigtes Kündigungsdatum       | *: X
      = Z06 gegenüber Lieferant bestätigtes Kündigungsdatum   | *: X
    2.2 2380 R an..35                                         | *: X [UB2]
    2.3 2379 R an..3
      = 303 CCYYMMDDHHMMZZZ                                   | *: X
  00017 DTM D 1 Änderung zum, Gültigkeit, Beginndatum         | @00017: Muss | 44018 44041: Muss [16] ∧ [581]
                                                              | 44102 44104: Muss [9]
    2 C507 M
    2.1 2005 M an..3
      = 157 Gültigkeit, Beginndatum                           | *: X
    2.2 2380 R an..35                                         | *: X [UB2] | @00014.1: X [UB2] ∧ [528]
    2.3 2379 R an..3
      = 303 CCYYMMDDHHMMZZZ                                   | *: X
  00018 DTM D 1 Ende zum (nächstmöglichem Termin)             | 44016 44017 44039 44040: Muss [18]
    2 C507 M
    2.1 2005 M an..3
      = 471 Ende zum (nächstmöglichem Termin)                 | *: X
    2.2 2380 R an..35                                         | *: X [UB2]
    2.3 2379 R an..3
      = 303 CCYYMMDDHHMMZZZ                                   | *: X
  00019 DTM D 1 Bilanzierungsbeginn                           | 44002 44013 44014 44019: Muss [18] Soll [28] ∧ [29]
                                                              | 44020: Kann | 44021: Soll [336] | 44103: Muss
                                                              | 44104: Muss [9]
    2 C507 M
    2.1 2005 M an..3
      = 158 Bilanzierungsbeginn                               | *: X
    2.2 2380 R an..35                                         | *: X [UB2]
    2.3 2379 R an..3
      = 303 CCYYMMDDHHMMZZZ                                   | *: X
  00020 DTM D 1 Bilanzierungsende                             | 44002 44013 44014 44019 44103: Muss [28] ∧ [64]
                                                              | 44005 44007 44037 44038: Soll [29] | 44008: Soll [33]
                                                              | 44020: Kann | 44021: Soll [336]
                                                              | 44104: Muss [9] ∧ [28] ∧ [64]
    2 C507 M
    2.1 2005 M an..3
      = 159 Bilanzierungsende                                 | *: X
    2.2 2380 R an..35                                         | *: X [UB2]
    2.3 2379 R an..3
      = 303 CCYYMMDDHHMMZZZ                                   | *: X
  00021 DTM D 1 Kündigungsfrist des Vertrags                  | 44018 44041: Muss [16]
    2 C507 M
    2.1 2005 M an..3
      = Z01 Kündigungsfrist                                   | *: X
    2.2 2380 R an..35                                         | *: X
    2.3 2379 R an..3
      = Z01 ZZRB                                              | *: X
  00022 DTM D 1 Kündigungstermin des Vertrags                 | 44018 44041: Muss [35]
    2 C507 M
    2.1 2005 M an..3
      = Z10 Kündigungstermin                                  | *: X
    2.2 2380 R an..35                                         | *: X ([UB2] ∧ [209]) ⊻ [44]
    2.3 2379 R an..3
      = 106 MMDD                                              | *: X
      = 303 CCYYMMDDHHMMZZZ                                   | *: X
  00023 DTM D 1 Lieferbeginndatum in Bearbeitung              | 44003: Muss [36]
    2 C507 M
    2.1 2005 M an..3
      = Z07 Lieferbeginndatum in Bearbeitung                  | *: X
    2.2 2380 R an..35                                         | *: X [UB2]
    2.3 2379 R an..3
      = 303 CCYYMMDDHHMMZZZ                                   | *: X
  00024 DTM D 1 Datum für nächste Bearbeitung                 | 44003: Muss [36]
    2 C507 M
    2.1 2005 M an..3
      = Z08 Datum für nächste Bearbeitung                     | *: X
    2.2 2380 R an..35                                         | *: X [UB2]
    2.3 2379 R an..3
      = 303 CCYYMMDDHHMMZZZ                                   | *: X
  00025 STS D 1 Transaktionsgrund                             | @00025: Muss [2061] | 44010: Muss [2061] ∧ [644]
    2 C601 R
    2.1 9015 M an..3
      = 7 Transaktionsgrund                                   | *: X
    3 C555 N
    3.1 4405 N an..3
    4 C556 R
    4.1 9013 M an..3
      = E01 Ein-/Auszug (Umzug)                               | @00025.1: X
      = E02 Einzug in Neuanlage                               | @00025.2: X
      = E03 Wechsel                                           | @00025.3: X
      = E05 Stornierung                                       | 44022 44023 44024: X
      = E06 Ersatzbelieferung                                 | 44013 44014 44015: X [502]
      = Z02 Kündigung Lieferantenrahmenvertrag                | 44013 44014 44015: X
      = Z15 Zusätzlicher Datensatz                            | 44102 44104 44105: X
      = Z26 Information über existierende Zuordnung           | 44036: X
      = Z33 Auszug wegen Stilllegung                          | @00025.4: X
      = Z36 EoG aus Ein-/Auszug (Umzug)                       | 44013 44014 44015: X
      = Z37 EoG wegen Einzug in Neuanlage                     | 44013 44014 44015: X
      = Z39 EoG aus vorübergehendem Anschluss                 | 44013 44014 44015: X
      = Z40 Geschäftsdatenanfrage                             | 44035 44060: X
      = Z41 Ende der ESV ohne Folgelieferung                  | 44005 44006: X | 44004: X [510]
      = Z69 Wiederinbetriebnahme
      = ZC6 EoG aus Bilanzkreisschließung                     | 44013 44014 44015: X
      = ZC7 EoG aufgrund Erlöschen der Zuordnungsermächtigung | 44013 44014 44015: X
      = ZC8 Beendigung der Zuordnung                          | 44037: X
      = ZG9 Aufhebung einer zukünftigen Zuordnung wegen Auszug des Kunden | @00025.5: X
      = ZH0 Aufhebung einer zukünftigen Zuordnung wegen Anmeldung eines anderen Lieferanten zu einem früheren Termin
                                                              | 44038: X
      = ZH1 Aufhebung einer zukünftigen Zuordnung wegen Stilllegung | @00025.5: X
      = ZH2 Aufhebung einer zukünftigen Zuordnung wegen aufgehobenem Vertragsverhältnis
                                                              | 44004 44005 44006 44051 44052 44053: X
      = ZD0 Fehlerkorrektur                                   | 44020 44021: X
      = ZD2 Lieferbeginn und Abmeldung aus der Ersatzversorgung | 44001 44002 44003 44010 44011 44012: X
      = ZE3 Stammdatenänderung                                | 44102 44104 44105: X
      = ZE4 Weggefallene Markt- bzw. Messlokation             | 44102 44104 44105: X
      = ZE5 Initialmeldung                                    | 44101 44103 44105: X
      = ZE6 Nicht bila.rel. Änderung vom LF                   | 44109 44111: X
      = ZE7 Nicht bila.rel. Änderung vom NB                   | 44112 44113 44115: X
      = ZE8 Änderung vom MSB mit Abhängigkeiten               | 44116 44117 44119: X
      = ZE9 Bila.rel. Änderung vom LF                         | 44120 44121: X
      = ZF0 Bila.rel. Änderung vom NB mit Abhängigkeiten      | 44123 44124: X
      = ZF3 Nicht bila.rel. Anfrage an LF                     | 44137 44138: X
      = ZF4 Nicht bila.rel. Anfrage an NB                     | 44139 44140 44142: X
      = ZF5 Anfrage an MSB mit Abhängigkeiten                 | 44143 44145 44146 44147 44148 44149: X
      = ZF6 Bila.rel. Anfrage an LF                           | 44150 44151 44152: X
      = ZF7 Bila.rel. Anfrage an NB ohne Abhängigkeiten
      = ZF8 Bila.rel. Anfrage an NB mit Abhängigkeiten        | 44156 44157: X
      = ZG7 Änderung vom MSB ohne Abhängigkeiten              | 44159 44160 44161: X
      = ZG8 Anfrage an MSB ohne Abhängigkeiten                | 44162 44163 44164 44165 44166 44167: X
      = ZI9 Änderung der komplexen Marktlokationsstruktur     | 44175 44176: X
      = ZJ0 Anfrage der Lokationsbündelstruktur
      = ZJ1 Anfrage der komplexen Marktlokationsstruktur      | 44180 44181 44182: X
      = ZP3 Stammdaten
      = ZR9 Kündigung aufgrund Vertrag mit Anschlussnehmer    | 44039 44040 44041: X
      = ZT4 Ende wegen Kündigung durch LF                     | 44004 44005 44006: X
      = ZT5 Ende wegen Kündigung durch Kunde/LFN              | 44004 44005 44006: X
      = ZT6 EoG wegen Kündigung durch LF                      | 44013 44014 44015: X
      = ZT7 EoG wegen Kündigung durch Kunde/LFN               | 44013 44014 44015: X
      = ZZD Übergangsversorgung                               | 44004 44005 44006: X [511] | 44013 44014 44015: X [505]
  00026 STS D 1 Transaktionsgrundergänzung für Lieferende bei befristeter Anmeldung
                                                              | 44001 44002 44003 44013 44014 44015: Soll [37]
    2 C601 R
    2.1 9015 M an..3
      = Z17 Transaktionsgrundergänzung für befristete Anmeldung | *: X
    3 C555 N
    3.1 4405 N an..3
    4 C556 R
    4.1 9013 M an..3
      = E01 Ein-/Auszug (Umzug)                               | *: X
      = E03 Wechsel                                           | *: X
  00027 STS D 9 Status der Antwort                            | @00027: Muss [249]
    2 C601 R
    2.1 9015 M an..3
      = E01 Status der Antwort                                | *: X
    3 C555 N
    3.1 4405 N an..3
    4 C556 R
    4.1 9013 M an..3 list 4.2                                 | *: X
    4.2 1131 R an..17
      = GS_001 Codeliste Gas und Strom Nr. GS_001             | 44105: X
      = G_0002 Codeliste Gas Nr. G_0002                       | 44021: X
      = G_0003 Codeliste Gas Nr. G_0003                       | 44024: X
      = G_0004 Codeliste Gas Nr. G_0004                       | 44023: X
      = G_0005 Codeliste Gas Nr. G_0005                       | 44018: X
      = G_0006 Codeliste Gas Nr. G_0006                       | 44017: X
      = G_0007 Codeliste Gas Nr. G_0007                       | 44006: X
      = G_0008 Codeliste Gas Nr. G_0008                       | 44005: X
      = G_0009 Codeliste Gas Nr. G_0009                       | 44012: X
      = G_0010 Codeliste Gas Nr. G_0010                       | 44011: X
      = G_0011 Codeliste Gas Nr. G_0011                       | 44003: X
      = G_0012 Codeliste Gas Nr. G_0012                       | 44002: X
      = G_0013 Codeliste Gas Nr. G_0013                       | 44014: X
      = G_0014 Codeliste Gas Nr. G_0014                       | 44015: X
      = G_0016 Codeliste Gas Nr. G_0016                       | 44115: X
      = G_0019 Codeliste Gas Nr. G_0019                       | 44124: X
      = G_0022 Codeliste Gas Nr. G_0022                       | 44176: X
      = G_0023 Codeliste Gas Nr. G_0023                       | 44111: X
      = G_0025 Codeliste Gas Nr. G_0025                       | 44121: X
      = G_0026 Codeliste Gas Nr. G_0026                       | 44119 44161: X [98]
      = G_0027 Codeliste Gas Nr. G_0027                       | 44119: X [5]
      = G_0030 Codeliste Gas Nr. G_0030                       | 44161: X [5]
      = G_0031 Codeliste Gas Nr. G_0031                       | 44142: X [4]
      = G_0034 Codeliste Gas Nr. G_0034                       | 44157: X
      = G_0035 Codeliste Gas Nr. G_0035                       | 44181: X
      = G_0036 Codeliste Gas Nr. G_0036                       | 44182: X
      = G_0038 Codeliste Gas Nr. G_0038                       | 44151: X
      = G_0039 Codeliste Gas Nr. G_0039                       | 44152: X
      = G_0040 Codeliste Gas Nr. G_0040                       | 44138: X
      = G_0043 Codeliste Gas Nr. G_0043                       | 44167: X
      = G_0044 Codeliste Gas Nr. G_0044                       | 44149 44163: X
      = G_0046 Codeliste Gas Nr. G_0046                       | 44164: X
      = G_0047 Codeliste Gas Nr. G_0047                       | 44145: X
      = G_0048 Codeliste Gas Nr. G_0048                       | 44146: X
      = G_0051 Codeliste Gas Nr. G_0051                       | 44041: X
      = G_0052 Codeliste Gas Nr. G_0052                       | 44040: X
      = G_0053 Codeliste Gas Nr. G_0053                       | 44044: X
      = G_0054 Codeliste Gas Nr. G_0054                       | 44043: X
      = G_0057 Codeliste Gas Nr. G_0057                       | 44053: X
      = G_0058 Codeliste Gas Nr. G_0058                       | 44052: X
      = G_0067 Codeliste Gas Nr. G_0067                       | 44008: X
      = G_0068 Codeliste Gas Nr. G_0068                       | 44009: X
      = G_0069 Codeliste Gas Nr. G_0069                       | 44142: X [241]
      = G_0070 Codeliste Gas Nr. G_0070                       | 44169: X
      = G_0071 Codeliste Gas Nr. G_0071                       | 44170: X
  00028 STS D 3 Status der Antwort des dritten Marktbeteiligten | 44003: Muss [84]
    2 C601 R
    2.1 9015 M an..3
      = Z35 Status der Antwort des dritten Marktbeteiligten   | *: X
    3 C555 N
    3.1 4405 N an..3
    4 C556 R
    4.1 9013 M an..3 list 4.2                                 | *: X [368]
    4.2 1131 R an..17
      = G_0009 Codeliste Gas Nr. G_0009                       | *: X
  00029 STS D 1 Bilanzkreiszuordnung zur Marktlokation        | 44103: Muss | 44104: Muss [9]
    2 C601 R
    2.1 9015 M an..3
      = Z18 Bilanzkreiszuordnung zur Marktlokation            | *: X
    3 C555 R
    3.1 4405 M an..3
      = Z13 gescheitert                                       | *: X
      = Z14 erfolgreich                                       | *: X
  00030 FTX D 1 Bemerkung (Feld für allgemeine Hinweise)      | @00030: Kann
                                                              | 44003 44006 44009 44015 44018 44024: Muss [48] Kann
    2 4451 M an..3
      = ACB Zusätzliche Informationen (für allgemeine Hinweise) | *: X
    3 4453 N an..3
    4 C107 N
    4.1 4441 N an..17
    5 C108 R
    5.1 4440 M an..512                                        | *: X
    5.2 4440 D an..512                                        | *: K
    5.3 4440 D an..512                                        | *: K
    5.4 4440 D an..512                                        | *: K
    5.5 4440 D an..512                                        | *: K
  00031 FTX D 1 Beschreibung der Abweichung zur übermittelten Liste | 44020: Muss
    2 4451 M an..3
      = ABO Information über Abweichung                       | *: X
    3 4453 N an..3
    4 C107 R
    4.1 4441 M an..3
      = Z03 Ergänzte Marktlokation                            | *: X
      = Z05 Änderung vorhanden                                | *: X
    5 C108 D
    5.1 4440 M an..512                                        | *: Kann
  00032 FTX D 1 Information zum Zählerstand                   | 44001 44004: Soll [39] ∧ [51]
    2 4451 M an..3
      = ADM Information zum Zählerstand                       | *: X
    3 4453 N an..3
    4 C107 R
    4.1 4441 M an..3
      = Z01 Ankündigung, dass per MSCONS noch der             | *: X
  00033 AGR D 2 Beauftragung oder Beendigung liegt vor        | 44042: Kann
    2 C543 R
    2.1 7431 M an..3
      = 9 Vertrag                                             | *: X
    2.2 7433 R an..3
      = Z04 Vertrag zwischen AN und MSB                       | *: X [1P0..1]
      = Z06 Vertragsbeendigung liegt vor                      | *: X [1P0..1]

  SG5 D 999999                                                | @00034: Muss [2061] | @00034.1: Muss [2061] ∧ [583]
                                                              | @00034.2: Muss [2061] ∧ [584]
                                                              | 44175 44176 44180 44181 44182: Muss [590]
                                                              | 44002 44013 44014 44035: Muss [527]
                                                              | 44001 44016: Muss [2061] ∧ [328] ∧ [583] Soll [333] ∧ \
                                                                [165] ∧ [2061] ∧ ([583] ∨ [584])
                                                              | 44003: Muss [2061] ∧ [583] ∧ [362]
                                                              | 44018: Muss [2061] ∧ [361] ∧ [583]
                                                              | 44039: Muss [77] ∧ [2061] ∧ [584]
                                                              | 44042: Muss [77] ∧ [78] ∧ [2061] ∧ [584]
                                                              | 44112: Muss ([32] ∧ [2061] ∧ [651]) ⊻ ([200] ∧ [601])
    00034 LOC M 1 Meldepunkt
      2 3227 M an..3
        = 172 Meldepunkt                                      | *: X
      3 C517 R
      3.1 3225 R an..35                                       | *: X [950] | @00034.3: X [951] | @00034.4: X [953]

  SG5 D 999999
    00035 LOC M 1 zukünftiger Meldepunkt
      2 3227 M an..3
        = Z08 zukünftiger Meldepunkt
      3 C517 R
      3.1 3225 R an..35

  SG6 D 1                                                     | *: Muss
    00036 RFF M 1 Prüfidentifikator
      2 C506 M
      2.1 1153 M an..3
        = Z13 Prüfidentifikator                               | *: X
      2.2 1154 R n5
        = 44001 GeLi Gas / Anmeldung NN                       | 44001: X
        = 44002 GeLi Gas / Bestätigung Anmeldung              | 44002: X
        = 44003 GeLi Gas / Ablehnung Anmeldung                | 44003: X
        = 44004 GeLi Gas / Abmeldung NN                       | 44004: X
        = 44005 GeLi Gas / Bestätigung Abmeldung              | 44005: X
        = 44006 GeLi Gas / Ablehnung Abmeldung                | 44006: X
        = 44007 GeLi Gas / Abmeldung NN vom NB                | 44007: X
        = 44008 GeLi Gas / Bestätigung Abmeldung vom NB       | 44008: X
        = 44009 GeLi Gas / Ablehnung Abmeldung vom NB         | 44009: X
        = 44010 GeLi Gas / Abmeldeanfrage des NB              | 44010: X
        = 44011 GeLi Gas / Bestätigung Abmeldeanfrage         | 44011: X
        = 44012 GeLi Gas / Ablehnung Abmeldeanfrage           | 44012: X
        = 44013 GeLi Gas / Anmeldung EoG                      | 44013: X
        = 44014 GeLi Gas / Bestätigung EoG Anmeldung          | 44014: X
        = 44015 GeLi Gas / Ablehnung EoG Anmeldung            | 44015: X
        = 44016 GeLi Gas / Kündigung beim alten Lieferanten   | 44016: X
        = 44017 GeLi Gas / Bestätigung Kündigung              | 44017: X
        = 44018 GeLi Gas / Ablehnung Kündigung                | 44018: X
        = 44019 GeLi Gas / Bestandsliste zugeordnete Marktlokationen | 44019: X
        = 44020 GeLi Gas / Änderungsmeldung zur Bestandsliste | 44020: X
        = 44021 GeLi Gas / Antwort auf Änderungsmeldung zur Bestandsliste | 44021: X
        = 44022 GeLi Gas / Anfrage nach Stornierung           | 44022: X
        = 44023 GeLi Gas / Bestätigung Anfrage Stornierung    | 44023: X
        = 44024 GeLi Gas / Ablehnung Anfrage Stornierung      | 44024: X
        = 44035 GeLi Gas / Antwort auf die Geschäftsdatenanfrage | 44035: X
        = 44036 GeLi Gas / Informationsmeldung über existierende Zuordnung | 44036: X
        = 44037 GeLi Gas / Informationsmeldung zur Beendigung der Zuordnung | 44037: X
        = 44038 GeLi Gas / Informationsmeldung zur Aufhebung einer zuk. Zuordnung | 44038: X
        = 44039 WiM Gas / Kündigung MSB                       | 44039: X
        = 44040 WiM Gas / Bestätigung Kündigung MSB           | 44040: X
        = 44041 WiM Gas / Ablehnung Kündigung MSB             | 44041: X
        = 44042 WiM Gas / Anmeldung MSB                       | 44042: X
        = 44043 WiM Gas / Bestätigung Anmeldung MSB           | 44043: X
        = 44044 WiM Gas / Ablehnung Anmeldung MSB             | 44044: X
        = 44051 WiM Gas / Ende MSB                            | 44051: X
        = 44052 WiM Gas / Bestätigung Ende MSB                | 44052: X
        = 44053 WiM Gas / Ablehnung Ende MSB                  | 44053: X
        = 44060 WiM Gas / Antwort auf die MSB Geschäftsdatenanfrage | 44060: X
        = 44096 TSIMSG / Deklarationsliste an MGV
        = 44097 TSIMSG / Deklarationsliste an BKV
        = 44101 NBW Gas / Stammdaten zur Messlokation         | 44101: X
        = 44102 NBW Gas / Aktualisierte Stammdaten zur Messlokation | 44102: X
        = 44103 NBW Gas / Stammdaten zur verbrauchenden Marktlokation | 44103: X
        = 44104 NBW Gas / Aktualisierte Stammdaten zur verbrauchenden Marktlokation | 44104: X
        = 44105 NBW Gas / Ablehnung auf Stammdaten zur verbrauchenden Marktlokation | 44105: X
        = 44109 SDÄ Gas / Nicht bila.rel. Änderung vom LF an NB | 44109: X
        = 44111 SDÄ Gas / Antwort auf Änderung vom LF AG an AF | 44111: X
        = 44112 SDÄ Gas / Nicht bila.rel. Änderung vom NB an LF | 44112: X
        = 44113 SDÄ Gas / Nicht bila.rel. Änderung vom NB an MSB | 44113: X
        = 44115 SDÄ Gas / Antwort auf Änderung vom NB AG an NB | 44115: X
        = 44116 SDÄ Gas / Änderung vom MSB an NB              | 44116: X
        = 44117 SDÄ Gas / Änderung vom MSB NB an LF           | 44117: X
        = 44119 SDÄ Gas / Antwort auf Änderung vom MSB AG an AF | 44119: X
        = 44120 SDÄ Gas / Bila.rel. Änderung vom LF an NB     | 44120: X
        = 44121 SDÄ Gas / Antwort auf bila.rel. Änderung vom LF NB an LF | 44121: X
        = 44123 SDÄ Gas / Bila.rel. Änderung vom NB mit Abhängigkeiten NB an LF / MSB | 44123: X
        = 44124 SDÄ Gas / Antwort auf bila.rel. Änderung vom NB mit Abhängigkeiten AG an NB | 44124: X
        = 44137 SDÄ Gas / Nicht bila.rel. Anfrage an LF NB [Berechtigt] an LF | 44137: X
        = 44138 SDÄ Gas / Antwort auf nicht bila.rel. Anfrage an LF LF an NB | 44138: X
        = 44139 SDÄ Gas / Nicht bila.rel. Anfrage an NB LF an NB | 44139: X
        = 44140 SDÄ Gas / Nicht bila.rel. Anfrage an NB MSB an NB | 44140: X
        = 44142 SDÄ Gas / Antwort auf nicht bila.rel. Anfrage an NB NB an AF | 44142: X
        = 44143 SDÄ Gas / Anfrage an MSB mit Abhängigkeiten LF an NB | 44143: X
        = 44145 SDÄ Gas / Antwort auf Anfrage an MSB mit Abhängigkeiten NB an AF | 44145: X
        = 44146 SDÄ Gas / Ablehnung der Anfrage an MSB mit Abhängigkeiten NB an AF | 44146: X
        = 44147 SDÄ Gas / Anfrage an MSB mit Abhängigkeiten NB [Verteiler] an MSB | 44147: X
        = 44148 SDÄ Gas / Anfrage an MSB mit Abhängigkeiten NB [Berechtigt] an MSB | 44148: X
        = 44149 SDÄ Gas / Antwort auf Anfrage an MSB mit Abhängigkeiten MSB an NB | 44149: X
        = 44150 SDÄ Gas / Bila.rel. Anfrage an LF NB an LF    | 44150: X
        = 44151 SDÄ Gas / Antwort auf bila.rel. Anfrage an LF LF an NB | 44151: X
        = 44152 SDÄ Gas / Ablehnung der bila.rel. Anfrage an LF LF an NB | 44152: X
        = 44156 SDÄ Gas / Bila.rel. Anfrage an NB mit Abhängigkeiten | 44156: X
        = 44157 SDÄ Gas / Antwort auf bila.rel. Anfrage an NB mit Abhängigkeiten | 44157: X
        = 44159 SDÄ Gas / Änderung vom MSB ohne Abhängigkeiten MSB an NB | 44159: X
        = 44160 SDÄ Gas / Änderung vom MSB ohne Abhängigkeiten NB an LF / MSB | 44160: X
        = 44161 SDÄ Gas / Änderung vom MSB ohne Abhängigkeiten AG an AF | 44161: X
        = 44162 SDÄ Gas / Anfrage an MSB ohne Abhängigkeiten von LF / MSB an NB | 44162: X
        = 44163 SDÄ Gas / Antwort auf Anfrage an MSB ohne Abhängigkeiten LF / MSB an NB | 44163: X
        = 44164 SDÄ Gas / Ablehnung auf Anfrage an MSB ohne Abhängigkeiten LF / MSB an NB | 44164: X
        = 44165 SDÄ Gas / Anfrage an MSB ohne Abhängigkeiten NB [Verteiler] an MSB | 44165: X
        = 44166 SDÄ Gas / Anfrage an MSB ohne Abhängigkeiten NB [Berechtigter] an MSB | 44166: X
        = 44167 SDÄ Gas / Antwort auf Anfrage an MSB ohne Abhängigkeiten MSB an NB | 44167: X
        = 44168 WiM Gas / Verpflichtungsanfrage / Aufforderung | 44168: X
        = 44169 WiM Gas / Bestätigung Verpflichtungsanfrage   | 44169: X
        = 44170 WiM Gas / Ablehnung Verpflichtungsanfrage     | 44170: X
        = 44172 SDÄ Gas / Anfrage an MSB mit Abhängigkeit MSB an NB
        = 44175 SDÄ Gas / Änderung der Marktlokationsstruktur NB an LF | 44175: X
        = 44176 SDÄ Gas / Antwort auf Änderung der Marktlokationsstruktur LF an NB | 44176: X
        = 44180 SDÄ Gas / Anfrage der komplexen Marktlokationsstruktur LF an NB | 44180: X
        = 44181 SDÄ Gas / Antwort auf Anfrage der komplexen Marktlokationsstruktur NB an LF | 44181: X
        = 44182 SDÄ Gas / Ablehnung der Anfrage der komplexen Marktlokationsstruktur NB an LF | 44182: X
        = 44183 WiM Gas / Ende MSB vom NB                     | 44183: X

  SG6 D 1                                                     | @00037: Muss | 44020: Muss [81]
    00037 RFF M 1 Referenz Vorgangsnummer (aus Anfragenachricht)
      2 C506 M
      2.1 1153 M an..3
        = TN Transaktions-Referenznummer                      | *: X
      2.2 1154 R an..70                                       | *: X

  SG6 D 1                                                     | 44022: Muss
    00038 RFF M 1 Referenz auf zu stornierende Vorgangsnummer
      2 C506 M
      2.1 1153 M an..3
        = ACW Referenznummer einer vorangegangenen Nachricht  | *: X
      2.2 1154 R an..70                                       | *: X

  SG6 D 1                                                     | 44035 44060: Muss
    00039 RFF M 1 Referenz auf eine vorangegangene Anfrage
      2 C506 M
      2.1 1153 M an..3
        = AAV Nummer der Anfrage                              | *: X
      2.2 1154 R an..70                                       | *: X

  SG6 D 1                                                     | 44001 44002 44013 44014 44035: Muss | 44137 44139: Kann
                                                              | 44138 44142: Soll [202] ∧ [336] | 44109: Soll [92]
                                                              | 44112: Soll [25] ∧ [92]
    00040 RFF M 1 Referenz auf die ID der Marktlokation für Termine der Marktlokation
      2 C506 M
      2.1 1153 M an..3
        = Z18 Marktlokation                                   | *: X
      2.2 1154 D an..70                                       | @00040: X [950]
    00041 DTM D 1 Abrechnungsintervall des LF                 | 44001 44002 44014 44137 44138: Muss | 44109: Soll [92]
      2 C507 M
      2.1 2005 M an..3
        = Z20 Abrechnungsintervall des LF                     | *: X
      2.2 2380 R an..35                                       | *: X
      2.3 2379 R an..3
        = 802 Monat                                           | *: X
    00042 DTM D 1 Termin der Netznutzungsabrechnung           | 44002 44013 44014 44035: Muss | 44112: Soll [92]
                                                              | 44139: Kann | 44142: Soll [202] ∧ [336]
      2 C507 M
      2.1 2005 M an..3
        = Z21 Termin der Netznutzungsabrechnung               | *: X
      2.2 2380 R an..35                                       | *: X
      2.3 2379 R an..3
        = 106 MMDD                                            | *: X
        = 104 MMWW-MMWW                                       | *: X
    00043 DTM D 1 Nächste Netznutzungsabrechnung              | 44002 44013 44014: Muss [230]
                                                              | 44112 44142: Muss [24] ∧ [230] | 44139: Kann
      2 C507 M
      2.1 2005 M an..3
        = Z09 Nächste Netznutzungsabrechnung                  | *: X
      2.2 2380 R an..35                                       | *: X
      2.3 2379 R an..3
        = 602 CCYY                                            | *: X
    00044 DTM D 1 Netznutzungsabrechnungsintervall des NB     | 44002 44013 44014 44035: Muss | 44112: Soll [92]
                                                              | 44139: Kann | 44142: Soll [202] ∧ [336]
      2 C507 M
      2.1 2005 M an..3
        = Z22 Netznutzungsabrechnungs- bzw. Einspeisevergütungsintervall des NB | *: X [504]
      2.2 2380 R an..35                                       | *: X
      2.3 2379 R an..3
        = 802 Monat                                           | *: X

  SG6 D 99                                                    | 44043 44060 44168 44169: Muss | 44113: Soll [26] ∧ [92]
                                                              | 44140: Kann | 44142: Soll [202] ∧ [336]
    00045 RFF M 1 Referenz auf die ID der Messlokation für Termine der Messlokation
      2 C506 M
      2.1 1153 M an..3
        = Z19 Messlokation                                    | *: X
      2.2 1154 D an..70                                       | *: X [951]
    00046 DTM D 1 Turnusablesung des NB                       | *: Muss | 44113: Soll [92] | 44140: Kann
                                                              | 44142: Soll [336] ∧ [202]
      2 C507 M
      2.1 2005 M an..3
        = 752 Turnusablesung                                  | *: X
      2.2 2380 R an..35                                       | *: X
      2.3 2379 R an..3
        = 104 MMWW-MMWW                                       | *: X
        = 106 MMDD                                            | *: X

  SG8 D 1                                                     | @00047: Muss | 44020 44109 44137 44139 44142: Soll [92]
                                                              | 44021 44151: Soll [336] | 44104: Muss [9]
                                                              | 44112: Soll [25] ∧ [92] Muss [200]
                                                              | 44138: Soll [202] ∧ [336]
    00047 SEQ M 1 Daten der Marktlokation
      2 1229 R an..3
        = Z01 Daten der Marktlokation                         | *: X

    SG9 D 1                                                   | @00048: Muss [106] ∧ [513] | 44001 44020 44156: Kann
                                                              | 44123 44157: Muss [106] ∧ [205] | 44021: Soll [336]
      00048 QTY M 1 Veranschlagte Jahresmenge gesamt
        2 C186 M
        2.1 6063 M an..3
          = 31 Veranschlagte Jahresmenge Gesamt               | *: X
        2.2 6060 M n..35                                      | *: X [902] ∧ [937]
        2.3 6411 R an..3
          = KWH Kilowattstunde                                | *: X

    SG9 D 1                                                   | @00049: Soll [47] ∧ [108] ∧ [106] Muss [46] ∧ [106]
                                                              | 44001 44020 44156: Kann | 44021: Soll [336]
      00049 QTY M 1 TUM Kundenwert
        2 C186 M
        2.1 6063 M an..3
          = Y02 Kundenwert                                    | *: X
        2.2 6060 M n..35                                      | *: X [902] ∧ [907]
        2.3 6411 R an..3
          = KWH Kilowattstunde                                | *: X

    SG9 D 1                                                   | 44017: Muss
      00050 QTY M 1 Vorjahresverbrauch vom Lieferant
        2 C186 M
        2.1 6063 M an..3
          = Z09 Vorjahresverbrauch                            | *: X
        2.2 6060 M n..35                                      | *: X [902] ∧ [937]
        2.3 6411 R an..3
          = KWH Kilowattstunde                                | *: X

    SG10 D 5                                                  | 44001 44120 44150 44151: Muss
                                                              | 44002 44014: Muss [2061] ∧ [64]
                                                              | 44013: Soll [64] ∧ [65] | 44019: Muss [2061]
                                                              | 44020: Kann | 44021: Soll [336]
      00051 CCI M 1 Bilanzkreis
        2 7059 R an..3
          = Z19 Bilanzkreis                                   | *: X
        3 C502 N
        3.1 6313 N an..3
        4 C240 R
        4.1 7037 M an..17                                     | *: X
      00052 CAV D 1 Angabe der Priorisierung für GeLi Gas     | 44001: Muss [66]
        2 C889 M
        2.1 7111 R an..3
          = Z75 1. Priorität                                  | *: X [66]
          = Z76 2. Priorität                                  | *: X [66]
          = Z77 3. Priorität                                  | *: X [68]
          = Z78 4. Priorität                                  | *: X [69]
          = Z79 5. Priorität                                  | *: X [70]

    SG10 D 2                                                  | 44002 44013 44014 44035: Muss
                                                              | 44112: Soll [92] Muss [200] | 44139: Kann
                                                              | 44142: Soll [336] ∧ [202]
      00053 CCI M 1 Marktgebiet
        2 7059 R an..3
          = Z21 Marktgebiet                                   | *: X
        3 C502 N
        3.1 6313 N an..3
        4 C240 R
        4.1 7037 R an..17                                     | *: X

    SG10 D 1                                                  | 44002 44013 44014 44035: Muss | 44112: Soll [92]
                                                              | 44139: Kann | 44142: Soll [336] ∧ [202]
      00054 CCI M 1 Druckebene der Marktlokation
        2 7059 N an..3
        3 C502 N
        3.1 6313 N an..3
        4 C240 R
        4.1 7037 M an..3
          = Y01 Druckebene der Marktlokation                  | *: X
      00055 CAV R 1 Druckebene der Marktlokation              | *: Muss
        2 C889 M
        2.1 7111 R an..3
          = Y01 Hochdruck                                     | *: X
          = Y02 Mitteldruck                                   | *: X
          = Y03 Niederdruck                                   | *: X

    SG10 D 1                                                  | @00049: Muss | 44020 44156: Kann | 44021: Soll [336]
      00056 CCI M 1 Prognosegrundlage der Marktlokation
        2 7059 N an..3
        3 C502 N
        3.1 6313 N an..3
        4 C240 R
        4.1 7037 M an..3
          = ZC0 Prognose auf Basis von Werten                 | *: X
          = ZA6 Prognose auf Basis von Profilen               | *: X

    SG10 D 1                                                  | 44139 44142: Muss
      00057 CCI M 1 Bereits ausgetauschte Prognosegrundlage der Marktlokation
        2 7059 N an..3
        3 C502 N
        3.1 6313 N an..3
        4 C240 R
        4.1 7037 M an..3
          = ZB0 Prognose auf Basis von Werten gültig          | *: X [1P0..1]
          = ZB1 Prognose auf Basis von Profilen gültig        | *: X [1P0..1]

    SG10 D 1                                                  | @00058: Muss | 44020: Kann | 44021: Soll [336]
      00058 CCI M 1 Gruppenzuordnung (nach EnWG)
        2 7059 N an..3
        3 C502 N
        3.1 6313 N an..3
        4 C240 R
        4.1 7037 M an..3
          = Z15 Haushaltskunde gem. EnWG                      | *: X
          = Z18 Kein Haushaltskunde gem. EnWG                 | *: X

    SG10 D 1                                                  | @00049: Muss [19] | 44001 44020 44156: Kann
                                                              | 44021: Soll [336]
      00059 CCI M 1 Fallgruppenzuordnung
        2 7059 N an..3
        3 C502 N
        3.1 6313 N an..3
        4 C240 R
        4.1 7037 M an..3
          = Z17 Fallgruppenzuordnung nach GABi Gas            | *: X
        4.2 1131 R an..17
          = RLMNEV Dieser Code darf nur für Liefermonate vor dem 01.10.2016 genutzt werden) GABi- RLM-Kunde in Tagesregime - Exit GABi- RLM-Kunde im Stundenregime - Exit GABi- SLP-Kunden analytisches Verfahren - Exit GABi- SLP-Kunden synthetisches Verfahren - Exit
          = GABi-RLMNEV GABi-RLMNEV                           | *: X
          = GABi-RLMmT GABi-RLMmT                             | *: X
          = GABi-RLMoT GABi-RLMoT                             | *: X

    SG10 D 1                                                  | 44001 44002 44013 44014 44019 44035: Muss
                                                              | 44020 44139: Kann | 44021: Soll [336] | 44112: Soll [92]
                                                              | 44142: Soll [202] ∧ [336]
      00060 CCI M 1 Netznutzung
        2 7059 N an..3
        3 C502 N
        3.1 6313 N an..3
        4 C240 R
        4.1 7037 M an..3
          = Z88 Netznutzung                                   | *: X
      00061 CAV D 1 Netznutzungsvertrag                       | *: Muss | 44020: Kann | 44021: Soll [336]
        2 C889 M
        2.1 7111 R an..3
          = Z74 Netznutzungsvertrag                           | *: X
        2.2 1131 N an..17
        2.3 3055 N an..3
        2.4 7110 R an..3
          = Z08 Direkter Vertrag zwischen Kunden und NB       | *: X
          = Z09 Vertrag zwischen Lieferanten und NB           | *: X
      00062 CAV D 1 Zahlung der Netznutzung                   | *: Muss | 44035: Soll [283]
        2 C889 M
        2.1 7111 R an..3
          = Z73 Zahlung der Netznutzung                       | *: X
        2.2 1131 N an..17
        2.3 3055 N an..3
        2.4 7110 R an..3
          = Z10 Kunde                                         | *: X [216]
          = Z11 Lieferant                                     | *: X
      00063 CAV D 1 Netznutzungsabrechnungsvariante           | @00063: Muss
        2 C889 M
        2.1 7111 R an..3
          = ZB1 Netznutzungsabrechnungsvariante               | *: X
        2.2 1131 N an..17
        2.3 3055 N an..3
        2.4 7110 R an..3
          = Z14 Arbeitspreis/Grundpreis                       | *: X
          = Z15 Arbeitspreis/Leistungspreis                   | *: X

    SG10 D 1                                                  | 44013: Muss
      00064 CCI M 1 Betriebszustand der Marktlokation
        2 7059 R an..3
          = Z42 Betriebszustand der Marktlokation             | *: X
        3 C502 N
        3.1 6313 N an..3
        4 C240 R
        4.1 7037 M an..3
          = ZB9 Marktlokation gesperrt                        | *: X
          = ZD3 Marktlokation im Regelbetrieb                 | *: X

  SG8 D 99999                                                 | 44002 44013 44014 44035: Muss
                                                              | 44112: Soll [25] ∧ [92] ∧ [530] | 44139: Kann [25]
                                                              | 44142: Soll [25] ∧ [202] ∧ [336] ∧ [530]
    00065 SEQ M 1 OBIS-Daten der Marktlokation
      2 1229 R an..3
        = Z02 OBIS-Daten der Marktlokation                    | *: X
    00066 PIA R 1 OBIS-Kennzahl der Marktlokation             | *: Muss
      2 4347 M an..3
        = 5 Produktidentifikation                             | *: X
      3 C212 M
      3.1 7140 R an..35                                       | *: X [315]
      3.2 7143 R an..3
        = SRW OBIS-Kennzahl                                   | *: X

    SG10 D 1                                                  | *: Muss [257]
      00067 CCI M 1 Wertegranularität
        2 7059 N an..3
        3 C502 N
        3.1 6313 N an..3
        4 C240 R
        4.1 7037 M an..3
          = ZE4 Wertegranularität                             | *: X
      00068 CAV R 1 Wertegranularität                         | *: Muss
        2 C889 M
        2.1 7111 R an..3
          = ZD9 Jährlich                                      | *: X
          = ZE8 Halbjährlich                                  | *: X
          = ZE9 Quartalsweise                                 | *: X
          = ZB7 Monatlich                                     | *: X

  SG8 D 99999                                                 | 44002 44013 44014 44035: Muss [2335] | 44001: Soll [127]
                                                              | 44112: Soll [25] ∧ [92] ∧ [530] | 44139: Kann [25]
                                                              | 44142: Soll [25] ∧ [202] ∧ [336]
    00069 SEQ M 1 Konzessionsabgabedaten
      2 1229 R an..3
        = Z07 Konzessionsabgabedaten                          | *: X
    00070 RFF D 1 Referenz auf die OBIS-Kennzahl der Marktlokation | @00063: Muss
      2 C506 M
      2.1 1153 M an..3
        = Z10 OBIS-Kennzahl                                   | *: X
      2.2 1154 R an..70                                       | *: X

    SG10 D 1                                                  | *: Muss
      00071 CCI M 1 Zuordnung Konzessionsabgabe
        2 7059 N an..3
        3 C502 N
        3.1 6313 N an..3
        4 C240 R
        4.1 7037 M an..3
          = Z08 Konzessionsabgabe                             | *: X
      00072 CAV R 1 Konzessionsabgabe                         | *: Muss
        2 C889 M
        2.1 7111 R an..3
          = KAS für alle konzessionsvertraglichen Sonderregelungen, die nicht in die Systematik der KAV eingegliedert sind
                                                              | *: X
          = SA Sondervertragskunden < 1 kV nach § 2 (7) und > 1 kV, Preis nach § 2 (3) (für Strom 0,11 ct/kWh und für Gas 0,03 ct/kWh)
                                                              | *: X
          = SAS Kennzeichnung, dass ein abweichender Preis für Sondervertragskunden vorliegt | *: X
          = TA Tarifkunden, für Strom § 2. (2) 1b HT bzw. ET (hohe KA) und für Gas § 2 (2) 2b | @00063: X
          = TAS Kennzeichnung, dass ein abweichender Preis für Tarifkunden vorliegt | *: X
          = TK für Gas nach KAV § 2 (2) 2a bei ausschließlicher Nutzung zum Kochen und Warmwassererzeugung | *: X
          = TKS Kennzeichnung, wenn nach KAV § 2 (2) 2a ein anderer Preis zu verwenden ist | *: X
        2.2 1131 N an..17
        2.3 3055 N an..3
        2.4 7110 D n..35                                      | *: Muss [912] ∧ [902] [128]
                                                              | 44001: Soll [912] ∧ [902] [128] ∧ [129]
        2.5 7110 D an..35                                     | *: Soll [219] | 44001: Kann

  SG8 D 1                                                     | 44001 44002 44013 44014 44035: Muss
                                                              | 44112: Soll [25] ∧ [92] | 44139: Kann [25]
                                                              | 44142: Soll [25] ∧ [202] ∧ [336]
    00073 SEQ M 1 Gemeinderabatt
      2 1229 R an..3
        = Z12 Gemeinderabatt                                  | *: X

    SG9 M 1                                                   | *: Muss
      00074 QTY M 1 Gemeinderabatt
        2 C186 M
        2.1 6063 M an..3
          = Z16 Gemeinderabatt                                | *: X
        2.2 6060 M n..35                                      | *: X [902] ∧ [930] ∧ [938]
        2.3 6411 R an..2
          = P1 Prozent                                        | *: X

  SG8 D 99999                                                 | 44002 44013 44014 44035: Muss [2284]
                                                              | 44043 44060 44168 44169: Muss [2061]
                                                              | 44112 44113: Soll [92] ∧ [345] Muss [200]
                                                              | 44139 44140: Kann [345] | 44142: Soll [202] ∧ [336]
    00075 SEQ M 1 Daten der Messlokation
      2 1229 R an..3
        = Z18 Daten der Messlokation                          | *: X
    00076 RFF D 1 Referenz auf die ID der Messlokation        | *: Muss
      2 C506 M
      2.1 1153 M an..3
        = Z19 Messlokation                                    | *: X
      2.2 1154 R an..70                                       | *: X [951]

    SG10 D 1                                                  | *: Muss | 44112 44113: Soll [92] | 44139 44140: Kann
                                                              | 44142: Soll [336] ∧ [202]
      00077 CCI M 1 Zugeordnete Marktpartner
        2 7059 N an..3
        3 C502 N
        3.1 6313 N an..3
        4 C240 R
        4.1 7037 M an..3
          = ZB3 Zugeordneter Marktpartner                     | *: X
      00078 CAV R 1 Messstellenbetreiber                      | *: Muss
        2 C889 M
        2.1 7111 R an..3
          = Z91 MSB                                           | *: X
        2.2 1131 R an..17                                     | *: X | 44043 44168: X [621] | 44169: X [622]
        2.3 3055 N an..3
        2.4 7110 D an..3
          = Z19 Auf vertraglicher Grundlage gegenüber Anschlussnutzer / Anschlussnehmer | *: X
          = Z20 In der Ausübung der Weiterverpflichtung durch den gMSB | *: X
      00079 CAV R 1 Grundzuständiger Messstellenbetreiber     | *: Muss
        2 C889 M
        2.1 7111 R an..3
          = ZF0 gMSB                                          | *: X
        2.2 1131 R an..17                                     | *: X
      00080 CAV D 1 Messstellenbetreiber Alt                  | 44168 44169: Muss | 44043: Muss [78]
        2 C889 M
        2.1 7111 R an..3
          = ZB4 MSBA                                          | *: X
        2.2 1131 R an..17                                     | *: X

    SG10 D 1                                                  | *: Muss | 44112 44113: Soll [92] Muss [200]
                                                              | 44139 44140: Kann | 44142: Soll [336] ∧ [202]
      00081 CCI M 1 Gasqualität
        2 7059 N an..3
        3 C502 N
        3.1 6313 N an..3
        4 C240 R
        4.1 7037 M an..3
          = Y02 Gasqualität                                   | *: X
      00082 CAV R 1 Gasqualität                               | *: Muss
        2 C889 M
        2.1 7111 R an..3
          = Y04 H-Gas                                         | *: X
          = Y05 L-Gas                                         | *: X

    SG10 D 1                                                  | 44043 44168 44169: Muss
      00083 CCI M 1 Betriebszustand der Messlokation
        2 7059 R an..3
          = Z32 Betriebszustand der Messlokation              | *: X
        3 C502 N
        3.1 6313 N an..3
        4 C240 R
        4.1 7037 M an..3
          = ZC1 Messlokation gesperrt und darf nicht entsperrt werden | *: X
          = ZC2 Messlokation gesperrt und darf entsperrt werden | *: X
          = ZC3 Messlokation im Regelbetrieb                  | *: X

  SG8 D 99999                                                 | 44043 44060 44168 44169: Muss
    00084 SEQ M 1 Erforderliches Messprodukt der Messlokation
      2 1229 R an..3
        = Z19 Erforderliches Produkt der Messlokation         | *: X
    00085 PIA R 1 Erforderliches Messprodukt der Messlokation | *: Muss
      2 4347 M an..3
        = 5 Produktidentifikation                             | *: X
      3 C212 M
      3.1 7140 R n..13                                        | *: X [427]
      3.2 7143 R an..3
        = Z11 Produkt                                         | *: X

  SG8 D 99999                                                 | 44001 44016 44143 44148: Kann
                                                              | 44002 44013 44014 44035: Muss [2286]
                                                              | 44043 44168 44169: Muss [78] | 44116 44117: Muss [530]
                                                              | 44145 44149: Muss [345] ∧ [530] | 44039: Muss [138]
                                                              | 44040: Muss | 44042: Muss [78] ∧ [138]
                                                              | 44060: Soll [137] | 44147: Soll [336]
    00086 SEQ M 1 Zähleinrichtungsdaten
      2 1229 R an..3
        = Z03 Zähleinrichtungsdaten                           | *: X
    00087 RFF D 1 Referenz auf die ID einer Messlokation      | @00087: Muss
      2 C506 M
      2.1 1153 M an..3
        = Z19 Messlokation                                    | *: X
      2.2 1154 D an..70                                       | *: X [951]

    SG10 D 1                                                  | *: Muss
      00088 CCI M 1 Zählertyp
        2 7059 N an..3
        3 C502 N
        3.1 6313 N an..3
        4 C240 R
        4.1 7037 M an..17
          = E13 Zählertyp                                     | *: X
      00089 CAV D 1 Zählertyp                                 | @00089: Muss
        2 C889 M
        2.1 7111 R an..3
          = NMG neue Messeinrichtung Gas nach MsbG            | *: X
          = DKZ Drehkolbengaszähler                           | *: X
          = BGZ Balgengaszähler                               | *: X
          = TRZ Turbinenradgaszähler                          | *: X
          = UGZ Ultraschallgaszähler                          | *: X
          = WGZ Wirbelgaszähler                               | *: X
          = EHZ elektronischer Haushaltszähler                | *: X
          = IVA Individuelle Abstimmung (Sonderausstattung)   | *: X
        2.2 1131 N an..17
      00090 CAV D 1 Zählergröße                               | @00089: Muss
        2 C889 M
        2.1 7111 N an..3
        2.2 1131 N an..17
        2.3 3055 N an..3
        2.4 7110 R an..35
          = G10 Gaszähler G10                                 | *: X
          = G100 Gaszähler G100                               | *: X
          = G1000 Gaszähler G1000                             | *: X
          = G10000 Gaszähler G10000                           | *: X
          = G12500 Gaszähler G12500                           | *: X
          = G16 Gaszähler G16                                 | *: X
          = G160 Gaszähler G160                               | *: X
          = G1600 Gaszähler G1600                             | *: X
          = G16000 Gaszähler G16000                           | *: X
          = G2.5 Gaszähler G2.5                               | *: X
          = G25 Gaszähler G25                                 | *: X
          = G250 Gaszähler G250                               | *: X
          = G2500 Gaszähler G2500                             | *: X
          = G350 Gaszähler G350                               | *: X
          = G4 Gaszähler G4                                   | *: X
          = G40 Gaszähler G40                                 | *: X
          = G400 Gaszähler G400                               | *: X
          = G4000 Gaszähler G4000                             | *: X
          = G6 Gaszähler G6                                   | *: X
          = G65 Gaszähler G65                                 | *: X
          = G650 Gaszähler G650                               | *: X
          = G6500 Gaszähler G6500                             | *: X
      00091 CAV R 1 Identifikation / Nummer des Gerätes       | *: Muss
        2 C889 M
        2.1 7111 R an..3
          = Z30 Gerätenummer                                  | *: X
        2.2 1131 N an..17
        2.3 3055 N an..3
        2.4 7110 R an..35                                     | *: X
        2.5 7110 D an..35
      00092 CAV D 1 Art der Volumenerfassung                  | @00092: Soll [166]
        2 C889 M
        2.1 7111 R an..3
          = ZC0 Art der Volumenerfassung                      | *: X
        2.2 1131 N an..17
        2.3 3055 N an..3
        2.4 7110 R an..3
          = Z16 Hochfrequenzsonde                             | *: X

    SG10 D 1                                                  | @00092: Muss
      00093 CCI M 1 Befestigungsart Zähleinrichtung
        2 7059 N an..3
        3 C502 N
        3.1 6313 N an..3
        4 C240 R
        4.1 7037 M an..3
          = Z28 Befestigungsart Zähleinrichtung               | *: X
      00094 CAV R 1 Befestigungsart Zähleinrichtung           | *: Muss
        2 C889 M
        2.1 7111 R an..3
          = Z31 Einstutzen-Zähler                             | *: X
          = Z32 Zweistutzen-Zähler                            | *: X

    SG10 D 1                                                  | @00089: Muss
      00095 CCI M 1 Messwerterfassung an der Zähleinrichtung
        2 7059 N an..3
        3 C502 N
        3.1 6313 N an..3
        4 C240 R
        4.1 7037 M an..3
          = E12 Messwerterfassung an der Zähleinrichtung      | *: X
      00096 CAV R 1 Messwerterfassung an der Zähleinrichtung  | *: Muss
        2 C889 M
        2.1 7111 R an..3
          = AMR fernauslesbare Zähler                         | *: X
          = MMR manuell ausgelesene Zähler                    | *: X

  SG8 D 99999                                                 | @00097: Soll [130] | 44116 44117: Soll [133] ∧ [530]
                                                              | 44143 44148: Kann [345]
                                                              | 44145 44149: Soll [133] ∧ [345] ∧ [530]
                                                              | 44147: Soll [336] ∧ [345]
    00097 SEQ M 1 Messdatenregistriergerätedaten
      2 1229 R an..3
        = Z50 Messdatenregistriergerätedaten                  | *: X
    00098 RFF D 9 Referenz auf die ID einer Messlokation      | @00097: Muss
      2 C506 M
      2.1 1153 M an..3
        = Z19 Messlokation                                    | *: X
      2.2 1154 R an..70                                       | *: X [951]

    SG10 R 1                                                  | *: Muss
      00099 CCI M 1 Messdatenregistriergerät
        2 7059 N an..3
        3 C502 N
        3.1 6313 N an..3
        4 C240 R
        4.1 7037 M an..17
          = E13 Zählertyp                                     | *: X
      00100 CAV R 1 Identifikation / Nummer des Gerätes       | *: Muss
        2 C889 M
        2.1 7111 R an..3
          = Z30 Gerätenummer                                  | *: X
        2.2 1131 N an..17
        2.3 3055 N an..3
        2.4 7110 R an..35                                     | *: X
        2.5 7110 D an..35
      00101 CAV D 1 Art der Volumenerfassung                  | @00092: Soll [166]
        2 C889 M
        2.1 7111 R an..3
          = ZC0 Art der Volumenerfassung                      | *: X
        2.2 1131 N an..17
        2.3 3055 N an..3
        2.4 7110 R an..3
          = Z16 Hochfrequenzsonde                             | *: X

  SG8 D 99999                                                 | @00097: Soll [130] | 44116 44117: Soll [133] ∧ [530]
                                                              | 44143 44148: Kann [345]
                                                              | 44145 44149: Soll [133] ∧ [345] ∧ [530]
                                                              | 44147: Soll [336] ∧ [345]
    00102 SEQ M 1 Mengenumwerterdaten
      2 1229 R an..3
        = Z09 Mengenumwerter-Daten                            | *: X
    00103 RFF D 9 Referenz auf die Gerätenummer               | *: Muss
      2 C506 M
      2.1 1153 M an..3
        = MG Gerätenummer des Zählers                         | *: X
      2.2 1154 R an..70                                       | *: X

    SG10 D 1                                                  | *: Muss
      00104 CCI M 1 Mengenumwerter
        2 7059 N an..3
        3 C502 N
        3.1 6313 N an..3
        4 C240 R
        4.1 7037 M an..3
          = Z64 Mengenumwerter                                | *: X
      00105 CAV R 1 Identifikation / Nummer des Gerätes       | *: Muss
        2 C889 M
        2.1 7111 R an..3
          = Z30 Gerätenummer                                  | *: X
        2.2 1131 N an..17
        2.3 3055 N an..3
        2.4 7110 R an..35                                     | *: X
        2.5 7110 D an..35
      00106 CAV D 1 Mengenumwertertyp                         | *: Muss
        2 C889 M
        2.1 7111 R an..3
          = DMU Dichtemengenumwerter                          | *: X
          = TMU Temperaturmengenumwerter                      | *: X
          = ZMU Zustandsmengenumwerter                        | *: X
      00107 CAV D 2 Art der Volumenerfassung                  | @00092: Soll [166]
        2 C889 M
        2.1 7111 R an..3
          = ZC0 Art der Volumenerfassung                      | *: X
        2.2 1131 N an..17
        2.3 3055 N an..3
        2.4 7110 R an..3
          = Z17 Kennlinienkorrektur                           | *: X
          = Z18 Schleichmengenunterdrückung                   | *: X

  SG8 D 99999                                                 | @00097: Muss [2287] ∨ [2353] | 44143 44148: Kann
                                                              | 44145 44149: Muss [345] ∧ [530] ∧ ([2287] ∨ [2353])
                                                              | 44116: Muss [530] ∧ ([2287] ∨ [2353])
                                                              | 44117: Muss [530] ∧ [654] ∧ ([2287] ∨ [2353])
                                                              | 44147: Soll [336]
    00108 SEQ M 1 OBIS-Daten der Zähleinrichtung / Mengenumwerter
      2 1229 R an..3
        = Z20 OBIS-Daten der Zähleinrichtung                  | *: X
    00109 RFF D 1 Referenz auf die Gerätenummer               | *: Muss [655] | 44043 44168 44169: Muss [78] ∧ [655]
      2 C506 M
      2.1 1153 M an..3
        = MG Gerätenummer des Zählers                         | *: X [442]
        = Z11 Gerätenummer des Mengenumwerters                | *: X
      2.2 1154 R an..70                                       | *: X
    00110 RFF D 1 Referenz auf die ID einer Messlokation      | *: Muss | 44043 44168 44169: Muss [78]
      2 C506 M
      2.1 1153 M an..3
        = Z19 Messlokation                                    | *: X
      2.2 1154 R an..70                                       | *: X [951]
    00111 PIA R 1 OBIS-Kennzahl der Zähleinrichtung / Mengenumwerter | *: Muss
      2 4347 M an..3
        = 5 Produktidentifikation                             | *: X
      3 C212 M
      3.1 7140 R an..35                                       | *: X [324]
      3.2 7143 R an..3
        = SRW OBIS-Kennzahl                                   | *: X

    SG10 D 1                                                  | *: Muss [274]
      00112 CCI M 1 Wertegranularität
        2 7059 N an..3
        3 C502 N
        3.1 6313 N an..3
        4 C240 R
        4.1 7037 M an..3
          = ZE4 Wertegranularität                             | *: X
      00113 CAV R 1 Wertegranularität                         | *: Muss
        2 C889 M
        2.1 7111 R an..3
          = ZD9 Jährlich                                      | *: X
          = ZE8 Halbjährlich                                  | *: X
          = ZE9 Quartalsweise                                 | *: X
          = ZB7 Monatlich                                     | *: X

    SG10 D 1                                                  | *: Muss [274] | 44147: Soll [336]
      00114 CCI M 1 Vor- und Nachkommastellen des Zählwerks
        2 7059 R an..3
          = 11 Produkt                                        | *: X
        3 C502 N
        3.1 6313 N an..3
        4 C240 R
        4.1 7037 M an..3
          = Z33 Vor- und Nachkommastellen des Zählwerkes      | *: X
      00115 CAV R 1 Vor- und Nachkommastellen des Zählwerks   | *: Muss
        2 C889 M
        2.1 7111 N an..3
        2.2 1131 N an..17
        2.3 3055 N an..3
        2.4 7110 R n..35                                      | *: X
        2.5 7110 R n..35                                      | *: X

    SG10 D 1                                                  | @00116: Muss [123] ∧ [274]
                                                              | 44145: Muss [4] ∧ [123] ∧ [274] | 44147: Soll [336]
      00116 CCI M 1 Bezeichnung des Zählwerks auf dem Gerät
        2 7059 N an..3
        3 C502 N
        3.1 6313 N an..3
        4 C240 R
        4.1 7037 M an..3
          = Z63 Lokale Kennzeichnung zu Kontrollzwecken       | *: X
        4.2 1131 N an..17
        4.3 3055 N an..3
        4.4 7036 R an..35                                     | *: X

  SG8 D 99999                                                 | @00097: Muss [2119] Soll [130]
                                                              | 44116 44117: Muss [2119] Soll [133] ∧ [530]
                                                              | 44143 44148: Kann [345]
                                                              | 44145: Muss [2119] Soll [4] ∧ [133] ∧ [345] ∧ [530]
                                                              | 44147: Soll [336] ∧ [345]
                                                              | 44149: Muss [2119] Soll [133] ∧ [345] ∧ [530]
    00117 SEQ M 1 Kommunikationseinrichtungsdaten
      2 1229 R an..3
        = Z05 Kommunikationseinrichtungsdaten                 | *: X
    00118 RFF D 9 Referenz auf die Gerätenummer               | *: Muss
      2 C506 M
      2.1 1153 M an..3
        = MG Gerätenummer des Zählers                         | *: X
      2.2 1154 R an..70                                       | *: X

    SG10 D 1                                                  | *: Muss
      00119 CCI M 1 Kommunikationseinrichtung
        2 7059 N an..3
        3 C502 N
        3.1 6313 N an..3
        4 C240 R
        4.1 7037 M an..3
          = Z26 Kommunikationseinrichtung                     | *: X
      00120 CAV R 1 Identifikation / Nummer des Gerätes       | *: Muss
        2 C889 M
        2.1 7111 R an..3
          = Z30 Gerätenummer                                  | *: X
        2.2 1131 N an..17
        2.3 3055 N an..3
        2.4 7110 R an..35                                     | *: X
        2.5 7110 D an..35
      00121 CAV D 1 Kommunikationseinrichtungstyp             | *: Muss
        2 C889 M
        2.1 7111 R an..3
          = GSM GSM/GPRS/UMTS-Kom.-Einr.                      | *: X
          = ETH Ethernet-Kom.-Einricht. LAN/WLAN              | *: X
          = PLC PLC-Kom.-Einrichtung                          | *: X
          = PST Festnetz-Kom.-Einricht. TAE                   | *: X
          = DSL DSL-Kom.Einr.                                 | *: X
          = LTE LTE-Kom.-Einr.                                | *: X

  SG8 D 99999                                                 | @00122: Soll [130] | 44143 44148: Kann
                                                              | 44147: Soll [336]
    00122 SEQ M 1 Smartmeter-Gateway
      2 1229 R an..3
        = Z13 Smartmeter-Gateway                              | *: X

    SG10 R 1                                                  | *: Muss
      00123 CCI M 1 Smartmeter-Gateway
        2 7059 N an..3
        3 C502 N
        3.1 6313 N an..3
        4 C240 R
        4.1 7037 M an..3
          = Z75 Smartmeter-Gateway                            | *: X
      00124 CAV R 1 Identifikation / Nummer des Gerätes       | *: Muss
        2 C889 M
        2.1 7111 R an..3
          = Z30 Gerätenummer                                  | *: X
        2.2 1131 N an..17
        2.3 3055 N an..3
        2.4 7110 R an..35                                     | *: X [952]

  SG8 D 1                                                     | @00125: Muss [106] | 44001 44020: Kann
                                                              | 44021: Soll [336] | 44104: Muss [9] ∧ [106]
    00125 SEQ M 1 Lastprofildaten
      2 1229 R an..3
        = Z35 Lastprofildaten                                 | *: X

    SG10 R 1                                                  | *: Muss
      00126 CCI M 1 Lastprofil
        2 7059 R an..3
          = Z12 Lastprofil                                    | *: X
        3 C502 N
        3.1 6313 N an..3
        4 C240 R
        4.1 7037 M an..3
          = E01 synthetisches Verfahren                       | *: X
          = Z10 analytisches Verfahren                        | *: X
      00127 CAV R 1 Lastprofil                                | *: Muss
        2 C889 M
        2.1 7111 R an..3                                      | *: X
        2.2 1131 N an..17
        2.3 3055 R an..3
          = 89 Vergeben vom Händler (hier Netzbetreiber)      | *: X
          = 293 DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.) | *: X

    SG10 D 1                                                  | @00128: Muss
      00128 CCI M 1 Klimazone / Temperaturmessstelle
        2 7059 R an..3
          = Z99 Messstelle des Tagesparameters (derzeit ist nur die Temperatur ein erlaubter Tagesparameter) | *: X
          = ZA0 Klimazone des Tagesparameters (derzeit ist Tagesparameter) | *: X
        3 C502 N
        3.1 6313 N an..3
        4 C240 R
        4.1 7037 R an..17                                     | *: X
        4.2 1131 D an..17                                     | *: X [58]
        4.3 3055 R an..3
          = 89 Vergeben vom Händler (hier Netzbetreiber)      | *: X
          = 293 DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.) | *: X

  SG8 D 1
    00129 SEQ M 1 Daten der Deklarationsliste
      2 1229 R an..3
        = Z26 Daten der Deklarationsliste

    SG10 R 1
      00130 CCI M 1 Bilanzkreis
        2 7059 R an..3
          = Z19 Bilanzkreis
        3 C502 N
        3.1 6313 N an..3
        4 C240 R
        4.1 7037 R an..17

    SG10 R 1
      00131 CCI M 1 Fallgruppenzuordnung
        2 7059 N an..3
        3 C502 N
        3.1 6313 N an..3
        4 C240 R
        4.1 7037 M an..3
          = Z17 Fallgruppenzuordnung nach GABi Gas
        4.2 1131 R an..17

  SG12 D 1                                                    | 44001 44017: Muss | 44002 44010: Muss [572]
                                                              | 44013 44014: Muss [203] Soll [165] | 44020 44137: Kann
                                                              | 44016: Muss [333] | 44019: Soll [166]
                                                              | 44021: Soll [336] | 44035: Soll [283] | 44109: Soll [92]
                                                              | 44138: Soll [202] ∧ [336]
    00132 NAD M 1 Kunde des Lieferanten
      2 3035 M an..3
        = Z09 Kunde des LF                                    | *: X
      3 C082 N
      3.1 3039 N an..35
      4 C058 N
      4.1 3124 N an..35
      5 C080 R
      5.1 3036 M an..70                                       | *: X
      5.2 3036 D an..70                                       | *: K
      5.3 3036 D an..70                                       | *: K
      5.4 3036 D an..70                                       | *: K
      5.5 3036 D an..70                                       | *: K
      5.6 3045 R an..3
        = Z01 Struktur von Personennamen                      | *: X
        = Z02 Struktur der Firmenbezeichnung                  | *: X
    00133 RFF D 1 Kundennummer beim Lieferanten               | 44001 44035 44109 44137 44138: Kann | 44002: Soll [147]
      2 C506 M
      2.1 1153 M an..3
        = AVC Kundennummer beim Lieferanten                   | *: X
      2.2 1154 R an..70                                       | *: X
    00134 RFF D 1 Kundennummer beim Altlieferant              | 44016 44017: Kann | 44001: Soll [165]
      2 C506 M
      2.1 1153 M an..3
        = Z01 Kundennummer beim Altlieferanten                | *: X
      2.2 1154 R an..70                                       | *: X

  SG12 D 99                                                   | 44001: Muss [556] ∧ [559] | 44002: Muss
                                                              | 44013: Muss [213] ∧ [559] | 44014: Muss [213]
                                                              | 44109: Soll [92] | 44137: Kann
                                                              | 44138: Soll [202] ∧ [336]
    00135 NAD M 1 Korrespondenzanschrift des Kunden des Lieferanten
      2 3035 M an..3
        = Z04 Korrespondenzanschrift des Kunden des LF        | *: X
      3 C082 N
      3.1 3039 N an..35
      4 C058 N
      4.1 3124 N an..35
      5 C080 R
      5.1 3036 M an..70                                       | *: X
      5.2 3036 D an..70                                       | *: K
      5.3 3036 D an..70                                       | *: K
      5.4 3036 D an..70                                       | *: K
      5.5 3036 D an..70                                       | *: K
      5.6 3045 R an..3
        = Z01 Struktur von Personennamen                      | *: X
        = Z02 Struktur der Firmenbezeichnung                  | *: X
      6 C059 R
      6.1 3042 M an..35                                       | *: X
      6.2 3042 D an..35                                       | *: K
      6.3 3042 D an..35                                       | *: K
      6.4 3042 D an..35                                       | *: K
      7 3164 R an..35                                         | *: X
      8 C819 N
      8.1 3229 N an..9
      9 3251 D an..17                                         | *: M [268] S [166]
      10 3207 R an..3                                         | *: X

  SG12 D 1                                                    | 44039 44040 44042 44043 44169: Muss | 44159: Soll [92]
                                                              | 44166: Kann | 44167: Soll [202] ∧ [336]
                                                              | 44168: Muss [576]
    00136 NAD M 1 Kunde des Messstellenbetreibers
      2 3035 M an..3
        = Z07 Kunde des MSB                                   | *: X
      3 C082 N
      3.1 3039 N an..35
      4 C058 N
      4.1 3124 N an..35
      5 C080 R
      5.1 3036 M an..70                                       | *: X
      5.2 3036 D an..70                                       | *: K
      5.3 3036 D an..70                                       | *: K
      5.4 3036 D an..70                                       | *: K
      5.5 3036 D an..70                                       | *: K
      5.6 3045 R an..3
        = Z01 Struktur von Personennamen                      | *: X
        = Z02 Struktur der Firmenbezeichnung                  | *: X

  SG12 D 1                                                    | 44042 44043 44169: Muss | 44159: Soll [92] | 44166: Kann
                                                              | 44167: Soll [202] ∧ [336] | 44168: Muss [576]
    00137 NAD M 1 Korrespondenzanschrift des Kunden des Messstellenbetreibers
      2 3035 M an..3
        = Z08 Korrespondenzanschrift des Kunden des MSB       | *: X
      3 C082 N
      3.1 3039 N an..35
      4 C058 N
      4.1 3124 N an..35
      5 C080 R
      5.1 3036 M an..70                                       | *: X
      5.2 3036 D an..70                                       | *: K
      5.3 3036 D an..70                                       | *: K
      5.4 3036 D an..70                                       | *: K
      5.5 3036 D an..70                                       | *: K
      5.6 3045 R an..3
        = Z01 Struktur von Personennamen                      | *: X
        = Z02 Struktur der Firmenbezeichnung                  | *: X
      6 C059 R
      6.1 3042 M an..35                                       | *: X
      6.2 3042 D an..35                                       | *: K
      6.3 3042 D an..35                                       | *: K
      6.4 3042 D an..35                                       | *: K
      7 3164 R an..35                                         | *: X
      8 C819 N
      8.1 3229 N an..9
      9 3251 D an..17                                         | *: M [268] S [166]
      10 3207 R an..3                                         | *: X

  SG12 D 1                                                    | 44139 44140 44142: Kann [558] | 44013 44168: Kann
                                                              | 44112 44113: Kann [92] ∧ [558]
    00138 NAD M 1 Kunde des Netzbetreibers
      2 3035 M an..3
        = Z25 Kunde des NB                                    | *: X
      3 C082 N
      3.1 3039 N an..35
      4 C058 N
      4.1 3124 N an..35
      5 C080 R
      5.1 3036 M an..70                                       | *: X
      5.2 3036 D an..70                                       | *: K
      5.3 3036 D an..70                                       | *: K
      5.4 3036 D an..70                                       | *: K
      5.5 3036 D an..70                                       | *: K
      5.6 3045 R an..3
        = Z01 Struktur von Personennamen                      | *: X
        = Z02 Struktur der Firmenbezeichnung                  | *: X

  SG12 D 1                                                    | 44139 44140 44142: Kann [558] | 44013 44168: Kann
                                                              | 44112 44113: Kann [92] ∧ [558]
    00139 NAD M 1 Korrespondenzanschrift des Kunde des Netzbetreibers
      2 3035 M an..3
        = Z26 Korrespondenzanschrift des Kunden des NB        | *: X
      3 C082 N
      3.1 3039 N an..35
      4 C058 N
      4.1 3124 N an..35
      5 C080 R
      5.1 3036 M an..70                                       | *: X
      5.2 3036 D an..70                                       | *: K
      5.3 3036 D an..70                                       | *: K
      5.4 3036 D an..70                                       | *: K
      5.5 3036 D an..70                                       | *: K
      5.6 3045 R an..3
        = Z01 Struktur von Personennamen                      | *: X
        = Z02 Struktur der Firmenbezeichnung                  | *: X
      6 C059 R
      6.1 3042 M an..35                                       | *: X
      6.2 3042 D an..35                                       | *: K
      6.3 3042 D an..35                                       | *: K
      6.4 3042 D an..35                                       | *: K
      7 3164 R an..35                                         | *: X
      8 C819 N
      8.1 3229 N an..9
      9 3251 D an..17                                         | *: M [268] S [166]
      10 3207 R an..3                                         | *: X

  SG12 D 1                                                    | 44139 44140 44142: Kann [558]
                                                              | 44112 44113: Kann [92] ∧ [558] | 44013: Kann
    00140 NAD M 1 Netzanschlusseigentümer
      2 3035 M an..3
        = EO Anschlussnehmer                                  | *: X
      3 C082 N
      3.1 3039 N an..35
      4 C058 N
      4.1 3124 N an..35
      5 C080 R
      5.1 3036 M an..70                                       | *: X
      5.2 3036 D an..70                                       | *: K
      5.3 3036 D an..70                                       | *: K
      5.4 3036 D an..70                                       | *: K
      5.5 3036 D an..70                                       | *: K
      5.6 3045 R an..3
        = Z01 Struktur von Personennamen                      | *: X
        = Z02 Struktur der Firmenbezeichnung                  | *: X
      6 C059 R
      6.1 3042 M an..35                                       | *: X
      6.2 3042 D an..35                                       | *: K
      6.3 3042 D an..35                                       | *: K
      6.4 3042 D an..35                                       | *: K
      7 3164 R an..35                                         | *: X
      8 C819 N
      8.1 3229 N an..9
      9 3251 D an..17                                         | *: M [268] S [166]
      10 3207 R an..3                                         | *: Muss

  SG12 D 1                                                    | 44139 44140 44142: Kann [558]
                                                              | 44112 44113: Kann [92] ∧ [558] | 44013: Kann
    00141 NAD M 1 Hausverwalter
      2 3035 M an..3
        = DDO Location manager                                | *: X
      3 C082 N
      3.1 3039 N an..35
      4 C058 N
      4.1 3124 N an..35
      5 C080 R
      5.1 3036 M an..70                                       | *: X
      5.2 3036 D an..70                                       | *: K
      5.3 3036 D an..70                                       | *: K
      5.4 3036 D an..70                                       | *: K
      5.5 3036 D an..70                                       | *: K
      5.6 3045 R an..3
        = Z01 Struktur von Personennamen                      | *: X
        = Z02 Struktur der Firmenbezeichnung                  | *: X
      6 C059 R
      6.1 3042 M an..35                                       | *: X
      6.2 3042 D an..35                                       | *: K
      6.3 3042 D an..35                                       | *: K
      6.4 3042 D an..35                                       | *: K
      7 3164 R an..35                                         | *: X
      8 C819 N
      8.1 3229 N an..9
      9 3251 D an..17                                         | *: M [268] S [166]
      10 3207 R an..3                                         | *: Muss

  SG12 D 99                                                   | 44101 44102 44103 44104: Muss [570]
                                                              | 44003: Muss ([84] ∧ [566]) ⊻ ([367] ∧ [643])
                                                              | 44010: Muss [567] | 44036: Muss [566]
                                                              | 44038: Muss [571]
    00142 NAD M 1 Beteiligter Marktpartner MP-ID
      2 3035 M an..3
        = VY andere zugehörige Partei                         | *: X
      3 C082 R
      3.1 3039 M an..35                                       | *: X
      3.2 1131 N an..17
      3.3 3055 R an..3
        = 9 GS1                                               | *: X
        = 332 DE, DVGW Service & Consult GmbH                 | *: X

  SG12 D 1                                                    | 44002 44013 44014 44017 44019 44035: Muss
                                                              | 44020 44139: Kann | 44001: Soll [165]
                                                              | 44016: Muss [333] | 44021: Soll [336] | 44112: Soll [92]
                                                              | 44142: Soll [202] ∧ [336]
    00143 NAD M 1 Marktlokationsanschrift
      2 3035 M an..3
        = DP Lieferanschrift                                  | *: X
      3 C082 N
      3.1 3039 N an..35
      4 C058 D
      4.1 3124 M an..35                                       | *: K
      4.2 3124 D an..35                                       | *: K
      4.3 3124 D an..35                                       | *: K
      4.4 3124 D an..35                                       | *: K
      4.5 3124 D an..35                                       | *: K
      5 C080 N
      5.1 3036 N an..70
      6 C059 D
      6.1 3042 M an..35                                       | *: S [166] M [212] | 44001 44016: S [165] M [212]
      6.2 3042 D an..35                                       | *: K
      6.3 3042 D an..35                                       | *: K
      6.4 3042 D an..35                                       | *: K
      7 3164 R an..35                                         | *: X
      8 C819 N
      8.1 3229 N an..9
      9 3251 R an..17                                         | *: X
      10 3207 R an..3                                         | *: X

  SG12 D 1                                                    | 44040 44043 44060 44168 44169: Muss
                                                              | 44039 44042: Soll [165] | 44159: Soll [92] | 44166: Kann
                                                              | 44167: Soll [202] ∧ [336]
    00144 NAD M 1 Messlokationsadresse
      2 3035 M an..3
        = Z03 Messlokationsadresse                            | *: X
      3 C082 N
      3.1 3039 N an..35
      4 C058 D
      4.1 3124 M an..35                                       | *: K
      4.2 3124 D an..35                                       | *: K
      4.3 3124 D an..35                                       | *: K
      4.4 3124 D an..35                                       | *: K
      4.5 3124 D an..35                                       | *: K
      5 C080 N
      5.1 3036 N an..70
      6 C059 D
      6.1 3042 M an..35                                       | *: S [166] M [212]
      6.2 3042 D an..35                                       | *: K
      6.3 3042 D an..35                                       | *: K
      6.4 3042 D an..35                                       | *: K
      7 3164 R an..35                                         | *: X
      8 C819 N
      8.1 3229 N an..9
      9 3251 R an..17                                         | *: X
      10 3207 R an..3                                         | *: X

  SG12 D 9                                                    | 44002 44042 44043 44168 44169: Muss
                                                              | 44159 44160: Soll [92] | 44162 44166: Kann [345]
                                                              | 44001: Muss [560] | 44013: Muss [213] ∧ [560] ∧ [573]
                                                              | 44014: Muss [213] | 44163: Muss [345]
                                                              | 44165: Soll [336] ∧ [345] | 44167: Muss [202] ∧ [345]
    00145 NAD M 1 Name und Adresse für die Ablesekarte
      2 3035 M an..3
        = Z05 Name und Adresse für die Ablesekarte            | *: X
      3 C082 N
      3.1 3039 N an..35
      4 C058 N
      4.1 3124 N an..35
      5 C080 R
      5.1 3036 M an..70                                       | *: X
      5.2 3036 D an..70                                       | *: K
      5.3 3036 D an..70                                       | *: K
      5.4 3036 D an..70                                       | *: K
      5.5 3036 D an..70                                       | *: K
      5.6 3045 R an..3
        = Z01 Struktur von Personennamen                      | *: X
        = Z02 Struktur der Firmenbezeichnung                  | *: X
      6 C059 R
      6.1 3042 M an..35                                       | *: X
      6.2 3042 D an..35                                       | *: K
      6.3 3042 D an..35                                       | *: K
      6.4 3042 D an..35                                       | *: K
      7 3164 R an..35                                         | *: X
      8 C819 N
      8.1 3229 N an..9
      9 3251 D an..17                                         | *: M [268] S [166]
      10 3207 R an..3                                         | *: X
    00146 RFF D 9 Referenz auf die ID einer Messlokation      | *: Muss | 44001 44042: Kann
      2 C506 M
      2.1 1153 M an..3
        = Z19 Messlokation                                    | *: X
      2.2 1154 R an..70                                       | *: X [951]
