# Sourced after environment.sh: finds Java, and defines what the project's and the packages' scripts share.

say() {
  printf 'panetherm: %s\n' "$*" >&2
}

fail() {
  say "$@"
  exit 3
}

# Runs a command in a subshell with a scratch folder $work. Without flock, two calls merely do the same work twice.
exclusively() (
  mkdir -p "$cache" && work=$(mktemp -d "$cache/work.XXXXXX") ||
    fail "cannot write to $cache. Set PANETHERM_CACHE to another folder."
  trap 'rm -rf "$work"' EXIT
  trap 'exit 3' HUP INT TERM
  exec 9>"$cache/lock" </dev/null >&2
  if command -v flock >/dev/null && ! flock -n 9; then
    say "waiting for another call to finish its build."
    flock 9
  fi
  "$@"
)

require_java_17() {
  version=$("$java" -version 2>&1 | sed -n 's/.* version "\([0-9]*\).*/\1/p')
  [ "${version:-0}" -ge 17 ] || fail "$java is not Java 17 or later. Set JAVA_HOME to a JDK 17."
}

# Java would exit with 1, the status of a failed verdict. Call it with globbing off.
require_valid_options() {
  if [ -n "${PANETHERM_JAVA_OPTIONS:-}" ] && ! complaint=$("$java" $PANETHERM_JAVA_OPTIONS -version 2>&1); then
    say "Java does not accept PANETHERM_JAVA_OPTIONS: $complaint"
    exit 2
  fi
}

# For a quick start, Guice generates no classes and notes no callers.
guice='-Dguice_bytecode_gen_option=DISABLED -Dguice_include_stack_traces=OFF'
dropins=-Dpanetherm.dropins=$root/dropins

if [ -n "${JAVA_HOME:-}" ]; then
  java=$JAVA_HOME/bin/java
  [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java. Set it to a JDK 17, or unset it."
else
  java=$(command -v java) || fail "Java is missing. Install a JDK 17, or set JAVA_HOME to one."
fi
