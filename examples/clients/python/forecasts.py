"""python3 forecasts.py CAMPAIGN prints each phase's forecast as it comes or is revised, until Ctrl-C."""
import os
import sys
import uuid

from confluent_kafka import Consumer, KafkaException
from confluent_kafka.avro import CachedSchemaRegistryClient, MessageSerializer

campaign = sys.argv[1]

registry = CachedSchemaRegistryClient({"url": os.getenv("SCHEMA_REGISTRY", "http://localhost:8081")})
serializer = MessageSerializer(registry)
consumer = Consumer({
    "bootstrap.servers": os.getenv("BOOTSTRAP_SERVERS", "localhost:9092"),
    "group.id": f"forecasts-{uuid.uuid4()}",
    "auto.offset.reset": "earliest",
    "enable.auto.commit": False,
    "isolation.level": "read_committed",
})
consumer.subscribe(["faultcast.forecasts"])

while True:
    message = consumer.poll(1)
    if message is None:
        continue
    if message.error():
        raise KafkaException(message.error())
    update = serializer.decode_message(message.value())  # None for a result that no longer exists
    if update and update["campaign"] == campaign and update["scope"] == "all":
        median = update["forecast"]["median"]
        print(f"phase {update['phase']}: found {update['found']},",
              f"forecast {'-' if median is None else median}, {update['verdict']['decision']}", flush=True)
