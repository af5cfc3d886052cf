"""Sends a problem and prints its plan. Needs confluent-kafka and fastavro. Argument: HOST:PORT."""

import io
import sys
import time
from pathlib import Path
from typing import Any

import fastavro
from confluent_kafka import Consumer, KafkaException, Producer, TopicPartition
from fastavro.schema import fingerprint, load_schema, to_parsing_canonical_form

PROBLEMS = "transport.problems"
RESULTS = "transport.results"
SCHEMAS = Path(__file__).resolve().parent.parent / "src/main/avro"

Record = dict[str, Any]


class SingleObject:
    """Avro's single-object framing: two marker bytes, the schema's fingerprint, the body."""

    def __init__(self, name: str) -> None:
        self.schema = load_schema(str(SCHEMAS / f"{name}.avsc"))
        crc = fingerprint(to_parsing_canonical_form(self.schema), "CRC-64-AVRO")
        self.header = b"\xc3\x01" + bytes.fromhex(crc)

    def encode(self, record: Record) -> bytes:
        body = io.BytesIO()
        # Strict, or a misspelt field would be dropped silently.
        fastavro.schemaless_writer(body, self.schema, record, strict_allow_default=True)
        return self.header + body.getvalue()

    def decode(self, value: bytes) -> Record | None:
        """Returns None for another schema or framing."""
        if not value.startswith(self.header):
            return None
        return fastavro.schemaless_reader(io.BytesIO(value[len(self.header) :]), self.schema)


def results_from_now(servers: str) -> Consumer:
    """Opened before sending, so that a quick result is not missed."""
    # Without read_committed, a worker's crash can show a result twice.
    config = {"isolation.level": "read_committed", "enable.auto.commit": False}
    consumer = Consumer({"bootstrap.servers": servers, "group.id": "send-problem", **config})
    ends = []
    for number in consumer.list_topics(RESULTS, timeout=10).topics[RESULTS].partitions:
        _, end = consumer.get_watermark_offsets(TopicPartition(RESULTS, number), timeout=10)
        ends.append(TopicPartition(RESULTS, number, end))
    consumer.assign(ends)
    return consumer


def send(servers: str, key: str, value: bytes) -> Record:
    """Returns the record's place, which its result will name as its source."""
    producer = Producer({"bootstrap.servers": servers, "enable.idempotence": True})
    reports = []
    producer.produce(PROBLEMS, value, key, on_delivery=lambda *report: reports.append(report))
    producer.flush()
    error, sent = reports[0]
    if error:
        raise KafkaException(error)
    return {"topic": PROBLEMS, "partition": sent.partition(), "offset": sent.offset()}


def await_result(results: Consumer, source: Record) -> Record:
    # A problem of version 1 gets a result of version 1. Other clients' results may be newer.
    solutions = SingleObject("TransportSolution")
    deadline = time.monotonic() + 90
    while time.monotonic() < deadline:
        message = results.poll(1)
        if message is None:
            continue
        if message.error():
            raise KafkaException(message.error())
        result = solutions.decode(message.value())
        if result and result["source"] == source:
            return result
    raise TimeoutError("no worker answered in Avro's single-object framing")


def main(servers: str = "localhost:9092") -> None:
    problem = {
        "id": "from-python",
        "origins": [{"name": "Köln", "supply": 10}, {"name": "Gent", "supply": 4}],
        "destinations": [{"name": "Lyon", "demand": 8}, {"name": "Nîmes", "demand": 6}],
        "costs": [[3, 5], [4, 1]],
    }
    results = results_from_now(servers)
    source = send(servers, problem["id"], SingleObject("TransportProblem").encode(problem))
    plan = await_result(results, source)
    results.close()
    print(f"{plan['status']}, total {plan['exactTotalCost']}")
    for shipment in plan["shipments"]:
        print("{origin} -> {destination}: {quantity}".format(**shipment))


if __name__ == "__main__":
    main(*sys.argv[1:])
