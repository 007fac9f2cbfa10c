"""What most stored values have in common. As zstd's dictionary, it lets even a small one be compressed.

Never change a byte of it: what was packed with it cannot be read without it. Other phrases need another kind of frame.
"""

DICTIONARY = (
    # Findings
    b'[{"kind":"code-not-allowed","rule":"","code":"Z29","segment":null,"element":null,"component":null,"text":"'
    b" is missing. is not allowed in Pr\xc3\xbcfidentifikator  is required when "
    b"\xa4kind\xa4rule\xa4text\xa7segment\xc0\xa7element\xc0\xa9component\xc0\xa7message\xa4code\xacpartner_text\xa6waived"
    b"\xacedi-findings\xa8rejected\xabunvalidated\xb8edi-pruefidentifikatoren\xaeedi-request-id"
    # Answers, requests and verdicts
    b'{"message_id":"","accepted":true,"errors":[],"request_id":"","matched":true,"vorgaenge":[{"requested_id":'
    b'"acknowledgement":{"type":"CONTRL","interchange_reference":"\xb0acknowledgements'
    b"\x88\xa9reference\xa4type\xa7edifact\xc4\x00\xaarequest_id\xc0\xa9vorgaenge\x90\xa4owed\xc0\xa3due\xc0\xa8segments\xc0"
    b"\x83\xa2id\xb2pruefidentifikator\xa5\xacrequested_id"
    # The market's files
    b"UNH+1+CONTRL:D:3:UN:2.0b'UCI+:500+99:500+7'UCM+UCS+UCD+UNT+3+1'BGM+313+ERC+Z29'FTX+ABO+++FTX+AAO+++FTX+Z02+++"
    b"UNH+1+ORDERS:D:09B:UN:1.4'ORDRSP:D:10A:UN:1.4'REMADV:D:05A:UN:2.9'INVOIC:D:06A:UN:2.8'BGM+380+IMD++CUX+2:EUR:4'"
    b"PYT+3'DTM+265:DTM+155:DTM+156:QTY+47:KWH'MOA+203:PRI+CAL:TAX+7+VAT+++:::19+S'UNS+S'MOA+77:MOA+9:MOA+125:MOA+161:"
    b"UNH+1+UTILMD:D:11A:UN:S2.2'BGM+E01+IDE+24+DTM+92:DTM+93:STS+7++E03+ZW4'LOC+Z16+LOC+Z17+DE'RFF+Z13:55001'"
    b"SEQ+Z01'SEQ+Z79+1'CCI+++CAV+Z'NAD+Z09+++NAD+Z04+++"
    b"UNH+1+MSCONS:D:04B:UN:2.5'BGM+7+RFF+Z13:13017'UNS+D'NAD+DP'LIN+1'PIA+5+1-1?:1.29.0:SRW'QTY+220:DTM+164:202"
    b"UNH+1+IFTSTA:D:18A:UN:2.1'BGM+Z03+EQD+Z01+1'RFF+Z13:21000'RFF+AUU:DTM+492:202:610'DTM+334:202?+00:304'CNI+1'"
    b"UNH+1+INSRPT:D:10A:UN:1.1a'BGM+4+DOC+21+RFF+Z13:23001'NAD+MS+99::293'CTA+IC+:COM+.de:EM'LIN+1'DTM+163:202"
    b"?+00:303'STS+Z06+Z1'FTX+ACD+++NAD+DP'LOC+172+DE000"
    # Payloads
    b'"application_reference":"TL","document_function":"9","marktlokation":[{"id":"","transaktionsgrund":{"code":"'
    b'"name_format":"Z02","city":"","postcode":"","country":"DE","name":[""],"street":[""],"qualifier":"Z'
    b'"locations":[{"kind":"DP","id_qualifier":"172","id":"","product":"1-1:1.29.0","product_type":"SRW",'
    b'"values":[{"qualifier":"220","quantity":"0.","start":"202:00:00Z","end":"202'
    b'"document_code":"21","sender_contact":{"party":"99","agency":"293","name":"","channels":[{"address":"'
    b'","kind":"EM"}]},"positions":[{"number":1,"start":{"instant":"202:00Z"},"device_status":{"code":"Z1"},'
    b'"text_qualifier":"ACD","text":[""],"messlokation":"DE'
    b'{"schema":1,"envelope":{"type":"INSRPT","version":"1.1a","sender":"99","sender_agency":"293","receiver":"99'
    b'","receiver_agency":"293","interchange_reference":"","interchange_date":"202:00Z","message_reference":"1",'
    b'"document_code":"4","document_number":"","document_date":"202:00Z"},"vorgang":{"id":"","pruefidentifikator":"'
    # An origin
    b"\x8b\xa9reference\x83\xa6sender\xad99\xa8receiver\xad99\xa9reference\xae\xb0sender_qualifier\xa3500"
    b"\xb2receiver_qualifier\xa3500\xabprepared_at\xd6\xff\xb1message_reference\xa11\xafdocument_number"
    b"\xa6sparte\xa5strom\xa4test\xc2\xa6aperak\xc0\xa4type\xa6INSRPT\xb2message_is_vorgang\xc2"
    # Outputs
    b"\x82\xa7outputs\x92\x86\xa6target\xa9vorgaenge\xaamessage_id\xd9'.0.0.v0\xa4body\xc5"
    b"\xaccontent_type\xb0application/json\xa7headers\x86\xa8edi-type\xa6INSRPT\xabedi-version\xa41.1a"
    b"\xaaedi-sender\xad99\xacedi-receiver\xad99\xadedi-reference\xae\xb6edi-pruefidentifikator\xa523001"
    b"\xabrouting_key\xbainsrpt.23001.99\x86\xa6target\xa8outbound\xaamessage_id\xd9'.0.0.r0\xa4body\xc5\x01"
    b"UNA:+.? 'UNB+UNOC:3+99:500+99:500+'UNH+1+APERAK:D:07B:UN:2.2'BGM+312+-1'DTM+137:202?+00:303'RFF+ACE:"
    b"'DTM+171:202?+00:303'RFF+AGO:'RFF+TN:'NAD+MS+99::293'NAD+MR+99::293'UNT+10+1'UNZ+1+"
    b"'\xaccontent_type\xb3application/edifact\xa7headers\x86\xa8edi-type\xa6APERAK\xabedi-version\xa32.2"
    b"\xaaedi-sender\xad99\xadedi-file-name\xd9>APERAK__99.txt\xabrouting_key\xa0\xa8original\xc5"
)
