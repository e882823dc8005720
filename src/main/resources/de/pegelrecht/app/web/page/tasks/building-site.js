// A building site under the AVV Baulärm, from its machines or from a measurement at the window.
/** @import { Answers, Outcome, Question, Task } from './frame/types.js' */
import { german } from './frame/answers.js';
import { address, area, protectedLike } from './shared/neighbour.js';
import { hasScreen, layOut, onEveryFloor, screenQuestions } from './shared/screen.js';
import { AUDIBLE, impulses, placement, runningTimes, runningTimesKeys, tones, uniqueName } from './shared/source.js';
import { minutesAsDecimals } from './shared/units.js';

const POWER = /** @type {const} */ ({ type: 'number', unit: 'dB(A)', min: 40, max: 150 });
const DISTANCE = /** @type {const} */ ({ type: 'number', unit: 'm', min: 1, max: 5000 });

/** @param {Answers} answers */
const fromMachines = ({ occasion, basis }) => occasion === 'genehmigung' || basis === 'machines';

/** @param {Answers} answers */
const fromReadings = ({ basis }) => basis === 'readings';

/** @param {Answers} answers */
const fromFile = ({ basis }) => basis === 'file';

/** @param {Answers} machine */
const isBehind = (machine) => machine.behind === 'yes';

/** @param {Answers} machine */
const mayRunAtNight = (machine) => machine.nightHours !== 0;

/** @param {Answers} answers The wall is measured from the nearest machine behind it. */
const nearestBehind = (answers) => Math.min(...(answers.machines ?? []).filter(isBehind).map((/** @type {Answers} */ one) => one.distance ?? Infinity));

/** @param {string} text */
const readings = (text) => text.split(/[\s;]+|,\s+/).filter(Boolean);

/** @type {Question} The rules cut the surcharge to what the AVV Baulärm allows. */
const siteTones = {
  ...tones, help: 'Gemeint ist ein Singen, Heulen, Pfeifen oder Kreischen, etwa einer Säge.',
  options: tones.options?.map((option, i, all) => (i === all.length - 1 ? { ...option, hint: 'höchster Zuschlag' } : option)),
};

/** @type {Question[]} */
const HOURS = [
  ['dayHours', 'Stunden am Tag', 'Durchschnittliche Laufzeit zwischen 7 und 20 Uhr.'],
  ['nightHours', 'Stunden in der Nacht', 'Zwischen 20 und 7 Uhr; 0, wenn dann Ruhe ist.'],
].map(([id, label, help]) => ({ type: 'number', id, label, help, unit: 'h', max: 24, slip: minutesAsDecimals, unknown: true, narrow: true }));

/** @param {Answers} own */
function hoursKeys({ dayHours, nightHours }) {
  const [tag, nacht] = [dayHours, nightHours].map((hours) => (hours === undefined ? undefined : `${german(hours)} h`));
  return { betriebsdauer: { tag, nacht } };
}

/** @type {Question[]} */
const MACHINE = [
  { ...uniqueName('machines', 'Welche Maschine?', 'Etwa Bagger oder Rüttelplatte.'), narrow: true },
  { type: 'number', id: 'count', label: 'Wie viele davon?', help: 'Alle weiteren Angaben gelten für jede einzelne.', min: 1, max: 100, integer: true, optional: true, narrow: true },
  {
    ...POWER, id: 'power', label: 'Welchen Schallleistungspegel hat die Maschine?', unknown: true, picture: 'power-label',
    help: 'Der Wert LWA steht auf dem Schild außen an der Maschine und im Datenblatt; der Wert LpA für den Fahrerplatz ist nicht gemeint.',
  },
  {
    type: 'choice', id: 'behind', label: 'Arbeitet sie immer hinter der Wand?', when: (_, all) => hasScreen(all),
    options: [{ value: 'yes', label: 'Ja' }, { value: 'no', label: 'Nein, oder ich weiß es nicht' }],
  },
  { ...DISTANCE, id: 'distance', label: 'Wie nah kommt sie dem Fenster des Nachbarn?', help: 'Im Lageplan, bis 0,5 m vor das am stärksten betroffene Fenster.' },
  {
    ...DISTANCE, id: 'farthest', label: 'Wie weit entfernt arbeitet sie höchstens?', when: isBehind,
    help: 'Weit hinter der Wand schirmt diese schlechter ab.',
    check: (farthest, own) => farthest < own.distance && 'Das ist weniger als der kleinste Abstand.',
  },
  {
    type: 'number', id: 'height', label: 'Wie hoch liegt ihr lautestes Teil?', unit: 'm', min: 0.1, max: 100,
    help: 'Motor, Auspuff oder Werkzeug, über dem Boden.', when: (_, all) => hasScreen(all),
  },
  ...HOURS,
  {
    ...placement, label: 'Wo arbeitet die Maschine?',
    options: placement.options?.map((option) => ({ ...option, picture: `machine-${option.picture}` })),
    // Beside an obstacle the program takes the surroundings as described, and would try no wall behind the machine.
    check: (value, _, all) => !value && hasScreen(all) && 'Mit einer Wand zum Nachbarn braucht die Rechnung diese Antwort. Im Zweifel wählen Sie die Ecke.',
  },
  { ...siteTones, label: 'Gibt die Maschine einen Ton ab, der beim Nachbarn herauszuhören ist?' },
  {
    ...impulses, label: 'Schlägt, hämmert oder klappert die Maschine?',
    help: 'Beim Meißeln oder Rammen kann der Zuschlag noch höher sein; einen Wert des Herstellers tragen Sie danach im Formular ein.',
  },
  {
    type: 'choice', id: 'peaks', label: 'Wird die Maschine nachts kurz deutlich lauter?', unknown: true, when: mayRunAtNight,
    help: 'Nachts zählt auch der höchste einzelne Wert.',
    options: [{ value: 'none', label: 'Nein', hint: 'sie läuft gleichmäßig' }, { value: 'some', label: 'Ja' }],
    check: (peaks, own) => peaks === 'none' && Number(own.impulses) > 0 && 'Schläge sind solche Spitzen. Prüfen Sie die beiden Antworten.',
  },
  {
    ...POWER, id: 'peakPower', label: 'Welchen Schallleistungspegel haben die Spitzen?', unknown: true, when: ({ peaks }) => peaks === 'some',
    help: 'Fehlt er im Datenblatt, fragen Sie den Hersteller.',
    check: (peak, { power }) => peak < power && 'Eine Spitze kann nicht leiser sein als die Maschine im Betrieb.',
  },
];

