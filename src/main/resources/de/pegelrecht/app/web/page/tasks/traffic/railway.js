// A railway with one or two tracks, from its trains. The rules know what each kind of train consists of.
/** @import { Answers, Option, Question } from '../frame/types.js' */
/** @import { Route, Topic } from './states.js' */
import { before, isIntervention, isRailway, onlyIf, questionsBefore } from './states.js';
import { FARTHEST } from './surroundings.js';

const TRACK = /** @type {const} */ ({ type: 'number', unit: 'm', min: 1, max: FARTHEST, narrow: true });
const SPEED = /** @type {const} */ ({ type: 'number', unit: 'km/h', min: 5, max: 400, unknown: true, narrow: true });

/** @type {(labels: Record<string, string>) => Option[]} */
const options = (labels) => Object.entries(labels).map(([value, label]) => ({ value, label }));

/** @type {Question[]} */
const TRAIN = [
  {
    type: 'choice', id: 'kind', label: 'Was für Züge?', dropdown: true,
    options: options({
      'gueterzug-e-lok': 'Güterzug mit E-Lok',
      'gueterzug-v-lok': 'Güterzug mit Diesellok',
      's-bahn': 'S-Bahn, eine Einheit',
      'nahverkehr-et': 'Nahverkehr, ein elektrischer Triebzug',
      'nahverkehr-vt': 'Nahverkehr, ein Dieseltriebzug',
      'nahverkehr-e-lok': 'Nahverkehr mit E-Lok',
      'nahverkehr-v-lok': 'Nahverkehr mit Diesellok',
      'ic-e-lok': 'IC mit E-Lok',
      'ic-v-lok': 'IC mit Diesellok',
      'ice-1': 'ICE 1',
      'ice-2-halbzug': 'ICE 2, Halbzug',
      'ice-2-vollzug': 'ICE 2, Vollzug',
      'ice-3-halbzug': 'ICE 3, Halbzug',
      'ice-3-vollzug': 'ICE 3, Vollzug',
      'ice-t': 'ICE T',
    }),
    help: 'Gekuppelte Triebzüge des Nahverkehrs zählen Sie einzeln.',
  },
  { type: 'number', id: 'day', label: 'Wie viele tags insgesamt?', help: 'Von 6 bis 22 Uhr, in beiden Richtungen zusammen.', max: 2000, unknown: true, narrow: true },
  { type: 'number', id: 'night', label: 'Wie viele nachts insgesamt?', help: 'Von 22 bis 6 Uhr, ebenso.', max: 2000, unknown: true, narrow: true },
  { ...SPEED, id: 'speed', label: 'Wie schnell können diese Züge fahren?', help: 'Sonst gilt das übliche Tempo ihrer Art.' },
];

/** @type {Topic[]} */
const TOPICS = [
  {
    value: 'position', label: 'Die Lage der Gleise',
    questions: [
      { ...TRACK, id: 'near', label: 'Wie weit ist das nächste Gleis vom Fenster entfernt?', help: 'Im Lageplan, bis zur Mitte zwischen den Schienen.' },
      {
        ...TRACK, id: 'far', label: 'Wie weit das zweite?', help: 'Ebenfalls ab dem Fenster.', when: ({ tracks }) => tracks === '2',
        check: (far, { near }) => far <= near && 'Es muss weiter entfernt sein als das nächste.',
      },
      {
        type: 'number', id: 'railHeight', label: 'Wie hoch liegen die Schienen über dem Boden?', unit: 'm', max: 3, unknown: true,
        help: 'Samt Schotterbett; ein Damm gehört ins Formular.',
      },
    ],
  },
  {
    value: 'traffic', label: 'Die Züge',
    questions: [
      {
        type: 'choice', id: 'trainsFrom', label: 'Was wissen Sie über die Züge?',
        options: [
          { value: 'kinds', label: 'Art und Zahl', hint: 'es gelten die üblichen Fahrzeuge' },
          { value: 'table', label: 'Ich habe die Zugtabelle der DB', hint: 'genauer, mit allen Fahrzeugen' },
        ],
      },
      { type: 'list', id: 'trains', label: 'Welche Züge fahren im Prognosejahr?', entry: 'Zugart', questions: TRAIN, when: ({ trainsFrom }) => trainsFrom === 'kinds' },
      { type: 'file', id: 'trainTable', label: 'Zugtabelle', help: 'Als Excel- oder CSV-Datei, für beide Richtungen zusammen.', when: ({ trainsFrom }) => trainsFrom === 'table' },
    ],
  },
  { value: 'tempo', label: 'Das Tempo', questions: [{ ...SPEED, id: 'lineSpeed', label: 'Wie schnell darf auf der Strecke gefahren werden?', narrow: false }] },
  {
    value: 'bed', label: 'Die Fahrbahn',
    questions: [{
      type: 'choice', id: 'bed', label: 'Worauf liegen die Schienen?', unknown: true,
      options: options({ schwellengleis: 'Schwellen im Schotter', 'feste-fahrbahn': 'Feste Fahrbahn', 'feste-fahrbahn-absorber': 'Feste Fahrbahn mit Absorber' }),
    }],
  },
];

/** @type {Record<string, { label: string, keys: Record<string, string> }>} */
const STRUCTURES = {
  crossing: { label: 'Bahnübergang einer Straße', keys: { bahnuebergang: 'strasse' } },
  steel: { label: 'Stahlbrücke ohne Schotterbett', keys: { bruecke: 'stahl-direkt' } },
  steelBallast: { label: 'Stahlbrücke mit Schotterbett', keys: { bruecke: 'stahl-schotter' } },
  concrete: { label: 'Massive Brücke mit Schotterbett', keys: { bruecke: 'massiv-schotter' } },
  slab: { label: 'Brücke mit fester Fahrbahn', keys: { bruecke: 'feste-fahrbahn' } },
  stop: { label: 'Haltepunkt', keys: { bereich: 'haltepunkt' } },
  station: { label: 'Bahnhof', keys: { bereich: 'bahnhof' } },
};

