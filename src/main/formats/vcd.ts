// Value change dump, the four-state format of IEEE 1364, which waveform viewers read.

export interface VcdSignal {
  readonly name: string;
  readonly bits: number;
  /** In the order of time, the first at the dump's start. A negative value is unknown. */
  readonly changes: Iterable<readonly [time: number, value: number]>;
}

export interface Dump {
  readonly module: string;
  /** The unit of all times: 1, 10 or 100 of s, ms, us, ns, ps or fs. */
  readonly timescale: string;
  readonly from: number;
  readonly to: number;
  readonly signals: readonly VcdSignal[];
}

/** Identifier codes are made of the printable characters, ! to ~. */
const [FIRST_CODE, CODES] = [33, 94];

function codeOf(index: number): string {
  const last = String.fromCharCode(FIRST_CODE + (index % CODES));
  return index < CODES ? last : codeOf(Math.floor(index / CODES) - 1) + last;
}

function identifier(name: string): string {
  return name.replace(/\W+/g, '_').replace(/^(?=\d)/, '_');
}

function valueChange(value: number, bits: number, code: string): string {
  const digits = value < 0 ? 'x'.repeat(bits) : value.toString(2).padStart(bits, '0');
  return bits === 1 ? digits + code : `b${digits} ${code}`;
}

export function writeVcd({ module, timescale, from, to, signals }: Dump): Uint8Array {
  const lines = [
    '$version Intellec 8 $end',
    `$timescale ${timescale} $end`,
    `$scope module ${identifier(module)} $end`,
  ];
  const first: string[] = [];
  const later: { time: number; text: string }[] = [];
  for (const [index, { name, bits, changes }] of signals.entries()) {
    const code = codeOf(index);
    lines.push(`$var wire ${bits} ${code} ${identifier(name)}${bits > 1 ? ` [${bits - 1}:0]` : ''} $end`);
    for (const [time, value] of changes) {
      const text = valueChange(value, bits, code);
      if (time === from) first.push(text);
      else later.push({ time, text });
    }
  }
  lines.push('$upscope $end', '$enddefinitions $end', `#${from}`, '$dumpvars', ...first, '$end');
  let now = from;
  for (const { time, text } of later.sort((a, b) => a.time - b.time)) {
    if (time > now) lines.push(`#${(now = time)}`);
    lines.push(text);
  }
  if (to > now) lines.push(`#${to}`);
  return new TextEncoder().encode(`${lines.join('\n')}\n`);
}
