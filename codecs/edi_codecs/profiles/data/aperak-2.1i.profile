# The names of the codes are in English, since payloads show them.

[profile]
message: APERAK:D:07B:UN:2.1i
source: BDEW, APERAK MIG 2.1i (2024-06-19) and AHB 1.0
in force: 2025-06-06..2026-09-30
fields: overlay

[use cases]
312 Anerkennungsmeldung            | when: [21]
313 Verarbeitbarkeitsfehlermeldung | when: [22]

[reply codes]
Z21: broken-reference
Z29: required
Z30: incomplete-series
Z31: receiver-role
Z33: unknown-request
Z34: empty-interval
Z35: bad-format
Z37: sender-role
Z38: too-many-codes
Z39: code-not-allowed
Z40: too-many-repeats
Z41: implausible-time

[wordings]
2:8e7e2e 4:69956c 5:9715c0 6:28912b 7:b5ea27 8:e67da2 9:89d842 10:cd73ba 11:905c56 12:3411ee 13:a45f30 16:f15232
931:767702

[conditions]
[500] hint | For processes that follow another. \
    de: Für Folgeprozesse.
[501] hint | For processes that start something. \
    de: Für Initialprozesse.
[1P] always | The standard package. \
    de: Das Standardpaket.
# From here on the numbers are our own.
[21] if has BGM+312 | The message confirms. \
    de: Wenn die Nachricht eine Anerkennungsmeldung ist.
[22] if has BGM+313 | The message refuses. \
    de: Wenn die Nachricht eine Fehlermeldung ist.

[structure]
BGM M 1 Beginn der Nachricht                                 | *: Muss
  2 C002 R
  2.1 1001 R an..3
    = 312 The Vorgang was accepted                           | 312: X
    = 313 Refused: it cannot be processed                    | 313: X
  3 C106 R
  3.1 1004 R an..35                                          | *: X

DTM R 1 Dokumentendatum                                      | *: Muss
  2 C507 M
  2.1 2005 M an..3
    = 137 Dokumenten-/Nachrichtendatum/-zeit                 | *: X
  2.2 2380 R an..35                                          | *: X [931]
  2.3 2379 R an..3
    = 303 CCYYMMDDHHMMZZZ                                    | *: X

SG2 R 1                                                      | *: Muss
  RFF M 1 Referenzangaben
    2 C506 M
    2.1 1153 M an..3
      = ACE Nummer des zugehörigen Dokuments                 | *: X
    2.2 1154 R an..70                                        | *: X
  DTM R 1 Referenzdatum                                      | *: Muss
    2 C507 M
    2.1 2005 M an..3
      = 171 Referenzdatum/-zeit                              | *: X
    2.2 2380 R an..35                                        | *: X [931]
    2.3 2379 R an..3
      = 303 CCYYMMDDHHMMZZZ                                  | *: X

# In a 313, this and RFF+TN stand here only in the layout of the consultation draft, which we read too.
SG2 D 1                                                      | *: Muss | 313: Kann
  RFF M 1 Dokumentennummer der referenzierten Nachricht
    2 C506 M
    2.1 1153 M an..3
      = AGO Absenderreferenz für die Original-Nachricht      | *: X
    2.2 1154 R an..70                                        | *: X

SG2 D 1                                                      | *: Soll [16] | 313: Kann
  RFF M 1 Referenznummer des Vorgangs
    2 C506 M
    2.1 1153 M an..3
      = TN Transaktions-Referenznummer                       | *: X
    2.2 1154 R an..70                                        | *: X

SG3 R 1                                                      | *: Muss
  NAD M 1 MP-ID Absender
    2 3035 M an..3
      = MS Dokumenten-/Nachrichtenaussteller bzw. -absender  | *: X
    3 C082 R
    3.1 3039 M an..35                                        | *: X
    3.2 1131 N an..17
    3.3 3055 R an..3
      = 9 GS1                                                | *: X
      = 293 BDEW                                             | *: X
      = 332 DVGW                                             | 313: X
  CTA O 1 Ansprechpartner                                    | *: Kann
    2 3139 R an..3
      = IC Informationskontakt                               | *: X
    3 C056 R
    3.1 3413 N an..17
    3.2 3412 R an..256                                       | *: X
  COM D 5 Kommunikationsverbindung                           | *: Kann
    2 C076 M
    2.1 3148 M an..512                                       | *: X
    2.2 3155 M an..3
      = TE Telefon                                           | *: X [1P0..1]
      = EM Elektronische Post                                | *: X [1P0..1]
      = FX Telefax                                           | *: X [1P0..1]
      = AJ weiteres Telefon                                  | *: X [1P0..1]
      = AL Handy                                             | *: X [1P0..1]

SG3 R 1                                                      | *: Muss
  NAD M 1 MP-ID Empfänger
    2 3035 M an..3
      = MR Nachrichtenempfänger                              | *: X
    3 C082 R
    3.1 3039 M an..35                                        | *: X
    3.2 1131 N an..17
    3.3 3055 R an..3
      = 9 GS1                                                | *: X
      = 293 BDEW                                             | *: X
      = 332 DVGW                                             | *: X

