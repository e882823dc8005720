// What a guided task declares. The model to follow is ../heat-pump.js.

/**
 * The answers by question id. One that is hidden, empty or "weiß ich nicht" is undefined. Otherwise a `choice` gives its
 * option's value, `several` and `days` a list of values ("mo" … "so"), `number` a number, `time` "06:00", `date`
 * "2026-03-02", `text` the text, `file` the name of the attached file, and `list` the Answers of each entry.
 * A `span` is typed as "7-21:30" and gives { from, to }.
 * @typedef {Record<string, any>} Answers
 */

/**
 * @typedef {object} Option
 * @property {string} value
 * @property {string} label
 * @property {string} [hint] a few words under the label
 * @property {string} [picture] the name of an SVG file in ../pictures, without its ending
 */

/**
 * In a list, the functions get the answers of their own entry first, and those of the whole task second.
 * @typedef {object} Question
 * @property {'choice' | 'several' | 'number' | 'text' | 'time' | 'span' | 'date' | 'days' | 'file' | 'list' | 'heading' | 'signpost'} type
 *   a `signpost` ends the task: nothing after it is asked, and nothing is checked
 * @property {string} id
 * @property {string} label
 * @property {string} [help] one sentence
 * @property {(own: Answers, all: Answers) => unknown} [when] asked only if this holds; it sees the earlier answers
 * @property {(value: any, own: Answers, all: Answers) => string | false | undefined} [check] what is wrong with an answer,
 *   also with "weiß ich nicht"; it sees all readable answers
 * @property {(value: number, text: string, own: Answers, all: Answers) => string | false | undefined} [slip] why a number
 *   may be meant in another unit; typing the unit after it confirms it, and the notes repeat the answer
 * @property {{ regelwerk: string, label: string }} [form] the full form to which a `signpost` leads
 * @property {boolean | string} [unknown] offers "weiß ich nicht", or these words for it
 * @property {string} [doubt] the key under `nicht_bekannt` that "weiß ich nicht" sets
 * @property {boolean} [optional] may stay empty
 * @property {string | string[] | null} [preset] as typed; only "weiß ich nicht", which is null, the unfavourable answer, or one that the notes name
 * @property {boolean} [narrow] may stand beside its narrow neighbours
 * @property {string} [picture] a sketch above the input, as for an option
 * @property {Option[]} [options]
 * @property {boolean} [dropdown] a choice among many
 * @property {string} [unit]
 * @property {number} [min] the least number, by default 0; for a list the fewest entries, by default 1
 * @property {number} [max]
 * @property {boolean} [integer]
 * @property {string} [entry] what one entry of a list is called
 * @property {Question[] | ((all: Answers) => Question[])} [questions] those of each entry of a list
 */

/**
 * @typedef {object} Outcome
 * @property {Record<string, unknown>} fall the case without `format`; numbers and booleans may stay as they are, and
 *   whatever is undefined or empty is left out
 * @property {(string | false | undefined)[]} notes what the task chose: occasion, Ermittlung, method, assumptions
 */

/**
 * The frame adds the questions `title` and `fileNumber`.
 * @typedef {object} Task
 * @property {string} id its name in the address
 * @property {string} title
 * @property {string} summary one sentence for its card
 * @property {string} [intro] what to have at hand, and what the task does not cover
 * @property {Question[]} questions
 * @property {Answers} example answers as typed; null is "weiß ich nicht", and a file is the name of one in examples/
 * @property {(answers: Answers) => Outcome} build a pure function, called only with answers that have no fault
 */

/**
 * A question as it is asked now.
 * @typedef {object} Item
 * @property {Question} question
 * @property {string} path such as `places[0].name`
 * @property {Answers} typed holds what the user typed, under the question's id
 * @property {Answers} own
 * @property {Item[][]} entries
 * @property {string} [fault]
 * @property {boolean} [missing] the fault is that nothing is entered
 */

export {};
