# shellcheck shell=sh
# The body of plaid and plaidc, which set $tool, $main and $self before they read it.

home=${self%/*/*}
lib=$home/lib

fail() {
  printf 'error: %s\n  %s\n' "$1" "$2" >&2
  exit 1
}

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
command -v "$java" >/dev/null ||
  fail "cannot find $java" "install a JDK, version 17 or later, and set JAVA_HOME to it"

if [ -f "$home/bin/checkout.sh" ]; then
  . "$home/bin/checkout.sh"
fi
[ -f "$lib/plaid-cli.jar" ] ||
  fail "cannot find $lib/plaid-cli.jar" "unpack the whole zip, and link to bin/$tool rather than copying it"

# Java decodes arguments and file names by the locale, and the C locale has only ASCII.
case $(locale charmap 2>/dev/null) in
  ANSI_X3.4-1968 | US-ASCII | '') export LC_ALL=C.UTF-8 ;;
esac

# With reserved stack pages, HotSpot searches every frame of a deep stack when it overflows.
set -f # JAVA_OPTS is split into words, but not matched against file names
# shellcheck disable=SC2086
exec "$java" -XX:StackReservedPages=0 -Dfile.encoding=UTF-8 ${JAVA_OPTS-} -cp "$lib/*" "$main" "$@"
