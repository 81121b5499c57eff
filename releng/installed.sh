# Takes the place of launcher.sh in a package: nothing is built, and nothing is written into the installation.
. "$scripts/environment.sh"
. "$scripts/java.sh"
build=$root
class_data=$cache/class-data

if [ "${front_end:-}" = workbench ]; then
  require_java_17
elif ! mkdir -p "$class_data" 2>/dev/null || [ ! -w "$class_data" ] || [ ! -w "$cache" ]; then
  # An account without a cache folder does without the quick start.
  class_data=
  require_java_17
fi
