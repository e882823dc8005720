// Lorries on the premises: driving, manoeuvring, stopping, cooling and loading.
/** @import { Answers, Question } from '../frame/types.js' */
/** @import { Part, Source } from './parts.js' */
import { german } from '../frame/answers.js';
import { hasScreen } from '../shared/screen.js';
import { tones } from '../shared/source.js';
import { POWER, soundKeys, soundQuestions } from './devices.js';
import { hoursAsMinutes } from '../shared/units.js';
import { MONDAY_TO_SATURDAY, days, inWords, minutesIn, operation, span } from './hours.js';
import { count, ifKnown, numbered, onlyIf } from './parts.js';
import { spotKeys, spotQuestions } from './site.js';

const YARD = { id: 'yard', name: 'der Weg der Lkw samt Ladestelle', isArea: true, heightHelp: 'Etwa die Höhe von Motor und Ladefläche.' };
const DOCK = { id: 'dock', name: 'die Ladestelle', isArea: true, heightHelp: 'Etwa die Höhe der Ladefläche.' };

/** @type {(id: string, label: string, help: string) => Question} */
const perLorry = (id, label, help) => ({ ...count(id, label, help), min: 0, max: 200 });

/** @type {(id: string, label: string, help: string) => Question} */
const minutesPerLorry = (id, label, help) => ({
  ...perLorry(id, label, help), unit: 'Minuten', max: 1440, slip: (value) => hoursAsMinutes(value, 120),
  check: (value, own) => own.span && value * own.lorries > minutesIn(own.span)
    && `Zusammen sind das ${german(value * own.lorries)} Minuten, mehr als die genannte Zeit. Legen Sie für Lkw, die zugleich dastehen, je eine Anlieferung an.`,
});

/** @type {Question[]} */
const DELIVERY = [
  days(MONDAY_TO_SATURDAY),
  { ...span('Von wann bis wann?', 'Von der Einfahrt bis zur Ausfahrt, etwa 5-6.'), narrow: true },
  { ...count('lorries', 'Wie viele Lkw kommen in dieser Zeit?', 'Lieferwagen zählen hier wie Lkw.'), max: 200 },
  perLorry('pallets', 'Wie viele Paletten lädt ein Lkw?', 'Mit dem Hubwagen; 0, wenn keine.'),
  { ...perLorry('cages', 'Wie viele Rollcontainer lädt er außerdem?', 'Ohne Angabe keine.'), optional: true, unknown: false },
  minutesPerLorry('cooling', 'Wie lange läuft das Kühlaggregat eines Lkw?', '0, wenn er keines hat oder es aus ist.'),
  { ...minutesPerLorry('idling', 'Wie lange läuft sein Motor im Stand?', 'Ohne Angabe ist er abgestellt.'), optional: true, unknown: false },
];

/** @type {(answers: Answers, test: (delivery: Answers) => unknown) => boolean} */
const anyDelivery = (answers, test) => answers.deliveries.some(test);

/** @param {Answers} answers */
const cools = (answers) => anyDelivery(answers, ({ cooling }) => cooling !== 0);

/** @param {Answers} answers */
const loads = (answers) => anyDelivery(answers, ({ pallets, cages }) => pallets !== 0 || cages);

/** @param {Answers} answers */
const dockKeys = (answers) => spotKeys(answers.dock === 'own' ? DOCK : YARD, answers, answers);

/**
 * One source for the deliveries whose number of events is known, and one without a level for the others.
 * @type {(answers: Answers, source: Source, eventsPerLorry: (delivery: Answers) => number, needs?: unknown[]) => Source[]}
 */
function counted(answers, source, eventsPerLorry, needs = []) {
  /** @type {{ anzahl: number }[]} */
  const windows = answers.deliveries.filter((/** @type {Answers} */ own) => eventsPerLorry(own) !== 0)
    .map((/** @type {Answers} */ own) => ({ ...operation(own), anzahl: own.lorries * eventsPerLorry(own) }));
  const known = windows.filter(({ anzahl }) => anzahl > 0 && !needs.includes(undefined));
  const unknown = windows.filter((window) => !known.includes(window));
  return [{ ...source, betrieb: known }, ifKnown([undefined], { ...source, betrieb: unknown })].filter((_, i) => [known, unknown][i].length > 0);
}

