// Sends a JSON problem and prints its plan. Run `npm ci` here first. Arguments: FILE [HOST:PORT].
import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import avro from "avsc";
import kafkajs from "kafkajs";
import lz4 from "lz4js";

const { CompressionCodecs, CompressionTypes, Kafka, Partitioners, logLevel } = kafkajs;
const [file, servers = "localhost:9092"] = process.argv.slice(2);

// Workers compress with lz4, and KafkaJS brings only gzip.
CompressionCodecs[CompressionTypes.LZ4] = () => ({
  decompress: async (batch) => Buffer.from(lz4.decompress(batch)),
});

// Avro's single-object framing puts two marker bytes and the schema's fingerprint before the body.
// A worker that runs with --result-format json spares you all this.
const SCHEMAS = {
  c301341b7c0a61a4dbce: "TransportSolution.avsc",
  c301670d62207a715556: "v2/TransportSolution.avsc",
  c30199afbc452841d1cf: "v3/TransportSolution.avsc",
};

/** @param {Buffer} value */
function decode(value) {
  const schema = SCHEMAS[value.toString("hex", 0, 10)];
  if (!schema) return JSON.parse(value.toString());
  const text = readFileSync(new URL(`../src/main/avro/${schema}`, import.meta.url), "utf8");
  return avro.Type.forSchema(JSON.parse(text)).fromBuffer(value.subarray(10));
}

const kafka = new Kafka({ brokers: servers.split(","), logLevel: logLevel.ERROR });
const request = randomUUID();

// A result carries its problem's headers. KafkaJS reads only committed records unless told not to.
const consumer = kafka.consumer({ groupId: `send-problem-${request}`, maxWaitTimeInMs: 200 });
const fetching = new Promise((resolve) => consumer.on(consumer.events.FETCH, resolve));
await consumer.subscribe({ topic: "transport.results" });
const answer = new Promise((resolve, reject) => {
  setTimeout(reject, 90_000, new Error("no worker answered")).unref();
  consumer.run({
    autoCommit: false,
    eachMessage: async ({ message }) => {
      if (message.headers?.request?.toString() === request) resolve(message.value);
    },
  });
});
await fetching; // Or a quick result would be missed.

const producer = kafka.producer({
  allowAutoTopicCreation: false,
  createPartitioner: Partitioners.DefaultPartitioner,
});
await producer.connect();
await producer.send({
  topic: "transport.problems",
  messages: [{ key: file, value: readFileSync(file), headers: { request } }],
});

const result = decode(await answer);
console.log(`${result.status}, ${result.message ?? `total ${result.exactTotalCost}`}`);
for (const { origin, destination, product, quantity } of result.shipments) {
  console.log(`${origin} -> ${destination}: ${quantity}${product ? ` of ${product}` : ""}`);
}
await Promise.all([producer.disconnect(), consumer.disconnect()]);
