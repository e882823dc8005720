// The inputs of one question. They write into the item's `typed` and then call `changed`.
/** @import { Item, Option } from './types.js' */
import { kopie } from '../../beilagen.js';
import { zeigeStoerung } from '../../dialog.js';
import { el, neueId, unsichtbar } from '../../dom.js';
import { isUnknown, unknownLabel } from './answers.js';
import { keepFile } from './store.js';

/** @typedef {(item: Item, changed: () => void, id: string) => unknown} Control */

const DAYS = ['Montag', 'Dienstag', 'Mittwoch', 'Donnerstag', 'Freitag', 'Samstag', 'Sonntag'];
const WEEK = DAYS.map((day) => day.slice(0, 2).toLowerCase());
const SPANS = /** @type {const} */ ([['Mo–Fr', 5], ['Mo–Sa', 6], ['täglich', 7]]);

/** @param {string | undefined} name The label beside it says the same. */
export const picture = (name) => name && el('img', { src: `/seite/tasks/pictures/${name}.svg`, alt: '' });

/** @type {(option: Omit<Option, 'value'>, input: HTMLElement, kind?: string) => HTMLElement} */
const tile = (option, input, kind = '') => el('label', { class: `option ${kind}` }, picture(option.picture), input,
  el('span', {}, option.label, option.hint && el('small', {}, unsichtbar(': '), option.hint)));

/** @type {Control} */
function choice({ question, typed }, changed, id) {
  /** @type {(Omit<Option, 'value'> & { value: string | null })[]} */
  const options = [...question.options ?? [], ...question.unknown ? [{ value: null, label: unknownLabel(question.unknown) }] : []];
  const choose = (/** @type {string | null | undefined} */ value) => {
    typed[question.id] = value;
    changed();
  };
  if (question.dropdown) {
    const select = el('select', { id, onchange: () => choose(options[select.selectedIndex - 1]?.value) },
      el('option', { value: '' }, 'bitte wählen'),
      options.map(({ value, label }) => el('option', { value: value ?? '?', selected: value === typed[question.id] }, label)));
    return select;
  }
  return el('div', { class: 'options' }, options.map((option) => tile(option, el('input', {
    type: 'radio', name: id, value: option.value ?? '?', checked: option.value === typed[question.id], onchange: () => choose(option.value),
  }), option.value === null ? 'unknown' : '')));
}

/** @type {(item: Item, changed: () => void, options: Option[]) => { boxes: HTMLInputElement[], set: (values: string[] | null) => void }} */
function checkboxes({ question, typed }, changed, options) {
  const set = (/** @type {string[] | null} */ values) => {
    typed[question.id] = values;
    for (const box of boxes) {
      box.checked = values?.includes(box.value) ?? box.value === '?';
    }
    changed();
  };
  const ticked = () => boxes.filter((box) => box.checked && box.value !== '?').map((box) => box.value);
  /** @type {HTMLInputElement[]} */
  const boxes = options.map(({ value }) =>
    el('input', { type: 'checkbox', value, checked: [typed[question.id]].flat().includes(value), onchange: () => set(ticked()) }));
  if (question.unknown) {
    const box = el('input', { type: 'checkbox', value: '?', checked: typed[question.id] === null, onchange: () => set(box.checked ? null : []) });
    boxes.push(box);
  }
  return { boxes, set };
}

/** @type {(item: Item, box: HTMLElement | undefined) => unknown} */
const unknownTile = ({ question }, box) => question.unknown && box && tile({ label: unknownLabel(question.unknown) }, box, 'unknown');

/** @type {Control} */
function several(item, changed) {
  const options = item.question.options ?? [];
  const { boxes } = checkboxes(item, changed, options);
  return el('div', { class: 'options' }, options.map((option, i) => tile(option, boxes[i])), unknownTile(item, boxes.at(-1)));
}

/** @type {Control} */
function days(item, changed) {
  const { boxes, set } = checkboxes(item, changed, WEEK.map((value, i) => ({ value, label: DAYS[i] })));
  return el('div', { class: 'line' },
    DAYS.map((day, i) => el('label', { class: 'option' }, boxes[i], el('span', {}, day.slice(0, 2), unsichtbar(` (${day})`)))),
    unknownTile(item, boxes.at(-1)),
    SPANS.map(([label, count]) =>
      el('button', { type: 'button', class: 'textknopf', value: label, onclick: () => set(WEEK.slice(0, count)) }, label)));
}

/** @type {Control} */
function field(item, changed, id) {
  const { question, typed } = item;
  const unit = ['time', 'span'].includes(question.type) ? 'Uhr' : question.unit;
  const unitId = neueId();
  const input = el('input', {
    type: 'text', id, autocomplete: 'off', value: String(typed[question.id] ?? ''),
    inputmode: question.type === 'number' && !question.slip && (question.min ?? 0) >= 0 && 'decimal',
    'aria-describedby': Boolean(unit) && unitId,
    oninput: () => {
      typed[question.id] = input.value;
      box.checked = false;
      changed();
    },
  });
  const box = el('input', {
    type: 'checkbox', value: '?', checked: isUnknown(item),
    'aria-label': `${unknownLabel(question.unknown ?? true)}: ${question.label}`,
    onchange: () => {
      typed[question.id] = box.checked ? null : '';
      input.value = '';
      changed();
    },
  });
  return el('div', { class: 'line' }, input, unit && el('span', { class: 'einheit', id: unitId }, unit), unknownTile(item, box));
}

/** @type {Control} */
function file({ question, typed }, changed) {
  const name = el('span', { class: 'dateiname', role: 'status' }, typed[question.id]?.name);
  const take = async () => {
    const [chosen] = input.files;
    try {
      typed[question.id] = await keepFile(await kopie(chosen));
      name.textContent = chosen.name;
      changed();
    } catch {
      zeigeStoerung(`„${chosen.name}“ lässt sich nicht lesen.`, ['Schließen Sie die Datei in anderen Programmen und wählen Sie sie erneut.']);
    }
    input.value = '';
  };
  const input = el('input', { type: 'file', class: 'unsichtbar', onchange: () => input.files.length > 0 && take() });
  return el('div', { class: 'line' }, el('label', { class: 'knopf' }, 'Datei wählen …', input), name);
}

/** @type {Record<string, Control>} */
export const CONTROLS = { choice, several, days, file, number: field, text: field, time: field, span: field, date: field };
