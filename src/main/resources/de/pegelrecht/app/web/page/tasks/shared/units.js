// Doubts about numbers that may be meant in another unit, where that would make the result too quiet.
/** @import { Question } from '../frame/types.js' */
import { german } from '../frame/answers.js';

/** Whole numbers up to this one are more often a count of floors than a height. */
const FEW_FLOORS = 4;

/** @type {(value: number, room: number) => string | false} `room` is the most minutes that could be meant. */
export const hoursAsMinutes = (value, room) => value > 0 && value <= Math.ceil(room / 60)
  && `Gefragt sind Minuten, nicht Stunden: ${german(value)} h wären ${german(value * 60)} Minuten.`;

/** @type {Question['slip']} */
export const minutesAsDecimals = (_, text) => /[.,](15|30|45)$/.test(text)
  && 'Nach dem Komma stehen keine Minuten: Eine halbe Stunde ist 0,5, eine Dreiviertelstunde 0,75.';

/** @type {Question['slip']} */
export const floorsAsMetres = (value, text) => /^\d+$/.test(text) && value <= FEW_FLOORS
  && 'Gefragt sind Meter über dem Boden, nicht die Zahl der Geschosse.';

/** @type {Question['slip']} */
export const fractionAsPercent = (value) => value > 0 && value < 0.5
  && `Gefragt sind Prozent: Ein Anteil von ${german(value)} wären ${german(value * 100)} %.`;
