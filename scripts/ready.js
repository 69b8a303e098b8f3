// Installs and builds whatever is missing or stale, so that one command works on a fresh clone.
import { execSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const changedAtMs = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const run = (command) => execSync(command, { stdio: 'inherit' });

if (changedAtMs('node_modules/.package-lock.json') < changedAtMs('package-lock.json')) {
  console.log('Installing packages. Where SQLite must be compiled, this takes a minute or two.');
  run('npm ci --include=dev');
}

// SQLite's binding is compiled for one version of Node, and loads on no other.
try {
  const { default: Sqlite } = await import('better-sqlite3');
  new Sqlite(':memory:').close();
} catch {
  console.log(`Building SQLite for Node ${process.version}. This may take a minute or two.`);
  run('npm rebuild better-sqlite3');
}

const sources = ['src', 'locales'].flatMap((folder) =>
  readdirSync(folder, { recursive: true }).map((name) => join(folder, name)),
);
const builtAtMs = changedAtMs('dist/.built');
if ([...sources, 'package-lock.json'].some((path) => changedAtMs(path) > builtAtMs)) {
  run('npm run build');
}
