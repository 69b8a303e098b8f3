import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { findPostgres } from './test/support/cluster.js';
import { LongFirst } from './test/support/long-first.js';
import { project } from './test/support/project.js';
import { skipReporter } from './test/support/skips.js';

const ONLY_POSTGRES = 'test/postgres/**/*.test.ts';

const projects = [
  project('sqlite', { include: ['test/**/*.test.ts'], exclude: [ONLY_POSTGRES] }),
  project('postgres', {
    include: ['test/api/**/*.test.ts', 'test/console/round.test.ts', ONLY_POSTGRES],
  }),
];

const hasPostgres = findPostgres() !== undefined;
if (!hasPostgres) {
  if (process.env.FAIRSENSE_REQUIRE_ALL) throw new Error('PostgreSQL is not installed.');
  console.warn(
    'Skipped, since PostgreSQL is not installed: the API suite on it, and the tests of replicas.',
  );
}

export default defineConfig({
  test: {
    projects: projects.slice(0, hasPostgres ? 2 : 1),
    reporters: process.env.FAIRSENSE_REQUIRE_ALL ? ['default', skipReporter] : ['default'],
    sequence: { sequencer: LongFirst },
    // One more than the cores, since tests often wait for a disk, a timer or another process.
    maxWorkers: Math.min(availableParallelism() + 1, 8),
  },
});
