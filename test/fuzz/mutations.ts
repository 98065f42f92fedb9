// Damage for any bytes, and for any plain data. Some of it is a blow-up in size or in depth.

import fc from 'fast-check';

/** From the square root of the most, evenly by powers of two. A third are the most, where slowness shows. */
const anySize = (most: number) => fc.nat(150).map((step) => Math.ceil(most ** Math.min(1, 0.5 + step / 200)));

/** None in a third of the inputs, so that the oracles have whole ones to judge. */
const few = <Item>(item: fc.Arbitrary<Item>) =>
  fc
    .constantFrom(0, 0, 0, 1, 1, 1, 1, 2, 4)
    .chain((length) => fc.array(item, { minLength: length, maxLength: length }));

// Bytes

export type Mutation = (bytes: Buffer) => Buffer;

const ODD_TEXT = [
  ...'\0\t\n\r\f\x1a\x7f ,;:"\'\\()<>*-',
  '\r\n',
  '\u00a0',
  '\u2028',
  '\ufeff',
  'é',
  'ß',
  '😀',
  '\u0301\u0323',
];
const ODD_NUMBERS = [
  '0',
  '-1',
  '255',
  '256',
  '65535',
  '65536',
  '4294967296',
  '9'.repeat(30),
  '1'.repeat(400),
];

const filled = (unit: Buffer, size: number) =>
  unit.length === 0 ? unit : Buffer.alloc(Math.max(1, Math.floor(size / unit.length)) * unit.length, unit);

function spliced(bytes: Buffer, place: number, removed: number, insert: (at: number) => Buffer) {
  const at = place % (bytes.length + 1);
  return Buffer.concat([bytes.subarray(0, at), insert(at), bytes.subarray(at + removed)]);
}

function lineAround(bytes: Buffer, place: number) {
  const at = place % (bytes.length + 1);
  return [at === 0 ? 0 : bytes.lastIndexOf('\n', at - 1) + 1, bytes.indexOf('\n', at) + 1 || bytes.length];
}

/** `words` mean something to the parser, and `brackets` are the pairs that nest in its language. */
export function anyMutations(
  mostBytes: number,
  words: readonly string[],
  brackets: readonly (readonly [string, string])[] = [],
): fc.Arbitrary<Mutation[]> {
  const place = fc.nat();
  // With room for the rest of the input.
  const size = anySize(0.9 * mostBytes);
  const piece = fc.oneof(
    { weight: 3, arbitrary: fc.constantFrom(...words).map((word) => Buffer.from(word)) },
    { weight: 3, arbitrary: fc.constantFrom(...ODD_TEXT, ...ODD_NUMBERS).map((text) => Buffer.from(text)) },
    fc.uint8Array({ maxLength: 2 }).map((bytes) => Buffer.from(bytes)),
  );
  const mutation = (parts: fc.Arbitrary<unknown>[], change: (bytes: Buffer, ...values) => Buffer) =>
    fc.tuple(...parts).map((values) => (bytes: Buffer) => change(bytes, ...values));

  const replacePiece = mutation([place, fc.nat(3), piece], (bytes, at, removed, added) =>
    spliced(bytes, at, removed, () => added),
  );
  const cutShort = mutation([place], (bytes, at) => bytes.subarray(0, at % (bytes.length + 1)));
  const copyPiece = mutation([place, place, fc.nat(40)], (bytes, to, from, length) =>
    spliced(bytes, to, 0, () => bytes.subarray(from % (bytes.length + 1)).subarray(0, length)),
  );
  const dropLine = mutation([place], (bytes, at) => {
    const [start, end] = lineAround(bytes, at);
    return spliced(bytes, start, end - start, () => Buffer.alloc(0));
  });
  const repeatWord = mutation([place, piece, size], (bytes, at, unit, total) =>
    spliced(bytes, at, 0, () => filled(unit, total)),
  );
  const repeatPiece = mutation([place, fc.nat(12), size], (bytes, at, length, total) =>
    spliced(bytes, at, 0, (start) => filled(bytes.subarray(start, start + length + 1), total)),
  );
  const repeatLine = mutation([place, size], (bytes, at, total) => {
    const [start, end] = lineAround(bytes, at);
    return spliced(bytes, start, 0, () => filled(bytes.subarray(start, end), total));
  });
  const nest = mutation(
    [place, fc.constantFrom(['(', ')'], ...brackets), size],
    (bytes, at, [open, close], total) => {
      const depth = Math.ceil(total / (open.length + close.length));
      const word = /\w+/.exec(bytes.toString('latin1', at % (bytes.length + 1)).slice(0, 80));
      const wordStart = (at % (bytes.length + 1)) + (word?.index ?? 0);
      const [start, end] = open.endsWith('\n')
        ? lineAround(bytes, at)
        : [wordStart, wordStart + (word?.[0].length ?? 0)];
      return spliced(bytes, start, end - start, () =>
        Buffer.concat([
          Buffer.from(open.repeat(depth)),
          bytes.subarray(start, end),
          Buffer.from(close.repeat(depth)),
        ]),
      );
    },
  );

  const blowUp = fc.oneof(repeatWord, repeatPiece, repeatLine, nest);
  return few(
    fc.oneof({ weight: 5, arbitrary: replacePiece }, cutShort, copyPiece, dropLine, {
      weight: 3,
      arbitrary: blowUp,
    }),
  );
}

