// A sports ground under the 18. BImSchV, from the catalogue and data sheets.
/** @import { Answers, Question, Task } from './frame/types.js' */
import { neighbourHeading, occasion } from './premises/business.js';
import { devices } from './premises/devices.js';
import { operation } from './premises/hours.js';
import { notesOf, onlyIf, partsQuestion, questionsOf, sourcesOf } from './premises/parts.js';
import { surroundings, wallQuestions } from './premises/site.js';
import { GAMES, loudspeaker, otherSports, parking, school, times } from './premises/sports.js';
import { address, area, protectedLike } from './shared/neighbour.js';
import { hasScreen, withFloorsBelow } from './shared/screen.js';

const PARTS = [...GAMES, otherSports, school, parking, loudspeaker, devices('Lüftung, Wärmepumpe, Platzpflege', { ist_nutzung: false })];

const PERIODS = { tag: 'tags außerhalb der Ruhezeiten', morgen: 'in der Ruhezeit am Morgen', mittag: 'am Sonntagmittag', abend: 'in der Ruhezeit am Abend', nacht: 'nachts' };

/** @type {Question[]} */
const otherFacilities = [
  {
    type: 'choice', id: 'others', label: 'Sind dort noch andere Sportanlagen zu hören?', unknown: true,
    help: 'Ihr Lärm zählt voll mit; Gewerbe und Straßen zählen hier nicht.',
    options: [
      { value: 'none', label: 'Nein, keine' },
      { value: 'some', label: 'Ja', hint: 'Pegel unbekannt' },
      { value: 'known', label: 'Ja, mit bekanntem Pegel', hint: 'etwa aus einem Gutachten' },
    ],
  },
  { ...times('otherTimes', 'Wann werden sie genutzt?', 'Davon hängt auch ab, ob sonntags die Mittagsruhe gilt.'), when: ({ others }) => others && others !== 'none' },
  ...onlyIf(({ others }) => others === 'known', Object.entries(PERIODS).map(([key, words]) => ({
    type: 'number', id: `other-${key}`, label: `Ihr Beurteilungspegel ${words}`, unit: 'dB(A)', min: 1, max: 120, narrow: true, optional: true,
  }))),
];

/** @type {Question[]} */
const age = [
  {
    type: 'choice', id: 'old', label: 'Ist es eine Altanlage?', preset: 'no',
    help: 'Das ist sie, wenn sie schon genehmigt oder errichtet war, als die Verordnung 1991 in Kraft trat.',
    options: [{ value: 'no', label: 'Nein, oder ich weiß es nicht' }, { value: 'yes', label: 'Ja' }],
  },
  {
    type: 'choice', id: 'changed', label: 'Wurde sie seither geändert, oder soll sie es werden?', unknown: true, when: ({ old }) => old === 'yes',
    options: [
      { value: 'no', label: 'Nein' },
      { value: 'some', label: 'Ja', hint: 'ob wesentlich, ist nicht entschieden' },
      { value: 'major', label: 'Ja, wesentlich' },
    ],
  },
  {
    type: 'list', id: 'changes', label: 'Was wurde geändert?', entry: 'Änderung', when: ({ changed }) => changed === 'some',
    help: 'Stichworte des Anhangs 2 wie Flutlicht, Kunstrasen oder Vereinsheim erkennt das Programm; alles andere beurteilt die Behörde.',
    questions: [
      { type: 'text', id: 'art', label: 'Stichwort', narrow: true },
      { type: 'number', id: 'flaeche', label: 'Fläche', unit: 'm²', min: 1, narrow: true, optional: true },
    ],
  },
];

/** @param {Answers} answers Without any entry the rules would take an old facility as unchanged. */
const ageKeys = ({ old, changed, changes }) => old === 'yes' && {
  altanlage: true,
  wesentlich_geaendert: changed === 'no' || changed === 'major' ? changed === 'major' : undefined,
  aenderungen: changed ? changes : [{ art: 'nicht geklärt' }],
};

/** @param {Answers} answers */
const otherLevels = (answers) =>
  (answers.others === 'none' ? 'keine' : Object.fromEntries(Object.keys(PERIODS).map((key) => [key, answers[`other-${key}`]])));

