/** A union with one member for each name in the table, which has that name as its `type`. */
export type Messages<Table> = {
  [Type in keyof Table]: { readonly type: Type } & Readonly<Table[Type]>;
}[keyof Table];

/** For a message that has nothing but its type. */
export type NoFields = Record<never, never>;
