// Questions about a source and its times.
/** @import { Answers, Question } from '../frame/types.js' */
import { hoursAsMinutes } from './units.js';

/** @type {Question} Its answer is the source's `aufstellung`. */
export const placement = {
  type: 'choice', id: 'placement', label: 'Wo steht das Gerät?', unknown: true, doubt: 'aufstellung',
  help: 'Wände in der Nähe werfen den Schall zurück und machen es beim Nachbarn lauter.',
  options: [
    { value: 'frei', label: 'Frei', hint: 'mehr als 3 m von jeder Wand', picture: 'free' },
    { value: 'wand', label: 'An einer Wand', hint: 'bis 3 m davor', picture: 'wall' },
    { value: 'ecke', label: 'In einer Ecke', hint: 'auch zwischen Wänden, unter einem Vordach', picture: 'corner' },
  ],
};

/** @type {{ hoerbar: number, auffaellig: number }} The rules' two surcharges in dB. */
const steps = await (await fetch('/formular/zuschlaege')).json();

/** The answers for them. */
export const [AUDIBLE, STRONG] = [steps.hoerbar, steps.auffaellig].map((decibels) => String(decibels).replace('.', ','));

/** @type {(none: string, audible: string, strong: string) => Question['options']} The user picks the surcharge itself. */
const surcharges = (none, audible, strong) => [
  { value: '0', label: none },
  ...[[AUDIBLE, audible], [STRONG, strong]].map(([value, label]) => ({ value, label, hint: `Zuschlag ${value} dB` })),
];

/** @type {Question} Its answer is `kt`. */
export const tones = {
  type: 'choice', id: 'tones', label: 'Ist beim Nachbarn ein Ton herauszuhören?', unknown: true,
  help: 'Gemeint ist ein Brummen, Pfeifen oder Singen, auch Musik oder verständliche Sprache.',
  options: surcharges('Nein', 'Ja, hörbar', 'Ja, sehr auffällig'),
};

/** @type {Question} Its answer is `ki`. */
export const impulses = {
  type: 'choice', id: 'impulses', label: 'Sind beim Nachbarn Schläge zu hören?', unknown: true,
  help: 'Gemeint sind Impulse wie Klacken, Klappern oder Hämmern.',
  options: surcharges('Nein', 'Ja, hörbar', 'Ja, sehr störend'),
};

/** @type {Question[]} One span of time in the week, such as an entry of a list. */
export const timeSpan = [
  { type: 'days', id: 'days', label: 'An welchen Tagen?', help: 'Der Sonntag steht auch für Feiertage.' },
  { type: 'time', id: 'from', label: 'Von', narrow: true },
  {
    type: 'time', id: 'to', label: 'Bis', narrow: true,
    check: (to, own) => to === own.from && 'Beginn und Ende sind gleich. Für den ganzen Tag schreiben Sie 0 bis 24.',
  },
];

/** @param {Answers} own The entry of `betrieb` for the answers to `timeSpan`. */
export const timeSpanKeys = ({ days, from, to }) => ({ tage: days, von: from, bis: to });

/** @type {Question[]} */
export const runningTimes = [
  {
    type: 'choice', id: 'running', label: 'Wann ist das Geräusch in Betrieb?', unknown: true,
    help: 'Ohne Zeiten gilt Betrieb rund um die Uhr.',
    options: [{ value: 'always', label: 'Rund um die Uhr' }, { value: 'times', label: 'Zu bestimmten Zeiten' }],
  },
  { type: 'list', id: 'times', label: 'Betriebszeiten', entry: 'Zeit', when: (own) => own.running === 'times', questions: timeSpan },
];

/** @param {Answers} span Its length in minutes, also across midnight. */
function minutesOf({ from, to }) {
  const [start, end] = [from, to].map((time) => Number(time?.slice(0, 2)) * 60 + Number(time?.slice(3)));
  return end > start ? end - start : end - start + 24 * 60;
}

/** @type {Question[]} The same for a source that may run for a part of each span. */
export const runningTimesWithPauses = [runningTimes[0], {
  ...runningTimes[1],
  questions: [...timeSpan, {
    type: 'number', id: 'minutes', label: 'Wie lange in dieser Zeit?', unit: 'Minuten', min: 1, integer: true, optional: true,
    help: 'Lassen Sie das Feld leer, wenn es durchgehend läuft.',
    slip: (minutes, _, own) => hoursAsMinutes(minutes, minutesOf(own)),
    check: (minutes, own) => minutes > minutesOf(own) && `Von ${own.from} bis ${own.to} Uhr sind es nur ${minutesOf(own)} Minuten.`,
  }],
}];

/** @param {Answers} own `betrieb` for the answers to either of the two. */
export const runningTimesKeys = ({ running, times }) => (running === 'always'
  ? [{ tage: 'taeglich' }]
  : times?.map((/** @type {Answers} */ span) => ({ ...timeSpanKeys(span), dauer: span.minutes && `${span.minutes}min` })));

/** @type {(list: string, label: string, help?: string) => Question} The name of an entry of a list, which becomes its `id`. */
export const uniqueName = (list, label, help) => ({
  type: 'text', id: 'name', label, help,
  check: (name, own, all) => all[list].find((/** @type {Answers} */ entry) => entry.name === name) !== own
    && 'Dieser Name kommt schon vor. Wählen Sie einen anderen.',
});
