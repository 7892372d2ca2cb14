# shellcheck shell=bash
# Chooses the JVM and its flags. Sourced by ./ratchet in a checkout and by bin/ratchet in a release.
# It keeps to the shell's builtins where it can, so that it costs no noticeable time.

ratchet_main=ratchet.app.Main

# Sets `java` to the JVM of JAVA_HOME, or else of the PATH, and `java_has_vectors`.
ratchet_find_java() {
  local home line
  if [[ -n ${JAVA_HOME:-} ]]; then
    home=$JAVA_HOME
    java=$home/bin/java
    if [[ ! -x $java ]]; then
      echo "ratchet: JAVA_HOME is $home, which has no bin/java" >&2
      exit 1
    fi
  elif java=$(command -v java); then
    home=$(readlink -f "$java" 2>/dev/null) || home=$java
    home=${home%/bin/java}
  else
    echo "ratchet: Java 17 or later is needed; put java on the PATH, or set JAVA_HOME" >&2
    exit 1
  fi
  java_has_vectors=true
  [[ -r $home/release ]] || return 0
  while IFS= read -r line; do
    if [[ $line =~ ^JAVA_VERSION=\"([0-9]+) ]] && ((BASH_REMATCH[1] < 17)); then
      echo "ratchet: Java 17 or later is needed, but $java is ${line#*=}; set JAVA_HOME" >&2
      exit 1
    elif [[ $line == MODULES=* && $line != *jdk.incubator.vector* ]]; then
      java_has_vectors=false
    fi
  done <"$home/release"
}

# Sets `heap_mib` from the machine's memory and this process's cgroup, or to nothing without /proc.
# The argument, empty outside tests, stands for the root directory.
ratchet_size_heap() {
  local root=${1:-} name amount limit='' free='' controllers group file
  heap_mib=
  [[ -r $root/proc/meminfo ]] || return 0
  while read -r name amount _; do
    case $name in
      MemTotal:) limit=$((amount / 1024)) ;;
      MemAvailable:) free=$((amount / 1024)) ;;
    esac
  done <"$root/proc/meminfo"
  [[ -n $limit ]] || return 0

  # Slurm limits the job's cgroup and runs the process in a child of it, where the JVM's own
  # detection finds no limit. So take the least limit on the way up.
  if [[ -r $root/proc/self/cgroup ]]; then
    while IFS=: read -r _ controllers group; do
      [[ -z $controllers || ,$controllers, == *,memory,* ]] || continue
      while :; do
        file=$root/sys/fs/cgroup$group/memory.max
        [[ -z $controllers ]] || file=$root/sys/fs/cgroup/memory$group/memory.limit_in_bytes
        if [[ -r $file ]] && read -r amount <"$file" && [[ $amount =~ ^[0-9]{1,18}$ ]]; then
          ((amount / 1048576 >= limit)) || limit=$((amount / 1048576))
        fi
        [[ $group == */* ]] || break
        group=${group%/*}
      done
    done <"$root/proc/self/cgroup"
  fi

  # Outside the heap are the JVM itself, its card tables and the kernel's page tables.
  heap_mib=$((limit * 9 / 10 - 128))
  ((heap_mib >= limit / 2)) || heap_mib=$((limit / 2))
  # Memory that other programs hold would get the run killed instead of refused.
  if [[ -n $free ]]; then
    free=$((free > 768 ? free - 256 : 512))
    ((heap_mib <= free)) || heap_mib=$free
  fi
  # Grid Engine limits the address space, of which the JVM reserves much that it never touches.
  amount=$(ulimit -v)
  if [[ $amount =~ ^[0-9]+$ ]] && ((amount / 2048 < heap_mib)); then
    heap_mib=$((amount / 2048))
  fi
}

# Sets the array `java_flags`. A heap size or collector of the user's own replaces ours.
ratchet_choose_flags() {
  # In the order in which the JVM reads them, so that the last wins.
  local users="${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${RATCHET_JAVA_OPTS:-} ${_JAVA_OPTIONS:-}"
  local huge=/sys/kernel/mm/transparent_hugepage/enabled pages extra

  # The JVM's own warnings would otherwise land in the data on standard output.
  java_flags=(-Xlog:disable -Xlog:all=warning:stderr -XX:+DisplayVMOutputToStderr -XX:-UsePerfData)
  if $java_has_vectors; then
    java_flags+=(--add-modules jdk.incubator.vector)
  fi

  # A population is primitive arrays that are allocated once. The serial collector puts no barrier
  # on them and takes no core, and with a small young generation they can fill nearly all the heap.
  heap_mib=
  if [[ $users =~ .*-Xmx([1-9][0-9]*)([mMgG]) ]]; then
    heap_mib=${BASH_REMATCH[1]}
    [[ ${BASH_REMATCH[2]} == [mM] ]] || heap_mib=$((heap_mib * 1024))
  elif [[ $users != *-Xmx* && $users != *MaxRAM* && $users != *MaxHeapSize* ]]; then
    ratchet_size_heap
    [[ -n $heap_mib ]] && java_flags+=("-Xmx${heap_mib}m") || java_flags+=(-XX:MaxRAMPercentage=80)
  fi
  if [[ ! $users =~ -XX:\+Use[A-Za-z0-9]+GC( |$) ]]; then
    java_flags+=(-XX:+UseSerialGC "-Xmn$((${heap_mib:-1024} < 1024 ? heap_mib / 8 : 128))m")
  fi
  if [[ -r $huge ]] && read -r pages <"$huge" && [[ $pages != *'[never]'* ]]; then
    java_flags+=(-XX:+UseTransparentHugePages)
  fi

  if [[ -t 2 && ${TERM:-dumb} != dumb ]]; then
    java_flags+=(-Dratchet.terminal=true)
  fi
  if [[ -n ${RATCHET_JAVA_OPTS:-} ]]; then
    read -r -a extra <<<"$RATCHET_JAVA_OPTS"
    java_flags+=(${extra[@]+"${extra[@]}"})
  fi
}

# Replaces the shell with the JVM, which so gets every signal. Takes a class path, then the user's
# arguments.
ratchet_exec() {
  local classpath=$1
  shift
  ratchet_find_java
  ratchet_choose_flags
  # In the C locale of batch jobs, the JVM cannot name a file that has an accent in its path.
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX) [[ $OSTYPE != linux* ]] || export LC_ALL=C.UTF-8 ;;
  esac
  exec "$java" "${java_flags[@]}" -cp "$classpath" "$ratchet_main" "$@"
}
