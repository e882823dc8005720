// Devices from their data sheets, and the questions about how something sounds.
/** @import { Answers, Question } from '../frame/types.js' */
/** @import { Part } from './parts.js' */
import { impulses, tones } from '../shared/source.js';
import { WEEK, days, minutes, operation, span } from './hours.js';
import { numbered, onlyIf } from './parts.js';
import { spotKeys, spotQuestions } from './site.js';

export const POWER = /** @type {const} */ ({ type: 'number', unit: 'dB(A)', min: 20, max: 150 });

/** @type {Question} */
export const power = {
  ...POWER, id: 'power', label: 'Welchen Schallleistungspegel nennt das Datenblatt?', unknown: true,
  help: 'Nehmen Sie den höchsten Wert LWA, nicht den Schalldruckpegel; ohne ihn bleibt die Prüfung offen.',
};

/** @type {(id: string, label: string, mean?: string) => Question[]} `mean` is the id of the sound power. */
export const peakQuestions = (id, label, mean = 'power') => [
  { type: 'choice', id: `${id}Peaks`, label, unknown: true, options: [{ value: 'none', label: 'Nein' }, { value: 'some', label: 'Ja' }] },
  {
    ...POWER, id: `${id}Peak`, label: 'Welchen Schallleistungspegel haben die Spitzen?', unknown: true, when: (own) => own[`${id}Peaks`] === 'some',
    help: 'Fehlt er im Datenblatt, fragen Sie den Hersteller.',
    check: (peak, own) => peak < own[mean] && 'Eine Spitze kann nicht leiser sein als das Geräusch im Betrieb.',
  },
];

/** @type {(id: string, own: Answers) => unknown} */
export const peakOf = (id, own) => (own[`${id}Peaks`] === 'none' ? 'keine' : own[`${id}Peak`]);

/** @type {(id: string, name: string, preset?: null) => Question[]} */
export const soundQuestions = (id, name, preset) => [
  {
    type: 'choice', id: `${id}Sound`, label: `Wie klingt ${name} beim Nachbarn?`, unknown: true, preset,
    help: 'Auskunft gibt der Hersteller oder ein Ortstermin.',
    options: [
      { value: 'even', label: 'Es rauscht gleichmäßig', hint: 'ohne Töne, Schläge und laute Spitzen' },
      { value: 'other', label: 'Anders, oder nur zum Teil bekannt', hint: 'es brummt, pfeift, klackt oder zischt' },
    ],
  },
  ...onlyIf((own) => own[`${id}Sound`] === 'other', [
    { ...tones, id: `${id}Tones` },
    { ...impulses, id: `${id}Impulses` },
    ...peakQuestions(id, 'Wird es kurz deutlich lauter?'),
  ]),
];

/** @type {(id: string, own: Answers) => Record<string, unknown>} */
export const soundKeys = (id, own) => (own[`${id}Sound`] === 'even'
  ? { kt: 0, ki: 0, lwa_max: 'keine' }
  : { kt: own[`${id}Tones`], ki: own[`${id}Impulses`], lwa_max: peakOf(id, own) });

const DEVICE = { id: 'device', name: 'das Gerät' };

/**
 * @param {string} hint the devices that such premises usually have
 * @param {Record<string, unknown>} [keys] for each of them
 * @returns {Part}
 */
export const devices = (hint, keys) => ({
  option: { value: 'devices', label: 'Geräte im Freien', hint },
  questions: [{
    type: 'list', id: 'devices', label: 'Welche Geräte sind draußen zu hören?', entry: 'Gerät', help: `Etwa ${hint}.`,
    questions: [
      { type: 'text', id: 'name', label: 'Bezeichnung', optional: true },
      power,
      ...spotQuestions(DEVICE),
      ...soundQuestions('device', 'das Gerät'),
      {
        type: 'choice', id: 'runs', label: 'Wann läuft es?', preset: 'always',
        options: [{ value: 'always', label: 'Immer, oder ich weiß es nicht' }, { value: 'sometimes', label: 'Nur zu festen Zeiten' }],
      },
      ...onlyIf((own) => own.runs === 'sometimes', [
        days(WEEK),
        span('Von wann bis wann?', 'Etwa 10-23.'),
        minutes('Wie lange läuft es davon?', 'Ohne Angabe die ganze Zeit.'),
      ]),
    ],
  }],
  sources: (all) => all.devices.map((/** @type {Answers} */ own, /** @type {number} */ i) => ({
    id: own.name ?? numbered('Gerät', i, all.devices),
    lwa: own.power,
    ...spotKeys(DEVICE, own, all),
    ...soundKeys('device', own),
    ...keys,
    betrieb: [own.runs === 'always' ? { tage: 'taeglich' } : operation(own)],
  })),
  notes: (all) => [all.devices.some((/** @type {Answers} */ own) => own.runs === 'always') && 'Geräte ohne feste Zeiten laufen rund um die Uhr mit voller Leistung.'],
});
