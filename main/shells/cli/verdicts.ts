// Verdicts and measurements as text.

import { formatQuantity } from '../../../projects/design/units.ts';
import {
  CHECKS,
  describeSource,
  formatLimit,
  formatMargin,
  formatMeasured,
  formatSpread,
  verdictWord,
  worstOf,
  type ReceiverResult,
  type Verdict,
} from '../../../projects/design/verdict.ts';
import type { Summary } from '../../analysis/result.ts';
import { table } from './print.ts';

const seconds = (time: number): string => formatQuantity(time, 's');

function outcome({ pass, reason }: Verdict, receivers: readonly ReceiverResult[]): string {
  const worst = worstOf(receivers);
  if (pass === null || !worst) return `${verdictWord(pass)}. ${reason}`;
  const [check] = worst.checks;
  return `${verdictWord(pass)}. The worst margin is ${formatMargin(check)}: ${CHECKS[check.kind].title.toLowerCase()} at ${worst.id}.`;
}

export function headline(summary: Summary): string {
  const turn = summary.turns && worstOf(summary.turns);
  if (!turn) return outcome(summary, summary.receivers);
  return outcome(turn, turn.receivers) + (turn.pass === null ? '' : ` That is with ${turn.driver} driving.`);
}

export function describeVerdicts(summary: Summary): string[] {
  const { receivers, turns = [], turn } = summary;
  const timed = receivers.filter(({ edges }) => edges > 0);
  return [
    ...table(
      ['Receiver', 'Flight, rising', 'Flight, falling', 'Settling', 'Eye height', 'Eye width', 'Jitter'],
      timed.map(({ id, flightRise, flightFall, settling, eyeHeight, eyeWidth, eye }) => [
        id,
        formatSpread(flightRise, seconds),
        formatSpread(flightFall, seconds),
        settling === undefined ? '–' : seconds(settling),
        ...(eye
          ? [formatQuantity(eyeHeight ?? 0, 'V'), seconds(eyeWidth ?? 0), seconds(eye.jitter.peakToPeak)]
          : ['–', '–', '–']),
      ]),
    ),
    ...receivers.flatMap(describeReceiver),
    ...table(
      ['Driver', 'Verdict'],
      turns.map((each) => [each.driver + (each.driver === turn ? ' (shown)' : ''), outcome(each, each.receivers)]),
    ),
    '',
    headline(summary),
  ];
}

function describeReceiver({ id, pass, reason, checks, unchecked, noise, timing }: ReceiverResult): string[] {
  const rows = checks.map((check) => [
    check.margin < 0 ? `FAIL${check.count > 1 ? ` ×${check.count}` : ''}` : 'ok',
    CHECKS[check.kind].title,
    formatMeasured(check.kind, check.value),
    formatLimit(check),
    formatMargin(check),
    formatQuantity(check.time, 's', 4),
    describeSource(check.source),
  ]);
  const budgets = (['setup', 'hold'] as const).flatMap((kind) =>
    table(
      [`${CHECKS[kind].title} against ${timing?.clock}`, 'Adds', 'From'],
      timing?.[kind]?.terms.map(({ name, value, source }) => [name, seconds(value), describeSource(source)]) ?? [],
    ),
  );
  const details = [
    ...table(['', 'Check', 'Measured', 'Limit', 'Margin', 'At', 'Limit from'], rows).slice(1),
    ...(noise === undefined ? [] : [`It is quiet, with ${formatQuantity(noise, 'V')} of noise.`]),
    ...unchecked.map((what) => `Not checked: ${what}`),
    ...budgets,
  ];
  return [
    '',
    `${id}: ${verdictWord(pass)}.${reason ? ` ${reason}` : ''}`,
    ...details.map((line) => line && `  ${line}`),
  ];
}
