// From what the user typed to answers, and from a task's outcome to the form's tree. Nothing here touches the page.
/** @import { Answers, Item, Question } from './types.js' */

/** @typedef {{ value?: unknown, fault?: string }} Reading */

/** @param {number} number */
export const german = (number) => number.toLocaleString('de', { useGrouping: false, maximumFractionDigits: 4 });

/** @type {(text: string, question: Question) => Reading} */
function readNumber(text, { unit = '', min = 0, max = Infinity, integer }) {
  const digits = (unit && text.endsWith(unit) ? text.slice(0, -unit.length) : text).trim();
  const value = Number(digits.replace(',', '.'));
  const amount = (/** @type {number} */ number) => `${german(number)} ${unit}`.trim();
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(digits)) {
    return { fault: `„${digits}“ ist zweideutig. Schreiben Sie ${digits.replace(/\D/, '')} oder ${german(Number(value.toFixed(2)))}.` };
  } else if (!/^-?\d{1,12}([.,]\d+)?$/.test(digits)) {
    return { fault: `Schreiben Sie eine Zahl, etwa ${integer ? '12' : '12 oder 4,5'}.` };
  } else if (integer && !Number.isInteger(value)) {
    return { fault: `Schreiben Sie eine ganze Zahl.${unit === 'Minuten' ? ` ${digits} Stunden wären ${Math.round(value * 60)} Minuten.` : ''}` };
  } else if (value < min || value > max) {
    return { fault: max === Infinity ? `Möglich sind Werte ab ${amount(min)}.` : `Möglich sind ${german(min)} bis ${amount(max)}.` };
  }
  return { value };
}

/** @type {(text: string) => Reading} */
function readTime(text) {
  const [, hour, minute = '00'] = /^(\d{1,2})(?:[:.]([0-5]\d))?\s*(?:Uhr)?$/i.exec(text) ?? [];
  const value = `${hour?.padStart(2, '0')}:${minute}`;
  return hour && value <= '24:00' ? { value } : { fault: 'Schreiben Sie eine Uhrzeit, etwa 6 oder 21:30.' };
}

/** @type {(text: string) => Reading} */
function readSpan(text) {
  const [from, to, ...more] = text.split(/[-–]|bis/i).map((part) => readTime(part.trim()).value);
  if (!from || !to || more.length > 0 || from === '24:00') {
    return { fault: 'Schreiben Sie Beginn und Ende, etwa 7-21:30.' };
  }
  return from === to ? { fault: 'Beginn und Ende sind gleich. Für den ganzen Tag schreiben Sie 0-24.' } : { value: { from, to } };
}

/** @type {(text: string) => Reading} */
function readDate(text) {
  const value = text.replace(/^(\d\d?)\.(\d\d?)\.(\d{4})$/, (_, day, month, year) => `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`);
  return new Date(value).toJSON()?.slice(0, 10) === value ? { value } : { fault: 'Schreiben Sie ein Datum, etwa 02.03.2026.' };
}

/** @type {(question: Question, typed: any) => Reading | undefined} Undefined if nothing is entered. */
function readOne(question, typed) {
  const offered = (/** @type {unknown} */ value) => question.options?.some((option) => option.value === value);
  switch (question.type) {
    case 'choice':
      return offered(typed) ? { value: typed } : undefined;
    case 'several':
    case 'days': {
      const value = [typed ?? []].flat().filter((one) => question.type === 'days' || offered(one));
      return value.length > 0 ? { value } : undefined;
    }
    case 'file':
      return typed?.name ? { value: typed.name } : undefined;
    default: {
      const text = String(typed ?? '').trim();
      const reader = { number: readNumber, time: readTime, span: readSpan, date: readDate }[/** @type {'number'} */ (question.type)];
      return text === '' ? undefined : reader?.(text, question) ?? { value: text };
    }
  }
}

