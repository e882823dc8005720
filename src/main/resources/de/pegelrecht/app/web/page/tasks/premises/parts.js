// Premises consist of parts, such as a car park. The user ticks those that exist, and the notes name the others.
/** @import { Answers, Option, Question } from '../frame/types.js' */

/** @typedef {Record<string, unknown>} Source */

/**
 * @typedef {object} Part
 * @property {Option} option
 * @property {Question[]} questions
 * @property {(answers: Answers) => Source[]} sources
 * @property {(answers: Answers) => (string | false | undefined)[]} notes
 */

/** @type {(applies: (own: Answers, all: Answers) => unknown, questions: Question[]) => Question[]} */
export const onlyIf = (applies, questions) =>
  questions.map((question) => ({ ...question, when: (own, all) => applies(own, all) && (!question.when || question.when(own, all)) }));

/** @type {(answers: Answers, part: Part) => boolean} */
export const has = (answers, part) => Boolean((answers.parts ?? answers.workshopParts)?.includes(part.option.value));

/** @type {(parts: Part[], label: string, usual?: Part[]) => Question} */
export const partsQuestion = (parts, label, usual) => ({
  type: 'several', id: 'parts', label, options: parts.map(({ option }) => option), preset: usual?.map(({ option }) => option.value),
  help: 'Was nicht angekreuzt ist, wird nicht gerechnet; das Ergebnis nennt es.',
});

/** @type {(parts: Part[]) => Question[]} */
export const questionsOf = (parts) => parts.flatMap((part) => onlyIf((all) => has(all, part), [
  { type: 'heading', id: `${part.option.value}Heading`, label: part.option.label },
  ...part.questions,
]));

/** @type {(parts: Part[], answers: Answers) => Source[]} Two entries may have been given one name. */
export function sourcesOf(parts, answers) {
  const taken = new Set();
  return parts.filter((part) => has(answers, part)).flatMap((part) => part.sources(answers)).map((source) => {
    let id = source.id;
    for (let n = 2; taken.has(id); n++) {
      id = `${source.id} (${n})`;
    }
    taken.add(id);
    return { ...source, id };
  });
}

/** @type {(parts: Part[], answers: Answers) => (string | false | undefined)[]} */
export function notesOf(parts, answers) {
  const absent = parts.filter((part) => !has(answers, part)).map(({ option }) => option.label);
  return [
    absent.length > 0 && `Nicht gerechnet, weil nicht angekreuzt: ${absent.join('; ')}.`,
    ...new Set(parts.filter((part) => has(answers, part)).flatMap((part) => part.notes(answers))),
  ];
}

/**
 * A source with an unknown quantity stays in the case without a level, which leaves its times open.
 * @type {(quantities: unknown[], source: Source & { betrieb: Source[] }) => Source}
 */
export const ifKnown = (quantities, source) => (quantities.includes(undefined)
  ? { id: `${source.id} (Menge unbekannt)`, betrieb: source.betrieb.map(({ tage, von, bis }) => ({ tage, von, bis })) }
  : source);

/** @type {(name: string, i: number, all: unknown[]) => string} */
export const numbered = (name, i, all) => (all.length > 1 ? `${name} ${i + 1}` : name);

/** @type {(id: string, label: string, help?: string) => Question} */
export const count = (id, label, help) => ({ type: 'number', id, label, help, integer: true, min: 1, max: 50000, unknown: true, narrow: true });
