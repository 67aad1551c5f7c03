#!/usr/bin/env bash
# Runs a command beside a one-node Slurm on loopback, which it starts and stops.
# Needs root, and Debian's slurmctld, slurmd, slurm-client and munge.
set -euo pipefail
PATH=$PATH:/usr/sbin
scratch=$(mktemp -d /tmp/slurm.XXXXXX)
chmod 755 "$scratch"
mkdir "$scratch/state" "$scratch/spool"
export SLURM_CONF=$scratch/slurm.conf COLORBENCH_TEST_SLURM=1
cat >"$SLURM_CONF" <<CONF
ClusterName=local
SlurmctldHost=localhost(127.0.0.1)
SlurmctldPort=16817
SlurmdPort=16818
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
AuthInfo=socket=$scratch/munge.sock
SlurmUser=root
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
SelectType=select/cons_tres
SelectTypeParameters=CR_Core
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
MaxArraySize=4
MailProg=/bin/true
StateSaveLocation=$scratch/state
SlurmdSpoolDir=$scratch/spool
SlurmctldPidFile=$scratch/slurmctld.pid
SlurmdPidFile=$scratch/slurmd.pid
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2 RealMemory=8000
PartitionName=main Nodes=localhost Default=YES State=UP MaxTime=5
CONF

daemons=()
stop() {
	scancel --partition=main 2>/dev/null || true
	kill "${daemons[@]}" 2>/dev/null || true
	wait
	rm -rf "$scratch"
}
trap stop EXIT
await() {
	for _ in {1..150}; do "$@" && return || sleep 0.2; done
	tail "$scratch"/*.log >&2
	echo "Slurm did not start" >&2
	exit 1
}
idle() { [[ $(sinfo --noheader --format=%t 2>/dev/null) == idle ]]; }

mungekey --create --keyfile="$scratch/munge.key"
munged --foreground --force --key-file="$scratch/munge.key" --socket="$scratch/munge.sock" \
	--pid-file="$scratch/munge.pid" --seed-file="$scratch/munge.seed" &>"$scratch/munge.log" &
daemons+=($!)
await test -S "$scratch/munge.sock"
slurmctld -D &>"$scratch/slurmctld.log" &
daemons+=($!)
slurmd -D -N localhost &>"$scratch/slurmd.log" &
daemons+=($!)
await idle
"$@"
