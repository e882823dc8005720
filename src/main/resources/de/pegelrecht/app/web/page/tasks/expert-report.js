// The levels that an expert's report states, and on request a rough calculation from its sources.
/** @import { Answers, Question, Task } from './frame/types.js' */
import { installation, installationKeys, outsideTaLaerm } from './shared/installation.js';
import { area, otherPlants, otherPlantsKeys } from './shared/neighbour.js';
import { impulses, placement, runningTimesKeys, runningTimesWithPauses, tones, uniqueName } from './shared/source.js';

const LEVEL = /** @type {const} */ ({ type: 'number', unit: 'dB(A)', min: 1, max: 160, narrow: true });
const NOT_STATED = 'steht nicht darin';

/** @type {Question['when']} */
const byDay = (_, all) => all.hours !== 'night';
/** @type {Question['when']} */
const byNight = (_, all) => all.hours !== 'day';

/** @param {Answers} answers */
const isMonitored = ({ occasion, basis }) => occasion === 'ueberwachung' && basis === 'messung';

/** @type {Question['check']} Beside sources, a time without a stated level would count as silent if none of them runs then. */
const neededForCrossCheck = (level, _, all) => level === undefined && all.crossCheck === 'yes'
  && 'Zum Nachrechnen braucht es diesen Pegel. Fehlt er im Gutachten, prüfen Sie ohne Nachrechnen; das Ergebnis fragt dann danach.';

const RATING = { ...LEVEL, unknown: NOT_STATED, check: neededForCrossCheck };
const PEAK = { ...LEVEL, unknown: NOT_STATED, help: 'Die lauteste kurze Geräuschspitze, oft LAFmax genannt.' };

/** @type {Question[]} */
const placeQuestions = [
  uniqueName('places', 'Bezeichnung', 'Etwa „IO 1, Gartenstraße 2, 1. OG“.'),
  { ...area, label: 'In welchem Gebiet liegt er?', dropdown: true, help: 'Sehen Sie im Bebauungsplan nach, statt es aus dem Gutachten zu übernehmen.' },
  { ...RATING, id: 'day', label: 'Beurteilungspegel tags', when: byDay, help: 'Der Anlage allein; von Werktag und Sonntag der höhere.' },
  { ...RATING, id: 'night', label: 'Beurteilungspegel nachts', when: byNight, help: 'Der Anlage allein, in der lautesten Nachtstunde.' },
  { ...PEAK, id: 'peakDay', label: 'Spitzenpegel tags', when: byDay },
  { ...PEAK, id: 'peakNight', label: 'Spitzenpegel nachts', when: byNight },
  ...otherPlants,
];

/** @type {(all: Answers) => Question[]} A distance goes by its place's name, so that removing another place cannot shift it. */
const sourceQuestions = (all) => [
  uniqueName('sources', 'Bezeichnung'),
  { ...LEVEL, id: 'power', label: 'Schallleistungspegel LWA', min: 20, help: 'Der ganzen Quelle, während sie läuft.' },
  {
    ...LEVEL, id: 'peakPower', label: 'Höchster Schallleistungspegel', min: 20, unknown: NOT_STATED, help: 'Für die Spitzen, oft LWAmax genannt.',
    check: (peak, own) => peak < own.power && 'Eine Spitze kann nicht leiser sein als die Quelle im Betrieb.',
  },
  ...[...new Set(all.places.map((/** @type {Answers} */ place) => place.name))].filter(Boolean).map((name) => /** @type {Question} */ (
    { type: 'number', id: `to ${name}`, label: `Abstand zu „${name}“`, unit: 'm', min: 0.5, max: 10000, narrow: true })),
  { ...placement, label: 'Wo steht die Quelle?' },
  { ...tones, label: 'Hat sie Töne?' },
  { ...impulses, label: 'Hat sie Impulse?', help: 'Wählen Sie „Nein“ auch, wenn ihr Zuschlag schon im Schallleistungspegel steckt.' },
  ...runningTimesWithPauses,
];

/** @type {(hours: string, day: unknown, night: unknown) => object} */
const levels = (hours, day, night) => ({ tag: hours === 'night' ? 'keine' : day, nacht: hours === 'day' ? 'keine' : night });

/** @param {Answers} answers */
function notes(answers) {
  const { occasion, basis, deducted, hours, sources } = answers;
  return [
    `Geprüft wird nach der TA Lärm, ${occasion === 'genehmigung' ? 'für eine Zulassung' : 'zur Überwachung'}, `
      + `mit ${basis === 'messung' ? 'gemessenen' : 'berechneten'} Pegeln aus einem Gutachten.`,
    deducted === 'no' && 'Der Messabschlag (Nr. 6.9) wird von den gemessenen Pegeln abgezogen.',
    isMonitored(answers) && deducted !== 'no' && 'Damit der Messabschlag nicht zweimal abgezogen wird, nennt der Fall als Ermittlung keine Messung.',
    hours !== 'both' && `Die Anlage läuft nur ${hours === 'day' ? 'tags' : 'nachts'}.`,
    sources
      ? 'Verfahren: Die Quellen sind überschlägig nachgerechnet, ohne Abschirmung, und diese Rechnung steht in der Tabelle. '
        + 'Ist sie lauter als das Gutachten, ist das ein Grund zur Nachfrage und noch kein Fehler des Gutachtens.'
      : 'Die Pegel sind übernommen und nicht nachgerechnet. Ihre Zuschläge, auch der für Ruhezeiten, müssen darin enthalten sein.',
  ];
}

