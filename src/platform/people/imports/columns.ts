// Which column of a list holds what. Usual headings settle most lists, and the caller the rest.
import { Problem } from '../../../core/errors.js';
import { type HeadedTable, headingKeyOf } from '../../../formats/index.js';
import { listed, quoted } from '../../../formats/problems.js';

const HEADINGS = {
  name: ['name', 'full name', 'display name', 'resident', 'worker', 'nom', 'nombre', 'naam'],
  firstName: ['first name', 'given name', 'forename', 'vorname', 'prénom', 'voornaam'],
  lastName: [
    ...['last name', 'family name', 'surname', 'nachname', 'familienname', 'nom de famille'],
    ...['apellidos', 'apellido', 'achternaam'],
  ],
  email: [
    ...['email', 'email address', 'mail', 'email adresse', 'adresse email', 'courriel', 'correo'],
    ...['correo electrónico', 'emailadres', 'email 1 value'],
  ],
  externalId: [
    'external id',
    'your reference',
    'reference',
    'ref',
    'resident id',
    'resident number',
  ],
  language: ['language', 'preferred language', 'locale', 'sprache', 'langue', 'idioma', 'taal'],
};

export type Field = keyof typeof HEADINGS;
export const FIELDS = Object.keys(HEADINGS) as [Field, ...Field[]];
export const USUAL_HEADINGS = Object.values(HEADINGS).flat();

/** The headings that the caller gave. An empty one says that the list has no such column. */
export type GivenColumns = Partial<Record<Field, string>>;
/** Each field's column, counted from 0. */
export type Places = Partial<Record<Field, number>>;

/** A form may have an empty column of its own, with the same heading as the one that people filled. */
function usableCount({ rows }: HeadedTable, place: number, field?: Field): number {
  const isUsable = (cell = ''): boolean => (field === 'email' ? cell.includes('@') : cell !== '');
  return rows.filter(({ cells }) => isUsable(cells[place])).length;
}

function needed(field: Field, detail: string, candidates: string[]): Problem {
  const parameter = `${field}Column`;
  return new Problem(
    'unreadable_file',
    `${detail} Set ${parameter} to one of ${listed(candidates)}.`,
    {
      parameter,
      candidates,
    },
  );
}

/** The columns that hold something, and that no field was taken from. */
export function unusedHeadings(table: HeadedTable, places: Places): string[] {
  const used = Object.values(places);
  return table.headings.filter(
    (_, place) => !used.includes(place) && usableCount(table, place) > 0,
  );
}

function givenPlace({ headings }: HeadedTable, field: Field, heading: string): number {
  const place = headings.includes(heading)
    ? headings.indexOf(heading)
    : headings.map(headingKeyOf).indexOf(headingKeyOf(heading));
  if (place < 0) throw needed(field, `The file has no column ${quoted(heading)}.`, headings);
  return place;
}

function usualPlace(table: HeadedTable, field: Field, taken: number[]): number | undefined {
  const keys = table.headings.map((heading) => headingKeyOf(heading.replace(/ \(\d+\)$/, '')));
  const places = HEADINGS[field]
    .map(headingKeyOf)
    .flatMap((wanted) => keys.flatMap((key, place) => (key === wanted ? [place] : [])))
    .filter((place) => !taken.includes(place));
  const counts = places.map((place) => usableCount(table, place, field));
  return places[counts.indexOf(Math.max(...counts))];
}

/** Asks where a wrong guess would lose people's names or addresses. */
export function placeFields(table: HeadedTable, asked: GivenColumns): Places {
  // A column that is named as the name is the whole name, unless its parts are named too.
  const given: GivenColumns = { ...(asked.name && { firstName: '', lastName: '' }), ...asked };
  const places: Places = {};
  for (const field of FIELDS)
    if (given[field]) places[field] = givenPlace(table, field, given[field]);
  for (const field of FIELDS.filter((one) => given[one] === undefined))
    places[field] = usualPlace(table, field, Object.values(places));

  const lacks = (...fields: Field[]): boolean => fields.every((one) => places[one] === undefined);
  const unused = unusedHeadings(table, places);
  if (lacks('email', 'externalId')) {
    if (unused.length === 0)
      throw new Problem('unreadable_file', 'The file needs a column of addresses or references.');
    throw given.email === undefined
      ? needed('email', 'No column is headed as e-mail addresses.', unused)
      : needed('externalId', 'A list with no addresses needs your references.', unused);
  }
  if (lacks('email') && given.email === undefined) {
    const addresses = unused.find(
      (heading) =>
        usableCount(table, table.headings.indexOf(heading), 'email') > table.rows.length / 2,
    );
    if (addresses)
      throw needed('email', `The column ${quoted(addresses)} may hold their addresses.`, unused);
  }
  if (lacks('name', 'firstName', 'lastName') && given.name === undefined && unused.length > 0)
    throw needed('name', 'No column is headed as names.', unused);
  return places;
}
