// Modal dialogs and the notice of a failure.
import { el, fuelle, knopf, mitId, neueId } from './dom.js';

export function zeigeDialog(titel, inhalt, klasse) {
  const id = neueId();
  const dialog = el('dialog', { class: klasse, 'aria-labelledby': id, onclose: () => dialog.remove() },
    el('h2', { id }, titel), inhalt);
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

/** Resolves to true if the user agrees. The harmless answer has the focus. */
export function frage(titel, text, zusage) {
  return new Promise((antworte) => {
    const dialog = zeigeDialog(titel, [
      el('p', {}, text),
      el('div', { class: 'befehle' },
        knopf('Abbrechen', () => dialog.close(), { class: 'knopf', autofocus: true }),
        knopf(zusage, () => dialog.close('ja'), { class: 'knopf wichtig' })),
    ]);
    dialog.addEventListener('close', () => antworte(dialog.returnValue === 'ja'));
  });
}

export function zeigeStoerung(titel, saetze) {
  fuelle(mitId('stoerung'), el('div', { class: 'stoerung' },
    el('div', {}, el('strong', {}, titel), saetze.map((satz) => el('p', {}, satz))),
    knopf('Schließen', loescheStoerung)));
  mitId('stoerung').scrollIntoView({ block: 'nearest' });
}

export const loescheStoerung = () => fuelle(mitId('stoerung'));
