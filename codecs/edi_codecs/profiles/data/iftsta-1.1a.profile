# The MIG of 1.1a was not at hand. What we inferred:
# - Segments stand in the order of the AHB's rows, under the group names that those rows give.
# - Elements, formats and repeats are those of MIG 2.0g. A status that the AHB leaves open is D.
# - The agencies are those of INSRPT MIG 1.0a.
# - Where the AHB lists no codes, any code is sound. Dates may have the formats 102, 203, 303, 304 and 610.
# - The AHB names the time series' version as "DE1154 = AUU"; we read AUU as the qualifier, DE 1153.
# - Its conditions have no numbers, so these are our own. A VNB has the role NB.
#
# A message has no Prüfidentifikator. The columns are named by chapter, from the left. `when` and the known roles
# pick those that fit, and what any of them allows is accepted. Of these, the first that ignores the least gives the
# key, and one with a Prüfidentifikator goes before one without. Columns that no message can tell apart share a key.

[profile]
message: IFTSTA:D:09B:UN:1.1a
source: BDEW, IFTSTA AHB 1.1a (consolidated 2013-01-11)
in force: retired
messages per file: 1
answered by: 2.0c
fields: overlay

[use cases]
4.1a Prüfstatus zur LF-Summenzeitreihe    | key: 21000                        | from: LF | to: NB | when: [10] [11]
4.1b Prüfstatus zur Netzzeitreihe         | key: 21001                        | from: NB | to: NB | when: [10] [11]
4.2  Abweisung der Bilanzkreissummen      | key: 21002                        | from: BIKO | to: NB | when: [10] [12]
4.3a Daten- und Prüfstatus                | key: 21003                        | from: BIKO | to: NB | when: [10] [13]
4.3b Datenstatus                          | key: 21004                        | from: BIKO | to: BKV | when: [10] [14]
4.3c Prüfstatus zu den Bilanzkreissummen  | key: 21005                        | from: BKV | to: BIKO | when: [10] [15]
4.4  Datenstatusänderungsaufforderung     | key: datenstatus-aenderung        | from: NB | to: BIKO | when: [10] [16]
5.1a B 3 Nr. 4: MSB-Wechsel geplant       | key: 21007                        | from: NB | to: MSB | when: [20] [21] [25]
5.1b B 3 Nr. 5: MSB-Wechsel geplant       | key: msb-wechsel-geplant-an-mdl   | from: NB | to: MDL | when: [20] [21] [25]
5.2a B 3 Nr. 7a: MSB-Wechsel gescheitert  | key: 21009                        | from: MSB | to: NB | when: [20] [21] [26]
5.2b B 3 Nr. 7b: MSB-Wechsel erfolgreich  | key: 21010                        | from: MSB | to: NB | when: [20] [21] [27]
5.2c B 3 Nr. 9: MSB-Scheitermeldung       | key: 21011                        | from: NB | to: MSB | when: [20] [21] [26]
5.2d B 3 Nr. 11: MSB-Wechsel erfolgreich  | key: 21012                        | from: NB | to: MSB | when: [20] [21] [27]
5.2e B 3 Nr. 8: Frist überschritten       | key: 21013                        | from: NB | to: MSB | when: [20] [21] [26]
5.3a B 3 Nr. 12a: Zuordnung gescheitert   | key: zuordnung-gescheitert-an-msb | from: NB | to: MSB | when: [20] [21] [26]
5.3b B 3 Nr. 12b: Zuordnung erfolgreich   | key: 21018                        | from: NB | to: MSB | when: [20] [21] [27]
5.3c B 3 Nr. 13a: Zuordnung gescheitert   | key: zuordnung-gescheitert-an-mdl | from: NB | to: MDL | when: [20] [21] [26]
5.3d B 3 Nr. 13b: Zuordnung erfolgreich   | key: zuordnung-erfolgreich-an-mdl | from: NB | to: MDL | when: [20] [21] [27]
5.4a B 4 Nr. 8: MSB abgemeldet            | key: 21018                        | from: NB | to: MSB | when: [20] [21] [27]
5.4b B 4 Nr. 9: MSB abgemeldet            | key: zuordnung-erfolgreich-an-mdl | from: NB | to: MDL | when: [20] [21] [27]
5.5a B 7 Nr. 5: MDL zugeordnet            | key: mdl-zuordnung-an-mdl         | from: NB | to: MDL | when: [20] [22] [27]
5.5b B 7 Nr. 6: MDL zugeordnet            | key: mdl-zuordnung-an-msb         | from: NB | to: MSB | when: [20] [22] [27]
5.5c B 8 Nr. 5: MDL zugeordnet            | key: mdl-zuordnung-an-mdl         | from: NB | to: MDL | when: [20] [22] [27]
5.5d B 8 Nr. 6: MDL zugeordnet            | key: mdl-zuordnung-an-msb         | from: NB | to: MSB | when: [20] [22] [27]
5.6a C 1 Nr. 6a: Umbau erfolgreich        | key: 21024                        | from: MSB | to: LF | when: [20] [23] [27]
5.6b C 1 Nr. 7a: Umbau gescheitert        | key: 21025                        | from: MSB | to: LF | when: [20] [23] [26]
5.6c C 1 Nr. 6c: Umbau erfolgreich        | key: 21026                        | from: MSB | to: NB | when: [20] [23] [27]
5.6d C 1 Nr. 7c: Umbau gescheitert        | key: 21027                        | from: MSB | to: NB | when: [20] [23] [26]
5.7  Turnusauslesung gescheitert          | key: 21028                        | from: MDL | to: NB | when: [20] [24] [26]

