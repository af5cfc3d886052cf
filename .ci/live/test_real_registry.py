"""All schema versions through a real registry that checks compatibility: see ../registry/run."""

import json
import unittest
import urllib.request

from samples import OLD, VERSION_2, VERSION_3
from stack import ROOT, Stack, free_port, get


class RealRegistryTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls) -> None:
        cls.stack = stack = cls.enterClassContext(Stack())
        port = free_port()
        jar = ROOT / ".ci/registry/target/real-registry-1-runner.jar"
        stack.start("java", "-Dquarkus.http.host=127.0.0.1", f"-Dquarkus.http.port={port}", "-jar", jar)
        cls.url = f"http://127.0.0.1:{port}/apis/ccompat/v6"
        stack.until("the registry answers", lambda: get(f"{cls.url}/subjects"))

    def test_all_versions_pass_the_compatibility_check_in_either_order(self) -> None:
        rising = [OLD, *VERSION_2, *VERSION_3]
        for level, cases in ("BACKWARD", [*rising, OLD]), ("FULL_TRANSITIVE", rising[::-1]):
            with self.subTest(level):
                self.call("PUT", "config", {"compatibility": level})
                options = self.start_worker(level)
                results = self.stack.submit(cases, *options)
                self.assertEqual([r["exactTotalCost"] for r in results], [c.total for c in cases])
                self.start_worker(level)  # It registers version 1 again, after the others.
                for topic in "problems", "results":
                    self.assertEqual(len(self.ids_of(f"{level}.{topic}-value")), 3)

    def test_a_refused_result_schema_rejects_only_the_events_that_need_it(self) -> None:
        self.call("PUT", "config", {"compatibility": "BACKWARD"})
        options = self.start_worker("taken")
        # Version 1 can read what this writes, but version 2 cannot: its "moved" is a number.
        taken = json.loads((ROOT / "schemas/src/main/avro/TransportSolution.avsc").read_text())
        taken["fields"].append({"name": "moved", "type": "string", "default": ""})
        self.call("POST", "subjects/taken.results-value/versions", {"schema": json.dumps(taken)})

        refused, solved = self.stack.submit([VERSION_2[0], OLD], *options, status=1)

        self.assertEqual((refused["status"], solved["status"]), ("REJECTED", "OPTIMAL"))
        self.assertIn("409", refused["message"])

    def start_worker(self, name: str) -> list[str]:
        """Returns the options that reach it."""
        options = ["--schema-registry-url", self.url, "--problems-topic", f"{name}.problems"]
        options += ["--results-topic", f"{name}.results"]
        self.stack.await_ready(self.stack.start_worker(*options, "--group", name))
        return options

    def ids_of(self, subject: str) -> set[int]:
        """Apicurio gives a schema that two threads register at once two versions, but one id."""
        url = f"{self.url}/subjects/{subject}/versions"
        return {json.loads(get(f"{url}/{version}"))["id"] for version in json.loads(get(url))}

    def call(self, method: str, path: str, body: dict[str, str]) -> None:
        headers = {"Content-Type": "application/vnd.schemaregistry.v1+json"}
        request = urllib.request.Request(
            f"{self.url}/{path}", json.dumps(body).encode(), headers, method=method
        )
        urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request, timeout=30).close()
