// Tests load the service from plain JavaScript, compiled once for the run. Left as TypeScript, it
// would be translated again in every test file and on every thread, which took most of their time.
import { readdirSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { build } from 'esbuild';
import type { Plugin } from 'vitest/config';

// Beside src/, so that paths from a module to the project's other folders still hold.
export const COMPILED_FOLDER = '.compiled';

// It spies on modules, which vitest can do only for those that it loads itself.
const SPYING_TEST = 'test/game/solver-version.test.ts';

const isInside = (folder: string, path: string) => resolve(path).startsWith(resolve(folder) + sep);
const isService = (path: string) => isInside('src', path) && !isInside('src/console', path);

export default async function compile() {
  const entryPoints = readdirSync('src', { recursive: true, encoding: 'utf8' })
    .map((name) => join('src', name))
    .filter((path) => path.endsWith('.ts') && isService(path));
  await build({ entryPoints, outdir: COMPILED_FOLDER, format: 'esm', target: 'node20' });
}

export const importCompiled: Plugin = {
  name: 'import-compiled',
  enforce: 'pre',
  resolveId(specifier, importer) {
    if (!importer || !specifier.startsWith('.') || resolve(importer) === resolve(SPYING_TEST))
      return;
    const path = resolve(dirname(importer), specifier);
    if (isService(path) && !isInside('src', importer))
      return resolve(COMPILED_FOLDER, relative('src', path));
  },
};
