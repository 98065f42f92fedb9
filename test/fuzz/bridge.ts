import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { isTooLarge } from '../../src/main/desktop/message-size';
import { InputError } from '../../src/main/formats/input-error';
import { MalformedRequest } from '../../src/main/host/requests/table';
import { anyRequest } from '../host/any-request';
import { atTheWindow } from '../host/at-the-window';
import { RELEASED_REQUESTS } from '../released';
import { anyChanges } from './mutations';
import { checkMessage, type FuzzTarget, type Outcome } from './target';

const FILES = { 'main.asm': ' NOP\nLOOP: JMP LOOP\n', 'chip.bin': new Uint8Array(256).fill(0x5a) };

/** `answer` is what the user picks in a dialog, in the scratch folder. */
type Asked = { readonly request: object; readonly answer: string };

/** The bench's links lead nowhere, and its dialogs only into a folder of its own. The last request gives the outcome. */
async function check(requests: readonly Asked[]): Promise<Outcome> {
  const folder = mkdtempSync(join(tmpdir(), 'intellec-fuzz-'));
  let outcome: Outcome = 'result';
  try {
    for (const [name, contents] of Object.entries(FILES)) writeFileSync(join(folder, name), contents);
    const { ask, view, run } = atTheWindow();
    await ask({ type: 'setWorkbenchOpen', on: true });
    await ask({ type: 'openSource' }, join(folder, 'main.asm'));
    for (const { request, answer } of requests) {
      outcome = 'error';
      if (isTooLarge(request)) continue;
      try {
        await ask(request, join(folder, answer), true);
        outcome = 'result';
      } catch (error) {
        if (!(error instanceof InputError || error instanceof MalformedRequest)) throw error;
        checkMessage(error.message);
      }
      run(0.002);
      view();
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  return outcome;
}

export const BRIDGE_TARGET: FuzzTarget<Asked[]> = {
  name: 'bridge',
  inputs(mostBytes) {
    const renamed = fc
      .tuple(anyRequest, fc.constantFrom(...RELEASED_REQUESTS))
      .map(([request, type]) => ({ ...request, type }));
    const changed = fc
      .tuple(anyRequest, anyChanges(mostBytes))
      .map(([request, change]) => change({ request }).request);
    const request = fc.oneof(
      { weight: 4, arbitrary: anyRequest },
      { weight: 6, arbitrary: changed },
      renamed,
    );
    const answer = fc.constantFrom(...Object.keys(FILES), 'new.hex');
    return fc.array(fc.record({ request, answer }), { minLength: 1, maxLength: 10 });
  },
  check,
};
