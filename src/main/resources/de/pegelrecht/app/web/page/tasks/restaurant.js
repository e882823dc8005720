// A restaurant with its guests outdoors, from the catalogue and data sheets.
/** @import { Answers, Outcome, Task } from './frame/types.js' */
/** @import { Part } from './premises/parts.js' */
import { businessCase, neighbourQuestions, occasion } from './premises/business.js';
import { carPark } from './premises/car-park.js';
import { deliveries } from './premises/deliveries.js';
import { devices } from './premises/devices.js';
import { WEEK, days, during, inWords, operation, outsideTheHours, span } from './premises/hours.js';
import { indoors } from './premises/indoors.js';
import { count, ifKnown, numbered, onlyIf, partsQuestion, questionsOf } from './premises/parts.js';
import { spotKeys, spotQuestions } from './premises/site.js';
import { area, neighbour } from './shared/neighbour.js';
import { AUDIBLE, tones } from './shared/source.js';

const TERRACE = { id: 'terrace', name: 'der Platz der Gäste', isArea: true, heightHelp: 'Die Höhe der Köpfe, auf einem Podest entsprechend mehr.' };

/** @type {Part} */
const guests = {
  option: { value: 'guests', label: 'Gäste im Freien', hint: 'Terrasse, Garten, Raucher vor der Tür' },
  questions: [{
    type: 'list', id: 'guests', label: 'Wo halten sich Gäste im Freien auf?', entry: 'Bereich',
    help: 'Raucher und Gäste, die spät vor der Tür stehen, sind ein eigener Bereich.',
    questions: [
      { type: 'text', id: 'name', label: 'Bezeichnung', optional: true },
      count('people', 'Wie viele Gäste sind dort höchstens zugleich?', 'Bei Tischen die Zahl der Plätze.'),
      {
        ...span('Von wann bis wann?', 'Bis der letzte Gast geht; ohne Angabe die ganze Betriebszeit.'), optional: true, narrow: true,
        check: (hours, _, all) => outsideTheHours(hours, all),
      },
      {
        type: 'choice', id: 'voices', label: 'Wie laut unterhalten sie sich?', unknown: true, help: 'Wissen Sie es nicht, gilt das Lauteste.',
        options: [
          { value: 'normal', label: 'Ruhig', hint: 'wenige Gäste beim Essen' },
          { value: 'gehoben', label: 'Lebhaft', hint: 'der übliche Biergarten' },
          { value: 'sehr-laut', label: 'Sehr laut', hint: 'Kneipe, Feier, Fußballabend' },
        ],
      },
      {
        ...tones, label: 'Sind die Gespräche beim Nachbarn zu verstehen?',
        help: 'Das stört stärker; vor der Eröffnung wählen Sie „weiß ich nicht“, und das Ergebnis sagt, ob es darauf ankommt.',
      },
      ...spotQuestions(TERRACE),
    ],
  }],
  sources: (all) => all.guests.map((/** @type {Answers} */ own, /** @type {number} */ i) => ifKnown([own.people], {
    id: own.name ?? numbered('Gästebetrieb im Freien', i, all.guests),
    katalog: { art: 'gaeste', personen: own.people, sprechweise: own.voices },
    ...spotKeys(TERRACE, own, all),
    kt: own.tones,
    betrieb: [operation(during(all, own.span))],
  })),
  notes: (all) => [
    `Die Plätze im Freien sind ${all.guests.map((/** @type {Answers} */ own) => inWords(during(all, own.span))).join(' und ')} `
      + 'voll besetzt, sonst leer. Gäste auf dem Weg und vor der Tür zählen nur als eigener Bereich.',
    'Die Spitze der Gäste ist ein einzelner Ruf. Ihr Beurteilungspegel enthält alle Stimmen und die Zuschläge und kann deshalb höher sein.',
    'Angenommen ist, dass die Plätze zur Gaststätte gehören und keine Freiluftgaststätte sind, für die die TA Lärm nicht gilt; das entscheidet die Behörde. '
      + 'Regeln des Landes zur Außengastronomie, etwa ein späterer Beginn der Nacht, sind nicht angewandt.',
  ],
};

