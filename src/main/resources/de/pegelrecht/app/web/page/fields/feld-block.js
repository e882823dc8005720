// The keys of a block: the usual ones and those with a value in view, the rest folded.
import { beimAufdecken, faltung, gewaehlt, verzeichne } from '../ansicht.js';
import { istLeer } from '../baum.js';
import { el } from '../dom.js';
import { screeningOffer } from './method.js';
import { arranged, kindField, kindOf, waitsForKind } from './kinds.js';
import { feld } from './feld.js';
import { fremd, text } from './feld-einfach.js';
import { gruppe, hilfe, hinweise } from './feld-rahmen.js';
import { mitVerweisen } from '../verweise.js';

const nurZeiten = (form) => form.art === 'block' && form.felder.has('tag');

const istAbschnitt = (form) => ['block', 'liste', 'tabelle'].includes(form.art) && !nurZeiten(form);

let aufgedeckt = 1;

export function unbekannte(form, stelle) {
  return Object.keys(stelle.lies() ?? {}).filter((name) => !form.felder.has(name) && !istLeer(stelle.kind(name).lies()))
    .map((name) => fremd(name, stelle.kind(name), 'Diese Angabe kennt das Programm hier nicht. Sie bleibt beim Speichern erhalten.'));
}

export function angaben(form, stelle) {
  const oben = stelle.pfad === '';
  const gebaut = new Set();
  const baue = (eines) => {
    gebaut.add(eines);
    const kind = stelle.kind(eines.name);
    return eines.name === 'id' && typeof (kind.lies() ?? '') === 'string' ? text(eines, mitVerweisen(kind)) : feld(eines, kind);
  };
  const art = kindOf(form, stelle);
  const marke = (eines) => `${stelle.marke}.${eines.name}:sichtbar:${art?.id}`;
  const leer = (eines) => istLeer(stelle.kind(eines.name).lies());
  const moegliche = arranged(form, art).filter((eines) => !(oben && eines.name === 'regelwerk'));
  const vomProgramm = (eines) => oben && eines.name === 'format' && stelle.kind('format').lies() === form.format;
  const verborgene = moegliche.filter((eines) => ((eines.hidden && leer(eines)) || vomProgramm(eines)) && !gewaehlt.has(`${marke(eines)}:aufgedeckt`));
  const alle = moegliche.filter((eines) => !verborgene.includes(eines));
  // Once in view, a field keeps its place, also when it is emptied. The mark holds its rank.
  alle.filter((eines) => eines.haupt || eines.pflicht || !leer(eines))
    .filter((eines) => !(oben && eines.name === 'format')).forEach((eines) => gewaehlt.set(marke(eines), gewaehlt.get(marke(eines)) ?? 1));
  const rang = (eines) => gewaehlt.get(marke(eines));
  const sichtbare = alle.filter(rang).sort((a, b) => rang(a) - rang(b));
  const weitere = alle.filter((eines) => !rang(eines));
  const teile = (felder) => [
    el('div', { class: 'raster' }, felder.filter((eines) => !istAbschnitt(eines)).map(baue)),
    el('div', { class: 'abschnitte' }, felder.filter(istAbschnitt).map(baue)),
  ];
  const kopf = art && teile(sichtbare.filter((eines) => eines.name === 'id' || (eines.leads && istAbschnitt(eines))));
  kopf?.[0].append(kindField(form, stelle, art));
  const [raster, abschnitte] = teile(sichtbare.filter((eines) => !gebaut.has(eines)));
  raster.append(...unbekannte(form, stelle));
  beimAufdecken(stelle, (pfad, vonSelbst) => {
    const gesucht = [...weitere, ...verborgene].find((eines) => !gebaut.has(eines) && stelle.kind(eines.name).pfad === pfad);
    if (gesucht && !(vonSelbst && verborgene.includes(gesucht) && waitsForKind(form, stelle, gesucht.name))) {
      gewaehlt.set(marke(gesucht), ++aufgedeckt).set(`${marke(gesucht)}:aufgedeckt`, true);
      (istAbschnitt(gesucht) ? abschnitte : raster).append(baue(gesucht));
    }
  });
  return [
    kopf,
    oben ? el('div', { class: 'karte' }, el('h2', {}, 'Allgemeines'), raster) : raster,
    abschnitte,
    weitere.length > 0 && faltung({
      marke: `${stelle.marke}:weitere`,
      offen: sichtbare.length === 0,
      klasse: oben ? 'weitere karte' : 'weitere',
      kopf: [el(oben ? 'h2' : 'span', { class: 'titel' }, 'Weitere Angaben'), el('span', { class: 'kurz' }, weitere.filter((eines) => eines.name !== 'format').map((eines) => eines.titel).join(', '))],
      inhalt: () => teile(weitere.filter((eines) => !gebaut.has(eines))),
    }),
  ];
}

/** A block or list under a heading that folds. */
export function abschnitt(form, stelle, inhalt, kurz) {
  const oben = stelle.eltern.pfad === '';
  return verzeichne(stelle, faltung({
    marke: stelle.marke,
    stelle,
    offen: form.pflicht || form.leads || !istLeer(stelle.lies()) || (form.haupt && (oben || form.art === 'liste')),
    klasse: oben ? 'abschnitt karte' : 'abschnitt',
    kopf: [el(oben ? 'h2' : 'span', { class: 'titel' }, form.titel), el('span', { class: 'kurz' }, kurz), el('span', { class: 'abzeichen' })],
    inhalt: () => [hilfe(form, stelle), screeningOffer(form, stelle), hinweise(), inhalt()],
  }));
}

export function block(form, stelle) {
  if (nurZeiten(form)) {
    return gruppe(form, stelle, [[...form.felder.values()].map((zeit) => feld(zeit, stelle.kind(zeit.name))), unbekannte(form, stelle)]);
  }
  return abschnitt(form, stelle, () => angaben(form, stelle));
}
