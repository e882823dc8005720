// A complaint, and what was measured at the complainant's home.
/** @import { Answers, Question, Task } from './frame/types.js' */
import { installation, installationKeys } from './shared/installation.js';
import { address, area, neighbour, otherPlants } from './shared/neighbour.js';
import { AUDIBLE, impulses, runningTimes, runningTimesKeys, runningTimesWithPauses, tones, uniqueName } from './shared/source.js';

const LEVEL = /** @type {const} */ ({ type: 'number', unit: 'dB(A)', min: 10, max: 140 });

const STATES = [
  'Baden-Württemberg', 'Bayern', 'Berlin', 'Brandenburg', 'Bremen', 'Hamburg', 'Hessen', 'Mecklenburg-Vorpommern', 'Niedersachsen',
  'Nordrhein-Westfalen', 'Rheinland-Pfalz', 'Saarland', 'Sachsen', 'Sachsen-Anhalt', 'Schleswig-Holstein', 'Thüringen',
];

/** @type {(record: string, questions: Question[]) => Question[]} */
const onlyWith = (record, questions) => questions.map((question) =>
  ({ ...question, when: (own, all) => all.record === record && (!question.when || question.when(own, all)) }));

/** @type {Question[]} */
const meterFile = [
  { type: 'file', id: 'file', label: 'Die Datei des Messgeräts', help: 'Der Pegelverlauf als Text-, CSV- oder Excel-Datei.' },
  {
    type: 'list', id: 'exclusions', label: 'Störungen während der Messung', entry: 'Störung', optional: true,
    help: 'Zeiten, in denen etwas anderes lauter war, etwa ein Martinshorn oder Regen, werden ausgeschlossen.',
    questions: [
      { type: 'date', id: 'date', label: 'Datum des Beginns' },
      { type: 'time', id: 'from', label: 'Von', narrow: true },
      { type: 'time', id: 'to', label: 'Bis', narrow: true, check: (to, own) => to === own.from && 'Das Ende muss nach dem Beginn liegen.' },
      { type: 'text', id: 'reason', label: 'Was war zu hören?' },
    ],
  },
  {
    type: 'choice', id: 'stamps', label: 'Was bezeichnet die Uhrzeit einer Zeile?', unknown: true,
    help: 'Das steht in der Anleitung des Geräts; viele Dateien sagen es selbst, dann genügt „weiß ich nicht“.',
    options: [{ value: 'beginn', label: 'Ihren Beginn' }, { value: 'ende', label: 'Ihr Ende' }],
  },
  {
    ...impulses, id: 'impulsive', help: 'Gemeint ist Klappern oder Hämmern der Anlage; den Zuschlag liest das Programm aus der Datei.',
    options: [{ value: 'nein', label: 'Nein' }, { value: 'ja', label: 'Ja' }],
  },
];

/** @param {Answers} own */
const meterFileKeys = ({ file, exclusions, stamps, impulsive }) => ({
  datei: file,
  zeitstempel: stamps,
  impulshaltig: impulsive,
  ausschluss: exclusions?.map((/** @type {Answers} */ { date, from, to, reason }) => ({ von: `${date} ${from}`, bis: to, grund: reason })),
});

/** @type {Question['check']} */
const notBelowMean = (level, own) => level < own.mean && 'Dieser Pegel kann nicht unter dem Mittelungspegel liegen.';

/** @type {Question[]} */
const readings = [
  { ...LEVEL, id: 'mean', label: 'Mittelungspegel LAeq', narrow: true, help: 'Gemessen, während das Geräusch lief, ohne Zu- und Abschläge.' },
  { ...LEVEL, id: 'peak', label: 'Höchster Pegel LAFmax', narrow: true, unknown: true, help: 'Die lauteste Spitze dieses Geräuschs.', check: notBelowMean },
  {
    ...impulses,
    options: [{ value: 'measured', label: 'Ja, LAFTeq ist gemessen' }, ...impulses.options ?? []]
      .map((option) => (option.hint ? { ...option, hint: `nicht gemessen, geschätzter ${option.hint}` } : option)),
  },
  {
    ...LEVEL, id: 'taktMean', label: 'Taktmaximal-Mittelungspegel LAFTeq', when: (own) => own.impulses === 'measured', check: notBelowMean,
    help: 'Manche Geräte nennen ihn LAFTm5.',
  },
];

/** @param {Answers} noise */
const source = (noise) => ({
  id: noise.name,
  messung: meterFileKeys(noise),
  laeq: noise.mean,
  lafmax: noise.peak,
  lafteq: noise.taktMean,
  ki: noise.impulses === 'measured' ? undefined : noise.impulses,
  kt: noise.tones,
  fremdgeraeusch: noise.background,
  betrieb: runningTimesKeys(noise),
});

/** @param {Answers} answers */
function notes({ record, microphone, running, noises = [] }) {
  /** @type {Answers[]} */
  const all = noises;
  return [
    'Geprüft wird nach der TA Lärm, als Überwachung mit einer Messung. Deshalb gilt der Messabschlag (Nr. 6.9).',
    microphone === 'inside' && 'Es gelten die Richtwerte für Übertragung im Gebäude.',
    record === 'log'
      ? 'Jeder gemessene Tag und jede Nacht wird für sich beurteilt. Was nicht ausgeschlossen ist, zählt in der Betriebszeit als Geräusch der Anlage.'
      : 'Jedes Geräusch gilt in allen seinen Betriebszeiten als so laut wie gemessen.',
    (record === 'log' ? !running : all.some((noise) => !noise.running)) && 'Wo die Betriebszeit unbekannt ist, gilt Betrieb rund um die Uhr.',
    all.some((noise) => noise.background === undefined) && 'Wo kein Hintergrundpegel genannt ist, zählt der ganze Messwert als Geräusch der Anlage.',
    all.some((noise) => Number(noise.impulses) > 0) && 'Der Zuschlag für Impulse ist geschätzt. Die TA Lärm verlangt, ihn zu messen (A.3.3.6); er kann höher sein.',
  ];
}

