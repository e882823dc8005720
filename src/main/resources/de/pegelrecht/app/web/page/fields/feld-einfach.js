// Fields for one value or a row of them. Numbers, dates and times are text, so that no input is ever swallowed.
import { schreibe, umgebaut } from '../akte.js';
import { alsListe, hole } from '../baum.js';
import { el, knopf, neueId } from '../dom.js';
import { einzelfeld, gruppe, haken } from './feld-rahmen.js';
import { choose } from './method.js';
import { abgelegt, alsZeile, angezeigt } from '../schreibweise.js';

const MUSTER = { datum: 'TT.MM.JJJJ', uhrzeit: 'hh:mm', zeitpunkt: 'TT.MM.JJJJ hh:mm' };
const LONG_TEXT = 200;

export function text(form, stelle, zusatz) {
  const vorschlaege = form.beispiele && el('datalist', { id: neueId() }, form.beispiele.map((value) => el('option', { value })));
  const value = angezeigt(form, stelle.lies());
  const oninput = () => schreibe(stelle, abgelegt(form, eingabe.value));
  const eingabe = form.art === 'text' && value?.length > LONG_TEXT
    ? el('textarea', { rows: 4, oninput }, value)
    : el('input', { type: 'text', autocomplete: 'off', spellcheck: 'false', placeholder: MUSTER[form.art], list: vorschlaege?.id, value, oninput });
  return einzelfeld(form, stelle, eingabe, { zusatz: [vorschlaege, zusatz], klasse: `art-${form.art}` });
}

export function absatz(form, stelle) {
  const eingabe = el('textarea', { rows: 1, oninput: () => schreibe(stelle, abgelegt(form, eingabe.value)) }, stelle.lies() ?? '');
  return einzelfeld(form, stelle, eingabe, { klasse: 'breit' });
}

export function wahl(form, stelle) {
  const wert = stelle.lies() ?? '';
  const kuerzel = (name) => (/^[A-Z]+$/.test(name) ? ` (${name})` : '');
  const auswahl = el('select', { onchange: () => choose(stelle, auswahl.value) },
    el('option', { value: '' }, 'nicht angegeben'),
    Object.entries(form.namen).map(([value, name]) => el('option', { value }, name + kuerzel(value))),
    wert !== '' && !hole(form.namen, wert) && el('option', { value: wert }, wert));
  auswahl.value = wert;
  return einzelfeld(form, stelle, auswahl, { klasse: 'art-wahl' });
}

export function mehrfach(form, stelle) {
  const gesetzt = () => alsListe(stelle.lies());
  const namen = form.element.namen;
  return gruppe(form, stelle, [...new Set([...Object.keys(namen), ...gesetzt()])].map((wert) =>
    haken(hole(namen, wert) ?? wert, gesetzt().includes(wert), `${stelle.marke}:${wert}`,
      (an) => schreibe(stelle, an ? [...gesetzt(), wert] : gesetzt().filter((einer) => einer !== wert)))));
}

/** Names may hold a semicolon, so only the line ends them. A single Termin may be a number of days, which is no list. */
export function liesWerte(form, eingabe) {
  const element = form.element ?? { art: 'datum' };
  const liste = eingabe.split(element.art === 'text' ? '\n' : /[;\t\n]/).map((teil) => abgelegt(element, teil)).filter(Boolean);
  return form.art === 'termine' && liste.length === 1 ? liste[0] : liste;
}

export function werte(form, stelle) {
  const element = form.element ?? { art: 'datum' };
  const zeilen = element.art === 'text';
  const eingabe = el('textarea', { rows: 1, spellcheck: 'false', oninput: () => schreibe(stelle, liesWerte(form, eingabe.value)) },
    alsListe(stelle.lies()).map((wert) => angezeigt(element, wert)).join(zeilen ? '\n' : '; '));
  const hilfe = `${form.hilfe ?? ''} ${zeilen ? 'Ein Name je Zeile.' : 'Mehrere mit Semikolon trennen.'}`;
  return einzelfeld({ ...form, hilfe }, stelle, eingabe, { klasse: 'art-werte' });
}

/** A key or value that the form has no field for. It is saved again unless the user removes it. */
export function fremd(titel, stelle, hilfe) {
  const entferne = () => umgebaut(`„${titel}“ entfernt`, stelle.setze(Number.isInteger(stelle.name) ? '' : undefined), stelle.marke);
  return einzelfeld({ titel, hilfe }, stelle, el('textarea', { rows: 1, readonly: true }, alsZeile(stelle.lies())),
    { klasse: 'breit', zusatz: knopf('Entfernen', entferne, { 'aria-label': `Entfernen: ${titel}` }) });
}
