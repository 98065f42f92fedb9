import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';
import { inlineIncludes } from '../src/main/assembler/inline-includes';
import { dialectsOf } from '../src/main/assembler/targets';
import { definitionOf } from '../src/main/emulator/definitions';
import type { OwnProgramFacts } from '../src/main/emulator/machine';
import { InputError } from '../src/main/formats/input-error';
import { writeIntelHex } from '../src/main/formats/intel-hex';
import { assembleFile, includedPath, readSource } from '../src/main/host/assemble-file';
import { LIBRARY_INCLUDE_TEXTS } from '../src/main/host/library-include-texts';
import { factsOf, MACHINE_NAMES, type MachineName } from '../src/preload/protocol';

const RESOURCES = fileURLToPath(new URL('../resources', import.meta.url));
const FIRMWARE_MODULE = /^(.*\.asm)\?(object|source)$/;
const MACHINES_FIRMWARE = 'virtual:firmware';

/**
 * Builds programs as they are imported: `x.asm?object` is an 8080 program's hex tape, and `x.asm?source` its source
 * tape. `virtual:firmware` has those that the machines name. The library's include files are put into the bundle too.
 */
export function firmware(): Plugin {
  return {
    name: 'firmware',
    enforce: 'pre',
    resolveId: (id) => (id === MACHINES_FIRMWARE ? `\0${id}` : null),
    load(id) {
      try {
        const code = codeOf(id, (file) => this.addWatchFile(file));
        return code === null ? null : { code, map: { mappings: '' }, moduleType: 'js' };
      } catch (error) {
        if (error instanceof InputError) this.error(error.message);
        throw error;
      }
    },
  };
}

function codeOf(id: string, watch: (file: string) => void): string | null {
  if (id.endsWith('/host/library-include-texts.ts')) {
    for (const path of LIBRARY_INCLUDE_TEXTS.keys()) watch(join(RESOURCES, path));
    return `export const LIBRARY_INCLUDE_TEXTS = new Map(${JSON.stringify([...LIBRARY_INCLUDE_TEXTS])});`;
  }
  if (id === `\0${MACHINES_FIRMWARE}`)
    return `export const PROGRAM_TAPES = ${JSON.stringify(programTapes(watch))};
      export const MONITOR_TAPES = ${JSON.stringify(monitorTapes(watch))};`;
  const [, path, form] = FIRMWARE_MODULE.exec(id) ?? [];
  if (!path) return null;
  const object = objectTape(path, '8080', watch);
  return `export default ${JSON.stringify(form === 'object' ? object : sourceTape(path))};`;
}

function programTapes(watch: (file: string) => void): object[] {
  const programsOf = (machine: MachineName): readonly OwnProgramFacts[] =>
    definitionOf(machine).programs ?? [];
  return [...new Set(MACHINE_NAMES.flatMap(programsOf))].map((program) => {
    const { file, ...facts } = program;
    const path = join(RESOURCES, file);
    const machines = MACHINE_NAMES.filter((machine) => programsOf(machine).includes(program));
    return { ...facts, machines, object: objectTape(path, facts.cpu, watch), source: sourceTape(path) };
  });
}

function monitorTapes(watch: (file: string) => void): object {
  return Object.fromEntries(
    MACHINE_NAMES.map((machine) => {
      const { monitorFile } = definitionOf(machine);
      return [machine, monitorFile && objectTape(join(RESOURCES, monitorFile), factsOf(machine).cpu, watch)];
    }),
  );
}

/** The target is named in full, so that a slip in our own source is an error and never another reading. */
function objectTape(path: string, cpu: string, onFile: (file: string) => void): string {
  return writeIntelHex(assembleFile(path, { cpu, dialect: dialectsOf(cpu)[0], onFile }).image);
}

function sourceTape(path: string): string {
  return inlineIncludes(readSource(path), (name, from) => readSource(includedPath(name, from)));
}
