import { setMaxListeners } from 'node:events';
import type { FastifyInstance } from 'fastify';
import type { Logger } from 'pino';
import type { Config } from './config.js';
import type { Clock } from './core/time.js';
import type { Database } from './db/database.js';
import { loadDeployment } from './db/deployment.js';
import { migrate } from './db/migrate.js';
import { buildServer } from './http/server.js';
import { Metrics } from './jobs/metrics.js';
import { JobRunner } from './jobs/runner.js';
import { Threads } from './jobs/threads.js';
import { campaignJobs } from './platform/controller/campaigns/jobs.js';
import { campaignRoutes } from './platform/controller/campaigns/routes.js';
import { lifecycleJobs } from './platform/controller/lifecycle/jobs.js';
import { lifecycleRoutes } from './platform/controller/lifecycle/routes.js';
import { rulingRoutes } from './platform/controller/lifecycle/ruling-routes.js';
import { membershipJobs } from './platform/controller/membership/jobs.js';
import { importInviter } from './platform/controller/membership/invitations.js';
import { membershipRoutes } from './platform/controller/membership/routes.js';
import { scheduleJobs } from './platform/controller/schedules/jobs.js';
import { scheduleRoutes } from './platform/controller/schedules/routes.js';
import { settlementRoutes } from './platform/controller/settlement/routes.js';
import { eventRoutes } from './platform/events/routes.js';
import type { Services } from './platform/feature.js';
import { calibrationJobs } from './platform/findings/calibration/jobs.js';
import { calibrationRoutes } from './platform/findings/calibration/routes.js';
import { summaryJobs } from './platform/findings/campaign-results/jobs.js';
import { campaignResultRoutes } from './platform/findings/campaign-results/routes.js';
import { publicationJobs } from './platform/findings/publications/jobs.js';
import { publicationRoutes } from './platform/findings/publications/routes.js';
import { exclusionRoutes } from './platform/findings/quality/exclusion-routes.js';
import { flagJobs } from './platform/findings/quality/jobs.js';
import { qualityRoutes } from './platform/findings/quality/routes.js';
import { resultRoutes } from './platform/findings/results/routes.js';
import { trendJobs } from './platform/findings/trends/jobs.js';
import { marketRoutes } from './platform/market/allocation/routes.js';
import { historyRoutes } from './platform/market/history/routes.js';
import { offerRoutes } from './platform/market/offers/routes.js';
import { planRoutes } from './platform/market/plans/routes.js';
import { quoteRoutes } from './platform/market/quotes/routes.js';
import { reofferingRoutes } from './platform/market/reoffering/routes.js';
import { roundRoutes } from './platform/market/rounds/routes.js';
import { taskRoutes } from './platform/market/tasks/routes.js';
import { adjustmentRoutes } from './platform/money/adjustments/routes.js';
import { payoutBatchRoutes } from './platform/money/batches/routes.js';
import { depositRoutes } from './platform/money/deposits/routes.js';
import { ledgerRoutes } from './platform/money/ledger/routes.js';
import { payeeRoutes } from './platform/money/payees/routes.js';
import { payoutRoutes } from './platform/money/payouts/routes.js';
import { statementJobs } from './platform/money/statements/jobs.js';
import { statementRoutes } from './platform/money/statements/routes.js';
import { importRoutes } from './platform/people/imports/routes.js';
import { mailJobs } from './platform/people/mail/jobs.js';
import { mailRoutes } from './platform/people/mail/routes.js';
import { authenticator } from './platform/people/participants/keys.js';
import { participantRoutes } from './platform/people/participants/routes.js';
import { followInvitations } from './platform/people/sign-in/invited.js';
import { signInRoutes } from './platform/people/sign-in/routes.js';
import { staffRoutes } from './platform/people/staff/routes.js';
import { morningJobs } from './platform/reporting/morning/daily-mail.js';
import { morningRoutes } from './platform/reporting/morning/routes.js';
import { noticeJobs } from './platform/reporting/notices/jobs.js';
import { nameFinder } from './platform/reporting/overview/name-store.js';
import { overviewRoutes } from './platform/reporting/overview/routes.js';
import { erasureJobs } from './platform/reporting/privacy/jobs.js';
import { privacyRoutes } from './platform/reporting/privacy/routes.js';
import { upkeepJobs } from './platform/reporting/upkeep/jobs.js';
import { upkeepRoutes } from './platform/reporting/upkeep/routes.js';
import { webhookJobs } from './platform/reporting/webhooks/jobs.js';
import { webhookRoutes } from './platform/reporting/webhooks/routes.js';
import { deviceRoutes, ingestRoutes } from './platform/sensing/devices/routes.js';
import { disputeRoutes } from './platform/sensing/disputes/routes.js';
import { phoneRoutes } from './platform/sensing/instruments/routes.js';
import { readingRoutes } from './platform/sensing/readings/routes.js';
import { stationRoutes } from './platform/sensing/stations/routes.js';

