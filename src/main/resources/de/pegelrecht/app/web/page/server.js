// The requests to the program. Each failure is an Absage with German messages.

export class Absage extends Error {
  /** `eingabe` tells a fault in the case from one of the connection or the program. */
  constructor(fehler, eingabe) {
    super(fehler[0].meldung);
    this.fehler = fehler;
    this.eingabe = eingabe;
  }
}

const stoerung = (meldung) => new Absage([{ pfad: '', meldung }], false);

async function rufe(adresse, body) {
  let antwort, inhalt;
  try {
    antwort = await fetch(`/formular/${adresse}`, body && { method: 'POST', body });
    inhalt = await antwort.blob();
  } catch {
    throw stoerung('Das Programm antwortet nicht. Starten Sie „pegelrecht web“ neu. Ihre Eingaben bleiben in diesem Tab erhalten.');
  }
  if (antwort.ok) {
    return { inhalt, kopf: antwort.headers };
  }
  const fehler = await alsJson({ inhalt }).then((json) => json.fehler, () => undefined);
  throw fehler?.length
    ? new Absage(fehler, antwort.status === 422)
    : stoerung(`Das Programm hat die Anfrage abgelehnt (Status ${antwort.status}). Versuchen Sie es erneut.`);
}

const alsJson = async ({ inhalt }) => JSON.parse(await inhalt.text());

function alsDatei({ inhalt, kopf }, ersatzname) {
  const angabe = kopf.get('Content-Disposition') ?? '';
  const kodiert = /filename\*=UTF-8''([^;]+)/i.exec(angabe);
  return new File([inhalt], kodiert ? decodeURIComponent(kodiert[1]) : /filename="([^"]+)"/.exec(angabe)?.[1] ?? ersatzname);
}

function teile({ fall, name, original, beilagen }) {
  const daten = new FormData();
  daten.append('fall', JSON.stringify(fall));
  daten.append('name', name);
  if (original) {
    daten.append('original', original);
  }
  beilagen.forEach((datei) => daten.append('beilage', datei));
  return daten;
}

export const ladeSchema = () => rufe('schema').then(alsJson);

export const ladeBeispiele = () => rufe('beispiele').then(alsJson);

export const ladeBeispiel = async (name) => new File([(await rufe(`beispiele/${encodeURIComponent(name)}`)).inhalt], name);

export async function liesFall(datei) {
  const daten = new FormData();
  daten.append('original', datei);
  return (await rufe('oeffnen', daten).then(alsJson)).fall;
}

export const pruefe = (akte) => rufe('pruefen', teile(akte)).then(alsJson);

export const alsPdf = async (akte) => alsDatei(await rufe('pdf', teile(akte)), 'vermerk.pdf');

export const alsFalldatei = async (akte) => alsDatei(await rufe('speichern', teile(akte)), akte.name);
