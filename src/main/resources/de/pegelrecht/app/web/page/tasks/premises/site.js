// Where the sources of premises lie. The neighbour is at the origin, and a wall crosses the negative x axis.
/** @import { Answers, Question } from '../frame/types.js' */
import { german } from '../frame/answers.js';
import { hasScreen, screenQuestions } from '../shared/screen.js';
import { placement } from '../shared/source.js';

/**
 * @typedef {object} Spot
 * @property {string} id starts the ids of its questions
 * @property {string} name with its article, in the nominative
 * @property {boolean} [isArea]
 * @property {boolean} [isOpen] as a rule it lies away from walls, so that is preset
 * @property {boolean} [hasOwnHeight] the catalogue or the rules know it
 * @property {boolean} [isNeverScreened] no few measures say what a wall does to it
 * @property {string} [heightHelp]
 */

const METRES = /** @type {const} */ ({ type: 'number', unit: 'm', min: 0.5, max: 2000, narrow: true });

/** @type {Record<string, Partial<Question>>} With several sources, only the neighbour is a common point to measure from. */
const FROM_THE_NEIGHBOUR = {
  screenDistance: { label: 'Wie weit steht sie vom Fenster entfernt?', help: 'Im Lageplan gemessen.' },
};

/** @type {(premises: string) => Question[]} `premises` is in the dative, with its article. */
export const wallQuestions = (premises) =>
  screenQuestions(premises, () => undefined).map((question) => ({ ...question, ...FROM_THE_NEIGHBOUR[question.id] }));

/** @type {(spot: Spot) => Question[]} */
function besideAWall({ id, name, isArea, hasOwnHeight, isNeverScreened, heightHelp }) {
  const isBehind = (/** @type {Answers} */ own) => own[`${id}Behind`] === 'yes';
  /** @type {Question[]} */
  const extent = [
    { ...METRES, id: `${id}Depth`, label: 'Wie tief ist die Fläche?', help: 'Vom nächsten bis zum fernsten Rand; dort schirmt die Wand am wenigsten.', when: isBehind },
    { ...METRES, id: `${id}Side`, label: 'Wie weit reicht die Fläche zur Seite?', help: 'Von der Linie zum Fenster bis zum weiter entfernten Ende.', when: isBehind },
  ];
  return [
    {
      type: 'choice', id: `${id}Behind`, label: `Liegt ${name} ganz hinter der Wand?`, when: (_, all) => hasScreen(all) && !isNeverScreened,
      options: [{ value: 'no', label: 'Nein, nur zum Teil, oder ich weiß es nicht' }, { value: 'yes', label: 'Ja', hint: 'im Lageplan vom Fenster aus gesehen' }],
      check: (value, own, all) => value === 'yes' && own[`${id}Distance`] <= all.screenDistance
        && `Die Wand steht ${german(all.screenDistance)} m vom Fenster entfernt. Was hinter ihr liegt, muss weiter weg sein.`,
    },
    ...isArea ? extent : [],
    {
      ...METRES, id: `${id}Height`, label: 'Wie hoch über dem Boden entsteht das Geräusch?', min: 0.1, max: 100,
      help: heightHelp ?? 'Nehmen Sie die Oberkante; je höher, desto weniger schirmt die Wand.', when: (_, all) => hasScreen(all) && !hasOwnHeight,
    },
  ];
}

/** @type {(spot: Spot) => Question[]} */
export const spotQuestions = (spot) => [
  {
    ...METRES, id: `${spot.id}Distance`, label: `Wie weit ist ${spot.name} vom Fenster des Nachbarn entfernt?`, narrow: false, unknown: true,
    help: spot.isArea ? 'Messen Sie im Lageplan vom nächsten Rand, nicht von der Mitte.' : 'Im Lageplan gemessen.',
  },
  {
    ...placement, id: `${spot.id}Placement`, label: `Wie liegt ${spot.name} zu Hauswänden?`,
    ...spot.isArea && {
      help: 'Wände in der Nähe werfen den Schall zurück; es zählt, wo der größte Teil des Geräuschs entsteht.',
      options: placement.options?.map(({ picture: _, ...option }) => option),
      preset: spot.isOpen ? 'frei' : undefined,
    },
    // Beside an obstacle the program takes the surroundings as described, and would try no wall behind the source.
    check: (value, _, all) => !value && hasScreen(all) && 'Mit einer Wand zum Nachbarn braucht die Rechnung diese Antwort. Im Zweifel wählen Sie die Ecke.',
  },
  ...besideAWall(spot),
];

/**
 * An area shrinks to its nearest point, which is on the safe side. Behind a wall it is not, so there it keeps its extent.
 * @param {Spot} spot
 * @param {Answers} own
 * @param {Answers} all
 * @param {boolean} [needsCoordinates]
 */
export function spotKeys({ id, isArea }, own, all, needsCoordinates = hasScreen(all)) {
  const [away, side, depth, hoehe, aufstellung] = ['Distance', 'Side', 'Depth', 'Height', 'Placement'].map((key) => own[id + key]);
  if (!needsCoordinates || away === undefined) {
    return { abstand: away, aufstellung };
  } else if (own[`${id}Behind`] !== 'yes') {
    return { lage: [0, away], hoehe, aufstellung };
  }
  return isArea
    ? { umriss: [[-away, -side], [-away, side], [-away - depth, side], [-away - depth, -side]], hoehe, aufstellung }
    : { lage: [-away, 0], hoehe, aufstellung };
}

/** @type {(spot: Spot, own: Answers) => string | false} */
export const spotNote = ({ id, name, isOpen }, own) =>
  Boolean(isOpen) && own[`${id}Placement`] === 'frei' && `${name[0].toUpperCase()}${name.slice(1)} liegt frei, nicht vor einer Hauswand.`;

/** @param {Answers} answers The keys of the place, and the case's obstacles. */
export function surroundings(answers) {
  const { screenDistance: away, screenReach: reach, screenHeight: hoehe, windowHeight } = answers;
  return {
    place: { lage: windowHeight && [0, 0, windowHeight] },
    hindernisse: hasScreen(answers) ? [{ id: 'Schallschutzwand', linie: [[-away, -reach], [-away, reach]], hoehe, absorption: 0 }] : undefined,
    notes: [
      `Jede Fläche${hasScreen(answers) ? ', die nicht hinter der Wand liegt,' : ''} ist in ihrem nächsten Punkt zusammengefasst. Das ergibt eher zu hohe Pegel; `
        + 'tragen Sie vor einer Ablehnung im Formular die Umrisse ein.',
      hasScreen(answers) && 'Die Koordinaten sind eine Skizze aus Ihren Maßen: ebener Boden, die Wand schallhart, quer zur Linie zum Fenster und nach beiden '
        + 'Seiten gleich lang. Schall, der zwischen ihr und einem Haus hin und her läuft, ist nicht gerechnet; er kann ihre Wirkung mindern.',
    ],
  };
}
