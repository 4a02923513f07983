# Quenda on one machine, at http://localhost:8080, with no sign-in:
#   docker compose up --build --scale optimizer-service=4
name: quenda

x-service: &service
  read_only: true
  # SQLite, for GeoPackages, loads its native library from here.
  tmpfs: ["/tmp:exec"]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  mem_limit: 1g
  restart: unless-stopped
  stop_grace_period: 45s

x-open: &open
  # Only loopback is published, but each container listens on the private network between them.
  QUENDA_UNSAFE_OPEN_TO_ANYONE: "true"

services:
  results-service:
    <<: *service
    build: {context: ., args: {SERVICE: results-service}}
    ports: ["127.0.0.1:8080:8080"]
    environment:
      <<: *open
      QUENDA_HTTP_HOSTS: results-service
      KAFKA_BOOTSTRAP_SERVERS: kafka:9092
      QUENDA_SIMULATOR_URL: http://simulator-service:8081
      QUENDA_DATABASE_URL: jdbc:postgresql://postgres:5432/quenda
      QUENDA_DATABASE_USER: quenda
      QUENDA_DATABASE_PASSWORD: &password ${QUENDA_DATABASE_PASSWORD:-quenda}
    depends_on:
      kafka: {condition: service_healthy}
      postgres: {condition: service_healthy}

  optimizer-service:
    <<: *service
    build: {context: ., args: {SERVICE: optimizer-service}}
    environment:
      <<: *open
      KAFKA_BOOTSTRAP_SERVERS: kafka:9092
      QUENDA_OPTIMIZER_THREADS: "1"
    depends_on:
      kafka: {condition: service_healthy}

  simulator-service:
    <<: *service
    build: {context: ., args: {SERVICE: simulator-service}}
    environment:
      <<: *open
      QUENDA_HTTP_HOSTS: simulator-service

  kafka:
    image: apache/kafka:4.1.2
    restart: unless-stopped
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_LOG_RETENTION_HOURS: "24"
    volumes: ["kafka:/var/lib/kafka/data"]
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-broker-api-versions.sh, --bootstrap-server, "kafka:9092"]
      interval: 15s
      timeout: 15s
      retries: 12

  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_DB: quenda
      POSTGRES_USER: quenda
      POSTGRES_PASSWORD: *password
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      test: [CMD, pg_isready, -h, localhost, -U, quenda]
      interval: 5s
      retries: 24

volumes:
  kafka:
  postgres:
