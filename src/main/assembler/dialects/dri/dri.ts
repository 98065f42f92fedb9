// Digital Research's ASM and MAC, the assemblers of CP/M. It also takes the few directives and characters that
// their successors added, since sources for those follow MAC in their macros.

import { ELSEIF } from '../../conditionals';
import type { Dialect, Directive, FrontEnd, PassContext } from '../../dialect';
import { CSEG, WITHOUT_EFFECT, directiveTable, inclusion } from '../../directives';
import type { Statement } from '../../statement';
import { warnOfStarDirective } from '../intel/control-lines';
import { BASIC_DIRECTIVES } from '../intel/directives';
import { INTEL_RULES } from '../intel/intel';
import { INTEL_OPERATORS, byteOperators } from '../intel/operators';
import { parseLine } from './format';
import { macroDirectives } from './macros';

const readLibrary = inclusion({
  namesFor: (name) => (/\.\w+$/.test(name) ? [name] : [`${name}.lib`, `${name.toUpperCase()}.LIB`]),
});

/** MAC reads a library in its first pass only, so whatever bytes it makes are lost there. */
const MACLIB: Directive = {
  run(statement, pass) {
    const before = pass.bytesMade;
    readLibrary.run(statement, pass);
    if (pass.bytesMade > before)
      pass.warn('this library makes bytes, which are kept here but not by MAC', statement.operation.start);
  },
};

export const dri: Dialect = {
  ...INTEL_RULES,
  name: 'dri',
  expressions: {
    binary: INTEL_OPERATORS.binary,
    prefix: new Map([...INTEL_OPERATORS.prefix, ...byteOperators(1)]),
    characters: 'first is low',
    mnemonics: 'anywhere',
    emptinessTest: 'NUL',
  },
  repeatable: ['equ', 'label'],
  isTrue: (value) => (value & 1) === 1,
  // A value is 16 bits with no sign, and a byte may have a high half of all ones.
  narrow: (value, size) => (size === 1 && (value & 0xff00) === 0xff00 ? value & 0xff : value & 0xffff),
  labelOnOrg: 'new address',
  dollarInList: 'item',
  commentEndsAtBang: true,
  closesOpenIf: true,
  recognition: {
    resemblesDefault: true,
    readsDifferently: /^[^;\r\n]*?\b(MACRO|REPT|IRPC?)\b/im,
    foreignText: /^(?!\*)[^;'\r\n]*?(["_.]|\b(ASEG|INCLUDE|DEF[BLMSW]|IFN?DEF)\b)/im,
  },
  newFrontEnd,
};

function newFrontEnd(pass: PassContext): FrontEnd {
  const directives = directiveTable({
    ...BASIC_DIRECTIVES,
    ...macroDirectives(),
    ELSEIF,
    MACLIB,
    CSEG,
    PUBLIC: WITHOUT_EFFECT,
  });
  return {
    directives,
    parseLine,
    rewriteLine(text) {
      warnOfStarDirective(text, pass);
      return text.includes('!') ? withBodyOnLinesOfItsOwn(text, pass) : text;
    },
  };
}

/** A body is made of whole lines, so `REPT 2! NOP! ENDM` must become three. Returns the first. */
function withBodyOnLinesOfItsOwn(text: string, pass: PassContext): string {
  const statements = pass.parse(text);
  const opensBody = ({ operation }: Statement): boolean =>
    pass.frontEnd.directives.get(operation?.text ?? '')?.body === 'opens';
  if (!statements.some(opensBody)) return text;
  const starts = statements.map(({ labels, operation }) => (labels.at(0)?.token ?? operation)?.start ?? 0);
  const [first, ...rest] = starts.map(
    (start, index) => ' '.repeat(start) + text.slice(start, starts.at(index + 1)),
  );
  pass.block.insert(rest.map((part) => ({ ...pass.line, text: part })));
  return first;
}
