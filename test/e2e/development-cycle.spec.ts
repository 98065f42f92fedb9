import { expect, test } from './desk';

const PROGRAM = '\tORG 2000H\n\tMVI A,6*7\n\tOUT 0FFH\n\tMOV C,A\n\tCALL 3809H\nDONE:\tJMP 3800H\n\tEND\n';

test('a program is typed, punched, assembled, loaded and run with nothing but the teletype', async ({
  desk,
}) => {
  const punch = (position: string) =>
    desk.group('Punch').getByRole('radio', { name: position, exact: true }).check();
  const readAndStart = async (tape: string, ending: string) => {
    await desk.fromLibrary(tape, 'Put in reader');
    await desk.type('R\n', '.R\n.');
    await desk.type('G10\n', ending);
  };
  const reset = async () => {
    await desk.button('RESET').click();
    await desk.expectPaperToEnd('MONITOR\n.');
  };
  await desk.switch('Full speed').check();

  await readAndStart('editor', 'START PUNCH, TYPE CHAR');
  await desk.type('  ', '*');
  await desk.type(`I${PROGRAM}$$`, '$$\n*');
  await desk.type('E$$', 'START PUNCH, TYPE CHAR');
  await desk.button('Take out', 'Reader').click();
  await punch('ON');
  await desk.type(' ', /TYPE CHAR\s+ORG[^$]*END$/);
  await punch('OFF');
  await reset();

  await readAndStart('assembler', 'P=');
  await desk.button('Move to reader', 'Punch').click();
  await desk.type('1', /P=1\s+P=$/);
  await desk.button('Rewind', 'Reader').click();
  await desk.type('2', /2000 3E2A[^]*DONE[^]*P=$/);
  await desk.button('Rewind', 'Reader').click();
  await punch('ON');
  await desk.type('3', /:00000001FF\s+P=$/);
  await punch('OFF');
  await reset();

  await desk.button('Move to reader', 'Punch').click();
  await desk.type('R\n', '.R\n.');
  await desk.type('G2000\n', /G2000\n\*\n.*MONITOR\n\.$/);
  await desk.expectRow('REGISTER', 42);
  expect(await desk.paperText()).not.toContain('ERROR');
});
