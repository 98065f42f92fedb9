import { type BrowserWindow, dialog, type FileFilter } from 'electron';
import type { FileChooser, FileKind } from '../host/file-chooser';

function filtersOf(kinds: readonly FileKind[]): FileFilter[] {
  return kinds.map(({ name, extensions }) => ({ name, extensions: [...extensions] }));
}

export function systemDialogs(window: BrowserWindow): FileChooser {
  return {
    async toOpen(title, kinds) {
      const { canceled, filePaths } = await dialog.showOpenDialog(window, {
        title,
        filters: filtersOf(kinds),
        properties: ['openFile'],
      });
      return canceled ? undefined : filePaths[0];
    },
    async toSave(title, defaultPath, kinds) {
      const { canceled, filePath } = await dialog.showSaveDialog(window, {
        title,
        defaultPath,
        filters: filtersOf(kinds),
        properties: ['showOverwriteConfirmation', 'createDirectory'],
      });
      return canceled ? undefined : filePath;
    },
  };
}
