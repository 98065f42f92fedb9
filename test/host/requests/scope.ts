import { expect } from 'vitest';
import { scopeOf } from '../at-the-scope';
import type { Checks } from './at-the-bench';

const LINE = 'Teletype out';

/** The monitor has just signed on, so its line has edges. */
const withScope =
  (check): Checks[string] =>
  async (desk) => {
    const scope = scopeOf(desk);
    await scope.open('mod80');
    await check({ ...desk, ...scope, line: scope.signal(LINE) });
  };

export const SCOPE: Checks = {
  openScope: withScope(({ shown }) => expect(shown()).toContain(LINE)),
  closeScope: withScope(async ({ send }) => expect((await send('closeScope')).scope).toBeNull()),
  zoomScope: withScope(async ({ send, look }) => {
    await send('zoomScope', { factor: 0.25, about: null });
    expect(look().picture.to - look().picture.from).toBe(1_000_000);
  }),
  panScope: withScope(async ({ send, look, bench }) => {
    await send('panScope', { screens: -0.5 });
    expect([look().picture.to, look().isFollowing]).toEqual([bench.now - 2_000_000, false]);
  }),
  followScope: withScope(async ({ send, look, run, bench }) => {
    await send('followScope', { on: false });
    run(1);
    expect(look().picture.to).toBe(bench.now - 2_000_000);
    await send('followScope', { on: true });
    expect(look().picture.to).toBe(bench.now);
  }),
  showScopeSignals: withScope(async ({ send, shown, signal }) => {
    await send('showScopeSignals', { signals: [signal('OUT 0FFH bit 7')], on: true });
    expect(shown()).toContain('OUT 0FFH bit 7');
    await expect(send('showScopeSignals', { signals: [999], on: true })).rejects.toThrow('no signal 999');
  }),
  decodeScopeSignal: withScope(async ({ send, row, line, signal }) => {
    await send('decodeScopeSignal', { signal: line, baud: null });
    expect(row(LINE).characters).toEqual([]);
    await expect(send('decodeScopeSignal', { signal: signal('IN 01H'), baud: 110 })).rejects.toThrow(
      '8 pins',
    );
  }),
  placeScopeCursor: withScope(async ({ send, look, edges }) => {
    const [at] = edges(LINE);
    await send('placeScopeCursor', { cursor: 'A', at: at + 50, signal: 0, within: 50 });
    await send('placeScopeCursor', { cursor: 'B', at: at + 51, signal: 0, within: 50 });
    expect(look().cursors).toEqual({ A: at, B: at + 51 });
  }),
  stepScopeCursor: withScope(async ({ send, look, edges, line }) => {
    const [A, B] = edges(LINE);
    for (const cursor of 'AB') await send('stepScopeCursor', { cursor, signal: line, to: 'later' });
    expect(look().cursors).toEqual({ A, B });
  }),
  clearScopeCursors: withScope(async ({ send, line }) => {
    await send('stepScopeCursor', { cursor: 'A', signal: line, to: 'earlier' });
    expect((await send('clearScopeCursors')).scope.cursors).toEqual({ A: null, B: null });
  }),
  goToScopeEdge: withScope(async ({ goTo, edges }) => {
    expect(await goTo('OUT 00H', edges('OUT 00H')[0])).toMatch(/: OUT /);
    await expect(goTo('OUT 00H', 1)).rejects.toThrow('no edge there');
  }),
  exportScope: withScope(async ({ send, read, edges }) => {
    const [at] = edges(LINE);
    await send('exportScope', {}, 'out/line.vcd');
    expect(read('out/line.vcd')).toContain('$var wire 1 ! Teletype_out $end');
    expect(read('out/line.vcd')).toMatch(new RegExp(`\n#${5 * at}\n[01]!\n`));
  }),
};
