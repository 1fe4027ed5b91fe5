// `npm run bench [-- CHANNEL.s4p]`, after a build, on an otherwise idle machine.

import { benchField } from './field.ts';
import { benchInterconnect } from './interconnect.ts';

const [channel] = process.argv.slice(2);
if (!channel) console.log('No 4-port file was named, so the Touchstone row is left out.');
console.table(benchInterconnect(channel));
console.table(benchField());
