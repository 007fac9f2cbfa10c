"""The stored witnesses, as tests need them."""

from functools import cache

from devtools.proofs import NOW, newest_profiles
from devtools.proofs.witnesses import messages_of, stored
from edi_codecs.decoding.interchange import read_alone
from edi_codecs.profiles.catalog import shipped_catalog
from edi_codecs.syntax.envelope import read_own
from edi_codecs.templates.parties import sample_facts
from edi_codecs.templates.samples import parties_in, sample_file

PROFILE_OF = {use_case: profile for profile in newest_profiles() for use_case in profile.use_cases}
SENDABLE = [use_case for use_case, profile in PROFILE_OF.items() if not profile.is_acknowledgement]


@cache
def witnesses(use_case):
    """The segments of each stored message, in its first spelling."""
    return [messages_of(each)[0] for each in stored(PROFILE_OF[use_case]).get(use_case, ())]


def all_witnesses(use_case):
    return [texts for each in stored(PROFILE_OF[use_case]).get(use_case, ()) for texts in messages_of(each)]


def read(use_case, texts):
    """As a receiver reads it who knows the roles of all sample parties."""
    profile = PROFILE_OF[use_case]
    file = read_own(sample_file(profile, use_case, texts, NOW))
    return read_alone(file, shipped_catalog(), lambda message: profile, sample_facts(*parties_in(texts), NOW))
