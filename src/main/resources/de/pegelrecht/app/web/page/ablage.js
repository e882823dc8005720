// Keeps the open case over a reload: the typing in the tab's sessionStorage, which is written at once, the files in IndexedDB.

const NAME = 'pegelrecht';
const FRIST_MS = 7 * 24 * 60 * 60 * 1000;
const kennungen = new WeakMap();
let datenbank;

export async function dateien(auftrag) {
  datenbank ??= new Promise((fertig, gescheitert) => {
    const anfrage = indexedDB.open(NAME);
    anfrage.onupgradeneeded = () => anfrage.result.createObjectStore(NAME);
    anfrage.onsuccess = () => fertig(anfrage.result);
    anfrage.onerror = () => gescheitert(anfrage.error);
  });
  const vorgang = (await datenbank).transaction(NAME, 'readwrite');
  const anfrage = auftrag(vorgang.objectStore(NAME));
  return new Promise((fertig, gescheitert) => {
    vorgang.oncomplete = () => fertig(anfrage.result);
    vorgang.onabort = () => gescheitert(vorgang.error);
  });
}

const gemerkt = () => JSON.parse(sessionStorage.getItem(NAME));

const dateienVon = (stand) => (stand ? [stand.original, ...stand.beilagen].filter(Boolean) : []);

/** Rejects if the browser refuses. No older state is left behind then, which a reload would pass off as the last. */
export async function merke({ fall, name, original, beilagen, ungespeichert, task }) {
  const auftraege = [];
  const kennung = (datei) => {
    if (!kennungen.has(datei)) {
      kennungen.set(datei, `${Date.now()}-${Math.random()}`);
    }
    if (!bisher.includes(kennungen.get(datei))) {
      auftraege.push(dateien((fach) => fach.put(datei, kennungen.get(datei))));
    }
    return kennungen.get(datei);
  };
  const bisher = dateienVon(gemerkt());
  const stand = fall && { fall, name, ungespeichert, task, original: original && kennung(original), beilagen: beilagen.map(kennung) };
  bisher.filter((eine) => !dateienVon(stand).includes(eine))
    .forEach((eine) => auftraege.push(dateien((fach) => fach.delete(eine))));
  sessionStorage.removeItem(NAME);
  if (stand) {
    sessionStorage.setItem(NAME, JSON.stringify(stand));
  }
  await Promise.all(auftraege);
}

/** The case of this tab, if any; `verloren` counts the files that are gone. */
export async function erinnere() {
  const stand = gemerkt();
  const eigene = dateienVon(stand);
  const geladen = new Map();
  for (const kennung of eigene) {
    const datei = await dateien((fach) => fach.get(kennung)).catch(() => undefined);
    if (datei) {
      kennungen.set(datei, kennung);
      geladen.set(kennung, datei);
    }
  }
  // Closed tabs leave their files behind. If they cannot be removed now, the next start tries again.
  raeumeAuf(eigene).catch(() => undefined);
  return stand && {
    ...stand,
    original: geladen.get(stand.original),
    beilagen: stand.beilagen.map((kennung) => geladen.get(kennung)).filter(Boolean),
    verloren: eigene.length - geladen.size,
  };
}

async function raeumeAuf(eigene) {
  for (const kennung of await dateien((fach) => fach.getAllKeys())) {
    if (!eigene.includes(kennung) && Date.now() - parseInt(kennung, 10) > FRIST_MS) {
      await dateien((fach) => fach.delete(kennung));
    }
  }
}

export async function leere() {
  sessionStorage.removeItem(NAME);
  await dateien((fach) => fach.clear());
}
