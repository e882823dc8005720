// Draws the form of the open case.
import { akte, melde } from './akte.js';
import { gewaehlt, vergissOrte, verzeichne } from './ansicht.js';
import { Stelle } from './baum.js';
import { el, fuelle, mitId } from './dom.js';
import { angaben } from './fields/feld-block.js';

export const EINGABEN = 'input, select, textarea';

export function zeichneFormular(fokus = document.activeElement?.dataset.marke) {
  const formular = mitId('formular');
  const { scrollTop } = mitId('eingabe');
  const wurzel = Stelle.wurzel(akte.fall);
  vergissOrte();
  fuelle(formular, verzeichne(wurzel, el('div', {}, angaben(akte.form, wurzel))));
  melde('gezeichnet');
  mitId('eingabe').scrollTop = scrollTop;
  if (fokus) {
    (document.querySelector(`[data-marke="${CSS.escape(fokus)}"]`) ?? mitId('fall-titel')).focus();
  }
}

export function vergissAnsicht() {
  gewaehlt.clear();
  fuelle(mitId('formular'));
}
