// ESLint sees one file at a time, so circles are found here, those made only of types too.
export default {
  forbidden: [{ name: 'no-import-circle', severity: 'error', from: {}, to: { circular: true } }],
  options: { includeOnly: '^src/', tsPreCompilationDeps: true, parser: 'tsc' },
};
