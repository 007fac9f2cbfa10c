"""Kubernetes' API server and its etcd on loopback. There is no kubelet, so no pod runs."""

import secrets
import shutil
import subprocess
import tempfile
from pathlib import Path

from devtools.ports import free_port
from devtools.programs import Unavailable, conda_prefix, program
from devtools.servers import PrivateServer
from devtools.waiting import eventually


class ApiServer(PrivateServer):
    def __init__(self) -> None:
        self._folder = Path(tempfile.mkdtemp(prefix="edi-kubernetes-"))
        self._port, self._token = free_port(), secrets.token_hex(16)
        self._processes: list[subprocess.Popen[bytes]] = []

    def start(self) -> None:
        clients, peers = (f"http://127.0.0.1:{free_port()}" for _ in range(2))
        subprocess.run(["openssl", "genrsa", "-out", "accounts.key"], cwd=self._folder, check=True, capture_output=True)
        (self._folder / "tokens").write_text(f"{self._token},verifier,1,system:masters\n")
        etcd = {"listen-client-urls": clients, "advertise-client-urls": clients, "listen-peer-urls": peers}
        self._spawn(program("etcd"), etcd)
        options = {
            "etcd-servers": clients,
            "bind-address": "127.0.0.1",
            "advertise-address": "127.0.0.1",
            "secure-port": str(self._port),
            "cert-dir": "certificates",
            "token-auth-file": "tokens",
            "authorization-mode": "RBAC",
            # Otherwise it refuses an address on loopback.
            "endpoint-reconciler-type": "none",
            "service-cluster-ip-range": "10.0.0.0/24",
            "service-account-issuer": "https://127.0.0.1",
            "service-account-key-file": "accounts.key",
            "service-account-signing-key-file": "accounts.key",
        }
        self._spawn(program("kube-apiserver", "kubernetes-server"), options)
        eventually(self._is_ready, "the API server", 120)

    def kubectl(self, *arguments: str | Path, stdin: str = "") -> subprocess.CompletedProcess[str]:
        """With no settings of the caller's, so that it reaches no other cluster."""
        login = [f"--server=https://127.0.0.1:{self._port}", f"--token={self._token}", "--kubeconfig=/dev/null"]
        login += [f"--certificate-authority={self._folder}/certificates/apiserver.crt", f"--cache-dir={self._folder}"]
        command = [conda_prefix("kubernetes-client") / "bin" / "kubectl", *login, *arguments]
        return subprocess.run(list(map(str, command)), input=stdin, capture_output=True, text=True)

    def close(self) -> None:
        for process in self._processes:
            process.kill()
            process.wait()
        shutil.rmtree(self._folder)

    def _is_ready(self) -> bool:
        if any(process.poll() is not None for process in self._processes):
            raise Unavailable(f"the API server did not start:\n{(self._folder / 'output').read_text()[-3000:]}")
        return not self.kubectl("get", "--raw", "/readyz").returncode

    def _spawn(self, server: Path, options: dict[str, str]) -> None:
        command = [str(server), *(f"--{name}={value}" for name, value in options.items())]
        with (self._folder / "output").open("ab") as output:
            self._processes.append(subprocess.Popen(command, cwd=self._folder, stdout=output, stderr=output))
