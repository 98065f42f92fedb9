// Writes a value as gzipped JSON, with little work on the thread that runs the machine.
// A gzip file may be any number of members end to end (RFC 1952, section 2.2). So each stretch of a long tape or
// roll is a member of its own, which Node's pool compresses once and later saves use again. That is sound because
// nothing in a saved state is ever changed in place.

import { promisify } from 'node:util';
import { gzip } from 'node:zlib';

/** A multiple of three, so that the stretches' base64 joins up. */
const STRETCH_BYTES = 3 << 16;
const STRETCH_ITEMS = 500;
/** More would leave a small computer no core for the machine. */
const MEMBERS_AT_ONCE = 2;

export interface Compressed {
  readonly members: readonly Uint8Array[];
  /** The size of the JSON. */
  readonly textBytes: number;
}

/** It does its work when it is first called, and never again. */
type Member = () => Promise<{ readonly textBytes: number; readonly compressed: Uint8Array }>;

/** By buffer and offset: a punch hands out a longer view of the same buffer each time. */
const byteStretches = new WeakMap<ArrayBufferLike, Map<number, Member>>();
/** By first item. */
const itemStretches = new WeakMap<object, { readonly items: readonly unknown[]; readonly member: Member }>();

/** A Uint8Array is written as `{ "base64": … }`. */
export async function gzipJson(value: unknown): Promise<Compressed> {
  const members = membersOf(value);
  const waiting = members.values();
  const work = async (): Promise<void> => {
    for (const member of waiting) await member();
  };
  await Promise.all(Array.from({ length: MEMBERS_AT_ONCE }, work));
  const done = await Promise.all(members.map((member) => member()));
  return {
    members: done.map(({ compressed }) => compressed),
    textBytes: done.reduce((sum, { textBytes }) => sum + textBytes, 0),
  };
}

function membersOf(value: unknown): Member[] {
  const members: Member[] = [];
  let words: string[] = [];
  const endText = (): void => {
    const text = words.join('');
    if (text !== '') members.push(memberOf(() => text));
    words = [];
  };
  write(value, (piece) => {
    if (typeof piece === 'string') return void words.push(piece);
    endText();
    members.push(piece);
  });
  endText();
  return members;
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
    const member = known.get(offset) ?? memberOf(base64.bind(null, offset, STRETCH_BYTES));
    byteStretches.set(buffer, known.set(offset, member));
    emit(member);
  }
  emit(`${base64(offset, end - offset)}"}`);
}

function writeList(list: readonly unknown[], emit: Emit): void {
  let index = 0;
  emit('[');
  for (; index + STRETCH_ITEMS < list.length; index += STRETCH_ITEMS) {
    const member = linesMember(list.slice(index, index + STRETCH_ITEMS));
    if (member === undefined) break;
    emit(member);
  }
  for (; index < list.length; index++) {
    write(list[index], emit);
    if (index < list.length - 1) emit(',');
  }
  emit(']');
}

/** With the comma that follows. Undefined unless each item is a list of strings, as a line of paper is. */
function linesMember(items: readonly unknown[]): Member | undefined {
  const first = items[0] as object;
  const known = itemStretches.get(first);
  if (known?.items.every((item, index) => item === items[index])) return known.member;
  if (!items.every((item) => Array.isArray(item) && item.every((part) => typeof part === 'string')))
    return undefined;
  const member = memberOf(() => `${JSON.stringify(items).slice(1, -1)},`);
  itemStretches.set(first, { items, member });
  return member;
}

function memberOf(text: () => string): Member {
  let result: ReturnType<Member> | undefined;
  return () => (result ??= compress(Buffer.from(text())));
}

async function compress(text: Buffer): ReturnType<Member> {
  // With room for all the output it takes one trip to the pool. The copy lets that room go.
  const compressed = await promisify(gzip)(text, { level: 1, chunkSize: text.length + 1_024 });
  return { textBytes: text.length, compressed: new Uint8Array(compressed) };
}
