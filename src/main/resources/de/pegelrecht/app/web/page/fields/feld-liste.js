// Lists of entries: add, duplicate, remove, paste, or take them from a table file.
import { schreibe, umgebaut } from '../akte.js';
import { faltung, gewaehlt, verzeichne } from '../ansicht.js';
import { istVerweis } from '../bauplan.js';
import { alsListe, istBlock, istLeer, istText } from '../baum.js';
import { dateiwahl } from '../beilagen.js';
import { anzahl, el, knopf } from '../dom.js';
import { frageNachZeilen } from '../paste/einfuegen.js';
import { feld } from './feld.js';
import { abschnitt, angaben } from './feld-block.js';
import { verweis } from './feld-datei.js';
import { einzelfeld, hinweise } from './feld-rahmen.js';
import { kern, kurzfassung } from '../schreibweise.js';
import { loeseVerweise } from '../verweise.js';

const SUCHE_AB = 15;

/** Lists lie within lists, so their buttons say what they add or remove. */
const EINZAHL = {
  Immissionsorte: 'Immissionsort', Schallquellen: 'Schallquelle', Betriebszeiten: 'Betriebszeit', Baumaschinen: 'Baumaschine',
  Betriebsvorgänge: 'Betriebsvorgang', Straßen: 'Straße', Gleise: 'Gleis', Züge: 'Zug', Abschnitte: 'Abschnitt', Teilflächen: 'Teilfläche', Sektoren: 'Sektor',
};

const einzahl = (form) => EINZAHL[form.titel] ?? 'Eintrag';

export const eintragsname = (form, eintrag, nummer) =>
  [eintrag?.id, eintrag?.betreiber].find((name) => istText(name) && name !== '') ?? `${einzahl(form)} ${nummer + 1}`;

/** Blank entries make way if there are no others. Returns the function that takes the change back. */
function haengeAn(stelle, neue) {
  const bisher = stelle.lies();
  return stelle.setze(istLeer(bisher) ? neue : bisher.concat(neue));
}

function neuerEintrag(form, stelle, platz, eintrag, text) {
  const zurueck = stelle.setze(stelle.lies().toSpliced(platz, 0, eintrag));
  const neu = stelle.kind(platz);
  const [erstes] = form.element.felder?.values() ?? [];
  gewaehlt.set(neu.marke, true);
  umgebaut(text, zurueck, erstes ? neu.kind(erstes.name).marke + (erstes.art === 'wochentage' ? ':0' : '') : neu.marke);
}

function verdopple(form, stelle, nummer) {
  const eintraege = stelle.lies();
  const kopie = structuredClone(eintraege[nummer]);
  for (let n = 2; kopie.id && eintraege.some((eintrag) => eintrag.id === kopie.id); n++) {
    kopie.id = `${eintraege[nummer].id} (${n})`;
  }
  neuerEintrag(form, stelle, nummer + 1, kopie, `„${eintragsname(form, eintraege[nummer], nummer)}“ verdoppelt`);
}

function entferne(form, stelle, nummer) {
  const eintrag = stelle.lies()[nummer];
  const zurueck = [loeseVerweise(stelle.pfad, eintrag), () => stelle.setze(stelle.lies().toSpliced(nummer, 0, eintrag))];
  stelle.setze(stelle.lies().toSpliced(nummer, 1));
  umgebaut(`„${eintragsname(form, eintrag, nummer)}“ entfernt`, zurueck,
    nummer < stelle.lies().length ? stelle.kind(nummer).marke : `${stelle.marke}:neu`, true);
}

async function ausExcel(form, stelle, text) {
  const neue = await frageNachZeilen(form, text);
  if (neue) {
    umgebaut(`${istText(neue[0]) ? 'Zugtabelle' : anzahl(neue.length, 'Zeile', 'Zeilen')} eingefügt`, haengeAn(stelle, neue), `${stelle.marke}:excel`);
  }
}