const PARTS = [
  guests,
  carPark(({ kind }) => kind, { key: 'gastraumflaeche', label: 'Wie groß sind die Gasträume?' }),
  devices('Küchenabluft, Lüftung, Kühlung, Lautsprecher'),
  deliveries,
  indoors('Lärm aus dem Gastraum', 'Musik, Feiern, offene Fenster'),
];

/** @param {Answers} answers */
const isOpenAir = ({ kind }) => kind === 'openAir';

/** @type {(answers: Answers) => Outcome} The rules say what applies instead, so no question about noise is asked in vain. */
const openAirCase = (answers) => ({
  fall: {
    regelwerk: 'ta-laerm',
    anlass: answers.occasion,
    ermittlung: 'prognose',
    anlage: { art: 'freiluftgaststaette', genehmigungsbeduerftig: false },
    immissionsorte: [neighbour(answers)],
  },
  notes: [
    'Der Betrieb ist als Freiluftgaststätte eingetragen; es ist kein Pegel berechnet.',
    'Will die Behörde die TA Lärm als Anhalt heranziehen, wählen Sie in den Fragen eine Gaststätte mit Gasträumen, und vermerken Sie das in der Akte.',
  ],
});

/** @type {Task} */
export default {
  id: 'gaststaette',
  title: 'Gaststätte',
  summary: 'Sind Gäste im Freien, Parkplatz und Lüftung zu laut, auch spät am Abend?',
  intro: 'Sie brauchen den Lageplan, die Betriebszeiten, die Zahl der Plätze und die Datenblätter der Geräte. Die übrigen Pegel kommen aus dem Katalog.',
  questions: [
    {
      type: 'choice', id: 'kind', label: 'Was für eine Gaststätte ist es?',
      help: 'Freiluftgaststätten nimmt die TA Lärm in Nr. 1 aus; ob eine Terrasse oder ein Garten dazu zählt, entscheidet die Behörde.',
      options: [
        { value: 'gaststaette', label: 'Mit Gasträumen', hint: 'Restaurant, Café, Kneipe' },
        { value: 'schnellgaststaette', label: 'Schnellgaststätte', hint: 'ohne Autoschalter' },
        { value: 'diskothek', label: 'Diskothek' },
        { value: 'openAir', label: 'Freiluftgaststätte', hint: 'etwa ein reiner Biergarten' },
      ],
    },
    occasion,
    { ...area, when: isOpenAir },
    ...onlyIf((answers) => !isOpenAir(answers), [
      days(WEEK, 'An welchen Tagen ist Betrieb?'),
      span('Von wann bis wann ist Betrieb?', 'Bis der letzte Gast und der letzte Pkw fort sind, also länger als die Öffnungszeit; etwa 11-23:30 oder 18-1.'),
      partsQuestion(PARTS, 'Was gehört zur Gaststätte?', PARTS),
      ...neighbourQuestions,
      ...questionsOf(PARTS),
    ]),
  ],
  example: {
    kind: 'gaststaette', span: '11-23:30', parts: ['guests', 'carPark', 'devices'], address: 'Kirchgasse 2', area: 'MI', otherPlants: 'none',
    guests: [{ name: 'Terrasse', people: '40', span: '11-22', voices: 'gehoben', tones: AUDIBLE, terraceDistance: '25', terracePlacement: 'wand' }],
    spaces: '15', surface: 'asphalt', lotDistance: '40',
    devices: [{ name: 'Küchenabluft', power: '70', deviceDistance: '30', devicePlacement: 'frei', deviceSound: 'even' }],
  },

  build(answers) {
    if (isOpenAir(answers)) {
      return openAirCase(answers);
    }
    const { fall, notes } = businessCase(answers, PARTS, false);
    return { fall, notes: [notes[0], `Betrieb ist ${inWords(answers)}.`, ...notes.slice(1)] };
  },
};
