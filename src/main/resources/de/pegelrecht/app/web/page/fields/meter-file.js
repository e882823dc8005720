// What follows from choosing a meter file: the case rests on a measurement, whose treatment depends on the occasion.
import { umgebaut } from '../akte.js';
import { istLeer } from '../baum.js';
import { zeigeDialog } from '../dialog.js';
import { el, knopf } from '../dom.js';
import { entries, formAt, hasTables, nameOf, placeAt } from './method.js';

/** @typedef {import('./kinds.js').Place} Place */

/** @param {Place} place */
export const isMeterFile = (place) => /]\.messung(\[\d+])?\.datei$/.test(place.pfad);

/** @param {Place} entry @param {string[]} keys */
const statesAny = (entry, keys) => keys.some((key) => !istLeer(entry.kind(key).lies()));

/**
 * Levels that were computed so far must not get the Messabschlag unnoticed. A source can say that it was not measured.
 * @param {(() => unknown)[]} undo
 */
function keepOtherLevels(undo) {
  if (!formAt('quellen.gemessen') || formAt('quellen.gemessen').nie) {
    return [];
  }
  const sources = entries('quellen').filter((source) => statesAny(source, ['laeq']) && !statesAny(source, ['gemessen', 'messung']));
  undo.push(...sources.map((source) => source.kind('gemessen').setze('nein')));
  const places = entries('immissionsorte').filter((place) => statesAny(place, ['beurteilungspegel', 'selten', 'sonntag']));
  return [
    sources.length > 0 && `Bei ${sources.map(nameOf).join(', ')} steht „Gemessen“ jetzt auf „nein“, damit der eingetragene Pegel keinen Messabschlag bekommt. Ändern Sie das, wenn auch er gemessen ist.`,
    places.length > 0 && `Auch der eingetragene Beurteilungspegel bei ${places.map(nameOf).join(', ')} gilt jetzt als gemessen. Stammt er aus einer Prognose, prüfen Sie ihn in einem eigenen Fall.`,
    (hasTables('quellen') || hasTables('immissionsorte')) && 'Auch Pegel am Immissionsort in angehängten Tabellen gelten jetzt als gemessen.',
  ].filter((sentence) => sentence !== false);
}

/** @param {string[]} sentences @param {boolean} ask @param {string} focus */
function tell(sentences, ask, focus) {
  const occasion = formAt('anlass');
  /** @param {string} value @param {string} name */
  const answer = (value, name) => {
    dialog.close();
    umgebaut(`Anlass „${name}“ gewählt`, placeAt('anlass').setze(value), focus);
  };
  const dialog = zeigeDialog(ask ? 'Aus welchem Anlass wurde gemessen?' : 'Der Fall beruht jetzt auf einer Messung', [
    sentences.map((sentence) => el('p', {}, sentence)),
    ask && el('p', {}, `${occasion.hilfe} Ohne Angabe gilt: ${occasion.vorgabe}`),
    el('div', { class: 'befehle' },
      knopf(ask ? 'Später' : 'Schließen', () => dialog.close(), { class: ask ? 'textknopf' : 'knopf', autofocus: true }),
      ask && Object.entries(occasion.namen).map(([value, name]) => knopf(name, () => answer(value, name), { class: 'knopf' }))),
  ], 'anlass');
}

/** Takes the place of `umgebaut`. @param {string} text @param {(() => unknown)[]} undo @param {string} focus */
export function meterFileChosen(text, undo, focus) {
  const switches = placeAt('ermittlung').lies() !== 'messung';
  const warnings = switches ? keepOtherLevels(undo) : [];
  const said = `„${formAt('ermittlung').titel}“ steht jetzt auf „${formAt('ermittlung').namen.messung}“`;
  umgebaut(switches ? `${text}; ${said}` : text, switches ? [...undo, placeAt('ermittlung').setze('messung')] : undo, focus);
  const ask = formAt('anlass').haupt && istLeer(placeAt('anlass').lies());
  if (ask || warnings.length > 0) {
    tell(switches ? [`${said}.`, ...warnings] : [], ask, focus);
  }
}
