// Starts the page and connects its parts.
import { erinnere, leere, merke } from './ablage.js';
import { akte, beginne, bei, letzterUmbau, melde, nimmZurueck } from './akte.js';
import { regelwerke } from './bauplan.js';
import { zeichneBeilagen } from './beilagen.js';
import { frage, loescheStoerung, zeigeStoerung } from './dialog.js';
import { mitId } from './dom.js';
import { ausBeispiel, ausDateien, dateinameFuer, drucke, leererFall, speichere } from './falldatei.js';
import { vergissAnsicht, zeichneFormular } from './formular.js';
import { fundort } from './fundort.js';
import { vergissFundorte } from './meldungen.js';
import { pruefeBald, pruefeNeuenFall, showLevels } from './pruefung.js';
import { Absage, ladeBeispiele, ladeSchema } from './server.js';
import { zeichneStart } from './start.js';
import { caseOpened, drawNote, follow, forgetAnswers, startGuide } from './tasks/frame/guide.js';

let formen;

/** Runs a command and says what went wrong, if anything. */
async function versuche(misserfolg, befehl, ort = (fehler) => fehler.zeile > 0 && `Zeile ${fehler.zeile}`) {
  loescheStoerung();
  try {
    await befehl();
  } catch (grund) {
    melde('notiz', '');
    zeigeStoerung(misserfolg, grund instanceof Absage
      ? grund.fehler.slice(0, 3).map((fehler) => [ort(fehler), fehler.meldung].filter(Boolean).join(': '))
      : [`Laden Sie die Seite neu und versuchen Sie es noch einmal. (${grund.message})`]);
  }
}

const imFormular = (fehler) => fundort(fehler.pfad ?? '').namen.join(' › ');

function sichere() {
  akte.name = dateinameFuer(akte);
  document.title = akte.form ? `${akte.name} – ${akte.form.titel} – Pegelrecht` : 'Pegelrecht';
  mitId('dateistand').textContent = `${akte.name}${akte.ungespeichert ? ' · nicht gespeichert' : ''}`;
  merke(akte).catch(() => zeigeStoerung('Der Browser kann diesen Fall nicht zwischenspeichern.',
    ['Speichern Sie ihn, bevor Sie die Seite neu laden.']));
}

function zeige(neue, fokus = true) {
  const form = formen.get(neue.fall?.regelwerk);
  if (neue.fall && !form) {
    throw new Absage([{ meldung: `Die Datei nennt unter „regelwerk“ keines von diesen: ${[...formen.keys()].join(', ')}. Ergänzen Sie es.` }], true);
  }
  beginne({ ...neue, form });
  vergissAnsicht();
  mitId('start').hidden = Boolean(form);
  document.querySelectorAll('.mit-fall').forEach((element) => element.toggleAttribute('hidden', !form));
  caseOpened();
  pruefeNeuenFall();
  if (form) {
    mitId('fall-titel').textContent = form.titel;
    zeichneBeilagen();
    zeichneFormular();
  }
  sichere();
  if (fokus) {
    mitId(form ? 'fall-titel' : 'start-titel').focus();
  }
}

const darfErsetzen = async () => !akte.ungespeichert || frage('Änderungen verwerfen?',
  'Der Fall hat Änderungen, die Sie noch nicht gespeichert haben.', 'Änderungen verwerfen');

const oeffne = (lade) => versuche(`Der Fall lässt sich nicht öffnen.${akte.fall ? ` Sie sehen weiter „${akte.name}“.` : ''}`, async () => {
  const neue = await lade();
  if (await darfErsetzen()) {
    zeige(neue);
  }
});

function verbinde() {
  const beiKlick = (id, tue) => mitId(id).addEventListener('click', tue);
  beiKlick('neu', () => oeffne(() => ({})));
  beiKlick('speichern', () => versuche('Der Fall wurde nicht gespeichert.', () => speichere().then(sichere), imFormular));
  beiKlick('pdf', () => versuche('Der Prüfvermerk wurde nicht erstellt.', drucke, imFormular));
  beiKlick('zurueck', nimmZurueck);
  beiKlick('erneut', () => {
    mitId('ergebnis-titel').focus();
    pruefeBald(0);
  });
  beiKlick('to-levels', showLevels);
  beiKlick('leeren', () => versuche('Der Zwischenspeicher wurde nicht geleert.', async () => {
    if (await frage('Zwischenspeicher leeren?', 'Das entfernt alle Dateien, die Pegelrecht in diesem Browser abgelegt hat, auch die anderer Tabs.', 'Leeren')) {
      forgetAnswers();
      await leere();
    }
  }));
  mitId('oeffnen').addEventListener('change', async ({ target }) => {
    await oeffne(() => ausDateien([...target.files]));
    target.value = '';
  });
  // The browser's own command would save the page without the case.
  window.addEventListener('keydown', (ereignis) => {
    if (akte.fall && (ereignis.ctrlKey || ereignis.metaKey) && !ereignis.altKey && ereignis.key === 's') {
      ereignis.preventDefault();
      if (!ereignis.repeat) {
        mitId('speichern').click();
      }
    }
  });
  window.addEventListener('beforeunload', (ereignis) => akte.ungespeichert && ereignis.preventDefault());
  bei('eingabe', () => {
    pruefeBald();
    drawNote();
    sichere();
  });
  bei('umbau', (fokus = document.activeElement?.dataset.marke) => {
    vergissFundorte();
    zeichneBeilagen();
    zeichneFormular(fokus);
  });
  bei('notiz', (text) => {
    const umbau = letzterUmbau();
    mitId('notiz').textContent = text;
    mitId('zurueck').hidden = !umbau;
    mitId('zurueck').textContent = text === `${umbau}.` ? 'Rückgängig' : `Rückgängig: ${umbau}`;
  });
}

await versuche('Die Seite lässt sich nicht laden.', async () => {
  const [schema, beispiele, gemerkt] = await Promise.all([ladeSchema(), ladeBeispiele(), erinnere().catch(() => undefined),
    startGuide({
      formatOf: (name) => formen.get(name).format, open: zeige, openForm: (name) => oeffne(() => leererFall(formen.get(name))),
      mayReplace: darfErsetzen, attempt: versuche,
    })]);
  formen = regelwerke(schema);
  zeichneStart(formen, beispiele, {
    neuerFall: (form) => oeffne(() => leererFall(form)),
    oeffneBeispiel: (beispiel) => oeffne(() => ausBeispiel(beispiel)),
  });
  verbinde();
  zeige(gemerkt ?? {}, false);
  await follow();
  if (gemerkt?.verloren) {
    zeigeStoerung('Der Browser hat nicht alle Dateien behalten.', ['Ihre Eingaben sind erhalten. Fügen Sie fehlende Messdateien und Tabellen erneut bei.']);
  }
});
