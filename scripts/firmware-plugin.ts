import type { Plugin } from 'vite';
import { inlineIncludes } from '../src/main/assembler/inline-includes';
import { InputError } from '../src/main/formats/input-error';
import { writeIntelHex } from '../src/main/formats/intel-hex';
import { assembleFile, includedPath, readSource } from '../src/main/host/assemble-file';

const FIRMWARE_MODULE = /^(.*\.asm)\?(object|source)(?:&cpu=(\w+))?$/;

/**
 * Builds programs as they are imported: `x.asm?object` is the hex tape, `x.asm?source` the source tape.
 * They are for the 8080 unless `&cpu=4004` follows.
 */
export function firmware(): Plugin {
  return {
    name: 'firmware',
    enforce: 'pre',
    load(id) {
      const [, path, form, cpu] = FIRMWARE_MODULE.exec(id) ?? [];
      if (!path) return null;
      try {
        const { image } = assembleFile(path, { cpu, onFile: (file) => this.addWatchFile(file) });
        const tape = form === 'object' ? writeIntelHex(image) : sourceTape(path);
        return { code: `export default ${JSON.stringify(tape)};`, map: { mappings: '' }, moduleType: 'js' };
      } catch (error) {
        if (error instanceof InputError) this.error(error.message);
        throw error;
      }
    },
  };
}

function sourceTape(path: string): string {
  return inlineIncludes(readSource(path), (name, from) => readSource(includedPath(name, from)));
}
