// The heavy callers. Each prepares her scene, and gives the work that she then does again and again.
import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { IN_COMB, SHAPES } from '../../test/support/shapes.js';
import { sendEach } from '../service/load.js';
import { OPERATOR_KEY } from '../service/processes.js';
import type { ProbeName } from './probes.js';
import { OFFER, readingsFrom, type Scene, type Sending, type Stage, TASK } from './stage.js';
import { sized } from '../size.js';

/** `turn` fires when the caller is to hang up. */
export type Work = (turn: AbortSignal) => Promise<unknown>;

interface HeavyCaller {
  name: string;
  probe: ProbeName;
  prepare: (stage: Stage) => Promise<Work>;
}

const MAX_POSITIONS = sized(10_000, 400);
const FILLED_SLOTS = sized(500_000, 2000);
const UPLOAD_ROWS = sized(100_000, 1000);
const COMB = SHAPES.comb(MAX_POSITIONS);
const CENT_TASK = { ...TASK, budgetCents: 1 };

/** She may be served, or refused for her share. Any other answer means that the scene is wrong. */
function atOnce(
  stage: Stage,
  count: number,
  apiKey: string,
  path: string,
  sending?: Sending,
): Work {
  return async (signal) => {
    setMaxListeners(0, signal);
    const sent = Array.from({ length: count }, () =>
      stage.status(apiKey, path, { ...sending, signal }),
    );
    const wrong = (await Promise.all(sent)).find((status) => ![0, 200, 429].includes(status));
    if (wrong) throw new Error(`${path} gave ${wrong}.`);
  };
}

/** For work that uses up its scene. */
function once(work: () => Promise<void>): Work {
  return async (turn) => {
    await work();
    while (!turn.aborted) await sleep(50);
  };
}

async function postUntilRefused(stage: Stage, scene: Scene, task: object): Promise<void> {
  const [path, body] = [`/rounds/${scene.roundId}/tasks`, JSON.stringify(task)];
  let status = 201;
  for (let left = sized(Infinity, 3); status === 201 && left > 0; left--)
    status = await stage.status(scene.requester.apiKey, path, { body });
  if (status !== sized(422, 201)) throw new Error(`A task gave ${status}.`);
}

type PlanScene = Awaited<ReturnType<Stage['planScene']>>;

function shared(make: (stage: Stage) => Promise<PlanScene>): (stage: Stage) => Promise<PlanScene> {
  const made = new WeakMap<Stage, PlanScene>();
  return async (stage) => made.get(stage) ?? made.set(stage, await make(stage)).get(stage)!;
}

const combScene = shared(async (stage) => {
  const scene = await stage.planScene(sized(1000, 5), { area: COMB });
  await stage.status(scene.apiKey, `${scene.plan}/readings`, { body: readingsFrom(0, 1, IN_COMB) });
  return scene;
});

const longScene = shared(async (stage) => {
  const scene = await stage.planScene();
  for (let second = 1000; second < FILLED_SLOTS; second += UPLOAD_ROWS) {
    const sending = { body: readingsFrom(second, UPLOAD_ROWS) };
    await atOnce(
      stage,
      1,
      scene.apiKey,
      `${scene.plan}/readings`,
      sending,
    )(new AbortController().signal);
  }
  return scene;
});

/** Reads a plan on 64 connections, as fast as the server answers. */
export async function ordinaryBusyCaller(stage: Stage): Promise<Work> {
  const { apiKey, plan } = await stage.planScene();
  const read = { method: 'GET', path: `/v1${plan}`, apiKey } as const;
  return () => sendEach(stage.port, Array.from({ length: sized(2000, 50) }), () => read);
}

