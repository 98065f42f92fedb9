// What the window may ask of the workbench, and how it is done.

import { z } from 'zod';
import { command, count, name, processorSchema, word } from '../../emulator/commands';
import { encodeText } from '../../formats/text';
import { type FileChooser, SCRIPT_FILES, SOURCE_FILES } from '../file-chooser';
import { checkSize } from '../files';
import type { LiveBench } from '../live-bench';
import { saveSources } from '../workbench/save-sources';

const line = z.string().max(1_000);
/** One of the program's files, by the name that the view gave it. It is looked up, and never opened. */
const file = z.string().max(4_096);
const by = z.enum(['instruction', 'line']);

export const sourceRequestSchema = z.discriminatedUnion('type', [
  command('setWorkbenchOpen', { on: z.boolean() }),
  command('newSource', { example: name.optional() }),
  command('openSource', {}),
  command('openRecentSource', { index: count }),
  command('saveSource', { as: z.boolean() }),
  command('reloadSource', { file }),
  command('showSource', { file }),
  command('editSource', {
    file,
    text: z.string(),
    breakLines: z.array(count).max(1_000).readonly(),
    // The view's `replacements` when the editor last took the text, so that an edit which crosses a reload is known.
    basedOn: count.optional(),
  }),
  command('setSourceTarget', { cpu: name, dialect: name }),
  command('letSourceChooseTarget', {}),
  command('runSource', { stopAtStart: z.boolean() }),
  command('punchSource', { form: z.enum(['source', 'object']) }),
  command('burnSource', {}),
]);

export const debugRequestSchema = z.discriminatedUnion('type', [
  command('chooseProcessor', { processor: processorSchema }),
  command('pause', {}),
  command('resume', {}),
  command('step', { kind: z.enum(['in', 'over', 'out']), by }),
  command('runToLine', { file, line: count }),
  command('stepBack', { by }),
  command('runBack', {}),
  command('goBackTo', { at: count }),
  command('returnToPresent', {}),
  command('findWriter', { address: word }),
  command('addWatch', {
    on: z.enum(['reached', 'read', 'written', 'input', 'output']),
    from: line,
    to: line,
    condition: line,
    passes: count,
  }),
  command('removeWatch', { id: count }),
  command('showMemory', { at: line }),
  command('showCode', { at: line }),
  command('assembleAt', { address: word, instruction: line }),
  command('enterConsoleLine', { text: line }),
  command('runScript', {}),
]);

export async function fulfilSource(
  request: z.infer<typeof sourceRequestSchema>,
  live: LiveBench,
  chooser: FileChooser,
): Promise<void> {
  const { workbench } = live;
  const { sources } = workbench;
  const mayDiscard = async (): Promise<boolean> =>
    !sources.hasChanges ||
    chooser.confirm(`${sources.state.files[0].name} has changes that are not saved.`, 'Discard them');

  switch (request.type) {
    case 'setWorkbenchOpen':
      workbench.isOpen = request.on;
      return;
    case 'newSource':
      return (await mayDiscard()) ? workbench.startFrom(request.example) : undefined;
    case 'openSource': {
      const path = (await mayDiscard()) ? await chooser.toOpen('Open a source', SOURCE_FILES) : undefined;
      return path === undefined ? undefined : workbench.open(path);
    }
    case 'openRecentSource':
      return (await mayDiscard()) ? workbench.openRecent(request.index) : undefined;
    case 'saveSource': {
      const { picked, files } = sources.state;
      if (picked !== null && !request.as) await saveSources(sources, chooser);
      else {
        const path = await chooser.toSave('Save the source', picked?.path ?? files[0].name, SOURCE_FILES);
        if (path !== undefined) await workbench.saveAs(path, chooser);
      }
      return workbench.checkDisk();
    }
    case 'reloadSource':
      sources.reload(request.file);
      return workbench.checkDisk();
    case 'showSource':
      return workbench.show(request.file);
    case 'editSource':
      checkSize(request.file, encodeText(request.text).length);
      return workbench.edit(request.file, request.text, request.breakLines, request.basedOn);
    case 'setSourceTarget':
      return workbench.setTarget(request.cpu, request.dialect);
    case 'letSourceChooseTarget':
      return sources.setTarget();
    case 'runSource':
      return workbench.run(request.stopAtStart);
    case 'punchSource':
      return workbench.punch(request.form);
    case 'burnSource':
      return workbench.burn();
  }
}

export async function fulfilDebugging(
  request: z.infer<typeof debugRequestSchema>,
  live: LiveBench,
  chooser: FileChooser,
): Promise<void> {
  const { debug, workbench } = live;
  const { debugPane: pane, consolePane } = workbench;
  switch (request.type) {
    case 'chooseProcessor':
      return pane.choose(request.processor);
    case 'pause':
      pane.interrupt();
      consolePane.cancelBlock();
      return debug.pause();
    case 'resume':
      pane.interrupt();
      return debug.resume();
    case 'step':
      pane.interrupt();
      return debug.step(request.kind, request.by);
    case 'runToLine': {
      const till = [workbench.follower.watchFor(request)];
      pane.interrupt();
      return debug.resume({ till, endsAtHalt: true });
    }
    case 'stepBack':
      return pane.stepBack(request.by);
    case 'runBack':
      return pane.runBack();
    case 'goBackTo':
      return pane.goBackTo(request.at);
    case 'returnToPresent':
      return pane.returnToPresent();
    case 'findWriter':
      return pane.begin(pane.findWriter(request.address));
    case 'addWatch':
      return pane.addWatch(request);
    case 'removeWatch':
      return pane.removeWatch(request.id);
    case 'showMemory':
      pane.memoryFrom = pane.addressOf(request.at, debug.processor.dataSize);
      return;
    case 'showCode':
      pane.codeFrom = pane.addressOf(request.at, debug.processor.codeSize);
      return;
    case 'assembleAt':
      return pane.assembleAt(request.address, request.instruction);
    case 'enterConsoleLine':
      return consolePane.enter(request.text);
    case 'runScript': {
      const path = await chooser.toOpen('Run a script', SCRIPT_FILES);
      return path === undefined ? undefined : consolePane.runScript(path);
    }
  }
}
