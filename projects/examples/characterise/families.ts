// What describes a starter component: its supply, limits, pins and buffers.

import type { Circuit } from './circuits.ts';
import type { Corners } from './corners.ts';

export interface Buffer {
  readonly name: string;
  readonly circuit: Circuit;
  /** Passed to the subcircuit. */
  readonly params?: Readonly<Record<string, number>>;
  /** The drive class, as a data sheet would name it. */
  readonly rating?: string;
  readonly termination?: Termination;
}

/** On whenever its buffer is not driving. Each leg is in ohms. */
export interface Termination {
  readonly name: string;
  readonly summary: string;
  readonly up: number;
  readonly down?: number;
}

export interface Resistor {
  readonly name: string;
  readonly ohms: Corners<number>;
}

export type Pin = {
  readonly signal: string;
  /** It stands for two pins, the true and then the inverting. */
  readonly pair?: true;
  readonly across?: Resistor;
} & ({ readonly buffer: Buffer } | { readonly selector: string; readonly buffers: readonly Buffer[] });

/** The distances from the threshold at which an input switches and stays switched, and its slowest edge. */
interface Sensitivity {
  readonly ac: number;
  readonly dc: number;
  readonly slew: number;
}

export interface Family {
  readonly component: string;
  readonly title: string;
  /** A file in netlists/. */
  readonly process: string;
  readonly supply: Corners<number>;
  readonly thresholds: (supply: number) => { vinl: number; vinh: number; vmeas: number };
  /** The threshold is a share of the supply. */
  readonly singleEnded?: Sensitivity & { readonly share: number };
  readonly differential?: Sensitivity & { readonly crossLow: number; readonly crossHigh: number };
  /** To a share of the supply, or across a pair. */
  readonly timingLoad:
    { readonly rref: number; readonly cref: number; readonly share: number } | { readonly rrefDiff: number };
  /** How far a pad may go beyond a rail: indefinitely and for no longer than `time`, or by peak and volt-seconds. */
  readonly overshoot:
    | { readonly static: number; readonly dynamic: number; readonly time: number }
    | { readonly amplitude: number; readonly area: number };
  /** The highest steady voltage on a pad that has no clamp to the supply. */
  readonly tolerates?: number;
  /** Whether the file has ISSO tables, composite currents and a split C_comp. */
  readonly powerAware: boolean;
  /** Its nets are terminated to half the supply. */
  readonly centreTapped?: true;
  readonly pins: readonly Pin[];
}

/** Of each VDD and VSS pin, which has two bond wires where a signal has one. */
export const SUPPLY_PIN = { r: 0.04, l: 1e-9, c: 0.8e-12 };

export function fileNameOf(family: Family): string {
  return `${family.component.toLowerCase()}.ibs`;
}

const choicesAt = (pin: Pin): readonly Buffer[] => ('selector' in pin ? pin.buffers : [pin.buffer]);

export function buffersOf(family: Family): Buffer[] {
  return [...new Set(family.pins.flatMap(choicesAt))];
}

export function inPair(family: Family, buffer: Buffer): boolean {
  return family.pins.some((pin) => pin.pair && choicesAt(pin).includes(buffer));
}

/** The signal pins in order, from pin 1. */
export function pinout({ pins }: Family): { number: number; signal: string; pin: Pin; inverting: boolean }[] {
  return pins
    .flatMap((pin) =>
      (pin.pair ? ['_P', '_N'] : ['']).map((suffix) => ({
        signal: pin.signal + suffix,
        pin,
        inverting: suffix === '_N',
      })),
    )
    .map((entry, index) => ({ ...entry, number: index + 1 }));
}

export function bufferNamed(family: Family, name: string): Buffer {
  const buffer = buffersOf(family).find((candidate) => candidate.name === name);
  if (!buffer) throw new Error(`${family.component} has no buffer named ${name}.`);
  return buffer;
}
