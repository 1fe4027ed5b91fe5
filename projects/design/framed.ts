// JSON and arrays of numbers in one binary message: the JSON's length, the JSON, then each array, all on 8-byte bounds.

const aligned = (bytes: number): number => 8 * Math.ceil(bytes / 8);

export function frame(header: unknown, arrays: readonly (Float32Array | Float64Array)[]): Uint8Array<ArrayBuffer> {
  const text = new TextEncoder().encode(JSON.stringify({ header, sizes: arrays.map(({ byteLength }) => byteLength) }));
  const pieces = [
    new Uint8Array(Float64Array.of(text.length).buffer),
    text,
    ...arrays.map(({ buffer, byteOffset, byteLength }) => new Uint8Array(buffer, byteOffset, byteLength)),
  ];
  const message = new Uint8Array(pieces.reduce((sum, { length }) => sum + aligned(length), 0));
  pieces.reduce((at, piece) => (message.set(piece, at), at + aligned(piece.length)), 0);
  return message;
}

/** The arrays are views of the message. */
export function unframe<A>(
  message: ArrayBuffer,
  kind: { new (buffer: ArrayBuffer, at: number, length: number): A; BYTES_PER_ELEMENT: number },
): { header: unknown; arrays: A[] } {
  const [length] = new Float64Array(message, 0, 1);
  const { header, sizes } = JSON.parse(new TextDecoder().decode(new Uint8Array(message, 8, length))) as {
    header: unknown;
    sizes: number[];
  };
  let at = 8 + aligned(length);
  const arrays = sizes.map(
    (size) => new kind(message, (at += aligned(size)) - aligned(size), size / kind.BYTES_PER_ELEMENT),
  );
  return { header, arrays };
}
