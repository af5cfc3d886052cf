"""Both schema versions through a real registry that checks compatibility: see ../registry/run."""

import json
import unittest
import urllib.request
from typing import Any

from stack import EXAMPLES, ROOT, Stack, free_port, get

OLD = EXAMPLES / "classrooms.json"
NEW = {
    "origins": [{"name": "Köln", "supply": 5, "supplyCost": 3}],
    "destinations": [{"name": "Lyon", "demand": 4}],
    "costs": [[2]],
}


class RealRegistryTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls) -> None:
        cls.stack = stack = cls.enterClassContext(Stack())
        port = free_port()
        jar = ROOT / ".ci/registry/target/real-registry-1-runner.jar"
        stack.start("java", "-Dquarkus.http.host=127.0.0.1", f"-Dquarkus.http.port={port}", "-jar", jar)
        cls.url = f"http://127.0.0.1:{port}/apis/ccompat/v6"
        stack.until("the registry answers", lambda: get(f"{cls.url}/subjects"))
        cls.new = stack.folder / "new.json"
        cls.new.write_text(json.dumps(NEW))

    def test_both_versions_pass_the_usual_compatibility_check(self) -> None:
        for level in "BACKWARD", "FULL":
            with self.subTest(level):
                self.require(level)
                results = self.submit(level, OLD, self.new, OLD)
                self.assertEqual([each["exactTotalCost"] for each in results], ["33", "20", "33"])
                for topic in "problems", "results":
                    versions = get(f"{self.url}/subjects/{level}.{topic}-value/versions")
                    self.assertEqual(json.loads(versions), [1, 2])

    def test_a_refused_result_schema_rejects_only_the_events_that_need_it(self) -> None:
        self.require("BACKWARD")
        # Version 1 can read what this writes, but version 2 cannot: its "moved" is a number.
        taken = json.loads((ROOT / "schemas/src/main/avro/TransportSolution.avsc").read_text())
        self.call("POST", "subjects/taken.results-value/versions", {"schema": json.dumps(taken)})
        taken["fields"].append({"name": "moved", "type": "string", "default": ""})
        self.call("POST", "subjects/taken.results-value/versions", {"schema": json.dumps(taken)})

        refused, solved = self.submit("taken", self.new, OLD, status=1)

        self.assertEqual((refused["status"], solved["status"]), ("REJECTED", "OPTIMAL"))
        self.assertIn("409", refused["message"])

    def require(self, level: str) -> None:
        self.call("PUT", "config", {"compatibility": level})

    def submit(self, name: str, *files: object, status: int = 0) -> list[dict[str, Any]]:
        options = ["--schema-registry-url", self.url, "--problems-topic", f"{name}.problems"]
        options += ["--results-topic", f"{name}.results"]
        self.stack.await_ready(self.stack.start_worker(*options, "--group", name))
        lines = self.stack.run("submit", "--wait", "--format=json", *options, *files, status=status)
        return [json.loads(line) for line in lines.splitlines()]

    def call(self, method: str, path: str, body: dict[str, str]) -> None:
        headers = {"Content-Type": "application/vnd.schemaregistry.v1+json"}
        request = urllib.request.Request(
            f"{self.url}/{path}", json.dumps(body).encode(), headers, method=method
        )
        urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request, timeout=30).close()
