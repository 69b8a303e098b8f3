import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { timezoneField } from '../../src/core/fields.js';
import { cachedByText } from '../../src/core/text-cache.js';
import { holdsSensor } from '../../src/formats/push/fields.js';
import { readPush } from '../../src/formats/push/messages.js';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

function megabytesKeptBy(work: () => void) {
  collectGarbage();
  const before = process.memoryUsage().heapUsed;
  work();
  // An object's keys outlive it by a few collections, in the shapes that the engine made for it.
  for (let count = 0; count < 5; count++) collectGarbage();
  return (process.memoryUsage().heapUsed - before) / 2 ** 20;
}

test('pushes with long new names leave none of their text in memory', () => {
  const kept = megabytesKeptBy(() => {
    for (let count = 0; count < 200; count++) {
      const { fields } = readPush(JSON.parse(`{"${count}${'x'.repeat(250_000)}": 1}`));
      for (const name of fields.keys()) holdsSensor(name, 'pm25');
    }
  });
  // The names are 48 MB.
  expect(kept).toBeLessThan(10);
});

test('a cache of texts forgets by their size, and not by their count', () => {
  let calls = 0;
  const lengthOf = cachedByText((text) => (calls++, text.length));
  const callsFor = (length: number) => {
    const texts = Array.from({ length: 100 }, (_, index) => `${index}`.padEnd(length, 'x'));
    calls = 0;
    for (const text of [...texts, ...texts]) expect(lengthOf(text)).toBe(length);
    return calls;
  };
  expect([callsFor(10), callsFor(100_000)]).toEqual([100, 200]);
});

test("a zone's name has few spellings, since Luxon keeps each for ever", () => {
  const names = ['eUrOpE/pArIs', 'europe/paris', 'Europe/Paris', 'Asia/Kolkata', 'Etc/GMT+5'];
  expect(names.map((name) => timezoneField.parse(name))).toEqual([
    ...Array(3).fill('Europe/Paris'),
    ...names.slice(3),
  ]);
});