/** @type {Question[]} */
const MEASUREMENT = [
  { type: 'file', id: 'log', label: 'Datei des Messgeräts', help: 'Gemessen 0,5 m vor dem geöffneten Fenster, als CSV- oder Excel-Datei.', when: fromFile },
  { ...runningTimes[0], label: 'Wann laufen die Maschinen?', help: 'Von der täglichen Laufzeit hängt der Abzug für kurzen Betrieb ab.', when: fromFile },
  runningTimes[1],
  {
    type: 'text', id: 'readings', label: 'Welche Werte haben Sie abgelesen?', when: fromReadings,
    help: 'Der höchste Wert in dB(A) aus je 5 Sekunden, 0,5 m vor dem geöffneten Fenster bei laufenden Maschinen; etwa 68 71 69,5 70.',
    check: (text) => !readings(text).every((one) => /^\d{2,3}([.,]\d)?$/.test(one)) && 'Schreiben Sie nur Pegel, durch Leerzeichen getrennt, etwa 68 71 69,5.',
  },
  ...HOURS.map((question) => ({ ...question, when: fromReadings })),
  { ...siteTones, when: (answers) => fromFile(answers) || fromReadings(answers) },
];

/** @typedef {{ place?: object, keys?: object, notes: Outcome['notes'] }} Noise */

/** @type {(answers: Answers) => Noise} */
function computed(answers) {
  /** @type {Answers[]} */
  const machines = answers.machines;
  const nearest = nearestBehind(answers);
  const site = layOut(answers, nearest);
  // Only for a machine with coordinates does the program try a wall behind it.
  const sketched = !hasScreen(answers) && machines.some((machine) => !machine.placement);
  const position = (/** @type {Answers} */ { distance, farthest, height, behind }) => {
    if (sketched) {
      return { lage: [distance, 0] };
    }
    return farthest > distance
      ? { linie: [[nearest - distance, 0], [nearest - farthest, 0]], hoehe: height }
      : site.source(distance, height, behind === 'yes');
  };
  return {
    place: sketched ? { lage: [0, 0] } : site.place,
    keys: {
      quellen: machines.map((machine) => ({
        id: machine.name,
        anzahl: machine.count,
        lwa: machine.power,
        lwa_max: machine.peaks === 'none' ? 'keine' : machine.peakPower,
        ki: machine.impulses,
        tonzuschlag: machine.tones,
        aufstellung: machine.placement,
        ...position(machine),
        ...hoursKeys(machine),
      })),
      ...site.keys,
    },
    notes: [
      'Der Pegel ist aus der Schallleistung der Maschinen berechnet. Alle arbeiten am selben Tag; Bauphasen ergänzen Sie im Formular.',
      ...site.notes,
      hasScreen(answers)
        ? 'Hinter der Wand arbeitet jede Maschine zwischen ihrem kleinsten und größten Abstand überall gleich lange. Steht sie tagelang an einer Stelle, prüfen Sie diese für sich.'
        : 'Jede Maschine arbeitet die ganze Zeit in ihrem kleinsten Abstand; das ist die sichere Seite.',
      sketched && 'Die Koordinaten geben nur die Abstände wieder, nicht die Richtungen.',
      machines.some((machine) => Number(machine.impulses) > 0) && 'Der Zuschlag für Schläge ist nach Ihrer Antwort geschätzt; eine Messung kann mehr ergeben.',
    ],
  };
}

