# Sourced by the checks of the packed package, which each take a tarball as their one argument.
# Sets $project, $tarball and $scratch, a folder outside the checkout that goes when the check ends.
set -euo pipefail

fail() {
  echo "$0: $1" >&2
  exit 1
}

[ $# -eq 1 ] && [ -f "$1" ] || fail 'give the tarball that npm pack wrote as the one argument'

project=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
tarball=$(realpath "$1")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# enter_consumer NAME PROGRAMS PACKAGE...
# Moves into a new project that holds the programs of consumers/PROGRAMS and has installed PACKAGEs.
enter_consumer() {
  mkdir "$scratch/$1"
  cd "$scratch/$1"
  cp -R "$project/.ci/consumers/shared" "$project/.ci/consumers/$2" .
  echo '{ "name": "consumer", "private": true }' >package.json
  npm install --loglevel=error --no-audit --no-fund "${@:3}" >/dev/null
}
