# The whole stack on one machine, with every port on loopback. See docs/deployment.md.
# The default passwords are for a trial: set your own in .env before the first start.
name: edi-adapter

services:
  rabbitmq:
    image: rabbitmq:4.2-management
    hostname: rabbitmq # The node finds its data by this name.
    ulimits:
      nofile: { soft: 65536, hard: 65536 } # Some engines allow only 1,024, and each queue may need several.
    restart: unless-stopped
    environment:
      RABBITMQ_DEFAULT_USER: edi
      RABBITMQ_DEFAULT_PASS: ${BROKER_PASSWORD:-trial-broker}
    ports: ["127.0.0.1:5672:5672", "127.0.0.1:15672:15672"]
    volumes: ["rabbitmq:/var/lib/rabbitmq"]
    healthcheck:
      # Not rabbitmq-diagnostics: run as root during the first start, it can leave a cookie that the node cannot read.
      test: ["CMD", "bash", "-c", ": < /dev/tcp/127.0.0.1/5672"]
      interval: 10s
      retries: 12

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: edi
      POSTGRES_PASSWORD: ${LEDGER_PASSWORD:-trial-ledger}
    ports: ["127.0.0.1:5432:5432"]
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=edi"]
      interval: 5s
      retries: 12

  worker:
    build: { context: ., dockerfile: deploy/Dockerfile }
    restart: unless-stopped
    read_only: true
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    mem_limit: 2g
    stop_grace_period: 40s
    environment:
      EDI_CONFIG: /etc/edi-adapter/edi-adapter.toml
      EDI_BROKER_URL: amqp://edi:${BROKER_PASSWORD:-trial-broker}@rabbitmq/
      EDI_BROKER_MANAGEMENT_URL: http://rabbitmq:15672/
      EDI_LEDGER_URL: postgresql://edi:${LEDGER_PASSWORD:-trial-ledger}@postgres/edi
    volumes:
      - ./deploy/compose:/etc/edi-adapter:ro
      - ./examples:/examples:ro
    depends_on:
      rabbitmq: { condition: service_healthy }
      postgres: { condition: service_healthy }

  # The bridges start only with `--profile` and their name. See docs/bridges.md.
  folder-bridge:
    profiles: [folder-bridge]
    command: [bridge, folder, --inbox, /gateway/in, --outbox, /gateway/out, --unvalidated, /gateway/unvalidated]
    user: ${GATEWAY_USER:-10001:10001}
    working_dir: /gateway
    build: { context: ., dockerfile: deploy/Dockerfile }
    restart: unless-stopped
    read_only: true
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    mem_limit: 1g
    environment:
      EDI_CONFIG: /etc/edi-adapter/edi-adapter.toml
      EDI_BROKER_URL: amqp://edi:${BROKER_PASSWORD:-trial-broker}@rabbitmq/
      EDI_BRIDGE_METRICS_PORT: "9464" # Where the image's health check looks.
    volumes:
      - ./deploy/compose:/etc/edi-adapter:ro
      - ${GATEWAY_DIR:-./gateway}:/gateway
    depends_on:
      rabbitmq: { condition: service_healthy }

  http-bridge:
    profiles: [http-bridge]
    command: [bridge, http]
    build: { context: ., dockerfile: deploy/Dockerfile }
    restart: unless-stopped
    read_only: true
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    mem_limit: 1g
    environment:
      EDI_CONFIG: /etc/edi-adapter/edi-adapter.toml
      EDI_BROKER_URL: amqp://edi:${BROKER_PASSWORD:-trial-broker}@rabbitmq/
      EDI_BRIDGE_METRICS_PORT: "9464" # Where the image's health check looks.
      EDI_BRIDGE_HOST: 0.0.0.0
      EDI_BRIDGE_TOKEN_FILE: /run/secrets/bridge-token
      EDI_BRIDGE_OUTBOUND_URL: ${GATEWAY_URL:-}
    ports: ["127.0.0.1:9470:9470"]
    volumes:
      - ./deploy/compose:/etc/edi-adapter:ro
      - ${BRIDGE_TOKEN_FILE:-./bridge-token}:/run/secrets/bridge-token:ro
    depends_on:
      rabbitmq: { condition: service_healthy }

  # Starts only with `--profile console`, and answers only a proxy that has the secret. See docs/console.md.
  console:
    profiles: [console]
    command: [console]
    build: { context: ., dockerfile: deploy/Dockerfile }
    restart: unless-stopped
    read_only: true
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    mem_limit: 2g
    environment:
      EDI_CONFIG: /etc/edi-adapter/edi-adapter.toml
      EDI_LEDGER_URL: postgresql://edi:${LEDGER_PASSWORD:-trial-ledger}@postgres/edi
      EDI_CONSOLE_METRICS_PORT: "9464" # Where the image's health check looks.
      EDI_CONSOLE_HOST: 0.0.0.0
      EDI_CONSOLE_SECRET_FILE: /run/secrets/console-secret
      EDI_CONSOLE_HOST_NAMES: ${CONSOLE_HOST_NAMES:-}
    ports: ["127.0.0.1:9480:9480"]
    volumes:
      - ./deploy/compose:/etc/edi-adapter:ro
      - ${CONSOLE_SECRET_FILE:-./console-secret}:/run/secrets/console-secret:ro
    depends_on:
      postgres: { condition: service_healthy }

  # Runs once: gives Grafana a login that can read the clerks' view and nothing else.
  clerk-role:
    image: postgres:17
    restart: on-failure # The view appears when the first worker has set up the ledger.
    command: ["psql", "--set=password=${CLERK_PASSWORD:-trial-clerk}", "--file=/clerk-role.sql"]
    environment:
      PGHOST: postgres
      PGUSER: edi
      PGPASSWORD: ${LEDGER_PASSWORD:-trial-ledger}
    volumes: ["./deploy/postgres/clerk-role.sql:/clerk-role.sql:ro"]
    depends_on:
      worker: { condition: service_healthy }

  prometheus:
    image: prom/prometheus:v3.5.0
    restart: unless-stopped
    ports: ["127.0.0.1:9090:9090"]
    volumes:
      - ./deploy/prometheus:/etc/prometheus:ro
      - prometheus:/prometheus

  grafana:
    image: grafana/grafana:12.1.0
    restart: unless-stopped
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${GRAFANA_PASSWORD:-trial-grafana}
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/grafana/dashboards/overview.json
      GF_ANALYTICS_REPORTING_ENABLED: "false"
      GF_ANALYTICS_CHECK_FOR_UPDATES: "false"
      GF_ANALYTICS_CHECK_FOR_PLUGIN_UPDATES: "false"
      GF_PLUGINS_PREINSTALL_DISABLED: "true"
      GF_NEWS_NEWS_FEED_ENABLED: "false"
      CLERK_PASSWORD: ${CLERK_PASSWORD:-trial-clerk}
    ports: ["127.0.0.1:3000:3000"]
    volumes:
      - ./deploy/grafana/provisioning:/etc/grafana/provisioning:ro
      - ./deploy/grafana/dashboards:/etc/grafana/dashboards:ro
      - grafana:/var/lib/grafana
    depends_on: [prometheus, postgres]

volumes:
  rabbitmq:
  postgres:
  prometheus:
  grafana:
