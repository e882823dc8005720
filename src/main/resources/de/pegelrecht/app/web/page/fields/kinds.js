// Which fields apply: by the kind of an entry, and by the choices made elsewhere. The schema's hints say which.
import { akte, umgebaut } from '../akte.js';
import { gewaehlt } from '../ansicht.js';
import { hole, istLeer } from '../baum.js';
import { frage } from '../dialog.js';
import { el } from '../dom.js';
import { einzelfeld } from './feld-rahmen.js';

/**
 * @typedef {import('../baum.js').Stelle & { pfad: string, marke: string }} Place
 * @typedef {{ pfad: string, werte: string[] }} Condition
 * @typedef {{ id: string, titel: string, hilfe: string, merkmale: string[], haupt: string[], weitere: string[],
 *   ohne: string[], leert: string[], vorgaben: Record<string, string>, setzt: Record<string, string> }} Kind
 * @typedef {{ name: string, titel: string, hilfe?: string, vorgabe?: string, haupt: boolean, pflicht: boolean, nie: boolean,
 *   nurWenn: Condition[], schirmtWenn?: Condition, namen: Record<string, string>, element: Form,
 *   felder: Map<string, Form>, arten?: { titel: string, hilfe: string, arten: Kind[] } }} Form
 */

const NO_HINTS = { merkmale: [], haupt: [], weitere: [], ohne: [], leert: [], vorgaben: {}, setzt: {} };
/** @type {Kind} */
const ALL = { ...NO_HINTS, id: 'alle', titel: 'Alle Felder zeigen', hilfe: 'Für Angaben, die keine der Arten anbietet.' };
/** @type {Kind} */
const UNDECIDED = { ...NO_HINTS, id: '', titel: 'Bitte wählen', hilfe: '' };

/** The paths of the choices on which something drawn depends. */
export const watched = new Set();

/** @param {Condition} condition */
export function holds({ pfad, werte }) {
  watched.add(pfad);
  return werte.includes(pfad.split('.').reduce(hole, /** @type {any} */ (akte.fall)) ?? '');
}

/** @param {Place} place @param {string} key */
const stated = (place, key) => !istLeer(place.kind(key).lies());

/** @param {Kind} kind @param {Place} place */
const marked = (kind, place) => kind.merkmale.some((key) =>
  (key in kind.setzt ? place.kind(key).lies() === kind.setzt[key] : stated(place, key)));

/**
 * The kind that the user chose, else the one that the values fit best. It stays when they are emptied.
 * @param {Form} form @param {Place} place @returns {Kind | undefined}
 */
export function kindOf(form, place) {
  if (!form.arten) {
    return undefined;
  }
  /** @param {Kind} kind */
  const misfits = (kind) => kind.ohne.filter((key) => stated(place, key)).length;
  const [best] = form.arten.arten.filter((kind) => marked(kind, place)).sort((a, b) => misfits(a) - misfits(b));
  const kind = gewaehlt.get(`${place.marke}:art`) ?? best;
  gewaehlt.set(`${place.marke}:art`, kind);
  return kind ?? UNDECIDED;
}

/**
 * While an entry has no value of its kind yet, the program can only guess which one to ask for.
 * @param {Form} form @param {Place} place @param {string} key
 */
export function waitsForKind(form, place, key) {
  const kinds = form.arten?.arten ?? [];
  const kind = kindOf(form, place);
  return kind === UNDECIDED || (kinds.some((one) => one.merkmale.includes(key)) && !kinds.some((one) => marked(one, place)));
}

/**
 * The fields of a block as its kind wants them. One that is `hidden` is still shown if it holds a value.
 * @param {Form} form @param {Kind} kind
 */
export function arranged(form, kind = ALL) {
  /** @param {Form} field */
  const rank = ({ name }) => (kind.haupt.includes(name) ? kind.haupt.indexOf(name) : kind.haupt.length);
  return [...form.felder.values()].sort((a, b) => rank(a) - rank(b)).map((field) => {
    const foreign = kind === UNDECIDED ? !field.pflicht : kind.ohne.includes(field.name);
    return {
      ...field,
      leads: field.name === kind.haupt[0],
      hidden: foreign || field.nie || !(field.nurWenn ?? []).every(holds),
      haupt: kind.haupt.includes(field.name) || (field.haupt && !kind.weitere.includes(field.name)),
      vorgabe: kind.vorgaben[field.name] ?? field.vorgabe,
    };
  });
}

/**
 * Asks before the values go that do not fit a kind. With `anew`, the entry becomes another source, so those go too that would override the kind's own.
 * @param {Form} form @param {Place} place @param {Kind} kind @param {string} title @param {boolean} anew
 * @returns {Promise<{ keys: string[], names: string[] } | undefined>} undefined if the user would rather keep them
 */
export async function agreedLoss(form, place, kind, title, anew) {
  const [unfit, overriding] = [kind.ohne, anew ? kind.leert : []].map((all) => all.filter((key) => stated(place, key)));
  const named = (/** @type {string[]} */ some) => some.map((key) => `„${form.felder.get(key)?.titel}“`);
  const keys = [...unfit, ...overriding];
  const text = [
    unfit.length > 0 && `Zu „${title}“ passt nicht: ${named(unfit).join(', ')}.`,
    overriding.length > 0 && `Von der bisherigen Quelle stammt, und ginge den Werten der neuen vor: ${named(overriding).join(', ')}.`,
    'Der Wechsel entfernt diese Angaben.',
  ].filter(Boolean).join(' ');
  return keys.length === 0 || await frage('Angaben entfernen?', text, 'Wechseln und entfernen') ? { keys, names: named(keys) } : undefined;
}

/** False if the user would rather keep the values. @param {Form} form @param {Place} place @param {Kind} kind */
async function change(form, place, kind) {
  const loss = await agreedLoss(form, place, kind, kind.titel, !marked(kind, place));
  if (!loss) {
    return false;
  }
  const names = loss.names.join(', ');
  const mark = `${place.marke}:art`;
  const before = gewaehlt.get(mark);
  gewaehlt.set(mark, kind);
  umgebaut(`„${kind.titel}“ gewählt${names && `; entfernt: ${names}`}`, [
    ...loss.keys.map((key) => place.kind(key).setze(undefined)),
    ...Object.entries(kind.setzt).map(([key, value]) => place.kind(key).setze(value)),
    () => gewaehlt.set(mark, before),
  ], mark);
  return true;
}

/** @param {Form} form @param {Place} place @param {Kind} kind */
export function kindField(form, place, kind) {
  const kinds = [...kind === UNDECIDED ? [kind] : [], ...form.arten?.arten ?? [], ALL];
  const select = el('select', {}, kinds.map(({ id, titel }) => el('option', { value: id }, titel)));
  select.value = kind.id;
  select.addEventListener('change', async () => {
    if (!await change(form, place, kinds[select.selectedIndex])) {
      select.value = kind.id;
    }
  });
  const label = { titel: form.arten?.titel, hilfe: kind.hilfe || form.arten?.hilfe };
  return einzelfeld(label, { pfad: `${place.pfad}:art`, marke: `${place.marke}:art` }, select, { klasse: 'art-wahl' });
}
