// node publish.js CAMPAIGN, with lines on standard input: "137 BUG-7" is a failure, "200" progress.
import { createInterface } from 'node:readline';
import { AvroSerializer, SchemaRegistryClient, SerdeType } from '@confluentinc/schemaregistry';
import kafkajs from 'kafkajs';

const { BOOTSTRAP_SERVERS = 'localhost:9092', SCHEMA_REGISTRY = 'http://localhost:8081' } = process.env;
const topic = 'faultcast.events';
const campaign = process.argv[2];

const registry = new SchemaRegistryClient({ baseURLs: [SCHEMA_REGISTRY] });
const serializer = new AvroSerializer(registry, SerdeType.VALUE, {
  useLatestVersion: true, // the schema that the service has registered
  subjectNameStrategyType: 'TOPIC',
});
const producer = new kafkajs.Kafka({ brokers: BOOTSTRAP_SERVERS.split(',') }).producer({
  createPartitioner: kafkajs.Partitioners.DefaultPartitioner,
});

await producer.connect();
for await (const line of createInterface({ input: process.stdin })) {
  const [number, defect] = line.trim().split(/\s+/);
  const iteration = Number(number);
  const payload = defect
    ? { 'dev.faultcast.avro.Failure': { iteration, defect } }
    : { 'dev.faultcast.avro.Progress': { iteration } };
  const value = await serializer.serialize(topic, { campaign, payload });
  await producer.send({ topic, acks: -1, messages: [{ key: campaign, value }] });
}
await producer.disconnect();