export function mutated(original: string | Uint8Array, mutations: readonly Mutation[], mostBytes: number) {
  return mutations.reduce((bytes, mutate) => mutate(bytes), Buffer.from(original)).subarray(0, mostBytes);
}

// Plain data

const ODD_VALUES = [
  ...[0, 1, -1, 0.5, 9, 16, 255, 256, 4_096, 65_535, 65_536, 2 ** 31, 2 ** 52, 1e300, NaN],
  ...[
    '',
    'x',
    '\0',
    '\n',
    '😀',
    '__proto__',
    'constructor',
    'toString',
    true,
    false,
    null,
    undefined,
    [],
    {},
  ],
];
/** Structured cloning and JSON.stringify give up not far beyond. */
const DEEPEST = 1_500;

function blownUp(value, size: number) {
  if (typeof value === 'string') return (value || ' ').repeat(Math.ceil(size / (value.length || 1)));
  if (value instanceof Uint8Array) return new Uint8Array(filled(Buffer.from(value), size));
  if (Array.isArray(value)) return Array(Math.ceil(size / JSON.stringify([value[0]]).length)).fill(value[0]);
  for (let depth = 0; depth < Math.min(size, DEEPEST); depth++) value = depth % 2 ? [value] : { type: value };
  return value;
}

/** Each place that holds a value: every field, and the first two items of every list. */
function placesIn(holder, places = [], depth = 0) {
  if (typeof holder !== 'object' || holder === null || holder instanceof Uint8Array || depth > 20)
    return places;
  for (const name of Array.isArray(holder) ? [0, 1].slice(0, holder.length) : Object.keys(holder)) {
    places.push([holder, name]);
    placesIn(holder[name], places, depth + 1);
  }
  return places;
}

/** Gives what makes a changed copy. */
export function anyChanges(mostBytes: number): fc.Arbitrary<<Data>(data: Data) => Data> {
  const replacement = fc.oneof(
    { weight: 4, arbitrary: fc.constantFrom(...ODD_VALUES).map((odd) => () => structuredClone(odd)) },
    fc.constantFrom(-1, 1, 256).map((step) => (value) => (typeof value === 'number' ? value + step : !value)),
    anySize(mostBytes / 2).map((size) => (value) => blownUp(value, size)),
  );
  return few(fc.tuple(fc.nat(), replacement)).map((changes) => (data) => {
    const copy = structuredClone(data);
    const places = placesIn(copy);
    // A blow-up of a blow-up would be beyond any limit, so each place is changed once, from its own value.
    const values = changes.map(([place, replace]) => {
      const [holder, name] = places[place % places.length];
      return { holder, name, value: replace(structuredClone(holder[name])) };
    });
    for (const { holder, name, value } of values) holder[name] = value;
    return copy;
  });
}
