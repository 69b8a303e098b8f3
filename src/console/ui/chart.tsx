import type { PlotOptions } from '@observablehq/plot';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { isolated } from '../../languages/direction.js';
import { useLoad } from '../lib/load.js';
import { Await } from './await.js';
import type * as Marks from './plot.js';
import type { View } from './types.js';

export const INK = '#0c7268';
export const ACCENT = '#c2570c';
export const FAINT = '#7b8b89';

interface ChartProps {
  /** What the chart shows, for whoever cannot see it. */
  label: string;
  options: (Plot: typeof Marks) => PlotOptions;
  /** The chart is drawn again when this changes. */
  data: unknown;
  height?: number;
}

function Drawing({
  Plot,
  label,
  options,
  data,
  height = 280,
}: ChartProps & { Plot: typeof Marks }): View {
  const box = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(entry.contentRect.width));
    observer.observe(box.current!);
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(() => {
    if (width === 0) return;
    const svg = Plot.plot({
      width,
      height: Math.min(height, width),
      marginLeft: 52,
      marginTop: 30,
      marginBottom: 42,
      ...options(Plot),
    });
    // The content security policy forbids Plot's own style sheet; figures.css stands in for it.
    svg.querySelector('style')?.remove();
    for (const group of svg.querySelectorAll('[aria-label]')) group.removeAttribute('aria-label');
    // A chart runs from the left, which would jumble a label such as an Arabic date.
    for (const text of svg.querySelectorAll('text, tspan'))
      if (text.childElementCount === 0) text.textContent = isolated(text.textContent, 'ltr');
    box.current!.replaceChildren(svg);
  }, [width, JSON.stringify(data)]);
  return <div ref={box} class="chart" dir="ltr" role="img" aria-label={label} />;
}

export function Chart(props: ChartProps): View {
  const library = useLoad(() => import('./plot.js'), [], { live: false });
  return <Await of={library}>{(Plot) => <Drawing {...props} Plot={Plot} />}</Await>;
}
