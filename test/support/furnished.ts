// Furnishing takes some sixty requests, so a test file does it once, and its tests get copies.
import { afterAll, onTestFinished } from 'vitest';
import { copiedDatabaseUrl, type Lifetime } from './database.js';
import { furnish, FURNISHED_SETTINGS } from './furnish.js';
import { startSink } from './sink.js';
import { World } from './world.js';

const removals: Parameters<Lifetime>[0][] = [];
const untilFileEnds: Lifetime = (remove) => void removals.push(remove);
afterAll(async () => void (await Promise.all(removals.map((remove) => remove()))));

async function furnishOriginal() {
  const url = await copiedDatabaseUrl(undefined, untilFileEnds);
  const world = await new World(url, FURNISHED_SETTINGS).start();
  const furniture = await furnish(world, await startSink(untilFileEnds));
  await world.advance(0);
  await world.stop();
  return { world, furniture, url, nowMs: world.nowMs };
}

let original: ReturnType<typeof furnishOriginal> | undefined;

/** A world with one of every resource. It takes the place of the one that the last call gave. */
export async function startFurnished() {
  const { world, furniture, url, nowMs } = await (original ??= furnishOriginal());
  await world.stop();
  // The furniture's parties call this very world, so it is moved and not replaced.
  Object.assign(world, { databaseUrl: await copiedDatabaseUrl(url), nowMs });
  onTestFinished(() => world.stop());
  return { ...furniture, world: await world.start() };
}
