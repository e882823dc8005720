// A source from the catalogue: its entry, and only the choices and quantities that this entry has.
import { umgebaut } from '../akte.js';
import { istLeer, istText } from '../baum.js';
import { el } from '../dom.js';
import { feld } from './feld.js';
import { abschnitt, unbekannte } from './feld-block.js';
import { einzelfeld } from './feld-rahmen.js';
import { agreedLoss } from './kinds.js';
import { formAt } from './method.js';

/**
 * @typedef {import('../baum.js').Stelle & { pfad: string, marke: string }} Place
 * @typedef {{ name: string, titel: string, mass?: string }} Choice
 * @typedef {{ art: string, titel: string, gezaehlt: boolean, mengen: string[], wahlen: Record<string, Choice[]> }} Entry
 * @typedef {{ name: string, titel: string, hilfe?: string }} Field
 * @typedef {{ felder: Map<string, Field>, katalog: Entry[] }} Form
 */

/** @param {Form} form @param {Place} place */
const entryOf = (form, place) => form.katalog.find((entry) => entry.art === place.kind('art').lies());

/** The keys that apply. Of the measures that an entry's choices refer to, only the chosen one's does. @param {Form} form @param {Place} place */
function keysOf(form, place) {
  const entry = entryOf(form, place);
  if (!entry) {
    return ['art'];
  }
  const choices = Object.entries(entry.wahlen);
  const measures = choices.flatMap(([, all]) => all.map((choice) => choice.mass));
  const chosen = choices.map(([key, all]) => all.find((choice) => choice.name === place.kind(key).lies())?.mass);
  return ['art', ...Object.keys(entry.wahlen), ...entry.mengen.filter((key) => !measures.includes(key) || chosen.includes(key))];
}

/** Another entry is another source, whose values the old one's must not override. @param {Place} source @param {Choice} choice */
function ownValuesLost(source, choice) {
  const form = formAt('quellen').element;
  const kind = form.arten?.arten.find(({ merkmale }) => merkmale.includes('katalog'));
  return kind && agreedLoss(form, source, kind, choice.titel, true);
}

/**
 * What applied before and no longer does is removed, with a notice and a way back. False if the user would rather keep it.
 * @param {Form} form @param {Place} place @param {string} key @param {Choice} choice
 */
async function choose(form, place, key, choice) {
  const source = /** @type {any} */ (place).eltern;
  const own = key === 'art' && choice.name !== '' ? await ownValuesLost(source, choice) : { keys: [], names: [] };
  if (!own) {
    return false;
  }
  const before = keysOf(form, place);
  const undo = [place.kind(key).setze(choice.name)];
  const after = keysOf(form, place);
  const lost = before.filter((other) => !after.includes(other) && !istLeer(place.kind(other).lies()));
  undo.unshift(...lost.map((other) => place.kind(other).setze(undefined)).reverse());
  undo.unshift(...own.keys.map((other) => source.kind(other).setze(undefined)).reverse());
  const names = [...lost.map((other) => `„${form.felder.get(other)?.titel}“`), ...own.names].join(', ');
  umgebaut(`„${choice.titel}“ gewählt${names && `; entfernt: ${names}`}`, undo, `${place.marke}.${key}`);
  return true;
}

/** A name that the catalogue spells otherwise or lacks stays on offer. @param {Form} form @param {Place} place @param {Field} field @param {Choice[]} choices */
function select(form, place, field, choices) {
  const value = place.kind(field.name).lies() ?? '';
  const all = [{ name: '', titel: 'nicht angegeben' }, ...[...choices].sort((a, b) => a.titel.localeCompare(b.titel, 'de'))];
  if (!all.some((choice) => choice.name === value)) {
    all.push({ name: value, titel: value });
  }
  const control = el('select', {}, all.map(({ name, titel }) => el('option', { value: name }, titel)));
  control.value = value;
  control.addEventListener('change', async () => {
    if (!await choose(form, place, field.name, all[control.selectedIndex])) {
      control.value = value;
    }
  });
  return einzelfeld(field, place.kind(field.name), control, { klasse: 'art-wahl' });
}

/** @param {Form} form @param {Place} place */
function fields(form, place) {
  const entry = entryOf(form, place);
  // An entry in a spelling of the user's own may have any key.
  const keys = entry || istLeer(place.kind('art').lies()) ? keysOf(form, place) : [...form.felder.keys()];
  return [...form.felder.values()].filter(({ name }) => keys.includes(name) || !istLeer(place.kind(name).lies())).map((field) => {
    const choices = field.name === 'art' ? form.katalog.map(({ art, titel }) => ({ name: art, titel })) : entry?.wahlen[field.name];
    return choices && istText(place.kind(field.name).lies() ?? '') ? select(form, place, field, choices) : feld(field, place.kind(field.name));
  });
}

/** @param {Form} form @param {Place} place */
export function catalogue(form, place) {
  const entry = entryOf(form, place);
  return abschnitt(form, place, () => [
    el('div', { class: 'raster' }, fields(form, place), unbekannte(form, place)),
    entry?.gezaehlt && el('p', { class: 'hilfe' }, 'Wie oft das geschieht, nennen Sie unten bei den Betriebszeiten.'),
  ], entry?.titel);
}
