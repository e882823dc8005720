// The days of the week as seven boxes.
import { schreibe } from '../akte.js';
import { alsListe } from '../baum.js';
import { el, unsichtbar } from '../dom.js';
import { text } from './feld-einfach.js';
import { gruppe, haken } from './feld-rahmen.js';
import { kern } from '../schreibweise.js';

const TAGE = ['Montag', 'Dienstag', 'Mittwoch', 'Donnerstag', 'Freitag', 'Samstag', 'Sonntag'];
const KURZ = TAGE.map((tag) => kern(tag).slice(0, 2));
const WOERTER = new Map([['taeglich', KURZ], ['werktag', KURZ.slice(0, 6)], ['sonntag', ['so']]]);

const nummer = (wort) => TAGE.findIndex((tag, i) => [KURZ[i], kern(tag), `${kern(tag)}s`].includes(kern(wort)));

/** Undefined for a spelling that only the server may judge. */
function lies(teil) {
  const enden = teil.split('-').map(nummer);
  const [von, bis = von] = enden;
  return WOERTER.get(kern(teil).replace(/s$/, '')) ?? (enden.length <= 2 && von >= 0 && bis >= von ? KURZ.slice(von, bis + 1) : undefined);
}

export function wochentage(form, stelle) {
  const angabe = () => alsListe(stelle.lies()).join(', ');
  const teile = angabe() === '' ? [] : angabe().split(',').map(lies);
  if (teile.includes(undefined)) {
    return text({ ...form, beispiele: [...WOERTER.keys()] }, stelle.als((wert) => alsListe(wert).join(', ')));
  }
  const gesetzt = new Set(teile.flat());
  const waehle = (tag, an) => {
    gesetzt[an ? 'add' : 'delete'](tag);
    const tage = KURZ.filter((einer) => gesetzt.has(einer));
    schreibe(stelle, [...WOERTER].find(([, seine]) => seine.join() === tage.join())?.[0] ?? tage);
  };
  return gruppe(form, stelle, TAGE.map((tag, i) =>
    haken([el('span', {}, tag.slice(0, 2)), unsichtbar(` (${tag})`)], gesetzt.has(KURZ[i]), `${stelle.marke}:${i}`, (an) => waehle(KURZ[i], an))),
  'art-tage breit');
}
