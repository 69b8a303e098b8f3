import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { findPostgres } from './test/support/cluster.js';
import { COMPILED_FOLDER, importCompiled } from './test/support/compiled.js';
import { LongFirst } from './test/support/long-first.js';
import { skipReporter } from './test/support/skips.js';

const ONLY_POSTGRES = 'test/postgres/**/*.test.ts';

function project(name: string, files: { include: string[]; exclude?: string[] }) {
  return {
    plugins: [importCompiled],
    test: {
      name,
      ...files,
      globalSetup: [`test/support/${name}-setup.ts`],
      server: { deps: { external: [new RegExp(`/\\${COMPILED_FOLDER}/`)] } },
      isolate: false,
      setupFiles: ['test/support/each-file.ts'],
      // Generous, because no test measures speed: these only end a hang.
      testTimeout: 180_000,
      hookTimeout: 180_000,
    },
  };
}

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
