// Several waveforms in one blob: one after another, as little-endian 32-bit floats.

export function packSamples(waves: readonly Float32Array[]): Uint8Array {
  return Buffer.concat(waves.map((wave) => new Uint8Array(wave.buffer, wave.byteOffset, wave.byteLength)));
}

export function unpackSamples(bytes: Uint8Array, counts: readonly number[]): Float32Array[] {
  const all = new Float32Array(new Uint8Array(bytes).buffer);
  let end = 0;
  return counts.map((count) => all.subarray(end, (end += count)));
}
