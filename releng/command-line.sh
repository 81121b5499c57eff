# Sourced by the script panetherm. Becomes the command line.
. "$locator"
main=org.panetherm.cli.Main
archives_kept=3
# Code must run four times as often as usual before Java compiles it, and far more often still before the optimising
# compiler takes it. That spares compiling start-up code, and delays hot loops by milliseconds.
tuning="-XX:CompileThresholdScaling=4 -XX:Tier4InvocationThreshold=100000 -XX:Tier4MinInvocationThreshold=10000
  -XX:Tier4CompileThreshold=200000 -XX:Tier4BackEdgeThreshold=200000 $guice"

# Records the classes that a check loads, which halves the start-up time. An empty $archive, which Java
# ignores, marks a JDK that cannot do so.
record_archive() {
  [ ! -f "$archive" ] || return 0
  require_java_17
  "$java" $tuning -XX:-UsePerfData -XX:DumpLoadedClassList="$work/classes" -cp "$build/lib/*" \
    "$main" check "$root/examples/darmstadt.glaz" >/dev/null 2>&1 || :
  "$java" -Xshare:dump -XX:SharedClassListFile="$work/classes" -XX:SharedArchiveFile="$work/archive" \
    -cp "$build/lib/*" >/dev/null 2>&1 || : >"$work/archive"
  mv -f "$work/archive" "$archive"
  ls -t "$class_data"/*.jsa | tail -n "+$((archives_kept + 1))" | while read -r old; do
    rm -f "$old"
  done
}

set -- -cp "$build/lib/*" "$main" "$@"
archive=
if [ -n "$class_data" ]; then
  # A class data archive fits one JDK, and one set of jars in one place.
  archive=$class_data/$(LC_ALL=C TZ=UTC0 ls -lLn "$java" "$build"/lib/*.jar | cksum | tr ' ' -).jsa
  [ -f "$archive" ] || exclusively record_archive || exit 3
fi

# Java refuses to start with two collectors.
case "${PANETHERM_JAVA_OPTIONS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
  *-XX:+Use*GC*) collector= ;;
  *) collector=-XX:+UseSerialGC ;;
esac

[ ! -t 2 ] || tuning="$tuning -Dpanetherm.terminal=true"

set -f
require_valid_options
exec "$java" ${archive:+"-XX:SharedArchiveFile=$archive"} -Xshare:auto -XX:-UsePerfData $collector $tuning \
  -XX:+DisplayVMOutputToStderr -Xlog:disable '-Xlog:all=warning,cds*=off:stderr' "$dropins" \
  ${PANETHERM_JAVA_OPTIONS:-} "$@"
