// The files that go with the case. They stay in the browser and are sent with each check.
import { akte, umgebaut } from './akte.js';
import { frage, zeigeStoerung } from './dialog.js';
import { el, fuelle, knopf, mitId, unsichtbar } from './dom.js';

export const dateiname = (pfad) => pfad.split(/[\\/]/).at(-1);

export const beilage = (pfad) => akte.beilagen.find((datei) => datei.name === dateiname(pfad));

/** A chosen file can no longer be read once it changes on disk, so the page keeps its bytes. */
export const kopie = async (datei) => new File([await datei.arrayBuffer()], datei.name);

async function gleich(eine, andere) {
  const [a, b] = await Promise.all([eine, andere].map(async (datei) => new Uint8Array(await datei.arrayBuffer())));
  return a.length === b.length && a.every((byte, i) => byte === b[i]);
}

function rueckweg() {
  const { beilagen } = akte;
  return () => Object.assign(akte, { beilagen });
}

/** False if the user would rather keep another file of this name. */
async function fuegeBei(gewaehlte, ersetzt) {
  const datei = await kopie(gewaehlte);
  const bisher = beilage(datei.name);
  const darf = !bisher || bisher === beilage(ersetzt) || await gleich(bisher, datei) || await frage('Datei ersetzen?',
    `Eine andere Datei namens „${datei.name}“ liegt schon bei. Die neue gälte überall, wo der Fall diesen Namen nennt. `
    + 'Brauchen Sie beide, benennen Sie eine um.', 'Ersetzen');
  if (darf) {
    akte.beilagen = [...akte.beilagen.filter((eine) => eine !== bisher), datei];
  }
  return darf;
}

/** A button that attaches files and then calls `danach` with their names and the function that takes them back. */
export function dateiwahl(text, wofuer, marke, danach, { klasse = 'textknopf', ersetzt = '', mehrere = false } = {}) {
  const eingabe = el('input', { type: 'file', class: 'unsichtbar', multiple: mehrere, 'data-marke': marke });
  eingabe.addEventListener('change', async () => {
    const namen = [];
    const zurueck = rueckweg();
    for (const datei of [...eingabe.files]) {
      const beigefuegt = await fuegeBei(datei, ersetzt).catch(() =>
        zeigeStoerung(`„${datei.name}“ lässt sich nicht lesen.`, ['Schließen Sie die Datei in anderen Programmen und wählen Sie sie erneut.']));
      if (beigefuegt) {
        namen.push(datei.name);
      }
    }
    eingabe.value = '';
    if (namen.length > 0) {
      danach(namen, zurueck);
    }
  });
  return el('label', { class: klasse }, text, unsichtbar(`: ${wofuer}`), eingabe);
}

export function zeichneBeilagen() {
  const bisher = akte.beilagen;
  const entferne = (datei) => {
    const zurueck = rueckweg();
    akte.beilagen = bisher.filter((eine) => eine !== datei);
    umgebaut(`„${datei.name}“ entfernt`, zurueck, 'beilagen');
  };
  fuelle(mitId('beilagenliste'),
    el('p', { class: 'hilfe' }, 'Messdateien, Tabellen und Geodaten, die der Fall nennt. Die Falldatei enthält nur ihre Namen; legen Sie sie in denselben Ordner.'),
    bisher.length > 0 && el('ul', {}, bisher.map((datei) => el('li', {},
      el('span', { class: 'dateiname' }, datei.name),
      el('span', { class: 'kurz' }, `${Math.ceil(datei.size / 1000).toLocaleString('de')} kB`),
      knopf('Entfernen', () => entferne(datei), { 'aria-label': `Entfernen: ${datei.name}` })))),
    dateiwahl('Dateien beifügen', 'Messdateien und Tabellen', 'beilagen',
      (namen, zurueck) => umgebaut(`${namen.join(', ')} beigefügt`, zurueck), { klasse: 'knopf plus', mehrere: true }));
}
