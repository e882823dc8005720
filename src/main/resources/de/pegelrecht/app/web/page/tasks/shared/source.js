// Questions about a source and its times.
/** @import { Answers, Question } from '../frame/types.js' */

/** @type {Question} Its answer is the source's `aufstellung`. */
export const placement = {
  type: 'choice', id: 'placement', label: 'Wo steht das Gerät?', unknown: true,
  help: 'Wände in der Nähe werfen den Schall zurück und machen es beim Nachbarn lauter.',
  options: [
    { value: 'frei', label: 'Frei', hint: 'mehr als 3 m von jeder Wand', picture: 'free' },
    { value: 'wand', label: 'An einer Wand', hint: 'bis 3 m davor', picture: 'wall' },
    { value: 'ecke', label: 'In einer Ecke', hint: 'auch zwischen Wänden, unter einem Vordach', picture: 'corner' },
  ],
};

/** @type {(none: string, audible: string, strong: string) => Question['options']} The user picks the surcharge itself. */
const surcharges = (none, audible, strong) => [
  { value: '0', label: none },
  ...[['3', audible], ['6', strong]].map(([value, label]) => ({ value, label, hint: `Zuschlag ${value} dB` })),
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