[conditions]
[1] if no rival STS+Z14 in SG4 | The Vorgang has no STS+Z14; of the two, the first counts. \
    de: Wenn der Vorgang kein STS+Z14 enthält; stehen beide da, zählt das erste.
[2] if no rival STS+Z01/Z02/Z03 in SG4 | The Vorgang has no other status; of the two, the first counts. \
    de: Wenn der Vorgang keinen anderen Status enthält; stehen beide da, zählt der erste.
[3] if unknowable earlier-message | The BIKO holds a Prüfstatus, and the data is not settled. \
    de: Wenn dem BIKO ein Prüfstatus vorliegt und die Daten nicht abgerechnet sind.
[4] if unknowable earlier-message | The BKV's report came in after its deadline. \
    de: Wenn die Meldung des BKV nach Ablauf der Frist eingegangen ist.
[5] if has STS+Z10 in SG14 | The MDL changes together with the MSB (STS+Z10). \
    de: Wenn der MDL zusammen mit dem MSB wechselt (STS+Z10).
[6] if no rival DTM+163/164 in SG14 | The status gives no interval; of the two forms, the first counts. \
    de: Wenn der Status keinen Zeitraum nennt; stehen beide Formen da, zählt die erste.
[7] if no rival DTM+293 in SG14 | The status gives no single time; of the two forms, the first counts. \
    de: Wenn der Status keinen einzelnen Zeitpunkt nennt; stehen beide Formen da, zählt die erste.
[10] if has EQD in vorgang | The Vorgang is one of MaBiS. \
    de: Wenn der Vorgang zu den MaBiS gehört.
[11] if has STS+Z01/Z14 in vorgang | It has a Prüfstatus as an answer, or an error. \
    de: Wenn der Vorgang einen Prüfstatus als Antwort oder einen Fehler meldet.
[12] if has STS+Z02/Z14 in vorgang | It has a refusal, or an error. \
    de: Wenn der Vorgang eine Abweisung oder einen Fehler meldet.
[13] if has STS+Z03/Z04 in vorgang | It has a Prüfstatus or a Datenstatus. \
    de: Wenn der Vorgang einen Prüfstatus oder einen Datenstatus meldet.
[14] if has STS+Z04/Z13 in vorgang | It has a Datenstatus, or the refusal of a report. \
    de: Wenn der Vorgang einen Datenstatus oder die Abweisung einer Meldung enthält.
[15] if has STS+Z03/Z14 in vorgang | It has a Prüfstatus, or an error. \
    de: Wenn der Vorgang einen Prüfstatus oder einen Fehler meldet.
[16] if has STS+Z05 in vorgang | It asks for a change of the Datenstatus. \
    de: Wenn der Vorgang eine Änderung des Datenstatus anfordert.
[20] if has CNI in vorgang | The Vorgang is one of WiM. \
    de: Wenn der Vorgang zu den WiM gehört.
[21] if has STS+Z09/Z10 in vorgang | It concerns a change of the MSB. \
    de: Wenn der Vorgang einen Wechsel des MSB betrifft.
[22] if has STS+Z11 in vorgang | It concerns a change of the MDL. \
    de: Wenn der Vorgang einen Wechsel des MDL betrifft.
[23] if has STS+Z15 in vorgang | It concerns work on the Messstelle. \
    de: Wenn der Vorgang Arbeiten an der Messstelle betrifft.
[24] if has STS+Z12 in vorgang | It concerns a reading. \
    de: Wenn der Vorgang eine Ablesung betrifft.
[25] if has STS++209 in vorgang | That is planned. \
    de: Wenn der Status "geplant" lautet.
