// One server for the run, with a migrated database that tests copy.
import { dirname } from 'node:path';
import type { TestProject } from 'vitest/node';
import { Cluster, runSql } from './cluster.js';
import compile from './compiled.js';
import { provideMigrated } from './migrated.js';

declare module 'vitest' {
  export interface ProvidedContext {
    postgresUrl?: string;
    copyClause: string;
  }
}

// No test of this server cuts its power; those that crash one start their own.
const SETTINGS = ['fsync=off', 'full_page_writes=off', 'max_connections=400'];

export default async function setUp(project: TestProject) {
  await compile();
  const cluster = await new Cluster(SETTINGS).start();
  await runSql(cluster.url, 'CREATE DATABASE migrated');
  await provideMigrated(project, `${dirname(cluster.url)}/migrated`);
  project.provide('postgresUrl', cluster.url);
  // Copying files is the quicker way. Before version 15 it was the only one, and had no name.
  const [{ server_version_num }] = await runSql(cluster.url, 'SHOW server_version_num');
  project.provide('copyClause', server_version_num >= 150_000 ? 'STRATEGY file_copy' : '');
  return () => cluster.remove();
}
