# Sourced by ./panetherm for the command `workbench`. Becomes the workbench, and returns only for the help, which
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

case ${1:-} in
  --) shift ;;
  -*) refuse "Unknown option '$1'. See 'panetherm workbench --help'." ;;
esac
[ $# -le 1 ] || refuse "Name one file or folder, not $#."
if [ $# = 1 ]; then
  [ -e "$1" ] || refuse "$1 does not exist."
  [ -r "$1" ] || refuse "You have no permission to read $1."
  set -- -open "$(absolute "$1")"
fi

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
    ;;
  'Darwin arm64') first_thread=-XstartOnFirstThread ;;
  *) refuse "This script starts the workbench on Linux x86_64 and macOS arm64, and this is $(uname -sm)." ;;
esac

front_end=workbench
. "$root/releng/launcher.sh"

workspace=$(absolute "${PANETHERM_WORKSPACE:-$HOME/panetherm-workspace}")
mkdir -p "$workspace" 2>/dev/null && [ -w "$workspace" ] ||
  refuse "Cannot write to the workspace $workspace. Set PANETHERM_WORKSPACE to another folder."

set -- -jar "$build"/lib/plugins/org.eclipse.equinox.launcher_*.jar -data "$workspace" "$@"
set -f
exec "$java" $first_thread -Dguice_bytecode_gen_option=DISABLED -Dguice_include_stack_traces=OFF \
  ${PANETHERM_JAVA_OPTIONS:-} "$@"
