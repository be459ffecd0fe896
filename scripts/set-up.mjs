// Installs the dependencies if they are missing or older than the lock file, then builds what has changed.
import { spawnSync } from 'node:child_process';
import { chmodSync, statSync } from 'node:fs';

function run(command, ...args) {
  // Standard output is left to the command that follows, which may be printing JSON.
  const { status } = spawnSync(command, args, {
    stdio: ['ignore', 2, 2],
    shell: process.platform === 'win32',
  });
  if (status !== 0) process.exit(status ?? 1);
}

const changed = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (
  changed('node_modules/.package-lock.json') < changed('package-lock.json') - 1000 ||
  !changed('node_modules/typescript')
) {
  run('npm', 'ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund');
}
run('node', 'node_modules/typescript/bin/tsc');
chmodSync('dist/bin/fluxcheck.js', 0o755);
