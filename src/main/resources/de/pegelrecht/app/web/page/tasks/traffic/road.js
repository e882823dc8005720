// A road, from its traffic. The rules hold the figures behind each name.
/** @import { Answers, Question } from '../frame/types.js' */
/** @import { Route, Topic } from './states.js' */
import { fractionAsPercent } from '../shared/units.js';
import { before, isIntervention, isRoad, onlyIf, questionsBefore } from './states.js';
import { FARTHEST } from './surroundings.js';

/** A case can deny a junction only by naming one that is too far away to count. */
const NO_JUNCTION = 2 * FARTHEST;

const LANE = /** @type {const} */ ({ type: 'number', unit: 'm', min: 1, max: FARTHEST });
const SPEED = /** @type {const} */ ({ type: 'number', unit: 'km/h', min: 5, max: 200, narrow: true });

/** @type {(id: string, label: string) => Question} */
const hourly = (id, label) => ({ type: 'number', id, label, unit: 'Kfz/h', max: 30000, narrow: true, when: ({ counts }) => counts === 'hourly' });

/** @type {(id: string, label: string) => Question} */
const share = (id, label) => ({
  type: 'number', id, label, unit: '%', max: 100, unknown: true, narrow: true, slip: fractionAsPercent, when: ({ shares }) => shares === 'known',
});

/** @type {Question['check']} */
const notFaster = (value, { speed }) => value > speed && 'Das ist mehr als die zulässige Geschwindigkeit.';

const SURFACES = Object.entries({
  gussasphalt: 'Gussasphalt, nicht geriffelt',
  asphaltbeton: 'Asphaltbeton bis AC 11',
  'sma-5': 'Splittmastixasphalt SMA 5',
  'sma-8': 'Splittmastixasphalt SMA 8',
  'sma-11': 'Splittmastixasphalt SMA 11',
  'sma-la-8': 'Lärmoptimierter Asphalt SMA LA 8',
  'ac-d-loa': 'Lärmoptimierter Asphalt AC D LOA',
  'pa-8': 'Offenporiger Asphalt PA 8',
  'pa-11': 'Offenporiger Asphalt PA 11',
  'dsh-v-5': 'Dünne Deckschicht DSH-V 5',
  'laermarmer-gussasphalt': 'Lärmarmer Gussasphalt',
  waschbeton: 'Waschbeton',
  'ebenes-pflaster': 'Pflaster mit ebener Oberfläche',
  'sonstiges-pflaster': 'Anderes Pflaster',
}).map(([value, label]) => ({ value, label }));

/** @type {Topic[]} */
const TOPICS = [
  {
    value: 'position', label: 'Die Lage der Fahrstreifen',
    questions: [
      { ...LANE, id: 'near', label: 'Wie weit ist der nächste Fahrstreifen vom Fenster entfernt?', picture: 'route', help: 'Im Lageplan bis zu seiner Mitte, im Bild die Strecke a.' },
      {
        ...LANE, id: 'far', label: 'Wie weit ist der fernste entfernt?', help: 'Bis zur Mitte des äußeren Fahrstreifens der Gegenrichtung, im Bild die Strecke b.',
        check: (far, { near }) => far <= near && 'Er muss weiter entfernt sein als der nächste; gemessen wird ab dem Fenster.',
      },
    ],
  },
  {
    value: 'traffic', label: 'Die Verkehrsmenge',
    questions: [
      {
        type: 'choice', id: 'counts', label: 'Welche Zahlen nennt die Verkehrsprognose?', help: 'Sie gelten für beide Richtungen zusammen.',
        options: [{ value: 'daily', label: 'Fahrzeuge am ganzen Tag', hint: 'DTV' }, { value: 'hourly', label: 'Fahrzeuge je Stunde', hint: 'M tags und M nachts' }],
      },
      {
        type: 'number', id: 'dailyCount', label: 'Fahrzeuge in 24 Stunden', unit: 'Kfz', min: 1, max: 500000, when: ({ counts }) => counts === 'daily',
        slip: (count) => count < 1000 && 'Das ist wenig für einen ganzen Tag; gefragt sind weder Tausende noch Fahrzeuge je Stunde.',
      },
      hourly('dayCount', 'Fahrzeuge je Stunde tags'),
      hourly('nightCount', 'Fahrzeuge je Stunde nachts'),
      {
        type: 'choice', id: 'shares', label: 'Nennt die Prognose die Anteile der Lkw?',
        help: 'Sonst gelten die üblichen Anteile dieser Art von Straße.',
        options: [{ value: 'known', label: 'Ja', hint: 'p1 und p2' }, { value: 'usual', label: 'Nein, oder ich weiß es nicht' }],
      },
      share('dayLorries', 'Lkw ohne Anhänger und Busse tags (p1)'),
      share('dayTrailers', 'Lkw mit Anhänger tags (p2)'),
      share('nightLorries', 'Lkw ohne Anhänger und Busse nachts (p1)'),
      share('nightTrailers', 'Lkw mit Anhänger nachts (p2)'),
    ],
  },
  {
    value: 'tempo', label: 'Das Tempo',
    questions: [
      { ...SPEED, id: 'speed', label: 'Wie schnell darf man fahren?', narrow: false, help: 'Ohne Tempolimit nennen Sie die Richtgeschwindigkeit.' },
      { ...SPEED, id: 'lorrySpeed', label: 'Wie schnell dürfen Lkw fahren?', unknown: true, check: notFaster },
      { ...SPEED, id: 'nightSpeed', label: 'Niedrigeres Tempo in der Nacht', optional: true, check: notFaster },
    ],
  },
  {
    value: 'belag', label: 'Der Belag',
    questions: [{ type: 'choice', id: 'surface', label: 'Welchen Belag hat die Straße?', help: 'Auskunft gibt das Straßenbauamt.', dropdown: true, unknown: true, options: SURFACES }],
  },
  {
    value: 'junction', label: 'Ampel oder Kreisverkehr',
    questions: [
      {
        type: 'choice', id: 'junction', label: 'Gibt es in der Nähe eine Ampelkreuzung oder einen Kreisverkehr?', unknown: true,
        help: 'Nennen Sie im Zweifel auch eine Kreuzung, die einige hundert Meter entfernt ist.',
        options: [
          { value: 'none', label: 'Nein' },
          { value: 'lights', label: 'Ampelkreuzung' },
          { value: 'roundabout', label: 'Kreisverkehr' },
        ],
      },
      {
        type: 'number', id: 'junctionDistance', label: 'Wie weit ist es bis dorthin?', unit: 'm', max: FARTHEST, when: ({ junction }) => junction && junction !== 'none',
        help: 'Vom Haus die Straße entlang, bis sich die Fahrstreifen treffen; weitere Kreuzungen ergänzen Sie im Formular.',
      },
    ],
  },
];

