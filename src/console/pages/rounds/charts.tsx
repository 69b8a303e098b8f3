import type { Schemas } from '../../../client/index.js';
import { inCurrency, money, number } from '../../lib/format.js';
import { deployment } from '../../lib/session.js';
import { Swatch } from '../../map/map.js';
import { ACCENT, Chart, FAINT, INK } from '../../ui/chart.js';
import { Empty } from '../../ui/page.js';
import type { View } from '../../ui/types.js';
import type { RoundSummary } from './verdicts.js';

/** Room for the axis's longest label, in pixels. */
const marginFor = (largest: number): number => 30 + 7 * number(largest, 0).length;

export function WelfareChart({ summary }: { summary: RoundSummary }): View {
  // The search starts below the reference.
  const reference = { delta: 1, welfare: summary.referenceWelfare, acceptable: true };
  const steps = [...summary.search.filter((step) => step.delta < 1), reference].sort(
    (a, b) => a.delta - b.delta,
  );
  if (summary.search.length < 2)
    return <Empty>No range of deltas was searched, so there is no curve to draw.</Empty>;
  const at = { x: 'delta', y: (step: { welfare: number }) => inCurrency(step.welfare) };
  const hasExtraHours = steps.some(
    (step) => step.delta === summary.delta && step.welfare < summary.welfare - 1,
  );
  const chosen = [{ delta: summary.delta, welfare: summary.welfare }];
  return (
    <div>
      <Chart
        label={`Welfare against delta. The chosen delta, ${number(summary.delta)}, gives ${money(summary.welfare)}.`}
        data={summary}
        options={(Plot) => ({
          marginLeft: marginFor(inCurrency(summary.welfare)),
          x: { label: 'Delta', inset: 12, ticks: 6 },
          y: {
            label: `Welfare (${deployment.currency})`,
            grid: true,
            nice: true,
            insetTop: 22,
            insetBottom: 6,
            ticks: 5,
          },
          marks: [
            Plot.line(steps, { ...at, stroke: INK, strokeWidth: 2 }),
            Plot.dot(
              steps.filter((step) => !step.acceptable),
              { ...at, stroke: FAINT, fill: '#fff', r: 2.5 },
            ),
            Plot.ruleX(chosen, { x: 'delta', stroke: ACCENT, strokeDasharray: '3 3' }),
            Plot.dot(chosen, { ...at, fill: ACCENT, stroke: '#fff', r: 7 }),
          ],
        })}
      />
      <div class="legend">
        <span>
          <Swatch colour={ACCENT} />
          Chosen: {number(summary.delta)}
          {hasExtraHours && ', with extra hours on top'}
        </span>
        {steps.some((step) => !step.acceptable) && (
          <span>
            <Swatch colour={FAINT} hollow />
            Ruled out by the mechanism
          </span>
        )}
      </div>
    </div>
  );
}

export function GainChart({ side, who }: { side: Schemas['Gains']['offers']; who: string }): View {
  if (side.parties.length === 0) return <Empty>None of the {who} gains anything either way.</Empty>;
  type Party = (typeof side.parties)[number];
  const gains = side.parties
    .flatMap((party) => [party.gainCents, party.referenceGainCents])
    .map(inCurrency);
  const domain = [Math.min(0, ...gains), Math.max(0, ...gains)];
  return (
    <Chart
      label={`The gains of ${who} against the reference: ${side.betterOffCount} are better off, and ${side.worseOffCount} worse off.`}
      data={side}
      options={(Plot) => ({
        x: { label: `Gain in the reference (${deployment.currency})`, domain, inset: 8, ticks: 6 },
        y: { label: `Gain here (${deployment.currency})`, domain, grid: true, inset: 8, ticks: 5 },
        marginLeft: marginFor(domain[1]),
        r: { range: [0, side.merged ? 9 : 5] },
        marks: [
          Plot.line(
            domain.map((gain) => [gain, gain]),
            { stroke: FAINT, strokeDasharray: '4 4', strokeWidth: 1 },
          ),
          Plot.dot(side.parties, {
            x: (party: Party) => inCurrency(party.referenceGainCents),
            y: (party: Party) => inCurrency(party.gainCents),
            r: 'count',
            fill: (party: Party) =>
              party.gainCents < party.referenceGainCents - 0.5 ? ACCENT : INK,
            fillOpacity: 0.75,
            title: (party: Party) =>
              `${money(party.gainCents)} against ${money(party.referenceGainCents)}`,
          }),
        ],
      })}
    />
  );
}
