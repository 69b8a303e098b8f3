// `npm run test:quick`: the API on SQLite, and the plain functions beneath it. It needs no build and
// no other program. New files are in it until they are named here as slow.
import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { project } from './test/support/project.js';

const SLOW = [
  'aberdeen*',
  'archives',
  'calibration',
  'campaign-results',
  'corrections',
  'deliverable-plans',
  'editions*',
  'erasure',
  'exports',
  'faulty-sensors',
  'file-cases',
  'fuzz',
  'generated',
  'import',
  'instruments',
  'large-round',
  'left-out',
  'live',
  'long-history',
  'mail*',
  'members',
  'morning',
  'payout-files',
  'plan-limits',
  'polygons',
  'positions',
  'publications',
  'pushes',
  'quality',
  'real-files',
  'repeats',
  'room',
  'schedules',
  'shares',
  'staff-roles',
  'tallies',
  'webhooks',
  'work-shares',
  'wrong-clock',
];

export default defineConfig({
  test: {
    projects: [
      project('sqlite', {
        include: ['test/{api,core,formats,money,time}/*.test.ts', 'test/docs/pages.test.ts'],
        exclude: SLOW.map((name) => `**/${name}.test.ts`),
      }),
    ],
    maxWorkers: Math.min(availableParallelism(), 8),
  },
});
