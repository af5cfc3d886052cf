"""Runs the example clients, and holds our Confluent framing against Confluent's own client."""

import functools
import json
import os
import shlex
import sys
import unittest
from typing import Any

from confluent_kafka import Consumer, Message, Producer, TopicPartition
from confluent_kafka.schema_registry import SchemaRegistryClient
from framings import Framed, confluent, read_result, schema, with_a_registry, without_a_registry
from registry import USER_INFO, Registry
from samples import OLD, VERSION_2, VERSION_3, Record
from stack import EXAMPLES, PACKAGE, ROOT, Stack, run

CLIENTS = ROOT / "schemas/clients"
PLAN = "OPTIMAL, total 38\nKöln -> Lyon: 8.0\nKöln -> Nîmes: 2.0\nGent -> Nîmes: 4.0\n"
PROBLEMS, RESULTS = "framed.problems", "framed.results"
EFFORT = {"initialNanos", "optimizeNanos", "totalNanos", "source", "worker"}


def shaped_like(old: Any, new: Any) -> Any:
    """Leaves out the keys that printed JSON has beyond an older result's."""
    if isinstance(old, dict):
        return {key: shaped_like(value, new[key]) for key, value in old.items()}
    if isinstance(old, list):
        return [shaped_like(*pair) for pair in zip(old, new, strict=True)]
    return new


