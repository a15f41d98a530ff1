"""python3 publish.py CAMPAIGN, with lines on standard input: "137 BUG-7" is a failure, "200" progress."""
import os
import socket
import sys

from confluent_kafka import Producer
from confluent_kafka.avro import CachedSchemaRegistryClient, MessageSerializer

TOPIC = "faultcast.events"
campaign = sys.argv[1]

registry = CachedSchemaRegistryClient({"url": os.getenv("SCHEMA_REGISTRY", "http://localhost:8081")})
schema_id, _, _ = registry.get_latest_schema(TOPIC + "-value")  # the service has registered it
serializer = MessageSerializer(registry)
producer = Producer({
    "bootstrap.servers": os.getenv("BOOTSTRAP_SERVERS", "localhost:9092"),
    "enable.idempotence": True,
})


def delivered(error, _message):
    if error:
        sys.exit(f"an event was not delivered: {error}")


for line in sys.stdin:
    number, *defect = line.split()
    # Give every field. Python's Avro picks the payload's type by the fields that it sees.
    if defect:
        payload = {"iteration": int(number), "defect": defect[0], "severity": None, "module": None, "summary": None}
    else:
        payload = {"iteration": int(number), "effort": None, "module": None, "confirmed": False}
    value = serializer.encode_record_with_schema_id(schema_id, {"campaign": campaign, "payload": payload})
    # Failures and progress may have any key, such as the worker's name.
    producer.produce(TOPIC, value, key=socket.gethostname(), on_delivery=delivered)
    producer.poll(0)
producer.flush()
