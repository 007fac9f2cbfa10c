"""A real chromium, driven by Playwright: the one on PATH, or else Debian's, unpacked into .tools/."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager

from playwright.sync_api import Browser, sync_playwright

from devtools.programs import debian_root

_OFFLINE = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]


@contextmanager
def chromium() -> Iterator[Browser]:
    environment: dict[str, str | float | bool] = dict(os.environ)
    if not (program := shutil.which("chromium") or shutil.which("chromium-browser")):
        root = debian_root("chromium", "fonts-liberation", with_dependencies=True)
        program = str(root / "usr" / "lib" / "chromium" / "chromium")
        libraries = {str(library.parent) for library in root.glob("**/lib*.so*")}
        fonts = root / "fonts.conf"
        fonts.write_text(f"<fontconfig><dir>{root}/usr/share/fonts</dir><cachedir>{root}/cache</cachedir></fontconfig>")
        environment |= {"LD_LIBRARY_PATH": os.pathsep.join(sorted(libraries)), "FONTCONFIG_FILE": str(fonts)}
    with (
        sync_playwright() as playwright,
        playwright.chromium.launch(executable_path=program, args=_OFFLINE, env=environment) as browser,
    ):
        yield browser