/** @type {Task} */
export default {
  id: 'beschwerde',
  title: 'Beschwerde mit Messung',
  summary: 'Sie haben beim Nachbarn gemessen. Ist die Anlage zu laut?',
  intro: 'Sie brauchen die Datei des Messgeräts oder die abgelesenen Pegel, und die Betriebszeiten der Anlage.',
  questions: [
    { type: 'heading', id: 'aboutPlant', label: 'Die Anlage' },
    ...installation,
    {
      type: 'choice', id: 'permitLimits', label: 'Setzt ein Bescheid eigene Pegel für dieses Haus fest?', unknown: true, doubt: 'bescheid',
      help: 'Sie stehen in den Auflagen der Genehmigung und werden zusätzlich geprüft.',
      options: [{ value: 'no', label: 'Nein' }, { value: 'yes', label: 'Ja' }],
    },
    ...[['permitDay', 'tags'], ['permitNight', 'nachts']].map(([id, time]) => ({
      ...LEVEL, id, label: `Erlaubter Pegel ${time}`, narrow: true, unknown: 'nicht festgesetzt',
      when: (/** @type {Answers} */ answers) => answers.permitLimits === 'yes',
    })),

    { type: 'heading', id: 'aboutPlace', label: 'Das Nachbarhaus' },
    address,
    area,
    ...otherPlants,

    { type: 'heading', id: 'aboutMeasurement', label: 'Die Messung' },
    {
      type: 'choice', id: 'microphone', label: 'Wo stand das Mikrofon?',
      help: 'Im Raum wird nur gemessen, wenn der Schall durch das Gebäude oder den Boden kommt.',
      options: [
        { value: 'outside', label: 'Außen vor dem Fenster', hint: '0,5 m vor dem geöffneten Fenster' },
        { value: 'inside', label: 'Im Raum', hint: 'Übertragung im Gebäude oder Körperschall' },
        { value: 'elsewhere', label: 'Woanders' },
      ],
      check: (value) => value === 'elsewhere'
        && 'Ein solcher Pegel gilt nicht für das Fenster. Tragen Sie ihn im vollständigen Formular der TA Lärm als Ersatzmessung ein.',
    },
    {
      type: 'choice', id: 'record', label: 'Was liegt Ihnen vor?',
      help: 'Eine kurze Messung wird auf die ganze Betriebszeit übertragen.',
      options: [
        { value: 'log', label: 'Datei einer langen Messung', hint: 'ganze Nächte oder Tage' },
        { value: 'sample', label: 'Datei einer kurzen Messung', hint: 'nur während das Geräusch lief' },
        { value: 'readings', label: 'Abgelesene Pegel' },
      ],
    },
    ...onlyWith('log', [...meterFile, tones, ...runningTimes, {
      type: 'choice', id: 'state', label: 'In welchem Bundesland?', dropdown: true, unknown: true,
      help: 'Davon hängt ab, welche Messtage Feiertage sind.', options: STATES.map((state) => ({ value: state, label: state })),
    }]),
    {
      type: 'list', id: 'noises', label: 'Die gemessenen Geräusche', entry: 'Geräusch', when: ({ record }) => record && record !== 'log',
      help: 'Nennen Sie jedes getrennt gemessene Geräusch und jede Betriebsstufe für sich.',
      questions: [
        uniqueName('noises', 'Was ist zu hören?', 'Etwa „Lüftung“ oder „Anlieferung“.'),
        ...onlyWith('sample', meterFile),
        ...onlyWith('readings', readings),
        tones,
        {
          ...LEVEL, id: 'background', label: 'Hintergrundpegel LAeq ohne dieses Geräusch', unknown: 'nicht gemessen',
          help: 'Am selben Ort kurz davor oder danach gemessen; das Programm rechnet ihn heraus.',
        },
        ...runningTimesWithPauses,
      ],
    },
  ],
  example: {
    kind: 'sonstige', needsPermit: 'nein', permitLimits: 'no', address: 'Markt 2', area: 'MI', otherPlants: 'none', microphone: 'outside',
    record: 'log', file: 'nachtmessung.csv', exclusions: [{ date: '02.03.2026', from: '23:10', to: '23:14', reason: 'Martinshorn' }],
    stamps: 'beginn', impulsive: 'nein', tones: AUDIBLE, state: 'Hessen',
    running: 'times', times: [{ days: ['mo', 'di', 'mi', 'do', 'fr', 'sa', 'so'], from: '22:00', to: '6:00' }],
  },

  build(answers) {
    // A log knows no "always": there, leaving the times out says so.
    const times = answers.running === 'times' ? runningTimesKeys(answers) : undefined;
    return {
      fall: {
        regelwerk: 'ta-laerm',
        anlass: 'ueberwachung',
        ermittlung: 'messung',
        bundesland: answers.state,
        anlage: installationKeys(answers),
        immissionsorte: [{
          ...neighbour(answers),
          innen: answers.microphone === 'inside' || undefined,
          bescheid: { tag: answers.permitDay, nacht: answers.permitNight },
          messung: { ...meterFileKeys(answers), kt: answers.tones, betrieb: times },
        }],
        quellen: answers.noises?.map(source),
      },
      notes: notes(answers),
    };
  },
};
