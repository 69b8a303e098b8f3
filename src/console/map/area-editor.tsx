// Draws a task's area: by pointer, by keyboard, or from a file.
import type * as L from 'leaflet';
import { useContext, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { counted } from '../lib/format.js';
import { NumberField } from '../ui/fields.js';
import { FieldErrors } from '../ui/form.js';
import type { View } from '../ui/types.js';
import {
  type Drawing,
  drawingOf,
  MAX_WIDTH_METERS,
  MODES,
  needsWidth,
  useArea,
} from './drawing.js';
import { MapView } from './map.js';
import { PlaceChooser } from './place-chooser.js';
import { LocateButton, PlaceFields, readPlace, typedPlace } from './place-fields.js';
import {
  type Area,
  boundsOf,
  dotAt,
  IDLE_COLOUR,
  type Place,
  placeOf,
  shapeOf,
  teamColour,
} from './shapes.js';

interface EditorProps {
  initial: Area | null | undefined;
  /** Other tasks' areas, which show where the campaign is. */
  context: Area[];
  /** Null is anywhere, and undefined an area that is not finished. */
  onChange: (area: Area | null | undefined) => void;
}

function hintFor({ mode, corners, file, saved }: Drawing): string {
  if (mode === 'circle') return 'Click the centre of the circle.';
  if (mode === 'street')
    return `Click each end and bend of the street in turn: ${counted(corners.length, 'point')} so far.`;
  if (corners.length === 0 && (file ?? saved)) return 'Click three corners to draw a new outline.';
  return `Click each corner in turn: ${counted(corners.length, 'corner')} so far.`;
}

export function AreaEditor({ initial, context, onChange }: EditorProps): View {
  const [drawing, setDrawing] = useState(drawingOf(initial));
  const change = (part: Partial<Drawing>): void => setDrawing((last) => ({ ...last, ...part }));
  const { mode, centre, corners, file, radiusMeters } = drawing;
  const { area, error } = useArea(drawing);
  const [focus, setFocus] = useState<Area | Place | null | undefined>(initial);
  // A field keeps its own text, so going back to the saved area makes it anew.
  const [resetCount, setResetCount] = useState(0);
  const middle = useRef<Place>({ lat: 0, lon: 0 });
  const choices = useRef<HTMLDivElement>(null);
  const problem =
    useContext(FieldErrors).area ??
    (error ? 'The street could not be drawn. Check your connection, and reload the page.' : '');
  const areaText = JSON.stringify(area);
  const place = readPlace(centre);

  useLayoutEffect(() => {
    onChange(area);
    if (area && file && corners.length === 0) setFocus(area);
    // A click on the map is input too, so that the form drops what it said of the last area.
    choices.current!.querySelector('input')!.dispatchEvent(new Event('input', { bubbles: true }));
  }, [areaText]);

  function mark(at: Place): void {
    change(mode === 'circle' ? { centre: typedPlace(at) } : { corners: [...corners, at] });
  }

  const sizeField = (name: 'radiusMeters' | 'widthMeters', label: string, max?: number): View => (
    <NumberField
      key={`${name} ${resetCount}`}
      {...{ name, label, max }}
      unit="m"
      required
      min={1}
      initial={drawing[name]}
      input={{
        onInput: (event: Event) =>
          change({ [name]: Number((event.target as HTMLInputElement).value) }),
      }}
    />
  );

  const draw = (): L.Layer[] => [
    ...context.map((other) =>
      shapeOf(other, IDLE_COLOUR, { interactive: false, weight: 1, fillOpacity: 0.07 }),
    ),
    ...(area ? [shapeOf(area, teamColour(0), { interactive: false })] : []),
    ...(mode !== 'circle' ? corners : place ? [place] : []).map((at) =>
      dotAt(at, { interactive: false, radius: 5 }),
    ),
  ];

  return (
    <>
      <div ref={choices} class="actions choices" role="radiogroup" aria-label="Shape">
        {Object.entries(MODES).map(([value, text]) => (
          <label key={value} class="check">
            <input
              type="radio"
              name="area"
              checked={mode === value}
              onClick={() => change({ mode: value as Drawing['mode'] })}
            />
            {text}
          </label>
        ))}
      </div>
      {mode === 'anywhere' ? (
        <p class="muted">Readings count wherever they are taken, and need no position.</p>
      ) : (
        <>
          <MapView
            label="Map for drawing the area"
            data={[area, mode, corners, place, context.length]}
            bounds={boundsOf(focus ? [focus] : context)}
            draw={draw}
            onClick={(at) => mark(placeOf(at))}
            onMove={(map) => (middle.current = placeOf(map.getCenter().wrap()))}
          >
            {hintFor(drawing)}
            {context.length > 0 && ' The others are grey.'}
          </MapView>
          <div class="actions">
            <LocateButton
              onFound={(at) => {
                setFocus(at);
                if (mode === 'circle') mark(at);
              }}
            />
            <button type="button" onClick={() => mark(middle.current)}>
              Mark the map's middle
            </button>
            {mode !== 'circle' && corners.length > 0 && (
              <button type="button" onClick={() => change({ corners: corners.slice(0, -1) })}>
                Undo a {mode === 'street' ? 'point' : 'corner'}
              </button>
            )}
            {initial && areaText !== JSON.stringify(initial) && (
              <button
                type="button"
                onClick={() => {
                  setDrawing(drawingOf(initial));
                  setFocus(initial);
                  setResetCount(resetCount + 1);
                }}
              >
                Back to the saved area
              </button>
            )}
          </div>
        </>
      )}
      {mode === 'circle' && (
        <div class="row tight">
          <PlaceFields
            required
            typed={centre}
            onChange={(typed) => {
              change({ centre: typed });
              const at = readPlace(typed);
              if (at) setFocus({ ...at, radiusMeters });
            }}
          />
          {sizeField('radiusMeters', 'Radius')}
        </div>
      )}
      {needsWidth(drawing) && sizeField('widthMeters', "The street's width", MAX_WIDTH_METERS)}
      {(mode === 'street' || mode === 'outline') && (
        <PlaceChooser
          choice={file}
          version={`${mode} ${corners.length} ${areaText}`}
          onChange={(choice) =>
            change(choice ? { file: choice, corners: [] } : { file: undefined })
          }
        />
      )}
      {problem && (
        <p class="error" role="alert">
          {problem}
        </p>
      )}
    </>
  );
}
