// A payout's id as a bank carries it. SEPA's characters have no underscore.

export function bankReferenceOf(payoutId: string): string {
  return payoutId.replace('_', '-');
}

/** Takes an id too, and a reference that a bank gave back in capitals. */
export function payoutIdOf(bankReference: string): string {
  return bankReference.toLowerCase().replace('-', '_');
}

export function isBankReference(text: string): boolean {
  return /^pay[-_][0-9a-z]{26}$/i.test(text);
}
