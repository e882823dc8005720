// The open case with its files, and the changes to it.

export const akte = { fall: undefined, form: undefined, name: '', original: undefined, beilagen: [], ungespeichert: false };

const ereignisse = new EventTarget();
const rueckwege = [];

/** "eingabe": the case changed. "umbau": the form must be drawn again. "notiz": something to tell the user. */
export const bei = (art, hoerer) => ereignisse.addEventListener(art, (ereignis) => hoerer(ereignis.detail ?? undefined));

export const melde = (art, detail) => ereignisse.dispatchEvent(new CustomEvent(art, { detail }));

export function beginne(neue) {
  Object.assign(akte, { fall: undefined, form: undefined, name: '', original: undefined, beilagen: [], ungespeichert: false }, neue);
  rueckwege.length = 0;
  melde('notiz', '');
}

export function geaendert() {
  akte.ungespeichert = true;
  melde('eingabe');
}

export function schreibe(stelle, wert) {
  stelle.setze(wert);
  geaendert();
}

/**
 * A change of structure has been made; `zurueck` takes it back, as one function or several.
 * `fokus` is the mark of what gets the focus, else it stays where it is.
 */
export function umgebaut(text, zurueck, fokus) {
  rueckwege.push({ text, zurueck, fokus: document.activeElement?.dataset.marke });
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
