# docker compose up                      one server on SQLite
# docker compose --profile postgres up   two replicas on PostgreSQL, behind one port
# Add `--profile mailpit` to either (the first is then `--profile sqlite`) to catch all mail at
# http://localhost:8025. docs/people.md has its settings.
# Settings come from the shell, or from a file named .env beside this one.

x-settings: &settings
  FAIRSENSE_OPERATOR_KEY:
  FAIRSENSE_SIGNUP:
  FAIRSENSE_CURRENCY:
  FAIRSENSE_RATE_LIMIT:
  FAIRSENSE_REQUEST_TIMEOUT_SECONDS:
  # A proxy on the host arrives from Docker's gateway, which Docker numbers from these ranges. They
  # can be trusted because the ports below are open to this host alone.
  FAIRSENSE_TRUSTED_PROXIES: 10.0.0.0/8,172.16.0.0/12,192.168.0.0/16,${FAIRSENSE_TRUSTED_PROXIES:-127.0.0.1}
  FAIRSENSE_CORS_ORIGINS:
  FAIRSENSE_WEBHOOK_ALLOW_PRIVATE:
  FAIRSENSE_SMTP_URL:
  FAIRSENSE_MAIL_FROM:
  FAIRSENSE_PUBLIC_URL:
  FAIRSENSE_PAYEE_RETENTION_DAYS:
  FAIRSENSE_POSITION_RETENTION_DAYS:
  FAIRSENSE_TILE_URL:
  FAIRSENSE_TILE_CREDIT:
  LOG_LEVEL:

x-server: &server
  build: .
  restart: unless-stopped
  # Long enough to finish a solve or a settlement that is under way.
  stop_grace_period: 60s

x-replica: &replica
  <<: *server
  profiles: [postgres]
  environment:
    <<: *settings
    DATABASE_URL: postgres://fairsense@postgres/fairsense
    PGPASSWORD: ${POSTGRES_PASSWORD:-}
  depends_on:
    postgres:
      condition: service_healthy

services:
  fairsense:
    <<: *server
    # The empty name is the profile that applies when none is given.
    profiles: ['', sqlite]
    environment: *settings
    ports: ['127.0.0.1:${PORT:-3000}:3000']
    volumes: ['data:/data']

  replica-1: *replica
  replica-2: *replica

  postgres:
    image: postgres:17
    profiles: [postgres]
    restart: unless-stopped
    environment:
      POSTGRES_USER: fairsense
      # It has no default: PostgreSQL refuses its first start without one.
      POSTGRES_PASSWORD:
    volumes: ['postgres:/var/lib/postgresql/data']
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, fairsense]
      interval: 2s
      retries: 30

  proxy:
    image: nginx:1.28
    profiles: [postgres]
    restart: unless-stopped
    ports: ['127.0.0.1:${PORT:-3000}:3000']
    volumes: ['./deploy/nginx.conf:/etc/nginx/conf.d/default.conf:ro']
    depends_on:
      replica-1:
        condition: service_healthy
      replica-2:
        condition: service_healthy

  mailpit:
    image: axllent/mailpit
    profiles: [mailpit]
    # Its page shows every sign-in link, so it is for trying things out on one machine.
    ports: ['127.0.0.1:8025:8025']

volumes:
  data:
  postgres:
