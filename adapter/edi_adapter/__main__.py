import sys

from edi_adapter.cli import main

sys.exit(main())
