// A window with a small 8080 program on its workbench, and files for the dialogs to pick.

import { atTheWorkbench } from '../at-the-workbench';

export const MAIN = ' ORG 100H\nGO: MVI A,7\n CALL KEEP\n HLT\n INCLUDE keep.inc\n';

export async function atTheBench() {
  const desk = await atTheWorkbench({
    'main.asm': MAIN,
    'keep.inc': 'KEEP: STA 200H\n RET\n',
    'kit.asm': ' NOP\n LDM 9\nHERE: JUN HERE\n',
    'chip.bin': Uint8Array.from({ length: 256 }, (_, at) => at),
    'monitor.bin': new Uint8Array(2048).fill(0x76),
    'one.tap': Uint8Array.of(1, 2, 3),
    'show.ice': 'WRITE 2 + 3\n',
    'out/note': '',
  });
  const { ask, run, bench, settle, path } = desk;
  void desk.sources.assembly;
  /** `answer` is the file that a dialog picks. */
  const send = async (type: string, fields = {}, answer?: string) => {
    await ask({ type, ...fields } as never, answer && path(answer));
    settle();
    return desk.view();
  };
  return {
    ...desk,
    send,
    peek: (address: number) => bench.machines.mod80.peek(address),
    paper: () => bench.teletype.paper.text(),
    type: async (text: string) => (await send('paste', { terminal: 'teletype', text }), run(3)),
    /** Starts the program, and stops it after so many instructions. */
    stopAfter: async (instructions: number) => {
      await send('runSource', { stopAtStart: true });
      for (let count = 0; count < instructions; count++) {
        await send('step', { kind: 'in', by: 'instruction' });
        run(0.01);
      }
      settle();
    },
    withKit: async (board: string) => (await send('chooseKit', { board }), send('setKitPower', { on: true })),
  };
}

/** By the request's type: what shows that it does its job. */
export type Checks = Record<string, (desk: Awaited<ReturnType<typeof atTheBench>>) => Promise<void>>;
