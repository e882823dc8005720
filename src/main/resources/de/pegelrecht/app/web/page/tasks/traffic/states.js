// The two states of a route. Of the one before, only what the project changes is asked.
/** @import { Answers, Option, Outcome, Question } from '../frame/types.js' */

/**
 * Questions that a project changes together.
 * @typedef {Option & { questions: Question[] }} Topic
 */

/**
 * @typedef {object} Route
 * @property {object} keys of the case
 * @property {boolean} drawn it has coordinates
 * @property {string[]} [protection] the case's `schallschutz`
 * @property {Outcome['notes']} notes
 */

const BEFORE = 'Before';

/** @param {Answers} answers */
export const isRoad = (answers) => answers.route === 'strasse';

/** @param {Answers} answers */
export const isRailway = (answers) => answers.route === 'schiene';

/** @param {Answers} answers */
export const isIntervention = (answers) => answers.project === 'eingriff';

/** @type {(topics: Topic[], answers: Answers) => Answers} The answers as they would be for the state before. */
export function before(topics, answers) {
  const changed = topics.filter(({ value }) => answers.changes?.includes(value)).flatMap(({ questions }) => questions);
  return { ...answers, ...Object.fromEntries(changed.map(({ id }) => [id, answers[id + BEFORE]])) };
}

/** @type {(condition: (answers: Answers) => unknown, questions: Question[]) => Question[]} */
export const onlyIf = (condition, questions) =>
  questions.map((question) => ({ ...question, when: (own, all) => condition(all) && (!question.when || question.when(own, all)) }));

/** @type {(topics: Topic[], others?: Option[]) => Question[]} Asks what changes, and each of those topics again. */
export function questionsBefore(topics, others = []) {
  const again = (/** @type {Question} */ question) => /** @type {Question} */ ({
    ...question,
    id: question.id + BEFORE,
    label: `Ohne Umbau: ${question.label}`,
    picture: undefined,
    when: (_, all) => !question.when || question.when(before(topics, all), all),
    check: (value, _, all) => question.check?.(value, before(topics, all), all),
  });
  return onlyIf(isIntervention, [
    { type: 'heading', id: 'stateBefore', label: 'Ohne den Umbau' },
    {
      type: 'several', id: 'changes', label: 'Was ändert sich durch den Umbau?', options: [...topics, ...others],
      help: 'Kreuzen Sie alles an, was zutrifft; fällt außerdem eine Wand oder ein schützendes Haus weg, müssen Sie das danach im Formular ergänzen.',
    },
    ...topics.flatMap(({ value, questions }) => onlyIf(({ changes }) => changes?.includes(value), questions.map(again))),
  ]);
}

/** @param {Answers} answers Those of the lanes or tracks, in both states. */
export const distances = (answers) =>
  ['near', 'far'].flatMap((id) => [answers[id], answers[id + BEFORE]]).filter((distance) => distance !== undefined);
