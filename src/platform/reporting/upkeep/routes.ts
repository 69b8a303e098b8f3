import { Counter, Gauge } from 'prom-client';
import { z } from 'zod';
import { MS_PER_SECOND } from '../../../core/time.js';
import { withExample } from '../../../http/documented.js';
import { type Route, route } from '../../../http/route.js';
import { TRANSFER_KINDS } from '../../money/ledger/accounts.js';
import type { Services } from '../../feature.js';
import { MoneyTotals } from './money-totals.js';
import { oldestDueJobs } from './store.js';

function addStoredFigures({ db, clock, metrics }: Services): void {
  const shared = { labelNames: ['kind'], registers: [metrics.registry] };
  const totals = new MoneyTotals();
  new Counter({
    ...shared,
    name: 'fairsense_transferred_cents_total',
    help: 'Money moved in the whole deployment. Every replica reports the same.',
    async collect() {
      const centsByKind = await totals.centsByKind(db, clock.nowMs());
      this.reset();
      for (const kind of TRANSFER_KINDS) this.inc({ kind }, centsByKind.get(kind) ?? 0);
    },
  });
  new Gauge({
    ...shared,
    name: 'fairsense_job_overdue_seconds',
    help: 'How long the oldest unfinished job has been due.',
    async collect() {
      const nowMs = clock.nowMs();
      const oldest = await oldestDueJobs(db, nowMs);
      this.reset();
      for (const { kind, runAtMs } of oldest) this.set({ kind }, (nowMs - runAtMs) / MS_PER_SECOND);
    },
  });
}

export function upkeepRoutes(services: Services): Route[] {
  const { registry } = services.metrics;
  addStoredFigures(services);
  return [
    route({
      method: 'GET',
      path: '/metrics',
      operationId: 'getMetrics',
      tag: 'Health',
      summary: "Read the metrics, in Prometheus's text format",
      roles: ['operator'],
      staff: 'viewer',
      answer: withExample(z.string(), 'fairsense_readings_total{result="accepted"} 144\n'),
      answerType: 'text/plain',
      handle: async ({ reply }) => reply.type(registry.contentType).send(await registry.metrics()),
    }),
  ];
}
