// What the database itself refuses, whatever the code above it does.
import { expect, test } from 'vitest';
import { SYSTEM } from '../../src/core/actor.js';
import { balanceOf, type Transfer, WORLD } from '../../src/platform/money/ledger/accounts.js';
import { moveMoney } from '../../src/platform/money/ledger/service.js';
import { startWorld } from '../support/world.js';

test('the database refuses a wrong transfer, and those that come with it', async () => {
  const world = await startWorld();
  const requester = await world.addRequester(100);
  const [own, nobody] = [requester.id!, 'req_nobody'].map((id) => balanceOf('requester', id));
  const sound: Transfer = { kind: 'deposit', from: WORLD, to: own, amountCents: 1, onceKey: 'a' };
  const missingAccount = /foreign key/i;
  const moveBeside = (changes: Partial<Transfer>) =>
    world.db.write((tx) =>
      moveMoney({ tx, actor: SYSTEM, nowMs: world.nowMs }, [
        sound,
        { ...sound, onceKey: 'b', ...changes },
      ]),
    );
  await expect(moveBeside({ to: nobody })).rejects.toThrow(missingAccount);
  await expect(moveBeside({ from: nobody })).rejects.toThrow(missingAccount);
  await expect(moveBeside({ from: own, to: WORLD, amountCents: 102 })).rejects.toThrow(/overdraft/);
  await expect(moveBeside({ onceKey: 'a' })).rejects.toThrow(/onceKey/);
  for (const sql of ['DELETE FROM transfers', 'UPDATE transfers SET "amountCents" = 2'])
    await expect(world.db.write((tx) => tx.script(sql))).rejects.toThrow(/append-only/);

  await moveBeside({});
  expect((await requester.get('/me')).balanceCents).toBe(102);
});
