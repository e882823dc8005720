// Shows errors, open questions and Vorbehalte at their fields and in a list that links to them.
import { bei } from './akte.js';
import { deckeAuf, gezeichnet } from './ansicht.js';
import { anzahl, el, fuelle, mitId } from './dom.js';
import { beschreibe } from './fields/feld-rahmen.js';
import { entryWithoutValue } from './fields/method.js';
import { EINGABEN } from './formular.js';
import { fundort } from './fundort.js';

const ARTEN = {
  fehler: { wort: 'Fehler', titel: 'Bitte berichtigen' },
  fehlt: { wort: 'Fehlt noch', titel: 'Noch auszufüllen' },
  frage: { wort: 'Offene Frage', titel: 'Offene Fragen' },
  vorbehalt: { wort: 'Vorbehalt', titel: 'Vorbehalte' },
  zweifel: { wort: 'Bitte nachsehen', titel: 'Bitte nachsehen' },
};
/** More than these would unfold a long list at once; the others open from their link. */
const VON_SELBST = 8;
const IN_SICHT = 6;
const GENANNT = 4;

let meldungen = [];
let aufraeumen = [];

/** Nothing entered yet is no mistake, and is not shown as one. For an empty block, its required fields are named. */
export function ausFehler({ pfad, meldung, tabelle, zeile, spalte }) {
  const ort = fundort(pfad ?? '');
  const inTabelle = tabelle ? `${[tabelle, zeile > 0 && `Zeile ${zeile}`, spalte && `Spalte ${spalte}`].filter(Boolean).join(', ')}: ` : '';
  const fehlt = ort.leer && !tabelle;
  const eintrag = fehlt && entryWithoutValue(pfad ?? '');
  if (eintrag) {
    return { ...fundort(eintrag.key ? `${eintrag.path}.${eintrag.key}` : eintrag.path), art: 'fehlt', text: eintrag.key ? '' : 'Wählen Sie die Art dieses Eintrags.' };
  }
  const text = fehlt && /fehlt oder ist leer/.test(meldung) ? '' : inTabelle + meldung;
  const pflicht = text === '' ? [...ort.formen.at(-1).felder?.values() ?? []].filter((feld) => feld.pflicht) : [];
  if (pflicht.length > 0) {
    return pflicht.map((feld) => ({ ...fundort(`${pfad}.${feld.name}`), art: 'fehlt', text }));
  }
  return { ...ort, art: fehlt ? 'fehlt' : 'fehler', text };
}

export function ausFrage({ pfad, frage }) {
  const eintrag = entryWithoutValue(pfad)?.path;
  return { ...fundort(eintrag ?? pfad), art: 'frage', text: eintrag ? 'Es fehlt noch, wie laut diese Quelle ist. Füllen Sie die Felder ihrer Art aus.' : frage };
}

export function ausVorbehalt({ pfad, text, betrifft }) {
  const ort = fundort(pfad);
  const weitere = betrifft.length > GENANNT ? ` und ${betrifft.length - GENANNT} weitere` : '';
  const zusatz = betrifft.length > 0 && `Betrifft: ${betrifft.slice(0, GENANNT).join('; ')}${weitere}`;
  return { ...ort, art: 'vorbehalt', text, zusatz };
}

const kennung = (meldung) => `${meldung.art} ${meldung.kette.at(-1)}`;

export function zeigeMeldungen(neue) {
  const bekannt = new Set(meldungen.map(kennung));
  const fokus = document.activeElement;
  const vorher = fokus?.getBoundingClientRect().top;
  meldungen = neue;
  // A Vorbehalt asks for no entry, so it unfolds nothing.
  neue.filter(({ art }) => art !== 'vorbehalt').slice(0, VON_SELBST).filter((meldung) => !bekannt.has(kennung(meldung))).forEach((meldung) => deckeAuf(meldung.kette, true));
  markiere();
  fuelle(mitId('meldungen'), Object.keys(ARTEN).map((art) => uebersicht(art, neue.filter((meldung) => meldung.art === art))));
  // What unfolds above must not push away the field being typed in.
  if (mitId('formular').contains(fokus)) {
    mitId('eingabe').scrollBy(0, fokus.getBoundingClientRect().top - vorher);
  }
}

