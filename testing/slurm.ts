// A real Slurm of one node, on loopback, with its own ports, key and files.
import { execFileSync, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { hostname, tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, vi } from 'vitest';
import { hasRoot, hasTool } from './needs.ts';

export const hasSlurm = () => ['munged', 'slurmctld', 'slurmd', 'sbatch'].every(hasTool) && hasRoot();

export const slurm = (program, ...args) =>
  execFileSync(program, args, { encoding: 'utf8', timeout: 20_000, stdio: 'pipe' }).trim();

export const eventually = (attempt) => vi.waitFor(attempt, { timeout: 25_000, interval: 200 });

async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

/** Points SLURM_CONF at the new cluster, and returns the function that stops it. */
export async function startSlurm() {
  const folder = mkdtempSync(join(tmpdir(), 'fluxcheck-slurm-'));
  chmodSync(folder, 0o755);
  const at = (name) => join(folder, name);
  const [host] = hostname().split('.');
  const [controllerPort, nodePort] = await freePorts(2);
  writeFileSync(at('munge.key'), randomBytes(128), { mode: 0o600 });
  writeFileSync(
    at('slurm.conf'),
    `ClusterName=test
SlurmctldHost=${host}(127.0.0.1)
SlurmctldPort=${controllerPort}
SlurmdPort=${nodePort}
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=root
AuthInfo=socket=${at('munge.socket')}
StateSaveLocation=${at('state')}
SlurmdSpoolDir=${at('spool')}
SlurmctldPidFile=${at('slurmctld.pid')}
SlurmdPidFile=${at('slurmd.pid')}
SlurmctldLogFile=${at('slurmctld.log')}
SlurmdLogFile=${at('slurmd.log')}
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0
SlurmdParameters=config_overrides
KillWait=2
NodeName=${host} NodeAddr=127.0.0.1 CPUs=2
PartitionName=test Nodes=ALL Default=YES State=UP
`,
  );
  process.env.SLURM_CONF = at('slurm.conf');

  const daemons = [];
  const launch = (program, ...args) => {
    const child = spawn(program, args, { stdio: 'ignore' });
    daemons.unshift({ child, ended: once(child, 'exit') });
  };
  async function stop() {
    for (const { child, ended } of daemons) {
      child.kill();
      const timer = setTimeout(() => child.kill('SIGKILL'), 3000);
      await ended;
      clearTimeout(timer);
    }
    rmSync(folder, { recursive: true, force: true });
  }

  try {
    const files = ['key', 'pid', 'seed', 'log'].map((name) => `--${name}-file=${at(`munge.${name}`)}`);
    launch('munged', '--foreground', `--socket=${at('munge.socket')}`, ...files);
    await eventually(() => slurm('munge', '--no-input', `--socket=${at('munge.socket')}`));
    launch('slurmctld', '-D');
    launch('slurmd', '-D', '-N', host);
    await eventually(() => expect(slurm('sinfo', '--noheader', '--format=%T')).toBe('idle'));
  } catch (error) {
    await stop();
    throw error;
  }
  return async () => {
    try {
      slurm('scancel', '--partition=test');
      await eventually(() => expect(slurm('squeue', '--noheader')).toBe(''));
    } finally {
      await stop();
    }
  };
}
