# Faultcast with Kafka, a schema registry, a simulated farm, Prometheus and Grafana:
#
#   docker compose up --build
#
# The page is at http://localhost:8080 (token: demo) and Grafana at http://localhost:3000.
# Every port is on loopback. Set FAULTCAST_TOKEN before you send real data; see docs/monitoring.md.

x-token: &token ${FAULTCAST_TOKEN:-demo}

x-build: &build
  context: .
  dockerfile: deploy/Dockerfile

x-patience: &patience
  interval: 10s
  timeout: 10s
  retries: 12
  start_period: 60s

services:
  kafka:
    image: apache/kafka:4.1.1
    restart: unless-stopped
    ports: ["127.0.0.1:9092:9092"]
    environment:
      CLUSTER_ID: ZmF1bHRjYXN0LWthZmthIQ
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@kafka:9093
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_INTER_BROKER_LISTENER_NAME: INSIDE
      KAFKA_LISTENERS: INSIDE://:19092,OUTSIDE://:9092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: INSIDE://kafka:19092,OUTSIDE://127.0.0.1:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: INSIDE:PLAINTEXT,OUTSIDE:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: 0
      # The defaults want three brokers, and exactly-once cannot start without these topics.
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: 1
    volumes: ["kafka:/var/lib/kafka/data"]
    healthcheck:
      <<: *patience
      test: ["CMD", "/opt/kafka/bin/kafka-cluster.sh", "cluster-id", "--bootstrap-server", "kafka:19092"]

  schema-registry:
    image: confluentinc/cp-schema-registry:7.9.2
    restart: unless-stopped
    depends_on:
      kafka: {condition: service_healthy}
    ports: ["127.0.0.1:8081:8081"]
    environment:
      SCHEMA_REGISTRY_HOST_NAME: schema-registry
      SCHEMA_REGISTRY_LISTENERS: http://0.0.0.0:8081
      SCHEMA_REGISTRY_KAFKASTORE_BOOTSTRAP_SERVERS: PLAINTEXT://kafka:19092
      SCHEMA_REGISTRY_KAFKASTORE_TOPIC_REPLICATION_FACTOR: 1
    healthcheck:
      <<: *patience
      test: ["CMD", "curl", "-fsS", "http://127.0.0.1:8081/subjects"]

  faultcast:
    build: *build
    restart: unless-stopped
    # It commits and leaves its group before it stops.
    stop_grace_period: 30s
    depends_on:
      kafka: {condition: service_healthy}
      schema-registry: {condition: service_healthy}
    ports: ["127.0.0.1:8080:8080"]
    environment:
      FAULTCAST_TOKEN: *token
      FAULTCAST_BOOTSTRAP_SERVERS: kafka:19092
      FAULTCAST_SCHEMA_REGISTRY: http://schema-registry:8081
    volumes: ["faultcast:/data"]
    healthcheck:
      <<: *patience
      test: ["CMD", "curl", "-fsS", "http://127.0.0.1:8080/health/ready"]

  # Tests a simulated product for about ten minutes, and ends. Running it again changes nothing.
  farm:
    build: *build
    restart: on-failure
    depends_on:
      faultcast: {condition: service_healthy}
    environment:
      FAULTCAST_TOKEN: *token
      FAULTCAST_URL: http://faultcast:8080
    command:
      - simulate
      - --campaign=demo
      - --seed=342
      - --defects=160
      - --difficulty=320
      - --iterations=1250
      - --effort=exponential
      - --rate=2

  prometheus:
    image: prom/prometheus:v3.5.0
    restart: unless-stopped
    ports: ["127.0.0.1:9090:9090"]
    environment:
      FAULTCAST_TOKEN: *token
    # Its configuration cannot take the token from a variable, only from a file.
    entrypoint: ["/bin/sh", "-c"]
    command:
      - >-
        printf %s "$$FAULTCAST_TOKEN" > /tmp/faultcast-token &&
        exec /bin/prometheus --config.file=/etc/faultcast/prometheus.yml --storage.tsdb.path=/prometheus
    tmpfs: ["/tmp:mode=1777"]
    volumes:
      - ./deploy/prometheus:/etc/faultcast:ro
      - prometheus:/prometheus
    healthcheck:
      <<: *patience
      test: ["CMD", "wget", "-qO-", "http://127.0.0.1:9090/-/ready"]

  grafana:
    image: grafana/grafana:12.3.1
    restart: unless-stopped
    depends_on:
      prometheus: {condition: service_healthy}
    ports: ["127.0.0.1:3000:3000"]
    environment:
      GF_AUTH_ANONYMOUS_ENABLED: "true"
      GF_AUTH_ANONYMOUS_ORG_ROLE: Viewer
      GF_SECURITY_ADMIN_PASSWORD: *token
      GF_ANALYTICS_REPORTING_ENABLED: "false"
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/faultcast/dashboards/campaign.json
    volumes:
      - ./deploy/grafana/provisioning:/etc/grafana/provisioning:ro
      - ./deploy/grafana/dashboards:/etc/faultcast/dashboards:ro
      - grafana:/var/lib/grafana
    healthcheck:
      <<: *patience
      test: ["CMD", "curl", "-fsS", "http://127.0.0.1:3000/api/health"]

volumes:
  kafka:
  faultcast:
  prometheus:
  grafana:
