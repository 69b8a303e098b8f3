import type { TestProject } from 'vitest/node';

declare module 'vitest' {
  export interface ProvidedContext {
    migratedUrl: string;
  }
}

export async function provideMigrated(project: TestProject, url: string) {
  // Imported late, since they come from what the run has just compiled.
  const { migrate } = await import('../../src/db/migrate.js');
  const { withDatabase } = await import('../../src/db/open.js');
  await withDatabase(url, migrate);
  project.provide('migratedUrl', url);
}
