const FOLDERS = ['src', 'references', 'harness', 'cases', 'reports', 'api', 'bin', 'benchmarks'];

/** Forbids `folder` every import of ours but its own files and those that match `allowed`. */
const only = (folder, allowed, comment) => ({
  name: `imports-of-${folder}`,
  comment,
  severity: 'error',
  from: { path: `^${folder}/`, pathNot: '\\.test\\.ts$' },
  to: { path: `^(${FOLDERS.join('|')}|testing)/`, pathNot: [`^${folder}/`, ...allowed] },
});

module.exports = {
  forbidden: [
    only('src', [], 'The solver core is of use alone.'),
    only('references', [], 'An oracle that shares code with the solver shares its bugs.'),
    only('harness', ['^references/'], 'The harness knows solvers only through Solver.'),
    only('cases', ['^(src|references|harness)/'], 'Cases are where a scheme meets a claim.'),
    only('reports', ['^harness/result\\.ts$'], 'Drawing computes nothing.'),
    only('api', ['^(src|references|harness|cases|reports)/'], 'The library knows no command line.'),
    only('bin', ['^(src|references|harness|cases|reports|api)/'], 'The benchmarks are not shipped.'),
    { name: 'no-cycles', severity: 'error', from: {}, to: { circular: true } },
  ],
  options: { tsPreCompilationDeps: true, doNotFollow: { path: 'node_modules' } },
};
