"""`edi-adapter run`: the worker. It exits 0 after SIGTERM or SIGINT, and 1 on a fault that waiting cannot mend."""

import argparse
import sys

import anyio

from edi_adapter.settings import Settings
from edi_adapter.worker.deciding.computing import tune_garbage_collector
from edi_adapter.worker.service import serve


def configure(parser: argparse.ArgumentParser) -> None:
    """Add no arguments, since all that the worker needs is in the settings."""


def run(arguments: argparse.Namespace, settings: Settings) -> int:
    # The thread of the ledger needs the GIL often and briefly, and would wait 5 ms each time.
    sys.setswitchinterval(0.0002)
    tune_garbage_collector()
    return anyio.run(serve, settings, backend_options={"use_uvloop": True})
