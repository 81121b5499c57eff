# Sourced with $root set to the project's folder. Sets $java, and $build to a folder whose lib/ holds the command
# line as built from the present sources, or whose workbench/ holds the workbench if $front_end says so.
#
# Builds lie in the cache folder, each named by a checksum of its sources. A build works on a private copy of
# the sources and is moved into place when complete, so nothing stale or half-written is ever run.
. "$root/releng/environment.sh"
. "$root/releng/java.sh"
if [ "${front_end:=command line}" = workbench ]; then
  builds=$cache/workbenches
  builds_kept=3
  own_sources='releng/org.panetherm.product examples'
  maven_options='-P!full -Dmaven.test.skip -pl !:org.panetherm.cli.lib'
  result=workbench
else
  builds=$cache/builds
  builds_kept=6
  own_sources=
  maven_options=-DcommandLineOnly
  result=lib
fi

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

built_folder() {
  case $result in
    lib) echo releng/org.panetherm.cli.lib/target/lib ;;
    # On macOS it lies within an application bundle.
    *) dirname "$(find releng/org.panetherm.product/target/products -type d -name plugins -prune)" ;;
  esac
}

build_front_end() {
  [ ! -d "$build/$result" ] || return 0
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
  if ! sh ./mvnw -B $maven_options package >"$log" 2>&1 9>&-; then
    # Maven ends with general advice, which would hide the cause.
    sed '/To see the full stack trace/,$d' "$log" | tail -n 30
    fail "the build failed. The whole log is $log"
  fi
  tar -cf generated.tar bundles/*/src-gen && mv generated.tar "$cache"
  mkdir -p "$build" && : >"$build/used" && { [ -d "$build/$result" ] || mv "$(built_folder)" "$build/$result"; } ||
    fail "cannot write to $build."
  ls -t "$builds"/*/used | tail -n "+$((builds_kept + 1))" | while read -r used; do
    # A half-deleted build must not keep its name. $work is deleted at the end.
    mv "${used%/used}" "$work" || :
  done
}

attempts=0
until build=$builds/$(checksum_of_sources "$root") && [ -d "$build/$result" ]; do
  attempts=$((attempts + 1))
  [ $attempts -le 3 ] || fail "the sources keep changing while they are built. Try again."
  exclusively build_front_end || exit 3
done
{ true >"$build/used"; } 2>/dev/null || :
class_data=$build