[26] if has STS++Z13 in vorgang | That has failed. \
    de: Wenn der Status "gescheitert" lautet.
[27] if has STS++Z14 in vorgang | That has succeeded. \
    de: Wenn der Status "erfolgreich" lautet.

[structure]
BGM M 1 Beginn der Nachricht                                 | *: Muss
  2 C002 R
  2.1 1001 R an..3
    = Z03 MaBiS                                              | 4.1a 4.1b 4.2 4.3a 4.3b 4.3c 4.4: X
    = Z09 WiM                                                | 5.1a 5.1b 5.2a 5.2b 5.2c 5.2d 5.2e 5.3a 5.3b 5.3c 5.3d 5.4a 5.4b 5.5a 5.5b 5.5c 5.5d 5.6a 5.6b 5.6c 5.6d 5.7: X
  3 C106 R
  3.1 1004 R an..70                                          | *: X

DTM R 1 Dokumentendatum                                      | *: Muss
  2 C507 M
  2.1 2005 M an..3
    = 137                                                    | *: X
  2.2 2380 R an..35                                          | *: X
  2.3 2379 R an..3
    = 102 CCYYMMDD                                           | *: X
    = 203 CCYYMMDDHHMM                                       | *: X
    = 303 CCYYMMDDHHMMZZZ                                    | *: X
    = 304 CCYYMMDDHHMMSSZZZ                                  | *: X
    = 610 CCYYMM                                             | *: X

SG1 R 1                                                      | *: Muss
  NAD M 1 Empfänger
    2 3035 M an..3
      = MR Nachrichtenempfänger                              | *: X
    3 C082 R
    3.1 3039 M an..35                                        | *: X
    3.2 1131 N an..17
    3.3 3055 R an..3
      = 9 GS1                                                | *: X
      = 293 BDEW                                             | *: X
      = 305 ETSO                                             | *: X
      = 321 EASEE-gas                                        | *: X
      = 332 DVGW                                             | *: X

SG1 R 1                                                      | *: Muss
  NAD M 1 Sender
    2 3035 M an..3
      = MS Nachrichtenabsender                               | *: X
    3 C082 R
    3.1 3039 M an..35                                        | *: X
    3.2 1131 N an..17
    3.3 3055 R an..3
      = 9 GS1                                                | *: X
      = 293 BDEW                                             | *: X
      = 305 ETSO                                             | *: X
      = 321 EASEE-gas                                        | *: X
      = 332 DVGW                                             | *: X

  SG2 O 1                                                    | *: Kann
    CTA M 1 Ansprechpartner der Nachricht
      2 3139 R an..3                                         | *: X
      3 C056 R
      3.1 3413 O an..17                                      | *: K
      3.2 3412 R an..256                                     | *: X
    COM D 5 Kommunikationsverbindung                         | *: Kann
      2 C076 M
      2.1 3148 M an..512                                     | *: X
      2.2 3155 M an..3                                       | *: X

