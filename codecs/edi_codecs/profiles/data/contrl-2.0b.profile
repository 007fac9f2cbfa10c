# The names of the codes are in English, since payloads show them.

[profile]
message: CONTRL:D:3:UN:2.0b
source: BDEW, CONTRL MIG 2.0b (2025-12-11) and AHB 1.0
in force: 2022-10-01..
fields: overlay

[use cases]
ok      Empfangsbestätigung                   | when: [10]
file    Syntaxfehler in der Übertragungsdatei | when: [11] [12]
message Syntaxfehler in der Nachricht         | when: [11] [13]

[reply codes]
2: unsupported-syntax
7: wrong-receiver
12: invalid-value unknown-version unknown-code bad-date
13: missing envelope-incomplete
15: unexpected-segment
16: too-many-parts
19: wrong-decimal-mark
20: invalid-service-character
21: invalid-character
23: unknown-sender
25: test-file
26: duplicate-file duplicate-message
28: reference-mismatch
29: count-mismatch
32: no-message
35: segment-repeated
36: group-repeated
37: wrong-character-type
38: no-leading-digit
39: too-long envelope-too-long
40: too-short

[wordings]
1:625522 2:5578c0 3:79e8fa 5:23bccf 6:438737 8:ba5a89 9:437f44

[conditions]
# These numbers are our own; they tell the columns apart.
[10] if has UCI++++7 in vorgang | The file is confirmed. \
    de: Wenn die Datei bestätigt wird.
[11] if has UCI++++4 in vorgang | The file is refused. \
    de: Wenn die Datei abgelehnt wird.
[12] if lacks UCM in vorgang | No message is named. \
    de: Wenn keine Nachricht genannt ist.
[13] if has UCM in vorgang | A message is named. \
    de: Wenn eine Nachricht genannt ist.

[structure]
UCI M 1 Übertragungsdatei-Antwort                            | *: Muss
  2 0020 M an..14                                            | *: X
  3 S002 M
  3.1 0004 M an..35                                          | *: X
  3.2 0007 R an..3
    = 14 GS1                                                 | *: X
    = 500 BDEW                                               | *: X
    = 502 DVGW                                               | *: X
  4 S003 M
  4.1 0010 M an..35                                          | *: X
  4.2 0007 R an..3
    = 14 GS1                                                 | *: X
    = 500 BDEW                                               | *: X
    = 502 DVGW                                               | *: X
  5 0083 M n1
    = 4 Refused: the file has a fault of syntax              | file message: X
    = 7 The file arrived, and its syntax is sound            | ok: X
  6 0085 D n..2
    = 2 The syntax version or level is not supported         | file: X
    = 7 The file names another receiver                      | file: X
    = 12 A value is invalid                                  | file: X
    = 13 Something required is missing                       | file: X
    = 16 There are too many elements or components           | file: X
    = 20 The UNA names an invalid service character          | file: X
    = 21 A character is outside the character set            | file: X
    = 23 The sender is unknown                               | file: X
    = 25 Test files are not supported                        | file: X
    = 26 It is a duplicate                                   | file: X
    = 28 The references of header and trailer differ         | file: X
    = 29 The count in the trailer is wrong                   | file: X
    = 32 The file holds no message                           | file: X
  # The table has X. The MIG asks for it only where one of the three is clearly the cause.
  7 0013 D a3
    = UNA                                                    | file: S
    = UNB                                                    | file: S
    = UNZ                                                    | file: S
  8 S011 D
  8.1 0098 M n..3                                            | file: S [1]
  8.2 0104 D n..3                                            | file: S [1]

SG1 D 999999                                                 | message: Muss
  UCM M 1 Nachrichtenantwort
    2 0062 M an..14                                          | *: X
    3 S009 M
    3.1 0065 M a..6
      = APERAK                                               | *: X
      = COMDIS                                               | *: X
      = IFTSTA                                               | *: X
      = INSRPT                                               | *: X
      = INVOIC                                               | *: X
      = MSCONS                                               | *: X
      = ORDCHG                                               | *: X
      = ORDERS                                               | *: X
      = ORDRSP                                               | *: X
      = PARTIN                                               | *: X
      = PRICAT                                               | *: X
      = QUOTES                                               | *: X
      = REMADV                                               | *: X
      = REQOTE                                               | *: X
      = UTILMD                                               | *: X
      = UTILTS                                               | *: X
    3.2 0052 M a1
      = D                                                    | *: X
    3.3 0054 M an..3                                         | *: X
    3.4 0051 M a2
      = UN                                                   | *: X
    3.5 0057 R an..6                                         | *: X
    4 0083 M n1
      = 4 Refused: the file has a fault of syntax            | *: X
    5 0085 D n..2
      = 12 A value is invalid                                | *: S [2] ∨ [3]
      = 13 Something required is missing                     | *: S [2] ∨ [3]
      = 16 There are too many elements or components         | *: S [2] ∨ [3]
      = 21 A character is outside the character set          | *: S [2] ∨ [3]
      = 22 A service character is invalid                    | *: S [2] ∨ [3]
      = 26 It is a duplicate                                 | *: S [2] ∨ [3]
      = 28 The references of header and trailer differ       | *: S [2] ∨ [3]
      = 29 The count in the trailer is wrong                 | *: S [2] ∨ [3]
      = 39 An element is too long                            | *: S [2] ∨ [3]
    6 0013 D a3
      = UNH                                                  | *: X [2] ∨ [3]
      = UNT                                                  | *: X [2] ∨ [3]
    7 S011 D
    7.1 0098 M n..3                                          | *: S [8] ∧ [1]
    7.2 0104 D n..3                                          | *: S [8] ∧ [1]

  SG2 D 999                                                  | *: Muss [9]
    UCS M 1 Segment-Fehleranzeige
      2 0096 M n..6                                          | *: X
      3 0085 D n..2
        = 13 Something required is missing                   | *: X [5]
        = 15 The segment may not stand at this place         | *: X [5]
        = 16 There are too many elements or components       | *: X [5]
        = 22 A service character is invalid                  | *: X [5]
        = 35 A segment is repeated too often                 | *: X [5]
        = 36 A group is repeated too often                   | *: X [5]
    UCD D 99 Datenelement-Fehleranzeige                      | *: Soll [6]
      2 0085 M n..2
        = 12 A value is invalid                              | *: X
        = 13 Something required is missing                   | *: X
        = 16 There are too many elements or components       | *: X
        = 19 The decimal mark differs from the UNA           | *: X
        = 21 A character is outside the character set        | *: X
        = 22 A service character is invalid                  | *: X
        = 37 The kind of character is wrong                  | *: X
        = 38 There is no digit before the decimal mark       | *: X
        = 39 An element is too long                          | *: X
        = 40 An element is too short                         | *: X
      3 S011 M
      3.1 0098 M n..3                                        | *: M
      3.2 0104 D n..3                                        | *: S [1]
