"""The manual's block for nginx, in a real one."""

import base64
import http.client
import os
import subprocess
from contextlib import closing, contextmanager
from urllib.parse import urlsplit

from devtools import ROOT
from devtools.adapter import Adapter
from devtools.ports import free_port, listens
from devtools.programs import debian_program
from devtools.waiting import eventually
from tests.console.rig import ConsoleClient
from tests.operations.test_docs import blocks
from tests.samples import iftsta

SECRET = "the content of console-secret"
LOGIN = {"Host": "edi.example.org", "Authorization": f"Basic {base64.b64encode(b'clerk:hunter2').decode()}"}


@contextmanager
def nginx(folder, console_port):
    """It cannot write to its disk, so a request that it would buffer there fails."""
    (block,), port = blocks(ROOT / "docs" / "console.md", "nginx"), free_port()
    (folder / "users").write_text("clerk:{PLAIN}hunter2\n")
    block = block.replace("/etc/nginx/edi-users", str(folder / "users")).replace(":9480", f":{console_port}")
    places = "".join(f"{kind}_temp_path buffers;" for kind in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi"))
    (folder / "nginx.conf").write_text(
        f"daemon off; master_process off; pid pid; {'' if os.geteuid() else 'user root;'} events {{}}\n"
        f"http {{ access_log off; {places} server {{ listen 127.0.0.1:{port}; {block} }} }}"
    )
    with subprocess.Popen(
        [debian_program("nginx", "nginx"), "-p", folder, "-c", "nginx.conf", "-e", "stderr"]
    ) as server:
        try:
            eventually(lambda: listens(port), "nginx to listen", 20)
            (folder / "buffers").rmdir()
            yield f"http://localhost:{port}"
        finally:
            server.kill()


def test_the_login_holds_and_no_file_touches_the_proxys_disk(tmp_path):
    (tmp_path / "secret").write_text(SECRET)
    settings = '[console]\nsecret_file = "secret"\nhost_names = ["edi.example.org"]\nusers = { clerk = ["*"] }'
    adapter = Adapter(tmp_path, "amqp://unused/", "unused").configure(settings)
    with adapter.console() as direct, nginx(tmp_path, urlsplit(direct).port) as address:
        assert ConsoleClient(address).get("/check", {"X-Forwarded-User": "clerk"}).status == 401
        clerk = ConsoleClient(address, LOGIN | {"X-Forwarded-User": "somebody else"})
        file = iftsta("THROUGH", 8000)
        assert len(file) > 1024 * 1024, "more than nginx takes by default"
        assert "THROUGH" in clerk.post("/checked", file=file).text

        fields = (b"token", clerk.token().encode()), (b"file", iftsta("CHUNKED", 500))
        chunks = [b'--PART\r\nContent-Disposition: form-data; name="%b"\r\n\r\n%b\r\n' % each for each in fields]
        with closing(http.client.HTTPConnection("127.0.0.1", urlsplit(address).port, timeout=60)) as proxy:
            headers = LOGIN | {"Content-Type": "multipart/form-data; boundary=PART"}
            proxy.request("POST", "/checked", iter([*chunks, b"--PART--\r\n"]), headers)
            assert b"CHUNKED" in proxy.getresponse().read()
