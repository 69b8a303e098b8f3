import { COMPILED_FOLDER, importCompiled } from './compiled.js';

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
      setupFiles: ['test/support/each-file.ts'],
      // Generous, because no test measures speed: these only end a hang.
      testTimeout: 180_000,
      hookTimeout: 180_000,
    },
  };
}
