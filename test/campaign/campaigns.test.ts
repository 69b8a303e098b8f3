// The trials of `npm run bench -- campaigns`, with a third of its town and a few of its days.
import { expect, test } from 'vitest';
import { playCampaign, type Script, uncutRate } from '../support/campaign-month.js';
import { OPERATOR_KEY } from '../support/party.js';
import { startWorld } from '../support/world.js';

const TOWN = { seed: 1, residentCount: 100, streetCount: 3, dayCount: 3, budgetCentsPerHour: 3000 };

async function startStage() {
  const world = await startWorld();
  const stage = {
    app: world.app,
    operatorKey: OPERATOR_KEY,
    nowMs: () => world.nowMs,
    advance: (durationMs: number) => world.advance(durationMs),
  };
  async function play(script: Script) {
    const figures = await playCampaign(stage, script);
    expect(figures.status).toBe('ended');
    expect(figures.mostSpentShare).toBeLessThanOrEqual(1);
    await world.expectCleanAudit();
    return figures;
  }
  return { stage, play };
}

test('with enough money, a wage covers nearly all the hours, and buys no more', async () => {
  const figures = await (await startStage()).play({ ...TOWN, pay: 'wage' });
  expect(figures.plannedShare).toBeGreaterThanOrEqual(0.93);
  expect(figures.boughtShare).toBeLessThanOrEqual(1);
  expect(figures.rateCentsPerHour).toBeCloseTo(1400, 0);
});

test.each([
  ['auction', 0.88, 1.25],
  ['faim', 0.82, 1.6],
] as const)(
  'under %s, plans cover %d, at up to %d times the uncut rate',
  async (pay, share, ratio) => {
    const { stage, play } = await startStage();
    const uncut = await uncutRate(stage, { ...TOWN, pay });
    const figures = await play({ ...TOWN, pay });
    expect(figures.plannedShare).toBeGreaterThanOrEqual(share);
    expect(figures.rateCentsPerHour / uncut).toBeLessThanOrEqual(ratio);
  },
);

test('half the money is spread evenly over the days and places', async () => {
  const { play } = await startStage();
  const figures = await play({ ...TOWN, pay: 'wage', dayCount: 10, budgetCentsPerHour: 700 });
  expect(figures.mostSpentShare).toBeGreaterThanOrEqual(0.95);
  expect(figures.leastDayOverMean).toBeGreaterThanOrEqual(0.8);
  expect(figures.leastPlaceOverMean).toBeGreaterThanOrEqual(0.8);
});

test('a twentieth of the money senses each place by day, in the evening and at night', async () => {
  const { play } = await startStage();
  const town = { ...TOWN, residentCount: 30, dayCount: 20 };
  expect((await play({ ...town, pay: 'wage', budgetCentsPerHour: 70 })).unsensedPartCount).toBe(0);
});
