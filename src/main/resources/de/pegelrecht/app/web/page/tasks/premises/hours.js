// Days and hours, asked as `days` and `span`.
/** @import { Answers, Question } from '../frame/types.js' */
import { german } from '../frame/answers.js';
import { hoursAsMinutes } from '../shared/units.js';

/** @typedef {{ from: string, to: string }} Span */

export const WEEK = ['mo', 'di', 'mi', 'do', 'fr', 'sa', 'so'];
export const MONDAY_TO_SATURDAY = WEEK.slice(0, -1);
const HOUR = 60;
const DAY = 24 * HOUR;

/** @type {(preset?: string[], label?: string) => Question} */
export const days = (preset, label = 'An welchen Tagen?') => ({ type: 'days', id: 'days', label, preset, help: 'Der Sonntag steht auch für Feiertage.' });

/** @type {(label: string, help: string) => Question} */
export const span = (label, help) => ({ type: 'span', id: 'span', label, help });

const minuteOf = (/** @type {string} */ time) => Number(time.slice(0, 2)) * HOUR + Number(time.slice(3));

const timeOf = (/** @type {number} */ minute) =>
  [Math.floor(minute % DAY / HOUR), minute % HOUR].map((part) => String(part).padStart(2, '0')).join(':');

/** @param {Span} hours */
export const minutesIn = ({ from, to }) => (minuteOf(to) - minuteOf(from) + DAY) % DAY || DAY;

/** @param {Span} hours */
export const hoursIn = (hours) => minutesIn(hours) / HOUR;

/** @type {(hours: Span, minute: number) => boolean} */
const includes = (hours, minute) => (minute - minuteOf(hours.from) + DAY) % DAY < minutesIn(hours);

/** @type {(inner: Span, outer: (Span | undefined)[], margin?: number) => boolean} Also so many minutes before and after it. */
export const liesWithin = (inner, outer, margin = 0) =>
  Array.from({ length: minutesIn(inner) + 2 * margin }, (_, i) => minuteOf(inner.from) - margin + i + DAY)
    .every((minute) => outer.some((hours) => hours && includes(hours, minute)));

/** @param {Span} hours */
export const isAroundNoon = (hours) => includes({ from: '06:00', to: '18:00' }, minuteOf(hours.from) + minutesIn(hours) / 2);

/** @type {(part: Span, all: Answers) => string | false} */
export const outsideTheHours = (part, all) => Boolean(all.span) && !liesWithin(part, [all.span])
  && `Betrieb ist nur von ${all.span.from} bis ${all.span.to} Uhr. Berichtigen Sie diese Zeit, oder verlängern Sie oben die Betriebszeit.`;

/** @type {(all: Answers, part?: Span) => Answers} A part of the hours, or all of them. One that begins after midnight falls on the next days. */
export function during(all, part = all.span) {
  const shift = part.from < all.span.from ? 1 : 0;
  return { days: WEEK.filter((_, i) => all.days.includes(WEEK.at(i - shift))), span: part };
}

/** @type {(label: string, help: string) => Question} Left empty, the source runs all the time, which is the loudest case. */
export const minutes = (label, help) => ({
  type: 'number', id: 'minutes', label, help, unit: 'Minuten', min: 1, integer: true, optional: true,
  slip: (value, _, own, all) => hoursAsMinutes(value, own.span || all.span ? minutesIn(own.span ?? all.span) : DAY),
  check: (value, own) => own.span && value > minutesIn(own.span) && `Die genannte Zeit hat nur ${german(minutesIn(own.span))} Minuten.`,
});

/** @param {Answers} own An entry of `betrieb`. */
export const operation = (own) => ({ tage: own.days, von: own.span?.from, bis: own.span?.to, dauer: own.minutes && `${own.minutes}min` });

/** @param {Answers} own */
export function inWords(own) {
  const names = WEEK.filter((day) => own.days.includes(day)).map((day) => day[0].toUpperCase() + day[1]);
  const fromMonday = names.length > 2 && WEEK.slice(0, names.length).every((day) => own.days.includes(day));
  const overnight = own.span.to < own.span.from && own.span.to !== '00:00';
  return `${fromMonday ? `Mo bis ${names.at(-1)}` : names.join(', ')} von ${own.span.from} bis ${own.span.to} Uhr${overnight ? ' des Folgetags' : ''}`;
}

/**
 * Entries of `betrieb` that share the events out by the hours of the clock. In one window, all would count in its worst hour.
 * @type {(own: Answers, events: number) => Record<string, unknown>[]}
 */
export function spreadEvenly(own, events) {
  const start = minuteOf(own.span.from);
  const end = start + minutesIn(own.span);
  const windows = [];
  for (let from = start; from < end;) {
    const to = Math.min(end, from - from % HOUR + HOUR);
    const tage = WEEK.filter((_, i) => own.days.includes(WEEK.at(from < DAY ? i : i - 1)));
    windows.push({ tage, von: timeOf(from), bis: timeOf(to), anzahl: Math.ceil(events * (to - from) / (end - start)) });
    from = to;
  }
  return windows;
}
