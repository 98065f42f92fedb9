// zasm, as it reads Intel's mnemonics (its manual: "8080 Assembler" and "Numeric expressions").

import { ELSEIF } from '../../conditionals';
import type { Dialect, Directive, FrontEnd } from '../../dialect';
import {
  BINARY_INCLUDE,
  WITHOUT_EFFECT,
  addressIn,
  alignment,
  directiveTable,
  named,
  storage,
  unsupported,
} from '../../directives';
import { evaluate } from '../../expression';
import type { Environment, ExpressionFunction } from '../../expression';
import { BYTE_FUNCTIONS, functionOf } from '../../functions';
import { beginsWithDigit, prefixedNumber, suffixedNumber } from '../../numbers';
import { wholeField } from '../../operands';
import { bracketed, plainToken } from '../../statement';
import type { Operand } from '../../statement';
import { readPlainString, tokenize } from '../../tokens';
import type { Lexicon } from '../../tokens';
import { BASIC_DIRECTIVES, OTHER_SPELLINGS } from '../intel/directives';
import { INTEL_FORMAT, parseStatement } from '../intel/format';
import type { Format } from '../intel/format';
import { EXTENDED_RULES } from '../intel/intel';
import { MACRO_DIRECTIVES } from './macros';
import { ZASM_OPERATORS } from './operators';

/** zasm makes the image of an EPROM, so it leaves no gaps. */
const ERASED = 0xff;
const BITS = 32;
/** `#!` names the assembler. A line that begins with `!` is one that zasm's tests expect it to refuse. */
const IGNORED_LINE = /^#?!/;

const LEXICON: Lexicon = {
  word: /[\w.]+/y,
  marks: '$+-*/(),:<>=%!&|^~',
  markedWord: /\$[\da-f]+\b|(?<![\w)])%[01]+\b|^#[a-z]+/iy,
  readWord: (word) =>
    prefixedNumber(word, BITS) ??
    (beginsWithDigit(word) ? suffixedNumber(word, BITS) : plainToken(word, 'name')),
  readString: readPlainString,
};

const FORMAT: Format = {
  synonyms: new Map([...INTEL_FORMAT.synonyms, ...OTHER_SPELLINGS, ['DM', 'DB'], ['.DM', 'DB']]),
  commonLabels: INTEL_FORMAT.commonLabels,
  equalsSign: 'SET',
};

const ORG: Directive = {
  run(statement, pass) {
    const address = addressIn(statement, pass) ?? pass.here;
    if (pass.bytesMade > 0 && address > pass.here) pass.pad(address - pass.here, ERASED, statement);
    else pass.counter.moveTo(address);
    pass.show(address);
  },
};

const ASSERT: Directive = {
  run(statement, pass) {
    if (pass.values.truthOf(wholeField(statement)) === false)
      pass.report('deliberate', 'this assertion does not hold', statement.operation.start);
  },
};

/** `opcode(MVI B,N)`: N and NN stand for whatever data. */
const opcode: ExpressionFunction = (operands, environment, name) => {
  const comma = { ...name, kind: 'mark', text: ',' } as const;
  const tokens = operands.flatMap((operand: Operand, index) =>
    index > 0 ? [comma, ...operand.tokens] : operand.tokens,
  );
  const valueOf: Environment['valueOf'] = (token) =>
    /^NN?$/.test(token.text) ? 0 : environment.valueOf(token);
  return evaluate(bracketed({ start: name.end, tokens }), { ...environment, valueOf });
};

const FUNCTIONS = new Map([
  ...BYTE_FUNCTIONS,
  ['MIN', functionOf(['integer', 'integer'], Math.min)],
  ['MAX', functionOf(['integer', 'integer'], Math.max)],
  ['OPCODE', opcode],
]);

const FRONT_END: FrontEnd = {
  directives: directiveTable({
    ...BASIC_DIRECTIVES,
    ...MACRO_DIRECTIVES,
    ORG,
    DS: storage(ERASED),
    ALIGN: alignment(ERASED),
    ELSEIF,
    INCBIN: BINARY_INCLUDE,
    '#ASSERT': ASSERT,
    '.ASM8080': WITHOUT_EFFECT,
    ...named('#TARGET #CODE #DATA #LOCAL #TEST #DEFINE #INSERT #CHARSET', unsupported('zasm')),
  }),
  functionNamed: (name) => FUNCTIONS.get(name),
  parseLine(text, isOperation) {
    const tokens = IGNORED_LINE.test(text) ? [] : tokenize(text, LEXICON);
    return tokens.length > 0 ? [parseStatement(tokens, FORMAT, isOperation)] : [];
  },
};

export const zasm: Dialect = {
  ...EXTENDED_RULES,
  name: 'zasm',
  expressions: { ...ZASM_OPERATORS, characters: 'one only', mnemonics: 'bracketed' },
  recognition: {
    resemblesDefault: false,
    signature: { pattern: /^#!.*\bzasm\b/, name: '#! line' },
    requiredText: /^#[a-z!]/im,
  },
  newFrontEnd: () => FRONT_END,
};
