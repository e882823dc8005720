// The way from a card through a task's questions to its case, and back. The address says which questions are open.
/** @import { Answers, Item, Question, Task } from './types.js' */
import { akte } from '../../akte.js';
import { frage, loescheStoerung, zeigeStoerung } from '../../dialog.js';
import { anzahl, el, fuelle, knopf } from '../../dom.js';
import { Absage, ladeBeispiel } from '../../server.js';
import { loadTasks } from '../list.js';
import { flatten, german, isUnknown, read, toTree } from './answers.js';
import { Sheet } from './sheet.js';
import { fileOf, forget, keepFile, load, save } from './store.js';

/**
 * What a case remembers of its task. `built` is the case as the task left it.
 * @typedef {{ id: string, notes: string[], built: string }} Origin
 */

/**
 * @typedef {object} Host
 * @property {(regelwerk: string) => unknown} formatOf
 * @property {(akte: object) => void} open shows a new case
 * @property {(regelwerk: string) => void} openForm shows an empty case
 * @property {() => Promise<boolean>} mayReplace
 * @property {(failure: string, command: () => Promise<unknown>) => Promise<void>} attempt
 */

/** @type {Question[]} */
const FOR_THE_FILE = [
  { type: 'heading', id: 'forTheFile', label: 'Für die Akte' },
  { type: 'text', id: 'title', label: 'Titel des Falls', optional: true, narrow: true },
  { type: 'text', id: 'fileNumber', label: 'Aktenzeichen', optional: true, narrow: true },
];

/** @type {Task[]} */
let tasks = [];
/** @type {Host} */
let host;
/** @type {Sheet | undefined} */
let sheet;
/** @type {Origin | undefined} */
let lastOrigin;

const byId = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));

const origin = () => /** @type {{ task?: Origin }} */ (akte).task;

const isUntouched = () => origin()?.built === JSON.stringify(akte.fall);

const addressed = () => tasks.find((task) => task.id === new URLSearchParams(location.search).get('aufgabe'));

/** @param {Task} [task] */
function go(task) {
  history.pushState(null, '', task ? `?aufgabe=${task.id}` : location.pathname);
  return follow();
}

/** @param {boolean} asking */
function showView(asking) {
  byId('task').hidden = !asking;
  byId('start').hidden = asking || Boolean(akte.fall);
  for (const element of document.querySelectorAll('.mit-fall')) {
    element.toggleAttribute('hidden', asking || !akte.fall);
  }
}

/** Shows the questions that the address names, or else the case or the start page. */
export async function follow() {
  const task = addressed();
  if (task) {
    ask(task, await load(task.id));
  } else if (sheet) {
    closeQuestions();
    byId(akte.fall ? 'ergebnis-titel' : 'start-titel').focus();
  }
}

function closeQuestions() {
  sheet = undefined;
  fuelle(byId('task'));
  showView(false);
}

async function closeCase() {
  if (await host.mayReplace()) {
    host.open({});
  }
}

/** @type {(task: Task, typed: Answers) => void} */
function ask(task, typed) {
  const remember = () => {
    try {
      save(task.id, typed);
    } catch {
      zeigeStoerung('Der Browser kann die Antworten nicht zwischenspeichern.', ['Laden Sie die Seite nicht neu, bevor Sie den Fall gespeichert haben.']);
    }
  };
  const status = el('p', { class: 'fault', role: 'status' });
  const own = new Sheet([...task.questions, ...FOR_THE_FILE], typed, () => {
    status.textContent = '';
    remember();
  }, host.openForm);
  const submit = (/** @type {Event} */ event) => {
    event.preventDefault();
    const { items, answers, faults } = own.submit();
    status.textContent = faults > 0 ? `${anzahl(faults, 'Antwort fehlt oder ist', 'Antworten fehlen oder sind')} zu berichtigen.` : '';
    if (faults === 0 && items.at(-1)?.question.type !== 'signpost') {
      host.attempt('Der Fall lässt sich nicht anlegen.', () => finish(task, answers, flatten(items)));
    }
  };
  const replace = (/** @type {() => Promise<Answers>} */ next) => host.attempt('Das Beispiel lässt sich nicht laden.', async () => {
    if (!hasAnswers(task, typed) || await frage('Antworten verwerfen?', 'Ihre bisherigen Antworten gehen verloren.', 'Antworten verwerfen')) {
      const others = await next();
      save(task.id, others);
      ask(task, others);
    }
  });
  sheet = own;
  loescheStoerung();
  fuelle(byId('task'),
    knopf(akte.fall ? 'Zurück zum Fall, ohne ihn zu ändern' : 'Zurück zur Startseite', () => go(), { id: 'task-leave' }),
    akte.fall && knopf('Fall schließen und zur Startseite', closeCase, { id: 'task-close' }),
    el('h1', { id: 'task-title', tabindex: '-1' }, task.title),
    el('p', { class: 'vorspann' }, task.intro ?? task.summary),
    el('div', { class: 'befehle' },
      knopf('Mit einem Beispiel ausfüllen', () => replace(() => example(task)), { class: 'knopf', id: 'task-example' }),
      knopf('Antworten leeren', () => replace(async () => ({})), { id: 'task-clear' })),
    el('form', { class: 'karte', novalidate: true, onsubmit: submit, 'aria-labelledby': 'task-title' }, own.element,
      el('div', { class: 'befehle' }, el('button', { class: 'knopf wichtig', id: 'task-submit' }, 'Prüfen'), status)));
  showView(true);
  byId('task-title').focus();
}