/** @type {(answers: Answers) => Noise} */
function measured(answers) {
  const note = 'Der Pegel ist am Fenster gemessen und enthält Abschirmung und Schläge schon. Alles Gemessene zählt als Geräusch der Baustelle';
  return fromFile(answers) ? {
    place: { messung: { datei: answers.log, kt: answers.tones, betrieb: runningTimesKeys(answers) } },
    notes: [`${note}; Störungen schließen Sie im Formular aus.`],
  } : {
    keys: { quellen: [{ id: 'Baustelle', messwerte: readings(answers.readings), tonzuschlag: answers.tones, ...hoursKeys(answers) }] },
    notes: [`${note}.`, answers.dayHours !== 0 && mayRunAtNight(answers) && 'Dieselben Messwerte gelten für den Tag und für die Nacht.'],
  };
}

const [screen, ...screenSizes] = screenQuestions('der nächsten Maschine', nearestBehind);

/** @type {Task} */
export default {
  id: 'baustelle',
  title: 'Baustelle',
  summary: 'Sind die Maschinen einer geplanten oder laufenden Baustelle zu laut?',
  intro: 'Sie brauchen die Schilder oder Datenblätter der Maschinen, ihre Abstände und Laufzeiten, oder eine Messung. Die Aufgabe gilt für gewerbliche Bauarbeiten.',
  questions: [
    {
      type: 'choice', id: 'occasion', label: 'Worum geht es?',
      options: [
        { value: 'genehmigung', label: 'Die Baustelle ist geplant', hint: 'Antrag, Planfeststellung, Nachtarbeit' },
        { value: 'ueberwachung', label: 'Sie läuft schon', hint: 'Beschwerde oder Kontrolle' },
      ],
    },
    {
      type: 'choice', id: 'basis', label: 'Was haben Sie in der Hand?', when: ({ occasion }) => occasion === 'ueberwachung',
      options: [
        { value: 'machines', label: 'Angaben zu den Maschinen' },
        { value: 'readings', label: 'Abgelesene Messwerte' },
        { value: 'file', label: 'Die Datei eines Messgeräts' },
      ],
    },
    area,
    protectedLike(['MU', 'aussenbereich'], ['WA', 'MI', 'GE']),
    {
      ...screen, label: 'Steht eine Wand zwischen der Baustelle und dem Nachbarn?', when: fromMachines,
      check: (_, answers) => hasScreen(answers) && answers.machines.every((/** @type {Answers} */ one) => one.behind === 'no')
        && 'Keine Maschine arbeitet immer hinter der Wand. Wählen Sie dann hier „Nein“.',
    },
    {
      type: 'list', id: 'machines', label: 'Welche Maschinen laufen am lautesten Tag?', entry: 'Maschine', questions: MACHINE, when: fromMachines,
      help: 'Denken Sie auch an Lkw auf der Baustelle, Pumpen und Stromerzeuger.',
    },
    ...screenSizes.map((question) => (question.id === 'screenDistance' ? { ...question, help: 'Gemeint ist die nächste Maschine hinter der Wand, in ihrem kleinsten Abstand.' } : question)),
    ...MEASUREMENT,
    address,
  ],
  example: {
    occasion: 'genehmigung', area: 'MI', address: 'Hafenstraße 12',
    machines: [
      { name: 'Kettenbagger', power: '101', distance: '40', dayHours: '7', nightHours: '0', placement: 'frei', tones: '0', impulses: AUDIBLE },
      { name: 'Grundwasserpumpe', power: '80', distance: '40', dayHours: '13', nightHours: '11', placement: 'wand', tones: '0', impulses: '0', peaks: 'none' },
    ],
  },

  build(answers) {
    const noise = fromMachines(answers) ? computed(answers) : measured(answers);
    const place = { id: answers.address ?? 'Nachbarhaus', gebiet: answers.area, schutz_wie: answers.protectedLike, ...noise.place };
    return {
      fall: {
        regelwerk: 'avv-baulaerm',
        anlass: answers.occasion,
        ermittlung: fromMachines(answers) ? 'prognose' : 'messung',
        immissionsorte: onEveryFloor(answers, place),
        ...noise.keys,
      },
      notes: [
        `Geprüft wird nach der AVV Baulärm, mit dem Maßstab für ${answers.occasion === 'genehmigung' ? 'die Planung' : 'die Überwachung'} einer gewerblichen Baustelle.`,
        ...noise.notes,
        'Ob nachts oder an Sonn- und Feiertagen überhaupt gearbeitet werden darf, ist nicht geprüft. Es kann unabhängig vom Pegel verboten sein (§ 7 der 32. BImSchV, Recht des Landes).',
      ],
    };
  },
};
