// A line for ASM or MAC: statements with `!` between them. `!` ends a comment too.

import { beginsWithDigit, suffixedNumber } from '../../numbers';
import type { IsOperation, Statement, Token } from '../../statement';
import { tokenize } from '../../tokens';
import type { Lexicon } from '../../tokens';
import { ALSO_IGNORED, IGNORED_LINE, withoutIncludeControl } from '../intel/control-lines';
import { LISTING_CONTROLS } from '../intel/directives';
import { INTEL_FORMAT, parseStatement } from '../intel/format';
import type { Format } from '../intel/format';
import { INTEL_LEXICON } from '../intel/lexicon';

const LEXICON: Lexicon = {
  ...INTEL_LEXICON,
  readWord({ text, start, end }) {
    const name: Token = { kind: 'name', text: text.replaceAll('$', ''), start, end };
    return beginsWithDigit(name) ? suffixedNumber(name, 16) : name;
  },
};

const FORMAT: Format = {
  synonyms: INTEL_FORMAT.synonyms,
  commonLabels: new Set([...INTEL_FORMAT.commonLabels, 'EJECT']),
  rareLabels: new Set([...LISTING_CONTROLS.split(' '), 'PUBLIC']),
  labelsAnywhere: true,
};

/** Code with its strings, then a comment. A statement that begins with `*` is all comment. */
const STATEMENT = /(\s*(?=\*)|(?:[^;!'"]|'[^']*'?|"[^"]*"?)*)([^!]*)!?/y;
/** One of MAC's own controls, such as `$-MACRO`. */
const CONTROL = /^\$\s*[-+*]\s*[A-Z]/i;
/** Some editors numbered their lines. */
const LINE_NUMBER = /^\d+(?=\s|$)/;

export function parseLine(written: string, isOperation: IsOperation): Statement[] {
  const text = withoutIncludeControl(written);
  if (text.startsWith('$') && [CONTROL, IGNORED_LINE, ALSO_IGNORED].some((control) => control.test(text)))
    return [];
  const statements: Statement[] = [];
  let followsComment = false;
  for (let start = LINE_NUMBER.exec(text)?.[0].length ?? 0; start < text.length;) {
    STATEMENT.lastIndex = start;
    const [whole, code, comment] = STATEMENT.exec(text) as RegExpExecArray;
    const tokens = tokenize(text.slice(0, start + code.length), LEXICON, start);
    const statement = tokens.length > 0 ? parseStatement(tokens, FORMAT, isOperation) : undefined;
    // MAC complains of the rest of `; done! now go on`, but makes no bytes of it.
    if (statement && (!followsComment || isCode(statement, isOperation))) {
      statements.push(statement);
      followsComment = false;
    }
    followsComment ||= comment !== '';
    start += whole.length;
  }
  return statements;
}

function isCode({ labels, operation }: Statement, isOperation: IsOperation): boolean {
  return operation ? operation.kind === 'name' && isOperation(operation.text) : !labels[0].isBare;
}
