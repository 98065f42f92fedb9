// The tapes that come with the machine. Each is assembled from resources/ when the product is built.

import assembler from '../../../resources/firmware/assembler/assembler.asm?object';
import assemblerSource from '../../../resources/firmware/assembler/assembler.asm?source';
import editor from '../../../resources/firmware/editor/editor.asm?object';
import editorSource from '../../../resources/firmware/editor/editor.asm?source';
import monitorSource from '../../../resources/firmware/monitor/monitor.asm?source';
import basic from '../../../resources/tapes/basic/basic.asm?object';
import basicSource from '../../../resources/tapes/basic/basic.asm?source';
import lander from '../../../resources/tapes/basic/lander.bas?raw';
import whales from '../../../resources/tapes/basic/whales.bas?raw';
import calculator from '../../../resources/tapes/calculator/calculator.asm?object';
import calculatorSource from '../../../resources/tapes/calculator/calculator.asm?source';
import chaser from '../../../resources/tapes/chaser.asm?object';
import chaserSource from '../../../resources/tapes/chaser.asm?source';
import driver from '../../../resources/tapes/driver.asm?object';
import driverSource from '../../../resources/tapes/driver.asm?source';
import hello from '../../../resources/tapes/hello.asm?object';
import helloSource from '../../../resources/tapes/hello.asm?source';
import mcs4Macros from '../../../resources/tapes/mcs4-macros.asm?source';
import memtest from '../../../resources/tapes/memtest.asm?object';
import memtestSource from '../../../resources/tapes/memtest.asm?source';
import moles from '../../../resources/tapes/moles.asm?object';
import molesSource from '../../../resources/tapes/moles.asm?source';
import primes from '../../../resources/tapes/primes.asm?object';
import primesSource from '../../../resources/tapes/primes.asm?source';
import saturn from '../../../resources/tapes/saturn.asm?object';
import saturnSource from '../../../resources/tapes/saturn.asm?source';
import { factsOf, type LibraryEntry, type Tape } from '../../preload/protocol';
import { InputError } from '../formats/input-error';
import { encodeText } from '../formats/text';
import { OWN_PROGRAMS, type OwnProgram } from './own-programs';

interface LibraryTape extends LibraryEntry {
  readonly text: string;
}

/** A program's object tape, and its source as NAME-source. */
function program(name: string, text: string, source: string, what: string, start = 'G100'): LibraryTape[] {
  return [
    { name, kind: 'object', text, description: `${what}. Start it with ${start}.` },
    sourceTape(`${name}-source`, source, `The source of ${name}, for the editor or the assembler.`),
  ];
}

function basicProgram(name: string, text: string, what: string): LibraryTape {
  return sourceTape(name, text.replace(/\r?\n/g, '\r\n'), `${what}. In BASIC, type LOAD and then RUN.`);
}

function sourceTape(name: string, text: string, description: string): LibraryTape {
  return { name, kind: 'source', text, description };
}

/** The object tape is for the machines that have a monitor to read it. */
function tapesOf({ tape, cpu, description, object, source, machines }: OwnProgram): LibraryTape[] {
  if (tape === undefined) return [];
  const readers = machines.filter((machine) => factsOf(machine).kind === 'computer');
  const forWhom = `For the ${readers.map((machine) => factsOf(machine).title).join(' or ')}.`;
  const tapes: LibraryTape[] = [
    { name: tape, kind: 'object', text: object, description: `${forWhom} ${description}` },
    sourceTape(
      `${tape}-source`,
      source,
      `The source of ${tape}, in ${cpu} assembly, for the cross assembler.`,
    ),
  ];
  return tapes.slice(readers.length > 0 ? 0 : 1).map((each) => ({ ...each, cpu }));
}

const PROGRAMS: readonly LibraryTape[] = [
  program('hello', hello, helloSource, 'A first program'),
  program('editor', editor, editorSource, 'The text editor', 'G10'),
  program('assembler', assembler, assemblerSource, 'The macro assembler', 'G10'),
  program('basic', basic, basicSource, 'A small BASIC'),
  program('calculator', calculator, calculatorSource, 'A calculator with 40 digits and square roots'),
  program('chaser', chaser, chaserSource, "A comet on the panel's lamps"),
  program('moles', moles, molesSource, 'A game for the lamps and the sense switches'),
  program('primes', primes, primesSource, 'A sieve that prints primes'),
  program('saturn', saturn, saturnSource, 'A picture of Saturn in overstrike'),
  program('memtest', memtest, memtestSource, 'A memory test'),
  program(
    'driver',
    driver,
    driverSource,
    'A device driver that lists in numbered pages',
    'G100, then type AL=1',
  ),
  ...OWN_PROGRAMS.map(tapesOf),
].flat();

const TAPES: readonly LibraryTape[] = [
  ...PROGRAMS.filter(({ kind }) => kind === 'object'),
  basicProgram('lander', lander, 'A game: land on the moon'),
  basicProgram('whales', whales, 'A game: find three whales by their echoes'),
  ...PROGRAMS.filter(({ kind }) => kind === 'source'),
  sourceTape('monitor-source', monitorSource, 'The source of the monitor, for the editor or the assembler.'),
  sourceTape('mcs4-macros', mcs4Macros, 'Feed it first, and the assembler makes 4004 code.'),
];

export const LIBRARY: readonly LibraryEntry[] = TAPES.map(({ name, kind, description, cpu }) => ({
  name,
  kind,
  description,
  ...(cpu && { cpu }),
}));

export function libraryTape(name: string): Tape | undefined {
  const entry = TAPES.find((tape) => tape.name === name);
  return entry && { name, frames: encodeText(entry.text) };
}

export function requireLibraryTape(name: string): Tape {
  const tape = libraryTape(name);
  if (tape === undefined) throw new InputError(`the library has no tape named ${name}`);
  return tape;
}
