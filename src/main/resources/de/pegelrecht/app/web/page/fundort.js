// Follows a path of the server, such as "quellen[0].laeq.Hauptstr. 4", through the form and the case.
import { akte } from './akte.js';
import { istVerweis } from './bauplan.js';
import { alsListe, hole, istBlock, istLeer } from './baum.js';
import { ACHSEN } from './fields/feld-geometrie.js';
import { eintragsname } from './fields/feld-liste.js';
import { namenIn } from './verweise.js';

const beginntMit = (rest, name) => rest.startsWith(name) && /^($|[.[])/.test(rest.slice(name.length));

function inListe(form, wert, nummer) {
  const eintraege = alsListe(wert);
  // The rows of a table take its place, so later positions no longer match the form's.
  if (form.art === 'liste' && eintraege.slice(0, nummer + 1).some((eintrag) => istVerweis(form, eintrag))) {
    return undefined;
  }
  const eintrag = eintraege[nummer];
  const titel = form.art === 'liste' ? eintragsname(form, eintrag, nummer) : form.art === 'punkt' ? ACHSEN[nummer]?.titel : `Nr. ${nummer + 1}`;
  return { form: form.element ?? {}, wert: eintrag, titel };
}

function schritt(form, wert, rest) {
  const stelle = /^\[(\d+)]/.exec(rest);
  if (stelle) {
    const gefunden = inListe(form.art === 'je-ort' ? form.element : form, wert, Number(stelle[1]));
    return gefunden && { ...gefunden, laenge: stelle[0].length };
  }
  const punkt = rest.startsWith('.') ? 1 : 0;
  const moegliche = [...form.felder?.keys() ?? [], ...istBlock(wert) ? Object.keys(wert) : [], ...form.art === 'je-ort' ? namenIn('immissionsorte') : []];
  const [name] = moegliche.filter((einer) => einer && beginntMit(rest.slice(punkt), einer)).sort((a, b) => b.length - a.length);
  const kind = form.felder?.get(name);
  return name && { form: kind ?? form.element ?? {}, wert: hole(wert, name), titel: kind?.titel ?? name, laenge: punkt + name.length };
}

/** `kette` has the paths from the root as far as the form goes, with their `namen` and `formen`; `wert` is what the last one holds. */
export function fundort(pfad) {
  const kette = [''];
  const namen = [];
  const formen = [akte.form];
  let hier = { form: akte.form, wert: akte.fall };
  while (kette.at(-1) !== pfad) {
    const weiter = schritt(hier.form, hier.wert, pfad.slice(kette.at(-1).length));
    if (!weiter) {
      break;
    }
    hier = weiter;
    kette.push(pfad.slice(0, kette.at(-1).length + weiter.laenge));
    namen.push(weiter.titel);
    formen.push(weiter.form);
  }
  return { kette, namen, formen, wert: hier.wert, leer: istLeer(hier.wert) };
}
