[profile]
message: IFTSTA:D:18A:UN:2.0g
source: BDEW, IFTSTA MIG 2.0g (2025-04-01) and AHB 2.0h
in force: ..2026-09-30
messages per file: 1
fields: overlay

[use cases]
# The names do not list every role that may send or receive, so roles refuse nothing here.
21000 Prüfstatus, LF an NB/ÜNB
21001 Prüfstatus, NB an NB
21002 Abweisung, BIKO an NB/ÜNB
21003 Daten- und Prüfstatus, BIKO an NB/ÜNB
21004 Datenstatus, BIKO an BKV/NB
21005 Prüfstatus, BKV/NB an BIKO
21007 MSB-Wechsel geplant, NB an MSBA
21009 MSB-Wechsel gescheitert, MSBN an NB
21010 MSB-Wechsel erfolgreich, MSBN an NB
21011 MSB-Scheitermeldung, NB an MSBN/MSBA/LF
21012 MSB-Wechsel erfolgreich, NB an MSBN
21013 MSB-Wechsel gescheitert, NB an MSBN/MSBA/LF
21015 Information: MSB-Wechsel erfolgreich
21018 Übernahme durch den gMSB, NB an MSBA
21024 Umbau erfolgreich, MSB an LF
21025 Umbau gescheitert, MSB an LF
21026 Umbau erfolgreich, MSB an NB
21027 Umbau gescheitert, MSB an NB/MSB
21028 Ablesung gescheitert, MSB an NB
21029 Vorabinformation zum Ersteinbau
21030 Zustimmung zum iMS-Ersteinbau
21031 Bestandsschutz oder Eigenausbau iMS
21032 Ablehnung des Angebots, LF an MSB
21033 Ablehnung der Anfrage, MSB an ESA/LF/NB
21035 Rückmeldung auf den Lieferschein
21036 Gerätestatus
21037 Redispatch, Ansicht des NB
21038 Redispatch, Ansicht des BTR
21039 Auftragsstatus Sperren und Entsperren
21040 Information über einen Entsperrauftrag
21042 Umsetzungsstatus der Bestellung
21043 Bestellungsantwort oder -mitteilung
21044 Bestellungsbeendigung
21045 Privilegierung nach EnFG
21047 Bearbeitungsstandsmeldung

[wordings]
1:b27fd9 3:e8e236 4:0a8618 5:fb9751 6:86a3d1 7:2358ce 8:aa27e5 10:0c8571 16:6d941a 17:0390e7 18:ebf1a1 19:f5e5ab
20:92874d 23:cca1ca 26:f7e368 27:074a92 28:1eba9f 29:637ed0 30:be242d 31:e95020 32:7ad245 33:615e18 43:9a3f4f 44:eb936c
45:be313d 46:24dce0 47:cdd5de 48:dd5323 49:3cef57 50:0336cd 51:4f5cce 52:55b036 53:fff81b 54:864176 55:a1b9a6 56:9d1639
57:ca5e74 58:0fa4b8 59:347acc 60:38a134 61:b80c65 62:a09056 63:59bef1 64:975030 65:9acd87 66:b11ef8 67:2f6d70 68:e40ab1
69:b26d2b 70:e9fd56 71:91d913 72:8efc03 76:0789c1 77:4311ba 78:b0bed8 79:5cf0a2 80:ce2e6b 83:b8db49 84:d9ca5a 85:64424d
86:ca6c23 91:ff4190 92:266b96 93:d5b359 94:f4349e 95:0279ca 96:15eb3c 97:af8b84 98:dec05b 99:673dfd 100:728457
101:c3bd8e 103:89bb89 107:8416f2 114:ec76fd 115:8047d9 117:e4a0ac 118:923644 119:1a6c3e 120:38c0a1 121:ac8b0d 129:826313
130:e016c8 131:f03d99 132:9a802e 133:069cfe 134:1425ca 135:a41317 136:23d672 137:a3aaaa 138:4f6335 139:4b1d41 140:bb1f9a
141:8f8865 142:6aebf0 143:bc17ae 144:603d86 145:1029f0 146:390ecb 147:c51799 148:5ada2b 149:961a9b 150:5a3fee 151:6ad302
152:b38f50 154:d7b22b 155:b7ef67 492:e7df09 493:f144ce 494:9985c9 495:220cf3 496:034212 902:3e8a71 903:efded8 906:fc8e08
911:2daf1a 931:767702 939:c4eee6 940:113b2e 950:90e101 951:5bbe55 960:16d279 961:89911e UB1:ec8629 UB2:a95e96 UB3:d3219f

[conditions]
[501] hint | The document number of the QUOTES. \
    de: Die Dokumentennummer der QUOTES.
[502] hint | The document number of the REQOTE. \
    de: Die Dokumentennummer der REQOTE.
[503] hint | The sender will not fit an iMS or mME itself. \
    de: Der Absender baut selbst kein iMS und keine mME ein.
[504] hint | The id of the MaBiS-Zählpunkt. \
    de: Die ID des MaBiS-Zählpunkts.
[505] hint | The id of the Messlokation. \
    de: Die ID der Messlokation.
[506] hint | The id of the Marktlokation. \
    de: Die ID der Marktlokation.
[510] hint | The unchanged Datenstatus goes with the refusal. \
    de: Mit der Abweisung wird der unveränderte Datenstatus übermittelt.
[512] hint | The document number of the MSCONS. \
    de: Die Dokumentennummer der MSCONS.
[519] hint | The document number of the ORDERS. \
    de: Die Dokumentennummer der ORDERS.
[520] hint | When the change takes place, if it does. \
    de: Der Zeitpunkt des Wechsels, falls er zustande kommt.
[521] hint | When the new MSB takes over. \
    de: Der Zeitpunkt, zu dem der neue MSB übernimmt.
[522] hint | When the gMSB takes over. \
    de: Der Zeitpunkt, zu dem der gMSB übernimmt.
[523] hint | The document number of the MSCONS that is judged. \
    de: Die Dokumentennummer der MSCONS, die beurteilt wird.
[524] hint | The document number of the MSCONS with the counter-proposal. \
    de: Die Dokumentennummer der MSCONS mit dem Gegenvorschlag.
[525] hint | One Vorgang concerns one MSCONS. \
    de: Ein Vorgang betrifft genau eine MSCONS.
[530] hint | What the sender expected on the Lieferschein for that period. \
    de: Was der Absender für diesen Zeitraum im Lieferschein erwartet hat.
[531] hint | The Vorgangsnummer under which the new MSB began the change. \
    de: Die Vorgangsnummer, unter der der neue MSB den Wechsel angestoßen hat.
[532] hint | The id of the Netzlokation. \
    de: Die ID der Netzlokation.
[533] hint | The id of the steuerbare Ressource. \
    de: Die ID der Steuerbaren Ressource.
[534] hint | One address only. \
    de: Nur eine Kommunikationsadresse.
[535] hint | The Vorgangsnummer of the UTILMD. \
    de: Die Vorgangsnummer der UTILMD.
[537] hint | For the processes that have no decision tree. \
    de: Für die Prozesse ohne Entscheidungsbaum.
[1P] always | The standard package. \
    de: Das Standardpaket.

[structure]
# UNH and UNT belong to the envelope. The AHB lists a repeated element once; its later places are optional here.
BGM M 1 Beginn der Nachricht                                 | *: Muss
  2 C002 R
  2.1 1001 R an..3
    = Z03 MaBiS Meldung(en)                                  | 21000 21001 21002 21003 21004 21005: X
    = Z09 WiM Meldung(en)                                    | 21007 21009 21010 21011 21012 21013 21015 21018 21024 21025 21026 21027 21028 21029 21030 21031 21032 21033 21036 21042: X
    = Z33 GPKE Meldung(en)                                   | 21035 21039 21040 21047: X
    = Z49 Redispatch Meldung(en)                             | 21037 21038: X
    = Z72 Beendigung einer Konfiguration                     | 21044: X
    = Z73 Bestellung einer Konfiguration                     | 21043: X
    = Z86 EnFG Informationen                                 | 21045: X
  3 C106 R
  3.1 1004 R an..70                                          | *: X

DTM R 1 Dokumentendatum                                      | *: Muss
  2 C507 M
  2.1 2005 M an..3
    = 137 Dokumenten-/ Nachrichtendatum/-zeit                | *: X
  2.2 2380 R an..35                                          | *: X [931] [494]
  2.3 2379 R an..3
    = 303 CCYYMMDDHHMMZZZ                                    | *: X

