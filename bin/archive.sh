# shellcheck shell=sh disable=SC2012,SC3013
# Read by launcher.sh: finds or makes a class-data archive, and sets $archive if there is one.
#
# The archive holds the classes of the JDK, javac and Plaid in the form that the JVM maps into
# memory. It is DIRECTORY/classes.jsa, and DIRECTORY/key is a listing of the JDK and the jars that
# it was made from. It is given the time of plaid-cli.jar, so that a later write to either shows: a
# JVM that maps a damaged archive crashes. Finding it starts one process, since every run pays.

newline='
'

is_sound() {
  [ -f "$1" ] && [ -r "$1" ] &&
    [ ! "$1" -nt "$lib/plaid-cli.jar" ] && [ ! "$1" -ot "$lib/plaid-cli.jar" ]
}

look_in() {
  for candidate in "$1"/*/classes.jsa; do
    is_sound "$candidate" || continue
    stored=
    while IFS= read -r line; do stored=$stored$line$newline; done <"${candidate%/*}/key"
    [ "$stored" != "$key$newline" ] || archive=$candidate
  done
  [ -n "$archive" ]
}

# The file holds the id of the process that is making the archive, or says that one failed to.
# Nobody waits for it. Two that both claim it only waste time, since each renames whole files.
claim() {
  if [ -e "$1" ]; then
    read -r maker <"$1"
    [ "$maker" != failed ] && ! kill -0 "$maker" && rm -f "$1" || return 1
  fi
  (set -C && echo $$ >"$1")
}

make_in() (
  sum=$(printf %s "$key" | cksum)
  directory=$1/${sum%%[!0-9]*}
  mkdir -p "$directory" && claim "$directory/maker" || exit
  work=$directory/work.$$
  trap 'rm -rf "$work"' EXIT
  trap 'exit 1' HUP INT TERM
  rm -rf "$directory"/work.*
  # The user's options may start an agent or a debugger, and are meant for the user's program.
  unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
  # JDK 17 archives objects, which saves setting up the module system, only under G1.
  # shellcheck disable=SC2086
  if mkdir "$work" && printf '%s\n' "$key" >"$work/key" &&
    "$java" $options -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList="$work/list" \
      -cp "$lib/*" plaid.cli.Rehearsal "$work" &&
    "$java" -Xshare:dump -XX:+UseG1GC -XX:SharedClassListFile="$work/list" \
      -XX:SharedArchiveFile="$work/classes.jsa" -cp "$lib/*" &&
    touch -c -r "$lib/plaid-cli.jar" "$work/classes.jsa" && is_sound "$work/classes.jsa"; then
    sync "$work/classes.jsa"
    mv -f "$work/classes.jsa" "$work/key" "$directory" && rm -f "$directory/maker"
  else
    echo failed >"$directory/maker"
  fi
  ls -t "$1" | tail -n +4 | while read -r old; do
    case $old in '' | *[!0-9]*) ;; *) rm -rf "${1:?}/$old" ;; esac
  done
)

find_archive() {
  # With these, the JVM would refuse our archive and lose its own; or the user has chosen one.
  case "${JAVA_OPTS-} ${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-}" in
    *-Xshare* | *SharedArchive* | *ArchiveClasses* | *:AOT* | *UseZGC* | *UseComp*) return ;;
  esac
  key=$(LC_ALL=C TZ=UTC0 exec ls -cilLn "$java" "$lib"/*.jar)
  beside=${lib%/*}/archives
  case ${XDG_CACHE_HOME-} in
    /*) cache=$XDG_CACHE_HOME/plaid ;;
    *) cache=${HOME:-/dev/null}/.cache/plaid ;;
  esac
  if look_in "$beside" || look_in "$cache/archives"; then
    return
  elif { [ -d "$beside" ] && [ -w "$beside" ]; } || { [ ! -e "$beside" ] && [ -w "${lib%/*}" ]; }; then
    place=$beside
  elif [ -d "$cache" ] && [ -w "$cache" ]; then
    # It exists once a script has run. A home that lasts for one run would not repay the work.
    place=$cache/archives
  else
    return
  fi
  make_in "$place" </dev/null >/dev/null
  look_in "$place"
}

archive=
find_archive 2>/dev/null
