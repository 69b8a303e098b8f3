// Where the phone is, as long as that is known well enough to go with a reading.
import { type Place, placeOf } from '../map/geometry.js';

const OLDEST_MS = 30_000;
const VAGUEST_METERS = 100;
// A phone that lies still may report nothing more, and a refused watch stays so. Both begin anew.
const ASK_AGAIN_MS = 10_000;

export interface Whereabouts {
  place?: Place;
  /** Why there is no place. */
  lack?: 'none' | 'old' | 'vague';
}

export function watchPosition(): { now(): Whereabouts; stop(): void } {
  // Its age counts from its arrival: a fix's own time is the satellites' on some phones.
  let last: { coords: GeolocationCoordinates; arrivedAtMs: number } | undefined;
  let isRefused = false;
  const begin = (): number =>
    navigator.geolocation.watchPosition(
      ({ coords }) => (last = { coords, arrivedAtMs: Date.now() }),
      (error) => (isRefused = error.code === error.PERMISSION_DENIED),
      { enableHighAccuracy: true, maximumAge: 0 },
    );
  const ageMs = (): number => Math.abs(Date.now() - (last?.arrivedAtMs ?? 0));
  let watch = begin();
  const timer = setInterval(() => {
    if (!isRefused && (!last || ageMs() < ASK_AGAIN_MS)) return;
    isRefused = false;
    navigator.geolocation.clearWatch(watch);
    watch = begin();
  }, ASK_AGAIN_MS);
  return {
    now() {
      if (!last) return { lack: 'none' };
      if (ageMs() > OLDEST_MS) return { lack: 'old' };
      const { latitude, longitude, accuracy } = last.coords;
      if (accuracy > VAGUEST_METERS) return { lack: 'vague' };
      return { place: placeOf({ lat: latitude, lng: longitude }) };
    },
    stop() {
      clearInterval(timer);
      navigator.geolocation.clearWatch(watch);
    },
  };
}
