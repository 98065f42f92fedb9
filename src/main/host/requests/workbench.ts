// What the window may ask of the program on the workbench.

import { z } from 'zod';
import type { SourceRequest } from '../../../preload/protocol';
import { encodeText } from '../../formats/text';
import { SOURCE_FILES } from '../file-chooser';
import { checkSize } from '../files';
import { saveSources } from '../workbench/save-sources';
import { count, flag, machine, name } from './fields';
import { type Handlers, type RequestContext, withFile } from './handler';

export const file = z.string().max(4_096);

async function mayDiscard({ live, chooser }: RequestContext): Promise<boolean> {
  const { sources, name } = live.workbench;
  return !sources.hasChanges || chooser.confirm(`${name} has changes that are not saved.`, 'Discard them');
}

export const SOURCE_HANDLERS: Handlers<SourceRequest> = {
  setWorkbenchOpen: { fields: { on: flag }, handle: ({ on }, { live }) => void (live.workbench.isOpen = on) },
  newSource: {
    fields: { example: name.optional() },
    handle: async ({ example }, context) => {
      if (await mayDiscard(context)) context.live.workbench.startFrom(example);
    },
  },
  openSource: {
    fields: {},
    handle: async (_, context) => {
      if (await mayDiscard(context))
        await withFile(context, 'Open a source', SOURCE_FILES, (path) => context.live.workbench.open(path));
    },
  },
  openRecentSource: {
    fields: { index: count },
    handle: async ({ index }, context) => {
      if (await mayDiscard(context)) context.live.workbench.openRecent(index);
    },
  },
  saveSource: {
    fields: { as: flag },
    handle: async ({ as }, { live: { workbench }, chooser }) => {
      const { picked } = workbench.sources.state;
      if (picked !== null && !as) await saveSources(workbench.sources, chooser);
      else {
        const path = await chooser.toSave('Save the source', picked?.path ?? workbench.name, SOURCE_FILES);
        if (path !== undefined) await workbench.saveAs(path, chooser);
      }
      workbench.checkDisk();
    },
  },
  reloadSource: {
    fields: { file },
    handle: ({ file }, { live: { workbench } }) => {
      workbench.sources.reload(file);
      workbench.checkDisk();
    },
  },
  showSource: { fields: { file }, handle: ({ file }, { live }) => live.workbench.show(file) },
  editSource: {
    fields: { file, text: z.string(), breakLines: z.array(count).max(1_000), basedOn: count.optional() },
    handle: ({ file, text, breakLines, basedOn }, { live }) => {
      checkSize(file, encodeText(text).length);
      live.workbench.edit(file, text, breakLines, basedOn);
    },
  },
  setSourceTarget: {
    fields: { cpu: name, dialect: name },
    handle: ({ cpu, dialect }, { live }) => live.workbench.setTarget(cpu, dialect),
  },
  letSourceChooseTarget: { fields: {}, handle: (_, { live }) => live.workbench.sources.setTarget() },
  runSource: {
    fields: { stopAtStart: flag, machine: machine.optional() },
    handle: ({ stopAtStart, machine }, { live }) => live.workbench.run(stopAtStart, machine),
  },
  punchSource: {
    fields: { form: z.enum(['source', 'object']) },
    handle: ({ form }, { live }) => live.workbench.punch(form),
  },
  burnSource: { fields: {}, handle: (_, { live }) => live.workbench.burn() },
};
