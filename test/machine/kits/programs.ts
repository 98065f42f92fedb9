// Small 4004 programs for the kits' tests.

import { assemble } from '../../../src/main/assembler/assemble';
import type { Image } from '../../../src/main/formats/image';

export function assembled4004(text: string, cpu = '4040'): Image {
  const { image, errors } = assemble({ name: 'test.asm', text }, { cpu });
  if (errors.length > 0) throw new Error(errors.map(({ line, message }) => `${line}: ${message}`).join('\n'));
  return image;
}

/** One instruction after another, with | between. A word that ends in a colon is a label. */
export const lines = (text: string) => text.replace(/(^|\|) *(?![ \w]*:)/gm, '$1 ').replaceAll('|', '\n');

/** GET and PUT pass a character in P1, and HALF takes some 412 cycles. They want port 0 selected. */
const TELETYPE = lines(`
HALF: FIM P7,44H
H1: ISZ R14,H1| ISZ R15,H1| FIM P7,06H
H2: ISZ R15,H2| BBL 0
GET: JMS HALF| LDM 8| XCH R4
G1: JMS HALF| JMS HALF| RDR| CMA| RAR| LD R2| RAR| XCH R2| LD R3| RAR| XCH R3| ISZ R4,G1| JMS HALF| JMS HALF| BBL 0
PUT: LDM 5| XCH R4| CLC
P1A: TCC| WMP| JMS HALF| JMS HALF| STC| LD R2| RAR| XCH R2| LD R3| RAR| XCH R3| ISZ R4,P1A| BBL 0
`);

export const withTeletype = (main: string) =>
  lines(`NOP| FIM P0,0| SRC P0| LDM 1| WMP\n${main}\n`) + TELETYPE;

/** Answers each key with the next character, and hears nothing meanwhile. */
export const answering = (wait = 'WAIT: JCN TZ,WAIT', work = '') =>
  withTeletype(`${wait}| JMS GET\n${work}\nINC R3| JMS PUT| JUN WAIT`);

export const ANSWER = answering();

/** Some three seconds. */
export const LONG_SUM =
  'SUM: ISZ R8,SUM| ISZ R9,SUM| ISZ R10,SUM| ISZ R11,SUM\nMORE: ISZ R8,MORE| ISZ R9,MORE| ISZ R10,MORE| ISZ R11,MORE';

export const SAYS_OK = withTeletype(`FIM P1,'O'| JMS PUT| FIM P1,'K'| JMS PUT\nSTOP: JUN STOP`);

/**
 * For the Busicom and the AT4004. It scans the keyboard in each sector. For a key it prints, in the first column,
 * the number of the matrix line, and lights the lamps with the key's column; a key in column 0 prints in red.
 */
export const PRINTS_KEYS = lines(`
NOP| FIM P0,0| FIM P1,10H| FIM P2,20H| FIM P3,40H
SCAN: JMS SECTOR| LDM 6| XCH R8
FULL: LDM 2| JMS KEYS| ISZ R8,FULL| LDM 8| XCH R8| LDM 0| JMS KEYS
LINE: SRC P1| RDR| JCN AN,FOUND| LDM 2| JMS KEYS| ISZ R8,LINE| JUN SCAN
FOUND: SRC P3| WMP| XCH R9
HELD: SRC P1| RDR| JCN AN,HELD
LDM 0| XCH R10
EMPTY: LDM 0| JMS HAMMER| LDM 0| JMS HAMMER| ISZ R10,EMPTY
LDM 2| JMS HAMMER| LDM 0| JMS HAMMER| LDM 0| JMS HAMMER| LDM 0| JMS HAMMER
INDEX: JMS SECTOR| SRC P2| RDR| RAR| JCN CZ,INDEX
LD R8| RAL| CLC| RAR| CMA| XCH R10
ROW: ISZ R10,LATER| SRC P0| LD R9| RAR| LDM 1| RAL| WMP| LDM 8| WMP| LDM 0| WMP| JUN SCAN
LATER: JMS SECTOR| JUN ROW
SECTOR: JCN TN,SECTOR
S1: JCN TZ,S1| BBL 0
KEYS: SRC P0| WRR| IAC| WRR| BBL 0
HAMMER: SRC P0| WRR| XCH R11| LDM 4| CLC| ADD R11| WRR| BBL 0
`);

/** Prints `ready>` and then answers each key with itself, at 2400 baud, on pins named as the command line does. */
export function fastEcho(input: string, output: string): string {
  const pinOf = (name: string) => {
    const [, slash, chip, port = '0', bit = '0'] = /^(\/?)(\D+)(?:(\d+)\.(\d))?$/.exec(name)!;
    return { isInverted: slash !== '', chip, port: Number(port), bit: Number(bit) };
  };
  const [from, to] = [pinOf(input), pinOf(output)];
  const padded = (code: string[], cycles: number) =>
    [...code, ...Array(cycles - code.length).fill('NOP')].join('|');
  const address = to.chip === 'ram' ? (to.port & 3) << 6 : to.port << 4;
  const select = `LDM ${[0, 1, 2, 4][to.chip === 'ram' ? to.port >> 2 : 0]}| DCL| FIM P7,${address}| SRC P7`;
  // Each takes eight cycles, and has the bit in the carry, with 1 for a mark.
  const send = padded(
    [
      ...(to.isInverted ? ['CMC'] : []),
      'TCC',
      ...Array(to.bit).fill('RAL'),
      to.chip === 'ram' ? 'WMP' : 'WRR',
    ],
    8,
  );
  // Either way round, TEST takes five cycles, so it stands for five entries.
  const fromTest = ['JCN TN,$+5', 'CLC', 'JUN $+5', 'STC| NOP', 'NOP'];
  const level = from.chip === 'test' ? fromTest : ['RDR', ...Array(from.bit + 1).fill('RAR')];
  const sample = padded([...level, ...(from.isInverted ? [] : ['CMC'])], 8);
  const shift = 'LD R2| RAR| XCH R2| LD R3| RAR| XCH R3';
  const pause = (cycles: number) => padded([], cycles);
  return lines(`NOP| ${select}| STC| ${send}| FIM P0,TEXT & 0FFH
REST: ISZ R8,REST| ISZ R9,REST
SAY: FIN P1| LD R2| JCN AZ,GET| JMS PUT| INC R1| JUN SAY
GET: FIM P7,${from.port << 4}| SRC P7
WAIT: ${sample}| JCN CN,WAIT| LDM 8| XCH R4| ${pause(18)}
BIT: JMS DELAY| ${sample}| ${shift}| ISZ R4,BIT| JMS DELAY| JMS DELAY| JMS PUT| JUN GET
PUT: ${select}| LDM 5| XCH R4| CLC
OUT: ${send}| STC| ${shift}| JMS DELAY| ISZ R4,OUT| BBL 0
DELAY: FIM P6,8
D1: ISZ R13,D1| NOP| BBL 0
 ORG 0F0H
TEXT: DB 'ready>',0`);
}
