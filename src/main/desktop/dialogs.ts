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
    async toFolder(title) {
      const { canceled, filePaths } = await dialog.showOpenDialog(window, {
        title,
        properties: ['openDirectory', 'createDirectory'],
      });
      return canceled ? undefined : filePaths[0];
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
