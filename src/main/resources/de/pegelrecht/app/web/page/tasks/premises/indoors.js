// Noise from inside a building. The catalogue knows no level in a room, so it comes from data sheets or a measurement.
/** @import { Answers, Question } from '../frame/types.js' */
/** @import { Part } from './parts.js' */
import { hasScreen } from '../shared/screen.js';
import { impulses, tones } from '../shared/source.js';
import { peakOf, peakQuestions, power } from './devices.js';
import { minutes, operation } from './hours.js';
import { numbered, onlyIf } from './parts.js';
import { spotKeys, spotQuestions } from './site.js';

const BUILDING = { id: 'building', name: 'das Gebäude', isNeverScreened: true, heightHelp: 'Etwa die Mitte der Tore und Fenster.' };

/** @type {Question} */
const name = { type: 'text', id: 'name', label: 'Bezeichnung', optional: true };

/** @type {Question} */
const machines = {
  type: 'list', id: 'machines', label: 'Welche lauten Maschinen oder Lautsprecher laufen drinnen?', entry: 'Maschine',
  help: 'Handarbeit wie Hämmern steht in keinem Datenblatt; legen Sie dafür einen Eintrag mit „weiß ich nicht“ an.',
  questions: [
    name,
    power,
    {
      ...minutes('Wie lange läuft sie am Tag?', 'Ohne Angabe in der ganzen Betriebszeit.'),
      check: (value, _, all) => minutes('', '').check?.(value, all, all),
    },
    ...peakQuestions('machine', 'Wird sie kurz deutlich lauter?'),
  ],
};

/** @type {Question[]} */
const throughTheShell = [
  {
    type: 'number', id: 'roomLevel', label: 'Wie laut ist es im Raum, über die Betriebszeit gemittelt?', unit: 'dB(A)', min: 30, max: 130,
    help: 'Etwa aus einer Messung zum Arbeitsschutz; gemeint ist der Pegel vor Wänden und Toren.',
  },
  {
    type: 'list', id: 'shell', label: 'Wodurch dringt der Schall nach außen?', entry: 'Bauteil',
    help: 'Nennen Sie alle Tore, Fenster, leichten Wände und das Dach; was hier fehlt, wird nicht gerechnet.',
    questions: [
      name,
      { type: 'number', id: 'size', label: 'Wie groß ist das Bauteil?', unit: 'm²', min: 0.1, max: 100000, narrow: true },
      {
        type: 'number', id: 'insulation', label: 'Welches Schalldämm-Maß hat es eingebaut?', unit: 'dB', max: 90, narrow: true, unknown: true,
        help: 'R′w aus dem Datenblatt; 0, wenn es offen steht.',
      },
    ],
  },
  {
    type: 'choice', id: 'rumble', label: 'Bestimmen tiefe Töne das Geräusch im Raum?', unknown: true, help: 'Etwa Bässe oder große Verdichter.',
    options: [{ value: 'nein', label: 'Nein' }, { value: 'ja', label: 'Ja' }],
  },
  ...peakQuestions('room', 'Dringen kurze, deutlich lautere Geräusche nach außen?'),
];

/** @param {Answers} answers */
function sources(answers) {
  const common = { ...spotKeys(BUILDING, answers, answers), kt: answers.roomTones, ki: answers.roomImpulses };
  const betrieb = [operation(answers)];
  if (answers.indoors === 'machines') {
    return answers.machines.map((/** @type {Answers} */ own, /** @type {number} */ i) => ({
      id: own.name ?? numbered('Maschine', i, answers.machines), lwa: own.power, lwa_max: peakOf('machine', own), ...common,
      betrieb: [operation({ ...answers, minutes: own.minutes })],
    }));
  } else if (answers.indoors === 'level') {
    return answers.shell.map((/** @type {Answers} */ own, /** @type {number} */ i) => ({
      id: own.name ?? numbered('Bauteil', i, answers.shell),
      bauteil: { innenpegel: answers.roomLevel, flaeche: own.size, schalldaemmmass: own.insulation ?? 0 },
      lwa_max: peakOf('room', answers), tieffrequent: answers.rumble, ...common, betrieb,
    }));
  }
  return [{ id: 'Geräusche aus dem Gebäude', betrieb }];
}

/** @type {(label: string, hint: string) => Part} */
export const indoors = (label, hint) => ({
  option: { value: 'indoors', label, hint },
  questions: [
    {
      type: 'choice', id: 'indoors', label: 'Was wissen Sie über den Lärm im Gebäude?', unknown: true,
      help: 'Ohne eine dieser Angaben bleibt die Prüfung offen.',
      options: [
        { value: 'machines', label: 'Die Datenblätter', hint: 'gerechnet, als stünde alles in der offenen Tür' },
        { value: 'level', label: 'Den Pegel im Raum', hint: 'gerechnet durch Wände, Tore und Fenster' },
      ],
    },
    ...onlyIf((answers) => answers.indoors === 'machines', [machines]),
    ...onlyIf((answers) => answers.indoors === 'level', throughTheShell),
    ...onlyIf((answers) => answers.indoors, [
      ...spotQuestions(BUILDING).map((question) => ({
        ...question,
        ...question.id === 'buildingDistance' && { help: 'Messen Sie im Lageplan von seiner nächsten Wand oder Ecke.' },
        ...question.id === 'buildingPlacement' && {
          label: 'Wo liegen Tore und Fenster?', help: undefined, unknown: false,
          options: [{ value: 'wand', label: 'In einer geraden Wand' }, { value: 'ecke', label: 'In einem Winkel, oder ich weiß es nicht', hint: 'auch unter einem Vordach' }],
        },
      })),
      { ...tones, id: 'roomTones', label: 'Sind aus dem Gebäude Töne oder Musik herauszuhören?' },
      { ...impulses, id: 'roomImpulses', label: 'Sind aus dem Gebäude Schläge zu hören?' },
    ]),
  ],
  sources,
  notes: (answers) => [
    answers.indoors === 'machines' && 'Die Maschinen zählen, als stünden sie in der offenen Tür. Für ein geschlossenes Gebäude ist das viel zu laut; dann braucht es den Pegel im Raum.',
    answers.indoors === 'level' && 'Aus dem Gebäude zählen nur die genannten Bauteile, alle im Abstand seiner nächsten Wand; eines mit unbekannter Dämmung gilt als offen.',
    answers.indoors && hasScreen(answers) && 'Das Gebäude ist ohne die Abschirmung der Wand gerechnet, weil Dach und ferne Tore über sie hinweg strahlen können.',
  ],
});
