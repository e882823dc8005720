// The names of Immissionsorte and Teilflächen, and the places in a case that refer to them.
import { akte, melde } from './akte.js';
import { istVerweis } from './bauplan.js';
import { alsListe, hole, istBlock, istText, lege } from './baum.js';

const VERWEISE = {
  immissionsorte: { schluessel: (form) => form.art === 'je-ort', werte: ['immissionsort'] },
  teilflaechen: { schluessel: (form) => form.name === 'beurteilungspegel_je_teilflaeche', werte: ['teilflaeche', 'teilflaechen'] },
};

/** The name under which an entry is referred to. It lags behind while the typed one is empty or taken. */
const bekanntAls = new WeakMap();

const eintraege = (liste) => alsListe(akte.fall[liste]);

export const namenIn = (liste) => [...new Set(eintraege(liste).map((eintrag) => eintrag?.id).filter((id) => istText(id) && id))];

export const ohneTabelle = (liste) => !eintraege(liste).some((eintrag) => istVerweis(akte.form.felder.get(liste), eintrag));

/** Calls `tue(form, block)` for each key that a block of the case has. */
function besuche(form, wert, tue) {
  if (form.art === 'liste') {
    alsListe(wert).forEach((eintrag) => besuche(form.element, eintrag, tue));
  } else if (form.art === 'block' && istBlock(wert)) {
    Object.keys(wert).map((name) => form.felder.get(name)).filter(Boolean).forEach((feld) => {
      tue(feld, wert);
      besuche(feld, wert[feld.name], tue);
    });
  }
}

function benenneUm(liste, alt, neu) {
  const { schluessel, werte } = VERWEISE[liste];
  const ersetze = (wert) => (Array.isArray(wert) ? wert.map(ersetze) : wert === alt ? neu : wert);
  besuche(akte.form, akte.fall, (feld, block) => {
    const wert = block[feld.name];
    if (schluessel(feld) && hole(wert, alt) !== undefined && hole(wert, neu) === undefined) {
      lege(wert, neu, wert[alt]);
      lege(wert, alt, undefined);
    } else if (werte.includes(feld.name) && feld.art !== 'liste') {
      block[feld.name] = ersetze(wert);
    }
  });
}

const eindeutig = (liste, eintrag, name) => Boolean(name)
  && !eintraege(liste).some((anderer) => anderer !== eintrag && (anderer?.id === name || bekanntAls.get(anderer) === name));

/** The `id` of a list entry, which takes the references along when it is written. */
export function mitVerweisen(stelle) {
  const liste = stelle.eltern.eltern.pfad;
  if (!Object.hasOwn(VERWEISE, liste)) {
    return stelle;
  }
  const setze = (neu) => {
    const eintrag = stelle.eltern.behaelter();
    if (!bekanntAls.has(eintrag) && eindeutig(liste, eintrag, eintrag.id)) {
      bekanntAls.set(eintrag, eintrag.id);
    }
    stelle.setze(neu);
    if (eindeutig(liste, eintrag, neu)) {
      if (bekanntAls.has(eintrag)) {
        benenneUm(liste, bekanntAls.get(eintrag), neu);
      }
      bekanntAls.set(eintrag, neu);
    }
    melde('namen');
  };
  return { pfad: stelle.pfad, marke: stelle.marke, lies: () => stelle.lies(), setze };
}

/** Drops the values kept for an entry that is about to be removed. Returns the function that brings them back. */
export function loeseVerweise(liste, eintrag) {
  const name = bekanntAls.get(eintrag) ?? eintrag?.id;
  const geloest = [];
  if (Object.hasOwn(VERWEISE, liste) && eindeutig(liste, eintrag, name)) {
    besuche(akte.form, akte.fall, (feld, block) => {
      const werte = block[feld.name];
      if (VERWEISE[liste].schluessel(feld) && hole(werte, name) !== undefined) {
        geloest.push([werte, werte[name]]);
        lege(werte, name, undefined);
      }
    });
  }
  return () => geloest.forEach(([werte, wert]) => lege(werte, name, hole(werte, name) ?? wert));
}
