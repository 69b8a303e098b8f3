import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { certify } from '../../src/game/index.js';
import { lacksShared, sharedPath } from '../shared.js';
import { startServer } from '../support/process.js';
import { settle, solve } from '../support/rounds.js';

test.skipIf(lacksShared('the day in Aberdeen')).each(['faim', 'auction'])(
  'a real day of dust sensors is paid to the cent under %s, also across restarts',
  async (mechanism) => {
    const read = (name: string) => readFileSync(sharedPath('data/aberdeen', name));
    const day = JSON.parse(read('round.json').toString());
    const server = await startServer();
    const restart = async () => {
      await server.stop('SIGKILL');
      await server.start();
    };

    const round = await server.operator.post('/rounds', { ...day.round, settings: { mechanism } });
    const owners = new Map();
    for (const draft of day.tasks) {
      const requester = await server.addRequester(draft.budgetCents);
      const { id } = await requester.post(`/rounds/${round.id}/tasks`, draft);
      owners.set(draft.title, { requester, id });
    }
    const sensors = [];
    for (const sensor of day.workers) {
      const worker = await server.addWorker();
      await worker.post(`/rounds/${round.id}/offers`, sensor.offer);
      sensors.push({ ...sensor, worker });
    }
    await solve(server, round.id);
    await restart();

    const planned = [];
    for (const sensor of sensors) {
      const [plan] = await sensor.worker.list('/plans');
      if (!plan) continue;
      const upload = () =>
        sensor.worker.post(`/plans/${plan.id}/readings?${day.uploadQuery}`, read(sensor.file));
      expect(await upload(), sensor.file).toMatchObject({
        accepted: sensor.readings,
        deliveredSeconds: sensor.deliveredSeconds,
      });
      expect(await upload(), sensor.file).toMatchObject({
        accepted: 0,
        deliveredSeconds: sensor.deliveredSeconds,
      });
      planned.push({ ...sensor, plan });
    }
    await restart();
    await settle(server, round.id);

    const { check } = await import(sharedPath('tools/check-outcome.mjs'));
    for (const isRestarted of [false, true]) {
      if (isRestarted) await restart();
      const shares = [];
      for (const { worker, plan, deliveredSeconds } of planned) {
        const countedSeconds = Math.min(deliveredSeconds, plan.plannedSeconds);
        const settled = await worker.get(`/plans/${plan.id}`);
        expect(settled).toMatchObject({
          status: 'settled',
          deliveredSeconds,
          paidCents: Math.floor((plan.plannedPayCents * countedSeconds) / plan.plannedSeconds),
        });
        expect(await worker.balanceCents()).toBe(settled.paidCents + settled.bonusPaidCents);
        shares.push(countedSeconds / plan.plannedSeconds);
      }
      expect(shares.filter((share) => share === 1).length).toBeGreaterThan(0);
      expect(shares.filter((share) => share > 0 && share < 1).length).toBeGreaterThan(0);

      for (const { requester, id } of owners.values()) {
        await requester.post('/calibrations', { sensor: day.tasks[0].sensor });
        const results = `/tasks/${id}/results`;
        expect(await requester.get(results)).toEqual(await requester.get(`${results}?values=raw`));
      }

      const braemar = owners.get('Braemar');
      expect(await braemar.requester.get('/me')).toMatchObject({
        balanceCents: 1000,
        heldCents: 0,
      });
      expect(await braemar.requester.get(`/tasks/${braemar.id}`)).toMatchObject({
        status: 'unstaffed',
      });

      const [market, outcome] = await Promise.all(
        ['market', 'outcome'].map((name) => server.operator.get(`/rounds/${round.id}/${name}`)),
      );
      // The independent checker knows only equilibria.
      if (mechanism === 'faim') expect(check(market, outcome).faults).toEqual([]);
      else expect(certify(market, outcome)).toMatchObject({ breaches: [], unspent: 0 });
      expect(await server.command('audit')).toMatchObject({
        exitCode: 0,
        stdout: expect.stringContaining('The audit is clean'),
      });
    }
  },
);
