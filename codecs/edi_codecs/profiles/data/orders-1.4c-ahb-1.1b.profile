# Written by `edi-adapter import`. Do not edit it: what is written by hand belongs in the type's overlay.
# 00095 PIA has the status R in the MIG, but use case 17011 does not always demand it, so it is read as D.

[profile]
message: ORDERS:D:09B:UN:1.4c
source: BDEW, ORDERS MIG 1.4c and AHB 1.1b (2026-04-01)
in force: 2026-10-01..
fields: overlay

[use cases]
17001 Bestellung Geräteübernahme
17002 Weiterverpflichtung MSBA
17004 Anforderung Messwerte
17005 Bestellung Rechnungsabwicklung MSB über LF
17006 Beendigung Rechnungsabwicklung MSB über LF
17007 Bestellung von Werten für ESA
17008 Abbestellung von Werten für ESA
17009 Anzeige Gerätewechselabsicht
17011 Bestellung eines Angebots Änderung Technik
17101 Anfrage Stammdaten Marktlokation
17102 Anfrage Werte
17103 Anfrage Brennwert und Zustandszahl
17104 Anfrage vom MSB Gas
17110 Anforderung Allokationsliste
17113 Meldung einer Reklamation von Werten
17115 Sperrauftrag
17116 Anfrage Sperrung
17117 Entsperrauftrag
17118 Bestellung Konfigurationsänderung
17120 Bestellung Änderung Prognosegrundlage
17121 Bestellung Änderung
17122 Reklamation einer Definition
17123 Bestellung Änderung Zählzeitdefinition
17126 Anfrage Stammdaten Messlokation
17128 Reklamation einer Konfiguration
17129 Bestellung Beendigung einer Konfiguration
17130 Bestellung Änderung einer Konfiguration
17131 Bestellung eines Angebots einer Konfiguration
17132 Anfrage Stammdaten
17133 Bestellung Änderung Abrechnungsdaten
17134 Einrichtung Konfiguration aufgrund Zuordnung LF von NB an MSB
17135 Einrichtung Konfiguration aufgrund Zuordnung LF von MSB an MSB
17201 Anforderung normierter Profile/Profilscharen
17202 Anforderung Lieferantenclearingliste
17203 Anforderung Bilanzkreiszuordnungsliste
17204 Anforderung Clearingliste BAS
17205 Anforderung Clearingliste DZR
17206 Anforderung Bilanzierungsgebietsclearingliste
17207 Ab-/Bestellung BK-SZR auf Aggregationsebene RZ
17208 Anforderung Clearingliste ÜNB-DZR
17209 Anforderung Ausfallarbeit
17210 Anforderung Lieferantenausfallarbeitsclearingliste
17211 Reklamation Profile bzw. Profilscharen
17301 Anforderung Abo

[sets]
@00004: 17001 17005 17006 17007 17008 17009 17116 17118 17120 17121 17123 17129 17134 17135 17207 17301
@00009: 17005 17006 17007 17008 17110 17201 17202 17203 17204 17205 17206 17207 17208 17210 17301
@00009.1: 17005 17007 17110 17201 17202 17203 17206 17207 17210 17301
@00009.2: 17006 17008 17110 17201 17202 17203 17206 17207 17210 17301
@00009.3: 17007 17202 17203 17204 17205 17206 17208 17210
@00023: 17001 17002 17004 17009 17102 17115 17116 17117 17126
@00023.1: 17001 17002 17004 17005 17006 17007 17008 17009 17011 17102 17113 17115 17116 17117 17118 17120 17121 17122
@00023.1: 17123 17126 17128 17129 17130 17131 17132 17133 17134 17135 17201 17202 17203 17204 17205 17206 17207 17208
@00023.1: 17209 17210 17211
@00023.2: 17001 17002 17004 17009 17101 17102 17103 17104 17110 17115 17116 17117 17126
@00026: 17001 17002 17004 17009 17102 17115 17116 17117
@00026.1: 17001 17002 17004 17005 17006 17007 17008 17009 17011 17102 17104 17113 17115 17116 17117 17118 17120 17121
@00026.1: 17122 17123 17128 17129 17130 17131 17132 17133 17134 17135 17201 17202 17203 17204 17205 17206 17207 17208
@00026.1: 17209 17210 17211 17301
@00026.2: 17001 17002 17004 17009 17101 17102 17103 17110 17115 17116 17117 17126
@00028: 17002 17004 17005 17006 17009 17102 17103 17113 17115 17116 17117 17118 17120 17121 17123 17130 17132 17133
@00028: 17134 17135 17209 17301
@00052: 17004 17102 17103 17120 17122 17201 17202 17203 17204 17205 17206 17207 17208 17209 17210

[wordings]
1:68bf0a 2:839424 6:cb0fde 7:992c0e 9:847159 12:5542cd 13:6c6911 15:3812b9 18:828cb6 19:3d14a8 21:c94153 23:bf968c
24:1a8d2b 26:2fff86 27:97ab44 28:8545ee 29:b6f0ac 33:4b2d6b 34:c666b8 36:f2f88f 38:03dbe2 45:b14b0d 46:43d04c 47:486dd9
51:69d64c 54:3ed826 55:6281bd 56:149c3a 57:30b10f 60:7c3464 61:31ed8d 62:4187c8 63:d578e7 64:166872 65:a1c086 67:a519a4
68:fe1d7c 69:4edca7 70:734a9d 75:75b3f3 76:d323c4 77:0e3e22 86:e96d33 87:ba4795 93:d2d3c3 94:0b71a4 95:06c8d0 96:70e75e
97:1c43bf 99:1f3fb2 100:29cba5 101:44be73 102:d97b0c 103:95bd69 104:1794a9 105:b523a4 106:8a6cd7 107:21bb39 108:8d2eea
109:ce93e3 110:29e86e 113:7141c7 114:96133a 115:6cc14f 117:7ba3e2 118:51e347 119:62db59 120:5b9634 121:bf1e76 122:854fba
123:149c3a 124:1a9806 125:8e0b9d 126:b3bd44 127:185e21 128:1bec7d 129:079029 130:92b1af 131:bd6655 132:429c5c 133:7ece3e
134:34f36a 135:ee20ea 136:0b7f97 137:0ae075 138:82c446 139:47ddfe 140:04adad 141:7cff53 142:f4641e 143:7ece3e 147:390ecb
148:c51799 152:7ac1cf 153:4eeff9 155:872bb9 156:3e4131 157:1bf07b 158:88f9d6 159:b8cf0c 160:b7e030 161:204055 162:ae04fd
163:efe5be 164:2f9e28 165:aadab0 166:8ccc87 167:57e942 168:e19e7e 169:1d2ae6 170:e25315 171:b0f94c 172:1842a2 173:524e4f
174:b873f2 175:af0b1f 176:c69ff4 177:2bc2f4 178:637245 179:ab0b8b 180:d5531a 181:28e084 182:948a63 183:217d22 184:b5cc53
185:a92c1d 196:67d1b3 197:709dd3 198:943143 199:94afd1 200:631e18 201:a028b5 202:f38a15 203:a284df 492:e7df09 493:f144ce
494:9985c9 495:220cf3 903:efded8 906:fc8e08 911:af7e61 914:b3407e 922:33cf0c 930:ac0be2 931:767702 939:c4eee6 940:113b2e
950:90e101 951:5bbe55 955:d24574 960:16d279 961:89911e 962:d2508c 967:c76a91 2001:f5a9e3 2002:29e8a9 2003:d230a1
2004:f419fd 2005:c2adc4 2006:3f1149 2007:b05aaa 2050:f0a2e9 2060:3365f4 2061:dfb64c 2062:0e012f 2063:ca22d5 2064:58b2c6
2065:ed488b 2066:153c66 2088:def925 2089:d64ffa 2090:2a9ab9 2092:a5dad8 2094:ee85d4 2095:7fd654 2096:282f5b 2097:ce1d45
2098:5e0cf8 2099:f4a7ab UB1:ec8629 UB2:a95e96 UB3:d3219f

[conditions]
[1P] always
[2P] [28]
[3P] [29]

