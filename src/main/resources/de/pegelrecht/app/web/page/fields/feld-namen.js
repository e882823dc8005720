// Values by name: for each Immissionsort, or under names that the case chooses.
import { bei, melde, umgebaut } from '../akte.js';
import { gewaehlt } from '../ansicht.js';
import { istBlock, istLeer } from '../baum.js';
import { el, fuelle, knopf } from '../dom.js';
import { feld } from './feld.js';
import { gruppe } from './feld-rahmen.js';
import { namenIn, ohneTabelle } from '../verweise.js';

const OKTAVEN = ['63', '125', '250', '500', '1000', '2000', '4000', '8000'];
const erneuerer = new WeakMap();

// Only these rows are drawn again while a name is typed, so that the field being typed in stays.
bei('namen', () => {
  document.querySelectorAll('.namenzeilen').forEach((element) => erneuerer.get(element)());
  melde('gezeichnet');
});

function zeilen(form, stelle, vorgaben, frei) {
  const element = el('div', { class: 'namenzeilen' });
  const zeichne = () => {
    const feste = new Set(vorgaben());
    const einzeln = form.element.art === 'pegel' ? { ...form.element, art: 'zahl', beispiele: ['keine'] } : form.element;
    const namen = [...new Set([...feste, ...Object.keys(stelle.lies() ?? {})])];
    fuelle(element, namen.map((name) => el('div', { class: 'namenzeile' },
      feld({ ...einzeln, titel: form.name === 'lw_oktav' || form.art === 'zahl-je-oktave' ? `${name} Hz` : name }, stelle.kind(name)),
      !feste.has(name) && knopf('Entfernen',
        () => umgebaut(`„${name}“ entfernt`, stelle.kind(name).setze(undefined), `${stelle.marke}:neu`),
        { 'aria-label': `Entfernen: ${name}` }))),
    frei() && neuerName(form, stelle));
  };
  erneuerer.set(element, zeichne);
  zeichne();
  return element;
}

function neuerName(form, stelle) {
  const fuegeHinzu = () => {
    const ziel = stelle.kind(eingabe.value.trim());
    if (ziel.name === '' || ziel.lies() !== undefined) {
      eingabe.focus();
      melde('notiz', 'Geben Sie zuerst einen neuen Namen ein.');
    } else {
      umgebaut(`„${ziel.name}“ hinzugefügt`, ziel.setze(''), form.element.felder ? ziel.kind([...form.element.felder.keys()][0]).marke : ziel.marke);
    }
  };
  const eingabe = el('input', {
    type: 'text', placeholder: 'Name', 'aria-label': `Neuer Name für ${form.titel}`, 'data-marke': `${stelle.marke}:neu`,
    onkeydown: (ereignis) => ereignis.key === 'Enter' && fuegeHinzu(),
  });
  return el('div', { class: 'eingabezeile neuer-name' }, eingabe, knopf('Hinzufügen', fuegeHinzu));
}

export function jeName(form, stelle) {
  const oktaven = form.name === 'lw_oktav';
  const vorgaben = () => (oktaven ? OKTAVEN : form.name?.endsWith('_je_teilflaeche') ? namenIn('teilflaechen') : []);
  return gruppe(form, stelle, zeilen(form, stelle, vorgaben, () => !oktaven), 'breit');
}

export function zahlJeOktave(form, stelle) {
  const marke = `${stelle.marke}:je-oktave`;
  const einzeln = istLeer(stelle.lies()) ? gewaehlt.get(marke) === true : istBlock(stelle.lies());
  const wechsle = () => {
    gewaehlt.set(marke, !einzeln);
    const bisher = stelle.lies();
    const neu = einzeln || istLeer(bisher) ? undefined : Object.fromEntries(OKTAVEN.map((oktave) => [oktave, bisher]));
    umgebaut(`${form.titel}: ${einzeln ? 'Einzelwerte entfernt' : 'je Oktave'}`, stelle.setze(neu), marke);
  };
  const wechsel = knopf(einzeln ? 'Stattdessen ein Wert für alle Oktaven' : 'Je Oktave angeben', wechsle, { 'data-marke': marke });
  if (einzeln) {
    return gruppe(form, stelle, [zeilen(form, stelle.als((roh) => (istBlock(roh) ? roh : {})), () => OKTAVEN, () => false), wechsel], 'breit');
  }
  const element = feld({ ...form.element, titel: form.titel, hilfe: form.hilfe, vorgabe: form.vorgabe }, stelle);
  element.append(wechsel);
  return element;
}

export function jeOrt(form, stelle) {
  const wert = stelle.lies();
  const marke = `${stelle.marke}:je-ort`;
  // A level table for all places could not be told from a table of places.
  const immerEinzeln = form.element.art === 'pegeltabelle';
  const einzeln = istLeer(wert) ? immerEinzeln || gewaehlt.get(marke) === true : istBlock(wert);
  const wechsle = () => {
    gewaehlt.set(marke, !einzeln);
    const bisher = stelle.lies();
    const jeder = () => Object.fromEntries(namenIn('immissionsorte').map((name) => [name, structuredClone(bisher)]));
    const zurueck = stelle.setze(einzeln || istLeer(bisher) ? undefined : jeder());
    umgebaut(`${form.titel}: ${einzeln ? 'Einzelwerte entfernt' : 'je Immissionsort'}`, zurueck, marke);
  };
  const wechsel = !(immerEinzeln && einzeln) && knopf(einzeln ? 'Stattdessen ein Wert für alle Orte' : 'Je Immissionsort angeben', wechsle, { 'data-marke': marke });
  if (einzeln) {
    const orte = () => namenIn('immissionsorte');
    return gruppe(form, stelle, [
      zeilen(form, stelle.als((roh) => (istBlock(roh) ? roh : {})), orte, () => !ohneTabelle('immissionsorte')), wechsel], 'breit');
  }
  const element = feld({ ...form.element, titel: form.titel, hilfe: `${form.hilfe ?? ''} Gilt für alle Orte.`, vorgabe: form.vorgabe }, stelle);
  element.append(wechsel);
  return element;
}
