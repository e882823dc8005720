// Questions about an installation under the TA Lärm as a whole.
/** @import { Answers, Question } from '../frame/types.js' */

/** @type {Question[]} The rules say which kinds the TA Lärm leaves to other law. */
export const installation = [
  {
    type: 'choice', id: 'kind', label: 'Um was für eine Anlage geht es?',
    help: 'Für manche gilt die TA Lärm nicht; das Ergebnis sagt dann, was stattdessen gilt.',
    options: [
      { value: 'sonstige', label: 'Betrieb oder Gerät', hint: 'auch Laden, Gaststätte, Lüftung' },
      { value: 'freiluftgaststaette', label: 'Lokal nur im Freien' },
      { value: 'landwirtschaft', label: 'Landwirtschaft' },
      { value: 'sportanlage', label: 'Sportanlage' },
      { value: 'freizeitanlage', label: 'Freizeitanlage' },
      { value: 'baustelle', label: 'Baustelle' },
      { value: 'soziale-zwecke', label: 'Soziale Einrichtung' },
    ],
  },
  {
    type: 'choice', id: 'needsPermit', label: 'Braucht sie eine Genehmigung nach dem BImSchG?', unknown: true,
    help: 'Das sind die Anlagen der 4. BImSchV; eine Baugenehmigung ist nicht gemeint.',
    options: [{ value: 'nein', label: 'Nein' }, { value: 'ja', label: 'Ja' }],
  },
];

/** @param {Answers} answers The case's `anlage`. */
export const installationKeys = ({ kind, needsPermit }) => ({ art: kind, genehmigungsbeduerftig: needsPermit });
