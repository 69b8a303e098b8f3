// The fields and facts that a round has in common with whatever opens rounds.
import type { Schemas } from '../../../client/index.js';
import { duration, HOUR_SECONDS, number, percent, rate } from '../../lib/format.js';
import type { Values } from '../../lib/values.js';
import { MECHANISMS } from '../../lib/words.js';
import { MoneyField, NumberField, SelectField } from '../../ui/fields.js';
import type { Content, View } from '../../ui/types.js';
import { type Rule, type RuleName, RULES } from './rules.js';

type Round = Schemas['Round'];
type Settings = Pick<Round['settings'], 'mechanism' | 'solver' | 'xi' | 'delta'>;
type Terms = Pick<Round, RuleName> & { settings: Settings };

interface Unit {
  read: (values: Values, name: string) => number | null;
  field: (
    common: { name: string; label: string; hint?: string; required: boolean },
    value: number | null,
  ) => View;
  text: (value: number) => string;
}

const timeIn = (unit: string, seconds: number): Unit => ({
  read: (values, name) => values.scaled(name, seconds),
  field: (common, value) => (
    <NumberField {...common} unit={unit} min={0} initial={value && value / seconds} />
  ),
  text: duration,
});

const UNITS: Record<Rule['unit'], Unit> = {
  hours: timeIn('hours', HOUR_SECONDS),
  minutes: timeIn('minutes', 60),
  percent: {
    read(values, name) {
      const percentage = values.number(name);
      return percentage && percentage / 100;
    },
    field: (common, share) => (
      <NumberField
        {...common}
        unit="%"
        min={0}
        max={100}
        initial={share && Number((share * 100).toPrecision(12))}
      />
    ),
    text: percent,
  },
  count: {
    read: (values, name) => values.number(name),
    field: (common, count) => <NumberField {...common} min={1} initial={count} />,
    text: number,
  },
  hourlyMoney: {
    read: (values, name) => values.cents(name),
    field: (common, cents) => <MoneyField {...common} hourly cents={cents} />,
    text: rate,
  },
};

const RULE_LIST = Object.entries(RULES) as [RuleName, Rule][];
const DEFAULT_SETTINGS: Settings = { mechanism: 'faim', solver: 'stable', xi: 1 };

export function readTerms(values: Values): Terms {
  const rules = RULE_LIST.map(([name, { unit }]) => [name, UNITS[unit].read(values, name)]);
  return {
    ...(Object.fromEntries(rules) as Pick<Round, RuleName>),
    settings: {
      mechanism: values.text('mechanism') as Settings['mechanism'],
      solver: values.text('solver') as Settings['solver'],
      xi: values.number('xi')!,
      delta: values.number('delta') ?? undefined,
    },
  };
}

/** Leaves out the rules that are not set. */
export function ruleFacts(terms: Terms): Record<string, Content> {
  return Object.fromEntries(
    RULE_LIST.map(([name, { label, shortLabel = label, unit }]) => [
      shortLabel,
      terms[name] === null ? null : UNITS[unit].text(terms[name]),
    ]),
  );
}

export function TermFields({ terms }: { terms?: Terms }): View {
  const settings = terms?.settings ?? DEFAULT_SETTINGS;
  const fieldOf = ([name, { label, hint, unit, initial }]: [RuleName, Rule]): View =>
    UNITS[unit].field(
      { name, label, hint, required: initial !== null },
      terms ? terms[name] : initial,
    );
  return (
    <>
      <SelectField
        name="mechanism"
        label="Mechanism"
        initial={settings.mechanism}
        choices={Object.entries(MECHANISMS).map(([name, aim]) => [name, `${name}: ${aim}`])}
      />
      <details>
        <summary>Sharing the work</summary>
        <div class="row">{RULE_LIST.filter(([, rule]) => rule.isSharing).map(fieldOf)}</div>
      </details>
      <details>
        <summary>More terms</summary>
        <div class="row">
          {RULE_LIST.filter(([, rule]) => !rule.isSharing).map(fieldOf)}
          <NumberField
            name="xi"
            label="Fairness threshold"
            hint="The most that relative losses may add up to."
            required
            min={0}
            initial={settings.xi}
          />
          <NumberField
            name="delta"
            label="Pinned delta"
            hint="Left empty, the mechanism chooses it."
            min={0}
            max={1}
            initial={settings.delta}
          />
          <SelectField
            name="solver"
            label="Solver"
            initial={settings.solver}
            choices={[
              ['stable', 'stable'],
              ['paper', 'paper'],
            ]}
          />
        </div>
      </details>
    </>
  );
}
