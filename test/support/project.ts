import { COMPILED_FOLDER, importCompiled } from './compiled.js';

// Most of what a test runs is not run for long, so optimising it costs more than it saves. Node 22
// renamed the flag that delays this, and refuses the old name.
const OPTIMISE_LATER = process.versions.node.startsWith('20.')
  ? ['--interrupt-budget=1000000']
  : [];
// Every core has a worker already, so more threads for collecting garbage only get in the way.
const V8_FLAGS = [...OPTIMISE_LATER, '--single-threaded-gc'];

/** A vitest project that runs these files on one kind of database. */
export function project(
  name: 'sqlite' | 'postgres',
  files: { include: string[]; exclude?: string[] },
) {
  return {
    plugins: [importCompiled],
    test: {
      name,
      ...files,
      globalSetup: [`test/support/${name}-setup.ts`],
      server: { deps: { external: [new RegExp(`/\\${COMPILED_FOLDER}/`)] } },
      isolate: false,
      execArgv: V8_FLAGS,
      setupFiles: ['test/support/each-file.ts'],
      // Generous, because no test measures speed: these only end a hang.
      testTimeout: 180_000,
      hookTimeout: 180_000,
    },
  };
}