/** @param {Answers} answers */
const mayProtect = ({ changes }) => changes?.includes('tempo') || changes?.includes('belag');

/** @type {Question[]} */
export const roadQuestions = onlyIf(isRoad, [
  { type: 'heading', id: 'theRoad', label: 'Die Straße nach dem Bau' },
  {
    type: 'choice', id: 'roadClass', label: 'Was für eine Straße ist es?', unknown: true,
    options: [
      { value: 'gemeindestrasse', label: 'Gemeindestraße' },
      { value: 'gemeindeverbindungsstrasse', label: 'Straße zwischen Gemeinden' },
      { value: 'kreisstrasse', label: 'Kreisstraße' },
      { value: 'landesstrasse', label: 'Landes- oder Staatsstraße' },
      { value: 'bundesstrasse', label: 'Bundesstraße' },
      { value: 'autobahn', label: 'Autobahn oder Kraftfahrstraße' },
    ],
  },
  { type: 'number', id: 'gradient', label: 'Wie stark steigt oder fällt die Straße?', unit: '%', max: 35, unknown: true, help: 'Für eine ebene Straße schreiben Sie 0.' },
  ...TOPICS.flatMap(({ questions }) => questions),
  ...questionsBefore(TOPICS),
  {
    type: 'choice', id: 'protection', label: 'Ändern sich Belag oder Tempo, um vor Lärm zu schützen?', unknown: true, when: mayProtect,
    help: 'Solcher Schutz zählt nicht bei der Frage, ob der Umbau den Lärm wesentlich erhöht.',
    options: [
      { value: 'keiner', label: 'Nein' },
      { value: 'belag', label: 'Ja, der Belag' },
      { value: 'tempo', label: 'Ja, das Tempo' },
      { value: 'belag tempo', label: 'Ja, beides' },
    ],
  },
]);

/** @param {Answers} state */
const trafficKeys = (state) => ({
  gattung: state.roadClass,
  dtv: state.dailyCount,
  m: { tag: state.dayCount, nacht: state.nightCount },
  p1: { tag: state.dayLorries, nacht: state.nightLorries },
  p2: { tag: state.dayTrailers, nacht: state.nightTrailers },
  geschwindigkeit: state.speed,
  geschwindigkeit_lkw: state.lorrySpeed,
  geschwindigkeit_nacht: state.nightSpeed,
  geschwindigkeit_lkw_nacht: state.nightSpeed < state.lorrySpeed ? state.nightSpeed : undefined,
  belag: state.surface,
  steigung: state.gradient,
});

/** @type {(state: Answers, line?: (y: number) => number[][]) => object} By coordinates if there is a `line`, else by distances. */
function positionKeys({ near, far, junction, junctionDistance = NO_JUNCTION }, line) {
  if (!line) {
    return { abstand: [near, far], ampelabstand: junction && Number(Math.hypot(junctionDistance, near).toFixed(2)) };
  }
  return {
    fahrstreifen: [line(near), line(far).reverse()],
    [junction === 'roundabout' ? 'kreisverkehre' : 'ampeln']: junction && [[junctionDistance, near]],
  };
}

/** @type {(answers: Answers, site: ReturnType<typeof import('./surroundings.js').surroundings>) => Route} */
export function road(answers, site) {
  const states = isIntervention(answers) ? [answers, before(TOPICS, answers)] : [answers];
  const drawn = site.obstacles.length > 0 || states.some(({ junction }) => junction === 'roundabout');
  const [strassen, earlier] = states.map((state) =>
    [{ id: 'Strecke am Haus', ...positionKeys(state, drawn ? site.line : undefined), ...trafficKeys(state), mehrfachreflexion: site.canyon }]);
  return {
    keys: { strassen, strassen_vorher: earlier },
    drawn,
    protection: mayProtect(answers) ? answers.protection?.split(' ') : ['keiner'],
    notes: [
      'Es zählt nur diese Straße, mit gleich viel Verkehr in beiden Richtungen.',
      states.some(({ shares }) => shares === 'usual') && 'Wo Sie keine Anteile der Lkw genannt haben, gelten die üblichen dieser Art von Straße.',
      answers.gradient > 0 && 'Auf dem näheren Fahrstreifen geht es bergauf.',
      states.some(({ junction }) => junction === 'none') && `Es gibt keine Kreuzung in der Nähe. Die Ampel in ${NO_JUNCTION} m Entfernung, die der Fall dafür nennt, ist nur ein Rechenwert ohne Zuschlag.`,
    ],
  };
}
