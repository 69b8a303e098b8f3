// Reduces what a device pushes to messages of one shape, whoever made the device.
import { MS_PER_MINUTE } from '../../core/time.js';
import { readDecimal } from '../cells/numbers.js';
import { Flaw } from '../flaw.js';
import { fileLimits, tooLarge, unreadableFile } from '../problems.js';
import { type Fields, isFields } from '../tables/records.js';
import type { Cell } from '../types.js';
import { describeField } from './fields.js';
import { withListsOpened } from './lists.js';
import { type PushedTime, readPushedTime } from './times.js';

export const pushLimits = { bytes: 256 * 1024, messages: 1000, fields: 250, depth: 4 } as const;

/** What a make of device does without saying so. */
interface Habits {
  /** By quantity. */
  units: ReadonlyMap<string, string>;
  isFailedRead?: (quantity: string, value: number) => boolean;
}

export interface Message {
  /** The place in the push of the object that it came from, counted from 1. */
  row: number;
  time: PushedTime;
  /** NaN where it has no position. */
  lat: number;
  lon: number;
  /** Every field. A nested one has a dotted name. */
  cells: Map<string, Cell>;
  /** The fields that the time was read from. */
  timeNames: string[];
  habits?: Habits;
  /** Why it holds no readings, where its owner can mend that. */
  fault?: Flaw;
}

export interface Push {
  messages: Message[];
  /** Every field that some message has: its last cell, and whether it ever holds a number. */
  fields: Map<string, { cell: Cell; isNumeric: boolean }>;
  /** The last time that a Sensor.Community box has had from its GPS receiver. */
  gpsTimeMs: number | null;
}

const SENSOR_COMMUNITY: Habits = {
  units: new Map(Object.entries({ temperature: '°C', pressure: 'Pa' })),
  isFailedRead: (quantity, value) =>
    quantity === 'temperature' ? value === -128 : value === -1 && quantity !== 'GPS_height',
};
const PURPLE_AIR: Habits = {
  units: new Map(Object.entries({ temperature: '°F', pressure: 'hPa' })),
};
const AIR_GRADIENT: Habits = { units: new Map([['temperature', '°C']]) };

/** A clock that was never set starts in 1970 or 2000. */
const CLOCK_SET_MS = Date.UTC(2010, 0);

const fieldsOf = (value: unknown): Fields => (isFields(value) ? value : {});

function checkCount(count: number, of: 'fields' | 'messages'): void {
  if (count <= pushLimits[of]) return;
  const cure = of === 'fields' ? 'Leave out those that are not needed.' : 'Send them in parts.';
  throw tooLarge('push_too_large', `A push has at most ${pushLimits[of]} ${of}. ${cure}`);
}

function addCells(cells: Map<string, Cell>, fields: Fields, prefix = '', depth = 1): void {
  for (const key in fields) {
    const [name, value] = [(prefix + key).slice(0, fileLimits.cellLength), fields[key]];
    if (typeof value === 'number') cells.set(name, value);
    else if (typeof value === 'string' || typeof value === 'boolean') {
      const text = String(value).trim();
      if (text !== '') cells.set(name, text);
    } else if (isFields(value) && depth < pushLimits.depth)
      addCells(cells, value, `${name}.`, depth + 1);
    checkCount(cells.size, 'fields');
  }
}

function readFlat(fields: Fields): Message {
  const cells = new Map<string, Cell>();
  addCells(cells, fields);
  const message: Message = { row: 0, time: null, lat: NaN, lon: NaN, cells, timeNames: [] };
  const names = { time: [] as string[], other_time: [] as string[] };
  let zone: string | undefined;
  for (const [name, cell] of cells) {
    const { role, saysUtc } = describeField(name);
    if (role === 'lat' || role === 'lon') message[role] = readDecimal(cell);
    else if (role === 'zone') zone ??= String(cell);
    else if (role === 'time' || role === 'other_time') {
      names[role].push(name);
      if (saysUtc) zone = 'UTC';
    }
  }
  // A field such as `sample_time` counts only where none is named as the time, and it reads as one.
  const isTime = (name: string): boolean => typeof readPushedTime([cells.get(name)!]) !== 'string';
  message.timeNames =
    names.time.length > 0 ? names.time : names.other_time.filter(isTime).slice(0, 1);
  message.time = readPushedTime(
    message.timeNames.map((name) => cells.get(name)!),
    zone,
  );
  return message;
}

