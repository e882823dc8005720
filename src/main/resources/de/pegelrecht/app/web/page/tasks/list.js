// The guided tasks, in the order of their cards. Each is the default export of the module of that name.
/** @import { Task } from './frame/types.js' */

const MODULES = [
  // One device, or levels that are known.
  'heat-pump',
  'complaint',
  'expert-report',
  // Premises.
  'shop',
  'restaurant',
  'sports-ground',
  // Building, traffic and planning.
  'building-site',
  'traffic',
  'zoning-plan',
];

/** @returns {Promise<Task[]>} */
export const loadTasks = () => Promise.all(MODULES.map(async (name) => (await import(`./${name}.js`)).default));
