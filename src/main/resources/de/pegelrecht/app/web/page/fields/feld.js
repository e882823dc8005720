// Picks the widget for a form. A value of the wrong shape is shown as it is, so that nothing is lost.
import { alsListe, istBlock, istLeer, istText } from '../baum.js';
import { catalogue } from './catalogue.js';
import { block } from './feld-block.js';
import { datei, tabelle } from './feld-datei.js';
import { absatz, fremd, mehrfach, text, wahl, werte } from './feld-einfach.js';
import { istLinie, istUmriss, linie, punkt } from './feld-geometrie.js';
import { liste } from './feld-liste.js';
import { jeName, jeOrt, zahlJeOktave } from './feld-namen.js';
import { pegel, pegelJeZeit, pegeltabelle } from './feld-pegel.js';
import { wochentage } from './feld-tage.js';
import { istKeine } from '../schreibweise.js';

const flach = (wert) => alsListe(wert).every(istText);

// A function, because the modules of nested widgets import this one in turn.
const arten = () => ({
  wahl: [wahl, istText],
  mehrfach: [mehrfach, flach],
  werte: [werte, flach],
  termine: [werte, flach],
  pegel: [pegel, istText],
  pegeltabelle: [pegeltabelle, (wert) => istBlock(wert) || istKeine(wert)],
  'pegel-je-zeit': [pegelJeZeit, (wert) => !Array.isArray(wert)],
  punkt: [punkt, (wert) => Array.isArray(wert) && wert.length <= 3 && flach(wert)],
  linie: [linie, istLinie],
  umriss: [linie, istUmriss],
  wochentage: [wochentage, flach],
  datei: [datei, istText],
  tabelle: [tabelle, (wert) => !Array.isArray(wert)],
  'je-ort': [jeOrt, () => true],
  'zahl-je-oktave': [zahlJeOktave, (wert) => !Array.isArray(wert)],
  'je-name': [jeName, istBlock],
  block: [block, istBlock],
  liste: [liste, () => true],
});

export function feld(form, stelle) {
  const [baue, passt] = form.katalog ? [catalogue, istBlock] : arten()[form.art] ?? [stelle.pfad.startsWith('bericht.') ? absatz : text, istText];
  const wert = stelle.lies();
  if (!istLeer(wert) && !passt(wert)) {
    return fremd(form.titel, stelle, 'Dieser Wert hat nicht die erwartete Form. Entfernen Sie ihn, um ihn neu einzugeben.');
  }
  return baue(form, stelle.als((roh) => (istLeer(roh) && !passt(roh ?? '') ? undefined : roh)));
}
