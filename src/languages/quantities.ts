// Amounts with their units, as a locale writes them. Pure.

export function moneyIn(
  locale: string,
  { currency, currencyDigits }: { currency: string; currencyDigits: number },
): (cents: number) => string {
  const digits = { minimumFractionDigits: currencyDigits, maximumFractionDigits: currencyDigits };
  const format = new Intl.NumberFormat(locale, { style: 'currency', currency, ...digits });
  // `|| 0` keeps a rounded-away loss from showing as minus nothing.
  return (cents) => format.format((Math.round(cents) || 0) / 10 ** currencyDigits);
}

/** Intl's English has `hr`, `hrs` and `secs` by region, where other languages have such symbols. */
const SYMBOLS: Record<string, string> = { hour: 'h', minute: 'min', second: 's' };

const unitFormats = new Map<string, Intl.NumberFormat>();

/** `unit` is one that Intl knows, such as `meter`. */
export function quantityIn(locale: string, amount: number, unit: string): string {
  const key = `${locale} ${unit}`;
  if (!unitFormats.has(key))
    unitFormats.set(key, new Intl.NumberFormat(locale, { style: 'unit', unit }));
  if (/^en\b/.test(locale) && unit in SYMBOLS)
    return `${amount.toLocaleString(locale)} ${SYMBOLS[unit]}`;
  return unitFormats.get(key)!.format(amount);
}

/** In its two largest units. Seconds show below ten minutes, and minutes below a hundred hours. */
export function durationIn(locale: string, exactSeconds: number): string {
  const seconds = Math.round(exactSeconds);
  const minutes = Math.round(seconds / 60);
  const amounts: Record<string, number> =
    seconds < 600
      ? { minute: Math.floor(seconds / 60), second: seconds % 60 }
      : { hour: Math.floor(minutes / 60), minute: minutes >= 6000 ? 0 : minutes % 60 };
  const parts = Object.entries(amounts).flatMap(([unit, amount]) =>
    amount ? quantityIn(locale, amount, unit) : [],
  );
  return parts.join(' ') || quantityIn(locale, 0, 'minute');
}
