// What a source says of itself: a `cpu` line, or a line by which a dialect is known.

import { forSearching } from './block';
import { CPUS, cpuNamed } from './cpus/index';
import { TARGETS } from './targets';

export interface Declaration {
  readonly cpu?: string;
  readonly dialect?: string;
  /** What the line is called. */
  readonly name: string;
  /** Something above it may keep it from being assembled. */
  readonly mayBeSkipped: boolean;
}

const CPU_LINE = /^(?:\w+:)?[ \t]*\.?cpu[ \t]+["']?(\w+)|^[ \t]*\.(8085|8008)\b/gim;
const SKIPS_LINES = /^[^;\r\n]*?\b(IF|IFN?DEF|MACRO|REPT|IRPC?|END|INCLUDE)\b/im;
const SIGNED_DIALECTS = [...new Set(TARGETS.map(({ dialect }) => dialect))];

export function declarationIn(source: string): Declaration | undefined {
  const text = forSearching(source);
  const written = new Set<string>();
  for (const line of text.matchAll(CPU_LINE)) written.add(line[1] ?? line[2]);
  const named = [...written].map(cpuNamed);
  // A source may switch within a family, so it needs the last of those that it names.
  const family = named.find((cpu) => cpu !== undefined)?.family;
  const cpu = CPUS.filter((each) => each.family === family && named.includes(each)).at(-1)?.name;

  for (const { name: dialect, recognition } of SIGNED_DIALECTS) {
    const found = recognition.signature?.pattern.exec(text);
    if (recognition.signature && found)
      return {
        cpu,
        dialect,
        name: recognition.signature.name,
        mayBeSkipped: SKIPS_LINES.test(text.slice(0, found.index)),
      };
  }
  if (cpu === undefined) return undefined;
  return { cpu, name: 'cpu line', mayBeSkipped: SKIPS_LINES.test(text.slice(0, text.search(CPU_LINE))) };
}
