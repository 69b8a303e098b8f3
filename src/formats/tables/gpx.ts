import { SaxesParser, type SaxesTagPlain } from 'saxes';
import { Flaw } from '../flaw.js';
import {
  checkColumnCount,
  checkDepth,
  checkRowCount,
  quoted,
  unreadableFile,
  unsupportedFile,
} from '../problems.js';
import type { Table } from '../types.js';
import { recordTable } from './records.js';

interface Point {
  fields: Record<string, string>;
  fieldCount: number;
  depth: number;
  isDamaged: boolean;
}

/** By preference: beside a track, waypoints are landmarks and not readings. */
const POINT_TAGS = ['trkpt', 'wpt', 'rtept'];
const MOST_ERRORS = 1000;
const DAMAGED = new Flaw(
  'row_damaged',
  'The XML of this point is damaged or cut off. Mend or remove it.',
);

function localName(tag: string): string {
  return tag.slice(tag.indexOf(':') + 1);
}

function checkRoot(name: string): void {
  if (name.toLowerCase() === 'gpx') return;
  throw unsupportedFile(
    'file_kind',
    `The file is XML or HTML that starts with ${quoted(name)}, not GPX. Export it as GPX, CSV or GeoJSON.`,
  );
}

/** Gathers each point's attributes and innermost elements, extensions included, by local name. */
class PointCollector {
  readonly points = new Map<string, Point[]>(POINT_TAGS.map((tag) => [tag, []]));
  private open: Point | undefined;
  private depth = 0;
  private hasRoot = false;
  private errorCount = 0;
  /** Undefined once the current element is known to hold other elements. */
  private text: string | undefined;

  enter({ name, attributes }: SaxesTagPlain): void {
    if (!this.hasRoot) checkRoot(localName(name));
    this.hasRoot = true;
    checkDepth(++this.depth);
    this.text = '';
    const list = this.points.get(localName(name));
    if (!list) return;
    const fields = Object.create(null) as Point['fields'];
    [fields.lat, fields.lon] = [attributes.lat, attributes.lon];
    this.open = { fields, fieldCount: 0, depth: this.depth, isDamaged: false };
    checkRowCount(list.push(this.open));
  }

  read(text: string): void {
    if (this.open && this.text !== undefined) this.text += text;
  }

  leave({ name }: SaxesTagPlain): void {
    if (this.open?.depth === this.depth) this.open = undefined;
    if (this.open && this.text !== undefined) {
      checkColumnCount(++this.open.fieldCount);
      this.open.fields[localName(name)] ??= this.text;
    }
    this.text = undefined;
    this.depth--;
  }

  fail(line: number): void {
    if (this.open) this.open.isDamaged = true;
    if (++this.errorCount < MOST_ERRORS) return;
    throw unreadableFile(
      'file_damaged',
      `The XML is damaged in many places, up to line ${line}. Export it again.`,
    );
  }
}

function collect(text: string): PointCollector {
  if (text.includes('<!ENTITY')) {
    throw unreadableFile(
      'file_kind',
      'The XML declares entities, which GPX never needs. Remove its DOCTYPE.',
    );
  }
  const collector = new PointCollector();
  const parser = new SaxesParser();
  let attributeCount = 0;
  parser.on('opentagstart', () => (attributeCount = 0));
  parser.on('attribute', () => checkColumnCount(++attributeCount));
  parser.on('opentag', (tag) => collector.enter(tag));
  parser.on('text', (content) => collector.read(content));
  parser.on('cdata', (content) => collector.read(content));
  parser.on('closetag', (tag) => collector.leave(tag));
  parser.on('error', () => collector.fail(parser.line));
  // A bare ampersand, as in a track's name, would swallow everything up to the next semicolon.
  parser.write(text.trim().replace(/&(?!#?\w{1,8};)/g, '+')).close();
  return collector;
}

export function gpxTable(text: string): Table {
  const lists = [...collect(text).points.values()];
  const points = lists.find((list) => list.length > 0);
  if (!points)
    throw unreadableFile('file_empty', 'The GPX file has no points. Export the recorded track.');
  const table = recordTable(points.map((point) => point.fields));
  points.forEach((point, row) => point.isDamaged && table.faults.set(row, DAMAGED));
  // The GPX schema says that times are in UTC.
  return { ...table, zoneText: 'UTC' };
}
