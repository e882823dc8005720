// Points, lines and outlines.
import { schreibe, umgebaut } from '../akte.js';
import { istText } from '../baum.js';
import { el } from '../dom.js';
import { text } from './feld-einfach.js';
import { einzelfeld, gruppe } from './feld-rahmen.js';
import { abgelegt, angezeigt } from '../schreibweise.js';

const METER = { art: 'zahl', einheit: 'm' };
export const ACHSEN = ['Ost', 'Nord', 'Höhe'].map((titel) => ({ ...METER, titel }));

export const istLinie = (wert) => Array.isArray(wert) && wert.every((ecke) => Array.isArray(ecke) && ecke.every(istText));

export const istUmriss = (wert) => istLinie(wert) || (Array.isArray(wert) && wert.every(istLinie));

/** A gap stays a gap, or the next number would move up to its axis. */
export function alsPunkt(zahlen) {
  const punkt = Array.from(zahlen, (zahl) => zahl ?? '');
  return punkt.slice(0, punkt.findLastIndex((zahl) => zahl !== '') + 1);
}

const liesPunkt = (zeile) =>
  alsPunkt((/[;\t]/.test(zeile) ? zeile.split(/[;\t]/) : zeile.trim().split(/,? +/)).map((zahl) => abgelegt(METER, zahl)));

/** One point a line; in an outline, an empty line starts the next ring. */
export function liesPunkte(form, eingabe) {
  const ringe = eingabe.split(/\n\s*\n/)
    .map((ring) => ring.split('\n').map(liesPunkt).filter((ecke) => ecke.length > 0)).filter((ring) => ring.length > 0);
  return form.art === 'umriss' && ringe.length > 1 ? ringe : ringe.flat();
}

export function punkt(form, stelle) {
  const achsen = ACHSEN.map((achse, i) => {
    const { pfad, marke } = stelle.kind(i);
    const setze = (zahl) => stelle.setze(alsPunkt(Object.assign([...stelle.lies() ?? []], { [i]: zahl })));
    return text(achse, { pfad, marke, lies: () => stelle.lies()?.[i], setze });
  });
  const element = gruppe(form, stelle, achsen, 'art-punkt');
  element.addEventListener('paste', (ereignis) => {
    const zellen = ereignis.clipboardData.getData('text').trimEnd();
    if (/^[^\t\n]+(\t[^\t\n]*){1,2}$/.test(zellen)) {
      ereignis.preventDefault();
      umgebaut(`${form.titel} eingefügt`, stelle.setze(liesPunkt(zellen)));
    }
  });
  return element;
}

export function linie(form, stelle) {
  const wert = stelle.lies() ?? [];
  const inhalt = (istLinie(wert) ? [wert] : wert)
    .map((ring) => ring.map((ecke) => ecke.map((zahl) => angezeigt(METER, zahl)).join('; ')).join('\n')).join('\n\n');
  const eingabe = el('textarea', {
    rows: 3, spellcheck: 'false', placeholder: 'Ost; Nord', oninput: () => schreibe(stelle, liesPunkte(form, eingabe.value)),
  }, inhalt);
  const hilfe = `${form.hilfe ?? ''} Je Zeile „Ost; Nord“, auch aus Excel.${form.art === 'umriss' ? ' Nach einer Leerzeile folgt ein Loch.' : ''}`;
  return einzelfeld({ ...form, hilfe }, stelle, eingabe, { klasse: 'art-linie' });
}