[structure]
00002 BGM M 1 Beginn der Nachricht                            | *: Muss
  2 C002 R
  2.1 1001 R an..3
    = 7 Prozessdatenbericht                                   | 17004 17103 17301: X | 17102: X [492] ⊻ [493]
    = E40 Bilanzkreiszuordnungsliste                          | 17203: X
    = Z05 Clearingliste                                       | 17202 17204 17205 17206 17208 17210: X
    = BK Zeitreihen im Rahmen der Bilanzkreisabrechnung       | 17207: X
    = Z10 Geräteübernahme                                     | 17001: X
    = Z11 Weiterverpflichtung zum Betrieb der Messlokation    | 17002: X
    = Z12 Änderung der Technik der Lokation                   | 17011: X [592]
    = Z13 Gerätewechselabsicht                                | 17009: X
    = Z14 Stammdaten der Markt- oder Messlokation             | 17104 17132 17301: X
    = Z19 normiertes Profil/Profilschar                       | 17201: X
    = Z24 Allokationsliste (MMMA)                             | 17110: X
    = Z28 Energiemenge und Leistungsmaximum                   | 17102: X [492]
    = Z29 Abrechnung des Messstellenbetriebs vom MSB an den LF | 17005 17006: X
    = Z30 Änderung Prognosegrundlage                          | 17120: X
    = Z31 Änderung Gerätekonfiguration                        | 17118: X
    = Z34 Reklamation von Werten                              | 17113: X
    = Z45 Redispatch Einzelzeitreihe Ausfallarbeit            | 17209: X
    = Z48 Lastgang Marktlokation, Tranche                     | 17102: X [492]
    = Z51 Sperrung                                            | 17115 17116: X
    = Z52 Entsperrung                                         | 17117: X
    = Z55 Reklamation der Übersicht der Definitionen oder einer Definition | 17122: X
    = Z56 Änderung individueller Konfiguration                | 17123: X
    = Z57 Übermittlung von Werten an ESA                      | 17007 17008: X
    = Z58 Reklamation Profil/Profilschar                      | 17211: X
    = Z61 Stammdaten der Marktlokation                        | 17101: X
    = Z62 Stammdaten der Messlokation                         | 17126: X
    = Z68 Änderung                                            | 17121: X
    = Z72 Beendigung einer Konfiguration                      | 17129: X
    = Z73 Bestellung einer Konfiguration                      | 17130: X
    = Z74 Bestellung eines Angebots einer Konfiguration       | 17131: X
    = Z76 Reklamation einer Konfiguration                     | 17128: X
    = Z91 Bestellung Änderung Abrechnungsdaten                | 17133: X
    = Z92 Einrichtung Konfiguration aufgrund Zuordnung LF     | 17134 17135: X
    = Z93 Bestellung eines Angebots Änderung der Technik der Lokation | 17011: X [591]
  3 C106 R
  3.1 1004 R an..35                                           | *: X
00003 DTM M 1 Nachrichtendatum                                | *: Muss
  2 C507 M
  2.1 2005 M an..3
    = 137 Dokumenten-/Nachrichtendatum/-zeit                  | *: X
  2.2 2380 R an..35                                           | *: X [931] [494]
  2.3 2379 R an..3
    = 303 CCYYMMDDHHMMZZZ                                     | *: X
00004 DTM D 1 Ausführungsdatum                                | @00004: Muss | 17202 17203 17206 17210: Muss [33] ⊻ [34]
                                                              | 17011: Muss [182] | 17115: Muss [55] ∧ [533]
                                                              | 17130: Muss [122] | 17133: Muss [55] ∧ [575]
  2 C507 M
  2.1 2005 M an..3
    = 203 Ausführungsdatum/-zeit                              | *: X
  2.2 2380 R an..35                                           | *: X [UB1] | 17009 17115 17116: X [931]
                                                              | 17005 17006: X [UB1] ∧ [518] | 17001: X [UB3]
  2.3 2379 R an..3
    = 303 CCYYMMDDHHMMZZZ                                     | *: X
00005 DTM D 1 verschobener Abmeldetermin                      | 17002: Muss
  2 C507 M
  2.1 2005 M an..3
    = Z02 Verschobener Abmeldetermin                          | *: X
  2.2 2380 R an..35                                           | *: X [UB3] ∧ [506]
  2.3 2379 R an..3
    = 303 CCYYMMDDHHMMZZZ                                     | *: X
00006 DTM D 1 Betrachtungszeitintervall                       | 17202 17203 17206 17210: Muss [1]
                                                              | 17204 17205 17208: Muss | 17110: Muss [514] ∧ [515]
  2 C507 M
  2.1 2005 M an..3
    = 273 Gültigkeitszeitspanne                               | *: X
  2.2 2380 R an..35                                           | *: X
  2.3 2379 R an..3
    = 610 CCYYMM                                              | *: X
00007 DTM D 1 Startdatum oder Zeitpunkt                       | 17011: Muss [181] | 17115: Muss [56]
                                                              | 17133: Muss [56] ∧ [576]
  2 C507 M
  2.1 2005 M an..3
    = 469 Startdatum oder -zeitpunkt, frühestes/r             | *: X
  2.2 2380 R an..35                                           | *: X [UB1] [579] | 17115: X [931] | 17133: X [UB1]
  2.3 2379 R an..3
    = 303 CCYYMMDDHHMMZZZ                                     | *: X
00008 DTM D 1 Endedatum oder Zeitpunkt                        | 17011: Muss [181]
  2 C507 M
  2.1 2005 M an..3
    = 472 Endedatum oder -zeitpunkt, spätestes/r              | *: X
  2.2 2380 R an..35                                           | *: X [UB1] [580]
  2.3 2379 R an..3
    = 303 CCYYMMDDHHMMZZZ                                     | *: X
00009 IMD D 1 Abonnement                                      | @00009: Muss
  2 7077 N an..3
  3 C272 R
  3.1 7081 R an..3
    = Z01 Start Abo                                           | @00009.1: X
    = Z02 Ende Abo                                            | @00009.2: X
    = Z03 ohne Abo                                            | @00009.3: X
00010 IMD D 1 Produkt-/Leistungsbeschreibung                  | 17004 17009 17103 17113 17117: Muss
                                                              | 17102 17301: Muss [2]
  2 7077 N an..3
  3 C272 R
  3.1 7081 R an..3
    = Z10 Abrechnungsbrennwert und Zustandszahl               | 17103: X
    = Z11 Lastgangdaten                                       | 17113 17301: X | 17102: X [519]
    = Z12 Zählerstände                                        | 17102 17113 17301: X
    = Z13 Werteermittlung                                     | 17004: X
    = Z35 Energiemenge Einzelwert                             | 17102: X [101] | 17113: X
    = Z53 innerhalb der Arbeitszeit                           | 17117: X
    = Z54 auch außerhalb der Arbeitszeit                      | 17117: X
    = Z58 Wechsel sämtlicher technischen Einrichtungen        | 17009: X
    = Z59 Teilweiser Wechsel technischer Einrichtungen        | 17009: X
00011 IMD D 1 Bestellung Zählzeitdefinition                   | 17118: Soll [104] ∧ [105] | 17123: Muss
  2 7077 N an..3
  3 C272 R
  3.1 7081 R an..3
    = Z55 Änderung Konfiguration                              | 17123: X
    = Z57 Abbestellung Zählzeitdefinition                     | 17123: X [27]
    = Z60 Abbestellung Messprodukt mit Zählzeitdefinition des LF | *: X | 17123: X [27]
00012 IMD D 1 Lieferrichtung                                  | 17121 17134: Muss
  2 7077 N an..3
  3 C272 R
  3.1 7081 R an..3
    = Z14 Lieferrichtung                                      | *: X
  4 C273 R
  4.1 7009 R an..17
    = Z06 Erzeugung                                           | *: X
    = Z07 Verbrauch                                           | *: X
00013 IMD D 1 Kundenanlage nach §20 Abs.1d EnWG               | 17134 17135: Soll [172]
  2 7077 N an..3
  3 C272 R
  3.1 7081 R an..3
    = Z66 Beendigung Konfiguration aufgrund Überführung der Marktlokation zu ruhender Marktlokation | *: X
    = Z67 Aktivierung Konfiguration in der derzeit ruhenden Marktlokation | *: X
00014 FTX D 1 Reklamation von normierten Profilen bzw. Profilscharen | 17211: Muss
  2 4451 M an..3
    = AFH Reklamation                                         | *: X
  3 4453 N an..3
  4 C107 R
  4.1 4441 M an..17                                           | *: X
  4.2 1131 R an..17
    = E_0100 EBD Nr. E_0100                                   | *: X

SG1 D 1                                                       | 17008 17211: Muss | 17011: Muss [181] | 17113: Muss [38]
                                                              | 17122: Muss [65]
  00015 RFF M 1 Referenz Nachrichtennummer
    2 C506 M
    2.1 1153 M an..3
      = ACW Referenznummer einer vorangegangenen Nachricht    | *: X
    2.2 1154 R an..70                                         | *: X [525] | 17008: X [543] | 17011: X [578]
                                                              | 17122: X ([113] ∧ [547]) ⊻ ([114] ∧ [558]) ⊻ ([115] ∧ \
                                                                [559])

SG1 D 1                                                       | 17001 17005 17007 17131: Muss | 17011: Muss [181]
  00016 RFF M 1 Referenz Angebotsnummer
    2 C506 M
    2.1 1153 M an..3
      = AAG Angebotsnummer                                    | *: X
    2.2 1154 R an..70                                         | *: X [530] | 17005: X [532] | 17007: X [542]
                                                              | 17011: X [577] | 17131: X [554]

SG1 D 1                                                       | 17122: Muss [97]
  00017 RFF M 1 Referenz Vorgangsnummer
    2 C506 M
    2.1 1153 M an..3
      = TN Transaktions-Referenznummer                        | *: X
    2.2 1154 R an..70                                         | *: X ([113] ∧ [536]) ⊻ ([114] ∧ [560]) ⊻ ([115] ∧ [561])

SG1 D 1                                                       | 17209: Muss
  00018 RFF M 1 ID der Redispatch-Maßnahme
    2 C506 M
    2.1 1153 M an..3
      = AGK Anwendungsreferenznummer                          | *: X
    2.2 1154 R an..70                                         | *: X

