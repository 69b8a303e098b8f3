// Corrections against data whose truth is known: a made-up town, and real sensors beside a monitor.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { addStation, judgeTown, playTown, scoreOf } from '../../bench/corrections/town.js';
import { clientAt } from '../../bench/results/campaign.js';
import { lacksShared, sharedPath } from '../shared.js';
import { OPERATOR_KEY } from '../support/party.js';
import { settle, solve } from '../support/rounds.js';
import { startWorld } from '../support/world.js';

const rmsOf = (values: number[]) =>
  Math.sqrt(values.reduce((sum, value) => sum + value ** 2, 0) / values.length);

test.skipIf(lacksShared('the noisy town'))(
  "a town's Lden is right to half a decibel with a station, and says when it has none",
  async () => {
    const { noisyTown } = await import(sharedPath('tools', 'noisy-town.mjs'));
    const world = await startWorld();
    const clientFor = (apiKey: string) => clientAt(Number(new URL(world.url).port), apiKey);
    const town = noisyTown(1);
    const office = await playTown(clientFor(OPERATOR_KEY), clientFor, town);
    expect((await judgeTown(office, town)).some(({ anchored }) => anchored)).toBe(false);

    await addStation(office, town);
    const streets = await judgeTown(office, town);
    const { rmseDb, rawRmseDb, heldShare, widthDb } = scoreOf(streets);
    expect(rawRmseDb).toBeGreaterThan(5);
    expect(rmseDb).toBeLessThanOrEqual(0.5);
    expect(heldShare).toBeGreaterThanOrEqual(0.85);
    expect(widthDb).toBeLessThanOrEqual(2);
    expect(streets.every(({ anchored }) => anchored)).toBe(true);
    await world.expectCleanAudit();
  },
);

// Slope, intercept, R² and RMSE, as the US EPA's sensortoolkit publishes them.
const PUBLISHED = [
  [0.82, -1.66, 0.52, 3.53],
  [0.82, -1.73, 0.55, 3.52],
  [0.75, -1.67, 0.56, 3.94],
];

test.skipIf(lacksShared('the sensors beside a monitor'))(
  "real dust sensors give the EPA's table, and are corrected on days that the fit did not see",
  async () => {
    const read = (name: string) => readFileSync(sharedPath('data', 'colocation', `${name}.csv.gz`));
    const [since, middle, until] = ['08-01', '08-15', '09-01'].map(
      (day) => `2019-${day}T05:00:00Z`,
    );
    const [location, elsewhere] = [35.89, 35.99].map((lat) => ({ lat, lon: -78.87 }));
    const dust = { sensor: 'pm25', unit: 'µg/m³' };
    const world = await startWorld();
    const requester = await world.addRequester();
    const window = { sensingStartsAt: since, sensingEndsAt: until, timezone: 'Etc/GMT+5' };
    const round = await world.operator.post('/rounds', { name: 'August', ...window });
    await requester.post(`/rounds/${round.id}/tasks`, {
      ...dust,
      title: 'Dust',
      budgetCents: 9000,
      maxRateCentsPerHour: 1200,
    });
    const boxes: any[] = [];
    for (const name of ['RT01', 'RT02', 'RT03']) {
      const worker = await world.addWorker();
      const { id } = await worker.post('/devices', { name, model: 'Toco Toucan', location });
      await worker.post(`/rounds/${round.id}/offers`, { costCentsPerHour: 100, deviceId: id });
      boxes.push({ name, worker, deviceId: id });
    }
    await solve(world, round.id);
    for (const { name, worker } of boxes) {
      const [plan] = await worker.list('/plans');
      await worker.post(`/plans/${plan.id}/readings`, read(`toco_toucan_${name}_raw`));
    }
    await settle(world, round.id);
    const station = await requester.post('/stations', { ...dust, name: 'Monitor', location });
    const reference = read('airnowtech_example_reference_data');
    await requester.post(`/stations/${station.id}/readings?where=Param:PM2.5-88101`, reference);

    async function instruments() {
      await world.advance(0);
      const all = await requester.list('/instruments?sensor=PM2.5');
      return boxes.map(({ deviceId }) => all.find((one) => one.deviceId === deviceId));
    }
    for (const [index, { comparison }] of (await instruments()).entries()) {
      const { slope, intercept, r2, rmse } = comparison;
      for (const [at, figure] of [slope, intercept, r2, rmse].entries())
        expect(Math.abs(figure - PUBLISHED[index][at])).toBeLessThanOrEqual(0.06);
    }

    const later = `since=${middle}&until=${until}&period=hour`;
    const { items: hours } = await requester.get(`/stations/${station.id}/results?${later}`);
    const truth = new Map<string, number>(hours.map(({ startsAt, mean }) => [startsAt, mean]));
    async function errorsOf({ id }: { id: string }, values = 'corrected') {
      const path = `/results?sensor=pm25&by=instrument&values=${values}&${later}`;
      const own = (await requester.list(path)).filter(
        ({ instrumentId, startsAt }) => instrumentId === id && truth.has(startsAt),
      );
      expect(own.length).toBeGreaterThan(380);
      const isHeld = ({ startsAt, meanLow, meanHigh }) =>
        meanLow <= truth.get(startsAt)! && truth.get(startsAt)! <= meanHigh;
      return {
        rmse: rmsOf(own.map(({ startsAt, mean }) => mean - truth.get(startsAt)!)),
        heldShare: own.filter(isHeld).length / own.length,
      };
    }
    await requester.delete(`/stations/${station.id}/readings?since=${middle}`);
    for (const instrument of await instruments()) {
      const { rmse, heldShare } = await errorsOf(instrument);
      expect(instrument.correction.source).toBe('station');
      expect(rmse).toBeLessThanOrEqual(1.5);
      expect(heldShare).toBeGreaterThanOrEqual(0.85);
      expect((await errorsOf(instrument, 'raw')).rmse).toBeGreaterThan(3.5);
    }

    for (const [index, { worker, deviceId }] of boxes.entries()) {
      await worker.patch(`/devices/${deviceId}`, { location: elsewhere });
      const instrument = (await instruments())[index];
      expect(instrument).toMatchObject({ comparison: null, correction: { source: 'model' } });
      expect((await errorsOf(instrument)).rmse).toBeLessThanOrEqual(1.7);
      await worker.patch(`/devices/${deviceId}`, { location });
    }
    await world.advance(0);
    await world.expectCleanAudit();
  },
);