/** @type {(structure: Answers, i: number) => number[]} Along the route from the window. They take turns to its right and left. */
function span({ offset, length }, i) {
  if (offset === 0) {
    return [-length / 2, length / 2];
  }
  return i % 2 === 0 ? [offset, offset + length] : [-offset - length, -offset];
}

/** @type {(offset: number, own: Answers, all: Answers) => string | false} Of two bridges or crossings at one spot, only the later would count. */
function overlapsEarlier(_, own, all) {
  /** @type {Answers[]} */
  const list = all.structures;
  const carriesTrack = (/** @type {Answers} */ one) => one.kind && !STRUCTURES[one.kind].keys.bereich;
  const [from, to] = span(own, list.indexOf(own));
  return carriesTrack(own) && list.slice(0, list.indexOf(own)).some((other, i) => carriesTrack(other) && span(other, i)[0] < to && from < span(other, i)[1])
    && 'In der Skizze läge dieses Bauwerk auf einem anderen. Prüfen Sie die Entfernungen, oder ergänzen Sie es danach im Formular.';
}

/** @type {Question[]} */
const STRUCTURE = [
  { type: 'choice', id: 'kind', label: 'Was ist es?', dropdown: true, options: Object.entries(STRUCTURES).map(([value, { label }]) => ({ value, label })) },
  { type: 'number', id: 'length', label: 'Wie lang ist es?', unit: 'm', min: 2, max: FARTHEST, narrow: true, help: 'Lichte Weite der Brücke, Breite der Straße, Länge des Bahnsteigs oder Bahnhofs.' },
  {
    type: 'number', id: 'offset', label: 'Wie weit ist es bis dorthin?', unit: 'm', max: FARTHEST, narrow: true, check: overlapsEarlier,
    help: 'Vom Haus die Strecke entlang bis zum Anfang; 0, wenn es vor dem Haus liegt.',
  },
  {
    type: 'choice', id: 'age', label: 'Gibt es das schon ohne den Umbau?', when: (_, all) => isIntervention(all),
    options: [{ value: 'old', label: 'Ja, genauso' }, { value: 'new', label: 'Nein, anders, oder ich weiß es nicht' }],
  },
];

/** @type {Question[]} */
export const railwayQuestions = onlyIf(isRailway, [
  { type: 'heading', id: 'theRailway', label: 'Die Strecke nach dem Bau' },
  { type: 'choice', id: 'tracks', label: 'Wie viele Gleise hat sie?', options: options({ 1: 'Eines', 2: 'Zwei' }) },
  ...TOPICS.flatMap(({ questions }) => questions),
  {
    type: 'choice', id: 'line', label: 'Gibt es in der Nähe Brücken, Bahnübergänge oder einen Bahnhof?', unknown: true,
    options: [{ value: 'open', label: 'Nein', hint: 'auch keine enge Kurve' }, { value: 'structures', label: 'Ja' }],
    check: (_, { changes, structures = [] }) => changes?.includes('structure') && structures.every((/** @type {Answers} */ one) => one.age === 'old')
      && 'Unten steht, dass sich ein Bauwerk ändert. Nennen Sie es hier als eines, das es ohne den Umbau so nicht gibt.',
  },
  { type: 'list', id: 'structures', label: 'Welche Bauwerke sind es?', entry: 'Bauwerk', questions: STRUCTURE, when: ({ line }) => line === 'structures' },
  ...questionsBefore(TOPICS, [{ value: 'structure', label: 'Ein Bauwerk' }]),
]);

/** @type {(answers: Answers, site: ReturnType<typeof import('./surroundings.js').surroundings>) => Route} */
export function railway(answers, site) {
  /** @type {Answers[]} */
  const structures = answers.structures ?? [];
  const drawn = site.obstacles.length > 0 || structures.length > 0;
  const sections = structures.map((one, i) => ({ von: site.end + span(one, i)[0], bis: site.end + span(one, i)[1], ...STRUCTURES[one.kind].keys }));
  /** @type {(state: Answers, abschnitte: object[]) => object[]} */
  const tracks = (state, abschnitte) => [state.near, state.far].filter(Boolean).map((distance, i, all) => ({
    id: `Gleis ${i + 1}`,
    ...drawn ? { linie: site.line(distance) } : { abstand: distance },
    hoehe: state.railHeight,
    fahrbahn: state.bed,
    streckengeschwindigkeit: state.lineSpeed,
    freie_strecke: state.line && abschnitte.length === 0 ? true : undefined,
    abschnitte,
    anteil: all.length > 1 ? 100 / all.length : undefined,
    zuege: state.trainTable ?? state.trains.map((/** @type {Answers} */ train) =>
      ({ art: train.kind, anzahl: { tag: train.day, nacht: train.night }, geschwindigkeit: train.speed })),
  }));
  return {
    keys: {
      gleise: tracks(answers, sections),
      gleise_vorher: isIntervention(answers) ? tracks(before(TOPICS, answers), sections.filter((_, i) => structures[i].age === 'old')) : undefined,
    },
    drawn,
    protection: ['keiner'],
    notes: [
      answers.tracks === '2' && 'Jedes Gleis trägt die Hälfte der Züge.',
      structures.some(({ age }) => age === 'new') && 'Ohne den Umbau liegt an der Stelle eines neuen Bauwerks freie Strecke.',
      'Die Strecke hat kein starkes Gefälle, keinen Rangierbetrieb und keinen Schallschutz am Gleis.',
    ],
  };
}
