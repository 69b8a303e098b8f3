import { useState } from 'preact/hooks';
import { t } from '../lib/language.js';
import { messageOf } from '../lib/words.js';
import { NumberField } from '../ui/fields.js';
import type { View } from '../ui/types.js';
import { locate, type Place } from './geometry.js';

/** A place as it is typed, which may be half done. */
export interface TypedPlace {
  lat: string;
  lon: string;
}

export function typedPlace(place?: Place | null): TypedPlace {
  return { lat: String(place?.lat ?? ''), lon: String(place?.lon ?? '') };
}

export function readPlace(typed: TypedPlace): Place | null {
  const [lat, lon] = [parseFloat(typed.lat), parseFloat(typed.lon)];
  return Math.abs(lat) <= 90 && Math.abs(lon) <= 180 ? { lat, lon } : null;
}

/** The keyboard's way to what a click on the map does. */
export function PlaceFields({
  typed,
  onChange,
  required,
}: {
  typed: TypedPlace;
  onChange: (typed: TypedPlace) => void;
  required?: boolean;
}): View {
  const field = (name: keyof TypedPlace, label: string, limit: number): View => (
    <NumberField
      {...{ name, label, min: -limit, max: limit }}
      required={required || Boolean(typed.lat || typed.lon)}
      input={{
        value: typed[name],
        onInput: (event: Event) =>
          onChange({ ...typed, [name]: (event.target as HTMLInputElement).value }),
      }}
    />
  );
  return (
    <>
      {field('lat', t('Latitude'), 90)}
      {field('lon', t('Longitude'), 180)}
    </>
  );
}

export function LocateButton({
  label = t('Use my position'),
  onFound,
}: {
  label?: string;
  onFound: (place: Place) => void;
}): View {
  const [problem, setProblem] = useState('');
  const find = (): void => {
    setProblem('');
    locate().then(onFound, (error) => setProblem(messageOf(error)));
  };
  return (
    <>
      <button type="button" onClick={find}>
        {label}
      </button>
      {problem && (
        <span class="error" role="alert">
          {problem}
        </span>
      )}
    </>
  );
}
