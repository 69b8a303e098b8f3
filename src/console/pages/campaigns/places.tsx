// A campaign's places: drawn one by one on the map, or taken from a file.
import { useContext, useState } from 'preact/hooks';
import { counted } from '../../lib/format.js';
import { FieldError } from '../../lib/values.js';
import { AreaEditor } from '../../map/area-editor.js';
import { PlacesMap } from '../../map/places-map.js';
import type { Area } from '../../map/shapes.js';
import { FieldErrors } from '../../ui/form.js';
import type { View } from '../../ui/types.js';
import { FilePlaces } from './file-places.js';

/** The area is null for anywhere, and undefined while it is being drawn. */
export interface DraftPlace {
  key: number;
  id?: string;
  name: string;
  area: Area | null | undefined;
  atOnce: number;
}

export function readPlaces(places: DraftPlace[]): Omit<DraftPlace, 'key'>[] {
  if (places.length === 0) throw new FieldError('places', 'Add at least one place.');
  const names = new Set<string>();
  return places.map(({ id, name: typed, area, atOnce }) => {
    const name = typed.trim();
    if (area === undefined) throw new FieldError('places', `Mark ${name} on the map.`);
    if (names.has(name)) throw new FieldError('places', `Two places are called ${name}.`);
    names.add(name);
    return { id, name, area, atOnce };
  });
}

const nextKey = (places: DraftPlace[]): number => (places.at(-1)?.key ?? 0) + 1;

/** A place that is there already keeps its history, and takes the file's outline. */
function withFound(places: DraftPlace[], found: { name: string; area: Area }[]): DraftPlace[] {
  const all = [...places];
  for (const { name, area } of found) {
    const [index, key] = [all.findIndex((place) => name && place.name === name), nextKey(all)];
    if (index >= 0) all[index] = { ...all[index], area };
    else all.push({ key, name: name || `Place ${key}`, area, atOnce: 1 });
  }
  return all;
}

interface RowProps {
  place: DraftPlace;
  number: number;
  change: (part: Partial<DraftPlace>) => void;
  draw: () => void;
  remove: () => void;
}

function PlaceRow({ place, number, change, draw, remove }: RowProps): View {
  return (
    <div class="place-row" role="group" aria-label={`Place ${number}`}>
      <input
        aria-label="The place's name"
        placeholder="Name"
        required
        maxLength={200}
        value={place.name}
        onInput={({ currentTarget }) => change({ name: currentTarget.value })}
      />
      <label>
        <input
          type="number"
          required
          min={1}
          defaultValue={place.atOnce}
          onInput={({ currentTarget }) => change({ atOnce: Number(currentTarget.value) || 1 })}
        />
        at a time
      </label>
      <button type="button" onClick={draw}>
        Redraw
      </button>
      <button type="button" onClick={remove}>
        Remove
      </button>
    </div>
  );
}

export function PlacesField({
  places,
  onChange,
}: {
  places: DraftPlace[];
  onChange: (update: (last: DraftPlace[]) => DraftPlace[]) => void;
}): View {
  const [drawn, setDrawn] = useState<DraftPlace | undefined>(undefined);
  const error = useContext(FieldErrors).places;
  const change = (key: number, part: Partial<DraftPlace>): void =>
    onChange((last) => last.map((place) => (place.key === key ? { ...place, ...part } : place)));
  const shown = places.find(({ key }) => key === drawn?.key);

  function add(): void {
    const key = nextKey(places);
    const place = { key, name: `Place ${key}`, area: undefined, atOnce: 1 };
    onChange((last) => [...last, place]);
    setDrawn(place);
  }

  return (
    <fieldset name="places" aria-label="Places" tabIndex={-1} aria-invalid={Boolean(error)}>
      {error && <p class="error">{error}</p>}
      {places.length > 0 && (
        <>
          <p class="muted">
            {counted(places.length, 'place')}, each with how many should measure there at a time.
          </p>
          <div class="place-rows">
            {places.map((place, index) => (
              <PlaceRow
                key={place.key}
                place={place}
                number={index + 1}
                change={(part) => change(place.key, part)}
                draw={() => setDrawn(place)}
                remove={() => onChange((last) => last.filter(({ key }) => key !== place.key))}
              />
            ))}
          </div>
        </>
      )}
      {drawn && shown ? (
        <div key={drawn.key} class="stack">
          <h3>Where is {shown.name}?</h3>
          <AreaEditor
            initial={drawn.area}
            context={places.flatMap(({ key, area }) => (key !== drawn.key && area) || [])}
            onChange={(area) => change(drawn.key, { area })}
          />
        </div>
      ) : (
        <PlacesMap places={places} />
      )}
      <div class="actions">
        {shown && (
          <button type="button" onClick={() => setDrawn(undefined)}>
            Done with this place
          </button>
        )}
        <button type="button" onClick={add}>
          {places.length > 0 ? 'Draw another place' : 'Draw a place on the map'}
        </button>
      </div>
      {!shown && <FilePlaces onFound={(found) => onChange((last) => withFound(last, found))} />}
    </fieldset>
  );
}
