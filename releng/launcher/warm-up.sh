# shellcheck shell=sh
# Makes Java's ahead-of-time cache $1 by running the command that follows. Java first notes what the command needs, and then makes the
# cache without running it. Machine code would tie that to this processor.
make_cache() {
  made=$1
  java=$2
  shift 2
  scratch="${made%/*}/making.$$"
  mkdir -p "$scratch" || exit 1
  trap 'rm -rf "$scratch"' EXIT
  trap 'kill -9 $! 2>/dev/null; wait; exit 130' HUP INT TERM
  cache_step -XX:AOTMode=record -Dspanlife.warming=true "-Djava.io.tmpdir=$scratch" "$@"
  cache_step -XX:AOTMode=create "-XX:AOTCache=$scratch/cache" "$@"
  rm -f "$made.sum"
  mv -f "$scratch/cache" "$made"
}

# In the background, so that a signal is answered at once. Status 2 is for bad input, which the command has named.
cache_step() {
  "$java" -XX:+UnlockDiagnosticVMOptions -XX:-DisplayVMOutput -XX:-AOTAdapterCaching "-XX:AOTConfiguration=$scratch/notes" "$@" &
  wait $! && return
  [ $? -ne 2 ] || exit 2
  echo "spanlife: Java could not make its cache in ${made%/*}; runs go on as before" >&2
  exit 1
}
