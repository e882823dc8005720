// Opens and saves files.
import { akte, melde } from './akte.js';
import { istText } from './baum.js';
import { kopie } from './beilagen.js';
import { el } from './dom.js';
import { Absage, alsFalldatei, alsPdf, ladeBeispiel, liesFall } from './server.js';

const absage = (meldung) => new Absage([{ meldung }], false);

export function leererFall(form) {
  const listen = [...form.felder.values()].filter((feld) => feld.pflicht && feld.art === 'liste').map((feld) => [feld.name, [{}]]);
  return { fall: { format: form.format, regelwerk: form.name, ...Object.fromEntries(listen) }, name: 'fall.yaml' };
}

/** A new case is named after its Aktenzeichen or title, so that saved cases can be told apart. */
export function dateinameFuer({ fall, name, original }) {
  if (!fall || original) {
    return name;
  }
  const woerter = [fall.aktenzeichen, fall.titel].map((text) => (istText(text) ? text.match(/[\p{L}\p{N}]+/gu) : null)).find(Boolean);
  return `${[...woerter?.join('-') ?? 'fall'].slice(0, 60).join('')}.yaml`;
}

export async function ausBeispiel(beispiel) {
  const [original, ...beilagen] = await Promise.all([beispiel.datei, ...beispiel.beilagen].map(ladeBeispiel));
  return { fall: await liesFall(original), name: original.name, original, beilagen };
}

/** The case may be chosen together with its tables and meter files, which can be JSON or workbooks too. */
export async function ausDateien(gewaehlte) {
  const dateien = await Promise.all(gewaehlte.map(kopie)).catch(() => {
    throw absage('Die Datei lässt sich nicht lesen. Schließen Sie sie in anderen Programmen und wählen Sie sie erneut.');
  });
  const faelle = dateien.length === 1 ? dateien : [/\.ya?ml$/i, /\.json$/i, /\.xlsx$/i, /\.xls$/i]
    .map((endung) => dateien.filter((datei) => endung.test(datei.name))).find((passende) => passende.length > 0);
  if (faelle?.length !== 1) {
    throw absage('Wählen Sie genau eine Falldatei (YAML, JSON, XLSX oder XLS). Messdateien und Tabellen dürfen Sie mitwählen oder später beifügen.');
  }
  const [original] = faelle;
  return { fall: await liesFall(original), name: original.name, original, beilagen: dateien.filter((datei) => datei !== original) };
}

function ladeHerunter(datei) {
  const adresse = URL.createObjectURL(datei);
  el('a', { href: adresse, download: datei.name }).click();
  setTimeout(() => URL.revokeObjectURL(adresse), 60_000);
  melde('notiz', `„${datei.name}“ wurde heruntergeladen.`);
}

export async function speichere() {
  const gesendet = JSON.stringify(akte.fall);
  ladeHerunter(await alsFalldatei(akte));
  akte.ungespeichert &&= gesendet !== JSON.stringify(akte.fall);
}

export async function drucke() {
  melde('notiz', 'Der Prüfvermerk wird erstellt …');
  ladeHerunter(await alsPdf(akte));
}
