// Noise quotas under DIN 45691: those of a plan, or a business against its own.
/** @import { Answers, Outcome, Question, Task } from './frame/types.js' */
import { address, area } from './shared/neighbour.js';
import { hasScreen, layOut, onEveryFloor, screenQuestions } from './shared/screen.js';
import { impulses, placement, runningTimes, runningTimesKeys, tones, uniqueName } from './shared/source.js';
import { loudest, quietest, written } from './zoning/plots.js';

const LENGTH = /** @type {const} */ ({ type: 'number', unit: 'm', min: 1, max: 5000, narrow: true });

/** @param {Answers} answers */
const isPlan = ({ purpose }) => purpose === 'plan';

/** @param {Answers} answers */
const isProject = ({ purpose }) => purpose === 'project';

/** @param {Answers} answers */
const fromDevices = ({ basis }) => basis === 'devices';

/** @param {Answers} answers */
const nearestDevice = (answers) => Math.min(...answers.devices.map((/** @type {Answers} */ one) => one.distance ?? Infinity));

/** @type {(id: string, label: string, more: Partial<Question>) => Question[]} One for each time that the plan limits. */
const byTime = (id, label, more) => [['Day', 'tags', 'nacht'], ['Night', 'nachts', 'tag']].map(([suffix, word, other]) => ({
  type: 'number', id: id + suffix, label: `${label} ${word}`, unit: 'dB(A)', min: 1, max: 100, narrow: true, ...more,
  when: (own, all) => all.limited !== other && (!more.when || more.when(own, all)),
}));

/** @type {(own: Answers, id: string) => object} The level table for the answers to `byTime`. */
const levels = (own, id) => ({ tag: own[`${id}Day`], nacht: own[`${id}Night`] });

const QUOTA = { unit: 'dB', unknown: true, help: 'Der Wert LEK aus den Festsetzungen.' };

/** @type {Question[]} */
const PLOT = [
  uniqueName('plots', 'Wie heißt sie im Plan?'),
  { ...LENGTH, id: 'length', label: 'Länge' },
  { ...LENGTH, id: 'width', label: 'Breite' },
  {
    ...LENGTH, id: 'distance', label: 'Kürzester Abstand zum Fenster', narrow: false,
    check: (_, own, { plots }) => plots.every((/** @type {Answers} */ one) => one.length && one.width && one.distance) && !loudest(plots)[plots.indexOf(own)]
      && 'So viele große, nahe Flächen passen in keine Skizze. Legen Sie auf der Startseite einen Fall nach DIN 45691 mit den wirklichen Umrissen an.',
  },
  ...byTime('quota', 'Emissionskontingent', QUOTA),
];

/** @type {Question[]} */
const PLAN = [
  {
    type: 'list', id: 'plots', label: 'Welche Teilflächen hat der Plan?', entry: 'Teilfläche', questions: PLOT, picture: 'plot-outside', when: isPlan,
    help: 'Nennen Sie alle. Messen Sie an einem Rechteck, das die Teilfläche ganz umschließt.',
  },
  {
    type: 'choice', id: 'others', label: 'Wirken dort auch Betriebe außerhalb des Plangebiets ein?', unknown: 'weiß ich nicht, oder ihr Pegel ist unbekannt', when: isPlan,
    help: 'Zur Vorbelastung zählen auch Betriebe, die andere Pläne erst zulassen.',
    options: [{ value: 'none', label: 'Nein, keine' }, { value: 'known', label: 'Ja, mit bekanntem Pegel', hint: 'aus der Begründung des Plans' }],
  },
  ...byTime('others', 'Vorbelastung', { unknown: true, when: ({ others }) => others === 'known' }),
  ...byTime('target', 'Eigener Gesamt-Immissionswert der Gemeinde', { optional: true, when: isPlan, help: 'Sonst gilt der Richtwert der TA Lärm.' }),
];

/** @type {Question[]} */
const DEVICE = [
  uniqueName('devices', 'Welches Gerät?'),
  { type: 'number', id: 'power', label: 'Schallleistungspegel', help: 'Der höchste Wert LWA aus dem Datenblatt.', unit: 'dB(A)', min: 20, max: 140, narrow: true },
  {
    ...LENGTH, id: 'distance', label: 'Abstand zum Fenster', help: 'Im Lageplan gemessen.',
    check: (distance, _, all) => distance < all.distance && 'Das Gerät stünde näher am Fenster als das Grundstück.',
  },
  { type: 'number', id: 'height', label: 'Höhe seiner Oberkante', help: 'Über dem Boden.', unit: 'm', min: 0.1, max: 100, narrow: true, when: (_, all) => hasScreen(all) },
  {
    ...placement,
    // Beside an obstacle the program takes the surroundings as described, and would try no wall behind the device.
    check: (value, _, all) => !value && hasScreen(all) && 'Mit einer Wand zum Nachbarn braucht die Rechnung diese Antwort. Im Zweifel wählen Sie die Ecke.',
  },
  tones,
  impulses,
  { ...runningTimes[0], label: 'Wann läuft es?' },
  runningTimes[1],
];

