// Between single-ended and mixed-mode S-parameters (Bockelman and Eisenstadt, 1995).

import type { Spectrum } from '../../../solver-asm/host/numerics/fft.ts';
import { renormalised, type SParameters } from '../../../solver-asm/host/sampled.ts';
import type { Mode } from '../../formats/touchstone/touchstone.ts';

/** Ports count from zero. */
export type Pair = readonly [plus: number, minus: number];

/** A wave as a weighted sum of others. */
type Blend = readonly (readonly [index: number, weight: number])[];

/** The differential modes, then the common modes, then the ports that are in no pair. */
export function modesOf(pairs: readonly Pair[], ports: number): Mode[] {
  const alone = Array.from({ length: ports }, (_, port) => port).filter(
    (port) => !pairs.some((pair) => pair.includes(port)),
  );
  return [
    ...pairs.map((pair): Mode => ({ kind: 'D', ports: pair })),
    ...pairs.map((pair): Mode => ({ kind: 'C', ports: pair })),
    ...alone.map((port): Mode => ({ kind: 'S', ports: [port] })),
  ];
}

export function modeReference({ kind, ports }: Mode, reference: readonly number[]): number {
  return reference[ports[0]] * { D: 2, C: 0.5, S: 1 }[kind];
}

function blendOf({ kind, ports }: Mode): Blend {
  return ports.map((port, k) => [port, kind === 'S' ? 1 : kind === 'D' && k === 1 ? -Math.SQRT1_2 : Math.SQRT1_2]);
}

function blended({ entries, reference, frequency }: SParameters, out: Blend, into: Blend): Spectrum {
  const sum = { re: new Float64Array(frequency.length), im: new Float64Array(frequency.length) };
  for (const [i, a] of out) {
    for (const [j, b] of into) {
      const { re, im } = entries[i * reference.length + j];
      for (let k = 0; k < re.length; k++) {
        sum.re[k] += a * b * re[k];
        sum.im[k] += a * b * im[k];
      }
    }
  }
  return sum;
}

/** Modes are defined only where both ports of a pair have one reference: that of its true port. */
export function withPairedReferences(network: SParameters, modes: readonly Mode[]): SParameters {
  const leader = (port: number): number =>
    modes.find(({ kind, ports }) => kind === 'D' && ports[1] === port)?.ports[0] ?? port;
  return renormalised(
    network,
    network.reference.map((_, port) => network.reference[leader(port)]),
  );
}

/** One entry of the mixed-mode matrix, of a network that has paired references. */
export function modeEntry(network: SParameters, out: Mode, into: Mode): Spectrum {
  return blended(network, blendOf(out), blendOf(into));
}

/** The network whose ports are these modes. */
export function toMixedMode(network: SParameters, modes: readonly Mode[]): SParameters {
  const paired = withPairedReferences(network, modes);
  return {
    reference: modes.map((mode) => modeReference(mode, paired.reference)),
    frequency: network.frequency,
    entries: modes.flatMap((out) => modes.map((into) => modeEntry(paired, out, into))),
  };
}

/** The reverse. `reference` is that of the single-ended ports. */
export function toSingleEnded(mixed: SParameters, modes: readonly Mode[], reference: readonly number[]): SParameters {
  // The change of basis is orthogonal, so its inverse is its transpose.
  const blends = reference.map((_, port): Blend =>
    modes.flatMap((mode, m) =>
      blendOf(mode).flatMap(([each, weight]) => (each === port ? [[m, weight] as const] : [])),
    ),
  );
  const entries = blends.flatMap((out) => blends.map((into) => blended(mixed, out, into)));
  return { reference, frequency: mixed.frequency, entries };
}