SG1 D 1                                                       | 17130: Muss [123]
  00019 RFF M 1 Referenznummer des Vorgangs der Anmeldung nach WiM
    2 C506 M
    2.1 1153 M an..3
      = Z41 Referenznummer des Vorgangs der Anmeldung nach WiM | *: X
    2.2 1154 R an..70                                         | *: X [555]

SG1 D 1                                                       | 17128 17129: Muss
  00020 RFF M 1 Referenznummer der Nachricht der betroffenen Antwort auf Bestellung
    2 C506 M
    2.1 1153 M an..3
      = Z42 Referenznummer der Nachricht der betroffenen Antwort auf Bestellung (Bestellbestätigung) | *: X
    2.2 1154 R an..70                                         | *: X [562]

SG1 D 1                                                       | 17128 17129: Muss
  00021 RFF M 1 Referenznummer des Vorgangs der betroffenen Antwort auf Bestellung
    2 C506 M
    2.1 1153 M an..3
      = Z43 Referenznummer des Vorgangs der betroffenen Antwort auf Bestellung (Bestellbestätigung) | *: X
    2.2 1154 R n..5                                           | *: X [563]

SG1 R 1                                                       | *: Muss
  00022 RFF M 1 Prüfidentifikator
    2 C506 M
    2.1 1153 M an..3
      = Z13 Prüfidentifikator                                 | *: X
    2.2 1154 R n5
      = 17001 Bestellung Geräteübernahme                      | 17001: X
      = 17002 Weiterverpflichtung MSBA                        | 17002: X
      = 17004 Anforderung Messwerte                           | 17004: X
      = 17005 Bestellung Rechnungsabwicklung MSB über LF      | 17005: X
      = 17006 Beendigung Rechnungsabwicklung MSB über LF      | 17006: X
      = 17007 Bestellung von Werten für ESA                   | 17007: X
      = 17008 Abbestellung von Werten für ESA                 | 17008: X
      = 17009 Anzeige Gerätewechselabsicht                    | 17009: X
      = 17011 Bestellung eines Angebots Änderung Technik      | 17011: X
      = 17101 Anfrage Stammdaten Marktlokation                | 17101: X
      = 17102 Anfrage Werte                                   | 17102: X
      = 17103 Anfrage Brennwert und Zustandszahl              | 17103: X
      = 17104 Anfrage vom MSB Gas                             | 17104: X
      = 17110 Anforderung Allokationsliste                    | 17110: X
      = 17113 Meldung einer Reklamation von Werten            | 17113: X
      = 17115 Sperrauftrag                                    | 17115: X
      = 17116 Anfrage Sperrung                                | 17116: X
      = 17117 Entsperrauftrag                                 | 17117: X
      = 17118 Bestellung Konfigurationsänderung               | 17118: X
      = 17120 Bestellung Änderung Prognosegrundlage           | 17120: X
      = 17121 Bestellung Änderung                             | 17121: X
      = 17122 Reklamation einer Definition                    | 17122: X
      = 17123 Bestellung Änderung Zählzeitdefinition          | 17123: X
      = 17126 Anfrage Stammdaten Messlokation                 | 17126: X
      = 17128 Reklamation einer Konfiguration                 | 17128: X
      = 17129 Bestellung Beendigung einer Konfiguration       | 17129: X
      = 17130 Bestellung Änderung einer Konfiguration         | 17130: X
      = 17131 Bestellung eines Angebots einer Konfiguration   | 17131: X
      = 17132 Anfrage Stammdaten                              | 17132: X
      = 17133 Bestellung Änderung Abrechnungsdaten            | 17133: X
      = 17134 Einrichtung Konfiguration aufgrund Zuordnung LF von NB an MSB | 17134: X
      = 17135 Einrichtung Konfiguration aufgrund Zuordnung LF von MSB an MSB | 17135: X
      = 17201 Anforderung normierter Profile/Profilscharen    | 17201: X
      = 17202 Anforderung Lieferantenclearingliste            | 17202: X
      = 17203 Anforderung Bilanzkreiszuordnungsliste          | 17203: X
      = 17204 Anforderung Clearingliste BAS                   | 17204: X
      = 17205 Anforderung Clearingliste DZR                   | 17205: X
      = 17206 Anforderung Bilanzierungsgebietsclearingliste   | 17206: X
      = 17207 Ab-/Bestellung BK-SZR auf Aggregationsebene RZ  | 17207: X
      = 17208 Anforderung Clearingliste ÜNB-DZR               | 17208: X
      = 17209 Anforderung Ausfallarbeit                       | 17209: X
      = 17210 Anforderung Lieferantenausfallarbeitsclearingliste | 17210: X
      = 17211 Reklamation Profile bzw. Profilscharen          | 17211: X
      = 17301 Anforderung Abo                                 | 17301: X

SG2 R 1                                                       | *: Muss
  00023 NAD M 1 MP-ID Absender
    2 3035 M an..3
      = MS Dokumenten-/Nachrichtenaussteller bzw. -absender   | *: X
    3 C082 R
    3.1 3039 M an..35                                         | *: X [61] | @00023: X | 17101 17103 17110: X [60]
                                                              | 17104: X [60] ∧ [62]
    3.2 1131 N an..17
    3.3 3055 R an..3
      = 9 GS1                                                 | *: X
      = 293 DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.) | @00023.1: X
      = 332 DE, DVGW Service & Consult GmbH                   | @00023.2: X

  SG5 D 1                                                     | 17001 17104 17113 17115 17116 17117: Muss
    00024 CTA M 1 Ansprechpartner
      2 3139 R an..3
        = IC Informationskontakt                              | *: X
      3 C056 R
      3.1 3413 N an..17
      3.2 3412 R an..256                                      | *: X | 17001: X [503]
    00025 COM R 5 Kommunikationsverbindung                    | *: Muss
      2 C076 M
      2.1 3148 M an..512                                      | *: X (([939] [147]) ⊻ ([940] [148])) ∧ [567]
      2.2 3155 M an..3
        = EM Elektronische Post                               | *: X [1P0..1]
        = FX Telefax                                          | *: X [1P0..1]
        = TE Telefon                                          | *: X [1P0..1]
        = AJ weiteres Telefon                                 | *: X [1P0..1]
        = AL Handy                                            | *: X [1P0..1]

SG2 R 1                                                       | *: Muss
  00026 NAD M 1 MP-ID Empfänger
    2 3035 M an..3
      = MR Nachrichtenempfänger                               | *: X
    3 C082 R
    3.1 3039 M an..35                                         | *: X [61] | @00026: X | 17101 17103 17110 17126: X [60]
                                                              | 17104: X [61] ∧ [63]
    3.2 1131 N an..17
    3.3 3055 R an..3
      = 9 GS1                                                 | *: X
      = 293 DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.) | @00026.1: X
      = 332 DE, DVGW Service & Consult GmbH                   | @00026.2: X
  00027 LOC D 1 Bilanzierungsgebiet/Regelzone                 | 17203: Muss [1]
    2 3227 M an..3
      = 107 Bilanzierungsgebiet                               | *: X
      = 231 Regelzone                                         | *: X [36]
    3 C517 R
    3.1 3225 R an..35                                         | *: X

