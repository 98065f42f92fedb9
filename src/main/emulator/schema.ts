// How a part declares its saved state: once, as a schema, from which the type is inferred.
// A declaration is a function of the tools that it needs, so the command line, which reads no saved state, never
// loads Zod or builds a schema. That would add a sixth to its start.

import type { z } from 'zod';

export interface SchemaTools {
  readonly z: typeof z;
  /** Another part's state. */
  readonly part: <Schema, Size extends number[]>(declared: Declared<Schema, Size>, ...size: Size) => Schema;
  readonly flag: z.ZodBoolean;
  readonly bit: z.ZodNumber;
  readonly nibble: z.ZodNumber;
  readonly byte: z.ZodNumber;
  readonly word: z.ZodNumber;
  readonly count: z.ZodNumber;
  /** A running total, or a time. It leaves room to go on counting. */
  readonly total: z.ZodNumber;
  /** A name that the user gave, with whatever the bench has added to it. */
  readonly label: z.ZodString;
  /** Of any length, unless one is given. */
  readonly bytes: (length?: number) => z.ZodType<Uint8Array>;
  readonly nibbles: (length: number) => z.ZodType<Uint8Array>;
}

/** `Size` is for a part that comes in several sizes. */
export type Declared<Schema, Size extends number[] = []> = (tools: SchemaTools, ...size: Size) => Schema;

export function schema<Schema, Size extends number[] = []>(
  make: Declared<Schema, Size>,
): Declared<Schema, Size> {
  return make;
}

export type StateOf<Declaration extends Declared<z.ZodType, never>> = z.infer<ReturnType<Declaration>>;

/** A schema for every field of a type that the protocol declares, so that a new field does not compile until it has one. */
export type Fields<Type> = {
  readonly [Field in keyof Type as Exclude<Field, 'type'>]-?: z.ZodType<Type[Field]>;
};

/** The fields of each of a union's messages, by its `type`. */
export type FieldsByType<Message extends { readonly type: string }> = {
  readonly [Each in Message as Each['type']]: Fields<Each>;
};
