// Looks at a page for text that is cut off, barriers, and words that were never translated.
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { barriersOn, PATIENCE } from './browser.js';

export const SMALL_PHONE = {
  viewport: { width: 320, height: 640 },
  hasTouch: true,
  timezoneId: 'UTC',
};
/** Its numbers and dates are Russian, so any plain Latin word on a page was never translated. */
export const PSEUDO = 'ru-XA';
// Names, codes and addresses, which are the same in every language.
const UNTRANSLATABLE =
  /https?:\S+|\S+@\S+|\w+_\w+|…\w{4}|DE•.*|Leyla|pay-\w+|fairsense|Europe\/Brussels|UTC|GMT|IBAN|BIC|CSV|GeoJSON|PayPal|EUR|TOKEN|Sensor\.Community|The Things Stack|PurpleAir|JSON|dB\(A\)|\bnoise\b|\d k?m\b/g;
export const latinIn = (text: string) =>
  text.replace(UNTRANSLATABLE, '').match(/.*[a-z]{2}.*/gi) ?? [];

const CUT_OFF = `[...document.querySelectorAll('body *')].filter((element) => {
  if (!element.checkVisibility() || element.closest('.map, .chart, .skip, thead, option')) return false;
  const { left, right } = element.getBoundingClientRect();
  const overflows = element.matches('button, a, h1, h2, dt, dd, p, label') && element.scrollWidth > element.clientWidth + 1 && element.clientWidth > 0;
  return left < -1 || right > innerWidth + 1 || overflows;
}).map((element) => element.outerHTML.slice(0, 120))`;

const ALL_TEXT = `[document.title, document.body.innerText,
  ...[...document.querySelectorAll('[aria-label], [title]')].map((one) => one.ariaLabel ?? one.title),
].join('\\n')`;

export async function inspect(page: Page, language: string, name: string) {
  await expect.poll(() => page.locator('.loading').count(), PATIENCE).toBe(0);
  if (process.env.FAIRSENSE_SCREENSHOTS)
    await page.screenshot({
      path: `${process.env.FAIRSENSE_SCREENSHOTS}/${language}-${name}.png`,
      fullPage: true,
    });
  if (language === PSEUDO) {
    // A language's own name is never translated, nor is what a device's own settings say.
    const kept = '.chooser option, [name=language] option, div[translate=no]';
    const names = await page.locator(kept).allInnerTexts();
    const text = names.reduce(
      (left, own) => left.replaceAll(own, ''),
      await page.evaluate<string>(ALL_TEXT),
    );
    return expect.soft(latinIn(text), name).toEqual([]);
  }
  expect.soft(await page.evaluate(CUT_OFF), name).toEqual([]);
  expect.soft(await barriersOn(page), name).toEqual([]);
}