SG2 D 1                                                       | @00028: Muss | 17011: Muss [182] | 17101: Muss [69] Kann
                                                              | 17104: Muss [64] | 17126: Muss [70] Kann
  00028 NAD M 1 Meldepunkt
    2 3035 M an..3
      = DP Lieferanschrift                                    | *: X
  00029 LOC D 1 Meldepunkt                                    | *: Muss | 17113: Muss [24] ⊻ [18] ⊻ ([108] ∧ [19])
    2 3227 M an..3
      = 172 Meldepunkt                                        | *: X
    3 C517 R
    3.1 3225 R an..35                                         | *: X [950] [521]
                                                              | 17002 17009 17103 17118 17126 17135: X [951] [522]
                                                              | 17004: X ([950] [521] ∧ [46]) ⊻ ([951] [522] ∧ [47])
                                                              | 17011: X ([951] [522]) ⊻ ([961] [553]) ⊻ ([960] [552])
                                                              | 17102: X ([950] [521] ∧ ([21] ⊻ [24] ⊻ [51] ⊻ ([18] ∧ \
                                                                [493]))) ⊻ ([951] [522] ∧ ([2] ∧ [18]) ⊻ [19]) ⊻ ([950] \
                                                                [523] ∧ [492] ∧ [51]) | 17104: X [951] [535]
                                                              | 17113: X (([950] [521] ∧ ([6] ⊻ [7] ⊻ [26])) ⊻ ([951] \
                                                                [522] ∧ ([6] ⊻ [7] ⊻ [15])) ⊻ ([950] [523] ∧ ([6] ⊻ [7] ⊻ \
                                                                [26]))) | 17121: X ([950] [521]) ⊻ ([960] [552])
                                                              | 17130: X ([950] [521] ∧ ([118] ⊻ [120])) ⊻ ([951] [522] \
                                                                ∧ ([120] ⊻ [121])) ⊻ ([960] [552] ∧ ([118] ⊻ [119] ⊻ \
                                                                [120])) ⊻ ([961] [553] ∧ ([117] ⊻ [118] ⊻ [119]))
                                                              | 17132: X ([950] [521]) ⊻ ([951] [522]) | 17209: X [922]
                                                              | 17301: X (([950] [521]) ⊻ ([951] [522]) ⊻ ([950] [523]))

  SG3 D 99                                                    | 17002: Muss [492] | 17011: Muss [152] | 17135: Muss
    00030 RFF M 1 Referenz auf ID der Marktlokation
      2 C506 M
      2.1 1153 M an..3
        = Z18 Marktlokation                                   | *: X
      2.2 1154 R n11                                          | *: X [950] [521]

  SG3 D 99                                                    | 17134 17135: Soll [2096] ∧ [2002] ∧ [166]
    00031 RFF M 1 Referenz auf ID der Tranche
      2 C506 M
      2.1 1153 M an..3
        = Z20 Tranche                                         | *: X
      2.2 1154 R n11                                          | *: X [950]

  SG3 D 1
    00032 RFF M 1 Referenz auf ID der Steuerbaren Ressource
      2 C506 M
      2.1 1153 M an..3
        = Z38 Steuerbare Ressource
      2.2 1154 R an11

  SG3 D 99                                                    | 17011: Soll [2066] ∧ [143]
    00033 RFF M 1 Referenz auf ID der Technischen Ressource
      2 C506 M
      2.1 1153 M an..3
        = Z37 Technische Ressource                            | *: X
      2.2 1154 R an11                                         | *: X [922] [566]

  SG3 D 1                                                     | 17134 17135: Muss [173] ⊻ [174]
    00034 RFF M 1 Referenz auf die ID der Marktlokation der Kundenanlage
      2 C506 M
      2.1 1153 M an..3
        = Z59 Marktlokation Kundenanlage                      | *: X
      2.2 1154 R n11                                          | *: X [950]

  SG3 D 1                                                     | 17113: Muss [19] ∧ [109]
    00035 RFF M 1 Konfigurations-ID
      2 C506 M
      2.1 1153 M an..3
        = AGK Anwendungsreferenznummer                        | *: X
      2.2 1154 R an..70                                       | *: X

SG2 D 1                                                       | 17101: Muss [13] Kann
  00036 NAD M 1 Marktlokationsadresse
    2 3035 M an..3
      = Z23 Marktlokationsadresse                             | *: X
    3 C082 N
    3.1 3039 N an..35
    4 C058 D
    4.1 3124 M an..35                                         | *: K
    4.2 3124 D an..35                                         | *: K
    4.3 3124 D an..35                                         | *: K
    4.4 3124 D an..35                                         | *: K
    4.5 3124 D an..35                                         | *: K
    5 C080 N
    5.1 3036 N an..70
    6 C059 D
    6.1 3042 M an..35                                         | *: S [9] M [57]
    6.2 3042 D an..35                                         | *: K
    6.3 3042 D an..35                                         | *: K
    6.4 3042 D an..35                                         | *: K
    7 3164 R an..35                                           | *: X
    8 C819 N
    8.1 3229 N an..9
    9 3251 R an..17                                           | *: X
    10 3207 R an..3                                           | *: X

SG2 D 1                                                       | 17104: Muss [13] Soll [9] | 17126: Muss [13] Kann
  00037 NAD M 1 Messlokationsadresse
    2 3035 M an..3
      = Z03 Messlokationsadresse                              | *: X
    3 C082 N
    3.1 3039 N an..35
    4 C058 D
    4.1 3124 M an..35                                         | *: K
    4.2 3124 D an..35                                         | *: K
    4.3 3124 D an..35                                         | *: K
    4.4 3124 D an..35                                         | *: K
    4.5 3124 D an..35                                         | *: K
    5 C080 N
    5.1 3036 N an..70
    6 C059 D
    6.1 3042 M an..35                                         | *: S [12] M [57]
    6.2 3042 D an..35                                         | *: K
    6.3 3042 D an..35                                         | *: K
    6.4 3042 D an..35                                         | *: K
    7 3164 R an..35                                           | *: X
    8 C819 N
    8.1 3229 N an..9
    9 3251 R an..17                                           | *: X
    10 3207 R an..3                                           | *: X

SG2 D 1                                                       | 17011: Kann [182] ∧ [6] ∧ [570] | 17101: Muss [13] Kann
  00038 NAD M 1 Kunde des Lieferanten
    2 3035 M an..3
      = Z09 Kunde des LF                                      | *: X
    3 C082 N
    3.1 3039 N an..35
    4 C058 N
    4.1 3124 N an..35
    5 C080 D
    5.1 3036 M an..70                                         | 17101: X
    5.2 3036 D an..70                                         | 17101: K
    5.3 3036 D an..70                                         | 17101: K
    5.4 3036 D an..70                                         | 17101: K
    5.5 3036 D an..70                                         | 17101: K
    5.6 3045 R an..3
      = Z01 Struktur von Personennamen                        | 17101: X
      = Z02 Struktur der Firmenbezeichnung                    | 17101: X

  SG3 D 1                                                     | 17101: Kann
    00039 RFF M 1 Kundennummer beim Lieferanten
      2 C506 M
      2.1 1153 M an..3
        = AVC Kundennummer beim Lieferanten                   | *: X
      2.2 1154 R an..70                                       | *: X

  SG5 D 1                                                     | 17011: Muss
    00040 CTA M 1 Kontaktdaten des Kunden
      2 3139 R an..3
        = IC Informationsstelle                               | *: X
      3 C056 R
      3.1 3413 N an..17
      3.2 3412 R an..256                                      | *: X
    00041 COM R 5 Kommunikationsverbindung                    | *: Muss
      2 C076 M
      2.1 3148 M an..512                                      | *: X (([939] [147]) ⊻ ([940] [148])) ∧ [567]
      2.2 3155 M an..3
        = EM E-Mail                                           | *: X [1P0..1]
        = FX Telefax                                          | *: X [1P0..1]
        = TE Telefon                                          | *: X [1P0..1]
        = AJ weiteres Telefon                                 | *: X [1P0..1]
        = AL Handy                                            | *: X [1P0..1]

SG2 D 1                                                       | 17126: Muss [13] ∧ [183] Kann
  00042 NAD M 1 Kunde des Messstellenbetreibers
    2 3035 M an..3
      = Z07 Kunde des MSB                                     | *: X
    3 C082 N
    3.1 3039 N an..35
    4 C058 N
    4.1 3124 N an..35
    5 C080 R
    5.1 3036 M an..70                                         | *: X
    5.2 3036 D an..70                                         | *: K
    5.3 3036 D an..70                                         | *: K
    5.4 3036 D an..70                                         | *: K
    5.5 3036 D an..70                                         | *: K
    5.6 3045 R an..3
      = Z01 Struktur von Personennamen                        | *: X
      = Z02 Struktur der Firmenbezeichnung                    | *: X

SG2 D 1                                                       | 17115 17116 17117: Kann
  00043 NAD M 1 Adresse für Treffpunkt
    2 3035 M an..3
      = Z24 Treffpunkt                                        | *: X
    3 C082 N
    3.1 3039 N an..35
    4 C058 D
    4.1 3124 M an..35                                         | *: K
    4.2 3124 D an..35                                         | *: K
    4.3 3124 D an..35                                         | *: K
    4.4 3124 D an..35                                         | *: K
    4.5 3124 D an..35                                         | *: K
    5 C080 N
    5.1 3036 N an..70
    6 C059 D
    6.1 3042 M an..35                                         | *: M [57]
    6.2 3042 D an..35                                         | *: K
    6.3 3042 D an..35                                         | *: K
    6.4 3042 D an..35                                         | *: K
    7 3164 R an..35                                           | *: X
    8 C819 N
    8.1 3229 N an..9
    9 3251 R an..17                                           | *: X
    10 3207 R an..3                                           | *: X

SG2 D 1                                                       | 17118: Muss | 17135: Muss [169]
  00044 NAD M 1 MP-ID des Eigentümers der Liste der Zählzeitdefinitionen
    2 3035 M an..3
      = VY andere zugehörige Partei                           | *: X
    3 C082 R
    3.1 3039 M an..35                                         | *: X [548] | 17135: X [568]
    3.2 1131 N an..17
    3.3 3055 R an..3
      = 9 GS1                                                 | *: X
      = 293 DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.) | *: X

SG2 D 1                                                       | 17130: Muss [124]
  00045 NAD M 1 MP-ID des NB des Vorgangs der Anmeldung nach WiM
    2 3035 M an..3
      = DDM Netzbetreiber                                     | *: X
    3 C082 R
    3.1 3039 M n13                                            | *: X [61]
    3.2 1131 N an..17
    3.3 3055 R an..3
      = 9 GS1                                                 | *: X
      = 293 DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.) | *: X

