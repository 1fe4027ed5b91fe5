// Says what was done to a network's data to run it in time, and the error that this leaves.

import type { Finding } from '../../../projects/design/problem.ts';
import { formatQuantity } from '../../../projects/design/units.ts';
import { dcResponse } from '../../../solver-asm/host/circuit.ts';
import type { SParameters } from '../../../solver-asm/host/sampled.ts';
import type { FittedNetwork } from './fit.ts';
import { evenSpacing } from './resample.ts';

/** Errors of S, or excess gain: below the first they are rounding, and above the second they can show in a waveform. */
const [SLIGHT, SERIOUS] = [1e-4, 0.01];

const percent = (share: number): string => `${Number((100 * share).toPrecision(2))}%`.replace(/^.*e-.*$/, '0%');
const hertz = (value: number): string => formatQuantity(value, 'Hz');

export function disclose(given: SParameters, fitted: FittedNetwork): Finding[] {
  const { fit, data, gain, active, causalMiss, miss } = fitted;
  const { frequency } = data;
  const findings: Finding[] = [];
  const say = (serious: boolean, code: string, message: string): void => {
    findings.push({ severity: serious ? 'warning' : 'note', code, message });
  };

  const taps = fit.impulses[0].length;
  const order = fit.poles.reduce((sum, { im }) => sum + (im === 0 ? 1 : 2), 0);
  const forms = [
    taps > 1 && `an impulse response of ${formatQuantity(taps * fit.spacing, 's')}`,
    order > 0 && `${order} poles`,
  ];
  say(
    miss.rms > 2 * SERIOUS || (miss.first > 2 * SERIOUS && gain.value < 1 + SERIOUS),
    'network-fit',
    `Simulated as ${forms.filter(Boolean).join(' and ') || 'a constant'}, which differs from the file by ${percent(miss.rms)} rms of the ` +
      `incident wave, ${percent(miss.worst)} at worst, and ${percent(miss.first)} at ${frequency[0] === 0 ? 'DC' : hertz(frequency[0])}.`,
  );

  const peak = `The data has a gain of ${Number(gain.value.toPrecision(5))} at ${hertz(gain.hertz)}`;
  if (active) {
    say(true, 'non-passive', `${peak}. It is simulated as the active network that it describes, and may oscillate.`);
  } else if (gain.value > 1 + SLIGHT) {
    const cost = `which took the error from ${percent(causalMiss.rms)} to ${percent(miss.rms)} rms`;
    say(gain.value > 1 + SERIOUS, 'non-passive', `${peak}. It was made passive, ${cost}.`);
  }
  if (causalMiss.rms > (taps > 1 ? SERIOUS / 2 : 2 * SERIOUS)) {
    const cause = 'The data answers before it is asked, or is too sparse for the length of its response';
    say(
      causalMiss.rms > 2 * SERIOUS,
      'non-causal',
      `${cause}. Making it causal changed it by ${percent(causalMiss.rms)} rms.`,
    );
  }
  if (data !== given)
    say(
      false,
      'renormalised',
      'The data was renormalised to 50 Ω, against which it settles sooner. That adds no error.',
    );
  if (
    taps > 1 &&
    frequency.some(
      (value, k) => k > 1 && Math.abs(value - frequency[k - 1] - frequency[1] + frequency[0]) > 1e-3 * frequency[1],
    )
  ) {
    say(false, 'resampled', `Its uneven frequencies were interpolated onto steps of ${hertz(evenSpacing(data))}.`);
  }
  if (frequency[0] > 0) findings.push(extrapolation(fitted));
  return findings;
}

function extrapolation({ fit, data: { frequency }, insulated, delay }: FittedNetwork): Finding {
  const [first, last] = [frequency[0], frequency[frequency.length - 1]];
  const dc = dcResponse(fit);
  const n = fit.reference.length;
  const strongest = dc.reduce(
    (best, value, e) => (e % (n + 1) && e > best && Math.abs(value) > Math.abs(dc[best]) * Number(best > 0) ? e : best),
    0,
  );
  const entry = `S${Math.floor(strongest / n) + 1}${n > 9 ? ',' : ''}${(strongest % n) + 1}`;
  const wide = first * delay > 0.5 || first > last / 20;
  const message =
    `The file starts at ${hertz(first)}. DC is extrapolated${insulated ? ', with no leak to ground' : ''}: ` +
    `${entry} = ${dc[strongest].toFixed(3)}.${wide ? ' The gap is wide, so levels and slow settling are in doubt.' : ''}`;
  return { severity: wide ? 'warning' : 'note', code: 'dc-extrapolated', message };
}
