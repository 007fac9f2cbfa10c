"""Files whose Vorgänge are all unlike, as on a supplier's day. They are made of the stored witnesses."""

from collections import defaultdict
from functools import cache

from devtools.proofs import NOW, newest_profiles
from devtools.proofs.witnesses import messages_of, stored
from edi_codecs.profiles.profile import Profile
from edi_codecs.templates.samples import sample_file


@cache
def _shortest_witnesses() -> list[tuple[Profile, str, list[str]]]:
    return [
        (profile, use_case, min((messages_of(each)[0] for each in witnesses), key=len))
        for profile in newest_profiles()
        if not profile.is_acknowledgement
        for use_case, witnesses in stored(profile).items()
    ]


def one_of_each_use_case(seed: int) -> list[bytes]:
    return [
        sample_file(profile, use_case, [text.replace("BEISPIEL", f"R{seed}N") for text in texts], NOW)
        for profile, use_case, texts in _shortest_witnesses()
    ]


def utilmd_by_document_code(seed: int) -> list[bytes]:
    """Put the Vorgänge of all UTILMD use cases that can share a header into one message."""
    vorgaenge = defaultdict(list)
    for profile, use_case, texts in _shortest_witnesses():
        first = next((index for index, text in enumerate(texts) if text.startswith("IDE+")), 0)
        if profile.type == "UTILMD" and texts[first].startswith("IDE+24"):
            vorgaenge[profile, tuple(texts[:first])].append((use_case, texts[first:]))
    files = []
    for (profile, header), bodies in vorgaenge.items():
        texts = [text for _, body in bodies for text in body]
        numbered = [f"IDE+24+R{seed}N{n}" if text.startswith("IDE+24") else text for n, text in enumerate(texts)]
        files += [sample_file(profile, bodies[0][0], [*header, *numbered], NOW)] if bodies[1:] else []
    return files
