// Input that the program accepts, but perhaps not as it was meant.
import { akte } from './akte.js';
import { alsListe, istBlock, istText } from './baum.js';
import { fundort } from './fundort.js';

const MIT_TAUSENDERPUNKT = /^[+-]?[1-9]\d{0,2}\.\d{3}$/;

/** The server refuses "1.200" as ambiguous, but in coordinates only if the rest of the case suggests 1200. */
export function zweifel(form = akte.form, wert = akte.fall, pfad = '') {
  if (['punkt', 'linie', 'umriss'].includes(form.art)) {
    const zahl = [wert].flat(Infinity).find((eine) => istText(eine) && MIT_TAUSENDERPUNKT.test(eine));
    return zahl ? [{
      ...fundort(pfad),
      art: 'zweifel',
      text: `„${zahl}“ gilt als ${String(Number(zahl)).replace('.', ',')} m. Meinen Sie ${zahl.replace('.', '')} m, lassen Sie den Punkt weg.`,
    }] : [];
  } else if (form.art === 'liste') {
    return alsListe(wert).flatMap((eintrag, i) => zweifel(form.element, eintrag ?? '', `${pfad}[${i}]`));
  }
  return form.art === 'block' && istBlock(wert)
    ? Object.keys(wert).filter((name) => form.felder.has(name))
      .flatMap((name) => zweifel(form.felder.get(name), wert[name] ?? '', pfad ? `${pfad}.${name}` : name))
    : [];
}
