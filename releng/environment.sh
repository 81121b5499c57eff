# Sourced by every script: sets a locale that can spell file names, and names the cache folder.

# In the C locale, or in one that is not installed, Java cannot open a file with an umlaut in its path.
case $(locale charmap 2>&1) in
  UTF-8 | ISO-8859-*) ;;
  *) export LC_ALL=C.UTF-8 ;;
esac

[ -n "${HOME:-}" ] || eval "export HOME=~$(id -un)"
cache=${PANETHERM_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/panetherm}
case $cache in
  /*) ;;
  *) cache=$PWD/$cache ;;
esac
export PANETHERM_CACHE="$cache"
