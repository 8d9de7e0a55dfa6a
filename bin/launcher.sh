# shellcheck shell=sh
# The body of plaid and plaidc, which set $tool, $main and $self before they read it.

home=${self%/*/*}
lib=$home/lib

fail() {
  printf 'error: %s\n  %s\n' "$1" "$2" >&2
  exit 1
}

# Starting a process costs a tenth of what starting Java does, so the usual path starts few.
find_java() {
  if [ -n "${JAVA_HOME-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ]
    return
  fi
  rest=$PATH:
  while [ -n "$rest" ]; do
    entry=${rest%%:*} rest=${rest#*:}
    java=${entry:-.}/java
    [ -f "$java" ] && [ -x "$java" ] && return
  done
  java=java
  return 1
}
find_java ||
  fail "cannot find $java" "install a JDK, version 17 or later, and set JAVA_HOME to it"

if [ -f "$home/bin/checkout.sh" ]; then
  . "$home/bin/checkout.sh"
fi
[ -f "$lib/plaid-cli.jar" ] ||
  fail "cannot find $lib/plaid-cli.jar" "unpack the whole zip, and link to bin/$tool rather than copying it"

# Java decodes arguments and file names by the locale, and the C locale has only ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C.UTF-8 | C.utf8) ;;
  C | POSIX) export LC_ALL=C.UTF-8 ;;
  *)
    # A locale that is not installed is the C locale too.
    case $(locale charmap 2>/dev/null) in
      ANSI_X3.4-1968 | US-ASCII | '') export LC_ALL=C.UTF-8 ;;
    esac
    ;;
esac

# With reserved stack pages, HotSpot searches every frame of a deep stack when it overflows.
# Performance counters are a file in /tmp that each start makes and maps.
options='-XX:StackReservedPages=0 -XX:-UsePerfData -Dfile.encoding=UTF-8'

# The REPL's line editor calls the terminal driver. Any other run would pay for this in start-up.
if [ "$tool" = plaid ] && [ -t 0 ]; then
  case " $* " in
    *'.plaid '* | *' --test '*) ;;
    *) options="$options --enable-native-access=ALL-UNNAMED" ;;
  esac
fi

. "$home/bin/archive.sh"
if [ -n "$archive" ]; then
  # Moving the archive to a random address would take longer than all the rest of a short run. A JVM
  # that cannot use the archive does without, and would say so on standard output.
  options="$options -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0 -Xlog:all=off"
fi

set -f # JAVA_OPTS is split into words, but not matched against file names
# shellcheck disable=SC2086
exec "$java" $options ${archive:+"-XX:SharedArchiveFile=$archive"} ${JAVA_OPTS-} \
  -cp "$lib/*" "$main" "$@"