/**
 * A source for each delivery, since one source cannot run twice at once.
 * @type {(answers: Answers, key: string, name: string, source: Source) => Source[]}
 */
const running = (answers, key, name, source) => answers.deliveries.flatMap((/** @type {Answers} */ own, /** @type {number} */ i) => (own[key] === 0
  ? []
  : ifKnown([own.lorries, own[key]], {
    id: numbered(name, i, answers.deliveries), ...source, betrieb: [{ ...operation(own), anzahl: own.lorries, dauer: `${own[key]}min` }],
  })));

/** @param {Answers} answers */
function lorries(answers) {
  const yard = { ...spotKeys(YARD, answers, answers), verkehr: 'betriebsgrundstueck' };
  const dock = { ...dockKeys(answers), verkehr: 'betriebsgrundstueck' };
  const idlers = { deliveries: answers.deliveries.map((/** @type {Answers} */ own) => ({ ...own, idling: own.idling ?? 0 })) };
  const route = { art: answers.slope === 'steep' ? 'lkw-fahrt-steigung' : 'lkw-fahrt', laenge: answers.route };
  return [
    ...counted(answers, { id: 'Lkw: Fahrt', katalog: route, ...yard }, () => 1, [answers.route]),
    ...answers.reversing === 'no' ? [] : counted(answers, { id: 'Lkw: Rangieren', katalog: { art: 'lkw-rangieren' }, ...yard, kt: answers.alarm }, () => 1),
    ...counted(answers, { id: 'Lkw: Bremse', katalog: { art: 'lkw-bremse' }, ...dock }, () => 1),
    ...counted(answers, { id: 'Lkw: Türen', katalog: { art: 'lkw-tuer' }, ...dock }, () => 2),
    ...counted(answers, { id: 'Lkw: Anlassen', katalog: { art: 'lkw-anlassen' }, ...dock }, () => 1),
    ...running(idlers, 'idling', 'Lkw: Leerlauf', { katalog: { art: 'lkw-leerlauf' }, ...dock, ...soundKeys('engine', answers) }),
    ...running(answers, 'cooling', 'Lkw: Kühlaggregat', {
      katalog: { art: 'lkw-kuehlaggregat' }, ...dock, ...answers.coolerHeight && { hoehe: answers.coolerHeight }, ...soundKeys('cooler', answers),
    }),
  ];
}

/** @param {Answers} answers Each load crosses the ramp twice, full and empty. */
function loading(answers) {
  const ramp = answers.ramp === 'inside' ? 'innenrampe' : 'ladebordwand';
  const keys = { ...dockKeys(answers), lwa_max: answers.loadingPeak };
  return [
    ...counted(answers, { id: 'Verladen: Paletten', katalog: { art: `palettenhubwagen-${ramp}` }, ...keys }, ({ pallets }) => 2 * pallets),
    ...counted(answers, { id: 'Verladen: Rollcontainer', katalog: { art: `rollcontainer-${ramp}` }, ...keys }, ({ cages = 0 }) => 2 * cages),
    ...counted(answers, { id: 'Verladen: Wagenboden', katalog: { art: 'rollen-wagenboden' }, ...keys }, ({ pallets, cages = 0 }) => 2 * (pallets + cages)),
  ];
}

