// The language of the pages, and `t`, which words a message in it.
import { createElement, Fragment } from 'preact';
import { ENGLISH, translatorOf, type Values } from '../../languages/translator.js';
import type { Content, View } from '../ui/types.js';
import { Signal } from './signal.js';

export { english, msg } from '../../languages/translator.js';

export const BROWSER_LOCALE = new Intl.NumberFormat().resolvedOptions().locale;

/** The pages are drawn anew when this changes. */
export const translator = new Signal(translatorOf(ENGLISH, {}, BROWSER_LOCALE));

/** For `Intl`. */
export const locale = (): string => translator.value.locale;

export const isEnglish = (): boolean => translator.value.language === ENGLISH;

/** `message` is the English text, in ICU's syntax: `t('Hello {name}', { name })`. */
export function t(message: string, values?: Values): string {
  return translator.value.t(message, values);
}

/** As `t`, with elements: `rich('See <a>it</a>', { a: (text) => <a href="/">{text}</a> })`. */
export function rich(
  message: string,
  values: Record<string, Content | ((text: Content) => View)>,
): View {
  return createElement(Fragment, null, ...translator.value.parts<Content>(message, values));
}
