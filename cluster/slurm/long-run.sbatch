#!/bin/bash
# One run that is longer than the time limit of a Slurm job. Five minutes before the limit it saves
# a checkpoint and requeues itself, and the next job resumes it.
#
#   sbatch long-run.sbatch FILE.toml DIR
#
# Further arguments go to both `ratchet run` and `ratchet resume`. Set RATCHET to the path of
# ratchet if it is not on the PATH. Raise the 300 seconds below if a checkpoint takes longer.
#
#SBATCH --job-name=ratchet-run
#SBATCH --cpus-per-task=16
#SBATCH --mem=32G
#SBATCH --time=24:00:00
#SBATCH --signal=B:USR1@300
#SBATCH --requeue
#SBATCH --open-mode=append
set -u
file=${1:?usage: sbatch long-run.sbatch FILE.toml DIR}
dir=${2:?usage: sbatch long-run.sbatch FILE.toml DIR}
shift 2

if [[ -e $dir/run.json ]]; then
  set -- resume "$dir" "$@"
else
  set -- run "$file" --out "$dir" "$@"
fi
"${RATCHET:-ratchet}" "$@" --threads "${SLURM_CPUS_PER_TASK:-1}" &
child=$!

# USR1 warns of the time limit. TERM comes from scancel or preemption: save, but do not requeue.
cancelled=
trap 'signalled=yes; kill -TERM $child' USR1
trap 'signalled=yes cancelled=yes; kill -TERM $child' TERM
signalled=yes
while [[ $signalled ]]; do # a signal ends the wait early
  signalled=
  wait $child
  status=$?
done

if [[ $status == 75 && ! $cancelled ]]; then
  scontrol requeue "$SLURM_JOB_ID"
fi
exit $status
