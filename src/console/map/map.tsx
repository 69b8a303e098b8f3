import * as L from 'leaflet';
import 'leaflet/dist/leaflet.css';
import { render } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { t } from '../lib/language.js';
import { useLoad } from '../lib/load.js';
import type { Content, View } from '../ui/types.js';
import { findCampaign, showCountries, showTiles } from './backdrop.js';
import { Credit, useTileUrl } from './streets.js';

const PRINT_EVENTS = ['beforeprint', 'afterprint'];
const MAX_FIT_ZOOM = 16;

interface MapProps {
  label: string;
  /** The shapes, which are made again when `data` changes. */
  draw: () => L.Layer[];
  data: unknown;
  /** What to bring into view. The view moves only when this changes. */
  bounds: L.LatLngBounds | undefined;
  /** For thousands of shapes. */
  canvas?: boolean;
  onClick?: (place: L.LatLng) => void;
  onMove?: (map: L.Map) => void;
  /** The legend. */
  children?: Content;
}

/** Leaflet takes a string as HTML, so whatever it shows is handed over as an element. */
export function elementOf(content: Content): HTMLElement {
  const element = document.createElement('div');
  render(content, element);
  return element;
}

export function MapView(props: MapProps): View {
  const { label, draw, data, bounds, children } = props;
  const campaign = useLoad(async () => (bounds ? undefined : findCampaign()), [], {
    live: false,
  }).data;
  const box = useRef<HTMLDivElement>(null);
  const map = useRef<L.Map>(null);
  const latest = useRef(props);
  latest.current = { ...props, bounds: bounds ?? campaign };
  const isTouched = useRef(false);

  function fit(): void {
    const wanted = latest.current.bounds;
    if (wanted)
      map.current!.fitBounds(wanted, { padding: [24, 24], maxZoom: MAX_FIT_ZOOM, animate: false });
  }

  useLayoutEffect(() => {
    // Leaflet ends a zoom or a resize on a timer, which fails if the page has been left by then.
    const options = {
      attributionControl: false,
      zoomControl: false,
      maxZoom: 19,
      zoomSnap: 0.25,
      zoomAnimation: false,
      trackResize: false,
    };
    const made = (map.current = L.map(box.current!, {
      ...options,
      scrollWheelZoom: false,
      preferCanvas: props.canvas,
    }));
    made.setView([25, 0], 1);
    L.control.zoom({ zoomInTitle: t('Zoom in'), zoomOutTitle: t('Zoom out') }).addTo(made);
    L.control.scale({ imperial: false }).addTo(made);
    made.on('click', (event) => latest.current.onClick?.(event.latlng.wrap()));
    made.on('moveend', () => latest.current.onMove?.(made));
    // The wheel scrolls the page until the map is chosen.
    made.on('focus', () => made.scrollWheelZoom.enable());
    made.on('blur', () => made.scrollWheelZoom.disable());
    // The box may grow with the card beside it. A view that the user chose stays.
    const followBox = (): void => {
      made.invalidateSize({ animate: false });
      if (!isTouched.current) fit();
    };
    const observer = new ResizeObserver(followBox);
    observer.observe(box.current!);
    // No observer runs while a page is laid out for paper, so the map takes that size beforehand.
    const onPrint = ({ type }: Event): void => {
      box.current!.classList.toggle('on-paper', type === 'beforeprint');
      followBox();
    };
    for (const type of PRINT_EVENTS) addEventListener(type, onPrint);
    return () => {
      for (const type of PRINT_EVENTS) removeEventListener(type, onPrint);
      observer.disconnect();
      made.remove();
      map.current = null;
    };
  }, []);

  useLayoutEffect(fit, [bounds?.toBBoxString()]);
  useLayoutEffect(() => void (isTouched.current || fit()), [campaign]);

  // After the first fit, so that no tiles are fetched for a view that nobody sees.
  const tileUrl = useTileUrl();
  useLayoutEffect(
    () => (tileUrl ? showTiles(map.current!, tileUrl) : showCountries(map.current!)),
    [tileUrl],
  );

  const content = useMemo(() => JSON.stringify(data), [data]);
  useLayoutEffect(() => {
    const shapes = L.layerGroup(draw()).addTo(map.current!);
    return () => void shapes.remove();
  }, [content]);

  return (
    <div class="map-frame">
      <div
        ref={box}
        class="map"
        dir="ltr"
        role="group"
        aria-label={label}
        onFocusIn={() => (isTouched.current = true)}
      />
      <div class="legend">
        <Credit />
        {children}
      </div>
    </div>
  );
}

export function Swatch({ colour, hollow }: { colour: string; hollow?: boolean }): View {
  return (
    <span class="swatch" style={{ borderColor: colour, background: hollow ? '#fff' : colour }} />
  );
}
