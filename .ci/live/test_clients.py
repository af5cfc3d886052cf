"""Runs the example clients, and holds our Confluent framing against Confluent's own client."""

import json
import os
import shlex
import sys
import unittest
from typing import Any

from confluent_kafka import Consumer, Producer, TopicPartition
from confluent_kafka.schema_registry import SchemaRegistryClient
from confluent_kafka.schema_registry.avro import AvroDeserializer, AvroSerializer
from confluent_kafka.serialization import MessageField, SerializationContext
from registry import USER_INFO, Registry
from stack import EXAMPLES, PACKAGE, ROOT, Stack, run

CLIENTS = ROOT / "schemas/clients"
PLAN = "OPTIMAL, total 38\nKöln -> Lyon: 8.0\nKöln -> Nîmes: 2.0\nGent -> Nîmes: 4.0\n"
PROBLEMS, RESULTS = "framed.problems", "framed.results"

Record = dict[str, Any]


def schema(name: str) -> Record:
    return json.loads((ROOT / f"schemas/src/main/avro/{name}.avsc").read_text())


def shaped_like(old: Any, new: Any) -> Any:
    """Leaves out the keys that printed JSON has beyond a version 1 result's."""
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
        properties = stack.folder / "client.properties"
        properties.write_text(
            f"basic.auth.user.info={USER_INFO}\n"
            "schema.registry.ssl.truststore.type=PEM\n"
            f"schema.registry.ssl.truststore.location={registry.certificate}\n"
        )
        cls.framed = ["--schema-registry-url", registry.url, "--kafka-config", properties]
        cls.framed += ["--problems-topic", PROBLEMS, "--results-topic", RESULTS]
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
        self.produce(PROBLEMS, "unset", self.encode(PROBLEMS, newer, problem))
        self.produce(PROBLEMS, "set", self.encode(PROBLEMS, newer, {**problem, "maxTrucks": 2}))

        self.assertEqual(self.decode(self.value_of(RESULTS, "unset"))["exactTotalCost"], "33")
        self.assertIn("sets maxTrucks", self.decode(self.value_of(RESULTS, "set"))["message"])
        printed = self.stack.run("results", *self.framed, status=1)
        self.assertIn("classrooms: OPTIMAL", printed)
        self.assertIn("classrooms: REJECTED", printed)

    def send_from_node(self, problem: Record) -> list[str]:
        file = self.stack.folder / "from-node.json"
        file.write_text(json.dumps(problem))
        return run("node", CLIENTS / "send-problem.mjs", file, self.stack.servers).splitlines()

    def encode(self, topic: str, writer: Record, record: Record) -> bytes:
        serializer = AvroSerializer(self.confluent, json.dumps(writer))
        return serializer(record, SerializationContext(topic, MessageField.VALUE))

    def decode(self, value: bytes) -> Record:
        context = SerializationContext(RESULTS, MessageField.VALUE)
        return AvroDeserializer(self.confluent)(value, context)

    def produce(self, topic: str, key: str, value: bytes) -> None:
        producer = Producer({"bootstrap.servers": self.stack.servers})
        producer.produce(topic, value, key)
        self.assertEqual(producer.flush(30), 0)

    def value_of(self, topic: str, key: str) -> bytes:
        config = {"group.id": "check", "enable.auto.commit": False, "fetch.wait.max.ms": 50}
        consumer = Consumer({"bootstrap.servers": self.stack.servers, **config})
        self.addCleanup(consumer.close)
        consumer.assign([TopicPartition(topic, 0, 0)])
        while message := consumer.poll(30):
            if message.key() == key.encode():
                return message.value()
        self.fail(f"{topic} has no record with the key {key}")