SG1 R 1                                                      | *: Muss
  NAD M 1 MP-ID Empfänger
    2 3035 M an..3
      = MR Nachrichtenempfänger                              | *: X
    3 C082 R
    3.1 3039 M an..35                                        | *: X [27] | 21007 21009 21010 21011 21012 21013 21018 21025 21027 21039 21040: X | 21015 21024 21026 21028: X [28]
    3.2 1131 N an..17
    3.3 3055 R an..3
      = 9 GS1                                                | *: X
      = 293 BDEW                                             | 21000 21001 21002 21003 21004 21005 21007 21009 21010 21011 21012 21013 21018 21025 21027 21029 21030 21031 21032 21033 21035 21036 21037 21038 21039 21040 21042 21043 21044 21045 21047: X
      = 332 DVGW                                             | 21007 21009 21010 21011 21012 21013 21015 21018 21024 21025 21026 21027 21028 21039 21040: X

SG1 R 1                                                      | *: Muss
  NAD M 1 MP-ID Absender
    2 3035 M an..3
      = MS Dokumenten-/ Nachrichtenaussteller bzw. -absender | *: X
    3 C082 R
    3.1 3039 M an..35                                        | *: X [27] | 21007 21009 21010 21011 21012 21013 21018 21025 21027 21039 21040: X | 21015 21024 21026 21028: X [28]
    3.2 1131 N an..17
    3.3 3055 R an..3
      = 9 GS1                                                | *: X
      = 293 BDEW                                             | 21000 21001 21002 21003 21004 21005 21007 21009 21010 21011 21012 21013 21018 21025 21027 21029 21030 21031 21032 21033 21035 21036 21037 21038 21039 21040 21042 21043 21044 21045 21047: X
      = 332 DVGW                                             | 21007 21009 21010 21011 21012 21013 21015 21018 21024 21025 21026 21027 21028 21039 21040: X

  SG2 O 1                                                    | *: Kann
    CTA M 1 Ansprechpartner
      2 3139 R an..3
        = IC Informationskontakt                             | *: X
      3 C056 R
      3.1 3413 N an..17
      3.2 3412 R an..256                                     | *: X
    COM R 5 Kommunikationsverbindung                         | *: Muss
      2 C076 M
      2.1 3148 M an..512                                     | *: X (([939] [146]) ∨ ([940] [147])) ∧ [534]
      2.2 3155 M an..3
        = EM E-Mail                                          | *: X [1P0..1]
        = FX Telefax                                         | *: X [1P0..1]
        = TE Telefon                                         | *: X [1P0..1]
        = AJ weiteres Telefon                                | *: X [1P0..1]
        = AL Handy                                           | *: X [1P0..1]

SG4 D 99999                                                  | 21000 21001 21002 21003 21004 21005: Muss
  EQD M 1 Einzelheiten zu Equipment
    2 8053 M an..3
      = Z01 Laufende Nummer                                  | *: X
    3 C237 R
    3.1 8260 R n..17                                         | *: X [911]
  RFF R 1 Prüfidentifikator                                  | *: Muss
    2 C506 M
    2.1 1153 M an..3
      = Z13 Prüfidentifikator                                | *: X
    2.2 1154 R n5
      = 21000                                                | 21000: X
      = 21001                                                | 21001: X
      = 21002                                                | 21002: X
      = 21003                                                | 21003: X
      = 21004                                                | 21004: X
      = 21005                                                | 21005: X
  RFF R 1 Versionsangabe der betrachteten Summenzeitreihe    | *: Muss
    2 C506 M
    2.1 1153 M an..3
      = AUU Referenz auf eine Zeitreihe                      | *: X
    2.2 1154 R an17                                          | *: X

  SG6 R 1                                                    | *: Muss
    LOC M 1 Meldepunkt
      2 3227 M an..3
        = 172 Meldepunkt                                     | *: X
      3 C517 R
      3.1 3225 R an..35                                      | *: X [951] [504]
    DTM R 1 Betrachtungszeitintervall                        | *: Muss
      2 C507 M
      2.1 2005 M an..3
        = 492 Bilanzierungsdatum, -zeit, -periode            | *: X
      2.2 2380 R an..35                                      | *: X
      2.3 2379 R an..3
        = 610 CCYYMM                                         | *: X
    DTM R 1 Zeitpunkt der Statusvergabe                      | *: Muss
      2 C507 M
      2.1 2005 M an..3
        = 334 Statusveränderung, Datum/Zeit                  | *: X
      2.2 2380 R an..35                                      | *: X [931] [495]
      2.3 2379 R an..3
        = 304 CCYYMMDDHHMMSSZZZ                              | *: X

  SG7 D 1                                                    | 21000 21001: Muss [4]
    STS M 1 Prüfstatus Antwort auf Summenzeitreihen
      2 C601 R
      2.1 9015 M an..3
        = Z01 Prüfstatus Antwort auf Summenzeitreihen        | *: X
      3 C555 R
      3.1 4405 M an..3
        = Z07 Zeitreihe akzeptiert                           | *: X
        = Z08 Zeitreihe nicht akzeptiert                     | *: X
      4 C556 R
      4.1 9013 M an..3 list 4.2                              | *: X [43] ∨ [44]
      4.2 1131 R an..17
        = E_0007                                             | 21000: X
        = E_0040                                             | 21001: X
        = E_0041                                             | 21000: X
        = E_0093                                             | 21000: X

  SG7 D 1                                                    | 21000 21001: Muss [3] | 21002: Muss | 21005: Muss [5]
    STS M 1 Abweisung der Summenzeitreihe
      2 C601 R
      2.1 9015 M an..3
        = Z02 Abweisung der Summenzeitreihe                  | *: X
      3 C555 N
      3.1 4405 N an..3
      4 C556 R
      4.1 9013 M an..3 list 4.2                              | *: X [51] | 21002: X
      4.2 1131 R an..17
        = E_0007                                             | 21000: X
        = E_0008                                             | 21002: X
        = E_0023                                             | 21002: X
        = E_0029                                             | 21002: X
        = E_0036                                             | 21002: X
        = E_0038                                             | 21002: X
        = E_0040                                             | 21001: X
        = E_0041                                             | 21000: X
        = E_0062                                             | 21005: X
        = E_0063                                             | 21005: X
        = E_0064                                             | 21005: X
        = E_0065                                             | 21005: X
        = E_0073                                             | 21002: X
        = E_0080                                             | 21002: X
        = E_0093                                             | 21000: X
        = E_0098                                             | 21005: X
        = E_0099                                             | 21005: X

  SG7 D 1                                                    | 21003: Muss ([6] ∧ [7]) ∨ [8] | 21005: Muss [4]
    STS M 1 Prüfstatus zur Summenzeitreihe
      2 C601 R
      2.1 9015 M an..3
        = Z03 Prüfstatus zur Summenzeitreihe                 | *: X
      3 C555 R
      3.1 4405 M an..3
        = Z07 Zeitreihe akzeptiert                           | *: X
        = Z08 Zeitreihe nicht akzeptiert                     | *: X
      4 C556 R
      4.1 9013 M an..3 list 4.2                              | *: X [45] ∨ [46]
      4.2 1131 R an..17
        = E_0062                                             | *: X
        = E_0063                                             | *: X
        = E_0064                                             | *: X
        = E_0065                                             | *: X
        = E_0098                                             | *: X
        = E_0099                                             | *: X

  SG7 D 1                                                    | 21003 21004: Muss
    STS M 1 Datenstatus zur Summenzeitreihe
      2 C601 R
      2.1 9015 M an..3
        = Z04 Datenstatus zur Summenzeitreihe                | *: X
      3 C555 R
      3.1 4405 M an..3 list 3.2                              | *: X
      3.2 1131 R an..17
        = E_0026                                             | *: X [29] | 21004: X [16]
        = E_0042                                             | *: X [29] | 21004: X [16]
        = E_0043                                             | *: X [29] | 21004: X [16]
        = E_0053                                             | *: X [29] | 21004: X [26]
        = E_0054                                             | *: X [29] | 21004: X [26]
        = E_0055                                             | *: X [29] | 21004: X [26]
        = E_0056                                             | *: X [26] | 21004: X [16]
        = E_0057                                             | *: X [26] | 21004: X [16]
        = E_0058                                             | *: X [26] | 21004: X [16]
        = E_0059                                             | *: X [29] | 21004: X [26]
        = E_0060                                             | *: X [29] | 21004: X [26]
        = E_0061                                             | *: X [29] | 21004: X [26]
        = E_0066                                             | 21004: X [26]
        = E_0067                                             | 21004: X [26]
        = E_0075                                             | *: X [26] | 21004: X [16]
        = E_0076                                             | *: X [26] | 21004: X [16]
        = E_0077                                             | *: X [26] | 21004: X [16]
        = E_0082                                             | *: X [26] | 21004: X [16]
        = E_0083                                             | *: X [26] | 21004: X [16]
        = E_0084                                             | *: X [26] | 21004: X [16]

  SG7 D 1                                                    | 21004: Soll ([10] ∨ [17]) ∧ [510]
    STS M 1 Abweisung Statusmeldung/-änderung
      2 C601 R
      2.1 9015 M an..3
        = Z13 Abweisung Statusmeldung/-änderung              | *: X
      3 C555 N
      3.1 4405 N an..3
      4 C556 R
      4.1 9013 M an..3 list 4.2                              | *: X
      4.2 1131 R an..17
        = E_0019                                             | *: X
        = E_0021                                             | *: X
        = E_0025                                             | *: X
        = E_0030                                             | *: X
        = E_0074                                             | *: X
        = E_0081                                             | *: X

