// Keeps each task's answers over a reload, as ablage.js keeps the case.
/** @import { Answers } from './types.js' */
import { dateien } from '../../ablage.js';

/** @typedef {{ name: string, key: string }} FileAnswer */

const PREFIX = 'pegelrecht-task-';

/** @type {Map<string, File>} */
const files = new Map();

/** @type {(typed: unknown) => FileAnswer[]} */
function fileAnswers(typed) {
  if (typeof typed !== 'object' || typed === null) {
    return [];
  }
  return 'key' in typed && 'name' in typed ? [/** @type {FileAnswer} */ (typed)] : Object.values(typed).flatMap(fileAnswers);
}

/** @type {(id: string) => Answers} */
const stored = (id) => JSON.parse(sessionStorage.getItem(PREFIX + id) ?? '{}');

/** @type {(id: string) => Promise<Answers>} A file that the browser has lost is asked for again. */
export async function load(id) {
  const typed = stored(id);
  for (const answer of fileAnswers(typed).filter(({ key }) => !files.has(key))) {
    const file = await dateien((/** @type {IDBObjectStore} */ store) => store.get(answer.key)).catch(() => undefined);
    if (file) {
      files.set(answer.key, file);
    } else {
      answer.name = '';
    }
  }
  return typed;
}

/** @type {(id: string, typed: Answers) => void} */
export function save(id, typed) {
  const kept = fileAnswers(typed).map(({ key }) => key);
  for (const { key } of fileAnswers(stored(id)).filter((answer) => !kept.includes(answer.key))) {
    files.delete(key);
    // What stays behind goes with the files of closed tabs.
    dateien((/** @type {IDBObjectStore} */ store) => store.delete(key)).catch(() => undefined);
  }
  sessionStorage.setItem(PREFIX + id, JSON.stringify(typed));
}

/** @param {string} id */
export const forget = (id) => save(id, {});

/** @type {(file: File) => Promise<FileAnswer>} */
export async function keepFile(file) {
  // ablage.js reads a file's age from its key.
  const key = `${Date.now()}-${Math.random()}`;
  files.set(key, file);
  await dateien((/** @type {IDBObjectStore} */ store) => store.put(file, key)).catch(() => undefined);
  return { name: file.name, key };
}

/** @param {FileAnswer} answer */
export const fileOf = (answer) => files.get(answer.key);
