// Below the guided tasks on the first view: a card for each regulation, with its examples.
import { el, fuelle, knopf, mitId } from './dom.js';

export function zeichneStart(regelwerke, beispiele, { neuerFall, oeffneBeispiel }) {
  fuelle(mitId('regelwerke'), [...regelwerke.values()].map((form) => {
    const seine = beispiele.filter((beispiel) => beispiel.regelwerk === form.name);
    return el('div', { class: 'karte' },
      el('h3', {}, form.titel),
      el('p', { class: 'zweck' }, form.hilfe),
      knopf('Neuer Fall', () => neuerFall(form), { class: 'knopf', 'aria-label': `Neuer Fall: ${form.titel}`, 'data-regelwerk': form.name }),
      seine.length > 0 && el('div', {},
        el('h4', {}, seine.length > 1 ? 'Beispiele' : 'Beispiel'),
        el('ul', {}, seine.map((beispiel) =>
          el('li', {}, knopf(beispiel.titel, () => oeffneBeispiel(beispiel), { 'data-beispiel': beispiel.datei }))))));
  }));
}