const ROUTES = [
  participantRoutes,
  staffRoutes,
  (services: Services) => importRoutes(services, importInviter(services)),
  signInRoutes,
  mailRoutes,
  depositRoutes,
  ledgerRoutes,
  roundRoutes,
  lifecycleRoutes,
  taskRoutes,
  offerRoutes,
  quoteRoutes,
  planRoutes,
  historyRoutes,
  reofferingRoutes,
  rulingRoutes,
  readingRoutes,
  deviceRoutes,
  ingestRoutes,
  stationRoutes,
  calibrationRoutes,
  phoneRoutes,
  resultRoutes,
  campaignResultRoutes,
  publicationRoutes,
  qualityRoutes,
  exclusionRoutes,
  disputeRoutes,
  settlementRoutes,
  marketRoutes,
  overviewRoutes,
  payeeRoutes,
  payoutRoutes,
  adjustmentRoutes,
  statementRoutes,
  payoutBatchRoutes,
  scheduleRoutes,
  campaignRoutes,
  membershipRoutes,
  morningRoutes,
  eventRoutes,
  webhookRoutes,
  privacyRoutes,
  upkeepRoutes,
];

const JOBS = [
  lifecycleJobs,
  scheduleJobs,
  flagJobs,
  campaignJobs,
  trendJobs,
  summaryJobs,
  calibrationJobs,
  publicationJobs,
  erasureJobs,
  webhookJobs,
  noticeJobs,
  membershipJobs,
  morningJobs,
  (services: Services) => mailJobs(services, followInvitations),
  statementJobs,
  upkeepJobs,
];

export interface AppParts {
  db: Database;
  clock: Clock;
  config: Config;
  log: Logger;
  /** For apps that share their threads. Whoever passes them closes them. */
  threads?: Threads;
}

export interface App {
  server: FastifyInstance;
  jobs: JobRunner;
  services: Services;
  /** Finishes the requests and jobs under way. The database is left open. */
  close(): Promise<void>;
}

/** Migrates the database and builds the app on it. It neither listens nor starts the jobs. */
export async function createApp(parts: AppParts): Promise<App> {
  const { db, clock, config, log, threads = new Threads(log) } = parts;
  await migrate(db);
  const deployment = await loadDeployment(db, config.currency, log);
  const stop = new AbortController();
  setMaxListeners(0, stop.signal);
  const metrics = new Metrics();
  const services = { db, clock, config, log, metrics, threads, deployment, stopping: stop.signal };
  const authenticate = authenticator(db, clock, config.operatorKey);
  const server = await buildServer(
    {
      db,
      clock,
      config,
      metrics,
      authenticate,
      findNames: nameFinder(db),
      currencyDigits: deployment.currencyDigits,
    },
    log,
    ROUTES.flatMap((routesOf) => routesOf(services)),
  );
  const jobs = new JobRunner(
    services,
    JOBS.flatMap((jobsOf) => jobsOf(services)),
  );
  return {
    server,
    jobs,
    services,
    async close() {
      stop.abort();
      // Requests first, since one may be waiting for a job.
      await server.close();
      await jobs.stop();
      if (!parts.threads) await threads.close();
    },
  };
}
