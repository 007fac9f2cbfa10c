"""What `./dev` and the tests share: real servers, the demo, and the generators of deployment files."""

from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
