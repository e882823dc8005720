// What is drawn and unfolded, so that messages find their field and a redrawn form looks as before.
import { el, fuelle } from './dom.js';
import { melde } from './akte.js';

const orte = new Map();
const aufdecker = new Map();

/** Choices of view by mark: folded or not, shown or not. */
export const gewaehlt = new Map();

export function vergissOrte() {
  orte.clear();
  aufdecker.clear();
}

/** `element` stands for the place; its child of class "hinweise" takes the messages. The outermost one wins. */
export function verzeichne(stelle, element) {
  orte.set(stelle.pfad, element);
  element.dataset.pfad = stelle.pfad;
  return element;
}

/** `decke(pfad)` draws whatever is needed for a place at or below `stelle`. */
export function beimAufdecken(stelle, decke) {
  aufdecker.set(stelle.pfad, [...(aufdecker.get(stelle.pfad) ?? []), decke]);
}

/** `kette` holds the paths from the root to a place. Gives the elements drawn for them. */
export const gezeichnet = (kette) => kette.map((pfad) => orte.get(pfad)).filter((element) => element?.isConnected);

/** `vonSelbst`: a message has just arrived, and the user has not asked for its field. */
export function deckeAuf(kette, vonSelbst = false) {
  kette.forEach((pfad, tiefe) => {
    // Unfolding registers more of them for the same path.
    for (let i = 0; i < (aufdecker.get(pfad)?.length ?? 0); i++) {
      aufdecker.get(pfad)[i](kette[tiefe + 1], vonSelbst);
    }
  });
  const ziel = gezeichnet(kette).at(-1);
  for (let element = ziel; element; element = element.parentElement) {
    element.hidden = false;
    if (element instanceof HTMLDetailsElement) {
      element.open = true;
    }
  }
  return ziel;
}

/** A section whose content is built when it is first opened, which keeps long lists quick. */
export function faltung({ marke, stelle, offen, klasse, kopf, inhalt }) {
  const rumpf = el('div', { class: 'rumpf' });
  const details = el('details', { class: klasse }, el('summary', { 'data-marke': marke }, kopf), rumpf);
  let gebaut = false;
  const oeffne = () => {
    details.open = true;
    if (!gebaut) {
      gebaut = true;
      fuelle(rumpf, inhalt());
    }
  };
  if (!gewaehlt.has(marke)) {
    gewaehlt.set(marke, offen);
  }
  if (stelle) {
    beimAufdecken(stelle, oeffne);
  }
  if (gewaehlt.get(marke)) {
    oeffne();
  }
  details.addEventListener('toggle', () => {
    gewaehlt.set(marke, details.open);
    if (details.open && !gebaut) {
      oeffne();
      melde('gezeichnet');
    }
  });
  return details;
}