SG14 D 99999                                                 | 21007 21009 21010 21011 21012 21013 21015 21018 21024 21025 21026 21027 21028 21029 21030 21031 21032 21033 21035 21036 21039 21040 21042 21043 21044 21045 21047: Muss | 21037 21038: Muss [525]
  CNI M 1 Sendungsdaten
    2 1490 R n..5                                            | *: X [911]
  LOC D 1 Meldepunkt                                         | 21007 21009 21010 21011 21012 21013 21015 21018 21024 21025 21026 21027 21028 21029 21030 21031 21032 21036 21039 21040 21045: Muss | 21033: Muss [149] ∧ [150]
    2 3227 M an..3
      = 172 Meldepunkt                                       | *: X
    3 C517 R
    3.1 3225 R an..35                                        | *: X [951] [505] | 21025 21027: X (([951] [505]) ⊻ ([960] [532]) ⊻ ([961] [533])) | 21032 21039 21040 21045: X [950] [506] | 21033: X ([950] [506]) ⊻ ([951] [505]) ⊻ ([960] [532]) ⊻ ([961] [533])

  SG15 D 1                                                   | 21007 21009 21010 21011 21012 21013 21015 21018: Muss
    STS M 1 MSB-Wechselstatus
      2 C601 R
      2.1 9015 M an..3
        = Z10 MSB-Wechsel nach MsbG                          | *: X
      3 C555 R
      3.1 4405 M an..3
        = Z13 gescheitert                                    | 21009 21011 21013: X
        = Z14 erfolgreich                                    | 21010 21012 21015 21018: X
        = 209 Lieferung, geplant                             | 21007: X
      4 C556 D
      4.1 9013 M an..3 list 4.2                              | 21011: X
        = E17 Ablehnung wg. Fristüberschreitung              | 21013: X
        = ZI1 Wechsel auf iMS                                | 21007: X
        = ZI2 Beibehaltung der bisherigen Messtechnik        | 21007: X
      4.2 1131 D an..17
        = G_0055                                             | 21011: X [493]
        = S_0057                                             | 21011: X [492]
    RFF R 1 Prüfidentifikator                                | *: Muss
      2 C506 M
      2.1 1153 M an..3
        = Z13 Prüfidentifikator                              | *: X
      2.2 1154 R n5
        = 21007                                              | 21007: X
        = 21009                                              | 21009: X
        = 21010                                              | 21010: X
        = 21011                                              | 21011: X
        = 21012                                              | 21012: X
        = 21013                                              | 21013: X
        = 21015                                              | 21015: X
        = 21018                                              | 21018: X
    RFF D 1 Referenz Nachrichtennummer                       | 21011 21012: Muss
      2 C506 M
      2.1 1153 M an..3
        = ACW Referenznummer einer vorangegangenen Nachricht | *: X
      2.2 1154 R an..70                                      | *: X
    RFF D 1 Referenz Vorgangsnummer                          | 21011 21012: Muss
      2 C506 M
      2.1 1153 M an..3
        = ADY Mitteilungsnummer                              | *: X
      2.2 1154 R n..5                                        | *: X
    RFF D 1 Referenz Vorgangsnummer (aus Anfragenachricht)   | 21007: Muss [20]
      2 C506 M
      2.1 1153 M an..3
        = TN Transaktions-Referenznummer                     | *: X
      2.2 1154 R an..35                                      | *: X [531]
    DTM D 1 Datum/Uhrzeit/Zeitspanne                         | 21007 21010 21012 21015 21018: Muss
      2 C507 M
      2.1 2005 M an..3
        = 293 Fertigstellungsdatum/-zeit                     | 21010 21012 21015 21018: X
        = 76 Lieferdatum/-zeit, geplant                      | 21007: X
      2.2 2380 R an..35                                      | *: X [UB3] ∧ [496] ∧ [520] | 21010: X ([UB3] [26] ∧ ([521] ⊻ [522])) ⊻ ([931] [117]) | 21012: X [UB3] ∧ [521] | 21015: X [UB2] | 21018: X [UB3] ∧ [522]
      2.3 2379 R an..3
        = 303 CCYYMMDDHHMMZZZ                                | *: X

    SG17 D 1                                                 | 21007 21015 21018: Muss
      NAD M 1 Messstellenbetreiber an der Messlokation
        2 3035 M an..3
          = DEB Messstellenbetreiber                         | *: X
        3 C082 R
        3.1 3039 M an..35                                    | *: X
        3.2 1131 N an..17
        3.3 3055 R an..3
          = 9 GS1                                            | *: X
          = 293 BDEW                                         | 21007 21018: X
          = 332 DVGW                                         | *: X

  SG15 D 1                                                   | 21024 21025 21026 21027: Muss
    STS M 1 Status des Umbaus der Messlokation
      2 C601 R
      2.1 9015 M an..3
        = Z15 Messstellenumbau                               | *: X
      3 C555 R
      3.1 4405 M an..3
        = Z13 gescheitert                                    | 21025 21027: X
        = Z14 erfolgreich                                    | 21024 21026: X
      4 C556 D
      4.1 9013 M an..3 list 4.2
        = Z74 kein Zugang                                    | 21025 21027: X [103] ∧ [537]
        = Z75 Kommunikationsstörung                          | 21025 21027: X [103] ∧ [537]
      4.2 1131 D an..17                                      | 21025: S [155] | 21027: S [155] ∧ [26]
        = E_0286
    RFF R 1 Prüfidentifikator                                | *: Muss
      2 C506 M
      2.1 1153 M an..3
        = Z13 Prüfidentifikator                              | *: X
      2.2 1154 R n5
        = 21024                                              | 21024: X
        = 21025                                              | 21025: X
        = 21026                                              | 21026: X
        = 21027                                              | 21027: X
    DTM D 1 Datum/Uhrzeit/Zeitspanne                         | 21024 21026: Muss
      2 C507 M
      2.1 2005 M an..3
        = 293 Fertigstellungsdatum/-zeit                     | *: X
      2.2 2380 R an..35                                      | *: X [931] [495]
      2.3 2379 R an..3
        = 303 CCYYMMDDHHMMZZZ                                | *: X

    SG25 D 1                                                 | 21025 21027: Muss [154]
      GID M 1 Sendungspositionseinzelheiten
        2 1496 R n1                                          | *: X [903]
      FTX R 1 Freier Text                                    | *: Muss
        2 4451 M an..3
          = ACB Zusätzliche Informationen (für allgemeine Hinweise) | *: X
        3 4453 N an..3
        4 C107 N
        4.1 4441 N an..17
        5 C108 R
        5.1 4440 M an..512                                   | *: X
        5.2 4440 C an..512                                   | *: K
        5.3 4440 C an..512                                   | *: K
        5.4 4440 C an..512                                   | *: K
        5.5 4440 C an..512                                   | *: K

  SG15 D 1                                                   | 21028: Muss
    STS M 1 Turnusauslesungsstatus
      2 C601 R
      2.1 9015 M an..3
        = Z12 Ab-/Auslesung                                  | *: X
      3 C555 R
      3.1 4405 M an..3
        = Z13 gescheitert                                    | *: X
      4 C556 R
      4.1 9013 M an..3 list 4.2                              | *: X
      4.2 1131 R an..17
        = G_0077                                             | *: X
    RFF R 1 Prüfidentifikator                                | *: Muss
      2 C506 M
      2.1 1153 M an..3
        = Z13 Prüfidentifikator                              | *: X
      2.2 1154 R n5
        = 21028                                              | *: X
    DTM D 1 Datum/Uhrzeit/Zeitspanne                         | *: Muss
      2 C507 M
      2.1 2005 M an..3
        = 7 Gültigkeitsdatum/-zeit                           | *: X
      2.2 2380 R an..35                                      | *: X [UB2] ∧ [495]
      2.3 2379 R an..3
        = 303 CCYYMMDDHHMMZZZ                                | *: X

  SG15 D 1                                                   | 21029: Muss [19] | 21030 21031: Muss
    STS M 1 Ersteinbau iMS Planungsstatus
      2 C601 R
      2.1 9015 M an..3
        = Z19 Ersteinbau iMS                                 | *: X
      3 C555 R
      3.1 4405 M an..3
        = Z17 geplant                                        | 21029: X
        = Z30 zugestimmt                                     | 21030: X [503]
        = Z31 widersprochen                                  | 21031: X
      4 C556 D
      4.1 9013 M an..3 list 4.2                              | 21030: X [48] | 21031: X [47]
      4.2 1131 R an..17
        = E_0233                                             | 21030 21031: X
    RFF R 1 Prüfidentifikator                                | *: Muss
      2 C506 M
      2.1 1153 M an..3
        = Z13 Prüfidentifikator                              | *: X
      2.2 1154 R n5
        = 21029                                              | 21029: X
        = 21030                                              | 21030: X
        = 21031                                              | 21031: X
    RFF D 1 Referenz auf die Marktlokation                   | 21029: Muss [20]
      2 C506 M
      2.1 1153 M an..3
        = AVE Meldepunkt                                     | *: X
      2.2 1154 R an..70                                      | *: X [950] [506]
    RFF D 1 Referenz Nachrichtennummer                       | 21030 21031: Muss
      2 C506 M
      2.1 1153 M an..3
        = ACW Referenznummer einer vorangegangenen Nachricht | *: X
      2.2 1154 R an..70                                      | *: X
    RFF D 1 Referenz Vorgangsnummer                          | 21030 21031: Muss
      2 C506 M
      2.1 1153 M an..3
        = ADY Mitteilungsnummer                              | *: X
      2.2 1154 R n..5                                        | *: X
    RFF D 1 Referenz auf den Preisschlüsselstamm             | 21029: Muss [20] ∧ [144]
      2 C506 M
      2.1 1153 M an..3
        = Z17 Preisschlüsselstamm                            | *: X
      2.2 1154 R an..35                                      | *: X
    RFF D 1 Referenz auf die Artikel-ID                      | 21029: Muss [20] ∧ [145]
      2 C506 M
      2.1 1153 M an..3
        = Z45 Referenz auf die Artikel-ID                    | *: X
      2.2 1154 R an..35                                      | *: X
    DTM D 1 Datum/Uhrzeit/Zeitspanne                         | 21029 21030: Muss
      2 C507 M
      2.1 2005 M an..3
        = 76 Lieferdatum/-zeit, geplant                      | *: X
      2.2 2380 R an..35                                      | *: X [496]
      2.3 2379 R an..3
        = 102 CCYYMMDD                                       | *: X

  SG15 D 1                                                   | 21029: Muss [18] ∧ [20]
    STS M 1 Ersteinbau mME Planungsstatus
      2 C601 R
      2.1 9015 M an..3
        = Z24 Ersteinbau mME                                 | *: X
      3 C555 R
      3.1 4405 M an..3
        = Z17 geplant                                        | *: X
    RFF R 1 Prüfidentifikator                                | *: Muss
      2 C506 M
      2.1 1153 M an..3
        = Z13 Prüfidentifikator                              | *: X
      2.2 1154 R n5
        = 21029                                              | *: X
    RFF R 1 Referenz auf die Marktlokation                   | *: Muss
      2 C506 M
      2.1 1153 M an..3
        = AVE Meldepunkt                                     | *: X
      2.2 1154 R an..70                                      | *: X [950] [506]
    DTM D 1 Beginn des Zeitintervalls                        | *: Muss
      2 C507 M
      2.1 2005 M an..3
        = 469 Startdatum oder -zeitpunkt, frühestes/r        | *: X
      2.2 2380 R an..35                                      | *: X [UB1] ∧ [496]
      2.3 2379 R an..3
        = 303 CCYYMMDDHHMMZZZ                                | *: X
    DTM D 1 Ende des Zeitintervalls                          | *: Muss
      2 C507 M
      2.1 2005 M an..3
        = 472 Endedatum oder -zeitpunkt, spätestes/r         | *: X
      2.2 2380 R an..35                                      | *: X [UB1] ∧ [496]
      2.3 2379 R an..3
        = 303 CCYYMMDDHHMMZZZ                                | *: X

  SG15 D 1                                                   | 21036: Muss
    STS M 1 Gerätestatus
      2 C601 R
      2.1 9015 M an..3
        = Z26 Gerätestatus                                   | *: X
      3 C555 R
      3.1 4405 M an..3
        = Z35 ausgebaut                                      | *: X
    RFF R 1 Prüfidentifikator                                | *: Muss
      2 C506 M
      2.1 1153 M an..3
        = Z13 Prüfidentifikator                              | *: X
      2.2 1154 R n5
        = 21036                                              | *: X
    DTM R 1 Datum/Uhrzeit/Zeitspanne                         | *: Muss
      2 C507 M
      2.1 2005 M an..3
        = 293 Fertigstellungsdatum/-zeit                     | *: X
      2.2 2380 R an..35                                      | *: X [931] [495]
      2.3 2379 R an..3
        = 303 CCYYMMDDHHMMZZZ                                | *: X

  SG15 D 1                                                   | 21032 21033: Muss
    STS M 1 Status zum Angebot oder Anfrage
      2 C601 R
      2.1 9015 M an..3
        = Z20 Status des referenzierten Dokuments            | *: X
      3 C555 R
      3.1 4405 M an..3
        = Z32 abgelehnt                                      | *: X
      4 C556 R
      4.1 9013 M an..3 list 4.2                              | *: X
      4.2 1131 R an..17
        = E_0205                                             | 21032: X
        = E_0207                                             | 21033: X [20]
        = E_0208                                             | 21032: X
        = E_0252                                             | 21033: X [76]
        = E_0524                                             | 21033: X [26]
        = E_0531                                             | 21033: X [20]
        = E_0278                                             | 21033: X [26]
        = E_0281                                             | 21033: X [20]
    RFF R 1 Prüfidentifikator                                | *: Muss
      2 C506 M
      2.1 1153 M an..3
        = Z13 Prüfidentifikator                              | *: X
      2.2 1154 R n5
        = 21032                                              | 21032: X
        = 21033                                              | 21033: X
    RFF R 1 Referenziertes Angebot / Anfrage                 | *: Muss
      2 C506 M
      2.1 1153 M an..3
        = AAG Angebotsnummer                                 | 21032: X
        = AAV Nummer der Anfrage                             | 21033: X
      2.2 1154 R an..70                                      | *: X [501] | 21033: X [502]
    DTM D 1 Frühester Zeitpunkt                              | 21033: Muss [30]
      2 C507 M
      2.1 2005 R an..3
        = 469 Startdatum oder -zeitpunkt, frühestes/r        | *: X
      2.2 2380 R an..35                                      | *: X [UB1]
      2.3 2379 R an..3
        = 303 CCYYMMDDHHMMZZZ                                | *: X

    SG25 D 1                                                 | 21033: Muss [129] ⊻ [130] ⊻ [151] ⊻ [152]
      GID M 1 Sendungspositionseinzelheiten
        2 1496 R n1                                          | *: X
      FTX R 1 Freier Text                                    | *: Muss
        2 4451 M an..3
          = ACB Zusätzliche Informationen (für allgemeine Hinweise) | *: X
        3 4453 N an..3
        4 C107 N
        4.1 4441 N an..17
        5 C108 R
        5.1 4440 M an..512                                   | *: X
        5.2 4440 D an..512                                   | *: K
        5.3 4440 D an..512                                   | *: K
        5.4 4440 D an..512                                   | *: K
        5.5 4440 D an..512                                   | *: K

  SG15 D 1                                                   | 21042 21043 21044: Muss
    STS M 1 Bestellung
      2 C601 R
      2.1 9015 M an..3
        = Z21 Bestellung                                     | *: X
      3 C555 R
      3.1 4405 M an..3
        = 105 beendet                                        | 21042 21044: X
        = Z13 gescheitert                                    | 21043: X ([120] ⊻ [121]) ∧ [117]
        = Z14 erfolgreich                                    | 21043: X ([120] ⊻ [121]) ∧ [117]
        = Z17 geplant
        = Z30 zugestimmt
        = Z32 abgelehnt                                      | 21043: X ([118] ∧ [140]) ⊻ [119] ⊻ ([120] ∧ [114] ∧ [26]) ⊻ ([120] ∧ [115] ∧ [20]) ⊻ [142] ⊻ ([121] ∧ [20])
        = Z42 Antwort des Dritten
        = Z43 bestätigt                                      | 21043: X [119] ⊻ ([120] ∧ [114] ∧ [26]) ⊻ ([120] ∧ [115] ∧ [20]) ⊻ [142] ⊻ ([121] ∧ [20])
        = Z44 bereits eingerichtet / umgesetzt               | 21043: X [118] ∧ [141]
      4 C556 D
      4.1 9013 M an..3 list 4.2                              | 21043: X
      4.2 1131 D an..17
        = E_0526                                             | 21043: X [115] ∧ [20]
        = E_0528                                             | 21043: X [114] ∧ [117]
        = E_0529                                             | 21043: X ([114] ∧ ([26] ⊻ [117])) ⊻ ([115] ∧ [20])
        = E_0535                                             | 21043: X [114] ∧ [117]
        = E_0536                                             | 21043: X ([114] ∧ ([20] ⊻ [117]))
    RFF R 1 Prüfidentifikator                                | *: Muss
      2 C506 M
      2.1 1153 M an..3
        = Z13 Prüfidentifikator                              | *: X
      2.2 1154 R n5
        = 21042                                              | 21042: X
        = 21043                                              | 21043: X
        = 21044                                              | 21044: X
    RFF R 1 Referenz auf die Bestellung                      | *: Muss
      2 C506 M
      2.1 1153 M an..3
        = AGI Beantragungsnummer                             | *: X
      2.2 1154 R an..70                                      | *: X [519]
    DTM D 1 Datum/Uhrzeit/Zeitspanne                         | 21042: Muss
      2 C507 M
      2.1 2005 M an..3
        = 93 Datum Vertragsende                              | *: X
      2.2 2380 R an..35                                      | *: X [UB1]
      2.3 2379 R an..3
        = 303 CCYYMMDDHHMMZZZ                                | *: X
    DTM D 1 Statusveränderungszeitpunkt                      | 21043 21044: Muss
      2 C507 M
      2.1 2005 M an..3
        = 334 Statusveränderung, Datum/Zeit                  | *: X
      2.2 2380 R an15                                        | *: X [UB1]
      2.3 2379 R an..3
        = 303 CCYYMMDDHHMMZZZ                                | *: X

    SG25 D 1                                                 | 21043: Muss [135]
      GID M 1 Sendungspositionseinzelheiten
        2 1496 R n1                                          | *: X [903]
      FTX R 1 Freier Text                                    | *: Muss
        2 4451 M an..3
          = ACB Zusätzliche Informationen (für allgemeine Hinweise) | *: X
        3 4453 N an..3
        4 C107 N
        4.1 4441 N an..17
        5 C108 R
        5.1 4440 M an..512                                   | *: X
        5.2 4440 D an..512                                   | *: K
        5.3 4440 D an..512                                   | *: K
        5.4 4440 D an..512                                   | *: K
        5.5 4440 D an..512                                   | *: K

  SG15 D 1                                                   | 21035: Muss
    STS M 1 Status des Lieferscheins
      2 C601 R
      2.1 9015 M an..3
        = Z25 Status des Lieferscheins                       | *: X
      3 C555 R
      3.1 4405 M an..3
        = Z30 zugestimmt                                     | *: X
        = Z31 widersprochen                                  | *: X
      4 C556 R
      4.1 9013 M an..3 list 4.2                              | *: X [49] ∨ [50]
      4.2 1131 R an..17
        = E_0456                                             | *: X
    RFF R 1 Prüfidentifikator                                | *: Muss
      2 C506 M
      2.1 1153 M an..3
        = Z13 Prüfidentifikator                              | *: X
      2.2 1154 R n5
        = 21035                                              | *: X
    RFF R 1 Lieferschein                                     | *: Muss
      2 C506 M
      2.1 1153 M an..3
        = ACW Referenznummer einer vorangegangenen Nachricht | *: X
      2.2 1154 R an..35                                      | *: X [512]

    SG16 D 99                                                | *: Muss [23]
      EFI M 1 Ansicht des Senders
        2 C077 M
        2.1 1508 N an..35
        2.2 7008 R an..256
          = Z01 Ansicht des Senders                          | *: X
      DTM D 1 Beginn Messperiode                             | *: Muss [31]
        2 C507 M
        2.1 2005 M an..3
          = 163 Verarbeitung, Beginndatum/-zeit              | *: X
        2.2 2380 R an..35                                    | *: X [UB1] ∧ [495]
        2.3 2379 R an..3
          = 303 CCYYMMDDHHMMZZZ                              | *: X
      DTM D 1 Ende Messperiode                               | *: Muss [33]
        2 C507 M
        2.1 2005 M an..3
          = 164 Verarbeitung, Endedatum/-zeit                | *: X
        2.2 2380 R an..35                                    | *: X [UB1] ∧ [495]
        2.3 2379 R an..3
          = 303 CCYYMMDDHHMMZZZ                              | *: X
      DTM D 1 Leistungsperiode                               | *: Muss [32]
        2 C507 M
        2.1 2005 M an..3
          = 306 Leistungsperiode                             | *: X
        2.2 2380 R an..35                                    | *: X
        2.3 2379 R an..3
          = 610 CCYYMM                                       | *: X
      QTY R 1 Menge                                          | *: Muss
        2 C186 M
        2.1 6063 M an..3
          = Z20 Tarifstufe 0                                 | *: X
          = Z21 Tarifstufe 1                                 | *: X
          = Z22 Tarifstufe 2                                 | *: X
          = Z23 Tarifstufe 3                                 | *: X
          = Z24 Tarifstufe 4                                 | *: X
          = Z25 Tarifstufe 5                                 | *: X
          = Z26 Tarifstufe 6                                 | *: X
          = Z27 Tarifstufe 7                                 | *: X
          = Z28 Tarifstufe 8                                 | *: X
          = Z29 Tarifstufe 9                                 | *: X
        2.2 6060 M n..35                                     | *: X [902] [906] ∧ [530]
        2.3 6411 R an..8
          = KWH kilowatt hour                                | *: X
          = KWT kilowatt                                     | *: X
          = K3 kilovolt ampere reactive hour                 | *: X
          = K5 kilovolt ampere (reactive)                    | *: X

  SG15 D 1                                                   | 21037: Muss [57] ∧ [58] Soll [60] | 21038: Muss [58] ∧ [59]
    STS M 1 Status der Ausfallarbeit
      2 C601 R
      2.1 9015 M an..3
        = Z27 Status der Ausfallarbeit                       | *: X
      3 C555 R
      3.1 4405 M an..3
        = Z30 zugestimmt                                     | *: X
        = Z32 abgelehnt                                      | 21037: X
      4 C556 R
      4.1 9013 M an..3 list 4.2                              | *: X [62] ∨ [63] | 21038: X
      4.2 1131 R an..17
        = E_0900                                             | 21038: X
        = E_0902                                             | 21037: X
    RFF R 1 Prüfidentifikator                                | *: Muss
      2 C506 M
      2.1 1153 M an..3
        = Z13 Prüfidentifikator                              | *: X
      2.2 1154 R n5
        = 21037                                              | 21037: X
        = 21038                                              | 21038: X
    RFF R 1 Referenzangaben                                  | *: Muss
      2 C506 M
      2.1 1153 M an..3
        = ACW Referenznummer einer vorangegangenen Nachricht | *: X
      2.2 1154 R an..35                                      | *: X [523]
    RFF D 1 Gegenvorschlag                                   | 21037: Soll [72]
      2 C506 M
      2.1 1153 M an..3
        = ACE Nummer des zugehörigen Dokuments               | *: X
      2.2 1154 R an..35                                      | *: X [524]

    SG17 D 1                                                 | 21037: Muss [52]
      NAD M 1 Ansprechpartner zum Gegenvorschlag bzw. zur Korrekturanforderung
        2 3035 M an..3
          = PK Ansprechpartner                               | *: X

      SG18 R 1                                               | *: Muss
        CTA M 1 Ansprechpartner
          2 3139 R an..3
            = IC Informationskontakt                         | *: X
          3 C056 R
          3.1 3413 N an..17
          3.2 3412 R an..256                                 | *: X
        COM R 4 Kommunikationsverbindung                     | *: Muss
          2 C076 M
          2.1 3148 M an..512                                 | *: X
          2.2 3155 M an..3
            = EM Elektronische Post                          | *: X [1P1..1]
            = TE Telefon                                     | *: X [1P0..1]
            = AJ weiteres Telefon                            | *: X [1P0..1]
            = AL Handy                                       | *: X [1P0..1]

    SG25 D 1                                                 | 21037: Muss [52]
      GID M 1 Sendungspositionseinzelheiten
        2 1496 R n1                                          | *: X [903]
      FTX R 1 Freier Text                                    | *: Muss
        2 4451 M an..3
          = ACB Zusätzliche Informationen (für allgemeine Hinweise) | *: X
        3 4453 N an..3
        4 C107 N
        4.1 4441 N an..17
        5 C108 R
        5.1 4440 M an..512                                   | *: X
        5.2 4440 D an..512                                   | *: K
        5.3 4440 D an..512                                   | *: K
        5.4 4440 D an..512                                   | *: K
        5.5 4440 D an..512                                   | *: K

  SG15 D 1                                                   | 21037: Muss [56] ∧ [58] Soll [61]
    STS M 1 Status des Fahrplananteils
      2 C601 R
      2.1 9015 M an..3
        = Z28 Status des Fahrplananteils                     | *: X
      3 C555 R
      3.1 4405 M an..3
        = Z30 zugestimmt                                     | *: X
        = Z32 abgelehnt                                      | *: X
      4 C556 R
      4.1 9013 M an..3 list 4.2                              | *: X [64] ∨ [65]
      4.2 1131 R an..17
        = E_0902                                             | *: X
    RFF R 1 Prüfidentifikator                                | *: Muss
      2 C506 M
      2.1 1153 M an..3
        = Z13 Prüfidentifikator                              | *: X
      2.2 1154 R n5
        = 21037                                              | *: X
    RFF R 1 Referenzangaben                                  | *: Muss
      2 C506 M
      2.1 1153 M an..3
        = ACW Referenznummer einer vorangegangenen Nachricht | *: X
      2.2 1154 R an..35                                      | *: X [523]
    RFF D 1 Gegenvorschlag                                   | *: Soll [72]
      2 C506 M
      2.1 1153 M an..3
        = ACE Nummer des zugehörigen Dokuments               | *: X
      2.2 1154 R an..35                                      | *: X [524]

    SG17 D 1                                                 | *: Muss [53]
      NAD M 1 Ansprechpartner zum Gegenvorschlag bzw. zur Korrekturanforderung
        2 3035 M an..3
          = PK Ansprechpartner                               | *: X

      SG18 R 1                                               | *: Muss
        CTA M 1 Ansprechpartner
          2 3139 R an..3
            = IC Informationskontakt                         | *: X
          3 C056 R
          3.1 3413 N an..17
          3.2 3412 R an..256                                 | *: X
        COM R 4 Kommunikationsverbindung                     | *: Muss
          2 C076 M
          2.1 3148 M an..512                                 | *: X
          2.2 3155 M an..3
            = EM Elektronische Post                          | *: X [1P1..1]
            = TE Telefon                                     | *: X [1P0..1]
            = AJ weiteres Telefon                            | *: X [1P0..1]
            = AL Handy                                       | *: X [1P0..1]

    SG25 D 1                                                 | *: Muss [53]
      GID M 1 Sendungspositionseinzelheiten
        2 1496 R n1                                          | *: X [903]
      FTX R 1 Freier Text                                    | *: Muss
        2 4451 M an..3
          = ACB Zusätzliche Informationen (für allgemeine Hinweise) | *: X
        3 4453 N an..3
        4 C107 N
        4.1 4441 N an..17
        5 C108 R
        5.1 4440 M an..512                                   | *: X
        5.2 4440 D an..512                                   | *: K
        5.3 4440 D an..512                                   | *: K
        5.4 4440 D an..512                                   | *: K
        5.5 4440 D an..512                                   | *: K

  SG15 D 1                                                   | 21037: Muss [56] ∧ [57] | 21038: Muss [56] ∧ [59] Soll [70]
    STS M 1 Status des Gegenvorschlags der Ausfallarbeit
      2 C601 R
      2.1 9015 M an..3
        = Z29 Status des Gegenvorschlags der Ausfallarbeit   | *: X
      3 C555 R
      3.1 4405 M an..3
        = Z30 zugestimmt                                     | *: X
        = Z32 abgelehnt                                      | *: X
      4 C556 R
      4.1 9013 M an..3 list 4.2                              | *: X [66] ∨ [67]
      4.2 1131 R an..17
        = E_0901                                             | 21037: X
        = E_0903                                             | 21038: X
    RFF R 1 Prüfidentifikator                                | *: Muss
      2 C506 M
      2.1 1153 M an..3
        = Z13 Prüfidentifikator                              | *: X
      2.2 1154 R n5
        = 21037                                              | 21037: X
        = 21038                                              | 21038: X
    RFF R 1 Referenzangaben                                  | *: Muss
      2 C506 M
      2.1 1153 M an..3
        = ACW Referenznummer einer vorangegangenen Nachricht | *: X
      2.2 1154 R an..35                                      | *: X [523]

    SG17 D 1                                                 | *: Muss [54]
      NAD M 1 Ansprechpartner, der den Gegenvorschlag ablehnt
        2 3035 M an..3
          = PK Ansprechpartner                               | *: X

      SG18 R 1                                               | *: Muss
        CTA M 1 Ansprechpartner
          2 3139 R an..3
            = IC Informationskontakt                         | *: X
          3 C056 R
          3.1 3413 N an..17
          3.2 3412 R an..256                                 | *: X
        COM R 4 Kommunikationsverbindung                     | *: Muss
          2 C076 M
          2.1 3148 M an..512                                 | *: X
          2.2 3155 M an..3
            = EM Elektronische Post                          | *: X [1P1..1]
            = TE Telefon                                     | *: X [1P0..1]
            = AJ weiteres Telefon                            | *: X [1P0..1]
            = AL Handy                                       | *: X [1P0..1]

    SG25 D 1                                                 | *: Muss [54]
      GID M 1 Sendungspositionseinzelheiten
        2 1496 R n1                                          | *: X [903]
      FTX R 1 Freier Text                                    | *: Muss
        2 4451 M an..3
          = ACB Zusätzliche Informationen (für allgemeine Hinweise) | *: X
        3 4453 N an..3
        4 C107 N
        4.1 4441 N an..17
        5 C108 R
        5.1 4440 M an..512                                   | *: X
        5.2 4440 D an..512                                   | *: K
        5.3 4440 D an..512                                   | *: K
        5.4 4440 D an..512                                   | *: K
        5.5 4440 D an..512                                   | *: K

  SG15 D 1                                                   | 21038: Muss [56] ∧ [58] Soll [71]
    STS M 1 Status des Gegenvorschlags des Fahrplananteils
      2 C601 R
      2.1 9015 M an..3
        = Z30 Status des Gegenvorschlags des Fahrplananteils | *: X
      3 C555 R
      3.1 4405 M an..3
        = Z30 zugestimmt                                     | *: X
        = Z32 abgelehnt                                      | *: X
      4 C556 R
      4.1 9013 M an..3 list 4.2                              | *: X [68] ∨ [69]
      4.2 1131 R an..17
        = E_0903                                             | *: X
    RFF R 1 Prüfidentifikator                                | *: Muss
      2 C506 M
      2.1 1153 M an..3
        = Z13 Prüfidentifikator                              | *: X
      2.2 1154 R n5
        = 21038                                              | *: X
    RFF R 1 Referenzangaben                                  | *: Muss
      2 C506 M
      2.1 1153 M an..3
        = ACW Referenznummer einer vorangegangenen Nachricht | *: X
      2.2 1154 R an..35                                      | *: X [523]

    SG17 D 1                                                 | *: Muss [55]
      NAD M 1 Ansprechpartner, der den Gegenvorschlag ablehnt
        2 3035 M an..3
          = PK Ansprechpartner                               | *: X

      SG18 R 1                                               | *: Muss
        CTA M 1 Ansprechpartner
          2 3139 R an..3
            = IC Informationskontakt                         | *: X
          3 C056 R
          3.1 3413 N an..17
          3.2 3412 R an..256                                 | *: X
        COM R 4 Kommunikationsverbindung                     | *: Muss
          2 C076 M
          2.1 3148 M an..512                                 | *: X
          2.2 3155 M an..3
            = EM Elektronische Post                          | *: X [1P1..1]
            = TE Telefon                                     | *: X [1P0..1]
            = AJ weiteres Telefon                            | *: X [1P0..1]
            = AL Handy                                       | *: X [1P0..1]

    SG25 D 1                                                 | *: Muss [55]
      GID M 1 Sendungspositionseinzelheiten
        2 1496 R n1                                          | *: X [903]
      FTX R 1 Freier Text                                    | *: Muss
        2 4451 M an..3
          = ACB Zusätzliche Informationen (für allgemeine Hinweise) | *: X
        3 4453 N an..3
        4 C107 N
        4.1 4441 N an..17
        5 C108 R
        5.1 4440 M an..512                                   | *: X
        5.2 4440 D an..512                                   | *: K
        5.3 4440 D an..512                                   | *: K
        5.4 4440 D an..512                                   | *: K
        5.5 4440 D an..512                                   | *: K

  SG15 D 1                                                   | 21039: Muss [78]
    STS M 1 Auftragstatus Sperren
      2 C601 R
      2.1 9015 M an..3
        = Z37 Auftragsstatus Sperren                         | *: X
      3 C555 R
      3.1 4405 M an..3
        = Z13 gescheitert                                    | *: X ([91] ⊻ [133]) ∧ [20]
        = Z14 erfolgreich                                    | *: X [91] ⊻ [133]
        = Z32 abgelehnt                                      | *: X [92] ⊻ [134]
      4 C556 R
      4.1 9013 M an..3 list 4.2                              | *: X ([93] ⊻ [94] ⊻ [107])
      4.2 1131 R an..17
        = E_0472                                             | *: X
        = E_0501                                             | *: X [20]
        = E_1002                                             | *: X [20]
        = E_1003                                             | *: X
    RFF R 1 Prüfidentifikator                                | *: Muss
      2 C506 M
      2.1 1153 M an..3
        = Z13 Prüfidentifikator                              | *: X
      2.2 1154 R n5
        = 21039                                              | *: X
    DTM D 1 Datum/Uhrzeit/Zeitspanne                         | *: Muss [77]
      2 C507 M
      2.1 2005 M an..3
        = 293 Fertigstellungsdatum/-zeit                     | *: X
      2.2 2380 R an..35                                      | *: X [931] [495]
      2.3 2379 R an..3
        = 303 CCYYMMDDHHMMZZZ                                | *: X

    SG25 D 1                                                 | *: Muss ([83] ⊻ [85] ⊻ [131] ⊻ [132])
      GID M 1 Sendungspositionseinzelheiten
        2 1496 R n1                                          | *: X [903]
      FTX R 1 Freier Text                                    | *: Muss
        2 4451 M an..3
          = ACB Zusätzliche Informationen (für allgemeine Hinweise) | *: X
        3 4453 N an..3
        4 C107 N
        4.1 4441 N an..17
        5 C108 R
        5.1 4440 M an..512                                   | *: X
        5.2 4440 D an..512                                   | *: K
        5.3 4440 D an..512                                   | *: K
        5.4 4440 D an..512                                   | *: K
        5.5 4440 D an..512                                   | *: K

  SG15 D 1                                                   | 21039: Muss [79]
    STS M 1 Auftragstatus Entsperren
      2 C601 R
      2.1 9015 M an..3
        = Z38 Auftragsstatus Entsperren                      | *: X
      3 C555 R
      3.1 4405 M an..3
        = Z13 gescheitert                                    | *: X [95] ⊻ [137]
        = Z14 erfolgreich                                    | *: X [95] ⊻ [137] ⊻ [96] ⊻ [138]
      4 C556 R
      4.1 9013 M an..3 list 4.2                              | *: X ((([97] ⊻ [98]) ∧ ([95] ⊻ [137])) ⊻ [99] ⊻ [139])
      4.2 1131 R an..17
        = E_0487                                             | *: X
        = E_0499                                             | *: X
        = E_1005                                             | *: X
        = E_1020                                             | *: X
    RFF R 1 Prüfidentifikator                                | *: Muss
      2 C506 M
      2.1 1153 M an..3
        = Z13 Prüfidentifikator                              | *: X
      2.2 1154 R n5
        = 21039                                              | *: X
    DTM D 1 Datum/Uhrzeit/Zeitspanne                         | *: Muss [80]
      2 C507 M
      2.1 2005 M an..3
        = 293 Fertigstellungsdatum/-zeit                     | *: X
      2.2 2380 R an..35                                      | *: X [931] [495]
      2.3 2379 R an..3
        = 303 CCYYMMDDHHMMZZZ                                | *: X

    SG25 D 1                                                 | *: Muss [84] ⊻ [136]
      GID M 1 Sendungspositionseinzelheiten
        2 1496 R n1                                          | *: X [903]
      FTX R 1 Freier Text                                    | *: Muss
        2 4451 M an..3
          = ACB Zusätzliche Informationen (für allgemeine Hinweise) | *: X
        3 4453 N an..3
        4 C107 N
        4.1 4441 N an..17
        5 C108 R
        5.1 4440 M an..512                                   | *: X
        5.2 4440 D an..512                                   | *: K
        5.3 4440 D an..512                                   | *: K
        5.4 4440 D an..512                                   | *: K
        5.5 4440 D an..512                                   | *: K

  SG15 D 1                                                   | 21040: Muss
    STS M 1 Information über Entsperrauftrag
      2 C601 R
      2.1 9015 M an..3
        = Z39 Information über Entsperrauftrag               | *: X
      3 C555 R
      3.1 4405 M an..3
        = Z17 geplant                                        | *: X
    RFF R 1 Prüfidentifikator                                | *: Muss
      2 C506 M
      2.1 1153 M an..3
        = Z13 Prüfidentifikator                              | *: X
      2.2 1154 R n5
        = 21040                                              | *: X
    DTM D 1 Datum/Uhrzeit/Zeitspanne                         | *: Muss
      2 C507 M
      2.1 2005 M an..3
        = 293 Fertigstellungsdatum/-zeit                     | *: X
      2.2 2380 R an..35                                      | *: X [931]
      2.3 2379 R an..3
        = 303 CCYYMMDDHHMMZZZ                                | *: X

  SG15 D 1                                                   | 21045: Muss
    STS M 1 Grund der Privilegierung nach EnFG
      2 C601 R
      2.1 9015 M an..3
        = Z41 Grund der Privilegierung nach EnFG             | *: X
      3 C555 N
      3.1 4405 N an..3
      4 C556 R
      4.1 9013 M an..3
        = ZU5 § 21 EnFG Stromspeicher und Verlustenergie     | *: X
        = ZU6 § 22 EnFG elektrisch angetriebene Wärmepumpen  | *: X
        = ZU7 § 23 EnFG Umlageerhebung bei Anlagen zur Verstromung von Kuppelgasen | *: X
        = ZU8 §§ 25 - 27 EnFG Herstellung von Grünen Wasserstoff | *: X
        = ZU9 §§ 30 - 35 EnFG stromkostenintensive Unternehmen | *: X
        = ZV0 § 36 EnFG Wasserstoff in stromkostenintensiven Unternehmen | *: X
        = ZV1 § 37 EnFG Schienenbahnen                       | *: X
        = ZV2 § 38 EnFG elektrische betriebene Bussen im Linienverkehr | *: X
        = ZV3 § 39 EnFG Landstromanlagen                     | *: X
      5 C556 D
      5.1 9013 M an..3
        = ZU5 § 21 EnFG Stromspeicher und Verlustenergie     | *: X [143]
        = ZU6 § 22 EnFG elektrisch angetriebene Wärmepumpen  | *: X [143]
        = ZU7 § 23 EnFG Umlageerhebung bei Anlagen zur Verstromung von Kuppelgasen | *: X [143]
        = ZU8 §§ 25 - 27 EnFG Herstellung von Grünen Wasserstoff | *: X [143]
        = ZU9 §§ 30 - 35 EnFG stromkostenintensive Unternehmen | *: X [143]
        = ZV0 § 36 EnFG Wasserstoff in stromkostenintensiven Unternehmen | *: X [143]
        = ZV1 § 37 EnFG Schienenbahnen                       | *: X [143]
        = ZV2 § 38 EnFG elektrische betriebene Bussen im Linienverkehr | *: X [143]
        = ZV3 § 39 EnFG Landstromanlagen                     | *: X [143]
      6 C556 D
      6.1 9013 M an..3
        = ZU5 § 21 EnFG Stromspeicher und Verlustenergie     | *: X [143]
        = ZU6 § 22 EnFG elektrisch angetriebene Wärmepumpen  | *: X [143]
        = ZU7 § 23 EnFG Umlageerhebung bei Anlagen zur Verstromung von Kuppelgasen | *: X [143]
        = ZU8 §§ 25 - 27 EnFG Herstellung von Grünen Wasserstoff | *: X [143]
        = ZU9 §§ 30 - 35 EnFG stromkostenintensive Unternehmen | *: X [143]
        = ZV0 § 36 EnFG Wasserstoff in stromkostenintensiven Unternehmen | *: X [143]
        = ZV1 § 37 EnFG Schienenbahnen                       | *: X [143]
        = ZV2 § 38 EnFG elektrische betriebene Bussen im Linienverkehr | *: X [143]
        = ZV3 § 39 EnFG Landstromanlagen                     | *: X [143]
      7 C556 D
      7.1 9013 M an..3
        = ZU5 § 21 EnFG Stromspeicher und Verlustenergie     | *: X [143]
        = ZU6 § 22 EnFG elektrisch angetriebene Wärmepumpen  | *: X [143]
        = ZU7 § 23 EnFG Umlageerhebung bei Anlagen zur Verstromung von Kuppelgasen | *: X [143]
        = ZU8 §§ 25 - 27 EnFG Herstellung von Grünen Wasserstoff | *: X [143]
        = ZU9 §§ 30 - 35 EnFG stromkostenintensive Unternehmen | *: X [143]
        = ZV0 § 36 EnFG Wasserstoff in stromkostenintensiven Unternehmen | *: X [143]
        = ZV1 § 37 EnFG Schienenbahnen                       | *: X [143]
        = ZV2 § 38 EnFG elektrische betriebene Bussen im Linienverkehr | *: X [143]
        = ZV3 § 39 EnFG Landstromanlagen                     | *: X [143]
      8 C556 D
      8.1 9013 M an..3
        = ZU5 § 21 EnFG Stromspeicher und Verlustenergie     | *: X [143]
        = ZU6 § 22 EnFG elektrisch angetriebene Wärmepumpen  | *: X [143]
        = ZU7 § 23 EnFG Umlageerhebung bei Anlagen zur Verstromung von Kuppelgasen | *: X [143]
        = ZU8 §§ 25 - 27 EnFG Herstellung von Grünen Wasserstoff | *: X [143]
        = ZU9 §§ 30 - 35 EnFG stromkostenintensive Unternehmen | *: X [143]
        = ZV0 § 36 EnFG Wasserstoff in stromkostenintensiven Unternehmen | *: X [143]
        = ZV1 § 37 EnFG Schienenbahnen                       | *: X [143]
        = ZV2 § 38 EnFG elektrische betriebene Bussen im Linienverkehr | *: X [143]
        = ZV3 § 39 EnFG Landstromanlagen                     | *: X [143]
    RFF R 1 Prüfidentifikator                                | *: Muss
      2 C506 M
      2.1 1153 M an..3
        = Z13 Prüfidentifikator                              | *: X
      2.2 1154 R n5
        = 21045                                              | *: X
    DTM R 1 Datum/Uhrzeit/Zeitspanne                         | *: Muss
      2 C507 M
      2.1 2005 M an..3
        = 273 Gültigkeitszeitspanne                          | *: X
      2.2 2380 R an..35                                      | *: X
      2.3 2379 R an..3
        = 602 CCYY                                           | *: X

    SG16 R 1                                                 | *: Muss
      EFI M 1 Privilegierte Energiemenge
        2 C077 M
        2.1 1508 N an..35
        2.2 7008 R an..256
          = Z02 Privilegierte Energiemenge                   | *: X
      DTM R 1 Beginn des Zeitraums                           | *: Muss
        2 C507 M
        2.1 2005 M an..3
          = 163 Verarbeitung, Beginndatum/-zeit              | *: X
        2.2 2380 R an..35                                    | *: X
        2.3 2379 R an..3
          = 303 CCYYMMDDHHMMZZZ                              | *: X
      DTM R 1 Ende des Zeitraums                             | *: Muss
        2 C507 M
        2.1 2005 M an..3
          = 164 Verarbeitung, Endedatum/-zeit                | *: X
        2.2 2380 R an..35                                    | *: X
        2.3 2379 R an..3
          = 303 CCYYMMDDHHMMZZZ                              | *: X
      QTY R 1 Menge                                          | *: Muss
        2 C186 M
        2.1 6063 M an..3
          = 136 Erreichte Menge in dem Zeitintervall         | *: X
        2.2 6060 M an..35                                    | *: X
        2.3 6411 R an..8
          = KWH Kilowattstunde                               | *: X

    SG17 R 1                                                 | *: Muss
      NAD M 1 Name und Anschrift
        2 3035 M an..3
          = Z09 Kunde des LF                                 | *: X
        3 C082 N
        3.1 3039 N an..35
        4 C058 N
        4.1 3124 N an..35
        5 C080 R
        5.1 3036 M an..70                                    | *: X
        5.2 3036 D an..70                                    | *: K
        5.3 3036 D an..70                                    | *: K
        5.4 3036 D an..70                                    | *: K
        5.5 3036 D an..70                                    | *: K
        5.6 3045 R an..3
          = Z01 Struktur von Personennamen                   | *: X
          = Z02 Struktur der Firmenbezeichnung               | *: X

    SG25 D 1                                                 | *: Soll [1]
      GID M 1 Sendungspositionseinzelheiten
        2 1496 R n1                                          | *: X [903]
      FTX R 1 Freier Text                                    | *: Muss
        2 4451 M an..3
          = ACB Zusätzliche Informationen (für allgemeine Hinweise) | *: X
        3 4453 N an..3
        4 C107 N
        4.1 4441 N an..17
        5 C108 R
        5.1 4440 M an..512                                   | *: X
        5.2 4440 D an..512                                   | *: K
        5.3 4440 D an..512                                   | *: K
        5.4 4440 D an..512                                   | *: K
        5.5 4440 D an..512                                   | *: K

  SG15 D 1                                                   | 21047: Muss
    STS M 1 Bearbeitungsstatus
      2 C601 R
      2.1 9015 M an..3
        = Z43 Veränderungsstatus der Daten                   | *: X
      3 C555 R
      3.1 4405 M an..3
        = Z47 Änderung der Daten                             | *: X
        = Z48 keine Änderung der Daten                       | *: X
      4 C556 R
      4.1 9013 M an..3 list 4.2                              | *: X [100] ⊻ [101]
      4.2 1131 C an..17
        = E_0573                                             | *: X [115] ∧ [20]
        = E_0576                                             | *: X [115] ∧ [117]
        = E_0577                                             | *: X [115] ∧ [29]
        = E_0584                                             | *: X [114] ∧ [117]
        = E_0585                                             | *: X [114] ∧ [20]
        = E_0586                                             | *: X [114] ∧ [26]
        = E_0587                                             | *: X [114] ∧ [29]
        = E_0588                                             | *: X [86] ∧ [26]
        = E_0589                                             | *: X [86] ∧ [117]
        = E_0595                                             | *: X [115] ∧ [20]
        = E_0613                                             | *: X [115] ∧ [29]
        = E_0616                                             | *: X [115] ∧ [29]
        = E_0618                                             | *: X [115] ∧ [29]
        = E_0619                                             | *: X [115] ∧ [20]
        = E_0620                                             | *: X [115] ∧ [20]
        = E_0626                                             | *: X [115] ∧ [20]
        = E_0627                                             | *: X [115] ∧ [117]
        = E_0628                                             | *: X [115] ∧ [29]
        = E_0629                                             | *: X [86] ∧ [26]
        = E_0630                                             | *: X [86] ∧ [117]
        = E_0632                                             | *: X [114] ∧ [26]
        = E_0633                                             | *: X [114] ∧ [20]
        = E_0634                                             | *: X [114] ∧ [117]
        = E_0635                                             | *: X [114] ∧ [29]
    RFF R 1 Prüfidentifikator                                | *: Muss
      2 C506 M
      2.1 1153 M an..3
        = Z13 Prüfidentifikator                              | *: X
      2.2 1154 R n5
        = 21047                                              | *: X
    RFF R 1 Referenzangaben                                  | *: Muss
      2 C506 M
      2.1 1153 M an..3
        = ACW Referenznummer einer vorangegangenen Nachricht | *: X
      2.2 1154 R an..35                                      | *: X [535]

    SG25 D 1                                                 | *: Muss [148]
      GID M 1 Sendungspositionseinzelheiten
        2 1496 R n1                                          | *: X [903]
      FTX R 1 Freier Text                                    | *: Muss
        2 4451 M an..3
          = ACB Zusätzliche Informationen (für allgemeine Hinweise) | *: X
        3 4453 N an..3
        4 C107 N
        4.1 4441 N an..17
        5 C108 C
        5.1 4440 M an..512                                   | *: X
        5.2 4440 C an..512                                   | *: K
        5.3 4440 C an..512                                   | *: K
        5.4 4440 C an..512                                   | *: K
        5.5 4440 C an..512                                   | *: K
