# shellcheck shell=sh
# Read by launcher.sh in a checkout, and left out of the zip: builds Plaid if need be, and sets $lib.

checkout=$home
target=$checkout/plaid-cli/target
lib=$target/lib
built=$lib/plaid-cli.jar # the last file that a build writes
unfinished=$target/launcher.unfinished
lock=$target/launcher.lock

is_fresh() {
  [ -f "$built" ] && [ ! -e "$unfinished" ] || return 1
  set -- "$checkout/pom.xml"
  for module in plaid-runtime plaid-compiler plaid-maven-plugin stdlib plaid-charts plaid-cli; do
    set -- "$@" "$checkout/$module/pom.xml" "$checkout/$module/src/main"
  done
  # Directories count too: deleting a source changes nothing else.
  [ -z "$(find "$@" -newer "$built" 2>/dev/null)" ]
}

# The lock is a symbolic link whose text is its holder's process id, made in one atomic step.
take_lock() {
  until ln -s "$1" "$lock" 2>/dev/null; do
    holder=$(readlink "$lock") || holder=
    if [ -z "$holder" ]; then
      # Either it was released just now, or this file system cannot hold it.
      [ ! -e "$lock" ] && ln -s "$1" "$lock.$1" && rm -f "$lock.$1" ||
        fail "cannot create $lock" "build Plaid yourself: run 'mvn package' in $checkout"
    elif ! kill -0 "$holder" 2>/dev/null && mkdir "$lock.$holder" 2>/dev/null; then
      # Its holder was killed. The directory lets one waiter at a time look again and break it.
      [ "$(readlink "$lock")" != "$holder" ] || rm -f "$lock"
      rmdir "$lock.$holder"
    else
      sleep 1
    fi
  done
}

# A subshell, so that it holds the lock for as long as Maven runs even if its parent is killed.
build() (
  cd "$checkout" && mkdir -p "$target" && [ -w "$target" ] ||
    fail "Plaid must be built, and $checkout is not writable" "have its owner run 'mvn package' there"
  take_lock "$(exec sh -c 'echo "$PPID"')"
  trap 'rm -f "$lock"' EXIT
  trap 'exit 1' HUP INT TERM
  is_fresh && exit
  command -v mvn >/dev/null ||
    fail "Plaid must be built, and there is no mvn on the PATH" "install Maven 3.8.7 or later"
  echo "$tool: building Plaid in $checkout, which may take a minute or two"
  touch "$unfinished"
  # Even a quiet Maven prints escape codes, and on a newer JDK warnings about itself.
  if ! messages=$(mvn -B -q -Dquick -DskipTests -Dmaven.test.skip package -pl plaid-cli -am 2>&1); then
    printf '%s\n' "$messages"
    fail "the build of Plaid failed" "see Maven's messages above"
  fi
  # Date the build from its start, so that a source edited meanwhile counts as newer.
  touch -r "$unfinished" "$built" && rm -f "$unfinished"
)

is_fresh || build </dev/null >&2 || exit 1
