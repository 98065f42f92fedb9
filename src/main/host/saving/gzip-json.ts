// Writes a value as gzipped JSON, with little work on the thread that runs the machine.
// A gzip file may be any number of members end to end (RFC 1952, section 2.2). So each stretch of a long tape or
// roll is a member of its own, which Node's pool compresses once and later saves use again. That is sound because
// nothing in a saved state is ever changed in place.

import { promisify } from 'node:util';
import { gzip } from 'node:zlib';

/** A multiple of three, so that the stretches' base64 joins up. */
const STRETCH_BYTES = 3 << 16;
const STRETCH_ITEMS = 500;

export interface Compressed {
  readonly members: readonly Uint8Array[];
  /** The size of the JSON. */
  readonly textBytes: number;
}

interface Member {
  readonly textBytes: number;
  readonly compressed: Promise<Uint8Array>;
}

/** By buffer and offset: a punch hands out a longer view of the same buffer each time. */
const byteStretches = new WeakMap<ArrayBufferLike, Map<number, Member>>();
/** By first item. */
const itemStretches = new WeakMap<object, { readonly items: readonly unknown[]; readonly member: Member }>();

/** A Uint8Array is written as `{ "base64": … }`. */
export async function gzipJson(value: unknown): Promise<Compressed> {
  const members: Member[] = [];
  let text = '';
  write(value, (piece) => {
    if (typeof piece === 'string') text += piece;
    else {
      if (text !== '') members.push(memberOf(text));
      members.push(piece);
      text = '';
    }
  });
  members.push(memberOf(`${text}\n`));
  return {
    members: await Promise.all(members.map(({ compressed }) => compressed)),
    textBytes: members.reduce((sum, { textBytes }) => sum + textBytes, 0),
  };
}

type Emit = (piece: string | Member) => void;

function write(value: unknown, emit: Emit): void {
  if (value instanceof Uint8Array) writeBytes(value, emit);
  else if (Array.isArray(value)) writeList(value, emit);
  else if (typeof value === 'object' && value !== null) writeFields(value, emit);
  else emit(JSON.stringify(value));
}

function writeFields(object: object, emit: Emit): void {
  const fields = Object.entries(object).filter(([, value]) => value !== undefined);
  emit('{');
  for (const [index, [name, value]] of fields.entries()) {
    emit(`${index > 0 ? ',' : ''}${JSON.stringify(name)}:`);
    write(value, emit);
  }
  emit('}');
}

function writeBytes({ buffer, byteOffset, length }: Uint8Array, emit: Emit): void {
  const base64 = (offset: number, count: number): string =>
    Buffer.from(buffer, offset, count).toString('base64');
  const end = byteOffset + length;
  let offset = byteOffset;
  emit('{"base64":"');
  for (; offset + STRETCH_BYTES <= end; offset += STRETCH_BYTES) {
    const known = byteStretches.get(buffer) ?? new Map<number, Member>();
    const member = known.get(offset) ?? memberOf(base64(offset, STRETCH_BYTES));
    byteStretches.set(buffer, known.set(offset, member));
    emit(member);
  }
  emit(`${base64(offset, end - offset)}"}`);
}

function writeList(list: readonly unknown[], emit: Emit): void {
  emit('[');
  for (let index = 0; index < list.length;) {
    if (index > 0) emit(',');
    const items = index % STRETCH_ITEMS === 0 ? list.slice(index, index + STRETCH_ITEMS) : [];
    const member = items.length === STRETCH_ITEMS ? linesMember(items) : undefined;
    if (member) emit(member);
    else write(list[index], emit);
    index += member ? STRETCH_ITEMS : 1;
  }
  emit(']');
}

/** Undefined unless each item is a list of strings, as a line of paper is. */
function linesMember(items: readonly unknown[]): Member | undefined {
  const first = items[0] as object;
  const known = itemStretches.get(first);
  if (known?.items.every((item, index) => item === items[index])) return known.member;
  if (!items.every((item) => Array.isArray(item) && item.every((part) => typeof part === 'string')))
    return undefined;
  const member = memberOf(JSON.stringify(items).slice(1, -1));
  itemStretches.set(first, { items, member });
  return member;
}

function memberOf(text: string): Member {
  const bytes = Buffer.from(text);
  // With room for all the output it takes one trip to the pool. The copy lets that room go.
  const compressed = promisify(gzip)(bytes, { level: 1, chunkSize: bytes.length + 1_024 });
  return { textBytes: bytes.length, compressed: compressed.then((member) => new Uint8Array(member)) };
}
