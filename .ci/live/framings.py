"""Each way to put a problem into a record and to read a result, with no code of Waybill's."""

import io
import itertools
import json
from typing import Any, NamedTuple

import fastavro
from confluent_kafka.schema_registry import SchemaRegistryClient
from confluent_kafka.schema_registry.avro import AvroDeserializer, AvroSerializer
from confluent_kafka.serialization import MessageField, SerializationContext
from fastavro.schema import fingerprint, to_parsing_canonical_form
from samples import Record
from stack import ROOT


class Framed(NamedTuple):
    value: bytes
    headers: dict[str, bytes] | None = None


def schema(name: str, version: int = 1) -> Record:
    folder = ROOT / "schemas/src/main/avro" / ("" if version == 1 else f"v{version}")
    return json.loads((folder / f"{name}.avsc").read_text())


def marker(writer: Record) -> bytes:
    crc = fingerprint(to_parsing_canonical_form(writer), "CRC-64-AVRO")
    return b"\xc3\x01" + bytes.fromhex(crc)


def bare(writer: Record, record: Record) -> bytes:
    body = io.BytesIO()
    fastavro.schemaless_writer(body, writer, record)
    return body.getvalue()


def confluent(registry: SchemaRegistryClient, topic: str, writer: Record, record: Record) -> bytes:
    serializer = AvroSerializer(registry, json.dumps(writer))
    return serializer(record, SerializationContext(topic, MessageField.VALUE))


def as_ksqldb_declares(ours: Record) -> Record:
    """Names are in capitals, enums are strings, and anything may be null."""
    records: dict[str, Record] = {}
    numbers = itertools.count()

    def declare(kind: Any) -> Any:
        match kind:
            case ["null", other]:
                return declare(other)
            case str() if kind in records:
                return declare(records[kind])
            case {"type": "enum"}:
                return "string"
            case {"type": "array", "items": items}:
                return {"type": "array", "items": ["null", declare(items)]}
            case {"type": "record", "name": name, "fields": fields}:
                records[name] = kind
                columns = [
                    {"name": f["name"].upper(), "type": ["null", declare(f["type"])], "default": None}
                    for f in fields
                ]
                return {"type": "record", "name": f"Struct{next(numbers)}", "fields": columns}
        return kind

    return declare(ours)


def in_capitals(value: Any) -> Any:
    if isinstance(value, dict):
        return {key.upper(): in_capitals(each) for key, each in value.items()}
    return [in_capitals(each) for each in value] if isinstance(value, list) else value


def without_a_registry(problem: Record, version: int) -> dict[str, Framed]:
    writer = schema("TransportProblem", version)
    body = bare(writer, problem)
    ways = {"single-object": Framed(marker(writer) + body), "JSON": Framed(json.dumps(problem).encode())}
    return {**ways, "bare": Framed(body)} if version == 1 else ways


def with_a_registry(
    registry: SchemaRegistryClient, topic: str, problem: Record, version: int
) -> dict[str, Framed]:
    writer = schema("TransportProblem", version)
    value = confluent(registry, topic, writer, problem)
    ksqldb = confluent(registry, topic, as_ksqldb_declares(writer), in_capitals(problem))
    return {
        **without_a_registry(problem, version),
        "Confluent": Framed(value),
        "id in a header": Framed(value[5:], {"__value_schema_id": value[:5]}),
        "ksqlDB": Framed(ksqldb),
    }


def read_result(registry: SchemaRegistryClient, topic: str, value: bytes) -> Record:
    """Returns the fields of the version that the result was written in."""
    for version in 1, 2, 3:
        writer = schema("TransportSolution", version)
        if value.startswith(prefix := marker(writer)):
            return fastavro.schemaless_reader(io.BytesIO(value[len(prefix) :]), writer)
    return AvroDeserializer(registry)(value, SerializationContext(topic, MessageField.VALUE))