SG4 D 99999                                                  | 313: Muss
  ERC M 1 Fehlercode
    2 C901 M
    2.1 9321 M an..8
      = Z10 The id is unknown                                | *: X [500]
      = Z17 The sender is not assigned to the object at that time | *: X [500]
      = Z18 The receiver is not assigned to the object at that time | *: X [500]
      = Z19 The device number is not known at that time      | *: X [500]
      = Z20 The OBIS code is not known at that time          | *: X [500]
      = Z21 A reference inside the Vorgang is wrong          | *: X [500]
      = Z24 The assignment tuple is unknown                  | *: X [500]
      = Z25 The sender is not assigned to the tuple at that time | *: X [500]
      = Z26 The receiver is not assigned to the tuple at that time | *: X [500]
      = Z27 The meter reading has too many digits before the decimal mark | *: X [500]
      = Z30 The time series is incomplete                    | *: X [500]
      = Z33 The Vorgang that is referred to is unknown       | *: X [500]
      = Z42 The configuration id is not known at that time   | *: X [500]
      = Z43 The Vorgang is not allowed for an object with this property | *: X [500]
      = Z44 A property of the object differs from what the Vorgang says | *: X [500]
      = Z14 The object was not found in the receiver's system | *: X [501]
      = Z15 The object is not unique in the receiver's system | *: X [501]
      = Z16 The object has left the grid area                | *: X
      = Z29 Something that the use case requires is missing  | *: X
      = Z31 The receiver does not process this use case in its role | *: X
      = Z34 An interval is negative or empty                 | *: X
      = Z35 A value does not have the required format        | *: X
      = Z37 The sender may not send this use case in its role | *: X
      = Z38 There are more codes than the package allows     | *: X
      = Z39 The code is not allowed here                     | *: X
      = Z40 A segment or group is repeated too often         | *: X
      = Z41 A time is implausible                            | *: X
  FTX D 1 Freier Text                                        | *: Soll [2]
    2 4451 M an..3
      = ABO Information über Abweichung                      | *: X
    3 4453 N an..3
    4 C107 N
    4.1 4441 N an..17
    5 C108 R
    5.1 4440 M an..512                                       | *: X
    5.2 4440 D an..512                                       | *: K

  SG5 R 1                                                    | *: Muss
    RFF M 1 Referenznummer der Nachricht
      2 C506 M
      2.1 1153 M an..3
        = ACW Referenznummer einer vorangegangenen Nachricht | *: X
      2.2 1154 R an..70                                      | *: X

  SG5 R 1                                                    | *: Muss
    RFF M 1 Dokumentennummer der referenzierten Nachricht
      2 C506 M
      2.1 1153 M an..3
        = AGO Absenderreferenz für die Original-Nachricht    | *: X
      2.2 1154 R an..70                                      | *: X
    FTX O 1 Fehlerbeschreibung                               | *: Kann
      2 4451 M an..3
        = AAO Fehlerbeschreibung (Freier Text)               | *: X
      3 4453 N an..3
      4 C107 N
      4.1 4441 N an..17
      5 C108 R
      5.1 4440 M an..512                                     | *: X
      5.2 4440 D an..512                                     | *: K
    FTX D 1 Ortsangabe des AHB-Fehlers                       | *: Muss [4] ∧ ([5] ∨ [9] ∨ [10] ∨ [11] ∨ [12] ∨ [13]) Kann
      2 4451 M an..3
        = Z02 Ortsangabe des AHB-Fehlers                     | *: X
      3 4453 N an..3
      4 C107 N
      4.1 4441 N an..17
      5 C108 R
      5.1 4440 M an..512                                     | *: X
      5.2 4440 O an..512                                     | *: K

  SG5 D 1                                                    | *: Soll [6]
    RFF M 1 Referenznummer des Vorgangs
      2 C506 M
      2.1 1153 M an..3
        = TN Transaktions-Referenznummer                     | *: X
      2.2 1154 R an..70                                      | *: X
    FTX O 1 Fehlerbeschreibung                               | *: Kann
      2 4451 M an..3
        = AAO Fehlerbeschreibung (Freier Text)               | *: X
      3 4453 N an..3
      4 C107 N
      4.1 4441 N an..17
      5 C108 R
      5.1 4440 M an..512                                     | *: X
      5.2 4440 D an..512                                     | *: K
    FTX D 1 Ortsangabe des AHB-Fehlers                       | *: Muss [5] ∨ [7] ∨ [9] ∨ [10] ∨ [11] ∨ [12] ∨ [13] Kann
      2 4451 M an..3
        = Z02 Ortsangabe des AHB-Fehlers                     | *: X
      3 4453 N an..3
      4 C107 N
      4.1 4441 N an..17
      5 C108 R
      5.1 4440 M an..512                                     | *: X
      5.2 4440 O an..512                                     | *: K

  SG5 D 1                                                    | *: Muss [8]
    RFF M 1 Netzbetreiber
      2 C506 M
      2.1 1153 M an..3
        = Z08 MP-ID des nachfolgenden Netzbetreibers         | *: X
      2.2 1154 R an..35                                      | *: X
