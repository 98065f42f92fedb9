import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { type BrowserWindow, dialog, type FileFilter } from 'electron';
import type { FileChooser, FileKind } from '../host/file-chooser';

function filtersOf(kinds: readonly FileKind[]): FileFilter[] {
  return kinds.map(({ name, extensions }) => ({ name, extensions: [...extensions] }));
}

/** Each file dialog opens in `memory.lastFolder`, and leaves its own folder there. */
export function systemDialogs(
  window: BrowserWindow,
  memory: { lastFolder: string | undefined },
): FileChooser {
  const lastFolder = (): string | undefined =>
    memory.lastFolder !== undefined && existsSync(memory.lastFolder) ? memory.lastFolder : undefined;
  const remember = (path: string | undefined, folderOf: (path: string) => string): string | undefined => {
    if (path !== undefined) memory.lastFolder = folderOf(path);
    return path;
  };
  async function toOpen(title: string, kinds: readonly FileKind[], several: boolean): Promise<string[]> {
    const { canceled, filePaths } = await dialog.showOpenDialog(window, {
      title,
      defaultPath: lastFolder(),
      filters: filtersOf(kinds),
      properties: several ? ['openFile', 'multiSelections'] : ['openFile'],
    });
    if (canceled) return [];
    remember(filePaths.at(0), dirname);
    return filePaths;
  }
  return {
    toOpen: async (title, kinds) => (await toOpen(title, kinds, false)).at(0),
    toOpenSeveral: (title, kinds) => toOpen(title, kinds, true),
    async toSave(title, suggestedName, kinds) {
      const folder = lastFolder();
      const { canceled, filePath } = await dialog.showSaveDialog(window, {
        title,
        defaultPath: folder === undefined ? suggestedName : resolve(folder, suggestedName),
        filters: filtersOf(kinds),
        properties: ['showOverwriteConfirmation', 'createDirectory'],
      });
      return remember(canceled ? undefined : filePath, dirname);
    },
    async toFolder(title) {
      const { canceled, filePaths } = await dialog.showOpenDialog(window, {
        title,
        defaultPath: lastFolder(),
        properties: ['openDirectory', 'createDirectory'],
      });
      return remember(canceled ? undefined : filePaths[0], (folder) => folder);
    },
    async confirm(message, action) {
      const { response } = await dialog.showMessageBox(window, {
        type: 'question',
        message,
        buttons: ['Cancel', action],
        cancelId: 0,
        defaultId: 0,
      });
      return response === 1;
    },
  };
}