/** @type {Part} */
export const deliveries = {
  option: { value: 'deliveries', label: 'Anlieferung', hint: 'auch Abholung und Entsorgung' },
  questions: [
    {
      type: 'list', id: 'deliveries', label: 'Wann wird geliefert?', entry: 'Anlieferung', questions: DELIVERY,
      help: 'Alle Lkw eines Eintrags zählen in seiner ungünstigsten Stunde; trennen Sie daher Nacht, frühen Morgen und Tag.',
    },
    {
      type: 'number', id: 'route', label: 'Wie weit fährt ein Lkw auf dem Grundstück?', unit: 'm', min: 1, max: 10000, unknown: true,
      help: 'Hin- und Rückweg zusammen, samt Ein- und Ausfahrt.',
    },
    {
      type: 'choice', id: 'slope', label: 'Führt der Weg über eine steile Rampe?', preset: 'flat',
      options: [{ value: 'flat', label: 'Nein' }, { value: 'steep', label: 'Ja, oder ich weiß es nicht' }],
    },
    ...spotQuestions(YARD),
    {
      type: 'choice', id: 'reversing', label: 'Müssen die Lkw rangieren?', preset: 'yes',
      options: [{ value: 'yes', label: 'Ja, oder ich weiß es nicht' }, { value: 'no', label: 'Nein, sie fahren durch' }],
    },
    { ...tones, id: 'alarm', label: 'Ist dabei ein Rückfahrwarner zu hören?', help: undefined, preset: null, when: ({ reversing }) => reversing === 'yes' },
    {
      type: 'choice', id: 'dock', label: 'Wo halten und laden sie?', preset: 'yard',
      options: [{ value: 'yard', label: 'Irgendwo an diesem Weg' }, { value: 'own', label: 'An einer bestimmten Stelle', hint: 'mit eigenem Abstand' }],
      check: (dock, { yardBehind }) => dock === 'yard' && yardBehind === 'yes' && 'Hinter einer Wand kommt es auf die Stelle an. Nennen Sie sie.',
    },
    ...onlyIf(({ dock }) => dock === 'own', spotQuestions(DOCK)),
    ...onlyIf(loads, [
      {
        type: 'choice', id: 'ramp', label: 'Wie wird geladen?', preset: 'outside',
        options: [
          { value: 'outside', label: 'Im Freien, oder ich weiß es nicht', hint: 'Ladebordwand oder Außenrampe' },
          { value: 'inside', label: 'An einer Innenrampe', hint: 'mit Überladebrücke und abgedichtetem Tor' },
        ],
      },
      {
        type: 'choice', id: 'loadingReport', label: 'Haben Sie ein Gutachten zum Lärm beim Laden?', preset: 'no',
        help: 'Sie brauchen keines; könnte es auf die lautesten Schläge ankommen, steht ein Vorbehalt beim Ergebnis.',
        options: [{ value: 'no', label: 'Nein' }, { value: 'yes', label: 'Ja' }],
      },
      {
        ...POWER, id: 'loadingPeak', label: 'Welchen Wert nennt es für die lautesten Schläge?', unknown: true, when: ({ loadingReport }) => loadingReport === 'yes',
        help: 'Gemeint ist die höchste Schallleistung LWA,max, nicht der Pegel beim Nachbarn.',
      },
    ]),
    ...onlyIf(cools, [
      ...soundQuestions('cooler', 'das Kühlaggregat', null),
      { type: 'number', id: 'coolerHeight', label: 'Wie hoch sitzt das Kühlaggregat?', help: 'Meist über dem Fahrerhaus.', unit: 'm', min: 0.1, max: 10, when: hasScreen },
    ]),
    ...onlyIf((answers) => anyDelivery(answers, ({ idling }) => idling), soundQuestions('engine', 'der Motor im Stand', null)),
  ],
  sources: (answers) => [...lorries(answers), ...loading(answers)],
  notes: (answers) => [
    `Geliefert wird nur ${answers.deliveries.map(inWords).join(' und ')}${answers.slope === 'flat' ? ', auf einem Weg ohne steile Rampe' : ''}. `
      + `Jeder Lkw ${answers.reversing === 'no' ? '' : 'rangiert, '}bremst und startet einmal, und seine Tür schlägt zweimal.`
      + `${anyDelivery(answers, ({ idling }) => idling) ? '' : ' Im Stand ist der Motor aus.'}`
      + `${loads(answers) ? ' Jede Ladung rollt zweimal über die Rampe, voll und leer.' : ''}`
      + `${anyDelivery(answers, ({ cages }) => cages) ? '' : ' Rollcontainer gibt es nicht.'}`,
    answers.loadingReport === 'no' && 'Wie laut die Schläge beim Laden höchstens sind, ist unbekannt.',
    Number(answers.alarm) > 0 && 'Der Rückfahrwarner zählt nur mit dem Tonzuschlag. Seine eigene Schallleistung können Sie als Gerät ergänzen.',
  ],
};
