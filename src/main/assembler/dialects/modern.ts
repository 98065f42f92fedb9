// 4004 source in the 8080 assembler's form, which the MCS-40 User's Manual uses too, with the older ways to
// write a pair and with C's hexadecimal numbers.

import { isMark } from '../statement';
import type { Token } from '../statement';
import { intelFormat } from './intel';
import { tokenize } from './intel-tokens';

export const modern = intelFormat((line) => {
  const written = tokenize(line);
  const tokens: Token[] = [];
  for (let next = 0; next < written.length; next++) {
    const token = written[next];
    // `2<` is a pair only where no value follows for `<` to compare it with.
    const isPair =
      /^[0-7]$/.test(token.text) &&
      token.kind === 'number' &&
      isMark(written[next + 1], '<') &&
      endsOperand(written.at(next + 2));
    if (isPair)
      tokens.push({ kind: 'name', text: `P${token.text}`, start: token.start, end: written[++next].end });
    else tokens.push(token.kind === 'invalid' ? respelled(token) : token);
  }
  return tokens;
});

function endsOperand(token: Token | undefined): boolean {
  return !token || isMark(token, ',') || isMark(token, '!');
}

function respelled(token: Token): Token {
  const { text, start, end } = token;
  if (/^[0-7]P$/.test(text)) return { kind: 'name', text: `P${text[0]}`, start, end };
  if (/^0X[\dA-F]{1,4}$/.test(text)) return { kind: 'number', text, start, end, value: Number(text) };
  return token;
}
