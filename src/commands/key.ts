import { Command } from 'commander';
import { type Actor } from '../core/actor.js';
import { Problem } from '../core/errors.js';
import { textField } from '../core/fields.js';
import { toInstant } from '../core/time.js';
import { parseInput } from '../core/validation.js';
import type { Scope } from '../db/database.js';
import { table } from './market/output.js';
import { withStoredDatabase } from './stored.js';

/** Whoever has the database is an admin. */
const AT_THE_DATABASE: Actor = { id: 'opr_command_line', role: 'operator', staffRole: 'admin' };

function write<T>(work: (scope: Scope) => Promise<T>): Promise<T> {
  return withStoredDatabase((db) =>
    db.write((tx) => work({ tx, actor: AT_THE_DATABASE, nowMs: Date.now() })),
  );
}

async function addKey(options: { name: string }): Promise<void> {
  const name = parseInput(textField(200), options.name, '--name');
  const { addParticipant } = await import('../platform/people/participants/service.js');
  const { apiKey } = await write((scope) =>
    addParticipant(scope, 'operator', { name, staffRole: 'admin' }),
  );
  // The key stands alone on standard output, for KEY=$(fairsense key).
  console.error('A new operator key, shown only this once:');
  console.log(apiKey);
}

async function listKeys(): Promise<void> {
  const { listOperatorKeys } = await import('../platform/people/participants/store.js');
  const keys = await withStoredDatabase(listOperatorKeys);
  const rows = keys.map((key) => [
    key.id,
    key.name,
    `…${key.lastFour}`,
    toInstant(key.createdAtMs),
    toInstant(key.revokedAtMs) ?? '',
  ]);
  console.log(table(['id', 'operator', 'key', 'created', 'revoked'], rows));
}

async function revoke(id: string): Promise<void> {
  const { revokeKeyAndGrants } = await import('../platform/reporting/privacy/revocation.js');
  await write((scope) => revokeKeyAndGrants(scope, id)).catch((error: unknown) => {
    if (!(error instanceof Problem) || error.code !== 'not_found') throw error;
    throw new Problem('not_found', 'No key has this id. `fairsense key list` shows the ids.');
  });
  console.log('The key is revoked.');
}

export const keyCommand = new Command('key').description('make, list and revoke operator keys');

keyCommand
  .command('new', { isDefault: true })
  .description('make an operator key, and print it')
  .option('--name <name>', 'who will use it, as the list of keys shows', 'Operator')
  .action(addKey);
keyCommand.command('list').description("list the operators' keys").action(listKeys);
keyCommand
  .command('revoke')
  .description('revoke a key')
  .argument('<id>', 'its id, from the list')
  .action(revoke);
