"""`edi-adapter check` on one small file, against the bare import of aio-pika."""

import statistics
import subprocess
import sys
import time
from pathlib import Path

_ROOT = Path(__file__).parent.parent
_EXAMPLES = _ROOT / "examples" / "valid"


def _seconds(command: list[str]) -> float:
    start = time.perf_counter()
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    return time.perf_counter() - start


def main(rounds: int) -> None:
    rounds *= 3
    print(f'`check` against `python -c "import aio_pika"`, wall time, median of {rounds} rounds')
    for key in ("23001", "21000"):
        check = [str(Path(sys.executable).with_name("edi-adapter")), "check", str(_EXAMPLES / f"{key}.edi")]
        pairs = [(_seconds(check), _seconds([sys.executable, "-c", "import aio_pika"])) for _ in range(rounds + 1)][1:]
        ours, theirs = (statistics.median(side) * 1000 for side in zip(*pairs, strict=True))
        ratio = statistics.median(mine / other for mine, other in pairs)
        print(f"  {key}: {ratio:.2f} times as long; {ours:.0f} ms against {theirs:.0f} ms")
