// The dialog for rows from Excel. Every column with content must be assigned or expressly left out.
import { zeigeDialog } from '../dialog.js';
import { anzahl, el, fuelle, knopf } from '../dom.js';
import { haken } from '../fields/feld-rahmen.js';
import { alsEintrag, deute, nutzungAlsGebiet, stossenZusammen, ziele } from './spalten.js';
import { liesZeilen } from './zeilen.js';

const VORSCHAU = 6;
const AUSLASSEN = 'auslassen';

function einwand(spalten, daten) {
  const offen = spalten.findIndex((spalte) => !spalte.ziel && !spalte.ausgelassen);
  const doppelt = spalten.findIndex(({ ziel }, i) => ziel && spalten.slice(0, i).some((davor) => davor.ziel && stossenZusammen(ziel, davor.ziel)));
  if (daten.length === 0) {
    return 'Fügen Sie zuerst Zeilen ein.';
  } else if (offen >= 0) {
    return `Spalte ${offen + 1} ist nicht zugeordnet. Wählen Sie eine Angabe oder „nicht übernehmen“.`;
  } else if (doppelt >= 0) {
    return `Spalte ${doppelt + 1} füllt dieselbe Angabe wie eine Spalte vor ihr. Ändern Sie eine der beiden.`;
  }
  return spalten.some((spalte) => spalte.ziel) ? '' : 'Ordnen Sie mindestens eine Spalte zu.';
}

/** One number looks like another, so without headings the proposal ends at the first of them. */
function vorschlag(alle) {
  const uebliche = alle.filter((ziel) => ziel.haupt);
  const ersteZahl = uebliche.findIndex((ziel) => ['zahl', 'pegel'].includes(ziel.form.art));
  return ersteZahl < 0 ? uebliche : uebliche.slice(0, ersteZahl);
}

/** After "tags" comes "nachts", after "Ost" come "Nord" and "Höhe". */
function setzeFort(spalten, nummer, alle) {
  const { ziel } = spalten[nummer];
  const naechstes = alle[alle.indexOf(ziel) + 1];
  const spalte = spalten[nummer + 1];
  const gruppe = (eines) => eines?.weg.slice(0, -1).join('\n');
  if (gruppe(ziel) && gruppe(ziel) === gruppe(naechstes) && spalte && !spalte.kopf && !spalte.ziel && !spalte.ausgelassen) {
    Object.assign(spalte, { ziel: naechstes, folgt: true });
    setzeFort(spalten, nummer + 1, alle);
  }
}

const auswahlwert = (spalte, alle) => (spalte.ziel ? alle.indexOf(spalte.ziel) : spalte.ausgelassen ? AUSLASSEN : '');

function spaltenwahl(spalte, nummer, alle, danach) {
  const auswahl = el('select', {},
    el('option', { value: '' }, 'bitte zuordnen'), el('option', { value: AUSLASSEN }, 'nicht übernehmen'),
    alle.map((ziel, value) => el('option', { value }, ziel.titel)));
  auswahl.value = auswahlwert(spalte, alle);
  auswahl.addEventListener('change', () => {
    Object.assign(spalte, { ziel: alle[auswahl.value], ausgelassen: auswahl.value === AUSLASSEN });
    danach();
  });
  return el('th', { scope: 'col' }, el('label', {}, `Spalte ${nummer + 1}${spalte.kopf ? `: ${spalte.kopf}` : ''}`, auswahl));
}

/** DB's table of trains repeats pairs of columns. It goes into the case as it is, and the program reads it. */
const istZugtabelle = (form, zeilen) => form.element.felder.has('fahrzeuge')
  && zeilen.some((zeile) => zeile.some((zelle, i) => /^(fahrzeug|fz)?kat/i.test(zelle.replace(/\W/g, '')) && /^anz/i.test(zeile[i + 1] ?? '')));

