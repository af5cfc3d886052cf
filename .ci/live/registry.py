"""The part of Confluent's REST API that clients need, on loopback, behind TLS and a password."""

import base64
import json
import re
import ssl
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from stack import run

USER_INFO = "planner:open-sesame"


class Registry(ThreadingHTTPServer):
    def __init__(self, folder: Path) -> None:
        super().__init__(("127.0.0.1", 0), Handler)
        self.url = f"https://127.0.0.1:{self.server_port}"
        self.schemas: list[object] = []
        self.subjects: set[str] = set()
        self.certificate = folder / "registry.pem"
        key = folder / "registry.key"
        run(
            *"openssl req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=registry".split(),
            *["-addext", "subjectAltName=IP:127.0.0.1", "-keyout", key, "-out", self.certificate],
        )
        tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        tls.load_cert_chain(self.certificate, key)
        self.socket = tls.wrap_socket(self.socket, server_side=True)
        properties = folder / "client.properties"
        properties.write_text(
            f"basic.auth.user.info={USER_INFO}\n"
            "schema.registry.ssl.truststore.type=PEM\n"
            f"schema.registry.ssl.truststore.location={self.certificate}\n"
        )
        self.options = ["--schema-registry-url", self.url, "--kafka-config", properties]
        threading.Thread(target=self.serve_forever, daemon=True).start()


class Handler(BaseHTTPRequestHandler):
    server: Registry

    def do_GET(self) -> None:
        wanted = re.match(r"/schemas/ids/(\d+)", self.path)
        if not wanted:
            self.answer(404, {"error_code": 404, "message": "HTTP 404 Not Found"})
        elif self.admit():
            self.answer(200, {"schema": json.dumps(self.server.schemas[int(wanted[1]) - 1])})

    def do_POST(self) -> None:
        request = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
        if self.admit():
            schema = json.loads(request["schema"])
            if schema not in self.server.schemas:
                self.server.schemas.append(schema)
            self.server.subjects.add(self.path.split("/")[2])
            self.answer(200, {"id": self.server.schemas.index(schema) + 1})

    def admit(self) -> bool:
        known = (
            self.headers["Authorization"]
            == f"Basic {base64.b64encode(USER_INFO.encode()).decode()}"
        )
        if not known:
            self.answer(401, {"error_code": 401, "message": "Unauthorized"})
        return known

    def answer(self, status: int, body: dict[str, object]) -> None:
        content = json.dumps(body).encode()
        self.send_response(status)
        self.send_header("Content-Type", "application/vnd.schemaregistry.v1+json")
        self.send_header("Content-Length", str(len(content)))
        self.end_headers()
        self.wfile.write(content)

    def log_message(self, format: str, *args: object) -> None:
        pass
