// What stands beside a route. The window lies at the origin, and everything else runs along the x axis.
/** @import { Answers, Question } from '../frame/types.js' */
import { hasScreen } from '../shared/screen.js';
import { distances, isIntervention, isRoad, onlyIf } from './states.js';

/** Nothing that the user places along the route lies or reaches farther than this. */
export const FARTHEST = 1000;

const LENGTH = /** @type {const} */ ({ type: 'number', unit: 'm', min: 0.5, narrow: true });

/** @param {Answers} answers */
const hasFront = ({ opposite }) => opposite === 'front' || opposite === 'canyon';

/** @type {Question} */
const opposite = {
  type: 'choice', id: 'opposite', label: 'Stehen auf der anderen Seite Häuser oder eine Wand?', help: 'Sie werfen den Schall zum Haus zurück.',
  options: [
    { value: 'open', label: 'Nein', hint: 'freies Feld, Gärten' },
    { value: 'front', label: 'Ja' },
    { value: 'canyon', label: 'Ja, auf beiden Seiten', hint: 'fast geschlossene Häuserzeilen' },
  ],
};

/** @type {Question[]} */
export const surroundingsQuestions = onlyIf(({ route }) => route, [
  { type: 'heading', id: 'theSurroundings', label: 'Die Umgebung' },
  { ...opposite, when: isRoad },
  { ...opposite, label: 'Stehen jenseits der Gleise Häuser oder eine Wand?', options: opposite.options?.slice(0, 2), when: (answers) => !isRoad(answers) },
  ...onlyIf(hasFront, [
    {
      ...LENGTH, id: 'frontDistance', label: 'Wie weit sind sie vom Fenster entfernt?', max: 2000,
      check: (distance, answers) => distance <= Math.max(...distances(answers)) && 'Sie müssen jenseits des Verkehrswegs stehen; gemessen wird ab dem Fenster.',
    },
    { ...LENGTH, id: 'frontHeight', label: 'Wie hoch sind sie?', max: 100 },
  ]),
  {
    type: 'choice', id: 'screen', label: 'Steht eine Lärmschutzwand vor dem Haus?', preset: 'no',
    help: 'Es zählt nur eine dichte Wand ohne Lücken, keine Hecke und kein Gartenzaun.',
    options: [{ value: 'no', label: 'Nein, oder ich weiß es nicht' }, { value: 'yes', label: 'Ja, oder sie ist geplant' }],
  },
  ...onlyIf(hasScreen, [
    {
      type: 'choice', id: 'screenAge', label: 'Entsteht die Wand mit dem Umbau?', when: isIntervention,
      options: [{ value: 'new', label: 'Ja, sie ist neu' }, { value: 'old', label: 'Nein, sie steht schon und bleibt' }, { value: 'replaced', label: 'Sie ersetzt eine alte an derselben Stelle' }],
    },
    {
      ...LENGTH, id: 'screenDistance', label: 'Wie weit steht sie vom Fenster entfernt?', max: FARTHEST, picture: 'route-screen', narrow: false, help: 'Im Bild die Strecke a.',
      check: (distance, answers) => distance >= Math.min(...distances(answers)) && 'Die Wand muss zwischen dem Haus und dem Verkehrsweg stehen; gemessen wird ab dem Fenster.',
    },
    { ...LENGTH, id: 'screenReach', label: 'Wie weit reicht sie zur Seite?', max: FARTHEST, help: 'Im Bild die Strecke b, bis zum näheren Ende.' },
    { ...LENGTH, id: 'screenHeight', label: 'Wie hoch ist die Wand?', max: 30, help: 'Über dem Boden, an ihrer niedrigsten Stelle.' },
    {
      type: 'number', id: 'screenLoss', label: 'Wie viel Schall schluckt die Wand?', unit: 'dB', max: 20, unknown: true,
      help: 'Der Reflexionsverlust steht in den Planunterlagen; für Glas oder glatten Beton schreiben Sie 0.',
    },
    ...onlyIf(({ screenAge }) => screenAge === 'replaced', [
      { ...LENGTH, id: 'oldReach', label: 'Wie weit reicht die alte Wand zur Seite?', max: FARTHEST, help: 'Hier bis zum ferneren Ende.' },
      { ...LENGTH, id: 'oldHeight', label: 'Wie hoch ist die alte Wand?', max: 30, help: 'Hier an ihrer höchsten Stelle.' },
    ]),
  ]),
]);

/** @param {Answers} answers */
export function surroundings(answers) {
  const { screenAge, screenDistance, frontDistance, frontHeight } = answers;
  // What comes from beyond these ends adds less than 0.1 dB.
  const end = Math.max(2 * FARTHEST, 10 * Math.max(...distances(answers)));
  const line = (/** @type {number} */ y) => [[-end, y], [end, y]];
  const protects = screenAge === 'new' || screenAge === 'replaced';
  const wall = (/** @type {number} */ reach) => [[-reach, screenDistance], [reach, screenDistance]];
  const screen = {
    id: 'Lärmschutzwand', linie: wall(answers.screenReach), hoehe: answers.screenHeight,
    reflexionsverlust: answers.screenLoss, besteht: protects ? 'nur-nachher' : undefined,
  };
  const oldScreen = { id: 'Alte Wand', linie: wall(answers.oldReach), hoehe: answers.oldHeight, besteht: 'nur-vorher' };
  const front = { id: 'Bebauung gegenüber', umriss: [...line(frontDistance), ...line(frontDistance + 10).reverse()], hoehe: frontHeight, reflexionsverlust: 0 };
  return {
    end,
    line,
    protects,
    obstacles: [hasScreen(answers) && screen, screenAge === 'replaced' && oldScreen, hasFront(answers) && front].filter(Boolean),
    canyon: answers.opposite === 'canyon' ? { hoehe: frontHeight, abstand: frontDistance } : undefined,
    notes: [
      hasScreen(answers) && 'Wegen der Wand ist mit Koordinaten gerechnet, denn nur so schirmt sie ab. Sie reicht nach beiden Seiten so weit wie bis zu ihrem näheren Ende.',
      screenAge === 'replaced' && 'Die alte Wand ist so groß angesetzt, wie sie höchstens ist; so zeigt sich jede Erhöhung des Pegels.',
      hasFront(answers) && 'Die Bebauung gegenüber ist lückenlos und wirft allen Schall zurück; das ist die lauteste Annahme.',
    ],
  };
}
