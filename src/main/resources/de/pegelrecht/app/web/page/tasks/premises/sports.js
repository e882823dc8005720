// The parts of a sports ground.
/** @import { Answers, Option, Question } from '../frame/types.js' */
/** @import { Part, Source } from './parts.js' */
/** @import { Spot } from './site.js' */
import { hasScreen } from '../shared/screen.js';
import { impulses, STRONG, tones } from '../shared/source.js';
import { floorsAsMetres } from '../shared/units.js';
import { LOT, spaces } from './car-park.js';
import { peakOf, peakQuestions, power } from './devices.js';
import { days, hoursIn, minutes, operation, span } from './hours.js';
import { count, ifKnown, numbered } from './parts.js';
import { spotKeys, spotNote, spotQuestions } from './site.js';

/** The hours of use decide how a Sunday is divided, and they include coming and going (§ 1 Abs. 3). */
const USE = span('Von wann bis wann wird der Platz genutzt?', 'Vom Eintreffen der ersten Spieler oder Zuschauer, bis die letzten gegangen sind; etwa 14-17:30.');

/** @type {(id: string, label: string, help?: string) => Question} */
export const times = (id, label, help) => ({
  type: 'list', id, label, help, entry: 'Zeit', questions: [days(), span('Von wann bis wann?', 'Etwa 8-13.')],
});

/**
 * @typedef {object} Game
 * @property {Option} option
 * @property {string} source the name of its sources
 * @property {Omit<Spot, 'id'>} spot
 * @property {Question} quantity with the id `quantity`
 * @property {(quantity: number, all: Answers) => Source} entry what to look up in the catalogue
 * @property {string[]} [on] its days, if they are not asked
 * @property {Question[]} [more]
 */

/** @type {(game: Game) => Part} */
function played({ option, source, spot: named, quantity, entry, on, more = [] }) {
  const id = option.value;
  const spot = { id, isArea: true, isOpen: true, heightHelp: 'Die Höhe der Köpfe, auf einer Tribüne die der obersten Reihe.', ...named };
  return {
    option,
    questions: [
      {
        type: 'list', id, label: 'Wann wird gespielt?', entry: 'Zeit', help: 'Legen Sie nach einer längeren Pause eine weitere Zeit an.',
        questions: [
          ...on ? [] : [days()],
          USE,
          quantity,
          { ...minutes('Wie lange wird davon gespielt?', 'Ohne Angabe die ganze Zeit.'), narrow: true },
        ],
      },
      ...more,
      ...spotQuestions(spot),
    ],
    sources: (all) => all[id].map((/** @type {Answers} */ own, /** @type {number} */ i) => ifKnown([own.quantity], {
      id: numbered(source, i, all[id]),
      katalog: entry(own.quantity, all),
      ...spotKeys(spot, all, all),
      betrieb: [operation({ days: on, ...own })],
    })),
    notes: (all) => [
      spotNote(spot, all),
      all[id].some((/** @type {Answers} */ own) => !own.minutes) && 'Wo keine Spieldauer genannt ist, wird die ganze Zeit gespielt.',
    ],
  };
}

const football = {
  spot: { name: 'der Platz samt Zuschauern' },
  quantity: { ...count('quantity', 'Wie viele Zuschauer kommen?', 'Bei einem gut besuchten Spiel.'), min: 0 },
  entry: (/** @type {number} */ zuschauer) => ({ art: 'fussball', zuschauer }),
};

export const GAMES = [
  played({ ...football, option: { value: 'sunday', label: 'Fußball am Sonntag', hint: 'auch an Feiertagen' }, source: 'Sonntagsspiel', on: ['so'] }),
  played({ ...football, option: { value: 'matches', label: 'Fußball an anderen Tagen' }, source: 'Fußballspiel' }),
  played({
    ...football, option: { value: 'training', label: 'Fußballtraining' }, source: 'Training', spot: { name: 'der Trainingsplatz' },
    quantity: count('quantity', 'Wie viele Personen stehen am Rand?', 'Trainer, Wartende und Eltern; Gutachten rechnen meist mit zehn.'),
  }),
  played({
    option: { value: 'tennis', label: 'Tennis' }, source: 'Tennis', spot: { name: 'der nächste Tennisplatz', hasOwnHeight: true },
    quantity: { ...count('quantity', 'Auf wie vielen Plätzen zugleich?', 'Nur die im Freien.'), max: 100 },
    entry: (plaetze) => ({ art: 'tennis', plaetze }),
  }),
  played({
    option: { value: 'kickabout', label: 'Bolzplatz' }, source: 'Bolzplatz', spot: { name: 'der Bolzplatz' },
    quantity: count('quantity', 'Wie viele spielen zugleich?', 'An einem belebten Tag.'),
    more: [{
      type: 'choice', id: 'age', label: 'Wer spielt dort?', unknown: true,
      help: 'Ob ein Bolzplatz als Sportanlage zählt oder als Spielplatz für Kinder, entscheidet die Behörde.',
      options: [{ value: 'kinder', label: 'Kinder' }, { value: 'jugendliche', label: 'Jugendliche oder Erwachsene' }],
    }],
    entry: (personen, { age }) => ({ art: 'bolzplatz', personen, alter: age }),
  }),
];

