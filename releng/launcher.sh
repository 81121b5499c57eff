# Sourced with $root set to the project's folder. Sets $java, and $build to a folder whose lib/ holds the
# command line as built from the present sources, or the workbench if $front_end says so.
#
# Builds lie in the cache folder, each named by a checksum of its sources. A build works on a private copy of
# the sources and is moved into place when complete, so nothing stale or half-written is ever run.
. "$root/releng/environment.sh"
main=org.panetherm.cli.Main
if [ "${front_end:=command line}" = workbench ]; then
  builds=$cache/workbenches
  builds_kept=3
  own_sources='releng/org.panetherm.product examples'
  maven_options='-P!full -Dmaven.test.skip -pl !:org.panetherm.cli.lib'
  built='releng/org.panetherm.product/target/products/panetherm/*/*/*'
else
  builds=$cache/builds
  builds_kept=6
  own_sources=
  maven_options=-DcommandLineOnly
  built=releng/org.panetherm.cli.lib/target/lib
fi
# For a quick start. Code must run four times as often as usual before Java compiles it, which spares compiling
# start-up code and still gives hot loops the optimising compiler. Guice generates no classes and notes no callers.
tuning='-XX:CompileThresholdScaling=4 -Dguice_bytecode_gen_option=DISABLED -Dguice_include_stack_traces=OFF'

say() {
  printf 'panetherm: %s\n' "$*" >&2
}

fail() {
  say "$@"
  exit 3
}

# Applies a find action to each file that goes into the build, below the current folder.
each_source() {
  find -L pom.xml mvnw .mvn targets bundles features \
    releng/environment.sh releng/org.panetherm.codegen releng/org.panetherm.cli.lib $own_sources \
    \( ! -path '*/src/*' \( -name target -o -name bin -o -name test -o -name src-gen -o -name pom.tycho \) \
    -o -name '.*' ! -name .mvn -o -name '*~' \) -prune -o -type f "$@"
}

checksum_of_sources() (
  cd "$1" && each_source -exec cksum {} + | LC_ALL=C sort | cksum | tr ' ' -
)

# Runs a command in a subshell with a scratch folder $work. Without flock, two calls merely do the same work twice.
exclusively() (
  mkdir -p "$builds" && work=$(mktemp -d "$cache/work.XXXXXX") ||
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

build_front_end() {
  [ ! -d "$build/lib" ] || return 0
  require_java_17
  log=$cache/build.log
  say "building the $front_end. This takes a minute or two, once for each change of the sources."
  say "the log is $log"
  (cd "$root" && each_source -print | tar -chf - -T -) | tar -xf - -C "$work" && cd "$work" ||
    fail "cannot copy the sources to $work."
  # The sources may have changed since they were first summed.
  build=$builds/$(checksum_of_sources .)
  # The code generator checks by itself whether the code of the last build still fits.
  tar -xf "$cache/generated.tar" 2>/dev/null || rm -rf bundles/*/src-gen
  if ! MAVEN_OPTS="-XX:TieredStopAtLevel=1 -Djansi.noreset=true ${MAVEN_OPTS:-}" sh ./mvnw -B $maven_options package >"$log" 2>&1 9>&-; then
    # Maven ends with general advice, which would hide the cause.
    sed '/To see the full stack trace/,$d' "$log" | tail -n 30
    fail "the build failed. The whole log is $log"
  fi
  tar -cf generated.tar bundles/*/src-gen && mv generated.tar "$cache"
  mkdir -p "$build" && : >"$build/used" && { [ -d "$build/lib" ] || mv $built "$build/lib"; } ||
    fail "cannot write to $build."
  ls -t "$builds"/*/used | tail -n "+$((builds_kept + 1))" | while read -r used; do
    rm -rf "${used%/used}"
  done
}

# Records the classes that a check loads, which halves the start-up time. An empty $archive, which Java
# ignores, marks a JDK that cannot do so.
record_archive() {
  [ ! -f "$archive" ] || return 0
  require_java_17
  "$java" $tuning -XX:DumpLoadedClassList="$work/classes" -cp "$build/lib/*" \
    "$main" check "$root/examples/darmstadt.glaz" >/dev/null 2>&1 || :
  "$java" -Xshare:dump -XX:SharedClassListFile="$work/classes" -XX:SharedArchiveFile="$work/archive" \
    -cp "$build/lib/*" >/dev/null 2>&1 || : >"$work/archive"
  mv -f "$work/archive" "$archive"
}

if [ -n "${JAVA_HOME:-}" ]; then
  java=$JAVA_HOME/bin/java
  [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java. Set it to a JDK 17, or unset it."
else
  java=$(command -v java) || fail "Java is missing. Install a JDK 17, or set JAVA_HOME to one."
fi

attempts=0
until build=$builds/$(checksum_of_sources "$root") && [ -d "$build/lib" ]; do
  attempts=$((attempts + 1))
  [ $attempts -le 3 ] || fail "the sources keep changing while they are built. Try again."
  exclusively build_front_end || exit 3
done
{ true >"$build/used"; } 2>/dev/null || :
