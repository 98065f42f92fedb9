// The Macro Assembler AS, after its user's manual: chapters 2 and 3, and the hints on the 4004 and 8080.

import type { Cpu } from '../../cpus/cpu';
import type { Dialect, Directive, FrontEnd, PassContext } from '../../dialect';
import { CharacterSet } from './character-set';
import { CONDITIONAL_DIRECTIVES } from './conditionals';
import { DATA_DIRECTIVES } from './data';
import { definitionDirectives } from './definitions';
import { parseLine } from './format';
import { Functions } from './functions';
import { Layout } from './layout';
import { Notation, type OnLatin1 } from './lexicon';
import { LineRewriter } from './line-rewriter';
import { MACRO_DIRECTIVES } from './macros';
import { Names } from './names';
import { ASL_OPERATORS } from './operators';
import { predefined } from './predefined';
import { SOURCE_DIRECTIVES } from './source';

const CONDITION_BITS: Readonly<Record<string, number>> = { T: 1, C: 2, Z: 4, N: 8 };

export const asl: Dialect = {
  name: 'asl',
  expressions: { ...ASL_OPERATORS, characters: 'strings', mnemonics: 'nowhere' },
  registerNames: 'in place',
  repeatable: ['equ'],
  isTrue: (value) => value !== 0,
  narrow: (value, size) => (size === 2 && value >= -0x8000 && value < 0 ? value + 0x10000 : value),
  labelOnOrg: 'old address',
  dollarInList: 'statement',
  hasStringEscapes: true,
  commentEndsAtBang: false,
  recognition: {
    resemblesDefault: true,
    signature: { pattern: /^(?:\w+:[ \t]*|[ \t]+)\.?cpu[ \t]+["']?[a-z]*\d/im, name: 'cpu line' },
    readsDifferently: /^[^;\r\n]*?\b(MACRO|REPT|IRPC?|MOMCPU(NAME)?)\b/im,
  },
  newFrontEnd,
};

/** Each letter of a condition is a bit of JCN, so CN is "no carry", where Intel means "carry not zero". */
export const aslForMcs4: Dialect = {
  ...asl,
  conditionNamed: (word) =>
    /^[TCZN]+$/.test(word) ? [...word].reduce((bits, letter) => bits | CONDITION_BITS[letter], 0) : undefined,
};

/** A pair is R2R3. P1 is a name that sources define, so they may give it any meaning. */
export function withAslRegisters(cpu: Cpu): Cpu {
  return {
    ...cpu,
    registers: new Map([...cpu.registers].filter(([name]) => /^(R(1[0-5]|[\dA-F])){1,2}$/.test(name))),
  };
}

/** What is otherwise for one processor. */
export interface Variation {
  /** Its own directives. One that it lacks is undefined. */
  readonly directives?: Readonly<Partial<Record<string, Directive>>>;
  /** With it, a string may have characters of Latin-1, and it is told of each such string. */
  readonly onLatin1?: OnLatin1;
}

export function newFrontEnd(pass: PassContext, variation: Variation = {}): FrontEnd {
  const notation = new Notation(variation.onLatin1);
  const names = new Names(pass);
  const layout = new Layout(pass, names);
  const characterSet = new CharacterSet();
  const functions = new Functions(pass);
  const rewriter = new LineRewriter(pass);
  const directives = new Map(
    Object.entries({
      ...DATA_DIRECTIVES,
      ...CONDITIONAL_DIRECTIVES,
      ...MACRO_DIRECTIVES,
      ...SOURCE_DIRECTIVES,
      ...definitionDirectives(),
      ...notation.directives,
      ...names.directives,
      ...layout.directives,
      ...characterSet.directives,
      ...functions.directives,
      ...rewriter.directives,
    }),
  );
  for (const [name, own] of Object.entries(variation.directives ?? {})) {
    if (own) directives.set(name, own);
    else directives.delete(name);
  }
  return {
    directives,
    parseLine: (text) => parseLine(text, notation.lexicon, directives),
    rewriteLine: (text) => rewriter.rewrite(text),
    nameToDefine: (...definition) => names.toDefine(...definition),
    nameToFind: (written) => names.toFind(written),
    predefined: (name) => predefined(name, pass, names.section),
    functionNamed: (name) => functions.named(name),
    codesOf: (text, offset) => characterSet.codesOf(text, offset),
    finish() {
      names.finish();
      layout.finish();
    },
  };
}
