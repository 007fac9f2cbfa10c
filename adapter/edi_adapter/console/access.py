"""Who may ask, under which host name, and whether a form is one that we gave out."""

import hmac
import secrets
from typing import NamedTuple

from aiohttp import web
from yarl import URL

from edi_adapter.console.errors import PageError
from edi_adapter.runtime.endpoints import is_loopback
from edi_adapter.settings import Settings, SettingsError, read_secret

SECRET_HEADER, USER_HEADER = "X-Console-Secret", "X-Forwarded-User"

_SHORTEST_SECRET, _LONGEST_NAME = 16, 200
_SIGNS_OF_A_PROXY = ("Forwarded", "X-Forwarded-For", "X-Forwarded-Host", "X-Real-IP", USER_HEADER)
_FORGED = (
    "Das Formular stammt nicht von dieser Konsole, oder sie wurde neu gestartet. Bitte laden Sie die Seite neu.",
    "The form is not from this console, or it has been restarted since. Please load the page again.",
)


class Clerk(NamedTuple):
    name: str
    own: tuple[str, ...] | None
    """The ids of ours whose files they see. None stands for all."""


class Gate:
    def __init__(self, settings: Settings, local_user: str) -> None:
        """Set up the gate, or raise SettingsError. Without a proxy, everybody is `local_user`."""
        self._secret, self._local_user = _checked_secret(settings), local_user
        self._users = settings.console.users
        self._host_names = {name.lower() for name in settings.console.host_names}
        # With the secret as its key, a form outlasts a restart and suits every replica.
        self._form_key = self._secret or secrets.token_bytes(32)

    def admit(self, request: web.Request) -> Clerk:
        """Give the clerk who made a request, or raise PageError if it is not let in."""
        self._check_host(request.headers.get("Host", ""))
        is_from_here = request.headers.get("Sec-Fetch-Site", "none") in ("same-origin", "none")
        # Another site may link to a page, but neither post to it nor embed it.
        is_link = request.method == "GET" and request.headers.get("Sec-Fetch-Dest") == "document"
        if not (is_from_here or is_link):
            raise PageError(403, "Die Anfrage kommt von einer fremden Seite.", "The request comes from another site.")
        if self._secret:
            return self._named_clerk(request, self._secret)
        if any(name in request.headers for name in _SIGNS_OF_A_PROXY):
            raise PageError(
                403,
                "Hinter einem Proxy braucht die Konsole eine Anmeldung: console.secret_file fehlt.",
                "Behind a proxy the console needs a login: console.secret_file is not set.",
            )
        return Clerk(self._local_user, None)

    def form_token(self, clerk: Clerk) -> str:
        return hmac.new(self._form_key, f"form of {clerk.name}".encode(), "sha256").hexdigest()

    def check_form(self, clerk: Clerk, token: str) -> None:
        if not _same(token, self.form_token(clerk).encode()):
            raise PageError(403, *_FORGED)

    def _check_host(self, header: str) -> None:
        """Refuse an unknown host name: a foreign site could point its own at this address, and read the pages."""
        try:
            name = URL.build(authority=header).host or ""
        except ValueError:
            name = ""
        if "@" in header or not (is_loopback(name) or name in self._host_names):
            raise PageError(
                421,
                "Unter diesem Namen ist die Konsole nicht eingerichtet. Er muss in console.host_names stehen.",
                "The console is not set up under this name. It must be listed in console.host_names.",
            )

    def _named_clerk(self, request: web.Request, secret: bytes) -> Clerk:
        if not _same(request.headers.get(SECRET_HEADER, ""), secret):
            raise PageError(
                403,
                "Die Konsole ist nur über den Proxy mit der Anmeldung erreichbar.",
                "The console can be reached only through the proxy with the login.",
            )
        # If there are two, the proxy has passed on one that the browser made up.
        name, *others = request.headers.getall(USER_HEADER, [""])
        if others or not (0 < len(name) <= _LONGEST_NAME and name.isprintable()):
            raise PageError(
                403,
                f"Der Proxy muss in {USER_HEADER} genau einen Benutzer nennen.",
                f"The proxy must name exactly one user in {USER_HEADER}.",
            )
        if self._users and name not in self._users:
            raise PageError(403, f"{name} steht nicht in console.users.", f"{name} is not listed in console.users.")
        own = self._users.get(name, ("*",))
        return Clerk(name, None if "*" in own else own)


def _same(given: str, expected: bytes) -> bool:
    return secrets.compare_digest(given.encode(errors="backslashreplace"), expected)


def _checked_secret(settings: Settings) -> bytes | None:
    console, remedy = settings.console, "put a proxy with a login in front, and set console.secret_file"
    for user, ids in console.users.items():
        if settings.own and (strangers := set(ids) - {"*", *(own.id for own in settings.own)}):
            raise SettingsError(f'console.users."{user}": {min(strangers)} is not among [[own]]')
    for name in console.host_names:
        if not name or set(name) & set(":/@* "):
            raise SettingsError(f'console.host_names: "{name}" is no bare host name such as edi.example.org')
    if console.secret_file:
        secret = read_secret("console.secret_file", console.secret_file).strip()
        if len(secret) < _SHORTEST_SECRET:
            raise SettingsError(f"console.secret_file: the secret must have at least {_SHORTEST_SECRET} characters")
        return secret.encode()
    if not is_loopback(console.host):
        raise SettingsError(f"console.host: anyone who reaches {console.host} could read personal data; {remedy}")
    if console.users or console.host_names:
        raise SettingsError(f"console.{'users' if console.users else 'host_names'}: there is no login; {remedy}")
    return None
