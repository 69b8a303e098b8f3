// Compiles the service and bundles the console, both into dist/.
import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const compiler = 'node_modules/typescript/bin/tsc';

// npm also runs this under `npm ci --omit=dev`, where an earlier build is all there can be.
if (!existsSync(compiler)) {
  if (existsSync('dist/cli.js')) process.exit(0);
  console.error('Building needs the development packages: run `npm ci --include=dev` first.');
  process.exit(1);
}

rmSync('dist', { recursive: true, force: true });
const { build } = await import('vite');
await build({ configFile: 'vite.config.ts' });
// Checking the types would take longer than all the rest, and `npm run check:types` does that.
execFileSync(process.execPath, [compiler, '--noCheck'], { stdio: 'inherit' });
chmodSync('dist/cli.js', 0o755);
writeFileSync('dist/.built', '');
