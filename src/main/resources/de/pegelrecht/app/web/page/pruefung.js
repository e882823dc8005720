// Checks the case after each change and shows the outcome. A verdict is only shown while it matches the input.
import { akte } from './akte.js';
import { anzahl, fuelle, mitId } from './dom.js';
import { ausFehler, ausFrage, ausVorbehalt, zeigeMeldungen } from './meldungen.js';
import { Absage, pruefe } from './server.js';
import { zweifel } from './zweifel.js';

const PAUSE_MS = 400;
const URTEILE = {
  erfuellt: 'Erfüllt',
  'bedingt-erfuellt': 'Bedingt erfüllt',
  'nicht-erfuellt': 'Nicht erfüllt',
  offen: 'Offen',
  ermessen: 'Ermessen',
  'nicht-anwendbar': 'Nicht anwendbar',
};

let fassung = 0;
let wecker;
let unterwegs = false;
let faellig = false;
/** How far the last report was scrolled, while a half-typed value leaves none. */
let lesestelle;

function zeigeStand(art, wort, satz = '') {
  mitId('stand').dataset.stand = art;
  mitId('standwort').textContent = wort;
  mitId('standsatz').textContent = satz;
  mitId('kurzstand').textContent = `Ergebnis: ${wort}`;
  mitId('erneut').hidden = art !== 'gestoert';
  mitId('bericht').inert = art === 'prueft';
  const ansage = `Ergebnis: ${wort}. ${satz}`;
  if (art !== 'prueft' && mitId('ansage').textContent !== ansage) {
    mitId('ansage').textContent = ansage;
  }
}

/** Only a pass stands under a Vorbehalt; else it concerns single rows. */
function unterVorbehalt(urteil, zahl) {
  if (zahl === 0) {
    return '';
  } else if (urteil === 'erfuellt' || urteil === 'bedingt-erfuellt') {
    return zahl === 1 ? ', unter einem Vorbehalt' : `, unter ${zahl} Vorbehalten`;
  }
  return zahl === 1 ? ', dazu ein Vorbehalt' : `, dazu ${zahl} Vorbehalte`;
}

function zeigeErgebnis({ ergebnis, html }) {
  const fragen = ergebnis.fehlende_angaben ?? [];
  const vorbehalte = ergebnis.vorbehalte ?? [];
  const bericht = mitId('bericht');
  const titel = (details) => details.querySelector('summary')?.textContent;
  const offen = new Map([...bericht.querySelectorAll('details')].map((details) => [titel(details), details.open]));
  // The only markup that the page takes over: the server's report, in which all user text is escaped.
  bericht.innerHTML = html;
  [...bericht.querySelectorAll('th')].find((kopf) => kopf.textContent.includes('Reserve'))?.closest('table').classList.add('pruefungen');
  bericht.querySelectorAll('details').forEach((details) => details.toggleAttribute('open', offen.get(titel(details)) ?? details.open));
  // What scrolls sideways in a narrow window must be reachable by keyboard.
  [...bericht.querySelectorAll('table, figure')].filter((teil) => teil.scrollWidth > teil.clientWidth).forEach((teil) => teil.setAttribute('tabindex', '0'));
  bericht.querySelectorAll('a[href^="/"]').forEach((verweis) => Object.assign(verweis, { target: '_blank', rel: 'noopener' }));
  zeigeMeldungen([...fragen.map(ausFrage), ...vorbehalte.map(ausVorbehalt), ...zweifel().filter(({ kette }) => !fragen.some(({ pfad }) => pfad.startsWith(`${kette.at(-1)}[`)))]);
  mitId('ausgabe').scrollTop = lesestelle ?? mitId('ausgabe').scrollTop;
  lesestelle = undefined;
  zeigeStand(ergebnis.ergebnis, (URTEILE[ergebnis.ergebnis] ?? ergebnis.ergebnis) + unterVorbehalt(ergebnis.ergebnis, vorbehalte.length),
    fragen.length > 0 ? `${anzahl(fragen.length, 'Frage ist', 'Fragen sind')} offen.` : '');
}

function zeigeAbsage(absage) {
  lesestelle ??= mitId('ausgabe').scrollTop;
  fuelle(mitId('bericht'));
  const meldungen = absage.eingabe ? absage.fehler.flatMap(ausFehler) : [];
  const falsche = meldungen.filter((meldung) => meldung.art === 'fehler').length;
  zeigeMeldungen(meldungen);
  if (!absage.eingabe) {
    zeigeStand('gestoert', 'Nicht geprüft', absage.message);
  } else if (falsche > 0) {
    zeigeStand('fehlerhaft', 'Nicht geprüft', `${anzahl(falsche, 'Angabe ist', 'Angaben sind')} zu berichtigen.`);
  } else {
    zeigeStand('unvollstaendig', 'Noch nicht geprüft', 'Es fehlen noch Angaben.');
  }
}

/** One request at a time: the server would finish an abandoned one all the same. */
async function sende() {
  faellig = unterwegs;
  if (unterwegs || !akte.fall) {
    return;
  }
  unterwegs = true;
  const gesendet = fassung;
  const antwort = await pruefe(akte).catch((fehler) =>
    (fehler instanceof Absage ? fehler : new Absage([{ meldung: 'Die Antwort des Programms ist unlesbar. Versuchen Sie es erneut.' }], false)));
  unterwegs = false;
  if (gesendet === fassung) {
    (antwort instanceof Absage ? zeigeAbsage : zeigeErgebnis)(antwort);
  } else if (faellig) {
    sende();
  }
}

export function pruefeBald(pause = PAUSE_MS) {
  fassung++;
  faellig = false;
  zeigeStand('prueft', 'Wird geprüft …');
  clearTimeout(wecker);
  wecker = setTimeout(sende, pause);
}

export function pruefeNeuenFall() {
  fuelle(mitId('bericht'));
  lesestelle = 0;
  fuelle(mitId('ansage'));
  zeigeMeldungen([]);
  pruefeBald(0);
}

/** Messages and a task's notes stand above the report, and may fill the screen. */
export function showLevels() {
  const table = mitId('bericht').querySelector('table.pruefungen');
  table.tabIndex = -1;
  table.focus({ preventScroll: true });
  table.scrollIntoView({ block: 'start' });
}