export const HEAVY_CALLERS: HeavyCaller[] = [
  {
    name: 'Fills a round with polygons; it is cancelled',
    probe: 'plan',
    async prepare(stage) {
      const scene = await stage.openScene(2);
      return once(async () => {
        await postUntilRefused(stage, scene, { ...CENT_TASK, area: COMB });
        await stage.status(OPERATOR_KEY, `/rounds/${scene.roundId}/cancel`, { body: '{}' });
        const { heldCents } = await stage.get<{ heldCents: number }>('/me', scene.requester.apiKey);
        if (heldCents !== 0) throw new Error(`${heldCents} cents are still held.`);
      });
    },
  },
  {
    name: 'Lists 1,000 plans of a comb',
    probe: 'plan',
    prepare: async (stage) =>
      atOnce(stage, 1, (await combScene(stage)).requester.apiKey, '/plans?limit=1000'),
  },
  {
    name: 'Leaves six CSV downloads of them unread',
    probe: 'plan',
    async prepare(stage) {
      const { requester } = await combScene(stage);
      return atOnce(stage, 6, requester.apiKey, '/plans?format=csv', { stalls: 'reading' });
    },
  },
  {
    name: "Asks twice for the comb's results at 1 m",
    probe: 'results',
    async prepare(stage) {
      const { requester, taskId } = await combScene(stage);
      return atOnce(stage, 2, requester.apiKey, `/tasks/${taskId}/results?cellMeters=1`);
    },
  },
  {
    name: 'Uploads 700 rows to the comb',
    probe: 'plan',
    async prepare(stage) {
      const { apiKey, plan } = await combScene(stage);
      const body = readingsFrom(0, 700, { ...IN_COMB, lat: IN_COMB.lat + 0.004 });
      return atOnce(stage, 1, apiKey, `${plan}/readings`, { body });
    },
  },
  {
    name: 'Has five stars solved with 300 offers',
    probe: 'plan',
    async prepare(stage) {
      const task = { ...TASK, area: SHAPES.star(MAX_POSITIONS) };
      const scene = await stage.openScene(sized(300, 5), task, {
        location: IN_COMB,
        rangeMeters: 1,
      });
      await stage.postEach(`/rounds/${scene.roundId}/tasks`, Array(4).fill(scene.requester), task);
      return once(() => stage.solve(scene));
    },
  },
  {
    name: 'Sends 40 gzip bodies of 100,000 rows',
    probe: 'gzip upload',
    async prepare(stage) {
      const { apiKey, plan } = await stage.planScene();
      const body = gzipSync(`time,value\n${'2020-05-21T00:00:00Z,60\n'.repeat(UPLOAD_ROWS)}`);
      const headers = { 'content-type': 'text/csv', 'content-encoding': 'gzip' };
      return atOnce(stage, 40, apiKey, `${plan}/readings`, { body, headers });
    },
  },
  {
    name: "Checks a long plan's quality 40 times",
    probe: 'results',
    async prepare(stage) {
      const { requester, plan } = await longScene(stage);
      return atOnce(stage, 40, requester.apiKey, `${plan}/quality`);
    },
  },
  {
    name: 'Asks for 20 quotes among 2,000 offers',
    probe: 'quote',
    async prepare(stage) {
      const { requester, roundId } = await stage.openScene(sized(2000, 5));
      const body = JSON.stringify(TASK);
      return atOnce(stage, 20, requester.apiKey, `/rounds/${roundId}/quotes`, { body });
    },
  },
  {
    name: 'Four hold 32 chunked uploads of one byte',
    probe: 'chunked',
    async prepare(stage) {
      const holders: Work[] = [];
      while (holders.length < 4) {
        const { apiKey, plan } = await stage.planScene();
        holders.push(
          atOnce(stage, 8, apiKey, `${plan}/readings`, { body: '[', stalls: 'sending' }),
        );
      }
      return (turn) => Promise.all(holders.map((hold) => hold(turn)));
    },
  },
  {
    name: 'Uploads to both ends of 500,000 slots',
    probe: 'plan',
    async prepare(stage) {
      const { apiKey, plan } = await longScene(stage);
      let second = 0;
      return async (turn) => {
        const ends = [second, FILLED_SLOTS + 1000 + second++].map((at) =>
          readingsFrom(at, 1).slice(1, -1),
        );
        await atOnce(stage, 1, apiKey, `${plan}/readings`, { body: `[${ends.join()}]` })(turn);
        await atOnce(stage, 1, apiKey, `${plan}/statement`)(turn);
      };
    },
  },
  {
    name: 'Fills a round with tasks; 2,300 offers follow',
    probe: 'plan',
    async prepare(stage) {
      const scene = await stage.openScene(0, CENT_TASK);
      const [other, workers] = [
        await stage.addRequester(),
        await stage.addWorkers(sized(2300, 30)),
      ];
      const path = `/rounds/${scene.roundId}`;
      return once(async () => {
        await stage.postEach(
          `${path}/tasks`,
          Array(sized(8990, 3)).fill(scene.requester),
          CENT_TASK,
        );
        await postUntilRefused(stage, scene, CENT_TASK);
        const { id } = await stage.post(`${path}/tasks`, TASK, other.apiKey);
        await stage.postEach(`${path}/offers`, workers, OFFER);
        await stage.solve(scene);
        const { status } = await stage.get<{ status: string }>(`/tasks/${id}`);
        if (status !== 'staffed') throw new Error(`Another requester's task is ${status}.`);
      });
    },
  },
];
