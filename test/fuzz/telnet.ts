import { deepStrictEqual, ok } from 'node:assert';
import fc from 'fast-check';
import { escapeTelnet, Telnet, type TelnetRole } from '../../src/main/host/lines/telnet';
import { anyMutations, mutated } from './mutations';
import type { FuzzTarget } from './target';

const [SE, BRK, SB, WILL, WONT, DO, DONT, IAC] = [240, 243, 250, 251, 252, 253, 254, 255];
/** Three bytes for each verb with each option, since nothing is said twice. */
const MOST_SAID = 3 * 4 * 256;
const CHUNK_BYTES = 2 ** 16;

interface FuzzedStream {
  readonly role: TelnetRole;
  readonly bytes: Uint8Array;
  /** How many bytes arrive at a time. */
  readonly chunk: number;
}

function heard(role: TelnetRole, bytes: Uint8Array, chunk: number) {
  const said: number[] = [];
  const telnet = new Telnet(role, (reply) => said.push(...reply));
  telnet.greet();
  const data = Buffer.alloc(bytes.length);
  let [length, hasBreak] = [0, false];
  for (let at = 0; at < bytes.length; at += chunk) {
    const decoded = telnet.decode(bytes.subarray(at, at + chunk));
    length += decoded.data.copy(data, length);
    hasBreak ||= decoded.hasBreak;
  }
  return { said, data: data.subarray(0, length), hasBreak };
}

const byte = fc.oneof(fc.constantFrom(0, 1, 3, 10, 13, IAC), fc.nat(255));
const piece = fc.oneof(
  fc.array(byte),
  fc.tuple(fc.constant(IAC), fc.constantFrom(WILL, WONT, DO, DONT), byte),
  fc.tuple(fc.constant(IAC), fc.constantFrom(BRK, SB, SE, IAC)),
  fc.array(byte).map((bytes) => [IAC, SB, ...bytes, IAC, SE]),
);

/** Telnet has no errors: every stream means something. */
export const TELNET_TARGET: FuzzTarget<FuzzedStream> = {
  name: 'telnet',
  inputs: (mostBytes) =>
    fc.record({
      role: fc.constantFrom('server', 'client'),
      bytes: fc
        .tuple(fc.array(piece), anyMutations(mostBytes, ['\r\0']))
        .map(([pieces, mutations]) => mutated(Uint8Array.from(pieces.flat()), mutations, mostBytes)),
      chunk: fc.integer({ min: 1, max: 20 }),
    }),
  check({ role, bytes, chunk }) {
    const whole = heard(role, bytes, CHUNK_BYTES);
    ok(whole.said.length <= MOST_SAID, 'the peer can keep a negotiation going');
    deepStrictEqual(heard(role, bytes, chunk * Math.ceil(bytes.length / CHUNK_BYTES)), whole);
    const sent = bytes.subarray(0, CHUNK_BYTES);
    const inBinary = Buffer.concat([Uint8Array.of(IAC, WILL, 0), escapeTelnet(sent)]);
    deepStrictEqual(heard(role, inBinary, CHUNK_BYTES).data, Buffer.from(sent));
    return 'result';
  },
};