/** Resolves to the new entries, or to undefined if the user gives up. */
export function frageNachZeilen(form, text) {
  const alle = ziele(form.element);
  const uebliche = vorschlag(alle);
  const vorschau = el('div', { class: 'vorschau' });
  const stand = el('p', { role: 'status' });
  const eingabe = el('textarea', { rows: 4, wrap: 'off', spellcheck: 'false', autofocus: true, oninput: () => lies() }, text);
  const kopfwahl = haken('Die erste Zeile enthält Überschriften', false, undefined, (an) => lies(an));
  let spalten, daten, neue, zugtabelle;

  function zeigeStand() {
    const ausgelassen = spalten.filter((spalte) => spalte.ausgelassen).length;
    stand.className = daten.length > 0 && einwand(spalten, daten) ? 'hinweis frage' : '';
    stand.textContent = einwand(spalten, daten)
      || `${anzahl(daten.length, 'Zeile', 'Zeilen')} bereit${ausgelassen ? `, ohne ${anzahl(ausgelassen, 'Spalte', 'Spalten')}` : ''}.`;
  }

  function zugeordnet(nummer) {
    // Arrow keys pass through the choices, so what followed from an earlier one gives way.
    spalten[nummer].folgt = false;
    for (let i = nummer + 1; spalten[i]?.folgt; i++) {
      Object.assign(spalten[i], { ziel: undefined, folgt: false });
    }
    setzeFort(spalten, nummer, alle);
    vorschau.querySelectorAll('select').forEach((auswahl, i) => Object.assign(auswahl, { value: auswahlwert(spalten[i], alle) }));
    zeigeStand();
  }

  function lies(gewaehlt) {
    const zeilen = liesZeilen(eingabe.value);
    zugtabelle = istZugtabelle(form, zeilen);
    if (zugtabelle) {
      fuelle(vorschau);
      Object.assign(stand, { className: '', textContent: 'Zugtabelle erkannt. Sie wird im Ganzen übernommen.' });
      return;
    }
    const erste = zeilen[0] ?? [];
    const erkannt = erste.filter((zelle) => deute(zelle, alle).ziel).length;
    const mitKopf = gewaehlt ?? (erkannt > 0 && erkannt * 3 >= erste.length && !erste.some((zelle) => /^[+-]?[\d.,:]+$/.test(zelle)));
    kopfwahl.control.checked = mitKopf;
    daten = zeilen.slice(mitKopf ? 1 : 0);
    spalten = erste.map((kopf, i) => (mitKopf ? { kopf, ...deute(kopf, alle) } : { ziel: uebliche[i] }));
    nutzungAlsGebiet(spalten, daten, alle);
    spalten.forEach((spalte, i) => Object.assign(spalte, { ausgelassen: !spalte.ziel && daten.every((zeile) => zeile[i] === '') }));
    fuelle(vorschau, erste.length > 0 && el('table', {},
      el('caption', {}, daten.length > VORSCHAU ? `Zuordnung und die ersten ${VORSCHAU} Zeilen` : 'Zuordnung'),
      el('thead', {}, el('tr', {}, spalten.map((spalte, i) => spaltenwahl(spalte, i, alle, () => zugeordnet(i))))),
      el('tbody', {}, daten.slice(0, VORSCHAU).map((zeile) => el('tr', {}, zeile.map((zelle) => el('td', {}, zelle)))))));
    zeigeStand();
  }

  function uebernimm() {
    if (zugtabelle) {
      neue = [eingabe.value];
      dialog.close();
    } else if (einwand(spalten, daten)) {
      ([...vorschau.querySelectorAll('select')].find((auswahl) => auswahl.value === '') ?? eingabe).focus();
    } else {
      neue = daten.map((zeile) => alsEintrag(zeile, spalten));
      dialog.close();
    }
  }

  const dialog = zeigeDialog(`${form.titel} aus Excel einfügen`, [
    el('label', { class: 'schild' }, 'Zellen in Excel kopieren und hier mit Strg+V einfügen', eingabe),
    el('p', { class: 'hilfe' }, 'Kopieren Sie die Überschriften möglichst mit. Was nicht erkannt wird, ordnen Sie unten zu.'),
    kopfwahl, vorschau, stand,
    el('div', { class: 'befehle' },
      knopf('Abbrechen', () => dialog.close(), { class: 'knopf' }), knopf('Zeilen übernehmen', uebernimm, { class: 'knopf wichtig' })),
  ], 'einfuegen');
  lies();
  return new Promise((antworte) => dialog.addEventListener('close', () => antworte(neue)));
}