function uebersicht(art, seine) {
  const liste = (teil) => el('ul', {}, teil.map((meldung) => el('li', {},
    meldung.namen.length > 0 && el('a', { href: '#formular', onclick: (ereignis) => springe(ereignis, meldung) }, meldung.namen.join(' › ')),
    meldung.text && el('p', {}, meldung.text),
    meldung.zusatz && el('p', { class: 'zusatz' }, meldung.zusatz))));
  return seine.length > 0 && el('div', { class: `uebersicht ${art}` },
    el('h3', {}, ARTEN[art].titel), liste(seine.slice(0, IN_SICHT)),
    seine.length > IN_SICHT && el('details', {}, el('summary', {}, `${seine.length - IN_SICHT} weitere`), liste(seine.slice(IN_SICHT))));
}

function springe(ereignis, meldung) {
  ereignis.preventDefault();
  const ziel = deckeAuf(meldung.kette);
  markiere();
  const eingabe = ziel.querySelector(ziel.matches('details') ? 'summary' : EINGABEN) ?? mitId('fall-titel');
  eingabe.focus({ preventScroll: true });
  eingabe.scrollIntoView({ block: 'center' });
}

function markiere() {
  aufraeumen.forEach((raeume) => raeume());
  aufraeumen = [];
  const abzeichen = new Map();
  for (const meldung of meldungen) {
    const elemente = gezeichnet(meldung.kette).slice(1);
    elemente.filter((element) => element.matches('details'))
      .forEach((element) => abzeichen.set(element, [...abzeichen.get(element) ?? [], meldung.art]));
    if (elemente.length > 0) {
      amFeld(elemente.at(-1), meldung, meldung.namen.slice(elemente.length));
    }
  }
  abzeichen.forEach((arten, element) => {
    const schild = element.querySelector(':scope > summary > .abzeichen');
    const fehler = arten.filter((art) => art === 'fehler').length;
    const offen = arten.filter((art) => art !== 'vorbehalt').length;
    const sonst = offen > 0 ? `${offen} offen` : anzahl(arten.length, 'Vorbehalt', 'Vorbehalte');
    schild.textContent = fehler > 0 ? anzahl(fehler, 'Fehler', 'Fehler') : sonst;
    schild.className = `abzeichen ${fehler > 0 ? 'fehler' : arten[0]}`;
    aufraeumen.push(() => fuelle(schild));
  });
}

function amFeld(element, { art, text }, genauer) {
  // The parts of a group are too narrow for a sentence.
  const traeger = element.parentElement.closest('.verbund') ?? element;
  const fach = traeger.querySelector(':scope > .hinweise, :scope > .rumpf > .hinweise');
  if (!fach || fach.childElementCount >= IN_SICHT) {
    return;
  }
  const teil = [traeger !== element && element.querySelector('.schild').firstChild.textContent, ...genauer].filter(Boolean).join(', ');
  const hinweis = el('p', { class: `hinweis ${art}` }, el('strong', {}, ARTEN[art].wort, teil && ` (${teil})`, text && ': '), text);
  fach.append(hinweis);
  const eingaben = element.matches('.angabe') ? [...element.querySelectorAll(EINGABEN)] : [];
  for (const eingabe of eingaben) {
    beschreibe(eingabe, fach.id);
    eingabe.classList.add(art);
    if (art === 'fehler') {
      eingabe.setAttribute('aria-invalid', 'true');
    }
  }
  aufraeumen.push(() => {
    hinweis.remove();
    eingaben.forEach((eingabe) => {
      beschreibe(eingabe, fach.id, false);
      eingabe.classList.remove(art);
      eingabe.removeAttribute('aria-invalid');
    });
  });
}

bei('gezeichnet', markiere);

/** After entries have moved, the old paths would point at the wrong ones. */
export function vergissFundorte() {
  meldungen = meldungen.map((meldung) => ({ ...meldung, kette: [meldung.kette.at(-1)] }));
  fuelle(mitId('meldungen'));
}
