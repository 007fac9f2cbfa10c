"""The one face of the codecs that the adapter imports. Unlike the names in `edi_codecs.__all__`, these may change."""

from importlib import import_module
from typing import TYPE_CHECKING

from edi_codecs.conditions.answers import decision_tree
from edi_codecs.conditions.condition import Condition, condition_of, count_conditions
from edi_codecs.conditions.expressions import operands
from edi_codecs.conditions.scope import Facts
from edi_codecs.conditions.usage import Usage
from edi_codecs.decoding.about import METER_IN_MASTER_DATA
from edi_codecs.decoding.interchange import Profiled, ReadFile, choose_profiles, objections, read_file
from edi_codecs.decoding.message import ReadMessage, ReadVorgang
from edi_codecs.decoding.profile_choice import choose_profile, file_faults, unh_fault
from edi_codecs.decoding.receipt import concerns_the_file, receipt_of
from edi_codecs.decoding.splitting import texts_in, with_additions
from edi_codecs.decoding.steps import MOST_WARNINGS_IN_A_PAYLOAD, FindingsBudget, OpenFile
from edi_codecs.errors import InvalidError, bad_field, bad_json
from edi_codecs.layout.extending import struct_in
from edi_codecs.layout.model import Name, RowLayout
from edi_codecs.layout.types import layout_of, struct_of
from edi_codecs.profiles.catalog import Catalog, shipped_catalog
from edi_codecs.profiles.code_lists import LISTS, AnswerCode
from edi_codecs.profiles.element_names import element_name, name_by_label
from edi_codecs.profiles.model import LIST, USE_CASE, Element, Row
from edi_codecs.profiles.nodes import Node
from edi_codecs.profiles.overlay import fits
from edi_codecs.profiles.processes import Deadline, Pair, Processes
from edi_codecs.profiles.profile import Profile, UseCase
from edi_codecs.profiles.spreadsheets import heading_key, read_rows
from edi_codecs.profiles.text import ProfileError
from edi_codecs.replies.acknowledgements import Acknowledgement, ReportedError, acknowledgement_of
from edi_codecs.replies.aperak import (
    Addressed,
    Answered,
    Aperak,
    AperakWriter,
    ApplicationError,
    error_of,
    general_sentence,
    with_code,
)
from edi_codecs.replies.contrl import Contrl, can_name, write_contrl
from edi_codecs.structs.beside import About, AnsweredRequest, Process, Reason, Receipt, ReceiptWarning
from edi_codecs.structs.common import Content, Envelope
from edi_codecs.structs.payload import SCHEMA
from edi_codecs.syntax import charset
from edi_codecs.syntax.dates import GERMANY, Moment, first_instant, german_day, german_zone, read_moment, write_instant
from edi_codecs.syntax.delivery import GZIP, Piece, over_limit, split_delivery
from edi_codecs.syntax.envelope import (
    MAX_COUNT,
    WAIVABLE_RULES,
    Header,
    Interchange,
    Message,
    read_interchange,
    read_own,
)
from edi_codecs.syntax.findings import Finding, Kind
from edi_codecs.syntax.issuers import BY_QUALIFIER
from edi_codecs.syntax.segments import (
    COMPONENT,
    ELEMENT,
    OUTSIDE_UNOC,
    SEGMENT,
    VALUE,
    ServiceCharacters,
    as_received,
    describe_character,
    escape,
    part,
    quoted,
    split_segment,
    to_plain,
)
from edi_codecs.syntax.writer import write_interchange
from edi_codecs.texts.catalog import all_texts, text_of
from edi_codecs.validation.column import Column, RowRule, column_of
from edi_codecs.validation.mig import Segments, Walk
from edi_codecs.verification import rules_of, verify_complete, verify_profile

if TYPE_CHECKING:
    from edi_codecs.answering.filling import fill_answer
    from edi_codecs.bo4e.objects import bo4e_of, lacks_its_context
    from edi_codecs.encoding.interchange import Encoded, encode_request
    from edi_codecs.encoding.requests import Request, read_json, read_request
    from edi_codecs.importer.documents import XmlError
    from edi_codecs.importer.importing import ImportReport, import_files
    from edi_codecs.templates.answer import answer_template
    from edi_codecs.templates.request import template
    from edi_codecs.templates.schema import received_schema, request_schema
    from edi_codecs.templates.struct_schemas import struct_schemas
    from edi_codecs.templates.witnesses import cells_of, prove
else:
    # Most commands neither send, nor import a format, nor make a template, and start sooner without these.
    _LOADED_LATE = {
        "answering.filling": ("fill_answer",),
        "bo4e.objects": ("bo4e_of", "lacks_its_context"),
        "encoding.interchange": ("Encoded", "encode_request"),
        "encoding.requests": ("Request", "read_json", "read_request"),
        "importer.documents": ("XmlError",),
        "importer.importing": ("ImportReport", "import_files"),
        "templates.answer": ("answer_template",),
        "templates.request": ("template",),
        "templates.schema": ("received_schema", "request_schema"),
        "templates.struct_schemas": ("struct_schemas",),
        "templates.witnesses": ("cells_of", "prove"),
    }

    def __getattr__(name: str) -> object:
        for module, names in _LOADED_LATE.items():
            if name in names:
                return getattr(import_module(f"edi_codecs.{module}"), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
