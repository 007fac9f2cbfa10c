# Its AHB was not at hand. The cells put the remarks of its MIG into the AHB's language, under numbers of our own.
# It has no positive form and cannot name a Vorgang. Format 203 is German legal time.
# The names of the codes are in English, since payloads show them.

[profile]
message: APERAK:D:07B:UN:2.0c
source: BDEW, APERAK MIG 2.0c (2009-10-01)
in force: retired
answers: file
fields: overlay

[use cases]
313 Modellfehlermeldung

[reply codes]
# Any other fault of syntax gets a CONTRL. Roles have no code, so they are not checked.
Z01: code-not-allowed too-many-codes too-many-repeats unknown-code broken-reference
Z02: bad-format implausible-time empty-interval bad-date
Z02: wrong-decimal-mark wrong-character-type no-leading-digit too-long too-short
Z03: required missing incomplete-series
Z05: wrong-receiver
Z06: unknown-sender
Z07: duplicate-file

[conditions]
[1] if lacks ERC+Z03 in SG4 | The fault is not that something is missing (Z03). \
    de: Wenn der Fehler keine fehlende Angabe ist (Z03).
[2] if DE1153 is ACW | The reference is to a message. \
    de: Wenn die Referenz auf eine Nachricht verweist.
[1P] always | Each kind of address may occur once. \
    de: Jede Art von Kommunikationsadresse darf einmal vorkommen.

[structure]
BGM M 1 Beginn der Nachricht                                 | *: Muss
  2 C002 R
  2.1 1001 R an..3
    = 313 Refused: the file breaks the model                 | *: X
  3 C106 R
  3.1 1004 R an..35                                          | *: X

DTM R 1 Dokumentendatum                                      | *: Muss
  2 C507 M
  2.1 2005 M an..3
    = 137                                                    | *: X
  2.2 2380 R an..35                                          | *: X
  2.3 2379 R an..3
    = 203 CCYYMMDDHHMM                                       | *: X

SG2 R 1                                                      | *: Muss
  RFF M 1 Referenzangaben
    2 C506 M
    2.1 1153 M an..3
      = ACE Nummer des zugehörigen Dokuments                 | *: X
    2.2 1154 R an..70                                        | *: X
  DTM R 1 Referenzdatum                                      | *: Muss
    2 C507 M
    2.1 2005 M an..3
      = 171                                                  | *: X
    2.2 2380 R an..35                                        | *: X
    2.3 2379 R an..3
      = 203 CCYYMMDDHHMM                                     | *: X

SG3 R 1                                                      | *: Muss
  NAD M 1 Name und Anschrift
    2 3035 M an..3
      = MS Absender                                          | *: X
    3 C082 R
    3.1 3039 M an..35                                        | *: X
    3.2 1131 N an..17
    3.3 3055 R an..3
      = 9 GS1                                                | *: X
      = 293 BDEW                                             | *: X
      = 305 ETSO                                             | *: X
      = 321 EASEE-gas                                        | *: X
      = 332 DVGW                                             | *: X
  CTA O 1 Ansprechpartner                                    | *: Kann
    2 3139 R an..3
      = IC Informationskontakt                               | *: X
    3 C056 R
    3.1 3413 O an..17                                        | *: K
    3.2 3412 R an..256                                       | *: X
  COM O 5 Kommunikationsverbindung                           | *: Kann
    2 C076 M
    2.1 3148 M an..512                                       | *: X
    2.2 3155 M an..3
      = TE Telefon                                           | *: X [1P0..1]
      = EM E-Mail                                            | *: X [1P0..1]
      = FX Telefax                                           | *: X [1P0..1]
      = AJ weiteres Telefon                                  | *: X [1P0..1]
      = AL Handy                                             | *: X [1P0..1]

SG3 R 1                                                      | *: Muss
  NAD M 1 Name und Anschrift
    2 3035 M an..3
      = MR Empfänger                                         | *: X
    3 C082 R
    3.1 3039 M an..35                                        | *: X
    3.2 1131 N an..17
    3.3 3055 R an..3
      = 9 GS1                                                | *: X
      = 293 BDEW                                             | *: X
      = 305 ETSO                                             | *: X
      = 321 EASEE-gas                                        | *: X
      = 332 DVGW                                             | *: X

SG4 R 99999                                                  | *: Muss
  ERC M 1 Fehlercode
    2 C901 M
    2.1 9321 M an..8
      = Z01 The code is not allowed here                     | *: X
      = Z02 A value does not have the required format        | *: X
      = Z03 Something required is missing                    | *: X
      = Z05 The file names another receiver                  | *: X
      = Z06 The receiver does not know the MP-ID             | *: X
      = Z07 The receiver already has a file with this reference | *: X
  FTX D 1 Freier Text                                        | *: Muss [1]
    2 4451 M an..3
      = ABO Information über Abweichung                      | *: X
    3 4453 N an..3
    4 C107 N
    4.1 4441 N an..17
    5 C108 R
    5.1 4440 M an..512                                       | *: X

  SG5 O 1                                                    | *: Kann
    RFF M 1 Referenzangaben
      2 C506 M
      2.1 1153 M an..3
        = ACE Nummer des zugehörigen Dokuments               | *: X
        = ACW Referenznummer einer vorangegangenen Nachricht | *: X
      2.2 1154 R an..70                                      | *: X
      2.3 1156 D an..6                                       | *: X [2]
