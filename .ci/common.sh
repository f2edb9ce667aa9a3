# shellcheck shell=bash
# What the checks in this folder share: they run from the project's root, with a scratch folder that goes afterwards.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

maven() {
  MAVEN_OPTS="-Djansi.noreset=true ${MAVEN_OPTS:-}" mvn --batch-mode --no-transfer-progress "$@"
}

fail() {
  echo "$(basename "$0"): $*" >&2
  exit 1
}

# build_jars FOLDER: builds a copy of the project, without tests and linters.
build_jars() {
  (cd "$1" && maven --quiet -Dquick -Dmaven.test.skip package)
}

# jar_of FOLDER MODULE: prints the path of a module's jar.
jar_of() {
  local jar
  for jar in "$1/$2"/target/lectern-"$2"-*.jar; do
    [[ ! -f $jar || $jar == *-sources.jar || $jar == *-javadoc.jar ]] || {
      echo "$jar"
      return
    }
  done
  fail "$1/$2 has no jar. Run mvn package first."
}

# unpack FOLDER: unpacks the zip there, and prints the installation's path.
unpack() {
  unzip -q cli/target/lectern-*.zip -d "$1" || fail "the zip cannot be unpacked. Run mvn package first."
  echo "$1"/lectern-*
}

# The commit of each release, the oldest first.
# shellcheck disable=SC2034
mapfile -t releases <.ci/api-baseline

has_commit() {
  git cat-file -e "$1^{commit}" 2>/dev/null
}

fetch() {
  GIT_TERMINAL_PROMPT=0 timeout 120 git fetch --quiet "$@" 2>/dev/null || true
}

# build_release COMMIT: builds it once, in the folder that it puts into $release. A copy without history ends the check with a warning.
build_release() {
  [[ $1 =~ ^[0-9a-f]{40}$ ]] || fail "each line of .ci/api-baseline must be a commit's whole hash, not \"$1\"."
  has_commit "$1" || fetch origin "$1"
  has_commit "$1" || fetch --unshallow origin
  if ! has_commit "$1"; then
    [[ $(git rev-parse --is-shallow-repository 2>/dev/null) != false ]] ||
      fail "the history lacks the commit $1. If it was rewritten, put the release's hash into .ci/api-baseline."
    echo "$(basename "$0"): WARNING: NOTHING WAS CHECKED. This copy has no history, and cannot fetch $1." >&2
    exit 0
  fi
  release=$PWD/target/releases/$1
  if [[ ! -d $release/cli/target/launcher/lib ]]; then
    mkdir -p "$release"
    git archive "$1" | tar -x -C "$release"
  fi
  "$release/lectern" --version
}