SG2 D 99                                                      | 17134 17135: Muss ([167] ∧ [176] ∧ [2098]) ⊻ ((([168] ∧ \
                                                                [176]) ⊻ [175]) ∧ [2099])
  00046 NAD M 1 Lieferant der Lokation
    2 3035 M an..3
      = SU Lieferant                                          | *: X
    3 C082 R
    3.1 3039 M n13                                            | *: X [61]
    3.2 1131 N an..17
    3.3 3055 C an..3
      = 9 GS1                                                 | *: X
      = 293 DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.) | *: X

  SG3 R 1                                                     | *: Muss
    00047 RFF M 1 Referenz auf die ID der Lokation
      2 C506 M
      2.1 1153 M an..3
        = Z18 Marktlokation                                   | *: X [168] ∧ [176]
        = Z20 Tranche                                         | *: X [167] ∧ [176]
        = Z59 Marktlokation Kundenanlage                      | *: X [175]
      2.2 1154 R n11                                          | *: X [950]

SG2 D 1                                                       | 17134: Muss [163]
  00048 NAD M 1 ÜNB der Marktlokation
    2 3035 M an..3
      = Z31 Übertragungsnetzbetreiber                         | *: X
    3 C082 R
    3.1 3039 M n13                                            | *: X [61]
    3.2 1131 N an..17
    3.3 3055 R an..3
      = 9 GS1                                                 | *: X
      = 293 DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.) | *: X

  SG3 R 1                                                     | *: Muss
    00049 RFF M 1 Referenz auf die ID der Marktlokation
      2 C506 M
      2.1 1153 M an..3
        = Z18 Marktlokation                                   | *: X
      2.2 1154 R n11                                          | *: X [950]

SG2 D 1                                                       | 17134 17135: Muss [173] | 17011: Muss [182] ∧ [152]
  00050 NAD M 1 MSB der Marktlokation
    2 3035 M an..3
      = DEB Messstellenbetreiber                              | *: X
    3 C082 R
    3.1 3039 M n13                                            | *: X [61]
    3.2 1131 N an..17
    3.3 3055 R an..3
      = 9 GS1                                                 | *: X
      = 293 DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.) | *: X

  SG3 D 1                                                     | 17134 17135: Muss
    00051 RFF M 1 Referenz auf die ID der Marktlokation der Kundenanlage
      2 C506 M
      2.1 1153 M an..3
        = Z59 Marktlokation Kundenanlage                      | *: X
      2.2 1154 R n11                                          | *: X [950]

SG29 D 200000                                                 | @00052: Muss [2050]
                                                              | 17101 17115 17116 17117 17126: Kann [2092]
                                                              | 17001: Muss [2094] | 17006: Muss [15] ∧ [2050]
                                                              | 17009: Muss [2004] | 17113: Muss
  00052 LIN M 1 Positionsdaten
    2 1082 R n..6                                             | *: X [903] | 17001 17009 17113: X [911]
    3 1229 D an..3
      = Z42 Zählzeitdefinition                                | 17122: X
      = Z69 Schaltzeitdefinition                              | 17122: X
      = Z70 Leistungskurvendefinition                         | 17122: X
  00053 PIA D 25 OBIS-Kennzahl                                | 17113: Muss
    2 4347 M an..3
      = 5 Produktidentifikation                               | *: X
    3 C212 M
    3.1 7140 R an..35                                         | *: X
    3.2 7143 R an..3
      = SRW OBIS-Kennzahl                                     | *: X
  00054 IMD D 1 Grund der Anforderung                         | 17004 17006: Muss
    2 7077 N an..3
    3 C272 R
    3.1 7081 R an..3
      = Z46 Abgrenzung von Energiemengen                      | 17004: X [45] ∧ [492]
      = Z47 Abgrenzung                                        | 17004: X [15] ∧ [492]
      = Z48 Wechselereignis                                   | 17004: X [493]
      = Z49 Zwischenablesung                                  | 17004: X
      = Z61 Direkter Vertrag MSB - AN                         | 17006: X
      = Z62 Direkter Vertrag MSB - ANN                        | 17006: X
      = Z63 Änderung im Lokationsbündel                       | 17006: X
  00055 DTM D 1 Zeitpunkt für Wertanfrage                     | 17004: Muss | 17113: Muss [19] ∧ [67] ∧ [549]
    2 C507 M
    2.1 2005 M an..3
      = 7 Gültigkeitsdatum/-zeit                              | *: X
    2.2 2380 R an..35                                         | *: X [UB3] | 17113: X [931]
    2.3 2379 R an..3
      = 303 CCYYMMDDHHMMZZZ                                   | *: X
  00056 DTM D 1 Beginn Zeitraum für Wertanfrage               | 17102 17103 17209: Muss
                                                              | 17113: Muss [18] ⊻ [24] ⊻ ([19] ∧ [54] ∧ [68] ∧ [550])
    2 C507 M
    2.1 2005 M an..3
      = 163 Verarbeitung, Beginndatum/-zeit                   | *: X
    2.2 2380 R an..35                                         | *: X [931] | 17103: X [UB2] ∧ [495]
    2.3 2379 R an..3
      = 303 CCYYMMDDHHMMZZZ                                   | *: X
  00057 DTM D 1 Ende Zeitraum für Wertanfrage                 | 17102 17103 17209: Muss | 17113: Muss [110]
    2 C507 M
    2.1 2005 M an..3
      = 164 Verarbeitung, Endedatum/-zeit                     | *: X
    2.2 2380 R an..35                                         | *: X [931] | 17103: X [UB2] ∧ [495]
    2.3 2379 R an..3
      = 303 CCYYMMDDHHMMZZZ                                   | *: X
  00058 FTX D 1 Allgemeine Information (Feld für allgemeine Hinweise) | 17101 17115 17116 17117 17126: Kann
    2 4451 M an..3
      = ACB Zusätzliche Informationen (für allgemeine Hinweise) | *: X
    3 4453 N an..3
    4 C107 N
    4.1 4441 N an..17
    5 C108 M
    5.1 4440 M an..512                                        | *: X
    5.2 4440 D an..512                                        | *: K
    5.3 4440 D an..512                                        | *: K
    5.4 4440 D an..512                                        | *: K
    5.5 4440 D an..512                                        | *: K
  00059 FTX D 1 Beschreibung der Reklamation von Werten und Definitionen | 17113 17122: Muss
    2 4451 M an..3
      = Z04 Werte zu hoch im angegebenen Zeitintervall        | 17113: X
      = Z05 Werte zu niedrig im angegebenen Zeitintervall     | 17113: X
      = Z06 Werte fehlen im angegebenen Zeitintervall         | 17113: X
      = Z07 Übersicht der Definition fehlt                    | 17122: X
      = Z08 Übersicht der Definition ist unplausibel          | 17122: X
      = Z09 Ausgerollte Definition fehlt                      | 17122: X
      = Z10 Ausgerollte Definition ist unplausibel            | 17122: X
    3 4453 N an..3
    4 C107 N
    4.1 4441 N an..17
    5 C108 D
    5.1 4440 M an..512                                        | *: K | 17122: M [99]
    5.2 4440 D an..512                                        | *: K
    5.3 4440 D an..512                                        | *: K
    5.4 4440 D an..512                                        | *: K
    5.5 4440 D an..512                                        | *: K
  00060 FTX D 1 Endpunkt-Adresse (IP:Port)                    | 17001: Soll [184] ∧ [593]
    2 4451 M an3
      = Z29 Endpunkt-Adresse (IP:Port)                        | *: X
    3 4453 N an..3
    4 C107 N
    4.1 4441 N an..17
    5 C108 R
    5.1 4440 M an..512                                        | *: X
    5.2 4440 R an..512                                        | *: X
    5.3 4440 R an..512                                        | *: X
  00061 FTX D 1 Zertifikatsinformationen                      | 17001: Muss [185] ∧ [593]
    2 4451 M an3
      = Z30 Zertifikatsinformationen                          | *: X
    3 4453 N an..3
    4 C107 N
    4.1 4441 N an..17
    5 C108 R
    5.1 4440 M an..512                                        | *: X
    5.2 4440 R an..512                                        | *: X
    5.3 4440 R an..512                                        | *: X
  00062 FTX D 1 WakeUp Port                                   | 17001: Muss [185] ∧ [593]
    2 4451 M an3
      = Z31 WakeUp Port                                       | *: X
    3 4453 N an..3
    4 C107 N
    4.1 4441 N an..17
    5 C108 R
    5.1 4440 M an..512                                        | *: X
    5.2 4440 N an..512
  00063 FTX D 1 APN-Kommunikationsdaten                       | 17001: Muss [185] ∧ [593]
    2 4451 M an3
      = Z32 APN-Kommunikationsdaten                           | *: X
    3 4453 N an..3
    4 C107 N
    4.1 4441 N an..17
    5 C108 R
    5.1 4440 M an..512                                        | *: X
    5.2 4440 N an..512

  SG30 D 1                                                    | 17201: Muss
    00064 CCI M 1 Profilgruppe
      2 7059 R an..3
        = Z02 Standardlastprofil                              | *: X
        = Z03 tagesparameterabhängiges Lastprofil             | *: X
        = Z04 Standardeinspeiseprofil                         | *: X
        = Z05 tagesparameterabhängiges Einspeiseprofil        | *: X

  SG30 D 1                                                    | 17120: Muss
    00065 CCI M 1 Prognosegrundlage
      2 7059 N an..3
      3 C502 N
      3.1 6313 N an..3
      4 C240 R
      4.1 7037 M an..17
        = Z77 Prognosegrundlage                               | *: X
    00066 CAV R 1 Prognosegrundlage                           | *: Muss
      2 C889 M
      2.1 7111 R an..3
        = Z38 Prognose auf Basis von Profilen                 | *: X
        = Z39 Prognose auf Basis von Werten                   | *: X

  SG30 D 1
    00067 CCI M 1 Konzessionsabgabe
      2 7059 N an..3
      3 C502 N
      3.1 6313 N an..3
      4 C240 R
      4.1 7037 R an..3
        = Z08 Konzessionsabgabe
    00068 CAV R 1 Konzessionsabgabe
      2 C889 M
      2.1 7111 R an..3
        = ZA9 Energie in Schwachlastzeiten im Zusammenhang mit Schwachlast-Konzessionsabgabe separat erfassen
        = ZB0 Energie in Schwachlastzeiten im Zusammenhang mit dem Entfall der Schwachlast-Konzessionsabgabe nicht separat erfassen

  SG30 D 1                                                    | 17122: Muss [87] ∧ [113]
    00069 CCI M 1 Zugeordnete Zählzeitdefinition
      2 7059 R an..3
        = Z39 Code der Zählzeitdefinition                     | *: X
      3 C502 N
      3.1 6313 N an..3
      4 C240 D
      4.1 7037 R an..3                                        | *: X

  SG30 D 1                                                    | 17122: Muss [87] ∧ [114]
    00070 CCI M 1 Zugeordnete Schaltzeitdefinition
      2 7059 R an..3
        = Z52 Code der Schaltzeitdefinition                   | *: X
      3 C502 N
      3.1 6313 N an..3
      4 C240 D
      4.1 7037 R an..3                                        | *: X

  SG30 D 1                                                    | 17122: Muss [87] ∧ [115]
    00071 CCI M 1 Zugeordnete Leistungskurvendefinition
      2 7059 R an..3
        = Z53 Code der Leistungskurvendefinition              | *: X
      3 C502 N
      3.1 6313 N an..3
      4 C240 D
      4.1 7037 R an..3                                        | *: X

  SG30 D 1                                                    | 17009: Muss
    00072 CCI M 1 Geräteart
      2 7059 N an..3
      3 C502 N
      3.1 6313 N an..3
      4 C240 R
      4.1 7037 M an..17
        = Z25 Wandler                                         | *: X [2P0..1]
        = Z26 Kommunikationseinrichtung                       | *: X [2P0..1] ⊻ [3P0..1]
        = Z27 Technische Steuereinrichtung                    | *: X [2P0..1] ⊻ [3P0..1]
        = Z64 Mengenumwerter                                  | *: X [3P0..1]
        = Z75 Smartmeter-Gateway                              | *: X [2P0..1] ⊻ [3P0..1]
        = Z76 Steuerbox                                       | *: X [2P0..1]
        = ZD4 Zähleinrichtung                                 | *: X [2P0..1] ⊻ [3P0..1]

  SG34 D 1                                                    | 17202 17206 17210: Muss [1] | 17204 17205 17208: Muss
    00073 RFF M 1 Versionsangabe der Summenzeitreihe
      2 C506 M
      2.1 1153 M an..3
        = AUU Referenz auf eine Zeitreihe                     | *: X
      2.2 1154 R an..70                                       | *: X

  SG34 D 3                                                    | 17101 17126: Kann
                                                              | 17009: Muss ([102] ∧ [2006]) ⊻ ([103] ∧ [2005])
    00074 RFF M 1 Gerätenummer
      2 C506 M
      2.1 1153 M an..3
        = Z09 Gerätenummer                                    | *: X
      2.2 1154 R an..70                                       | *: X

  SG34 D 1                                                    | 17001: Muss
    00075 RFF M 1 Positionsnummer aus dem Angebot
      2 C506 M
      2.1 1153 M an..3
        = Z03 Positionsnummer des Angebots                    | *: X
      2.2 1154 R n..70                                        | *: X [531]

  SG38 D 1                                                    | 17202 17204 17205 17206 17208 17210: Muss
    00076 LOC M 1 Meldepunkt
      2 3227 M an..3
        = 172 Meldepunkt                                      | *: X
      3 C517 R
      3.1 3225 R an..35                                       | *: X [951] [501] | 17202: X [951] [569]
                                                              | 17204: X [951] [500] | 17206: X [951] [527]
                                                              | 17210: X [951] [517]

  SG38 D 1                                                    | 17203 17207: Muss
    00077 LOC M 1 Bilanzkreis für Strom
      2 3227 M an..3
        = 237 Bilanzkreis                                     | *: X
      3 C517 R
      3.1 3225 R an..35                                       | *: X

