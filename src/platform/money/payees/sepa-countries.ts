// The countries of SEPA's schemes, by the code that starts their IBANs: the European Payments
// Council's 41, of which Serbia joined last, in May 2025, and Gibraltar. Other territories use the
// IBANs of their state. ibantools has a list too, but it lacks the five that joined since 2024.

const EEA = new Set(
  'AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IS IT LI LT LU LV MT NL NO PL PT RO SE SI SK'.split(
    ' ',
  ),
);
const BEYOND_EEA = new Set('AD AL CH GB GI MC MD ME MK RS SM VA'.split(' '));

/** A transfer from or to such an account must carry the payer's postal address. */
export function isBeyondEea(iban: string): boolean {
  return BEYOND_EEA.has(iban.slice(0, 2));
}

export function isInSepa(iban: string): boolean {
  return EEA.has(iban.slice(0, 2)) || isBeyondEea(iban);
}
