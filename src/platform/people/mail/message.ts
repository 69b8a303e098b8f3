// Turns a queued mail into a message, in text and in HTML. Pure.
import type { SendMailOptions } from 'nodemailer';
import { encodeWord } from 'nodemailer/lib/mime-funcs';
import { wordsIn } from '../../../languages/words.js';
import { calendarFileOf } from './calendar.js';
import type { Content } from './queue.js';
import type { Mail } from './store.js';

/** RFC 2047 allows 75 characters for an encoded word, with its markers. */
const ENCODED_WORD_LENGTH = 52;
const BUTTON_STYLE =
  'display:inline-block;padding:10px 18px;border-radius:6px;background:#0b6b5d;color:#fff;text-decoration:none';

export interface Addresses {
  from: string;
  publicUrl: string;
  /** Where the mail's button leads, if it has one. */
  buttonUrl?: string;
  unsubscribeUrl?: string;
}

function escaped(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Users' text must not start a line of its own, which could pass for one of ours. */
function onOneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, ' ');
}

/** Mail programs would decode a title that only looks encoded, unless it is encoded itself. */
function subjectHeader(subject: string): string {
  return subject.includes('=?') ? encodeWord(subject, 'B', ENCODED_WORD_LENGTH) : subject;
}

export function messageOf(mail: Mail, content: Content, addresses: Addresses): SendMailOptions {
  const { from, publicUrl, buttonUrl, unsubscribeUrl } = addresses;
  const { t, language, direction } = wordsIn(content.language);
  const { appointment } = content;
  const lines = content.lines.map(onOneLine);
  const [text, html] = [[...lines], lines.map((line) => `<p>${escaped(line)}</p>`)];
  if (content.button && buttonUrl) {
    const { label } = content.button;
    text.push(`${label}:\n${buttonUrl}`);
    html.push(
      `<p><a href="${escaped(buttonUrl)}" style="${BUTTON_STYLE}">${escaped(label)}</a></p>`,
    );
  }
  if (unsubscribeUrl) {
    const label = t('Stop notices by mail');
    text.push(`${label}:\n${unsubscribeUrl}`);
    html.push(`<p><small><a href="${escaped(unsubscribeUrl)}">${escaped(label)}</a></small></p>`);
  }
  return {
    from,
    // As an object, so that it is never parsed as a list.
    to: { name: '', address: mail.address },
    subject: subjectHeader(onOneLine(content.subject)),
    // The same at each attempt, so that a mailbox can tell a repeat.
    messageId: `<${mail.id}@${new URL(publicUrl).hostname}>`,
    text: `${text.join('\n\n')}\n`,
    html: `<!doctype html><html lang="${language}"><body dir="${direction}" style="font:16px/1.5 sans-serif">${html.join('\n')}</body></html>`,
    icalEvent: appointment && {
      method: 'PUBLISH',
      filename: 'plan.ics',
      content: calendarFileOf(
        { ...appointment, title: onOneLine(appointment.title) },
        { url: publicUrl + (content.button?.path ?? ''), createdAtMs: mail.createdAtMs },
      ),
    },
    headers: {
      'Auto-Submitted': 'auto-generated',
      // One-click unsubscribing, by RFC 8058. Prepared, since a folded address does not work.
      ...(unsubscribeUrl && {
        'List-Unsubscribe': { prepared: true, value: `<${unsubscribeUrl}>` },
        'List-Unsubscribe-Post': 'List-Unsubscribe=One-Click',
      }),
    },
  };
}
