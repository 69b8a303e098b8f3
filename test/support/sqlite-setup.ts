// A migrated database that tests copy.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import compile from './compiled.js';
import { provideMigrated } from './migrated.js';

export default async function setUp(project: TestProject) {
  await compile();
  const folder = mkdtempSync(join(tmpdir(), 'fairsense-migrated-'));
  await provideMigrated(project, join(folder, 'migrated.db'));
  return () => rmSync(folder, { recursive: true });
}
