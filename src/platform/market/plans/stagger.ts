// Spreads a team's plans over its task's hours. Pure.
//
// Plans are laid like bricks in rows: the next one goes to the earliest of the moments that are
// covered least, and is that of a worker who is free then. Night goes to whoever has had least of
// it. When too few plans are left for a whole row, each takes its share of the row and lies at a
// drawn place within that share, so the gaps are equal and move from round to round. Laying never
// looks ahead, so at the end each plan may move to where it is needed more.
import { groupBy, sumOf } from '../../../core/collections.js';
import {
  includesMoment,
  lengthMsOf,
  overlapOf,
  partFrom,
  partOf,
  type Period,
  periodFrom,
  type Periods,
  spanOf,
  unionOf,
} from '../../../core/periods.js';
import type { Random } from '../../../core/random.js';
import { MS_PER_SECOND } from '../../../core/time.js';
import { clamp } from '../../../game/numbers.js';
import { Coverage } from './coverage.js';
import { type Need, placeFrom, staggeredSeconds } from './windows.js';

// The work grows with the square of a team's size, so a larger one is laid in several parts.
const MAX_PLANS_LAID_TOGETHER = 500;
// A small gain is not worth undoing the fair share of nights.
const WORTHWHILE_GAIN = 1.5;

export interface Member extends Need {
  /** How much night she was planned for in the weeks before. */
  pastNightSeconds: number;
}

interface Seat extends Member {
  plannedMs: number;
  /** Of her periods, with their spare quarter. */
  lengthMs: number;
  canDoNight: boolean;
  canDoDay: boolean;
  periods: Period[];
}

function seatOf(member: Member, nights: Periods): Seat {
  const { plannedSeconds, room, pastNightSeconds } = member;
  const [roomMs, nightMs] = [lengthMsOf(room), lengthMsOf(overlapOf(room, nights))];
  const plannedMs = Math.min(plannedSeconds * MS_PER_SECOND, roomMs);
  return {
    plannedSeconds,
    room,
    pastNightSeconds,
    plannedMs,
    lengthMs: Math.min(staggeredSeconds(plannedSeconds) * MS_PER_SECOND, roomMs),
    canDoNight: nightMs >= plannedMs / 2,
    canDoDay: roomMs - nightMs >= plannedMs / 2,
    periods: [],
  };
}

const firstAtNight = (a: Seat, b: Seat): number =>
  Number(a.canDoDay) - Number(b.canDoDay) || a.pastNightSeconds - b.pastNightSeconds;

/** Those who could do nights are kept for last. Of the others, whoever must stop soonest is first. */
const firstByDay = (a: Seat, b: Seat): number =>
  Number(a.canDoNight) - Number(b.canDoNight) ||
  (a.canDoNight
    ? b.pastNightSeconds - a.pastNightSeconds
    : spanOf(a.room).endsAtMs - spanOf(b.room).endsAtMs);

/** The first who can do her whole plan from then on, or else the first who is free then. */
function firstFreeAt(queue: Seat[], timeMs: number): Seat | undefined {
  let fallback: Seat | undefined;
  for (const seat of queue) {
    const period = periodFrom(seat.room, timeMs);
    if (!period || period.startsAtMs > timeMs) continue;
    if (period.endsAtMs - timeMs >= seat.plannedMs) return seat;
    fallback ??= seat;
  }
  return fallback;
}

/** Gives her periods within a share of the row, and returns that share. `phase` is from 0 to 1. */
function lay(seat: Seat, startMs: number, shareMs: number, phase: number): Periods {
  if (shareMs <= seat.lengthMs) {
    seat.periods = placeFrom(seat, startMs, seat.lengthMs);
    return placeFrom(seat, startMs, shareMs);
  }
  const share = partFrom(seat.room, startMs, shareMs);
  const spareMs = lengthMsOf(share) - seat.lengthMs;
  // Drawn from beyond both ends, so that the share's edges are covered as often as its middle.
  const drawnMs = phase * (spareMs + 2 * seat.lengthMs) - seat.lengthMs;
  const offsetMs = clamp(drawnMs - (drawnMs % MS_PER_SECOND), 0, spareMs);
  seat.periods = placeFrom(seat, partOf(share, offsetMs, 1)[0].startsAtMs, seat.lengthMs);
  return share;
}

function layInRows(seats: Seat[], reach: Periods, nights: Periods, phase: number): void {
  const rows = new Coverage(reach);
  const [atNight, byDay] = [seats.toSorted(firstAtNight), seats.toSorted(firstByDay)];
  const halfPlanMs = sumOf(seats, (seat) => seat.plannedMs) / seats.length / 2;
  let leftMs = sumOf(seats, (seat) => seat.lengthMs);
  let leftForNightMs = sumOf(seats, (seat) => (seat.canDoNight ? seat.lengthMs : 0));
  while (byDay.length > 0) {
    const row = rows.thinnest();
    const { startsAtMs } = row[0];
    const isNight = includesMoment(nights, startsAtMs + halfPlanMs);
    const seat = firstFreeAt(isNight ? atNight : byDay, startsAtMs);
    if (!seat) {
      const nextStartsMs = byDay.map(({ room }) => periodFrom(room, startsAtMs)?.startsAtMs);
      const endsAtMs = Math.min(...nextStartsMs.map((timeMs) => timeMs ?? Infinity));
      // Nobody who is left can cover this, so it must never again count as the thinnest.
      rows.add([{ startsAtMs, endsAtMs }], Infinity);
      continue;
    }
    const thinning = Math.max(
      lengthMsOf(row) / leftMs,
      isNight && seat.canDoNight ? lengthMsOf(overlapOf(row, nights)) / leftForNightMs : 0,
    );
    const shareMs = Math.ceil((seat.lengthMs * thinning) / MS_PER_SECOND) * MS_PER_SECOND;
    rows.add(lay(seat, startsAtMs, Math.max(seat.plannedMs, shareMs), phase), 1);
    for (const queue of [atNight, byDay]) queue.splice(queue.indexOf(seat), 1);
    leftMs -= seat.lengthMs;
    if (seat.canDoNight) leftForNightMs -= seat.lengthMs;
  }
}

function moveToThinSpots(seats: Seat[], reach: Periods): void {
  const coverage = new Coverage(reach);
  for (const seat of seats) coverage.add(seat.periods, 1);
  for (const seat of seats) {
    coverage.add(seat.periods, -1);
    const widest = coverage
      .thinnest(seat.room)
      .reduce((a, b) => (b.endsAtMs - b.startsAtMs > a.endsAtMs - a.startsAtMs ? b : a));
    const moved = placeFrom(seat, widest.startsAtMs, seat.lengthMs);
    if (coverage.worthOf(moved) > WORTHWHILE_GAIN * coverage.worthOf(seat.periods))
      seat.periods = moved;
    coverage.add(seat.periods, 1);
  }
}

/** The periods of each member's plan. No plan may be longer than its room. */
export function staggerTeam(team: readonly Member[], nights: Periods, random: Random): Period[][] {
  const seats = team.map((member) => seatOf(member, nights));
  const partCount = Math.ceil(seats.length / MAX_PLANS_LAID_TOGETHER);
  const phase = random.next();
  let dealt = 0;
  for (const [part, members] of groupBy(random.shuffle([...seats]), () => dealt++ % partCount)) {
    const reach = unionOf(members.flatMap((seat) => seat.room));
    layInRows(members, reach, nights, (phase + part / partCount) % 1);
    moveToThinSpots(members, reach);
  }
  return seats.map((seat) => seat.periods);
}