/** @param {Answers} answers A facility that is known to exist must leave its times open, which no missing `vorbelastung` does. */
const othersAreUnrated = (answers) => answers.otherTimes && Object.values(otherLevels(answers)).every((level) => level === undefined);

/** @param {Answers} answers Every time is an entry of a list. One that passes midnight may reach into the Sunday. */
const isUsedOnSunday = (answers) => answers.sunday || Object.values(answers).flat()
  .some((entry) => entry?.days?.includes('so') || (entry?.days?.includes('sa') && entry.span?.to < entry.span?.from));

/** @type {Task} */
export default {
  id: 'sportplatz',
  title: 'Sportplatz',
  summary: 'Sind Fußball, Tennis oder ein Bolzplatz zu laut, auch am Sonntag?',
  intro: 'Sie brauchen den Lageplan und den Belegungsplan. Geprüft wird der übliche Betrieb; seltene Turniere und Feste tragen Sie danach im Formular ein.',
  questions: [
    partsQuestion(PARTS, 'Was gehört zur Anlage?'),
    occasion,
    ...age,
    neighbourHeading,
    address,
    area,
    protectedLike(['GI', 'aussenbereich'], ['GE', 'MI', 'WA']),
    ...otherFacilities,
    ...wallQuestions('der Anlage'),
    ...questionsOf(PARTS),
  ],
  example: {
    parts: ['sunday', 'training', 'parking'], address: 'Am Sportplatz 3', area: 'WA', others: 'none',
    sunday: [{ span: '14-17:30', quantity: '80', minutes: '90' }], sundayDistance: '110',
    training: [{ days: ['di', 'do'], span: '17:30-21', quantity: '10' }], trainingDistance: '110',
    spaces: '30', lotDistance: '60', windowHeight: '2,0',
    parking: [{ days: ['di', 'do'], span: '17:30-21', movements: '40' }, { days: ['so'], span: '14-17:30', movements: '60' }],
  },

  build(answers) {
    const { place, hindernisse, notes } = surroundings(answers);
    const house = { id: answers.address ?? 'Nachbarhaus', gebiet: answers.area, schutz_wie: answers.protectedLike, vorbelastung: otherLevels(answers), ...place };
    const otherUse = answers.otherTimes?.map(operation);
    return {
      fall: {
        regelwerk: '18-bimschv',
        anlass: answers.occasion,
        ermittlung: 'prognose',
        anlage: { ...ageKeys(answers), andere_nutzung: otherUse },
        immissionsorte: place.lage ? withFloorsBelow(house) : [house],
        quellen: [...sourcesOf(PARTS, answers), othersAreUnrated(answers) ? { id: 'Andere Sportanlagen', betrieb: otherUse } : undefined],
        hindernisse,
      },
      notes: [
        `Geprüft wird nach der 18. BImSchV, als Prognose für die ${answers.occasion === 'genehmigung' ? 'Zulassung' : 'Überwachung'} einer Sportanlage, `
          + `die keine Genehmigung nach dem BImSchG braucht${answers.old === 'no' ? ' und keine Altanlage ist' : ''}.`,
        hasScreen(answers)
          ? 'Verfahren: wegen der Wand mit Koordinaten und Abschirmung, nach Anhang 1 der Verordnung.'
          : 'Verfahren: nach Anhang 1 der Verordnung aus dem Abstand, ohne Abschirmung.',
        ...notes,
        ...notesOf(PARTS, answers),
        isUsedOnSunday(answers) ? 'Ob sonntags die Mittagsruhe gilt, folgt aus den genannten Zeiten. Jede weitere Nutzung am Sonntag kann das Ergebnis ändern.'
          : 'Für Sonn- und Feiertage ist kein Sport genannt.',
        ['tennis', 'kickabout'].some((part) => answers.parts.includes(part))
          && 'Für Tennis und Bolzplatz nennt der Katalog keine Geräuschspitzen. Sie sind deshalb nicht gerechnet.',
        othersAreUnrated(answers) && 'Die anderen Sportanlagen stehen als Quelle ohne Pegel im Fall; ihre Zeiten bleiben offen.',
        'Nicht geprüft sind weitere Nachbarn, seltene Ereignisse, eine Vereinsgaststätte und der Verkehr auf der öffentlichen Straße.',
      ],
    };
  },
};
