"""Each process that a test starts finds this on its path, and so fails on a deprecated call of ours."""

import warnings

warnings.filterwarnings("error", category=DeprecationWarning, module=r"edi_(adapter|codecs)\b")
