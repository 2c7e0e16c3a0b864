"""Keys and certificates for tests, and a timestamp service on the loopback address."""

import asyncio
import threading
from contextlib import contextmanager
from datetime import UTC, datetime, timedelta
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

from asn1crypto import keys, tsp
from cryptography import x509
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives import serialization as forms
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import pkcs12
from cryptography.x509.oid import ExtendedKeyUsageOID, NameOID

from lrc.certify.keys import as_asn1

PASSWORD = "correct 密码"


def named(name, **more):
    parts = {**more, "COMMON_NAME": name}
    return x509.Name([x509.NameAttribute(getattr(NameOID, key), parts[key]) for key in parts])


def issue(path, name, issuer=None, days=(-1, 30), role="signer", extensions=(), chain=None):
    """Writes path.p12 and path.pem, and gives the key with its certificate.

    `extensions` are critical, and replace the role's own. `chain` goes into the key file.
    """
    key = (
        rsa.generate_private_key(65537, 2048)
        if role in ("clock", "rsa")
        else ec.generate_private_key(ec.SECP256R1())
    )
    subject = named(name) if isinstance(name, str) else name
    signing_key, above = issuer or (key, None)
    start, end = (datetime.now(UTC) + timedelta(days=day) for day in days)
    builder = x509.CertificateBuilder(
        above.subject if above else subject,
        subject,
        key.public_key(),
        x509.random_serial_number(),
        start,
        end,
    )
    own = [] if role == "bare" else [x509.BasicConstraints(role == "authority", None)]
    if role == "clock":
        own.append(x509.ExtendedKeyUsage([ExtendedKeyUsageOID.TIME_STAMPING]))
    if role == "encryption":
        own.append(x509.KeyUsage(False, False, True, *[False] * 6))
    for extension in {one.oid: one for one in (*own, *extensions)}.values():
        builder = builder.add_extension(extension, True)
    builder = builder.add_extension(
        x509.SubjectKeyIdentifier.from_public_key(key.public_key()), False
    )
    certificate = builder.sign(signing_key, hashes.SHA256())
    locked = forms.BestAvailableEncryption(PASSWORD.encode())
    bundle = pkcs12.serialize_key_and_certificates(
        None, key, certificate, (above and [above]) if chain is None else chain, locked
    )
    Path(f"{path}.p12").write_bytes(bundle)
    Path(f"{path}.pem").write_bytes(certificate.public_bytes(forms.Encoding.PEM))
    return key, certificate


def timestamper(key, certificate, at=None, **more):
    from pyhanko.sign.timestamps import DummyTimeStamper

    private = key.private_bytes(forms.Encoding.DER, forms.PrivateFormat.PKCS8, forms.NoEncryption())
    return DummyTimeStamper(
        as_asn1(certificate), keys.PrivateKeyInfo.load(private), fixed_dt=at, **more
    )


@contextmanager
def timestamp_service(key, certificate, at=None, change=None, status=200, **more):
    """`change` turns an honest answer into the bytes that are sent."""
    clock = timestamper(key, certificate, at, **more)

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            request = tsp.TimeStampReq.load(self.rfile.read(int(self.headers["Content-Length"])))
            reply = asyncio.run(clock.async_request_tsa_response(request))
            reply = change(reply) if change else reply.dump()
            self.send_response(status)
            self.send_header("Content-Type", "application/timestamp-reply")
            self.end_headers()
            self.wfile.write(reply if self.path == "/" else b"broken")

        def log_message(self, *_):
            pass

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/"
        server.shutdown()