SG29 D 200000                                                 | 17121: Muss [2089] ∧ [130] ∧ [93]
                                                              | 17123: Muss [2050] ∧ [107]
                                                              | 17134: Muss [2089] ∧ [93] ∧ [177]
  00078 LIN M 1 Erforderliches Produkt der Marktlokation
    2 1082 R n..6                                             | *: X [911] | 17123: X [903]
    3 1229 R an..3
      = Z54 Erforderliches Produkt der Marktlokation          | *: X
  00079 PIA R 1 Erforderliches Produkt der Marktlokation      | *: Muss
    2 4347 M an..3
      = 5 Produktidentifikation                               | *: X
    3 C212 M
    3.1 7140 R n..13                                          | *: X [95]
    3.2 7143 R an..3
      = Z11 Produkt                                           | *: X
    4 C212 D
    4.1 7140 N an..35
    4.2 7143 R an3                                            | 17121 17134: X [198]
    4.3 1131 R an3
      = Z16 EDI@Energy Codeliste der Verwendungszwecke        | 17121 17134: X
    5 C212 D
    5.1 7140 N an..35
    5.2 7143 R an3                                            | 17121 17134: X [199]
    5.3 1131 R an3
      = Z16 EDI@Energy Codeliste der Verwendungszwecke        | 17121 17134: X
    6 C212 D
    6.1 7140 N an..35
    6.2 7143 R an3                                            | 17121 17134: X [200]
    6.3 1131 R an3
      = Z16 EDI@Energy Codeliste der Verwendungszwecke        | 17121 17134: X

  SG30 D 1                                                    | *: Muss [76] | 17123: Muss
    00080 CCI M 1 Zugeordnete Zählzeitdefinition
      2 7059 R an..3
        = Z39 Code der Zählzeitdefinition                     | *: X
        = Z41 Keine Zählzeit für Messprodukt erforderlich     | *: X [75]
      3 C502 N
      3.1 6313 N an..3
      4 C240 D
      4.1 7037 R an..3                                        | *: X [77]
                                                              | 17123: X [77] ∧ (([27] ∧ [540]) ⊻ ([23] ∧ [539]))

SG29 D 200000                                                 | 17121: Muss [2001] ∧ [2002] ∧ [130] ∧ [94]
                                                              | 17134: Muss [2097] ∧ [2002] ∧ [94] ∧ [177]
  00081 LIN M 1 Erforderliches Produkt der Tranche
    2 1082 R n..6                                             | *: X [911]
    3 1229 R an..3
      = Z16 Erforderliches Produkt der Tranche                | *: X
  00082 PIA R 1 Erforderliches Produkt der Tranche            | *: Muss
    2 4347 M an..3
      = 5 Produktidentifikation                               | *: X
    3 C212 M
    3.1 7140 R n..13                                          | *: X [96]
    3.2 7143 R an..3
      = Z11 Produkt                                           | *: X
    4 C212 R
    4.1 7140 N an..35
    4.2 7143 R an3                                            | *: X [201]
    4.3 1131 R an3
      = Z16 EDI@Energy Codeliste der Verwendungszwecke        | *: X
    5 C212 R
    5.1 7140 N an..35
    5.2 7143 R an3                                            | *: X [202]
    5.3 1131 R an3
      = Z16 EDI@Energy Codeliste der Verwendungszwecke        | *: X
    6 C212 R
    6.1 7140 N an..35
    6.2 7143 R an3                                            | *: X [203]
    6.3 1131 R an3
      = Z16 EDI@Energy Codeliste der Verwendungszwecke        | *: X
  00083 IMD D 1 Leistungsbeschreibung Konfiguration           | 17134: Muss
    2 7077 N an..3
    3 C272 R
    3.1 7081 R an..3
      = Z64 Neukonfiguration                                  | *: X [165]
      = Z65 Konfiguration unverändert                         | *: X [164]
  00084 QTY D 1 Prozentualer Anteil der Tranche an der erzeugenden Marktlokation | 17134: Muss [170] ∧ [171]
    2 C186 M
    2.1 6063 M an..2
      = 11 Aufteilungsmenge                                   | *: X
    2.2 6060 M n..35                                          | *: X [914] ∧ [930] ∧ [955]
    2.3 6411 R an..2
      = P1 Prozent                                            | *: X

  SG30 D 1                                                    | 17134: Muss [171]
    00085 CCI M 1 Basis zur Bildung der Tranchengröße
      2 7059 R an..3
        = Z37 Basis zur Bildung der Tranchengröße             | *: X
      3 C502 N
      3.1 6313 N an..3
      4 C240 R
      4.1 7037 M an..3
        = ZD1 Prozentual                                      | *: X [594]
        = ZC4 mittels Berechnungsformel                       | *: X [595]

  SG34 D 1                                                    | *: Muss
    00086 RFF M 1 Referenz auf ID der Tranche
      2 C506 M
      2.1 1153 M an..3
        = Z20 Tranche                                         | *: X
      2.2 1154 R n11                                          | *: X [950]

