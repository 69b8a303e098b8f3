import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { SETTING_NAMES } from '../../src/config.js';
import { EVENT_TYPES } from '../../src/platform/events/catalogue.js';

const read = (page: string) => readFileSync(page, 'utf8');
const pages = readdirSync('docs', { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

const anchorsOf = (page: string) =>
  [...read(page).matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, '')
      .replaceAll(' ', '-'),
  );

test.each(['README.md', 'CHANGELOG.md', 'CONTRIBUTING.md', ...pages])(
  'each link in %s leads somewhere',
  (page) => {
    const broken = [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(
      ([, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page;
        return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
      },
    );
    expect(broken.map(([link]) => link)).toEqual([]);
  },
);

test('the README lists every page', () => {
  expect(pages.filter((page) => !read('README.md').includes(`(${page})`))).toEqual([]);
});

test('every setting is documented', () => {
  const text = read('docs/settings.md');
  expect(SETTING_NAMES.filter((name) => !text.includes(`\`${name}\``))).toEqual([]);
});

test("the table of events' types is the catalogue", () => {
  const section = read('docs/events.md').split('## Types')[1].split('\n## ')[0];
  const namesIn = (cell: string) => [...cell.matchAll(/`(\w+)`/g)].map(([, name]) => name);
  const listed = [...section.matchAll(/^\| (`.+?) \| (.+) \|$/gm)].flatMap(([, subjects, verbs]) =>
    namesIn(subjects).flatMap((subject) => namesIn(verbs).map((verb) => `${subject}.${verb}`)),
  );
  expect(listed.sort()).toEqual([...EVENT_TYPES].sort());
});