/** @type {Task} */
export default {
  id: 'gutachten',
  title: 'Gutachten prüfen',
  summary: 'Halten die Pegel eines Schallgutachtens die Richtwerte der TA Lärm ein?',
  intro: 'Sie brauchen die Ergebnistabelle des Gutachtens. Viele Orte fügen Sie schneller im vollständigen Formular aus Excel ein.',
  questions: [
    { type: 'heading', id: 'aboutPlant', label: 'Die Anlage' },
    ...installation,
    ...outsideTaLaerm,
    {
      type: 'choice', id: 'hours', label: 'Wann läuft sie?', help: 'Auch eine Lüftung oder Kühlung, die nachts weiterläuft, ist Betrieb.',
      options: [{ value: 'both', label: 'Tags und nachts' }, { value: 'day', label: 'Nur tags' }, { value: 'night', label: 'Nur nachts' }],
    },

    { type: 'heading', id: 'aboutReport', label: 'Das Gutachten' },
    {
      type: 'choice', id: 'occasion', label: 'Wozu dient es?', help: 'Für eine bestehende Anlage gelten andere Maßstäbe als für eine geplante.',
      options: [
        { value: 'genehmigung', label: 'Für einen Antrag', hint: 'Neubau, Änderung, Umnutzung' },
        { value: 'ueberwachung', label: 'Zur Überwachung', hint: 'etwa nach einer Beschwerde' },
      ],
    },
    {
      type: 'choice', id: 'basis', label: 'Wie sind die Pegel ermittelt?', help: 'Das steht meist in der Aufgabenstellung des Gutachtens.',
      options: [{ value: 'prognose', label: 'Berechnet', hint: 'ganz oder zum Teil' }, { value: 'messung', label: 'Beim Nachbarn gemessen' }],
    },
    {
      type: 'choice', id: 'deducted', label: 'Ist der Messabschlag schon abgezogen?', unknown: true, when: isMonitored,
      help: 'Das Gutachten nennt dann Nr. 6.9 der TA Lärm; zweimal darf er nicht abgezogen werden.',
      options: [{ value: 'no', label: 'Nein' }, { value: 'yes', label: 'Ja' }],
    },
    {
      type: 'list', id: 'places', label: 'Die Immissionsorte', entry: 'Ort', questions: placeQuestions,
      help: 'Übernehmen Sie die Pegel ungerundet, wenn das Gutachten sie so nennt.',
    },

    { type: 'heading', id: 'aboutSources', label: 'Nachrechnen' },
    {
      type: 'choice', id: 'crossCheck', label: 'Möchten Sie die Pegel grob nachrechnen?', preset: 'no',
      help: 'Dazu brauchen Sie alle wichtigen Quellen des Gutachtens mit Schallleistung, Abstand und Zeiten.',
      options: [{ value: 'no', label: 'Nein' }, { value: 'yes', label: 'Ja' }],
    },
    { type: 'list', id: 'sources', label: 'Die Quellen', entry: 'Quelle', when: ({ crossCheck }) => crossCheck === 'yes', questions: sourceQuestions },
  ],
  example: {
    kind: 'sonstige', needsPermit: 'ja', hours: 'both', occasion: 'genehmigung', basis: 'prognose',
    places: [
      { name: 'Gartenstraße 2', area: 'WA', day: '51,2', night: '38,6', peakDay: '71', peakNight: '54', otherPlants: 'known', otherDay: '50', otherNight: '38' },
      { name: 'Markt 5', area: 'MI', day: '53,4', night: '41', peakDay: '74', peakNight: '57', otherPlants: 'none' },
    ],
  },

  build(answers) {
    const { hours } = answers;
    /** @type {Answers[]} */
    const places = answers.places;
    return {
      fall: {
        regelwerk: 'ta-laerm',
        anlass: answers.occasion,
        ermittlung: isMonitored(answers) && answers.deducted !== 'no' ? undefined : answers.basis,
        anlage: installationKeys(answers),
        immissionsorte: places.map((place) => ({
          id: place.name,
          gebiet: place.area,
          beurteilungspegel: levels(hours, place.day, place.night),
          spitzenpegel: levels(hours, place.peakDay, place.peakNight),
          ...otherPlantsKeys(place),
        })),
        quellen: answers.sources?.map((/** @type {Answers} */ source) => ({
          id: source.name,
          lwa: source.power,
          lwa_max: source.peakPower,
          abstand: Object.fromEntries(places.map(({ name }) => [name, source[`to ${name}`]])),
          aufstellung: source.placement,
          kt: source.tones,
          ki: source.impulses,
          betrieb: runningTimesKeys(source),
        })),
      },
      notes: notes(answers),
    };
  },
};
