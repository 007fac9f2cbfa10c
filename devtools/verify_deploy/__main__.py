import argparse
import sys
from functools import partial
from pathlib import Path

from devtools import verify_deploy
from devtools.programs import Unavailable
from devtools.verify_deploy.image import verify_image
from devtools.verify_deploy.manifests import verify_manifests


def main() -> int:
    parser = argparse.ArgumentParser(prog="./dev verify-deploy", description=verify_deploy.__doc__)
    parser.add_argument("--only", choices=["kubernetes", "image"])
    parser.add_argument("--keda-crds", type=Path, metavar="FILE", help="KEDA's own definitions, in place of stand-ins")
    arguments = parser.parse_args()
    passed = True
    for part, verify in (("kubernetes", partial(verify_manifests, arguments.keda_crds)), ("image", verify_image)):
        if arguments.only in (None, part):
            try:
                passed &= verify()
            except Unavailable as error:
                print(f"FAILED  {part}: {error}")
                passed = False
    return 0 if passed else 1


sys.exit(main())
