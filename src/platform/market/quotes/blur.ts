// A requester may ask for quotes over any area, as often as she likes. If they went by exact
// positions, the edge between "nobody" and "somebody" would lead her to a worker's door.
import { cellToLatLng, latLngToCell } from 'h3-js';
import type { MarketOffer } from '../allocation/store.js';

const RESOLUTION = 9;
/** No point of such a cell is further from its centre. */
const CELL_RADIUS_METERS = 230;

/** The offer as if it came from the middle of its cell. A fixed device may be anywhere in that. */
export function blurred(offer: MarketOffer): MarketOffer {
  const isFixed = offer.deviceLat !== null;
  const [exactLat, exactLon] = isFixed
    ? [offer.deviceLat, offer.deviceLon]
    : [offer.lat, offer.lon];
  if (exactLat === null || exactLon === null) return offer;
  const [lat, lon] = cellToLatLng(latLngToCell(exactLat, exactLon, RESOLUTION));
  const rangeMeters = isFixed ? CELL_RADIUS_METERS : offer.rangeMeters;
  return { ...offer, lat, lon, rangeMeters, deviceLat: null, deviceLon: null };
}
