// Fields that name a file: a meter file or a table.
import { umgebaut } from '../akte.js';
import { istText } from '../baum.js';
import { beilage, dateiname, dateiwahl } from '../beilagen.js';
import { el, knopf } from '../dom.js';
import { abschnitt, angaben } from './feld-block.js';
import { gruppe } from './feld-rahmen.js';
import { isMeterFile, meterFileChosen } from './meter-file.js';

export function datei(form, stelle) {
  const name = stelle.lies() ?? '';
  const uebernimm = ([neu], zurueck) => {
    // Attaching the file that an opened case names does not change the case.
    const dieselbe = neu === dateiname(name);
    const melde = !dieselbe && isMeterFile(stelle) ? meterFileChosen : umgebaut;
    melde(`„${neu}“ beigefügt`, [stelle.setze(dieselbe ? name : neu), zurueck], stelle.marke);
  };
  return gruppe(form, stelle, [
    name && el('span', { class: 'dateiname' }, name, el('span', { class: 'kurz' }, beilage(name) ? ' liegt bei' : ' liegt noch nicht bei')),
    dateiwahl(name && beilage(name) ? 'Andere Datei wählen' : 'Datei wählen', form.titel, stelle.marke, uebernimm, { klasse: 'knopf', ersetzt: name }),
    name && knopf('Entfernen', () => umgebaut(`„${name}“ entfernt`, stelle.setze(''), stelle.marke), { 'aria-label': `Entfernen: ${name}` }),
  ], 'breit art-datei');
}

/** A table's name alone is short for a block with only `datei`. */
export function verweis(tabellenform, stelle, mitAngaben = true) {
  return mitAngaben
    ? angaben(tabellenform, stelle.als((wert) => (istText(wert) ? { datei: wert } : wert)))
    : datei({ titel: 'Tabelle' }, stelle);
}

export const tabelle = (form, stelle) => abschnitt(form, stelle, () => verweis(form.tabelle, stelle));