class ClientsTest(unittest.TestCase):
    """One worker has the default settings. Another has a registry, and topics of one partition."""

    @classmethod
    def setUpClass(cls) -> None:
        cls.stack = stack = cls.enterClassContext(Stack())
        cls.registry = registry = cls.enterClassContext(Registry(stack.folder))
        cls.framed = [*registry.options, "--problems-topic", PROBLEMS, "--results-topic", RESULTS]
        cls.confluent = SchemaRegistryClient(
            {
                "url": registry.url,
                "basic.auth.user.info": USER_INFO,
                "ssl.ca.location": str(registry.certificate),
            }
        )
        plain = stack.start_worker()
        framed = stack.start_worker(*cls.framed, "--group", "framed", "--partitions", 1)
        stack.await_ready(plain)
        stack.await_ready(framed)

    def test_the_python_example_prints_its_plan(self) -> None:
        self.assertEqual(run(sys.executable, CLIENTS / "send_problem.py", self.stack.servers), PLAN)

    def test_the_node_example_sends_json_and_reads_a_large_lz4_result(self) -> None:
        towns = [{"name": f"Town {n * 7919 % 10007}", "demand": 1 + n % 9} for n in range(6000)]
        problem = {
            "origins": [{"name": "Köln", "supply": 50_000}],
            "destinations": towns,
            "costs": [[2] * len(towns)],
        }
        total = 2 * sum(town["demand"] for town in towns)
        plan = [f"OPTIMAL, total {total}", *("Köln -> {name}: {demand}".format(**t) for t in towns)]
        self.assertEqual(self.send_from_node(problem), plan)

    def test_the_node_example_reads_a_version_2_result(self) -> None:
        problem = {
            "origins": [{"name": "Köln", "supply": 5, "supplyCost": 3}],
            "destinations": [{"name": "Lyon", "demand": 4}],
            "costs": [[2]],
        }
        self.assertEqual(self.send_from_node(problem), ["OPTIMAL, total 20", "Köln -> Lyon: 4"])

    def test_the_node_example_reads_a_version_3_result(self) -> None:
        problem = {
            "origins": [{"name": "Köln", "fixedCost": 3, "products": [{"name": "Milk", "supply": 5}]}],
            "destinations": [{"name": "Lyon", "products": [{"name": "Milk", "demand": 4}]}],
            "costs": [[2]],
        }
        plan = ["OPTIMAL, total 11", "Köln -> Lyon: 4 of Milk"]
        self.assertEqual(self.send_from_node(problem), plan)

    def test_results_are_a_line_each_only_on_a_terminal(self) -> None:
        self.stack.run("submit", "--wait", EXAMPLES / "classrooms.json")

        def on_a_terminal(*options: str) -> str:
            line = shlex.join(map(str, self.stack.command("results", *options)))
            return run("script", "--quiet", "--command", line, os.devnull)

        self.assertRegex(on_a_terminal(), r"OPTIMAL +classrooms: total 33, \d+ shipments\n")
        for plan in self.stack.run("results"), on_a_terminal("--id=classrooms"):
            self.assertIn("classrooms: OPTIMAL", plan)

    def test_the_java_example_prints_its_plan_with_only_the_schemas_and_their_libraries(
        self,
    ) -> None:
        needed = (
            "waybill-schemas",
            "avro",
            "kafka-clients",
            "jackson",
            "commons",
            "slf4j-api",
            "lz4",
        )
        jars = [str(jar) for jar in PACKAGE.glob("lib/*.jar") if jar.name.startswith(needed)]
        java = [
            "java",
            "-Dfile.encoding=UTF-8",
            "-Dstdout.encoding=UTF-8",
            "-cp",
            os.pathsep.join(jars),
        ]
        self.assertEqual(run(*java, CLIENTS / "SendProblem.java", self.stack.servers), PLAN)

    def test_submit_and_the_worker_write_the_bytes_that_confluent_writes(self) -> None:
        file = EXAMPLES / "production.json"
        printed = json.loads(
            self.stack.run("submit", "--wait", "--format=json", file, *self.framed)
        )

        expected = self.encode(PROBLEMS, schema("TransportProblem"), json.loads(file.read_text()))
        self.assertEqual(self.value_of(PROBLEMS, "production"), expected)
        value = self.value_of(RESULTS, "production")
        result = self.decode(value)
        self.assertEqual(result["status"], "OPTIMAL")
        self.assertEqual(result, shaped_like(result, printed))
        self.assertEqual(value, self.encode(RESULTS, schema("TransportSolution"), result))
        self.assertEqual(self.registry.subjects, {f"{PROBLEMS}-value", f"{RESULTS}-value"})

    def test_a_newer_problem_is_solved_unless_it_sets_its_new_field(self) -> None:
        newer = schema("TransportProblem")
        newer["fields"].insert(1, {"name": "maxTrucks", "type": ["null", "int"], "default": None})
        problem = json.loads((EXAMPLES / "classrooms.json").read_text())
        sent = {"unset": problem, "set": {**problem, "maxTrucks": 2}}
        self.produce(PROBLEMS, {k: Framed(self.encode(PROBLEMS, newer, p)) for k, p in sent.items()})

        self.assertEqual(self.decode(self.value_of(RESULTS, "unset"))["exactTotalCost"], "33")
        self.assertIn("sets maxTrucks", self.decode(self.value_of(RESULTS, "set"))["message"])
        printed = self.stack.run("results", *self.framed, status=1)
        self.assertIn("classrooms: OPTIMAL", printed)
        self.assertIn("classrooms: REJECTED", printed)

    def test_every_field_in_every_framing_gets_the_plan_of_solve_in_its_own_version(self) -> None:
        cases = [(OLD, 1), *((case, 2) for case in VERSION_2), *((case, 3) for case in VERSION_3)]
        files = self.stack.write([case for case, _ in cases])
        lines = run(PACKAGE / "bin/waybill", "solve", "--format=json", *files).splitlines()

        for problems, results, framings in (
            ("transport.problems", "transport.results", without_a_registry),
            (PROBLEMS, RESULTS, functools.partial(with_a_registry, self.confluent, PROBLEMS)),
        ):
            sent, expected = {}, {}
            for (case, version), line in zip(cases, lines, strict=True):
                for name, framed in framings(case.problem, version).items():
                    key = f"{case.problem['id']} as {name}"
                    sent[key], expected[key] = framed, (case.total, version, json.loads(line))
            self.produce(problems, sent)
            for key, message in self.records_of(results, set(sent)).items():
                with self.subTest(key, topic=problems):
                    total, version, printed = expected[key]
                    result = read_result(self.confluent, results, message.value())
                    fields = schema("TransportSolution", version)["fields"]
                    self.assertEqual(list(result), [field["name"] for field in fields])
                    self.assertEqual(result["exactTotalCost"], total)
                    plan = {name: result[name] for name in result.keys() - EFFORT}
                    self.assertEqual(plan, shaped_like(plan, printed))
                    self.assertFalse(message.headers())

    def test_no_codec_of_librdkafka_can_fill_a_workers_heap(self) -> None:
        topics = ["--problems-topic", "packed", "--results-topic", "packed.results"]
        options = [*topics, "--group", "packed", "--partitions", 1, "--result-format", "json"]
        self.stack.await_ready(self.stack.start_worker(*options, heap="64m"))
        problem = (EXAMPLES / "classrooms.json").read_bytes().strip()
        expected = {}
        for codec in "gzip", "snappy", "lz4", "zstd":
            config = {"compression.type": codec, "message.max.bytes": 100 << 20}
            producer = Producer({"bootstrap.servers": self.stack.servers, **config})
            for mib, status in (80, "REJECTED"), (3, "OPTIMAL"), (0, "OPTIMAL"):
                key = f"{mib} MiB of {codec}"
                producer.produce("packed", problem[:-1] + b" " * (mib << 20) + b"}", key)
                expected[key] = status
            self.assertEqual(producer.flush(60), 0)

        results = self.records_of("packed.results", set(expected))
        self.assertEqual({k: json.loads(r.value())["status"] for k, r in results.items()}, expected)

    def send_from_node(self, problem: Record) -> list[str]:
        file = self.stack.folder / "from-node.json"
        file.write_text(json.dumps(problem))
        return run("node", CLIENTS / "send-problem.mjs", file, self.stack.servers).splitlines()

    def encode(self, topic: str, writer: Record, record: Record) -> bytes:
        return confluent(self.confluent, topic, writer, record)

    def decode(self, value: bytes) -> Record:
        return read_result(self.confluent, RESULTS, value)

    def produce(self, topic: str, records: dict[str, Framed]) -> None:
        producer = Producer({"bootstrap.servers": self.stack.servers})
        for key, framed in records.items():
            producer.produce(topic, framed.value, key, headers=framed.headers)
        self.assertEqual(producer.flush(30), 0)

    def value_of(self, topic: str, key: str) -> bytes:
        return self.records_of(topic, {key})[key].value()

    def records_of(self, topic: str, keys: set[str]) -> dict[str, Message]:
        config = {"group.id": "check", "enable.auto.commit": False, "fetch.wait.max.ms": 50}
        consumer = Consumer({"bootstrap.servers": self.stack.servers, **config})
        self.addCleanup(consumer.close)
        partitions = consumer.list_topics(topic, timeout=30).topics[topic].partitions
        consumer.assign([TopicPartition(topic, number, 0) for number in partitions])
        found: dict[str, Message] = {}
        while len(found) < len(keys) and (message := consumer.poll(30)):
            if (key := message.key().decode()) in keys:
                found[key] = message
        self.assertEqual(found.keys(), keys, f"{topic} lacks records")
        return found
