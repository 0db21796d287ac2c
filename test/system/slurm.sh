#!/usr/bin/env bash
# Runs a one-node Slurm in the folder $1 until standard input closes. Start it under `unshare --net`, as root.
set -euo pipefail
dir=$1 host=$(hostname -s)
cd "$dir"
mkdir -p state spool

# Slurm does not resolve 127.0.0.1 while loopback is the only interface. This pair leads nowhere.
ip link set lo up
ip link add near type veth peer name far
ip address add 192.0.2.1/24 dev near
ip link set near up

cat >slurm.conf <<EOF
ClusterName=kmatch
SlurmctldHost=$host(127.0.0.1)
AuthInfo=socket=$dir/munge.socket,cred_expire=5
SlurmUser=root
MaxArraySize=5
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
JobAcctGatherType=jobacct_gather/none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=sched_interval=1,batch_sched_delay=0
SlurmdParameters=config_overrides
StateSaveLocation=$dir/state
SlurmdSpoolDir=$dir/spool
SlurmctldPidFile=$dir/slurmctld.pid
SlurmdPidFile=$dir/slurmd.pid
NodeName=n1 NodeHostname=$host NodeAddr=127.0.0.1 CPUs=2
PartitionName=all Nodes=n1 Default=YES State=UP
EOF
printf 'CgroupPlugin=cgroup/v1\nCgroupAutomount=no\n' >cgroup.conf
export SLURM_CONF=$dir/slurm.conf

(umask 077 && head -c 128 /dev/urandom >munge.key)
trap 'scancel --user=root; kill $(jobs -p); wait' EXIT
munged --foreground --force --key-file="$dir/munge.key" --socket="$dir/munge.socket" --pid-file="$dir/munge.pid" \
  --seed-file="$dir/munge.seed" >munged.log 2>&1 &
for _ in {1..100}; do [[ -S munge.socket ]] || sleep 0.1; done
slurmctld -D >slurmctld.log 2>&1 &
slurmd -D -N n1 >slurmd.log 2>&1 &
cat >/dev/null
