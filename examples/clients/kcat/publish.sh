#!/bin/sh
# sh publish.sh < events.jsonl sends each line as one JSON event, with no key and no registry.
exec kcat -P -b "${BOOTSTRAP_SERVERS:-localhost:9092}" -t faultcast.events -X enable.idempotence=true
