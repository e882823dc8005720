// What the tasks for businesses under the TA Lärm have in common.
/** @import { Answers, Outcome, Question } from '../frame/types.js' */
/** @import { Part } from './parts.js' */
import { address, area, neighbour, otherPlants } from '../shared/neighbour.js';
import { hasScreen, onEveryFloor } from '../shared/screen.js';
import { notesOf, sourcesOf } from './parts.js';
import { surroundings, wallQuestions } from './site.js';

/** @type {Question} */
export const occasion = {
  type: 'choice', id: 'occasion', label: 'Worum geht es?', preset: 'genehmigung',
  options: [
    { value: 'genehmigung', label: 'Ein Antrag', hint: 'Neubau oder Änderung' },
    { value: 'ueberwachung', label: 'Ein laufender Betrieb', hint: 'etwa nach einer Beschwerde' },
  ],
};

/** @type {Question} */
export const neighbourHeading = {
  type: 'heading', id: 'neighbourHeading', label: 'Der Nachbar',
  help: 'Alle Abstände gelten bis 0,5 m vor das am stärksten betroffene Fenster eines Wohn-, Schlaf- oder Büroraums.',
};

/** @type {Question[]} */
export const neighbourQuestions = [neighbourHeading, address, area, ...otherPlants, ...wallQuestions('dem Betrieb')];

/**
 * @param {Answers} answers
 * @param {Part[]} parts those that were offered
 * @param {boolean | undefined} needsPermit under § 4 BImSchG
 * @returns {Outcome}
 */
export function businessCase(answers, parts, needsPermit) {
  const { place, hindernisse, notes } = surroundings(answers);
  return {
    fall: {
      regelwerk: 'ta-laerm',
      anlass: answers.occasion,
      ermittlung: 'prognose',
      anlage: { genehmigungsbeduerftig: needsPermit },
      immissionsorte: onEveryFloor(answers, { ...neighbour(answers), ...place }),
      quellen: sourcesOf(parts, answers),
      prognose: hasScreen(answers) ? { verfahren: 'iso-9613-2' } : undefined,
      hindernisse,
    },
    notes: [
      `Geprüft wird nach der TA Lärm, als Prognose für die ${answers.occasion === 'genehmigung' ? 'Zulassung' : 'Überwachung'} einer Anlage`
        + `${needsPermit === undefined ? '' : `, die ${needsPermit ? 'eine' : 'keine'} Genehmigung nach dem BImSchG braucht`}.`,
      hasScreen(answers)
        ? 'Verfahren: wegen der Wand DIN ISO 9613-2, denn die überschlägige Prognose kennt keine Abschirmung.'
        : 'Verfahren: überschlägige Prognose aus dem Abstand, ohne Abschirmung.',
      ...notes,
      ...notesOf(parts, answers),
      'Nicht geprüft sind weitere Nachbarn, Wohnungen im selben Gebäude und der Verkehr auf der öffentlichen Straße.',
    ],
  };
}