/** @param {Question} question */
function plea({ type, unknown }) {
  if (type === 'file') {
    return 'Wählen Sie eine Datei.';
  } else if (['choice', 'several', 'days'].includes(type)) {
    return 'Wählen Sie eine Antwort.';
  }
  return unknown ? `Füllen Sie das Feld aus, oder wählen Sie „${unknownLabel(unknown)}“.` : 'Füllen Sie das Feld aus.';
}

/** @param {boolean | string} unknown */
export const unknownLabel = (unknown) => (unknown === true ? 'weiß ich nicht' : String(unknown));

/** @param {Question} list */
export const fewestEntries = (list) => list.min ?? (list.optional ? 0 : 1);

/** @type {(item: Item, all: Answers) => void} */
function readList(item, all) {
  const { question, typed, own, path } = item;
  const questions = typeof question.questions === 'function' ? question.questions(all) : question.questions ?? [];
  typed[question.id] ??= Array.from({ length: fewestEntries(question) }, () => ({}));
  /** @type {Answers[]} */
  const entries = typed[question.id];
  own[question.id] = entries.map(() => ({}));
  item.entries = entries.map((entry, i) => readGroup(questions, entry, own[question.id][i], all, `${path}[${i}].`));
}

/** @type {(questions: Question[], typed: Answers, own: Answers, all: Answers, prefix: string) => Item[]} */
function readGroup(questions, typed, own, all, prefix) {
  let ended = false;
  return questions.flatMap((question) => {
    if (ended || (question.when && !question.when(own, all))) {
      return [];
    }
    ended = question.type === 'signpost';
    /** @type {Item} */
    const item = { question, path: prefix + question.id, typed, own, entries: [] };
    if (typed[question.id] === undefined && question.preset !== undefined) {
      typed[question.id] = question.preset;
    }
    if (question.type === 'list') {
      readList(item, all);
    } else if (question.type !== 'heading' && !ended && !isUnknown(item)) {
      const reading = readOne(question, typed[question.id]);
      own[question.id] = reading?.value;
      item.missing = !reading && !question.optional;
      item.fault = item.missing ? plea(question) : reading?.fault;
    }
    return [item];
  });
}

/** @param {Item} item */
export const isUnknown = ({ question, typed }) => Boolean(question.unknown) && typed[question.id] === null;

/** @type {(items: Item[]) => Item[]} */
export const flatten = (items) => items.flatMap((item) => [item, ...item.entries.flatMap(flatten)]);

/** @type {(item: Item, all: Answers) => string | undefined} */
function slip({ question, typed, own }, all) {
  const { id, unit = '' } = question;
  const text = String(typed[id]).trim();
  const reason = own[id] !== undefined && !text.endsWith(unit) && question.slip?.(own[id], text, own, all);
  return reason ? `${reason} Stimmt Ihre Zahl, schreiben Sie die Einheit dazu: „${text} ${unit}“.` : undefined;
}

/**
 * The questions that apply, and their answers. Presets and the first entries of lists are written into `typed`.
 * @param {Question[]} questions
 * @param {Answers} typed
 */
export function read(questions, typed) {
  /** @type {Answers} */
  const answers = {};
  const items = readGroup(questions, typed, answers, answers, '');
  for (const item of flatten(items)) {
    const value = item.own[item.question.id];
    if (!item.fault && (value !== undefined || isUnknown(item))) {
      item.fault = item.question.check?.(value, item.own, answers) || slip(item, answers);
    }
  }
  return { items, answers };
}

/** @type {(value: unknown) => any} The form holds only texts, lists and blocks. */
export function toTree(value) {
  if (typeof value === 'number') {
    // Case files refuse 1.234, which could be a thousand.
    return String(Number(value.toFixed(6))).replace(/\.\d{3}$/, '$&0');
  } else if (typeof value === 'boolean') {
    return value ? 'ja' : 'nein';
  } else if (typeof value !== 'object' || value === null) {
    return value ?? undefined;
  }
  const entries = Object.entries(value).map(([key, child]) => [key, toTree(child)]).filter(([, child]) => child !== undefined);
  if (entries.length === 0) {
    return undefined;
  }
  return Array.isArray(value) ? entries.map(([, child]) => child) : Object.fromEntries(entries);
}
