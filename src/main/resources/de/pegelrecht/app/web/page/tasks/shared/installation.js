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

/** @param {Answers} answers */
const needsNoPermit = ({ needsPermit }) => needsPermit === 'nein';

/** @type {Question[]} They spare the user the remaining questions; a case that gets past them is still judged by the rules. */
export const outsideTaLaerm = [
  {
    type: 'signpost', id: 'toSport', label: 'Für diese Sportanlage gilt nicht die TA Lärm', when: (answers) => answers.kind === 'sportanlage' && needsNoPermit(answers),
    help: 'Es gilt die 18. BImSchV mit ihren eigenen Zeiten. Tragen Sie in deren Formular die Immissionsorte und bei jedem die Pegel ein.',
    form: { regelwerk: '18-bimschv', label: 'Zum Formular der 18. BImSchV' },
  },
  {
    type: 'signpost', id: 'toBuildingSite', label: 'Für Baustellen gilt nicht die TA Lärm', when: ({ kind }) => kind === 'baustelle',
    help: 'Es gilt die AVV Baulärm. Tragen Sie in deren Formular die Immissionsorte und bei jedem die Pegel ein.',
    form: { regelwerk: 'avv-baulaerm', label: 'Zum Formular der AVV Baulärm' },
  },
  {
    type: 'signpost', id: 'toOtherLaw', label: 'Für diese Anlage gilt nicht die TA Lärm',
    when: (answers) => ['freiluftgaststaette', 'soziale-zwecke'].includes(answers.kind) || (['landwirtschaft', 'freizeitanlage'].includes(answers.kind) && needsNoPermit(answers)),
    help: 'Ihre Behörde beurteilt sie im Einzelfall oder nach dem Recht des Landes; das prüft das Programm nicht. Für einen Vermerk, der sagt, was stattdessen gilt, '
      + 'nennen Sie im Formular die Art der Anlage, ihre Genehmigungspflicht und einen Immissionsort.',
    form: { regelwerk: 'ta-laerm', label: 'Zum Formular der TA Lärm' },
  },
];

/** @param {Answers} answers The case's `anlage`. */
export const installationKeys = ({ kind, needsPermit }) => ({ art: kind, genehmigungsbeduerftig: needsPermit });
