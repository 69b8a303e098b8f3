import { useState } from 'preact/hooks';
import { t } from '../lib/language.js';
import type { View } from '../ui/types.js';
import { MapView } from './map.js';
import { LocateButton } from './place-fields.js';
import { type Area, boundsOf, dotAt, type Place, shapeOf } from './shapes.js';

/** The reader's position is only drawn, never sent. */
export function AreaMap({ area }: { area: Area | null }): View {
  const [here, setHere] = useState<Place | undefined>(undefined);
  if (!area) return null;
  return (
    <MapView
      label={t('Map of the area')}
      data={[area, here]}
      bounds={boundsOf([area, here])}
      draw={() => [shapeOf(area), ...(here ? [dotAt(here)] : [])]}
    >
      <LocateButton label={t('Show where I am')} onFound={setHere} />
    </MapView>
  );
}