const [screen, ...screenSizes] = screenQuestions('dem nächsten Gerät', nearestDevice);

/** @type {Question[]} */
const PROJECT = [
  {
    ...LENGTH, id: 'length', label: 'Wie lang ist das Betriebsgrundstück?', picture: 'plot-inside', narrow: false, when: isProject,
    help: 'Messen Sie an einem Rechteck, das ganz im Grundstück und in einer einzigen Teilfläche des Plans liegt.',
  },
  { ...LENGTH, id: 'width', label: 'Wie breit ist es?', when: isProject },
  { ...LENGTH, id: 'distance', label: 'Kürzester Abstand des Rechtecks zum Fenster', when: isProject },
  ...byTime('quota', 'Emissionskontingent', { ...QUOTA, when: isProject }),
  {
    type: 'choice', id: 'excluded', label: 'Schließt der Plan die Relevanzgrenze oder die Summation aus?', unknown: true, when: isProject,
    help: 'Das stünde in den textlichen Festsetzungen. Die Relevanzgrenze lässt einen sehr leisen Betrieb auch über seinem Kontingent zu.',
    options: [
      { value: 'nichts', label: 'Nein' },
      { value: 'relevanzgrenze', label: 'Die Relevanzgrenze' },
      { value: 'summation', label: 'Die Summation' },
      { value: 'relevanzgrenze summation', label: 'Beide' },
    ],
  },
  {
    type: 'choice', id: 'basis', label: 'Woher kennen Sie den Lärm des Betriebs?', unknown: 'noch gar nicht; nur das Kontingent ausrechnen', when: isProject,
    options: [
      { value: 'report', label: 'Aus einem Gutachten' },
      { value: 'devices', label: 'Aus Datenblättern', hint: 'nur Geräte im Freien; kein Fahrverkehr, keine laute Halle' },
    ],
  },
  ...byTime('level', 'Beurteilungspegel am Nachbarhaus', { unknown: 'nicht genannt', when: ({ basis }) => basis === 'report' }),
  { ...screen, label: 'Steht eine Wand zwischen allen Geräten und dem Nachbarn?', when: fromDevices },
  { type: 'list', id: 'devices', label: 'Welche Geräte hat der Betrieb?', entry: 'Gerät', questions: DEVICE, when: fromDevices },
  ...screenSizes,
];

/** @typedef {{ place: object, keys: object, notes: Outcome['notes'] }} Part */

/** @type {(answers: Answers) => Part} */
function plan(answers) {
  const outlines = loudest(answers.plots);
  return {
    place: { lage: [0, 0], vorbelastung: answers.others === 'none' ? 'keine' : levels(answers, 'others'), gesamt_immissionswert: levels(answers, 'target') },
    keys: {
      teilflaechen: outlines.map((outline, i) => ({ id: answers.plots[i].name, umriss: written(outline), lek: levels(answers.plots[i], 'quota') })),
    },
    notes: [
      'Geprüft wird nach DIN 45691, ob alle Kontingente zusammen den Planwert einhalten.',
      'Die Koordinaten sind eine Skizze auf der sicheren Seite: Jede Teilfläche wendet dem Haus die Mitte ihrer langen Seite zu, und die Richtungen sind frei gewählt. '
        + 'In Wirklichkeit kommt höchstens so viel an. Bei einer Überschreitung tragen Sie deshalb im Formular die wirklichen Umrisse und die Lage des Hauses ein.',
    ],
  };
}

/** @type {(answers: Answers) => Part} */
function project(answers) {
  const site = fromDevices(answers) ? layOut(answers, nearestDevice(answers)) : undefined;
  const id = 'Betriebsgrundstück';
  return {
    place: { lage: [0, 0], ...site?.place, beurteilungspegel: levels(answers, 'level') },
    keys: {
      ausgeschlossen: answers.excluded?.split(' '),
      vorhaben: { flaechen: [{ teilflaeche: id }] },
      teilflaechen: [{ id, umriss: written(quietest(answers), hasScreen(answers) ? nearestDevice(answers) : 0), lek: levels(answers, 'quota') }],
      quellen: answers.devices?.map((/** @type {Answers} */ device) => ({
        id: device.name, teilflaeche: id, lwa: device.power, aufstellung: device.placement, kt: device.tones, ki: device.impulses,
        ...site?.source(device.distance, device.height),
        betrieb: runningTimesKeys(device),
      })),
      ...site?.keys,
    },
    notes: [
      'Geprüft wird nach DIN 45691, ob der Betrieb das Kontingent seines Grundstücks einhält. Die Prüfung nach der TA Lärm ersetzt das nicht.',
      'Die Koordinaten des Grundstücks sind eine Skizze auf der sicheren Seite: Es wendet dem Haus eine Ecke zu und hat so das kleinste Kontingent, das zu Ihren Maßen passt. '
        + 'Bei einer Überschreitung tragen Sie deshalb im Formular den wirklichen Umriss und die Lage des Hauses ein.',
      !answers.extra && 'Ein Zusatzkontingent ist nicht angerechnet.',
      site && 'Der Betrieb hat nur die genannten Geräte. Fahrverkehr, Ladearbeiten und Hallen ergänzen Sie im Formular.',
      ...site?.notes ?? [],
    ],
  };
}

