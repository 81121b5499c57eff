# Sourced by the script panetherm for the command `workbench`. Becomes the workbench, and returns only for the help, which
# the command line prints.
case " $* " in
  *' -h '* | *' --help '* | *' -V '* | *' --version '*) return 0 ;;
esac
shift

refuse() {
  printf 'panetherm: error: %s\n' "$*" >&2
  exit 2
}

absolute() {
  case $1 in
    /*) printf %s "$1" ;;
    *) printf %s "$PWD/$1" ;;
  esac
}

add_plugins() {
  [ -d "$1" ] || refuse "The plugin folder $1 does not exist."
  folder=$(absolute "$1")
  case $folder in
    *:*) refuse "The path of a plugin folder must not hold a colon: $folder" ;;
  esac
  plugins=${plugins:+$plugins:}$folder
}

add_path() {
  [ -z "$opened" ] || refuse "Name one file or folder, not several."
  [ -e "$1" ] || refuse "$1 does not exist."
  [ -r "$1" ] || refuse "You have no permission to read $1."
  opened=$(absolute "$1")
}

[ -d "$root/workbench" ] || [ -d "$root/releng" ] ||
  refuse "This package holds the command line only. The workbench is in the package for your system."

plugins=
opened=
while [ $# -gt 0 ]; do
  case $1 in
    --plugins)
      [ $# -gt 1 ] || refuse "Name a folder after --plugins."
      shift
      add_plugins "$1"
      ;;
    --plugins=*) add_plugins "${1#*=}" ;;
    --)
      shift
      for path do add_path "$path"; done
      break
      ;;
    -*) refuse "Unknown option '$1'. See 'panetherm workbench --help'." ;;
    *) add_path "$1" ;;
  esac
  shift
done

case $(uname -sm) in
  'Linux x86_64')
    [ -n "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ] ||
      refuse "The workbench needs a display, and DISPLAY is not set. 'panetherm check FILE' works without one."
    if libraries=$(/sbin/ldconfig -p 2>/dev/null) && [ -z "${LD_LIBRARY_PATH:-}" ]; then
      case $libraries in
        *libgtk-3.so.0*) ;;
        *) refuse "The workbench needs GTK 3. On Debian and Ubuntu, install libgtk-3-0." ;;
      esac
    fi
    first_thread=
    system=linux
    ;;
  'Darwin arm64')
    first_thread=-XstartOnFirstThread
    system=macosx
    ;;
  *) refuse "This script starts the workbench on Linux x86_64 and macOS arm64, and this is $(uname -sm)." ;;
esac

front_end=workbench
. "$locator"
set -- "$build"/workbench/plugins/org.eclipse.swt.*."$system".*
[ -e "$1" ] || refuse "This workbench is built for another system than $(uname -sm)."

workspace=$(absolute "${PANETHERM_WORKSPACE:-$HOME/panetherm-workspace}")
mkdir -p "$workspace" 2>/dev/null && [ -w "$workspace" ] ||
  refuse "Cannot write to the workspace $workspace. Set PANETHERM_WORKSPACE to another folder."

# Eclipse would write into the installation. Its caches fit one set of bundles in one place.
configuration=$workspace/.metadata/configurations/$(printf '%s\n' "$build"/workbench/plugins/* | cksum | tr ' ' -)

set -- -jar "$build"/workbench/plugins/org.eclipse.equinox.launcher_*.jar -configuration "$configuration" -data "$workspace"
[ -z "$opened" ] || set -- "$@" -open "$opened"
set -f
require_valid_options
exec "$java" $first_thread $guice "$dropins" ${plugins:+"-Dpanetherm.plugins=$plugins"} ${PANETHERM_JAVA_OPTIONS:-} "$@"
