// The open case with its files, and the changes to it.

const KEINE = { fall: undefined, form: undefined, name: '', original: undefined, beilagen: [], ungespeichert: false, task: undefined };

export const akte = { ...KEINE };

const ereignisse = new EventTarget();
const rueckwege = [];

/** "eingabe": the case changed. "umbau": the form must be drawn again. "notiz": something to tell the user. */
export const bei = (art, hoerer) => ereignisse.addEventListener(art, (ereignis) => hoerer(ereignis.detail ?? undefined));

export const melde = (art, detail) => ereignisse.dispatchEvent(new CustomEvent(art, { detail }));

export function beginne(neue) {
  Object.assign(akte, KEINE, neue);
  rueckwege.length = 0;
  melde('notiz', '');
}

export function geaendert() {
  akte.ungespeichert = true;
  melde('eingabe');
}

/** Taking back an earlier step could now discard typing, so only the removals since the last other step stay on offer. */
export function schreibe(stelle, wert) {
  stelle.setze(wert);
  rueckwege.splice(0, rueckwege.findLastIndex((rueckweg) => !rueckweg.bleibt) + 1);
  geaendert();
  melde('notiz', '');
}

/**
 * A change of structure has been made; `zurueck` takes it back, as one function or several.
 * `fokus` is the mark of what gets the focus, else it stays where it is. `bleibt`: taking it back later loses nothing.
 */
export function umgebaut(text, zurueck, fokus, bleibt = false) {
  rueckwege.push({ text, zurueck, bleibt, fokus: document.activeElement?.dataset.marke });
  geaendert();
  melde('umbau', fokus);
  melde('notiz', `${text}.`);
}

export const letzterUmbau = () => rueckwege.at(-1)?.text;

export function nimmZurueck() {
  const { text, zurueck, fokus } = rueckwege.pop();
  [zurueck].flat().forEach((schritt) => schritt());
  geaendert();
  melde('umbau', fokus);
  melde('notiz', `Zurückgenommen: ${text}.`);
}
