"""The TLS context with which we call the broker or the database."""

import ssl

from edi_adapter.settings import Server, SettingsError


def client_context(server: Server) -> ssl.SSLContext | None:
    """Verify the server's chain and name. None if the settings name no files, which leaves it to the URL."""
    if not (server.ca_file or server.cert_file):
        return None
    return verifying_context(server.ca_file, server.cert_file, server.key_file)


def verifying_context(
    ca_file: str | None, cert_file: str | None, key_file: str | None, password: str = ""
) -> ssl.SSLContext:
    """Make a context that verifies the server. Without a CA file it trusts the system's CAs."""
    try:
        context = as_lenient_as_libpq(ssl.create_default_context(cafile=ca_file))
        if cert_file:
            # Without a password OpenSSL would ask the terminal for that of an encrypted key.
            context.load_cert_chain(cert_file, key_file, password=password)
    except OSError as error:
        files = ", ".join(file for file in (ca_file, cert_file, key_file) if file)
        raise SettingsError(f"cannot load the TLS files {files}: {error}") from None
    return context


def as_lenient_as_libpq(context: ssl.SSLContext) -> ssl.SSLContext:
    """Do without the extensions that Python demands from 3.13 on. A CA made by PostgreSQL's manual lacks them."""
    context.verify_flags &= ~ssl.VERIFY_X509_STRICT
    return context