SG29 D 200000                                                 | 17134 17135: Muss [2003] ∧ [545] ∧ [177]
                                                              | 17011: Muss [2095] ∧ [182] ∧ [131]
                                                              | 17118: Muss [2090] ∧ [106] ∧ [551]
                                                              | 17121: Muss ([2003] ∧ [545]) ⊻ ([2007] ∧ [557])
  00087 LIN M 1 Erforderliches Produkt der Messlokation
    2 1082 R n..6                                             | *: X [911]
    3 1229 R an..3
      = Z19 Erforderliches Produkt der Messlokation           | *: X
  00088 PIA R 1 Erforderliches Produkt der Messlokation       | *: Muss
    2 4347 M an..3
      = 5 Produktidentifikation                               | *: X
    3 C212 M
    3.1 7140 R n..13                                          | *: X [100]
                                                              | 17011: X [153] ∧ (([6] ∧ [157]) ⊻ ([7] ∧ [156]))
    3.2 7143 R an..3
      = Z11 Produkt                                           | *: X

  SG30 D 1                                                    | 17118 17121: Muss
    00089 CCI M 1 Weitere Beschreibung erforderliches Messprodukt
      2 7059 R an..3
        = Z35 Beschreibung erforderlicher Wert                | *: X
    00090 CAV R 1 Notwendigkeit einer zweiten Messung         | *: Muss
      2 C889 M
      2.1 7111 R an..3
        = ZC9 Zweite Messung für Vergleichsmessung erforderlich | *: X
      2.2 1131 N an..17
      2.3 3055 N an..3
      2.4 7110 R an..35
        = Z06 vorhanden                                       | *: X
        = Z07 nicht vorhanden                                 | *: X
    00091 CAV R 1 Werteübermittlung an den NB aufgrund weiterem Verwendungszweck | *: Muss
      2 C889 M
      2.1 7111 R an..3
        = Z88 NB                                              | *: X
      2.2 1131 N an..17
      2.3 3055 N an..3
      2.4 7110 R an..35
        = Z06 vorhanden                                       | *: X
        = Z07 nicht vorhanden                                 | *: X

  SG30 D 1                                                    | 17118 17121 17134 17135: Muss [86]
    00092 CCI M 1 Zugeordnete Zählzeitdefinition
      2 7059 R an..3
        = Z39 Code der Zählzeitdefinition                     | *: X
        = Z41 Keine Zählzeit für Messprodukt erforderlich     | *: X [75]
      3 C502 N
      3.1 6313 N an..3
      4 C240 D
      4.1 7037 R an..3                                        | *: X [77]

  SG34 D 1                                                    | 17121 17134: Muss
    00093 RFF M 1 Referenz auf ID der Messlokation
      2 C506 M
      2.1 1153 M an..3
        = Z19 Messlokation                                    | *: X
      2.2 1154 R an..35                                       | *: X [951]

SG29 D 200000                                                 | 17011: Muss [2095] ∧ [182] ∧ [132]
                                                              | 17121: Muss [132] ∧ [2088]
  00094 LIN M 1 Erforderliches Produkt der Netzlokation
    2 1082 R n1                                               | *: X [911]
    3 1229 R an..3
      = Z55 Erforderliches Produkt der Netzlokation           | *: X
  00095 PIA D 1 Erforderliches Produkt der Netzlokation       | 17121: Muss | 17011: Kann
    2 4347 M an..3
      = 5 Produktidentifikation                               | *: X
    3 C212 M
    3.1 7140 R n..13                                          | 17121: X [140] | 17011: X
    3.2 7143 R an..3
      = Z11 Produkt                                           | *: X
    4 C212 R
    4.1 7140 N an..35
    4.2 7143 R an3                                            | 17121: X [196] | 17011: K
    4.3 1131 R an3
      = Z16 EDI@Energy Codeliste der Verwendungszwecke        | *: X
    5 C212 R
    5.1 7140 N an..35
    5.2 7143 R an3                                            | 17121: X [197] | 17011: K
    5.3 1131 R an3
      = Z16 EDI@Energy Codeliste der Verwendungszwecke        | *: X

SG29 D 200000                                                 | 17011: Muss [2095] ∧ [182] ∧ [143]
  00096 LIN M 1 Erforderliches Produkt der Steuerbaren Ressource
    2 1082 R n..6                                             | *: X [911]
    3 1229 R an..3
      = Z56 Erforderliches Produkt der Steuerbaren Ressource  | *: X
  00097 PIA R 1 Erforderliches Produkt der Steuerbaren Ressource | *: Muss
    2 4347 M an..3
      = 5 Produktidentifikation                               | *: X
    3 C212 M
    3.1 7140 R n..13                                          | *: X [155] ∧ (([6] ∧ [157]) ⊻ ([7] ∧ [156]))
    3.2 7143 R an..3
      = Z11 Produkt                                           | *: X

SG29 D 1                                                      | 17128: Soll [134] ∧ [2060]
                                                              | 17130: Muss [133] ∧ [136] ∧ [137] ∧ [138] ∧ [139] ∧ \
                                                                [2050]
  00098 LIN M 1 Erforderliches Produkt Schaltzeitdefinitionen
    2 1082 R n1                                               | *: X [903]
    3 1229 R an..3
      = Z64 Erforderliches Produkt Schaltzeitdefinitionen     | *: X
  00099 PIA R 1 Erforderliches Produkt Schaltzeitdefinitionen | *: Muss
    2 4347 M an..1
      = 5 Produktidentifikation                               | *: X
    3 C212 M
    3.1 7140 R n13                                            | *: X [125]
    3.2 7143 R an..3
      = Z11 Produkt                                           | *: X
  00100 FTX D 1 Beschreibung der Reklamation der Konfiguration | 17128: Muss
    2 4451 M an..3
      = Z19 Konfiguration wirkt nicht                         | *: X
      = Z20 Konfiguration wirkt teilweise                     | *: X
      = Z21 Werte werden nicht nach Vorgaben übermittelt      | *: X
    3 4453 N an..3
    4 C107 N
    4.1 4441 N an..17
    5 C108 R
    5.1 4440 M an..512                                        | *: X
    5.2 4440 D an..512                                        | *: K
    5.3 4440 D an..512                                        | *: K
    5.4 4440 D an..512                                        | *: K
    5.5 4440 D an..512                                        | *: K

  SG30 R 1                                                    | *: Muss
    00101 CCI M 1 Zugeordnete Schaltzeitdefinition
      2 7059 R an..3
        = Z52 Code der Schaltzeitdefinition                   | *: X
      3 C502 N
      3.1 6313 N an..3
      4 C240 R
      4.1 7037 M an..3                                        | *: X

SG29 D 1                                                      | 17128: Soll [134] ∧ [2061]
                                                              | 17130: Muss ([130] ⊻ [132] ⊻ [133]) ∧ [135] ∧ [137] ∧ \
                                                                [138] ∧ [139] ∧ [2050]
  00102 LIN M 1 Erforderliches Produkt Leistungskurvendefinitionen
    2 1082 R n1                                               | *: X [903]
    3 1229 R an..3
      = Z65 Erforderliches Produkt Leistungskurvendefinitionen | *: X
  00103 PIA R 1 Erforderliches Produkt Leistungskurvendefinitionen | *: Muss
    2 4347 M an..1
      = 5 Produktidentifikation                               | *: X
    3 C212 M
    3.1 7140 R n13                                            | *: X [126]
    3.2 7143 R an..3
      = Z11 Produkt                                           | *: X
  00104 FTX D 1 Beschreibung der Reklamation der Konfiguration | 17128: Muss
    2 4451 M an..3
      = Z19 Konfiguration wirkt nicht                         | *: X
      = Z20 Konfiguration wirkt teilweise                     | *: X
      = Z21 Werte werden nicht nach Vorgaben übermittelt      | *: X
    3 4453 N an..3
    4 C107 N
    4.1 4441 N an..17
    5 C108 R
    5.1 4440 M an..512                                        | *: X
    5.2 4440 D an..512                                        | *: K
    5.3 4440 D an..512                                        | *: K
    5.4 4440 D an..512                                        | *: K
    5.5 4440 D an..512                                        | *: K

  SG30 R 1                                                    | *: Muss
    00105 CCI M 1 Zugeordnete Leistungskurvendefinition
      2 7059 R an..3
        = Z53 Code der Leistungskurvendefinition              | *: X
      3 C502 N
      3.1 6313 N an..3
      4 C240 R
      4.1 7037 M an..3                                        | *: X

