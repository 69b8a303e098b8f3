// A file of places, and the choice among them.
import { useEffect, useState } from 'preact/hooks';
import { counted } from '../lib/format.js';
import type { View } from '../ui/types.js';
import { PLACE_FILE_TYPES, readPlaceFile } from './place-file.js';
import type { NamedPlace } from './places.js';

const LISTED_PLACES = 100;
const SEARCHED_ABOVE = 10;

export interface PlaceChoice {
  fileName: string;
  places: NamedPlace[];
  chosen: NamedPlace[];
}

interface ChooserProps {
  choice: PlaceChoice | undefined;
  onChange: (choice: PlaceChoice | undefined) => void;
  /** A file's error goes away when this changes. */
  version?: unknown;
  label?: string;
}

function PlaceList({ choice, onChange }: ChooserProps & { choice: PlaceChoice }): View {
  const [search, setSearch] = useState('');
  const { places, chosen } = choice;
  const nameOf = (place: NamedPlace): string => place.name || `Shape ${places.indexOf(place) + 1}`;
  const found = places.filter(({ name }) =>
    name.toLowerCase().includes(search.trim().toLowerCase()),
  );
  const choose = (some: NamedPlace[], isChosen: boolean): void => {
    const [named, before] = [new Set(some), new Set(chosen)];
    onChange({
      ...choice,
      chosen: places.filter((one) => (named.has(one) ? isChosen : before.has(one))),
    });
  };
  return (
    <fieldset class="stack">
      <legend>
        {chosen.length} of {counted(places.length, 'place')} chosen
      </legend>
      <div class="actions">
        {places.length > SEARCHED_ABOVE && (
          <input
            type="search"
            aria-label="Find a place by name"
            placeholder="Find by name"
            onInput={(event) => setSearch(event.currentTarget.value)}
            // Enter would send the form that this is in.
            onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
          />
        )}
        <button type="button" onClick={() => choose(found, true)}>
          {search ? `Choose these ${found.length}` : 'Choose all'}
        </button>
        <button type="button" onClick={() => choose(places, false)}>
          Choose none
        </button>
      </div>
      <div class="place-list">
        {found.slice(0, LISTED_PLACES).map((place) => (
          <label key={places.indexOf(place)} class="check">
            <input
              type="checkbox"
              checked={chosen.includes(place)}
              onInput={(event) => choose([place], event.currentTarget.checked)}
            />
            {nameOf(place)}
          </label>
        ))}
      </div>
      {found.length > LISTED_PLACES && (
        <p class="muted">Search to find the other {found.length - LISTED_PLACES}.</p>
      )}
    </fieldset>
  );
}

export function PlaceChooser({
  choice,
  onChange,
  version,
  label = 'Or take it from a KML or GeoJSON file',
}: ChooserProps): View {
  const [problem, setProblem] = useState('');
  useEffect(() => setProblem(''), [version, choice]);

  async function load(input: HTMLInputElement): Promise<void> {
    const file = input.files?.[0];
    if (!file) return;
    try {
      const places = await readPlaceFile(file);
      const isChoice = places.length > 1 && places.some((place) => place.name);
      onChange({ fileName: file.name, places, chosen: isChoice ? [] : places });
    } catch (error) {
      setProblem((error as Error).message);
    }
    // So that the same file can be picked again, once it is mended.
    input.value = '';
  }

  return (
    <>
      <label class="field">
        {label}
        <input
          type="file"
          accept={PLACE_FILE_TYPES}
          onChange={(event) => void load(event.currentTarget)}
        />
      </label>
      {problem && (
        <p class="error" role="alert">
          {problem}
        </p>
      )}
      {choice && (
        <div class="actions">
          <span>From {choice.fileName}</span>
          <button type="button" onClick={() => onChange(undefined)}>
            Remove the file
          </button>
        </div>
      )}
      {choice && choice.places.length > 1 && (
        <PlaceList key={choice.fileName} choice={choice} onChange={onChange} />
      )}
    </>
  );
}