/** @type {Task} */
export default {
  id: 'bebauungsplan',
  title: 'Bebauungsplan mit Lärmkontingenten',
  summary: 'Stimmen die Kontingente eines Plans, oder hält ein Betrieb seines ein?',
  intro: 'Sie brauchen die Planzeichnung und die textlichen Festsetzungen. Die Aufgabe prüft ein Nachbarhaus außerhalb der Flächen; wiederholen Sie sie für jedes weitere.',
  questions: [
    {
      type: 'choice', id: 'purpose', label: 'Was möchten Sie tun?',
      options: [
        { value: 'project', label: 'Einen Betrieb prüfen', hint: 'Bauantrag im Plangebiet' },
        { value: 'plan', label: 'Die Kontingente eines Plans prüfen' },
        { value: 'search', label: 'Kontingente erst finden', hint: 'für einen neuen Plan' },
      ],
    },
    {
      type: 'signpost', id: 'toTheForm', label: 'Dafür genügt keine Skizze', when: ({ purpose }) => purpose === 'search',
      help: 'Tragen Sie im Formular die wirklichen Umrisse und alle Nachbarhäuser ein; dort können Sie Kontingente ausprobieren. Die Suche selbst gibt es nur auf der Kommandozeile: '
        + 'Speichern Sie den Fall, und rufen Sie „pegelrecht kontingentieren“ mit dieser Datei auf. Das Handbuch erklärt es unter „Geräuschkontingente“.',
      form: { regelwerk: 'din-45691', label: 'Zum Formular der DIN 45691' },
    },
    area,
    {
      type: 'choice', id: 'limited', label: 'Für welche Zeiten setzt der Plan Kontingente fest?', preset: 'both',
      options: [{ value: 'both', label: 'Tag und Nacht' }, { value: 'nacht', label: 'Nur für die Nacht' }, { value: 'tag', label: 'Nur für den Tag' }],
    },
    {
      type: 'choice', id: 'extra', label: 'Gibt der Plan in Richtung dieses Hauses ein Zusatzkontingent?', unknown: true,
      help: 'Es stünde in einer Tabelle der Richtungssektoren oder der Immissionsorte.',
      options: [{ value: 'none', label: 'Nein' }, { value: 'some', label: 'Ja' }],
      check: (extra, answers) => !extra && isPlan(answers) && 'Ohne diese Antwort könnte der Plan zu leise erscheinen. Sehen Sie in den Festsetzungen nach.',
    },
    ...byTime('extra', 'Zusatzkontingent', { unit: 'dB', min: 0, max: 40, when: ({ extra }) => extra === 'some' }),
    ...PLAN,
    ...PROJECT,
    address,
  ],
  example: {
    purpose: 'plan', area: 'WA', extra: 'none', others: 'known', othersDay: '52', othersNight: '37', address: 'Mühlweg 12',
    plots: [
      { name: 'GE 1', length: '160', width: '120', distance: '140', quotaDay: '60', quotaNight: '45' },
      { name: 'GE 2', length: '140', width: '120', distance: '320', quotaDay: '65', quotaNight: '50' },
    ],
  },

  build(answers) {
    const part = isPlan(answers) ? plan(answers) : project(answers);
    const place = { id: answers.address ?? 'Nachbarhaus', gebiet: answers.area, ...part.place, zusatzkontingent: levels(answers, 'extra') };
    return {
      fall: {
        regelwerk: 'din-45691',
        anlass: 'genehmigung',
        ermittlung: 'prognose',
        kontingentiert: answers.limited === 'both' ? undefined : answers.limited,
        immissionsorte: onEveryFloor(answers, place),
        ...part.keys,
      },
      notes: [
        ...part.notes,
        answers.extra === 'some' && 'Das Zusatzkontingent steht im Fall am Haus, auch wenn der Plan es einem Sektor gibt.',
        'Das Ergebnis gilt nur für dieses Haus; die Kontingente müssen an jedem Nachbarhaus passen.',
      ],
    };
  },
};
