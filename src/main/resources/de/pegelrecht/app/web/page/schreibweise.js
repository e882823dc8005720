// Between the notation of case files and what the form shows. Whatever does not fit stays as it is, for the server to judge.
import { alsListe, istBlock, istLeer, istText } from './baum.js';

// "1.234" may be a thousand or a fraction, so neither direction touches it.
const ZWEIDEUTIG = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const tausche = (text, von, nach) =>
  (/^[+-]?\d+[.,]\d+$/.test(text) && !ZWEIDEUTIG.test(text) ? text.replace(von, nach) : text);

const istZahl = (form) => ['zahl', 'pegel', 'pegel-je-zeit'].includes(form.art);

export const istKeine = (wert) => istText(wert) && /^keiner?$/i.test(wert.trim());

export function angezeigt(form, text = '') {
  if (istZahl(form)) {
    return tausche(text, '.', ',');
  }
  return form.art === 'datum' ? text.replace(/^(\d{4})-(\d\d)-(\d\d)$/, '$3.$2.$1') : text;
}

export const abgelegt = (form, text) => (istZahl(form) ? tausche(text.trim(), ',', '.') : text.trim());

/** Without case, umlauts and punctuation. */
export const kern = (text) => text.toLowerCase().normalize('NFC')
  .replace(/[äöüß]/g, (zeichen) => ({ ä: 'ae', ö: 'oe', ü: 'ue', ß: 'ss' })[zeichen]).replace(/[^\p{L}\p{N}]/gu, '');

/** Any value in one line. */
export function alsZeile(wert) {
  if (istBlock(wert)) {
    return Object.entries(wert).map(([name, kind]) => `${name}: ${alsZeile(kind)}`).join(', ');
  }
  return Array.isArray(wert) ? `[${wert.map(alsZeile).join('; ')}]` : wert ?? '';
}

/** The short values of an entry, for the line that stands for it when folded. */
export function kurzfassung(form, eintrag) {
  return [...form.felder.values()]
    .filter((feld) => feld.name !== 'id' && !istLeer(eintrag?.[feld.name]))
    .map((feld) => kurzwert(feld, eintrag[feld.name])).filter(Boolean).slice(0, 3).join(' · ');
}

function kurzwert(feld, wert) {
  const titel = /\(([^)]+)\)$/.exec(feld.titel)?.[1] ?? feld.titel;
  if (feld.art === 'wahl' && istText(wert)) {
    return 'ja' in feld.namen ? `${titel}: ${wert}` : feld.namen[wert] ?? wert;
  } else if (istText(wert)) {
    return `${titel} ${angezeigt(feld, wert)} ${/\d$/.test(wert) ? feld.einheit ?? '' : ''}`.trim();
  } else if (feld.art === 'pegeltabelle' || feld.art === 'pegel-je-zeit') {
    const zeiten = [...feld.felder.values()].filter((zeit) => !istLeer(wert[zeit.name]));
    return `${titel} ${zeiten.map((zeit) => `${zeit.titel} ${angezeigt(zeit, alsZeile(wert[zeit.name]))}`).join(', ')}`;
  }
  return feld.art === 'umriss' || feld.art === 'linie' ? `${titel}: ${alsListe(wert).flat(Infinity).length > 0 ? 'angegeben' : ''}` : '';
}