SG4 D 99999                                                  | 4.1a 4.1b 4.2 4.3a 4.3b 4.3c 4.4: Muss
  EQD M 1 Laufende Nummer
    2 8053 M an..3
      = Z01 Laufende Nummer                                  | *: X
    3 C237 R
    3.1 8260 R n..17                                         | *: X
  STS D 1 Prüfstatus Antwort auf Summenzeitreihen            | 4.1a 4.1b: Muss [1]
    2 C601 R
    2.1 9015 M an..3
      = Z01                                                  | *: X
    3 C555 D
    3.1 4405 M an..3                                         | *: K
    4 C556 D
    4.1 9013 M an..3                                         | *: K
  STS D 1 Abweisung Zeitreihe für Bilanzkreissummen          | 4.2: Muss [1]
    2 C601 R
    2.1 9015 M an..3
      = Z02                                                  | *: X
    3 C555 D
    3.1 4405 M an..3                                         | *: K
    4 C556 D
    4.1 9013 M an..3                                         | *: K
  STS D 1 Prüfstatus zur Zeitreihe für die Bilanzkreissummen | 4.3a: Muss [3] | 4.3c: Muss [1]
    2 C601 R
    2.1 9015 M an..3
      = Z03                                                  | *: X
    3 C555 D
    3.1 4405 M an..3                                         | *: K
    4 C556 D
    4.1 9013 M an..3                                         | *: K
  STS D 1 Datenstatus zur Zeitreihe für Bilanzkreissummen    | 4.3a 4.3b: Muss
    2 C601 R
    2.1 9015 M an..3
      = Z04                                                  | *: X
    3 C555 D
    3.1 4405 M an..3                                         | *: K
    4 C556 D
    4.1 9013 M an..3                                         | *: K
  STS D 1 Datenstatusänderungsaufforderung                   | 4.4: Muss
    2 C601 R
    2.1 9015 M an..3
      = Z05                                                  | *: X
    3 C555 D
    3.1 4405 M an..3                                         | *: K
    4 C556 D
    4.1 9013 M an..3                                         | *: K
  STS D 1 Abweisung Statusmeldung/-änderung                  | 4.3b: Kann [4]
    2 C601 R
    2.1 9015 M an..3
      = Z13                                                  | *: X
    3 C555 D
    3.1 4405 M an..3                                         | *: K
    4 C556 D
    4.1 9013 M an..3                                         | *: K
  STS D 1 Fehlerinformation                                  | 4.1a 4.1b 4.2 4.3c: Muss [2]
    2 C601 R
    2.1 9015 M an..3
      = Z14                                                  | *: X
    3 C555 D
    3.1 4405 M an..3                                         | *: K
    4 C556 D
    4.1 9013 M an..3                                         | *: K
  RFF R 1 Versionsangabe der betrachteten Summenzeitreihe    | *: Muss
    2 C506 M
    2.1 1153 M an..3
      = AUU Referenz auf eine Zeitreihe                      | *: X
    2.2 1154 R an..70                                        | *: X

  SG6 R 1                                                    | *: Muss
    LOC M 1 Zählpunktbezeichnung
      2 3227 M an..3
        = 172 Zählpunkt                                      | *: X
      3 C517 R
      3.1 3225 R an..35                                      | *: X
    DTM R 1 Betrachtungszeitintervall                        | *: Muss
      2 C507 M
      2.1 2005 M an..3
        = 492                                                | *: X
      2.2 2380 R an..35                                      | *: X
      2.3 2379 R an..3
        = 102 CCYYMMDD                                       | *: X
        = 203 CCYYMMDDHHMM                                   | *: X
        = 303 CCYYMMDDHHMMZZZ                                | *: X
        = 304 CCYYMMDDHHMMSSZZZ                              | *: X
        = 610 CCYYMM                                         | *: X
    DTM R 1 Zeitpunkt der Statusvergabe                      | *: Muss
      2 C507 M
      2.1 2005 M an..3
        = 334                                                | *: X
      2.2 2380 R an..35                                      | *: X
      2.3 2379 R an..3
        = 102 CCYYMMDD                                       | *: X
        = 203 CCYYMMDDHHMM                                   | *: X
        = 303 CCYYMMDDHHMMZZZ                                | *: X
        = 304 CCYYMMDDHHMMSSZZZ                              | *: X
        = 610 CCYYMM                                         | *: X

