#!/usr/bin/env bash
# Runs a simulated study on a throwaway SLURM, by job scripts and by Dask workers, and compares it with a local run.
#
#     apt-get install slurmctld slurmd slurm-client munge iproute2
#     sudo --preserve-env=PATH unshare --net bash benchmarks/one_node_slurm.sh
#
# In a network namespace of its own, nothing but loopback exists. A job is cancelled midway in both trials.
set -euo pipefail
[ "$(ip -o link | grep -c 'state UP')" = 0 ] || { echo "Run this under unshare --net." >&2; exit 2; }
ip link set lo up
# Without an IPv4 address besides 127.0.0.1, the resolver gives SLURM none.
ip address add 127.0.0.2/8 dev lo

cd "$(mktemp -d)"
chmod 755 .
export SLURM_CONF=$PWD/slurm.conf DASK_CONFIG=$PWD/dask
daemons=()
trap 'scancel --user root || true; sleep 3; kill "${daemons[@]}"; wait; echo "Files and logs: $PWD"' EXIT

until_true() {
    for _ in $(seq 3000); do eval "$1" && return; sleep 0.2; done
    echo "Timed out: $1" >&2
    return 1
}
checkpoints() { find "study/$1/checkpoints/deconvolve" -name '*.checkpoint' 2>/dev/null | wc -l; }
compare() {
    for table in bins concentrations multiplets quality failures; do cmp "study/results/$table.csv" "study/$1/$table.csv"; done
    echo "$1: the tables equal those of the local run"
}

cat >slurm.conf <<CONF
ClusterName=trial
SlurmctldHost=localhost(127.0.0.1)
AuthInfo=socket=$PWD/munge.socket
StateSaveLocation=$PWD/state
SlurmdSpoolDir=$PWD/spool
SlurmctldPidFile=$PWD/slurmctld.pid
SlurmdPidFile=$PWD/slurmd.pid
ProctrackType=proctrack/linuxproc
SelectType=select/cons_tres
SlurmdParameters=config_overrides
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2 RealMemory=8192
PartitionName=all Nodes=ALL Default=YES
CONF
mkdir state spool
mungekey --create --keyfile munge.key
munged --foreground --socket "$PWD/munge.socket" --key-file munge.key --seed-file munge.seed --pid-file munge.pid &>munged.log &
daemons+=($!)
until_true '[ -S munge.socket ]'
slurmctld -D &>slurmctld.log &
daemons+=($!)
slurmd -D -N localhost &>slurmd.log &
daemons+=($!)
until_true '[ "$(sinfo --noheader --format %t)" = idle ]'

nmrquant simulate study --samples 6 --metabolites 3 --mhz 300 --quiet --workers 1
nmrquant run study/config.yaml --quiet --workers 1 >/dev/null

nmrquant jobs study/config.yaml --system slurm --shards 3 --set output=arrays
bash study/arrays/jobs/submit.sh
until_true '[ -n "$(squeue --noheader --name nmrquant-deconvolve --states RUNNING)" ]'
scancel --name nmrquant-deconvolve --state RUNNING
until_true '[ -z "$(squeue --noheader)" ]'
[ ! -e study/arrays/deconvolve.h5 ]
bash study/arrays/jobs/submit.sh
until_true '[ -z "$(squeue --noheader)" ]'
compare arrays

nmrquant run study/config.yaml --workers 1 --set output=dask --set 'execution={dask: slurm, jobs: 1, cores: 2, interface: lo}' &
run=$!
until_true '[ "$(checkpoints dask)" -ge 3 ]'
scancel --name nmrquant
wait $run
until_true '[ -z "$(squeue --noheader)" ]'
compare dask
