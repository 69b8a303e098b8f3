// Many places at once, from one file.
import { useState } from 'preact/hooks';
import { counted } from '../../lib/format.js';
import { FIRST_WIDTH_METERS, MAX_WIDTH_METERS } from '../../map/drawing.js';
import { type PlaceChoice, PlaceChooser } from '../../map/place-chooser.js';
import { areaOfPlaces, hasOpenLine } from '../../map/places.js';
import type { Area } from '../../map/shapes.js';
import { NumberField } from '../../ui/fields.js';
import type { View } from '../../ui/types.js';

const MAX_PLACES = 500;

export function FilePlaces({
  onFound,
}: {
  onFound: (places: { name: string; area: Area }[]) => void;
}): View {
  const [choice, setChoice] = useState<PlaceChoice | undefined>(undefined);
  const [widthMeters, setWidthMeters] = useState(FIRST_WIDTH_METERS);
  const [problem, setProblem] = useState('');
  const chosen = choice?.chosen ?? [];

  function choose(next: PlaceChoice | undefined): void {
    const isNewFile = next && next.places !== choice?.places;
    setChoice(
      isNewFile && next.places.length <= MAX_PLACES ? { ...next, chosen: next.places } : next,
    );
    setProblem('');
  }

  async function add(): Promise<void> {
    if (chosen.length > MAX_PLACES) return setProblem(`Choose at most ${MAX_PLACES} places.`);
    if (!(widthMeters >= 1 && widthMeters <= MAX_WIDTH_METERS))
      return setProblem(`A street is 1 to ${MAX_WIDTH_METERS} m wide.`);
    const found = chosen.map(async (place) => ({
      name: place.name,
      area: await areaOfPlaces([place], widthMeters),
    }));
    onFound(await Promise.all(found));
    choose(undefined);
  }

  return (
    <>
      <PlaceChooser
        label="Or take many places from a KML or GeoJSON file"
        choice={choice}
        onChange={choose}
      />
      {chosen.some(hasOpenLine) && (
        <NumberField
          name="streetWidth"
          label="The streets' width"
          unit="m"
          hint="From house to house, with room for a phone's error."
          required
          initial={widthMeters}
          input={{
            onInput: (event: Event) =>
              setWidthMeters(Number((event.target as HTMLInputElement).value)),
          }}
        />
      )}
      {problem && (
        <p class="error" role="alert">
          {problem}
        </p>
      )}
      {chosen.length > 0 && (
        <div class="actions">
          <input type="hidden" name="unaddedPlaces" />
          <button
            type="button"
            class="primary"
            onClick={() =>
              void add().catch(() =>
                setProblem('The streets could not be drawn. Check your connection.'),
              )
            }
          >
            Add {counted(chosen.length, 'place')}
          </button>
        </div>
      )}
    </>
  );
}