SG29 D 1                                                      | 17128: Soll [134] ∧ [2062]
                                                              | 17130: Muss ([132] ⊻ [133]) ∧ [135] ∧ [136] ∧ [138] ∧ \
                                                                [139] ∧ [2050]
  00106 LIN M 1 Erforderliches Produkt Ad-hoc-Steuerkanal
    2 1082 R n1                                               | *: X [903]
    3 1229 R an..3
      = Z66 Erforderliches Produkt Ad-hoc-Steuerkanal         | *: X
  00107 PIA R 1 Erforderliches Produkt Ad-hoc-Steuerkanal     | *: Muss
    2 4347 M an..1
      = 5 Produktidentifikation                               | *: X
    3 C212 M
    3.1 7140 R n13                                            | *: X [127]
    3.2 7143 R an..3
      = Z11 Produkt                                           | *: X
  00108 FTX D 1 Beschreibung der Reklamation der Konfiguration | 17128: Muss
    2 4451 M an..3
      = Z19 Konfiguration wirkt nicht                         | *: X
      = Z20 Konfiguration wirkt teilweise                     | *: X
      = Z21 Werte werden nicht nach Vorgaben übermittelt      | *: X
    3 4453 N an..3
    4 C107 N
    4.1 4441 N an..17
    5 C108 R
    5.1 4440 M an..512                                        | *: X
    5.2 4440 D an..512                                        | *: K
    5.3 4440 D an..512                                        | *: K
    5.4 4440 D an..512                                        | *: K
    5.5 4440 D an..512                                        | *: K

SG29 D 1                                                      | 17128: Soll [134] ∧ [2063]
                                                              | 17130: Muss ([130] ⊻ [131] ⊻ [132]) ∧ [135] ∧ [136] ∧ \
                                                                [137] ∧ [139] ∧ [2050]
  00109 LIN M 1 Erforderliches Messprodukt für Werte nach Typ 2 aus Backend
    2 1082 R n1                                               | *: X [903]
    3 1229 R an..3
      = Z67 Erforderliches Messprodukt für Werte nach Typ 2 aus Backend | *: X
  00110 PIA R 1 Erforderliches Messprodukt für Werte nach Typ 2 aus Backend | *: Muss
    2 4347 M an..1
      = 5 Produktidentifikation                               | *: X
    3 C212 M
    3.1 7140 R n..13                                          | *: X [128]
    3.2 7143 R an..3
      = Z11 Produkt                                           | *: X
  00111 FTX D 1 Beschreibung der Reklamation der Konfiguration | 17128: Muss
    2 4451 M an..3
      = Z19 Konfiguration wirkt nicht                         | *: X
      = Z20 Konfiguration wirkt teilweise                     | *: X
      = Z21 Werte werden nicht nach Vorgaben übermittelt      | *: X
    3 4453 N an..3
    4 C107 N
    4.1 4441 N an..17
    5 C108 R
    5.1 4440 M an..512                                        | *: X
    5.2 4440 D an..512                                        | *: K
    5.3 4440 D an..512                                        | *: K
    5.4 4440 D an..512                                        | *: K
    5.5 4440 D an..512                                        | *: K

SG29 D 1                                                      | 17128: Soll [134] ∧ [2064]
                                                              | 17130: Muss [131] ∧ [135] ∧ [136] ∧ [137] ∧ [138] ∧ \
                                                                [2050]
  00112 LIN M 1 Erforderliches Produkt Konfigurationserlaubnis für Werte nach Typ 2 aus SMGW
    2 1082 R n1                                               | *: X [903]
    3 1229 R an..3
      = Z68 Erforderliches Produkt Konfigurationserlaubnis für Werte nach Typ 2 aus SMGW | *: X
  00113 PIA R 1 Erforderliches Produkt Konfigurationserlaubnis für Werte nach Typ 2 aus SMGW | *: Muss
    2 4347 M an..1
      = 5 Produktidentifikation                               | *: X
    3 C212 M
    3.1 7140 R n13                                            | *: X [129]
    3.2 7143 R an..3
      = Z11 Produkt                                           | *: X
  00114 FTX R 1 Zieladresse URI                               | *: Muss [564]
    2 4451 M an..3
      = Z17 Zieladresse URI                                   | *: X
    3 4453 N an..3
    4 C107 N
    4.1 4441 N an..17
    5 C108 R
    5.1 4440 M an..512                                        | *: X [573]
    5.2 4440 R an..512                                        | *: X [574]
  00115 FTX R 1 Zertifikatsaussteller (Issuer)                | *: Muss [564]
    2 4451 M an..3
      = Z24 Aussteller (Issuer)                               | *: X
    3 4453 N an..3
    4 C107 N
    4.1 4441 N an..17
    5 C108 R
    5.1 4440 M an..512                                        | *: X [967]
    5.2 4440 D an..512                                        | *: K
    5.3 4440 D an..512                                        | *: K
    5.4 4440 D an..512                                        | *: K
    5.5 4440 D an..512                                        | *: K
  00116 FTX R 1 Zertifikatsnutzer (Subject)                   | *: Muss [564]
    2 4451 M an..3
      = Z23 Zertifikatsnutzer (Subject)                       | *: X
    3 4453 N an..3
    4 C107 N
    4.1 4441 N an..17
    5 C108 R
    5.1 4440 M an..512                                        | *: X [967]
    5.2 4440 D an..512                                        | *: K
    5.3 4440 D an..512                                        | *: K
    5.4 4440 D an..512                                        | *: K
    5.5 4440 D an..512                                        | *: K
  00117 FTX D 1 Beschreibung der Reklamation der Konfiguration | 17128: Muss
    2 4451 M an..3
      = Z19 Konfiguration wirkt nicht                         | *: X
      = Z20 Konfiguration wirkt teilweise                     | *: X
      = Z21 Werte werden nicht nach Vorgaben übermittelt      | *: X
    3 4453 N an..3
    4 C107 N
    4.1 4441 N an..17
    5 C108 R
    5.1 4440 M an..512                                        | *: X
    5.2 4440 D an..512                                        | *: K
    5.3 4440 D an..512                                        | *: K
    5.4 4440 D an..512                                        | *: K
    5.5 4440 D an..512                                        | *: K

  SG30 R 1                                                    | *: Muss
    00118 CCI M 1 Änderungsmöglichkeit der Konfiguration im SMGW
      2 7059 R an..3
        = Z54 Änderungsmöglichkeit der Konfiguration im SMGW  | *: X
      3 C502 N
      3.1 6313 N an..3
      4 C240 R
      4.1 7037 M an..3
        = ZF7 selbstständige Änderungsmöglichkeit erforderlich | *: X
        = ZF8 selbstständige Änderungsmöglichkeit nicht erforderlich | *: X

  SG30 D 999                                                  | *: Muss [2065] ∧ [142]
    00119 CCI M 1 Schwellwerte
      2 7059 R an..3
        = Z60 Schwellwerte                                    | *: X
      3 C502 N
      3.1 6313 N an..3
      4 C240 C
      4.1 7037 R n13                                          | *: X [141]
      4.2 1131 N an..17
      4.3 3055 N an..3
      4.4 7036 R n..10                                        | *: X [906] ∧ [962]
      4.5 7036 R n..10                                        | *: X [906] ∧ [962]

SG29 D 1                                                      | 17133: Muss [2050]
  00120 LIN M 1 Erforderliches Produkt Abrechnungsdaten
    2 1082 R n1                                               | *: X [903]
    3 1229 R an..3
      = Z79 Bestandteil eines Produktpakets                   | *: X
  00121 PIA R 1 Erforderliches Produkt Abrechnungsdaten       | *: Muss
    2 4347 M an..3
      = 5 Produktidentifikation                               | *: X
    3 C212 M
    3.1 7140 R n13                                            | *: X [158]
    3.2 7143 R an..3
      = Z11 Produkt                                           | *: X
  00122 FTX D 1 Link zur Abtretungserklärung / Vollmacht vom Kunden | *: Soll [178] ∧ [179]
    2 4451 M an..3
      = Z13 Internetseite                                     | *: X
    3 4453 N an..3
    4 C107 R
    4.1 4441 M an..17                                         | *: X
    5 C108 R
    5.1 4440 M an..512                                        | *: X
    5.2 4440 D an..512                                        | *: K
    5.3 4440 D an..512                                        | *: K
    5.4 4440 D an..512                                        | *: K
    5.5 4440 D an..512                                        | *: K

  SG30 R 1                                                    | *: Muss
    00123 CCI M 1 Produkteigenschaft
      2 7059 R an..3
        = Z66 Produkteigenschaft                              | *: X
    00124 CAV D 1 Code der Produkteigenschaft                 | *: Muss [159]
      2 C889 M
      2.1 7111 R an..3
        = ZH9 Code der Produkteigenschaft                     | *: X
      2.2 1131 N an..17
      2.3 3055 N an..3
      2.4 7110 R n13                                          | *: X [160]
    00125 CAV D 1 Wertedetails zum Produkt                    | *: Muss [161]
      2 C889 M
      2.1 7111 R an..3
        = ZV4 Wertedetails zum Produkt                        | *: X
      2.2 1131 N an..17
      2.3 3055 N an..3
      2.4 7110 R an..35                                       | *: X [162] ∧ [180]
00126 UNS M 1 Abschnitts-Kontrollsegment                      | *: Muss
  2 0081 M a1
    = S Trennung von Positions- und Summenteil                | *: X
