# shellcheck shell=bash
# Sourced by the other scripts. Each `need_…` uses what the machine has and installs what it lacks.
# LEXLAB_TOOLCHAIN=debian goes straight to Debian's Rust, for machines where rustup cannot download.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

TRUNK_VERSION=0.21.14
# The same as the crate's in web/Cargo.toml.
WASM_BINDGEN_VERSION=0.2.129
WASM_TARGET=wasm32-unknown-unknown
TOOLS=${XDG_CACHE_HOME:-$HOME/.cache}/lexlab/tools
export PATH="$PWD/node_modules/.bin:$TOOLS/bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"

say() { echo "lexlab: $*" >&2; }
has() { command -v "$1" >/dev/null; }
fail() {
  say "$@"
  exit 1
}

apt_install() {
  local as_root=()
  has apt-get || fail "please install: $*"
  [[ $EUID == 0 ]] || as_root=(sudo)
  say "installing $* (about a minute)"
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

has_wasm_target() { has rustc && [[ -d $(rustc --print target-libdir --target $WASM_TARGET 2>/dev/null) ]]; }

need_rust() {
  if [[ ${LEXLAB_TOOLCHAIN:-} != debian ]]; then
    has_wasm_target && return
    if has rustup && [[ ! -f /usr/lib/rustlib/$WASM_TARGET/built-by ]]; then
      say "adding Rust's WebAssembly target"
      RUSTUP_MAX_RETRIES=1 rustup target add $WASM_TARGET && return
    fi
    has apt-get || fail "please install Rust 1.95 or later with rustup, and its $WASM_TARGET target"
  fi
  local folder
  folder=$(scripts/debian-wasm-toolchain)
  export PATH="$folder:$PATH"
  # Two compilers that share a folder rebuild each other's work.
  export CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$PWD/target/debian}
}

# need_packages [FOLDER]
need_packages() {
  local folder=${1:-.}
  has npm || fail "please install Node.js 20 or later"
  if [[ ! $folder/node_modules/.package-lock.json -nt $folder/package-lock.json ]]; then
    say "installing npm packages (under a minute)"
    # Quiet, since a benchmark's peer asks for a newer Node.js but runs only in the browser.
    npm ci --prefix "$folder" --no-audit --no-fund --loglevel=error >&2
  fi
}

# need_cargo_tool BINARY VERSION MINUTES CARGO-INSTALL-ARGUMENTS...
need_cargo_tool() {
  [[ $("$1" --version 2>/dev/null) == *" $2"* ]] && return
  say "compiling $1 $2 (once, about $3 minutes on two cores)"
  env -u CARGO_TARGET_DIR CARGO_PROFILE_DEV_DEBUG=false cargo install --quiet --locked --debug --force --root "$TOOLS" "${@:4}"
}

need_build_tools() {
  need_packages
  has cc || apt_install build-essential
  need_rust
  need_cargo_tool wasm-bindgen $WASM_BINDGEN_VERSION 3 --bin wasm-bindgen wasm-bindgen-cli@$WASM_BINDGEN_VERSION
  need_cargo_tool trunk $TRUNK_VERSION 6 --no-default-features trunk@$TRUNK_VERSION
  # Trunk runs offline, so that it takes these tools and not downloads of its own.
  cargo fetch --quiet --locked
}

# Sets CHROMIUM to the browser's path, or leaves it empty for Playwright's own.
need_browser() {
  export CHROMIUM=${CHROMIUM:-$(command -v chromium chromium-browser google-chrome | head -n 1 || true)}
  if [[ -z $CHROMIUM ]] && grep -qs '^ID=debian' /etc/os-release; then
    apt_install chromium fonts-dejavu-core
    CHROMIUM=$(command -v chromium)
  fi
  [[ -n $CHROMIUM ]] || playwright install --with-deps chromium
}
