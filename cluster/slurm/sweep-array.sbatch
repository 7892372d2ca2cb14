#!/bin/bash
# A sweep as a Slurm job array, with one shard for each task. FILE.toml needs a seed.
#
#   shards=$(sbatch --parsable sweep-array.sbatch FILE.toml DIR)
#   sbatch --array=1 --dependency=afterany:$shards sweep-array.sbatch FILE.toml DIR
#
# The second job is an array of one, which does whatever is missing and writes the tables.
# Further arguments go to ratchet. Set RATCHET to its path if it is not on the PATH.
#
#SBATCH --job-name=ratchet-sweep
#SBATCH --array=1-8
#SBATCH --cpus-per-task=8
#SBATCH --mem=8G
#SBATCH --time=4:00:00
#SBATCH --signal=B:USR1@300
#SBATCH --requeue
#SBATCH --open-mode=append
set -u
file=${1:?usage: sbatch sweep-array.sbatch FILE.toml DIR}
dir=${2:?usage: sbatch sweep-array.sbatch FILE.toml DIR}
shift 2

if ((SLURM_ARRAY_TASK_COUNT > 1)); then
  shard=$(((SLURM_ARRAY_TASK_ID - SLURM_ARRAY_TASK_MIN) / ${SLURM_ARRAY_TASK_STEP:-1} + 1))
  set -- --shard "$shard/$SLURM_ARRAY_TASK_COUNT" "$@"
fi
"${RATCHET:-ratchet}" sweep "$file" --out "$dir" --threads "${SLURM_CPUS_PER_TASK:-1}" "$@" &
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
  scontrol requeue "${SLURM_ARRAY_JOB_ID}_$SLURM_ARRAY_TASK_ID"
fi
exit $status
