// A wall between the sources and the neighbour: its questions, and the coordinates that they give.
/** @import { Answers, Question } from '../frame/types.js' */
import { german } from '../frame/answers.js';
import { floorsAsMetres } from './units.js';

/** @param {Answers} answers */
export const hasScreen = (answers) => answers.screen === 'yes';

/** @type {(id: string, label: string, help: string, max: number) => Question} */
const length = (id, label, help, max) => ({ type: 'number', id, label, help, unit: 'm', min: 0.1, max, narrow: true, when: hasScreen });

/**
 * No wall is the unfavourable answer, so it is preset.
 * @param {string} source in the dative, with its article: "dem Gerät"
 * @param {(answers: Answers) => number | undefined} distance from that source to the neighbour, in plan
 * @returns {Question[]}
 */
export const screenQuestions = (source, distance) => [
  {
    type: 'choice', id: 'screen', label: `Steht eine Wand zwischen ${source} und dem Nachbarn?`, preset: 'no',
    help: 'Es zählt nur eine dichte, schwere Wand ohne Fugen, keine Hecke und kein Lattenzaun.',
    options: [
      { value: 'no', label: 'Nein, oder ich weiß es nicht', picture: 'no-screen' },
      { value: 'yes', label: 'Ja, oder sie ist geplant', picture: 'screen' },
    ],
  },
  length('screenHeight', 'Wie hoch ist die Wand?', 'Über dem Boden, an ihrer niedrigsten Stelle.', 30),
  {
    ...length('screenDistance', `Wie weit steht sie von ${source} entfernt?`.replace('von dem ', 'vom '), 'In Richtung zum Nachbarn gemessen.', 2000),
    check: (value, answers) => value >= (distance(answers) ?? Infinity)
      && `Die Wand muss vor dem Nachbarhaus stehen, also näher als ${german(distance(answers) ?? 0)} m.`,
  },
  length('screenReach', 'Wie weit reicht sie zur Seite?', 'Von der Linie zum Fenster bis zum näheren Ende der Wand.', 1000),
  {
    ...length('windowHeight', 'Wie hoch liegt das Fenster des Nachbarn?', 'Die Mitte des höchsten Wohn- oder Schlafraumfensters über dem Boden.', 100),
    slip: floorsAsMetres,
  },
];

/** The usual step from one floor to the next, and the lowest middle of a window, in metres. */
export const STOREY = 2.8;
const LOWEST_WINDOW = 1;

/**
 * Behind a low wall and near the source, a lower window can be the louder one, so each floor gets a place.
 * @param {Answers} answers
 * @param {{ id: string, lage?: number[], [key: string]: unknown }} place with the `place` of `layOut`
 */
export const onEveryFloor = (answers, place) => (hasScreen(answers) ? withFloorsBelow(place) : [place]);

/**
 * @param {{ id: string, lage?: number[] }} place on the top floor
 * @param {number} [lowest] its height on the ground floor
 */
export function withFloorsBelow(place, lowest = LOWEST_WINDOW) {
  const [x, y, top] = place.lage ?? [];
  const below = Math.max(0, Math.ceil((top - lowest) / STOREY - 0.5));
  const heights = Array.from({ length: below }, (_, i) => Math.max(lowest, top - (i + 1) * STOREY));
  return [place, ...heights.map((height) => ({ ...place, id: `${place.id}, ${german(height)} m hoch`, lage: [x, y, height] }))];
}

/**
 * Lays the site out along the x axis: the source at 0, the wall across the axis, the neighbour at `distance`.
 * Without a wall, everything stays a plain distance. Spread `keys` into the case, `place` into the place, `source(…)`
 * into each source, and `notes` into the task's.
 * @param {Answers} answers
 * @param {number} distance as given to `screenQuestions`
 * @param {string} [regelwerk] sport has one method only, and that screens
 */
export function layOut(answers, distance, regelwerk = 'ta-laerm') {
  const screened = hasScreen(answers);
  const choosesMethod = regelwerk !== '18-bimschv';
  const { screenDistance: x, screenReach: reach } = answers;
  return {
    keys: screened ? {
      prognose: choosesMethod ? { verfahren: 'iso-9613-2' } : undefined,
      hindernisse: [{ id: 'Schallschutzwand', linie: [[x, -reach], [x, reach]], hoehe: answers.screenHeight }],
    } : {},
    place: screened ? { lage: [distance, 0, answers.windowHeight] } : {},
    /**
     * @param {number} away from the neighbour
     * @param {number | undefined} height above the ground
     * @param {boolean} [behindScreen] if not, it stands to the side of the neighbour
     */
    source: (away, height, behindScreen = true) =>
      (screened ? { lage: behindScreen ? [distance - away, 0, height] : [distance, away, height] } : { abstand: away }),
    notes: screened ? [
      choosesMethod && 'Verfahren: wegen der Wand DIN ISO 9613-2, denn die überschlägige Prognose kennt keine Abschirmung.',
      'Die Koordinaten sind eine Skizze aus Ihren Maßen: ebener Boden, die Wand quer zur Linie zum Fenster und nach beiden Seiten gleich lang. '
        + 'Schall, der zwischen ihr und einem Haus hin und her läuft, ist nicht gerechnet; er kann ihre Wirkung mindern.',
    ] : [choosesMethod && 'Verfahren: überschlägige Prognose aus dem Abstand, ohne Abschirmung.'],
  };
}