SG13 D 99999                                                 | 5.1a 5.1b 5.2a 5.2b 5.2c 5.2d 5.2e 5.3a 5.3b 5.3c 5.3d 5.4a 5.4b 5.5a 5.5b 5.5c 5.5d 5.6a 5.6b 5.6c 5.6d 5.7: Muss
  CNI M 1 Laufende Nummer
    2 1490 R n..5                                            | *: X
  LOC R 1 Zählpunktbezeichnung                               | *: Muss
    2 3227 M an..3
      = 172 Zählpunkt                                        | *: X
    3 C517 R
    3.1 3225 R an..35                                        | *: X

  SG14 R 1                                                   | *: Muss
    STS M 1 Statuskategorie, Status und Statusanlass
      2 C601 R
      2.1 9015 M an..3
        = Z09 MSB-Wechsel                                    | 5.1a 5.1b 5.2a 5.2b 5.2c 5.2d 5.2e 5.3a 5.3b 5.3c 5.3d 5.4a 5.4b: X
        = Z10 MSB inkl. MDL-Wechsel                          | 5.1a 5.1b 5.2a 5.2b 5.2c 5.2d 5.2e 5.3a 5.3b 5.3c 5.3d 5.4a 5.4b: X
        = Z11 MDL-Wechsel                                    | 5.5a 5.5b 5.5c 5.5d: X
        = Z12 Ab-/Auslesung                                  | 5.7: X
        = Z15 Messstellenumbau                               | 5.6a 5.6b 5.6c 5.6d: X
      3 C555 R
      3.1 4405 M an..3
        = 209 geplant                                        | 5.1a 5.1b: X
        = Z13 gescheitert                                    | 5.2a 5.2c 5.2e 5.3a 5.3c 5.6b 5.6d 5.7: X
        = Z14 erfolgreich                                    | 5.2b 5.2d 5.3b 5.3d 5.4a 5.4b 5.5a 5.5b 5.5c 5.5d 5.6a 5.6c: X
      4 C556 D
      4.1 9013 M an..3
        = E17 Fristüberschreitung                            | 5.2e: X | 5.3a 5.3c: K
        = Z66 MSB-Scheitermeldung liegt vor                  | 5.2c: X | 5.3a 5.3c: K
        = Z74 kein Zugang                                    | 5.6b 5.6d 5.7: X
        = Z75 Kommunikationsstörung                          | 5.6b 5.6d 5.7: X
        = Z76 Netzausfall                                    | 5.7: X
        = Z77 Spannungsausfall                               | 5.7: X
        = Z78 Gerätewechsel                                  | 5.7: X
        = Z79 Kalibrierung                                   | 5.7: X
        = Z80 Gerät außerhalb der Betriebsbedingungen        | 5.7: X
        = Z81 Messeinrichtung gestört/defekt                 | 5.7: X
        = Z82 Unsicherheit Messung                           | 5.7: X
    DTM D 1 Zuordnungsdatum                                  | 5.2b 5.2d 5.3b 5.3d 5.4a 5.4b 5.5a 5.5b 5.5c 5.5d 5.6a 5.6c: Muss | 5.7: Muss [6]
      2 C507 M
      2.1 2005 M an..3
        = 293                                                | *: X
      2.2 2380 R an..35                                      | *: X
      2.3 2379 R an..3
        = 102 CCYYMMDD                                       | *: X
        = 203 CCYYMMDDHHMM                                   | *: X
        = 303 CCYYMMDDHHMMZZZ                                | *: X
        = 304 CCYYMMDDHHMMSSZZZ                              | *: X
        = 610 CCYYMM                                         | *: X
    DTM D 1 Geplanter Zuordnungszeitpunkt                    | 5.1a 5.1b: Muss
      2 C507 M
      2.1 2005 M an..3
        = 76                                                 | *: X
      2.2 2380 R an..35                                      | *: X
      2.3 2379 R an..3
        = 102 CCYYMMDD                                       | *: X
        = 203 CCYYMMDDHHMM                                   | *: X
        = 303 CCYYMMDDHHMMZZZ                                | *: X
        = 304 CCYYMMDDHHMMSSZZZ                              | *: X
        = 610 CCYYMM                                         | *: X
    DTM D 1 Beginn des Zeitintervalls                        | 5.7: Muss [7]
      2 C507 M
      2.1 2005 M an..3
        = 163                                                | *: X
      2.2 2380 R an..35                                      | *: X
      2.3 2379 R an..3
        = 102 CCYYMMDD                                       | *: X
        = 203 CCYYMMDDHHMM                                   | *: X
        = 303 CCYYMMDDHHMMZZZ                                | *: X
        = 304 CCYYMMDDHHMMSSZZZ                              | *: X
        = 610 CCYYMM                                         | *: X
    DTM D 1 Ende des Zeitintervalls                          | 5.7: Muss [7]
      2 C507 M
      2.1 2005 M an..3
        = 164                                                | *: X
      2.2 2380 R an..35                                      | *: X
      2.3 2379 R an..3
        = 102 CCYYMMDD                                       | *: X
        = 203 CCYYMMDDHHMM                                   | *: X
        = 303 CCYYMMDDHHMMZZZ                                | *: X
        = 304 CCYYMMDDHHMMSSZZZ                              | *: X
        = 610 CCYYMM                                         | *: X

    SG15 D 1                                                 | 5.1a 5.1b 5.3b 5.3d 5.4a 5.4b: Muss
      NAD M 1 MSB
        2 3035 M an..3
          = DEB Messstellenbetreiber                         | *: X
        3 C082 R
        3.1 3039 M an..35                                    | *: X
        3.2 1131 N an..17
        3.3 3055 R an..3
          = 9 GS1                                            | *: X
          = 293 BDEW                                         | *: X
          = 305 ETSO                                         | *: X
          = 321 EASEE-gas                                    | *: X
          = 332 DVGW                                         | *: X

    SG15 D 1                                                 | 5.1a 5.1b 5.3b 5.3d 5.4a 5.4b: Muss [5] | 5.5a 5.5b 5.5c 5.5d: Muss
      NAD M 1 MDL
        2 3035 M an..3
          = DDE Messdienstleister                            | *: X
        3 C082 R
        3.1 3039 M an..35                                    | *: X
        3.2 1131 N an..17
        3.3 3055 R an..3
          = 9 GS1                                            | *: X
          = 293 BDEW                                         | *: X
          = 305 ETSO                                         | *: X
          = 321 EASEE-gas                                    | *: X
          = 332 DVGW                                         | *: X
