// node forecasts.js CAMPAIGN prints each phase's forecast as it comes or is revised, until Ctrl-C.
import { randomUUID } from 'node:crypto';
import { AvroDeserializer, SchemaRegistryClient, SerdeType } from '@confluentinc/schemaregistry';
import kafkajs from 'kafkajs';
import lz4 from 'lz4js';

const { BOOTSTRAP_SERVERS = 'localhost:9092', SCHEMA_REGISTRY = 'http://localhost:8081' } = process.env;
const campaign = process.argv[2];

// Faultcast compresses with LZ4, which KafkaJS reads only with a codec.
kafkajs.CompressionCodecs[kafkajs.CompressionTypes.LZ4] = () => ({
  decompress: (bytes) => Buffer.from(lz4.decompress(bytes)),
});

const registry = new SchemaRegistryClient({ baseURLs: [SCHEMA_REGISTRY] });
const deserializer = new AvroDeserializer(registry, SerdeType.VALUE, { subjectNameStrategyType: 'TOPIC' });
const consumer = new kafkajs.Kafka({
  brokers: BOOTSTRAP_SERVERS.split(','),
  logLevel: kafkajs.logLevel.ERROR,
}).consumer({ groupId: `forecasts-${randomUUID()}`, readUncommitted: false });

await consumer.connect();
await consumer.subscribe({ topic: 'faultcast.forecasts', fromBeginning: true });
await consumer.run({
  autoCommit: false,
  eachMessage: async ({ topic, message }) => {
    if (message.value === null) return; // a result that no longer exists
    const update = await deserializer.deserialize(topic, message.value);
    if (update.campaign === campaign && update.scope === 'all') {
      const { phase, found, forecast, verdict } = update;
      console.log(`phase ${phase}: found ${found}, forecast ${forecast.median ?? '-'}, ${verdict.decision}`);
    }
  },
});
