// The keys that a pasted column can fill, and how rows become entries.
import { hole, lege } from '../baum.js';
import { liesWerte } from '../fields/feld-einfach.js';
import { ACHSEN, alsPunkt, liesPunkte } from '../fields/feld-geometrie.js';
import { abgelegt, kern } from '../schreibweise.js';
import { namenIn } from '../verweise.js';

/** What reports write for a key. A match is only a proposal, which the user sees and can change. */
const ANDERE_NAMEN = {
  id: ['immissionsort', 'io', 'ip', 'name', 'quelle', 'schallquelle', 'teilflaeche'],
  gebiet: ['nutzung', 'gebietsart'],
  beurteilungspegel: ['lr'],
  spitzenpegel: ['lmax', 'lafmax'],
  lwa: ['schallleistung'],
  anzahl: ['vorgaenge'],
  tag: ['t'],
  nacht: ['n'],
  0: ['x', 'rechtswert'],
  1: ['y', 'hochwert'],
};
const EINHEIT = /^(.+?)\s*(?:\[(.+)]|\((dB ?\(.\)|[^()]+)\)|\sin\s+(\S+)|\s(dB ?(?:\(.\))?))$/;

const namen = (schritt, titel) =>
  [...new Set([String(schritt), titel, titel.replace(/\(.*\)/, ''), ...hole(ANDERE_NAMEN, schritt) ?? []].map(kern))];

/** Each has `weg` (the steps into an entry), `titel`, `form`, `haupt` and the `namen` that a heading may give it. */
export function ziele(form, oben = { weg: [], titel: '', namen: [''], haupt: true }) {
  const unter = (schritt, kind, titel, allein) => ziele(kind, {
    weg: [...oben.weg, schritt],
    titel: oben.titel ? `${oben.titel}: ${titel}` : titel,
    haupt: oben.haupt && kind.haupt !== false,
    namen: [...oben.namen, ...allein ? [''] : []].flatMap((davor) => namen(schritt, titel).map((name) => davor + name)),
  });
  const selbst = { ...oben, form };
  const felder = () => [...form.felder.values()].flatMap((feld) => unter(feld.name, feld, feld.titel, oben.weg.join() === 'betrieb,0'));
  switch (form.art) {
    case 'block': return felder();
    case 'pegeltabelle': return [...felder(), { ...selbst, titel: `${oben.titel}: „keine“ für alle Zeiten`, haupt: false }];
    case 'pegel-je-zeit': return [{ ...selbst, form: { ...form, art: 'pegel' }, jeZeit: true }, ...felder()];
    case 'punkt': return ACHSEN.flatMap((achse, i) => unter(i, achse, achse.titel, true).map((ziel) => ({ ...ziel, achse: true })));
    case 'liste': return ziele(form.element, { ...oben, weg: [...oben.weg, 0] });
    case 'je-ort': return [
      ...form.element.felder ? [] : ziele(form.element, { ...oben, haupt: false }),
      ...namenIn('immissionsorte').slice(0, 100).flatMap((ort) => unter(ort, form.element, ort))];
    case 'je-name': case 'tabelle': case 'datei': return [];
    default: return [selbst];
  }
}

/** The target of a heading, and the unit that it gives to the numbers below it. */
export function deute(ueberschrift, alle) {
  const finde = (text) => alle.find((ziel) => ziel.weg.length === 1 && kern(ziel.weg[0]) === kern(text))
    ?? alle.find((ziel) => ziel.namen.includes(kern(text)));
  const ganz = finde(ueberschrift);
  const teile = EINHEIT.exec(ueberschrift);
  return ganz || !teile ? { ziel: ganz } : { ziel: finde(teile[1]), einheit: teile.slice(2).find(Boolean) };
}

function wert({ form }, zelle, einheit) {
  if (form.art === 'wahl') {
    return Object.keys(form.namen).find((name) => [name, form.namen[name]].map(kern).includes(kern(zelle))) ?? zelle;
  } else if (form.art === 'linie' || form.art === 'umriss') {
    return liesPunkte(form, zelle.replace(/]\s*]\s*,\s*\[\s*\[/g, '\n\n').replace(/]\s*,\s*\[/g, '\n').replace(/[[\]]/g, ''));
  }
  // Another unit than the field's goes along, for the server to convert or refuse.
  const eigene = !einheit || einheit.replace(/^dB ?\(?A\)?$/, 'dB') === form.einheit || !(form.einheit || form.art === 'dauer');
  const mitEinheit = (text) => (eigene || !/^[+-]?[\d.,]+$/.test(text) ? text : `${text} ${einheit}`);
  return form.art === 'werte' ? liesWerte(form, zelle).map(mitEinheit) : mitEinheit(abgelegt(form, zelle));
}

/** Beside "LWA Nacht", a plain "LWA" is that of the day. */
const istNachtZu = (eines, anderes) => eines.jeZeit === true && anderes.weg.join() === `${eines.weg.join()},nacht`;

/** `spalten` has a `ziel` and perhaps an `einheit` for each cell. Several columns for the `id` are joined. */
export function alsEintrag(zeile, spalten) {
  const eintrag = {};
  const mitNacht = (ziel) => spalten.some((spalte, i) => spalte.ziel && zeile[i] !== '' && istNachtZu(ziel, spalte.ziel));
  spalten.forEach(({ ziel: gewaehlt, einheit }, i) => {
    const ziel = gewaehlt && mitNacht(gewaehlt) ? { ...gewaehlt, weg: [...gewaehlt.weg, 'tag'] } : gewaehlt;
    if (ziel && zeile[i] !== '') {
      let behaelter = eintrag;
      ziel.weg.slice(0, -1).forEach((schritt, tiefe) => {
        lege(behaelter, schritt, hole(behaelter, schritt) ?? (typeof ziel.weg[tiefe + 1] === 'number' ? [] : {}));
        behaelter = behaelter[schritt];
      });
      const name = ziel.weg.at(-1);
      lege(behaelter, name, name === 'id' && behaelter.id ? `${behaelter.id} ${zeile[i]}` : wert(ziel, zeile[i], einheit));
      if (ziel.achse) {
        Object.assign(behaelter, alsPunkt(behaelter));
      }
    }
  });
  return eintrag;
}

/** Whether one of two columns would overwrite the other. */
export const stossenZusammen = (eines, anderes) =>
  eines.weg[0] !== 'id' && !istNachtZu(eines, anderes) && !istNachtZu(anderes, eines)
  && eines.weg.every((schritt, i) => i >= anderes.weg.length || anderes.weg[i] === schritt);

/** Reports head the area "Nutzung". That is the key of this name only beside another area column, or if it holds times. */
export function nutzungAlsGebiet(spalten, daten, alle) {
  const zu = (name) => (ziel) => ziel?.weg.join() === name;
  const nummer = spalten.findIndex(({ ziel }) => zu('nutzung')(ziel));
  if (nummer >= 0 && !spalten.some(({ ziel }) => zu('gebiet')(ziel)) && !daten.some((zeile) => /^(tag|nacht)s?$/i.test(zeile[nummer]))) {
    spalten[nummer].ziel = alle.find(zu('gebiet'));
  }
}
