// A road or railway that is built or changed, under the 16. BImSchV.
/** @import { Task } from './frame/types.js' */
import { AREAS, address, area, protectedLike } from './shared/neighbour.js';
import { STOREY, withFloorsBelow } from './shared/screen.js';
import { floorsAsMetres } from './shared/units.js';
import { isIntervention, isRoad } from './traffic/states.js';
import { railway, railwayQuestions } from './traffic/railway.js';
import { road, roadQuestions } from './traffic/road.js';
import { surroundings, surroundingsQuestions } from './traffic/surroundings.js';

/** The regulation names other institutions than the TA Lärm. */
const TRAFFIC_AREAS = [
  ...AREAS.filter(({ value }) => !['kurgebiet', 'pflegeanstalt'].includes(value)),
  { value: 'altenheim', label: 'Altenheim' },
  { value: 'kurheim', label: 'Kurheim' },
  { value: 'schule', label: 'Schule' },
];

/** @type {Task} */
export default {
  id: 'verkehrsweg',
  title: 'Straße oder Bahnstrecke',
  summary: 'Hat ein Haus beim Bau oder Umbau Anspruch auf Lärmschutz?',
  intro: 'Sie brauchen die Verkehrsprognose und den Lageplan. Die Aufgabe gilt für eine Straße mit Gegenverkehr oder eine Eisenbahn mit bis zu zwei Gleisen. '
    + 'Für einen Verkehrsweg, an dem nichts gebaut wird, gilt die 16. BImSchV nicht.',
  questions: [
    { type: 'choice', id: 'route', label: 'Was wird gebaut?', options: [{ value: 'strasse', label: 'Straße' }, { value: 'schiene', label: 'Eisenbahn' }] },
    {
      type: 'choice', id: 'project', label: 'Was ist geplant?',
      options: [
        { value: 'neubau', label: 'Neubau', hint: 'auf neuer Trasse' },
        { value: 'erweiterung', label: 'Erweiterung', hint: 'um durchgehende Fahrstreifen oder Gleise' },
        { value: 'eingriff', label: 'Anderer erheblicher Umbau', hint: 'etwa Verlegung oder Abbiegespur' },
      ],
    },
    {
      type: 'choice', id: 'course', label: 'Verläuft der Verkehrsweg am Haus gerade und auf der Höhe des Grundstücks?',
      options: [{ value: 'plain', label: 'Ja, ungefähr' }, { value: 'other', label: 'Nein', hint: 'Bogen, Damm, Einschnitt oder Hang' }],
    },
    {
      type: 'signpost', id: 'toTheForm', label: 'Dann könnte diese Aufgabe zu leise rechnen', when: ({ course }) => course === 'other',
      help: 'Tragen Sie den Verkehrsweg im Formular mit Koordinaten und Gelände ein.', form: { regelwerk: '16-bimschv', label: 'Zum Formular der 16. BImSchV' },
    },
    { type: 'heading', id: 'theHouse', label: 'Das Haus' },
    { ...area, label: 'In welchem Gebiet liegt das Haus?', options: TRAFFIC_AREAS },
    protectedLike(['aussenbereich'], ['MD', 'GE', 'krankenhaus']),
    {
      type: 'choice', id: 'use', label: 'Wird das Haus auch nachts genutzt?', unknown: true, when: (answers) => ['schule', 'GE'].includes(answers.area),
      options: [{ value: 'always', label: 'Ja' }, { value: 'tag', label: 'Nein, nur tags' }],
    },
    {
      type: 'number', id: 'windowHeight', label: 'Wie hoch liegt die Decke des obersten Geschosses?', unit: 'm', min: 1, max: 60,
      slip: floorsAsMetres,
      help: 'Vom Boden bis zur Decke des obersten Wohn- oder Schlafraums; die Geschosse darunter werden mitgeprüft. Bei zwei Geschossen sind es meist 5,6 m.',
    },
    { ...address, label: 'Anschrift des Hauses' },
    ...roadQuestions,
    ...railwayQuestions,
    {
      type: 'number', id: 'year', label: 'Für welches Jahr gelten die Verkehrszahlen?', min: 1970, max: 2100, integer: true, unknown: true, when: isIntervention,
      help: 'Mit und ohne Umbau muss es dasselbe Prognosejahr sein; heutige Zählungen genügen nicht.',
    },
    ...surroundingsQuestions,
  ],
  example: {
    route: 'strasse', project: 'neubau', course: 'plain', area: 'WA', windowHeight: '3,0', address: 'Gartenweg 5',
    roadClass: 'kreisstrasse', gradient: '0', near: '20', far: '23,5', counts: 'hourly', dayCount: '460', nightCount: '80',
    shares: 'known', dayLorries: '3', dayTrailers: '5', nightLorries: '5', nightTrailers: '6', speed: '50', lorrySpeed: '50',
    surface: 'asphaltbeton', junction: 'none', opposite: 'open', screen: 'yes', screenHeight: '3', screenDistance: '15', screenReach: '80', screenLoss: null,
  },

  build(answers) {
    const site = surroundings(answers);
    const route = (isRoad(answers) ? road : railway)(answers, site);
    const protection = route.protection && site.protects ? ['abschirmung', ...route.protection.filter((kind) => kind !== 'keiner')] : route.protection;
    const place = {
      id: answers.address ?? 'Wohnhaus', gebiet: answers.area, schutz_wie: answers.protectedLike,
      nutzung: answers.use === 'tag' ? 'tag' : undefined, lage: [0, 0, answers.windowHeight],
    };
    return {
      fall: {
        regelwerk: '16-bimschv',
        anlass: 'genehmigung',
        ermittlung: 'prognose',
        vorhaben: {
          verkehrsweg: answers.route, art: answers.project, prognosejahr: answers.year, prognosejahr_vorher: answers.year,
          schallschutz: isIntervention(answers) ? protection : undefined,
        },
        immissionsorte: withFloorsBelow(place, STOREY),
        ...route.keys,
        hindernisse: site.obstacles,
      },
      notes: [
        `Geprüft wird nach der 16. BImSchV, berechnet nach dem heutigen Verfahren (${isRoad(answers) ? 'RLS-19' : 'Schall 03'}). Hat das Zulassungsverfahren schon vor Jahren begonnen, nennen Sie seinen Beginn im Formular.`,
        `Der Verkehrsweg ist lang, gerade und ebenerdig, und andere Häuser schirmen nichts ab.${route.drawn ? ' Die Koordinaten sind eine Skizze aus Ihren Maßen.' : ''}`,
        'Gärten, Terrassen und andere Seiten des Hauses sind nicht geprüft.',
        ...route.notes,
        isIntervention(answers) && 'Was Sie nicht als Änderung genannt haben, ist mit und ohne Umbau gleich.',
        ...site.notes,
      ],
    };
  },
};