function eintragsfeld(form, liste, nummer) {
  const stelle = liste.kind(nummer);
  const name = () => eintragsname(form, stelle.lies(), nummer);
  const tabelle = istVerweis(form, stelle.lies());
  const befehl = (text, tue) => knopf(text, tue, { 'aria-label': `${text}: ${form.titel}, Nr. ${nummer + 1}`, 'data-marke': `${stelle.marke}:${text}` });
  const befehle = () => el('div', { class: 'befehle eintragsbefehle' },
    !tabelle && befehl('Verdoppeln', () => verdopple(form, liste, nummer)),
    befehl(`${einzahl(form)} entfernen`, () => entferne(form, liste, nummer)));
  if (tabelle && istText(stelle.lies()) && stelle.lies().includes('\n')) {
    const zeilen = el('textarea', { rows: 6, wrap: 'off', spellcheck: 'false', oninput: () => schreibe(stelle, zeilen.value) }, stelle.lies());
    return el('div', { class: 'eintrag flach' }, einzelfeld({ titel: 'Zugtabelle' }, stelle, zeilen, { klasse: 'breit' }), befehle());
  }
  if (!tabelle && !(form.element.art === 'block' && (istBlock(stelle.lies()) || istLeer(stelle.lies())))) {
    return el('div', { class: 'eintrag flach' }, feld({ ...form.element, titel: name() }, stelle), befehle());
  }
  const inhalt = () => [hinweise(), tabelle ? verweis(form.tabelle, stelle, !form.element.felder.has('datei')) : angaben(form.element, stelle), befehle()];
  if (tabelle || form.element.felder.size <= 4 || form.element.felder.has('tage')) {
    return verzeichne(stelle, el('div', { class: 'eintrag flach', role: 'group', 'aria-label': name(), tabindex: -1, 'data-marke': stelle.marke }, inhalt()));
  }
  const [titel, kurz] = [el('span', { class: 'titel' }), el('span', { class: 'kurz' })];
  const beschrifte = () => {
    titel.textContent = name();
    kurz.textContent = kurzfassung(form.element, stelle.lies());
  };
  beschrifte();
  const element = faltung({
    marke: stelle.marke, stelle, offen: liste.lies().length === 1, klasse: 'eintrag', kopf: [titel, kurz, el('span', { class: 'abzeichen' })], inhalt,
  });
  ['input', 'change'].forEach((art) => element.addEventListener(art, beschrifte));
  return verzeichne(stelle, element);
}

function suche(form, eintraege) {
  const eingabe = el('input', {
    type: 'search', class: 'suche', placeholder: 'Eintrag suchen', 'aria-label': `Eintrag suchen: ${form.titel}`,
    oninput: () => [...eintraege.children].forEach((eintrag) => {
      eintrag.hidden = !kern(eintrag.firstChild.textContent).includes(kern(eingabe.value));
    }),
  });
  return eingabe;
}

function inhalt(form, stelle) {
  const eintraege = el('div', { class: 'eintraege' }, stelle.lies().map((_, nummer) => eintragsfeld(form, stelle, nummer)));
  const befehl = (text, marke, tue, klasse) => knopf(text, tue, { class: klasse, 'aria-label': `${text}: ${form.titel}`, 'data-marke': `${stelle.marke}:${marke}` });
  const ende = () => stelle.lies().length;
  const mitTabelle = ([name], zurueck) => umgebaut(`Tabelle „${name}“ angehängt`, [haengeAn(stelle, [name]), zurueck]);
  const mitDateien = (namen, zurueck) => umgebaut(`${namen.join(', ')} beigefügt`, [haengeAn(stelle, namen), zurueck]);
  eintraege.addEventListener('paste', (ereignis) => {
    const text = ereignis.clipboardData.getData('text');
    if (form.tabelle && !ereignis.defaultPrevented && ereignis.target instanceof HTMLInputElement && /[\t\n]/.test(text.trim())) {
      ereignis.preventDefault();
      ausExcel(form, stelle, text);
    }
  });
  return [
    ende() >= SUCHE_AB && suche(form, eintraege),
    eintraege,
    el('div', { class: 'befehle listenbefehle' },
      form.element.art === 'datei' && dateiwahl('Dateien hinzufügen', form.titel, `${stelle.marke}:neu`, mitDateien, { klasse: 'knopf plus', mehrere: true }),
      form.element.art !== 'datei' && befehl(`${einzahl(form)} hinzufügen`, 'neu',
        () => neuerEintrag(form, stelle, ende(), form.tabelle ? {} : [], `${einzahl(form)} hinzugefügt`), 'knopf plus'),
      form.tabelle && befehl('Aus Excel einfügen', 'excel', () => ausExcel(form, stelle, ''), 'textknopf'),
      form.tabelle && dateiwahl(form.tabelle.felder.has('ebene') ? 'Tabelle oder Geodaten anhängen' : 'Tabelle anhängen', form.titel, `${stelle.marke}:tabelle`, mitTabelle)),
  ];
}

export function liste(form, roh) {
  const stelle = roh.als(alsListe);
  const eigene = stelle.lies().filter((eintrag) => !istVerweis(form, eintrag)).length;
  return abschnitt(form, stelle, () => inhalt(form, stelle), eigene > 0 && anzahl(eigene, 'Eintrag', 'Einträge'));
}