/** @type {(task: Task, typed: Answers) => boolean} */
function hasAnswers(task, typed) {
  const blank = {};
  read(task.questions, blank);
  return JSON.stringify(typed) !== JSON.stringify(blank);
}

/** @type {(task: Task) => Promise<Answers>} */
async function example(task) {
  const typed = { title: `Beispiel: ${task.title}`, ...structuredClone(task.example) };
  for (const item of flatten(read(task.questions, typed).items)) {
    const { id, type } = item.question;
    if (type === 'file' && item.typed[id]) {
      item.typed[id] = await keepFile(await ladeBeispiel(item.typed[id]));
    }
  }
  return typed;
}

/** @type {(items: Item[]) => Promise<File[]>} A case knows its files by name alone. */
async function attachments(items) {
  /** @type {Map<string, File>} */
  const byName = new Map();
  for (const { question, typed, own } of items) {
    const file = question.type === 'file' && own[question.id] && fileOf(typed[question.id]);
    if (file) {
      const other = byName.get(file.name);
      if (other && (other.size !== file.size || await other.text() !== await file.text())) {
        throw new Absage([{ meldung: `Zwei verschiedene Dateien heißen „${file.name}“. Benennen Sie eine um.` }], true);
      }
      byName.set(file.name, file);
    }
  }
  return [...byName.values()];
}

/** @param {Item[]} items The numbers that are easily given in another unit. */
function repeated(items) {
  const given = items.filter(({ question, own }) => question.slip && own[question.id] !== undefined).map(({ question, own }) =>
    `„${question.label}“${own.name ? ` (${own.name})` : ''} ${german(own[question.id])} ${question.unit}`);
  return given.length > 0 && `Gerechnet ist mit diesen Antworten: ${given.join('; ')}.`;
}

/** @type {(task: Task, answers: Answers, items: Item[]) => Promise<void>} */
async function finish(task, answers, items) {
  const outcome = task.build(answers);
  const unknown = new Set(items.filter(isUnknown).map(({ question }) => `„${question.label}“`));
  const doubts = items.filter(isUnknown).flatMap(({ question }) => (question.doubt ? [[question.doubt, true]] : []));
  const notes = [...outcome.notes, repeated(items), unknown.size > 0 && `Ohne Antwort blieb: ${[...unknown].join(', ')}.`].filter((note) => typeof note === 'string');
  const { regelwerk, titel, bericht, ...rest } = outcome.fall;
  const fall = toTree({
    format: host.formatOf(String(regelwerk)),
    regelwerk,
    titel: answers.title ?? titel ?? task.title,
    aktenzeichen: answers.fileNumber,
    ...rest,
    nicht_bekannt: { ...Object.fromEntries(doubts), ...Object(rest.nicht_bekannt) },
    // So that the saved case and its Prüfvermerk name the task's choices too.
    bericht: { aufgabe: `Angelegt mit der Aufgabe „${task.title}“. Soweit der Fall danach nicht geändert wurde, gilt: ${notes.join(' ')}`, ...Object(bericht) },
  });
  const beilagen = await attachments(items);
  const mayReplace = origin()?.id === task.id
    ? isUntouched() || await frage('Änderungen im Formular verwerfen?',
      'Sie haben den Fall im Formular geändert. Die Antworten ergeben einen neuen Fall ohne diese Änderungen.', 'Änderungen verwerfen')
    : await host.mayReplace();
  if (mayReplace) {
    host.open({ fall, name: 'fall.yaml', beilagen, ungespeichert: true, task: { id: task.id, notes, built: JSON.stringify(fall) } });
    byId('ergebnis-titel').focus();
    byId('stand').scrollIntoView({ block: 'start' });
  }
}

/** Another case, or none, has been opened. The answers of the last one must not slip into the next. */
export function caseOpened() {
  if (lastOrigin && lastOrigin.id !== origin()?.id) {
    forget(lastOrigin.id);
  }
  lastOrigin = origin();
  if (sheet) {
    history.pushState(null, '', location.pathname);
    closeQuestions();
  }
  drawNote();
}

export function drawNote() {
  const task = tasks.find(({ id }) => id === origin()?.id);
  const note = byId('task-note');
  const state = task ? `${isUntouched()} ${origin()?.built}` : '';
  if (note.dataset.state !== state) {
    note.dataset.state = state;
    fuelle(note, task && el('div', { class: 'uebersicht' },
      el('h3', {}, 'Das hat die Aufgabe festgelegt'),
      !isUntouched() && el('p', {}, el('strong', {}, 'Sie haben den Fall seither geändert; es gilt das Formular.'),
        ' Passen Sie dort auch die „Aufgabenstellung“ an, denn sie steht im Prüfvermerk.'),
      el('ul', {}, origin()?.notes.map((text) => el('li', {}, text))),
      knopf('Zurück zu den Fragen', () => go(task), { class: 'knopf', id: 'task-return' })));
  }
}

export function forgetAnswers() {
  for (const task of tasks) {
    forget(task.id);
  }
}

/** @param {Host} page */
export async function startGuide(page) {
  host = page;
  tasks = await loadTasks();
  fuelle(byId('tasks'), tasks.map((task) => el('li', {},
    el('button', { type: 'button', class: 'karte', 'data-task': task.id, onclick: () => go(task) },
      el('strong', {}, task.title), ' ', el('span', {}, task.summary)))));
  window.addEventListener('popstate', follow);
  for (const type of ['pointerdown', 'pointerup', 'pointercancel']) {
    window.addEventListener(type, () => sheet?.pointer(type === 'pointerdown'));
  }
}
