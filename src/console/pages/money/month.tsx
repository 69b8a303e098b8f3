import { locale, t } from '../../lib/language.js';
import { useChoice } from '../../lib/router.js';
import { type Choice, Filter } from '../../ui/fields.js';
import type { View } from '../../ui/types.js';

const LISTED_MONTHS = 24;

/** The latest months, as spans in the reader's own time zone. */
function recentMonths(): Map<string, { text: string; since: string; until: string }> {
  const today = new Date();
  const startOf = (monthsAgo: number): Date =>
    new Date(today.getFullYear(), today.getMonth() - monthsAgo);
  return new Map(
    Array.from({ length: LISTED_MONTHS }, (_, monthsAgo) => {
      const start = startOf(monthsAgo);
      const text = start.toLocaleDateString(locale(), { month: 'long', year: 'numeric' });
      return [
        `${start.getFullYear()}-${start.getMonth() + 1}`,
        { text, since: start.toISOString(), until: startOf(monthsAgo - 1).toISOString() },
      ];
    }),
  );
}

export function useMonth(): { span: { since?: string; until?: string }; filter: View } {
  const months = recentMonths();
  const state = useChoice('month', [...months.keys()]);
  const { since, until } = months.get(state[0] ?? '') ?? {};
  const choices = [...months].map(([key, { text }]): Choice => [key, text]);
  return {
    span: { since, until },
    filter: <Filter label={t('Month')} choices={[['', t('All time')], ...choices]} state={state} />,
  };
}
