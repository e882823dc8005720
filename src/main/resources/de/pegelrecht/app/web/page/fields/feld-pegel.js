// Levels. An empty one is unknown; "keine" says that there is no such noise.
import { umgebaut } from '../akte.js';
import { gewaehlt } from '../ansicht.js';
import { istBlock, istLeer } from '../baum.js';
import { feld } from './feld.js';
import { unbekannte } from './feld-block.js';
import { text } from './feld-einfach.js';
import { gruppe, haken } from './feld-rahmen.js';
import { knopf, unsichtbar } from '../dom.js';
import { abgelegt, istKeine } from '../schreibweise.js';
import { liesZeilen } from '../paste/zeilen.js';

/** Taking the tick away brings back what it replaced. */
function keine(form, stelle, gilt) {
  const marke = `${stelle.marke}:keine`;
  return haken(['keine', unsichtbar(`: ${form.titel}`)], gilt(), marke, (an) => {
    const neu = an ? 'keine' : gewaehlt.get(marke) ?? '';
    gewaehlt.set(marke, an ? stelle.lies() : undefined);
    umgebaut(an ? `${form.titel}: „keine“ gewählt` : `${form.titel}: „keine“ abgewählt`, stelle.setze(neu), marke);
  });
}

function mitHaken(form, stelle, gilt, baue) {
  const wahl = keine(form, stelle, gilt);
  const element = baue(wahl);
  element.addEventListener('input', (ereignis) => {
    if (ereignis.target !== wahl.control) {
      wahl.control.checked = gilt();
    }
  });
  return element;
}

export function pegel(form, stelle) {
  return mitHaken(form, stelle, () => istKeine(stelle.lies()), (wahl) => text(form, stelle, wahl));
}

export function pegeltabelle(form, stelle) {
  const zeiten = [...form.felder.values()];
  const tabelle = stelle.als((wert) =>
    (istKeine(wert) ? Object.fromEntries(zeiten.map((zeit) => [zeit.name, 'keine'])) : istLeer(wert) ? {} : wert));
  const gilt = () => zeiten.every((zeit) => istKeine(tabelle.kind(zeit.name).lies()));
  const element = mitHaken(form, stelle, gilt, (wahl) => gruppe(form, stelle, [
    zeiten.map((zeit) => feld({ ...zeit, art: 'zahl', beispiele: ['keine'] }, tabelle.kind(zeit.name))),
    wahl,
    unbekannte(form, tabelle),
  ], zeiten.length > 2 ? 'breit' : ''));
  // Neighbouring cells from Excel fill the neighbouring fields.
  element.addEventListener('paste', (ereignis) => {
    const [zellen = [], ...weitere] = liesZeilen(ereignis.clipboardData.getData('text'));
    const ab = zeiten.findIndex((zeit) => tabelle.kind(zeit.name).marke === ereignis.target.dataset.marke);
    if (ab >= 0 && weitere.length === 0 && zellen.length > 1 && ab + zellen.length <= zeiten.length) {
      ereignis.preventDefault();
      const schritte = zellen.map((zelle, i) => tabelle.kind(zeiten[ab + i].name).setze(abgelegt(zeiten[ab + i], zelle)));
      umgebaut(`${form.titel} eingefügt`, schritte.reverse());
    }
  });
  return element;
}

/** One level, or one for each time. Going back to one keeps the value only if the times agree. */
export function pegelJeZeit(form, stelle) {
  const marke = `${stelle.marke}:je-zeit`;
  const getrennt = istLeer(stelle.lies()) ? gewaehlt.get(marke) === true : istBlock(stelle.lies());
  gewaehlt.set(marke, getrennt);
  const wechsle = () => {
    const bisher = stelle.lies();
    const werte = [...new Set((istBlock(bisher) ? Object.values(bisher) : [bisher]).filter((wert) => !istLeer(wert)))];
    const neu = werte.length !== 1 ? undefined : getrennt ? werte[0] : { tag: werte[0], nacht: werte[0] };
    gewaehlt.set(marke, !getrennt);
    const folge = !getrennt ? 'nach Zeiten getrennt' : werte.length > 1 ? 'Einzelwerte entfernt' : 'ein Wert für alle Zeiten';
    umgebaut(`${form.titel}: ${folge}`, stelle.setze(neu), marke);
  };
  const element = feld({ ...form, art: getrennt ? 'pegeltabelle' : 'pegel' }, stelle);
  element.append(knopf(getrennt ? 'Stattdessen ein Wert für alle Zeiten' : 'Nach Zeiten getrennt angeben', wechsle, { 'data-marke': marke }));
  return element;
}