/** @type {Part} */
export const otherSports = {
  option: { value: 'otherSports', label: 'Anderer Sport', hint: 'der Katalog kennt ihn nicht' },
  questions: [times('otherSports', 'Wann findet er statt?', 'Diese Zeiten bleiben offen, bis Sie im Formular einen Pegel nennen.')],
  sources: (all) => [{ id: 'Anderer Sport', betrieb: all.otherSports.map(operation) }],
  notes: () => [],
};

/** @type {Part} */
export const school = {
  option: { value: 'school', label: 'Schulsport', hint: 'auch Hochschulsport' },
  questions: [times('school', 'Wann nutzt die Schule die Anlage?', 'Ihr Geräusch zählt nicht, aber der übrige Sport wird über eine kürzere Zeit gemittelt.')],
  sources: (all) => [{ id: 'Schulsport', schulsport: true, betrieb: all.school.map(operation) }],
  notes: () => [],
};

/** @type {Part} The regulation prescribes its own method, which needs coordinates. */
export const parking = {
  option: { value: 'parking', label: 'Parkplatz', hint: 'auf dem Gelände' },
  questions: [
    { ...spaces, help: 'Auf dem Gelände der Anlage.' },
    {
      type: 'list', id: 'parking', label: 'Wann wird dort gefahren?', entry: 'Zeit',
      help: 'Legen Sie für jeden Schub eine eigene Zeit an, vor allem für die Abfahrt nach dem letzten Training und aus dem Vereinsheim.',
      questions: [
        days(),
        { ...span('Von wann bis wann?', 'Etwa 22-22:30.'), narrow: true },
        count('movements', 'Wie viele Pkw kommen oder fahren dann?', 'Insgesamt; An- und Abfahrt zählen einzeln.'),
      ],
    },
    ...spotQuestions(LOT),
    {
      type: 'number', id: 'windowHeight', label: 'Wie hoch liegt das Fenster des Nachbarn?', unit: 'm', min: 0.1, max: 100, when: (all) => !hasScreen(all),
      help: 'Die Mitte des höchsten Wohn- oder Schlafraumfensters über dem Boden.', slip: floorsAsMetres,
    },
  ],
  sources: (all) => all.parking.map((/** @type {Answers} */ own, /** @type {number} */ i) => ifKnown([all.spaces, own.movements], {
    id: numbered('Parkplatz', i, all.parking),
    parkplatz: { stellplaetze: all.spaces, bewegungen: own.movements / all.spaces / hoursIn(own.span), art: 'pkw' },
    ...spotKeys(LOT, all, all, true),
    betrieb: [operation(own)],
  })),
  notes: (all) => [
    'Der Parkplatz ist nach den RLS-90 gerechnet, nur mit Pkw und gleichmäßig über jede genannte Zeit. Das Türenschlagen ist als Spitze nicht geprüft.',
    spotNote(LOT, all),
  ],
};

const SPEAKER = { id: 'speaker', name: 'der nächste Lautsprecher' };

/** @type {Part} */
export const loudspeaker = {
  option: { value: 'loudspeaker', label: 'Lautsprecher', hint: 'Durchsagen und Musik' },
  questions: [
    { ...power, help: 'Den Wert LWA aller Lautsprecher zusammen, etwa nach der Einstellung des Begrenzers; ohne ihn bleibt die Prüfung offen.' },
    {
      type: 'list', id: 'announcements', label: 'Wann sind sie in Betrieb?', entry: 'Zeit',
      questions: [days(), span('Von wann bis wann?', 'Etwa 14:30-17.'), minutes('Wie lange sind sie davon zu hören?', 'Ohne Angabe die ganze Zeit.')],
    },
    { ...tones, id: 'speech', label: 'Sind Durchsagen oder Musik beim Nachbarn zu verstehen?', help: undefined, unknown: false, preset: STRONG },
    { ...tones, id: 'speakerTones', label: 'Ist außerdem ein Ton herauszuhören?', help: 'Etwa ein Gong, eine Sirene oder ein Brummen.' },
    { ...impulses, id: 'speakerImpulses', help: 'Etwa der Takt der Musik.' },
    ...peakQuestions('speaker', 'Werden die Lautsprecher kurz deutlich lauter?'),
    ...spotQuestions(SPEAKER),
  ],
  sources: (all) => [{
    id: 'Lautsprecher', lwa: all.power, lwa_max: peakOf('speaker', all), kinf: all.speech, kt: all.speakerTones, ki: all.speakerImpulses,
    ...spotKeys(SPEAKER, all, all), betrieb: all.announcements.map(operation),
  }],
  notes: () => ['Die Lautsprecher strahlen nach allen Seiten gleich ab. Sind sie zum Nachbarn gerichtet, ist das zu leise; nennen Sie dann im Formular die Richtwirkung.'],
};