/** A message for each time in the fields' lists. One with no position takes the nearest in time. */
function readWithLists(fields: Fields): Message[] {
  const opened = withListsOpened(fields);
  if (opened.length === 1) return [readFlat(opened[0])];
  checkCount(opened.length, 'messages');
  const messages = opened.map(readFlat);
  const located = messages.filter(({ lat, lon }) => lat || lon).map((message) => ({ ...message }));
  for (const message of messages.filter(({ lat, lon }) => !lat && !lon)) {
    let nearestMs = MS_PER_MINUTE;
    for (const { time, lat, lon } of located) {
      const gapMs = time === null ? MS_PER_MINUTE : Math.abs(Number(time) - Number(message.time));
      if (gapMs <= nearestMs) [nearestMs, message.lat, message.lon] = [gapMs, lat, lon];
    }
  }
  return messages;
}

/**
 * The firmware's GPS time is UTC, and in 1970 until the receiver has a fix. Once it loses the fix,
 * it repeats its last time and position, which then say nothing about this message.
 */
function readSensorCommunity(list: unknown[], push: Push): Message {
  checkCount(list.length, 'fields');
  // With no prototype, any name is an ordinary key.
  const fields = Object.create(null) as Fields;
  for (const { value_type: name, value } of list.map(fieldsOf)) {
    if (typeof name === 'string') fields[name] = value;
  }
  const stamp = fields.GPS_timestamp;
  if (typeof stamp === 'string') fields.GPS_timestamp = stamp.replace(/Z?$/, 'Z');
  const message = { ...readFlat(fields), habits: SENSOR_COMMUNITY };
  if (typeof stamp !== 'string') return message;
  if (typeof message.time !== 'number' || message.time <= 0)
    return { ...message, time: null, timeNames: [] };
  if (message.time === push.gpsTimeMs)
    return { ...message, time: null, timeNames: [], lat: NaN, lon: NaN };
  push.gpsTimeMs = message.time;
  return message;
}

/** The places in `rx_metadata` are the gateways', and so are never taken. */
function readThingsStack({ received_at: receivedAt, uplink_message: sent }: Fields): Message[] {
  const uplink = fieldsOf(sent);
  const received = readFlat({ received_at: receivedAt ?? uplink.received_at });
  const locations = fieldsOf(uplink.locations);
  const { lat, lon } = readFlat(fieldsOf(locations.user ?? Object.values(locations)[0]));
  const messages = readWithLists(fieldsOf(uplink.decoded_payload));
  for (const message of messages) {
    // The device's own time is better, unless its clock is not set, has no offset or runs ahead.
    const { time } = message;
    if (
      typeof time !== 'number' ||
      time < CLOCK_SET_MS ||
      time > Number(received.time ?? Infinity) + MS_PER_MINUTE
    ) {
      Object.assign(message, { time: received.time, timeNames: [] });
    }
    if (!message.lat && !message.lon) Object.assign(message, { lat, lon });
  }
  if (uplink.frm_payload && !uplink.decoded_payload)
    messages[0].fault = new Flaw(
      'push_not_decoded',
      'The uplink is not decoded. Give the device a payload formatter in The Things Stack.',
    );
  return messages;
}

function readMessages(fields: Fields, push: Push): Message[] {
  if (Array.isArray(fields.sensordatavalues))
    return [readSensorCommunity(fields.sensordatavalues, push)];
  // A webhook may also tell of joins and downlinks, which hold no readings.
  if ('uplink_message' in fields || 'end_device_ids' in fields) return readThingsStack(fields);
  if ('current_temp_f' in fields) return [{ ...readFlat(fields), habits: PURPLE_AIR }];
  if ('atmp' in fields) return [{ ...readFlat(fields), habits: AIR_GRADIENT }];
  return readWithLists(fields);
}

/** Takes parsed JSON: one message, or a list of them. `gpsTimeMs` is that of the push before. */
export function readPush(json: unknown, gpsTimeMs: number | null = null): Push {
  const list: unknown[] = Array.isArray(json) ? json : [json];
  checkCount(list.length, 'messages');
  if (!list.every(isFields))
    throw unreadableFile(
      'push_shape',
      'A push is a JSON object such as {"pm25": 9.7}, or a list of them.',
    );
  const push: Push = { messages: [], fields: new Map(), gpsTimeMs };
  for (const [index, sent] of list.entries()) {
    for (const message of readMessages(sent, push)) {
      message.row = index + 1;
      checkCount(push.messages.push(message), 'messages');
      for (const [name, cell] of message.cells) {
        const isNumeric = typeof cell === 'number' || /^[-+]?[.,]?\d[^:]*$/.test(cell);
        push.fields.set(name, { cell, isNumeric: isNumeric || !!push.fields.get(name)?.isNumeric });
      }
      checkCount(push.fields.size, 'fields');
    }
  }
  return push;
}
