// Made from assembly source at build time by scripts/firmware-plugin.ts.

declare module '*.asm?object' {
  /** The assembled program as an Intel HEX tape, with CR LF and an end record. */
  const tape: string;
  export default tape;
}

declare module '*.asm?source' {
  /** The source as one tape, with CR LF, and each INCLUDE line replaced by its file. */
  const tape: string;
  export default tape;
}

declare module 'virtual:firmware' {
  /** The programs that the machines' definitions name. Each `object` is a hex tape, and `source` a source tape. */
  export const PROGRAM_TAPES: readonly {
    readonly name: string;
    readonly description: string;
    readonly cpu: string;
    readonly tape?: string;
    readonly machines: readonly string[];
    readonly object: string;
    readonly source: string;
  }[];
  /** The hex tape of each machine's monitor, by the machine's name. */
  export const MONITOR_TAPES: Readonly<Partial<Record<string, string>>>;
}
