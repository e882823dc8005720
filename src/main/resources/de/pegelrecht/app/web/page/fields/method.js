// The method of propagation: the offer of one that screens, and a change that keeps the meaning of each K0.
import { akte, melde, schreibe, umgebaut } from '../akte.js';
import { alsListe, istBlock, istLeer, istText, Stelle } from '../baum.js';
import { el, knopf } from '../dom.js';
import { holds, kindOf, waitsForKind, watched } from './kinds.js';

/**
 * @typedef {import('./kinds.js').Form} Form
 * @typedef {import('./kinds.js').Place} Place
 */

/** The gain of each halving of the space. The rough prognosis counts the ground in K0; the method that screens computes it. */
const HALF_SPACE = 3;

/** @returns {Form} */
const caseForm = () => /** @type {any} */ (akte.form);

/** @param {string} path @returns {Place} */
export const placeAt = (path) => path.split('.').reduce((place, key) => place.kind(key), /** @type {any} */ (Stelle.wurzel(akte.fall)));

/** @param {string} path */
export const formAt = (path) => path.split('.').reduce((form, key) => /** @type {Form} */ ((form.element ?? form).felder.get(key)), caseForm());

/** The entries of a list that stand in the case itself. @param {string} list @returns {Place[]} */
export function entries(list) {
  const place = placeAt(list).als(alsListe);
  return place.lies().map((/** @type {unknown} */ _, /** @type {number} */ i) => place.kind(i))
    .filter((/** @type {Place} */ entry) => istBlock(entry.lies()) && entry.lies().datei === undefined);
}

/** @param {string} list */
export const hasTables = (list) => entries(list).length < alsListe(placeAt(list).lies()).length;

/** @param {Place} entry */
export const nameOf = (entry) => `„${entry.lies().id ?? 'ohne Bezeichnung'}“`;

/** @param {number} value */
const decibels = (value) => `${value.toLocaleString('de')} dB`;

/**
 * A placement means the same under each method, so it takes the place of a K0 that stands for one.
 * @param {Place} source @param {number} freeBefore @param {number} freeAfter @param {(() => unknown)[]} undo
 */
function convert(source, freeBefore, freeAfter, undo) {
  const { k0, aufstellung, laeq } = source.lies();
  const number = istText(k0) && /^\d+([.,]\d+)?( ?dB.*)?$/.test(k0.trim()) ? Number.parseFloat(k0.replace(',', '.')) : undefined;
  if (number === undefined) {
    return `Prüfen Sie das Raumwinkelmaß von ${nameOf(source)} selbst`;
  }
  const placement = Object.entries(formAt('quellen.aufstellung').namen)[(number - freeBefore) / HALF_SPACE];
  const was = `Bei ${nameOf(source)} wird das Raumwinkelmaß von ${decibels(number)}`;
  if (placement && istLeer(aufstellung) && istLeer(laeq)) {
    undo.push(source.kind('k0').setze(undefined), source.kind('aufstellung').setze(placement[0]));
    return `${was} zur gleichwertigen Aufstellung „${placement[1]}“`;
  }
  const shifted = Number((number - freeBefore + freeAfter).toFixed(6));
  undo.push(source.kind('k0').setze(String(Math.max(0, shifted))));
  return `${was} zu ${decibels(Math.max(0, shifted))}, ${shifted < 0 ? 'dem kleinsten Wert' : 'dem gleichwertigen Wert'} dieses Verfahrens`;
}

/** @param {import('./kinds.js').Condition} screening @param {string} method @param {string} [focus] */
function changeMethod(screening, method, focus) {
  const free = () => (holds(screening) ? 0 : HALF_SPACE);
  const before = free();
  const undo = [placeAt(screening.pfad).setze(method)];
  const name = formAt(screening.pfad).namen[method];
  const sentences = [`${name ? `Verfahren „${name}“ gewählt` : 'Verfahren geleert'}: Wände, Gebäude und Gelände schirmen ${holds(screening) ? 'jetzt' : 'nicht'} ab`];
  if (before !== free() && formAt('quellen.k0')) {
    sentences.push(...entries('quellen').filter((source) => !istLeer(source.lies().k0)).map((source) => convert(source, before, free(), undo)));
    if (hasTables('quellen')) {
      sentences.push(`Ein Raumwinkelmaß in einer angehängten Tabelle müssen Sie selbst um ${decibels(HALF_SPACE)} ${free() < before ? 'senken' : 'erhöhen'}`);
    }
  }
  umgebaut(sentences.join('. '), undo, focus);
}

/**
 * If a message asks an entry for a value of another kind only because it has none yet: the entry's path, and the key that its kind starts with.
 * @param {string} path
 * @returns {{ path: string, key?: string } | undefined}
 */
export function entryWithoutValue(path) {
  const [, entryPath, list, key] = /^((\w+)\[\d+])\.(\w+)/.exec(path) ?? [];
  const form = list ? formAt(list)?.element : undefined;
  const entry = form?.arten && !hasTables(list) ? entries(list).find((one) => one.pfad === entryPath) : undefined;
  const kind = form && entry && kindOf(form, entry);
  const foreign = kind && (kind.id === '' || kind.ohne.includes(key)) && form.arten?.arten.some((one) => one.merkmale.includes(key));
  return foreign && waitsForKind(form, entry, key) ? { path: entryPath, key: kind.merkmale[0] } : undefined;
}

/** Writes the value of a choice, and draws again what depends on it. @param {Place} place @param {string} value */
export function choose(place, value) {
  const screening = caseForm().felder.get('hindernisse')?.schirmtWenn;
  if (place.pfad === screening?.pfad) {
    changeMethod(screening, value);
    return;
  }
  schreibe(place, value);
  if (watched.has(place.pfad)) {
    melde('umbau');
  }
}

/** Stands in a section for as long as what it holds does not screen. @param {Form} form @param {Place} place */
export function screeningOffer({ schirmtWenn: screening, titel }, place) {
  if (!screening || holds(screening) || (Array.isArray(place.lies()) && place.lies().length === 0)) {
    return undefined;
  }
  const [method] = screening.werte;
  const name = formAt(screening.pfad).namen[method];
  return el('div', { class: 'angebot' },
    el('p', {}, el('strong', {}, 'Die überschlägige Rechnung kennt keine Abschirmung.'),
      ` Dafür braucht es die ${name}, und für jede Quelle und jeden Ort eine Lage mit Höhe.`),
    knopf(`Mit ${name} rechnen`, () => changeMethod(screening, method, place.marke), { class: 'knopf', 'aria-label': `Mit ${name} rechnen: ${titel}` }));
}
